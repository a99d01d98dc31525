package org.nightline.nrw.commercial;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.Discounting;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** The meters of one zone whose replacement pays: their discounted gain, at the selling price, exceeds their cost. */
record Replacement(Snapshot zone, Replacement.Terms terms, List<Meter> meters) {
    static final String ID = "meterReplacement";
    static final Message TITLE = msg("Customer meter replacement");

    /**
     * @param gain in m³/year
     * @param years for which the gain lasts
     * @param value the net present value
     */
    record Meter(Replacement.Terms terms, Accounts.Metered account, double gain, double years, double value) {
        double revenue() {
            return gain * terms.price;
        }
    }

    /** What the meters of one zone share. */
    record Terms(String zone, MeterError error, double price, double cost) {}

    /** Returns the settings that a zone still needs. */
    static List<Setting<Double>> missing(Snapshot zone, Optional<MeterError> error) {
        return Stream.concat(
                        error.isEmpty()
                                ? Stream.of(CommercialSettings.NEW_ERROR, CommercialSettings.YEARLY_ERROR)
                                : Stream.<Setting<Double>>empty(),
                        Stream.of(Common.SELLING_PRICE, CommercialSettings.COST))
                .filter(setting -> zone.find(setting).isEmpty())
                .toList();
    }

    static Replacement of(Snapshot zone, Accounts accounts, MeterError error) {
        var terms = new Terms(zone.subject(), error, zone.get(Common.SELLING_PRICE), zone.get(CommercialSettings.COST));
        double life = zone.get(CommercialSettings.LIFE);
        double least = zone.get(CommercialSettings.LEAST_YEARS);
        double[] discounts = Discounting.factors(zone);
        List<Meter> meters = new ArrayList<>();
        for (Accounts.Metered account : accounts.metered()) {
            double gain = error.gain(account.billed(), account.age());
            double years = Math.max(least, life - account.age());
            double value = -terms.cost;
            for (int year = 0; year < Math.min(years, discounts.length); year++) {
                value += gain * terms.price * discounts[year] * Math.min(1, years - year);
            }
            if (value > 0) {
                meters.add(new Meter(terms, account, gain, years, value));
            }
        }
        return new Replacement(zone, terms, meters);
    }

    /** Returns a meter's yearly revenue in the low case (−1), the likely one (0) or the high one (1). */
    double revenue(Meter meter, int margins) {
        return terms.price * terms.error.shifted(margins).gain(meter.account.billed(), meter.account.age());
    }

    /** There must be a meter that pays. The plan values the remedy just as the meters were valued one by one. */
    Remedy.Builder remedy() {
        // A gain for 6.25 years is worth three quarters of it for 6 years, and a quarter of it for 7.
        TreeMap<Integer, double[]> byYears = new TreeMap<>();
        for (Meter meter : meters) {
            for (int years = (int) meter.years; years < meter.years + 1; years++) {
                double[] cases = byYears.computeIfAbsent(years, any -> new double[3]);
                for (int each = 0; each < cases.length; each++) {
                    cases[each] += (1 - Math.abs(meter.years - years)) * revenue(meter, each - 1);
                }
            }
        }
        Map.Entry<Integer, double[]> longest = byYears.pollLastEntry();
        Remedy.Builder remedy = Remedy.ofRevenue(ID, TITLE, rangeOf(longest.getValue()), longest.getKey());
        byYears.forEach((years, cases) -> remedy.gaining(rangeOf(cases), years));
        return remedy.costing(terms.cost * meters.size(), 0);
    }

    private static Remedy.Range rangeOf(double[] cases) {
        return new Remedy.Range(Math.min(cases[0], cases[1]), cases[1], Math.max(cases[1], cases[2]));
    }
}

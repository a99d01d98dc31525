package org.nightline.core.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nightline.core.results.Figure;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/**
 * The non-revenue water (NRW) of a zone or utility, as one source gives it.
 *
 * @param statement a sentence that gives NRW with its source and period
 * @param caveats the warnings that must stand beside these figures
 * @param zonesLeftOut the ids of the zones that the balance does not cover
 */
public record NonRevenueWater(
        Source source,
        Message statement,
        WaterBalance balance,
        Optional<Figure> ili,
        List<Message> caveats,
        Set<String> zonesLeftOut) {
    /** In the order in which a report prefers them. An audit covers trunk mains and reservoirs, which are in no zone. */
    public enum Source {
        AUDIT,
        BILLS
    }

    /**
     * NRW once a programme has saved its water, in m³/day. The water supplied falls by the saving too.
     *
     * @param saving that part of the programme's saving which lies in the zones of the balance
     * @param least if the programme achieves its high case
     * @param percent the likely NRW as a share of the water that is then supplied
     */
    public record After(Saving saving, double least, double likely, double most, double percent) {
        /** Returns the unit of an estimate, or a finer one where that rounding would hide a small saving or turn it into a rise. */
        public Unit unit() {
            return isSmall() ? Unit.DAILY_VOLUME : Estimates.WATER;
        }

        public Unit percentUnit() {
            return isSmall() ? Unit.PERCENT : Unit.PERCENT.decimals(0);
        }

        private boolean isSmall() {
            return saving.likely() < 0.1 * likely;
        }
    }

    public NonRevenueWater {
        caveats = List.copyOf(caveats);
        zonesLeftOut = Set.copyOf(zonesLeftOut);
    }

    /** Returns NRW in m³/day. */
    public double daily() {
        return balance.daily(WaterBalance.Component.NON_REVENUE);
    }

    /** Returns NRW as a share of the water supplied. */
    public double percent() {
        return 100 * daily() / balance.daily(WaterBalance.Component.SUPPLIED);
    }

    /** Returns the total of those savings, given by the ids of their zones, that would show in this balance. */
    public Saving covered(Map<String, Saving> savings) {
        return savings.entrySet().stream()
                .filter(zone -> !zonesLeftOut.contains(zone.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Saving.NONE, Saving::plus);
    }

    /**
     * Takes savings off today's NRW. It returns nothing where they save no water here, or more than the balance's real
     * losses, as they can when a burst began after the balance's period.
     */
    public Optional<After> after(Map<String, Saving> savings) {
        Saving saving = covered(savings);
        double real = balance.daily(WaterBalance.Component.REAL);
        if (saving.likely() <= 0 || saving.likely() >= real) {
            return Optional.empty();
        }
        double likely = daily() - saving.likely();
        return Optional.of(new After(
                saving,
                daily() - Math.min(real, saving.high()),
                likely,
                daily() - saving.low(),
                100 * likely / (balance.daily(WaterBalance.Component.SUPPLIED) - saving.likely())));
    }
}

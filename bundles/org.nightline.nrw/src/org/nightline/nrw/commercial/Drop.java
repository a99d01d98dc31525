package org.nightline.nrw.commercial;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.rules.Statistics;

/**
 * A fall in an account's billing that lasts until its latest bill. Volumes are in m³/year.
 *
 * @param isSeasonKnown whether the account was compared with the same time of an earlier year
 */
record Drop(Kind kind, LocalDate since, double usual, double now, boolean isSeasonKnown) {
    enum Kind {
        STOPPED,
        HALVED
    }

    /** How the zone's billing after a day compares with its billing before. */
    interface Season {
        double ratio(int from, int change, int until);
    }

    private static final int LEAST_BILLS = 3;
    private static final int LEAST_HALVED_DAYS = 180;
    /** In m³/day. Below about 1 m³ a month, a meter that is read in whole m³ often shows nothing. */
    private static final double LEAST_USE = 0.03;

    private static final double HALF = 0.5 + 1e-9;
    /** One bill of a halved account may be a little over half. */
    private static final double CLEARLY_LOWER = 0.75;

    static Optional<Drop> in(Consumption use, Season season) {
        int zeros = 0;
        while (zeros < use.size() && use.rate(use.size() - 1 - zeros) == 0) {
            zeros++;
        }
        return (zeros >= LEAST_BILLS ? stopped(use, use.size() - zeros) : Optional.<Drop>empty())
                .or(() -> halved(use, season));
    }

    double shortfall() {
        return usual - now;
    }

    private static Optional<Drop> stopped(Consumption use, int first) {
        if (first < 2) {
            return Optional.empty();
        }
        double usual = yearBefore(use, first);
        double earlier = sameSeason(use, first);
        // A holiday home bills nothing at this time of every year.
        return usual >= LEAST_USE
                        && !(earlier < LEAST_USE)
                        && IntStream.range(0, first)
                                        .filter(i -> use.rate(i) > 0)
                                        .count()
                                >= 2
                ? Optional.of(of(Kind.STOPPED, use, first, !Double.isNaN(earlier)))
                : Optional.empty();
    }

    /** Of the periods from which the account has stayed at half or less, it takes the one that best fits a step. */
    private static Optional<Drop> halved(Consumption use, Season season) {
        double highest = 0;
        for (int i = 0; i < use.size(); i++) {
            highest = Math.max(highest, use.rate(i));
        }
        Optional<Drop> found = Optional.empty();
        double best = 0;
        double peak = 0;
        double sum = 0;
        for (int first = use.size() - 1; first >= LEAST_BILLS; first--) {
            peak = Math.max(peak, use.rate(first));
            sum += use.rate(first);
            int after = use.size() - first;
            if (peak > CLEARLY_LOWER * highest) {
                break;
            }
            if (after < LEAST_BILLS
                    || use.end() - use.start(first) < LEAST_HALVED_DAYS
                    || use.rate(first - 1) < sum / after) {
                continue;
            }
            double step = use.rateBetween(use.start(0), use.start(first)) - sum / after;
            double fit = step * step * first * after;
            if (fit > best && hasHalved(use, first, peak, season)) {
                best = fit;
                found = Optional.of(of(Kind.HALVED, use, first, !Double.isNaN(sameSeason(use, first))));
            }
        }
        return found;
    }

    private static boolean hasHalved(Consumption use, int first, double peak, Season season) {
        double now = use.rateBetween(use.start(first), use.end());
        double usual = yearBefore(use, first);
        if (!(usual >= LEAST_USE && now <= CLEARLY_LOWER * usual)) {
            return false;
        }
        double[] before = IntStream.range(0, first).mapToDouble(use::rate).toArray();
        double earlier = sameSeason(use, first);
        if (Double.isNaN(earlier)) {
            // A seasonal account has been as low before, or falls with the rest of its zone.
            double expected = Math.min(usual, Statistics.median(before))
                    * Math.min(1, season.ratio(use.start(0), use.start(first), use.end()));
            return now <= HALF * expected && Arrays.stream(before).allMatch(rate -> rate > peak);
        }
        // The median keeps a repaired leak on the customer's side from counting.
        return earlier >= LEAST_USE
                && now <= HALF * earlier
                && now <= CLEARLY_LOWER * Statistics.median(before)
                && IntStream.range(first, use.size())
                        .noneMatch(i -> use.rate(i) > CLEARLY_LOWER * use.sameSeasonBefore(i, first));
    }

    private static double yearBefore(Consumption use, int first) {
        return use.rateBetween(use.start(first) - Consumption.YEAR, use.start(first));
    }

    /** Returns the earlier rate at the times of year of the periods from one on, or NaN where the record lacks most of those. */
    private static double sameSeason(Consumption use, int first) {
        double[] known = IntStream.range(first, use.size())
                .mapToDouble(i -> use.sameSeasonBefore(i, first))
                .filter(Double::isFinite)
                .toArray();
        return 2 * known.length > use.size() - first
                ? Arrays.stream(known).average().orElseThrow()
                : Double.NaN;
    }

    private static Drop of(Kind kind, Consumption use, int first, boolean isSeasonKnown) {
        return new Drop(
                kind,
                LocalDate.ofEpochDay(use.start(first)),
                Consumption.YEAR * yearBefore(use, first),
                Consumption.YEAR * use.rateBetween(use.start(first), use.end()),
                isSeasonKnown);
    }
}

package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.BurstPeriod;
import org.nightline.core.map.UtilityMap;

/**
 * The period in which bursts were recorded, and the bursts of each main within it.
 *
 * @param to its last day
 */
record BurstRecord(UtilityMap map, LocalDate from, LocalDate to) {
    /** Returns nothing where no burst on a main has a date, and no period is entered. */
    static Optional<BurstRecord> of(Snapshot subject) {
        return BurstPeriod.of(subject, BurstPeriod.Pipes.MAINS).map(period -> {
            if (period.from().isAfter(period.to())) {
                throw new Refusal(
                        msg(
                                "The burst record cannot start on {from}, which is after its end on {to}.",
                                period.from(),
                                period.to()),
                        BurstPeriod.FROM);
            }
            return new BurstRecord(UtilityMap.of(subject), period.from(), period.to());
        });
    }

    static boolean isOnMain(Burst burst) {
        return BurstPeriod.Pipes.MAINS.have(burst);
    }

    BurstRecord between(LocalDate first, LocalDate last) {
        return new BurstRecord(map, first, last);
    }

    double years() {
        return yearsSince(from);
    }

    private double yearsSince(LocalDate start) {
        return new BurstPeriod(start, to).years();
    }

    boolean holds(Burst burst) {
        return isOnMain(burst) && new BurstPeriod(from, to).holds(burst);
    }

    /** Only the year of laying is known, so a burst in that year may be the one that caused the renewal. */
    private LocalDate startOf(int laid) {
        return laid >= from.getYear() ? LocalDate.of(laid + 1, 1, 1) : from;
    }

    /** Returns each main's length in km, times its years on record. */
    double[] exposures() {
        MainColumns mains = MainColumns.of(map);
        double whole = years();
        double[] exposures = new double[mains.km.length];
        Arrays.setAll(
                exposures,
                main -> mains.km[main]
                        * (mains.laid[main] < from.getYear() ? whole : yearsSince(startOf(mains.laid[main]))));
        return exposures;
    }

    /** Returns each main's bursts. Those from before it was laid belong to its predecessor. */
    int[] counts() {
        MainColumns mains = MainColumns.of(map);
        int[] counts = new int[mains.km.length];
        for (int burst = 0; burst < mains.burstMain.length; burst++) {
            int main = mains.burstMain[burst];
            LocalDate date = mains.burstDate[burst];
            counts[main] += date.isBefore(startOf(mains.laid[main])) || date.isAfter(to) ? 0 : 1;
        }
        return counts;
    }
}

package org.nightline.core.savings;

import java.time.LocalDate;

/** What a zone's nights show of some work: a saving, or the reason why there is none to give. */
public sealed interface Measurement {
    /**
     * All amounts are in m³/day.
     *
     * @param nightFall the fall in the median daily leakage
     * @param saving the same, or only the fall of the daytime hours where the rest is use
     * @param margin how far the zone's leakage moves with no work
     * @param historyDates the number of earlier comparisons behind the margin, or 0 where the margin is assumed
     */
    record Saving(
            ComparedNights before,
            ComparedNights after,
            double nightFall,
            double saving,
            double margin,
            int historyDates,
            Daytime daytime)
            implements Measurement {
        public double low() {
            return saving - margin;
        }

        public double high() {
            return saving + margin;
        }

        public boolean isConfirmed() {
            return low() > 0;
        }

        public boolean isMarginAssumed() {
            return historyDates == 0;
        }
    }

    /** What the check against the daytime hours found. */
    enum Daytime {
        AGREES,
        /** The night fell by more than the day, so only the daytime fall counts. */
        FELL_LESS,
        NOT_LOGGED
    }

    /** @param knownOn the date that the readings must reach */
    record TooEarly(LocalDate knownOn) implements Measurement {}

    enum Unknown implements Measurement {
        UNFINISHED,
        NO_NIGHTS_BEFORE,
        NO_NIGHTS_AFTER,
        INTERMITTENT_SUPPLY
    }
}

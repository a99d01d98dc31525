package org.nightline.core;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is known of customers' meters: a zone's meter register, and its utility's meter tests. */
public interface CustomerMeters {
    /** An account's meter, which has either a date of installation or an age in years. */
    record Meter(Optional<LocalDate> installed, double statedAge) {
        public static Meter installedOn(LocalDate day) {
            return new Meter(Optional.of(day), 0);
        }

        public static Meter aged(double years) {
            return new Meter(Optional.empty(), years);
        }

        /** Returns its age in years. A stated age holds on any day. */
        public double ageOn(LocalDate day) {
            return installed
                    .map(since -> Math.max(0, day.toEpochDay() - since.toEpochDay()) / 365.25)
                    .orElse(statedAge);
        }
    }

    /**
     * The test of one meter.
     *
     * @param age in years, on the day of the test
     * @param underRegistration the percentage of the true volume that the meter failed to record
     */
    record MeterTest(double age, double underRegistration) {}

    /** Tells whether the zone has a register, without reading it. A utility's register is that of its zones. */
    boolean hasRegister();

    /** Reads the zone's meters, by the ids of their accounts. There may be a million. */
    Map<String, Meter> register();

    List<MeterTest> tests();
}

package org.nightline.nightflow.internal;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A lasting step in the night flow.
 *
 * @param night the index of the first night at the new level
 * @param change in m³/h
 * @param pressureChange in m, where the AZP pressure is logged on both sides
 * @param run what a burst lost
 */
record Event(int night, LocalDate date, double change, Cause cause, OptionalDouble pressureChange, Optional<Run> run) {
    enum Cause {
        BURST("Burst"),
        REPAIR("Repair"),
        PRESSURE_RISE("Pressure rose"),
        PRESSURE_FALL("Pressure fell");

        private final String label;

        Cause(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    /**
     * @param lost in m³
     * @param flow what repairs have left of it, in m³/h
     */
    record Run(Optional<LocalDate> repaired, long days, double lost, double flow) {}

    Event with(Run ran) {
        return new Event(night, date, change, cause, pressureChange, Optional.of(ran));
    }

    boolean isRunning() {
        return run.filter(burst -> burst.repaired().isEmpty()).isPresent();
    }
}

package org.nightline.pressure.presentation;

import java.util.BitSet;
import org.nightline.pressure.valve.LoggedStep;
import org.nightline.pressure.valve.Periods;

/** Counts the days, and notes the hours of the day, in which some time steps lie. */
final class StepTally {
    private final BitSet days = new BitSet();
    private int hours;

    void add(LoggedStep step) {
        days.set(step.slot.day());
        hours |= 1 << step.hour;
    }

    boolean isEmpty() {
        return hours == 0;
    }

    int days() {
        return days.cardinality();
    }

    String hours() {
        return new Periods(hours).toString();
    }
}

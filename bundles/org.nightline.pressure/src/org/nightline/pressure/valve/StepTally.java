package org.nightline.pressure.valve;

import java.util.BitSet;
import org.nightline.core.text.Message;

/** Counts the days, and notes the hours of the day, in which some time steps lie. */
public final class StepTally {
    private final BitSet days = new BitSet();
    private int hours;
    private int lastDay = -1;

    public void add(LoggedStep step) {
        if (step.slot.day() != lastDay) {
            lastDay = step.slot.day();
            days.set(lastDay);
        }
        hours |= 1 << step.hour;
    }

    public boolean isEmpty() {
        return hours == 0;
    }

    public int days() {
        return days.cardinality();
    }

    public Message hours() {
        return new Periods(hours).wording();
    }
}

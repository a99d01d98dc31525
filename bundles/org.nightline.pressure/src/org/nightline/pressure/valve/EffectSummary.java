package org.nightline.pressure.valve;

import java.util.Arrays;

/**
 * What is checked of a control over a whole record. It is gathered while the steps are solved, because a plan has
 * millions of them, and keeping their states for further passes takes longer than solving them.
 */
public final class EffectSummary {
    /** A smaller shortfall away from the critical point is not worth a warning, in m. */
    private static final double SLIGHT = 0.5;

    /** The steps in which the AZP falls below the minimum although the critical point does not. */
    public final StepTally lowAzp = new StepTally();

    /** The same for the outlet. */
    public final StepTally lowOutlet = new StepTally();

    public final StepTally cavitating = new StepTally();

    private final double cavitationRatio;
    private final double[] margins;
    private final PressureBand passedDays = new PressureBand();
    private PressureBand currentDay = new PressureBand();
    private int day;
    private double greatestFlow;
    private boolean belowMinimum;

    /** @param cavitationRatio the multiple of the outlet pressure above which the supply may cause cavitation */
    public EffectSummary(int days, double cavitationRatio) {
        this.cavitationRatio = cavitationRatio;
        margins = new double[days];
        Arrays.fill(margins, Double.POSITIVE_INFINITY);
    }

    /** Takes the steps in order of time. */
    public void add(LoggedStep step, ZoneState after) {
        if (step.slot.day() != day) {
            endDay();
            day = step.slot.day();
        }
        double margin = after.critical() - step.target;
        margins[day] = margin < margins[day] ? margin : margins[day];
        greatestFlow = after.inflow() > greatestFlow ? after.inflow() : greatestFlow;
        belowMinimum |= after.critical() < step.minimum - 0.05;
        currentDay.add(step.slot.time(), after.critical());
        if (margin >= -ControlEffect.TOLERANCE) {
            if (after.azp() < step.target - SLIGHT && after.azp() < step.present.azp() - SLIGHT) {
                lowAzp.add(step);
            }
            if (after.outlet() < step.minimum - SLIGHT && after.outlet() < step.present.outlet() - SLIGHT) {
                lowOutlet.add(step);
            }
        }
        if (step.reading.supply() > cavitationRatio * (after.outlet() + 1e-4)) {
            cavitating.add(step);
        }
    }

    private void endDay() {
        if (margins[day] >= -ControlEffect.TOLERANCE) {
            passedDays.with(currentDay);
        }
        currentDay = new PressureBand();
    }

    /** Returns the least by which the critical point exceeds its target on a day, in m. */
    public double margin(int number) {
        return margins[number];
    }

    public double greatestFlow() {
        return greatestFlow;
    }

    /** Tells whether the critical point is ever below the minimum, whether or not the valve is the cause. */
    public boolean isBelowMinimum() {
        return belowMinimum;
    }

    /** Returns a new band of the critical point pressure on the days that meet their target. */
    public PressureBand passedDays() {
        endDay();
        return new PressureBand().with(passedDays);
    }
}

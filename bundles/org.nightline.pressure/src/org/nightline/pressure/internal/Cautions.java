package org.nightline.pressure.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.Unit;

/** What in a valve's design should make an engineer look again. */
record Cautions(Snapshot input, Site site, Effect effect) {
    private static final double LEAST_NIGHT_FLOW = 20;
    private static final double LEAST_HEIGHT = 2;

    List<Finding> ofZone(double nightFlow) {
        List<Finding> findings = new ArrayList<>();
        List<Hour> hours = effect.hours();
        ValveSettings.LEVELS.stream()
                .filter(level -> !input.entered(level))
                .findFirst()
                .ifPresent(level -> findings.add(Finding.warning(
                                "Not all three elevations are entered, so height is taken for friction. That can give settings that would leave homes dry. Enter the elevations of the inlet, the AZP and the critical point.")
                        .about(level)));
        friction("AZP", hour -> hour.azpLoss, ValveSettings.AZP_LEVEL).ifPresent(findings::add);
        friction("critical point", hour -> hour.criticalLoss, ValveSettings.CRITICAL_LEVEL)
                .ifPresent(findings::add);
        Periods under = Periods.where(hour -> hours.get(hour).present.critical() < hours.get(hour).minimum);
        if (!under.isEmpty()) {
            findings.add(Finding.warning(
                            "The critical point is under the minimum already in the hours " + under
                                    + ". An optimised valve makes them no worse, and so saves less. Mend the supply first, or lower the minimum.")
                    .about(ValveSettings.MINIMUM));
        }
        Periods negative = Periods.where(hour -> hours.get(hour).use < 0);
        if (!negative.isEmpty()) {
            findings.add(Finding.warning("Leakage comes out above the inflow in the hours " + negative
                            + ", so the saving is overstated. N1 is too high, or the night use too low.")
                    .about(Common.N1));
        }
        if (!input.entered(ValveSettings.INDEPENDENT)) {
            NightUse.doubt(input).ifPresent(findings::add);
        }
        Optional<Double> otherUse = input.find(ValveSettings.OTHER_USE);
        if (otherUse.orElse(0.0)
                > Math.max(0, hours.stream().mapToDouble(hour -> hour.use).sum())) {
            findings.add(Finding.warning(ValveSettings.OTHER_USE.mention()
                            + " is above all the day's use. Check it, and the night use.")
                    .about(ValveSettings.OTHER_USE));
        } else if (otherUse.isEmpty() && input.get(ValveSettings.OTHER_SHARE) > 0) {
            findings.add(Finding.warning(ValveSettings.OTHER_SHARE.mention() + " is not used, since "
                            + ValveSettings.OTHER_USE.mention() + " is not entered.")
                    .about(ValveSettings.OTHER_USE));
        }
        if (nightFlow < LEAST_NIGHT_FLOW) {
            findings.add(Finding.info("Under a night flow of " + input.units().format(LEAST_NIGHT_FLOW, Unit.FLOW)
                    + " a valve seldom pays."));
        }
        return findings;
    }
    /** Friction vanishes with the flow, and a difference in height does not. */
    private Optional<Finding> friction(String place, ToDoubleFunction<Hour> loss, Setting<Double> level) {
        double[] losses = effect.hours().stream().mapToDouble(loss).toArray();
        double[] squares = effect.hours().stream()
                .mapToDouble(hour -> Math.pow(hour.present.inflow(), 2))
                .toArray();
        double mean = DoubleStream.of(losses).average().orElseThrow();
        DoubleSummaryStatistics range = DoubleStream.of(squares).summaryStatistics();
        if (mean > LEAST_HEIGHT && range.getMax() < 1.2 * range.getMin()) {
            return Optional.of(Finding.warning("The inflow hardly varies, so the head loss to the " + place
                            + " cannot be told from height. Check the elevations before you set a valve.")
                    .about(level));
        }
        double still = Statistics.line(squares, losses).intercept();
        // Real friction follows the flow to the power 1.85, which leaves about this share.
        return still > Math.max(LEAST_HEIGHT, 0.08 * mean)
                ? Optional.of(Finding.warning(
                                "The head loss to the " + place + " does not fall toward zero with the flow: about "
                                        + input.units().format(still, Unit.HEIGHT)
                                        + " remains. That is probably height, not friction. Check the elevations before you set a valve.")
                        .about(level))
                : Optional.empty();
    }

    List<Finding> ofValve() {
        List<Finding> findings = new ArrayList<>();
        if (!effect.failing().isEmpty()) {
            findings.add(Finding.breach("The critical point falls under its minimum in the hours " + effect.failing()
                            + ", down to " + input.units().format(effect.lowestCritical(), Unit.PRESSURE)
                            + (isWideOpenWhereItFails()
                                    ? ". The valve is wide open then: its least loss is more than the zone can spare."
                                    : ". Raise the outlet pressure then."))
                    .about(ValveSettings.MINIMUM));
        }
        double ratio = input.get(ValveSettings.RATIO);
        Periods cavitating =
                Periods.where(hour -> effect.hours().get(hour).present.outlet()
                        > ratio * effect.after().get(hour).outlet() + 1e-4);
        if (!cavitating.isEmpty()) {
            String message = "The inlet pressure is over " + TypedNumber.editable(ratio)
                    + " times the outlet's in the hours " + cavitating
                    + ", which risks cavitation. Use an anti-cavitation trim, or two valves in series.";
            findings.add((input.entered(ValveSettings.RATIO) ? Finding.breach(message) : Finding.warning(message))
                    .about(ValveSettings.RATIO));
        }
        if (effect.control() instanceof Control.Timed timed) {
            findings.add(Finding.info("A time-modulated valve cannot answer a fire flow in its low period."));
            if (timed.high() - timed.low() > Control.SURGE + 1e-6) {
                findings.add(Finding.breach("A switch of over " + input.units().format(Control.SURGE, Unit.PRESSURE)
                                + " between the high and the low pressure risks surge.")
                        .about(ValveSettings.LOW));
            }
        }
        if (input.get(ValveSettings.OPTIMISE).equals("always")) {
            findings.add(Finding.info("Entered valve settings are not used, since " + ValveSettings.OPTIMISE.mention()
                            + " is set to always.")
                    .about(ValveSettings.OPTIMISE));
        }
        return findings;
    }

    private boolean isWideOpenWhereItFails() {
        return effect.hours().stream()
                .anyMatch(hour -> hour.at(hour.present.outlet()).critical() < hour.target() - 0.005);
    }
}

package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.InflowSplit;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.LoggedStep;
import org.nightline.pressure.valve.Periods;

/** Finds what an engineer should check in the zone's data and in the valve's design. */
public record ValveWarnings(Snapshot input, ControlEffect effect) {
    public static final double LEAST_NIGHT_FLOW = 20;
    private static final double LEAST_HEIGHT = 2;

    public List<Finding> ofZone(InflowSplit split) {
        List<Finding> findings = new ArrayList<>();
        ValveSettings.LEVELS.stream()
                .filter(level -> !input.entered(level))
                .findFirst()
                .ifPresent(level -> findings.add(Finding.warning(
                                msg("At least one elevation is missing, so differences in height are mistaken for friction.")
                                        .followedBy(
                                                msg(
                                                        "The resulting PRV settings could leave homes without water. The design needs the elevations of the inlet, the average zone point (AZP) and the critical point.")))
                        .about(level)));
        friction(Role.AZP, step -> step.azpLoss, ValveSettings.AZP_LEVEL).ifPresent(findings::add);
        friction(Role.CRITICAL, step -> step.criticalLoss, ValveSettings.CRITICAL_LEVEL)
                .ifPresent(findings::add);
        List<ControlEffect.Change> under = where(change -> change.step().present.critical() < change.step().minimum);
        if (!under.isEmpty()) {
            findings.add(Finding.warning(
                            msg(
                                            "{total, plural, one {Even without a new PRV, the critical point is below the minimum pressure during {hours}.}"
                                                    + " other {Even without a new PRV, the critical point is below the minimum pressure on {count} of the {total} days, during {hours}.}}",
                                            effect.record().days(),
                                            hours(under),
                                            days(under))
                                    .followedBy(
                                            msg(
                                                    "An optimised PRV does not reduce the pressure further at those times, so it saves less. Improve the supply first, or accept a lower minimum pressure.")))
                    .about(ValveSettings.MINIMUM));
        }
        long daysWithoutLeakage = days(where(change -> change.step().present.leakage() <= 0));
        if (daysWithoutLeakage > 0) {
            findings.add(Finding.warning(msg(
                                    "The PRV saves nothing on {count, plural, one {# day} other {# days}}, when the minimum night flow (MNF) is not above the pressure-independent night flow.",
                                    daysWithoutLeakage)
                            .followedBy(msg("If this affects many days, the night use is overestimated.")))
                    .about(ValveSettings.INDEPENDENT));
        }
        double[] use = effect.hourly(change -> change.step().use);
        Periods negative = Periods.where(hour -> use[hour] < -1e-9);
        if (!negative.isEmpty()) {
            findings.add(Finding.warning(msg(
                                    "The calculated leakage is greater than the inflow during {hours}, so the PRV's saving is overstated.",
                                    negative.toString())
                            .followedBy(
                                    msg("Either the leakage exponent N1 is too high, or the night use is too low.")))
                    .about(Common.N1));
        }
        if (!input.entered(ValveSettings.INDEPENDENT)) {
            NightUse.doubt(input).ifPresent(findings::add);
        }
        Optional<Double> otherUse = input.find(ValveSettings.OTHER_USE);
        if (otherUse.orElse(0.0) > Math.max(0, DoubleStream.of(use).sum())) {
            findings.add(Finding.warning(msg(
                                    "{setting} is greater than the zone's total daily consumption.",
                                    ValveSettings.OTHER_USE.quotedLabel())
                            .followedBy(msg("Check that value and the night use.")))
                    .about(ValveSettings.OTHER_USE));
        } else if (otherUse.isEmpty() && input.get(ValveSettings.OTHER_SHARE) > 0) {
            findings.add(Finding.warning(msg(
                            "{share} is ignored, because {use} has not been given.",
                            ValveSettings.OTHER_SHARE.quotedLabel(),
                            ValveSettings.OTHER_USE.quotedLabel()))
                    .about(ValveSettings.OTHER_USE));
        }
        double[] inflow = effect.hourly(change -> change.step().present.inflow());
        int quietest = Statistics.lowest(inflow);
        if (inflow[quietest] < 0.93 * inflow[split.nightHour(inflow)]) {
            findings.add(Finding.warning(msg(
                                    "The inflow is lowest at {time}, outside the night window, so the leakage and the PRV's saving are overstated.",
                                    TimeOfDay.format(quietest * LocalClock.HOUR))
                            .followedBy(
                                    msg("Check the logger's clock and time zone, and whether a tank fills at night.")))
                    .about(NightWindow.START));
        }
        if (inflow[split.nightHour(inflow)] < LEAST_NIGHT_FLOW) {
            findings.add(Finding.info(msg(
                    "A PRV seldom pays for itself where the minimum night flow (MNF) is below {flow}.",
                    input.units().quantity(LEAST_NIGHT_FLOW, Unit.FLOW))));
        }
        return findings;
    }

    private List<ControlEffect.Change> where(Predicate<ControlEffect.Change> test) {
        return effect.changes().stream().filter(test).toList();
    }

    private static long days(List<ControlEffect.Change> steps) {
        return steps.stream()
                .mapToInt(change -> change.step().slot.day())
                .distinct()
                .count();
    }

    private static String hours(List<ControlEffect.Change> steps) {
        return ControlEffect.hours(steps.stream()).toString();
    }

    /** Warns of a head loss that looks like a wrong elevation: friction vanishes with the flow, but height does not. */
    private Optional<Finding> friction(Role place, ToDoubleFunction<LoggedStep> loss, Setting<Double> level) {
        double[] losses = effect.hourly(change -> loss.applyAsDouble(change.step()));
        double[] squares = effect.hourly(
                change -> change.step().present.inflow() * change.step().present.inflow());
        Message advice = msg("Check the elevations before the PRV is set.");
        double mean = DoubleStream.of(losses).average().orElseThrow();
        DoubleSummaryStatistics range = DoubleStream.of(squares).summaryStatistics();
        if (mean > LEAST_HEIGHT && range.getMax() < 1.2 * range.getMin()) {
            return Optional.of(Finding.warning(msg(
                                    "{place, select, azp {The inflow hardly varies, so the head loss to the average zone point (AZP) cannot be distinguished from a difference in height.}"
                                            + " other {The inflow hardly varies, so the head loss to the critical point cannot be distinguished from a difference in height.}}",
                                    place)
                            .followedBy(advice))
                    .about(level));
        }
        double still = Statistics.line(squares, losses).intercept();
        // Real friction follows the flow to the power 1.85, which leaves about this share.
        return still > Math.max(LEAST_HEIGHT, 0.08 * mean)
                ? Optional.of(Finding.warning(msg(
                                        "{place, select, azp {The head loss to the average zone point (AZP) would still be about {height} at zero flow.}"
                                                + " other {The head loss to the critical point would still be about {height} at zero flow.}}",
                                        place,
                                        input.units().quantity(still, Unit.HEIGHT))
                                .followedBy(msg("This is probably a difference in height rather than friction."))
                                .followedBy(advice))
                        .about(level))
                : Optional.empty();
    }

    public List<Finding> ofValve() {
        List<Finding> findings = new ArrayList<>();
        List<ControlEffect.Change> dryAzp = where(change -> change.after().azp()
                        < Math.min(change.step().target(), change.step().present.azp()) - 0.5
                && !change.fails());
        if (!dryAzp.isEmpty()) {
            findings.add(Finding.warning(
                            msg(
                                            "{total, plural, one {The average zone point (AZP) falls below the minimum pressure during {hours}, although the critical point does not.}"
                                                    + " other {The average zone point (AZP) falls below the minimum pressure on {count} of the {total} days, during {hours}, although the critical point does not.}}",
                                            effect.record().days(),
                                            hours(dryAzp),
                                            days(dryAzp))
                                    .followedBy(
                                            msg(
                                                    "At low flows the highest properties have the lowest pressure, so check the pressure there.")))
                    .about(ValveSettings.AZP_LEVEL));
        }
        double ratio = input.get(ValveSettings.RATIO);
        List<ControlEffect.Change> cavitating = where(change ->
                change.step().present.outlet() > ratio * (change.after().outlet() + 1e-4));
        if (!cavitating.isEmpty()) {
            Message message = msg(
                            "{total, plural, one {The PRV risks cavitation, because the inlet pressure is more than {ratio} times the outlet pressure during {hours}.}"
                                    + " other {The PRV risks cavitation, because the inlet pressure is more than {ratio} times the outlet pressure on {count} of the {total} days, during {hours}.}}",
                            effect.record().days(),
                            Message.deferred(() -> TypedNumber.editable(ratio)),
                            hours(cavitating),
                            days(cavitating))
                    .followedBy(msg("Use an anti-cavitation trim, or two valves in series."));
            findings.add((input.entered(ValveSettings.RATIO) ? Finding.breach(message) : Finding.warning(message))
                    .about(ValveSettings.RATIO));
        }
        if (effect.control() instanceof Control.Timed timed) {
            findings.add(Finding.info(msg(
                    "A time-modulated PRV cannot raise the pressure for a fire flow during its low-pressure period.")));
            if (timed.high() - timed.low() > Control.SURGE + 1e-6) {
                findings.add(Finding.breach(msg(
                                "The high and low outlet pressures differ by more than {pressure}, so switching between them may cause a surge.",
                                input.units().quantity(Control.SURGE, Unit.PRESSURE)))
                        .about(ValveSettings.LOW));
            }
        }
        if (input.entered(ValveSettings.CURVE)
                && effect.control() instanceof Control.Curve curve
                && curve.gain() > 1.6 * Control.Curve.SAFE_GAIN) {
            findings.add(Finding.warning(
                            msg("The flow curve is so steep that the PRV could hunt, or settle at a lower flow and pressure than intended.")
                                    .followedBy(
                                            msg(
                                                    "The results assume the lowest such flow. Spread the rise in pressure over a wider range of flows.")))
                    .about(ValveSettings.CURVE));
        }
        if (input.get(ValveSettings.OPTIMISE).equals("always")) {
            findings.add(Finding.info(msg(
                            "The manual PRV settings are ignored, because {setting} is set to “Always”.",
                            ValveSettings.OPTIMISE.quotedLabel()))
                    .about(ValveSettings.OPTIMISE));
        }
        return findings;
    }
}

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
                                msg("Not all three elevations are entered, so height is taken for friction.")
                                        .followedBy(
                                                msg(
                                                        "That can give settings that would leave homes dry. Enter the elevations of the inlet, the AZP and the critical point.")))
                        .about(level)));
        friction(Role.AZP, step -> step.azpLoss, ValveSettings.AZP_LEVEL).ifPresent(findings::add);
        friction(Role.CRITICAL, step -> step.criticalLoss, ValveSettings.CRITICAL_LEVEL)
                .ifPresent(findings::add);
        List<ControlEffect.Change> under = where(change -> change.step().present.critical() < change.step().minimum);
        if (!under.isEmpty()) {
            findings.add(Finding.warning(
                            msg(
                                            "{total, plural, one {The critical point is under the minimum already in the hours {hours}.}"
                                                    + " other {The critical point is under the minimum already on {count} of the {total} days, in the hours {hours}.}}",
                                            effect.record().days(),
                                            hours(under),
                                            days(under))
                                    .followedBy(
                                            msg(
                                                    "An optimised valve makes those steps no worse, and so saves less. Mend the supply first, or lower the minimum.")))
                    .about(ValveSettings.MINIMUM));
        }
        long daysWithoutLeakage = days(where(change -> change.step().present.leakage() <= 0));
        if (daysWithoutLeakage > 0) {
            findings.add(Finding.warning(msg(
                                    "Days whose night flow is not above the pressure-independent flow, and which so save nothing: {count}.",
                                    daysWithoutLeakage)
                            .followedBy(msg("If they are many, the night use is too high.")))
                    .about(ValveSettings.INDEPENDENT));
        }
        double[] use = effect.hourly(change -> change.step().use);
        Periods negative = Periods.where(hour -> use[hour] < -1e-9);
        if (!negative.isEmpty()) {
            findings.add(Finding.warning(msg(
                                    "Leakage comes out above the inflow in the hours {hours}, so the saving is overstated.",
                                    negative.toString())
                            .followedBy(msg("N1 is too high, or the night use too low.")))
                    .about(Common.N1));
        }
        if (!input.entered(ValveSettings.INDEPENDENT)) {
            NightUse.doubt(input).ifPresent(findings::add);
        }
        Optional<Double> otherUse = input.find(ValveSettings.OTHER_USE);
        if (otherUse.orElse(0.0) > Math.max(0, DoubleStream.of(use).sum())) {
            findings.add(
                    Finding.warning(msg("{setting} is above all the day's use.", ValveSettings.OTHER_USE.quotedLabel())
                                    .followedBy(msg("Check it, and the night use.")))
                            .about(ValveSettings.OTHER_USE));
        } else if (otherUse.isEmpty() && input.get(ValveSettings.OTHER_SHARE) > 0) {
            findings.add(Finding.warning(msg(
                            "{share} is not used, since {use} is not entered.",
                            ValveSettings.OTHER_SHARE.quotedLabel(),
                            ValveSettings.OTHER_USE.quotedLabel()))
                    .about(ValveSettings.OTHER_USE));
        }
        double[] inflow = effect.hourly(change -> change.step().present.inflow());
        int quietest = Statistics.lowest(inflow);
        if (inflow[quietest] < 0.93 * inflow[split.nightHour(inflow)]) {
            findings.add(Finding.warning(msg(
                                    "The inflow is lowest at {time}, outside the night window, so leakage and the saving are overstated.",
                                    TimeOfDay.format(quietest * LocalClock.HOUR))
                            .followedBy(
                                    msg("Check the logger's clock and time zone, and whether a tank fills at night.")))
                    .about(NightWindow.START));
        }
        if (inflow[split.nightHour(inflow)] < LEAST_NIGHT_FLOW) {
            findings.add(Finding.info(msg(
                    "Under a night flow of {flow} a valve seldom pays.",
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
        Message advice = msg("Check the elevations before you set a valve.");
        double mean = DoubleStream.of(losses).average().orElseThrow();
        DoubleSummaryStatistics range = DoubleStream.of(squares).summaryStatistics();
        if (mean > LEAST_HEIGHT && range.getMax() < 1.2 * range.getMin()) {
            return Optional.of(Finding.warning(msg(
                                    "{place, select, azp {The inflow hardly varies, so the head loss to the AZP cannot be told from height.}"
                                            + " other {The inflow hardly varies, so the head loss to the critical point cannot be told from height.}}",
                                    place)
                            .followedBy(advice))
                    .about(level));
        }
        double still = Statistics.line(squares, losses).intercept();
        // Real friction follows the flow to the power 1.85, which leaves about this share.
        return still > Math.max(LEAST_HEIGHT, 0.08 * mean)
                ? Optional.of(Finding.warning(msg(
                                        "{place, select, azp {The head loss to the AZP does not fall toward zero with the flow: about {height} remains.}"
                                                + " other {The head loss to the critical point does not fall toward zero with the flow: about {height} remains.}}",
                                        place,
                                        input.units().quantity(still, Unit.HEIGHT))
                                .followedBy(msg("That is probably height, not friction."))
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
            findings.add(Finding.warning(msg(
                                    "{total, plural, one {The AZP falls under the minimum in the hours {hours}, although the critical point does not.}"
                                            + " other {The AZP falls under the minimum on {count} of the {total} days, in the hours {hours}, although the critical point does not.}}",
                                    effect.record().days(),
                                    hours(dryAzp),
                                    days(dryAzp))
                            .followedBy(msg(
                                    "With little flow the highest homes are the critical ones: check their pressure.")))
                    .about(ValveSettings.AZP_LEVEL));
        }
        double ratio = input.get(ValveSettings.RATIO);
        List<ControlEffect.Change> cavitating = where(change ->
                change.step().present.outlet() > ratio * (change.after().outlet() + 1e-4));
        if (!cavitating.isEmpty()) {
            Message message = msg(
                            "{total, plural, one {The inlet pressure is over {ratio} times the outlet's in the hours {hours}, which risks cavitation.}"
                                    + " other {The inlet pressure is over {ratio} times the outlet's on {count} of the {total} days, in the hours {hours}, which risks cavitation.}}",
                            effect.record().days(),
                            Message.deferred(() -> TypedNumber.editable(ratio)),
                            hours(cavitating),
                            days(cavitating))
                    .followedBy(msg("Use an anti-cavitation trim, or two valves in series."));
            findings.add((input.entered(ValveSettings.RATIO) ? Finding.breach(message) : Finding.warning(message))
                    .about(ValveSettings.RATIO));
        }
        if (effect.control() instanceof Control.Timed timed) {
            findings.add(Finding.info(msg("A time-modulated valve cannot answer a fire flow in its low period.")));
            if (timed.high() - timed.low() > Control.SURGE + 1e-6) {
                findings.add(Finding.breach(msg(
                                "A switch of over {pressure} between the high and the low pressure risks surge.",
                                input.units().quantity(Control.SURGE, Unit.PRESSURE)))
                        .about(ValveSettings.LOW));
            }
        }
        if (input.entered(ValveSettings.CURVE)
                && effect.control() instanceof Control.Curve curve
                && curve.gain() > 1.6 * Control.Curve.SAFE_GAIN) {
            findings.add(Finding.warning(
                            msg("The flow curve is so steep that the valve could hunt, or settle at a lower flow and pressure than was meant.")
                                    .followedBy(msg("The lowest is taken here. Spread its rise over more flow.")))
                    .about(ValveSettings.CURVE));
        }
        if (input.get(ValveSettings.OPTIMISE).equals("always")) {
            findings.add(Finding.info(msg(
                            "Entered valve settings are not used, since {setting} is set to always.",
                            ValveSettings.OPTIMISE.quotedLabel()))
                    .about(ValveSettings.OPTIMISE));
        }
        return findings;
    }
}

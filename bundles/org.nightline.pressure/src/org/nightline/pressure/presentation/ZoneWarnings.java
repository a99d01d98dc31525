package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.DesignBasis;
import org.nightline.pressure.design.InletDevice;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneChannels;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.valve.LoggedStep;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.ValveDuty;
import org.nightline.pressure.valve.ZoneConditions;

/** Finds what an engineer should check in the zone's data, whichever control is chosen. */
public final class ZoneWarnings {
    public static final double LEAST_NIGHT_FLOW = 20;
    private static final double LEAST_HEIGHT = 2;

    /** Beyond this share over the logged flows, the fitted head loss is doubtful. */
    private static final double FAR_BEYOND = 0.2;

    private final ZoneDesign design;
    private final Snapshot input;
    private final double[] use = new double[24];
    private final double[] inflow = new double[24];
    private final BitSet daysWithoutLeakage = new BitSet();

    // Sums for each hour over the steps with logged pressures, since a fitted head loss says nothing of the elevations.
    private final double[] weights = new double[24];
    private final double[] squares = new double[24];
    private final double[] valveLosses = new double[24];
    private final double[] azpLosses = new double[24];
    private final double[][] criticalLosses;

    public ZoneWarnings(ZoneDesign design) {
        this.design = design;
        input = design.input();
        ZoneConditions site = design.split().site();
        criticalLosses = new double[site.criticalDrops().length][24];
        for (LoggedStep step : design.basis().design().steps()) {
            double weight = step.slot.weight();
            double flow = step.present.inflow();
            use[step.hour] += weight * step.use;
            inflow[step.hour] += weight * flow;
            if (step.present.leakage() <= 0) {
                daysWithoutLeakage.set(step.slot.day());
            }
            if (!step.reading.inferred()) {
                weights[step.hour] += weight;
                squares[step.hour] += weight * flow * flow;
                valveLosses[step.hour] += weight * (step.reading.supply() - step.present.outlet());
                azpLosses[step.hour] += weight * step.azpLoss;
                for (int point = 0; point < criticalLosses.length; point++) {
                    criticalLosses[point][step.hour] += weight * site.criticalLoss(step.reading, point);
                }
            }
        }
    }

    /** Returns the findings. What is wrong with the inputs comes before what follows from it. */
    public List<Finding> all() {
        List<Finding> findings = new ArrayList<>(design.findings());
        design.channels()
                .missingElevation(input)
                .ifPresent(level -> findings.add(Finding.warning(
                                msg("At least one elevation is missing, so differences in height are mistaken for friction.")
                                        .followedBy(
                                                msg(
                                                        "The resulting PRV settings could leave homes without water. The design needs the elevations of the inlet, the average zone point (AZP) and each critical point.")))
                        .about(level)));
        friction(msg("the average zone point (AZP)"), azpLosses, ValveSettings.AZP_LEVEL)
                .ifPresent(findings::add);
        List<ZoneChannels.Point> points = design.channels().points();
        for (int i = 0; i < points.size(); i++) {
            ZoneChannels.Point point = points.get(i);
            if (point.isAzp()) {
                findings.add(Finding.warning(
                                msg("The pressure at the average zone point (AZP) is lower than at the critical point, so the design keeps the minimum pressure at the AZP too.")
                                        .followedBy(
                                                msg(
                                                        "The true critical point is probably elsewhere, on higher ground, and should be logged before the PRV is set.")))
                        .aboutReadings());
            } else {
                friction(
                                points.size() == 1 ? msg("the critical point") : msg("“{name}”", point.name()),
                                criticalLosses[i],
                                point.level().isPresent() ? SiteSettings.CRITICAL_LEVELS : ValveSettings.CRITICAL_LEVEL)
                        .ifPresent(findings::add);
            }
        }
        addInlet(findings);
        addCoverage(findings);
        addSplit(findings);
        return findings;
    }

    private void addInlet(List<Finding> findings) {
        if (InletDevice.inlets(input) > 1 && InletDevice.unmodelledInlets(input).isEmpty()) {
            findings.add(Finding.warning(
                            msg(
                                            "The zone has {count} inlets, and the settings treat them as one.",
                                            InletDevice.inlets(input))
                                    .followedBy(
                                            msg(
                                                    "Each inlet needs its own PRV, so the settings must be checked in the network model.")))
                    .about(SiteSettings.INLETS));
        }
        if (design.device() == InletDevice.PUMP) {
            findings.add(Finding.info(
                            msg(
                                    "The zone is pumped, so the PRV's outlet pressure stands for the set point of a variable-speed drive. The pump's curve and minimum speed have not been checked."))
                    .about(SiteSettings.DEVICE));
        } else if (design.device() == InletDevice.PRV
                && design.channels().upstream().isEmpty()) {
            findings.add(Finding.info(
                            msg(
                                    "The pressure upstream of the PRV was not logged. The valve's duty and risk of cavitation are therefore unknown, and no outlet pressure is assumed above the one logged at peak demand."))
                    .aboutReadings());
        } else if (design.device() == InletDevice.PRV
                && DoubleStream.of(means(valveLosses)).max().orElse(ValveDuty.LEAST_LOSS) < ValveDuty.LEAST_LOSS) {
            findings.add(Finding.warning(
                            msg("The existing PRV hardly reduces the pressure at any hour.")
                                    .followedBy(
                                            msg(
                                                    "It may have failed open or be bypassed, and should be inspected before it is reset.")))
                    .aboutReadings());
        }
    }

    private void addCoverage(List<Finding> findings) {
        DesignBasis.Coverage coverage = design.basis().coverage();
        if (coverage.inferredDays() == 0) {
            return;
        }
        long percent = Math.round(100 * coverage.flowBeyondLogged());
        Message text = msg(
                        "Pressures were logged on {logged, plural, one {# day} other {# days}}, and are inferred from the inflow on {inferred, plural, one {# day} other {# days}}.",
                        coverage.loggedDays(),
                        coverage.inferredDays())
                .followedBy(
                        percent == 0
                                ? msg("The greatest inflow lies within the flows at which pressures were logged.")
                                : msg(
                                        "The greatest inflow is {percent}% above the flows at which pressures were logged.",
                                        percent));
        boolean doubtful = coverage.flowBeyondLogged() > FAR_BEYOND
                || coverage.loggedDays() < Math.min(5, coverage.inferredDays());
        findings.add((doubtful
                        ? Finding.warning(text.followedBy(
                                msg("The critical point should be logged at peak demand once the PRV is set.")))
                        : Finding.info(text))
                .aboutReadings());
        if (coverage.lastLogged().plusYears(1).isBefore(design.basis().dates().getLast())) {
            findings.add(Finding.warning(
                            msg(
                                            "The pressures were last logged on {date}, more than a year before the latest inflow.",
                                            coverage.lastLogged())
                                    .followedBy(
                                            msg(
                                                    "The network may have changed since then, so they should be logged again before the PRV is set.")))
                    .aboutReadings());
        }
    }

    private void addSplit(List<Finding> findings) {
        if (!daysWithoutLeakage.isEmpty()) {
            findings.add(Finding.warning(msg(
                                    "The PRV saves nothing on {count, plural, one {# day} other {# days}}, when the minimum night flow (MNF) is not above the pressure-independent night flow.",
                                    daysWithoutLeakage.cardinality())
                            .followedBy(msg("If this affects many days, the night use is overestimated.")))
                    .about(ValveSettings.INDEPENDENT));
        }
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
        int quietest = Statistics.lowest(inflow);
        if (inflow[quietest] < 0.93 * inflow[design.split().nightHour(inflow)]) {
            findings.add(Finding.warning(msg(
                                    "The inflow is lowest at {time}, outside the night window, so the leakage and the PRV's saving are overstated.",
                                    TimeOfDay.format(quietest * LocalClock.HOUR))
                            .followedBy(
                                    msg("Check the logger's clock and time zone, and whether a tank fills at night.")))
                    .about(NightWindow.START));
        }
        if (design.device() == InletDevice.NONE && inflow[design.split().nightHour(inflow)] < LEAST_NIGHT_FLOW) {
            findings.add(Finding.info(msg(
                    "A PRV seldom pays for itself where the minimum night flow (MNF) is below {flow}.",
                    input.units().quantity(LEAST_NIGHT_FLOW, Unit.FLOW))));
        }
    }

    private double[] means(double[] sums) {
        return IntStream.range(0, 24)
                .filter(hour -> weights[hour] > 0)
                .mapToDouble(hour -> sums[hour] / weights[hour])
                .toArray();
    }

    /** Warns of a head loss that looks like a wrong elevation: friction vanishes with the flow, but height does not. */
    private Optional<Finding> friction(Message place, double[] sums, Setting<?> level) {
        double[] losses = means(sums);
        double[] flows = means(squares);
        if (losses.length == 0) {
            return Optional.empty();
        }
        Message advice = msg("Check the elevations before the PRV is set.");
        double mean = DoubleStream.of(losses).average().orElseThrow();
        DoubleSummaryStatistics range = DoubleStream.of(flows).summaryStatistics();
        if (mean > LEAST_HEIGHT && range.getMax() < 1.2 * range.getMin()) {
            return Optional.of(Finding.warning(msg(
                                    "The inflow hardly varies, so the head loss to {place} cannot be distinguished from a difference in height.",
                                    place)
                            .followedBy(advice))
                    .about(level));
        }
        double still = Statistics.line(flows, losses).intercept();
        // Real friction follows the flow to the power 1.85, which leaves about this share.
        return still > Math.max(LEAST_HEIGHT, 0.08 * mean)
                ? Optional.of(Finding.warning(msg(
                                        "The head loss to {place} would still be about {height} at zero flow.",
                                        place,
                                        input.units().quantity(still, Unit.HEIGHT))
                                .followedBy(msg("This is probably a difference in height rather than friction."))
                                .followedBy(advice))
                        .about(level))
                : Optional.empty();
    }
}

package org.nightline.pressure.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Night;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.Controls;
import org.nightline.pressure.design.DayScreening;
import org.nightline.pressure.design.DesignBasis;
import org.nightline.pressure.design.InflowSplit;
import org.nightline.pressure.design.Replay;
import org.nightline.pressure.design.RiskCharts;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.presentation.DutySheet;
import org.nightline.pressure.presentation.ValveFigures;
import org.nightline.pressure.presentation.ValveWarnings;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.Optimiser;
import org.nightline.pressure.valve.ValveDuty;

/**
 * Offers the plan a valve of each type, with the share of the leakage that it saves. The design always uses all logged
 * days.
 */
final class ValveRemedies {
    /** In L a connection a day: a small zone that loses this much may still repay a valve. */
    private static final double HIGH_LEAKAGE = 100;

    private final Snapshot input;
    private final DisplayUnits units;
    private final InflowSplit split;
    private final DesignBasis basis;
    private final List<Finding> findings = new ArrayList<>();
    private final Remedies.Builder offer = Remedies.builder();

    private ValveRemedies(Snapshot zone, Cancellation cancellation) {
        input = zone.with(ValveSettings.DAY, ValveSettings.ALL_DAYS).with(ValveSettings.TYPICAL, 100.0);
        units = zone.units();
        split = InflowSplit.of(input);
        basis = DesignBasis.of(input, new DayScreening(input, split.site(), cancellation), split, findings::add);
    }

    static Remedies of(Snapshot zone, Cancellation cancellation) {
        Set<Role> logged = zone.channels().stream()
                .flatMap(channel -> channel.role().stream())
                .collect(Collectors.toSet());
        if (zone.series(Role.INFLOW).isEmpty()) {
            return Remedies.NONE;
        }
        List<Message> missing = Stream.of(Role.INLET, Role.AZP, Role.CRITICAL)
                .filter(role -> !logged.contains(role))
                .map(role -> switch (role) {
                    case INLET -> msg("the inlet");
                    case AZP -> msg("the average zone point (AZP)");
                    default -> msg("the critical point");
                })
                .toList();
        if (missing.isEmpty()) {
            try {
                return new ValveRemedies(zone, cancellation).offer(cancellation);
            } catch (Refusal refusal) {
                return Remedies.builder()
                        .lacking(new Finding(
                                Severity.INFO,
                                Message.sentences(
                                        msg("A pressure-reducing valve (PRV) cannot be designed."), refusal.wording()),
                                refusal.finding().input()))
                        .build();
            }
        }
        boolean leaky = zone.figure(SharedFigures.LATEST_NIGHT_FLOW, cancellation)
                        .filter(flow -> flow >= ValveWarnings.LEAST_NIGHT_FLOW)
                        .isPresent()
                || zone.figure(SharedFigures.LEAKAGE_PER_CONNECTION, cancellation)
                        .filter(leakage -> leakage >= HIGH_LEAKAGE)
                        .isPresent();
        return leaky
                ? Remedies.builder()
                        .lacking(Finding.info(msg(
                                        "Log the pressure at {places} for at least a week. The zone leaks enough for a pressure-reducing valve (PRV) to be worth assessing.",
                                        Message.allOf(missing)))
                                .aboutReadings())
                        .build()
                : Remedies.NONE;
    }

    private Remedies offer(Cancellation cancellation) {
        double leakage = dailyLeakage(cancellation);
        if (leakage <= 0) {
            return Remedies.NONE;
        }
        if (!input.entered(ValveSettings.CAPITAL)) {
            // No control saves more than this one, and it needs no search for settings.
            double share = Math.max(0, new ControlEffect(new Control.Remote(), basis.design()).saving() / leakage);
            return share < 0.01
                    ? Remedies.NONE
                    : offer.add(Remedy.ofShare(
                                            "valve",
                                            msg("Pressure-reducing valve (PRV)").coded("Fit a valve"),
                                            new Remedy.Range(0, share, share),
                                            input.get(Discounting.YEARS))
                                    .lacking(ValveSettings.CAPITAL)
                                    .build())
                            .build();
        }
        var optimiser = new Optimiser(basis.design(), input.get(ValveSettings.PEAK_MARGIN) / 100);
        for (String kind : Controls.TYPES) {
            cancellation.check();
            ValveOption option = ValveOption.of(kind, input, basis, optimiser);
            if (option.fails()) {
                offer.lacking(Finding.info(msg(
                                        "The option “{option}” is left out, because its settings do not meet the minimum pressure on {count} of the {days} logged days.",
                                        title(kind),
                                        option.replay().failedDays(),
                                        basis.dates().size())
                                .followedBy(
                                        Controls.isEntered(kind, input)
                                                ? msg(
                                                        "Without the manual PRV settings, safe settings would be calculated.")
                                                : msg("Check the PRV's pressure limits.")))
                        .about(ValveSettings.CONTROL));
            } else if (option.effect().saving() > 0) {
                offer.add(remedy(option, leakage));
            }
        }
        return offer.build();
    }

    /** Returns the daily leakage by the night flow method, as a mean over the days that the valve is designed on. */
    private double dailyLeakage(Cancellation cancellation) {
        Series inflow = input.series(Role.INFLOW).orElseThrow();
        Optional<Series> azp = input.series(Role.AZP);
        Set<LocalDate> days = Set.copyOf(basis.dates());
        double use = NightUse.of(input);
        double n1 = input.get(Common.N1);
        List<Night> nights = split.window().minima(inflow, cancellation).stream()
                .filter(minimum -> days.contains(minimum.date()))
                .map(minimum -> Night.of(minimum, inflow.clock(), azp))
                .toList();
        double usual = nights.stream()
                .flatMapToDouble(night -> night.hourDayFactor(n1).stream())
                .average()
                .orElse(24);
        return nights.stream()
                .mapToDouble(
                        night -> (night.flow() - use) * night.hourDayFactor(n1).orElse(usual))
                .average()
                .orElse(0);
    }

    private Remedy remedy(ValveOption option, double leakage) {
        double saving = option.effect().saving();
        DoubleSummaryStatistics range = option.range().savings();
        Remedy.Range share = new Remedy.Range(
                        Math.clamp(range.getMin(), 0, saving), saving, Math.max(saving, range.getMax()))
                .times(1 / leakage);
        Message title = title(option.control().id());
        Replay replay = option.replay();

        Remedy.Builder remedy = Remedy.ofShare(option.control().id(), title, share, input.get(Discounting.YEARS))
                .costing(
                        option.appraisal().capital().orElseThrow(),
                        option.appraisal().yearlyCost())
                .note(risk(replay))
                .assuming(Message.sentences(
                        msg(
                                "The saving from a pressure-reducing valve (PRV) depends on the leakage exponent N1, varied by ±0.5."),
                        input.entered(Common.N1)
                                ? Message.EMPTY
                                : msg("N1 is taken as 1 until a step test measures it.")));
        var warnings = new ValveWarnings(input, option.effect());
        Result.Builder duty = Result.builder();
        ValveDuty.of(replay.effect(), input.get(ValveSettings.ATMOSPHERE))
                .ifPresent(found -> new DutySheet(input, found).addTo(duty));
        Stream.of(
                        findings.stream(),
                        warnings.ofZone(split).stream(),
                        warnings.ofValve().stream(),
                        replay.exclusionWarning(units).stream())
                .flatMap(Function.identity())
                .filter(finding -> finding.severity() != Severity.INFO)
                .forEach(finding -> remedy.caveat(finding.wording()));
        Optional.ofNullable(ValveSettings.CONTROLLER_COSTS.get(option.control().id()))
                .filter(cost -> !input.entered(cost))
                .ifPresent(cost -> remedy.caveat(msg(
                        "{type, select, time {The cost of the time controller is missing, so this PRV is priced as a fixed-outlet PRV.}"
                                + " flow {The cost of the flow controller is missing, so this PRV is priced as a fixed-outlet PRV.}"
                                + " other {The cost of the critical-point controller is missing, so this PRV is priced as a fixed-outlet PRV.}}",
                        option.control().id())));
        if (option.appraisal().lacksSellingPrice()) {
            remedy.caveat(
                    msg(
                            "Less water would be sold, but no selling price has been given, so the net present value (NPV) is overstated."));
        }
        List<Figure> figures = Stream.of(
                        new ValveFigures(input, option, split)
                                .settings().stream()
                                        .filter(figure -> !figure.id().equals(ValveSettings.CURVE.key())),
                        replay.figures(units).stream().filter(Figure::isHeadline),
                        duty.build().figure("nominalSize").stream())
                .flatMap(Function.identity())
                .toList();

        return remedy.evidence(new Recommendation.Passage(
                        title,
                        List.of(explanation(replay, share)),
                        figures,
                        List.of(),
                        List.of(RiskCharts.evidence(replay))))
                .build();
    }

    private Message risk(Replay replay) {
        int days = basis.dates().size();
        Message lowest = units.quantity(replay.effect().lowestCritical(), Unit.PRESSURE);
        // Such steps do not count as failures of the valve, but it would be untrue to say that the minimum is met.
        if (replay.effect().changes().stream()
                .anyMatch(change -> change.step().present.critical() < change.step().minimum)) {
            return msg(
                    "The critical point is already below the minimum pressure at times."
                            + " {excluded, plural, =0 {The PRV adds no shortfall on any logged day.} one {The PRV adds no shortfall, except on # abnormal day.} other {The PRV adds no shortfall, except on # abnormal days.}}"
                            + " The lowest pressure at the critical point is {pressure}.",
                    replay.excludedDays(),
                    lowest);
        }
        return replay.excludedDays() > 0
                ? msg(
                        "Minimum pressure is met on all {days} days except {excluded, plural, one {# abnormal day} other {# abnormal days}} (lowest {pressure}).",
                        days,
                        replay.excludedDays(),
                        lowest)
                : msg(
                        "Minimum pressure is met on {days, plural, one {the one logged day} other {all # days}} (lowest {pressure}).",
                        days,
                        lowest);
    }

    private Message explanation(Replay replay, Remedy.Range share) {
        Message percent = units.bareQuantity(100 * Math.min(1, share.likely()), Unit.COUNT);
        Message minimum = units.quantity(split.site().minimum(), Unit.PRESSURE);
        return Message.sentences(
                msg(
                        "The pressure-reducing valve (PRV) was simulated for every time step of {days, plural, one {# logged day} other {# logged days}}.",
                        basis.dates().size()),
                replay.excludedDays() > 0
                        ? msg(
                                "It reduces leakage by {percent}%. Except on the abnormal days, it keeps at least {minimum} at the critical point, or today's pressure where that is already lower.",
                                percent, minimum)
                        : msg(
                                "It reduces leakage by {percent}%. It keeps at least {minimum} at the critical point, or today's pressure where that is already lower.",
                                percent, minimum),
                msg(
                        "The chart shows the range of the critical point pressure at each time of day, with and without the PRV."));
    }

    /** Returns the title of a remedy. Its code is the released title, which older projects hold in their decisions. */
    static Message title(String kind) {
        return Controls.label(kind)
                .coded(
                        switch (kind) {
                            case "fixed" -> "Fit a fixed-outlet valve";
                            case "time" -> "Fit a time-modulated valve";
                            case "flow" -> "Fit a flow-modulated valve";
                            default -> "Fit a remote-controlled valve";
                        });
    }
}

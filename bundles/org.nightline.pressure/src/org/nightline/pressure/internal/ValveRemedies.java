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
                    case AZP -> msg("the average zone point");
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
                                Message.sentences(msg("No valve can be designed."), refusal.wording()),
                                refusal.finding().input()))
                        .build();
            }
        }
        boolean leaky = amount(zone, "latestNightFlow") >= ValveWarnings.LEAST_NIGHT_FLOW
                || amount(zone, "leakagePerConnection") >= HIGH_LEAKAGE;
        return leaky
                ? Remedies.builder()
                        .lacking(Finding.info(msg(
                                        "Log the pressure at {places} for a week or more: the zone leaks enough for a valve to be worth a look.",
                                        Message.allOf(missing)))
                                .aboutReadings())
                        .build()
                : Remedies.NONE;
    }

    private static double amount(Snapshot zone, String figure) {
        return zone.figure("nightflow", figure)
                .map(found -> found.amount().orElse(0))
                .orElse(0.0);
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
                                            msg("Fit a valve").coded("Fit a valve"),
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
                                        "{type, select, fixed {The fixed-outlet valve's setting fails on {count} of the {days} days, so it is no candidate.}"
                                                + " time {The time-modulated valve's setting fails on {count} of the {days} days, so it is no candidate.}"
                                                + " flow {The flow-modulated valve's setting fails on {count} of the {days} days, so it is no candidate.}"
                                                + " other {The remote-controlled valve's setting fails on {count} of the {days} days, so it is no candidate.}}",
                                        kind,
                                        option.replay().failedDays(),
                                        basis.dates().size())
                                .followedBy(
                                        Controls.isEntered(kind, input)
                                                ? msg("Clear it, to have a safe one found.")
                                                : msg("Check the valve's limits.")))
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
                        msg("A valve's saving follows from the leakage exponent N1, and its range from N1 ± 0.5."),
                        input.entered(Common.N1)
                                ? Message.EMPTY
                                : msg("N1 is taken as 1: a step test would measure it.")));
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
                        "{type, select, time {No cost is entered for the time controller, so this valve is priced as a fixed one.}"
                                + " flow {No cost is entered for the flow controller, so this valve is priced as a fixed one.}"
                                + " other {No cost is entered for the critical-point controller, so this valve is priced as a fixed one.}}",
                        option.control().id())));
        if (option.appraisal().lacksSellingPrice()) {
            remedy.caveat(
                    msg("Less water would be sold, but no selling price is entered, so the value is overstated."));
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
        return replay.excludedDays() > 0
                ? msg(
                        "The valve fails on 0 of {days} logged days, apart from {spared} spared as exceptional, when the lowest pressure is {pressure}.",
                        days,
                        replay.excludedDays(),
                        lowest)
                : msg(
                        "The valve fails on 0 of {days, plural, one {# logged day} other {# logged days}}, and the lowest pressure is {pressure}.",
                        days,
                        lowest);
    }

    private Message explanation(Replay replay, Remedy.Range share) {
        Message percent = units.bareQuantity(100 * Math.min(1, share.likely()), Unit.COUNT);
        Message minimum = units.quantity(split.site().minimum(), Unit.PRESSURE);
        return Message.sentences(
                msg(
                        "The valve was tried on every logged step of {days, plural, one {# day} other {# days}}.",
                        basis.dates().size()),
                replay.excludedDays() > 0
                        ? msg(
                                "It cuts leakage by {percent}%, and keeps the critical point at its minimum of {minimum} or makes it no worse, on all but the spared days.",
                                percent, minimum)
                        : msg(
                                "It cuts leakage by {percent}%, and keeps the critical point at its minimum of {minimum} or makes it no worse.",
                                percent, minimum),
                msg("The chart shows the range of that pressure at each time of day, today and with the valve."));
    }

    /** Returns the title of a remedy. Its code is the released title, which older projects hold in their decisions. */
    static Message title(String kind) {
        return switch (kind) {
            case "fixed" -> msg("Fit a fixed-outlet valve").coded("Fit a fixed-outlet valve");
            case "time" -> msg("Fit a time-modulated valve").coded("Fit a time-modulated valve");
            case "flow" -> msg("Fit a flow-modulated valve").coded("Fit a flow-modulated valve");
            default -> msg("Fit a remote-controlled valve").coded("Fit a remote-controlled valve");
        };
    }
}

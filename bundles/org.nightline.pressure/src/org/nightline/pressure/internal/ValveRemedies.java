package org.nightline.pressure.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
import org.nightline.core.results.Severity;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Night;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.Controls;
import org.nightline.pressure.design.DesignBasis;
import org.nightline.pressure.design.FinancialAppraisal;
import org.nightline.pressure.design.InflowSplit;
import org.nightline.pressure.design.InletDevice;
import org.nightline.pressure.design.Replay;
import org.nightline.pressure.design.RiskCharts;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.SpotEstimate;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneChannels;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.presentation.DutySheet;
import org.nightline.pressure.presentation.Estimates;
import org.nightline.pressure.presentation.SafetyChecks;
import org.nightline.pressure.presentation.ShortfallsToday;
import org.nightline.pressure.presentation.ValveFigures;
import org.nightline.pressure.presentation.ValveWarnings;
import org.nightline.pressure.presentation.ZoneWarnings;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.PressureBand;

/**
 * Offers the plan each control that suits the zone, with the share of the leakage that it saves. The design always uses all days.
 */
final class ValveRemedies {
    /** In L a connection a day: a small zone that loses this much may still repay a valve. */
    private static final double HIGH_LEAKAGE = 100;

    /** In metres: a shortfall of up to this much on an abnormal day is stated, but is not called a danger. */
    private static final double SLIGHT_SHORTFALL = 1;

    /** The id of a PRV whose type and settings are still open. */
    static final String UNDESIGNED = "valve";

    private final ZoneDesign design;
    private final Snapshot input;
    private final DisplayUnits units;
    private final InflowSplit split;
    private final DesignBasis basis;
    private final Remedies.Builder offer = Remedies.builder();

    /** What every control's remedy says of the zone. */
    private record Shared(double leakage, List<Finding> findings, ShortfallsToday today, PressureBand band) {}

    private ValveRemedies(ZoneDesign design) {
        this.design = design;
        input = design.input();
        units = input.units();
        split = design.split();
        basis = design.basis();
    }

    static Remedies of(Snapshot zone, Cancellation cancellation) {
        if (zone.series(Role.INFLOW).isEmpty()) {
            return Remedies.NONE;
        }
        List<Role> unlogged = ZoneChannels.missing(zone);
        Optional<Integer> inlets = InletDevice.unmodelledInlets(zone);
        if (!unlogged.isEmpty() && !zone.entered(SiteSettings.SPOT_PRESSURE)) {
            return withoutPressures(zone, unlogged, cancellation);
        }
        if (inlets.isPresent()) {
            return Remedies.builder()
                    .lacking(Finding.info(Estimates.severalInlets(inlets.get())).about(SiteSettings.INLETS))
                    .build();
        }
        try {
            return unlogged.isEmpty()
                    ? new ValveRemedies(ZoneDesign.onAllDays(zone, cancellation)).offer(cancellation)
                    : screened(zone, cancellation);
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

    /** Offers a fixed outlet pressure on the strength of one reading. */
    private static Remedies screened(Snapshot zone, Cancellation cancellation) {
        SpotEstimate estimate = SpotEstimate.of(zone);
        if (estimate.share() <= 0) {
            return Remedies.NONE;
        }
        double typical = zone.get(ValveSettings.TYPICAL) / 100;
        InletDevice device = InletDevice.declared(zone);
        Remedy.Builder remedy = Remedy.ofShare(
                        UNDESIGNED,
                        title(UNDESIGNED, device),
                        new Remedy.Range(estimate.lowShare(), estimate.share(), estimate.share()).times(typical),
                        zone.get(Discounting.YEARS))
                .subjectTo(msg("The PRV is subject to logging, because its saving rests on one pressure reading."))
                .assuming(msg("No fire flow was checked."));
        zone.figure(SharedFigures.DAILY_LEAKAGE, cancellation)
                .ifPresent(daily -> remedy.statedSaving(typical * daily * estimate.share()));
        boolean existing = device == InletDevice.PRV;
        (existing
                        ? zone.find(SiteSettings.RESET_COST)
                        : zone.find(ValveSettings.CAPITAL).map(Rows::total))
                .ifPresentOrElse(
                        cost -> remedy.costing(cost, existing ? 0 : zone.get(ValveSettings.UPKEEP)),
                        () -> remedy.lacking(device.prices("fixed").getFirst()));
        return Remedies.builder().add(remedy.build()).build();
    }

    private static Remedies withoutPressures(Snapshot zone, List<Role> unlogged, Cancellation cancellation) {
        List<Message> missing = unlogged.stream()
                .map(role -> switch (role) {
                    case INLET -> msg("the inlet");
                    case AZP -> msg("the average zone point (AZP)");
                    default -> msg("the critical point");
                })
                .toList();

        boolean leaky = zone.figure(SharedFigures.LATEST_NIGHT_FLOW, cancellation)
                        .filter(flow -> flow >= ZoneWarnings.LEAST_NIGHT_FLOW)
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
        InletDevice device = design.device();
        if (device != InletDevice.FAILED_PRV
                && design.types().stream()
                        .noneMatch(type -> input.entered(device.prices(type).getFirst()))) {
            // No control saves more than this one, and it needs no search for settings.
            double saving = new ControlEffect(new Control.Remote(split.site().limits()), basis.design()).saving();
            double share = input.get(ValveSettings.TYPICAL) / 100 * saving / leakage;
            return share < 0.01
                    ? Remedies.NONE
                    : offer.add(Remedy.ofShare(
                                            UNDESIGNED,
                                            title(UNDESIGNED, device),
                                            new Remedy.Range(0, share, share),
                                            input.get(Discounting.YEARS))
                                    .lacking(device.prices("fixed").getFirst())
                                    .build())
                            .build();
        }
        Optional<ValveOption> recommended = design.recommended();
        var today = new ShortfallsToday(design);
        var shared = new Shared(
                leakage,
                Stream.concat(new ZoneWarnings(design).all().stream(), today.findings().stream())
                        .toList(),
                today,
                PressureBand.today(basis.logged()));
        for (String type : design.types()) {
            ValveOption option = design.option(type);
            if (option.fails()) {
                offer.lacking(Finding.info(unsafe(option)).about(ValveSettings.CONTROL));
            } else if (option.effect().saving() > 0) {
                Remedy.Builder remedy = remedy(option, shared);
                offer.add((recommended.filter(best -> best == option).isPresent() ? remedy.recommended() : remedy)
                        .build());
            }
        }
        return offer.build();
    }

    private Message unsafe(ValveOption option) {
        String type = option.control().id();
        Message title = title(type, design.device());
        return (option.replay().failedDays() > 0
                        ? msg(
                                "The option “{option}” is left out, because its settings do not meet the minimum pressure on {count} of the {days} days.",
                                title,
                                option.replay().failedDays(),
                                basis.dates().size())
                        : msg(
                                "The option “{option}” is left out, because its settings do not meet the minimum pressure in a fire or at the outlet.",
                                title))
                .followedBy(
                        Controls.design(type, input).isPresent() && Controls.isEntered(type, input)
                                ? msg("Without the manual PRV settings, safe settings would be calculated.")
                                : msg("Check the PRV's pressure limits."));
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

    private Remedy.Builder remedy(ValveOption option, Shared zone) {
        double saving = option.effect().saving();
        FinancialAppraisal appraisal = option.appraisal();
        DoubleSummaryStatistics range = option.range().savings();
        Remedy.Range share = new Remedy.Range(
                        Math.clamp(range.getMin(), 0, saving), saving, Math.max(saving, range.getMax()))
                .times(appraisal.typical() / zone.leakage());
        Message title = title(option.control().id(), design.device());
        Replay replay = option.replay();
        var safety = new SafetyChecks(design, replay);

        Remedy.Builder remedy = Remedy.ofShare(option.control().id(), title, share, appraisal.lifeYears())
                .statedSaving(appraisal.typical() * saving)
                .note(basis.failure()
                        .map(failure -> msg("The PRV appears to have failed open on {date}.", failure.date()))
                        .orElseGet(() -> risk(replay, zone.today())))
                .assuming(
                        input.entered(Common.N1)
                                ? msg("Pressure-reducing valve (PRV) savings allow ±0.5 on N1.")
                                : msg("Pressure-reducing valve (PRV) savings assume N1 = 1 ± 0.5."))
                .assuming(safety.fireScope());
        double minimum = split.site().limits().minimum();
        double lowest = replay.effect().lowestCritical();
        if (replay.excludedDays() > 0 && lowest < minimum - SLIGHT_SHORTFALL) {
            remedy.risking(msg(
                    "After the recommended work, the critical point would at times fall to {pressure}, where the minimum is {minimum}.",
                    units.quantity(lowest, Unit.PRESSURE),
                    units.quantity(minimum, Unit.PRESSURE)));
        }
        addCosts(remedy, appraisal);
        Stream.of(
                        zone.findings().stream(),
                        safety.findings().stream(),
                        new ValveWarnings(design, option).all().stream(),
                        replay.exclusionWarning(units).stream())
                .flatMap(Function.identity())
                .filter(finding -> finding.severity() != Severity.INFO)
                .forEach(finding -> remedy.caveat(finding.wording()));
        List<Figure> figures = Stream.of(
                        new ValveFigures(input, option, split)
                                .settings().stream()
                                        .filter(figure -> !figure.id().equals(ValveSettings.CURVE.key())),
                        replay.figures(basis.coverage().inferredDays() == 0, units).stream()
                                .filter(Figure::isHeadline),
                        Stream.of(zone.today().figure()).filter(Figure::isHeadline),
                        safety.firePressure().stream(),
                        safety.bindingPoint().stream(),
                        Stream.of(DutySheet.nominalSize(input, replay.greatestFlow()))
                                .filter(size -> design.device() == InletDevice.NONE))
                .flatMap(Function.identity())
                .toList();
        return remedy.evidence(new Recommendation.Passage(
                title,
                List.of(Message.sentences(
                        basis.failure()
                                .map(failure -> failure(failure, units)
                                        .followedBy(msg(
                                                "Like the repair of a leak, its repair is credited with savings for {years, plural, one {# year} other {# years}}.",
                                                appraisal.lifeYears())))
                                .orElse(Message.EMPTY),
                        explanation(replay, share))),
                figures,
                List.of(),
                List.of(RiskCharts.evidence(replay, zone.band()))));
    }

    /** A control whose controller has no price is not costed, or a tight budget would buy it at the price of a plain PRV. */
    private void addCosts(Remedy.Builder remedy, FinancialAppraisal appraisal) {
        double energy = appraisal.energyValue();
        appraisal.missingPrices().forEach(remedy::lacking);
        if (appraisal.missingPrices().isEmpty()) {
            remedy.costing(appraisal.capital().orElse(0.0), appraisal.yearlyCost() - Math.min(0, energy));
        }
        if (energy > 0) {
            remedy.gaining(new Remedy.Range(energy, energy, energy), appraisal.lifeYears());
        }
        if (appraisal.typical() != 1) {
            remedy.assuming(msg(
                    "The saving from a PRV is adjusted to a typical day, as {percent}% of the saving on the logged days.",
                    units.bareQuantity(100 * appraisal.typical(), Unit.COUNT)));
        }

        if (appraisal.lacksSellingPrice()) {
            remedy.caveat(
                    msg(
                            "Less water would be sold, but no selling price has been given, so the net present value (NPV) is overstated."));
        }
    }

    static Message failure(DesignBasis.Failure failure, DisplayUnits units) {
        return msg(
                "The pressure-reducing valve (PRV) appears to have failed open on {date}, when the pressure rose by {rise}.",
                failure.date(),
                units.quantity(failure.rise(), Unit.PRESSURE));
    }

    private Message risk(Replay replay, ShortfallsToday today) {
        int days = basis.dates().size();
        Message lowest = units.quantity(replay.effect().lowestCritical(), Unit.PRESSURE);
        // Such steps do not count as failures of the valve, but it would be untrue to say that the minimum is met.
        if (!today.isEmpty()) {
            return msg(
                    "The critical point is already below the minimum pressure at times."
                            + " {excluded, plural, =0 {The PRV adds no shortfall on any day.} one {The PRV adds no shortfall, except on # abnormal day.} other {The PRV adds no shortfall, except on # abnormal days.}}"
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
        Message minimum = units.quantity(split.site().limits().minimum(), Unit.PRESSURE);
        return Message.sentences(
                msg(
                        "The pressure-reducing valve (PRV) was simulated for every time step of {days, plural, one {# day} other {# days}}.",
                        basis.dates().size()),
                basis.coverage().inferredDays() > 0
                        ? msg(
                                "On {count} of those days, the pressures are inferred from the inflow.",
                                basis.coverage().inferredDays())
                        : Message.EMPTY,
                replay.excludedDays() > 0
                        ? msg(
                                "It reduces leakage by {percent}%. Except on the abnormal days, it keeps at least {minimum} at the critical point, or today's pressure where that is already lower.",
                                percent, minimum)
                        : msg(
                                "It reduces leakage by {percent}%. It keeps at least {minimum} at the critical point, or today's pressure where that is already lower.",
                                percent, minimum),
                msg(
                        "The chart shows the range of the critical point pressure at each time of day, today and after the change."));
    }

    /** Returns the title of a remedy. Its code is the released title, which older projects hold in their decisions. */
    static Message title(String type, InletDevice device) {
        if (type.equals(Control.Repaired.ID)) {
            return Controls.label(type);
        }
        if (type.equals(UNDESIGNED)) {
            return switch (device) {
                case PRV -> msg("New setting for the existing PRV").coded("Reset the valve");
                case PUMP -> msg("Pressure control of the pump").coded("Control the pump");
                default -> msg("Pressure-reducing valve (PRV)").coded("Fit a valve");
            };
        }
        String control = switch (type) {
            case "fixed" -> "fixed-outlet";
            case "time" -> "time-modulated";
            case "flow" -> "flow-modulated";
            default -> "remote-controlled";
        };
        Message label = device.label(type);
        return switch (device) {
            case PRV ->
                type.equals("fixed")
                        ? msg("{type} (reset)", label).coded("Reset the valve")
                        : msg("{type} (new controller)", label).coded("Make the valve " + control);
            case PUMP -> label.coded("Fit a " + control + " pump drive");
            default -> label.coded("Fit a " + control + " valve");
        };
    }
}

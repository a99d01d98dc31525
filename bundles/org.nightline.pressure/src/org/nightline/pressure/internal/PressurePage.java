package org.nightline.pressure.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Scripted;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.BurstsAvoided;
import org.nightline.pressure.design.Controls;
import org.nightline.pressure.design.DesignBasis;
import org.nightline.pressure.design.InletDevice;
import org.nightline.pressure.design.MeanDayCharts;
import org.nightline.pressure.design.Replay;
import org.nightline.pressure.design.RiskCharts;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.presentation.AbnormalDaysTradeOff;
import org.nightline.pressure.presentation.DutySheet;
import org.nightline.pressure.presentation.Estimates;
import org.nightline.pressure.presentation.SafetyChecks;
import org.nightline.pressure.presentation.ShortfallsToday;
import org.nightline.pressure.presentation.ValveFigures;
import org.nightline.pressure.presentation.ValveTables;
import org.nightline.pressure.presentation.ValveWarnings;
import org.nightline.pressure.presentation.ZoneWarnings;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.Optimiser;
import org.nightline.pressure.valve.OutletRequirements;
import org.nightline.pressure.valve.ValveDuty;

/** Puts together the result of a design: the control that is shown, and its figures, tables, charts and findings. */
final class PressurePage {
    private enum Criterion {
        ENTERED,
        RECOMMENDED,
        VALUE,
        PAYBACK,
        SAVING
    }

    private final ZoneDesign design;
    private final Snapshot input;
    private final DesignBasis basis;
    private final DisplayUnits units;
    private final Cancellation cancellation;
    private final Result.Builder result = Result.builder();

    PressurePage(ZoneDesign design, Cancellation cancellation) {
        this.design = design;
        this.cancellation = cancellation;
        input = design.input();
        basis = design.basis();
        units = input.units();
    }

    Result result() {
        basis.failure().ifPresent(this::addFailure);
        Optional<Integer> inlets = InletDevice.unmodelledInlets(input);
        inlets.ifPresent(count -> Estimates.addForSeveralInlets(result, design, count));
        var today = new ShortfallsToday(design);
        new ZoneWarnings(design).all().forEach(result::add);
        today.findings().forEach(result::risk);
        if (inlets.isEmpty()) {
            addDesign(today);
        } else {
            result.add(today.figure());
            today.table().ifPresent(result::add);
        }
        DesignBasis.Coverage coverage = basis.coverage();
        result.add(Figure.text("day", msg("Design day"), basis.name()))
                .add(Figure.of("loggedDays", msg("Days with logged pressures"), coverage.loggedDays(), Unit.COUNT))
                .add(
                        Figure.of(
                                        "inferredDays",
                                        msg("Days with inferred pressures"),
                                        coverage.inferredDays(),
                                        Unit.COUNT)
                                .note(
                                        msg(
                                                "On these days only the inflow was logged, and the pressures are calculated from it.")));
        if (coverage.inferredDays() > 0) {
            result.add(Figure.of(
                            "flowBeyondLogged",
                            msg("Peak inflow above logged flows"),
                            100 * coverage.flowBeyondLogged(),
                            Unit.PERCENT.decimals(0))
                    .note(msg("How far the greatest inflow exceeds the greatest one at which pressures were logged.")));
        }
        design.screening().addTo(result);
        return result.build();
    }

    private void addFailure(DesignBasis.Failure failure) {
        var alert = new Alert(
                failure.date(),
                msg("PRV failed open, pressure up by {rise}", units.quantity(failure.rise(), Unit.PRESSURE)),
                false);
        result.add(alert)
                .change(alert)
                .add(Finding.warning(ValveRemedies.failure(failure, units)
                                .followedBy(msg("Repair it, and log the pressures again before any other change."))
                                .followedByInstruction(msg(
                                        "If the rise was intended, exclude the earlier readings. If the zone has no PRV, say so in {setting}.",
                                        SiteSettings.DEVICE.quotedLabel())))
                        .about(SiteSettings.DEVICE));
    }

    private void addDesign(ShortfallsToday today) {
        List<ValveOption> all = input.find(ValveSettings.CONTROL).map(List::of).orElse(design.types()).stream()
                .map(design::option)
                .toList();
        Optional<ValveOption> recommended = design.recommended();
        String rule = Scripted.is(input) && !input.entered(ValveSettings.CHOOSE_BY)
                ? "payback"
                : input.get(ValveSettings.CHOOSE_BY);
        // On one design day, the recommended type has other settings, which may fail.
        Optional<ValveOption> followed = recommended
                .filter(best -> rule.equals("recommendation") && !input.entered(ValveSettings.CONTROL))
                .map(best -> design.option(best.control().id()))
                .filter(option -> !option.fails());
        ValveOption chosen = followed.orElseGet(() -> ValveOption.best(all, !rule.equals("payback")));
        Replay replay = chosen.replay();
        var figures = new ValveFigures(input, chosen, design.split());
        var tables = new ValveTables(chosen.effect());

        result.add(control(chosen, followed.isPresent() ? Criterion.RECOMMENDED : criterion(chosen, rule)));
        recommended.ifPresent(best -> result.add(recommendation(best, chosen)));
        result.add(figures.dailySaving());
        replay.figures(basis.coverage().inferredDays() == 0, units).forEach(result::add);
        result.add(today.figure());
        figures.addSavingAfterRepairs(result, cancellation);
        if (!input.entered(ValveSettings.CONTROL)) {
            result.add(ValveOption.table(all, design.device()));
        }
        result.add(tables.controller(
                        () -> design.optimiser()
                                .best(OutletRequirements::fixed, basis.excluded())
                                .outlet(),
                        units))
                .add(replay.failedTable());
        today.table().ifPresent(result::add);
        replay.closestTable().ifPresent(result::add);
        result.add(replay.excludedTable());
        replay.breach(basis.isWholeRecord(), units).ifPresent(result::add);
        replay.exclusionWarning(units).ifPresent(result::add);
        new SafetyChecks(design, replay).addTo(result);
        chosen.appraisal().addTo(result);
        BurstsAvoided.figures(input, chosen.effect()).forEach(result::add);
        figures.settings().forEach(result::add);
        if (design.channels().showsValveDuty()) {
            ValveDuty.of(
                            Stream.concat(replay.effect().changes().stream(), replay.fires().stream())
                                    .toList(),
                            input.get(ValveSettings.ATMOSPHERE))
                    .ifPresent(duty -> new DutySheet(input, duty).addTo(result));
        }
        result.add(chosen.range().table()).add(tables.hours()).add(tables.present());
        figures.water().forEach(result::add);
        new ValveWarnings(design, chosen).all().forEach(result::add);
        offerOptions();
        addCharts(chosen);
    }

    private Criterion criterion(ValveOption chosen, String rule) {
        if (input.entered(ValveSettings.CONTROL) || design.types().size() == 1) {
            return Criterion.ENTERED;
        }
        if (!rule.equals("payback")) {
            return chosen.appraisal().presentValue().isPresent() ? Criterion.VALUE : Criterion.SAVING;
        }
        return chosen.appraisal().payback().isPresent() ? Criterion.PAYBACK : Criterion.SAVING;
    }

    private Figure control(ValveOption chosen, Criterion criterion) {
        boolean lacksElevations = design.channels().missingElevation(input).isPresent();
        Message caveat;
        if (chosen.fails()) {
            caveat = criterion == Criterion.ENTERED
                    ? msg("minimum pressure not met")
                    : msg("no type meets the minimum pressure");
        } else if (lacksElevations) {
            caveat = msg("elevations are missing");
        } else if (chosen.appraisal().unpricedController().isPresent()) {
            caveat = msg("controller cost is missing");
        } else {
            caveat = switch (criterion) {
                case ENTERED -> Message.EMPTY;
                case RECOMMENDED -> standing(chosen);
                case VALUE -> msg("largest NPV");
                case PAYBACK -> msg("quickest payback");
                case SAVING -> msg("largest saving");
            };
        }
        return Figure.text(
                        "control",
                        msg("PRV type"),
                        design.device().label(chosen.control().id()))
                .headline()
                .alarmingIf(chosen.fails() || lacksElevations || chosen.control() instanceof Control.Repaired)
                .caveat(withNewSetting(caveat, chosen))
                .note(
                        switch (criterion) {
                            case ENTERED -> Message.EMPTY;
                            case RECOMMENDED -> msg("This is the recommended type.");
                            default ->
                                msg(
                                        "{criterion, select, value {Four PRV types were compared. Those that meet the minimum pressure rank first, and then the largest net present value (NPV) decides.}"
                                                + " payback {Four PRV types were compared. Those that meet the minimum pressure rank first, and then the quickest payback decides.}"
                                                + " other {Four PRV types were compared. Those that meet the minimum pressure rank first, and then the largest saving decides.}}",
                                        criterion);
                        });
    }

    /** Where the zone's own PRV only needs a new setting, that setting is the answer. */
    private Message withNewSetting(Message caveat, ValveOption chosen) {
        if (design.device() != InletDevice.PRV || !(chosen.control() instanceof Control.Fixed fixed)) {
            return caveat;
        }
        Message setting =
                msg("outlet set to {pressure}", units.quantity(fixed.outlet(), ValveFigures.settingUnit(units)));
        return caveat.isEmpty() ? setting : Message.joined(" · ", List.of(setting, caveat));
    }

    /** Says in a few words how firm a recommendation is. */
    private Message standing(ValveOption recommended) {
        if (recommended.effect().saving() < 0) {
            return msg("recommended, to meet the minimum pressure");
        }
        return recommended
                .appraisal()
                .presentValue()
                .map(value -> value > 0 ? msg("recommended") : msg("best type, but its NPV is negative"))
                .orElse(msg("recommended, without prices"));
    }

    /** Makes a headline of the recommended type only where the page shows another. */
    private Figure recommendation(ValveOption best, ValveOption shown) {
        Figure figure = Figure.text(
                        "recommendedControl",
                        msg("Recommended PRV type"),
                        design.device().label(best.control().id()))
                .caveat(standing(best))
                .note(
                        msg(
                                "The type with the largest net present value (NPV) over all days. If several types are within 2% of that NPV, the one that keeps the most pressure at the critical point is recommended. Without prices, the water saved decides."));
        return best.control().id().equals(shown.control().id()) ? figure : figure.headline();
    }

    private void addCharts(ValveOption chosen) {
        result.add(RiskCharts.critical(chosen.replay()));
        if (chosen.control() instanceof Control.Curve curve) {
            result.add(RiskCharts.curve(
                    curve, (basis.isWholeRecord() ? design.optimiser() : new Optimiser(basis.logged(), 0)).needs()));
        }
        int days = basis.dates().size();
        Controls.design(chosen.control().id(), input)
                .filter(rule -> basis.isWholeRecord()
                        && days > 1
                        && !Controls.isEntered(chosen.control().id(), input))
                .map(rule -> AbnormalDaysTradeOff.of(
                        days,
                        basis.excluded(),
                        excluded -> new ControlEffect(design.optimiser().best(rule, excluded), basis.design()),
                        cancellation))
                .ifPresent(tradeOff -> result.add(tradeOff.table()).add(tradeOff.chart()));
        var means = new MeanDayCharts(chosen.effect());
        result.add(means.pressures()).add(means.flows()).add(means.losses());
    }

    /**
     * Offers an option for each type of control. Each is told to optimise, or it would inherit the zone's entered
     * settings.
     */
    private void offerOptions() {
        boolean entered = Stream.of(
                        ValveSettings.OUTLET,
                        ValveSettings.HIGH,
                        ValveSettings.LOW,
                        ValveSettings.PERIODS,
                        ValveSettings.CURVE)
                .anyMatch(input::entered);
        for (String id : Controls.TYPES) {
            Proposal option = Proposal.of(design.device().label(id)).set(ValveSettings.CONTROL, id);
            result.offer(entered ? option.set(ValveSettings.OPTIMISE, "always") : option);
        }
    }
}

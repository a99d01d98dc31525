package org.nightline.pressure.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Result;
import org.nightline.core.savings.CampaignSaving;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.BurstsAvoided;
import org.nightline.pressure.design.Controls;
import org.nightline.pressure.design.DayScreening;
import org.nightline.pressure.design.DesignBasis;
import org.nightline.pressure.design.InflowSplit;
import org.nightline.pressure.design.MeanDayCharts;
import org.nightline.pressure.design.RiskCharts;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.presentation.AbnormalDaysTradeOff;
import org.nightline.pressure.presentation.DutySheet;
import org.nightline.pressure.presentation.ValveFigures;
import org.nightline.pressure.presentation.ValveTables;
import org.nightline.pressure.presentation.ValveWarnings;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.Optimiser;
import org.nightline.pressure.valve.OutletRequirements;
import org.nightline.pressure.valve.ValveDuty;

/**
 * Designs a pressure-reducing valve (PRV) for a zone, and finds its saving and payback. Source: WRC report TT 152/01.
 */
public final class PressureAnalysis implements Analysis, RemedySource {
    private static final FigureKey<Double> DAILY_SAVING = FigureKey.amount("dailySaving", Unit.DAILY_VOLUME);

    private enum Criterion {
        VALUE,
        PAYBACK,
        SAVING
    }

    @Override
    public String id() {
        return "pressure";
    }

    @Override
    public String title() {
        return tr("Pressure");
    }

    @Override
    public String summary() {
        return tr(
                "Finds which pressure-reducing valve (PRV) to install, how to set it, what it saves and when it pays back.");
    }

    @Override
    public List<Section> sections() {
        return ValveSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.values());
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return Set.of("control", "dailySaving", "paybackMonths").contains(figure.id());
    }

    @Override
    public Proposal presentState() {
        return Proposal.of(msg("Present state")).set(ValveSettings.CONTROL, "none");
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Result.Builder result = Result.builder();
        InflowSplit split = InflowSplit.of(input);
        var screening = new DayScreening(input, split.site(), cancellation);
        DesignBasis basis = DesignBasis.of(input, screening, split, result::add);
        var optimiser = new Optimiser(basis.design(), input.get(ValveSettings.PEAK_MARGIN) / 100);
        List<ValveOption> all = new ArrayList<>();
        for (String id : input.find(ValveSettings.CONTROL).map(List::of).orElse(Controls.TYPES)) {
            cancellation.check();
            all.add(ValveOption.of(id, input, basis, optimiser));
        }
        boolean byValue = input.get(ValveSettings.CHOOSE_BY).equals("value");
        ValveOption chosen = ValveOption.best(all, byValue);
        DisplayUnits units = input.units();
        var figures = new ValveFigures(input, chosen, split);
        var tables = new ValveTables(chosen.effect());

        var warnings = new ValveWarnings(input, chosen.effect());

        // What is wrong with the inputs comes before what follows from it.
        warnings.ofZone(split).forEach(result::add);
        result.add(control(input, chosen, all.size() > 1)).add(figures.dailySaving());
        chosen.replay().figures(units).forEach(result::add);
        figures.addSavingAfterRepairs(result, cancellation);
        if (all.size() > 1) {
            result.add(ValveOption.table(all));
        }
        result.add(tables.controller(
                        () -> optimiser
                                .best(OutletRequirements::fixed, basis.excluded())
                                .outlet(),
                        units))
                .add(chosen.replay().failedTable());
        chosen.replay().closestTable().ifPresent(result::add);
        result.add(chosen.replay().excludedTable());
        chosen.replay().breach(basis.isWholeRecord(), units).ifPresent(result::add);
        chosen.replay().exclusionWarning(units).ifPresent(result::add);
        chosen.appraisal().addTo(result);
        BurstsAvoided.figures(input, chosen.effect()).forEach(result::add);
        figures.settings().forEach(result::add);
        ValveDuty.of(chosen.replay().effect(), input.get(ValveSettings.ATMOSPHERE))
                .ifPresent(duty -> new DutySheet(input, duty).addTo(result));
        result.add(chosen.range().table()).add(tables.hours()).add(tables.present());
        figures.water().forEach(result::add);
        result.add(Figure.text("day", msg("Design day"), basis.name()));
        warnings.ofValve().forEach(result::add);
        screening.addTo(result);
        offerOptions(input, result);
        addCharts(result, input, chosen, basis, optimiser, cancellation);
        return result.build();
    }

    @Override
    public Map<String, Message> titles() {
        return Controls.TYPES.stream().collect(Collectors.toMap(kind -> kind, ValveRemedies::title));
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        return ValveRemedies.of(zone, cancellation);
    }

    private static void addCharts(
            Result.Builder result,
            Snapshot input,
            ValveOption chosen,
            DesignBasis basis,
            Optimiser optimiser,
            Cancellation cancellation) {
        result.add(RiskCharts.critical(chosen.replay()));
        if (chosen.control() instanceof Control.Curve curve) {
            result.add(RiskCharts.curve(
                    curve, (basis.isWholeRecord() ? optimiser : new Optimiser(basis.logged(), 0)).needs()));
        }
        int days = basis.dates().size();
        Controls.design(chosen.control().id(), input)
                .filter(design -> basis.isWholeRecord()
                        && days > 1
                        && !Controls.isEntered(chosen.control().id(), input))
                .map(design -> AbnormalDaysTradeOff.of(
                        days,
                        basis.excluded(),
                        excluded -> new ControlEffect(optimiser.best(design, excluded), basis.design()),
                        cancellation))
                .ifPresent(tradeOff -> result.add(tradeOff.table()).add(tradeOff.chart()));
        var means = new MeanDayCharts(chosen.effect());
        result.add(means.pressures()).add(means.flows()).add(means.losses());
    }

    private static Figure control(Snapshot input, ValveOption chosen, boolean ofAll) {
        Criterion criterion = input.get(ValveSettings.CHOOSE_BY).equals("value")
                        && chosen.appraisal().presentValue().isPresent()
                ? Criterion.VALUE
                : chosen.appraisal().payback().isPresent() ? Criterion.PAYBACK : Criterion.SAVING;
        boolean lacksElevations = !ValveSettings.LEVELS.stream().allMatch(input::entered);
        Message caveat;
        if (chosen.fails()) {
            caveat = ofAll ? msg("no type meets the minimum pressure") : msg("minimum pressure not met");
        } else if (lacksElevations) {
            caveat = msg("elevations are missing");
        } else if (chosen.appraisal().unpricedController().isPresent()) {
            caveat = msg("controller cost is missing");
        } else {
            caveat = ofAll
                    ? msg(
                            "{criterion, select, value {largest NPV} payback {quickest payback} other {largest saving}}",
                            criterion)
                    : Message.EMPTY;
        }
        return Figure.text(
                        "control",
                        msg("PRV type"),
                        Controls.label(chosen.control().id()))
                .headline()
                .alarmingIf(chosen.fails() || lacksElevations)
                .caveat(caveat)
                .note(
                        ofAll
                                ? msg(
                                        "{criterion, select, value {Four PRV types were compared. Those that meet the minimum pressure rank first, and then the largest net present value (NPV) decides.}"
                                                + " payback {Four PRV types were compared. Those that meet the minimum pressure rank first, and then the quickest payback decides.}"
                                                + " other {Four PRV types were compared. Those that meet the minimum pressure rank first, and then the largest saving decides.}}",
                                        criterion)
                                : Message.EMPTY);
    }

    /**
     * Offers an option for each type of control. Each is told to optimise, or it would inherit the zone's entered
     * settings.
     */
    private static void offerOptions(Snapshot input, Result.Builder result) {
        boolean entered = Stream.of(
                        ValveSettings.OUTLET,
                        ValveSettings.HIGH,
                        ValveSettings.LOW,
                        ValveSettings.PERIODS,
                        ValveSettings.CURVE)
                .anyMatch(input::entered);
        for (String id : Controls.TYPES) {
            Proposal option = Proposal.of(Controls.label(id)).set(ValveSettings.CONTROL, id);
            result.offer(entered ? option.set(ValveSettings.OPTIMISE, "always") : option);
        }
    }

    @Override
    public List<Figure> measure(Snapshot before, Snapshot after) {
        List<Figure> figures = new ArrayList<>(CampaignSaving.figures(before, after));
        before.figure(DAILY_SAVING.in(id()), Cancellation.NEVER)
                .ifPresent(saving -> figures.add(Figure.of(
                                "predictedSaving",
                                msg("Saving predicted from the first campaign"),
                                saving,
                                Unit.DAILY_VOLUME)
                        .headline()));
        return figures;
    }
}

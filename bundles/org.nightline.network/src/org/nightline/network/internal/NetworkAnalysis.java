package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.series.LocalClock;
import org.nightline.core.services.ModelExporter;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.run.RunWarnings;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;

/** Runs a zone's network model with its FAVAD leaks. */
public final class NetworkAnalysis implements Analysis, ModelExporter {
    @Override
    public String id() {
        return "network";
    }

    @Override
    public String title() {
        return tr("Network");
    }

    @Override
    public String summary() {
        return tr(
                "Simulates pressures, flows and leakage in an EPANET model, with fixed and variable area discharges (FAVAD), and finds the critical point and the average zone point (AZP).");
    }

    @Override
    public List<Section> sections() {
        return NetworkSettings.SECTIONS;
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public Optional<Document.Type> documentType() {
        return Optional.of(LoadedModel.TYPE);
    }

    @Override
    public void check(Document file) {
        InpReader.read(file);
    }

    @Override
    public Document.Type exportedType() {
        return LoadedModel.TYPE;
    }

    @Override
    public Document export(Snapshot input, Cancellation cancellation) {
        return InpExport.write(input, cancellation);
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Result.Builder result = Result.builder();
        Scheme scheme = Scheme.of(input, result, cancellation);
        LoadedModel model = scheme.after().model();
        Network network = model.network();
        Changes changes = scheme.after().changes();
        var tables = new NodeAndLinkTables(network);
        var day = new DaySums(model);
        Leaks leaks = Leaks.of(network, changes);
        var warnings = new RunWarnings(network, leaks, input.units());
        new Simulation(network, model.sparsity(), changes, leaks, network.options().accuracy)
                .run(
                        network.options().duration,
                        (state, converged) -> {
                            tables.observe(state, converged);
                            day.observe(state, converged);
                            warnings.observe(state, converged);
                        },
                        cancellation);
        // A figure may be quoted without its findings, so each carries the doubt itself.
        figures(input, network, day).stream()
                .map(figure -> warnings.doubts().isEmpty() ? figure : markedUnreliable(figure))
                .forEach(result::add);
        warnings.doubts().forEach(finding -> result.doubt(LoadedModel.MODEL_CHECK, finding));
        oversizedLeaks(network, changes, day).ifPresent(result::add);
        warnings.findings().forEach(result::add);
        InpExport.emitters(input, model, changes, cancellation)
                .filter(fit -> changes.hasLeaks())
                .ifPresent(fit -> {
                    fit.figures().forEach(result::add);
                    result.add(fit.finding(input.units()).about(NetworkSettings.EXPORT));
                });
        tables.addTo(result);
        MapTables.addTo(result, network);
        network.notes().forEach(result::add);
        if (!day.isWholeDay()) {
            result.add(
                    Finding.info(
                            msg(
                                    "The model runs for less than a day, so the daily figures are scaled up from the period that it covers.")));
        }
        if (!changes.hasLeaks()) {
            result.add(Finding.info(
                            msg("The model has no leaks.")
                                    .followedBy(
                                            msg(
                                                    "To simulate leakage, add a [LEAKAGE] section to the model, or scale the leaks to the night flow.")))
                    .about(NetworkSettings.LEAKS));
        }
        if (input.get(NetworkSettings.LEAKS).equals("model")
                && (input.entered(NetworkSettings.NIGHT_LEAKAGE)
                        || input.series(Role.INFLOW).isPresent())) {
            result.add(Proposal.of(msg("Scale the leaks to the night flow")).set(NetworkSettings.LEAKS, "nightflow"));
        }
        return result.add(flowChart(day.moments())).build();
    }

    private static Chart flowChart(List<DaySums.Moment> moments) {
        Doubles x = Doubles.of(moments, moment -> (double) moment.time() / LocalClock.HOUR);
        Trace.Style style = moments.size() > 1 ? Trace.Style.LINE : Trace.Style.POINTS;
        return Chart.of(
                        "flows",
                        msg("Flows"),
                        new Axis(msg("Time from the start"), Unit.NONE, Axis.Scale.HOURS, List.of()),
                        Axis.fromZero(msg("Flow"), Unit.FLOW))
                .right(Axis.fromZero(msg("Pressure"), Unit.PRESSURE))
                .add(Trace.of(msg("Leakage"), style, Ink.LEAKAGE, x, Doubles.of(moments, DaySums.Moment::leakage)))
                .add(Trace.of(
                        msg("Demand"),
                        style,
                        Ink.USE,
                        x,
                        Doubles.of(moments, moment -> moment.demand() + moment.emitted())))
                .add(Trace.of(msg("Inflow"), style, Ink.FLOW, x, Doubles.of(moments, DaySums.Moment::supplied)))
                .add(Trace.of(msg("Average pressure"), style, Ink.AZP, x, Doubles.of(moments, DaySums.Moment::pressure))
                        .onRight())
                .build();
    }

    private static Figure markedUnreliable(Figure figure) {
        return figure.alarmingIf(true)
                .caveat(msg("The solution failed a check"))
                .note(Message.sentences(
                        msg("This figure cannot be trusted, because the hydraulic solution failed a check."),
                        figure.noteMessage()));
    }

    /** Warns of leaks that are larger than their pipe's bore, which usually means a wrong unit. */
    private static Optional<Finding> oversizedLeaks(Network network, Changes changes, DaySums day) {
        List<String> pipes = new ArrayList<>();
        for (int k = 0; k < network.links().size(); k++) {
            Link pipe = network.links().get(k);
            int end = Math.min(pipe.from, pipe.to);
            if (changes.leakArea()[k] + changes.leakExpansion()[k] > 0 && end < network.junctions()) {
                double area = changes.leakArea()[k] + changes.leakExpansion()[k] * Math.max(0, day.meanPressureAt(end));
                if (area > Math.PI / 4 * Math.pow(1000 * Network.FOOT * pipe.diameter, 2)) {
                    pipes.add(pipe.id);
                }
            }
        }
        return pipes.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Finding.warning(
                                msg(
                                                "The leak area is larger than the pipe's cross-section in these pipes: {pipes}.",
                                                LoadedModel.shortList(pipes))
                                        .followedBy(
                                                msg(
                                                        "Check the target night leakage and the [LEAKAGE] section, whose areas are in mm² per 100 units of pipe length."))));
    }

    private static List<Figure> figures(Snapshot input, Network network, DaySums day) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("dailyLeakage", msg("Modelled daily leakage"), day.dailyLeakage(), Unit.DAILY_VOLUME)
                .headline()
                .lowerIsBetter()
                .additive()
                .note(msg("The leakage in the first 24 hours of the simulation.")));
        if (network.junctions() > 0) {
            figures.addAll(pressures(network, day));
        }
        figures.add(
                Figure.of(
                                "dailyInflow",
                                msg("Daily inflow"),
                                24 * day.mean(DaySums.Moment::supplied),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive()
                        .note(
                                msg(
                                        "The water supplied by reservoirs and negative demands. It equals demand plus leakage plus the change in storage.")));
        figures.add(Figure.of(
                        "dailyDemand",
                        msg("Daily demand"),
                        24 * day.mean(moment -> moment.demand() + moment.emitted()),
                        Unit.DAILY_VOLUME)
                .additive()
                .note(msg("The demand includes the flow from emitters.")));
        figures.add(Figure.of(
                        "dailyStorageChange",
                        msg("Change in storage"),
                        24 * day.mean(DaySums.Moment::stored),
                        Unit.DAILY_VOLUME)
                .note(msg("The change in storage includes any overflow from tanks.")));
        DaySums.Moment night = day.night();
        figures.add(
                Figure.of("nightLeakage", msg("Night leakage"), night.leakage(), Unit.FLOW)
                        .lowerIsBetter()
                        .note(
                                day.isWholeDay()
                                        ? msg("The leakage at the hour of lowest demand.")
                                        : msg(
                                                "The leakage at the lowest demand in this short simulation. Leaks are scaled at the lowest demand of a whole day.")));
        if (day.isWholeDay() && night.pressure() > 0) {
            var law = new LeakageLaw(input.get(Common.N1), false);
            figures.add(
                    Figure.of(
                                    "hourDayFactor",
                                    msg("Modelled hour-day factor"),
                                    night.leakage() > 0
                                            ? day.dailyLeakage() / night.leakage()
                                            : 24 * day.mean(moment -> law.factor(moment.pressure() / night.pressure())),
                                    Unit.HOURS)
                            .note(
                                    night.leakage() > 0
                                            ? msg("The daily leakage divided by the night leakage.")
                                            : msg(
                                                    "The factor is calculated from the average pressure and N1, because the model has no leaks.")));
        }
        return figures;
    }

    private static List<Figure> pressures(Network network, DaySums day) {
        int critical = day.critical();
        return List.of(
                Figure.text(
                                "criticalNode",
                                msg("Critical point"),
                                verbatim(network.nodes().get(critical).id))
                        .headline()
                        .note(msg("The junction with customers that has the lowest pressure at peak demand.")),
                Figure.of(
                                "criticalPressure",
                                msg("Critical point pressure at peak demand"),
                                day.peakPressureAt(critical),
                                Unit.PRESSURE)
                        .headline(),
                Figure.text(
                                "azpNode",
                                msg("Average zone point (AZP)"),
                                verbatim(network.nodes().get(day.averageZonePoint()).id))
                        .headline()
                        .note(msg("The junction whose pressure stays closest to the zone's average pressure.")),
                Figure.of(
                                "averagePressure",
                                msg("Modelled average pressure"),
                                day.mean(DaySums.Moment::pressure),
                                Unit.PRESSURE)
                        .note(msg("The average of the junctions' pressures, weighted by length of pipe.")));
    }
}

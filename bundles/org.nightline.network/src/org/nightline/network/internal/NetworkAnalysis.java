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
import org.nightline.network.inp.Changes;
import org.nightline.network.inp.InpReader;
import org.nightline.network.inp.Link;
import org.nightline.network.inp.Network;
import org.nightline.network.solver.Leaks;
import org.nightline.network.solver.Simulation;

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
        return tr("Pressures, flows and FAVAD leakage in an EPANET model, with its critical point and AZP.");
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
        LoadedModel model = LoadedModel.of(input);
        Network network = model.network();
        Result.Builder result = Result.builder();
        Changes changes = ModelChanges.of(input, model, result, cancellation);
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
            result.add(Finding.info(msg(
                    "The model runs for less than a day, so its daily figures are scaled up from what it covers.")));
        }
        if (!changes.hasLeaks()) {
            result.add(Finding.info(msg(
                            "The model has no leaks. Give it a [LEAKAGE] section, or scale leaks to the night flow."))
                    .about(NetworkSettings.LEAKS));
        }
        if (input.get(NetworkSettings.LEAKS).equals("model")
                && (input.entered(NetworkSettings.NIGHT_LEAKAGE)
                        || input.series(Role.INFLOW).isPresent())) {
            result.add(Proposal.of(msg("Scale the leaks to the night flow")).set(NetworkSettings.LEAKS, "nightflow"));
        }
        List<DaySums.Moment> moments = day.moments;
        Doubles x = Doubles.of(moments, moment -> (double) moment.time() / LocalClock.HOUR);
        Trace.Style style = moments.size() > 1 ? Trace.Style.LINE : Trace.Style.POINTS;
        return result.add(Chart.of(
                                "flows",
                                msg("Flows"),
                                new Axis(msg("Time from the start"), Unit.NONE, Axis.Scale.HOURS, List.of()),
                                Axis.fromZero(msg("Flow"), Unit.FLOW))
                        .right(Axis.fromZero(msg("Pressure"), Unit.PRESSURE))
                        .add(Trace.of(
                                msg("Leakage"), style, Ink.LEAKAGE, x, Doubles.of(moments, DaySums.Moment::leakage)))
                        .add(Trace.of(
                                msg("Demand"),
                                style,
                                Ink.USE,
                                x,
                                Doubles.of(moments, moment -> moment.demand() + moment.emitted())))
                        .add(Trace.of(msg("Inflow"), style, Ink.FLOW, x, Doubles.of(moments, DaySums.Moment::supplied)))
                        .add(Trace.of(
                                        msg("Mean pressure"),
                                        style,
                                        Ink.AZP,
                                        x,
                                        Doubles.of(moments, DaySums.Moment::pressure))
                                .onRight())
                        .build())
                .build();
    }

    private static Figure markedUnreliable(Figure figure) {
        return figure.alarmingIf(true)
                .caveat(msg("The solution failed its check"))
                .note(Message.sentences(
                        msg("Not to be trusted: the solution failed its check."), figure.noteMessage()));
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
                : Optional.of(Finding.warning(msg(
                        "The leaks of these pipes are larger than their bore: {pipes}. [LEAKAGE] gives an area in mm² for each 100 units of length. Check it, and the leakage to fit.",
                        LoadedModel.shortList(pipes))));
    }

    private static List<Figure> figures(Snapshot input, Network network, DaySums day) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("dailyLeakage", msg("Leakage"), day.dailyLeakage(), Unit.DAILY_VOLUME)
                .headline()
                .lowerIsBetter()
                .additive()
                .note(msg("Over the first 24 hours.")));
        if (network.junctions() > 0) {
            figures.addAll(pressures(network, day));
        }
        figures.add(Figure.of("dailyInflow", msg("Inflow"), 24 * day.mean(DaySums.Moment::supplied), Unit.DAILY_VOLUME)
                .lowerIsBetter()
                .additive()
                .note(msg("From reservoirs and negative demands: demand + leakage + change in storage.")));
        figures.add(Figure.of(
                        "dailyDemand",
                        msg("Demand"),
                        24 * day.mean(moment -> moment.demand() + moment.emitted()),
                        Unit.DAILY_VOLUME)
                .additive()
                .note(msg("With what emitters give.")));
        figures.add(Figure.of(
                        "dailyStorageChange",
                        msg("Change in storage"),
                        24 * day.mean(DaySums.Moment::stored),
                        Unit.DAILY_VOLUME)
                .note(msg("With any overflow.")));
        DaySums.Moment night = day.night();
        figures.add(
                Figure.of("nightLeakage", msg("Night leakage"), night.leakage(), Unit.FLOW)
                        .lowerIsBetter()
                        .note(
                                day.isWholeDay()
                                        ? msg("At the hour of least demand.")
                                        : msg(
                                                "At the least demand of this short run. Leaks are fitted to that of a whole day.")));
        if (day.isWholeDay() && night.pressure() > 0) {
            var law = new LeakageLaw(input.get(Common.N1), false);
            figures.add(Figure.of(
                            "hourDayFactor",
                            msg("Hour-day factor"),
                            night.leakage() > 0
                                    ? day.dailyLeakage() / night.leakage()
                                    : 24 * day.mean(moment -> law.factor(moment.pressure() / night.pressure())),
                            Unit.HOURS)
                    .note(
                            night.leakage() > 0
                                    ? msg("Daily over night leakage.")
                                    : msg("From the mean pressure and N1, since there are no leaks.")));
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
                        .note(msg("The junction with customers whose pressure is lowest at peak demand.")),
                Figure.of(
                                "criticalPressure",
                                msg("Its pressure at the peak"),
                                day.peakPressureAt(critical),
                                Unit.PRESSURE)
                        .headline(),
                Figure.text("azpNode", msg("AZP"), verbatim(network.nodes().get(day.averageZonePoint()).id))
                        .headline()
                        .note(msg("The junction whose pressure stays nearest the mean.")),
                Figure.of("averagePressure", msg("Mean pressure"), day.mean(DaySums.Moment::pressure), Unit.PRESSURE)
                        .note(msg("Weighted by length of pipe.")));
    }
}

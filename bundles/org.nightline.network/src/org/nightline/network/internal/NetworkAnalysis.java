package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.services.ModelExporter;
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
        Network network = scheme.after().network();
        var tables = new NodeAndLinkTables(network);
        var valves = new AddedValves(scheme);
        var flows = new NetFlows(network);
        int hydrants = scheme.before().network().junctions();
        Performance after =
                Performance.of(input, scheme.after(), hydrants, List.of(tables, valves, flows), cancellation);
        Optional<Performance> before = before(input, scheme, result, cancellation);
        var assessment = new Assessment(input, scheme, after, before);
        assessment.addFigures(result);
        after.warnings().doubts().forEach(finding -> result.doubt(LoadedModel.MODEL_CHECK, finding));
        assessment.findings().forEach(result::add);
        assessment.tables().forEach(result::add);
        valves.addTo(result);
        tables.addTo(result);
        new ModelMaps(assessment, input.units()).addTo(result, flows.sums());
        addRemarks(input, scheme.after(), after.day(), result, cancellation);
        return result.add(flowChart(after.day().moments())).build();
    }

    /** Runs the model without the changes, if there are any. The changes may be what makes it solvable. */
    private static Optional<Performance> before(
            Snapshot input, Scheme scheme, Result.Builder result, Cancellation cancellation) {
        if (!scheme.changesAnything()) {
            return Optional.empty();
        }
        Message unsolved =
                msg("The model cannot be solved reliably without the changes, so their saving is not known.");
        try {
            Performance before = Performance.of(
                    input, scheme.before(), scheme.before().network().junctions(), List.of(), cancellation::requested);
            if (before.warnings().doubts().isEmpty()) {
                return Optional.of(before);
            }
            result.add(Finding.warning(unsolved));
        } catch (Refusal refusal) {
            result.add(Finding.warning(unsolved.followedBy(refusal.wording())));
        }
        return Optional.empty();
    }

    private static void addRemarks(
            Snapshot input, Scheme.Run run, DaySums day, Result.Builder result, Cancellation cancellation) {
        LoadedModel model = run.model();
        Network network = run.network();
        Changes changes = run.changes();
        oversizedLeaks(network, changes, day).ifPresent(result::add);

        InpExport.emitters(input, model, changes, cancellation)
                .filter(fit -> changes.hasLeaks())
                .ifPresent(fit -> {
                    fit.figures().forEach(result::add);
                    result.add(fit.finding(input.units()).about(NetworkSettings.EXPORT));
                });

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
                                    .followedByInstruction(
                                            msg(
                                                    "To simulate leakage, add a [LEAKAGE] section to the model, or scale the leaks to the night flow.")))
                    .about(NetworkSettings.LEAKS));
        }
        if (input.get(NetworkSettings.LEAKS).equals("model")
                && (input.entered(NetworkSettings.NIGHT_LEAKAGE)
                        || input.series(Role.INFLOW).isPresent())) {
            result.add(Proposal.of(msg("Scale the leaks to the night flow")).set(NetworkSettings.LEAKS, "nightflow"));
        }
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
}

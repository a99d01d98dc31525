package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.services.ModelExporter;
import org.nightline.core.settings.Section;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.locate.loggers.LoggerPlacement;
import org.nightline.locate.loggers.Loggers;
import org.nightline.locate.loggers.Mains;
import org.nightline.locate.loggers.MapExport;

/** Compares a zone's model with its pressure loggers, and ranks the pipes on which a new leak may be. */
public final class LocateAnalysis implements Analysis, ModelExporter {
    private static final int PROPOSED_AT_FIRST = 8;

    private record Found(
            Network network, Loggers loggers, Optional<BurstSearch> search, List<LoggerPlacement.Proposed> proposed) {}

    @Override
    public String id() {
        return "locate";
    }

    @Override
    public String title() {
        return tr("Leak location");
    }

    @Override
    public String summary() {
        return tr(
                "Locates a new leak from an EPANET model and pressure loggers, or proposes where to install the loggers.");
    }

    @Override
    public List<Section> sections() {
        return LocateSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.INFLOW);
    }

    @Override
    public int order() {
        return 75;
    }

    @Override
    public Optional<Document.Type> documentType() {
        return Optional.of(LoadedModel.TYPE);
    }

    @Override
    public Optional<Document.Type> exportType() {
        return Optional.of(exportedType());
    }

    @Override
    public Document.Type exportedType() {
        return MapExport.TYPE;
    }

    @Override
    public Optional<String> answerToAlert() {
        return Optional.of(tr("Locate the leak"));
    }

    @Override
    public boolean concerns(Snapshot input) {
        return Loggers.areLinked(input);
    }

    @Override
    public Document export(Snapshot input, Cancellation cancellation) {
        Found found = find(input, Result.builder(), cancellation);
        var file = new MapExport(input, found.network);
        found.search.flatMap(BurstSearch::ranking).ifPresent(ranking -> {
            List<Ranking.Suspect> listed = ranking.listed();
            int area = ranking.area().size();
            for (int i = 0; i < listed.size(); i++) {
                Ranking.Suspect suspect = listed.get(i);
                Map<String, Object> properties = file.addSuspect(suspect.pipe(), i + 1);
                properties.put("fitPercent", MapExport.rounded(suspect.fit(), 2));
                properties.put("walkedKm", MapExport.rounded(suspect.cumulativeKm(), 3));
                properties.put("chancePercent", MapExport.rounded(100 * suspect.chance(), 1));
                properties.put("fitsAsWell", i < area);
            }
        });
        found.loggers.linked().forEach(logger -> file.addJunction("logger", logger.junction(), logger.channel()));
        found.proposed.forEach(logger -> file.addJunction("proposed logger", logger.junction(), ""));
        return file.document();
    }

    private static Found find(Snapshot input, Result.Builder result, Cancellation cancellation) {
        LoadedModel model = LoadedModel.of(input);
        Network network = model.network();
        if (network.junctions() == 0 || Mains.pipes(network).isEmpty()) {
            throw new Refusal(msg("A leak cannot be located, because the model has no junctions or no pipes."));
        }
        Loggers loggers = Loggers.of(input, network);
        loggers.findings().forEach(result::add);
        var day = new ModelDay();
        var sums = new DaySums(model);
        model.runDay(cancellation, day, sums);
        Optional<BurstSearch> search = loggers.linked().isEmpty()
                ? Optional.empty()
                : BurstSearch.of(input, model, day, sums, loggers, result, cancellation);
        search.filter(BurstSearch::isUnplaced)
                .flatMap(BurstSearch::location)
                .map(found -> found.ranking().areaPipes())
                .ifPresent(area -> result.doubt(
                        Loggers.TOO_FEW,
                        Finding.warning(msg(
                                        "The loggers cannot place the leak: it fits {area} of the {mains} of mains about equally well, so no pipe is named as the most likely.",
                                        input.units().quantity(Mains.km(network, area), Unit.LENGTH),
                                        input.units().quantity(Mains.km(network), Unit.LENGTH))
                                .followedBy(LoggerPlacement.advice(
                                        model, day, sums, area, loggers.linked(), cancellation)))));
        int count = input.find(LocateSettings.PROPOSED)
                .map(Double::intValue)
                .orElse(loggers.linked().isEmpty() ? PROPOSED_AT_FIRST : 0);
        return new Found(
                network,
                loggers,
                search,
                count == 0
                        ? List.of()
                        : new LoggerPlacement(model, day, sums, Mains.pipes(network), cancellation)
                                .propose(count, loggers.linked(), cancellation));
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Result.Builder result = Result.builder();
        Found found = find(input, result, cancellation);
        DisplayUnits units = input.units();
        new LeakMap(found.network, found.loggers, units)
                .charts(
                        found.search.flatMap(BurstSearch::ranking),
                        found.search.flatMap(BurstSearch::placed).isPresent(),
                        found.proposed)
                .forEach(result::add);
        if (found.search.isPresent()) {
            var suspects = new SuspectPipeResults(found.search.get(), units);
            var loggers = new CalibrationResults(found.search.get(), units);
            Stream.concat(suspects.figures(loggers.isModelSound()).stream(), loggers.figures().stream())
                    .forEach(result::add);
            result.add(suspects.table()).add(loggers.table());
            loggers.changes().ifPresent(result::add);
            result.add(suspects.inflow());
            suspects.addFindings(result);
            loggers.addFindings(result);
        } else {
            result.add(Figure.of("loggers", msg("Loggers used"), 0, Unit.COUNT)
                    .headline()
                    .caveat(
                            !found.loggers.linked().isEmpty()
                                    ? msg("the findings give the reason")
                                    : found.loggers.unlinked().isEmpty()
                                            ? msg("no pressure logger is imported yet")
                                            : msg("no logger is linked to a junction")));
        }
        if (found.loggers.linked().isEmpty()) {
            result.add(Finding.info(msg(
                    "To locate a leak, the inflow and the pressure at several junctions must be logged from a week before the leak starts until three days after. A channel with the same name as a junction, such as “{example} (m)”, is linked to that junction automatically.",
                    found.network.nodes().getFirst().id)));
        }
        if (!found.proposed.isEmpty()) {
            addProposed(found, result, units);
        }
        return result.build();
    }

    private static void addProposed(Found found, Result.Builder result, DisplayUnits units) {
        result.add(Figure.of("proposedLoggers", msg("Loggers proposed"), found.proposed.size(), Unit.COUNT)
                .headline()
                .note(msg("Each proposed position is the best addition to the loggers before it in the list.")));
        result.add(Figure.of(
                        "alikeLength",
                        msg("Expected search area"),
                        found.proposed.getLast().alike(),
                        Unit.LENGTH)
                .headline()
                .lowerIsBetter()
                .caveat(msg(
                        "of {length} of mains; model estimate", units.quantity(Mains.km(found.network), Unit.LENGTH)))
                .note(msg(
                        "The average length of mains within which the loggers could not tell one leak position from another. It assumes a leak of {share} of the model's inflow, and loggers that resolve a change of {pressure} in mean pressure.",
                        units.quantity(100 * LoggerPlacement.LEAK, Unit.PERCENT.decimals(0)),
                        units.quantity(LoggerPlacement.NOISE, Unit.PRESSURE))));
        result.add(Table.of("proposedLoggers", msg("Proposed loggers"), found.proposed)
                .text("node", msg("Junction"), logger -> found.network.nodes().get(logger.junction()).id)
                .number(
                        "count",
                        msg("Total loggers"),
                        Unit.COUNT,
                        logger -> found.loggers.linked().size() + found.proposed.indexOf(logger) + 1)
                .number("alike", msg("Expected search area"), Unit.LENGTH, LoggerPlacement.Proposed::alike)
                .build());
    }
}

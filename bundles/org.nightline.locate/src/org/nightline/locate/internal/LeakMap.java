package org.nightline.locate.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.PipeMap;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.NetworkGeometry;
import org.nightline.locate.loggers.LoggerPlacement;
import org.nightline.locate.loggers.Loggers;

/** The map of a model's pipes by their fit, with its loggers. */
record LeakMap(Network network, Loggers loggers, DisplayUnits units) {
    private static final int GREY = 0xA9B2BD;
    private static final List<PipeMap.Band> RANKED = List.of(
            new PipeMap.Band(msg("Unlikely"), GREY, 1),
            new PipeMap.Band(msg("Less likely"), Ink.USE.rgb(), 2),
            new PipeMap.Band(msg("Rest of the search area"), Ink.LEAKAGE.rgb(), 3.5),
            new PipeMap.Band(msg("Search first"), Ink.ALERT.rgb(), 5));

    private static final List<PipeMap.Band> UNPLACED =
            List.of(RANKED.get(0), RANKED.get(1), new PipeMap.Band(msg("Search area"), Ink.LEAKAGE.rgb(), 3.5));

    /** The close-up shows the pipes within so many links of those that fit. */
    private static final int AROUND = 2;

    /** Returns the map of the whole zone, and a close-up where the leak is placed. */
    List<Chart> charts(Optional<Ranking> ranking, boolean placed, List<LoggerPlacement.Proposed> proposed) {
        PipeMap whole = whole(ranking, placed, proposed);
        return Stream.concat(
                        Stream.of(Chart.of("map", msg("Map"), whole)),
                        ranking
                                .filter(ranked -> placed)
                                .map(ranked -> Chart.of("closeUp", msg("Close-up"), closeUp(whole, ranked)))
                                .stream())
                .toList();
    }

    /** Maps the search area with each pipe's id, so that a crew can follow the list on paper. */
    private PipeMap closeUp(PipeMap whole, Ranking ranking) {
        var geometry = new NetworkGeometry(network);
        List<Link> shown = ranking.area().stream()
                .map(suspect -> network.links().get(suspect.pipe()))
                .toList();
        List<PipeMap.Place> places = new ArrayList<>();
        shown.forEach(pipe ->
                places.add(place("", verbatim(pipe.id), Message.EMPTY, PipeMap.Symbol.TEXT, geometry.middle(pipe))));
        for (int step = 0; step < AROUND; step++) {
            Set<Integer> ends = shown.stream()
                    .flatMap(link -> Stream.of(link.from, link.to))
                    .collect(Collectors.toSet());
            shown = network.links().stream()
                    .filter(link -> ends.contains(link.from) || ends.contains(link.to))
                    .toList();
        }
        Set<String> links = shown.stream().map(link -> link.id).collect(Collectors.toSet());
        Set<String> nodes = shown.stream()
                .flatMap(link -> Stream.of(link.from, link.to))
                .map(node -> network.nodes().get(node).id)
                .collect(Collectors.toSet());
        whole.places().stream()
                .filter(place -> nodes.contains(place.id()) || place.symbol() == PipeMap.Symbol.TEXT)
                .forEach(places::add);
        return new PipeMap(
                whole.labelMessage(),
                whole.bands(),
                whole.lines().stream().filter(line -> links.contains(line.id())).toList(),
                places,
                whole.metresPerUnit(),
                whole.choices());
    }

    private Message caption(NetworkGeometry geometry) {
        int awaitingLink = loggers.awaitingLink().size();
        return Message.sentences(
                geometry.isToScale()
                        ? Message.EMPTY
                        : msg("The layout is schematic, because the model has no coordinates."),
                awaitingLink == 0
                        ? Message.EMPTY
                        : msg(
                                "{count, plural, one {# logger is} other {# loggers are}} not linked to a junction.",
                                awaitingLink));
    }

    private PipeMap whole(Optional<Ranking> ranking, boolean placed, List<LoggerPlacement.Proposed> proposed) {
        var geometry = new NetworkGeometry(network);
        int[] bands = new int[network.links().size()];
        Message[] ranks = new Message[bands.length];
        Arrays.fill(ranks, Message.EMPTY);
        List<PipeMap.Place> places = new ArrayList<>();
        ranking.ifPresent(ranked -> {
            List<Ranking.Suspect> listed = ranked.listed();
            int area = ranked.area().size();
            for (int i = 0; i < listed.size(); i++) {
                // Those that hold half the chance come first.
                bands[listed.get(i).pipe()] =
                        placed && (i == 0 || listed.get(i - 1).chance() < 0.5) ? 3 : i < area ? 2 : 1;
                ranks[listed.get(i).pipe()] = msg(
                        "Rank {rank}, with a fit of {fit}",
                        i + 1,
                        units.quantity(listed.get(i).fit(), Unit.PERCENT));
            }
            if (!placed) {
                return;
            }
            Link first = network.links().get(listed.getFirst().pipe());
            places.add(place(
                    "",
                    verbatim(first.description.isEmpty() ? first.id : first.description),
                    Message.EMPTY,
                    PipeMap.Symbol.TARGET,
                    geometry.middle(first)));
        });
        List<PipeMap.Line> lines = new ArrayList<>();
        for (int k = 0; k < bands.length; k++) {
            Link link = network.links().get(k);
            lines.add(new PipeMap.Line(
                    link.id,
                    tooltip((link.id + "  " + link.description).strip(), ranks[k]),
                    Doubles.of(geometry.line(link)),
                    bands[k]));
        }
        for (Loggers.Logger logger : loggers.linked()) {
            String id = network.nodes().get(logger.junction()).id;
            places.add(place(
                    id,
                    verbatim(logger.channel()),
                    tooltip(logger.channel(), msg("Logger at junction {junction}", id)),
                    PipeMap.Symbol.LOGGER,
                    geometry.place(logger.junction())));
        }
        for (LoggerPlacement.Proposed logger : proposed) {
            String id = network.nodes().get(logger.junction()).id;
            places.add(place(
                    id,
                    verbatim(id),
                    tooltip(id, msg("Proposed logger")),
                    PipeMap.Symbol.PROPOSED_LOGGER,
                    geometry.place(logger.junction())));
        }
        Message hint = loggers.unlinked().isEmpty() ? Message.EMPTY : msg("Click to link a logger");
        for (int i = 0; i < network.nodes().size(); i++) {
            boolean junction = i < network.junctions();
            String id = network.nodes().get(i).id;
            places.add(place(
                    id,
                    Message.EMPTY,
                    tooltip(id, junction ? hint : Message.EMPTY),
                    junction ? PipeMap.Symbol.JUNCTION : PipeMap.Symbol.SOURCE,
                    geometry.place(i)));
        }
        network.labels()
                .forEach(label -> places.add(new PipeMap.Place(
                        "", verbatim(label.text()), Message.EMPTY, PipeMap.Symbol.TEXT, label.x(), label.y())));
        return new PipeMap(
                caption(geometry),
                ranking.isPresent() ? placed ? RANKED : UNPLACED : List.of(new PipeMap.Band(msg("Mains"), GREY, 1.5)),
                lines,
                places,
                geometry.metresPerUnit(),
                id -> loggers.choicesAt(network, id));
    }

    private static Message tooltip(String name, Message detail) {
        return detail.isEmpty() ? verbatim(name) : Message.joined("\n", List.of(name, detail));
    }

    private static PipeMap.Place place(String id, Message label, Message note, PipeMap.Symbol symbol, double[] at) {
        return new PipeMap.Place(id, label, note, symbol, at[0], at[1]);
    }
}

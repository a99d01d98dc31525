package org.nightline.network.ui;

import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Column;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.PipeMap;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Extent;

/** What the map needs of a result. The table of nodes holds every node at each report time in turn. */
final class MapData {
    /** From the viridis scale, which the colour-blind read in order. */
    private static final int[] COLOURS = {0x6A3D9A, 0x3B6FB6, 0x21918C, 0x5EC962, 0xE3B505};

    final Doubles x;
    final Doubles y;
    final Doubles store;
    final List<Doubles> segments;
    final List<String> ids;
    /** The critical point and the average zone point: the index of each node, by its label. */
    final Map<Message, Integer> marked = new LinkedHashMap<>();

    private final Table nodes;
    private final List<PipeMap.Place> places;

    MapData(Result result) {
        Table points = result.table("points").orElseThrow();
        nodes = result.table("nodes").orElseThrow();
        x = numbers(points, "x").values();
        y = numbers(points, "y").values();
        store = numbers(points, "store").values();
        segments = Stream.of("from", "to", "x1", "y1", "x2", "y2")
                .map(id -> numbers(result.table("segments").orElseThrow(), id).values())
                .toList();
        ids = ((Column.Texts) nodes.columns().get(1)).values().subList(0, x.size());
        Stream.of("criticalNode", "azpNode")
                .flatMap(id -> result.figure(id).stream())
                .forEach(figure ->
                        marked.put(figure.labelMessage(), ids.indexOf(((Figure.Phrase) figure.value()).text())));
        places = places();
    }

    private List<PipeMap.Place> places() {
        List<PipeMap.Place> all = new ArrayList<>();
        for (int node = 0; node < x.size(); node++) {
            all.add(new PipeMap.Place(
                    ids.get(node),
                    Message.EMPTY,
                    verbatim(ids.get(node)),
                    store.get(node) > 0 ? PipeMap.Symbol.SOURCE : PipeMap.Symbol.JUNCTION,
                    x.get(node),
                    y.get(node)));
        }
        marked.forEach((label, node) ->
                all.add(new PipeMap.Place("", label, Message.EMPTY, PipeMap.Symbol.TARGET, x.get(node), y.get(node))));
        return all;
    }

    private static Column.Numbers numbers(Table table, String id) {
        return (Column.Numbers) table.columns().stream()
                .filter(column -> column.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    Column.Numbers column(String id) {
        return numbers(nodes, id);
    }

    int times() {
        return nodes.rows() / x.size();
    }
    /** A node's values through the run. */
    Doubles history(String id, int node) {
        Doubles all = column(id).values();
        return Doubles.of(times(), time -> all.get(time * x.size() + node));
    }
    /** The span of nearly all the junctions' values through the run, so that colours mean the same at every time. */
    Extent range(String id) {
        Doubles all = column(id).values();
        double[] sample = IntStream.iterate(0, row -> row < all.size(), row -> row + 1 + all.size() / 9973)
                .filter(row -> store.get(row % x.size()) == 0)
                .mapToDouble(all::get)
                .sorted()
                .toArray();
        double low = sample.length == 0 ? 0 : sample[sample.length / 50];
        return new Extent(
                low, Math.max(low + 1e-3, sample.length == 0 ? 0 : sample[sample.length - 1 - sample.length / 50]));
    }

    /** The pipes in the colours of a column's values at their ends, from this row on. */
    PipeMap coloured(Column.Numbers column, int first, Extent range, DisplayUnits units) {
        IntToDoubleFunction value = node -> column.values().get(first + node);
        List<PipeMap.Band> bands = IntStream.range(0, COLOURS.length)
                .mapToObj(band -> new PipeMap.Band(
                        Message.joined(
                                " ",
                                List.of(
                                        band == 0 ? "<" : "≥",
                                        units.bareQuantity(
                                                range.at((double) Math.max(1, band) / COLOURS.length), column.unit()))),
                        COLOURS[band],
                        x.size() < 400 ? 2.5 : 1.5))
                .toList();
        List<PipeMap.Line> lines = new ArrayList<>();
        for (int row = 0; row < segments.getFirst().size(); row++) {
            int at = row;
            int from = (int) segments.get(0).get(row);
            int to = (int) segments.get(1).get(row);
            double mean = (value.applyAsDouble(store.get(from) > 0 ? to : from)
                            + value.applyAsDouble(store.get(to) > 0 ? from : to))
                    / 2;
            lines.add(new PipeMap.Line(
                    "", Message.EMPTY, Doubles.of(4, i -> segments.get(2 + i).get(at)), (int)
                            Math.clamp(range.share(mean) * COLOURS.length, 0, COLOURS.length - 1)));
        }
        return new PipeMap(
                units.symbolMessage(column.unit()), bands, lines, places, OptionalDouble.empty(), id -> List.of());
    }
}

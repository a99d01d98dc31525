package org.nightline.network.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;
import org.nightline.network.inp.Link;
import org.nightline.network.inp.Network;

/** Where a map draws a model's nodes and links. */
final class MapTables {
    private record Segment(Link link, double[] from, double[] to) {}

    private MapTables() {}

    static void addTo(Result.Builder result, Network network) {
        double[][] places = places(network);
        List<Segment> segments = new ArrayList<>();
        for (Link link : network.links()) {
            double[] last = places[link.from];
            for (double[] vertex : link.vertices) {
                segments.add(new Segment(link, last, vertex));
                last = vertex;
            }
            segments.add(new Segment(link, last, places[link.to]));
        }
        result.addUnlisted(Table.ofRows("points", "Map points", places.length)
                        .number("x", "X", Unit.NONE, i -> places[i][0])
                        .number("y", "Y", Unit.NONE, i -> places[i][1])
                        .number("store", "Tank or reservoir", Unit.COUNT, i -> i < network.junctions() ? 0 : 1)
                        .build())
                .addUnlisted(Table.of("segments", "Map lines", segments)
                        .number("from", "From", Unit.COUNT, each -> each.link.from)
                        .number("to", "To", Unit.COUNT, each -> each.link.to)
                        .number("x1", "X1", Unit.NONE, each -> each.from[0])
                        .number("y1", "Y1", Unit.NONE, each -> each.from[1])
                        .number("x2", "X2", Unit.NONE, each -> each.to[0])
                        .number("y2", "Y2", Unit.NONE, each -> each.to[1])
                        .build());
    }
    /** A node with no coordinates stands at a neighbour's. A model with none at all is drawn in columns from its sources. */
    private static double[][] places(Network network) {
        int count = network.nodes().size();
        List<List<Integer>> neighbours =
                Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        network.links().forEach(link -> {
            neighbours.get(link.from).add(link.to);
            neighbours.get(link.to).add(link.from);
        });
        Map<Integer, double[]> placed = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(i -> network.nodes().get(i).place.ifPresent(place -> placed.put(i, place)));
        boolean drawn = !placed.isEmpty();
        int[] rows = new int[count + 1];
        if (!drawn) {
            IntStream.range(network.junctions(), count).forEach(i -> placed.put(i, new double[] {0, rows[0]++}));
        }
        for (var queue = new ArrayDeque<>(placed.keySet()); !queue.isEmpty(); ) {
            int node = queue.remove();
            double[] at = placed.get(node);
            neighbours.get(node).stream()
                    .filter(other -> !placed.containsKey(other))
                    .forEach(other -> {
                        placed.put(other, drawn ? at : new double[] {at[0] + 1, rows[(int) at[0] + 1]++});
                        queue.add(other);
                    });
        }
        return IntStream.range(0, count)
                .mapToObj(i -> placed.getOrDefault(i, placed.values().iterator().next()))
                .toArray(double[][]::new);
    }
}

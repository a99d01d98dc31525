package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.NetworkGeometry;

/** Where a map draws a model's nodes and links. */
final class MapTables {
    private record Segment(Link link, double[] from, double[] to) {}

    private MapTables() {}

    static void addTo(Result.Builder result, Network network) {
        var geometry = new NetworkGeometry(network);
        double[][] places = IntStream.range(0, network.nodes().size())
                .mapToObj(geometry::place)
                .toArray(double[][]::new);
        List<Segment> segments = new ArrayList<>();
        for (Link link : network.links()) {
            double[] last = places[link.from];
            for (double[] vertex : link.vertices) {
                segments.add(new Segment(link, last, vertex));
                last = vertex;
            }
            segments.add(new Segment(link, last, places[link.to]));
        }
        result.addUnlisted(Table.ofRows("points", msg("Map points"), places.length)
                        .number("x", verbatim("X"), Unit.NONE, i -> places[i][0])
                        .number("y", verbatim("Y"), Unit.NONE, i -> places[i][1])
                        .number("store", msg("Tank or reservoir"), Unit.COUNT, i -> i < network.junctions() ? 0 : 1)
                        .build())
                .addUnlisted(Table.of("segments", msg("Map lines"), segments)
                        .number("from", msg("From"), Unit.COUNT, each -> each.link.from)
                        .number("to", msg("To"), Unit.COUNT, each -> each.link.to)
                        .number("x1", verbatim("X1"), Unit.NONE, each -> each.from[0])
                        .number("y1", verbatim("Y1"), Unit.NONE, each -> each.from[1])
                        .number("x2", verbatim("X2"), Unit.NONE, each -> each.to[0])
                        .number("y2", verbatim("Y2"), Unit.NONE, each -> each.to[1])
                        .build());
    }
}

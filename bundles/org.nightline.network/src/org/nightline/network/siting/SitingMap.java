package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.map.ColourScale;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Ink;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.NetworkGeometry;

/** The map of the proposed valves, with each pipe coloured by how far its mean pressure falls. */
record SitingMap(Siting siting, DisplayUnits units) {
    private static final Message NEW = msg("New PRV").coded("New PRV");
    private static final Message CLOSED = msg("Closed boundary valve").coded("Close");
    private static final Message RESET = msg("Existing PRV, reset").coded("Reset");

    static Message change(Layout layout, Layout.Valve valve) {
        return valve.site().isClosed() ? CLOSED : layout.reset().contains(valve) ? RESET : NEW;
    }

    Chart chart() {
        var geometry = new NetworkGeometry(siting.network());
        return Chart.of(
                "map",
                msg("Map"),
                new LayeredMap(List.of(pipes(geometry), sources(geometry), valves(geometry)), geometry.metresPerUnit())
                        .captioned(
                                geometry.isToScale()
                                        ? Message.EMPTY
                                        : msg("The layout is schematic, because the model has no coordinates.")));
    }

    private MapLayer pipes(NetworkGeometry geometry) {
        List<Link> links = siting.network().links();
        double[] falls = IntStream.range(0, siting.network().junctions())
                .mapToDouble(i -> siting.problem().today.day.meanPressureAt(i)
                        - siting.best().run().day.meanPressureAt(i))
                .toArray();
        double[] along = links.stream()
                .mapToDouble(link -> IntStream.of(link.from, link.to)
                        .filter(end -> end < falls.length)
                        .mapToDouble(end -> falls[end])
                        .min()
                        .orElse(0))
                .toArray();
        ColourScale scale = ColourScale.sequential(
                DoubleStream.of(0, DoubleStream.of(along).reduce(1, Math::max)), Unit.PRESSURE, units);
        return MapLayer.of(
                        "pipes",
                        msg("Fall in mean pressure ({unit})", Message.deferred(() -> units.symbol(Unit.PRESSURE))),
                        IntStream.range(0, links.size()).boxed().toList(),
                        k -> Shape.line(geometry.line(links.get(k))))
                .coloured(scale, k -> along[k])
                .ids(k -> links.get(k).id)
                .cards(k -> Message.joined(
                        "\n",
                        List.of(
                                (links.get(k).id + "  " + links.get(k).description).strip(),
                                along[k] < 0
                                        ? msg(
                                                "The mean pressure rises by {pressure}.",
                                                units.quantity(-along[k], Unit.PRESSURE))
                                        : msg(
                                                "The mean pressure falls by {pressure}.",
                                                units.quantity(along[k], Unit.PRESSURE)))))
                .build();
    }

    private MapLayer sources(NetworkGeometry geometry) {
        Network network = siting.network();
        return MapLayer.of(
                        "sources",
                        Message.EMPTY,
                        IntStream.range(network.junctions(), network.nodes().size())
                                .boxed()
                                .toList(),
                        i -> point(geometry.place(i)))
                .styles(
                        List.of(
                                MapStyle.point(msg("Reservoir"), MapStyle.INK, MapStyle.Symbol.RESERVOIR),
                                MapStyle.point(msg("Tank"), MapStyle.INK, MapStyle.Symbol.TANK)),
                        i -> network.nodes().get(i).tank.isPresent() ? 1 : 0)
                .cards(i -> verbatim(network.nodes().get(i).id))
                .build();
    }

    private MapLayer valves(NetworkGeometry geometry) {
        Layout best = siting.best();
        return MapLayer.of(
                        "valves",
                        Message.EMPTY,
                        Stream.concat(best.added().stream(), best.reset().stream())
                                .toList(),
                        valve -> point(geometry.middle(
                                siting.network().links().get(valve.site().link()))))
                .styles(
                        List.of(
                                MapStyle.point(NEW, Ink.ALERT.rgb(), MapStyle.Symbol.VALVE)
                                        .sized(9),
                                MapStyle.point(CLOSED, Ink.ALERT.rgb(), MapStyle.Symbol.CROSS)
                                        .sized(7),
                                MapStyle.point(RESET, MapStyle.INK, MapStyle.Symbol.VALVE)
                                        .sized(8)),
                        valve -> List.of(NEW, CLOSED, RESET).indexOf(change(best, valve)))
                .ids(siting::linkId)
                .labels(this::label)
                .cards(valve -> Message.joined("\n", List.of(change(best, valve), label(valve))))
                .build();
    }

    private Message label(Layout.Valve valve) {
        return valve.site().isClosed()
                ? verbatim(siting.linkId(valve))
                : msg("{pipe}: {setting}", siting.linkId(valve), units.quantity(valve.setting(), Unit.PRESSURE));
    }

    private static Shape point(double[] at) {
        return Shape.point(at[0], at[1]);
    }
}

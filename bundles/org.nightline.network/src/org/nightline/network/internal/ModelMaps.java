package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.map.ColourScale;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.MapStyle.Symbol;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.NetworkGeometry;

/** The maps of a model's run. All are drawn on the model as it is attached, so that those of different options match pipe for pipe. */
public final class ModelMaps {
    /** The id of the map of lowest pressures, on which options are edited. */
    public static final String MAP = "map";

    /** The layer of all the links, in the order of the attached model. */
    public static final String LINKS = "links";

    /** The layers whose ids are those of links. The ids of the others are those of nodes. */
    public static final List<String> OF_LINKS = List.of(LINKS, "equipment", "changes");

    private static final int CHANGE = 0xC2188F;
    private static final int FAILURE = 0xD01818;

    private record Mark(String id, int style, double[] place, Message label) {}

    private final Assessment assessment;
    private final DisplayUnits units;
    private final Network network;
    private final NetworkGeometry geometry;
    private final List<Integer> links;
    /** The index after the changes of each link of the attached model. */
    private final int[] moved;

    private final List<MapLayer> plant;

    ModelMaps(Assessment assessment, DisplayUnits units) {
        this.assessment = assessment;
        this.units = units;
        network = assessment.scheme.before().network();
        geometry = new NetworkGeometry(network);
        links = IntStream.range(0, network.links().size()).boxed().toList();
        Map<String, Integer> indexes = new HashMap<>();
        assessment.after.network().links().forEach(link -> indexes.put(link.id, indexes.size()));
        moved = network.links().stream().mapToInt(link -> indexes.get(link.id)).toArray();
        plant = List.of(stores(), equipment(), changes());
    }

    /** @param flows of the links after the changes, whose signs give their usual directions */
    void addTo(Result.Builder result, double[] flows) {
        Extremes after = assessment.after.extremes();
        double[] lowest = links.stream()
                .mapToDouble(k -> lowerEnd(linkAfter(k), assessment.after))
                .toArray();
        MapLayer pressures = coloured(
                msg("Lowest pressure ({unit})", units.symbolMessage(Unit.PRESSURE)),
                lowest,
                ColourScale.sequential(DoubleStream.of(lowest), Unit.PRESSURE, units),
                value -> msg("Lowest pressure: {pressure}", value));
        result.add(chart(MAP, msg("Map"), pressures, junctions(after::lowest), points(), shortfalls(after::lowest)));
        assessment.before.ifPresent(before -> {
            double[] change = links.stream()
                    .mapToDouble(k -> lowest[k] - lowerEnd(network.links().get(k), before))
                    .toArray();
            result.add(chart(
                    "changeMap",
                    msg("Pressure change"),
                    coloured(
                            msg("Change in lowest pressure ({unit})", units.symbolMessage(Unit.PRESSURE)),
                            change,
                            ColourScale.diverging(DoubleStream.of(change), Unit.PRESSURE, units),
                            value -> msg("Change in lowest pressure: {pressure}", value)),
                    shortfalls(after::lowest)));
        });
        assessment.hydrants.ifPresent(hydrants -> result.add(chart(
                "hydrantMap",
                msg("Fire flow"),
                linkLayer(Message.EMPTY).cards(this::heading).build(),
                hydrants("passingHydrants", hydrants, verdict -> verdict == Hydrants.Verdict.PASSES),
                hydrants("hydrants", hydrants, verdict -> verdict != Hydrants.Verdict.PASSES))));
        result.addUnlisted(EditableLink.table(links.stream()
                .map(k -> EditableLink.of(network, k, assessment.after, linkAfter(k), flows[moved[k]]))
                .toList()));
    }

    private Link linkAfter(int k) {
        return assessment.after.network().links().get(moved[k]);
    }

    private static double lowerEnd(Link link, Performance run) {
        return IntStream.of(link.from, link.to)
                .filter(end -> end < run.network().junctions())
                .mapToDouble(run.extremes()::lowest)
                .min()
                .orElse(Double.NaN);
    }

    private Chart chart(String id, Message title, MapLayer... layers) {
        return Chart.of(
                id,
                title,
                new LayeredMap(Stream.concat(Stream.of(layers), plant.stream()).toList(), geometry.metresPerUnit())
                        .captioned(
                                geometry.isToScale()
                                        ? Message.EMPTY
                                        : msg("The layout is schematic, because the model has no coordinates.")));
    }

    private MapLayer.Builder<Integer> linkLayer(Message name) {
        return MapLayer.of(
                        LINKS,
                        name,
                        links,
                        k -> Shape.line(geometry.line(network.links().get(k))))
                .ids(k -> network.links().get(k).id);
    }

    private MapLayer coloured(Message name, double[] values, ColourScale scale, UnaryOperator<Message> line) {
        return linkLayer(name)
                .coloured(scale, k -> values[k])
                .cards(k -> Double.isNaN(values[k]) ? heading(k) : card(heading(k), line.apply(pressure(values[k]))))
                .build();
    }

    private Message heading(int k) {
        Link link = network.links().get(k);
        return verbatim((link.id + "  " + link.description).strip());
    }

    private static Message card(Message... lines) {
        return Message.joined("\n", List.of(lines));
    }

    private Message pressure(double metres) {
        return units.quantity(metres, Unit.PRESSURE);
    }

    private MapLayer.Builder<Integer> nodeLayer(String id, Message name, IntStream nodes) {
        return MapLayer.of(id, name, nodes.boxed().toList(), i -> point(geometry.place(i)))
                .ids(i -> network.nodes().get(i).id)
                .cards(i -> verbatim(network.nodes().get(i).id));
    }

    private static Shape point(double[] place) {
        return Shape.point(place[0], place[1]);
    }

    private Message junctionCard(int junction, IntToDoubleFunction lowest) {
        return card(
                verbatim(network.nodes().get(junction).id),
                msg("Lowest pressure: {pressure}", pressure(lowest.applyAsDouble(junction))));
    }

    private MapLayer junctions(IntToDoubleFunction lowest) {
        return nodeLayer("junctions", Message.EMPTY, IntStream.range(0, network.junctions()))
                .style(MapStyle.point(Message.EMPTY, Ink.NEUTRAL.rgb(), Symbol.JUNCTION))
                .cards(i -> junctionCard(i, lowest))
                .build();
    }

    private MapLayer shortfalls(IntToDoubleFunction lowest) {
        return nodeLayer(
                        "shortfalls",
                        Message.EMPTY,
                        assessment.customers.underMinimum().stream().mapToInt(i -> i))
                .style(MapStyle.point(msg("Under the minimum"), FAILURE, Symbol.TRIANGLE))
                .cards(i -> junctionCard(i, lowest))
                .build();
    }

    /** The critical point and the average zone point. A junction that was added for a valve has no place on the map. */
    private MapLayer points() {
        if (network.junctions() == 0) {
            return nodeLayer("points", Message.EMPTY, IntStream.empty()).build();
        }
        int critical = assessment.after.day().critical();
        return nodeLayer(
                        "points",
                        Message.EMPTY,
                        IntStream.of(assessment.after.day().averageZonePoint(), critical)
                                .filter(i -> i < network.junctions()))
                .styles(
                        List.of(
                                MapStyle.point(msg("Average zone point (AZP)"), MapStyle.INK, Symbol.HOLLOW_DIAMOND),
                                MapStyle.point(msg("Critical point"), MapStyle.INK, Symbol.RING)
                                        .sized(8)),
                        i -> i == critical ? 1 : 0)
                .cards(i -> junctionCard(i, assessment.after.extremes()::lowest))
                .build();
    }

    /** The points of a crowded layer are drawn small, so the few hydrants that matter have a layer of their own. */
    private MapLayer hydrants(String id, Hydrants hydrants, Predicate<Hydrants.Verdict> wanted) {
        List<MapStyle> styles = Stream.of(Hydrants.Verdict.values())
                .map(verdict -> switch (verdict) {
                    case PASSES ->
                        MapStyle.point(verdict.label, 0x74ADD1, Symbol.CIRCLE).sized(2);
                    case MENDED -> MapStyle.point(verdict.label, 0x2166AC, Symbol.SQUARE);
                    case STILL_FAILS -> MapStyle.point(verdict.label, 0xE39B05, Symbol.DIAMOND);
                    case FAILS, NEWLY_FAILS -> MapStyle.point(verdict.label, FAILURE, Symbol.TRIANGLE);
                })
                .toList();
        return nodeLayer(id, Message.EMPTY, hydrants.junctions().filter(i -> wanted.test(hydrants.verdict(i))))
                .styles(styles, i -> hydrants.verdict(i).ordinal())
                .cards(i -> card(
                        verbatim(network.nodes().get(i).id),
                        hydrants.verdict(i).label,
                        Double.isNaN(hydrants.pressure(i))
                                ? msg("No solution was found.")
                                : msg("Pressure in a fire: {pressure}", pressure(hydrants.pressure(i)))))
                .build();
    }

    private MapLayer stores() {
        return nodeLayer(
                        "stores",
                        Message.EMPTY,
                        IntStream.range(network.junctions(), network.nodes().size()))
                .styles(
                        List.of(
                                MapStyle.point(msg("Reservoir"), MapStyle.INK, Symbol.RESERVOIR),
                                MapStyle.point(msg("Tank"), MapStyle.INK, Symbol.TANK)),
                        i -> network.nodes().get(i).tank.isPresent() ? 1 : 0)
                .build();
    }

    private MapLayer equipment() {
        Edits edits = assessment.scheme.edits();
        List<Integer> shown = links.stream()
                .filter(k -> !network.links().get(k).kind.isPipe()
                        || network.links().get(k).start.status().isClosed()
                                && !edits.opened().contains(k))
                .toList();
        return MapLayer.of("equipment", Message.EMPTY, shown, k -> point(middle(k)))
                .styles(
                        List.of(
                                MapStyle.point(msg("Closed pipe"), MapStyle.INK, Symbol.CROSS),
                                MapStyle.point(msg("Pump"), MapStyle.INK, Symbol.PUMP),
                                MapStyle.point(msg("Valve"), MapStyle.INK, Symbol.VALVE)),
                        k -> network.links().get(k).kind.isPipe()
                                ? 0
                                : network.links().get(k).pump.isPresent() ? 1 : 2)
                .ids(k -> network.links().get(k).id)
                .cards(this::heading)
                .build();
    }

    private double[] middle(int link) {
        return geometry.middle(network.links().get(link));
    }

    private MapLayer changes() {
        List<MapStyle> styles = List.of(
                MapStyle.point(msg("Opened"), CHANGE, Symbol.RING).sized(6),
                MapStyle.point(msg("Newly closed"), CHANGE, Symbol.CROSS).sized(6.5),
                MapStyle.point(msg("Reset valve"), 0x0B7285, Symbol.VALVE)
                        .inDark(0x3BC9DB)
                        .sized(8),
                MapStyle.point(msg("New PRV"), CHANGE, Symbol.VALVE).sized(8));
        Edits edits = assessment.scheme.edits();
        Map<Integer, Double> settings = assessment.scheme.after().changes().settings();
        List<Mark> marks = new ArrayList<>();
        for (int k : links) {
            Link link = network.links().get(k);
            if (edits.opened().contains(k) || edits.closed().contains(k)) {
                marks.add(new Mark(link.id, edits.closed().contains(k) ? 1 : 0, middle(k), Message.EMPTY));
            } else if (settings.containsKey(moved[k])) {
                double setting = settings.get(moved[k]);
                marks.add(new Mark(
                        link.id,
                        2,
                        middle(k),
                        link.kind.holdsPressure()
                                ? pressure(Network.FOOT * setting)
                                : units.quantity(Network.CFS * setting, Unit.FLOW)));
            }
        }
        for (Edits.Valve valve : edits.valves()) {
            marks.add(new Mark(
                    network.links().get(valve.pipe()).id, 3, placeOf(valve), pressure(Network.FOOT * valve.setting())));
        }
        return MapLayer.of("changes", Message.EMPTY, marks, mark -> point(mark.place))
                .styles(styles, Mark::style)
                .ids(Mark::id)
                .labels(Mark::label)
                .cards(mark -> card(verbatim(mark.id), styles.get(mark.style).label()))
                .build();
    }

    /** An added valve is drawn on the last stretch of its pipe, a little before its outlet. */
    private double[] placeOf(Edits.Valve valve) {
        Link pipe = network.links().get(valve.pipe());
        double[] line = geometry.line(pipe);
        int last = valve.outlet() == pipe.to ? line.length - 4 : 2;
        double[] end = geometry.place(valve.outlet());
        return new double[] {end[0] + 0.25 * (line[last] - end[0]), end[1] + 0.25 * (line[last + 1] - end[1])};
    }
}

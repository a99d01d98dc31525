package org.nightline.core.map;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Ink;
import org.nightline.core.results.PipeMap;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;

/**
 * A map as plain data. North is up, and x and y share one scale.
 *
 * @param layers drawn in this order, so that the last lies on top. Empty ones are dropped.
 * @param metresPerUnit of x and y, where that is known
 * @param caption a remark that stands with the legend, or empty
 * @param choices what the user can set at an item, by its id
 */
public record LayeredMap(
        List<MapLayer> layers, OptionalDouble metresPerUnit, Message caption, Function<String, List<Proposal>> choices)
        implements Chart.Drawing {
    public static final LayeredMap EMPTY = new LayeredMap(List.of(), OptionalDouble.empty());

    /** Where a model has more loggers, their names would hide its pipes. */
    private static final int NAMED_LOGGERS = 12;

    public LayeredMap {
        layers = layers.stream().filter(layer -> layer.size() > 0).toList();
    }

    public LayeredMap(List<MapLayer> layers, OptionalDouble metresPerUnit) {
        this(layers, metresPerUnit, Message.EMPTY, id -> List.of());
    }

    /** Returns the map that a chart shows, in whichever form it was given. */
    public static Optional<LayeredMap> of(Chart chart) {
        return chart.drawing()
                .filter(LayeredMap.class::isInstance)
                .map(LayeredMap.class::cast)
                .or(() -> chart.map().map(LayeredMap::of));
    }

    public static LayeredMap of(PipeMap map) {
        List<MapLayer> layers = new ArrayList<>();
        layers.add(MapLayer.of(
                        "lines",
                        Message.EMPTY,
                        map.lines(),
                        line -> Shape.line(line.points().stream().toArray()))
                .styles(
                        map.bands().stream()
                                .map(band -> MapStyle.line(band.labelMessage(), band.rgb(), band.width()))
                                .toList(),
                        PipeMap.Line::band)
                .ids(PipeMap.Line::id)
                .cards(PipeMap.Line::noteMessage)
                .build());
        for (PipeMap.Symbol symbol : List.of(PipeMap.Symbol.values()).reversed()) {
            List<PipeMap.Place> places = map.places().stream()
                    .filter(place -> place.symbol() == symbol)
                    .toList();
            var layer = MapLayer.of(symbol.name(), Message.EMPTY, places, place -> Shape.point(place.x(), place.y()))
                    .style(styleOf(symbol))
                    .ids(PipeMap.Place::id)
                    .cards(PipeMap.Place::noteMessage)
                    .background();
            if (symbol != PipeMap.Symbol.LOGGER || places.size() <= NAMED_LOGGERS) {
                layer.labels(PipeMap.Place::labelMessage);
            }
            layers.add(layer.build());
        }
        return new LayeredMap(layers, map.metresPerUnit(), map.labelMessage(), map.choices());
    }

    private static MapStyle styleOf(PipeMap.Symbol symbol) {
        return switch (symbol) {
            case TARGET -> MapStyle.point(Message.EMPTY, MapStyle.INK, MapStyle.Symbol.RING);
            case LOGGER -> MapStyle.point(msg("Logger"), Ink.AZP.rgb(), MapStyle.Symbol.DIAMOND);
            case PROPOSED_LOGGER ->
                MapStyle.point(msg("Proposed logger"), Ink.INLET.rgb(), MapStyle.Symbol.HOLLOW_DIAMOND);
            case SOURCE -> MapStyle.point(msg("Source"), MapStyle.INK, MapStyle.Symbol.SQUARE);
            case TEXT -> MapStyle.point(Message.EMPTY, MapStyle.GREY, MapStyle.Symbol.NONE);
            case JUNCTION -> MapStyle.point(Message.EMPTY, Ink.NEUTRAL.rgb(), MapStyle.Symbol.JUNCTION);
        };
    }

    public LayeredMap captioned(Message remark) {
        return new LayeredMap(layers, metresPerUnit, remark, choices);
    }

    public LayeredMap withLayers(UnaryOperator<MapLayer> change) {
        return new LayeredMap(layers.stream().map(change).toList(), metresPerUnit, caption, choices);
    }

    public Optional<MapLayer> layer(String id) {
        return layers.stream().filter(layer -> layer.id().equals(id)).findFirst();
    }

    /** Returns what the whole map covers. Background counts only where there is nothing else. */
    public PackedShapes.Bounds bounds() {
        boolean all = layers.stream().allMatch(MapLayer::isBackground);
        return layers.stream()
                .filter(layer -> all || !layer.isBackground())
                .map(layer -> layer.shapes().bounds())
                .reduce(PackedShapes.Bounds.EMPTY, PackedShapes.Bounds::union);
    }
}

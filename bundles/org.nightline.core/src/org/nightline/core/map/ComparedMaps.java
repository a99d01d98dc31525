package org.nightline.core.map;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nightline.core.text.Message;

/** Makes the maps of several options comparable. Layers are matched by their ids, and so are their items. */
public final class ComparedMaps {
    private ComparedMaps() {}

    /** Returns the maps with one colour scale for each layer, which suits the values of them all. */
    public static List<LayeredMap> onOneScale(List<LayeredMap> maps) {
        Map<String, ColourScale> scales = new HashMap<>();
        return maps.stream()
                .map(map -> withScaledLayers(map, layer -> {
                    ColourScale scale = scales.computeIfAbsent(
                            layer.id(),
                            id -> layer.scale()
                                    .orElseThrow()
                                    .fittedTo(maps.stream()
                                            .flatMap(each -> each.layer(id).stream())
                                            .flatMapToDouble(each -> IntStream.range(0, each.size())
                                                    .mapToDouble(each::value))));
                    return layer.recoloured(layer.name(), scale, layer::value, layer::card);
                }))
                .toList();
    }

    /** Tells whether the maps cover the same ground, and so can be moved together. */
    public static boolean coincide(List<LayeredMap> maps) {
        return maps.stream().map(LayeredMap::bounds).distinct().count() == 1;
    }

    /** Tells whether the maps have values of which a difference means something. */
    public static boolean canSubtract(List<LayeredMap> maps) {
        return maps.size() > 1
                && coincide(maps)
                && maps.getFirst().layers().stream()
                        .anyMatch(layer -> layer.scale().isPresent());
    }

    /** Returns each map's values less those of the reference, on one scale. An item that the reference lacks has no value. */
    public static List<LayeredMap> differences(LayeredMap reference, List<LayeredMap> maps) {
        return onOneScale(maps.stream()
                .map(map -> withScaledLayers(map, layer -> difference(layer, reference.layer(layer.id()))))
                .toList());
    }

    private static MapLayer difference(MapLayer layer, Optional<MapLayer> reference) {
        Map<String, Double> base = new HashMap<>();
        reference.ifPresent(
                other -> IntStream.range(0, other.size()).forEach(i -> base.put(other.id(i), other.value(i))));
        base.remove("");
        double[] changes = IntStream.range(0, layer.size())
                .mapToDouble(i -> layer.value(i) - base.getOrDefault(layer.id(i), Double.NaN))
                .toArray();
        ColourScale scale = layer.scale().orElseThrow().forDifferences();
        return layer.recoloured(
                msg("{quantity}: difference", layer.name()),
                scale,
                i -> changes[i],
                i -> Double.isNaN(changes[i])
                        ? verbatim(layer.id(i))
                        : Message.joined(
                                "\n", List.of(layer.card(i), msg("Difference: {amount}", scale.quantity(changes[i])))));
    }

    private static LayeredMap withScaledLayers(LayeredMap map, UnaryOperator<MapLayer> change) {
        return map.withLayers(layer -> layer.scale().isPresent() ? change.apply(layer) : layer);
    }
}

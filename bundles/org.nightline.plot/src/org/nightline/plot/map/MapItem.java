package org.nightline.plot.map;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.PackedShapes;
import org.nightline.core.text.Message;

/** One area, line or point of a layer. */
public record MapItem(MapLayer layer, int index) {
    /** Finds the items of these ids in some of a map's layers. */
    public static List<MapItem> find(LayeredMap map, Predicate<MapLayer> within, Set<String> ids) {
        return map.layers().stream()
                .filter(layer -> !ids.isEmpty() && within.test(layer))
                .flatMap(layer -> IntStream.range(0, layer.size())
                        .filter(index -> !layer.id(index).isEmpty() && ids.contains(layer.id(index)))
                        .mapToObj(index -> new MapItem(layer, index)))
                .toList();
    }

    public String id() {
        return layer.id(index);
    }

    public Message card() {
        return layer.card(index);
    }

    public PackedShapes.Bounds bounds() {
        return layer.shapes().bounds(index);
    }

    MapStyle style() {
        return layer.styles().get(layer.styleOf(index));
    }
}

package org.nightline.importer.layers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.engine.map.LayerBlocks;
import org.nightline.engine.map.LayerKind;
import org.nightline.engine.project.Ids;
import org.nightline.engine.readings.Blocks;
import org.nightline.geo.MainIndex;
import org.nightline.geo.ZoneIndex;
import org.nightline.model.MapLayer;
import org.nightline.model.ModelFactory;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * Stores and removes a utility's layers. A layer replaces the one of the same kind and name. Every change links the layers
 * afresh, so the order in which they come does not matter.
 */
public final class MapEdits {
    private final Blocks blocks;
    private final Utility utility;

    public MapEdits(Blocks blocks, Utility utility) {
        this.blocks = blocks;
        this.utility = utility;
    }

    /** Returns what the layers call a zone, and gives it a key if it has none. */
    public static String keyOf(Zone zone) {
        if (zone.getMapKey().isEmpty()) {
            boolean taken = zone.getUtility().getZones().stream()
                    .anyMatch(other -> other.getMapKey().equals(zone.getName()));
            zone.setMapKey(taken || zone.getName().isEmpty() ? zone.getId() : zone.getName());
        }
        return zone.getMapKey();
    }

    /** @param outlines valid areas. A zone's outline replaces any that an earlier layer gave it. */
    public MapLayer putOutlines(String name, Map<Zone, Shape> outlines) {
        List<Feature> features = outlines.entrySet().stream()
                .map(outline -> new Feature(keyOf(outline.getKey()), outline.getValue()))
                .sorted(Comparator.comparing(Feature::name))
                .toList();
        return put(LayerKind.OUTLINES, name, LayerBlocks.ofFeatures(features), features.size());
    }

    /** @param mains their zones count only where no outline gives them one */
    public MapLayer putMains(String name, List<Main> mains) {
        return put(LayerKind.MAINS, name, LayerBlocks.ofMains(mains), mains.size());
    }

    /** @param bursts their mains are found here, and so are the zones of those that have none */
    public MapLayer putBursts(String name, List<Burst> bursts) {
        return put(LayerKind.BURSTS, name, LayerBlocks.ofBursts(bursts), bursts.size());
    }

    public MapLayer putPoints(String name, List<Feature> points) {
        return put(LayerKind.POINTS, name, LayerBlocks.ofFeatures(points), points.size());
    }

    public MapLayer putBackground(String name, List<Feature> features) {
        return put(LayerKind.BACKGROUND, name, LayerBlocks.ofFeatures(features), features.size());
    }

    /** Removes layers. The zones that they made stay. */
    public void remove(Collection<MapLayer> layers) {
        utility.getMapLayers().removeAll(layers);
        link();
    }

    List<MapLayer> layers(LayerKind kind) {
        return utility.getMapLayers().stream()
                .filter(layer -> LayerKind.of(layer) == kind)
                .toList();
    }

    private MapLayer put(LayerKind kind, String name, byte[] block, int count) {
        MapLayer layer = layers(kind).stream()
                .filter(other -> other.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> {
                    MapLayer added = Ids.create(ModelFactory::createMapLayer);
                    added.setName(name);
                    added.setKind(kind.name());
                    utility.getMapLayers().add(added);
                    return added;
                });
        layer.setBlock(blocks.put(block));
        layer.setFeatures(count);
        if (kind != LayerKind.POINTS && kind != LayerKind.BACKGROUND) {
            link();
        }
        return layer;
    }

    private void link() {
        Map<String, Shape> outlines = new LinkedHashMap<>();
        for (MapLayer layer : layers(LayerKind.OUTLINES)) {
            LayerBlocks.features(blocks.block(layer.getBlock()))
                    .forEach(outline -> outlines.put(outline.name(), outline.shape()));
        }
        outlines.keySet()
                .retainAll(utility.getZones().stream().map(Zone::getMapKey).collect(Collectors.toSet()));
        var zones = new ZoneIndex(outlines);
        List<Main> mains = new ArrayList<>();
        for (MapLayer layer : layers(LayerKind.MAINS)) {
            List<Main> cut = LayerBlocks.mains(blocks.block(layer.getBlock())).stream()
                    .map(main -> {
                        List<Main.Share> shares = outlines.isEmpty() ? List.of() : zones.cut(main.line());
                        return shares.isEmpty() ? main : main.in(shares);
                    })
                    .toList();
            layer.setLinks(blocks.put(LayerBlocks.ofMainLinks(cut)));
            mains.addAll(cut);
        }
        Map<String, Double> lengths = new HashMap<>();
        mains.forEach(main -> main.zones().forEach(share -> lengths.merge(share.zone(), share.km(), Double::sum)));
        utility.getZones()
                .forEach(zone ->
                        zone.setMappedMainsKm(Math.round(lengths.getOrDefault(zone.getMapKey(), 0.0) * 1e6) / 1e6));
        if (!layers(LayerKind.BURSTS).isEmpty()) {
            linkBursts(mains, zones);
        }
    }

    private void linkBursts(List<Main> mains, ZoneIndex zones) {
        var index = new MainIndex(mains);
        for (MapLayer layer : layers(LayerKind.BURSTS)) {
            List<Burst> linked = LayerBlocks.bursts(blocks.block(layer.getBlock())).stream()
                    .map(burst -> {
                        OptionalInt main = index.mainOf(burst);
                        return burst.linked(
                                main,
                                zoneOf(
                                        burst,
                                        main.isPresent()
                                                ? mains.get(main.getAsInt()).zones()
                                                : List.of(),
                                        zones));
                    })
                    .toList();
            layer.setLinks(blocks.put(LayerBlocks.ofBurstLinks(linked)));
        }
    }

    /** A burst is in the zone that it names, or else in that of its place, or else in the one that has most of its pipe. */
    private static String zoneOf(Burst burst, List<Main.Share> ofPipe, ZoneIndex zones) {
        return Optional.of(burst.zone())
                .filter(named -> !named.isEmpty())
                .or(() -> burst.place().isEmpty()
                        ? Optional.empty()
                        : zones.zoneAt(burst.place().x(), burst.place().y()))
                .or(() -> ofPipe.stream()
                        .max(Comparator.comparingDouble(Main.Share::km))
                        .map(Main.Share::zone))
                .orElse("");
    }
}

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
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.core.settings.Common;
import org.nightline.engine.map.LayerBlocks;
import org.nightline.engine.map.LayerKind;
import org.nightline.engine.project.Ids;
import org.nightline.engine.readings.Blocks;
import org.nightline.geo.MainIndex;
import org.nightline.geo.ZoneIndex;
import org.nightline.importer.table.Destination;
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

    /** Returns the key of the zone that a row names. The zone is made only for a row that no outline could place. */
    Optional<String> keyOf(Destination project, String name, Shape shape) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        return project.findZone(name)
                .or(() -> shape.isEmpty() ? Optional.of(project.zone(name, "", utility)) : Optional.empty())
                .map(zone -> keyOf(zone));
    }

    /** Takes out of the other layers each main that comes again, with its id and in its place. Store the new ones next. */
    void supersede(List<Main> mains, String name) {
        for (MapLayer layer : layers(LayerKind.MAINS)) {
            if (!layer.getName().equalsIgnoreCase(name)) {
                Map<String, List<Main>> byId = mains.stream().collect(Collectors.groupingBy(Main::id));
                keep(
                        layer,
                        LayerBlocks.mains(blocks.block(layer.getBlock())).stream()
                                .filter(old -> byId.getOrDefault(old.id(), List.of()).stream()
                                        .noneMatch(main -> main.line().isEmpty()
                                                || old.line().isEmpty()
                                                || MainIndex.metres(main.line(), old.line()) <= MainIndex.REACH_METRES))
                                .toList(),
                        LayerBlocks::ofMains);
            }
        }
    }

    /** Adds bursts to a layer, in place of the same ones in any layer. Returns how many more the utility now has. */
    int addBursts(String name, List<Burst> bursts) {
        Set<List<Object>> arriving = bursts.stream().map(MapEdits::identity).collect(Collectors.toSet());
        List<Burst> all = new ArrayList<>();
        int replaced = 0;
        for (MapLayer layer : layers(LayerKind.BURSTS)) {
            List<Burst> kept = LayerBlocks.bursts(blocks.block(layer.getBlock())).stream()
                    .filter(old -> !arriving.contains(identity(old)))
                    .toList();
            replaced += layer.getFeatures() - kept.size();
            if (layer.getName().equalsIgnoreCase(name)) {
                all.addAll(kept);
            } else {
                keep(layer, kept, LayerBlocks::ofBursts);
            }
        }
        all.addAll(bursts);
        putBursts(name, all);
        return bursts.size() - replaced;
    }

    /** Places are compared to about ten metres, since they may have come through another coordinate system. */
    private static List<Object> identity(Burst burst) {
        Shape place = burst.place();
        return List.of(
                burst.id(),
                burst.date(),
                burst.pipe(),
                place.isEmpty() ? burst.zone() : List.of(Math.round(place.x() * 1e4), Math.round(place.y() * 1e4)));
    }

    private <T> void keep(MapLayer layer, List<T> records, Function<List<T>, byte[]> packer) {
        if (records.isEmpty()) {
            utility.getMapLayers().remove(layer);
        } else if (records.size() < layer.getFeatures()) {
            layer.setBlock(blocks.put(packer.apply(records)));
            layer.setFeatures(records.size());
        }
    }

    /** Removes layers. The zones that they made stay. */
    public void remove(Collection<MapLayer> layers) {
        utility.getMapLayers().removeAll(layers);
        links().run();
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
        if (kind == LayerKind.OUTLINES) {
            // The newest outline of a zone counts, in whichever layer it is.
            utility.getMapLayers().move(utility.getMapLayers().size() - 1, layer);
        }
        if (kind != LayerKind.POINTS && kind != LayerKind.BACKGROUND) {
            links().run();
        }
        return layer;
    }

    /** Takes a copied or moved zone off its map, and keeps the length of its mains as if that had been typed. */
    public static void detach(Zone zone) {
        if (zone.getMappedMainsKm() > 0 && !zone.getSettings().containsKey(Common.MAINS_KM.key())) {
            zone.getSettings().put(Common.MAINS_KM.key(), Common.MAINS_KM.kind().store(zone.getMappedMainsKm()));
        }
        zone.setMappedMainsKm(0);
        zone.setMapKey("");
    }

    /** Cuts the mains and places the bursts afresh, which is slow and only reads the model. What it returns stores the result. */
    public Runnable links() {
        Map<MapLayer, String> links = new HashMap<>();
        Map<String, Shape> outlines = outlines();
        var zones = new ZoneIndex(outlines);
        List<Main> mains = new ArrayList<>();
        for (MapLayer layer : layers(LayerKind.MAINS)) {
            List<Main> cut = LayerBlocks.mains(blocks.block(layer.getBlock())).stream()
                    .map(main -> {
                        List<Main.Share> shares = outlines.isEmpty() ? List.of() : zones.cut(main.line());
                        return shares.isEmpty() ? main : main.in(shares);
                    })
                    .toList();
            links.put(layer, blocks.put(LayerBlocks.ofMainLinks(cut)));
            mains.addAll(cut);
        }
        Map<String, Double> lengths = new HashMap<>();
        mains.forEach(main -> main.zones().forEach(share -> lengths.merge(share.zone(), share.km(), Double::sum)));
        if (!layers(LayerKind.BURSTS).isEmpty()) {
            linkBursts(mains, zones, links);
        }
        return () -> {
            links.forEach(MapLayer::setLinks);
            utility.getZones()
                    .forEach(zone ->
                            zone.setMappedMainsKm(Math.round(lengths.getOrDefault(zone.getMapKey(), 0.0) * 1e6) / 1e6));
        };
    }

    /** Returns the newest outline of each of the utility's zones, by its key. */
    Map<String, Shape> outlines() {
        Map<String, Shape> outlines = new LinkedHashMap<>();
        for (MapLayer layer : layers(LayerKind.OUTLINES)) {
            LayerBlocks.features(blocks.block(layer.getBlock()))
                    .forEach(outline -> outlines.put(outline.name(), outline.shape()));
        }
        outlines.keySet()
                .retainAll(utility.getZones().stream().map(Zone::getMapKey).collect(Collectors.toSet()));
        return outlines;
    }

    private void linkBursts(List<Main> mains, ZoneIndex zones, Map<MapLayer, String> links) {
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
            links.put(layer, blocks.put(LayerBlocks.ofBurstLinks(linked)));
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

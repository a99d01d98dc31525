package org.nightline.engine.map;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.RepairJob;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.map.UtilityMap;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.Utility;

/** Which layers a utility has, copied out of the model. Equal values give equal maps, so it is also a key for caches. */
public record MapRecords(List<Stored> layers) {
    public record Stored(String name, LayerKind kind, String block, String links) {}

    /** The maps of one project that are in use. */
    private static final class Opened {
        private final Map<MapRecords, SoftReference<UtilityMap>> maps = new HashMap<>();

        synchronized UtilityMap get(MapRecords records, Blocks blocks) {
            maps.values().removeIf(map -> map.refersTo(null));
            return Optional.ofNullable(maps.get(records))
                    .map(SoftReference::get)
                    .orElseGet(() -> {
                        UtilityMap map = records.read(blocks);
                        maps.put(records, new SoftReference<>(map));
                        return map;
                    });
        }
    }

    public static MapRecords of(Utility utility) {
        return new MapRecords(utility.getMapLayers().stream()
                .map(layer -> new Stored(layer.getName(), LayerKind.of(layer), layer.getBlock(), layer.getLinks()))
                .toList());
    }

    /** Returns the map. Any thread may ask, and the first to do so unpacks it. */
    public UtilityMap open(ProjectContent content) {
        return layers.isEmpty()
                ? UtilityMap.EMPTY
                : content.attachment(Opened.class, project -> new Opened()).get(this, content.blocks());
    }

    /** Returns a zone's repair jobs, with one for each of its bursts on another day. The mains are not read for that. */
    public List<RepairJob> withBursts(List<RepairJob> jobs, String zone, ProjectContent content) {
        if (zone.isEmpty()) {
            return jobs;
        }
        var bursts = new MapRecords(layers.stream()
                .filter(layer -> layer.kind() == LayerKind.BURSTS)
                .toList());
        Set<LocalDate> days = jobs.stream().map(RepairJob::date).collect(Collectors.toSet());
        return Stream.concat(
                        jobs.stream(),
                        bursts.open(content).burstsIn(zone).stream()
                                .flatMap(burst -> burst.asJob().stream())
                                .filter(job -> !days.contains(job.date())))
                .sorted(Comparator.comparing(RepairJob::date))
                .toList();
    }

    private UtilityMap read(Blocks blocks) {
        List<Main> mains = new ArrayList<>();
        List<Burst> bursts = new ArrayList<>();
        List<Feature> outlines = new ArrayList<>();
        List<UtilityMap.Layer> points = new ArrayList<>();
        List<UtilityMap.Layer> background = new ArrayList<>();
        for (Stored layer : layers) {
            byte[] block = blocks.block(layer.block());
            switch (layer.kind()) {
                case MAINS ->
                    mains.addAll(linked(
                            LayerBlocks.mains(block), LayerBlocks.mainLinks(blocks.block(layer.links())), Main::in));
                case BURSTS ->
                    bursts.addAll(linked(
                            LayerBlocks.bursts(block),
                            LayerBlocks.burstLinks(blocks.block(layer.links())),
                            (burst, link) -> burst.linked(link.main(), link.zone())));
                case OUTLINES -> outlines.addAll(LayerBlocks.features(block));
                case POINTS -> points.add(new UtilityMap.Layer(layer.name(), LayerBlocks.features(block)));
                default -> background.add(new UtilityMap.Layer(layer.name(), LayerBlocks.features(block)));
            }
        }
        return new UtilityMap(mains, bursts, outlines, points, background);
    }

    private static <T, L> List<T> linked(List<T> records, List<L> links, BiFunction<T, L, T> link) {
        if (records.size() != links.size()) {
            throw LayerBlocks.damaged();
        }
        return IntStream.range(0, records.size())
                .mapToObj(i -> link.apply(records.get(i), links.get(i)))
                .toList();
    }
}

package org.nightline.core.map;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.nightline.core.Level;
import org.nightline.core.RepairJob;
import org.nightline.core.Snapshot;

/** The layers of a utility. Equal layers give the same object for as long as it is in use, so it can be a key for caches. */
public final class UtilityMap {
    public record Layer(String name, List<Feature> features) {}

    public static final UtilityMap EMPTY = new UtilityMap(List.of(), List.of(), List.of(), List.of(), List.of());

    private final List<Main> mains;
    private final List<Burst> bursts;
    private final Map<String, Shape> outlines = new LinkedHashMap<>();
    private final List<Layer> points;
    private final List<Layer> background;
    private final Map<String, List<Integer>> mainsByZone = new HashMap<>();
    private final Map<String, List<Burst>> burstsByZone;

    public UtilityMap(
            List<Main> mains, List<Burst> bursts, List<Feature> outlines, List<Layer> points, List<Layer> background) {
        this.mains = List.copyOf(mains);
        this.bursts = List.copyOf(bursts);
        this.points = List.copyOf(points);
        this.background = List.copyOf(background);
        outlines.forEach(outline -> this.outlines.put(outline.name(), outline.shape()));
        for (int i = 0; i < mains.size(); i++) {
            for (Main.Share share : mains.get(i).zones()) {
                mainsByZone
                        .computeIfAbsent(share.zone(), zone -> new ArrayList<>())
                        .add(i);
            }
        }
        burstsByZone =
                bursts.stream().filter(burst -> !burst.zone().isEmpty()).collect(Collectors.groupingBy(Burst::zone));
    }

    /** Returns the whole map of a utility, or of a zone's utility. */
    public static UtilityMap of(Snapshot subject) {
        return subject instanceof Mapped mapped ? mapped.map() : EMPTY;
    }

    /**
     * Returns what the layers call a zone, or nothing where they do not know it. It survives a rename and a copy of the
     * utility. Never show it. The layers may also hold the key of a zone that has been deleted.
     */
    public static String keyOf(Snapshot zone) {
        return zone instanceof Mapped mapped ? mapped.mapKey() : "";
    }

    /** Returns the bursts of a zone or utility, with the repair jobs that no layer has on the same day. */
    public static List<Burst> burstsAndJobs(Snapshot subject) {
        UtilityMap map = of(subject);
        boolean isZone = subject.level() == Level.ZONE;
        List<Burst> all = new ArrayList<>(isZone ? map.burstsIn(keyOf(subject)) : map.bursts);
        for (Snapshot zone : isZone ? List.of(subject) : subject.zones()) {
            Set<LocalDate> days = map.burstsIn(keyOf(zone)).stream()
                    .flatMap(burst -> burst.asJob().stream())
                    .map(RepairJob::date)
                    .collect(Collectors.toSet());
            zone.repairJobs().stream()
                    .filter(job -> !days.contains(job.date()))
                    .forEach(job -> all.add(Burst.of(job, keyOf(zone))));
        }
        return all;
    }

    public List<Main> mains() {
        return mains;
    }

    /** Returns the places in {@link #mains} of those that lie wholly or partly in a zone. */
    public List<Integer> mainsIn(String zone) {
        return Collections.unmodifiableList(mainsByZone.getOrDefault(zone, List.of()));
    }

    public List<Burst> bursts() {
        return bursts;
    }

    /** Returns where a burst is: at its own coordinates, or else at the middle of its main, or else nowhere. */
    public Shape placeOf(Burst burst) {
        Shape place = burst.place().isEmpty() && burst.main().isPresent()
                ? mains.get(burst.main().getAsInt()).line()
                : burst.place();
        return place.isEmpty() || place.form() == Shape.Form.POINT ? place : place.middle();
    }

    public List<Burst> burstsIn(String zone) {
        return Collections.unmodifiableList(burstsByZone.getOrDefault(zone, List.of()));
    }

    /** Returns the outlines by their zones' keys. */
    public Map<String, Shape> outlines() {
        return Collections.unmodifiableMap(outlines);
    }

    public List<Layer> points() {
        return points;
    }

    public List<Layer> background() {
        return background;
    }
}

package org.nightline.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;

/** Finds the main that a burst belongs to. */
public final class MainIndex {
    public static final double REACH_METRES = 30;

    private final List<Main> mains;
    private final Map<String, List<Integer>> byId = new HashMap<>();
    private final STRtree lines = new STRtree();

    public MainIndex(List<Main> mains) {
        this.mains = mains;
        for (int i = 0; i < mains.size(); i++) {
            byId.computeIfAbsent(mains.get(i).id().toUpperCase(Locale.ROOT), id -> new ArrayList<>(1))
                    .add(i);
            lines.insert(Geometries.envelope(mains.get(i).line()), i);
        }
        byId.remove("");
    }

    /** Returns the place in the list of the pipe that a burst names, or else of the nearest within 30 m. */
    public OptionalInt mainOf(Burst burst) {
        List<Integer> named = byId.getOrDefault(burst.pipe().toUpperCase(Locale.ROOT), List.of());
        Shape place = burst.place();
        if (place.isEmpty()) {
            return named.stream().mapToInt(Integer::intValue).findFirst();
        }
        if (!named.isEmpty()) {
            return nearest(named, place, Double.POSITIVE_INFINITY);
        }
        Envelope reach = Geometries.envelope(place);
        reach.expandBy(REACH_METRES / Shape.metresEast(place.y()), REACH_METRES / Shape.metresNorth(place.y()));
        List<?> near = lines.query(reach);
        return nearest(near.stream().map(Integer.class::cast).toList(), place, REACH_METRES);
    }

    private OptionalInt nearest(List<Integer> candidates, Shape place, double reach) {
        return candidates.stream()
                .sorted()
                .min(Comparator.comparingDouble(i -> metres(place, mains.get(i).line())))
                .filter(i -> metres(place, mains.get(i).line()) <= reach)
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    /** Returns the distance from a place to a line, which is infinite where there is no line. */
    public static double metres(Shape place, Shape line) {
        double east = Shape.metresEast(place.y());
        double north = Shape.metresNorth(place.y());
        double least = Double.POSITIVE_INFINITY;
        for (double[] part : line.parts()) {
            Coordinate[] points = new Coordinate[part.length / 2];
            Arrays.setAll(
                    points,
                    i -> new Coordinate((part[2 * i] - place.x()) * east, (part[2 * i + 1] - place.y()) * north));
            least = Math.min(least, Distance.pointToSegmentString(new Coordinate(0, 0), points));
        }
        return least;
    }
}

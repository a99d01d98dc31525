package org.nightline.geo;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;

/**
 * Finds the zone of a place, and cuts lines at the zones' outlines. Where outlines overlap or share an edge, a place is
 * in the smallest alone, so that no length is counted twice.
 */
public final class ZoneIndex {
    private record Area(String zone, double size, int order, IndexedPointInAreaLocator locator) {}

    /** About a millimetre, in degrees. A main along a shared edge must not fall between its two zones by rounding. */
    private static final double NUDGE = 1e-8;

    /** A shorter piece comes from the rounding of a main that ends on an outline. */
    private static final double LEAST_KM = 2e-5;

    private final STRtree areas = new STRtree();
    private final STRtree edges = new STRtree();

    /** @param outlines valid areas, by their zones' keys */
    public ZoneIndex(Map<String, Shape> outlines) {
        int order = 0;
        for (Map.Entry<String, Shape> outline : outlines.entrySet()) {
            Geometry area = Geometries.area(outline.getValue());
            areas.insert(
                    area.getEnvelopeInternal(),
                    new Area(outline.getKey(), area.getArea(), order++, new IndexedPointInAreaLocator(area)));
            for (double[] ring : outline.getValue().parts()) {
                Coordinate[] corners = Geometries.coordinates(ring);
                for (int i = 1; i < corners.length; i++) {
                    edges.insert(new Envelope(corners[i - 1], corners[i]), new LineSegment(corners[i - 1], corners[i]));
                }
            }
        }
    }

    public Optional<String> zoneAt(double x, double y) {
        return containing(x, y)
                .or(() -> containing(x + NUDGE, y + NUDGE / 3))
                .or(() -> containing(x - NUDGE, y - NUDGE / 3));
    }

    private Optional<String> containing(double x, double y) {
        var place = new Coordinate(x, y);
        List<?> near = areas.query(new Envelope(place));
        return near.stream()
                .map(Area.class::cast)
                .filter(area -> area.locator().locate(place) != Location.EXTERIOR)
                .min(Comparator.comparingDouble(Area::size).thenComparingInt(Area::order))
                .map(Area::zone);
    }

    /** Returns the length of a line in each zone. */
    public List<Main.Share> cut(Shape line) {
        Map<String, Double> lengths = new LinkedHashMap<>();
        for (double[] part : line.parts()) {
            Coordinate[] points = Geometries.coordinates(part);
            for (int i = 1; i < points.length; i++) {
                cut(new LineSegment(points[i - 1], points[i]), lengths);
            }
        }
        return lengths.entrySet().stream()
                .filter(length -> lengths.size() == 1 || length.getValue() >= LEAST_KM)
                .map(length -> new Main.Share(length.getKey(), length.getValue()))
                .toList();
    }

    private void cut(LineSegment segment, Map<String, Double> lengths) {
        double km = Shape.metres(segment.p0.x, segment.p0.y, segment.p1.x, segment.p1.y) / 1000;
        if (km == 0) {
            return;
        }
        var cuts = new TreeSet<>(List.of(1.0));
        var crossing = new RobustLineIntersector();
        edges.query(new Envelope(segment.p0, segment.p1), item -> {
            var edge = (LineSegment) item;
            crossing.computeIntersection(segment.p0, segment.p1, edge.p0, edge.p1);
            for (int i = 0; i < crossing.getIntersectionNum(); i++) {
                cuts.add(segment.segmentFraction(crossing.getIntersection(i)));
            }
        });
        double from = 0;
        for (double to : cuts.tailSet(0.0, false)) {
            Coordinate middle = segment.pointAlong((from + to) / 2);
            double piece = km * (to - from);
            zoneAt(middle.x, middle.y).ifPresent(zone -> lengths.merge(zone, piece, Double::sum));
            from = to;
        }
    }
}

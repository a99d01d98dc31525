package org.nightline.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nightline.core.map.Shape;

/** Converts between shapes and the geometries of JTS. */
public final class Geometries {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Geometries() {}

    /** Returns a valid area in place of one that crosses itself or whose parts overlap, and nothing for a valid one. */
    public static Optional<Shape> mended(Shape area) {
        Geometry geometry = area(area);
        return geometry.isValid() ? Optional.empty() : Optional.of(shape(GeometryFixer.fix(geometry)));
    }

    /** Joins valid areas. */
    public static Shape union(List<Shape> areas) {
        return areas.size() == 1
                ? areas.getFirst()
                : shape(OverlayNGRobust.union(
                        areas.stream().map(Geometries::area).toList()));
    }

    /** Returns the parts of a geometry that have its highest dimension. */
    public static Shape shape(Geometry geometry) {
        List<double[]> parts = new ArrayList<>();
        int dimension = geometry.getDimension();
        collect(geometry, dimension, parts);
        return parts.isEmpty()
                ? Shape.NONE
                : new Shape(
                        List.of(Shape.Form.POINT, Shape.Form.LINE, Shape.Form.AREA)
                                .get(dimension),
                        parts);
    }

    private static void collect(Geometry geometry, int dimension, List<double[]> parts) {
        if (geometry.isEmpty() || geometry.getDimension() != dimension) {
            return;
        }
        if (geometry instanceof Polygon polygon) {
            parts.add(Shape.ring(flat(polygon.getExteriorRing()), true));
            for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                if (!polygon.getInteriorRingN(i).isEmpty()) {
                    parts.add(Shape.ring(flat(polygon.getInteriorRingN(i)), false));
                }
            }
        } else if (geometry instanceof Point || geometry instanceof LineString) {
            parts.add(flat(geometry));
        } else {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                collect(geometry.getGeometryN(i), dimension, parts);
            }
        }
    }

    private static double[] flat(Geometry geometry) {
        Coordinate[] points = geometry.getCoordinates();
        double[] flat = new double[2 * points.length];
        Arrays.setAll(flat, i -> i % 2 == 0 ? points[i / 2].x : points[i / 2].y);
        return flat;
    }

    static Coordinate[] coordinates(double[] part) {
        Coordinate[] points = new Coordinate[part.length / 2];
        Arrays.setAll(points, i -> new Coordinate(part[2 * i], part[2 * i + 1]));
        return points;
    }

    static Geometry area(Shape shape) {
        return FACTORY.createMultiPolygon(polygons(shape).stream()
                .map(polygon -> {
                    LinearRing[] rings = polygon.stream()
                            .map(ring -> FACTORY.createLinearRing(coordinates(ring)))
                            .toArray(LinearRing[]::new);
                    return FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
                })
                .toArray(Polygon[]::new));
    }

    /** Returns each outer ring of an area with its holes. */
    static List<List<double[]>> polygons(Shape area) {
        List<List<double[]>> polygons = new ArrayList<>();
        for (double[] ring : area.parts()) {
            if (polygons.isEmpty() || Shape.isOuter(ring)) {
                polygons.add(new ArrayList<>());
            }
            polygons.getLast().add(ring);
        }
        return polygons;
    }

    static Envelope envelope(Shape shape) {
        var envelope = new Envelope();
        for (double[] part : shape.parts()) {
            for (int i = 0; i < part.length; i += 2) {
                envelope.expandToInclude(part[i], part[i + 1]);
            }
        }
        return envelope;
    }
}

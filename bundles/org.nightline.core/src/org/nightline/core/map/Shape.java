package org.nightline.core.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Points, lines or areas. In a project they are in degrees of longitude and latitude on WGS 84.
 *
 * @param parts each is x, y, x, y and so on, and must not be changed. An area's rings are closed. Its outer rings run
 *     anticlockwise, and each is followed by its holes, which run clockwise.
 */
public record Shape(Form form, List<double[]> parts) {
    public enum Form {
        NONE,
        POINT,
        LINE,
        AREA
    }

    public static final Shape NONE = new Shape(Form.NONE, List.of());

    private static final double EQUATOR_METRES = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    public Shape {
        parts = List.copyOf(parts);
    }

    public static Shape point(double longitude, double latitude) {
        return new Shape(Form.POINT, List.of(new double[] {longitude, latitude}));
    }

    public static Shape line(double... coordinates) {
        return new Shape(Form.LINE, List.of(coordinates));
    }

    /** Makes an area without holes from its corners, in either direction, closed or not. */
    public static Shape area(double... corners) {
        return new Shape(Form.AREA, List.of(ring(corners, true)));
    }

    /** Returns a closed copy of a ring, which runs in the direction of an outer ring or of a hole. */
    public static double[] ring(double[] corners, boolean outer) {
        int size = corners.length;
        boolean closed = corners[0] == corners[size - 2] && corners[1] == corners[size - 1];
        double[] ring = Arrays.copyOf(corners, closed ? size : size + 2);
        System.arraycopy(corners, 0, ring, ring.length - 2, 2);
        if (isOuter(ring) == outer) {
            return ring;
        }
        double[] reversed = new double[ring.length];
        for (int i = 0; i < ring.length; i += 2) {
            System.arraycopy(ring, i, reversed, ring.length - 2 - i, 2);
        }
        return reversed;
    }

    /** Tells whether a ring runs anticlockwise. */
    public static boolean isOuter(double[] ring) {
        double twiceArea = 0;
        for (int i = 2; i < ring.length; i += 2) {
            twiceArea +=
                    (ring[i - 2] - ring[0]) * (ring[i + 1] - ring[1]) - (ring[i] - ring[0]) * (ring[i - 1] - ring[1]);
        }
        return twiceArea >= 0;
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** Returns the first longitude. The shape must not be empty. */
    public double x() {
        return parts.getFirst()[0];
    }

    /** Returns the first latitude. The shape must not be empty. */
    public double y() {
        return parts.getFirst()[1];
    }

    /** Returns the point half way along the first line, or the first point. The shape must not be empty. */
    public Shape middle() {
        double[] points = parts.getFirst();
        double left = 0;
        for (int i = 2; i < points.length; i += 2) {
            left += Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]) / 2;
        }
        for (int i = 2; i < points.length; i += 2) {
            double length = Math.hypot(points[i] - points[i - 2], points[i + 1] - points[i - 1]);
            if (length >= left && length > 0) {
                return point(
                        points[i - 2] + left / length * (points[i] - points[i - 2]),
                        points[i - 1] + left / length * (points[i + 1] - points[i - 1]));
            }
            left -= length;
        }
        return point(x(), y());
    }

    /** Returns the x of each place at which an area's rings cross a level, in rising order. */
    public double[] crossings(double y) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (double[] ring : parts) {
            for (int i = 2; i < ring.length; i += 2) {
                if (ring[i - 1] <= y != ring[i + 1] <= y) {
                    found.add(ring[i - 2] + (y - ring[i - 1]) / (ring[i + 1] - ring[i - 1]) * (ring[i] - ring[i - 2]));
                }
            }
        }
        return found.build().sorted().toArray();
    }

    /** Returns a point in an area: this share of the way up its most detailed ring, and across its widest stretch there. */
    public Shape inside(double across, double up) {
        double[] ring =
                parts.stream().max(Comparator.comparingInt(part -> part.length)).orElseThrow();
        var ys = IntStream.range(0, ring.length / 2)
                .mapToDouble(i -> ring[2 * i + 1])
                .summaryStatistics();
        double y = ys.getMin() + up * (ys.getMax() - ys.getMin());
        double[] xs = crossings(y);
        return IntStream.range(0, xs.length / 2)
                .boxed()
                .max(Comparator.comparingDouble(i -> xs[2 * i + 1] - xs[2 * i]))
                .map(i -> point(xs[2 * i] + across * (xs[2 * i + 1] - xs[2 * i]), y))
                .orElseGet(() -> point(x(), y()));
    }

    /** Returns the length of the lines on the ellipsoid. */
    public double km() {
        double metres = 0;
        for (double[] part : parts) {
            for (int i = 2; i < part.length; i += 2) {
                metres += metres(part[i - 2], part[i - 1], part[i], part[i + 1]);
            }
        }
        return metres / 1000;
    }

    /** Returns the distance on the ellipsoid between two places. It is true to 0.01% up to 100 km. */
    public static double metres(double x1, double y1, double x2, double y2) {
        double latitude = (y1 + y2) / 2;
        double east = Math.IEEEremainder(x2 - x1, 360) * metresEast(latitude);
        double north = (y2 - y1) * metresNorth(latitude);
        return Math.sqrt(east * east + north * north);
    }

    /** Returns the length of a degree of longitude at a latitude. */
    public static double metresEast(double latitude) {
        return Math.toRadians(EQUATOR_METRES) * Math.cos(Math.toRadians(latitude)) / curvature(latitude);
    }

    /** Returns the length of a degree of latitude at a latitude. */
    public static double metresNorth(double latitude) {
        double curvature = curvature(latitude);
        return Math.toRadians(EQUATOR_METRES) * (1 - ECCENTRICITY_SQUARED) / (curvature * curvature * curvature);
    }

    private static double curvature(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        return Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shape shape
                && form == shape.form
                && Arrays.deepEquals(parts.toArray(), shape.parts.toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(parts.toArray());
    }
}

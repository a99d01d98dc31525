package org.nightline.core.map;

import java.util.List;
import java.util.Optional;

/** The shapes of a layer in a few arrays, each with its bounds, so that a frame can go through a city's mains at once. */
public final class PackedShapes {
    /** A rectangle of the map. Its sides are infinite, and the wrong way round, while it holds nothing. */
    public record Bounds(double west, double south, double east, double north) {
        public static final Bounds EMPTY = new Bounds(
                Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

        public boolean isEmpty() {
            return west > east;
        }

        public Bounds union(Bounds other) {
            return new Bounds(
                    Math.min(west, other.west),
                    Math.min(south, other.south),
                    Math.max(east, other.east),
                    Math.max(north, other.north));
        }
    }

    private final double[] points;
    private final int[] firstPoints;
    private final int[] firstParts;
    private final double[] boxes;
    private final Bounds bounds;

    PackedShapes(List<Shape> shapes, Optional<MapPlane> plane) {
        firstParts = new int[shapes.size() + 1];
        int size = 0;
        for (int i = 0; i < shapes.size(); i++) {
            firstParts[i + 1] = firstParts[i] + shapes.get(i).parts().size();
            for (double[] part : shapes.get(i).parts()) {
                size += part.length;
            }
        }
        points = new double[size];
        firstPoints = new int[firstParts[shapes.size()] + 1];
        int next = 0;
        for (Shape shape : shapes) {
            for (double[] part : shape.parts()) {
                System.arraycopy(part, 0, points, firstPoints[next], part.length);
                firstPoints[next + 1] = firstPoints[next] + part.length;
                next++;
            }
        }
        plane.ifPresent(flat -> flat.project(points));
        boxes = new double[4 * shapes.size()];
        Bounds all = Bounds.EMPTY;
        for (int item = 0; item < shapes.size(); item++) {
            Bounds box = Bounds.EMPTY;
            for (int i = firstPoints[firstParts[item]]; i < firstPoints[firstParts[item + 1]]; i += 2) {
                box = box.union(new Bounds(points[i], points[i + 1], points[i], points[i + 1]));
            }
            boxes[4 * item] = box.west;
            boxes[4 * item + 1] = box.south;
            boxes[4 * item + 2] = box.east;
            boxes[4 * item + 3] = box.north;
            all = all.union(box);
        }
        bounds = all;
    }

    public int size() {
        return firstParts.length - 1;
    }

    public Bounds bounds() {
        return bounds;
    }

    public Bounds bounds(int item) {
        return new Bounds(boxes[4 * item], boxes[4 * item + 1], boxes[4 * item + 2], boxes[4 * item + 3]);
    }

    public boolean meets(int item, Bounds box) {
        return boxes[4 * item] <= box.east
                && boxes[4 * item + 2] >= box.west
                && boxes[4 * item + 1] <= box.north
                && boxes[4 * item + 3] >= box.south;
    }

    /** Returns the number of an item's first part. Its parts end where those of the next item start. */
    public int firstPart(int item) {
        return firstParts[item];
    }

    /** Returns the number of a part's first point. Its points end where those of the next part start. */
    public int firstPoint(int part) {
        return firstPoints[part] / 2;
    }

    public double x(int point) {
        return points[2 * point];
    }

    public double y(int point) {
        return points[2 * point + 1];
    }
}

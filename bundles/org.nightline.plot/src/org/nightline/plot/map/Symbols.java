package org.nightline.plot.map;

import java.util.Arrays;
import java.util.List;
import org.nightline.core.map.MapStyle;
import org.nightline.plot.Brush;

/** Draws the symbols of points. Each has a rim of the map's own colour, which keeps it apart from the lines below. */
final class Symbols {
    private static final double[] CIRCLE = star(20, 1);
    private static final double[] DOT = star(8, 1);
    private static final double[] SQUARE = {-1, -1, 1, -1, 1, 1, -1, 1};
    private static final double[] DIAMOND = star(4, 1);
    private static final double[] TRIANGLE = {0, -1.1, 1, 0.7, -1, 0.7};
    private static final double[] STAR = star(10, 0.45);
    private static final double[] CROSS = {
        0, -0.35, 0.65, -1, 1, -0.65, 0.35, 0, 1, 0.65, 0.65, 1, 0, 0.35, -0.65, 1, -1, 0.65, -0.35, 0, -1, -0.65,
        -0.65, -1
    };
    private static final double[] VALVE = {-1, -0.75, 0, -0.1, 1, -0.75, 1, 0.75, 0, 0.1, -1, 0.75};
    private static final double[] IMPELLER = {-0.6, -0.9, 1.1, 0, -0.6, 0.9};
    private static final double[] TANK = {-1, -0.9, 1, -0.9, 1, 0.2, 0.35, 0.2, 0.35, 1, -0.35, 1, -0.35, 0.2, -1, 0.2};
    private static final double[] RESERVOIR = {-1.15, -0.7, 1.15, -0.7, 0.65, 0.7, -0.65, 0.7};
    /** Smaller symbols are dots without a rim. */
    private static final double SMALL = 2.5;

    private Symbols() {}

    /** @param places each starts with x and y */
    static void paint(Brush brush, MapStyle style, double radius, List<double[]> places, MapColours colours) {
        MapStyle.Symbol symbol = style.symbol();
        double[] outline = switch (symbol) {
            case CIRCLE, RING, PUMP -> radius < SMALL ? DOT : CIRCLE;
            case JUNCTION, NONE -> DOT;
            case SQUARE -> SQUARE;
            case DIAMOND, HOLLOW_DIAMOND -> DIAMOND;
            case TRIANGLE -> TRIANGLE;
            case STAR -> STAR;
            case CROSS -> CROSS;
            case VALVE -> VALVE;
            case TANK -> TANK;
            case RESERVOIR -> RESERVOIR;
        };
        if (symbol == MapStyle.Symbol.RING) {
            double[] closed = Arrays.copyOf(outline, outline.length + 2);
            System.arraycopy(outline, 0, closed, outline.length, 2);
            brush.strokes(at(closed, radius, places), colours.of(style), 1.6);
        } else if (symbol != MapStyle.Symbol.NONE) {
            if (radius >= SMALL) {
                brush.fills(at(outline, radius + Math.min(1.4, radius / 4), places), colours.surface());
            }
            brush.fills(at(outline, radius, places), colours.of(style));
            if (symbol == MapStyle.Symbol.HOLLOW_DIAMOND || symbol == MapStyle.Symbol.PUMP) {
                brush.fills(
                        at(symbol == MapStyle.Symbol.PUMP ? IMPELLER : DIAMOND, radius / 2, places), colours.surface());
            }
        }
    }

    private static List<double[]> at(double[] outline, double radius, List<double[]> places) {
        return places.stream()
                .map(place -> {
                    double[] points = new double[outline.length];
                    for (int i = 0; i < points.length; i++) {
                        points[i] = place[i % 2] + radius * outline[i];
                    }
                    return points;
                })
                .toList();
    }

    /** Returns a polygon of which every other corner is drawn in to this share of the radius. */
    private static double[] star(int corners, double inner) {
        double[] points = new double[2 * corners];
        for (int i = 0; i < corners; i++) {
            double radius = i % 2 == 0 ? 1 : inner;
            points[2 * i] = radius * Math.sin(2 * Math.PI * i / corners);
            points[2 * i + 1] = -radius * Math.cos(2 * Math.PI * i / corners);
        }
        return points;
    }
}

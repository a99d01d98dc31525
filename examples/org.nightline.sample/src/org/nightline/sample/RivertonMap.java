package org.nightline.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Shape;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * Gives Riverton outlines, a river, streets, meters and the places of its repairs, but no register of mains or bursts, so
 * that no figure depends on its map. It is laid out on a plan of squares, which is then bent. It lies in open sea.
 */
final class RivertonMap {
    /** @param turn of its streets, in radians */
    private record District(String zone, double left, double bottom, double right, double top, double turn) {
        boolean holds(double x, double y) {
            return x > left + 0.04 && x < right - 0.04 && y > bottom + 0.04 && y < top - 0.04;
        }

        Shape at(double across, double up) {
            double[] place = place(left + across * (right - left), bottom + up * (top - bottom));
            return Shape.point(place[0], place[1]);
        }
    }

    private static final List<District> DISTRICTS = List.of(
            new District("Hill", 1.5, 6.25, 4.75, 8.25, 0.5),
            new District("Northgate", 4.75, 6.25, 8, 8.5, 0.1),
            new District("Airfield", 8, 6.25, 11, 8, -0.4),
            new District("Westfield", 0, 4.2, 3, 6.25, -0.2),
            new District("Old Town", 3, 4.2, 5.75, 6.25, 0.8),
            new District("Market", 5.75, 4.2, 8.5, 6.25, 0),
            new District("Riverside", 8.5, 4.2, 12, 6.25, 0.25),
            new District("Mill Lane", 0.75, 1.75, 4, 3.8, 0.3),
            new District("Station", 4, 1.75, 6.75, 3.8, 0),
            new District("Hospital", 6.75, 1.75, 9.5, 3.8, -0.5),
            new District("Harbour", 9.5, 1.75, 12.75, 3.8, 0.1),
            new District("Orchard", 2.5, 0.25, 6, 1.75, -0.3),
            new District("Lakeside", 6, 0, 10.25, 1.75, 0.45));
    private static final double STEP = 0.125;
    private static final double BLOCK = 0.27;

    private RivertonMap() {}

    static void addTo(ProjectContent content, Utility utility) {
        var random = new Random(13);
        Map<Zone, Shape> outlines = new LinkedHashMap<>();
        List<Feature> streets = new ArrayList<>(roads());
        List<Feature> meters = new ArrayList<>();
        List<Feature> repairs = new ArrayList<>();
        for (District district : DISTRICTS) {
            Zone zone = Outline.named(utility.getZones(), district.zone).orElseThrow();
            outlines.put(zone, rectangle(district.left, district.bottom, district.right, district.top));
            addStreets(district, random, streets);
            // The water comes from the trunk mains along the river.
            meters.add(
                    new Feature("", district.at(0.2 + 0.6 * random.nextDouble(), district.bottom > 4 ? 0.08 : 0.92)));
            zone.getRepairJobs()
                    .forEach(job -> repairs.add(new Feature(
                            "", district.at(0.1 + 0.8 * random.nextDouble(), random.nextBoolean() ? 0.2 : 0.8))));
        }
        var edits = new MapEdits(content.blocks(), utility);
        edits.putOutlines("Zones", outlines);
        edits.putBackground("River", List.of(new Feature("", rectangle(-9, 3.85, 24, 4.15))));
        edits.putBackground("Streets", streets);
        edits.putPoints("Inlet meters", meters);
        edits.putPoints("Repairs", repairs);
    }

    private static double[] place(double x, double y) {
        double east = x + 0.3 * Math.sin(0.9 * y + 0.2 * x) + 0.07 * Math.sin(3.1 * y + 1.3 * x);
        double north = 4
                + (y - 4) * (1 - 0.004 * Math.min(50, (x - 6) * (x - 6)))
                + 0.45 * Math.sin(0.62 * x + 0.6)
                + 0.08 * Math.sin(2.3 * x - 1.1 * y);
        return new double[] {-30.4 + 0.0075 * east, 40.2 + 0.005 * (north - 0.04 * east)};
    }

    private static Shape rectangle(double left, double bottom, double right, double top) {
        return Shape.area(bent(left, bottom, right, bottom, right, top, left, top, left, bottom));
    }

    /** Returns the places along a line of the plan, closely enough to follow its bends. */
    private static double[] bent(double... corners) {
        DoubleStream.Builder points = DoubleStream.builder();
        DoubleStream.of(place(corners[0], corners[1])).forEach(points);
        for (int i = 2; i < corners.length; i += 2) {
            double across = corners[i] - corners[i - 2];
            double up = corners[i + 1] - corners[i - 1];
            long steps = Math.max(1, Math.round(Math.hypot(across, up) / STEP));
            for (int step = 1; step <= steps; step++) {
                DoubleStream.of(place(corners[i - 2] + across * step / steps, corners[i - 1] + up * step / steps))
                        .forEach(points);
            }
        }
        return points.build().toArray();
    }

    private static List<Feature> roads() {
        return List.of(
                new Feature("", Shape.line(bent(2.4, -7, 5.2, 2, 5.2, 5, 7.8, 15))),
                new Feature("", Shape.line(bent(16, -6, 9, 3, 9, 5, 18, 14))),
                new Feature("", Shape.line(bent(-9, 9, 1, 5.3, 11, 5, 24, 6))),
                new Feature("", Shape.line(bent(-9, -1, 2, 2.8, 12, 2.9, 24, -1))));
    }

    /** Each district has a grid of its own, with some of its streets missing. */
    private static void addStreets(District district, Random random, List<Feature> streets) {
        double cos = BLOCK * Math.cos(district.turn);
        double sin = BLOCK * Math.sin(district.turn);
        for (int i = -9; i <= 9; i++) {
            for (int j = -9; j <= 9; j++) {
                double x = (district.left + district.right) / 2 + i * cos - j * sin;
                double y = (district.bottom + district.top) / 2 + i * sin + j * cos;
                for (double[] end : new double[][] {{x + cos, y + sin}, {x - sin, y + cos}}) {
                    if (district.holds(x, y) && district.holds(end[0], end[1]) && random.nextDouble() < 0.78) {
                        streets.add(new Feature("", Shape.line(bent(x, y, end[0], end[1]))));
                    }
                }
            }
        }
    }
}

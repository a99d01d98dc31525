package org.nightline.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Gives a utility of four zones its outlines, mains along winding streets, and ten years of bursts. The town lies in open sea, so that it is taken for no real place. */
final class SyntheticTown {
    /** The streets are those of a bent grid of so many blocks each way, each about 150 m long. */
    private static final int BLOCKS = 18;

    private static final int HALF = BLOCKS / 2;
    private static final double BLOCK_DEGREES = 0.00135;

    private final Random random = new Random(25);
    private final List<Main> mains = new ArrayList<>();
    private final List<Burst> bursts = new ArrayList<>();

    private SyntheticTown() {}

    static void addTo(ProjectContent content, Utility utility) {
        var town = new SyntheticTown();
        for (int x = 0; x < BLOCKS; x++) {
            for (int y = 0; y < BLOCKS; y++) {
                town.street(x, y, x + 1, y);
                town.street(x, y, x, y + 1);
            }
        }
        Map<Zone, Shape> outlines = new LinkedHashMap<>();
        for (int i = 0; i < 4; i++) {
            outlines.put(utility.getZones().get(i), outline(i % 2 * HALF - 0.5, i / 2 * HALF - 0.5));
        }
        var edits = new MapEdits(content.blocks(), utility);
        edits.putOutlines("Zones", outlines);
        edits.putMains("Mains", town.mains);
        edits.putBursts("Bursts", town.bursts);
        edits.putPoints(
                "Inlet meters",
                List.of(meter("DM1", 8, 2), meter("DM2", 14, 2), meter("DM3", 2, 9), meter("DM4", 14, 14)));
        edits.putBackground("Streets", streets());
        Outline.set(utility, Map.of("renewalCostPerKm", "150:150000,300:240000", "burstDamageCost", "7000"));
    }

    private static Feature meter(String name, int x, int y) {
        double[] at = place(x, y);
        return new Feature(name, Shape.point(at[0], at[1]));
    }

    /** Each row and column of the grid is a street, and those of the trunk mains run on out of the town. */
    private static List<Feature> streets() {
        List<Feature> streets = new ArrayList<>();
        for (int line = 0; line < BLOCKS; line++) {
            for (boolean level : new boolean[] {true, false}) {
                DoubleStream.Builder points = DoubleStream.builder();
                for (double along = -14; along <= BLOCKS + 14; along += 0.5) {
                    double x = level ? along : line;
                    double y = level ? line : along;
                    if (line % 6 == 2 || along >= 0 && along < BLOCKS - 0.5 && distanceOut(x, y) <= 1.1) {
                        DoubleStream.of(place(x, y)).forEach(points);
                    }
                }
                streets.add(new Feature("", Shape.line(points.build().toArray())));
            }
        }
        return streets;
    }

    /** Returns 0 at the middle of the town, and 1 near its edge. */
    private static double distanceOut(double x, double y) {
        return Math.hypot(x - HALF + 1, y - HALF + 0.5) / HALF;
    }

    /** Bends the grid gently, with blocks of uneven size and streets that are not quite straight. */
    private static double[] place(double x, double y) {
        double east = x + 0.3 * Math.sin(1.1 * x) + 0.45 * Math.sin(y / 4.1) + 0.16 * Math.sin(1.3 * y + 0.9 * x);
        double north =
                y + 0.25 * Math.sin(1.4 * y + 1) + 0.012 * (x - 7) * (x - 7) + 0.14 * Math.sin(1.7 * x - 1.1 * y);
        return new double[] {
            -30 + 1.6 * BLOCK_DEGREES * (east + 0.12 * north), 40 + 0.9 * BLOCK_DEGREES * (north - 0.16 * east)
        };
    }

    /** Draws a zone's corner in to the edge of the town. */
    private static double[] corner(double x, double y) {
        double share = Math.min(1, 1.24 / distanceOut(x, y));
        return place(HALF - 1 + share * (x - HALF + 1), HALF - 0.5 + share * (y - HALF + 0.5));
    }

    private static Shape outline(double left, double bottom) {
        double[] corners = new double[8 * HALF];
        for (int i = 0; i < HALF; i++) {
            double[][] sides = {
                corner(left + i, bottom),
                corner(left + HALF, bottom + i),
                corner(left + HALF - i, bottom + HALF),
                corner(left, bottom + HALF - i)
            };
            for (int side = 0; side < sides.length; side++) {
                System.arraycopy(sides[side], 0, corners, 2 * (side * HALF + i), 2);
            }
        }
        return Shape.area(corners);
    }

    /** The town grew outwards, from cast iron through asbestos cement to plastic, and thins out towards its edge. */
    private void street(int x1, int y1, int x2, int y2) {
        double out = distanceOut(x1, y1);
        boolean trunk = y1 == y2 ? y1 % 6 == 2 : x1 % 6 == 2;
        if (x2 == BLOCKS || y2 == BLOCKS || out > 1.1 || !trunk && random.nextDouble() < 0.4 * out) {
            return;
        }
        int laid = (int) (1925 + 75 * out + 10 * random.nextDouble());
        String material = laid < 1962 ? "CI" : laid < 1982 ? "AC" : "PE";
        double[] from = place(x1, y1);
        double[] middle = place((x1 + x2) / 2.0, (y1 + y2) / 2.0);
        double[] to = place(x2, y2);
        Main main = Main.along(
                "M" + (mains.size() + 1),
                material,
                trunk ? 250 : 100,
                laid,
                Shape.line(from[0], from[1], middle[0], middle[1], to[0], to[1]));
        mains.add(main);
        // Like mains differ widely in how often they burst, which is what their own record reveals.
        double yearly = main.km()
                * (laid < 1962 ? 0.3 : laid < 1982 ? 0.45 : 0.05)
                * (trunk ? 0.4 : 1)
                * Math.exp(1.1 * random.nextGaussian() - 0.6);
        for (double year = yearsToNextBurst(yearly); year < 10; year += yearsToNextBurst(yearly)) {
            bursts.add(Burst.on(
                    LocalDate.of(2015, 1, 1).plusDays((long) (365 * year)),
                    Shape.point(middle[0], middle[1]),
                    main.id()));
        }
    }

    private double yearsToNextBurst(double yearly) {
        return -Math.log(1 - random.nextDouble()) / yearly;
    }
}

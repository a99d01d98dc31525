package org.nightline.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.nightline.core.map.Burst;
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
        Outline.set(utility, Map.of("renewalCostPerKm", "150:150000,300:240000", "burstDamageCost", "7000"));
    }

    private static double[] place(double x, double y) {
        return new double[] {
            -30 + 1.3 * BLOCK_DEGREES * (x + 0.9 * Math.sin(y / 2.9) + 0.2 * y),
            40 + BLOCK_DEGREES * (y + 0.8 * Math.sin(x / 2.3))
        };
    }

    private static Shape outline(double left, double bottom) {
        double[] corners = new double[8 * HALF];
        for (int i = 0; i < HALF; i++) {
            double[][] sides = {
                place(left + i, bottom),
                place(left + HALF, bottom + i),
                place(left + HALF - i, bottom + HALF),
                place(left, bottom + HALF - i)
            };
            for (int side = 0; side < sides.length; side++) {
                System.arraycopy(sides[side], 0, corners, 2 * (side * HALF + i), 2);
            }
        }
        return Shape.area(corners);
    }

    /** The town grew outwards, from cast iron through asbestos cement to plastic, and thins out towards its edge. */
    private void street(int x1, int y1, int x2, int y2) {
        double out = Math.hypot(x1 - HALF + 1.0, y1 - HALF + 0.5) / HALF;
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
                * (laid < 1962 ? 0.55 : laid < 1982 ? 0.3 : 0.05)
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

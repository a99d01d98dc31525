package org.nightline.tests;

import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.ChannelImport;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** A zone with a night flow of 20 m³/h, busy weekend mornings, and noise in each hour and each day. */
public final class MadeUpZone {
    public static final String SETTINGS = "nightUse=2 hourDayFactor=24 waterCost=0.5";

    private static final int[] FLOWS = {
        26, 22, 20, 20, 20, 24, 40, 58, 55, 48, 45, 44, 46, 44, 41, 41, 44, 50, 56, 54, 48, 42, 36, 30
    };

    private MadeUpZone() {}

    /** @param added the further flow, at a time in days and the flow that it would be without it; NaN for a gap */
    public static String readings(long seed, double days, DoubleBinaryOperator added) {
        var random = new Random(seed);
        double[] daily = DoubleStream.generate(random::nextGaussian)
                .limit((int) days + 1)
                .toArray();
        return Rig.rows("Inflow (m3/h)", (int) (24 * days), 60, i -> {
            double flow = FLOWS[i % 24] * (1 + 0.01 * daily[i / 24] + 0.02 * random.nextGaussian())
                    + (i / 24 % 7 > 4 && i % 24 < 12 ? 4 : 0);
            double sum = flow + added.applyAsDouble(i / 24.0, flow);
            return Double.isNaN(sum) ? "" : String.format(Locale.ROOT, "%.3f", sum);
        });
    }

    public static Zone add(ProjectContent content, Utility utility, String name, String readings) {
        Zone zone = Outline.addZone(utility, name);
        Outline.set(zone, Rig.settings(SETTINGS));
        new ChannelImport(content, "test.csv")
                .add(Outline.addCampaign(zone, "Campaign"), Rig.read(readings).channels());
        return zone;
    }
}

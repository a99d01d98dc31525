package org.nightline.sample;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.nightline.core.Role;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.ChannelImport;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** A made-up utility whose one zone has water for seven hours a day. Its use follows the seasons, and repairs cut its leakage. */
final class Sandhills {
    private static final LocalDate START = LocalDate.of(2024, 1, 1);
    private static final int DAYS = 731;
    private static final int REPAIRED = 455;
    private static final Set<Integer> HOURS_OF_SUPPLY = Set.of(5, 6, 7, 8, 17, 18, 19);

    private Sandhills() {}

    static void addTo(ProjectContent content) {
        Utility utility = Outline.addUtility(content.project(), "Sandhills (synthetic)");
        utility.setNotes("A made-up utility. All its readings and bills are generated.");
        Sample.set(utility, "currency=EUR waterCost=0.3 sellingPrice=0.55 incomeGroup=lower");
        Zone zone = Outline.addZone(utility, "Water Tower");
        zone.setNotes(
                "Synthetic data. The zone has water for seven hours a day, so night flow says nothing about its leakage. Repairs in spring 2025 cut its non-revenue water.");
        Sample.set(zone, "connections=2600 population=13000 mainsKm=21");
        var random = new Random(zone.getName().hashCode());
        double[] inflow = new double[24 * DAYS];
        double[] pressure = new double[inflow.length];
        double[] dailyUse = new double[DAYS];
        for (int i = 0; i < inflow.length; i++) {
            int day = i / 24;
            if (HOURS_OF_SUPPLY.contains(i % 24)) {
                double use =
                        125 * (1 - 0.15 * Math.cos(2 * Math.PI * day / 365.5)) * (1 + 0.04 * random.nextGaussian());
                pressure[i] = 20 - 0.05 * use + 0.3 * random.nextGaussian();
                inflow[i] = use + (day < REPAIRED ? 70 : 48) * pressure[i] / 14;
                dailyUse[day] += use;
            }
        }
        new ChannelImport(content, "generated")
                .add(
                        Outline.addCampaign(zone, "2024 and 2025"),
                        List.of(
                                SyntheticZone.channel("Inflow", Role.INFLOW, START, LocalClock.HOUR, inflow),
                                SyntheticZone.channel("AZP pressure", Role.AZP, START, LocalClock.HOUR, pressure)));
        new SyntheticBills(zone, content.blocks(), START, dailyUse).addTotals();
    }
}

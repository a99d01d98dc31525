package org.nightline.plan.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.tests.MadeUpZone;
import org.nightline.tests.Rig;

class BacklogRecoveryTest {
    /** A budget is left out: more repairs cost more, and so may no longer fit one. */
    @Property(tries = 40, seed = "1")
    void aHigherRecoveryRateNeverLowersThePlansValue(@ForAll long seed) {
        var random = new Random(seed);
        double burst = random.nextBoolean() ? random.nextDouble(2, 12) : 0;
        Snapshot logged = Rig.zone(
                "nightUse=2 mainsKm=10 soundingCostPerKm=" + (10 + random.nextInt(500)) + " mainsRepairCost="
                        + random.nextInt(5000) + " connectionRepairCost="
                        + Math.round(Math.pow(10, random.nextDouble(2, 4.5))),
                MadeUpZone.readings(seed, 40, (day, flow) -> day > 20.6 ? burst : 0));
        double waterCost = random.nextDouble(0.05, 1);
        double share = random.nextDouble(0.05, 0.7);
        Remedy valve = Remedy.ofShare("valve", "Valve", new Remedy.Range(share, share, share), 10)
                .costing(random.nextInt(40_000), 0)
                .build();
        double earlier = 0;
        for (double percent = 0; percent <= 100; percent += 20) {
            Snapshot zone = SnapshotBuilder.zone("Zone")
                    .set(Common.WATER_COST, waterCost)
                    .remedies(
                            "nightflow",
                            logged.with(Common.WATER_COST, waterCost)
                                    .with(Survey.RECOVERABLE, percent)
                                    .remedies(Cancellation.NEVER)
                                    .get("nightflow"))
                    .remedies("pressure", Remedies.builder().add(valve).build())
                    .build();
            double value = Rig.figure(
                    new PlanAnalysis()
                            .run(
                                    SnapshotBuilder.utility("Utility")
                                            .addZone(zone)
                                            .build(),
                                    Cancellation.NEVER),
                    "netPresentValue");
            assertTrue(value >= earlier - 1e-6, value + " at " + percent + "% is below " + earlier);
            earlier = value;
        }
    }
}

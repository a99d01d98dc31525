package org.nightline.tests;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.ChannelImport;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A new budget for 2,000 zones whose remedies are known, from the model to the whole result. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
public class PlanBenchmarks {
    /** Like zones differ only in their leakage and have no valve, which is the hardest choice: all give nearly one value for money. */
    @Param({"varied", "like"})
    public String zones = "varied";

    private final Random random = new Random(3);
    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Utility");

    @Setup(Level.Trial)
    public void log() {
        boolean varied = zones.equals("varied");
        Outline.set(
                utility,
                Rig.settings(
                        "waterCost=0.45 setupCost=800 soundingCostPerKm=110 correlationCostPerKm=180 connectionRepairCost=700 timeControllerCost=1800 flowControllerCost=4500 remoteControllerCost=9000"));
        for (int number = 0; number < 2000; number++) {
            Zone zone = Outline.addZone(utility, "Zone " + number);
            double night = random.nextDouble(12, 60);
            double head = random.nextDouble(45, 80);
            Outline.set(
                    zone,
                    Rig.settings(
                            "nightUse=4 connections=1500 properties=1500 averagePressure=50 inletElevation=0 azpElevation=4 criticalElevation=15 mainsKm="
                                    + (varied
                                            ? random.nextInt(8, 40) + " capitalCost=" + random.nextInt(9000, 40_000)
                                            : 20)));
            String readings = Rig.rows("Inflow (m3/h),Inlet (m),AZP (m),Critical (m)", 24 * 8, 60, hour -> {
                double flow = night + 20 * (1 - Math.cos((hour - 3) * Math.PI / 12));
                return flow + ","
                        + (varied
                                ? head + "," + (head - 4 - flow * flow / 2500) + "," + (head - 15 - flow * flow / 1500)
                                : "54,50,39");
            });
            new ChannelImport(content, "zone.csv")
                    .add(
                            Outline.addCampaign(zone, "Campaign"),
                            Rig.read(readings).channels());
        }
        newBudget();
    }

    @Benchmark
    public Result newBudget() {
        utility.getSettings().put("budget", String.valueOf(random.nextInt(500_000, 20_000_000)));
        return Rig.run("plan", Inputs.of(utility, Rig.context(content)));
    }
}

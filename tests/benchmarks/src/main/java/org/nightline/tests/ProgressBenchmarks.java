package org.nightline.tests;

import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.nightline.core.Action;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.read.LoggerFile;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Progress against a new baseline for 2,000 zones whose nights are known, each with two years of them and an action. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 4, time = 2)
public class ProgressBenchmarks {
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 1);
    private static final int RECORDS = 20;

    private final Random random = new Random(3);
    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Utility");
    private int runs;

    @Setup(Level.Trial)
    public void log() {
        Outline.set(utility, Rig.settings("waterCost=0.45 feePerCubicMetre=0.1 baselineFrom=2025-01-01"));
        for (int record = 0; record < RECORDS; record++) {
            int start = random.nextInt(400, 600);
            double night = random.nextDouble(12, 60);
            LoggerFile file = Rig.read(Rig.rows(
                    "Inflow (m3/h)",
                    24 * 730,
                    60,
                    hour -> Math.rint(100
                                    * (night * (hour / 24 > start + 10 ? 0.7 : 1)
                                            + 20 * (1 - Math.cos((hour - 3) * Math.PI / 12))
                                            + random.nextGaussian()))
                            / 100));
            for (int copy = 0; copy < 2000 / RECORDS; copy++) {
                Zone zone = Outline.addZone(utility, "Zone " + record + "-" + copy);
                Outline.set(zone, Rig.settings("nightUse=4"));
                // Each has its own name, so that no zone is given another's nights.
                new ChannelImport(content, "zone.csv").add(Outline.addCampaign(zone, zone.getName()), file.channels());
                Actions.add(
                        zone,
                        Action.ofOwn(List.of("repair"), verbatim("Survey"))
                                .withActual(Action.Work.between(FIRST.plusDays(start), FIRST.plusDays(start + 20))
                                        .costing(5000)));
            }
        }
        newBaseline();
    }

    @Benchmark
    public Result newBaseline() {
        runs++;
        utility.getSettings().put("baselineTo", FIRST.plusDays(364 + runs % 30).toString());
        Result result = Rig.run("progress", Inputs.of(utility, Rig.context(content)));
        result.figure("confirmedSaving").orElseThrow();
        return result;
    }
}

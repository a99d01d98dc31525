package org.nightline.tests;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.locate.leaklist.LeakSearchAnalysis;
import org.nightline.store.ProjectFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A year of L-Town's 33 loggers, from the project town.nightline. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class LeakSearchBenchmarks {
    private final ProjectContent content = ProjectFile.open(
                    Path.of(System.getProperty("networks", "."), "town.nightline"))
            .content();
    private final Inputs town = Inputs.of(Outline.zones(content.project()).getFirst(), Rig.context(content));

    @Benchmark
    public Result aYear() {
        return new LeakSearchAnalysis().run(town, Cancellation.NEVER);
    }
}

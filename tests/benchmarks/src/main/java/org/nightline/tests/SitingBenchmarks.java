package org.nightline.tests;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Result;
import org.nightline.engine.io.Documents;
import org.nightline.engine.run.Inputs;
import org.nightline.network.siting.SitingAnalysis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Four valves on L-Town's lower zone, with the fitting of its leaks and the checks over its whole week. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class SitingBenchmarks {
    private final Inputs town = Rig.network(
            "valveCount=4 leaks=nightflow nightLeakage=40",
            Documents.read(Path.of(System.getProperty("networks", "."), "l-town-low.inp"))
                    .bytes());

    /** A new analysis remembers no search. */
    @Benchmark
    public Result fourValves() {
        return new SitingAnalysis().run(town, Cancellation.NEVER);
    }
}

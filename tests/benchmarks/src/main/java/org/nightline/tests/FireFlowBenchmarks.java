package org.nightline.tests;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.nightline.core.results.Result;
import org.nightline.engine.io.Documents;
import org.nightline.engine.run.Inputs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The whole network analysis of L-Town's lower zone, with its week of simulation and a fire flow at every junction. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class FireFlowBenchmarks {
    private final byte[] model = Documents.read(Path.of(System.getProperty("networks", "."), "l-town-low.inp"))
            .bytes();
    private final Inputs asModelled = Rig.network("fireFlow=72", model);
    private final Inputs withValve = Rig.network("fireFlow=72 addedValves=p110:35", model);

    @Benchmark
    public Result fireFlow() {
        return Rig.run("network", asModelled);
    }

    @Benchmark
    public Result fireFlowBeforeAndAfter() {
        return Rig.run("network", withValve);
    }
}

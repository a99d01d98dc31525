package org.nightline.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.io.Documents;
import org.nightline.engine.run.Inputs;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.hydraulics.solver.Simulation;
import org.nightline.hydraulics.solver.Sparsity;
import org.nightline.plot.Extent;
import org.nightline.plot.Frame;
import org.nightline.report.paper.Svg;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Warm times of the analyses. tests/benchmarks/run starts them, beside the peers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
public class Benchmarks {
    private final Random random = new Random(1);
    private final Inputs year = Rig.zone(
            "population=5000 mainsKm=30 connections=1800",
            Rig.rows(
                    "Inflow (m3/h)",
                    35_040,
                    15,
                    i -> Math.rint(100
                                    * (40
                                            + 25 * Math.sin((i % 96 - 38) * Math.PI / 48)
                                            + i / 5000 % 2 * 6
                                            + random.nextGaussian()))
                            / 100));

    /** Four channels of 15-minute readings, with noisy peaks. An N1 of 1.15 allows no short cut. */
    @State(Scope.Benchmark)
    public static class Pressures {
        final Inputs fourWeeks = logged(28);
        final Inputs year = logged(365);
        final Inputs dragged = year.with(Rig.settings("control=flow flowCurve=30:36,90:44,150:58"));

        private static Inputs logged(int days) {
            var random = new Random(2);
            return Rig.zone(
                    "population=9000 n1=1.15 inletElevation=0 azpElevation=4 criticalElevation=15",
                    Rig.rows("Inflow (m3/h),Inlet (m),AZP (m),Critical (m)", 96 * days, 15, i -> {
                        double flow = 40
                                + 45
                                        * (1 + Math.sin((i % 96 - 38) * Math.PI / 48))
                                        * Math.exp(0.12 * random.nextGaussian());
                        double loss = flow * flow / 2500;
                        return String.format(
                                Locale.ROOT,
                                "%.2f,%.2f,%.2f,%.2f",
                                flow,
                                75 + 0.1 * random.nextGaussian(),
                                71 - loss,
                                60 - 1.7 * loss + 0.2 * random.nextGaussian());
                    }));
        }
    }
    /** The models are not ours, so their folder is given. */
    @State(Scope.Benchmark)
    public static class Models {
        private final Path folder = Path.of(System.getProperty("networks", "."));
        final Network large = InpReader.read(Documents.read(folder.resolve("Net6.inp")));
        final Inputs study = Rig.network(
                "connections=3000 reducedSourceHead=75",
                Documents.read(folder.resolve("net3-gravity.inp")).bytes());
    }

    /** L-Town with 30 loggers and a burst, as hunt.mjs left it. */
    @State(Scope.Benchmark)
    public static class Hunt {
        private final Path folder = Path.of(System.getProperty("networks", "."));
        final Inputs zone = Rig.network(
                "",
                Documents.read(folder.resolve("l-town.inp")).bytes(),
                new String(Documents.read(folder.resolve("hunt.csv")).bytes(), StandardCharsets.UTF_8));
    }

    @State(Scope.Benchmark)
    public static class Million {
        final Chart chart = Chart.of("", "", Axis.TIME, Axis.fromZero("", Unit.FLOW))
                .add(Trace.line(
                        "",
                        Ink.FLOW,
                        Doubles.of(1_000_000, i -> 60.0 * i),
                        Doubles.of(1_000_000, i -> Math.sin(i / 229.0))))
                .build();
    }

    @Benchmark
    public Result nightFlowOfAYear() {
        return Rig.run("nightflow", year);
    }

    @Benchmark
    public Result fourControlsOnFourWeeks(Pressures pressures) {
        return Rig.run("pressure", pressures.fourWeeks);
    }

    @Benchmark
    public Result fourControlsOnAYear(Pressures pressures) {
        return Rig.run("pressure", pressures.year);
    }

    /** The slowest of the drags. */
    @Benchmark
    public Result draggedCurveOnAYear(Pressures pressures) {
        return Rig.run("pressure", pressures.dragged);
    }
    /** As the peer is timed: ordering and the whole run, without reading the file or keeping results. */
    @Benchmark
    public double net6(Models models) {
        Network network = models.large;
        Changes none = Changes.none(network);
        double[] sum = {0};
        new Simulation(network, new Sparsity(network), none, Leaks.of(network, none), network.options().accuracy)
                .run(network.options().duration, (state, converged) -> sum[0] += state.head[0], Cancellation.NEVER);
        return sum[0];
    }

    @Benchmark
    public Result locate(Hunt hunt) {
        Result result = Rig.run("locate", hunt.zone);
        result.figure("searchLength").orElseThrow();
        return result;
    }

    @Benchmark
    public Result leakStudy(Models models) {
        return Rig.run("leakstudy", models.study);
    }
    /** One frame of a pan: fitting the axes, and thinning the readings to the pixels. */
    @Benchmark
    public String chartOfAMillion(Million million) {
        return Svg.of(million.chart, Frame.of(million.chart, new Extent(1e5, 5.9e7)), DisplayUnits.METRIC);
    }
}

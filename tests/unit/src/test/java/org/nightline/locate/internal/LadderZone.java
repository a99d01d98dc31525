package org.nightline.locate.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Role;
import org.nightline.core.results.Result;
import org.nightline.core.series.Series;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;

/**
 * A made-up zone whose pressures are worked out by hand, and not by our solver. It is a tree: a main of six pipes M1 to
 * M6, with a side street of two pipes S and T at each junction. All are 200 m long, and each junction uses as much.
 */
public final class LadderZone {
    static final LocalDateTime START = LocalDateTime.of(2026, 3, 2, 0, 0);
    static final int BURST = 7 * 96 + 40;
    private static final int STEPS = 11 * 96;
    final Map<String, IntToDoubleFunction> errors = new HashMap<>();
    List<String> loggers = List.of("B1", "B2", "B3", "B4", "B5", "B6", "J1", "J6");
    String leaking = "";
    double leak = 3;
    int repair = STEPS;
    int lifted = STEPS;
    double moreUse;
    double roughness = 100;
    double noise = 0.05;
    long seed = 1;
    String onlyInModel = "";

    /** Each node but the source, with the pipe that feeds it and that pipe's other end. */
    private record Branch(String node, String pipe, String parent, double diameter) {}

    private static final List<Branch> TREE = IntStream.rangeClosed(1, 6)
            .boxed()
            .flatMap(n -> Stream.of(
                    new Branch("J" + n, "M" + n, n == 1 ? "R" : "J" + (n - 1), 125),
                    new Branch("A" + n, "S" + n, "J" + n, 50),
                    new Branch("B" + n, "T" + n, "A" + n, 50)))
            .toList();

    public static String model() {
        var text = new StringBuilder("[OPTIONS]\nUNITS CMH\n[RESERVOIRS]\nR 60\n[COORDINATES]\nR 5000 7000\n");
        for (Branch each : TREE) {
            text.append("[JUNCTIONS]\n" + each.node + " 0 1.5\n[PIPES]\n" + each.pipe + " " + each.parent + " "
                    + each.node + " 200 " + each.diameter
                    + " 100 ;" + (each.pipe.startsWith("M") ? "High \"Street\"" : "Lane " + each.node.charAt(1))
                    + "\n[COORDINATES]\n" + each.node + " "
                    + (5000 + 200 * (each.node.charAt(1) - '0')) + " "
                    + (7000 + 200 * "JAB".indexOf(each.node.charAt(0))) + "\n");
        }
        return text.toString();
    }

    /** Adds a leak to the draws, half at each end of its pipe. */
    public static void addLeak(Map<String, Double> draws, String pipe, double flow) {
        TREE.stream()
                .filter(each -> each.pipe.equals(pipe))
                .flatMap(each -> Stream.of(each.node, each.parent))
                .forEach(end -> draws.merge(end, flow / 2, Double::sum));
    }

    public static List<String> junctions() {
        return TREE.stream().map(Branch::node).toList();
    }

    /** Hazen and Williams, down the tree. */
    public static Map<String, Double> heads(Map<String, Double> draws, double roughness) {
        Map<String, Double> flows = new HashMap<>(draws);
        TREE.reversed().forEach(each -> flows.merge(each.parent, flows.get(each.node), Double::sum));
        Map<String, Double> heads = new HashMap<>(Map.of("R", 60.0));
        TREE.forEach(each -> heads.put(
                each.node,
                heads.get(each.parent)
                        - 10.667
                                * 200
                                * Math.pow(flows.get(each.node) / 3600 / roughness, 1.852)
                                / Math.pow(each.diameter / 1000, 4.871)));
        return heads;
    }

    SnapshotBuilder builder() {
        var random = new Random(seed);
        double[] inflow = new double[STEPS];
        double[][] pressures = new double[loggers.size()][STEPS];
        for (int i = 0; i < STEPS; i++) {
            Map<String, Double> draws = new HashMap<>();
            double use = 1.5 * (1 - 0.8 * Math.cos((i - 12) * Math.PI / 48)) + (i >= BURST ? moreUse / TREE.size() : 0);
            TREE.forEach(each -> draws.put(each.node, use * (1 + noise * random.nextGaussian())));
            if (i >= BURST && i < repair) {
                addLeak(draws, leaking, leak);
            }
            inflow[i] = draws.values().stream().mapToDouble(flow -> flow).sum();
            Map<String, Double> heads = heads(draws, roughness);
            for (int k = 0; k < loggers.size(); k++) {
                pressures[k][i] = heads.get(loggers.get(k))
                        + noise * random.nextGaussian()
                        + errors.getOrDefault(loggers.get(k), step -> 0).applyAsDouble(i);
            }
        }
        SnapshotBuilder zone = alone(model() + onlyInModel).role(Role.INFLOW, series(Arrays.copyOf(inflow, lifted)));
        IntStream.range(0, loggers.size())
                .forEach(k -> zone.channel(loggers.get(k), Unit.PRESSURE, series(pressures[k])));
        return zone;
    }

    static SnapshotBuilder alone(String model) {
        return SnapshotBuilder.zone("Ladder")
                .attach(new Document("ladder.inp", model.getBytes(StandardCharsets.UTF_8)));
    }

    static Series series(double... readings) {
        return SnapshotBuilder.series(START, Duration.ofMinutes(15), readings);
    }

    LadderZone leakingAt(String pipe) {
        leaking = pipe;
        return this;
    }

    static Result run(SnapshotBuilder zone) {
        return new LocateAnalysis().run(zone.build(), Cancellation.NEVER);
    }

    Result run() {
        return run(builder());
    }
}

package org.nightline.network.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Network;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class NetworkTest {
    private static double head(Result result, int row) {
        return Rig.numbers(result, "nodes", "head")[row];
    }

    @Test
    void aLeakingPipeLosesWhatAHandCalculationGivesInMetricAndUsUnits() {
        // 10 mm² and 0.2 mm² for each metre, in all, under 50 m.
        double daily = 86_400 * 0.6 * Math.sqrt(2 * 9.81 * 50) * (10 + 0.2 * 50) * 1e-6;
        Result metric = Examples.network(
                "",
                "[JUNCTIONS]|J 10|[RESERVOIRS]|R 60|[PIPES]|P R J 200 900 140|[LEAKAGE]|P 5 0.1|[OPTIONS]|UNITS LPS");
        Result us = Examples.network(
                "",
                "[junctions]|J 0|[reservoirs]|R " + 50 / 0.3048
                        + "|[pipes]|P R J 500 36 140|[leakage]|P 2 0.04|[options]|units gpm");
        assertEquals(daily, Rig.figure(metric, "dailyLeakage"), 1e-3);
        assertEquals(daily, Rig.figure(us, "dailyLeakage"), 1e-3);
    }

    private static String grid(Random random, double leaks) {
        var text = new StringBuilder(
                "[OPTIONS]|UNITS CMH|ACCURACY 0.00001|[TIMES]|DURATION 24|[PATTERNS]|1 0.4 1.5 1|[RESERVOIRS]|R 70|[TANKS]|T 55 8 0 20 40|[PIPES]|in R J0 300 400 120|out J15 T 300 100 120");
        for (int node = 0; node < 16; node++) {
            text.append("|[JUNCTIONS]|J" + node + " " + random.nextInt(80) + " " + random.nextInt(12));
            for (int other : new int[] {node % 4 == 0 ? -1 : node - 1, node - 4}) {
                if (other >= 0) {
                    text.append("|[PIPES]|" + node + "-" + other + " J" + node + " J" + other + " 500 "
                            + (100 + 50 * random.nextInt(3)) + " 110|[LEAKAGE]|" + node + "-" + other + " "
                            + leaks * random.nextDouble() + " " + leaks * random.nextDouble() / 40);
                }
            }
        }
        return text.toString();
    }

    @Property(tries = 60, seed = "7")
    void massAndEnergyBalanceAndNoLeakFlowsBackwards(@ForAll long seed, @ForAll @IntRange(min = -1, max = 5) int size) {
        String model = grid(new Random(seed), Math.pow(10, size));
        Network network =
                InpReader.read(new Document("test.inp", model.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
        Result result = Examples.network("", model);
        assertEquals(
                Rig.figure(result, "dailyInflow"),
                Rig.figure(result, "dailyDemand")
                        + Rig.figure(result, "dailyLeakage")
                        + Rig.figure(result, "dailyStorageChange"),
                1e-4 * Rig.figure(result, "dailyInflow"));
        double[] flow = Rig.numbers(result, "links", "flow");
        double[] loss = Rig.numbers(result, "links", "headLoss");
        double[] leakage = Rig.numbers(result, "nodes", "leakage");
        double[] pressure = Rig.numbers(result, "nodes", "pressure");
        double[] surplus = Rig.numbers(result, "nodes", "demand");
        for (int k = 0; k < network.links().size(); k++) {
            var pipe = network.links().get(k);
            surplus[pipe.from] += flow[k];
            surplus[pipe.to] -= flow[k];
            double friction = 10.667
                    * 0.3048
                    * pipe.length
                    * Math.pow(Math.abs(flow[k]) / 3600 / pipe.roughness, 1.852)
                    / Math.pow(0.3048 * pipe.diameter, 4.871);
            assertEquals(Math.copySign(friction, flow[k]), loss[k], 1e-3 + 1e-3 * friction);
        }
        IntStream.range(0, 16).forEach(node -> assertEquals(0, surplus[node] + leakage[node], 0.01));
        IntStream.range(0, leakage.length)
                .forEach(row -> assertTrue(leakage[row] >= 0 && (pressure[row] > -1e-6 || leakage[row] == 0)));
    }
    /** 10 L/s through one link from a head of 100 m. Each head is worked by hand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[VALVES]|V A B 100 PRV 30;30",
                "[VALVES]|V A B 100 PRV 130;100",
                "[VALVES]|V A B 100 PBV 12;88",
                "[VALVES]|V A B 100 TCV 100;91.743",
                "[VALVES]|V A B 100 PCV 50 25;91.743",
                "[VALVES]|V A B 100 GPV C|[CURVES]|C 0 0|C 20 8;96",
                "[PUMPS]|V A B HEAD C|[CURVES]|C 10 25;125",
                "[PUMPS]|V A B HEAD C SPEED 2|[CURVES]|C 5 25;200",
                "[PUMPS]|V A B POWER 2;120.40",
                "[PUMPS]|V A B 25 10;125",
                "[VALVES]|V A B 100 PRV 30|[CONTROLS]|LINK V 45 AT TIME 0;45",
                "[VALVES]|V A B 100 PRV 30|[STATUS]|V OPEN;100",
                "[PIPES]|V A B 1000 100 0.011|[OPTIONS]|HEADLOSS C-M;73.3"
            })
    void eachKindOfLinkGivesItsHead(String link, double expected) {
        assertEquals(
                expected,
                head(
                        Examples.network(
                                "",
                                "[OPTIONS]|UNITS LPS|[RESERVOIRS]|R 100|[JUNCTIONS]|A 0|B 0 10|[PIPES]|P R A 1 2000 "
                                        + (link.contains("C-M") ? 0.01 : 140) + "|" + link),
                        1),
                link.contains("C-M") ? 0.2 : 0.02);
    }

    @Test
    void aRuleAndPressureDrivenDemandAct() {
        String model =
                "[OPTIONS]|UNITS CMH|DEMAND MODEL PDA|REQUIRED PRESSURE 40|[TIMES]|DURATION 2|[RESERVOIRS]|R 100|[JUNCTIONS]|A 0|B 0 10|[PIPES]|P R A 1 900 140|[VALVES]|V A B 100 PRV 50|[RULES]|RULE 1|IF SYSTEM TIME >= 1|THEN VALVE V SETTING IS 10";
        double[] demand = Rig.numbers(Examples.network("", model), "nodes", "demand");
        assertEquals(10, demand[1], 0.01);
        assertEquals(5, demand[7], 0.01);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[PIPES]|Q J X 1 1 1;Line 8, in [PIPES]: The model has no node 'X'",
                "[JUNCTIONS]|K 1O;Line 8, in [JUNCTIONS]: '1O' is not a number",
                "[JUNCTIONS]|K 1;disconnected from every reservoir and tank: K",
                "[JUNCTIONS]|K 500 1|[PIPES]|Q J K 1 9 99;negative for the first time at 00:00",
                "[CONTROLS]|LINK P CLOSED AT TIME 2|[TIMES]|DURATION 3;At 02:00, these nodes are disconnected by closed links",
                "[OPTIONS]|TRIALS 1;step at 00:00 does not converge",
                "[VALVS]|V J J;[VALVS]",
                "[TIMES]|DURATION 999999|REPORT TIMESTEP 9999;200,000"
            })
    void faultsAreNamedWithTheirLineOrTime(String more, String words) {
        Examples.assertWarns(
                words, Examples.network("", "[JUNCTIONS]|J 0 5|[RESERVOIRS]|R 60|[PIPES]|P R J 200 12 140|" + more));
    }

    @Test
    void aLeakLargerThanItsPipeIsQuestioned() {
        // A bore of 100 mm is 7,854 mm².
        String model = "[OPTIONS]|UNITS LPS|[RESERVOIRS]|R 60|[JUNCTIONS]|J 0|[PIPES]|P R J 200 100 140|[LEAKAGE]|P ";
        Examples.assertWarns("cross-section in these pipes: P", Examples.network("", model + "4000 0"));
        assertFalse(Rig.warns(Examples.network("", model + "3900 0"), "bore"));
    }

    @Test
    void tablesPastTheirLimitAreThinnedAndTheFiguresAreNot() {
        var model =
                new StringBuilder("[OPTIONS]|UNITS CMH|[TIMES]|DURATION 24|PATTERN TIMESTEP 0:01|REPORT TIMESTEP 0:01"
                        + "|[PATTERNS]|1 1 3|[RESERVOIRS]|R 60");
        IntStream.range(0, 900)
                .forEach(i -> model.append("|[JUNCTIONS]|J" + i + " 0 1|[PIPES]|P" + i + " R J" + i + " 9 99 99"));
        Result result = Examples.network("", model.toString());
        assertEquals(24 * 900 * 2, Rig.figure(result, "dailyDemand"), 0.5);
        assertEquals(721 * 901, result.table("nodes").orElseThrow().rows());
        Examples.assertSays(
                "a time step of 00:02 instead of 00:01", result.findings().toString());
    }

    @Test
    void anExportedModelGivesTheSameResult() {
        Inputs changed = Rig.network(
                "leaks=nightflow nightLeakage=30 sourceHead=85",
                grid(new Random(1), 0).replace('|', '\n').getBytes(StandardCharsets.UTF_8));
        Document written = Rig.CATALOG.find("network").orElseThrow().export(changed, Cancellation.NEVER);
        assertArrayEquals(
                Rig.numbers(Rig.run("network", changed), "nodes", "head"),
                Rig.numbers(Rig.run("network", Rig.network("", written.bytes())), "nodes", "head"),
                1e-5);
        assertEquals(
                30, Rig.figure(Rig.run("network", changed.with(Map.of("sourceHead", "70"))), "nightLeakage"), 0.01);
    }

    private static final byte[] FLAT =
            "[OPTIONS]\nUNITS LPS\n[RESERVOIRS]\nR 100\n[JUNCTIONS]\nA 0 1\nB 0 1\n[PIPES]\nP R A 900 1500 140\nQ A B 900 1500 140"
                    .getBytes(StandardCharsets.UTF_8);

    @Test
    void whereAllPressuresFallAlikeTheErrorIsTheExactOne() {
        // Every leak has m = 0.02 A₀, so at 100 m two thirds of the leakage expands.
        Result result = Rig.run(
                "leakstudy",
                Rig.network(
                        "connections=200 systems=5 reducedSourceHead=58 testStep=0.01 expandingPercent=0 slopeCoefficient=0.02",
                        FLAT));
        double s = 2 / 3.0;
        assertEquals(100 * (Math.pow(0.58, s) / (1 - s + s * 0.58) - 1), Rig.figure(result, "medianSystemError"), 0.01);
        DoubleStream.of(Rig.numbers(result, "systems", "leakageBefore"))
                .forEach(daily -> assertEquals(1, daily / (16 * (18 * 1.8 + 0.8 * 200) * 100 / 1000), 2e-5));
    }

    @Test
    void aSeedGivesTheSameStudyOnAnyNumberOfThreads() {
        List<List<Double>> errors = Stream.of(1, 5)
                .map(threads -> {
                    try (var pool = new ForkJoinPool(threads)) {
                        return pool.submit(() -> DoubleStream.of(Rig.numbers(
                                                Rig.run(
                                                        "leakstudy",
                                                        Rig.network(
                                                                "connections=200 systems=20 reducedSourceHead=58",
                                                                FLAT)),
                                                "systems",
                                                "systemError"))
                                        .boxed()
                                        .toList())
                                .join();
                    }
                })
                .toList();
        assertEquals(errors.getFirst(), errors.getLast());
        assertEquals(20, Set.copyOf(errors.getFirst()).size());
    }

    private static final String HILL = "[OPTIONS]|UNITS LPS|[JUNCTIONS]|J 0 1|[PIPES]|P R J 200 900 140|";

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.01", "0.01|[OPTIONS]|DEMAND MODEL PDA"})
    void whatIsClosedOffCountsInNoFigure(String demand) {
        Result result =
                Examples.network("", HILL + "Q J X 5000 100 140 0 CLOSED|[RESERVOIRS]|R 60|[JUNCTIONS]|X 40 " + demand);
        assertEquals(60, Rig.figure(result, "averagePressure"), 1e-3);
        assertEquals(60, Rig.figure(result, "criticalPressure"), 1e-3);
        Examples.assertSays("disconnected", result.findings().toString());
    }

    @Test
    void aSourceHeadIsTheMeanOfItsPattern() {
        Result result =
                Examples.network("sourceHead=70", HILL + "[RESERVOIRS]|R 1 H|[PATTERNS]|H 78 82|[TIMES]|DURATION 24");
        assertEquals(70, Rig.figure(result, "averagePressure"), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"THEN", "THEN PIPE P STATUS IS OPEN|AND"})
    void aRuleThatMakesAValveActiveKeepsItsSetting(String lead) {
        Result result = Examples.network(
                "",
                HILL
                        + "[RESERVOIRS]|R 60|[JUNCTIONS]|B 0 1|[VALVES]|V J B 100 PRV 30|[TIMES]|DURATION 2|[CONTROLS]|LINK V 20 AT TIME 0|[RULES]|RULE 1|IF SYSTEM TIME >= 1|"
                        + lead + " VALVE V STATUS IS ACTIVE");
        assertEquals(20, head(result, 7), 1e-3);
        Examples.assertWarns("has no effect", result);
    }
}

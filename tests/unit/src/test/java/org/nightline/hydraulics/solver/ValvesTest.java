package org.nightline.hydraulics.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Document;
import org.nightline.core.results.Result;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Layouts of valves in which the mass balance is the judge, since EPANET refuses them or gets them wrong. */
class ValvesTest {
    private static final String THREE =
            "[OPTIONS]|UNITS CMH|[RESERVOIRS]|R 80|[JUNCTIONS]|A 10 2|B 12 3|C 15 4|[PIPES]|P R A 1 900 140|";

    private static double[] flows(Result result) {
        return Rig.numbers(result, "links", "flow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"V A B 150 PRV 40|W A B 50 PRV 30", "V A B 150 PRV 40|W A B 150 PRV 40"})
    void ofTwoReducingValvesSideBySideTheHigherPassesAll(String valves) {
        Result result = Examples.network("", THREE + "Q B C 1 900 140|[VALVES]|" + valves);
        assertArrayEquals(new double[] {9, 4, 7, 0}, flows(result), 0.01);
        assertEquals(40, Rig.numbers(result, "nodes", "pressure")[1], 1e-3);
    }

    @Test
    void aReducingValvePassesWhatTheNextOneDoes() {
        Result result = Examples.network("", THREE + "[VALVES]|V A B 150 PRV 40|W B C 150 PRV 20");
        assertArrayEquals(new double[] {9, 7, 4}, flows(result), 0.01);
        assertArrayEquals(new double[] {70, 40, 20, 0}, Rig.numbers(result, "nodes", "pressure"), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSV 44", "PSV 60", "FCV 20"})
    void aValveThatWouldStarveItsCustomersOpensAndIsNamed(String valve) {
        Result result = Examples.network(
                "",
                "[OPTIONS]|UNITS CMH|[RESERVOIRS]|R 65|[JUNCTIONS]|A 20|B 15 60|[PIPES]|P R A 900 200 110|[VALVES]|V A B 200 "
                        + valve);
        assertEquals(24 * 60, Rig.figure(result, "dailyInflow"), 0.1);
        // Hazen and Williams lose 2.06 m in the pipe.
        assertEquals(50 - 2.06, Rig.figure(result, "criticalPressure"), 0.01);
        Examples.assertWarns("'V' cannot hold its setting", result);
        assertEquals(List.of(), result.doubts());
    }

    @Test
    void anOverruledValveHoldsAgainOnceItCan() {
        Result result = Examples.network(
                "",
                "[OPTIONS]|UNITS CMH|[TIMES]|DURATION 2|[PATTERNS]|1 1|[RESERVOIRS]|R 65|S 40|[JUNCTIONS]|A 20|B 15 60|[PIPES]|P R A 900 200 110|Q S B 9 200 110 0 CLOSED"
                        + "|[VALVES]|V A B 200 FCV 20|[CONTROLS]|LINK Q OPEN AT TIME 1");
        assertArrayEquals(new double[] {60, 0, 60, 20, 40, 20}, Arrays.copyOf(flows(result), 6), 0.01);
    }

    @Test
    void flowsThatDoNotBalanceAreNamedAndMarkEveryFigure() {
        Result result = Examples.network(
                "", THREE + "Q A B 1 900 140|S B C 1 900 140|[TIMES]|DURATION 3|[CONTROLS]|LINK S CLOSED AT TIME 2");
        Examples.assertSays(
                "At 02:00, the flows at node 'B' are out of balance",
                result.doubts().toString());
        Examples.assertSays("by 4.00 m³/h", result.doubts().toString());
        assertTrue(result.figures().stream().allMatch(figure -> figure.caveat().contains("failed a check")));
    }

    @Test
    void anAbsurdHeadIsNamed() {
        Result result = Examples.network("", THREE + "Q A B 1 900 140|S B C 900 9 140");
        Examples.assertSays(
                "At 00:00, the pressure at node 'C'", result.doubts().toString());
    }

    private static String valve(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> "PSV " + (20 + random.nextInt(70));
            case 1 -> "FCV " + (1 + random.nextInt(40));
            case 2 -> "TCV " + (1 + random.nextInt(40));
            default -> "PRV " + (20 + random.nextInt(70));
        };
    }

    /** A chain of junctions. Each is joined to the last by a pipe, a valve, two valves, or a valve with a bypass. */
    private static String chain(Random random) {
        var text = new StringBuilder("[OPTIONS]|UNITS CMH|[TIMES]|DURATION 3|[PATTERNS]|1 0.3 1.6 1|[RESERVOIRS]|R 100"
                + "|[JUNCTIONS]|J0 0 1|[PIPES]|in R J0 800 150 120");
        for (int node = 1; node < 6; node++) {
            String ends = node + " J" + (node - 1) + " J" + node;
            text.append("|[JUNCTIONS]|J" + node + " " + random.nextInt(10) + " " + (1 + random.nextInt(8)));
            int layout = random.nextInt(5);
            if (layout < 2) {
                text.append("|[PIPES]|P" + ends + " 900 " + (layout == 0 ? 150 : 50) + " 110");
            }
            for (int count = 0; count < (layout == 0 ? 0 : layout < 4 ? 1 : 2); count++) {
                text.append("|[VALVES]|V" + count + ends + " 100 " + valve(random) + " 2");
            }
        }
        return text.toString();
    }

    @Property(tries = 400, seed = "11")
    void massBalancesWithValvesInSeriesAndSideBySide(@ForAll long seed) {
        String model = chain(new Random(seed));
        Network network =
                InpReader.read(new Document("test.inp", model.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
        Result result = Examples.network("", model);
        assertTrue(result.doubts().isEmpty() && !result.figures().isEmpty(), () -> result.findings() + model);
        double[] flow = flows(result);
        double[] surplus = Rig.numbers(result, "nodes", "demand");
        int links = network.links().size();
        for (int row = 0; row < flow.length; row++) {
            Link link = network.links().get(row % links);
            surplus[row / links * 7 + link.from] += flow[row];
            surplus[row / links * 7 + link.to] -= flow[row];
        }
        assertArrayEquals(new double[surplus.length], surplus, 0.06, model);
        assertEquals(Rig.figure(result, "dailyDemand"), Rig.figure(result, "dailyInflow"), 1.5, model);
    }

    @Test
    void aPumpThatFeedsAFullTankStopsUntilTheLevelFalls() {
        Result result = Examples.network(
                "",
                "[OPTIONS]|UNITS CMH|[TIMES]|DURATION 24|[RESERVOIRS]|R 0|[JUNCTIONS]|A 0 0|B 0 1|[TANKS]|K 25 3.5 0 4 10 0"
                        + "|[PIPES]|P R A 10 200 140|Q K B 10 200 140|[PUMPS]|U A K HEAD C|[CURVES]|C 12 30");
        // The tank has room for 39.3 m³ more, and loses 1 m³ in each hour for which the pump stands still.
        assertEquals(Math.PI * 25 * 0.5 - 0.5, Rig.figure(result, "dailyStorageChange"), 0.55);
    }

    @Test
    void inletValvesThatCompeteAreSolvedAtEverySetting() {
        var random = new Random(1);
        for (int round = 0; round < 40; round++) {
            var model = new StringBuilder(
                    "[OPTIONS]|UNITS CMH|TRIALS 50|[RESERVOIRS]|R 100|S 100|[JUNCTIONS]|A 0 0|B 0 0|C 0 1|");
            var pipes = new StringBuilder("[PIPES]|P R A 50 200 140|Q S B 50 200 140|");
            var leaks = new StringBuilder("[LEAKAGE]|");
            for (int i = 0; i < 30; i++) {
                model.append("N" + i + " " + random.nextInt(30) + " 1|");
                if (i > 0) {
                    pipes.append("P" + i + " N" + i + " N" + (i - 1 - random.nextInt(Math.min(i, 3))) + " 50 "
                            + (100 + 50 * random.nextInt(3)) + " 140|");
                    leaks.append("P" + i + " 10 0.3|");
                }
            }
            String valves = "[VALVES]|U A N0 200 PRV " + (35 + random.nextInt(20)) + "|V B N29 200 PRV "
                    + (35 + random.nextInt(20)) + "|W N15 C 150 PRV 20|";
            Result result = Examples.network("", model.toString() + pipes + valves + leaks);
            assertEquals(List.of(), result.doubts());
            assertEquals(24 * 31, Rig.figure(result, "dailyInflow") - Rig.figure(result, "dailyLeakage"), 2, valves);
        }
    }
}

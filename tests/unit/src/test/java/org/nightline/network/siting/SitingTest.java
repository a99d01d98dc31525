package org.nightline.network.siting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.results.Column;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Rig;

/** The pipes are wide and lose no head, so that each pressure and leak can be worked out by hand. */
class SitingTest {
    private static final String WIDE = " 100 900 140|";
    /** In m³/day: what 50 mm² leak at a pressure of 1 m. That is half of a pipe's 100 mm². */
    private static final double HALF = 0.6 * 50e-6 * Math.sqrt(2 * 9.81) * 86_400;

    /** A hill at 50 m, and beyond it a valley at 0 m. */
    private static final String LINE = "[JUNCTIONS]|A 50 1|B 50 1|C 0 1|D 0 1|[RESERVOIRS]|R 100|[PIPES]|P R A" + WIDE
            + "Q A B" + WIDE + "S B C" + WIDE + "T C D" + WIDE + "[LEAKAGE]|Q 100 0|T 100 0|";

    private static Inputs inputs(String settings, String model) {
        return Rig.network(
                settings, ("[OPTIONS]|UNITS LPS|" + model).replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static Result run(String settings, String model) {
        return Rig.run("siting", inputs(settings, model));
    }

    private static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }

    /** The leakage of one pipe, to which rounding the setting adds up to 0.1 m. */
    private static double leak(double pressure) {
        return 2 * HALF * Math.sqrt(pressure);
    }

    @Test
    void eachValveSavesWhatItsLowerPressureGives() {
        Result result = run("valveCount=3 waterCost=2 sitedValveCost=9000", LINE);
        double before = leak(50) + leak(100);
        double withOne = leak(50) + leak(20.1);
        double withTwo = 2 * leak(20.1);
        assertArrayEquals(
                new double[] {before - withOne, before - withTwo, before - withTwo},
                Rig.numbers(result, "savings", "dailySaving"),
                0.2);
        assertArrayEquals(
                new double[] {before - withOne, withOne - withTwo, 0},
                Rig.numbers(result, "savings", "furtherSaving"),
                0.2);
        assertEquals(730 * (withOne - withTwo), Rig.numbers(result, "savings", "furtherValue")[1], 100);
        assertEquals(List.of("S", "P, S", "P, S"), texts(result, "savings", "prvPipes"));
        assertArrayEquals(new double[] {20.1, 20.1}, Rig.numbers(result, "valves", "setting"), 1e-9);
        assertEquals(2 * 3.6 + leak(20.1) / 24, Rig.numbers(result, "valves", "greatestFlow")[1], 0.02);
        assertEquals(before, Rig.figure(result, "dailyLeakageBefore"), 0.2);
        assertEquals(withTwo, Rig.figure(result, "dailyLeakage"), 0.2);
        assertEquals(100 * (1 - withTwo / before), Rig.figure(result, "savingShare"), 0.05);
        assertEquals(730 * (before - withTwo), Rig.figure(result, "annualSavingValue"), 150);
        assertEquals(20.1, Rig.figure(result, "lowestPressure"), 0.01);
        assertEquals(2, Rig.figure(result, "newValves"));
        assertEquals(18_000, Rig.figure(result, "schemeCost"));
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.message().startsWith("Only 2 valves")));
        assertTrue(Rig.warns(result, "one instant"));
    }

    @Test
    void aValveThatBreaksMuchPressureMayCavitate() {
        // 110.1 m absolute is more than three times 30.2 m, and less than three times 40.2 m.
        assertTrue(Rig.warns(run("valveCount=1", LINE), "cavitate"));
        assertFalse(Rig.warns(run("valveCount=1 minimumPressure=30", LINE), "cavitate"));
    }

    @Test
    void aCustomerWhoIsAlreadyUnderTheMinimumKeepsTodaysPressure() {
        Result result = run("valveCount=2 minimumPressure=60", LINE);
        assertEquals(List.of("S"), texts(result, "valves", "link"));
        assertEquals(50, Rig.figure(result, "lowestPressure"), 0.01);
        assertEquals(leak(100) - leak(60.1), Rig.figure(result, "dailySaving"), 0.2);
        assertTrue(Rig.warns(result, "2 junctions with customers are already under"));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aZoneWithSeveralInletsNeedsAValveOnEach(int inlets) {
        var model = new StringBuilder();
        for (int i = 0; i < inlets; i++) {
            model.append("[JUNCTIONS]|A" + i + " 0 5|[RESERVOIRS]|R" + i + " 80|");
        }
        model.append("[JUNCTIONS]|X 0 5|Y 0 5|[PIPES]|L X Y" + WIDE);
        for (int i = 0; i < inlets; i++) {
            model.append("P" + i + " R" + i + " A" + i + " 100 400 140|Q" + i + " A" + i + " "
                    + (i % 2 == 0 ? "X" : "Y") + " 100 400 140|");
        }
        double[] savings =
                Rig.numbers(run("valveCount=" + inlets, model + "[LEAKAGE]|L 100 0|"), "savings", "dailySaving");
        // Three valves can close off one end of the leaking pipe.
        assertEquals(inlets < 4 ? 0 : (leak(80) - leak(20.1)) / 2, savings[inlets - 2], 0.3);
        assertEquals(leak(80) - leak(20.1), savings[inlets - 1], 0.3);
    }

    @Test
    void aSecondWayIntoTheLowAreaIsClosed() {
        Result result =
                run("valveCount=2", LINE.replace("A 50", "A 80").replace("B 50", "B 80") + "[PIPES]|U A D" + WIDE);
        assertEquals(List.of("New PRV", "Close"), texts(result, "valves", "change"));
        assertEquals(
                List.of("S", "U"),
                texts(result, "valves", "link").stream().sorted().toList());
        assertEquals(1, Rig.figure(result, "closedValves"));
        assertEquals(leak(100) - leak(20.1), Rig.figure(result, "dailySaving"), 0.2);
    }

    @Test
    void theMainThatFillsATankKeepsItsPressure() {
        String filled = LINE + "[TANKS]|K 80 1 0 10 14 0|[PIPES]|F B K 1000 60 100|[TIMES]|DURATION 24|";
        Result result = run("valveCount=2", filled);
        // The tank rises by over 2 m under some 18 m of head. It may lose 0.5 m of that, which is 7 m of the head at
        // most.
        assertEquals(List.of("P", "S"), texts(result, "valves", "link"));
        assertEquals(46.5, Rig.numbers(result, "valves", "setting")[0], 3.5);
        assertEquals(20.1, Rig.numbers(result, "valves", "setting")[1], 1e-9);
    }

    @Test
    void anExistingPrvIsLoweredBeforeAnyIsBought() {
        String model = LINE.replace("S B C" + WIDE, "") + "[VALVES]|V B C 900 PRV 60 0|";
        Result result = run("valveCount=0", model);
        assertEquals(List.of("Reset"), texts(result, "valves", "change"));
        assertEquals(60, Rig.numbers(result, "valves", "settingBefore")[0], 1e-6);
        assertEquals(leak(60) - leak(20.1), Rig.figure(result, "dailySaving"), 0.2);
        assertTrue(Rig.warns(run("valveCount=1 minimumPressure=48", model.replace("PRV 60", "PRV 95")), "add only"));
        assertEquals(0, Rig.figure(run("valveCount=0 existingValves=keep", model), "dailySaving"));
    }

    @Test
    void anOptionsOwnValvesStay() {
        Result result = run("valveCount=1 addedValves=S:30", LINE);
        assertEquals("S:30,P>A:20.1", result.options().getFirst().values().get("addedValves"));
        assertEquals(leak(50) - leak(20.1), Rig.figure(result, "dailySaving"), 0.2);
    }

    @Test
    void aModelWithNoLeaksIsRefused() {
        Result result = run("", LINE.substring(0, LINE.indexOf("[LEAKAGE]")));
        assertTrue(result.figures().isEmpty());
        assertEquals("leaks", result.findings().getFirst().input().orElseThrow());
    }

    @Test
    void withAPriceTheValvesAreARemedyAmongThePrvs() {
        var analysis = new SitingAnalysis();
        assertSame(Remedies.NONE, analysis.remedies(inputs("", LINE), Cancellation.NEVER));
        Remedy remedy = analysis.remedies(
                        inputs("sitedValveCost=9000 sitedValveRunningCost=300", LINE), Cancellation.NEVER)
                .list()
                .getFirst();
        double left = 2 * leak(20.1) / (leak(50) + leak(100));
        assertEquals(Remedy.PRESSURE, remedy.group());
        assertEquals(18_000, remedy.capitalCost().orElseThrow());
        assertEquals(600, remedy.yearlyCost());
        assertArrayEquals(
                new double[] {1 - Math.sqrt(left), 1 - left, 1 - left * Math.sqrt(left)},
                new double[] {
                    remedy.saving().low(),
                    remedy.saving().likely(),
                    remedy.saving().high()
                },
                0.001);
    }

    @Test
    void thePlanGetsOnlyTheValvesThatPay() {
        // The second valve saves 59.4 m³/day, which is 21,700 a year, and 145,500 over ten years at 8%.
        for (int price : new int[] {140_000, 150_000}) {
            Inputs inputs = inputs("waterCost=1 sitedValveCost=" + price, LINE);
            assertEquals(
                    price < 145_500 ? 2 * price : price,
                    new SitingAnalysis()
                            .remedies(inputs, Cancellation.NEVER)
                            .list()
                            .getFirst()
                            .capitalCost()
                            .orElseThrow());
            assertEquals(price > 145_500, Rig.warns(Rig.run("siting", inputs), "greatest with 1 new valve"));
        }
    }

    @Test
    void aReportDoesNotSearchUnasked() {
        assertFalse(AnalysisUse.isWanted(new SitingAnalysis(), inputs("", LINE)));
        assertTrue(AnalysisUse.isWanted(new SitingAnalysis(), inputs("valveCount=2", LINE)));
    }

    /** A hilly grid with friction, two sources and a daily pattern. */
    private static String grid(int seed) {
        var random = new Random(seed);
        var nodes = new StringBuilder(
                "[TIMES]|DURATION 24|PATTERN TIMESTEP 6|HYDRAULIC TIMESTEP 6|REPORT TIMESTEP 6|[PATTERNS]|1 0.3 1.6 1 1.2|[RESERVOIRS]|R 90|S 88|[JUNCTIONS]|");
        var pipes = new StringBuilder("[PIPES]|PR R N0 300 250 120|PS S N15 300 200 120|");
        var leaks = new StringBuilder("[LEAKAGE]|");
        for (int i = 0; i < 16; i++) {
            nodes.append("N" + i + " " + (random.nextInt(15) + 10 * (i % 4)) + " " + (1 + random.nextInt(4)) + "|");
            for (int other :
                    new int[] {i % 4 < 3 ? i + 1 : -1, i < 12 && (i % 4 == 0 || random.nextBoolean()) ? i + 4 : -1}) {
                if (other > 0) {
                    pipes.append("P" + i + "_" + other + " N" + i + " N" + other + " 400 "
                            + (100 + 50 * random.nextInt(3)) + " 110|");
                    leaks.append("P" + i + "_" + other + " 3 0.05|");
                }
            }
        }
        return nodes.toString() + pipes + leaks;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theOptionAndTheExportGiveTheSameLeakageAndBreakNoLimit(int seed) {
        Inputs inputs = inputs("valveCount=3", grid(seed));
        Result sited = Rig.run("siting", inputs);
        String option = sited.options().getFirst().values().entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> entry.getKey() + "=" + entry.getValue().replace(" ", ""))
                .collect(Collectors.joining(" "));
        Result built = Rig.run(sited.optionsComparedIn().orElseThrow(), inputs(option, grid(seed)));
        byte[] exported = ((SitingAnalysis) Rig.CATALOG.find("siting").orElseThrow())
                .export(inputs, Cancellation.NEVER)
                .bytes();
        assertTrue(Rig.figure(sited, "savingShare") > 10);
        assertTrue(Rig.figure(built, "lowestPressure") >= 20);
        assertTrue(built.findings().stream().noneMatch(Finding::isBreach));
        assertEquals(Rig.figure(sited, "dailySaving"), Rig.figure(built, "dailySaving"), 1e-6);
        assertEquals(
                Rig.figure(sited, "dailyLeakage"),
                Rig.figure(Rig.run("network", Rig.network("", exported)), "dailyLeakage"),
                1e-3);
    }

    @Test
    void theThreadsDoNotChangeTheAnswer() throws Exception {
        try (var one = new ForkJoinPool(1);
                var many = new ForkJoinPool(5)) {
            Inputs inputs = inputs("valveCount=3", grid(4));
            assertEquals(
                    one.submit(() -> new SitingAnalysis()
                                    .run(inputs, Cancellation.NEVER)
                                    .options())
                            .get(),
                    many.submit(() -> new SitingAnalysis()
                                    .run(inputs, Cancellation.NEVER)
                                    .options())
                            .get());
        }
    }
}

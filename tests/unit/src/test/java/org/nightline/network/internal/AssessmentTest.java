package org.nightline.network.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.results.Column;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class AssessmentTest {
    /** Wide pipes under a head of 80 m, to junctions at 0, 10 and 30 m. Pipe Q has 10 mm² of leaks. */
    private static final String LINE =
            "[OPTIONS]|UNITS CMH|[TIMES]|DURATION 24|PATTERN TIMESTEP 12|[PATTERNS]|1 0.5 1.5"
                    + "|[RESERVOIRS]|R 80|[JUNCTIONS]|A 0 1|B 10 2|C 30 5|[PIPES]|in R A 1 1500 140|P A B 1 1500 140"
                    + "|Q B C 1000 1500 140|[LEAKAGE]|Q 1 0|";

    /** The same, with 500 m of 100 mm pipe to a junction D at 20 m. */
    private static final String SPUR = LINE + "[JUNCTIONS]|D 20 4|[PIPES]|S B D 500 100 120|";

    private static double leakage(double head) {
        return 86_400 * 0.6 * 5e-6 * (Math.sqrt(2 * 9.81 * (head - 10)) + Math.sqrt(2 * 9.81 * (head - 30)));
    }

    /** Hazen-Williams, in m, at a flow in m³/h. */
    private static double spurLoss(double flow) {
        return 10.667 * 500 * Math.pow(flow / 3600 / 120, 1.852) / Math.pow(0.1, 4.871);
    }

    private static boolean breaks(Result result) {
        return result.findings().stream().anyMatch(Finding::isBreach);
    }

    private static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }

    @Test
    void aValveSavesWhatTheLowerHeadNoLongerLeaks() {
        Result result = Examples.network("addedValves=P:40 waterCost=2", LINE);
        double saving = leakage(80) - leakage(50);
        assertEquals(saving, Rig.figure(result, "dailySaving"), 0.005);
        assertEquals(leakage(80), Rig.figure(result, "dailyLeakageBefore"), 0.005);
        assertEquals(100 * saving / leakage(80), Rig.figure(result, "savingShare"), 0.01);
        assertEquals(730 * saving, Rig.figure(result, "annualSavingValue"), 3);
        assertEquals(730 * leakage(50), Rig.figure(result, "annualLeakageCost"), 3);
        assertEquals(20, Rig.figure(result, "lowestPressure"), 1e-3);
        assertEquals(0, Rig.figure(result, "junctionsUnderMinimum"));
        assertFalse(breaks(result));
        assertEquals(70, Rig.numbers(result, "addedValves", "highestInlet")[0], 1e-3);
        assertEquals(3.5 + leakage(50) / 24, Rig.numbers(result, "addedValves", "lowestFlow")[0], 0.01);
        assertEquals(10.5 + leakage(50) / 24, Rig.numbers(result, "addedValves", "highestFlow")[0], 0.01);
    }

    @Test
    void anOptionThatLeavesCustomersShortBreaksTheLimit() {
        Result result = Examples.network("addedValves=P:38.9 properties=800", LINE);
        assertTrue(breaks(result));
        assertEquals(18.9, Rig.figure(result, "lowestPressure"), 1e-3);
        assertEquals(1, Rig.figure(result, "junctionsUnderMinimum"));
        assertEquals(62.5, Rig.figure(result, "demandUnderMinimum"), 1e-6);
        assertEquals(500, Rig.figure(result, "propertiesUnderMinimum"), 1e-6);
        assertTrue(result.figure("dailySaving").orElseThrow().isAlarming());
        assertTrue(result.figure("annualSavingValue").isEmpty());
        assertEquals(List.of("C", "B", "A"), texts(result, "customers", "node"));
        assertArrayEquals(new double[] {50, 70, 80}, Rig.numbers(result, "customers", "lowestPressureBefore"), 1e-3);
        assertArrayEquals(new double[] {-1.1, 18.9, 60}, Rig.numbers(result, "customers", "margin"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "'',false",
        "addedValves=S:58,false",
        "addedValves=P:69,true",
        "sourceHead=79,true",
        "sourceHead=81,false"
    })
    void aShortfallThatTheModelAlreadyHasBreaksTheLimitOnlyIfItGrows(String change, boolean broken) {
        Result result = Examples.network("minimumPressure=55 " + change, SPUR);
        assertEquals(broken, breaks(result));
        assertTrue(result.figure("lowestPressure").orElseThrow().isAlarming());
    }

    @Test
    void customersWhoAreCutOffHaveNoPressure() {
        Result result = Examples.network("closedPipes=S", SPUR);
        assertEquals(0, Rig.figure(result, "lowestPressure"));
        assertEquals(1, Rig.figure(result, "junctionsUnderMinimum"));
    }

    @Test
    void customersCountInFullHoweverLittleWaterTheyGet() {
        // C has 5 m, and wants 5 of the 8 m³/h.
        Result result = Examples.network(
                "addedValves=P:25 properties=800", LINE + "[OPTIONS]|DEMAND MODEL PDA|REQUIRED PRESSURE 20");
        assertEquals(500, Rig.figure(result, "propertiesUnderMinimum"), 1e-6);
    }

    @Test
    void aSavingOfAFewLitresHasNoPayback() {
        // The head falls by 1 cm, which saves 2 litres a day.
        Result result = Examples.network("addedValves=P:69.99 waterCost=2 sitedValveCost=9000", LINE);
        assertEquals(9000, Rig.figure(result, "schemeCost"));
        assertTrue(result.figure("simplePayback").isEmpty());
    }

    @Test
    void aModelOfOneInstantSaysSoBesideItsFigures() {
        Result result = Examples.network("addedValves=P:45 simulationDuration=0", LINE);
        Examples.assertSays(
                "One instant", result.figure("dailySaving").orElseThrow().caveat());
        Examples.assertSays(
                "One instant", result.figure("lowestPressure").orElseThrow().caveat());
        assertEquals(
                "",
                Examples.network("addedValves=P:45", LINE)
                        .figure("dailySaving")
                        .orElseThrow()
                        .caveat());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[OPTIONS]|DEMAND MODEL PDA|REQUIRED PRESSURE 25"})
    void aHydrantDrawsTheWholeFireFlowOnTopOfItsPeakDemand(String more) {
        Result result = Examples.network("fireFlow=60 addedValves=P:45", SPUR + more);
        assertEquals(List.of("D", "C", "B", "A"), texts(result, "hydrants", "node"));
        assertEquals(List.of("Fails after", "Passes", "Passes", "Passes"), texts(result, "hydrants", "verdict"));
        assertArrayEquals(
                new double[] {35 - spurLoss(66), 25, 45, 80}, Rig.numbers(result, "hydrants", "firePressure"), 0.02);
        assertEquals(60 - spurLoss(66), Rig.numbers(result, "hydrants", "firePressureBefore")[0], 0.02);
        assertEquals(1, Rig.figure(result, "failingHydrants"));
        assertEquals(0, Rig.figure(result, "failingHydrantsBefore"));
        assertTrue(breaks(result));
    }

    @Test
    void aHydrantThatFailsAnywayDoesNotRuleAnOptionOut() {
        Result result = Examples.network("fireFlow=200 addedValves=P:45", SPUR);
        assertEquals("Still fails", texts(result, "hydrants", "verdict").getFirst());
        assertEquals(0, Rig.numbers(result, "hydrants", "firePressure")[0]);
        assertFalse(breaks(result));
    }

    @ParameterizedTest
    @CsvSource({"FCV 30,1", "FCV 300,0", "TCV 1|[STATUS]|V CLOSED,1"})
    void aValveThatLimitsTheFlowFailsTheHydrantBehindIt(String valve, int failing) {
        Result result = Examples.network("fireFlow=60", LINE + "[JUNCTIONS]|E 0|[VALVES]|V B E 200 " + valve);
        assertEquals(failing, Rig.figure(result, "failingHydrants"));
    }

    @ParameterizedTest
    @CsvSource({"20,runs empty", "60,no longer refills"})
    void aTankMustStillFill(int diameter, String words) {
        String model = LINE + "[JUNCTIONS]|F 0 60|[TANKS]|T 50 3 0 6 " + diameter
                + "|[PIPES]|U A F 900 150 120|W F T 9 300 120";
        Result result = Examples.network("closedPipes=U", model);
        Examples.assertWarns(words, result);
        assertTrue(breaks(result));
        assertFalse(breaks(Examples.network("addedValves=P:45", model)));
    }

    @Test
    void aValveThatNeverRegulatesIsNamed() {
        Examples.assertWarns("stays fully open", Examples.network("addedValves=P:75", LINE));
        Examples.assertWarns("stays shut", Examples.network("addedValves=P>B:40", LINE + "[PIPES]|X A B 1 900 140"));
    }

    @Test
    void theValvesPayBackOnlyWhereAllHaveAPrice() {
        String scheme = "addedValves=P:40 closedPipes=X waterCost=2 sitedOperationCost=500";
        String model = LINE + "[PIPES]|X A B 1 900 140";
        Result result = Examples.network(scheme + " sitedValveCost=9000", model);
        assertEquals(9500, Rig.figure(result, "schemeCost"));
        assertEquals(12 * 9500 / (730 * (leakage(80) - leakage(50))), Rig.figure(result, "simplePayback"), 0.02);
        assertTrue(Examples.network(scheme, model).figure("schemeCost").isEmpty());
    }

    @Test
    void aSavingSaysThatItsLeaksWereSpreadEvenly() {
        Result result = Examples.network("addedValves=P:45 leaks=nightflow nightLeakage=2", LINE.replace("Q 1 0|", ""));
        Examples.assertSays(
                "spread evenly", result.figure("dailySaving").orElseThrow().caveat());
    }

    @Property(tries = 25, seed = "3")
    void aLowerSettingNeverLeaksMoreNorLetsFewerHydrantsFail(
            @ForAll @IntRange(min = 21, max = 75) int setting, @ForAll @IntRange(min = 1, max = 20) int less) {
        Result high = Examples.network("fireFlow=40 addedValves=P:" + setting, SPUR);
        Result low = Examples.network("fireFlow=40 addedValves=P:" + (setting - less), SPUR);
        assertTrue(Rig.figure(low, "dailySaving") >= Rig.figure(high, "dailySaving") - 1e-3);
        assertTrue(Rig.figure(low, "failingHydrants") >= Rig.figure(high, "failingHydrants"));
        assertTrue(breaks(low) || !breaks(high));
    }
}

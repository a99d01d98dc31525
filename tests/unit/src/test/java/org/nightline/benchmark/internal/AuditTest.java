package org.nightline.benchmark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class AuditTest {
    @Test
    void theGuidesSystemHasItsPublishedIli() {
        Result result = Examples.run("benchmark", Examples.GUIDE_AUDIT);
        assertEquals(202_028, Rig.figure(result, "uarl"), 1);
        assertEquals(3.71, Rig.figure(result, "ili"), 0.005);
        assertEquals("B", result.figure("iliBand").orElseThrow().number(DisplayUnits.METRIC));
    }

    @Test
    void marginsAgreeWithAMonteCarloRun() {
        Result result = Examples.run(
                "benchmark",
                Examples.GUIDE_AUDIT
                        + " waterSuppliedMargin=1 authorisedConsumptionMargin=0.5 apparentLossPercentMargin=20 averagePressureMargin=6 connectionsMargin=4");
        var random = new Random(4);
        DoubleBinaryOperator draw = (value, margin) -> value * (1 + margin / 196 * random.nextGaussian());
        double[] ilis = DoubleStream.generate(() -> (draw.applyAsDouble(15e6, 1) - draw.applyAsDouble(14e6, 0.5))
                        * (1 - draw.applyAsDouble(0.25, 20))
                        / (0.365 * (18 * 350 + 0.8 * draw.applyAsDouble(7500, 4)) * draw.applyAsDouble(45, 6)))
                .limit(100_000)
                .sorted()
                .toArray();
        double sampled = (ilis[97_500] - ilis[2500]) / 2;
        assertEquals(
                sampled,
                ((Figure.Quantity) result.figure("ili").orElseThrow().value())
                        .margin()
                        .orElseThrow(),
                0.02 * sampled);
        assertTrue(result.findings().stream()
                .anyMatch(finding ->
                        finding.message().startsWith("The largest source of uncertainty is “Water supplied”")));
    }

    @Property(tries = 100, seed = "2")
    void theBalanceCloses(@ForAll long seed) {
        int[] v = new Random(seed).ints(10, 0, 1_000_000).toArray();
        Result result = Examples.run(
                "benchmark",
                String.format(
                        Locale.ROOT,
                        "ownSources=%d waterImported=%d waterExported=%d ownSourcesCorrection=-%d billedMetered=%d billedUnmetered=%d unbilledMetered=%d unbilledUnmetered=%d theft=%d dataErrors=%d",
                        IntStream.of(v).boxed().toArray()));
        double supplied = v[0] + v[1] - v[2] - v[3];
        assertEquals(
                supplied,
                Rig.figure(result, "authorisedConsumption")
                        + Rig.figure(result, "apparentLosses")
                        + Rig.figure(result, "realLosses"),
                1e-6);
        assertEquals(supplied, v[4] + v[5] + Rig.figure(result, "nonRevenueWater"), 1e-6);
    }

    private static Result ofTable(String text) {
        return Rig.run(
                "benchmark",
                Rig.zone("", "")
                        .with(SettingsTable.find(Sheet.of("table", text), Rig.CATALOG.settings(), TableAnswers.NONE)
                                .orElseThrow()
                                .entries()
                                .getFirst()
                                .values()));
    }

    @Property(tries = 30, seed = "3")
    void metricAndUsInputsAgree(@ForAll long seed) {
        double[] v = new Random(seed).doubles(4, 20, 200).toArray();
        Result us = ofTable(
                "System,Water supplied (MG),Authorized consumption (acre-ft),Length of mains (miles),Number of connections,Average pressure (psi)\nA,"
                        + 9 * v[0] + "," + v[1] + "," + v[2] + ",5000," + v[3]);
        Result metric = ofTable(
                "System,Water supplied (ML),Authorised consumption (m³/year),Mains (km),Connections,Average pressure (kPa)\nA,"
                        + 9 * v[0] * 3.785411784 + "," + v[1] * 1233.48 + "," + v[2] * 1.609344 + ",5000,"
                        + v[3] * 6.894757293168);
        for (String id : List.of("ili", "realLosses", "realLossesPerKm")) {
            assertEquals(1, Rig.figure(us, id) / Rig.figure(metric, id), 1e-9);
        }
    }

    @Test
    void awwasConstantsAreInGallonsMilesAndPsi() {
        Result result =
                ofTable("System,mainsKm,Connections,Average pressure (psi),UARL constants\nA,160.9344,4000,60,awwa");
        assertEquals((541 + 600) * 60 * 365 * 0.003785411784, Rig.figure(result, "uarl"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "authorisedConsumption=16000000,exceeds",
        "connections=0,is zero",
        "averagePressure=0,is zero",
        "waterCost=0,is zero",
        "projectedSupplyHours=8,not a remedy"
    })
    void whatCannotBeRightIsSaidPlainly(String change, String words) {
        Examples.assertWarns(words, Examples.run("benchmark", Examples.GUIDE_AUDIT + " " + change));
    }

    @Test
    void unbilledUseAloneGivesNoBalance() {
        Result result =
                Examples.run("benchmark", Examples.GUIDE_SYSTEM + " waterSupplied=5000000 unbilledUnmetered=50000");
        assertTrue(result.figure("ili").isEmpty());
        Examples.assertWarns("no billed consumption", result);
    }

    @Test
    void aMarginThatAnEnteredTotalOutranksIsNamed() {
        Examples.assertWarns(
                "is not included in the losses",
                Examples.run("benchmark", Examples.GUIDE_AUDIT + " ownSources=15000000 ownSourcesMargin=5"));
    }
}

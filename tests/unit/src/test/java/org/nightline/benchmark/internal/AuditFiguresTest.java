package org.nightline.benchmark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/**
 * A system that is supplied for 12 hours a day at 50 m. Of 2,000,000 m³ it bills 1,400,000 and gives away 100,000. Of
 * the 500,000 that it loses, 135,000 are apparent and 365,000 real: 2,000 m³ for each whole day under pressure.
 */
class AuditFiguresTest {
    private static final String VOLUMES =
            "ownSources=1800000 ownSourcesCorrection=50000 waterImported=300000 importCorrection=-20000 waterExported=120000 exportCorrection=10000 billedMetered=1300000 billedUnmetered=100000 unbilledMetered=60000 unbilledUnmetered=40000 theft=35000 meterUnderRegistration=90000 dataErrors=10000";
    private static final String NETWORK =
            " mainsKm=90 transmissionMainsKm=10 connections=5000 servicePipeKm=8 averagePressure=50 supplyHours=12 waterCost=0.5 sellingPrice=2";
    private static final double UARL = (18 * 100 + 0.8 * 5000 + 25 * 8) * 50 * 0.365 / 2;

    private static Result run(String more) {
        return Examples.run("benchmark", VOLUMES + NETWORK + " " + more);
    }

    @Test
    void thePartsMakeTheBalance() {
        Result result = run("");
        Expect.figure(result, "waterSupplied", 2_000_000);
        Expect.figure(result, "authorisedConsumption", 1_500_000);
        Expect.figure(result, "waterLosses", 500_000);
        Expect.figure(result, "apparentLosses", 135_000);
        Expect.figure(result, "realLosses", 365_000);
        Expect.figure(result, "nonRevenueWater", 600_000);
        Expect.figure(result, "nonRevenuePercent", 30);
        Expect.column(
                result, "balance", "volume", 2e6, 1.5e6, 1.4e6, 1.3e6, 1e5, 1e5, 6e4, 4e4, 5e5, 135_000, 35_000, 90_000,
                10_000, 365_000, 6e5);
    }

    @Test
    void realLossesAreValuedAtCostAndApparentOnesAtThePrice() {
        Result result = run("");
        Expect.figure(result, "realLossValue", 182_500);
        Expect.figure(result, "apparentLossValue", 270_000);
        Expect.column(
                result,
                "balance",
                "value",
                Double.NaN,
                Double.NaN,
                2.8e6,
                2.6e6,
                2e5,
                5e4,
                3e4,
                2e4,
                452_500,
                270_000,
                70_000,
                180_000,
                20_000,
                182_500,
                502_500);
    }

    @Test
    void theIndicatorsAreForTheTimeUnderPressure() {
        Result result = run("");
        Expect.figure(result, "uarl", UARL);
        Expect.column(result, "uarl", "volume", 16_425, 36_500, 1825, 54_750);
        Expect.figure(result, "ili", 2000 / 300.0);
        Expect.figure(result, "realLossesPerConnection", 400);
        Expect.figure(result, "realLossesPerConnectionPerMetre", 8);
        Expect.figure(result, "realLossesPerKm", 20);
        Expect.figure(run("transmissionPressure=80"), "uarl", UARL + 18 * 10 * 30 * 0.365 / 2);
    }

    @Test
    void theIndicatorsAreShownInGallonsMilesAndPsi() {
        Result result = run("");
        var us = new DisplayUnits(UnitSystem.US, "");
        Map.of(
                        "realLossesPerConnectionPerMetre",
                        8 / 3.785412 / 1.4223,
                        "realLossesPerKm",
                        20_000 / 3.785412 * 1.609344)
                .forEach((id, expected) -> assertEquals(
                        expected,
                        us.fromMetric(
                                Rig.figure(result, id),
                                result.figure(id).orElseThrow().unit()),
                        1e-3 * expected,
                        id));
    }

    @Test
    void theTargetIsAMultipleOfTheUarl() {
        Result result = run("targetFactor=3");
        Expect.figure(result, "targetRealLosses", 164_250);
        Expect.figure(result, "potentialSaving", 200_750);
        Expect.figure(result, "potentialSavingValue", 100_375);
        Expect.figure(run(""), "targetRealLosses", 109_500);
    }

    @ParameterizedTest
    @CsvSource({
        "projectedPressure=32 n1=0.5,0.8",
        "projectedSupplyHours=24,2",
        "projectedPressure=40 projectedSupplyHours=18,1.2"
    })
    void aWhatIfScalesOnlyTheRealLosses(String change, double factor) {
        Result result = run(change);
        Expect.figure(result, "projectedRealLosses", 365_000 * factor);
        Expect.figure(result, "projectedLossShare", 100 * 365_000 * factor / (1_635_000 + 365_000 * factor));
    }

    @ParameterizedTest
    @CsvSource({
        "1.99,high,A",
        "2.01,high,B",
        "3.99,high,B",
        "4.01,high,C",
        "7.99,high,C",
        "8.01,high,D",
        "3.99,lower,A",
        "4.01,lower,B",
        "8.01,lower,C",
        "16.01,lower,D"
    })
    void theBandsAreTwiceAsWideWhereIncomesAreLower(double ili, String income, String band) {
        Expect.text(run("waterSupplied=" + (1_635_000 + ili * UARL) + " incomeGroup=" + income), "iliBand", band);
    }

    @Test
    void marginsAddAsSquares() {
        // 30,000 and 40,000 m³ make 50,000, which takes the ILI from 7.67 to between 6.76 and 8.58.
        Result result =
                run("waterSupplied=2055000 waterSuppliedMargin=" + 3e6 / 2_055_000 + " billedUnmeteredMargin=40");
        assertEquals(
                50_000,
                ((Figure.Quantity) result.figure("realLosses").orElseThrow().value())
                        .margin()
                        .orElseThrow(),
                0.01);
        Expect.column(result, "certainty", "share", 64, 36);
        Examples.assertSays("C to D", result.figure("iliBand").orElseThrow().note());
    }

    @Test
    void theNightFlowsOfTheZonesCheckTheBalance() {
        SnapshotBuilder utility = SnapshotBuilder.utility("Town")
                .set(BalanceSettings.SUPPLIED, 2e6)
                .set(AuditSettings.AUTHORISED, 1.5e6);
        DoubleStream.of(300, 500)
                .forEach(daily -> utility.addZone(SnapshotBuilder.zone("Logged")
                        .figure("nightflow", Figure.of("dailyLeakage", "Leakage", daily, Unit.DAILY_VOLUME))
                        .build()));
        Result result = new BenchmarkAnalysis()
                .run(utility.addZone(SnapshotBuilder.zone("Not logged").build()).build(), Cancellation.NEVER);
        Expect.figure(result, "nightFlowRealLosses", 365 * 800);
        Chart bars = result.charts().stream()
                .filter(chart -> chart.id().equals("losses"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                365 * 800,
                bars.traces().getFirst().y().get(bars.x().categories().indexOf("Night flows")));
        Examples.assertWarns("only 2 of the 3 zones", result);
    }
}

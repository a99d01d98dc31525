package org.nightline.pressure.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Scripted;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.run.Inputs;
import org.nightline.pressure.design.PlainZone;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.tests.Rig;

/** Worked by hand on {@link PlainZone}, where a metre less saves 12 m³ a day. */
class InstalledDeviceTest {
    private static final String PRICES =
            "waterCost=1 capitalCost=10000 resetCost=300 valveRepairCost=1500 timeControllerCost=2000 ";

    private static Inputs zone(String settings, String headers, int days, IntFunction<Object> cells) {
        return Rig.zone(
                "inletElevation=0 azpElevation=0 criticalElevation=0 nightUse=10 " + settings,
                Rig.rows(headers, 24 * days, 60, cells));
    }

    private static Inputs plain(String settings, DoubleUnaryOperator inletOnDay) {
        return zone(
                settings,
                "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)",
                20,
                hour -> PlainZone.step(PlainZone.usualFlow(hour), inletOnDay.applyAsDouble(hour / 24)));
    }

    private static Inputs withValve(String settings) {
        return zone(
                settings,
                "Inflow (m3/h),PRV outlet (m),AZP (m),Critical (m),PRV inlet (m)",
                8,
                hour -> PlainZone.step(PlainZone.usualFlow(hour)) + ",90");
    }

    private static Remedies offer(Inputs zone) {
        return zone.remedies(Cancellation.NEVER).getOrDefault("pressure", Remedies.NONE);
    }

    @Test
    void aWorkingValveIsResetOrGivenAController() {
        Result result = Rig.run("pressure", withValve(PRICES + "control=fixed"));
        double outlet = PlainZone.outletFor(100);
        assertEquals(outlet, Rig.figure(result, "outletPressure"));
        assertEquals((outlet + 10.33 - 0.2385) / (90 - outlet), Rig.figure(result, "cavitationIndex"), 1e-4);
        assertEquals(300, Rig.figure(result, "capitalCost"));
        assertTrue(Rig.warns(result, "cavitation"));
        assertEquals(
                List.of(300.0, 2000.0, -1.0, -1.0),
                offer(withValve(PRICES)).list().stream()
                        .map(remedy -> remedy.capitalCost().orElse(-1))
                        .toList());
    }

    @Test
    void aWorkingValveIsRaisedToMeetTheMinimumButNotAboveItsSupply() {
        for (String law : List.of("n1=1", "n1=1.0000001")) {
            Result result = Rig.run("pressure", withValve("minimumPressure=55 control=fixed " + law));
            assertEquals(PlainZone.outletFor(100, 55), Rig.figure(result, "outletPressure"));
            assertEquals(12 * (60 - PlainZone.outletFor(100, 55)), Rig.figure(result, "dailySaving"), 1e-3);
            assertEquals(8, Rig.figure(result, "daysBelowMinimumToday"));
            assertArrayEquals(
                    new double[] {55, 55, 55, 55},
                    Rig.numbers(
                            Rig.run("pressure", withValve("minimumPressure=55 " + law)),
                            "controls",
                            "lowestCriticalPressure"),
                    0.02);
            assertEquals(
                    -12 * 30,
                    Rig.figure(
                            Rig.run("pressure", withValve("control=fixed outletPressure=120 " + law)), "dailySaving"),
                    1e-3);
        }
    }

    @Test
    void aValveThatHasFailedOpenIsAnAlertAndIsRepaired() {
        Inputs zone = plain(PRICES, day -> day < 10 ? 45 : 60);
        Result result = Rig.run("pressure", zone);
        assertEquals(LocalDate.of(2025, 1, 11), result.alerts().getFirst().date());
        assertFalse(result.alerts().getFirst().mayBeLeak());
        assertEquals(45, Rig.figure(result, "restoredPressure"));
        assertEquals(12 * 15, Rig.figure(result, "dailySaving"), 1e-6);
        assertEquals(365 * 180 * (1 / 1.08 + 1 / 1.08 / 1.08) - 1500, Rig.figure(result, "netPresentValue"), 1e-3);
        List<Remedy> remedies = offer(zone).list();
        assertEquals(List.of("valveRepair"), remedies.stream().map(Remedy::id).toList());
        assertEquals(2, remedies.getFirst().lifeYears());
        assertTrue(Rig.run("pressure", plain("inletDevice=none", day -> day < 10 ? 45 : 60))
                .alerts()
                .isEmpty());
    }

    @Test
    void aFormerSettingThatWasTooLowIsNotRestored() {
        assertEquals(
                PlainZone.outletFor(100),
                Rig.figure(Rig.run("pressure", plain("", day -> day < 10 ? 25 : 60)), "restoredPressure"),
                1e-9);
    }

    @Test
    void aPumpSavesEnergyAndHasNoValveDuty() {
        Result result = Rig.run(
                "pressure",
                plain(PRICES + "inletDevice=pump energyPrice=0.2 control=fixed outletPressure=40", day -> 60));
        // Six hours at 30 m³/h and eighteen at 90 are lifted 20 m less.
        double energy = 365 * 1800 * 20 * 2.725 / 1000 / 0.7;
        assertEquals(energy, Rig.figure(result, "annualEnergySaving"), 1e-3);
        assertEquals(365 * 240 + 0.2 * energy, Rig.figure(result, "netSaving"), 1e-3);
        assertTrue(result.figure("cavitationIndex").isEmpty());
    }

    @Test
    void severalInletsGetAnEstimateOnly() {
        Inputs zone = plain(PRICES + "inletCount=2", day -> 60);
        Result result = Rig.run("pressure", zone);
        assertEquals(12 * (60 - PlainZone.outletFor(100)), Rig.figure(result, "dailySaving"), 1e-6);
        assertTrue(result.figure("outletPressure").isEmpty()
                && result.table("controller").isEmpty());
        assertEquals(
                "Fixed-outlet PRV",
                result.figure("estimatedControl").orElseThrow().number(DisplayUnits.METRIC));
        assertEquals(List.of(), offer(zone).list());
    }

    @Test
    void oneReadingScreensAZoneWithoutLoggers() {
        Inputs zone = zone(
                PRICES + "spotCriticalPressure=38 averagePressure=50 n1=1.5 hourDayFactor=24",
                "Inflow (m3/h)",
                8,
                PlainZone::usualFlow);
        // A surplus of 18 m leaves 0.64 of the pressure, and 0.512 of the leakage.
        Result result = Rig.run("pressure", zone);
        assertEquals(0.488 * 720, Rig.figure(result, "dailySaving"), 1e-6);
        assertEquals(0.244 * 720, Rig.figure(result, "lowestDailySaving"), 1e-6);
        Remedy remedy = offer(zone).list().getFirst();
        assertEquals(0.244, remedy.saving().low(), 1e-9);
        assertTrue(remedy.condition().english().contains("subject to logging"));
    }

    @Test
    void thePageAndThePlanRecommendTheLargestValueAndScriptsKeepPayback() {
        // The timer saves a further 7,200 a year. The unpriced controllers would save as much for nothing.
        Inputs zone = plain(PRICES, day -> 60);
        Function<Inputs, List<String>> named = input -> Stream.of("control", "recommendedControl")
                .map(id -> Rig.run("pressure", input).figure(id).orElseThrow().number(DisplayUnits.METRIC))
                .toList();
        assertEquals(List.of("Time-modulated PRV", "Time-modulated PRV"), named.apply(zone));
        assertEquals(
                List.of("Fixed-outlet PRV", "Time-modulated PRV"), named.apply(zone.with(Map.of("control", "fixed"))));
        Inputs priced = zone.with(Map.of("flowControllerCost", "9000", "remoteControllerCost", "9000"));
        assertEquals(List.of("Fixed-outlet PRV", "Time-modulated PRV"), named.apply(priced.with(Scripted.MARK, "yes")));
        assertEquals(
                List.of("time"),
                offer(zone).list().stream()
                        .filter(Remedy::isRecommended)
                        .map(Remedy::id)
                        .toList());
    }

    @Test
    void ofControlsWithinTwoPercentTheOneWithMorePressureIsRecommended() {
        // One busy night is excluded as abnormal. The timer then gains 48,200 for 45,000, which is 0.3% more value.
        Inputs zone = zone(
                PRICES + "timeControllerCost=45000 sparedDaysPercent=5",
                "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)",
                20,
                hour -> PlainZone.step(hour == 50 ? 80 : PlainZone.usualFlow(hour)));
        Result result = Rig.run("pressure", zone);
        double[] values = Rig.numbers(result, "controls", "netPresentValue");
        assertTrue(values[1] > values[0]);
        assertEquals(
                "Fixed-outlet PRV",
                result.figure("recommendedControl").orElseThrow().number(DisplayUnits.METRIC));
    }

    @Test
    void theDesignDayIsShownAndReadInWords() {
        assertEquals("All days", ValveSettings.DAY.toShown("all", DisplayUnits.METRIC));
        assertEquals("peak", ValveSettings.DAY.toStored("Peak day", DisplayUnits.METRIC));
    }
}

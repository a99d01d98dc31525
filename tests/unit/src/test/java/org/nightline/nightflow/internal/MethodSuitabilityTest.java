package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Rig;

class MethodSuitabilityTest {
    private static List<String> doubts(String settings, String headers, IntFunction<Object> ofHour) {
        return Rig.run("nightflow", Rig.zone(settings, Rig.rows(headers, 7 * 24, 60, i -> ofHour.apply(i % 24))))
                .doubts()
                .stream()
                .map(doubt -> doubt.topicMessage().code())
                .toList();
    }

    private static double wave(int hour, int lowest) {
        return 30 - 20 * Math.cos((hour - lowest) * Math.PI / 12);
    }

    @Test
    void aLowestFlowOutsideTheNightIsAClockOrATank() {
        assertEquals(List.of("clock or tank"), doubts("", "Inflow (m3/h)", hour -> wave(hour, 8)));
        assertEquals(
                List.of("clock or tank"),
                doubts("", "Inflow (m3/h)", hour -> wave(hour, 3) + (hour < 6 || hour > 21 ? 15 : 0)));
        assertEquals(List.of(), doubts("nightStart=05:00 nightEnd=11:00", "Inflow (m3/h)", hour -> wave(hour, 8)));
        assertEquals(List.of(), doubts("nightStart=22:00 nightEnd=02:00", "Inflow (m3/h)", hour -> wave(hour, 23)));
        assertEquals(List.of(), doubts("", "Inflow (m3/h)", hour -> hour == 14 ? 29.5 : 30));
    }

    @Test
    void intermittentSupplyIsToldFromASmallZoneAsleep() {
        List<String> intermittent = List.of("intermittent supply");
        assertEquals(intermittent, doubts("", "Inflow (m3/h)", hour -> hour >= 6 && hour < 14 ? 90 : 0.5));
        assertEquals(
                intermittent,
                doubts("", "Inflow (m3/h),AZP (m)", hour -> hour >= 5 ? wave(hour, 3) + ",25" : "0.3,0.4"));
        assertEquals(List.of(), doubts("", "Inflow (m3/h)", hour -> hour < 6 ? 0 : 2));
        assertEquals(List.of(), doubts("", "Inflow (m3/h),AZP (m)", hour -> (hour < 7 || hour > 18 ? 0 : 2) + ",40"));
    }

    @Test
    void anImpliedUseOutOfRangeIsADoubt() {
        assertEquals(List.of("implied use"), doubts("population=500", "Inflow (m3/h)", hour -> wave(hour, 3)));
        assertEquals(List.of(), doubts("population=3500", "Inflow (m3/h)", hour -> wave(hour, 3)));
    }

    @Test
    void aLegalSettingThatIsImplausibleIsNamed() {
        Function<String, Result> run = settings ->
                Rig.run("nightflow", Rig.zone(settings, Rig.rows("Inflow (m3/h)", 24, 60, hour -> wave(hour, 3))));
        assertTrue(Rig.warns(
                run.apply("hourDayFactor=0.9"),
                "“Hour-day factor” is 0.9, which is outside the usual range of 10 to 60 h"));
        assertTrue(Rig.warns(run.apply("averagePressure=4.5"), "outside the usual"));
        assertFalse(Rig.warns(run.apply("hourDayFactor=21 averagePressure=45 n1=1.5"), "outside the usual"));
    }

    @Test
    void anIntermittentZoneHasNoFigureFromANightMinimumAndLeadsToNrw() {
        Inputs zone = Rig.zone(
                "population=8000",
                Rig.rows(
                        "Inflow (m3/h),AZP (m)",
                        7 * 24,
                        60,
                        i -> i % 24 >= 6 && i % 24 < 14 ? (90 + i % 5) + "," + (6 + i % 3) : "0,0"));
        Result result = Rig.run("nightflow", zone);
        assertEquals(
                List.of("supplyHours"),
                result.figures().stream().map(Figure::id).toList());
        assertEquals(8, Rig.figure(result, "supplyHours"), 1e-9);
        assertEquals(
                Optional.of("nrw"),
                result.table("methods").orElseThrow().leads(0).getFirst().analysis());
        assertFalse(Rig.warns(result, "in bar"));
        Remedies offer = zone.remedies(Cancellation.NEVER).get("nightflow");
        assertTrue(offer.list().isEmpty() && offer.leakage().isEmpty());
        assertEquals(result.doubts(), offer.doubts());
    }

    @Test
    void nonResidentialUseIsTakenOffThePerCapitaConsumption() {
        // The day's 720 m³ less a leakage of 24 × (10 − 0.3) leave 487.2 m³ for 500 people.
        String readings = Rig.rows("Inflow (m3/h)", 48, 60, i -> wave(i % 24, 3));
        Result result = Rig.run("nightflow", Rig.zone("population=500 dailyNonResidentialUse=387.2", readings));
        assertEquals(200, Rig.figure(result, "usePerHead"), 1e-3);
        assertEquals(List.of(), result.doubts());
    }

    @Property(tries = 60, seed = "1")
    void aLargeNightUserNeverMakesAZoneFailThePerCapitaCheck(@ForAll long seed) {
        var random = new Random(seed);
        String zone = "population=" + (1500 + random.nextInt(6000)) + " hourDayFactor=" + (16 + random.nextInt(12))
                + List.of("", " nightUse=30", " dailyNonResidentialUse=20").get(random.nextInt(3));
        IntFunction<Object> flows = hour -> 20 + wave(hour, 3);
        List<String> without = doubts(zone, "Inflow (m3/h)", flows);
        assertTrue(
                without.containsAll(
                        doubts(zone + " exceptionalNightUse=" + (1 + random.nextInt(28)), "Inflow (m3/h)", flows)),
                zone);
    }
}

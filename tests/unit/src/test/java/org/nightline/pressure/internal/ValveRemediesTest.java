package org.nightline.pressure.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedies;
import org.nightline.core.Remedy;
import org.nightline.tests.Rig;

/** Worked by hand, for a level zone without friction: 30 of its 40 m³/h at night leak, at 60 m and N1 = 1. */
class ValveRemediesTest {
    private static final String ZONE =
            "nightUse=10 inletElevation=0 azpElevation=0 criticalElevation=0 waterCost=1 day=peak ";

    private static Remedies offer(String settings, String headers, String pressures) {
        return Rig.zone(
                        ZONE + settings,
                        Rig.rows(
                                "Inflow (m3/h)" + headers,
                                24 * 8,
                                60,
                                hour -> (hour % 24 == 3 ? 40 : 50 + hour % 24) + pressures))
                .remedies(Cancellation.NEVER)
                .getOrDefault("pressure", Remedies.NONE);
    }

    private static Remedies offer(String settings) {
        return offer(settings, ",Inlet (m),AZP (m),Critical (m)", ",60,60,60");
    }

    @Test
    void eachControlSavesItsShareOfNightFlowsLeakage() {
        // 100 connections keep 0.05 m³/h out of the valve's reach. From 60 to 20 m saves two thirds of the rest.
        List<Remedy> valves = offer(
                        "connections=100 capitalCost=9000 timeControllerCost=0 flowControllerCost=2000 valveRunningCost=300")
                .list();
        assertEquals(
                List.of("fixed", "time", "flow", "remote"),
                valves.stream().map(Remedy::id).toList());
        for (Remedy valve : valves) {
            assertEquals(29.95 / 30 * 2 / 3, valve.saving().likely(), 1e-3);
            assertEquals(29.95 / 30 * (1 - Math.sqrt(1 / 3.0)), valve.saving().low(), 1e-3);
            assertEquals(29.95 / 30 * (1 - Math.pow(3, -1.5)), valve.saving().high(), 1e-3);

            assertEquals("Minimum pressure is met on all 8 days (lowest 20.0 m).", valve.note());
        }
        assertEquals(
                List.of(9000.0, 9000.0, 11_000.0, -1.0),
                valves.stream().map(valve -> valve.capitalCost().orElse(-1)).toList());
        assertEquals(300, valves.getFirst().yearlyCost());
        assertEquals(
                Optional.of("remoteControllerCost"),
                valves.getLast().lacks().getFirst().input());
    }

    @Test
    void aSettingThatFailsIsNotOffered() {
        Remedies offer = offer("capitalCost=9000 outletPressure=15");
        assertEquals(
                List.of("time", "flow", "remote"),
                offer.list().stream().map(Remedy::id).toList());
        assertTrue(
                offer.lacks()
                        .getFirst()
                        .message()
                        .startsWith(
                                "The option “Fixed-outlet PRV” is left out, because its settings do not meet the minimum pressure on 8 of the 8 days"));
    }

    @Test
    void withoutAPriceOrPressuresItSaysWhatIsLacking() {
        Remedy valve = offer("").list().getFirst();
        assertEquals(2 / 3.0, valve.saving().likely(), 1e-3);
        assertTrue(valve.capitalCost().isEmpty());
        assertTrue(offer("", ",AZP (m)", ",60")
                .lacks()
                .getFirst()
                .message()
                .startsWith("Log the pressure at the inlet and the critical point"));
    }

    @Test
    void rewordedTitlesKeepTheirReleasedCodes() {
        assertEquals(
                List.of(
                        "Fit a fixed-outlet valve",
                        "Fit a time-modulated valve",
                        "Fit a flow-modulated valve",
                        "Fit a remote-controlled valve"),
                offer("capitalCost=9000").list().stream()
                        .map(valve -> valve.titleMessage().code())
                        .toList());
        assertEquals("Fit a valve", offer("").list().getFirst().titleMessage().code());
    }

    @Test
    void aZoneThatIsAlreadyShortOfPressureIsNotSaidToMeetItsMinimum() {
        String readings = Rig.rows(
                "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)",
                8 * 24,
                60,
                hour -> (hour % 24 < 6 ? 30 : 80) + ",60,60," + (hour == 12 ? 15 : 60));
        Remedy valve = Rig.zone("capitalCost=9000 suspectReadings=keep", readings)
                .remedies(Cancellation.NEVER)
                .get("pressure")
                .list()
                .getLast();
        assertEquals(
                "The critical point is already below the minimum pressure at times. The PRV adds no shortfall on any day. The lowest pressure at the critical point is 15.0 m.",
                valve.note());
    }
}

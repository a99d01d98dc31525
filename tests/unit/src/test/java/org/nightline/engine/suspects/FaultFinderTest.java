package org.nightline.engine.suspects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Role;
import org.nightline.core.results.Result;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.model.Campaign;
import org.nightline.model.Zone;
import org.nightline.tests.Rig;

/** Each fault, beside the sound records that it could be mistaken for. Ten days of quarter hours, at least 10 m³/h at night. */
class FaultFinderTest {
    private static final int DAY = 96;

    private static double flow(int i) {
        return 10 + Math.max(0, Math.min(i % DAY - 20, 80 - i % DAY));
    }

    private static double pressure(int i) {
        return 60 - flow(i) / 4;
    }

    private static boolean onDays(int i, int from, int to) {
        return i >= from * DAY && i < to * DAY;
    }

    private static Inputs zone(String settings, String headers, IntFunction<Object> cells) {
        return Rig.zone(settings, Rig.rows(headers, 10 * DAY, 15, cells));
    }

    private static int leftOut(Inputs zone, Role role) {
        return 10 * DAY - zone.series(role).orElseThrow().size();
    }

    private static int flowsLeftOut(IntToDoubleFunction flow) {
        return leftOut(zone("", "Inflow (m3/h)", flow::applyAsDouble), Role.INFLOW);
    }

    private static int pressuresLeftOut(Role role, IntToDoubleFunction flow, IntToDoubleFunction pressure) {
        return leftOut(
                zone(
                        "",
                        "Inflow (m3/h)," + role.label() + " (m)",
                        i -> flow.applyAsDouble(i) + "," + pressure.applyAsDouble(i)),
                role);
    }

    /** The second meter is added, or subtracted. */
    private static int sumsLeftOut(boolean subtracted, IntToDoubleFunction first, IntToDoubleFunction second) {
        ProjectContent content = ProjectContent.empty("Project");
        Zone zone = Outline.addZone(Outline.addUtility(content.project(), "Utility"), "Zone");
        List<LoggerChannel> tracks = Rig.read(Rig.rows(
                        "A (m3/h),B (m3/h)", 10 * DAY, 15, i -> first.applyAsDouble(i) + "," + second.applyAsDouble(i)))
                .channels();
        new ChannelImport(content, "test")
                .add(
                        Outline.addCampaign(zone, "Campaign"),
                        List.of(
                                tracks.get(0).as(Optional.of(Role.INFLOW), false),
                                tracks.get(1).as(Optional.of(Role.INFLOW), subtracted)));
        return leftOut(Inputs.of(zone, Rig.context(content)), Role.INFLOW);
    }

    @Test
    void aStuckMeterIsLeftOutNamedAndPutsItsZoneInDoubt() {
        IntFunction<Object> stuck = i -> onDays(i, 4, 10) ? 33.3 : flow(i);
        Result result = Rig.run("nightflow", zone("", "Inflow (m3/h)", stuck));
        assertEquals(10, Rig.figure(result, "minimumNightFlow"));
        assertTrue(
                Rig.warns(
                        result,
                        "“Inflow” was stuck at one value from 2025-01-05 00:00 to 2025-01-11 00:00. 576 suspect readings are left out of the results."));
        assertEquals("meter", result.doubts().getFirst().topicMessage().code());
        assertEquals(
                "“Inflow” was stuck at one value from 2025-01-05 00:00 to 2025-01-11 00:00.",
                result.doubts().getFirst().finding().wording().brief().text());
        Result kept = Rig.run("nightflow", zone("suspectReadings=keep", "Inflow (m3/h)", stuck));
        assertEquals(33.3, Rig.figure(kept, "minimumNightFlow"), 1e-9);
        assertTrue(Rig.warns(kept, "576 suspect readings are kept"));
        assertEquals(
                List.of(),
                Rig.run("nightflow", zone("", "Inflow (m3/h)", i -> onDays(i, 1, 3) ? 33.3 : flow(i)))
                        .doubts());
    }

    @Test
    void whatHoldsAValueByNatureIsNotStuck() {
        assertEquals(0, flowsLeftOut(i -> 12));
        assertEquals(0, flowsLeftOut(i -> i >= 100 && i < 195 ? 33.3 : flow(i)));
        // A coarse register, and a pump that runs through one day.
        assertEquals(0, flowsLeftOut(i -> onDays(i, 3, 5) ? 4 : 4 + i % 3 * 4));
        assertEquals(0, flowsLeftOut(i -> onDays(i, 3, 5) || i % DAY > 40 ? 44 : 0));
        // A reservoir, and a valve's outlet that sags at the peaks of most days.
        assertEquals(
                0, pressuresLeftOut(Role.INLET, FaultFinderTest::flow, i -> onDays(i, 3, 5) ? 45 : 45 + i % 7 / 10.0));
        assertEquals(
                0,
                pressuresLeftOut(
                        Role.INLET, FaultFinderTest::flow, i -> onDays(i, 3, 5) ? 52 : Math.min(52, pressure(i))));
        assertEquals(
                2 * DAY, pressuresLeftOut(Role.AZP, FaultFinderTest::flow, i -> onDays(i, 3, 5) ? 52.1 : pressure(i)));
    }

    @Test
    void anInletThatGoesLevelIsAValveWhereTheAzpFollowsIt() {
        IntFunction<Integer> leftOut = follows -> leftOut(
                zone(
                        "",
                        "Inlet (m),AZP (m)",
                        i -> i < 5 * DAY ? pressure(i) + "," + (pressure(i) - 5) : "40," + (pressure(i) - 5 - follows)),
                Role.INLET);
        assertEquals(0, leftOut.apply(15));
        assertEquals(5 * DAY, leftOut.apply(0));
    }

    @Test
    void aMeterAtZeroIsDeadUnlessTheSumKeepsItsLevelOrTheZoneIsDry() {
        assertEquals(2 * DAY, flowsLeftOut(i -> onDays(i, 3, 5) ? 0 : flow(i)));
        assertEquals(2 * DAY, sumsLeftOut(false, i -> flow(i) / 2, i -> onDays(i, 3, 5) ? 0 : flow(i) / 2));
        assertEquals(2 * DAY, sumsLeftOut(true, i -> flow(i) + 9, i -> onDays(i, 3, 5) ? 0 : 9));
        assertEquals(
                0,
                sumsLeftOut(false, i -> flow(i) / (onDays(i, 3, 5) ? 1 : 2), i -> onDays(i, 3, 5) ? 0 : flow(i) / 2));
        assertEquals(0, sumsLeftOut(true, i -> flow(i) + (onDays(i, 3, 5) ? 0 : 9), i -> onDays(i, 3, 5) ? 0 : 9));
        assertEquals(0, sumsLeftOut(false, FaultFinderTest::flow, i -> 0));
        Inputs dry = zone("", "Inflow (m3/h),AZP (m)", i -> onDays(i, 3, 5) ? "0,0" : flow(i) + "," + pressure(i));
        assertEquals(0, leftOut(dry, Role.INFLOW) + leftOut(dry, Role.AZP));
    }

    @Test
    void aMomentAtZeroIsADropoutUnlessThatIsUsual() {
        assertEquals(10, flowsLeftOut(i -> i % DAY == 12 ? -3 : flow(i)));
        assertEquals(4 + 3 * DAY, flowsLeftOut(i -> i >= 10 && i < 14 || onDays(i, 3, 6) ? 0 : flow(i)));
        assertEquals(0, flowsLeftOut(i -> i >= 10 && i < 15 ? 0 : flow(i)));
        // A boundary meter that runs both ways, and a small zone that sinks to nothing.
        assertEquals(0, flowsLeftOut(i -> i % 12 == 0 ? -8 : flow(i)));
        assertEquals(0, flowsLeftOut(i -> Math.min(20, Math.abs(i % DAY - 12))));
    }

    @Test
    void aPressureOfZeroIsADropoutWhileWaterFlowsAsUsual() {
        IntPredicate morning = i -> i % DAY >= 32 && i % DAY < 48;
        assertEquals(160, pressuresLeftOut(Role.AZP, FaultFinderTest::flow, i -> morning.test(i) ? 0 : pressure(i)));
        assertEquals(
                16, pressuresLeftOut(Role.AZP, FaultFinderTest::flow, i -> i >= DAY && i < DAY + 16 ? 0 : pressure(i)));
        assertEquals(
                0,
                pressuresLeftOut(
                        Role.AZP, i -> morning.test(i) ? 0.2 : flow(i), i -> morning.test(i) ? 0 : pressure(i)));
        assertEquals(0, pressuresLeftOut(Role.CRITICAL, FaultFinderTest::flow, i -> Math.max(0, 35 - flow(i))));
    }

    @Test
    void aRegisterThatCatchesUpIsLeftOutAndAStandstillIsNot() {
        assertEquals(9, flowsLeftOut(i -> i >= 4 && i < 12 ? 0 : i == 12 ? 90 : flow(i)));
        assertEquals(2, flowsLeftOut(i -> i == 4 ? 0 : i == 5 ? 20 : flow(i)));
        assertEquals(0, flowsLeftOut(i -> i >= 4 && i < 12 ? 0 : flow(i)));
    }

    @Test
    void aFireIsRealWater() {
        assertEquals(0, flowsLeftOut(i -> i == 300 ? 400 : flow(i)));
    }

    @ParameterizedTest
    @CsvSource({"0.1,bar may have been imported as metres", "10,metres may have been imported as bar"})
    void aPressureInTheWrongUnitIsNamedAndKept(double factor, String words) {
        Inputs zone = zone("", "AZP (m)", i -> factor * pressure(i));
        assertEquals(0, leftOut(zone, Role.AZP));
        assertTrue(Rig.warns(Rig.run("hdf", zone), words));
        assertEquals(
                List.of(),
                Rig.run("hdf", zone("", "AZP (m)", FaultFinderTest::pressure)).doubts());
    }

    @Test
    void aLoneReadingIsNoNight() {
        Result result = Rig.run("nightflow", Rig.zone("", Rig.rows("Inflow (m3/h)", 1, 60, i -> 30)));
        assertEquals(List.of(), result.figures());
        assertTrue(Rig.warns(result, "A single reading is not enough"));
    }

    @Test
    void aRefusalSaysWhatWasLeftOut() {
        Result result = Rig.run(
                "hdf", zone("", "Inflow (m3/h),AZP (m)", i -> flow(i) + "," + (i % DAY == 50 ? 0 : pressure(i))));
        assertTrue(
                result.figures().isEmpty() && Rig.warns(result, "10 suspect readings are left out"),
                result.findings().toString());
    }

    @Test
    void anAcceptedPeriodCountsAndTheRestOfItsFaultDoesNot() {
        ProjectContent content = ProjectContent.empty("Project");
        Zone zone = Outline.addZone(Outline.addUtility(content.project(), "Utility"), "Zone");
        Campaign campaign = Outline.addCampaign(zone, "Campaign");
        new ChannelImport(content, "test")
                .add(
                        campaign,
                        Rig.read(Rig.rows(
                                        "Inflow (m3/h)",
                                        10 * DAY,
                                        15,
                                        i -> onDays(i, 2, 5) ? 33.3 : i == 800 ? 0 : flow(i)))
                                .channels());
        long third = LocalClock.seconds(LocalDateTime.of(2025, 1, 3, 0, 0));
        Outline.accept(campaign.getChannels().getFirst(), third, third + 2 * LocalClock.DAY);
        assertEquals(DAY + 1, leftOut(Inputs.of(zone, Rig.context(content)), Role.INFLOW));
        Outline.accept(campaign.getChannels().getFirst(), third, third + 3 * LocalClock.DAY);
        Inputs accepted = Inputs.of(zone, Rig.context(content));
        assertEquals(1, leftOut(accepted, Role.INFLOW));
        assertFalse(Rig.warns(Rig.run("nightflow", accepted), "stuck"));
    }
}

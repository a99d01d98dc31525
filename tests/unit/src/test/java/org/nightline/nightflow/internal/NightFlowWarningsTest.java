package org.nightline.nightflow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/** Each warning comes where it is due, and not where it is not. The background is 1 m³/h at 50 m. */
class NightFlowWarningsTest {
    private static final String ZONE = "mainsKm=10 connections=150 properties=150 ";

    /** @param nights the flow and pressure of each; the day has 30 m³/h more */
    private static Result run(String settings, String... nights) {
        return Rig.run(
                "nightflow",
                Rig.zone(
                        "suspectReadings=keep " + settings,
                        Rig.rows("Inflow (m3/h),AZP (m)", 24 * nights.length, 60, i -> {
                            String[] night = nights[i / 24].split(",", -1);
                            return i % 24 < 6 ? nights[i / 24] : Double.parseDouble(night[0]) + 30 + "," + night[1];
                        })));
    }

    private static List<String> messages(Result result) {
        return result.findings().stream().map(Finding::message).toList();
    }

    @Test
    void aSoundZoneHasNoFinding() {
        assertEquals(List.of(), messages(run(ZONE + "nightUse=2", "10,50", "10,50", "10,50")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nightUse=11|10|10|The night use of 11.0 m³/h is above the minimum night flow (MNF) of 10.0 m³/h|nightUse",
                "nightUse=9.5|10|10|the excess night flow is negative|",
                "nightUse=2|10|1.5|above the minimum night flow (MNF) on 1 night.|",
                "nightUse=0|-1|-1|The minimum night flow (MNF) is −1.00 m³/h|"
            })
    void aFlowTooLowForItsPartsIsNamed(String use, String usual, String last, String words, String about) {
        Result result = run(ZONE + use, usual + ",50", usual + ",50", last + ",50");
        Examples.assertWarns(words, result);
        if (about != null) {
            assertEquals(Optional.of(about), result.findings().getFirst().input());
        }
    }

    @Test
    void onlyTheSizesThatAreMissingAreNamed() {
        Examples.assertWarns(
                "given for “Length of mains” or “Properties”, so background",
                run("nightUse=2 connections=150", "10,50"));
    }

    @ParameterizedTest
    @CsvSource({"32,7.488", "50,7", "72,6.272"})
    void recoverableLeakageIsAtTheLatestPressure(int latest, double excess) {
        Result result = run(
                ZONE + "nightUse=2",
                IntStream.range(0, 16)
                        .mapToObj(day -> "10," + (day < 9 ? 50 : latest))
                        .toArray(String[]::new));
        // The background is 0.512 m³/h at 32 m, and 1.728 at 72 m.
        Expect.figure(result, "latestExcess", excess);
        Expect.figure(result, "excessNightFlow", 7);
    }

    @Test
    void whatStandsInForAMissingPressureIsSaid() {
        String[] nights = {"10,50", "10,", "10,", "10,", "10,"};
        Result few = run(ZONE + "nightUse=2 nightPressure=40", nights);
        Examples.assertWarns("is based on only 1 of the 5 days", few);
        Examples.assertSays(
                "4 nights have no pressure above zero", messages(few).toString());
        Examples.assertSays(
                "is not used, because the pressure at the average zone point (AZP) is logged",
                messages(few).toString());
        assertFalse(Rig.warns(run(ZONE + "nightUse=2", Arrays.copyOf(nights, 4)), "is based on only"));
        String flows = Rig.rows("Inflow (m3/h)", 24, 60, hour -> hour < 6 ? 10 : 40);
        Expect.noWarning(Rig.run("nightflow", Rig.zone(ZONE + "nightUse=2 nightPressure=40 hourDayFactor=20", flows)));
        Examples.assertWarns(
                "No pressure is logged at the average zone point (AZP), so an hour-day factor of 24",
                Rig.run("nightflow", Rig.zone(ZONE, flows)));
    }

    @ParameterizedTest
    @CsvSource({"60,", "120,'every 120 minutes, so the lowest 60 minutes'", "480,one reading every 8 hours"})
    void readingsTooFarApartCannotShowTheMinimum(int minutes, String words) {
        Result result =
                Rig.run("nightflow", Rig.zone("", Rig.rows("Inflow (m3/h)", 2880 / minutes, minutes, i -> 10 + i % 3)));
        assertEquals(words != null, Rig.warns(result, words == null ? "one reading every" : words));
    }
}

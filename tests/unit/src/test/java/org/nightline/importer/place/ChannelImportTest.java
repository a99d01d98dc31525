package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.readings.Splicing;
import org.nightline.model.Batch;
import org.nightline.model.Channel;
import org.nightline.tests.Rig;

class ChannelImportTest {
    private static final Placement.Target HILL = Town.inZone("Hill");
    private final Town town = new Town();

    private static String hours(String unit, Object... values) {
        return Rig.rows("Inflow (" + unit + ")", values.length, 60, i -> values[i]);
    }

    private Channel channel() {
        return town.zone("Hill").getCampaigns().getFirst().getChannels().getFirst();
    }

    @Test
    void storedReadingsStandUnlessTheFileIsToReplaceThem() {
        town.add("sent.csv", hours("m3/h", 1, 2, 3, 4), HILL);
        assertTrue(town.add("mended.csv", hours("m3/h", 1, 9, 3), HILL).contains("--replace"));
        assertEquals(List.of(1.0, 2.0, 3.0, 4.0), town.hours("Hill", 4));
        assertTrue(town.add("mended.csv", hours("m3/h", 1, 9, 3), HILL.replacing())
                .contains("One reading replaces a stored reading, at 2025-01-01 01:00"));
        assertEquals(List.of(1.0, 9.0, 3.0, 4.0), town.hours("Hill", 4));
        town.project.history().undo();
        assertEquals(List.of(1.0, 2.0, 3.0, 4.0), town.hours("Hill", 4));
    }

    @Test
    void theLatestCorrectionIsOnTopAndALaterFileIsComparedWithIt() {
        town.add("sent.csv", hours("m3/h", 1, 2, 3), HILL);
        town.add("second.csv", hours("m3/h", 7, 8, 9), HILL.replacing());
        town.add("third.csv", hours("m3/h", 5, 6), HILL.replacing());
        assertEquals(
                "all.csv: The project already had 3 of these readings.",
                town.add("all.csv", hours("m3/h", 5, 6, 9, 4), HILL));
        assertEquals(List.of(5.0, 6.0, 9.0, 4.0), town.hours("Hill", 4));
        channel().getBatches().removeIf(Batch::isReplacing);
        assertEquals(List.of(1.0, 2.0, 3.0, 4.0), town.hours("Hill", 4));
    }

    @Test
    void aCorrectionWithOtherStampsReplacesToo() {
        town.add("sent.csv", hours("m3/h", 1, 2, 3), HILL);
        town.add("mended.csv", "Time,Inflow (m3/h)\n2025-01-01 00:30,8\n2025-01-01 01:30,9\n", HILL.replacing());
        assertEquals(List.of(1.0, 8.0, 9.0, 3.0), town.hours("Hill", 4));
    }

    @Test
    void aBlankInACorrectionHidesNothingAndSaysSo() {
        town.add("sent.csv", hours("m3/h", 1, 2, 3), HILL);
        assertTrue(town.add("mended.csv", hours("m3/h", 5, "", 3), HILL.replacing())
                .contains("One reading is blank or flagged in this file but has a valid stored value"));
        assertEquals(List.of(5.0, 2.0, 3.0), town.hours("Hill", 3));
    }

    @Test
    void readingsThatFillScatteredGapsStandForOneStepEach() {
        town.add(
                "sent.csv",
                Rig.rows("Inflow (m3/h)", 24, 60, i -> i == 3 || i == 13 || i == 14 || i == 23 ? "" : 5),
                HILL);
        town.add("again.csv", Rig.rows("Inflow (m3/h)", 24, 60, i -> i == 14 ? "" : 5), HILL);
        assertEquals(23 * LocalClock.HOUR, Splicing.covered(town.inflow(town.zone("Hill"))));
    }

    @Test
    void aCorrectedUnitAndAMultiplierHoldForLaterFiles() {
        town.add("may.csv", hours("m3/h", 10, 20), HILL);
        Corrections.setUnit(channel().getBatches().getFirst(), "l/s");
        Corrections.setMultiplier(channel(), 10);
        String findings = town.add("june.csv", hours("m3/h", 10, 20, 30), HILL);
        assertEquals(List.of(360.0, 720.0, 1080.0), town.hours("Hill", 3));
        assertTrue(findings.contains("is read in L/s instead of") && findings.contains("multiplied by 10"), findings);
        assertFalse(findings.contains("conflict"));
    }

    @Test
    void aFlowCannotBecomeAPressureOrNothing() {
        town.add("may.csv", hours("m3/h", 10, 20), HILL);
        assertThrows(
                Refusal.class, () -> Corrections.setUnit(channel().getBatches().getFirst(), "bar"));
        for (double wrong : new double[] {0, Double.NaN, 1e300}) {
            assertThrows(Refusal.class, () -> Corrections.setMultiplier(channel(), wrong));
        }
    }

    @Test
    void aStoredMultiplierThatOverflowsAReadingIsRefused() {
        town.add("may.csv", hours("m3/h", 10, 20), HILL);
        channel().setMultiplier(1e308);
        assertTrue(assertThrows(Refusal.class, () -> town.hours("Hill", 2))
                .getMessage()
                .contains("too large"));
    }

    @Test
    void aCorrectionFindsItsReadingsUnderAnotherHeaderAndInAnEarlierCampaign() {
        town.add("sent.csv", hours("m3/h", 1, 2, 3), HILL);
        town.add(
                "later.csv",
                hours("m3/h", 4, 5).replace("2025", "2026"),
                new Placement.Target(Optional.empty(), Optional.of("Hill"), Optional.of("After")));
        String findings =
                town.add("mended.csv", hours("m3/h", 7, 8).replace("Inflow", "Flow corrected"), HILL.replacing());
        assertEquals(List.of(7.0, 8.0, 3.0, 4.0, 5.0), town.hours("Hill", 5));
        assertTrue(findings.contains("“Flow corrected” is treated as the stored channel “Inflow”"), findings);
    }

    @Test
    void aCorrectionThatReplacesNothingSaysSo() {
        town.add("sent.csv", hours("m3/h", 1, 2, 3), HILL);
        assertTrue(
                town.add("mended.csv", hours("m3/h", 7, 8), Town.inZone("Hil").replacing())
                        .contains("No stored reading was replaced"));
    }

    @Test
    void aPulseWeightIsCorrectedAndHoldsForLaterFiles() {
        IntFunction<String> pulses = count -> Rig.rows("Pulses (10 L)", count, 15, i -> 100 + 50 * (i % 2));
        town.add("may.csv", pulses.apply(24), HILL);
        Batch batch = channel().getBatches().getFirst();
        // 100 pulses of 10 L in a quarter of an hour.
        assertEquals(
                List.of("10 L", 4.0),
                List.of(Corrections.unitOf(batch), town.hours("Hill", 1).getFirst()));
        Corrections.setUnit(batch, "1 ft3");
        assertEquals("1 ft³", Corrections.unitOf(batch));
        assertEquals(400 * 0.0283168, town.hours("Hill", 1).getFirst(), 1e-4);
        Corrections.setUnit(batch, "0,1 m³");
        String findings = town.add("june.csv", pulses.apply(48), HILL);
        assertEquals(60, town.hours("Hill", 48).getLast(), 1e-9);
        assertTrue(findings.contains("is read in 100 L") && !findings.contains("conflict"), findings);
        for (String wrong : List.of("10", "0 L", "10 ml", "10 l/s", "", "1,000 L")) {
            assertThrows(Refusal.class, () -> Corrections.setUnit(batch, wrong), wrong);
        }
        Corrections.setUnit(batch, "10 litres");
        assertFalse(Corrections.isCorrected(batch));
    }
}

package org.nightline.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Rig;

/** The analyses find what the sample's generator put in. */
class SampleTest {
    private static final ProjectContent SAMPLE = Sample.create();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hill|Burst Repair Burst Repair Burst|9",
                "Harbour|Pressure rose|0",
                "Old Town|Rise|9",
                "Lakeside|Pressure fell|0",
                "Market||0",
                "Orchard|Use Use Burst|3.5",
                "Hospital||0",
                "Station|Burst Repair|0"
            })
    void eachZoneHasItsStory(String name, String kinds, double running) {
        Result result = Rig.run(
                "nightflow",
                Inputs.of(Outline.named(Outline.zones(SAMPLE.project()), name).orElseThrow(), Rig.context(SAMPLE)));
        assertEquals(
                kinds == null ? "" : kinds,
                String.join(" ", ((Column.Texts) Rig.column(result, "events", "kind")).values()));
        assertEquals(running, Rig.figure(result, "runningLeakage"), 0.1 * running);
    }

    @Test
    void hillsBurstIsInChapelStreet() {
        Result result = Rig.run(
                "locate",
                Inputs.of(Outline.named(Outline.zones(SAMPLE.project()), "Hill").orElseThrow(), Rig.context(SAMPLE)));
        assertEquals(
                "Chapel Street",
                ((Column.Texts) Rig.column(result, "suspects", "description"))
                        .values()
                        .getFirst());
        // It loses 9 m³/h at night. By day it loses less, and so do the other leaks beside it.
        assertEquals(8.3, Rig.figure(result, "leakFlow"), 0.7);
        assertEquals(0.92, Rig.figure(result, "roughnessFactor"), 0.04);
        assertEquals(List.of(), result.findings());
    }

    @Test
    void theSearchOfHillsRecordFindsTheSameBurst() {
        Inputs hill =
                Inputs.of(Outline.named(Outline.zones(SAMPLE.project()), "Hill").orElseThrow(), Rig.context(SAMPLE));
        Result result = Rig.run("leaksearch", hill);
        String burst = ((Column.Texts) Rig.column(Rig.run("locate", hill), "suspects", "pipe"))
                .values()
                .getFirst();
        assertEquals(1, Rig.figure(result, "leaksFound"));
        assertEquals(8.3, Rig.figure(result, "runningLeakFlow"), 0.7);
        assertTrue(((Column.Texts) Rig.column(result, "leaks", "searchPipes"))
                .values()
                .getFirst()
                .contains(burst));
    }

    private static Result nrwOf(String zone) {
        return Rig.run(
                "nrw",
                Inputs.of(Outline.named(Outline.zones(SAMPLE.project()), zone).orElseThrow(), Rig.context(SAMPLE)));
    }

    @Test
    void theBillsAgreeWithNightFlowExceptWhereABoundaryIsOpen() {
        assertEquals(12, Rig.figure(nrwOf("Hill"), "completeMonths"));
        assertFalse(Rig.warns(nrwOf("Hill"), "top-down"));
        assertTrue(Rig.warns(nrwOf("Airfield"), "top-down"));
    }

    @Test
    void theFaultyMetersAndTheWearOfTheOthersAreFound() {
        Result result =
                Rig.run("commercial", Inputs.of(SAMPLE.project().getUtilities().getFirst(), Rig.context(SAMPLE)));
        // Hill's 1,850 accounts have four faulty meters, and Old Town's 3,100 have seven.
        assertEquals(11, Rig.figure(result, "accountsToInspect"));
        assertTrue(((Column.Texts) Rig.column(result, "inspections", "account"))
                .values().stream().allMatch(account -> account.matches(".*[05]08")));
        assertEquals(0.25, Rig.figure(result, "meterErrorPerYear"), 0.05);
        assertTrue(Rig.figure(result, "metersToReplace") > 0);
    }

    @Test
    void theWaterTowerHasSevenHoursOfSupply() {
        Result result = nrwOf("Water Tower");
        assertEquals(7, Rig.figure(result, "supplyHours"), 1e-9);
        // Repairs took 22 m³/h at about 13.7 m off 275 days of the year.
        assertEquals(-22 * 7 * 13.7 / 14 * 275 / 365, Rig.figure(result, "nonRevenueChange"), 4);
    }
}

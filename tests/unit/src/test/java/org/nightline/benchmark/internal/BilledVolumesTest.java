package org.nightline.benchmark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.rules.TopDownLosses;
import org.nightline.engine.billing.BillingBlock;
import org.nightline.engine.billing.BillingEdits;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Entries;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.tests.Rig;

class BilledVolumesTest {
    /** A zone that takes 1,200 m³/day, of which 1,000 are billed in January. */
    private static Inputs billed(String settings) {
        Inputs logged = Rig.zone(settings, Rig.rows("Inflow (m3/h)", 31 * 24, 60, hour -> hour % 2 == 0 ? 40 : 60));
        ProjectContent content = logged.context().content();
        Zone zone = Outline.zones(content.project()).getFirst();
        var entries = new Entries();
        int first = (int) LocalDate.of(2025, 1, 1).toEpochDay();
        entries.add(first, first + 31, 31_000);
        var block = new BillingBlock.Writer();
        block.add(entries);
        zone.getBilling()
                .add(BillingEdits.batchOf(block.finish(), BillingKind.TOTALS, 1, "bills.csv", content.blocks()));
        return Inputs.of(zone, logged.context());
    }

    @Test
    void aBalanceWithoutVolumesTakesThemFromTheBills() {
        Inputs zone = billed("apparentLossPercent=25");
        Result result = Rig.run("benchmark", zone);
        assertEquals(438_000, Rig.figure(result, "waterSupplied"), 1e-6);
        assertEquals(54_750, Rig.figure(result, "realLosses"), 1e-6);
        assertEquals(
                new Figure.Phrase("bills"),
                result.figure("volumeSource").orElseThrow().value());
        assertEquals(Optional.empty(), TopDownLosses.ofAudit(zone, Cancellation.NEVER));
        // 150 m³/day, and three quarters of √(36² + 20²).
        assertEquals(
                180.887,
                TopDownLosses.of(zone, Cancellation.NEVER).orElseThrow().ceiling(),
                1e-3);
    }

    @Test
    void enteredVolumesAreNotMixedWithTheBills() {
        Inputs zone = billed("waterSupplied=500000 authorisedConsumption=463500");
        assertEquals(Optional.empty(), Rig.run("benchmark", zone).figure("volumeSource"));
        assertEquals(
                100,
                TopDownLosses.ofAudit(zone, Cancellation.NEVER).orElseThrow().daily(),
                1e-9);
    }

    @Test
    void aUtilityWithAnUnbilledZoneGetsNoIli() {
        Inputs zone = billed("mainsKm=10 connections=1000 averagePressure=50");
        Utility utility = zone.context().content().project().getUtilities().getFirst();
        // 200 m³/day against (180 + 800) × 50 L.
        assertEquals(4.0816, Rig.figure(Rig.run("benchmark", Inputs.of(utility, zone.context())), "ili"), 1e-4);
        Outline.set(Outline.addZone(utility, "Vale"), Rig.settings("mainsKm=10 connections=1000"));
        Result result = Rig.run("benchmark", Inputs.of(utility, zone.context()));
        assertEquals(Optional.empty(), result.figure("ili"));
        assertTrue(Rig.warns(result, "only 1 of the 2 zones"));
    }
}

package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nightline.core.Role;

class FlowsTest {
    private final Town town = new Town();

    @Test
    void eachFlowBecomesAZoneAndATotalIsLeftOut() {
        String findings = town.add(
                "week.csv",
                Town.flows("DMA 1 (l/s),DMA 2 (l/s),Total (l/s)", "5,10,15"),
                Placement.Target.ANY,
                Flows::zoneEach);
        assertEquals(Map.of("DMA 1", 18.0, "DMA 2", 36.0), town.inflows());
        assertTrue(findings.contains("count the other flows twice: “Total”"));
    }

    @Test
    void aPressureGoesWithTheFlowWhoseNameItShares() {
        town.add(
                "week.csv",
                Town.flows("Hill (m3/h),Vale (m3/h),Vale AZP (m),Hill AZP (m)", "5,10,30,60"),
                Placement.Target.ANY,
                Flows::zoneEach);
        assertEquals(Map.of("Hill", 5.0, "Vale", 10.0), town.inflows());
        assertEquals(
                30,
                town.project
                        .root()
                        .at(town.zone("Vale"))
                        .inputs()
                        .series(Role.AZP)
                        .orElseThrow()
                        .value(0));
    }

    @Test
    void oneZonesMetersAreSummedWithTheirSigns() {
        town.add(
                "hill.csv",
                Town.FLOWS,
                Placement.Target.ANY,
                file -> Flows.oneZone(file, Map.of("M1", 1, "M2", -1, "M3", 0, "M4", 1)::get));
        assertEquals(Map.of("hill", 40.0), town.inflows());
    }
}

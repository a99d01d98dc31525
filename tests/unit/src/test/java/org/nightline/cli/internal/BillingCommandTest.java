package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class BillingCommandTest {
    @TempDir
    Path folder;

    private String run(String command, Object... arguments) {
        Rig.Ran ran =
                Rig.command(Stream.concat(Stream.of(command, folder.resolve("town.nightline")), Stream.of(arguments))
                        .toArray());
        return ran.out() + ran.err();
    }

    private double nonRevenueWater() {
        ProjectContent content =
                ProjectFile.open(folder.resolve("town.nightline")).content();
        return Rig.figure(
                Rig.run("nrw", Inputs.of(Outline.zones(content.project()).getFirst(), Rig.context(content))),
                "nonRevenueWater");
    }

    @Test
    void billingIsMovedCorrectedExcludedAndRemoved() throws IOException {
        // 1,200 m³/day flow in. The bills are in the wrong unit and zone, and come to 1,000 and then 900 m³/day.
        run(
                "import",
                Files.writeString(
                        folder.resolve("Hill.csv"),
                        Rig.rows("Inflow (m3/h)", 59 * 24, 60, hour -> hour % 2 == 0 ? 40 : 60)),
                Files.writeString(
                        folder.resolve("bills.csv"), "Zone,Month,Billed (m3)\nHil,2025-01,31\nHil,2025-02,25.2\n"));
        assertTrue(run("billing", "--zone", "Hil", "--move-to", "Nowhere").contains("no zone “Nowhere”"));
        run("billing", "--zone", "Hil", "--move-to", "Hill", "--multiplier", "1000");
        assertEquals((31 * 200 + 28 * 300) / 59.0, nonRevenueWater(), 1e-9);
        assertTrue(Rig.command("run", "nrw", folder.resolve("town.nightline"), "--format", "csv")
                .out()
                .contains("Hill"));
        run("billing", "--exclude", "2025-02");
        assertEquals(200, nonRevenueWater(), 1e-9);
        assertTrue(run("billing", "--remove").contains("--file or --zone"));
        run("billing", "--file", "bills.csv", "--remove");
        ProjectContent left = ProjectFile.open(folder.resolve("town.nightline")).content();
        assertEquals(
                List.of("Hill"),
                Outline.zones(left.project()).stream().map(Zone::getName).toList());
        assertEquals(1, Outline.readingKeys(left.project()).size());
    }
}

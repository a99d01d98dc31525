package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ImportListingTest {
    @TempDir
    Path folder;

    private String add(String name, String content) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content);
        Rig.Ran ran = Rig.command("import", folder.resolve("p.nightline"), file, "--zone-per-channel");
        assertEquals(0, ran.status(), ran.err());
        return ran.out().replaceAll("\\s+", " ");
    }

    private String addFlows(String name, String header) throws IOException {
        return add(name, Rig.rows(header, 24, 60, hour -> (10 + hour) + "," + (50 - hour)));
    }

    @Test
    void billsHaveNoCountOfReadings() throws IOException {
        String said = add("bills.csv", "Zone,Month,Billed (m3)\nHill,2025-01,900\nHill,2025-02,800\n");
        Examples.assertSays("bills.csv Hill", said);
        assertFalse(said.contains("Hill 0"), said);
    }

    @Test
    void aZoneThatMayHaveBeenRenamedIsNamed() throws IOException {
        assertFalse(addFlows("a.csv", "Hill (m3/h),Mill (m3/h)").contains("renamed"));
        Examples.assertSays(
                "“Hilltop” is added as a new zone, and the file has no readings for “Hill”.",
                addFlows("b.csv", "Hilltop (m3/h),Mill (m3/h)"));
    }
}

package org.nightline.importer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.RepairJob;
import org.nightline.engine.project.Outline;
import org.nightline.importer.place.TableKinds;
import org.nightline.importer.sheet.Sheet;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class JobTableTest {
    private static Optional<JobTable> find(String text) {
        return TableKinds.detector(Rig.CATALOG, Map.of())
                .propose(Sheet.of("jobs.csv", text.replace('|', '\n')), TableAnswers.NONE)
                .filter(table -> table.kind() instanceof JobKind)
                .map(table -> (JobTable) table.read(Cancellation.NEVER));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zone,Date,Note|Hill,2025-03-14,Main",
                "Repairs of March|DMA;Description;Repair date|Hill;Main;14/03/2025",
                "Date completed,District,Comment|3/14/2025 14:30,Hill,Main",
                "Zona,Fecha,Descripción|Hill,14.03.2025,Main"
            })
    void aJobIsReadUnderAnyUsualHeaders(String text) {
        assertEquals(
                List.of(new JobTable.ZoneJob("Hill", new RepairJob(LocalDate.of(2025, 3, 14), "Main"))),
                find(text).orElseThrow().entries());
    }

    @Test
    void theRepairsDateCountsAndOtherColumnsJoinTheNote() {
        JobTable table =
                find("Job no,Zone,Date reported,Date repaired,Work|71,12,2025-03-01,2025-03-14,Main|72,12,2025-03-02,,Open")
                        .orElseThrow();
        assertEquals(
                List.of(new JobTable.ZoneJob(
                        "12", new RepairJob(LocalDate.of(2025, 3, 14), "Job no 71; Date reported 2025-03-01; Main"))),
                table.entries());
        assertTrue(table.remarks().getFirst().message().contains("row 3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Zone,Date,Flow,Note|Hill,2025-03-14 02:00,,ok",
                "Date,Zone,Q,Comment|2025-03-14 02:00,Hill,12,",
                "Date,DMA 1,DMA 2,Note|2025-03-14 02:00,12,13,",
                "Date,Zone A|2025-03-14 02:00,12",
                "Zone,Date,Population|Hill,2025-03-14,400"
            })
    void readingsAndZonesAreNoJobs(String text) {
        assertEquals(Optional.empty(), find(text));
    }

    @Test
    void anImportAddsEachJobOnceAndNeverGuessesADatesOrder(@TempDir Path folder) throws IOException {
        Path jobs = Files.writeString(folder.resolve("jobs.csv"), "Zone,Date,Note\nHill,03/04/2025,Main\n");
        Path project = folder.resolve("p.nightline");
        assertTrue(Rig.command("import", project, jobs).err().contains("--date-order"));
        assertTrue(Rig.command("import", project, jobs, "--date-order", "dmy")
                .out()
                .contains("1 job is new"));
        assertTrue(Rig.command("import", project, jobs, "--date-order", "dmy")
                .out()
                .contains("None of them is new"));
        assertEquals(
                "2025-04-03",
                Outline.zones(ProjectFile.open(project).content().project())
                        .getFirst()
                        .getRepairJobs()
                        .getFirst()
                        .getDate());
    }
}

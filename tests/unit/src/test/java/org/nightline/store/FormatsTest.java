package org.nightline.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.RepairJob;
import org.nightline.core.Role;
import org.nightline.core.series.Series;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.tests.Rig;

class FormatsTest {
    @Test
    void anOlderFileIsUpgradedInMemoryAndCopiedBeforeItsFirstSave(@TempDir Path folder) throws IOException {
        var later = new Formats(
                List.of(project -> {}, project -> {}, project -> project.setName(project.getName() + "er")));
        Path path = ProjectFile.saveAs(ProjectContent.empty("Old"), folder.resolve("p.nightline"), Cancellation.NEVER)
                .path();
        byte[] before = Files.readAllBytes(path);

        ProjectFile file = ProjectFile.open(path, later, Cancellation.NEVER);
        assertArrayEquals(before, Files.readAllBytes(path));
        file.save(Cancellation.NEVER);
        file.save(Cancellation.NEVER);

        assertArrayEquals(before, Files.readAllBytes(folder.resolve("p.format-3.nightline")));
        assertEquals(2, folder.toFile().list().length);
        assertEquals(
                "Older",
                ProjectFile.open(path, later, Cancellation.NEVER)
                        .content()
                        .project()
                        .getName());
        assertThrows(Refusal.class, () -> ProjectFile.open(path));
    }

    @Test
    void aProjectOfFormat2OpensWhole() {
        ProjectContent content = ProjectFile.open(Path.of("tests/unit/src/test/resources/format-2.nightline"))
                .content();
        Inputs zone = Inputs.of(Outline.zones(content.project()).getFirst(), Rig.context(content));
        assertEquals(List.of(new RepairJob(LocalDate.of(2025, 1, 7), "Main <&> Νερό")), zone.repairJobs());
        // Of its ten days the meter was stuck on three, and one of those is accepted.
        assertEquals(8, Rig.figure(Rig.run("nightflow", zone), "nights"));
    }

    @Test
    void aProjectOfFormat2KeepsItsMetersAndCorrections() {
        ProjectContent content = ProjectFile.open(Path.of("tests/unit/src/test/resources/format-2.nightline"))
                .content();
        Function<String, Series> inflow = zone -> Inputs.of(
                        Outline.named(Outline.zones(content.project()), zone).orElseThrow(), Rig.context(content))
                .series(Role.INFLOW)
                .orElseThrow();
        // At midnight M1 logged 20, corrected to L/s. M2, which is doubled, logged 10, replaced by 12 on the first day.
        assertEquals(72 - 24, inflow.apply("Upper").value(0), 1e-9);
        assertEquals(72 - 20, inflow.apply("Upper").value(24), 1e-9);
        // M3 logged 50 pulses, whose weight is corrected to 100 L.
        assertEquals(24 - 5, inflow.apply("Lower").value(0), 1e-9);
        // Two of the 72 hours are excluded of M2, and three more of Lower.
        assertEquals(
                List.of(70, 67),
                List.of(inflow.apply("Upper").size(), inflow.apply("Lower").size()));
        assertTrue(BoundaryMeters.check(content.project().getUtilities().getFirst())
                .getFirst()
                .message()
                .contains("“Spare”"));
    }

    @Test
    void aProjectOfFormat3KeepsItsBillsProgrammeLayersAndProfile() {
        ProjectContent content = ProjectFile.open(Path.of("tests/unit/src/test/resources/format-3.nightline"))
                .content();
        Utility town = content.project().getUtilities().getFirst();
        Inputs hill = Inputs.of(town.getZones().getFirst(), Rig.context(content));
        // The inflow is 600 m³/day for 59 days, and 504 for 31 after a repair. Two accounts are billed 200 each.
        assertEquals((59 * 600 + 31 * 504) / 90.0 - 400, Rig.figure(Rig.run("nrw", hill), "nonRevenueWater"), 0.01);
        assertEquals(2, town.getZones().getFirst().getMeterFiles().getFirst().getRows());
        assertEquals(96, Rig.figure(Rig.run("savings", hill), "measuredSaving"), 0.01);
        // January is the agreed baseline, and only the profile has the cost of water, 0.45.
        Inputs utility = Inputs.of(town, Rig.context(content));
        assertEquals("2026-12-25", town.getBaseline().getAgreed());
        assertEquals(96 * 31 * 0.45, Rig.figure(Rig.run("progress", utility), "moneySaved"), 5);
        assertEquals(1500, Rig.figure(Rig.run("progress", utility), "spent"));
        assertEquals("A firm", content.project().getProfile().getFirm());
        // Its one main runs for a hundredth of a degree along the equator.
        assertEquals(1.1132, Rig.figure(Rig.run("renewal", utility), "mainsKm"), 0.001);
        assertEquals(2, Rig.figure(Rig.run("renewal", utility), "bursts"));
    }

    @Test
    void theUpgradeFromFormat1OnlyAddsIds(@TempDir Path folder) throws IOException, SQLException {
        Path path = Files.copy(
                Path.of("tests/unit/src/test/resources/format-1.nightline"), folder.resolve("old.nightline"));
        List<Object> before = stored(path);
        ProjectFile.open(path).save(Cancellation.NEVER);
        assertEquals(List.of(3, before.get(1), before.get(2)), stored(path));
        assertEquals(before, stored(folder.resolve("old.format-1.nightline")));
        assertEquals(1, before.getFirst());
    }

    /** Its format, its model's text without ids, and the keys of its readings. */
    private static List<Object> stored(Path path) throws IOException, SQLException {
        try (Database database = Database.open(path, false)) {
            return List.of(
                    database.pragma("user_version"),
                    new String(database.model().orElseThrow(), StandardCharsets.UTF_8)
                            .replaceAll(" id=\"[0-9a-f]{16}\"", ""),
                    Set.copyOf(database.texts("SELECT key FROM readings")));
        }
    }
}

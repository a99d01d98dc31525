package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class CommandTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String succeed(Object... arguments) {
        Rig.Ran ran = Rig.command(arguments);
        assertEquals(0, ran.status(), ran.err());
        return ran.out();
    }

    @Test
    void refusalsAndWrongUsageHaveTheirStatusAndCause() throws IOException {
        Path bare = file("bare.csv", Rig.rows("Flow", 24, 60, i -> 5));
        Map<List<Object>, String> expected = Map.of(
                List.of("run", "nightflow", bare),
                "1 .*no unit.*",
                List.of("run", "benchmark", "--set", "mainKm=3"),
                "1 .*nearest is 'mainsKm'.*",
                List.of("run", "benchmark", "--set", "mainsKm=-3"),
                "1 .*cannot be negative.*",
                List.of("run", "nothing"),
                "2 .*no analysis.*",
                List.of("inspect", folder.resolve("gone.csv")),
                "1 .*no such file.*");
        expected.forEach((arguments, pattern) -> {
            Rig.Ran ran = Rig.command(arguments.toArray());
            assertTrue((ran.status() + " " + ran.out() + ran.err().strip()).matches(pattern), ran.toString());
        });
    }

    @Test
    void metersAreSummedWithTheirSigns() throws IOException {
        Examples.assertSays(
                "\"minimumNightFlow\":{\"value\":9.0,\"unit\":\"m³/h\"}",
                succeed(
                        "run",
                        "nightflow",
                        file("three.csv", Rig.rows("north,south,DMA 3", 24, 60, i -> "5,7,3")),
                        "--unit",
                        "m3/h",
                        "--channel",
                        "inflow=north+south-'DMA 3'",
                        "--format",
                        "json"));
    }

    @Test
    void aLaterFileExtendsTheCampaignAndTheSameFileChangesNothing() throws IOException {
        Path project = folder.resolve("p.nightline");
        Path first = file("first.csv", Rig.rows("Flow", 24, 60, i -> 5));
        succeed("import", project, first, "--unit", "l/s", "--zone", "Hill");
        byte[] saved = Files.readAllBytes(project);
        succeed("import", project, first, "--unit", "l/s", "--zone", "Hill");
        assertArrayEquals(saved, Files.readAllBytes(project));
        String said = succeed(
                "import", project, file("later.csv", Rig.rows("Flow", 48, 60, i -> i == 3 ? 6 : 5)), "--zone", "Hill");
        Examples.assertSays("as the last file with the same columns, in L/s", said);
        Examples.assertSays("One reading conflicts with a stored reading", said);
        ProjectContent content = ProjectFile.open(project).content();
        Zone zone = Outline.zones(content.project()).getFirst();
        assertEquals(
                List.of("first.csv", "later.csv"),
                new ChannelFiles(zone.getCampaigns().getFirst().getChannels().getFirst(), content.blocks())
                        .all().stream().map(entry -> entry.file().source()).toList());
    }

    @Test
    void aTableCreatesZonesAndAFileFindsThemByName() throws IOException {
        Path project = folder.resolve("p.nightline");
        String said = succeed(
                "import",
                project,
                file(
                        "zones.csv",
                        "Zone;Population;Length of mains (miles);AZP elevation (ft)\nHill;1.200;2,5;100\nDale;many;1;1\n"),
                file("flows.csv", Rig.rows("DMA,Inflow (l/s)", 24, 60, i -> "hill,5")));
        Examples.assertSays("row 3 (Dale): column 2, Population: 'many' is not a number", said);
        Zone hill = Outline.zones(ProjectFile.open(project).content().project()).getFirst();
        assertEquals(1200, Double.parseDouble(hill.getSettings().get("population")));
        assertEquals(4.02336, Double.parseDouble(hill.getSettings().get("mainsKm")), 1e-9);
        assertEquals(30.48, Double.parseDouble(hill.getSettings().get("azpElevation")), 1e-9);
        assertEquals(1, hill.getCampaigns().size());
    }

    @Test
    void systemsAreRankedAndABadRowDoesNotStopTheRest() throws IOException {
        String table =
                "System,Water supplied (ML),Authorised consumption (ML),Length of mains (km),Service connections,Average pressure (m)\nWorse,900,500,100,5000,50\nBad,9OO,1,1,1,1\nBetter,600,500,100,5000,50\n";
        String json = succeed("run", "benchmark", file("systems.csv", table), "--format", "json", "--tables", "none");
        assertTrue(
                json.matches(
                        "(?s).*Worse.*\"rank\":\\{\"value\":2.*Bad.*\"error\".*row 3.*Better.*\"rank\":\\{\"value\":1.*"),
                json);
        Examples.assertSays(
                "has no unit",
                Rig.command("run", "benchmark", file("bare.csv", table.replace(" (km)", "")))
                        .err());
    }

    @Test
    void aTableMayHaveARowOfUnitsAndATotal() throws IOException {
        // Leakage halves as the pressure falls to a quarter.
        Examples.assertSays(
                "\"n1\":{\"value\":0.5,",
                succeed(
                        "run",
                        "steptest",
                        file("steps.csv", "Stage,AZP pressure,Inflow\n,m,m3/h\n1,64,40\n2,16,20\nTotal,80,60\n"),
                        "--set",
                        "nightUse=0",
                        "--format",
                        "json"));
    }

    @Test
    void optionsOfAProjectAreRunByNameOrAll() {
        Path project = Path.of("tests/unit/src/test/resources/format-1.nightline");
        Examples.assertSays(
                "\"outletPressure\":{\"value\":50.0",
                succeed("run", "pressure", project, "--option", "Fixed at 50", "--format", "json"));
        assertEquals(
                3,
                succeed("run", "pressure", project, "--option", "all", "--format", "csv")
                        .lines()
                        .count());
    }

    @Test
    void withNoDisplayTheSampleIsAnalysed() {
        Examples.assertSays("Hill: A burst of", succeed());
    }

    @Test
    void neitherAnExportNorAnUnreadableModelReplacesWork() throws IOException {
        Path project = folder.resolve("p.nightline");
        Path model = Files.writeString(
                folder.resolve("good.inp"), "[JUNCTIONS]\nJ 0 5\n[RESERVOIRS]\nR 60\n[PIPES]\nP R J 200 12 140");
        assertEquals(0, Rig.command("import", project, model, "--zone", "Z").status());
        byte[] before = Files.readAllBytes(project);
        assertEquals(
                1,
                Rig.command("import", project, Files.writeString(folder.resolve("bad.inp"), "garbage"), "--zone", "Z")
                        .status());
        assertEquals(
                2, Rig.command("run", "network", project, "--export", project).status());
        assertEquals(2, Rig.command("run", "network", model, "--export", model).status());
        assertArrayEquals(before, Files.readAllBytes(project));
    }
}

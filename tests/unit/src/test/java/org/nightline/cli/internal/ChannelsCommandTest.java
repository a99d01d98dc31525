package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Role;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.Town;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ChannelsCommandTest {
    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("p.nightline");
    }

    private String run(String command, Object... arguments) {
        Rig.Ran ran = Rig.command(Stream.concat(Stream.of(command, project()), Stream.of(arguments))
                .toArray());
        return ran.status() + " " + ran.out() + ran.err();
    }

    private void add(String name, String text, String... options) throws IOException {
        String said = run(
                "import",
                Stream.concat(Stream.of(Files.writeString(folder.resolve(name), text)), Stream.of(options))
                        .toArray());
        assertTrue(said.startsWith("0 "), said);
    }

    private Map<String, Double> inflows() {
        ProjectContent content = ProjectFile.open(project()).content();
        return Outline.zones(content.project()).stream()
                .collect(Collectors.toMap(
                        Zone::getName,
                        zone -> Inputs.of(zone, Rig.context(content))
                                .series(Role.INFLOW)
                                .orElseThrow()
                                .value(0)));
    }

    @Test
    void aZoneForEachFlowIsConnectedAfterwards() throws IOException {
        add("flows.csv", Town.flows("Hill (m3/h),Vale (m3/h)", "50,20"), "--zone-per-channel");
        Examples.assertSays(
                "Vale,Boundary meters,,Vale,Hill,m³/h,1,flows.csv",
                run("channels", "--name", "vale", "--out-of", "Hill", "--format", "csv"));
        assertEquals(Map.of("Hill", 30.0, "Vale", 20.0), inflows());
        run("channels", "--name", "Vale", "--out-of", "outside");
        assertEquals(Map.of("Hill", 50.0, "Vale", 20.0), inflows());
    }

    @Test
    void aUnitAndAMultiplierAreCorrectedAndTakenBack() throws IOException {
        add("Hill.csv", Town.flows("Inflow (m3/h)", "10"));
        run("channels", "--name", "Inflow", "--unit", "l/s", "--multiplier", "2,5");
        assertEquals(Map.of("Hill", 90.0), inflows());
        run("channels", "--name", "Inflow", "--unit", "m3/h", "--multiplier", "1");
        assertEquals(Map.of("Hill", 10.0), inflows());
    }

    @Test
    void aCorrectionUnderTheSameFileNameIsRemovedAlone() throws IOException {
        add("Hill.csv", Town.flows("Inflow (m3/h)", "10"));
        add("Hill.csv", Town.flows("Inflow (m3/h)", "20"), "--replace");
        assertEquals(Map.of("Hill", 20.0), inflows());
        run("channels", "--file", "Hill.csv", "--remove");
        assertEquals(Map.of("Hill", 10.0), inflows());
    }

    @Test
    void whatIsRefusedChangesNothing() throws IOException {
        add("Hill.csv", Town.flows("Inflow (m3/h),AZP (m)", "10,40"));
        add("Vale.csv", Town.flows("Inflow (m3/h)", "20"));
        byte[] saved = Files.readAllBytes(project());
        Map.of(
                        "--name Inflow --multiplier 2", "1 .*“Hill”, “Vale”.*--zone.*",
                        "--name Outflow --unit l/s", "1 .*no channel that matches: name “Outflow”.*",
                        "--name AZP --unit l/s", "1 .*cannot be corrected to 'l/s'.*",
                        "--name AZP --into Vale", "1 .*does not measure a flow.*",
                        "--name Inflow --zone Hill --unit l/s --multiplier 0", "1 .*cannot be zero.*",
                        "--name Inflow --zone Hill --out-of Hill", "1 .*both into and out of.*",
                        "--multiplier 2", "2 .*--name.*",
                        "--remove", "2 .*--file.*")
                .forEach((options, pattern) -> {
                    String said = run("channels", (Object[]) options.split(" ")).strip();
                    assertTrue(said.matches(pattern), said);
                });
        assertArrayEquals(saved, Files.readAllBytes(project()));
    }
}

package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.series.Series;
import org.nightline.engine.project.Outline;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.tests.PseudoLanguage;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.WorkRunner;

class LoggerNamesTest {
    private final Town town = new Town();

    /** Each file is its name, its header and its one value, on one day. They are placed as the wizard does it. */
    private void together(int day, String... files) {
        List<LoggerFile> read = Stream.of(files)
                .map(file -> file.split(";"))
                .map(parts -> LoggerFile.read(
                        Sheet.of(
                                parts[0],
                                "Time,%s\n2025-01-0%d 00:00,%s\n2025-01-0%2$d 01:00,%3$s\n"
                                        .formatted(parts[1], day, parts[2])),
                        ReadOptions.NONE,
                        Cancellation.NEVER))
                .toList();
        var names = new LoggerNames(read.stream().map(LoggerFile::source).toList(), town.project.model());
        ProjectImport.run(
                town.project,
                msg("Import"),
                Placement.Target.ANY,
                WorkRunner.AT_ONCE,
                (placement, cancellation) -> read.forEach(file -> placement.add(names.inZone(file))));
    }

    private List<String> channels() {
        return Outline.zones(town.project.model()).stream()
                .flatMap(zone -> zone.getCampaigns().stream())
                .flatMap(campaign -> campaign.getChannels().stream()
                        .map(channel -> String.join(
                                "/",
                                campaign.getZone().getName(),
                                campaign.getName(),
                                channel.getName(),
                                channel.getRole())))
                .toList();
    }

    private Series logged(String zone, Role role) {
        return town.project.root().at(town.zone(zone)).inputs().series(role).orElseThrow();
    }

    @Test
    void fourLoggersWithLikeHeadersMakeOneCampaignWhichLaterFilesExtend() {
        for (int day = 1; day <= 2; day++) {
            together(
                    day,
                    "Elm_AZP_0" + day + ".csv;Pressure (m);50",
                    "Elm_critical point.csv;Pressure (m);30",
                    "Elm_flow.csv;Flow (l/s);10",
                    "Elm_inlet.csv;Pressure (m);60");
        }
        assertEquals(
                List.of(
                        "Elm/Elm/AZP pressure/azp",
                        "Elm/Elm/Critical pressure/critical",
                        "Elm/Elm/Flow/inflow",
                        "Elm/Elm/Inlet pressure/inlet"),
                channels());
        Map.of(Role.INFLOW, 36, Role.INLET, 60, Role.AZP, 50, Role.CRITICAL, 30).forEach((role, value) -> {
            assertEquals(4, logged("Elm", role).size());
            assertEquals(value, logged("Elm", role).value(3), 1e-9);
        });
    }

    @Test
    void theLoggersOfTwoZonesAreKeptApartAndAJunctionsNameIsKept() {
        together(
                1,
                "AZP Hill.csv;n105 (m);50",
                "AZP Vale.csv;Pressure (m);40",
                "Flow Hill.csv;Flow (l/s);1",
                "Vale.csv;Flow (l/s);2");
        assertEquals(
                List.of(
                        "Hill/Hill/n105/azp",
                        "Hill/Hill/Flow/inflow",
                        "Vale/AZP Vale/AZP pressure/azp",
                        "Vale/Vale/Flow/inflow"),
                channels());
    }

    @Test
    void aLaterLoggerJoinsItsZoneAndOtherNamesAreZonesAsTheyStand() {
        together(1, "Hill flow.csv;Flow (l/s);1", "Rocky.csv;Flow (l/s);2");
        together(1, "Hill flow.csv;Flow (l/s);1", "Hill AZP.csv;Pressure (m);50", "Rocky Point.csv;Flow (l/s);3");
        together(1, "Rocky CP.csv;Pressure (m);30");
        assertEquals(Set.of("Hill flow", "Rocky", "Rocky Point"), town.inflows().keySet());
        assertEquals(50, logged("Hill flow", Role.AZP).value(0));
        assertEquals(30, logged("Rocky", Role.CRITICAL).value(0));
    }

    @Test
    void aHeaderOutranksTheNameAndSoDoesARoleThatWasSetByHand() {
        assertEquals("", town.add("Hill inlet.csv", Town.flows("AZP (m)", "50"), Town.inZone("Hill")));
        assertEquals(
                "Vale inlet.csv: Because of the file's name, its pressure is given the role “Inlet pressure” in the zone “Vale”.",
                town.add("Vale inlet.csv", Town.flows("Value (m)", "50"), Town.inZone("Vale")));
        town.zone("Vale").getCampaigns().getFirst().getChannels().getFirst().setRole("azp");
        town.add("Vale inlet.csv", Town.flows("Value (m)", "50").replace("2025", "2026"), Town.inZone("Vale"));
        town.add("Vale CP.csv", Town.flows("Value (m)", "30"), Town.inZone("Vale"));
        assertEquals(
                List.of(
                        "Hill/Hill inlet/AZP/azp",
                        "Vale/Vale inlet/Value/azp",
                        "Vale/Vale CP/Critical pressure/critical"),
                channels());
        assertEquals(96, logged("Vale", Role.AZP).size());
    }

    @Test
    void storedNamesDoNotDependOnTheLanguage() {
        PseudoLanguage.LANGUAGE.run(() -> together(1, "flow.csv;Flow (m3/h);10", "critical.csv;Pressure (m);20"));
        together(2, "flow.csv;Flow (m3/h);10", "critical.csv;Pressure (m);20");
        assertEquals(List.of("New zone/flow/Flow/inflow", "New zone/flow/Critical pressure/critical"), channels());
    }
}

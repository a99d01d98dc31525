package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.areas.SettingsTable;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableAnswers;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Layouts that would give wrong numbers if they were read as they look. */
class LayoutsTest {
    private static LoggerFile read(String text) {
        return Rig.read(text.replace('|', '\n'));
    }

    private static List<String> channels(String text) {
        return read(text).channels().stream()
                .map(channel -> channel.name() + " "
                        + LocalClock.format(channel.readings().stamp(0)).substring(11) + " "
                        + Arrays.toString(Examples.values(channel)))
                .toList();
    }

    @Test
    void eachChannelMayHaveItsOwnColumnOfTimes() {
        assertEquals(
                List.of("Flow 13:00 [1.0, 2.0]", "AZP 18:00 [50.0]"),
                channels("Time,Flow (l/s),Time,AZP (m)|2026-03-14 13:00,1,2026-03-14 18:00,50|2026-03-14 13:15,2,,"));
    }

    @Test
    void channelsAreToldApartByASecondNameOrATitleAbove() {
        assertEquals(
                List.of("7 1 13:00 [1.0]", "7 2 13:00 [50.0]"),
                channels(
                        "Logger,Channel,Time,Value|7,1,2026-03-14 13:00,1|7,2,2026-03-14 13:00,50|7,2,2026-03-14 13:00,50"));
        assertEquals(
                List.of("Hill Flow 13:00 [1.0]", "Dale Flow 13:00 [2.0]"),
                channels(",Hill,Dale|Time,Flow,Flow|,l/s,l/s|2026-03-14 13:00,1,2"));
    }

    @Test
    void aColumnOfDayAndNightNamesNoSensor() {
        assertEquals(
                1,
                Rig.read(Rig.rows("Flow,Tariff", 48, 60, i -> "1," + (i % 24 < 6 ? "Night" : "Day")))
                        .channels()
                        .size());
    }

    @Test
    void datesThatASpreadsheetHalfSwappedAreNamed() {
        Examples.assertSays(
                "two formats",
                read("Time,Flow|2026-12-03 23:00,1|13/03/2026 00:00,1")
                        .findings()
                        .toString());
    }

    @Test
    void volumesFollowAChangeOfStepAndAStuckRegisterIsNoMinimum() {
        // 8 m³/h give or take a hundredth: hourly for six hours, then every quarter of an hour.
        String stepped = IntStream.range(0, 96)
                .filter(i -> i >= 24 || i % 4 == 0)
                .mapToObj(i -> LocalDateTime.of(2026, 3, 14, 0, 0).plusMinutes(15L * i) + ","
                        + (i < 24 ? 8 : i % 2 == 0 ? 2.02 : 1.98))
                .collect(Collectors.joining("|", "Time,Volume (m3)|", ""));
        String stuck = Rig.rows("Cumulative (m3)", 96, 15, i -> 100 + 2 * (i > 10 && i < 16 ? 10 : i));
        for (String text : List.of(stepped, stuck)) {
            LoggerChannel.Range range =
                    read(text).channels().getFirst().summary().range().orElseThrow();
            assertArrayEquals(new double[] {8, 8}, new double[] {range.min(), range.max()}, 0.1);
        }
    }

    private static SettingsTable table(String text) {
        return SettingsTable.find(
                        Sheet.of("table.csv", text.replace('|', '\n')), Rig.CATALOG.settings(), TableAnswers.NONE)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "Cost of water (cents/m3),0.5",
        "Cost of water (c/kl),0.5",
        "Cost of water ($/m3),50",
        "Cost of water (R/ML),0.05",
        "Water supplied ML,50000"
    })
    void aHeadersUnitGivesItsSize(String header, double metric) {
        assertEquals(
                metric,
                Double.parseDouble(table("System," + header + "|A,50")
                        .entries()
                        .getFirst()
                        .values()
                        .values()
                        .iterator()
                        .next()),
                1e-9);
    }

    @Test
    void aRowOfUnitsMayRepeatTheHeadersOrHoldDashes() {
        assertEquals(
                Map.of("mainsKm", "12.5", "population", "7"),
                table("Zone,Population,Length of mains (km)|,-,km|Hill,7,12.5")
                        .entries()
                        .getFirst()
                        .values());
        assertEquals(List.of("AZP 13:00 [50.0]"), channels("Time,AZP (m)|,m|2026-03-14 13:00,50"));
    }

    @Test
    void aZonesNumberFindsItBeforeAndAfterItHasAName() {
        ProjectContent content = ProjectContent.empty("Project");
        var placement = new Placement(content, Placement.Target.ANY);
        placement.add(read("DMA,Time,Inflow (l/s)|101,2026-03-14 13:00,1"));
        placement.add(table("DMA,Name,Population|101,Hill,3400|102,Vale,2000"), Optional.of(Level.ZONE));
        placement.add(read("DMA,Time,Inflow (l/s)|102,2026-03-14 13:00,1"));
        assertEquals(
                List.of("Hill 1", "Vale 1"),
                Outline.zones(content.project()).stream()
                        .map(zone -> zone.getName() + " " + zone.getCampaigns().size())
                        .toList());
    }

    @Test
    void aWorkbooksPercentagesAreReadAsTheyShow(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("audits.xlsx");
        try (var out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Audits");
            sheet.value(0, 0, "System");
            sheet.value(0, 1, "Apparent share of losses (%)");
            sheet.value(1, 0, "A");
            sheet.value(1, 1, 0.2);
            sheet.style(1, 1).format("0.0%").set();
        }
        assertEquals(
                Map.of("apparentLossPercent", "20"),
                ImportFile.open(file, Rig.CATALOG, Map.of(), ReadOptions.NONE, Cancellation.NEVER).tables().stream()
                        .map(SettingsTable.class::cast)
                        .findFirst()
                        .orElseThrow()
                        .entries()
                        .getFirst()
                        .values());
    }

    @Test
    void aMetersFaultsBecomeNeitherSpikesNorMinima() {
        // 5 m³ a quarter of an hour: a roll-over at 20, a stray zero at 40, a reset at 60, a new meter at 80 and a
        // stray high at 90.
        LoggerChannel channel = Rig.read(Rig.rows(
                        "Meter (m3)",
                        100,
                        15,
                        i -> i == 40
                                ? 0
                                : i == 90
                                        ? 77_000
                                        : i < 60
                                                ? (99_902 + 5 * i) % 100_000
                                                : i < 80 ? 5 * (i - 60) + 1 : 41_000 + 5 * i))
                .channels()
                .getFirst();
        assertEquals(
                Set.of(20.0),
                DoubleStream.of(Examples.values(channel))
                        .filter(Double::isFinite)
                        .boxed()
                        .collect(Collectors.toSet()));
        assertEquals(95, channel.summary().readings());
    }
}

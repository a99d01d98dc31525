package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.series.LocalClock;
import org.nightline.importer.place.ImportFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Each form of logger file gives the values that were written into it. */
class FormsTest {
    @TempDir
    Path folder;

    private static long at(String time) {
        return LocalClock.seconds(LocalDateTime.parse(time));
    }

    private LoggerFile read(byte[] bytes, ReadOptions options) throws IOException {
        return ImportFile.open(
                        Files.write(folder.resolve("file"), bytes), Rig.CATALOG, Map.of(), options, Cancellation.NEVER)
                .read(Cancellation.NEVER);
    }

    private static LoggerFile read(String text) {
        return Rig.read(text.replace('|', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time,Flow|2026-03-14 13:00,1.5|2026-03-14 13:15,1200",
                "Time;Flow\r14.03.2026 13:00;1,5\r14.03.2026 13:15;1.200,0",
                "Time\tFlow\r|03/14/2026 1:00 PM\t1.5\r|03/14/2026 1:15 PM\t1,200.0",
                "14/3/2026,13:00:00,1.5,V|14/3/2026,13:15:00,1200,V",
                "Site 7 export|# made by a logger||Date,Time,Flow|,,l/s|14-Mar-2026,13:00,1.5||14-Mar-2026,13:15,1200|",
                "Index, Time , Flow |1, \"2026-03-14T13:00:00\" , 1.5 |2, \"2026-03-14T13:15:00\" , \"1,200.0\" ",
                "Time,Flow|2026-03-14T13:15+01:00,1200|2026-03-14T13:00+01:00,1.5",
                "Time,Flow|1773493200,1.5|1773494100,1200",
                "Time,Flow|46095.5416666667,1.5|46095.5520833333,1200",
                "Time,Flow|\"March 14, 2026 13:00\",1.5|\"March 14, 2026 13:15\",1200",
                "Time,Sensor,Min,Mean,Max|2026-03-14 13:00,A,1,1.5,2|2026-03-14 13:15,A,1,1200,2000",
                "Time,Flow|2026-03-14 13:00,1.5|2026-03-14 13:00,7|2026-03-14 13:15,1200",
                "Received,Reading time,Flow|2026-03-15 06:00,2026-03-14 13:00,1.5|2026-03-15 06:01,2026-03-14 13:15,1200",
                "End,Start,Flow|2026-03-14 13:15,2026-03-14 13:00,1.5|2026-03-14 13:30,2026-03-14 13:15,1200",
                "Date,Time,AM/PM,Flow|2026-03-14,1:00,PM,1.5|2026-03-14,1:15,PM,1200",
                "Date,Time,UTC offset,Flow|2026-03-14,13:00,+01:00,1.5|2026-03-14,13:15,+01:00,1200",
                "Date,Time,Flow|2026-03-14 00:00,1899-12-30 13:00:00,1.5|2026-03-14 00:00,1899-12-30 13:15:00,1200",
                "Fecha,Caudal|14/03/2026 1:00:00 p. m.,1.5|14/03/2026 1:15:00 p. m.,1200",
                "Time,Flow,Quality|,-,-|2026-03-14 13:00,1.5,192.0|2026-03-14 13:15,1200,192.0|2026-03-14 13:30,0,0.0",
                "Time,Flow|2026-03-14 13:00 CET,1.5|2026-03-14 13:15 CET,1200",
                "Time,Flow,Pump status|2026-03-14 13:00,1.5,0|2026-03-14 13:15,1200,1",
                "Time,Flow|2026-03-14 13:00,1.5|2026-03-14 13:15,1200|2026-03-14 13:30,-9999",
                "Time,Flow,Quality|2026-03-14 12:00,0,0|2026-03-14 12:15,0,0|2026-03-14 12:30,0,0|2026-03-14 13:00,1.5,192|2026-03-14 13:15,1200,216",
                "Time,Flow max,Pressure avg|2026-03-14 13:00,1.5,40|2026-03-14 13:15,1200,40"
            })
    void twoReadingsInManyForms(String text) {
        LoggerChannel channel = read(text).channels().getFirst();
        assertEquals(
                new LoggerChannel.Range(at("2026-03-14T13:00"), at("2026-03-14T13:15"), 1.5, 1200),
                channel.summary().range().orElseThrow());
        assertEquals(2, channel.summary().readings());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,",
        "UTF-8,\ufeff",
        "UTF-16LE,\ufeff",
        "UTF-16LE,",
        "UTF-16BE,\ufeff",
        "UTF-16BE,",
        "windows-1252,"
    })
    void everyEncodingKeepsNamesAndUnits(String charset, String mark) throws IOException {
        LoggerChannel channel = read(
                        ((mark == null ? "" : mark) + "Time;Débit (m³/h)\r\n2026-03-14 13:00;1,5\r\n")
                                .getBytes(charset),
                        ReadOptions.NONE)
                .channels()
                .getFirst();
        assertEquals(
                "Débit m³/h [1.5]",
                channel.name() + " " + channel.unit().orElseThrow().symbol() + " "
                        + Arrays.toString(Examples.values(channel)));
    }

    @Test
    void blanksErrorsAndFlagsAreCountedAsMissingAndMidnightMayBe24() {
        LoggerChannel channel =
                read("Time,Flow,Quality|2026-03-14 20:00,NaN,OK|2026-03-14 21:00,#N/A,OK|2026-03-14 22:00,,OK|2026-03-14 23:00,9,Bad|2026-03-14 24:00,4,OK")
                        .channels()
                        .getFirst();
        assertEquals(
                new LoggerChannel.Summary(
                        1,
                        4,
                        Optional.of(new LoggerChannel.Range(at("2026-03-15T00:00"), at("2026-03-15T00:00"), 4, 4))),
                channel.summary());
    }

    @ParameterizedTest
    @CsvSource({
        "L/s,3.6",
        "L/min,0.06",
        "ML/d,41.66667",
        "gpm,0.227125",
        "MGD,157.7255",
        "bar,10.19368",
        "kPa,0.1019368",
        "psi,0.702829",
        "cfs,101.9406",
        "mbar,0.01019368",
        "kg/cm2,9.99659",
        "ft,0.3048"
    })
    void unitsHaveTheirSizes(String unit, double metric) {
        assertEquals(
                metric,
                read("Time,A (" + unit + ")|2026-03-14 13:00,1")
                        .channels()
                        .getFirst()
                        .unit()
                        .orElseThrow()
                        .toMetric(1),
                1e-5 * metric);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "' '~empty",
                "A,B|1,2|3,4~no time column",
                "Time,Flow (l/s)|2026-03-14 13:00,1|Time,Flow (m3/h)|2026-03-14 13:15,4~row 3, column 2 (Flow): 'Flow (m3/h)' is a new header",
                "Time,Flow|01/02/2026 00:00,1|01/03/2026 00:00,2~dates are ambiguous",
                "Time,Flow|2026-03-14 13:00,1|2026-03-14 13:15,1O|2026-03-14 13:30,1~row 3, column 2 (Flow): '1O'",
                "Time,Flow|2026-03-14 13:00,1|2026-02-30 13:00,1~row 3",
                "Time,Volume (m3)|2026-03-14 13:00,1|2026-03-14 13:15,2~cumulative total"
            })
    void whatIsBadOrAmbiguousIsRefusedWithItsCause(String text, String words) {
        Examples.assertSays(words, assertThrows(Refusal.class, () -> read(text)).getMessage());
    }

    @Test
    void binaryFilesAndDamagedWorkbooksAreRefusedWithTheWayRound() {
        Examples.assertSays(
                "binary",
                assertThrows(
                                Refusal.class,
                                () -> read(
                                        HexFormat.of().parseHex("89504e470d0a1a0a0001020304050607"), ReadOptions.NONE))
                        .getMessage());
        Examples.assertSays(
                "save it as XLSX",
                assertThrows(Refusal.class, () -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), ReadOptions.NONE))
                        .getMessage());
    }

    @Test
    void theAutumnHourKeepsBothReadingsAndTheSpringHourIsNamed() throws IOException {
        ReadOptions rome = ReadOptions.NONE.in(ZoneId.of("Europe/Rome"));
        LoggerFile file = read(
                "Time,Flow\n2026-03-29 02:00,9\n2026-10-25 01:00,1\n2026-10-25 02:00,2\n2026-10-25 02:00,3\n2026-10-25 03:00,4"
                        .getBytes(StandardCharsets.UTF_8),
                rome);
        assertArrayEquals(
                new double[] {1, 2, 3, 4}, Examples.values(file.channels().getFirst()));
        Examples.assertSays("2026-03-29 02:00", file.findings().toString());
    }

    @Test
    void volumesOfStepsBecomeFlows() {
        assertArrayEquals(
                IntStream.range(0, 12).mapToDouble(i -> i % 2 == 0 ? 2 : 1.2).toArray(),
                Examples.values(Rig.read(Rig.rows("Volume (L)", 12, 15, i -> i % 2 == 0 ? 500 : 300))
                        .channels()
                        .getFirst()),
                1e-9);
    }

    @Test
    void aWorkbookMayHaveASheetForEachChannel() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Nothing here");
            for (String name : List.of("Inflow", "AZP")) {
                var sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Time");
                sheet.value(0, 1, name.equals("AZP") ? "Value (bar)" : "Value (l/s)");
                for (int row = 1; row <= 2; row++) {
                    sheet.value(row, 0, LocalDateTime.of(2026, 3, 14, row, 10));
                    sheet.style(row, 0).format("dd/mm/yyyy hh:mm").set();
                    sheet.value(row, 1, 1.25 * row);
                }
            }
        }
        List<LoggerChannel> channels =
                read(bytes.toByteArray(), ReadOptions.NONE).channels();
        assertEquals(
                List.of(Role.INFLOW, Role.AZP),
                channels.stream().map(channel -> channel.role().orElseThrow()).toList());
        assertEquals(
                new LoggerChannel.Range(at("2026-03-14T01:10"), at("2026-03-14T02:10"), 1.25, 2.5),
                channels.getLast().summary().range().orElseThrow());
    }

    @Test
    void aSensorOutranksItsZoneUnlessItsNameRecursAtOneTime() {
        assertEquals(
                1,
                read("Time,Zone,Sensor,Value|2026-03-14 13:00,A,S,1|2026-03-14 13:15,B,S,2")
                        .channels()
                        .size());
        assertEquals(
                Set.of("A", "B"),
                read("Time,Zone,Sensor,Value|2026-03-14 13:00,A,S,1|2026-03-14 13:00,B,S,2")
                        .byZone()
                        .keySet());
    }

    @Test
    void aLargeFileReadInHalvesKeepsItsOrderAndItsRowNumbers() {
        String text = Rig.rows("Flow", 240_000, 1, i -> i == 100_000 ? "\"100000.5\"" : i + 0.5)
                .replace("\n", "\r\n");
        assertArrayEquals(
                IntStream.range(0, 240_000).mapToDouble(i -> i + 0.5).toArray(),
                Examples.values(Rig.read(text).channels().getFirst()));
        Examples.assertSays(
                "row 230002,",
                assertThrows(Refusal.class, () -> Rig.read(text.replace(",230000.5", ",x")))
                        .getMessage());
    }

    @Test
    void aHeaderThatSaysUtcIsBelieved() throws IOException {
        ReadOptions brisbane = ReadOptions.NONE.in(ZoneId.of("Australia/Brisbane"));
        LoggerFile file = read("Time (UTC),Flow\n2026-03-14 13:00,1".getBytes(StandardCharsets.UTF_8), brisbane);
        assertEquals(
                at("2026-03-14T23:00"),
                file.channels().getFirst().summary().range().orElseThrow().first());
    }

    @Test
    void aMidnightThatEndsItsDayIsTheNextDays() {
        LoggerChannel channel = read("Date,Time,Flow|2026-03-14,23:45,1|2026-03-14,00:00,2|2026-03-15,00:15,3")
                .channels()
                .getFirst();
        assertEquals(at("2026-03-15T00:00"), channel.readings().stamp(1));
    }

    @Test
    void aLargeFileIsWholeWhereItsMiddleLiesInAQuotedNote() {
        String note = "\"" + "line\n".repeat(20) + "\"";
        LoggerChannel channel = Rig.read(Rig.rows("Flow,Notes", 40_000, 1, i -> "1," + note))
                .channels()
                .getFirst();
        assertEquals(40_000, channel.summary().readings());
    }
}

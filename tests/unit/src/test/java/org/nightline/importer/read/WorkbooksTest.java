package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Readings;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.tests.Rig;

/** Each format of workbook, and each way of spreading readings over its sheets, gives the hours that were written. */
class WorkbooksTest {
    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    /** 13 May 2025, as days since 1900 and since 1904. */
    private static final int SERIAL = 45_790;

    private static final int SERIAL_1904 = 44_328;

    @TempDir
    Path folder;

    private LoggerFile read(byte[] bytes) throws IOException {
        return ImportFile.open(
                        Files.write(folder.resolve("book"), bytes),
                        Rig.CATALOG,
                        Map.of(),
                        ReadOptions.NONE,
                        Cancellation.NEVER)
                .read(Cancellation.NEVER);
    }

    private static byte[] zip(List<String> namesAndTexts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (int i = 0; i < namesAndTexts.size(); i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts.get(i)));
                zip.write(namesAndTexts.get(i + 1).getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Style 1 is a date's, and 2 has the format. With no format there are no styles. */
    private static byte[] xlsx(String links, boolean from1904, String format, IntFunction<String> cells)
            throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        List<String> parts = new ArrayList<>(List.of(
                "[Content_Types].xml",
                        "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                                + (format.isEmpty()
                                        ? ""
                                        : "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/>")
                                + "</Types>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/workbook.xml",
                        "<workbook xmlns='" + MAIN + "' xmlns:r='" + links + "'><workbookPr date1904='" + from1904
                                + "'/><sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/worksheets/sheet1.xml",
                        Days.text(
                                        "<worksheet><sheetData><row><c t='inlineStr'><is><t>Time</t></is></c><c t='inlineStr'><is><t>Flow (m3/h)</t></is></c></row>",
                                        hour -> "<row>" + cells.apply(hour) + "</row>")
                                + "</sheetData></worksheet>"));
        if (!format.isEmpty()) {
            parts.addAll(
                    List.of(
                            "xl/styles.xml",
                            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                                    + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='164'/></cellXfs></styleSheet>"));
        }
        return zip(parts);
    }

    @Test
    void strictOpenXmlAndItsIsoCells() throws IOException {
        for (String links : List.of(LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")) {
            Days.assertWhole(read(xlsx(
                    links,
                    false,
                    "0",
                    hour -> "<c s='1' t=\"d\"><v>" + Days.START.plusHours(hour).minusNanos(200)
                            + "</v></c><c><v>{v}</v></c>")));
        }
    }

    @Test
    void formulasCountTheirDaysFrom1904Too() throws IOException {
        Days.assertWhole(read(xlsx(
                LINKS,
                true,
                "0",
                hour -> "<c s='1'><f>A1+1/24</f><v>" + (SERIAL_1904 + hour / 24.0) + "</v></c><c><v>{v}</v></c>")));
    }

    @Test
    void aWorkbookNeedsNoStyles() throws IOException {
        Days.assertWhole(
                read(xlsx(LINKS, false, "", hour -> "<c><v>" + (SERIAL + hour / 24.0) + "</v></c><c><v>{v}</v></c>")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_-* #,##0.00\\ _R_S_D_-",
                "0.0\" m3/h\"",
                "0.00\\ \\m\\3\\/\\h",
                "#,##0 [$DKK]",
                "[Red]0.0;[Cyan]0",
                "0.00 hl",
                "0.00E+00",
                "General\" days\""
            })
    void lettersInANumbersFormatMakeNoDate(String format) throws IOException {
        Days.assertWhole(read(xlsx(
                LINKS,
                false,
                format,
                hour -> "<c s='1'><v>" + (SERIAL + hour / 24.0) + "</v></c><c s='2'><v>{v}</v></c>")));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOldWorkbook(boolean formulas) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new HSSFWorkbook()) {
            var sheet = book.createSheet("Hill");
            var dated = book.createCellStyle();
            dated.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy hh:mm:ss.000"));
            sheet.createRow(0).createCell(0).setCellValue("When");
            sheet.getRow(0).createCell(2).setCellValue("Flow (m³/h)");
            for (int hour = 0; hour < Days.HOURS; hour++) {
                var row = sheet.createRow(hour + 1);
                row.createCell(0).setCellStyle(dated);
                row.getCell(0).setCellFormula(formulas ? "A" + (hour + 1) + "+1/24" : null);
                row.getCell(0).setCellValue(Days.START.plusHours(hour));
                row.createCell(2).setCellValue(Days.flow(hour));
            }
            book.write(bytes);
        }
        Days.assertWhole(read(bytes.toByteArray()));
    }

    @Test
    void anOpenDocumentWorkbook() throws IOException {
        Days.assertWhole(
                read(
                        zip(
                                List.of(
                                        "mimetype",
                                        "application/vnd.oasis.opendocument.spreadsheet",
                                        "content.xml",
                                        Days.text(
                                                        "<document><table name='Hill'><table-row><table-cell><p>Date</p></table-cell><table-cell><p>Time</p></table-cell><table-cell number-columns-repeated='2'/>"
                                                                + "<table-cell><annotation><p>(bar)</p></annotation><p>Flow<s/>(m3/h)</p></table-cell></table-row>",
                                                        hour ->
                                                                "<table-row><table-cell date-value='{yyyy-MM-dd}'><p>May</p></table-cell><table-cell time-value='PT{HH}H00M00S'/><table-cell number-columns-repeated='2'/>"
                                                                        + "<table-cell value='{v}'><p>0</p></table-cell><table-cell number-columns-repeated='16000'/></table-row>")
                                                + "<table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='16384'/></table-row></table></document>"))));
    }

    @Test
    void xmlAndWebPagesThatAreNamedXls() throws IOException {
        Days.assertWhole(read((Days.text(
                                "<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet Name='A'><Table>"
                                        + "<Row><Cell MergeAcross='1'><Data>Time</Data></Cell><Cell><Data>Flow (m3/h)</Data></Cell></Row>",
                                hour ->
                                        "<Row><Cell><Data>{yyyy-MM-dd'T'HH:mm}:00.000</Data></Cell><Cell Index='3'><Data>{v}</Data></Cell></Row>")
                        + "</Table></Worksheet></Workbook>")
                .getBytes(StandardCharsets.UTF_8)));
        LoggerFile page = read(Days.text(
                        "<html><style>td</style><TABLE><tr><th colspan=3>Report<tr><th>Date<th>Time<th>D&eacute;bit<br>(m<sup>3</sup>/h)</th>",
                        hour ->
                                "<tr>{?'<td rowspan=24>'dd/MM/yyyy'</td>'}<td>{HH:mm}</td><td><b>{v}</b>&nbsp;</td></tr>")
                .getBytes(StandardCharsets.UTF_8));
        Days.assertWhole(page);
        assertEquals("Débit", page.channels().getFirst().name());
    }

    /** @param texts by the sheet's name */
    private LoggerFile sheets(List<Map.Entry<String, String>> texts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            for (var text : texts) {
                var sheet = book.newWorksheet(text.getKey());
                List<String> lines = text.getValue().lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",");
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return read(bytes.toByteArray());
    }

    private static String hours(String stamp, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(hour -> Days.row(stamp + ",{v}", hour))
                .collect(Collectors.joining("\n", "Time,Flow (m3/h)\n", ""));
    }

    private static String hours(int from, int to) {
        return hours("{yyyy-MM-dd HH:mm}", from, to);
    }

    @ParameterizedTest
    @CsvSource({
        "May,June",
        "Mai 2025,Juni 2025",
        "2025-05,2025-06",
        "5月,6月",
        "Q1,Q2",
        "Sheet1,Sheet2",
        "Hill May-25,Hill Jun-25",
        "Week 20,Week 21",
        "2024,2025"
    })
    void sheetsThatAreNamedAsPeriodsAreOneChannel(String first, String second) throws IOException {
        LoggerFile file = sheets(List.of(Map.entry(second, hours(30, 48)), Map.entry(first, hours(0, 20))));
        assertEquals(1, file.channels().size());
        Days.assertHolds(file.channels().getFirst(), hour -> hour >= 20 && hour < 30);
    }

    @Test
    void soAreSheetsOfAnyNameThatFollowOneAnother() throws IOException {
        Days.assertWhole(sheets(List.of(Map.entry("Kwanza", hours(0, 25)), Map.entry("Pili", hours(24, 48)))));
        Days.assertWhole(sheets(List.of(
                Map.entry("13.05.2025", hours("{HH:mm}", 0, 24)), Map.entry("14.05.2025", hours("{HH:mm}", 24, 48)))));
    }

    @Test
    void zonesStayApartThoughTheyAreLoggedInTurnOrNamedAsMonths() throws IOException {
        assertEquals(
                2,
                sheets(List.of(Map.entry("Hill", hours(0, 20)), Map.entry("Vale", hours(30, 48))))
                        .channels()
                        .size());
        assertEquals(
                2,
                sheets(List.of(Map.entry("March", hours(0, 48)), Map.entry("May", hours(0, 48))))
                        .channels()
                        .size());
        assertEquals(
                List.of("Hill 48", "Vale 48"),
                sheets(List.of(
                                Map.entry("Hill May", hours(0, 24)),
                                Map.entry("Vale May", hours(0, 24)),
                                Map.entry("Hill June", hours(24, 48)),
                                Map.entry("Vale June", hours(24, 48))))
                        .channels()
                        .stream()
                        .map(channel -> channel.name() + " " + channel.summary().readings())
                        .toList());
    }

    @Test
    void oneSheetSettlesTheOrderOfAnothersDates() throws IOException {
        LoggerFile file = sheets(List.of(
                Map.entry("May", "Time,Flow\n31/05/2025 23:00,1"), Map.entry("June", "Time,Flow\n01/06/2025 00:00,2")));
        assertEquals(
                "2025-06-01 00:00",
                LocalClock.format(file.channels()
                        .getFirst()
                        .summary()
                        .range()
                        .orElseThrow()
                        .last()));
    }

    @Test
    void manyEscapedCharactersAreNoDamage() throws IOException {
        Days.assertWhole(read((Days.text(
                                "<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\">"
                                        + "<Title>&amp;&quot;</Title>".repeat(100_000)
                                        + "<Worksheet><Row><Cell>Time</Cell><Cell>Flow (m3/h)</Cell></Row>",
                                hour -> "<Row><Cell>{yyyy-MM-dd HH:mm}</Cell><Cell>{v}</Cell></Row>")
                        + "</Worksheet></Workbook>")
                .getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aSheetNeedsNoNameAndAFaultOfOursIsNotItsDamage() throws IOException {
        Path file = Files.write(
                folder.resolve("book.xlsx"),
                xlsx(LINKS, false, "", hour -> "<c><v>" + (SERIAL + hour / 24.0) + "</v></c><c><v>{v}</v></c>"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path part = zip.getPath("xl/workbook.xml");
            Files.writeString(part, Files.readString(part).replace("name='S'", ""));
        }
        Days.assertWhole(read(Files.readAllBytes(file)));
        Sheet sheet = Sheet.open(file, List.of()).getFirst();
        assertThrows(
                NumberFormatException.class, () -> sheet.scan(row -> Integer.parseInt("x") > 0, Cancellation.NEVER));
    }

    @Test
    void strictWorkbooksHaveDurationsAndChartSheetsArePassedOver() throws IOException {
        Path file = Files.write(
                folder.resolve("book.xlsx"),
                xlsx(
                        "http://purl.oclc.org/ooxml/officeDocument/relationships",
                        false,
                        "",
                        hour -> "<c t='d'><v>PT" + hour
                                + "H29M59.9996S</v></c><c t='inlineStr'><is><t>PT1S</t></is></c>"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path book = zip.getPath("xl/workbook.xml");
            Files.writeString(
                    book,
                    Files.readString(book).replace("<sheets>", "<sheets><sheet name='Chart' sheetId='2' r:id='b'/>"));
            Path links = zip.getPath("xl/_rels/workbook.xml.rels");
            Files.writeString(
                    links,
                    Files.readString(links)
                            .replace(
                                    "</Rel",
                                    "<Relationship Type='" + LINKS
                                            + "/chartsheet' Id='b' Target='chartsheets/sheet1.xml'/></Rel"));
        }
        List<Sheet> sheets = Sheet.open(file, List.of());
        assertEquals(List.of("S"), sheets.stream().map(Sheet::tab).toList());
        assertEquals(
                List.of("01:30:00", "PT1S"), sheets.getFirst().top(3).getLast().cells());
    }

    private List<List<String>> cells(byte[] bytes) throws IOException {
        return Sheet.open(Files.write(folder.resolve("book"), bytes), List.of()).stream()
                .flatMap(sheet -> sheet.top(9).stream())
                .map(Line::cells)
                .toList();
    }

    @Test
    void anOpenDocumentWorkbookInAnyOrderWithAHiddenSheetAndShortDurations() throws IOException {
        assertEquals(
                List.of(List.of("01:00:00", "00:15:00", "24:00:00", "00:00:00", "2025-05-13T06:00")),
                cells(zip(List.of(
                        "content.xml",
                        "<document><style name='h'><table-properties display='false'/></style><table name='Old' style-name='h'><table-row><table-cell value='9'/></table-row></table>"
                                + "<table name='New'><shapes><table><table-row><table-cell value='8'/></table-row></table></shapes><table-row>"
                                + Stream.of("PT1H", "PT15M", "P1D", "P0Y0M0DT0S", "PT" + (24 * SERIAL + 6) + "H")
                                        .map(time -> "<table-cell time-value='" + time + "'/>")
                                        .collect(Collectors.joining())
                                + "</table-row></table></document>",
                        "mimetype",
                        "application/vnd.oasis.opendocument.spreadsheet"))));
    }

    @Test
    void excel2003HasPercentagesByCellRowAndColumnAndHiddenSheets() throws IOException {
        String fifth = "<Data Type='Number'>0.2</Data></Cell>";
        assertEquals(
                List.of(List.of("20%", "0.2", "20%", "0.2", "01:30:00"), List.of("20%", "0.2")),
                cells(
                        ("<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Style ID='p'><NumberFormat Format='Percent'/></Style>"
                                        + "<Style ID='child' Parent='p'/><Style ID='q'><NumberFormat Format='0.0%'/></Style><Style ID='sign' Parent='p'><NumberFormat Format='0.0&quot;%&quot;'/></Style>"
                                        + "<Worksheet Name='A'><Table><Column Index='3' StyleID='q'/><Row><Cell StyleID='child'>"
                                        + fifth + ("<Cell>" + fifth).repeat(3)
                                        + "<Cell><Data Type='DateTime'>1899-12-31T01:30:00.000</Data></Cell></Row><Row StyleID='p'><Cell>"
                                        + fifth + "<Cell StyleID='sign'>" + fifth + "</Row></Table></Worksheet>"
                                        + "<Worksheet Name='B'><Table><Row><Cell>" + fifth
                                        + "</Row></Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>")
                                .getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aRegisterOnASheetADayLosesNoStep() throws IOException {
        IntFunction<Map.Entry<String, String>> day = n -> Map.entry(
                "Day " + n,
                IntStream.range(24 * n, 24 * n + 24)
                        .mapToObj(hour -> Days.START.plusHours(hour) + "," + (1000 + 5 * hour))
                        .collect(Collectors.joining("\n", "Time,Register (m3)\n", "")));
        Readings flows = sheets(List.of(day.apply(1), day.apply(2)))
                .channels()
                .getFirst()
                .readings();
        assertEquals(
                List.of(47L, 47 * 5.0),
                List.of(flows.statistics().getCount(), flows.statistics().getSum()));
        assertEquals(1000 + 5 * 71, flows.register().orElseThrow().lastTotal());
    }
}

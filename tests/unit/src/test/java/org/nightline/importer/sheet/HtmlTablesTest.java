package org.nightline.importer.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Refusal;

class HtmlTablesTest {
    private static final String HEADER = "<tr><th>Time<th>Flow";
    private static final String DATA = "<tr><td>01:00<td>1<tr><td>02:00<td>2";
    private static final String ROWS = "Time,Flow;01:00,1;02:00,2";

    @TempDir
    Path folder;

    /** Each sheet as its name and its rows. */
    private List<String> read(String page, String encoding) throws IOException {
        return Sheet.open(Files.write(folder.resolve("page.xls"), page.getBytes(encoding)), List.of()).stream()
                .map(sheet -> sheet.top(99).stream()
                        .map(line -> String.join(",", line.cells()))
                        .collect(Collectors.joining(";", sheet.tab() + "=", "")))
                .toList();
    }

    private List<String> read(String page) throws IOException {
        return read(page, "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<td x:num='10.43'>10|10.43",
                "<td sdval='1234.567'>1.234,57|1234.567",
                "<td x:num='0.4'>0|0.4",
                "<td x:num='0.2049'>20%|20.49%",
                "<td x:num='123456.5'>####|123456.5",
                "<td x:num='45790'>13.05.2025|13.05.2025",
                "<td x:num='0.0625'>1:30|1:30",
                "<td x:num>7|7",
                "<td>10.4<sup>9</sup>|10.4",
                "<td>10<sup><a href='#n'>3</a></sup>|10",
                "<td>Flow<sup>2</sup> (m<sup>3</sup> h<sup>-1</sup>)|Flow (m3 h-1)",
                "<td>Volume (10<sup>3</sup> m&sup3;)|Volume (10³ m³)",
                "<!-- <td>37</td> --><td><span>1</span><span>2</span>.4<script>x=1</script>|12.4",
                "<td><span style='display: none'>0012</span><del>13</del>12|12",
                "<td title='a>b'>&Oslash;st &#x141;&oacute;d&#378; &amp; S&uuml;d&nbsp;|Øst Łódź & Süd"
            })
    void aCellGivesItsValue(String cell, String text) throws IOException {
        assertEquals(List.of("Sheet 1=" + text), read("<table><tr>" + cell + "</table>"));
    }

    @Test
    void spansKeepTheColumnsAndRepeatNamesButNotReadings() throws IOException {
        assertEquals(
                List.of("Sheet 1=Site,,Flow;,,l/s;Hill,01:00,5;Hill,02:00,;Vale,01:00,6"),
                read("<table><tr><th colspan=2 rowspan=2>Site<th>Flow<tr><th>l/s"
                        + "<tr><td rowspan=2>Hill<td>01:00<td rowspan=2>5<tr><td>02:00<tr><td>Vale<td>01:00<td>6"));
        assertThrows(Refusal.class, () -> read("<table><tr><td colspan=30000>x"));
    }

    @Test
    void eachTableOfDataIsASheetUnderItsCaptionOrHeading() throws IOException {
        String table = HEADER + DATA + "</table>";
        assertEquals(
                List.of("North=" + ROWS, "South=" + ROWS, "Sheet 3=" + ROWS),
                read("<html><h1>Report</h1><h2>North</h2><p>Checked</p><div><table>" + table + "</div><table hidden>"
                        + table + "<table><caption>South</caption>" + table + "<table>" + table));
    }

    @Test
    void titlesAndContinuationsStayWithTheirTableInsideALayout() throws IOException {
        assertEquals(
                List.of("Sheet 1=Unit,l/s;Serial,12;" + ROWS + ";01:00,1;02:00,2"),
                read("<table><tr><td><table><tr><td>Unit<td>l/s<tr><td>Serial<td>12</table><table>" + HEADER
                        + "</table><table>" + DATA + "</table><table>" + DATA + "</table></table>"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<meta charset=iso-8859-2>|ISO-8859-2|Łódź",
                "<meta http-equiv=Content-Type content='text/html; charset=windows-1253'>|windows-1253|Νερό",
                "<?xml version='1.0' encoding='windows-1254'?>|windows-1254|Şişli",
                "<meta charset=iso-8859-1>|UTF-8|Água",
                "<meta charset=utf-8>|windows-1252|Água",
                "<meta charset=unknown>|UTF-16|Água"
            })
    void aDeclaredEncodingCountsUnlessTheBytesRefuteIt(String head, String encoding, String name) throws IOException {
        assertEquals(List.of("Sheet 1=" + name), read(head + "<table><tr><td>" + name, encoding));
    }

    @Test
    void nothingThatAPageRefersToIsFetched() throws IOException {
        try (var server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))) {
            server.configureBlocking(false);
            String page =
                    "<!DOCTYPE html SYSTEM 'URL'><html><link rel=stylesheet href='URL'><script src='URL'></script>"
                            + "<meta http-equiv=refresh content='0;url=URL'><iframe src='URL'></iframe><table><tr><td>1<img src='URL'>";
            assertEquals(
                    List.of("Sheet 1=1"),
                    read(page.replace(
                            "URL", "http://127.0.0.1:" + server.socket().getLocalPort())));
            assertNull(server.accept());
        }
    }
}

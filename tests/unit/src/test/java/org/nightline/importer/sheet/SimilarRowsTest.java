package org.nightline.importer.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Cancellation;
import org.nightline.importer.read.LoggerFile;
import org.nightline.tests.Rig;

/** A quotation mark in the header leaves the whole file to FastCSV, and so gives a second reading to compare with. */
class SimilarRowsTest {
    private static final List<String> ODD =
            List.of("", "-9999", "-1.5", "NaN", " 7", "7 ", "1e2", "12.", ".5", "0", "1234567890.1234567", "####");

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Time,Flow (l/s)~dd/MM/yyyy HH:mm,#",
                "Zone,Time,Flow (l/s)~'Z@,'yyyy-MM-dd'T'HH:mm:ss,#",
                "Time (UTC+2),Zone,A (l/s),Status,B (m)~yyyy-MM-dd HH:mm',Z@,#,?,#'",
                "Date;Time;A (l/s);B (l/s);Sensor~dd.MM.yyyy;HH:mm';#;#;S@'",
                "Date,Time,Flow (l/s),Multiplier~yyyy-MM-dd,HH:mm:ss',#,1@'",
                "Time,Flow (l/s)~yyyy-MM-dd HH:mm'+0@:00,#'"
            },
            quoteCharacter = '`')
    void rowsAreReadAsTheirCellsWouldBe(String header, String form) {
        var rows = DateTimeFormatter.ofPattern(form.replace(",#", form.endsWith("'") ? ",#" : "',#'"), Locale.ROOT);
        for (int seed = 0; seed < 6; seed++) {
            var random = new Random(seed);
            String end = seed % 2 == 0 ? "\n" : "\r\n";
            var text = new StringBuilder();
            for (int i = 0; i < 4000; i++) {
                String row = rows.format(LocalDateTime.of(2025, 5, 13, 0, 0)
                        .plusMinutes(15L * (i - (random.nextInt(300) == 0 ? 5 : 0))));
                row = Pattern.compile("#")
                        .matcher(row)
                        .replaceAll(any -> (random.nextInt(60) == 0
                                        ? ODD.get(random.nextInt(ODD.size()))
                                        : String.valueOf(random.nextInt(20_000) / 100.0))
                                .replace('.', header.contains(";") ? ',' : '.'));
                text.append(end)
                        .append(random.nextInt(500) == 0 ? end : "")
                        .append(row.replace("@", String.valueOf(i / 1500))
                                .replace("?", random.nextInt(40) == 0 || i % 900 > 880 ? "Bad" : "Good"));
            }
            LoggerFile quick = Rig.read(header + text);
            LoggerFile plain = Rig.read(header.replaceFirst("^[^,;]+", "\"$0\"") + text);
            assertEquals(plain.findings(), quick.findings());
            assertEquals(contents(plain), contents(quick));
        }
    }

    private static List<Object> contents(LoggerFile file) {
        return file.channels().stream()
                .<Object>map(track -> List.of(
                        track.zone(),
                        track.name(),
                        track.clock(),
                        track.summary(),
                        HexFormat.of().formatHex(track.block())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "23:59:59,86399",
        "09:05:07,32707",
        "00:00:01,1",
        "00:00:00,",
        "24:00:00,",
        "12:60:00,",
        "12:00:60,",
        "12.00.00,",
        "1a:00:00,",
        "12;00:00,",
        "12:0::00,"
    })
    void onlyATimeOfTheDayIsTakenForOne(String time, Integer seconds) {
        var like = new SimilarRows(0, new int[] {1}, '.');
        List<Integer> found = new ArrayList<>();
        Sheet.of("t.csv", "01:00:00,1\n" + time + ",2\n" + "#".repeat(200))
                .scan(
                        row -> {
                            IntStream.range(0, like.after(row, 0))
                                    .map(like::seconds)
                                    .forEach(found::add);
                            return false;
                        },
                        Cancellation.NEVER);
        assertEquals(Stream.ofNullable(seconds).toList(), found);
    }

    @Test
    void aRunEndsBeforeTheFirstRowThatIsOtherwise() {
        var like = new SimilarRows(1, new int[] {2}, '.');
        List<Object> seen = new ArrayList<>();
        Sheet.of(
                        "t.csv",
                        "A,2025-05-13 00:00,1\nA,2025-05-13 00:15,2.25\nA,2025-05-13 00:30,\nB,2025-05-13 00:45,4\n"
                                + "#".repeat(200))
                .scan(
                        row -> {
                            seen.add(row.number());
                            IntStream.range(0, row.number() == 1 ? like.after(row, 11) : 0)
                                    .forEach(i -> seen.add(like.seconds(i) + " " + like.value(i, 0)));
                            return row.number() < 4;
                        },
                        Cancellation.NEVER);
        assertEquals(List.of(1L, "900 2.25", "1800 NaN", 4L), seen);
    }
}

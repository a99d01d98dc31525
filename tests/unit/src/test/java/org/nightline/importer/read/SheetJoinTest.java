package org.nightline.importer.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Cancellation;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.sheet.HeldSheet;
import org.nightline.importer.sheet.Sheet;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** A sheet for each period gives one channel, however each is laid out. */
class SheetJoinTest {
    private static LoggerFile read(String first, String second) {
        List<Sheet> sheets = List.of(sheet("Jan", first), sheet("Feb", second));
        return ImportFile.of("book.xlsx", sheets, Rig.CATALOG, Map.of(), ReadOptions.NONE, Cancellation.NEVER)
                .read(Cancellation.NEVER);
    }

    private static Sheet sheet(String tab, String text) {
        return new HeldSheet(tab, tab, '\t', Sheet.of(tab, text).top(100));
    }

    private static String day(int first, String form) {
        return IntStream.range(first, first + 24)
                .mapToObj(hour -> Days.row(form, hour))
                .collect(Collectors.joining());
    }

    @Test
    void eachSheetMayHaveARowForEachDay() {
        String header = "Unit: m3/h\nDate" + day(0, ",{HH:mm}");
        Days.assertWhole(read(header + "\n2025-05-13" + day(0, ",{v}"), header + "\n2025-05-14" + day(24, ",{v}")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "''~with the units of the previous sheet",
                "Time,Flow rate (m3/h)~was read as part of the channel “Flow”"
            })
    void aLaterSheetMayLackItsHeaderOrWordItAnew(String header, String warning) {
        String row = "{yyyy-MM-dd HH:mm},{v}\n";
        LoggerFile file = read("Time,Flow (m3/h)\n" + day(0, row), (header + "\n" + day(24, row)).strip());
        Days.assertWhole(file);
        Examples.assertSays(warning, file.findings().toString());
    }
}

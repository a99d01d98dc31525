package org.nightline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nightline.core.Cancellation;
import org.nightline.core.language.Language;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.language.Languages;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.report.internal.DataRequest;

/** A request that was made in one language is filled in, and comes back to a window in another. */
class TranslatedDataRequestTest {
    private static final List<List<String>> FIRST_CELLS = List.of(
            List.of("Town", "2025"),
            List.of("Hill"),
            List.of("Hill", "2025-01"),
            List.of("A1", "Hill", "2025-01-15"),
            List.of("A1", "Hill", "2010-03-01"),
            List.of());

    @TempDir
    Path folder;

    static Stream<Language> languages() {
        return Stream.concat(
                Stream.of(PseudoLanguage.LANGUAGE),
                Stream.of("es", "pt", "fr")
                        .map(tag -> Languages.installed().find(Locale.of(tag)).orElseThrow()));
    }

    @ParameterizedTest
    @MethodSource("languages")
    void everySheetAndColumnIsReadAsInEnglish(Language language) throws IOException {
        for (UnitSystem system : List.of(UnitSystem.METRIC, UnitSystem.US)) {
            List<List<String>> english = headers(Language.ENGLISH, system);
            List<List<String>> translated = headers(language, system);
            assertNotEquals(english, translated);
            List<String> expected = uses(english, Language.ENGLISH);
            assertEquals(english.stream().mapToInt(List::size).sum(), expected.size());
            assertEquals(expected, uses(translated, Language.ENGLISH));
            assertEquals(expected, uses(translated, language));
            assertEquals(expected, uses(english, language));
        }
    }

    private static List<List<String>> headers(Language language, UnitSystem system) throws IOException {
        byte[] request = language.call(() -> DataRequest.of(Rig.CATALOG, List.of(), new DisplayUnits(system, "EUR")));
        List<List<String>> headers = new ArrayList<>();
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(request))) {
            for (Sheet sheet : book.getSheets().skip(1).toList()) {
                headers.add(sheet.read().getFirst().stream().map(Cell::getText).toList());
            }
        }
        return headers;
    }

    /** Returns the kind of table and the key that each column is imported as. */
    private List<String> uses(List<List<String>> headers, Language reader) throws IOException {
        Path file = folder.resolve("request.xlsx");
        try (var out = Files.newOutputStream(file);
                var book = new Workbook(out, "Test", "1.0")) {
            for (int i = 0; i < headers.size(); i++) {
                Worksheet sheet = book.newWorksheet("S" + i);
                for (int column = 0; column < headers.get(i).size(); column++) {
                    sheet.value(0, column, headers.get(i).get(column));
                    sheet.value(
                            1,
                            column,
                            column < FIRST_CELLS.get(i).size()
                                    ? FIRST_CELLS.get(i).get(column)
                                    : "3");
                }
            }
        }
        return reader.call(() ->
                ImportFile.open(file, Rig.CATALOG, Map.of(), ReadOptions.NONE, Cancellation.NEVER).others().stream()
                        .flatMap(sheet -> sheet.mapping().stream())
                        .flatMap(table -> table.uses().stream()
                                .flatMap(use -> use.column().stream())
                                .map(column -> table.kind().id() + " " + column.key()))
                        .toList());
    }
}

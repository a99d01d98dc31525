package org.nightline.cli.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Examples;
import org.nightline.tests.PseudoLanguage;
import org.nightline.tests.Rig;

class OutputLanguageTest {
    @TempDir
    Path folder;

    private static String output(List<Object> command, String format) {
        Rig.Ran ran = Rig.command(
                Stream.concat(command.stream(), Stream.of("--format", format)).toArray());
        assertEquals(0, ran.status(), ran.err());
        return ran.out().replaceFirst("\"seconds\":[^,]*", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void outputForProgramsIsTheSameInEveryLanguage(String format) throws IOException {
        Path flows = Files.writeString(folder.resolve("flows.csv"), Rig.rows("Inflow (l/s)", 240, 60, i -> 5 + i % 24));
        Path project = Path.of("tests/unit/src/test/resources/format-1.nightline");
        for (List<Object> command : List.<List<Object>>of(
                List.of("run", "nightflow", flows),
                List.of("run", "nightflow", flows, "--tables", "nights"),
                List.of("run", "pressure", project, "--option", "all"),
                List.of("channels", project),
                List.of("analyses"),
                List.of("analyses", "pressure"))) {
            assertEquals(
                    output(command, format),
                    PseudoLanguage.LANGUAGE.call(() -> output(command, format)),
                    command.toString());
        }
    }

    @Test
    void programsGetCodesAndPeopleGetWords() {
        Table table = Table.of(
                        "work", msg("Work"), List.of(msg("Leak detection").coded("Find")))
                .message("kind", msg("Kind"), kind -> kind)
                .build();
        var data = new StringWriter();
        var words = new StringWriter();
        PseudoLanguage.LANGUAGE.run(() -> {
            CsvOutput.table(new PrintWriter(data), table);
            JsonOutput.listing(new PrintWriter(data), table, List.of());
            TextOutput.table(new PrintWriter(words), table, DisplayUnits.METRIC, 1);
        });
        assertEquals(
                List.of("kind", "Find", "{\"work\":[{\"kind\":\"Find\"}],\"findings\":[]}"),
                data.toString().lines().toList());
        Examples.assertSays(PseudoLanguage.LANGUAGE.translate("Leak detection"), words.toString());
        assertFalse(words.toString().matches("(?s).*[A-Za-z].*"), words.toString());
    }
}

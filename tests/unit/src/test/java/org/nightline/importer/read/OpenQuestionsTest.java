package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.language.Language;
import org.nightline.core.units.LoggerUnit;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class OpenQuestionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "Time,Flow|01/02/2026 00:00,1|01/03/2026 00:00,2~DATE_ORDER~--date-order",
                "Time\tFlow|2026-03-14 13:00\t1,250|2026-03-14 13:15\t1,300~DECIMAL_MARK~--decimal",
                "Time,Flow|2026-03-14 13:00,1|2026-03-14 13:15,1O|2026-03-14 13:30,1~TEXT_READING~--text-as-missing",
                "Time,Volume (m3)|2026-03-14 13:00,1|2026-03-14 13:15,2~VOLUMES~--volumes"
            })
    void aRefusalCarriesItsQuestionAndOnlyTheCommandLineNamesTheFlag(
            String rows, OpenQuestion question, String flag, @TempDir Path folder) throws IOException {
        String text = rows.replace('|', '\n');
        Refusal refusal = assertThrows(Refusal.class, () -> Rig.read(text));
        assertEquals(Optional.of(question), OpenQuestion.of(refusal.finding()));
        assertFalse(refusal.getMessage().contains("--"), refusal.getMessage());

        Path file = Files.writeString(folder.resolve("flows.csv"), text);
        Examples.assertSays(flag, Rig.command("inspect", file.toString()).err());
    }

    @Test
    void aFindingNamesItsFlagInEveryFormatAndIsNoSetting(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("flows.csv"), Days.text("Date,Time,Flow", hour -> "{yyyy-MM-dd},{n}:00,{v}"));
        for (String format : List.of("text", "json", "csv")) {
            Rig.Ran ran = Rig.command("inspect", file.toString(), "--format", format);
            String said = ran.out() + ran.err();
            Examples.assertSays("--end-stamped", said);
            assertFalse(said.contains("#import") || said.contains("\"setting\""), said);
        }
    }

    @Test
    void namesUnitsAndRolesAreReadAlikeInAnyLanguage() {
        new Language(Locale.FRENCH, english -> "Traduit").run(() -> {
            LoggerChannel named = Rig.read(Days.text("Time,Inflow (m³/h)", hour -> "{yyyy-MM-dd HH:mm},{v}"))
                    .channels()
                    .getFirst();
            assertEquals(Optional.of(LoggerUnit.CUBIC_METRES_AN_HOUR), named.unit());
            assertEquals(Optional.of(Role.INFLOW), named.role());
            assertEquals(
                    "Readings",
                    Rig.read("2026-03-14 13:00,1\n2026-03-14 13:15,2")
                            .channels()
                            .getFirst()
                            .name());
            assertEquals(
                    List.of("Column 2", "Column 3"),
                    Rig.read("2026-03-14 13:00,1.5,7.5\n2026-03-14 13:15,2.5,3.5").channels().stream()
                            .map(LoggerChannel::name)
                            .toList());
        });
    }
}

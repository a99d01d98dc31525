package org.nightline.engine.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.tr;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;

class LanguagesTest {
    private static final Locale POLISH = Locale.of("pl");

    @TempDir
    Path folder;

    @Test
    void aFileInTheUsersFolderAddsALanguage() throws IOException {
        // As Notepad saves it, and wrapped as Poedit wraps it.
        Files.writeString(folder.resolve("pl.po"), "\ufeff" + """
                msgid ""
                msgstr "Language: pl\\n"

                # A comment.
                msgid "{count, plural, one {# burst} other {# bursts}}"
                msgstr ""
                "{count, plural, one {# awaria} few {# awarie} "
                "other {# awarii}}"

                #, fuzzy
                msgid "Zone"
                msgstr "Niepewne"

                msgid "Say \\"no\\""
                msgstr "Powiedz \\"nie\\""

                msgid "Cost"
                msgstr ""
                """.replace("\n", "\r\n"));
        var languages = new Languages(folder);
        assertEquals(Locale.ENGLISH, languages.all().getFirst());
        assertEquals(POLISH, languages.all().getLast());
        assertEquals("Polski", Languages.nameOf(POLISH));
        languages.find(POLISH).orElseThrow().run(() -> {
            assertEquals("3 awarie", tr("{count, plural, one {# burst} other {# bursts}}", 3));
            assertEquals("5 awarii", tr("{count, plural, one {# burst} other {# bursts}}", 5));
            assertEquals("Powiedz \"nie\"", tr("Say \"no\""));
            assertEquals("Zone", tr("Zone"));
            assertEquals("Cost", tr("Cost"));
        });
    }

    @Test
    void aLanguageThatIsNotInstalledIsNotFound() {
        assertEquals(Optional.empty(), new Languages(folder).find(POLISH));
        assertEquals(Optional.of(Language.ENGLISH), new Languages(folder).find(Locale.US));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "msgid \"Row {row}\"~msgstr \"Wiersz {wiersz}\"|line 1 does not have the same arguments",
                "~msgid \"Row {row}\"~msgstr \"Wiersz\"|line 2 does not have the same arguments",
                "msgid \"Row {row}\"~msgstr \"Wiersz {row\"|line 1 does not have the same arguments",
                "msgid \"{up, select, true {Up} other {Down}}\"~msgstr \"{up, select, tak {A} other {B}}\"|same arguments",
                "msgid \"Zone\"~msgstr “Strefa”|Line 2 is not a msgid",
                "msgid \"Zone\"~msgstr \"A \"B\" C\"|Line 2 is not a msgid",
                "msgid \"Zone\"~msgstr \"A\\\"|Line 2 is not a msgid",
                "Zone = Strefa|Line 1 is not a msgid",
                "msgid \"Zone\"~msgid \"Cost\"|line 1 has no msgstr"
            })
    void aFaultIsRefusedWithItsFileAndLine(String text, String cause) throws IOException {
        Files.writeString(folder.resolve("pl.po"), text.replace('~', '\n'));
        String said = assertThrows(Refusal.class, () -> new Languages(folder).find(POLISH))
                .getMessage();
        assertTrue(said.contains("pl.po") && said.contains(cause), said);
    }

    @Test
    void anotherEncodingIsRefused() throws IOException {
        Files.writeString(folder.resolve("pl.po"), "msgid \"A\"\nmsgstr \"ó\"", StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(Refusal.class, () -> new Languages(folder).find(POLISH))
                .getMessage()
                .contains("UTF-8"));
    }
}

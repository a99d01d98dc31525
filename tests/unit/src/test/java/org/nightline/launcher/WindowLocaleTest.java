package org.nightline.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.engine.language.Languages;

class WindowLocaleTest {
    private static final Locale MEXICO = Locale.of("es", "MX");

    @Test
    void theLauncherTakesWhatTheWindowChose(@TempDir Path home) throws IOException {
        var languages = new Languages(home.resolve("languages"));
        assertEquals(MEXICO, WindowLocale.chosen(home, MEXICO));
        languages.choose(Optional.of(Locale.FRENCH));
        assertEquals(Optional.of(Locale.FRENCH), languages.chosen());
        assertEquals(Locale.FRENCH, WindowLocale.chosen(home, MEXICO));
        languages.choose(Optional.of(Locale.of("es")));
        assertEquals(MEXICO, WindowLocale.chosen(home, MEXICO));
        languages.choose(Optional.empty());
        assertEquals(Optional.empty(), languages.chosen());
        assertEquals(Locale.GERMANY, WindowLocale.chosen(home, Locale.GERMANY));
    }

    @Test
    void aDamagedChoiceLeavesTheSystemsLanguage(@TempDir Path home) throws IOException {
        Files.write(Files.createDirectory(home.resolve("languages")).resolve("chosen.txt"), new byte[] {-1, 0, 7});
        assertEquals(MEXICO, WindowLocale.chosen(home, MEXICO));
        assertEquals(Optional.empty(), new Languages(home.resolve("languages")).chosen());
    }
}

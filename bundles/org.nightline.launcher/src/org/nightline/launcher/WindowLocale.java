package org.nightline.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Sets the window's language before Eclipse starts, since Eclipse looks at the locale only once. */
final class WindowLocale {
    private WindowLocale() {}

    static void apply(Path home) throws IOException {
        Locale chosen = chosen(home, Locale.getDefault(Locale.Category.DISPLAY));
        Locale numbers = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(chosen);
        Locale.setDefault(Locale.Category.FORMAT, numbers);
    }

    /** The system's region stays where its language is the chosen one, since it decides how numbers are written. */
    static Locale chosen(Path home, Locale system) throws IOException {
        Path file = home.resolve("languages/chosen.txt");
        Locale named = Locale.forLanguageTag(
                Files.isReadable(file)
                        ? Files.readString(file, StandardCharsets.ISO_8859_1).strip()
                        : "");
        return named.getLanguage().isEmpty() || named.equals(Locale.of(system.getLanguage())) ? system : named;
    }
}

package org.nightline.cli.output;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The forms of output. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** Returns the format that a file's ending names. */
    public static Optional<Format> ofName(Path file) {
        return Stream.of(JSON, CSV)
                .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst();
    }
}

package org.nightline.core.results;

import java.util.Optional;
import org.nightline.core.settings.Setting;

/**
 * Something that the user should know about a result.
 *
 * @param input the key of the setting to look at, or {@link #READINGS}
 */
public record Finding(Severity severity, String message, Optional<String> input, boolean isBreach) {
    public Finding(Severity severity, String message, Optional<String> input) {
        this(severity, message, input, false);
    }
    /** A warning that a limit is broken, which rules an option out when options are compared. */
    public static Finding breach(String message) {
        return new Finding(Severity.WARNING, message, Optional.empty(), true);
    }
    /** The input of a finding about the logged channels. */
    public static final String READINGS = "#readings";

    public static Finding info(String message) {
        return new Finding(Severity.INFO, message, Optional.empty());
    }

    public static Finding warning(String message) {
        return new Finding(Severity.WARNING, message, Optional.empty());
    }

    public static Finding error(String message) {
        return new Finding(Severity.ERROR, message, Optional.empty());
    }

    public Finding about(Setting<?> setting) {
        return new Finding(severity, message, Optional.of(setting.key()), isBreach);
    }

    public Finding aboutReadings() {
        return new Finding(severity, message, Optional.of(READINGS), isBreach);
    }
}

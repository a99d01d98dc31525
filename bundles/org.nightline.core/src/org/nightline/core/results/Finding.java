package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.Optional;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/**
 * Something that the user should know about a result.
 *
 * @param input the key of the setting to look at, or {@link #READINGS}
 */
public record Finding(Severity severity, Message wording, Optional<String> input, boolean isBreach) {
    public Finding(Severity severity, String message, Optional<String> input, boolean isBreach) {
        this(severity, verbatim(message), input, isBreach);
    }

    public String message() {
        return wording.text();
    }

    public Finding(Severity severity, Message message, Optional<String> input) {
        this(severity, message, input, false);
    }

    public Finding(Severity severity, String message, Optional<String> input) {
        this(severity, verbatim(message), input);
    }
    /** A warning that a limit is broken, which rules an option out when options are compared. */
    public static Finding breach(Message message) {
        return new Finding(Severity.WARNING, message, Optional.empty(), true);
    }

    public static Finding breach(String message) {
        return breach(verbatim(message));
    }
    /** The input of a finding about the logged channels. */
    public static final String READINGS = "#readings";

    public static Finding info(Message message) {
        return new Finding(Severity.INFO, message, Optional.empty());
    }

    public static Finding info(String message) {
        return info(verbatim(message));
    }

    public static Finding warning(Message message) {
        return new Finding(Severity.WARNING, message, Optional.empty());
    }

    public static Finding warning(String message) {
        return warning(verbatim(message));
    }

    public static Finding error(Message message) {
        return new Finding(Severity.ERROR, message, Optional.empty());
    }

    public static Finding error(String message) {
        return error(verbatim(message));
    }

    public Finding about(Setting<?> setting) {
        return new Finding(severity, wording, Optional.of(setting.key()), isBreach);
    }

    public Finding aboutReadings() {
        return new Finding(severity, wording, Optional.of(READINGS), isBreach);
    }

    /** Returns the same finding in other words, such as with the name of its zone in front. */
    public Finding reworded(Message other) {
        return new Finding(severity, other, input, isBreach);
    }
}

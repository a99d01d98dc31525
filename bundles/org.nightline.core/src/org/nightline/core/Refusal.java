package org.nightline.core;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/** Input that allows no result. The message is for the user: it names the cause, the place and what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message wording;
    private final @Nullable String input;

    public Refusal(Message message) {
        this(message, (String) null);
    }

    /** @param input the key of the setting at fault, or {@link Finding#READINGS} */
    public Refusal(Message message, @Nullable String input) {
        this.wording = message;
        this.input = input;
    }

    public Refusal(Message message, Setting<?> input) {
        this(message, input.key());
    }

    public Refusal(String message) {
        this(message, (String) null);
    }

    public Refusal(String message, @Nullable String input) {
        this(verbatim(String.valueOf(message)), input);
    }

    public Refusal(String message, Setting<?> input) {
        this(message, input.key());
    }

    public Message wording() {
        return wording;
    }

    @Override
    public String getMessage() {
        return wording.text();
    }

    /** Returns the same refusal in other words, such as with the name of its file in front. */
    public Refusal reworded(Message other) {
        return new Refusal(other, input);
    }

    public Finding finding() {
        return new Finding(Severity.ERROR, wording, Optional.ofNullable(input));
    }

    /** Words a failure to use a file, with a verb such as "read". The verb is not translated. */
    public static Refusal of(String verb, Path file, IOException failure) {
        return new Refusal(msg("Cannot {verb} {file}: {cause}.", verb, file, causeOf(failure)));
    }

    /** Says why a file could not be used, as the end of a message such as "Cannot read {file}: {cause}." */
    public static Message causeOf(IOException failure) {
        return switch (failure) {
            case NoSuchFileException gone -> msg("there is no such file or folder");
            case AccessDeniedException denied -> msg("permission is denied");
            case FileAlreadyExistsException taken ->
                msg("a file named {file} is in the way", String.valueOf(taken.getFile()));
            case FileSystemException other when other.getReason() != null -> verbatim(other.getReason());
            default -> verbatim(String.valueOf(failure.getMessage()));
        };
    }
}

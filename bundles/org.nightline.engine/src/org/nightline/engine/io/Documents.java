package org.nightline.engine.io;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nightline.core.Document;
import org.nightline.core.Refusal;

/** Reads and writes whole files. */
public final class Documents {
    private static final int MOST_BYTES = 32 << 20;

    private Documents() {}

    public static Document read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new Refusal(
                        msg("{file} is over 32 MiB, the most that an attached file may be.", file.getFileName()));
            }
            return new Document(String.valueOf(file.getFileName()), bytes);
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot read {file}: {cause}.", file, Refusal.causeOf(failure)));
        }
    }
    /** Returns whether two paths name one file, directly or through links. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** A failure leaves whatever file was there before. */
    public static void write(Path file, byte[] bytes) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                // A device or a pipe is written to, and never replaced.
                Files.write(file, bytes);
                return;
            }
            try (Draft draft = Draft.of(file)) {
                Files.write(draft.path(), bytes);
                draft.replace();
            }
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot write {file}: {cause}.", file, Refusal.causeOf(failure)));
        }
    }
}

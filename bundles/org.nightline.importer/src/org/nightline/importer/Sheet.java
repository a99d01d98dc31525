package org.nightline.importer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;

/** Rows of cells that can be read more than once: a text file, pasted text or a worksheet. */
public interface Sheet {
    /** How messages name it. */
    String name();

    /** The character between cells; a tab where there is none. */
    char separator();

    /** Gives each row that is not blank to the visitor, until it returns false. A refusal gets the sheet's name. */
    void scan(Predicate<Row> visitor, Cancellation cancellation);

    default List<Line> top(int count) {
        List<Line> lines = new ArrayList<>();
        scan(row -> lines.add(new Line(row.number(), row.texts())) && lines.size() < count, Cancellation.NEVER);
        return lines;
    }

    default Refusal refusal(String cause) {
        return new Refusal(name() + ": " + cause);
    }

    /** @throws Refusal where the file cannot be read, or is not a table */
    static List<Sheet> open(Path file) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new Refusal(name + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(Encoding.HEAD);
            return List.of(new TextSheet(name, () -> Files.newInputStream(file), Files.size(file), head));
        } catch (IOException failure) {
            throw Refusal.of("read", file, failure);
        }
    }

    static Sheet of(String name, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new TextSheet(
                name,
                () -> new ByteArrayInputStream(bytes),
                bytes.length,
                Arrays.copyOf(bytes, Math.min(bytes.length, Encoding.HEAD)));
    }
}

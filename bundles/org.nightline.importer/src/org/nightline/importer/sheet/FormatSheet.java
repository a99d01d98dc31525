package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.nightline.core.Cancellation;
import org.nightline.core.LoggerFormat;
import org.nightline.core.Refusal;

/** The rows that a plug-in's logger format gives. */
record FormatSheet(Path file, LoggerFormat format) implements Sheet {
    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public char separator() {
        return '\t';
    }

    @Override
    public void scan(Predicate<Row> visitor, Cancellation cancellation) {
        var row = new Row();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            format.read(in, cells -> {
                cancellation.check();
                row.fill(row.number() + 1, cells);
                return row.isBlank() || visitor.test(row);
            });
        } catch (Refusal refusal) {
            throw refusal(refusal);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (IOException | RuntimeException | LinkageError fault) {
            throw refusal(msg(
                    "the plug-in {plugin} failed after row {row}: {fault}",
                    format.getClass().getName(),
                    row.number(),
                    fault.toString()));
        }
    }
}

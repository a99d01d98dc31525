package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.apache.commons.io.input.BoundedInputStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;

/** Delimited text, with its encoding and separator found from the first part of it. */
final class TextSheet implements Sheet {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 14;
    private static final int BYTES_BETWEEN_CHECKS = 1 << 18;
    private static final int LARGE = 4 << 20;
    private static final String SEPARATORS = "\t;,|";

    interface Bytes {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Bytes source;
    private final long size;
    private final LongSupplier linesAbove;
    private final Charset charset;
    private final char separator;
    /** Whether there are spaces beside quotation marks, which takes the slower of FastCSV's parsers. */
    private final boolean padded;

    TextSheet(String name, Bytes source, long size, byte[] head) {
        this.name = name;
        this.source = source;
        this.size = size;
        linesAbove = () -> 0;
        charset = Encoding.of(head)
                .orElseThrow(() -> refusal(msg(
                        "this is a binary file, not text. Export the readings as CSV from the logger's own program.")));
        String text = new String(head, charset).replace("\ufeff", "");
        padded = text.contains(" \"") || text.contains("\" ");
        if (text.isBlank()) {
            throw refusal(msg("the file is empty."));
        }
        separator = separator(text.lines()
                .filter(line -> !line.isBlank())
                .limit(200)
                .map(line -> line.replaceAll("\"[^\"]*\"", "q"))
                .toList());
    }

    private TextSheet(TextSheet whole, long from, long to) {
        name = whole.name;
        charset = whole.charset;
        separator = whole.separator;
        padded = whole.padded;
        size = to - from;
        long[] counted = {-1};
        linesAbove = () -> {
            counted[0] = counted[0] < 0 ? whole.linesIn(from) : counted[0];
            return counted[0];
        };
        source = () -> {
            InputStream in = whole.source.open();
            in.skipNBytes(from);
            return BoundedInputStream.builder()
                    .setInputStream(in)
                    .setMaxCount(to - from)
                    .get();
        };
    }
    /** Cuts after the first line end past the middle. Where that is within quotation marks, the earlier half is refused. */
    @Override
    public List<Sheet> halves() {
        if (size < LARGE || charset.name().startsWith("UTF-16")) {
            return List.of();
        }
        try (InputStream in = source.open()) {
            in.skipNBytes(size / 2);
            int end = new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1).indexOf('\n');
            long cut = size / 2 + end + 1;
            return end < 0 ? List.of() : List.of(new TextSheet(this, 0, cut), new TextSheet(this, cut, size));
        } catch (IOException failure) {
            throw refusal(msg("the file could not be read to its end: {cause}", String.valueOf(failure.getMessage())));
        }
    }

    private long linesIn(long bytes) {
        long lines = 0;
        try (InputStream in = source.open()) {
            byte last = 0;
            for (long left = bytes; left > 0; left -= 1 << 16) {
                for (byte next : in.readNBytes((int) Math.min(left, 1 << 16))) {
                    lines += next == '\r' || next == '\n' && last != '\r' ? 1 : 0;
                    last = next;
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return lines;
    }
    /** Returns the first separator that most lines have. A comma comes late, since it may be a decimal mark between semicolons. */
    private static char separator(List<String> lines) {
        char best = ',';
        long most = 0;
        for (char candidate : SEPARATORS.toCharArray()) {
            long count = lines.stream()
                    .filter(line -> line.strip().indexOf(candidate) >= 0 && !isPadding(candidate, line))
                    .count();
            if (count > 1.5 * most) {
                best = candidate;
                most = count;
            }
        }
        return best;
    }

    private static boolean isPadding(char candidate, String line) {
        return candidate == '\t' && line.strip().replaceAll("\\s*[;,]\\s*", ",").indexOf('\t') < 0;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char separator() {
        return separator;
    }

    @Override
    public void scan(Predicate<Row> visitor, Cancellation cancellation) {
        var filling = new Filling();
        try (InputStream in = source.open()) {
            var plain = new PlainRows(in, separator);
            filling.row.above = linesAbove;
            boolean narrow = !charset.name().startsWith("UTF-16");
            filling.row.source = plain;
            for (long checked = 0; narrow && plain.next(filling.row); ) {
                if (!filling.row.isBlank() && !visitor.test(filling.row)) {
                    return;
                }
                if (plain.bytes - checked > BYTES_BETWEEN_CHECKS) {
                    checked = plain.bytes;
                    cancellation.progress((double) plain.bytes / size);
                }
            }
            filling.row.source = null;
            filling.linesBefore = plain.lines;
            filling.characters = plain.bytes;
            scanQuoted(withoutMark(new InputStreamReader(plain.rest(), charset)), filling, visitor, cancellation);
        } catch (Refusal refusal) {
            throw refusal(refusal);
        } catch (CsvParseException failure) {
            throw refusal(
                    failure.getCause() instanceof Refusal cause
                            ? cause.wording()
                            : msg(
                                    "row {row} has a quotation mark out of place, or is over a million characters long.",
                                    filling.row.number()));
        } catch (IOException | UncheckedIOException failure) {
            throw refusal(msg("the file could not be read to its end: {cause}", String.valueOf(failure.getMessage())));
        }
    }

    private void scanQuoted(Reader text, Filling filling, Predicate<Row> visitor, Cancellation cancellation)
            throws IOException {
        try (CsvReader<Row> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(padded)
                .allowUnclosedQuote(false)
                .maxBufferSize(Row.MOST_CHARACTERS)
                .build(filling, text)) {
            int count = 0;
            for (Row row : rows) {
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
                if (++count % ROWS_BETWEEN_CHECKS == 0) {
                    cancellation.progress(
                            Math.min(1, filling.characters * (charset.name().startsWith("UTF-16") ? 2.0 : 1.0) / size));
                }
            }
        }
    }

    private static Reader withoutMark(Reader reader) throws IOException {
        var text = new PushbackReader(reader);
        int first = text.read();
        if (first >= 0 && first != '\ufeff') {
            text.unread(first);
        }
        return text;
    }

    /** Fills one row again and again: a string for each cell would take most of the time of a large import. */
    private static final class Filling extends CsvCallbackHandler<Row> {
        private final Row row = new Row();
        private long characters;
        private long linesBefore;

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected void beginRecord(long line) {
            row.begin(linesBefore + line);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            characters += length + 1;
            row.add(buffer, offset, length);
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            row.add(buffer, offset, length);
        }

        @Override
        protected void setEmpty() {
            characters++;
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}

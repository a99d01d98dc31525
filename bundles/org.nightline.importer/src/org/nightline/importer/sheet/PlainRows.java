package org.nightline.importer.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;

/**
 * Splits the plain ASCII rows of a large file straight from its bytes, in half of FastCSV's time. It stops before
 * the first row with a quotation mark or any other character, and leaves the rest to FastCSV.
 */
final class PlainRows {
    private final InputStream in;
    private final byte separator;
    final byte[] buffer = new byte[1 << 16];

    /** Where the row that was read last starts, where the next does, and where the bytes end. */
    int last;

    int start;
    int end;
    long bytes;
    long lines;

    PlainRows(InputStream in, char separator) {
        this.in = in;
        this.separator = (byte) separator;
    }
    /** @return false where the next row is not plain, or has no line end within the buffer's length */
    boolean next(Row row) throws IOException {
        int after = row.fillPlain(lines + 1, buffer, start, end, separator);
        if (after == end) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
            end += in.readNBytes(buffer, end, buffer.length - end);
            after = row.fillPlain(lines + 1, buffer, start, end, separator);
        }
        if (after < 0 || after == end) {
            return false;
        }
        last = start;
        skip(1, after);
        return true;
    }

    void skip(int rows, int to) {
        bytes += to - start;
        start = to;
        lines += rows;
    }
    /** Returns the bytes that have not been read yet. */
    InputStream rest() {
        return new SequenceInputStream(new ByteArrayInputStream(buffer, start, end - start), in);
    }
}

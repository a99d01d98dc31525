package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;

/** One row of a sheet, with its cells stripped of padding. It is filled again for each row, so keep only its text. */
public final class Row {
    static final int MOST_COLUMNS = 20_000;
    static final int MOST_CHARACTERS = 1_000_000;

    private static final int FULL_WIDTH = '\uff01' - '!';
    public char[] chars = new char[256];
    private int[] ends = new int[16];
    private int size;
    private long number;
    /** The rows above the part of the sheet that is read. Counting them is slow, so it waits until a message needs it. */
    LongSupplier above = () -> 0;

    /** Where its bytes lie, while it is a plain row of a text. */
    @Nullable
    PlainRows source;

    void begin(long rowNumber) {
        number = rowNumber;
        size = 0;
    }

    /** @return where the next row starts; {@code to} where more bytes are needed; −1 where this one is not plain */
    int fillPlain(long rowNumber, byte[] source, int from, int to, byte separator) {
        chars = chars.length < to ? new char[to] : chars;
        begin(rowNumber);
        char[] text = chars;
        int length = 0;
        int cell = 0;
        for (int at = from; at < to - 1; at++) {
            byte next = source[at];
            if (next > '"' && next != separator) {
                text[length++] = (char) next;
            } else if (next == separator || next == '\n' || next == '\r') {
                while (length > cell && text[length - 1] <= ' ') {
                    length--;
                }
                if (size == ends.length) {
                    grow(length);
                }
                ends[size++] = length;
                cell = length;
                if (next != separator) {
                    return next == '\r' && source[at + 1] == '\n' ? at + 2 : at + 1;
                }
            } else if (next == '"' || next < 0) {
                return -1;
            } else if (next > ' ' || length > cell) {
                text[length++] = (char) next;
            }
        }
        return to;
    }

    void fill(long rowNumber, List<String> cells) {
        begin(rowNumber);
        cells.forEach(cell -> add(cell.toCharArray(), 0, cell.length()));
    }

    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (to > from && isPadding(source[to - 1])) {
            to--;
        }
        int at = size == 0 ? 0 : ends[size - 1];
        if (size == ends.length || at + to - from > chars.length) {
            grow(at + to - from);
        }
        System.arraycopy(source, from, chars, at, to - from);
        ends[size++] = at + to - from;
    }

    private void grow(int characters) {
        if (size >= MOST_COLUMNS || characters > MOST_CHARACTERS) {
            throw new Refusal(msg(
                    "row {row} is too long. A row holds at most 20,000 columns and a million characters.", number()));
        }
        ends = size < ends.length ? ends : Arrays.copyOf(ends, Math.min(MOST_COLUMNS, 2 * size));
        chars = characters <= chars.length ? chars : Arrays.copyOf(chars, Math.min(MOST_CHARACTERS, 2 * characters));
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || isInvisible(c));
    }

    private static boolean isInvisible(char c) {
        return "\u00ad\u200b\u200e\u200f\u202a\u202c\u2060\ufeff".indexOf(c) >= 0;
    }

    /** Returns the row's number as the user's editor counts it, from 1. */
    public long number() {
        return above.getAsLong() + number;
    }

    public int size() {
        return size;
    }

    public int start(int column) {
        return column == 0 || column >= size ? 0 : ends[column - 1];
    }

    public int end(int column) {
        return column >= size ? 0 : ends[column];
    }

    public boolean isBlank(int column) {
        return start(column) == end(column);
    }

    public boolean isBlank() {
        return size == 0 || ends[size - 1] == 0;
    }

    public boolean is(int column, char[] text) {
        int from = start(column);
        boolean same = end(column) - from == text.length;
        for (int i = 0; same && i < text.length; i++) {
            same = chars[from + i] == text[i];
        }
        return same;
    }

    /**
     * Empty beyond the last cell. What looks alike is made alike: line breaks and no-break spaces become spaces,
     * full-width characters plain ones, and invisible ones go.
     */
    public String text(int column) {
        char[] text = raw(column);
        int length = 0;
        boolean plain = true;
        for (char c : text) {
            plain &= c <= '~';
            if (c < ' ' || c > '~' && (c >= '\ufffe' || Character.isSpaceChar(c))) {
                text[length++] = ' ';
            } else if (c <= '~' || !isInvisible(c)) {
                text[length++] = c >= '\uff01' && c <= '\uff5e' ? (char) (c - FULL_WIDTH) : c;
            }
        }
        String cell = new String(text, 0, length);
        return plain ? cell : Normalizer.normalize(cell, Normalizer.Form.NFC);
    }

    /** Returns the cell as the file has it. */
    public char[] raw(int column) {
        return Arrays.copyOfRange(chars, start(column), end(column));
    }

    public List<String> texts() {
        return IntStream.range(0, size).mapToObj(this::text).toList();
    }
}

package org.nightline.importer.sheet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import org.nightline.core.series.LocalClock;

/**
 * Most rows of a large logger file differ from the one above only in their time of day and their readings. This reads
 * a run of such rows straight from the bytes, in a third of the time that their cells would take. It stops before the
 * first row that is otherwise in any way, which is then read as usual.
 */
public final class SimilarRows {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(16).toArray();
    private static final int MOST_VALUES = 4096;

    /** The text 00:00:00, and what takes each byte of 99:59:59 to 127, both from the last byte to the first. */
    private static final long MIDNIGHT = 0x30303A30303A3030L;

    private static final long TO_OVERFLOW = 0x767A7F767A7F7676L;

    /** The rows that pass without a try, after one that had no like. */
    private static final int PAUSE = 16;

    private final int timeColumn;
    private final int[] readings;
    private final byte mark;
    private final int[] seconds;
    private final double[] values;

    /** Where the model's text starts and ends, in turn: before its time, before each reading, and after the last. */
    private final int[] fixed;

    private boolean withSeconds;
    private int pause;

    /**
     * @param timeColumn that which ends in the time of day
     * @param readings their columns, which rise and lie after that of the time
     */
    public SimilarRows(int timeColumn, int[] readings, char mark) {
        this.timeColumn = timeColumn;
        this.readings = readings.clone();
        this.mark = (byte) mark;
        seconds = new int[Math.max(1, MOST_VALUES / readings.length)];
        values = new double[seconds.length * readings.length];
        fixed = new int[2 * (readings.length + 2)];
    }

    /**
     * Takes the rows that follow this one and are like it, so that the sheet's scan passes over them.
     *
     * @param timeAt the characters of the time's cell that lie before its 02:15 or 02:15:00
     * @return how many there were
     */
    public int after(Row model, int timeAt) {
        PlainRows source = model.source;
        int timeLength = model.end(timeColumn) - model.start(timeColumn) - timeAt;
        if (source == null
                || pause-- > 0
                || timeLength != 5 && timeLength != 8
                || !findFixed(model, source, timeLength)) {
            return 0;
        }
        withSeconds = timeLength == 8;
        // A row is tried only where it cannot run past the bytes at hand.
        int limit = source.end - (source.start - source.last) - (POWERS.length + 2) * readings.length - 2 * Long.BYTES;
        int count = 0;
        int at = source.start;
        for (; count < seconds.length && at < limit; count++) {
            int next = read(source.buffer, at, count);
            if (next < 0) {
                break;
            }
            at = next;
        }
        source.skip(count, at);
        pause = count == 0 ? PAUSE : 0;
        return count;
    }

    /** Finds the parts of the model row that do not change. Returns false if it has padding, since its cells then do not tell where its bytes lie. */
    private boolean findFixed(Row model, PlainRows source, int timeLength) {
        int end = source.last + model.end(model.size() - 1) + model.size() - 1;
        boolean crlf = source.buffer[end] == '\r' && end + 2 == source.start;
        if (model.size() <= readings[readings.length - 1]
                || end + 1 != source.start && !crlf
                || source.buffer[source.start - 1] != '\n') {
            return false;
        }
        fixed[0] = source.last;
        fixed[2] = source.last + model.end(timeColumn) + timeColumn;
        fixed[1] = fixed[2] - timeLength;
        for (int i = 0; i < readings.length; i++) {
            fixed[2 * i + 3] = source.last + model.start(readings[i]) + readings[i];
            fixed[2 * i + 4] = source.last + model.end(readings[i]) + readings[i];
        }
        fixed[fixed.length - 1] = source.start;
        return true;
    }

    /** @return where the next row starts; −1 where this one is not like the model */
    private int read(byte[] bytes, int start, int row) {
        int at = past(bytes, start, 0);
        int time = at < 0 ? -1 : time(bytes, at);
        if (time < 0) {
            return -1;
        }
        seconds[row] = time;
        at += withSeconds ? 8 : 5;
        at = fixed[3] - fixed[2] == 1 && bytes[at] == bytes[fixed[2]] ? at + 1 : past(bytes, at, 2);
        for (int i = 0; i < readings.length && at >= 0; i++) {
            int first = at;
            int markAt = -1;
            long digits = 0;
            for (; at - first < POWERS.length - 1; at++) {
                int digit = bytes[at] - '0';
                if (digit >= 0 && digit <= 9) {
                    digits = 10 * digits + digit;
                } else if (bytes[at] == mark && markAt < 0 && at > first) {
                    markAt = at;
                } else {
                    break;
                }
            }
            values[row * readings.length + i] =
                    at == first ? Double.NaN : markAt < 0 ? digits : digits / POWERS[at - markAt - 1];
            int part = 2 * i + 4;
            at = fixed[part + 1] - fixed[part] == 1 && bytes[at] == bytes[fixed[part]] ? at + 1 : past(bytes, at, part);
        }
        return at;
    }

    /** @return where a fixed part of the model ends, if it stands here too; else −1 */
    private int past(byte[] bytes, int start, int part) {
        int model = fixed[part];
        int end = fixed[part + 1];
        int at = start;
        for (; model + Long.BYTES <= end; model += Long.BYTES, at += Long.BYTES) {
            if ((long) WORDS.get(bytes, model) != (long) WORDS.get(bytes, at)) {
                return -1;
            }
        }
        while (model < end) {
            if (bytes[model++] != bytes[at++]) {
                return -1;
            }
        }
        return at;
    }

    /** Reads a time of day in seconds. The result is negative for anything else, and for midnight, which may start a day or end it. */
    private int time(byte[] bytes, int at) {
        // With 00:00:00 taken from it, each byte of a time is a digit's value or, for a colon, 0.
        long parts = ((long) WORDS.get(bytes, at) ^ MIDNIGHT) & (withSeconds ? -1L : (1L << 40) - 1);
        long pairs = 10 * parts + (parts >>> 8);
        int hour = (int) pairs & 0xFF;
        int minute = (int) (pairs >>> 24) & 0xFF;
        int second = (int) (pairs >>> 48) & 0xFF;
        boolean valid = ((parts | parts + TO_OVERFLOW) & 0x8080808080808080L) == 0 && hour < 24 && parts != 0;
        return valid ? LocalClock.HOUR * hour + 60 * minute + second : -1;
    }

    /** Returns the seconds after midnight of a row of the last run. */
    public int seconds(int row) {
        return seconds[row];
    }

    /** Returns a reading of the last run, or NaN for a blank. */
    public double value(int row, int reading) {
        return values[row * readings.length + reading];
    }
}

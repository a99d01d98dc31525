package org.nightline.engine.readings;

import static org.nightline.core.text.Message.msg;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;

/**
 * Packs readings without loss, at about two bytes each. This is part of the project file's format.
 *
 * <p>In variable-length integers: the count; the stamps as pairs of a step and how often it repeats; the number of
 * decimals; then each value as 0 where it is missing, as 1 and its 64 bits where it has more decimals than that, and
 * else as 2 more than its zigzag-coded difference from the last, in units of the last decimal. Flows that were
 * made from a {@link Register} end with its six components, in eight big-endian bytes each.
 */
public final class Packing {
    /** The most readings that one file may give one channel. */
    public static final int MOST_READINGS = 20_000_000;

    static final double[] SCALES = {1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    static final long LARGEST = 1_000_000_000_000_000L;

    private final byte[] bytes;
    private int at;

    private Packing(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Stamps in any order, with their values. */
    public record Raw(long[] stamps, double[] values) {}

    public static byte[] pack(Readings readings) {
        byte[] block = pack(new Raw(readings.stamps, readings.values));
        return readings.register()
                .map(register -> ByteBuffer.allocate(block.length + 6 * Long.BYTES)
                        .put(block)
                        .putLong(register.firstStamp())
                        .putDouble(register.firstTotal())
                        .putLong(register.lastStamp())
                        .putDouble(register.lastTotal())
                        .putDouble(register.volumePerCount())
                        .putDouble(register.highRate())
                        .array())
                .orElse(block);
    }

    public static byte[] pack(Raw readings) {
        var packer = new Packer(decimals(readings.values()), readings.values().length);
        packer.add(readings);
        return packer.block();
    }

    /** @throws Refusal where the bytes are not packed readings */
    public static Readings unpack(byte[] bytes) {
        try {
            Raw raw = roomFor(bytes);
            var in = new Packing(bytes);
            in.readInto(raw, 0);
            var readings = new Readings(raw.stamps(), raw.values());
            ByteBuffer rest = ByteBuffer.wrap(bytes).position(in.at);
            return rest.hasRemaining()
                    ? readings.from(Optional.of(new Register(
                            rest.getLong(),
                            rest.getDouble(),
                            rest.getLong(),
                            rest.getDouble(),
                            rest.getDouble(),
                            rest.getDouble())))
                    : readings;
        } catch (IndexOutOfBoundsException | IllegalArgumentException | BufferUnderflowException damaged) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return new Refusal(
                msg("Some readings in the project are damaged.")
                        .followedByInstruction(msg("Delete the affected campaign and import its logger file again.")),
                Finding.READINGS);
    }

    public static Raw unpackRaw(byte[] bytes) {
        Raw raw = roomFor(bytes);
        unpackInto(bytes, raw, 0);
        return raw;
    }

    private static Raw roomFor(byte[] bytes) {
        // Every value takes a byte at least, which bounds what a damaged count can claim.
        int size = (int) Objects.checkIndex(new Packing(bytes).read(), bytes.length);
        return new Raw(new long[size], new double[size]);
    }

    /** @return the index after the last reading that it wrote */
    public static int unpackInto(byte[] bytes, Raw target, int from) {
        return new Packing(bytes).readInto(target, from);
    }

    private int readInto(Raw target, int from) {
        int to = from + (int) read();
        long[] stamps = target.stamps();
        long stamp = 0;
        for (int i = from; i < to; ) {
            long step = unzigzag(read());
            for (long run = read(); run > 0; run--) {
                stamp += step;
                stamps[i++] = stamp;
            }
        }
        double scale = SCALES[(int) read()];
        double[] values = target.values();
        long last = 0;
        for (int i = from; i < to; i++) {
            long code = read();
            if (code > 1) {
                last += unzigzag(code - 2);
                values[i] = last / scale;
            } else {
                values[i] = code == 0 ? Double.NaN : Double.longBitsToDouble(read());
            }
        }
        return to;
    }

    /** The fewest decimals that hold all of a sample exactly, leaving out values that none would hold. */
    public static int decimals(double[] values) {
        int decimals = 0;
        for (int i = 0; i < values.length; i += 1 + values.length / 512) {
            for (int more = decimals; more < SCALES.length; more++) {
                if (fits(values[i], more)) {
                    decimals = more;
                    break;
                }
            }
        }
        return decimals;
    }

    private static boolean fits(double value, int decimals) {
        double scaled = value * SCALES[decimals];
        return Math.abs(scaled) < LARGEST && Math.rint(scaled) / SCALES[decimals] == value;
    }

    private static long unzigzag(long code) {
        return code >>> 1 ^ -(code & 1);
    }

    private long read() {
        if (at + 1 < bytes.length && (bytes[at] & bytes[at + 1]) >= 0) {
            int first = bytes[at];
            int more = first >> 31;
            int value = first & 0x7F | (bytes[at + 1] & more) << 7;
            at += 1 - more;
            return value;
        }
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}

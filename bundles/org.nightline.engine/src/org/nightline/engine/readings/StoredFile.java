package org.nightline.engine.readings;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.nightline.core.series.LocalClock;

/**
 * What one file gave one channel. Many share a block, so that a year of daily files costs little more than one file.
 * This is part of the project file's format.
 *
 * <p>A block is the bytes 0 and 255, which begin no packed readings, and then each file's components in order. Numbers
 * are big-endian, texts are UTF-8, and each text and array follows its length in four bytes.
 *
 * @param first the start of the file's period, in seconds of local time
 * @param packed the readings that it holds itself, in the form of {@link Packing}
 * @param shared the first and last stamp of each run of its readings that earlier files hold for it
 * @param sharingKnown false where format 1 or 2 stored it, which dropped such readings without a record
 */
public record StoredFile(
        String source, String clock, long first, long last, byte[] packed, long[] shared, boolean sharingKnown) {
    private static final byte[] MARK = {0, -1};

    /** Returns a file that shares nothing, and whose period is that of its stamps. */
    public static StoredFile of(String source, String clock, byte[] packed, boolean sharingKnown) {
        Readings readings = Packing.unpack(packed);
        LocalClock times = LocalClock.parse(clock);
        int size = readings.size();
        return new StoredFile(
                source,
                clock,
                size == 0 ? 0 : times.local(readings.stamp(0)),
                size == 0 ? 0 : times.local(readings.stamp(size - 1)),
                packed,
                new long[0],
                sharingKnown);
    }

    public Readings readings() {
        return Packing.unpack(packed);
    }

    public StoredFile holding(Readings readings, long[] sharedRuns) {
        return new StoredFile(source, clock, first, last, Packing.pack(readings), sharedRuns, sharingKnown);
    }

    public static byte[] pack(List<StoredFile> files) {
        var out = new ByteArrayOutputStream();
        out.writeBytes(MARK);
        for (StoredFile file : files) {
            byte[] source = file.source.getBytes(StandardCharsets.UTF_8);
            byte[] clock = file.clock.getBytes(StandardCharsets.UTF_8);
            ByteBuffer bytes = ByteBuffer.allocate(4 * Integer.BYTES
                    + (2 + file.shared.length) * Long.BYTES
                    + source.length
                    + clock.length
                    + file.packed.length
                    + 1);
            bytes.putInt(source.length).put(source).putInt(clock.length).put(clock);
            bytes.putLong(file.first).putLong(file.last);
            bytes.putInt(file.packed.length).put(file.packed).putInt(file.shared.length);
            for (long stamp : file.shared) {
                bytes.putLong(stamp);
            }
            out.writeBytes(bytes.put((byte) (file.sharingKnown ? 1 : 0)).array());
        }
        return out.toByteArray();
    }

    /** Tells a block of files from the bare readings that formats 1 and 2 stored. */
    public static boolean isList(byte[] block) {
        return block.length >= MARK.length && block[0] == MARK[0] && block[1] == MARK[1];
    }

    /** @throws org.nightline.core.Refusal where the block is damaged */
    public static List<StoredFile> unpack(byte[] block) {
        List<StoredFile> files = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(block).position(MARK.length);
        try {
            while (in.hasRemaining()) {
                String source = new String(bytes(in), StandardCharsets.UTF_8);
                String clock = new String(bytes(in), StandardCharsets.UTF_8);
                long first = in.getLong();
                long last = in.getLong();
                byte[] packed = bytes(in);
                long[] shared = new long[2 * (Objects.checkIndex(in.getInt(), in.remaining()) / 2)];
                for (int i = 0; i < shared.length; i++) {
                    shared[i] = in.getLong();
                }
                files.add(new StoredFile(source, clock, first, last, packed, shared, in.get() != 0));
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException damaged) {
            throw Packing.damaged();
        }
        return files;
    }

    private static byte[] bytes(ByteBuffer in) {
        byte[] bytes = new byte[Objects.checkIndex(in.getInt(), in.remaining())];
        in.get(bytes);
        return bytes;
    }
}

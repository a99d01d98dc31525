package org.nightline.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nightline.core.Refusal;
import org.nightline.core.readings.Packing;

/** One channel's readings in the file's order. Full chunks are packed, so that the largest files fit in memory. */
final class Pile {
    private static final int CHUNK = 2048;

    private final List<byte[]> chunks = new ArrayList<>();
    private long[] stamps = new long[32];
    private double[] values = new double[32];
    private int size;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;

    void add(long stamp, double value) {
        if (size == stamps.length) {
            makeRoom();
        }
        if (!Double.isNaN(value)) {
            earliest = Math.min(earliest, stamp);
            latest = Math.max(latest, stamp);
        }
        stamps[size] = stamp;
        values[size++] = value;
    }

    private void makeRoom() {
        if (size < CHUNK) {
            stamps = Arrays.copyOf(stamps, 4 * size);
            values = Arrays.copyOf(values, 4 * size);
            return;
        }
        if ((chunks.size() + 1L) * CHUNK >= Packing.MOST_READINGS) {
            throw new Refusal("a channel has over 20 million readings. Split the file.");
        }
        chunks.add(Packing.pack(new Packing.Raw(stamps, values)));
        size = 0;
    }

    Packing.Raw take() {
        int full = chunks.size() * CHUNK;
        var all = new Packing.Raw(new long[full + size], new double[full + size]);
        for (int i = 0; i < chunks.size(); i++) {
            Packing.Raw chunk = Packing.unpackRaw(chunks.get(i));
            System.arraycopy(chunk.stamps(), 0, all.stamps(), i * CHUNK, CHUNK);
            System.arraycopy(chunk.values(), 0, all.values(), i * CHUNK, CHUNK);
        }
        System.arraycopy(stamps, 0, all.stamps(), full, size);
        System.arraycopy(values, 0, all.values(), full, size);
        chunks.clear();
        return all;
    }

    boolean overlaps(Pile other) {
        return earliest <= other.latest && other.earliest <= latest;
    }
    /** Puts each of the later piles after its earlier one. */
    static Pile[] joined(Pile[] earlier, Pile[] later) {
        for (int i = 0; i < earlier.length; i++) {
            Packing.Raw more = later[i].take();
            for (int k = 0; k < more.stamps().length; k++) {
                earlier[i].add(more.stamps()[k], more.values()[k]);
            }
        }
        return earlier;
    }
}

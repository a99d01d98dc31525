package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Packer;
import org.nightline.engine.readings.Packing;
import org.nightline.importer.detect.Spacing;
import org.nightline.importer.parse.StampParser;

/** One channel's readings in the file's order. They are packed a chunk at a time, so that the largest files fit in memory. */
final class ReadingBuffer {
    private static final int CHUNK = 2048;
    private final List<byte[]> blocks = new ArrayList<>();
    private Optional<Packer> packer = Optional.empty();
    private int packed;
    private long[] stamps = new long[32];
    private double[] values = new double[32];
    private int size;
    private long earliest = Long.MAX_VALUE;
    private long latest = Long.MIN_VALUE;

    // Of what is packed.
    private boolean rising = true;
    private long lastStamp = StampParser.INVALID;
    private long firstStamp;
    private long firstStep;
    private int valid;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    record Packed(byte[] block, LoggerChannel.Summary summary) {}

    void add(long stamp, double value) {
        if (size == CHUNK) {
            pack();
        } else if (size == stamps.length) {
            stamps = Arrays.copyOf(stamps, 4 * size);
            values = Arrays.copyOf(values, 4 * size);
        }
        if (!Double.isNaN(value)) {
            earliest = stamp < earliest ? stamp : earliest;
            latest = stamp > latest ? stamp : latest;
        }
        stamps[size] = stamp;
        values[size++] = value;
    }

    private void pack() {
        var chunk = size == stamps.length
                ? new Packing.Raw(stamps, values)
                : new Packing.Raw(Arrays.copyOf(stamps, size), Arrays.copyOf(values, size));
        if (packed == 0) {
            firstStamp = stamps[0];
            firstStep = Spacing.firstStep(i -> stamps[i], size);
        }
        int decimals = Packing.decimals(chunk.values());
        if (packer.filter(open -> open.decimals() >= decimals).isEmpty()) {
            endBlock();
            packer = Optional.of(new Packer(decimals, size));
        }
        packer.orElseThrow().add(chunk);
        for (int i = 0; i < size; i++) {
            rising &= stamps[i] > lastStamp;
            lastStamp = stamps[i];
            double value = values[i];
            valid += Double.isNaN(value) ? 0 : 1;
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
        packed += size;
        size = 0;
        if (packed > Packing.MOST_READINGS) {
            throw new Refusal(msg("a channel has over 20 million readings. Split the file."));
        }
    }

    private void endBlock() {
        packer.map(Packer::block).ifPresent(blocks::add);
        packer = Optional.empty();
    }

    boolean hasReadings() {
        return earliest <= latest;
    }

    boolean overlaps(ReadingBuffer other) {
        return earliest <= other.latest && other.earliest <= latest;
    }

    /** Puts each of the later buffers after its earlier one. */
    static ReadingBuffer[] joined(ReadingBuffer[] earlier, ReadingBuffer[] later) {
        for (int i = 0; i < earlier.length; i++) {
            ReadingBuffer buffer = earlier[i];
            buffer.packed += later[i].packed + later[i].size;
            for (ReadingBuffer each : List.of(buffer, later[i])) {
                each.pack();
                each.endBlock();
            }
            buffer.blocks.addAll(later[i].blocks);
            buffer.earliest = Math.min(buffer.earliest, later[i].earliest);
            buffer.latest = Math.max(buffer.latest, later[i].latest);
        }
        return earlier;
    }

    /** Returns the channel as it is already packed, if it is one block in order of time, with few gaps. Most are, and need not be unpacked. */
    Optional<Packed> takePacked(LocalClock clock) {
        if (!rising || !blocks.isEmpty()) {
            return Optional.empty();
        }
        pack();
        endBlock();
        if (!rising || blocks.size() > 1 || Spacing.isSparse(lastStamp - firstStamp, packed, firstStep)) {
            return Optional.empty();
        }
        Optional<LoggerChannel.Range> range = valid == 0
                ? Optional.empty()
                : Optional.of(new LoggerChannel.Range(clock.local(earliest), clock.local(latest), min, max));
        return Optional.of(new Packed(blocks.removeFirst(), new LoggerChannel.Summary(valid, packed - valid, range)));
    }

    Packing.Raw take() {
        endBlock();
        var all = new Packing.Raw(new long[packed + size], new double[packed + size]);
        int at = 0;
        for (byte[] block : blocks) {
            at = Packing.unpackInto(block, all, at);
        }
        System.arraycopy(stamps, 0, all.stamps(), at, size);
        System.arraycopy(values, 0, all.values(), at, size);
        blocks.clear();
        return all;
    }
}

package org.nightline.engine.project;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.StoredFile;

/**
 * Stores a reading once, although many files have it, as daily exports of the last 30 days do.
 *
 * <p>A file does not hold a reading whose stamp and number are those of the last earlier file that holds that stamp. It
 * notes runs of such stamps instead. So when a file is removed, each of its readings passes to the next file that
 * shares it, unless another file holds that stamp first. Files that replace others are held whole, and take no part.
 */
final class SharedReadings {
    private SharedReadings() {}

    /** Returns a file without the readings that these earlier files hold for it. */
    static StoredFile without(StoredFile file, List<StoredFile> earlier) {
        if (earlier.isEmpty()) {
            return file;
        }
        Readings own = file.readings();
        int size = own.size();
        boolean[] same = new boolean[size];
        // A run ends at a stamp that the file lacks, or the file would inherit that reading too.
        boolean[] lacksBefore = new boolean[size + 1];
        for (StoredFile other : earlier) {
            Readings held = other.readings();
            for (int i = 0; i < held.size(); i++) {
                if (!Double.isNaN(held.value(i))) {
                    int at = own.indexOf(held.stamp(i));
                    if (at >= 0) {
                        same[at] = own.value(at) == held.value(i);
                    } else {
                        lacksBefore[-at - 1] = true;
                    }
                }
            }
        }
        LongStream.Builder runs = LongStream.builder();
        for (int i = 0; i < size; i++) {
            if (same[i] && (i == 0 || !same[i - 1] || lacksBefore[i])) {
                runs.add(own.stamp(i));
            }
            if (same[i] && (i + 1 == size || !same[i + 1] || lacksBefore[i + 1])) {
                runs.add(own.stamp(i));
            }
        }
        long[] shared = runs.build().toArray();
        return shared.length == 0 ? file : file.holding(only(own, i -> !same[i]), shared);
    }

    /** Returns some readings. The stamps beside them stay as blanks, so that scattered ones keep the file's step. */
    static Readings only(Readings own, IntPredicate wanted) {
        IntPredicate held = i -> i >= 0 && i < own.size() && wanted.test(i);
        int[] kept = IntStream.range(0, own.size())
                .filter(i -> held.test(i) || held.test(i - 1) || held.test(i + 1))
                .toArray();
        return new Readings(
                        IntStream.of(kept).mapToLong(own::stamp).toArray(),
                        IntStream.of(kept)
                                .mapToDouble(i -> held.test(i) ? own.value(i) : Double.NaN)
                                .toArray())
                .from(own.register());
    }

    static boolean shares(StoredFile file, long stamp) {
        int at = Arrays.binarySearch(file.shared(), stamp);
        return at >= 0 || (-at - 1) % 2 == 1;
    }

    static boolean holds(Readings readings, long stamp) {
        int at = readings.indexOf(stamp);
        return at >= 0 && !Double.isNaN(readings.value(at));
    }

    /** Returns a file that also holds these readings. Its runs stay as they are: what it holds outranks what it shares. */
    static StoredFile with(StoredFile file, Readings gained, double scale) {
        Readings own = file.readings();
        long[] stamps = LongStream.concat(
                        IntStream.range(0, own.size()).mapToLong(own::stamp),
                        IntStream.range(0, gained.size())
                                // A blank at a stamp that the file never had would cut short a reading of its own.
                                .filter(i -> own.size() < 2
                                        || holds(gained, gained.stamp(i))
                                        || shares(file, gained.stamp(i)))
                                .mapToLong(gained::stamp))
                .sorted()
                .distinct()
                .toArray();
        double[] values = LongStream.of(stamps)
                .mapToDouble(stamp -> holds(gained, stamp)
                        ? scale * gained.value(gained.indexOf(stamp))
                        : own.indexOf(stamp) >= 0 ? own.value(own.indexOf(stamp)) : Double.NaN)
                .toArray();
        return file.holding(new Readings(stamps, values).from(own.register()), file.shared());
    }
}

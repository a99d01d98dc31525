package org.nightline.engine.readings;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.text.Message;

/**
 * What a channel's readings cover, and which of them look wrong. Nothing is dropped: the user decides.
 *
 * @param coverage the percentage of the time from the first reading to the last that has readings
 */
public record Quality(double coverage, List<Suspect> suspects) {
    public enum Kind {
        GAP(msg("Gap").coded("Gap")),
        FLAT(msg("Flat line").coded("Flat line")),
        SPIKE(msg("Spike").coded("Spike")),
        NEGATIVE(msg("Negative value").coded("Negative"));
        private final Message label;

        Kind(Message label) {
            this.label = label;
        }

        public String label() {
            return label.text();
        }

        public Message labelMessage() {
            return label;
        }
    }
    /** A period whose readings look wrong or are missing, from one instant up to another. */
    public record Suspect(Kind kind, long from, long to) {}

    private static final int FLAT_SECONDS = 6 * LocalClock.HOUR;
    private static final int FLAT_READINGS = 8;

    public static Quality of(Series series) {
        if (series.isEmpty()) {
            return new Quality(0, List.of());
        }
        // A spike stands out from both its neighbours by more than the span of nearly all the readings.
        double[] sample = IntStream.iterate(0, i -> i < series.size(), i -> i + 1 + series.size() / 4001)
                .mapToDouble(series::value)
                .sorted()
                .toArray();
        double reach = Math.max(
                sample[(int) (0.98 * (sample.length - 1))] - sample[(int) Math.ceil(0.02 * (sample.length - 1))],
                0.25 * Math.abs(sample[sample.length / 2]));
        List<Suspect> found = new ArrayList<>();
        int flat = 0;
        int negative = -1;
        for (int i = 0; i < series.size(); i++) {
            boolean last = i + 1 == series.size();
            double value = series.value(i);
            boolean joined = !last && series.start(i + 1) == series.end(i);
            if (!joined && !last) {
                found.add(new Suspect(Kind.GAP, series.end(i), series.start(i + 1)));
            }
            if (!joined || series.value(i + 1) != value) {
                if (i - flat + 1 >= FLAT_READINGS && series.end(i) - series.start(flat) >= FLAT_SECONDS) {
                    found.add(new Suspect(Kind.FLAT, series.start(flat), series.end(i)));
                }
                flat = i + 1;
            }
            negative = value < 0 && negative < 0 ? i : negative;
            if (negative >= 0 && (!joined || series.value(i + 1) >= 0)) {
                found.add(new Suspect(Kind.NEGATIVE, series.start(negative), series.end(i)));
                negative = -1;
            }
            if (i > 0
                    && !last
                    && reach > 0
                    && isSpike(value - series.value(i - 1), value - series.value(i + 1), reach)) {
                found.add(new Suspect(Kind.SPIKE, series.start(i), series.end(i)));
            }
        }
        return new Quality(
                100.0 * Splicing.covered(series) / (series.end(series.size() - 1) - series.start(0)),
                List.copyOf(found));
    }

    private static boolean isSpike(double overBefore, double overAfter, double reach) {
        return overBefore * overAfter > 0 && Math.min(Math.abs(overBefore), Math.abs(overAfter)) > reach;
    }

    public long count(Kind kind) {
        return suspects.stream().filter(suspect -> suspect.kind() == kind).count();
    }
}

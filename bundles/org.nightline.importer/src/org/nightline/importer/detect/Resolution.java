package org.nightline.importer.detect;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.readings.Readings;

/** Finds a meter whose counts are too large to measure an hour of night flow. */
public final class Resolution {
    private static final int SAMPLED = 3000;
    private static final int FEWEST_HOURS = 24;
    /** The share of a quiet hour's volume above which one count matters. */
    private static final double COARSE = 0.1;

    private Resolution() {}

    /**
     * Returns the volume of one count in m³, where it is over a tenth of what passes in a quiet hour.
     *
     * @param flows in m³/h
     * @param unit the m³ in the unit that the volumes were written in
     */
    public static OptionalDouble ifCoarse(Readings flows, double unit) {
        long step = flows.medianStep();
        double[] volumes = IntStream.range(1, flows.size())
                .filter(i -> flows.stamp(i) - flows.stamp(i - 1) == step)
                .mapToDouble(i -> flows.value(i - 1) * step / LocalClock.HOUR)
                .filter(Double::isFinite)
                .limit(SAMPLED)
                .toArray();
        int anHour = (int) (LocalClock.HOUR / step);
        if (anHour == 0
                || volumes.length < FEWEST_HOURS * anHour
                || DoubleStream.of(volumes).allMatch(volume -> volume == volumes[0])) {
            return OptionalDouble.empty();
        }
        double[] hours = IntStream.range(0, volumes.length / anHour)
                .mapToDouble(hour -> Arrays.stream(volumes, hour * anHour, (hour + 1) * anHour)
                        .sum())
                .filter(volume -> volume > 0)
                .sorted()
                .toArray();
        return DoubleStream.of(1000, 100, 10, 1, 0.1, 0.01)
                .map(digit -> digit * unit)
                .filter(count -> hours.length > 0 && count > COARSE * hours[hours.length / 10])
                .filter(count -> DoubleStream.of(volumes)
                        .allMatch(volume ->
                                Math.abs(Math.IEEEremainder(volume, count)) < 1e-3 * Math.min(count, hours[0])))
                .findFirst();
    }
}

package org.nightline.locate.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.rules.Statistics;

/**
 * The quiet hours of a zone's day, and the others. A leak runs in both, whereas demand that has moved shows mostly by
 * day. A day's readings form one vector: for each band, the loggers' pressures and then the districts' flows.
 */
final class Bands {
    static final int COUNT = 2;
    private static final int QUIET_HOURS = 6;

    final int loggers;
    final int districts;
    private final int[] ofHour = new int[24];
    private final int[] typicalHour = new int[COUNT];
    private final double[] leakFactors = new double[COUNT];

    Bands(List<LoggedDay> days, int loggers, int districts) {
        this.loggers = loggers;
        this.districts = districts;
        List<LoggedDay.Hour> all =
                days.stream().flatMap(day -> day.hours().stream()).toList();
        double[] uses = IntStream.range(0, 24)
                .mapToDouble(hour -> all.stream()
                        .filter(each -> each.conditions().hour() == hour)
                        .mapToDouble(each -> LoggedDay.use(each.conditions()))
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        List<Integer> byUse = IntStream.range(0, 24)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> uses[hour]))
                .toList();
        byUse.stream().skip(QUIET_HOURS).forEach(hour -> ofHour[hour] = 1);
        typicalHour[0] = byUse.get(QUIET_HOURS / 2);
        typicalHour[1] = byUse.get((QUIET_HOURS + 24) / 2);
        // A hole lets out less by day, as the square root of the pressure.
        double mean = 0;
        for (int band = 0; band < COUNT; band++) {
            int own = band;
            double pressure = Statistics.median(all.stream()
                    .filter(each -> ofHour[each.conditions().hour()] == own)
                    .flatMapToDouble(each -> DoubleStream.of(each.pressures()))
                    .filter(Double::isFinite)
                    .toArray());
            leakFactors[band] = pressure > 1 ? Math.sqrt(pressure) : 1;
            mean += leakFactors[band] * hours(band) / 24;
        }
        for (int band = 0; band < COUNT; band++) {
            leakFactors[band] /= mean;
        }
    }

    int of(int hour) {
        return ofHour[hour];
    }

    int hours(int band) {
        return band == 0 ? QUIET_HOURS : 24 - QUIET_HOURS;
    }

    int typicalHour(int band) {
        return typicalHour[band];
    }

    /** Returns a leak's flow in this band, over its mean flow. */
    double leakFactor(int band) {
        return leakFactors[band];
    }

    /** Returns the length of a day's vector. */
    int rows() {
        return COUNT * (loggers + districts);
    }

    int pressureRow(int band, int logger) {
        return band * (loggers + districts) + logger;
    }

    int flowRow(int band, int district) {
        return pressureRow(band, loggers + district);
    }

    int bandOfRow(int row) {
        return row / (loggers + districts);
    }

    boolean isPressure(int row) {
        return row % (loggers + districts) < loggers;
    }
}

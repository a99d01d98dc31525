package org.nightline.locate.search;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.locate.loggers.DrivenRecord;

/** The hours of one day for which the model's conditions and some logger's pressure are known. */
record LoggedDay(LocalDate date, List<Hour> hours) {
    /** @param pressures by logger, with NaN where one has a gap */
    record Hour(Conditions conditions, double[] pressures) {}

    static LoggedDay of(LocalDate date, DrivenRecord driven, List<Series> loggers) {
        LocalClock clock = driven.use().clock();
        long end = clock.instant(LocalClock.seconds(date.plusDays(1).atStartOfDay()));
        List<Hour> hours = new ArrayList<>();
        for (long at = clock.instant(LocalClock.seconds(date.atStartOfDay())); at < end; at += LocalClock.HOUR) {
            double[] pressures = new double[loggers.size()];
            for (int k = 0; k < pressures.length; k++) {
                pressures[k] = loggers.get(k).mean(at, at + LocalClock.HOUR).orElse(Double.NaN);
            }
            if (DoubleStream.of(pressures).anyMatch(Double::isFinite)) {
                driven.between(at, at + LocalClock.HOUR)
                        .filter(conditions -> use(conditions) > 0)
                        .ifPresent(conditions -> hours.add(new Hour(conditions, pressures)));
            }
        }
        return new LoggedDay(date, hours);
    }

    static double use(Conditions conditions) {
        return DoubleStream.of(conditions.uses()).filter(Double::isFinite).sum();
    }
}

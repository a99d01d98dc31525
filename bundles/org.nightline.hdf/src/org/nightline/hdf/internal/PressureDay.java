package org.nightline.hdf.internal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Optional;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;

/**
 * One complete day of pressure at the average zone point (AZP).
 *
 * @param hours 24 hourly means, in m
 * @param night when its night hour starts
 */
record PressureDay(LocalDate date, double[] hours, LocalTime night, double nightPressure) {
    /** Returns the day with the pressure at its minimum night flow, or nothing if that pressure was not logged. */
    static Optional<PressureDay> at(NightWindow.Minimum minimum, Series azp, double[] hours) {
        LocalTime start = LocalClock.dateTime(azp.clock().local(minimum.from())).toLocalTime();
        return azp.mean(minimum.from(), minimum.to()).stream()
                .mapToObj(pressure -> new PressureDay(minimum.date(), hours, start, pressure))
                .findFirst();
    }

    double factor(double n1) {
        return HourDayFactor.of(hours, nightPressure, n1);
    }
}

package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/**
 * The hours by which night leakage is multiplied to give a day's: Σ over 24 hours of (P_hour / P_night)^N1, with
 * pressures at the AZP. Source: WRC report TT 184/02.
 */
public final class HourDayFactor {
    public static final Setting<Double> SETTING = Setting.number(
                    "hourDayFactor",
                    msg("Hour-day factor"),
                    Unit.HOURS,
                    0.1,
                    500,
                    msg(
                            "Leakage at night is multiplied by this factor to give the daily leakage. It is used only where no pressure is logged at the average zone point (AZP)."))
            .usually(10, 60);

    private HourDayFactor() {}

    /** An hour with no pressure leaks nothing. The night pressure must be above zero. */
    public static double of(double[] hourlyPressure, double nightPressure, double n1) {
        double factor = 0;
        for (double pressure : hourlyPressure) {
            factor += pressure > 0 ? Math.pow(pressure / nightPressure, n1) : 0;
        }
        return factor;
    }

    /**
     * A day whose night pressure dropped out has a huge factor, which carries the mean with it.
     *
     * @param factors each day's, or NaN; one at least is known
     */
    public static Optional<Finding> doubt(double[] factors, IntFunction<LocalDate> date) {
        int[] known = IntStream.range(0, factors.length)
                .filter(day -> !Double.isNaN(factors[day]))
                .toArray();
        double usual = Statistics.median(
                IntStream.of(known).mapToDouble(day -> factors[day]).toArray());
        double mean =
                IntStream.of(known).mapToDouble(day -> factors[day]).average().orElseThrow();
        return IntStream.of(known)
                .boxed()
                .max(Comparator.comparingDouble(day -> factors[day]))
                .filter(day -> factors[day] > 2 * usual && mean > 1.03 * usual)
                .map(day -> Finding.warning(
                                msg(
                                                "The hour-day factor on {date} is {factor}, although it is usually {usual}, so the mean factor of {mean} overstates the daily leakage.",
                                                date.apply(day),
                                                Message.decimal(factors[day], 0),
                                                Message.decimal(usual, 1),
                                                Message.decimal(mean, 1))
                                        .followedBy(
                                                msg(
                                                        "If the AZP logger or the supply failed that night, the night should be excluded.")))
                        .aboutReadings());
    }
}

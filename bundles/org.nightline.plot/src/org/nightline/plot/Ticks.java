package org.nightline.plot;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nightline.core.language.Language;
import org.nightline.core.results.Axis;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** Round places on an axis, with their labels: whole months and hours, and numbers that are round in the user's units. */
public final class Ticks {
    /** @param value in metric units */
    public record Tick(double value, String label) {}

    private static final long[] SECONDS = {
        60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200, 86_400, 172_800, 259_200, 604_800, 1_209_600
    };
    private static final int[] MONTHS = {1, 2, 3, 6, 12, 24, 60, 120, 600};

    private static final double MONTH = 30.5 * LocalClock.DAY;

    private Ticks() {}

    /** @param most how many labels there is room for */
    public static List<Tick> of(Axis axis, Extent extent, int most, DisplayUnits units) {
        double least = extent.size() / Math.max(1, most);
        return switch (axis.scale()) {
            case TIME -> least > SECONDS[SECONDS.length - 1] ? months(extent, least) : times(extent, least);
            case HOURS ->
                every(
                        extent,
                        DoubleStream.of(1, 2, 3, 6, 12, 24)
                                .filter(step -> step >= least)
                                .findFirst()
                                .orElse(24 * Math.ceil(least / 24)),
                        hour -> label(axis, hour, units));
            case CATEGORIES -> every(extent, Math.max(1, Math.ceil(least / 2)), index -> label(axis, index, units));
            case NUMBERS, FROM_ZERO -> numbers(axis.unit(), extent, least, units);
        };
    }
    /** A value of an axis, as it is shown under the pointer. */
    public static String label(Axis axis, double value, DisplayUnits units) {
        return switch (axis.scale()) {
            case TIME ->
                format(value, Math.round(value) % LocalClock.DAY == 0 ? "EEE d MMM yyyy" : "EEE d MMM yyyy HH:mm");
            case HOURS -> TimeOfDay.format((int) Math.round(value * LocalClock.HOUR));
            case CATEGORIES ->
                value > -0.5 && Math.round(value) < axis.categoryMessages().size()
                        ? axis.categoryMessages().get((int) Math.round(value)).text()
                        : "";
            case NUMBERS, FROM_ZERO -> units.format(value, axis.unit());
        };
    }

    /** Returns the ticks of an axis of time whose bars are months, with a month's name in its middle. */
    static List<Tick> underMonths(Extent extent, int most) {
        double least = extent.size() / Math.max(1, most);
        if (least > 6 * MONTH) {
            return months(extent, least);
        }
        return months(new Extent(extent.from() - MONTH / 2, extent.to() - MONTH / 2), least).stream()
                .map(tick -> new Tick(tick.value + MONTH / 2, tick.label))
                .toList();
    }

    private static List<Tick> numbers(Unit unit, Extent extent, double least, DisplayUnits units) {
        double shown =
                Math.max(unit == Unit.COUNT || unit == Unit.CALENDAR_YEAR ? 1 : 0, units.fromMetric(least, unit));
        double power = Math.pow(10, Math.floor(Math.log10(shown)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= shown)
                        .findFirst()
                        .orElse(10);
        int decimals = (int) Math.clamp(Math.ceil(-Math.log10(step) - 1e-9), 0, 9);
        // A tick names its place exactly, however roughly the unit's values are shown.
        Unit plain = unit == Unit.CALENDAR_YEAR ? unit : Unit.NONE;
        return every(
                extent,
                units.toMetric(step, unit),
                value -> units.number(units.fromMetric(value, unit), plain, decimals));
    }

    private static List<Tick> times(Extent extent, double least) {
        long step =
                LongStream.of(SECONDS).filter(each -> each >= least).findFirst().orElseThrow();
        return every(extent, step, time -> format(time, Math.round(time) % LocalClock.DAY == 0 ? "d MMM" : "HH:mm"));
    }

    private static List<Tick> months(Extent extent, double least) {
        int step = IntStream.of(MONTHS)
                .filter(each -> each * MONTH >= least)
                .findFirst()
                .orElse(1200);
        LocalDateTime first = LocalClock.dateTime((long) extent.from())
                .toLocalDate()
                .withDayOfYear(1)
                .atStartOfDay();
        return Stream.iterate(first, month -> LocalClock.seconds(month) <= extent.to(), month -> month.plusMonths(step))
                .map(LocalClock::seconds)
                .filter(time -> time >= extent.from())
                .map(time -> new Tick(time, format(time, step < 12 ? "MMM yyyy" : "yyyy")))
                .toList();
    }

    private static List<Tick> every(Extent extent, double step, DoubleFunction<String> label) {
        return LongStream.rangeClosed(
                        (long) Math.ceil(extent.from() / step - 1e-9), (long) Math.floor(extent.to() / step + 1e-9))
                .limit(200)
                .mapToObj(index -> new Tick(index * step, label.apply(index * step)))
                .toList();
    }

    private static String format(double local, String pattern) {
        // British English would write "Sept", which is wider than the other months.
        Locale locale = Language.current() == Language.ENGLISH
                ? Locale.ENGLISH
                : Language.current().locale();
        return LocalClock.dateTime(Math.round(local)).format(DateTimeFormatter.ofPattern(pattern, locale));
    }
}

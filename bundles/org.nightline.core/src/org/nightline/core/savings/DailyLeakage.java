package org.nightline.core.savings;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;

/**
 * A zone's leakage on each date: (minimum night flow − night use) × that night's hour-day factor, as the night flow
 * analysis has it. Days are counted from 1970, and a value that is not known is NaN.
 */
public final class DailyLeakage {
    /** The settings that the values depend on. */
    public static final List<Section> SECTIONS = List.of(
            NightUse.SECTION.folded(),
            NightUse.RATES,
            Section.of(msg("Pressure"), Common.N1, HourDayFactor.SETTING).folded(),
            NightWindow.SECTION);

    /** That of a zone with no readings. */
    public static final DailyLeakage NONE = new DailyLeakage(LoggedNights.NONE, 0, 24, -1);

    private final LoggedNights nights;
    private final double nightUse;
    private final double usualFactor;
    private final int lastDay;

    private DailyLeakage(LoggedNights nights, double nightUse, double usualFactor, int lastDay) {
        this.lastDay = lastDay;
        this.nights = nights;
        this.nightUse = nightUse;
        this.usualFactor = usualFactor;
    }

    /** The nights of a zone are found once, and remembered until its readings change. */
    public static DailyLeakage of(Snapshot zone) {
        LoggedNights nights = zone.fromReadings(new LoggedNights.Search(NightWindow.of(zone), zone.get(Common.N1)));
        return new DailyLeakage(
                nights,
                NightUse.of(zone),
                nights.meanFactor()
                        .orElseGet(() -> zone.find(HourDayFactor.SETTING).orElse(24.0)),
                nights.firstDay() + nights.flows().length - 1);
    }

    /** Returns the record as it stood on a day. */
    public DailyLeakage until(int day) {
        return new DailyLeakage(nights, nightUse, usualFactor, Math.min(day, lastDay));
    }

    /** Tells whether no night has a minimum. Then there is no first or last day. */
    public boolean isEmpty() {
        return lastDay < firstDay();
    }

    public int firstDay() {
        return nights.firstDay();
    }

    public int lastDay() {
        return lastDay;
    }

    /** Where the supply is intermittent, a night minimum says nothing of leakage. */
    public boolean isIntermittent() {
        return nights.isIntermittent();
    }

    /** Tells whether the hour-day factors come from logged pressures. */
    public boolean hasPressures() {
        return nights.meanFactor().isPresent();
    }

    public boolean has(int day) {
        return !Double.isNaN(nightFlow(day));
    }

    /** In m³/h. */
    public double nightFlow(int day) {
        return at(nights.flows(), day);
    }

    /** In m³/h. */
    public double nightUse() {
        return nightUse;
    }

    public double hourDayFactor(int day) {
        double own = at(nights.factors(), day);
        return Double.isNaN(own) ? usualFactor : own;
    }

    /** In m³/day. */
    public double leakage(int day) {
        return (nightFlow(day) - nightUse) * hourDayFactor(day);
    }

    /** Returns the mean inflow from 10:00 to 16:00, in m³/h. */
    public double daytimeFlow(int day) {
        return at(nights.daytimeFlows(), day);
    }

    /** Returns the leakage from 10:00 to 16:00 as a share of that at night. Where no pressure is logged, the daytime is
     * taken to leak at the day's mean rate, which the given hour-day factor states.
     */
    public double daytimeRatio(int day) {
        if (!hasPressures()) {
            return usualFactor / 24;
        }
        double own = at(nights.daytimeRatios(), day);
        return Double.isNaN(own) ? nights.meanDaytimeRatio() : own;
    }

    /** Returns the leakage from 10:00 to 16:00 that the night flow implies, in m³/h. */
    public double daytimeLeakage(int day) {
        return (nightFlow(day) - nightUse) * daytimeRatio(day);
    }

    /** Returns the mean pressure at the average zone point (AZP) in the hours of supply, in m. */
    public double pressure(int day) {
        return at(nights.pressures(), day);
    }

    /** Returns the hours of supply a day, as the mean of the day's month. */
    public double supplyHours(int day) {
        return nights.isIntermittent()
                ? nights.supplyHours().getOrDefault(YearMonth.from(LocalDate.ofEpochDay(day)), Double.NaN)
                : 24;
    }

    private double at(double[] values, int day) {
        int index = day - nights.firstDay();
        return index >= 0 && day <= lastDay && index < values.length ? values[index] : Double.NaN;
    }
}

package org.nightline.core.rules;

import java.time.LocalDate;
import org.nightline.core.results.FigureKey;
import org.nightline.core.units.Unit;

/** The figures that our analyses read from each other. Each is absent where no installed analysis can give it. */
public final class SharedFigures {
    public static final FigureKey<Double> MINIMUM_NIGHT_FLOW = FigureKey.amount("minimumNightFlow", Unit.FLOW);
    public static final FigureKey<Double> LATEST_NIGHT_FLOW = FigureKey.amount("latestNightFlow", Unit.FLOW);
    public static final FigureKey<Double> LEAKAGE_PER_CONNECTION =
            FigureKey.amount("leakagePerConnection", Unit.LITRES_A_CONNECTION_DAY);
    public static final FigureKey<Double> NIGHT_USE = FigureKey.amount("nightUse", Unit.FLOW);
    public static final FigureKey<Double> BACKGROUND_LEAKAGE = FigureKey.amount("backgroundLeakage", Unit.FLOW);
    public static final FigureKey<Double> NIGHTS = FigureKey.amount("nights", Unit.COUNT);
    public static final FigureKey<Double> DAILY_LEAKAGE = FigureKey.amount("dailyLeakage", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> RUNNING_LEAKAGE = FigureKey.amount("runningLeakage", Unit.FLOW);
    public static final FigureKey<Double> RISE_RATE = FigureKey.amount("riseRate", Unit.RISE_RATE);
    public static final FigureKey<LocalDate> LATEST_BURST = FigureKey.date("latestBurst");
    public static final FigureKey<Double> REAL_LOSSES = FigureKey.amount("realLosses", Unit.ANNUAL_VOLUME);

    public static final FigureKey<Double> WATER_SUPPLIED = FigureKey.amount("waterSupplied", Unit.ANNUAL_VOLUME);
    /** Present only where the water balance took its volumes from the bills. */
    public static final FigureKey<String> BALANCE_SOURCE = FigureKey.code("volumeSource");

    // From the bills, over the latest complete months.
    public static final FigureKey<Double> BILLED_REAL_LOSSES = FigureKey.amount("realLosses", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> BILLED_APPARENT_LOSSES =
            FigureKey.amount("apparentLosses", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> UNBILLED_CONSUMPTION =
            FigureKey.amount("unbilledConsumption", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> NON_REVENUE_WATER = FigureKey.amount("nonRevenueWater", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> NON_REVENUE_PER_CONNECTION =
            FigureKey.amount("nonRevenuePerConnection", Unit.LITRES_A_CONNECTION_DAY);
    public static final FigureKey<Double> DAILY_INFLOW = FigureKey.amount("inflow", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> DAILY_BILLED = FigureKey.amount("billed", Unit.DAILY_VOLUME);
    public static final FigureKey<Double> SUPPLY_HOURS = FigureKey.amount("supplyHours", Unit.HOURS);
    public static final FigureKey<Double> SUPPLY_PRESSURE = FigureKey.amount("averagePressure", Unit.PRESSURE);
    public static final FigureKey<Double> BILLED_ZONES = FigureKey.amount("billedZones", Unit.COUNT);
    /** The customers' accounts that a result rests on. Importing them has put its analysis in use. */
    public static final FigureKey<Double> CHECKED_ACCOUNTS = FigureKey.amount("checkedAccounts", Unit.COUNT);

    public static final FigureKey<LocalDate> FIRST_BILLED_DAY = FigureKey.date("firstBilledDay");
    public static final FigureKey<LocalDate> LAST_BILLED_DAY = FigureKey.date("lastBilledDay");

    private SharedFigures() {}
}

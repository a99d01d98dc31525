package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nightline.core.Refusal;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.pressure.valve.Periods;

/** The settings of pressure management. */
public final class ValveSettings {
    private static final Amount METRES = Amount.of(Unit.PRESSURE, 0, 500);
    private static final Amount LEVEL = Amount.of(Unit.HEIGHT, -500, 9000);
    public static final Setting<String> CONTROL = Setting.of(
                    "control",
                    msg("Control"),
                    Choice.among(
                            control("fixed"), control("time"), control("flow"), control("remote"), control("none")),
                    msg("Left blank, all four are worked out, and the best of those that hold is shown."))
            .own();
    public static final Setting<String> CHOOSE_BY = Setting.of(
                    "chooseBy",
                    msg("Choose by"),
                    Choice.among(Choice.item("payback", msg("Payback")), Choice.item("value", msg("Value"))),
                    msg(
                            "Which control is shown where none is chosen: the quickest payback, or the largest net present value. Without prices it is the one that saves most."))
            .byDefault("payback");
    public static final Setting<String> OPTIMISE = Setting.of(
                    "optimise",
                    msg("Optimise"),
                    Choice.among(Choice.item("blank", msg("If left blank")), Choice.item("always", msg("Always"))),
                    msg("Whether entered valve settings are used, or replaced by the best ones."))
            .byDefault("blank")
            .own();
    public static final Setting<Double> OUTLET = Setting.of(
                    "outletPressure",
                    msg("Fixed outlet pressure"),
                    METRES,
                    msg("One pressure all day. Left blank, the best is found."))
            .own();
    public static final Setting<Double> HIGH = Setting.of(
                    "highPressure",
                    msg("High pressure"),
                    METRES,
                    msg("Of a time-modulated valve, in its high periods."))
            .own();
    public static final Setting<Double> LOW = Setting.of(
                    "lowPressure",
                    msg("Low pressure"),
                    METRES,
                    msg("Of a time-modulated valve, for the rest of the day."))
            .own();
    public static final Setting<String> PERIODS = Setting.of(
                    "highPeriods",
                    msg("High periods"),
                    new Words(
                            msg("such as 06:00-08:00,17:00-20:00"),
                            text -> Periods.parse(text).toString()),
                    msg("One or two, on the hour, such as 06:00-08:00,17:00-20:00. They may cross midnight."))
            .own();
    public static final Setting<List<Rows.Row>> CURVE = Setting.of(
                    "flowCurve",
                    msg("Flow curve"),
                    Rows.of(
                            new Rows.Field(msg("Inflow"), Amount.of(Unit.FLOW, 0, 1e7)),
                            new Rows.Field(msg("Outlet pressure"), METRES)),
                    msg("Outlet pressure against inflow: straight between its points, and level beyond them."))
            .own();
    public static final Setting<Double> MINIMUM = Setting.of(
                    "minimumPressure",
                    msg("Minimum pressure"),
                    METRES,
                    msg("The level of service at the critical point."))
            .byDefault(20.0)
            .usually(5, 60);
    public static final Setting<Double> NIGHT_MINIMUM = Setting.of(
            "nightMinimumPressure", msg("Minimum at night"), METRES, msg("From 22:00 to 05:00, where it differs."));
    public static final Setting<Double> RATIO = Setting.number(
                    "maximumPressureRatio",
                    msg("Most inlet ÷ outlet"),
                    Unit.NONE,
                    1,
                    100,
                    msg("Above it a valve may cavitate. The default only warns; an entered ratio is a limit."))
            .byDefault(3.0);
    public static final Setting<Double> LEAST_LOSS = Setting.of(
                    "leastValveLoss",
                    msg("Least loss across the valve"),
                    METRES,
                    msg("What the valve takes even when it is wide open."))
            .byDefault(0.0);
    public static final Unit SPEED = Unit.of("m/s").in(UnitSystem.US, "ft/s", 0.3048);
    public static final Setting<Double> MAXIMUM_VELOCITY = Setting.number(
                    "valveTopSpeed",
                    msg("Top speed in the valve"),
                    SPEED,
                    0.1,
                    20,
                    msg("It sets the valve's nominal size."))
            .byDefault(5.0);
    public static final Setting<Double> MAXIMUM_TURNDOWN = Setting.number(
                    "maximumKvRatio",
                    msg("Most Kv range"),
                    Unit.NONE,
                    1,
                    10_000,
                    msg("The greatest Kv over the least, above which a small bypass valve is advised."))
            .byDefault(50.0);
    public static final Setting<Double> ATMOSPHERE = Setting.number(
                    "atmosphericPressure",
                    msg("Air pressure"),
                    Unit.PRESSURE,
                    5,
                    12,
                    msg("For the cavitation index. The default is for sea level; at 1,500 m it is a sixth less."))
            .byDefault(10.33);
    public static final String ALL_DAYS = "all";
    static final List<String> KINDS_OF_DAY = List.of(ALL_DAYS, "average", "peak");

    public static final Setting<String> DAY = Setting.of(
                    "day",
                    msg("Day"),
                    new Words(msg("all, average, peak or a date such as 2026-03-14"), ValveSettings::day),
                    msg(
                            "What the valve is designed on: all, which is every logged step, or the hourly means of one day. That is average, peak (the day of the highest hourly inflow) or a date such as 2026-03-14. Means hide the peaks."))
            .byDefault(ALL_DAYS);
    static final Setting<Double> ABNORMAL_DAYS = Setting.number(
                    "sparedDaysPercent",
                    msg("Days spared"),
                    Unit.PERCENT,
                    0,
                    50,
                    msg(
                            "The worst share of the days, rounded down, does not bind a valve that is designed on all of them. So one fire does not set it for years."))
            .byDefault(1.0);

    public static final Setting<Double> PEAK_MARGIN = Setting.number(
                    "peakMarginPercent",
                    msg("Margin on use"),
                    Unit.PERCENT,
                    0,
                    200,
                    msg("Added to all use while settings are found, for a record that misses the peak season."))
            .byDefault(0.0);

    static final Setting<String> LAW = Setting.of(
                    "law",
                    msg("Leakage law"),
                    Choice.among(Choice.item("n1", msg("N1")), Choice.item("favad", msg("FAVAD"))),
                    msg("FAVAD takes N1 as a mix of fixed and expanding leaks, which is safer for a large cut."))
            .byDefault("n1");
    static final Setting<Double> INLET_LEVEL = Setting.of(
                    "inletElevation", msg("Inlet elevation"), LEVEL, msg("The ground level at the valve."))
            .own();
    public static final Setting<Double> AZP_LEVEL = Setting.of(
                    "azpElevation", msg("AZP elevation"), LEVEL, msg("The ground level at the average zone point."))
            .own();
    public static final Setting<Double> CRITICAL_LEVEL = Setting.of(
                    "criticalElevation",
                    msg("Critical elevation"),
                    LEVEL,
                    msg("The ground level at the critical point."))
            .own()
            .alsoCalled("Critical point elevation");
    public static final List<Setting<Double>> LEVELS = List.of(INLET_LEVEL, AZP_LEVEL, CRITICAL_LEVEL);
    public static final Setting<Double> INDEPENDENT = Setting.number(
                    "pressureIndependentNightFlow",
                    msg("Pressure-independent flow"),
                    Unit.FLOW,
                    0,
                    1e6,
                    msg("The part of the night flow that pressure does not change. It replaces the estimate."))
            .own();
    static final Setting<Double> PER_CONNECTION = Setting.number(
                    "independentConnectionRate",
                    msg("Of each connection"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("Leakage of one connection that pressure does not change."))
            .byDefault(0.5);
    static final Setting<Double> PER_PROPERTY = Setting.number(
                    "independentPropertyRate",
                    msg("Of each property"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("Leakage of one property that pressure does not change."))
            .byDefault(0.5);
    public static final Setting<List<Rows.Row>> CAPITAL = Setting.of(
                    "capitalCost",
                    msg("Cost of the installation"),
                    Rows.named(msg("Item"), new Rows.Field(msg("Cost"), Amount.of(Unit.MONEY, 0, 1e13))),
                    msg("Valve, chamber and fitting: one sum, or a list of items."))
            .own();
    public static final Map<String, Setting<Double>> CONTROLLER_COSTS = Map.of(
            "time",
            controller("time", msg("Time controller")),
            "flow",
            controller("flow", msg("Flow controller")),
            "remote",
            controller("remote", msg("Critical-point controller")));
    static final Setting<Double> UPKEEP = Setting.number(
                    "valveRunningCost",
                    msg("Upkeep"),
                    Unit.MONEY_A_YEAR,
                    0,
                    1e13,
                    msg("Servicing and telemetry. It is taken off the net saving."))
            .byDefault(0.0);
    static final Setting<Double> HOME_SHARE = Setting.number(
                    "residentialDependentPercent",
                    msg("Residential use that follows pressure"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("Showers and hoses use less at a lower pressure. The guide's example has 10%."))
            .byDefault(0.0);
    public static final Setting<Double> OTHER_SHARE = Setting.number(
                    "nonResidentialDependentPercent",
                    msg("Other use that follows pressure"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of non-residential use. The guide's example has 2%."))
            .byDefault(0.0);
    static final Setting<Double> USE_EXPONENT = Setting.number(
                    "useExponent", msg("Exponent of that use"), Unit.NONE, 0, 5, msg("How that use follows pressure."))
            .byDefault(0.5);
    public static final Setting<Double> OTHER_USE = Setting.number(
                    "dailyNonResidentialUse",
                    msg("Non-residential use"),
                    Unit.DAILY_VOLUME,
                    0,
                    1e8,
                    msg("It is taken off the day's use to give the use a head."))
            .summed();
    public static final Setting<Double> TYPICAL = Setting.number(
                    "typicalDayPercent",
                    msg("Factor for an untypical day"),
                    Unit.PERCENT,
                    0,
                    1000,
                    msg("Scales the money, where the logged day saves more or less than most."))
            .byDefault(100.0);
    static final Setting<Double> BURSTS = Setting.number(
                    "burstsPerYear",
                    msg("Bursts a year"),
                    Unit.NONE,
                    0,
                    1e6,
                    msg("In this zone today, on mains and connections."))
            .own();
    static final Setting<Double> BURST_COST = Setting.number(
            "burstRepairCost",
            msg("Cost of one burst"),
            Unit.MONEY,
            0,
            1e13,
            msg("For the bursts avoided, which stay out of the payback."));
    static final Setting<Double> BURST_FACTOR = Setting.number(
                    "burstFrequencyFactor",
                    msg("Fall in bursts for each 1% cut"),
                    Unit.PERCENT,
                    0,
                    10,
                    msg(
                            "Bursts fall by this times the percentage cut in peak pressure. The range is from half to twice that."))
            .byDefault(1.4);
    public static final List<Section> SECTIONS = List.of(
            Section.of(msg("Valve"), CONTROL, MINIMUM, DAY, ABNORMAL_DAYS, PEAK_MARGIN),
            Section.of(msg("Elevations"), LEVELS),
            Section.of(msg("Leakage"), Common.N1, LAW),
            Section.of(msg("Money"), Common.WATER_COST, CAPITAL, CHOOSE_BY),
            Section.of(msg("Entered valve settings"), OUTLET, HIGH, LOW, PERIODS, CURVE, OPTIMISE)
                    .folded(),
            Section.of(msg("Further limits"), NIGHT_MINIMUM, RATIO, LEAST_LOSS).folded(),
            Section.of(msg("Valve duty"), MAXIMUM_VELOCITY, MAXIMUM_TURNDOWN, ATMOSPHERE)
                    .folded(),
            Section.of(
                            msg("Pressure-independent night flow"),
                            INDEPENDENT,
                            Common.CONNECTIONS,
                            Common.PROPERTIES,
                            PER_CONNECTION,
                            PER_PROPERTY)
                    .folded(),
            NightUse.SECTION.folded(),
            NightUse.RATES,
            NightWindow.SECTION,
            Section.of(
                            msg("Further costs"),
                            CONTROLLER_COSTS.get("time"),
                            CONTROLLER_COSTS.get("flow"),
                            CONTROLLER_COSTS.get("remote"),
                            UPKEEP,
                            Common.SOURCES,
                            TYPICAL,
                            Discounting.YEARS,
                            Discounting.RATE)
                    .folded(),
            Section.of(msg("Lost revenue"), Common.SELLING_PRICE, HOME_SHARE, OTHER_SHARE, USE_EXPONENT, OTHER_USE)
                    .folded(),
            Section.of(msg("Bursts avoided"), BURSTS, BURST_COST, BURST_FACTOR).folded());

    private ValveSettings() {}

    private static Choice.Item control(String id) {
        Message label = Controls.label(id);
        return Choice.item(id, label, label.code());
    }

    private static Setting<Double> controller(String id, Message label) {
        return Setting.number(
                        id + msg("ControllerCost"),
                        label,
                        Unit.MONEY,
                        0,
                        1e13,
                        msg("Added to the cost of the installation, for this control."))
                .byDefault(0.0);
    }

    private static String day(String text) {
        try {
            return KINDS_OF_DAY.contains(text.toLowerCase(Locale.ROOT))
                    ? text.toLowerCase(Locale.ROOT)
                    : LocalDate.parse(text).toString();
        } catch (DateTimeParseException wrong) {
            throw new Refusal(msg("''{text}'' is not all, average, peak or a date such as 2026-03-14.", text));
        }
    }
}

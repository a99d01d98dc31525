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
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.rules.Survey;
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
                    msg("PRV type"),
                    Choice.among(
                            control("fixed"), control("time"), control("flow"), control("remote"), control("none")),
                    msg(
                            "How the pressure-reducing valve (PRV) is controlled. If this is blank, all four types are designed, and the best one that meets the minimum pressure is shown."))
            .own()
            .alsoCalled("Control");
    public static final Setting<String> CHOOSE_BY = Setting.of(
                    "chooseBy",
                    msg("Rank PRV types by"),
                    Choice.among(
                            Choice.item("recommendation", msg("Advice")),
                            Choice.item("payback", msg("Payback")),
                            Choice.item("value", msg("Net present value (NPV)"), "Value")),
                    msg(
                            "“Advice” shows the recommended PRV type. The other choices show the one with the quickest payback, or the one with the largest net present value (NPV). Without prices, the water saved decides. For the command “run pressure”, the default is payback."))
            .byDefault("recommendation")
            .alsoCalled("Choose by");
    public static final Setting<String> OPTIMISE = Setting.of(
                    "optimise",
                    msg("Optimise PRV settings"),
                    Choice.among(Choice.item("blank", msg("If left blank")), Choice.item("always", msg("Always"))),
                    msg(
                            "The PRV settings can be optimised only when they are left blank, or always. With “Always”, the entered settings are ignored."))
            .byDefault("blank")
            .own()
            .alsoCalled("Optimise");
    public static final Setting<Double> OUTLET = Setting.of(
                    "outletPressure",
                    msg("Fixed outlet pressure"),
                    METRES,
                    msg(
                            "A fixed-outlet PRV holds this pressure all day. If this is blank, the best pressure is calculated."))
            .own();
    public static final Setting<Double> HIGH = Setting.of(
                    "highPressure",
                    msg("High outlet pressure"),
                    METRES,
                    msg("A time-modulated PRV holds this pressure during its high-pressure periods."))
            .own()
            .alsoCalled("High pressure");
    public static final Setting<Double> LOW = Setting.of(
                    "lowPressure",
                    msg("Low outlet pressure"),
                    METRES,
                    msg("A time-modulated PRV holds this pressure outside its high-pressure periods."))
            .own()
            .alsoCalled("Low pressure");
    public static final Setting<String> PERIODS = Setting.of(
                    "highPeriods",
                    msg("High-pressure periods"),
                    new Words(
                            msg("such as 06:00-08:00,17:00-20:00"),
                            text -> Periods.parse(text).toString()),
                    msg(
                            "A time-modulated PRV has one or two periods that start and end on the hour, such as 06:00-08:00,17:00-20:00. A period may cross midnight."))
            .own()
            .alsoCalled("High periods");
    public static final Setting<List<Rows.Row>> CURVE = Setting.of(
                    "flowCurve",
                    msg("Flow curve"),
                    Rows.of(
                            new Rows.Field(msg("Inflow"), Amount.of(Unit.FLOW, 0, 1e7)),
                            new Rows.Field(msg("Outlet pressure"), METRES)),
                    msg(
                            "These points give the outlet pressure of a flow-modulated PRV at each inflow. The curve is straight between the points and level beyond them."))
            .own();
    public static final Setting<Double> NIGHT_MINIMUM = Setting.of(
                    "nightMinimumPressure",
                    msg("Minimum pressure at night"),
                    METRES,
                    msg(
                            "This level of service applies from 22:00 to 05:00. If it is blank, the minimum pressure applies all day."))
            .alsoCalled("Minimum at night");
    public static final Setting<Double> RATIO = Setting.number(
                    "maximumPressureRatio",
                    msg("Maximum pressure ratio"),
                    Unit.NONE,
                    1,
                    100,
                    msg(
                            "A PRV may cavitate when its inlet pressure is more than this many times its outlet pressure. The default only gives a warning, but an entered ratio limits the design."))
            .byDefault(3.0)
            .alsoCalled("Most inlet ÷ outlet");
    public static final Setting<Double> LEAST_LOSS = Setting.of(
                    "leastValveLoss",
                    msg("Head loss of the open PRV"),
                    METRES,
                    msg("The PRV loses this much pressure even when it is wide open."))
            .byDefault(0.0)
            .alsoCalled("Least loss across the valve");
    public static final Unit SPEED = Unit.of("m/s").in(UnitSystem.US, "ft/s", 0.3048);
    public static final Setting<Double> MAXIMUM_VELOCITY = Setting.number(
                    "valveTopSpeed",
                    msg("Maximum velocity in the PRV"),
                    SPEED,
                    0.1,
                    20,
                    msg("The PRV's nominal size is the smallest that passes the maximum flow within this velocity."))
            .byDefault(5.0)
            .alsoCalled("Top speed in the valve");
    public static final Setting<Double> MAXIMUM_TURNDOWN = Setting.number(
                    "maximumKvRatio",
                    msg("Maximum turndown"),
                    Unit.NONE,
                    1,
                    10_000,
                    msg(
                            "Turndown is the largest flow coefficient (Kv) that the PRV needs, divided by the smallest. Above this value, a small bypass valve is advised."))
            .byDefault(50.0)
            .alsoCalled("Most Kv range");
    public static final Setting<Double> ATMOSPHERE = Setting.number(
                    "atmosphericPressure",
                    msg("Atmospheric pressure"),
                    Unit.PRESSURE,
                    5,
                    12,
                    msg(
                            "This pressure is used for the cavitation index. The default is for sea level, and at an altitude of 1,500 m it is one sixth lower."))
            .byDefault(10.33)
            .alsoCalled("Air pressure");
    public static final String ALL_DAYS = "all";
    static final List<String> KINDS_OF_DAY = List.of(ALL_DAYS, "average", "peak");

    public static final Setting<String> DAY = Setting.of(
                    "day",
                    msg("Design day"),
                    new Words(
                            msg("all, average, peak or a date such as 2026-03-14"),
                            ValveSettings::day,
                            List.of(
                                    Choice.item(ALL_DAYS, msg("All days")),
                                    Choice.item("average", msg("Average day")),
                                    Choice.item("peak", msg("Peak day")))),
                    msg(
                            "With “All days”, the PRV is designed on every time step. With “Average day”, “Peak day” (the day of the highest hourly inflow) or a date such as 2026-03-14, it is designed on one day of hourly means, which hide short peaks."))
            .byDefault(ALL_DAYS)
            .alsoCalled("Day");
    public static final Setting<Double> ABNORMAL_DAYS = Setting.number(
                    "sparedDaysPercent",
                    msg("Abnormal days excluded"),
                    Unit.PERCENT,
                    0,
                    50,
                    msg(
                            "Up to this share of the logged days may fall below the minimum pressure, but not below the minimum pressure in a fire, so that one fire does not decide the settings. The number of days is rounded down, and applies only when the design day is “All days”."))
            .byDefault(1.0)
            .alsoCalled("Days spared");

    public static final Setting<Double> PEAK_MARGIN = Setting.number(
                    "peakMarginPercent",
                    msg("Peak demand allowance"),
                    Unit.PERCENT,
                    0,
                    200,
                    msg(
                            "Consumption is increased by this percentage while the PRV settings are optimised. Use it when the readings do not cover the peak season."))
            .byDefault(0.0)
            .alsoCalled("Margin on use");

    static final Setting<String> LAW = Setting.of(
                    "law",
                    msg("Leakage law"),
                    Choice.among(Choice.item("n1", msg("N1")), Choice.item("favad", msg("FAVAD"))),
                    msg(
                            "The N1 law uses one exponent at all pressures. The law of fixed and variable area discharges (FAVAD) treats leakage as a mix of fixed and expanding leaks, which is safer for a large pressure reduction."))
            .byDefault("n1");
    static final Setting<Double> INLET_LEVEL = Setting.of(
                    "inletElevation",
                    msg("Inlet elevation"),
                    LEVEL,
                    msg("This is the ground level at the zone's inlet, where the PRV is installed."))
            .own();
    public static final Setting<Double> AZP_LEVEL = Setting.of(
                    "azpElevation",
                    msg("AZP elevation"),
                    LEVEL,
                    msg("This is the ground level at the average zone point (AZP)."))
            .own();
    public static final Setting<Double> CRITICAL_LEVEL = Setting.of(
                    "criticalElevation",
                    msg("Critical point elevation"),
                    LEVEL,
                    msg("This is the ground level at the critical point, where the zone's pressure is lowest."))
            .own()
            .alsoCalled("Critical elevation");
    public static final List<Setting<Double>> LEVELS = List.of(INLET_LEVEL, AZP_LEVEL, CRITICAL_LEVEL);
    public static final Setting<Double> INDEPENDENT = Setting.number(
                    "pressureIndependentNightFlow",
                    msg("Pressure-independent night flow"),
                    Unit.FLOW,
                    0,
                    1e6,
                    msg(
                            "This part of the minimum night flow (MNF) does not change with pressure. If it is blank, it is estimated from the night use, the connections and the properties."))
            .own()
            .alsoCalled("Pressure-independent flow");
    static final Setting<Double> PER_CONNECTION = Setting.number(
                    "independentConnectionRate",
                    msg("Pressure-independent leakage per connection"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("Each service connection is assumed to leak this much at any pressure."))
            .byDefault(0.5)
            .alsoCalled("Of each connection");
    static final Setting<Double> PER_PROPERTY = Setting.number(
                    "independentPropertyRate",
                    msg("Pressure-independent leakage per property"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("Each property is assumed to leak this much at any pressure."))
            .byDefault(0.5)
            .alsoCalled("Of each property");
    public static final Setting<List<Rows.Row>> CAPITAL = Setting.of(
                    "capitalCost",
                    msg("PRV installation cost"),
                    Rows.named(msg("Item"), new Rows.Field(msg("Cost"), Amount.of(Unit.MONEY, 0, 1e13))),
                    msg(
                            "This cost covers the valve, its chamber and the work of fitting it. It can be one sum or a list of items."))
            .own()
            .alsoCalled("Cost of the installation");
    public static final Map<String, Setting<Double>> CONTROLLER_COSTS = Map.of(
            "time",
            controller("time", msg("Cost of a time controller").coded("Time controller")),
            "flow",
            controller("flow", msg("Cost of a flow controller").coded("Flow controller")),
            "remote",
            controller("remote", msg("Cost of a critical-point controller").coded("Critical-point controller")));
    public static final Setting<Double> UPKEEP = Setting.number(
                    "valveRunningCost",
                    msg("PRV maintenance cost"),
                    Unit.MONEY_A_YEAR,
                    0,
                    1e13,
                    msg("The yearly cost of servicing and telemetry is deducted from the net saving."))
            .byDefault(0.0)
            .alsoCalled("Upkeep");
    static final Setting<Double> HOME_SHARE = Setting.number(
                    "residentialDependentPercent",
                    msg("Pressure-dependent residential use"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "This share of residential use, such as showers and hoses, falls when the pressure is reduced. The example in report TT 152/01 uses 10%."))
            .byDefault(0.0)
            .alsoCalled("Residential use that follows pressure");
    public static final Setting<Double> OTHER_SHARE = Setting.number(
                    "nonResidentialDependentPercent",
                    msg("Pressure-dependent non-residential use"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "This share of non-residential use falls when the pressure is reduced. The example in report TT 152/01 uses 2%."))
            .byDefault(0.0)
            .alsoCalled("Other use that follows pressure");
    static final Setting<Double> USE_EXPONENT = Setting.number(
                    "useExponent",
                    msg("Pressure exponent of consumption"),
                    Unit.NONE,
                    0,
                    5,
                    msg("Pressure-dependent use is proportional to the pressure raised to this power."))
            .byDefault(0.5)
            .alsoCalled("Exponent of that use");
    public static final Setting<Double> OTHER_USE = NightUse.DAILY_NON_RESIDENTIAL;
    public static final Setting<Double> TYPICAL = Setting.number(
                    "typicalDayPercent",
                    msg("Adjustment to a typical day"),
                    Unit.PERCENT,
                    0,
                    1000,
                    msg(
                            "The money saved is multiplied by this percentage. Change it if the logged day saves more or less than a typical day."))
            .byDefault(100.0)
            .alsoCalled("Factor for an untypical day");
    public static final List<Section> SECTIONS = List.of(
            Section.of(
                    msg("Pressure-reducing valve (PRV)"),
                    CONTROL,
                    SiteSettings.DEVICE,
                    ServiceLevels.MINIMUM,
                    ServiceLevels.FIRE_FLOW,
                    DAY,
                    ABNORMAL_DAYS,
                    PEAK_MARGIN),
            Section.of(msg("Elevations"), INLET_LEVEL, AZP_LEVEL, CRITICAL_LEVEL, SiteSettings.CRITICAL_LEVELS),
            Section.of(msg("Leakage"), Common.N1, LAW),
            Section.of(
                    msg("Costs"),
                    Common.WATER_COST,
                    CAPITAL,
                    SiteSettings.RESET_COST,
                    SiteSettings.REPAIR_COST,
                    CHOOSE_BY),
            Section.of(msg("Manual PRV settings"), OUTLET, HIGH, LOW, PERIODS, CURVE, OPTIMISE)
                    .folded(),
            Section.of(
                            msg("Other pressure limits"),
                            NIGHT_MINIMUM,
                            ServiceLevels.FIRE_MINIMUM,
                            SiteSettings.LEAST_OUTLET,
                            RATIO,
                            LEAST_LOSS)
                    .folded(),
            Section.of(
                            msg("Inlets and pumps"),
                            SiteSettings.INLETS,
                            SiteSettings.PUMP_EFFICIENCY,
                            SiteSettings.ENERGY_PRICE)
                    .folded(),
            Section.of(msg("Estimate without pressure loggers"), SiteSettings.SPOT_PRESSURE, Common.AVERAGE_PRESSURE)
                    .folded(),
            Section.of(msg("PRV sizing"), MAXIMUM_VELOCITY, MAXIMUM_TURNDOWN, ATMOSPHERE)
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
                            msg("Other costs"),
                            CONTROLLER_COSTS.get("time"),
                            CONTROLLER_COSTS.get("flow"),
                            CONTROLLER_COSTS.get("remote"),
                            UPKEEP,
                            Common.SOURCES,
                            TYPICAL,
                            Survey.LIFE,
                            Discounting.YEARS,
                            Discounting.RATE)
                    .folded(),
            Section.of(msg("Lost revenue"), Common.SELLING_PRICE, HOME_SHARE, OTHER_SHARE, USE_EXPONENT, OTHER_USE)
                    .folded(),
            Section.of(
                            msg("Bursts avoided"),
                            BurstsAvoided.BURSTS,
                            BurstsAvoided.BURST_COST,
                            BurstsAvoided.BURST_FACTOR)
                    .folded());

    private ValveSettings() {}

    private static Choice.Item control(String id) {
        Message label = Controls.label(id);
        return Choice.item(id, label, label.code());
    }

    /** @param label whose code is the label that was released */
    private static Setting<Double> controller(String id, Message label) {
        return Setting.number(
                        id + "ControllerCost",
                        label,
                        Unit.MONEY,
                        0,
                        1e13,
                        msg(
                                "This cost is added to the installation cost of a new PRV that needs this controller. For an existing PRV, it is the whole cost."))
                .byDefault(0.0)
                .alsoCalled(label.code());
    }

    private static String day(String text) {
        try {
            return KINDS_OF_DAY.contains(text.toLowerCase(Locale.ROOT))
                    ? text.toLowerCase(Locale.ROOT)
                    : LocalDate.parse(text).toString();
        } catch (DateTimeParseException wrong) {
            throw new Refusal(
                    msg("''{text}'' is not a design day. Use all, average, peak or a date such as 2026-03-14.", text));
        }
    }
}

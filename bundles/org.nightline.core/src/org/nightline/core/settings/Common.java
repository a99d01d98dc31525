package org.nightline.core.settings;

import org.nightline.core.series.LocalClock;
import org.nightline.core.units.Unit;

/** The settings that several analyses share, so that nothing is typed twice. */
public final class Common {
    private static final Amount COUNT = Amount.whole(Unit.COUNT, 0, 1e9);

    public static final Setting<Double> POPULATION = Setting.of(
                    "population", "Population", COUNT, "The people who live in the area.")
            .summed();
    public static final Setting<Double> PROPERTIES = Setting.of(
                    "properties", "Properties", COUNT, "The homes and other premises that are supplied.")
            .summed();
    public static final Setting<Double> NON_RESIDENTIAL = Setting.of(
                    "nonResidentialProperties",
                    "Non-residential properties",
                    COUNT,
                    "Shops, offices and other small users that are not homes.")
            .summed();
    public static final Setting<Double> CONNECTIONS = Setting.of(
                    "connections",
                    "Service connections",
                    COUNT,
                    "The pipes that leave the mains. One may serve several properties.")
            .summed();
    public static final Setting<Double> MAINS_KM = Setting.number(
                    "mainsKm", "Length of mains", Unit.LENGTH, 0, 1e6, "Distribution mains, without service pipes.")
            .summed();
    public static final Setting<Double> AVERAGE_PRESSURE = Setting.number(
                    "averagePressure",
                    "Average pressure",
                    Unit.PRESSURE,
                    0,
                    500,
                    "The mean over the area and the day, while it is supplied.")
            .own();
    public static final Setting<Double> N1 = Setting.number(
                    "n1",
                    "Leakage exponent N1",
                    Unit.NONE,
                    0,
                    5,
                    "How leakage follows pressure: 0.5 for metal pipes, 1.5 for joints, up to 2.5 for split plastic.")
            .byDefault(1.0);
    public static final Setting<Double> WATER_COST = Setting.number(
            "waterCost",
            "Cost of water",
            Unit.WATER_PRICE,
            0,
            1e9,
            "What the utility saves on each unit that it need not supply.");
    public static final Setting<String> CURRENCY = Setting.of(
            "currency",
            "Currency",
            Words.ANY,
            "The code or sign that money is shown with, such as EUR. Nothing is converted.");
    public static final Setting<String> TIME_ZONE = Setting.of(
            "timeZone",
            "Time zone",
            new Words(
                    "a name such as Europe/Rome", text -> LocalClock.zone(text).getId()),
            "Local time, for readings that carry an offset or were imported with a time zone.");

    private Common() {}
}

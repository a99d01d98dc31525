package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The settings that night flow alone uses. */
final class NightSettings {
    static final Setting<Double> MAINS_RATE = Setting.number(
                    "mainsBackgroundRate",
                    msg("Mains"),
                    Unit.LITRES_A_KM_HOUR,
                    0,
                    1e5,
                    msg("Background leakage by length of mains, at 50 m."))
            .byDefault(40.0);
    static final Setting<Double> CONNECTION_RATE = Setting.number(
                    "connectionBackgroundRate",
                    msg("Each connection"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("Background leakage of one service connection, at 50 m."))
            .byDefault(3.0);
    static final Setting<Double> PROPERTY_RATE = Setting.number(
                    "propertyBackgroundRate",
                    msg("Each property"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("Background leakage of one property's plumbing, at 50 m."))
            .byDefault(1.0);
    static final Setting<Double> BACKGROUND_EXPONENT = Setting.number(
                    "backgroundExponent",
                    msg("Pressure exponent"),
                    Unit.NONE,
                    0,
                    5,
                    msg("How background leakage follows pressure."))
            .byDefault(1.5);
    static final Setting<Double> NIGHT_PRESSURE = Setting.number(
                    "nightPressure",
                    msg("Night pressure (AZNP)"),
                    Unit.PRESSURE,
                    0.1,
                    500,
                    msg("The zone's average pressure at night. Used where no AZP pressure is logged."))
            .own()
            .usually(8, 200);
    static final Setting<Double> HOUR_DAY_FACTOR = Setting.number(
                    "hourDayFactor",
                    msg("Hour-day factor"),
                    Unit.HOURS,
                    0.1,
                    500,
                    msg("Turns night leakage into a day's. Used where no AZP pressure is logged."))
            .usually(10, 60);
    static final Setting<Double> BURST_FLOW = Setting.number(
                    "serviceBurstFlow",
                    msg("One service-pipe burst"),
                    Unit.FLOW,
                    0.001,
                    1000,
                    msg("Its flow at 50 m. The excess is counted in these."))
            .byDefault(1.6);
    static final Setting<Double> BURST_EXPONENT = Setting.number(
                    "burstExponent",
                    msg("Its pressure exponent"),
                    Unit.NONE,
                    0,
                    5,
                    msg("How a burst's flow follows pressure."))
            .byDefault(0.5);
    static final Setting<Double> SMALLEST_EVENT = Setting.number(
                    "smallestEventPercent",
                    msg("Smallest event"),
                    Unit.PERCENT,
                    1,
                    100,
                    msg("A lasting change counts as an event from this share of the night flow."))
            .byDefault(7.0);
    static final Setting<Double> LEAST_USE = Setting.number(
                    "leastUsePerHead",
                    msg("Least use a head"),
                    Unit.LITRES_A_DAY,
                    0,
                    1e5,
                    msg("A zone that implies less probably has an open boundary or a bad meter."))
            .byDefault(50.0);
    static final Setting<Double> MOST_USE = Setting.number(
                    "mostUsePerHead",
                    msg("Most use a head"),
                    Unit.LITRES_A_DAY,
                    0,
                    1e5,
                    msg("A zone that implies more probably has an open boundary or a bad meter."))
            .byDefault(500.0);

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Network"), Common.MAINS_KM, Common.CONNECTIONS, Common.PROPERTIES),
            NightUse.SECTION,
            Section.of(msg("Pressure"), Common.N1, NIGHT_PRESSURE, Common.AVERAGE_PRESSURE, HOUR_DAY_FACTOR),
            Section.of(msg("Value of water"), Common.WATER_COST, Common.SOURCES).folded(),
            NightUse.RATES,
            Section.of(msg("Background rates"), MAINS_RATE, CONNECTION_RATE, PROPERTY_RATE, BACKGROUND_EXPONENT)
                    .folded()
                    .withPresets(List.of(
                            rates(msg("Very low"), 10, 1, 0.1),
                            rates(msg("Low"), 20, 2, 0.5),
                            rates(msg("Average"), 40, 3, 1),
                            rates(msg("High"), 80, 6, 5),
                            rates(msg("Very high"), 100, 10, 100))),
            NightWindow.SECTION,
            Section.of(msg("Bursts and checks"), BURST_FLOW, BURST_EXPONENT, SMALLEST_EVENT, LEAST_USE, MOST_USE)
                    .folded());

    private NightSettings() {}

    private static Proposal rates(Message name, double mains, double connection, double property) {
        return Proposal.of(name)
                .set(MAINS_RATE, mains)
                .set(CONNECTION_RATE, connection)
                .set(PROPERTY_RATE, property);
    }
}

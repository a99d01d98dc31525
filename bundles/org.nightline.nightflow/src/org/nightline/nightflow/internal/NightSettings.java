package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.rules.HourDayFactor;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.savings.SavingMethod;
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
                    msg("Background rate of mains"),
                    Unit.LITRES_A_KM_HOUR,
                    0,
                    1e5,
                    msg("The background leakage per unit length of mains, at a pressure of 50 m."))
            .byDefault(40.0);
    static final Setting<Double> CONNECTION_RATE = Setting.number(
                    "connectionBackgroundRate",
                    msg("Background rate per connection"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("The background leakage of one service connection, at a pressure of 50 m."))
            .byDefault(3.0)
            .alsoCalled("Each connection");
    static final Setting<Double> PROPERTY_RATE = Setting.number(
                    "propertyBackgroundRate",
                    msg("Background rate per property"),
                    Unit.LITRES_AN_HOUR,
                    0,
                    1e4,
                    msg("The background leakage from the plumbing of one property, at a pressure of 50 m."))
            .byDefault(1.0)
            .alsoCalled("Each property");
    static final Setting<Double> BACKGROUND_EXPONENT = Setting.number(
                    "backgroundExponent",
                    msg("Background leakage exponent"),
                    Unit.NONE,
                    0,
                    5,
                    msg("Background leakage varies with pressure raised to this power."))
            .byDefault(1.5)
            .alsoCalled("Pressure exponent");
    static final Setting<Double> NIGHT_PRESSURE = Setting.number(
                    "nightPressure",
                    msg("Night pressure (AZNP)"),
                    Unit.PRESSURE,
                    0.1,
                    500,
                    msg(
                            "The average zone night pressure (AZNP). It is used only where no pressure is logged at the average zone point (AZP)."))
            .own()
            .usually(8, 200);
    static final Setting<Double> HOUR_DAY_FACTOR = HourDayFactor.SETTING;
    static final Setting<Double> BURST_FLOW = Setting.number(
                    "serviceBurstFlow",
                    msg("Flow of a service-pipe burst"),
                    Unit.FLOW,
                    0.001,
                    1000,
                    msg(
                            "The flow of one typical service-pipe burst at a pressure of 50 m. It is used to express the excess night flow as a number of bursts."))
            .byDefault(1.6)
            .alsoCalled("One service-pipe burst");
    static final Setting<Double> BURST_EXPONENT = Setting.number(
                    "burstExponent",
                    msg("Burst pressure exponent"),
                    Unit.NONE,
                    0,
                    5,
                    msg("The flow of a burst varies with pressure raised to this power."))
            .byDefault(0.5)
            .alsoCalled("Its pressure exponent");
    static final Setting<Double> SMALLEST_EVENT = Setting.number(
                    "smallestEventPercent",
                    msg("Smallest change reported"),
                    Unit.PERCENT,
                    1,
                    100,
                    msg(
                            "A lasting change in the inflow is reported as an event if it is at least this share of the minimum night flow (MNF)."))
            .byDefault(7.0)
            .alsoCalled("Smallest event");
    static final Setting<Double> LEAST_USE = Setting.number(
                    "leastUsePerHead",
                    msg("Lowest per-capita consumption"),
                    Unit.LITRES_A_DAY,
                    0,
                    1e5,
                    msg(
                            "A zone fails a data check if its inflow implies a lower consumption than this. The usual cause is an open boundary or a faulty meter."))
            .byDefault(50.0)
            .alsoCalled("Least use a head");
    static final Setting<Double> MOST_USE = Setting.number(
                    "mostUsePerHead",
                    msg("Highest per-capita consumption"),
                    Unit.LITRES_A_DAY,
                    0,
                    1e5,
                    msg(
                            "A zone fails a data check if its inflow implies a higher consumption than this. The usual cause is an open boundary or a faulty meter."))
            .byDefault(500.0)
            .alsoCalled("Most use a head");

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Network"), Common.MAINS_KM, Common.CONNECTIONS, Common.PROPERTIES),
            NightUse.SECTION,
            Section.of(msg("Pressure"), Common.N1, NIGHT_PRESSURE, Common.AVERAGE_PRESSURE, HOUR_DAY_FACTOR),
            Section.of(msg("Value of water"), Common.WATER_COST, Common.SOURCES).folded(),
            NightUse.RATES,
            Section.of(msg("Background leakage rates"), MAINS_RATE, CONNECTION_RATE, PROPERTY_RATE, BACKGROUND_EXPONENT)
                    .folded()
                    .withPresets(List.of(
                            rates(msg("Very low"), 10, 1, 0.1),
                            rates(msg("Low"), 20, 2, 0.5),
                            rates(msg("Average"), 40, 3, 1),
                            rates(msg("High"), 80, 6, 5),
                            rates(msg("Very high"), 100, 10, 100))),
            NightWindow.SECTION,
            SavingMethod.SECTION,
            Section.of(
                            msg("Bursts and data checks"),
                            BURST_FLOW,
                            BURST_EXPONENT,
                            SMALLEST_EVENT,
                            NightUse.DAILY_NON_RESIDENTIAL,
                            LEAST_USE,
                            MOST_USE)
                    .folded());

    private NightSettings() {}

    private static Proposal rates(Message name, double mains, double connection, double property) {
        return Proposal.of(name)
                .set(MAINS_RATE, mains)
                .set(CONNECTION_RATE, connection)
                .set(PROPERTY_RATE, property);
    }
}

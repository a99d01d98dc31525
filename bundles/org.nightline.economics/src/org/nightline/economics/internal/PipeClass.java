package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** A kind of pipe that bursts, with the settings of its bursts and background leakage. Rates hold at 50 m. */
record PipeClass(
        Message label,
        Setting<Double> frequency,
        Setting<Double> counted,
        Setting<Double> flow,
        Setting<Double> daysToFind,
        Setting<Double> daysToRepair,
        Setting<Double> unreported,
        Setting<Double> unreportedCounted,
        Setting<Double> unreportedFlow,
        Setting<Double> background) {
    private static final Unit PER_KM = Unit.of(msg("/km/year"))
            .in(UnitSystem.US, msg("/mile/year"), 1 / new DisplayUnits(UnitSystem.US, "").toMetric(1, Unit.LENGTH));
    static final PipeClass TRANSMISSION = of(
            "transmission",
            msg("Transmission mains").coded("Transmission mains"),
            "transmission mains",
            true,
            0.030,
            30,
            0.5,
            0.5,
            0,
            12,
            20);
    static final PipeClass MAINS = of(
            "mains",
            msg("Distribution mains").coded("Distribution mains"),
            "distribution mains",
            true,
            0.150,
            12,
            1,
            0.5,
            5,
            6,
            20);
    static final PipeClass CONNECTIONS = of(
            "connection",
            msg("Service connections").coded("Connections"),
            "connections",
            false,
            2.5,
            1.6,
            5,
            6,
            33,
            1.6,
            1.25);
    static final PipeClass SERVICE_PIPES = of(
            "servicePipe",
            msg("Service pipes").coded("Service pipes"),
            "service pipes",
            false,
            2.5,
            1.6,
            5,
            6,
            33,
            1.6,
            0);

    private static PipeClass of(String key, Message label, String releasedName, boolean byLength, double... defaults) {

        var declare = new Declarations(key, label, releasedName, byLength);
        return new PipeClass(
                label,
                declare.frequency().byDefault(defaults[0]),
                declare.counted(),
                declare.flow().byDefault(defaults[1]),
                declare.daysToFind().byDefault(defaults[2]),
                declare.daysToRepair().byDefault(defaults[3]),
                declare.unreported().byDefault(defaults[4]),
                declare.unreportedCounted(),
                declare.unreportedFlow().byDefault(defaults[5]),
                declare.background().byDefault(defaults[6]));
    }

    Section section() {
        return Section.of(
                        label,
                        frequency,
                        counted,
                        flow,
                        daysToFind,
                        daysToRepair,
                        unreported,
                        unreportedCounted,
                        unreportedFlow,
                        background)
                .folded();
    }

    /**
     * Declares the settings of one class of pipe, without their defaults.
     *
     * @param releasedName how released labels name the class, so that tables with those headers still import
     */
    private record Declarations(String key, Message label, String releasedName, boolean byLength) {
        Setting<Double> frequency() {
            return Setting.number(
                            key + "BurstFrequency",
                            msg("{pipes}: reported burst frequency", label),
                            byLength ? PER_KM : Unit.of(msg("/1,000/year")),
                            0,
                            1e4,
                            msg(
                                    "How often bursts are reported on these pipes. For distribution mains and service connections, a burst record replaces the default."))
                    .alsoCalled("Reported bursts on " + releasedName);
        }

        Setting<Double> counted() {
            return Setting.number(
                            key + "ReportedBursts",
                            msg("{pipes}: reported bursts per year", label),
                            Unit.NONE,
                            0,
                            1e7,
                            msg(
                                    "The annual number of reported bursts in the utility's records. If given, it replaces the burst frequency."))
                    .own()
                    .alsoCalled("Own count, a year, on " + releasedName);
        }

        Setting<Double> flow() {
            return Setting.number(
                            key + "BurstFlow",
                            msg("{pipes}: flow of a reported burst", label),
                            Unit.FLOW,
                            0,
                            1e4,
                            msg("The flow of one reported burst at a pressure of 50 m."))
                    .alsoCalled("Flow of a burst on " + releasedName);
        }

        Setting<Double> daysToFind() {
            return Setting.number(
                            key + "DaysToFind",
                            msg("{pipes}: awareness and location time", label),
                            Unit.DAYS,
                            0,
                            3650,
                            msg("The time from the start of a reported burst until it is located."))
                    .alsoCalled("Time to find one on " + releasedName);
        }

        Setting<Double> daysToRepair() {
            return Setting.number(
                            key + "DaysToRepair",
                            msg("{pipes}: repair time", label),
                            Unit.DAYS,
                            0,
                            3650,
                            msg(
                                    "The time from locating a burst until it is repaired. For distribution mains and service connections, the repair dates of a burst record replace the default."))
                    .alsoCalled("Time to repair " + releasedName);
        }

        Setting<Double> unreported() {
            return Setting.number(
                            key + "UnreportedPercent",
                            msg("{pipes}: ratio of unreported to reported bursts", label),
                            Unit.PERCENT,
                            0,
                            1e4,
                            msg("The number of unreported bursts, as a percentage of the number of reported bursts."))
                    .alsoCalled("Unreported bursts on " + releasedName);
        }

        Setting<Double> unreportedCounted() {
            return Setting.number(
                            key + "UnreportedBursts",
                            msg("{pipes}: unreported bursts per year", label),
                            Unit.NONE,
                            0,
                            1e7,
                            msg(
                                    "The annual number of bursts that leak detection surveys find. If given, it replaces the ratio to reported bursts."))
                    .own()
                    .alsoCalled("Own count of unreported ones on " + releasedName);
        }

        Setting<Double> unreportedFlow() {
            return Setting.number(
                            key + "UnreportedFlow",
                            msg("{pipes}: flow of an unreported burst", label),
                            Unit.FLOW,
                            0,
                            1e4,
                            msg("The flow of one unreported burst at a pressure of 50 m."))
                    .alsoCalled("Flow of an unreported one on " + releasedName);
        }

        Setting<Double> background() {
            return Setting.number(
                            key + "UnavoidableBackground",
                            msg("{pipes}: unavoidable background leakage", label),
                            byLength ? Unit.LITRES_A_KM_HOUR : Unit.LITRES_AN_HOUR,
                            0,
                            1e5,
                            msg("The background leakage of a network in good condition, at a pressure of 50 m."))
                    .alsoCalled("Unavoidable background of " + releasedName);
        }
    }
}

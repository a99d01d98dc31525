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
            msg("transmission mains"),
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
            msg("distribution mains"),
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
            msg("Connections").coded("Connections"),
            msg("connections"),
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
            msg("service pipes"),
            false,
            2.5,
            1.6,
            5,
            6,
            33,
            1.6,
            0);

    private static PipeClass of(String key, Message label, Message name, boolean byLength, double... defaults) {

        return new PipeClass(
                label,
                Setting.number(
                                key + msg("BurstFrequency"),
                                msg("Reported bursts on {pipes}", name),
                                byLength ? PER_KM : Unit.of(msg("/1,000/year")),
                                0,
                                1e4,
                                msg("How often a burst is reported."))
                        .byDefault(defaults[0]),
                Setting.number(
                                key + msg("ReportedBursts"),
                                msg("Own count, a year, on {pipes}", name),
                                Unit.NONE,
                                0,
                                1e7,
                                msg("The reported bursts in your records. It replaces the frequency."))
                        .own(),
                Setting.number(
                                key + msg("BurstFlow"),
                                msg("Flow of a burst on {pipes}", name),
                                Unit.FLOW,
                                0,
                                1e4,
                                msg("Of a reported burst, at 50 m."))
                        .byDefault(defaults[1]),
                Setting.number(
                                key + msg("DaysToFind"),
                                msg("Time to find one on {pipes}", name),
                                Unit.DAYS,
                                0,
                                3650,
                                msg("From the start of a reported burst until it is located."))
                        .byDefault(defaults[2]),
                Setting.number(
                                key + msg("DaysToRepair"),
                                msg("Time to repair {pipes}", name),
                                Unit.DAYS,
                                0,
                                3650,
                                msg("From locating a burst until it is repaired."))
                        .byDefault(defaults[3]),
                Setting.number(
                                key + msg("UnreportedPercent"),
                                msg("Unreported bursts on {pipes}", name),
                                Unit.PERCENT,
                                0,
                                1e4,
                                msg("As a percentage of the reported ones."))
                        .byDefault(defaults[4]),
                Setting.number(
                                key + msg("UnreportedBursts"),
                                msg("Own count of unreported ones on {pipes}", name),
                                Unit.NONE,
                                0,
                                1e7,
                                msg("Those that surveys find in a year. It replaces the percentage."))
                        .own(),
                Setting.number(
                                key + msg("UnreportedFlow"),
                                msg("Flow of an unreported one on {pipes}", name),
                                Unit.FLOW,
                                0,
                                1e4,
                                msg("At 50 m."))
                        .byDefault(defaults[5]),
                Setting.number(
                                key + msg("UnavoidableBackground"),
                                msg("Unavoidable background of {pipes}", name),
                                byLength ? Unit.LITRES_A_KM_HOUR : Unit.LITRES_AN_HOUR,
                                0,
                                1e5,
                                msg("At 50 m, in a network in good condition."))
                        .byDefault(defaults[6]));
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
}

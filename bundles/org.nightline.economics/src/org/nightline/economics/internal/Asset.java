package org.nightline.economics.internal;

import java.util.Locale;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** A kind of pipe that bursts, with the settings of its bursts and background leakage. Rates hold at 50 m. */
record Asset(
        String label,
        Setting<Double> frequency,
        Setting<Double> counted,
        Setting<Double> flow,
        Setting<Double> daysToFind,
        Setting<Double> daysToRepair,
        Setting<Double> unreported,
        Setting<Double> unreportedCounted,
        Setting<Double> unreportedFlow,
        Setting<Double> background) {
    private static final Unit PER_KM = Unit.of("/km/year")
            .in(UnitSystem.US, "/mile/year", 1 / new DisplayUnits(UnitSystem.US, "").toMetric(1, Unit.LENGTH));
    static final Asset TRANSMISSION = of("transmission", "Transmission mains", true, 0.030, 30, 0.5, 0.5, 0, 12, 20);
    static final Asset MAINS = of("mains", "Distribution mains", true, 0.150, 12, 1, 0.5, 5, 6, 20);
    static final Asset CONNECTIONS = of("connection", "Connections", false, 2.5, 1.6, 5, 6, 33, 1.6, 1.25);
    static final Asset SERVICE_PIPES = of("servicePipe", "Service pipes", false, 2.5, 1.6, 5, 6, 33, 1.6, 0);

    private static Asset of(String key, String label, boolean byLength, double... defaults) {
        String name = " " + label.toLowerCase(Locale.ROOT);
        return new Asset(
                label,
                Setting.number(
                                key + "BurstFrequency",
                                "Reported bursts on" + name,
                                byLength ? PER_KM : Unit.of("/1,000/year"),
                                0,
                                1e4,
                                "How often a burst is reported.")
                        .byDefault(defaults[0]),
                Setting.number(
                                key + "ReportedBursts",
                                "Own count, a year, on" + name,
                                Unit.NONE,
                                0,
                                1e7,
                                "The reported bursts in your records. It replaces the frequency.")
                        .own(),
                Setting.number(
                                key + "BurstFlow",
                                "Flow of a burst on" + name,
                                Unit.FLOW,
                                0,
                                1e4,
                                "Of a reported burst, at 50 m.")
                        .byDefault(defaults[1]),
                Setting.number(
                                key + "DaysToFind",
                                "Time to find one on" + name,
                                Unit.DAYS,
                                0,
                                3650,
                                "From the start of a reported burst until it is located.")
                        .byDefault(defaults[2]),
                Setting.number(
                                key + "DaysToRepair",
                                "Time to repair" + name,
                                Unit.DAYS,
                                0,
                                3650,
                                "From locating a burst until it is repaired.")
                        .byDefault(defaults[3]),
                Setting.number(
                                key + "UnreportedPercent",
                                "Unreported bursts on" + name,
                                Unit.PERCENT,
                                0,
                                1e4,
                                "As a percentage of the reported ones.")
                        .byDefault(defaults[4]),
                Setting.number(
                                key + "UnreportedBursts",
                                "Own count of unreported ones on" + name,
                                Unit.NONE,
                                0,
                                1e7,
                                "Those that surveys find in a year. It replaces the percentage.")
                        .own(),
                Setting.number(
                                key + "UnreportedFlow",
                                "Flow of an unreported one on" + name,
                                Unit.FLOW,
                                0,
                                1e4,
                                "At 50 m.")
                        .byDefault(defaults[5]),
                Setting.number(
                                key + "UnavoidableBackground",
                                "Unavoidable background of" + name,
                                byLength ? Unit.LITRES_A_KM_HOUR : Unit.LITRES_AN_HOUR,
                                0,
                                1e5,
                                "At 50 m, in a network in good condition.")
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

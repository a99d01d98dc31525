package org.nightline.locate.search;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;
import org.nightline.locate.loggers.LoggerLinks;
import org.nightline.locate.loggers.MapExport;

/** The inputs of the search of a whole record. Percentages are held as shares, and the distance in km. */
public record SearchSettings(
        double leastLeak,
        double leastEvidence,
        double leastExplained,
        int confirmingDays,
        double sameLeakKm,
        double resistanceError,
        double demandDrift,
        double loggerDrift) {
    static final Setting<Double> LEAST_LEAK = Setting.number(
                    "smallestLeakPercent",
                    msg("Smallest leak to report"),
                    Unit.PERCENT,
                    0.1,
                    50,
                    msg(
                            "A leak is reported once its flow reaches this share of the zone's mean inflow in the first week."))
            .byDefault(1.5);
    static final Setting<Double> EVIDENCE = Setting.number(
                    "leastMisfitDrop",
                    msg("Evidence needed (χ²)"),
                    Unit.NONE,
                    5,
                    1000,
                    msg(
                            "A leak must lower the misfit (χ²) between the model and the loggers by at least this amount. A higher value gives fewer false reports, but finds leaks later."))
            .byDefault(25.0);
    static final Setting<Double> EXPLAINED = Setting.number(
                    "leastExplainedPercent",
                    msg("Share of the misfit explained"),
                    Unit.PERCENT,
                    10,
                    99,
                    msg("A leak must explain at least this share of the misfit between the model and the loggers."))
            .byDefault(60.0);
    static final Setting<Double> DAYS = Setting.of(
                    "confirmingDays",
                    msg("Days to confirm a leak"),
                    Amount.whole(Unit.COUNT, 1, 14),
                    msg("A leak is reported once it has been seen on this number of consecutive days."))
            .byDefault(2.0);
    static final Setting<Double> DISTANCE = Setting.number(
                    "sameLeakDistance",
                    msg("Distance for the same leak"),
                    Unit.HEIGHT.decimals(0),
                    10,
                    5000,
                    msg(
                            "Locations that lie within this distance of each other, along the mains, count as the same leak."))
            .byDefault(300.0);
    static final Setting<Double> RESISTANCE = Setting.number(
                    "resistanceErrorPercent",
                    msg("Error of pipe resistance"),
                    Unit.PERCENT,
                    1,
                    100,
                    msg(
                            "The assumed standard error of each pipe's resistance. An error of 6% in a pipe's diameter gives about 30%."))
            .byDefault(30.0);
    static final Setting<Double> DEMAND = Setting.number(
                    "demandDriftPercent",
                    msg("Drift of demand"),
                    Unit.PERCENT,
                    0,
                    50,
                    msg(
                            "The share of the zone's demand that is assumed to move from one place to another in four weeks."))
            .byDefault(2.0);
    static final Setting<Double> LOGGER = Setting.number(
                    "loggerDrift",
                    msg("Drift of a logger"),
                    Unit.PRESSURE.decimals(3),
                    0,
                    1,
                    msg("The assumed standard error by which each logger's readings drift in four weeks."))
            .byDefault(0.002);
    public static final List<Section> SECTIONS = List.of(
            Section.of(msg("Leaks"), LEAST_LEAK),
            Section.of(msg("Loggers"), LoggerLinks.SETTING),
            Section.of(msg("Evidence for a leak"), EVIDENCE, EXPLAINED, DAYS, DISTANCE)
                    .folded(),
            Section.of(msg("Assumed errors"), RESISTANCE, DEMAND, LOGGER).folded(),
            MapExport.SECTION);

    static SearchSettings of(Snapshot input) {
        return new SearchSettings(
                input.get(LEAST_LEAK) / 100,
                input.get(EVIDENCE),
                input.get(EXPLAINED) / 100,
                input.get(DAYS).intValue(),
                input.get(DISTANCE) / 1000,
                input.get(RESISTANCE) / 100,
                input.get(DEMAND) / 100,
                input.get(LOGGER));
    }
}

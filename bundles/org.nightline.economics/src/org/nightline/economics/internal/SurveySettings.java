package org.nightline.economics.internal;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.nightline.core.Refusal;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** The settings of the economics of leak detection, besides those of each {@link Asset}. */
final class SurveySettings {
    private static final DisplayUnits US = new DisplayUnits(UnitSystem.US, "");
    private static final Unit PER_KM =
            Unit.of(Unit.CURRENCY + "/km").in(UnitSystem.US, Unit.CURRENCY + "/mile", 1 / US.toMetric(1, Unit.LENGTH));
    static final Setting<Double> STORAGE = Setting.number(
                    "storageVolume", "Reservoir storage", Unit.VOLUME, 0, 1e10, "The volume of the service reservoirs.")
            .summed();
    static final Setting<Double> RESERVOIR_LOSS = Setting.number(
                    "reservoirLossPercent",
                    "Reservoir leakage a day",
                    Unit.PERCENT,
                    0,
                    100,
                    "Of the storage, at any pressure.")
            .byDefault(0.1);
    static final Setting<Double> CONDITION = Setting.number(
                    "backgroundFactor",
                    "Background, times unavoidable",
                    Unit.NONE,
                    0,
                    100,
                    "2 for an average network, and 5 or more for a poor one.")
            .byDefault(2.0);
    static final Setting<Double> BURST_EXPONENT = Setting.number(
                    "burstExponent",
                    "Pressure exponent of bursts",
                    Unit.NONE,
                    0,
                    5,
                    "How a burst's flow follows pressure.")
            .byDefault(0.5);
    static final Setting<Double> BACKGROUND_EXPONENT = Setting.number(
                    "backgroundExponent",
                    "Pressure exponent of background",
                    Unit.NONE,
                    0,
                    5,
                    "How background leakage follows pressure.")
            .byDefault(1.5);
    static final Setting<String> SERVICE_PIPES = Setting.of(
                    "servicePipes",
                    "Count service pipes",
                    Choice.of("no", "No", "yes", "Yes"),
                    "Whether the pipes beyond the street's edge count, one for each property.")
            .byDefault("no");
    static final Setting<Double> SETUP = Setting.number(
            "setupCost",
            "Setting up a survey",
            Unit.MONEY,
            0,
            1e13,
            "The part of a survey's cost that does not depend on its length.");
    static final Setting<Double> SOUNDING =
            Setting.number("soundingCostPerKm", "Sounding", PER_KM, 0, 1e10, "Listening along all the mains.");
    static final Setting<Double> CORRELATION = Setting.number(
            "correlationCostPerKm", "Correlation", PER_KM, 0, 1e10, "Pinpointing, on part of the mains.");
    static final Setting<Double> CORRELATED = Setting.number(
                    "correlatedPercent",
                    "Mains that are correlated",
                    Unit.PERCENT,
                    0,
                    100,
                    "The share of the surveyed length.")
            .byDefault(20.0);
    static final Setting<Double> SUPERVISION = Setting.number(
                    "supervisionPercent", "Supervision", Unit.PERCENT, 0, 1000, "Added to sounding and correlation.")
            .byDefault(15.0);
    static final Setting<List<Rows.Row>> OTHER_COSTS = Setting.of(
                    "surveyCosts",
                    "Other costs of a survey",
                    Rows.named("Item", new Rows.Field("Cost", Amount.of(Unit.MONEY, 0, 1e13))),
                    "Your own cost lines, for one survey.")
            .own();
    static final Setting<Double> MAINS_REPAIR = Setting.number(
            "mainsRepairCost",
            "Repair of a main",
            Unit.MONEY,
            0,
            1e13,
            "For each unreported burst that a survey finds.");
    static final Setting<Double> CONNECTION_REPAIR = Setting.number(
            "connectionRepairCost",
            "Repair of a connection",
            Unit.MONEY,
            0,
            1e13,
            "For each unreported burst that a survey finds.");
    static final Setting<Double> INTERVAL = Setting.number(
            "surveyIntervalMonths", "Your own interval", Unit.MONTHS, 0.1, 1200, "Costed beside 6, 12 and 24 months.");
    static final Setting<Double> RISE = Setting.number(
                    "riseRate",
                    "Rate of rise",
                    Unit.RISE_RATE,
                    0,
                    1e9,
                    "How fast leakage grows between surveys. Left blank, it comes from the night flows.")
            .own();
    static final Setting<String> LAST_SURVEY = Setting.of(
            "lastSurvey",
            "Last survey",
            new Words("a date such as 2026-03-14", SurveySettings::date),
            "Its date, such as 2026-03-14. It gives the date on which the next is due.");
    static final List<Section> SECTIONS = List.of(
            Section.of(
                    "Network",
                    Common.MAINS_KM,
                    Common.TRANSMISSION_KM,
                    Common.CONNECTIONS,
                    Common.AVERAGE_PRESSURE,
                    STORAGE),
            Section.of(
                    "Costs",
                    Common.WATER_COST,
                    Common.SOURCES,
                    SETUP,
                    SOUNDING,
                    CORRELATION,
                    OTHER_COSTS,
                    MAINS_REPAIR,
                    CONNECTION_REPAIR),
            Section.of("Surveys", INTERVAL, RISE, LAST_SURVEY, CORRELATED, SUPERVISION)
                    .folded(),
            Section.of(
                            "Condition",
                            CONDITION,
                            RESERVOIR_LOSS,
                            BURST_EXPONENT,
                            BACKGROUND_EXPONENT,
                            SERVICE_PIPES,
                            Common.PROPERTIES,
                            Uarl.TRANSMISSION_PRESSURE)
                    .folded(),
            Asset.TRANSMISSION.section(),
            Asset.MAINS.section(),
            Asset.CONNECTIONS.section(),
            Asset.SERVICE_PIPES.section());

    private SurveySettings() {}

    private static String date(String text) {
        try {
            return LocalDate.parse(text).toString();
        } catch (DateTimeParseException wrong) {
            throw new Refusal("'" + text + "' is not a date such as 2026-03-14.");
        }
    }
}

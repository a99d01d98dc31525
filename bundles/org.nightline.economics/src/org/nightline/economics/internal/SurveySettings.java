package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.nightline.core.Refusal;
import org.nightline.core.rules.Survey;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.units.Unit;

/** The settings of the economics of leak detection, besides those of each {@link PipeClass}. */
final class SurveySettings {
    static final Setting<Double> STORAGE = Setting.number(
                    "storageVolume",
                    msg("Reservoir storage"),
                    Unit.VOLUME,
                    0,
                    1e10,
                    msg("The volume of the service reservoirs."))
            .summed();
    static final Setting<Double> RESERVOIR_LOSS = Setting.number(
                    "reservoirLossPercent",
                    msg("Reservoir leakage a day"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("Of the storage, at any pressure."))
            .byDefault(0.1);
    static final Setting<Double> CONDITION = Setting.number(
                    "backgroundFactor",
                    msg("Background, times unavoidable"),
                    Unit.NONE,
                    0,
                    100,
                    msg("2 for an average network, and 5 or more for a poor one."))
            .byDefault(2.0);
    static final Setting<Double> BURST_EXPONENT = Setting.number(
                    "burstExponent",
                    msg("Pressure exponent of bursts"),
                    Unit.NONE,
                    0,
                    5,
                    msg("How a burst's flow follows pressure."))
            .byDefault(0.5);
    static final Setting<Double> BACKGROUND_EXPONENT = Setting.number(
                    "backgroundExponent",
                    msg("Pressure exponent of background"),
                    Unit.NONE,
                    0,
                    5,
                    msg("How background leakage follows pressure."))
            .byDefault(1.5);
    static final Setting<String> SERVICE_PIPES = Setting.of(
                    "servicePipes",
                    msg("Count service pipes"),
                    Choice.among(Choice.item("no", msg("No")), Choice.item("yes", msg("Yes"))),
                    msg("Whether the pipes beyond the street's edge count, one for each property."))
            .byDefault("no");
    static final Setting<Double> MAINS_REPAIR = Setting.number(
            "mainsRepairCost",
            msg("Repair of a main"),
            Unit.MONEY,
            0,
            1e13,
            msg("For each unreported burst that a survey finds."));
    static final Setting<Double> INTERVAL = Setting.number(
            "surveyIntervalMonths",
            msg("Your own interval"),
            Unit.MONTHS,
            0.1,
            1200,
            msg("Costed beside 6, 12 and 24 months."));
    static final Setting<Double> RISE = Setting.number(
                    "riseRate",
                    msg("Rate of rise"),
                    Unit.RISE_RATE,
                    0,
                    1e9,
                    msg("How fast leakage grows between surveys. Left blank, it comes from the night flows."))
            .own();
    static final Setting<String> LAST_SURVEY = Setting.of(
            "lastSurvey",
            msg("Last survey"),
            new Words(msg("a date such as 2026-03-14"), SurveySettings::date),
            msg("Its date, such as 2026-03-14. It gives the date on which the next is due."));
    static final List<Section> SECTIONS = List.of(
            Section.of(
                    msg("Network"),
                    Common.MAINS_KM,
                    Common.TRANSMISSION_KM,
                    Common.CONNECTIONS,
                    Common.AVERAGE_PRESSURE,
                    STORAGE),
            Section.of(
                    msg("Costs"),
                    Common.WATER_COST,
                    Common.SOURCES,
                    Survey.SETUP,
                    Survey.SOUNDING,
                    Survey.CORRELATION,
                    Survey.OTHER_COSTS,
                    MAINS_REPAIR,
                    Survey.CONNECTION_REPAIR),
            Section.of(msg("Surveys"), INTERVAL, RISE, LAST_SURVEY, Survey.CORRELATED, Survey.SUPERVISION)
                    .folded(),
            Section.of(
                            msg("Condition"),
                            CONDITION,
                            RESERVOIR_LOSS,
                            BURST_EXPONENT,
                            BACKGROUND_EXPONENT,
                            SERVICE_PIPES,
                            Common.PROPERTIES,
                            Uarl.TRANSMISSION_PRESSURE)
                    .folded(),
            PipeClass.TRANSMISSION.section(),
            PipeClass.MAINS.section(),
            PipeClass.CONNECTIONS.section(),
            PipeClass.SERVICE_PIPES.section());

    private SurveySettings() {}

    private static String date(String text) {
        try {
            return LocalDate.parse(text).toString();
        } catch (DateTimeParseException wrong) {
            throw new Refusal(msg("''{text}'' is not a date such as 2026-03-14.", text));
        }
    }
}

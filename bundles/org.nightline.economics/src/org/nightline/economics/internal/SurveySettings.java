package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.nightline.core.Refusal;
import org.nightline.core.map.BurstPeriod;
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
                    msg("Daily reservoir leakage"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of the storage volume that leaks each day. It does not depend on pressure."))
            .byDefault(0.1)
            .alsoCalled("Reservoir leakage a day");
    static final Setting<Double> CONDITION = Setting.number(
                    "backgroundFactor",
                    msg("Infrastructure condition factor"),
                    Unit.NONE,
                    0,
                    100,
                    msg(
                            "Background leakage as a multiple of its unavoidable level. It is 2 for an average network, and 5 or more for one in poor condition."))
            .byDefault(2.0)
            .alsoCalled("Background, times unavoidable");
    static final Setting<Double> BURST_EXPONENT = Setting.number(
                    "burstExponent",
                    msg("Pressure exponent for bursts"),
                    Unit.NONE,
                    0,
                    5,
                    msg("The exponent that relates the flow of a burst to pressure."))
            .byDefault(0.5);
    static final Setting<Double> BACKGROUND_EXPONENT = Setting.number(
                    "backgroundExponent",
                    msg("Pressure exponent for background leakage"),
                    Unit.NONE,
                    0,
                    5,
                    msg("The exponent that relates background leakage to pressure."))
            .byDefault(1.5);
    static final Setting<String> SERVICE_PIPES = Setting.of(
                    "servicePipes",
                    msg("Include service pipes"),
                    Choice.among(Choice.item("no", msg("No")), Choice.item("yes", msg("Yes"))),
                    msg(
                            "Whether to include leakage from the pipes beyond the edge of the street. One service pipe is assumed for each property."))
            .byDefault("no")
            .alsoCalled("Count service pipes");
    static final Setting<Double> INTERVAL = Setting.number(
                    "surveyIntervalMonths",
                    msg("Planned survey interval"),
                    Unit.MONTHS,
                    0.1,
                    1200,
                    msg(
                            "An interval between leak detection surveys, which is costed alongside intervals of 6, 12 and 24 months."))
            .alsoCalled("Your own interval");
    static final Setting<Double> RISE = Setting.number(
                    "riseRate",
                    msg("Rate of rise"),
                    Unit.RISE_RATE,
                    0,
                    1e9,
                    msg(
                            "How fast leakage grows between surveys. If this is blank, the rate is taken from the night flow analysis."))
            .own();
    static final Setting<String> LAST_SURVEY = Setting.of(
                    "lastSurvey",
                    msg("Date of last survey"),
                    new Words(msg("a date such as 2026-03-14"), SurveySettings::date),
                    msg(
                            "The date of the last leak detection survey, such as 2026-03-14. It is used to work out when the next survey is due."))
            .alsoCalled("Last survey");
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
                    Survey.MAINS_REPAIR,
                    Survey.CONNECTION_REPAIR),
            Section.of(
                            msg("Leak detection surveys"),
                            INTERVAL,
                            RISE,
                            LAST_SURVEY,
                            Survey.CORRELATED,
                            Survey.SUPERVISION)
                    .folded(),
            Section.of(
                            msg("Network condition"),
                            CONDITION,
                            RESERVOIR_LOSS,
                            BURST_EXPONENT,
                            BACKGROUND_EXPONENT,
                            SERVICE_PIPES,
                            Common.PROPERTIES,
                            Uarl.TRANSMISSION_PRESSURE)
                    .folded(),
            Section.of(msg("Burst record"), BurstPeriod.FROM, BurstPeriod.TO).folded(),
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

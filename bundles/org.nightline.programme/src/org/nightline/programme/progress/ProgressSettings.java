package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nightline.core.Baseline;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The terms by which a programme is judged. */
final class ProgressSettings {
    private static final Words DATE = new Words(
            msg("a date such as 2026-03-14"),
            text -> checked(
                    text,
                    LocalDate::parse,
                    msg("''{text}'' is not a date. Write the year first, as in 2026-03-14.", text)));
    private static final Words MONTH = new Words(
            msg("a month such as 2026-03"),
            text -> checked(
                    text,
                    YearMonth::parse,
                    msg("''{text}'' is not a month. Write the year first, as in 2026-03.", text)));
    private static final Choice YES_OR_NO =
            Choice.among(Choice.item("no", msg("No"), "false", "off"), Choice.item("yes", msg("Yes"), "true", "on"));

    static final Setting<String> FROM = Setting.of(
                    "baselineFrom",
                    msg("First day of the baseline"),
                    DATE,
                    msg(
                            "The baseline is each zone's mean loss from this day. Without a date, it starts a year before its last day, or with the first readings if they are later."))
            .undated();
    static final Setting<String> TO = Setting.of(
                    "baselineTo",
                    msg("Last day of the baseline"),
                    DATE,
                    msg(
                            "Progress is counted from the day after this one. Without a date, the baseline ends on the day before the first action was approved or started."))
            .undated();
    static final Setting<String> BASIS = Setting.of(
                    "savingsBasis",
                    msg("Basis of the savings"),
                    Choice.among(
                            Choice.item(Baseline.Basis.LEAKAGE.id(), msg("Leakage")),
                            Choice.item(Baseline.Basis.NRW.id(), msg("NRW"))),
                    msg(
                            "Savings are counted either in leakage, which comes from the night flow, or in non-revenue water (NRW), which is the inflow less the billed consumption."))
            .byDefault(Baseline.Basis.LEAKAGE.id())
            .undated();
    static final Setting<Double> TARGET = Setting.number(
                    "targetSaving",
                    msg("Target saving"),
                    Unit.DAILY_VOLUME,
                    0,
                    1e9,
                    msg(
                            "The agreed reduction in daily losses against the baseline. Without a value, the target is the sum of the approved forecasts."))
            .undated();
    static final Setting<String> TARGET_DATE = Setting.of(
                    "targetDate",
                    msg("Date of the target"),
                    DATE,
                    msg(
                            "The target rises evenly from the end of the baseline, and reaches the target saving on this date. Without a date, the whole target applies from the start."))
            .undated();
    static final Setting<Double> FEE = Setting.number(
                    "feePerCubicMetre",
                    msg("Fee for saved water"),
                    Unit.WATER_PRICE,
                    0,
                    1e9,
                    msg("The contractor's fee for each unit of water that is saved against the baseline."))
            .undated();
    static final Setting<String> COUNTS_RISE = Setting.of(
                    "countAvoidedRise",
                    msg("Count the avoided rise"),
                    YES_OR_NO,
                    msg(
                            "Whether the saving includes the natural rise in leakage that would have occurred since the baseline."))
            .byDefault("no")
            .undated();
    static final Setting<String> COUNTS_PRESSURE = Setting.of(
                    "countPressureChange",
                    msg("Correct for changed pressure"),
                    YES_OR_NO,
                    msg(
                            "Whether the baseline is corrected for changes in pressure that are not the programme's own work."))
            .byDefault("no")
            .undated();
    static final Setting<String> COUNTS_HOURS = Setting.of(
                    "countSupplyHours",
                    msg("Correct for changed supply hours"),
                    YES_OR_NO,
                    msg("Whether the baseline is corrected for changes in the daily hours of supply."))
            .byDefault("no")
            .undated();
    static final Setting<String> LAST_MONTH = Setting.of(
                    "progressMonth",
                    msg("Last month shown"),
                    MONTH,
                    msg(
                            "Progress is shown as it stood at the end of this month. Without a month, it runs to the latest readings."))
            .undated();
    static final Setting<Double> LEAST_NIGHTS = Setting.number(
                    "leastNightsPercent",
                    msg("Least share of valid nights"),
                    Unit.PERCENT,
                    1,
                    100,
                    msg(
                            "A zone is left out of a month, or of the baseline, if fewer of its nights have a minimum night flow (MNF)."))
            .byDefault(50.0)
            .undated();

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Baseline"), FROM, TO, BASIS),
            Section.of(msg("Target and fee"), TARGET, TARGET_DATE, FEE, Common.WATER_COST),
            Section.of(
                            msg("Terms of the contract"),
                            COUNTS_RISE,
                            COUNTS_PRESSURE,
                            COUNTS_HOURS,
                            LEAST_NIGHTS,
                            LAST_MONTH)
                    .folded());

    private ProgressSettings() {}

    static Optional<LocalDate> date(Snapshot utility, Setting<String> setting) {
        return utility.find(setting).map(LocalDate::parse);
    }

    static boolean isOn(Snapshot utility, Setting<String> setting) {
        return utility.get(setting).equals("yes");
    }

    private static String checked(String text, Function<String, Object> parser, Message fault) {
        try {
            if (text.matches("(19|20|21)\\d\\d-.*")) {
                return parser.apply(text).toString();
            }
        } catch (DateTimeException unreadable) {
            throw new Refusal(fault);
        }
        throw new Refusal(fault);
    }
}

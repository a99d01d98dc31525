package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The settings of an audit. Each measured one has a 95% margin and a note of its source. */
final class AuditSettings {
    static final Setting<Double> EXPORTED = BalanceSettings.volume(
                    "waterExported", msg("Water exported"), msg("The volume sold in bulk to other utilities."))
            .alsoCalled("Exports");
    static final Setting<Double> OWN_ERROR = correction("ownSourcesCorrection", msg("Meter correction of own sources"));
    static final Setting<Double> IMPORT_ERROR = correction("importCorrection", msg("Meter correction of imports"));
    static final Setting<Double> EXPORT_ERROR = correction("exportCorrection", msg("Meter correction of exports"));
    static final Setting<Double> AUTHORISED = BalanceSettings.volume(
            "authorisedConsumption",
            msg("Authorised consumption"),
            msg(
                    "All billed and unbilled consumption that the utility permits. It can be given as a total or by its components."));
    static final Setting<Double> BILLED_METERED = BalanceSettings.volume(
                    "billedMetered",
                    msg("Billed metered consumption"),
                    msg("Consumption that is billed from meter readings."))
            .alsoCalled("Billed metered");
    static final Setting<Double> BILLED_UNMETERED = BalanceSettings.volume(
                    "billedUnmetered",
                    msg("Billed unmetered consumption"),
                    msg("Consumption that is billed at a flat rate, without a meter."))
            .alsoCalled("Billed unmetered");
    static final Setting<String> INCOME = Setting.of(
                    "incomeGroup",
                    msg("Country income group"),
                    Choice.among(
                            Choice.item("high", msg("High income"), "High"),
                            Choice.item("lower", msg("Low or middle income"), "Low or middle")),
                    msg(
                            "The bands of the infrastructure leakage index (ILI) are twice as wide in low- and middle-income countries."))
            .byDefault("high")
            .alsoCalled("Country's income");
    static final Setting<Double> TARGET = Setting.number(
                    "targetFactor",
                    msg("Target ILI"),
                    Unit.NONE,
                    1,
                    10,
                    msg(
                            "The target for real losses, as a multiple of the unavoidable annual real losses (UARL). It ranges from 2 for a well-run network up to 10."))
            .byDefault(2.0)
            .alsoCalled("Target, times UARL");
    static final Setting<Double> NEW_HOURS = Setting.number(
                    "projectedSupplyHours",
                    msg("Projected hours of supply"),
                    Unit.HOURS,
                    0.1,
                    24,
                    msg("The daily hours of supply at which real losses are projected."))
            .own();
    static final List<Setting<Double>> SUPPLY_PARTS =
            List.of(BalanceSettings.OWN, OWN_ERROR, BalanceSettings.IMPORTED, IMPORT_ERROR, EXPORTED, EXPORT_ERROR);
    static final List<Setting<Double>> USE_PARTS = List.of(
            BILLED_METERED, BILLED_UNMETERED, BalanceSettings.UNBILLED_METERED, BalanceSettings.UNBILLED_UNMETERED);
    private static final List<Setting<Double>> TOTALS =
            List.of(BalanceSettings.SUPPLIED, AUTHORISED, BalanceSettings.APPARENT, BalanceSettings.APPARENT_PERCENT);
    private static final List<Setting<Double>> NETWORK = List.of(
            Common.MAINS_KM,
            Common.TRANSMISSION_KM,
            Common.CONNECTIONS,
            Uarl.SERVICE_PIPE_KM,
            Common.AVERAGE_PRESSURE,
            Uarl.SUPPLY_HOURS);
    private static final List<Setting<Double>> PRICES = List.of(Common.WATER_COST, Common.SELLING_PRICE);
    private static final List<Setting<Double>> WHAT_IF =
            List.of(BalanceSettings.NEW_PRESSURE, NEW_HOURS, Common.N1, Uarl.TRANSMISSION_PRESSURE);
    static final List<Setting<Double>> MEASURED = Stream.of(
                    TOTALS, SUPPLY_PARTS, USE_PARTS, BalanceSettings.APPARENT_PARTS, NETWORK, PRICES, WHAT_IF)
            .flatMap(List::stream)
            .toList();
    static final Map<Setting<Double>, Setting<Double>> MARGINS = MEASURED.stream()
            .collect(Collectors.toUnmodifiableMap(
                    setting -> setting,
                    setting -> inheritedLike(
                            setting,
                            Setting.number(
                                            setting.key() + "Margin",
                                            msg("{input}: margin of error", setting.labelMessage()),
                                            Unit.PERCENT,
                                            0,
                                            1000,
                                            msg("The margin of error at 95% confidence, as a percentage of the value."))
                                    .alsoCalled(ReleasedNames.of(setting) + " margin"))));
    static final List<Section> SECTIONS = List.of(
            measured(msg("Annual volumes"), TOTALS),
            measured(msg("Network"), NETWORK),
            measured(msg("Prices"), PRICES),
            measured(msg("Components of water supplied"), SUPPLY_PARTS).folded(),
            measured(msg("Components of authorised consumption"), USE_PARTS).folded(),
            measured(msg("Components of apparent losses"), BalanceSettings.APPARENT_PARTS)
                    .folded(),
            measured(msg("Projection"), WHAT_IF.subList(0, 3)).folded(),
            measured(msg("Transmission mains"), WHAT_IF.subList(3, 4)).folded(),
            Section.of(msg("Benchmarking"), TARGET, INCOME, Uarl.CONSTANTS, Common.SOURCES)
                    .folded());

    private AuditSettings() {}

    private static Setting<Double> correction(String key, Message label) {
        return BalanceSettings.signed(
                key,
                label,
                msg("This volume is added to the meter readings. It is negative if the meters over-register."));
    }

    /** Makes a margin or a data source inherited only if the value that it describes is inherited. */
    private static <T> Setting<T> inheritedLike(Setting<?> value, Setting<T> detail) {
        return value.reach() == Setting.Reach.INHERITED ? detail : detail.own();
    }

    private static Section measured(Message title, List<Setting<Double>> settings) {
        return Section.of(title, settings)
                .withDetails(setting -> List.of(
                        MARGINS.get(setting),
                        inheritedLike(
                                setting,
                                Setting.of(
                                                setting.key() + "Source",
                                                msg("{input}: data source", setting.labelMessage()),
                                                Words.ANY,
                                                msg("A note of where the value comes from."))
                                        .alsoCalled(ReleasedNames.of(setting) + " source"))));
    }
}

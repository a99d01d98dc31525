package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    static final Setting<Double> SUPPLIED = volume(
                    "waterSupplied",
                    msg("Water supplied"),
                    msg(
                            "The volume from own sources plus imports, minus exports. It can be given as a total or by its components."))
            .alsoCalled("System input volume", "System input");
    static final Setting<Double> OWN = volume(
                    "ownSources",
                    msg("Volume from own sources"),
                    msg("The volume that the utility produced, as its production meters recorded it."))
            .alsoCalled("Own sources");
    static final Setting<Double> IMPORTED = volume(
                    "waterImported", msg("Water imported"), msg("The volume bought in bulk from other utilities."))
            .alsoCalled("Imports");
    static final Setting<Double> EXPORTED = volume(
                    "waterExported", msg("Water exported"), msg("The volume sold in bulk to other utilities."))
            .alsoCalled("Exports");
    static final Setting<Double> OWN_ERROR = correction("ownSourcesCorrection", msg("Meter correction of own sources"));
    static final Setting<Double> IMPORT_ERROR = correction("importCorrection", msg("Meter correction of imports"));
    static final Setting<Double> EXPORT_ERROR = correction("exportCorrection", msg("Meter correction of exports"));
    static final Setting<Double> AUTHORISED = volume(
            "authorisedConsumption",
            msg("Authorised consumption"),
            msg(
                    "All billed and unbilled consumption that the utility permits. It can be given as a total or by its components."));
    static final Setting<Double> BILLED_METERED = volume(
                    "billedMetered",
                    msg("Billed metered consumption"),
                    msg("Consumption that is billed from meter readings."))
            .alsoCalled("Billed metered");
    static final Setting<Double> BILLED_UNMETERED = volume(
                    "billedUnmetered",
                    msg("Billed unmetered consumption"),
                    msg("Consumption that is billed at a flat rate, without a meter."))
            .alsoCalled("Billed unmetered");
    static final Setting<Double> UNBILLED_METERED = volume(
                    "unbilledMetered",
                    msg("Unbilled metered consumption"),
                    msg("Metered consumption that is free of charge, such as the utility's own use."))
            .alsoCalled("Unbilled metered");
    static final Setting<Double> UNBILLED_UNMETERED = volume(
                    "unbilledUnmetered",
                    msg("Unbilled unmetered consumption"),
                    msg("Consumption that is neither metered nor billed, such as fire fighting and mains flushing."))
            .alsoCalled("Unbilled unmetered");
    static final Setting<Double> APPARENT = signed(
            "apparentLosses",
            msg("Apparent losses"),
            msg(
                    "Water that is consumed but not recorded. It can be given as a total, by its components or as a share of water losses."));
    static final Setting<Double> UNAUTHORISED = volume(
                    "theft",
                    msg("Unauthorised consumption"),
                    msg("Water that is taken through illegal connections and bypassed meters."))
            .alsoCalled("Theft");
    static final Setting<Double> UNDER_REGISTERED = signed(
                    "meterUnderRegistration",
                    msg("Meter under-registration"),
                    msg("Consumption that customers' meters fail to record."))
            .alsoCalled("Customer metering inaccuracies");
    static final Setting<Double> DATA_ERRORS = signed(
                    "dataErrors",
                    msg("Data handling errors"),
                    msg("Consumption that goes unrecorded through errors in meter reading and billing."))
            .alsoCalled("Data errors", "Systematic data handling errors");
    static final Setting<Double> APPARENT_PERCENT = Setting.number(
                    "apparentLossPercent",
                    msg("Apparent losses as a share of water losses"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("This share is used only if apparent losses are not given as volumes."))
            .alsoCalled("Apparent share of losses");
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
    static final Setting<Double> NEW_PRESSURE = Setting.number(
                    "projectedPressure",
                    msg("Projected pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg("The average pressure at which real losses are projected."))
            .own();
    static final Setting<Double> NEW_HOURS = Setting.number(
                    "projectedSupplyHours",
                    msg("Projected hours of supply"),
                    Unit.HOURS,
                    0.1,
                    24,
                    msg("The daily hours of supply at which real losses are projected."))
            .own();
    static final List<Setting<Double>> SUPPLY_PARTS =
            List.of(OWN, OWN_ERROR, IMPORTED, IMPORT_ERROR, EXPORTED, EXPORT_ERROR);
    static final List<Setting<Double>> USE_PARTS =
            List.of(BILLED_METERED, BILLED_UNMETERED, UNBILLED_METERED, UNBILLED_UNMETERED);
    static final List<Setting<Double>> APPARENT_PARTS = List.of(UNAUTHORISED, UNDER_REGISTERED, DATA_ERRORS);
    private static final List<Setting<Double>> TOTALS = List.of(SUPPLIED, AUTHORISED, APPARENT, APPARENT_PERCENT);
    private static final List<Setting<Double>> NETWORK = List.of(
            Common.MAINS_KM,
            Common.TRANSMISSION_KM,
            Common.CONNECTIONS,
            Uarl.SERVICE_PIPE_KM,
            Common.AVERAGE_PRESSURE,
            Uarl.SUPPLY_HOURS);
    private static final List<Setting<Double>> PRICES = List.of(Common.WATER_COST, Common.SELLING_PRICE);
    private static final List<Setting<Double>> WHAT_IF =
            List.of(NEW_PRESSURE, NEW_HOURS, Common.N1, Uarl.TRANSMISSION_PRESSURE);
    static final List<Setting<Double>> MEASURED = Stream.of(
                    TOTALS, SUPPLY_PARTS, USE_PARTS, APPARENT_PARTS, NETWORK, PRICES, WHAT_IF)
            .flatMap(List::stream)
            .toList();
    static final Map<Setting<Double>, Setting<Double>> MARGINS = MEASURED.stream()
            .collect(Collectors.toUnmodifiableMap(
                    setting -> setting,
                    setting -> inheritedLike(
                            setting,
                            Setting.number(
                                            setting.key() + msg("Margin"),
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
            measured(msg("Components of apparent losses"), APPARENT_PARTS).folded(),
            measured(msg("Projection"), WHAT_IF.subList(0, 3)).folded(),
            measured(msg("Transmission mains"), WHAT_IF.subList(3, 4)).folded(),
            Section.of(msg("Benchmarking"), TARGET, INCOME, Uarl.CONSTANTS, Common.SOURCES)
                    .folded());

    private AuditSettings() {}

    private static Setting<Double> volume(String key, Message label, Message help) {
        return Setting.number(key, label, Unit.ANNUAL_VOLUME, 0, 1e12, help).own();
    }

    private static Setting<Double> correction(String key, Message label) {
        return signed(
                key,
                label,
                msg("This volume is added to the meter readings. It is negative if the meters over-register."));
    }

    /** Makes a volume that may be negative, since meters and billing can err either way. */
    private static Setting<Double> signed(String key, Message label, Message help) {
        return Setting.number(key, label, Unit.ANNUAL_VOLUME, -1e12, 1e12, help).own();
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
                                                setting.key() + msg("Source"),
                                                msg("{input}: data source", setting.labelMessage()),
                                                Words.ANY,
                                                msg("A note of where the value comes from."))
                                        .alsoCalled(ReleasedNames.of(setting) + " source"))));
    }
}

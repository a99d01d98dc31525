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
                    msg("Own sources and imports, less exports. Enter it, or its parts."))
            .alsoCalled("System input volume", "System input");
    static final Setting<Double> OWN = volume("ownSources", msg("Own sources"), msg("As the production meters read."))
            .alsoCalled("Volume from own sources");
    static final Setting<Double> IMPORTED = volume(
                    "waterImported", msg("Water imported"), msg("Bought in bulk from others."))
            .alsoCalled("Imports");
    static final Setting<Double> EXPORTED = volume(
                    "waterExported", msg("Water exported"), msg("Sold in bulk to others."))
            .alsoCalled("Exports");
    static final Setting<Double> OWN_ERROR = correction("ownSourcesCorrection", msg("Meter correction of own sources"));
    static final Setting<Double> IMPORT_ERROR = correction("importCorrection", msg("Meter correction of imports"));
    static final Setting<Double> EXPORT_ERROR = correction("exportCorrection", msg("Meter correction of exports"));
    static final Setting<Double> AUTHORISED = volume(
            "authorisedConsumption",
            msg("Authorised consumption"),
            msg("Billed and unbilled use. Enter it, or its parts."));
    static final Setting<Double> BILLED_METERED = volume(
                    "billedMetered", msg("Billed metered"), msg("Use that is billed from meters."))
            .alsoCalled("Billed metered consumption");
    static final Setting<Double> BILLED_UNMETERED = volume(
                    "billedUnmetered", msg("Billed unmetered"), msg("Use that is billed at a flat rate."))
            .alsoCalled("Billed unmetered consumption");
    static final Setting<Double> UNBILLED_METERED = volume(
                    "unbilledMetered",
                    msg("Unbilled metered"),
                    msg("Metered use that is free, such as the utility's own."))
            .alsoCalled("Unbilled metered consumption");
    static final Setting<Double> UNBILLED_UNMETERED = volume(
                    "unbilledUnmetered", msg("Unbilled unmetered"), msg("Fire fighting, flushing and the like."))
            .alsoCalled("Unbilled unmetered consumption");
    static final Setting<Double> APPARENT = signed(
            "apparentLosses",
            msg("Apparent losses"),
            msg("Water that is used but not recorded. Enter it, its parts or its percentage."));
    static final Setting<Double> UNAUTHORISED = volume(
                    "theft", msg("Theft"), msg("Illegal connections and bypassed meters."))
            .alsoCalled("Unauthorised consumption");
    static final Setting<Double> UNDER_REGISTERED = signed(
                    "meterUnderRegistration",
                    msg("Meter under-registration"),
                    msg("What customers' meters fail to count."))
            .alsoCalled("Customer metering inaccuracies");
    static final Setting<Double> DATA_ERRORS = signed(
                    "dataErrors", msg("Data errors"), msg("Lost in reading and billing."))
            .alsoCalled("Systematic data handling errors");
    static final Setting<Double> APPARENT_PERCENT = Setting.number(
            "apparentLossPercent",
            msg("Apparent share of losses"),
            Unit.PERCENT,
            0,
            100,
            msg("Used where apparent losses are not entered as volumes."));
    static final Setting<String> INCOME = Setting.of(
                    "incomeGroup",
                    msg("Country's income"),
                    Choice.among(Choice.item("high", msg("High")), Choice.item("lower", msg("Low or middle"))),
                    msg("The ILI's bands are twice as wide in low- and middle-income countries."))
            .byDefault("high");
    static final Setting<Double> TARGET = Setting.number(
                    "targetFactor",
                    msg("Target, times UARL"),
                    Unit.NONE,
                    1,
                    10,
                    msg("The ILI to aim for: 2 for a well-run network, up to 10."))
            .byDefault(2.0);
    static final Setting<Double> NEW_PRESSURE = Setting.number(
                    "projectedPressure",
                    msg("Projected pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg("The average pressure to try."))
            .own();
    static final Setting<Double> NEW_HOURS = Setting.number(
                    "projectedSupplyHours",
                    msg("Projected hours of supply"),
                    Unit.HOURS,
                    0.1,
                    24,
                    msg("The hours of supply a day to try."))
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
                                            msg("{input} margin", setting.labelMessage()),
                                            Unit.PERCENT,
                                            0,
                                            1000,
                                            msg("The 95% margin, as a percentage of the value."))
                                    .alsoCalled(ReleasedNames.of(setting) + " margin"))));
    static final List<Section> SECTIONS = List.of(
            measured(msg("The year's volumes"), TOTALS),
            measured(msg("Network"), NETWORK),
            measured(msg("Prices"), PRICES),
            measured(msg("Water supplied, in parts"), SUPPLY_PARTS).folded(),
            measured(msg("Consumption, in parts"), USE_PARTS).folded(),
            measured(msg("Apparent losses, in parts"), APPARENT_PARTS).folded(),
            measured(msg("What if"), WHAT_IF.subList(0, 3)).folded(),
            measured(msg("Transmission mains"), WHAT_IF.subList(3, 4)).folded(),
            Section.of(msg("Benchmark"), TARGET, INCOME, Uarl.CONSTANTS, Common.SOURCES)
                    .folded());

    private AuditSettings() {}

    private static Setting<Double> volume(String key, Message label, Message help) {
        return Setting.number(key, label, Unit.ANNUAL_VOLUME, 0, 1e12, help).own();
    }

    private static Setting<Double> correction(String key, Message label) {
        return signed(key, label, msg("Added to what the meters read. It is negative where they read too much."));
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
                                                msg("{input} source", setting.labelMessage()),
                                                Words.ANY,
                                                msg("Where the figure comes from."))
                                        .alsoCalled(ReleasedNames.of(setting) + " source"))));
    }
}

package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.Unit;

/** The settings that several analyses share, so that nothing is typed twice. */
public final class Common {
    private static final Amount COUNT = Amount.whole(Unit.COUNT, 0, 1e9);

    public static final Setting<Double> POPULATION = Setting.of(
                    "population", msg("Population"), COUNT, msg("The number of people who live in the area."))
            .summed()
            .alsoCalled("Population served", "Inhabitants", "People");
    public static final Setting<Double> PROPERTIES = Setting.of(
                    "properties",
                    msg("Properties"),
                    COUNT,
                    msg("The number of homes and other premises that are supplied."))
            .summed()
            .alsoCalled("Households");
    public static final Setting<Double> NON_RESIDENTIAL = Setting.of(
                    "nonResidentialProperties",
                    msg("Non-residential properties"),
                    COUNT,
                    msg("The number of shops, offices and other small users that are not homes."))
            .summed();
    public static final Setting<Double> CONNECTIONS = Setting.of(
                    "connections",
                    msg("Service connections"),
                    COUNT,
                    msg(
                            "The number of service pipes that leave the mains. One connection may serve several properties."))
            .summed()
            .alsoCalled("Active and inactive service connections");
    public static final Setting<Double> MAINS_KM = Setting.number(
                    "mainsKm",
                    msg("Length of mains"),
                    Unit.LENGTH,
                    0,
                    1e6,
                    msg("The length of the distribution mains, without service pipes."))
            .summed()
            .alsoCalled("Mains", "Mains length", "Distribution mains", "Length of distribution mains");
    public static final Setting<Double> AVERAGE_PRESSURE = Setting.number(
                    "averagePressure",
                    msg("Average pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg("The mean pressure over the area and the day, during the hours of supply."))
            .own()
            .usually(8, 200)
            .alsoCalled("Average operating pressure", "Mean pressure", "Pressure");
    public static final Setting<Double> N1 = Setting.number(
                    "n1",
                    msg("Leakage exponent N1"),
                    Unit.NONE,
                    0,
                    5,
                    msg(
                            "The exponent that relates leakage to pressure. It is about 0.5 for metal pipes, 1.5 for joints, and up to 2.5 for splits in plastic."))
            .byDefault(1.0)
            .usually(0.3, 2.8);
    public static final Setting<Double> WATER_COST = Setting.number(
                    "waterCost",
                    msg("Cost of water"),
                    Unit.WATER_PRICE,
                    0,
                    1e9,
                    msg(
                            "The marginal cost of water, which is what the utility saves on each unit that it does not have to supply."))
            .alsoCalled("Variable production cost");
    public static final Setting<Double> SELLING_PRICE = Setting.number(
                    "sellingPrice",
                    msg("Selling price"),
                    Unit.WATER_PRICE,
                    0,
                    1e9,
                    msg("The price that customers pay for each unit of water."))
            .alsoCalled("Tariff", "Customer retail unit cost");
    public static final Setting<List<Rows.Row>> SOURCES = Setting.of(
            "waterSources",
            msg("Water sources"),
            Rows.named(
                    msg("Source"),
                    Stream.of(msg("Purchase"), msg("Power"), msg("Chemicals"), msg("Other"))
                            .map(cost -> new Rows.Field(cost, Amount.of(Unit.WATER_PRICE, 0, 1e9)))
                            .toArray(Rows.Field[]::new)),
            msg(
                    "The unit costs of each source. If no cost of water is entered, the cost of the most expensive source is used."));
    public static final Setting<Double> TRANSMISSION_KM = Setting.number(
                    "transmissionMainsKm",
                    msg("Transmission mains"),
                    Unit.LENGTH,
                    0,
                    1e6,
                    msg("The length of trunk mains, which have no service connections."))
            .summed()
            .alsoCalled("Length of transmission mains", "Trunk mains");
    public static final Setting<String> CURRENCY = Setting.of(
            "currency",
            msg("Currency"),
            Words.ANY,
            msg("The code or sign that amounts of money are shown with, such as EUR. Changing it converts nothing."));
    public static final Setting<String> TIME_ZONE = Setting.of(
            "timeZone",
            msg("Time zone"),
            new Words(
                    msg("a name such as Europe/Rome"),
                    text -> LocalClock.zone(text).getId()),
            msg(
                    "The local time zone. It applies to readings that carry an offset from UTC, or that were imported with a time zone."));

    public static final Setting<String> SUSPECT_READINGS = Setting.of(
                    "suspectReadings",
                    msg("Suspect readings"),
                    Choice.among(Choice.item("omit", msg("Leave out")), Choice.item("keep", msg("Keep"))),
                    msg(
                            "Whether results use the readings from periods in which a meter or logger seems to be stuck, dead or briefly out of order."))
            .byDefault("omit");

    public static final Setting<Double> FRESH_DAYS = Setting.of(
                    "freshDays",
                    msg("Age limit for a new burst"),
                    Amount.whole(Unit.DAYS, 1, 366),
                    msg(
                            "A burst counts as new if it began within this many days of the project's latest reading. The portfolio lists zones with a new burst first."))
            .byDefault(7.0)
            .alsoCalled("A burst is fresh for");
    public static final Setting<Double> STALE_DAYS = Setting.of(
                    "staleDays",
                    msg("Age limit for recent data"),
                    Amount.whole(Unit.DAYS, 1, 36_600),
                    msg(
                            "A zone has no recent data if its readings end this many days or more before the project's latest reading. The portfolio lists such zones last."))
            .byDefault(3.0)
            .alsoCalled("A zone is stale after");

    private Common() {}
    /** The entered cost of water, or else the dearest source's, since that is the water which a saving displaces. */
    public static Optional<Double> waterCost(Snapshot input) {
        return input.find(WATER_COST)
                .or(() -> input.find(SOURCES)
                        .flatMap(sources -> sources.stream()
                                .map(source -> Rows.total(List.of(source)))
                                .max(Double::compare)));
    }
}

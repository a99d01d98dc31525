package org.nightline.core.units;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.nightline.core.text.Message;

/** The metric unit of a quantity, and what stands for it in the other unit systems. */
public final class Unit {
    /** Stands for the project's currency in a symbol. */
    public static final String CURRENCY = "¤";

    static final double GALLON = 0.003785411784;
    static final double FOOT = 0.3048;
    static final double MILE = 1.609344;
    // Metres of water at 1,000 kg/m³ and g = 9.81 m/s².
    static final double BAR = 100_000 / 9810.0;
    static final double PSI = 6894.757293168 / 9810.0;

    public static final Unit NONE = of("");
    public static final Unit COUNT = of("").decimals(0);
    public static final Unit PERCENT = of("%");
    public static final Unit FLOW =
            of("m³/h").in(UnitSystem.LITRES_AND_BAR, "L/s", 3.6).in(UnitSystem.US, "gpm", GALLON * 60);
    public static final Unit PRESSURE =
            of("m").in(UnitSystem.LITRES_AND_BAR, "bar", BAR).in(UnitSystem.US, "psi", PSI);
    public static final Unit HEIGHT = of("m").in(UnitSystem.US, "ft", FOOT);
    public static final Unit LENGTH = of("km").in(UnitSystem.US, msg("miles"), MILE);
    public static final Unit VOLUME = of("m³").in(UnitSystem.US, "kgal", GALLON * 1e3);
    public static final Unit DAILY_VOLUME =
            of(msg("m³/day")).in(UnitSystem.US, msg("kgal/day"), GALLON * 1e3).coarse();
    public static final Unit ANNUAL_VOLUME =
            of(msg("m³/year")).in(UnitSystem.US, msg("MG/year"), GALLON * 1e6).coarse();
    public static final Unit RISE_RATE = of(msg("m³/day/year"))
            .in(UnitSystem.US, msg("kgal/day/year"), GALLON * 1e3)
            .coarse();
    public static final Unit LITRES = of("L").in(UnitSystem.US, "gal", GALLON * 1e3);
    public static final Unit LITRES_AN_HOUR = of("L/h").in(UnitSystem.US, "gal/h", GALLON * 1e3);
    public static final Unit LITRES_A_DAY = of(msg("L/day")).in(UnitSystem.US, msg("gal/day"), GALLON * 1e3);
    public static final Unit LITRES_A_KM_HOUR = of("L/km/h").in(UnitSystem.US, msg("gal/mile/h"), GALLON * 1e3 / MILE);
    public static final Unit LITRES_A_CONNECTION_DAY =
            of(msg("L/conn/day")).in(UnitSystem.US, msg("gal/conn/day"), GALLON * 1e3);
    public static final Unit HOURS = of("h");
    public static final Unit HOUR_OF_DAY = of("h").decimals(0);
    public static final Unit MINUTES = of("min").decimals(0);
    public static final Unit DAYS = of(msg("days"));
    public static final Unit MONTHS = of(msg("months"));
    public static final Unit YEARS = of(msg("years"));
    /** The number of a year, such as 2027, which is shown without a separator for thousands. */
    public static final Unit CALENDAR_YEAR = of("").decimals(0);

    public static final Unit MONEY = of(CURRENCY).decimals(0);
    public static final Unit MONEY_A_YEAR = of(msg("¤/year")).decimals(0).coarse();
    public static final Unit WATER_PRICE =
            of(CURRENCY + "/m³").in(UnitSystem.US, CURRENCY + "/kgal", 1 / (GALLON * 1e3));

    private record Form(Message symbol, double size) {}

    private final Form metric;
    private final Map<UnitSystem, Form> others;
    private final OptionalInt decimals;
    private final OptionalInt significant;
    private final boolean coarse;

    private Unit(
            Form metric, Map<UnitSystem, Form> others, OptionalInt decimals, OptionalInt significant, boolean coarse) {
        this.metric = metric;
        this.others = others;
        this.decimals = decimals;
        this.significant = significant;
        this.coarse = coarse;
    }

    /** Makes a unit that is the same in every system. A symbol with a word in it, such as "m³/day", is a message. */
    public static Unit of(Message symbol) {
        return new Unit(new Form(symbol, 1), Map.of(), OptionalInt.empty(), OptionalInt.empty(), false);
    }

    public static Unit of(String symbol) {
        return of(verbatim(symbol));
    }

    /** @param size one of the other unit, in this unit */
    public Unit in(UnitSystem system, Message symbol, double size) {
        var forms = new HashMap<>(others);
        forms.put(system, new Form(symbol, size));
        return new Unit(metric, Map.copyOf(forms), decimals, significant, coarse);
    }

    public Unit in(UnitSystem system, String symbol, double size) {
        return in(system, verbatim(symbol), size);
    }

    /** Shown with this many decimals, rather than to about three significant digits. */
    public Unit decimals(int count) {
        return new Unit(metric, others, OptionalInt.of(count), significant, coarse);
    }

    /** Makes the unit of an estimate. People see at most this many significant digits, and programs get all of them. */
    public Unit significant(int digits) {
        return new Unit(metric, others, decimals, OptionalInt.of(digits), coarse);
    }

    /** No daily or yearly rate is known to better than three digits, so a value over a thousand is rounded to those. */
    private Unit coarse() {
        return new Unit(metric, others, decimals, significant, true);
    }

    Optional<Message> singular() {
        return isSameQuantityAs(DAYS)
                ? Optional.of(msg("day"))
                : isSameQuantityAs(MONTHS)
                        ? Optional.of(msg("month"))
                        : isSameQuantityAs(YEARS) ? Optional.of(msg("year")) : Optional.empty();
    }

    boolean isCoarse() {
        return coarse;
    }

    /** Returns whether values in this unit depend on the currency. */
    public boolean isMoney() {
        return toString().contains(CURRENCY);
    }

    /** Returns whether both have the same metric symbol, whatever their rounding. */
    public boolean isSameQuantityAs(Unit other) {
        return metric.equals(other.metric);
    }

    String symbol(UnitSystem system) {
        return others.getOrDefault(system, metric).symbol().text();
    }

    double size(UnitSystem system) {
        return others.getOrDefault(system, metric).size();
    }

    OptionalInt significant() {
        return significant;
    }

    OptionalInt decimals() {
        return decimals;
    }

    @Override
    public String toString() {
        return metric.symbol().english();
    }
}

package org.nightline.core.units;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A unit that loggers write their readings in. */
public enum LoggerUnit {
    CUBIC_METRES_AN_HOUR("m³/h", Unit.FLOW, 1, "m3/h m3/hr m3/hour m3h m3ph m3h-1 cmh kl/h kl/hr"),
    LITRES_A_SECOND(
            "L/s",
            Unit.FLOW,
            3.6,
            "l/s l/sec lps ls-1 litres/s liters/s litres/sec liters/sec litres/second liters/second"),
    LITRES_A_MINUTE("L/min", Unit.FLOW, 0.06, "l/min lpm litres/min liters/min"),
    LITRES_AN_HOUR("L/h", Unit.FLOW, 0.001, "l/h l/hr lph"),
    CUBIC_METRES_A_SECOND("m³/s", Unit.FLOW, 3600, "m3/s m3/sec"),
    CUBIC_METRES_A_DAY("m³/day", Unit.FLOW, 1 / 24.0, "m3/d m3/day cmd kl/d kl/day"),
    MEGALITRES_A_DAY("ML/d", Unit.FLOW, 1000 / 24.0, "ml/d ml/day mld"),
    GALLONS_A_MINUTE("gpm", Unit.FLOW, Unit.GALLON * 60, "gpm usgpm gal/min"),
    MILLION_GALLONS_A_DAY("MGD", Unit.FLOW, Unit.GALLON * 1e6 / 24, "mgd"),
    CUBIC_FEET_A_SECOND("cfs", Unit.FLOW, Math.pow(Unit.FOOT, 3) * 3600, "cfs ft3/s"),
    CUBIC_METRES("m³", Unit.FLOW, 1, "m3 kl"),
    LITRES("L", Unit.FLOW, 0.001, "l litres liters"),
    MEGALITRES("ML", Unit.FLOW, 1000, "ml"),
    GALLONS("gal", Unit.FLOW, Unit.GALLON, "gal gallons usgal"),
    CUBIC_FEET("ft³", Unit.FLOW, Math.pow(Unit.FOOT, 3), "ft3 cuft"),
    KILOGALLONS("kgal", Unit.FLOW, 1000 * Unit.GALLON, "kgal"),
    METRES("m", Unit.PRESSURE, 1, "m mh2o mwc mwg mca mce mws mhead metres meters"),
    BAR("bar", Unit.PRESSURE, Unit.BAR, "bar bars barg"),
    KILOPASCALS("kPa", Unit.PRESSURE, Unit.BAR / 100, "kpa"),
    MILLIBAR("mbar", Unit.PRESSURE, Unit.BAR / 1000, "mbar hpa"),
    MEGAPASCALS("MPa", Unit.PRESSURE, 10 * Unit.BAR, "mpa"),
    KILOGRAMS_A_SQUARE_CENTIMETRE("kg/cm²", Unit.PRESSURE, 0.980665 * Unit.BAR, "kg/cm2 kgf/cm2"),
    PSI("psi", Unit.PRESSURE, Unit.PSI, "psi psig"),
    FEET("ft", Unit.PRESSURE, Unit.FOOT, "ft feet fth2o");

    private final String symbol;
    private final Unit quantity;
    private final double size;
    private final List<String> spellings;

    LoggerUnit(String symbol, Unit quantity, double size, String spellings) {
        this.symbol = symbol;
        this.quantity = quantity;
        this.size = size;
        this.spellings = List.of(spellings.split(" "));
    }

    public String symbol() {
        return symbol;
    }

    /** {@link Unit#FLOW} or {@link Unit#PRESSURE}. */
    public Unit quantity() {
        return quantity;
    }

    /** Whether it is a volume, whose readings become flows when they are imported. */
    public boolean isVolume() {
        return EnumSet.range(CUBIC_METRES, KILOGALLONS).contains(this);
    }

    public double toMetric(double reading) {
        return reading * size;
    }

    /** Reads a unit in any of its usual spellings. */
    public static Optional<LoggerUnit> parse(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(" per ", "/")
                .replaceAll("[\\s.^]", "");
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.contains(plain))
                .findFirst();
    }

    /** Every symbol, for messages. */
    public static String symbols() {
        return Arrays.stream(values()).map(LoggerUnit::symbol).collect(Collectors.joining(", "));
    }
}

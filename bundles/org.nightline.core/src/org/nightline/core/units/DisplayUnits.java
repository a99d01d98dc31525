package org.nightline.core.units;

import static org.nightline.core.text.Message.tr;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;

/**
 * Converts and rounds values for people. Numbers follow the reader's language, and never the machine's locale.
 *
 * @param currency a code or sign, or empty where the project names none
 */
public record DisplayUnits(UnitSystem system, String currency) {
    public static final DisplayUnits METRIC = new DisplayUnits(UnitSystem.METRIC, "");

    private static final int MOST_DECIMALS = 6;
    private static final int COARSE_DIGITS = 3;
    private static final double NEGLIGIBLE = 0.005;
    private static final String MIXED = "own currency";

    /** For the headings of several subjects. Where their currencies differ, it names none. */
    public static DisplayUnits shared(List<DisplayUnits> all, UnitSystem system) {
        List<String> currencies =
                all.stream().map(DisplayUnits::currency).distinct().toList();
        return new DisplayUnits(system, currencies.size() == 1 ? currencies.getFirst() : MIXED);
    }

    public String symbol(Unit unit) {
        String symbol = unit.symbol(system);
        return symbol.contains(Unit.CURRENCY)
                ? symbol.replace(
                        Unit.CURRENCY,
                        currency.isBlank() ? tr("currency") : currency.equals(MIXED) ? tr("own currency") : currency)
                : symbol;
    }

    /** Returns the symbol as it follows this value: "month" after 1, and "months" after 3. */
    public String symbol(double value, Unit unit) {
        Optional<Message> singular = unit.singular();
        return singular.isPresent() && number(value, unit).equals("1")
                ? singular.get().text()
                : symbol(unit);
    }

    /** A heading such as "Inflow (m³/h)". */
    public String heading(String label, Unit unit) {
        return symbol(unit).isEmpty() ? label : label.isEmpty() ? symbol(unit) : label + " (" + symbol(unit) + ")";
    }

    public double fromMetric(double value, Unit unit) {
        return value / unit.size(system);
    }

    public double toMetric(double shown, Unit unit) {
        return shown * unit.size(system);
    }

    /** The decimals that suit a metric value of this size. */
    public int decimals(double value, Unit unit) {
        double size = Math.abs(fromMetric(value, unit));
        if (unit.decimals().isPresent()) {
            return unit.decimals().getAsInt();
        }
        if (size < 1e-9) {
            return 1;
        }
        // 9.996 rounds to 10.0, and so takes the decimals of ten.
        int digits = (int) Math.floor(Math.log10(size * 1.0005));
        return Math.clamp(digits < 0 ? 1 - digits : 2 - digits, 0, MOST_DECIMALS);
    }

    /** A metric value converted and rounded, without its unit. */
    public String number(double value, Unit unit) {
        return number(value, unit, decimals(value, unit));
    }

    public String number(double value, Unit unit, int decimals) {
        double shown = fromMetric(value, unit);
        if (unit.significant().isPresent() && Double.isFinite(shown)) {
            BigDecimal estimate = estimate(shown, unit);
            return digits(estimate.doubleValue(), Math.max(0, estimate.scale()));
        }
        if (unit.isCoarse() && Math.abs(shown) >= 1000 && Double.isFinite(shown)) {
            return digits(
                    BigDecimal.valueOf(shown)
                            .round(new MathContext(COARSE_DIGITS))
                            .doubleValue(),
                    0);
        }
        return unit == Unit.CALENDAR_YEAR ? String.valueOf(Math.round(shown)) : digits(shown, decimals);
    }

    /** Rounds to the unit's significant digits and decimals, but keeps one digit of an amount that would round to zero. */
    private static BigDecimal estimate(double shown, Unit unit) {
        if (Math.abs(shown) < NEGLIGIBLE) {
            return BigDecimal.ZERO;
        }
        BigDecimal exact = BigDecimal.valueOf(shown);
        BigDecimal rounded = exact.round(new MathContext(unit.significant().orElseThrow()));
        int decimals = unit.decimals().orElse(MOST_DECIMALS);
        if (rounded.scale() <= decimals) {
            return rounded;
        }
        return Math.abs(shown) < Math.pow(10, -decimals)
                ? exact.round(new MathContext(1))
                : exact.setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String digits(double shown, int decimals) {
        // Under a thousand there are no groups, and this rounds as the formatter does in a fifth of its time.
        String text = shown >= 0 && shown < 999 && decimals >= 0
                ? BigDecimal.valueOf(shown)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : String.format(Locale.ROOT, "%,." + decimals + "f", shown);
        return Language.current()
                .number(text.startsWith("-") && text.matches("-[0.]+") ? text.substring(1) : text.replace('-', '−'));
    }

    /** A metric value converted and rounded, with its unit. */
    public String format(double value, Unit unit) {
        // In a sentence, a sum of no named currency is clearer as a bare number.
        String symbol = unit.isSameQuantityAs(Unit.MONEY) && currency.isBlank() ? "" : symbol(value, unit);
        String gap = symbol.isEmpty()
                ? ""
                : unit.isSameQuantityAs(Unit.PERCENT) ? Language.current().percentGap() : " ";
        return number(value, unit) + gap + symbol;
    }

    /** Returns {@link #format} as the argument of a message. */
    public Message quantity(double value, Unit unit) {
        return Message.deferred(() -> format(value, unit));
    }

    /** Returns {@link #number} as the argument of a message, as for the first number of a range. */
    public Message bareQuantity(double value, Unit unit) {
        return Message.deferred(() -> number(value, unit));
    }

    /** Returns {@link #symbol} as the argument of a message. */
    public Message symbolMessage(Unit unit) {
        return Message.deferred(() -> symbol(unit));
    }
}

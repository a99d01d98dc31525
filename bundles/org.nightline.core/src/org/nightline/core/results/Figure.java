package org.nightline.core.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** One named number or short text of a result. Numbers are finite, unrounded and metric. */
public final class Figure {
    public sealed interface Value {}

    /** @param margin the 95% margin, in the same unit */
    public record Quantity(double amount, Unit unit, OptionalDouble margin) implements Value {}

    public record Phrase(String text) implements Value {}

    /** Which way is better, when options are compared. */
    public enum Better {
        NEITHER,
        LOWER,
        HIGHER
    }

    private final String id;
    private final String label;
    private final Value value;
    private final boolean headline;
    private final Better better;
    private final String note;
    private final boolean addsUp;

    private Figure(String id, String label, Value value, boolean headline, Better better, String note, boolean addsUp) {
        this.addsUp = addsUp;
        if (value instanceof Quantity quantity
                && !Double.isFinite(quantity.amount() + quantity.margin().orElse(0))) {
            throw new IllegalArgumentException("The figure " + id + " is not a finite number");
        }
        this.id = id;
        this.label = label;
        this.value = value;
        this.headline = headline;
        this.better = better;
        this.note = note;
    }

    public static Figure of(String id, String label, double amount, Unit unit) {
        return new Figure(
                id, label, new Quantity(amount + 0.0, unit, OptionalDouble.empty()), false, Better.NEITHER, "", false);
    }

    public static Figure text(String id, String label, String text) {
        return new Figure(id, label, new Phrase(text), false, Better.NEITHER, "", false);
    }

    /** Shown large, above the others. */
    public Figure headline() {
        return new Figure(id, label, value, true, better, note, addsUp);
    }

    public Figure lowerIsBetter() {
        return new Figure(id, label, value, headline, Better.LOWER, note, addsUp);
    }

    public Figure higherIsBetter() {
        return new Figure(id, label, value, headline, Better.HIGHER, note, addsUp);
    }

    /** A line that says what it means. */
    public Figure note(String text) {
        return new Figure(id, label, value, headline, better, text, addsUp);
    }
    /** One whose sum over several zones means something. */
    public Figure additive() {
        return new Figure(id, label, value, headline, better, note, true);
    }

    public boolean addsUp() {
        return addsUp;
    }

    /** With a 95% margin in its own unit. A margin of zero is left out. */
    public Figure margin(double margin) {
        return value instanceof Quantity quantity && margin != 0
                ? new Figure(
                        id,
                        label,
                        new Quantity(quantity.amount(), quantity.unit(), OptionalDouble.of(margin)),
                        headline,
                        better,
                        note,
                        addsUp)
                : this;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public Value value() {
        return value;
    }

    public boolean isHeadline() {
        return headline;
    }

    public Better better() {
        return better;
    }

    public String note() {
        return note;
    }

    /** Empty for a text. */
    public OptionalDouble amount() {
        return value instanceof Quantity quantity ? OptionalDouble.of(quantity.amount()) : OptionalDouble.empty();
    }

    /** The rounded value and its margin, without the unit. */
    public String number(DisplayUnits units) {
        return switch (value) {
            case Phrase phrase -> phrase.text();
            case Quantity(double amount, Unit unit, OptionalDouble margin) ->
                units.number(amount, unit)
                        + (margin.isPresent()
                                ? " ± "
                                        + units.number(
                                                rough(margin.getAsDouble(), unit, units),
                                                unit,
                                                units.decimals(amount, unit))
                                : "");
        };
    }

    /** A margin has no more than three digits worth showing. */
    private static double rough(double margin, Unit unit, DisplayUnits units) {
        return units.toMetric(
                BigDecimal.valueOf(units.fromMetric(margin, unit))
                        .round(new MathContext(3))
                        .doubleValue(),
                unit);
    }

    public Unit unit() {
        return value instanceof Quantity quantity ? quantity.unit() : Unit.NONE;
    }

    /** The rounded value with its margin and unit. */
    public String format(DisplayUnits units) {
        return (number(units) + " " + units.symbol(unit())).strip();
    }
}

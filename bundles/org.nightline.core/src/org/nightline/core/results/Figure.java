package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** One named number or short text of a result. Numbers are finite, unrounded and metric. */
public final class Figure {
    public sealed interface Value {}

    /** @param margin the 95% margin, in the same unit */
    public record Quantity(double amount, Unit unit, OptionalDouble margin) implements Value {}

    /** @param text the value for programs, which is the same in every language. {@link Figure#number} words it. */
    public record Phrase(String text) implements Value {}

    /** Which way is better, when options are compared. */
    public enum Better {
        NEITHER,
        LOWER,
        HIGHER
    }

    private final String id;
    private final Message label;
    private final Value value;
    // Set only on a fresh copy, before anyone else sees it.
    private Message phrase = Message.EMPTY;
    private boolean headline;
    private Better better = Better.NEITHER;
    private Message note = Message.EMPTY;
    private boolean addsUp;
    private Message caveat = Message.EMPTY;
    private boolean alarming;
    private List<String> companions = List.of();

    private Figure(String id, Message label, Value value) {
        if (value instanceof Quantity quantity
                && !Double.isFinite(quantity.amount() + quantity.margin().orElse(0))) {
            throw new IllegalArgumentException("The figure " + id + " is not a finite number");
        }
        this.id = id;
        this.label = label;
        this.value = value;
    }

    public static Figure of(String id, Message label, double amount, Unit unit) {
        return new Figure(id, label, new Quantity(amount + 0.0, unit, OptionalDouble.empty()));
    }

    public static Figure of(String id, String label, double amount, Unit unit) {
        return of(id, verbatim(label), amount, unit);
    }

    public static Figure text(String id, Message label, Message text) {
        var figure = new Figure(id, label, new Phrase(text.code()));
        figure.phrase = text;
        return figure;
    }

    public static Figure text(String id, String label, String text) {
        return text(id, verbatim(label), verbatim(text));
    }

    private Figure copy(Value newValue, Consumer<Figure> change) {
        var copy = new Figure(id, label, newValue);
        copy.phrase = phrase;
        copy.headline = headline;
        copy.better = better;
        copy.note = note;
        copy.addsUp = addsUp;
        copy.caveat = caveat;
        copy.alarming = alarming;
        copy.companions = companions;
        change.accept(copy);
        return copy;
    }

    /** Shown large, above the others. */
    public Figure headline() {
        return copy(value, figure -> figure.headline = true);
    }

    public Figure lowerIsBetter() {
        return copy(value, figure -> figure.better = Better.LOWER);
    }

    public Figure higherIsBetter() {
        return copy(value, figure -> figure.better = Better.HIGHER);
    }

    /** A line that says what it means. */
    public Figure note(Message text) {
        return copy(value, figure -> figure.note = text);
    }

    public Figure note(String text) {
        return note(verbatim(text));
    }

    /** A few words that stand under a headline: its range, or what it assumes. */
    public Figure caveat(Message text) {
        return copy(value, figure -> figure.caveat = text);
    }

    public Figure caveat(String text) {
        return caveat(verbatim(text));
    }

    /** Shown in the colour of a warning, where this holds. */
    public Figure alarmingIf(boolean condition) {
        return copy(value, figure -> figure.alarming = condition);
    }

    /** It would mislead without these other figures of its result, so a list that shows it shows them too. */
    public Figure shownWith(List<String> ids) {
        return copy(value, figure -> figure.companions = List.copyOf(ids));
    }
    /** One whose sum over several zones means something. */
    public Figure additive() {
        return copy(value, figure -> figure.addsUp = true);
    }

    public boolean addsUp() {
        return addsUp;
    }

    /** With a 95% margin in its own unit. A margin of zero is left out. */
    public Figure margin(double margin) {
        return value instanceof Quantity quantity && margin != 0
                ? copy(new Quantity(quantity.amount(), quantity.unit(), OptionalDouble.of(margin)), figure -> {})
                : this;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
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
        return note.text();
    }

    public Message noteMessage() {
        return note;
    }

    public String caveat() {
        return caveat.text();
    }

    public Message caveatMessage() {
        return caveat;
    }

    public boolean isAlarming() {
        return alarming;
    }

    /** The ids of the figures that are shown with it. */
    public List<String> companions() {
        return companions;
    }

    /** Empty for a text. */
    public OptionalDouble amount() {
        return value instanceof Quantity quantity ? OptionalDouble.of(quantity.amount()) : OptionalDouble.empty();
    }

    /** The rounded value and its margin, without the unit. */
    public String number(DisplayUnits units) {
        return switch (value) {
            case Phrase code -> phrase.text();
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

    /** A margin has no more than two digits worth showing. */
    private static double rough(double margin, Unit unit, DisplayUnits units) {
        return units.toMetric(
                BigDecimal.valueOf(units.fromMetric(margin, unit))
                        .round(new MathContext(2))
                        .doubleValue(),
                unit);
    }

    public Unit unit() {
        return value instanceof Quantity quantity ? quantity.unit() : Unit.NONE;
    }

    /** Returns the unit as it follows this value. */
    public String symbol(DisplayUnits units) {
        return units.symbol(amount().orElse(0), unit());
    }

    /** The rounded value with its margin and unit. */
    public String format(DisplayUnits units) {
        return (number(units) + " " + symbol(units)).strip();
    }

    /** Returns {@link #format} as the argument of a message. */
    public Message valueMessage(DisplayUnits units) {
        // In a sentence, a sum of no named currency is a bare number.
        boolean isBare = unit().isSameQuantityAs(Unit.MONEY) && units.currency().isBlank();
        return value instanceof Phrase ? phrase : Message.deferred(() -> isBare ? number(units) : format(units));
    }
}

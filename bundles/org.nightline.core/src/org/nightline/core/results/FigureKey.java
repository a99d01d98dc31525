package org.nightline.core.results;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.function.Function;
import org.nightline.core.units.Unit;

/**
 * Names a figure that one analysis gives and another reads, with the type of its value.
 *
 * <pre>{@code
 * static final FigureKey<Double> LEAKAGE = FigureKey.amount("dailyLeakage", Unit.DAILY_VOLUME);
 * Optional<Double> leakage = zone.figure(LEAKAGE, cancellation);
 * }</pre>
 */
public final class FigureKey<T> {
    private final Optional<String> analysis;
    private final String id;
    private final Optional<Unit> unit;
    private final Function<Figure.Value, Optional<T>> reader;

    private FigureKey(
            Optional<String> analysis, String id, Optional<Unit> unit, Function<Figure.Value, Optional<T>> reader) {
        this.unit = unit;
        this.analysis = analysis;
        this.id = id;
        this.reader = reader;
    }

    /** Makes the key of a number. A figure in another unit is not read, since its number would mislead. */
    public static FigureKey<Double> amount(String id, Unit unit) {
        return new FigureKey<>(
                Optional.empty(),
                id,
                Optional.of(unit),
                value -> value instanceof Figure.Quantity quantity
                                && quantity.unit().isSameQuantityAs(unit)
                        ? Optional.of(quantity.amount())
                        : Optional.empty());
    }

    /** Makes the key of an enumerated value, which is read as its code. */
    public static FigureKey<String> code(String id) {
        return new FigureKey<>(Optional.empty(), id, Optional.empty(), FigureKey::codeOf);
    }

    public static FigureKey<LocalDate> date(String id) {
        return new FigureKey<>(
                Optional.empty(), id, Optional.empty(), value -> codeOf(value).flatMap(FigureKey::dateOf));
    }

    private static Optional<String> codeOf(Figure.Value value) {
        return value instanceof Figure.Phrase phrase ? Optional.of(phrase.text()) : Optional.empty();
    }

    private static Optional<LocalDate> dateOf(String code) {
        try {
            return Optional.of(LocalDate.parse(code));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    /** Returns a key to this figure of one analysis. Otherwise the analysis that publishes the id is asked. */
    public FigureKey<T> in(String analysisId) {
        return new FigureKey<>(Optional.of(analysisId), id, unit, reader);
    }

    /** Returns a key to the 95% margin of this figure, which is absent where the figure has none. */
    public FigureKey<Double> margin() {
        return new FigureKey<>(
                analysis,
                id,
                unit,
                value -> reader.apply(value).isPresent() && value instanceof Figure.Quantity quantity
                        ? quantity.margin().stream().boxed().findFirst()
                        : Optional.empty());
    }

    /** Tells whether two keys have the same id and unit. Analyses may publish one id in different units. */
    public boolean isLike(FigureKey<?> other) {
        return id.equals(other.id)
                && unit.map(own -> other.unit.filter(own::isSameQuantityAs).isPresent())
                        .orElse(other.unit.isEmpty());
    }

    public Optional<String> analysis() {
        return analysis;
    }

    public String id() {
        return id;
    }

    /** Returns the figure's value, or nothing where it has another id, type or unit. */
    public Optional<T> read(Figure figure) {
        return figure.id().equals(id) ? reader.apply(figure.value()) : Optional.empty();
    }

    @Override
    public String toString() {
        return analysis.map(owner -> owner + "." + id).orElse(id);
    }
}

package org.nightline.ui.widgets.grid;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nightline.core.Refusal;
import org.nightline.core.results.Doubles;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/**
 * What one cell of a grid shows.
 *
 * @param number what it sorts and is copied by; NaN for text
 * @param sortKey what it sorts by if it has no number
 * @param edit takes typed text, or throws a Refusal
 * @param trend drawn in place of text, where it has values
 */
public record GridCell(
        String text,
        double number,
        String sortKey,
        Mark mark,
        Optional<Consumer<String>> edit,
        List<String> choices,
        Doubles trend) {
    public enum Mark {
        NONE,
        FAINT,
        HEADING,
        CHANGED,
        BEST,
        ALERT,
        /** Red on a red ground, for the cell that rules its row or column out. */
        RISK
    }

    private static final Doubles NO_TREND = Doubles.of();

    public GridCell(
            String text,
            double number,
            Mark mark,
            Optional<Consumer<String>> edit,
            List<String> choices,
            Doubles trend) {
        this(text, number, text, mark, edit, choices, trend);
    }

    public static GridCell of(String text) {
        return of(text, Double.NaN);
    }

    public static GridCell of(String text, double number) {
        return new GridCell(text, number, Mark.NONE, Optional.empty(), List.of(), NO_TREND);
    }

    public static GridCell of(double metric, Unit unit, DisplayUnits units) {
        return of(Double.isNaN(metric) ? "" : units.number(metric, unit), units.fromMetric(metric, unit));
    }

    public static GridCell of(Doubles trend) {
        return new GridCell("", Double.NaN, Mark.NONE, Optional.empty(), List.of(), trend);
    }

    public GridCell marked(Mark other) {
        return new GridCell(text, number, sortKey, other, edit, choices, trend);
    }

    /** Returns a cell that sorts by another text than it shows, as a date must. */
    public GridCell sortedAs(String key) {
        return new GridCell(text, number, key, mark, edit, choices, trend);
    }

    public GridCell editable(Consumer<String> action) {
        return new GridCell(text, number, sortKey, mark, Optional.of(action), choices, trend);
    }
    /** Returns a cell that is edited by choosing one of these items, or by pasting its label. */
    public <T> GridCell choosing(List<T> items, Function<T, String> label, Consumer<T> action) {
        List<String> labels = items.stream().map(label).toList();
        return new GridCell(
                text,
                number,
                sortKey,
                mark,
                Optional.of(typed -> action.accept(items.stream()
                        .filter(item -> label.apply(item).equalsIgnoreCase(typed.strip()))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(msg(
                                "''{text}'' is not one of the choices: {choices}.", typed, Message.anyOf(labels)))))),
                labels,
                trend);
    }

    /** Reads a date that was typed or pasted in a cell. A blank cell has none. */
    public static Optional<LocalDate> typedDate(String typed) {
        try {
            return typed.isBlank() ? Optional.empty() : Optional.of(LocalDate.parse(typed.strip()));
        } catch (DateTimeParseException wrong) {
            throw new Refusal(msg(
                    "''{text}'' is not a date such as 2026-03-14. To use dates in another format, import the table.",
                    typed));
        }
    }
}

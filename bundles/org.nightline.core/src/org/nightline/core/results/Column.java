package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** One column of a {@link Table}, labelled in the language of the reader who asked for it. */
public sealed interface Column {
    String id();

    String label();

    /** A cell as people read it; empty where it has no value. */
    IntFunction<String> texts(DisplayUnits units);

    default String heading(DisplayUnits units) {
        return label();
    }

    /** Metric numbers. NaN is a cell with no value. */
    record Numbers(String id, String label, Unit unit, Doubles values) implements Column {
        @Override
        public String heading(DisplayUnits units) {
            return units.heading(label, unit);
        }

        /** Those that suit its middling value. */
        public int decimals(DisplayUnits units) {
            double[] sizes = IntStream.iterate(0, row -> row < values.size(), row -> row + 1 + values.size() / 2000)
                    .mapToDouble(row -> Math.abs(values.get(row)))
                    .filter(size -> size > 1e-9)
                    .sorted()
                    .toArray();
            return units.decimals(sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2], unit);
        }
        /** All cells have the same decimals, so that they line up. */
        @Override
        public IntFunction<String> texts(DisplayUnits units) {
            int decimals = decimals(units);
            return row -> Double.isNaN(values.get(row)) ? "" : units.number(values.get(row), unit, decimals);
        }
    }

    /**
     * Texts, and dates and times in ISO form, which sort as text.
     *
     * @param values for programs, and the same in every language. {@link #texts} words them.
     */
    record Texts(String id, String label, List<String> values) implements Column {
        public Texts {
            values = values instanceof MessageCells ? values : List.copyOf(values);
        }

        @Override
        public IntFunction<String> texts(DisplayUnits units) {
            return values instanceof MessageCells cells
                    ? row -> cells.message(row).text()
                    : values::get;
        }

        /** Returns a cell as the argument of a message. */
        public Message message(int row) {
            return values instanceof MessageCells cells ? cells.message(row) : verbatim(values.get(row));
        }
    }

    record Dates(String id, String label, List<LocalDate> values) implements Column {
        public Dates {
            values = List.copyOf(values);
        }

        @Override
        public IntFunction<String> texts(DisplayUnits units) {
            return row -> Language.current().date(values.get(row));
        }
    }
}

package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/**
 * A short list, written as {@code 30:18,60:27} or, with names, {@code Hospital:0.2,Laundry:0.06}. Semicolons may part
 * the rows instead, which allows decimal commas. A backslash takes the next character of a name as it is.
 *
 * @param nameLabelMessage  the heading of the rows' names, where they have names
 * @param mayBeNone whether {@link #NONE} is read, and written, as a list of no rows
 */
public record Rows(List<Field> fields, Optional<Message> nameLabelMessage, boolean mayBeNone)
        implements Kind<List<Rows.Row>> {
    /** A list that is empty on purpose. Blank text would inherit another list. */
    public static final String NONE = "-";

    private static final int MOST_ROWS = 1000;

    public record Field(Message labelMessage, Amount amount) {
        public Field(String label, Amount amount) {
            this(verbatim(label), amount);
        }

        public String label() {
            return labelMessage.text();
        }
    }

    public record Row(String name, List<Double> values) {
        public Row {
            values = List.copyOf(values);
        }

        public double value(int field) {
            return values.get(field);
        }
    }

    public Rows {
        fields = List.copyOf(fields);
    }

    public Rows(List<Field> fields, Optional<Message> nameLabelMessage) {
        this(fields, nameLabelMessage, false);
    }

    public Rows(Optional<String> nameLabel, List<Field> fields) {
        this(fields, nameLabel.map(Message::verbatim));
    }

    public Optional<String> nameLabel() {
        return nameLabelMessage.map(Message::text);
    }

    public static Rows of(Field... fields) {
        return new Rows(List.of(fields), Optional.empty());
    }

    public static Rows named(Message nameLabel, Field... fields) {
        return new Rows(List.of(fields), Optional.of(nameLabel));
    }

    public static Rows named(String nameLabel, Field... fields) {
        return named(verbatim(nameLabel), fields);
    }

    /** Returns the same kind of list, which may also be {@link #NONE}. */
    public Rows orNone() {
        return new Rows(fields, nameLabelMessage, true);
    }

    /** The sum of every value, for a setting that is one amount or a list of named ones. */
    public static double total(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.values().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    @Override
    public List<Row> parse(String text, DisplayUnits units) {
        if (mayBeNone && text.strip().equals(NONE)) {
            return List.of();
        }
        if (fields.size() == 1 && text.indexOf(':') < 0) {
            return List.of(row(List.of(text), units));
        }
        List<String> parts = split(text, split(text, ';').size() > 1 ? ';' : ',');
        if (parts.size() > MOST_ROWS) {
            throw new Refusal(msg("a list holds at most {limit} rows.", MOST_ROWS));
        }
        List<Row> rows = new ArrayList<>();
        for (String part : parts) {
            List<String> cells = split(part, ':');
            // "Hospital:0,2" must not pass as a hospital with nothing and a nameless user with 2.
            if (fields.size() == 1 && cells.size() == 1 && !part.isBlank()) {
                throw misshapen(part, units);
            }
            if (!part.isBlank()) {
                rows.add(row(cells, units));
            }
        }
        return List.copyOf(rows);
    }

    private Row row(List<String> cells, DisplayUnits units) {
        int first = cells.size() - fields.size();
        if (first < 0 || first > (nameLabelMessage.isPresent() ? 1 : 0)) {
            throw misshapen(String.join(":", cells), units);
        }
        String name = first == 0 ? "" : cells.getFirst().strip().replaceAll("\\\\(.)", "$1");
        return new Row(
                name,
                IntStream.range(0, fields.size())
                        .mapToObj(i -> fields.get(i).amount().parse(cells.get(first + i), units))
                        .toList());
    }

    private Refusal misshapen(String part, DisplayUnits units) {
        return new Refusal(msg(
                "''{text}'' is not of the form {form}. If you use decimal commas, separate the rows with semicolons.",
                part.strip(),
                Message.deferred(() -> describe(units))));
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\\') {
                i++;
            } else if (text.charAt(i) == separator) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    @Override
    public String store(List<Row> rows) {
        return write(rows, ",", (amount, value) -> amount.store(value));
    }

    @Override
    public String show(List<Row> rows, DisplayUnits units) {
        return write(
                rows,
                Language.current().decimalMark() == ',' ? "; " : ", ",
                (amount, value) -> amount.show(value, units));
    }

    private String write(List<Row> rows, String separator, BiFunction<Amount, Double, String> number) {
        var text = new StringJoiner(separator).setEmptyValue(mayBeNone ? NONE : "");
        for (Row row : rows) {
            var cells = new StringJoiner(":");
            if (!row.name().isEmpty() || fields.size() == 1 && rows.size() > 1) {
                cells.add(row.name().replaceAll("[\\\\:,;]", "\\\\$0"));
            }
            for (int i = 0; i < fields.size(); i++) {
                cells.add(number.apply(fields.get(i).amount(), row.value(i)));
            }
            text.add(cells.toString());
        }
        return text.toString();
    }

    @Override
    public String describe(DisplayUnits units) {
        return Stream.concat(
                        nameLabel().stream(),
                        fields.stream()
                                .map(field -> units.heading(
                                        field.label(), field.amount().unit())))
                .collect(Collectors.joining(":", "", ",…"));
    }
}

package org.nightline.core.results;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.language.Language;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Rows of a result, held by column. */
public final class Table {
    private final String id;
    private final Message title;
    private final int rows;
    private final List<Supplier<Column>> columns;
    private final Map<Language, List<Column>> labelled = new ConcurrentHashMap<>();
    private final Message whenEmpty;
    private final List<Chart> evidence;
    private final IntFunction<List<Lead>> leads;
    private final IntFunction<List<Proposal>> proposals;

    private Table(Builder<?> builder) {
        id = builder.id;
        title = builder.title;
        rows = builder.items.size();
        columns = List.copyOf(builder.columns);
        whenEmpty = builder.whenEmpty;
        evidence = builder.evidence;
        leads = builder.leads;
        proposals = builder.proposals;
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String id, Message title, List<T> items) {
        return new Builder<>(id, title, items);
    }

    public static <T> Builder<T> of(String id, String title, List<T> items) {
        return of(id, verbatim(title), items);
    }

    /** Starts a table whose items are the numbers of its rows, from 0. */
    public static Builder<Integer> ofRows(String id, Message title, int rows) {
        return of(id, title, new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return index;
            }

            @Override
            public int size() {
                return rows;
            }
        });
    }

    public static Builder<Integer> ofRows(String id, String title, int rows) {
        return ofRows(id, verbatim(title), rows);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title.text();
    }

    public Message titleMessage() {
        return title;
    }

    public int rows() {
        return rows;
    }

    public List<Column> columns() {
        return labelled.computeIfAbsent(
                Language.current(),
                language -> columns.stream().map(Supplier::get).toList());
    }

    /** Returns the same rows with only these columns, in this order, as for a printed page. */
    public Table only(String... ids) {
        Builder<Integer> narrow = ofRows(id, title, rows).whenEmpty(whenEmpty);
        List<String> known = columns().stream().map(Column::id).toList();
        Stream.of(ids).forEach(column -> narrow.columns.add(columns.get(known.indexOf(column))));
        return narrow.build();
    }

    /** Finds a column by its id. */
    public Optional<Column> column(String column) {
        return columns().stream().filter(each -> each.id().equals(column)).findFirst();
    }

    /** What to show in place of a table with no rows. */
    public String whenEmpty() {
        return whenEmpty.text();
    }

    public Message whenEmptyMessage() {
        return whenEmpty;
    }

    /** The chart that is shown when this row is chosen. */
    public Optional<Chart> evidence(int row) {
        return row < evidence.size() ? Optional.of(evidence.get(row)) : Optional.empty();
    }

    /** The pages that this row leads to. */
    public List<Lead> leads(int row) {
        return leads.apply(row);
    }

    /** What the user can adopt, once this row is chosen. */
    public List<Proposal> proposals(int row) {
        return proposals.apply(row);
    }

    public static final class Builder<T> {
        private final String id;
        private final Message title;
        private final List<T> items;
        private final List<Supplier<Column>> columns = new ArrayList<>();
        private Message whenEmpty = msg("There is nothing to list.");
        private List<Chart> evidence = List.of();
        private IntFunction<List<Lead>> leads = row -> List.of();
        private IntFunction<List<Proposal>> proposals = row -> List.of();

        private Builder(String id, Message title, List<T> items) {
            this.id = id;
            this.title = title;
            this.items = items;
        }

        /** NaN leaves a cell blank. */
        public Builder<T> number(String column, Message label, Unit unit, ToDoubleFunction<T> value) {
            return numbers(column, label, unit, Doubles.of(items, value));
        }

        public Builder<T> number(String column, String label, Unit unit, ToDoubleFunction<T> value) {
            return number(column, verbatim(label), unit, value);
        }

        /** Adds numbers that are gathered already, which is quicker for a long table. */
        public Builder<T> numbers(String column, Message label, Unit unit, Doubles values) {
            columns.add(() -> new Column.Numbers(column, label.text(), unit, values));
            return this;
        }

        /** Adds a column that is made already. Its label is not translated. */
        public Builder<T> add(Column column) {
            columns.add(() -> column);
            return this;
        }

        /** Adds a column of messages. Programs get their {@link Message#code codes}. */
        public Builder<T> message(String column, Message label, Function<T, Message> value) {
            return texts(
                    column, label, new MessageCells(items.stream().map(value).toList()));
        }

        /** Adds a column of text that is never translated, such as names. */
        public Builder<T> text(String column, Message label, Function<T, String> value) {
            return texts(column, label, items.stream().map(value).toList());
        }

        private Builder<T> texts(String column, Message label, List<String> values) {
            columns.add(() -> new Column.Texts(column, label.text(), values));
            return this;
        }

        public Builder<T> text(String column, String label, Function<T, String> value) {
            return text(column, verbatim(label), value);
        }

        public Builder<T> date(String column, Message label, Function<T, LocalDate> value) {
            List<LocalDate> values = items.stream().map(value).toList();
            columns.add(() -> new Column.Dates(column, label.text(), values));
            return this;
        }

        public Builder<T> date(String column, String label, Function<T, LocalDate> value) {
            return date(column, verbatim(label), value);
        }

        /** Gives each row a chart of its own, which is shown when the row is chosen. */
        public Builder<T> evidence(Function<T, Chart> chart) {
            evidence = items.stream().map(chart).toList();
            return this;
        }

        /** @param ofItem is called when a row is chosen, so it must be quick */
        public Builder<T> leads(Function<T, List<Lead>> ofItem) {
            leads = row -> List.copyOf(ofItem.apply(items.get(row)));
            return this;
        }

        /** @param ofItem is called when a row is chosen, so it must be quick */
        public Builder<T> proposals(Function<T, List<Proposal>> ofItem) {
            proposals = row -> List.copyOf(ofItem.apply(items.get(row)));
            return this;
        }

        public Builder<T> whenEmpty(Message text) {
            whenEmpty = text;
            return this;
        }

        public Builder<T> whenEmpty(String text) {
            return whenEmpty(verbatim(text));
        }

        public Table build() {
            return new Table(this);
        }
    }
}

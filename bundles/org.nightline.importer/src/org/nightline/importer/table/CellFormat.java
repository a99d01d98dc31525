package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.DateOrderDetector;
import org.nightline.importer.parse.DecimalMark;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Row;

/**
 * Reads a table's numbers and dates, with the decimal mark and the date order that the whole table shows. It looks
 * through the table only when a cell needs that, so a large table of whole numbers and ISO dates is read once.
 */
public final class CellFormat {
    /** The rows that are searched for a second decimal mark, once one is proven. */
    private static final int CHECKED_ROWS = 5_000;

    /** An amount in a list such as "Hospital:2,5; Laundry:1". A comma before the next name is no part of it. */
    private static final Pattern LISTED = Pattern.compile("(?<=:)[^:;]+?(?=\\s*(?:;|$|,[^:;,]*:))");

    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /**
     * @param mark empty where a number such as 1,250 could be read both ways
     * @param proven whether some number, or the user, rules out the other mark
     * @param settled whether that or the separator does
     */
    private record Marks(Optional<Character> mark, boolean proven, boolean settled) {
        static Marks of(char mark) {
            return new Marks(Optional.of(mark), true, true);
        }
    }

    private final TableMapping table;
    private final TableAnswers given;
    private final TableAnswers recalled;
    private final List<Message> recalledChoices = new CopyOnWriteArrayList<>();
    private volatile @Nullable Marks marks;
    private volatile @Nullable DateOrder order;

    CellFormat(TableMapping table, TableAnswers given, TableAnswers recalled) {
        this.table = table;
        this.given = given;
        this.recalled = recalled;
    }

    /** Says which remembered answers the cells have needed so far. */
    List<Message> recalledChoices() {
        return recalledChoices;
    }

    /**
     * Reads a number as it is written, which may be with a currency or a percent sign.
     *
     * @return NaN for a blank cell, and {@link NumberParser#UNREADABLE} for other text
     * @throws Refusal where the number could be read in two ways
     */
    public double number(String cell, Unit unit) {
        String text = TableUnits.withoutSign(cell, unit);
        double point = NumberParser.read(text, '.');
        double comma = NumberParser.read(text, ',');
        if (Double.compare(point, comma) == 0) {
            return text.startsWith("#") ? NumberParser.UNREADABLE : point;
        }
        Marks known = marks();
        if (THOUSANDS.matcher(text).matches()) {
            boolean pointed = text.contains(".");
            double thousands = pointed ? comma : point;
            // Where the other numbers prove the mark, a count of 812.333 is the mean of a year.
            boolean mean = known.settled && known.mark.equals(Optional.of(text.charAt(3)));
            if (unit == Unit.COUNT && !mean && !text.endsWith("000")) {
                return thousands;
            }
            if (unit == Unit.COUNT && !known.settled) {
                return pointed && table.sheet().separator() != ';' ? ambiguous(cell) : thousands;
            }
            // Nobody writes a cost to a thousandth.
            if (TableUnits.isMoney(unit) && unit != Unit.WATER_PRICE && !known.proven) {
                return pointed ? ambiguous(cell) : thousands;
            }
        }
        if (Double.isFinite(point) != Double.isFinite(comma)
                && given.decimalMark().isEmpty()) {
            return Double.isFinite(point) ? point : comma;
        }
        return known.mark.isEmpty() ? ambiguous(cell) : known.mark.get() == '.' ? point : comma;
    }

    /** Reads a number without making a string of it, unless it is unusual. See {@link #number(String, Unit)}. */
    public double number(Row row, int index, Unit unit) {
        int from = row.start(index);
        int to = row.end(index);
        int at = from;
        while (at < to && row.chars[at] >= '0' && row.chars[at] <= '9') {
            at++;
        }
        Marks known = marks;
        if (at == to || known != null && known.settled && unit != Unit.COUNT && !TableUnits.isMoney(unit)) {
            double value = from == to
                    ? Double.NaN
                    : NumberParser.read(row.chars, from, to, at == to ? '.' : known.mark.orElseThrow());
            if (Double.isFinite(value) || from == to) {
                return value;
            }
        }
        return number(row.text(index), unit);
    }

    /** Rewrites the amounts of a list of named amounts as a project stores them, multiplied by a size. */
    public String list(String cell, Unit unit, double size) {
        return LISTED.matcher(cell).replaceAll(amount -> {
            double value = number(amount.group().strip(), unit);
            if (!Double.isFinite(value)) {
                throw new Refusal(
                        msg("''{cell}'' is not a number.", amount.group().strip()));
            }
            return TypedNumber.exact(value * size);
        });
    }

    private static double ambiguous(String cell) {
        throw OpenQuestion.DECIMAL_MARK.refusal(
                msg("''{cell}'' is ambiguous, because the table could have a decimal comma or a decimal point.", cell));
    }

    private synchronized Marks marks() {
        if (marks == null) {
            marks = given.decimalMark().map(Marks::of).orElseGet(this::detectMarks);
        }
        return marks;
    }

    private Marks detectMarks() {
        var seen = new DecimalMark(table.sheet().separator());
        Set<Character> proven = new HashSet<>();
        Set<Character> inCounts = new HashSet<>();
        look(
                TableColumn.Type.NUMBER,
                (cell, column) -> {
                    for (String part : cell.contains(":")
                            ? LISTED.matcher(cell)
                                    .results()
                                    .map(MatchResult::group)
                                    .toList()
                            : List.of(cell)) {
                        String text = WrittenUnit.numberOf(TableUnits.withoutSign(part, column.unit()));
                        seen.see(text);
                        if (column.unit() == Unit.COUNT
                                && THOUSANDS.matcher(text).matches()) {
                            inCounts.add(text.charAt(text.length() - 4));
                        }
                        boolean point = Double.isFinite(NumberParser.read(text, '.'));
                        if (point != Double.isFinite(NumberParser.read(text, ','))) {
                            proven.add(point ? '.' : ',');
                        }
                    }
                },
                rows -> rows < CHECKED_ROWS || !seen.isSettled());
        if (proven.size() > 1) {
            return new Marks(Optional.empty(), false, false);
        }
        if (proven.isEmpty() && recalled.decimalMark().isPresent()) {
            recalledChoices.add(
                    recalled.decimalMark().get() == ','
                            ? msg("Its numbers are read with a decimal comma.")
                            : msg("Its numbers are read with a decimal point."));
            return Marks.of(recalled.decimalMark().get());
        }
        if (!seen.isProven()
                && seen.mark().filter(inCounts::contains).isPresent()
                && table.sheet().separator() != ',') {
            // Beside a population of 3.100, a length of 12.500 is not simply twelve and a half.
            return new Marks(Optional.empty(), false, false);
        }
        return new Marks(
                seen.mark(), seen.isProven(), seen.isSettled() && seen.mark().isPresent());
    }

    /**
     * Returns the date that a parser has just read, in seconds of local time, or {@link StampParser#INVALID}.
     *
     * @throws Refusal where the table's dates could be read in two ways
     */
    public long seconds(StampParser stamp) {
        DateOrder known = order;
        if (known != null || stamp.dayAfterYear() > 0 || !stamp.isValidInSomeOrder()) {
            return stamp.seconds(known == null ? DateOrder.YMD : known);
        }
        return stamp.seconds(order());
    }

    /** Reads a date, which may have a time. See {@link #seconds}. */
    public Optional<LocalDateTime> dateTime(String cell) {
        var stamp = new StampParser();
        long seconds = stamp.readAny(cell) ? seconds(stamp) : StampParser.INVALID;
        return seconds == StampParser.INVALID ? Optional.empty() : Optional.of(LocalClock.dateTime(seconds));
    }

    /** Returns the date order that the cells have needed so far, if any. */
    public Optional<DateOrder> usedOrder() {
        return Optional.ofNullable(order);
    }

    /** Returns the decimal mark that the cells have needed so far, if any. */
    public Optional<Character> usedMark() {
        return Optional.ofNullable(marks).flatMap(Marks::mark);
    }

    private synchronized DateOrder order() {
        if (order == null) {
            order = given.dateOrder().or(this::detectOrder).orElseThrow(DateOrderDetector::ambiguous);
        }
        return order;
    }

    private Optional<DateOrder> detectOrder() {
        var stamp = new StampParser();
        var seen = new DateOrderDetector();
        look(
                TableColumn.Type.DATE,
                (cell, column) -> {
                    if (stamp.read(cell) && stamp.dayAfterYear() == 0) {
                        seen.see(stamp);
                    }
                },
                rows -> rows < CHECKED_ROWS || !seen.isSettled());
        if (seen.order().isEmpty() && recalled.dateOrder().isPresent()) {
            recalledChoices.add(msg(
                    "Its dates are read as {order, select, dmy {day, month, year} mdy {month, day, year} other {year, month, day}}.",
                    recalled.dateOrder().get()));
            return recalled.dateOrder();
        }
        return seen.order();
    }

    /** Shows the cells of one type to a visitor, for as long as a test of the number of rows holds. */
    private void look(TableColumn.Type type, BiConsumer<String, TableColumn> visitor, IntPredicate goOn) {
        List<TableMapping.Use> uses = table.uses();
        int[] indexes = IntStream.range(0, uses.size())
                .filter(i -> uses.get(i)
                        .column()
                        .filter(column -> column.type() == type)
                        .isPresent())
                .toArray();
        int[] rows = {0};
        table.sheet()
                .scan(
                        row -> {
                            if (row.number() > table.header().number()) {
                                for (int index : indexes) {
                                    visitor.accept(
                                            row.text(index),
                                            uses.get(index).column().orElseThrow());
                                }
                            }
                            return goOn.test(++rows[0]);
                        },
                        Cancellation.NEVER);
    }
}

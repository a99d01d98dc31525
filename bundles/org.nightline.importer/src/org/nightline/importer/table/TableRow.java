package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.read.CaseCount;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Row;

/**
 * The typed cells of one row of a table. It moves from row to row, so keep only what it returns. A cell that cannot be
 * read counts as blank, and gets a warning. Columns are given by {@link TableMapping#index}, and −1 is always blank.
 */
public final class TableRow {
    /** What {@link #epochDay} returns where there is no date. */
    public static final long NO_DATE = Long.MIN_VALUE;

    private static final int MOST_NAMED_ROWS = 10;

    private final TableMapping table;
    private final int width;
    private final char[] firstHeader;
    private final double[] sizes;
    private final Unit[] units;
    private final StampParser stamp = new StampParser();
    private final Map<Integer, CaseCount> unreadable = new TreeMap<>();
    private final List<Finding> leftOut = new ArrayList<>();
    private long leftOutCount;
    private boolean aboveRows;
    private Row row = new Row();

    /** @param fromTop whether its first row is the sheet's first, as opposed to that of a later {@link Sheet#halves half} */
    public TableRow(TableMapping table, boolean fromTop) {
        this.table = table;
        aboveRows = fromTop;
        width = table.header().width();
        firstHeader = table.header().cell(0).toCharArray();
        units = table.uses().stream()
                .map(use -> use.column().map(TableColumn::unit).orElse(Unit.NONE))
                .toArray(Unit[]::new);
        sizes = IntStream.range(0, units.length)
                .mapToDouble(i -> table.uses().get(i).column().isPresent() ? table.size(i) : 1)
                .toArray();
    }

    /** Moves to a row of the sheet, and tells whether it holds data. Titles, comments and repeated headers do not. */
    public boolean moveTo(Row next) {
        row = next;
        aboveRows = aboveRows && row.number() <= table.header().number();
        if (aboveRows
                || row.is(0, firstHeader) && row.texts().equals(table.header().cells())
                || (row.chars[0] == '#' || row.chars[0] == '`') && row.text(0).matches("# .*|```.*")
                || !hasDigit() && row.texts().stream().allMatch(NumberParser::isMissing)) {
            return false;
        }
        if (isTooWide() && !table.kind().takesWideRows()) {
            leaveOut(msg("The row has more cells than the header."));
            return false;
        }
        return true;
    }

    private boolean hasDigit() {
        for (int at = row.end(row.size() - 1) - 1; at >= 0; at--) {
            if (row.chars[at] >= '1' && row.chars[at] <= '9') {
                return true;
            }
        }
        return false;
    }

    public boolean isTooWide() {
        return row.size() > width && row.end(row.size() - 1) > row.start(width);
    }

    /** Returns the row as the sheet has it. */
    public Row raw() {
        return row;
    }

    public Line line() {
        return new Line(row.number(), row.texts());
    }

    public String text(int index) {
        return index < 0 ? "" : row.text(index);
    }

    /** Returns a cell as a name. Some exports write 101 as 101.0. */
    public String name(int index) {
        String text = text(index);
        return text.endsWith(".0") ? text.replaceFirst("^(\\d+)\\.0$", "$1") : text;
    }

    /**
     * Returns a number in its column's declared unit, or NaN where there is none.
     *
     * @throws Refusal where it could be read in two ways
     */
    public double number(int index) {
        if (index < 0) {
            return Double.NaN;
        }
        try {
            double value = table.format().number(row, index, units[index]);
            if (value == NumberParser.UNREADABLE) {
                value = withOwnUnit(index);
            }
            if (value == NumberParser.UNREADABLE) {
                reject(index, () -> msg("''{cell}'' is not a number.", text(index)));
                return Double.NaN;
            }
            return value * sizes[index];
        } catch (Refusal question) {
            throw question.reworded(question.wording().at(place(index)));
        }
    }

    /** Reads a cell such as "12.5 km", where that is the column's unit too. */
    private double withOwnUnit(int index) {
        String cell = text(index);
        String number = WrittenUnit.numberOf(cell);
        return !number.equals(cell)
                        && !TableUnits.isMoney(units[index])
                        && TableUnits.size(cell.substring(number.length()).strip(), units[index])
                                .equals(Optional.of(sizes[index]))
                ? table.format().number(number, units[index])
                : NumberParser.UNREADABLE;
    }

    /**
     * Returns a date as days since 1970, or {@link #NO_DATE}.
     *
     * @throws Refusal where the table's dates could be read in two ways
     */
    public long epochDay(int index) {
        if (index < 0 || row.isBlank(index)) {
            return NO_DATE;
        }
        boolean read = stamp.read(row.chars, row.start(index), row.end(index)) || stamp.readAny(text(index));
        long seconds = read ? table.format().seconds(stamp) : StampParser.INVALID;
        if (seconds == StampParser.INVALID && !NumberParser.isMissing(text(index))) {
            reject(index, () -> msg("''{cell}'' is not a date.", text(index)));
        }
        return seconds == StampParser.INVALID ? NO_DATE : Math.floorDiv(seconds, LocalClock.DAY);
    }

    public Optional<LocalDate> date(int index) {
        long day = epochDay(index);
        return day == NO_DATE ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(day));
    }

    /** Reads a cell of a date column as a month, such as 2025-03 or "Mar 2025", or as the month of a date. */
    public Optional<YearMonth> month(int index) {
        String text = text(index);
        return (stamp.isDate(text) ? Optional.<YearMonth>empty() : DateWords.monthIn(text))
                .or(() -> date(index).map(YearMonth::from));
    }

    /** Records that a cell is not used, and why. The rest of its row still counts. */
    public void reject(int index, Supplier<Message> cause) {
        unreadable
                .computeIfAbsent(index, any -> new CaseCount())
                .add(() -> cause.get().at(place(index)));
    }

    /** Records that the row is not used, and why. */
    public void leaveOut(Message cause) {
        if (leftOutCount++ < MOST_NAMED_ROWS) {
            leftOut.add(Finding.warning(cause.followedBy(msg("The row is left out."))
                    .at(msg("{sheet}, row {row}", table.sheet().label(), row.number()))));
        }
    }

    /** Names a cell of this row. */
    public Message place(int index) {
        return msg(
                "row {row}, column {column} (“{header}”)",
                row.number(),
                index + 1,
                table.header().cell(index));
    }

    /** Returns warnings about the cells and rows that were not used so far. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>();
        unreadable
                .values()
                .forEach(cases -> cases.warning((count, first) -> msg(
                                "{sheet}, {first} {count, plural, one {The cell is treated as blank.} other {This column has # such cells, which are treated as blank.}}",
                                table.sheet().label(),
                                first,
                                count))
                        .ifPresent(warning -> all.add(Finding.warning(warning.wording()))));
        all.addAll(leftOut);
        if (leftOutCount > MOST_NAMED_ROWS) {
            all.add(Finding.warning(msg(
                            "{count, plural, one {# more row is} other {# more rows are}} left out.",
                            leftOutCount - MOST_NAMED_ROWS)
                    .at(table.sheet().label())));
        }
        return all;
    }
}

package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.billing.Days;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Row;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;

/** Turns the rows of a sheet, or of one half of it, into entries. For one thread. */
final class RowCollector {
    /** Where a table's rows have their time. */
    enum Timing {
        /** In the headers of its volumes. */
        HEADERS,
        PERIOD,
        MONTH,
        DATE
    }

    /** Takes an entry of a numbered account. Its end is the last date as written, or the day after a month, or its start. */
    interface Sink {
        void add(int account, int start, int end, double value);
    }

    private static final int NONE = -1;
    private static final int DATE_BITS = 14;
    private static final int LONGEST_DATE = 15;

    private static final int LONGEST_PERIOD = 3 * 366;
    private static final long FIRST_DAY = LocalDate.of(Days.FIRST_YEAR, 1, 1).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(Days.LAST_YEAR, 12, 31).toEpochDay();

    final BillingRows rows = new BillingRows();
    final TableRow cells;
    private final TableMapping table;
    private final Timing timing;
    private final boolean hasAccounts;
    private final int zoneColumn;
    private final int idColumn;
    private final int timeColumn;
    private final int endColumn;
    private final int yearColumn;
    private final int unmeteredColumn;
    private final int[] valueColumns;
    private final boolean zonesInHeaders;
    private final double readingSize;
    private final String titles;
    /** Zones' names and months are few, so each spelling is read once. */
    private final AccountIndex zoneSpellings = new AccountIndex();

    private final AccountIndex monthSpellings = new AccountIndex();
    private int[] zoneOfSpelling = new int[16];
    private final long[] knownDates = new long[1 << DATE_BITS];
    private final int[] knownDays = new int[1 << DATE_BITS];
    private final List<Optional<YearMonth>> monthOfSpelling = new ArrayList<>();
    private final Map<String, List<YearMonth>> headerMonths = new HashMap<>();

    RowCollector(BillingReader.Shape shape, boolean fromTop) {
        table = shape.table();
        timing = shape.timing();
        cells = new TableRow(table, fromTop);
        hasAccounts = table.has(BillingColumns.ACCOUNT);
        zoneColumn = table.index(TableColumn.ZONE);
        idColumn = table.index(hasAccounts ? BillingColumns.ACCOUNT : BillingColumns.CATEGORY);
        timeColumn = shape.timeColumn();
        endColumn = shape.endColumn();
        yearColumn = table.index(BillingColumns.YEAR);
        valueColumns = table.indexes(shape.values()).toArray();
        unmeteredColumn = shape.values() == BillingColumns.VOLUME ? table.index(BillingColumns.UNMETERED) : NONE;
        zonesInHeaders = shape.values() == BillingColumns.ZONE_VOLUME;
        readingSize = shape.unitSize();
        titles = table.titles().stream()
                .flatMap(line -> line.cells().stream())
                .collect(Collectors.joining(" ", "", " " + table.sheet().tab()));
    }

    void scan(Sheet sheet, Sink sink, Cancellation cancellation) {
        sheet.scan(
                row -> {
                    if (cells.moveTo(row)) {
                        take(row, sink);
                    }
                    return true;
                },
                cancellation);
    }

    private void take(Row row, Sink sink) {
        int zone = zonesInHeaders ? 0 : zoneOf(row);
        if (zone == NONE || isSum(row)) {
            return;
        }
        if (timing == Timing.HEADERS) {
            List<YearMonth> months = headerMonths.computeIfAbsent(cells.text(yearColumn), this::monthsOfHeaders);
            for (int i = 0; i < valueColumns.length; i++) {
                add(
                        row,
                        zone,
                        startOf(months.get(i)),
                        startOf(months.get(i).plusMonths(1)),
                        cells.number(valueColumns[i]),
                        sink);
            }
            return;
        }
        if (hasNoValue(row)) {
            return;
        }
        long start;
        long end;
        if (timing == Timing.MONTH) {
            Optional<YearMonth> month = monthOf(row);
            start = month.isEmpty() ? TableRow.NO_DATE : startOf(month.get());
            end = month.isEmpty() ? TableRow.NO_DATE : start + month.get().lengthOfMonth();
        } else {
            start = dayOf(row, timeColumn);
            end = timing == Timing.PERIOD ? dayOf(row, endColumn) : start;
        }
        for (int column : valueColumns) {
            double value = cells.number(column);
            if (unmeteredColumn != NONE && !Double.isNaN(cells.number(unmeteredColumn))) {
                value = (Double.isNaN(value) ? 0 : value) + cells.number(unmeteredColumn);
            }
            add(
                    row,
                    zonesInHeaders
                            ? rows.zoneNumber(
                                    Heading.of(table.header().cell(column)).name())
                            : zone,
                    start,
                    end,
                    value,
                    sink);
        }
    }

    /** Reads a date. Millions of rows share a few hundred, so those of digits and separators are remembered, at four bits a character. */
    private long dayOf(Row row, int column) {
        char[] text = row.chars;
        int from = row.start(column);
        int to = row.end(column);
        long key = 1;
        for (int at = from; at < to; at++) {
            int code = text[at] - '-';
            if (code < 0 || code > '9' - '-' || at - from == LONGEST_DATE) {
                return cells.epochDay(column);
            }
            key = key << 4 | code;
        }
        int slot = (int) (key * 0x9E3779B97F4A7C15L >>> Long.SIZE - DATE_BITS);
        if (knownDates[slot] != key) {
            long day = cells.epochDay(column);
            if (day == TableRow.NO_DATE) {
                return day;
            }
            knownDates[slot] = key;
            knownDays[slot] = (int) day;
        }
        return knownDays[slot];
    }

    private boolean hasNoValue(Row row) {
        return valueColumns.length == 1
                && row.isBlank(valueColumns[0])
                && (unmeteredColumn == NONE || row.isBlank(unmeteredColumn));
    }

    /** Tells whether the row adds up others, by a word in place of its account, category or month. */
    private boolean isSum(Row row) {
        return namesSum(row, idColumn) || namesSum(row, timeColumn);
    }

    private static boolean namesSum(Row row, int column) {
        return column != NONE
                && !row.isBlank(column)
                && row.chars[row.end(column) - 1] > '9'
                && row.chars[row.start(column)] > '9'
                && IntStream.range(row.start(column), row.end(column)).noneMatch(at -> Character.isDigit(row.chars[at]))
                && Vocabulary.namesTotal(row.text(column));
    }

    private void add(Row row, int zone, long start, long end, double value, Sink sink) {
        if (Double.isNaN(value)) {
            return;
        }
        if (start == TableRow.NO_DATE || end == TableRow.NO_DATE) {
            cells.leaveOut(msg("The row has no date or month that can be read."));
        } else if (end < start || end - start > LONGEST_PERIOD) {
            cells.leaveOut(
                    end < start
                            ? msg("The period ends before it starts.")
                            : msg("The period is longer than three years."));
        } else if (start < FIRST_DAY || end > LAST_DAY) {
            cells.leaveOut(msg("The date is not between {first} and {last}.", Days.FIRST_YEAR, Days.LAST_YEAR));
        } else if (hasAccounts
                && (row.isBlank(idColumn) || row.end(idColumn) - row.start(idColumn) > AccountIds.LONGEST)) {
            cells.leaveOut(msg("The row has no account id of at most {most} characters.", AccountIds.LONGEST));
        } else {
            int account = idColumn == NONE
                    ? rows.accounts.numberOf(zone, row.chars, 0, 0)
                    : rows.accounts.numberOf(zone, row.chars, row.start(idColumn), row.end(idColumn));
            // A register rolls over in its own unit, so a reading is stored as it is written.
            sink.add(
                    account,
                    (int) start,
                    (int) end,
                    readingSize == 1 ? value : Math.rint(1e6 * value / readingSize) / 1e6);
        }
    }

    /** Returns the number of the row's zone, or NONE for a total of the zones. */
    private int zoneOf(Row row) {
        int known = zoneSpellings.size();
        // A zone with one spelling has that spelling's number.
        zoneSpellings.expect(rows.accounts.nextZone());
        int spelling = zoneColumn == NONE
                ? zoneSpellings.numberOf(0, row.chars, 0, 0)
                : zoneSpellings.numberOf(0, row.chars, row.start(zoneColumn), row.end(zoneColumn));
        if (spelling == known) {
            String name = cells.name(zoneColumn);
            zoneOfSpelling =
                    spelling < zoneOfSpelling.length ? zoneOfSpelling : Arrays.copyOf(zoneOfSpelling, 2 * spelling);
            zoneOfSpelling[spelling] =
                    Vocabulary.namesTotal(name) ? NONE : rows.zoneNumber(NumberParser.isMissing(name) ? "" : name);
        }
        return zoneOfSpelling[spelling];
    }

    private Optional<YearMonth> monthOf(Row row) {
        String year = cells.text(yearColumn);
        int spelling = monthSpellings.numberOf(year.hashCode(), row.chars, row.start(timeColumn), row.end(timeColumn));
        if (spelling == monthOfSpelling.size()) {
            monthOfSpelling.add(Months.inCell(cells.text(timeColumn), year.isEmpty() ? titles : year)
                    .or(() -> cells.month(timeColumn)));
        }
        return monthOfSpelling.get(spelling);
    }

    private List<YearMonth> monthsOfHeaders(String year) {
        List<YearMonth> months = new ArrayList<>();
        for (int column : valueColumns) {
            String header = table.header().cell(column);
            YearMonth month = Months.in(header, year.isEmpty() ? titles : year)
                    .orElseThrow(() -> new Refusal(msg(
                            "The header “{header}” does not give a month with its year. Write it as in “Jan 2025” or “2025-01”.",
                            header)));
            if (months.contains(month)) {
                throw new Refusal(msg(
                        "The month {month} is given twice, in columns {first} and {second}.",
                        month.toString(),
                        valueColumns[months.indexOf(month)] + 1,
                        column + 1));
            }
            if (!months.isEmpty()
                    && month.isBefore(months.getLast())
                    && Months.in(header, "").isEmpty()) {
                throw new Refusal(msg(
                        "The months run into another year at “{header}”. Give each header its year, as in “Jan 2025”.",
                        header));
            }
            months.add(month);
        }
        return months;
    }

    private static long startOf(YearMonth month) {
        return month.atDay(1).toEpochDay();
    }
}

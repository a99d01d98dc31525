package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;
import static org.nightline.importer.billing.BillingColumns.ACCOUNT;
import static org.nightline.importer.billing.BillingColumns.CATEGORY;
import static org.nightline.importer.billing.BillingColumns.DATE;
import static org.nightline.importer.billing.BillingColumns.FROM;
import static org.nightline.importer.billing.BillingColumns.MONTH;
import static org.nightline.importer.billing.BillingColumns.MONTH_VOLUME;
import static org.nightline.importer.billing.BillingColumns.READING;
import static org.nightline.importer.billing.BillingColumns.TO;
import static org.nightline.importer.billing.BillingColumns.UNMETERED;
import static org.nightline.importer.billing.BillingColumns.VOLUME;
import static org.nightline.importer.billing.BillingColumns.ZONE_VOLUME;
import static org.nightline.importer.billing.BillingColumns.mentions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;

/** Billing: totals by zone and month, customers' bills, or their meter readings. */
public final class BillingTableKind implements TableKind {
    private static final Pattern TIME = Pattern.compile("(?:^|[ T])\\d\\d?:\\d\\d.*");
    private static final String COUNTS =
            "accounts|customers|contracts|cuentas|contas|comptes|clientes|clients|abonados|abonnes|ligacoes|contratos|contrats";

    @Override
    public String id() {
        return "bills";
    }

    @Override
    public Message label() {
        return msg("Billing");
    }

    @Override
    public List<TableColumn> columns() {
        return BillingColumns.ALL;
    }

    @Override
    public TableMapping completed(TableMapping proposed) {
        TableMapping table = proposed;
        int account = table.index(ACCOUNT);
        if (isProposed(table, account) && mentions(table.header().cell(account), COUNTS)) {
            table = table.with(account, Optional.empty());
        }
        if (!says(table, BillingColumns.BILLED + "|" + BillingColumns.CONSUMED)
                && !table.has(ACCOUNT)
                && !table.isKindGiven()) {
            return table;
        }
        return withZoneColumns(withTime(table));
    }

    private static boolean isProposed(TableMapping table, int index) {
        return index >= 0 && !table.uses().get(index).answered();
    }

    private static Stream<String> cells(TableMapping table, int index) {
        return table.firstRows().stream().map(line -> line.cell(index)).filter(cell -> !cell.isEmpty());
    }

    private static boolean startsWith(TableMapping table, int index, Predicate<String> test) {
        return cells(table, index).findFirst().filter(test).isPresent();
    }

    /** Finds the dates or months under an unusual header, and months under a header that says "Date". */
    private static TableMapping withTime(TableMapping table) {
        var stamp = new StampParser();
        Predicate<String> isMonth = cell ->
                !stamp.isDate(cell) && cell.length() > 4 && Months.in(cell, "").isPresent();
        int date = table.index(DATE);
        if (isProposed(table, date) && !table.has(MONTH) && startsWith(table, date, isMonth)) {
            return table.with(date, Optional.of(MONTH));
        }
        return hasTime(table)
                ? table
                : table.free()
                        .filter(i -> startsWith(table, i, isMonth.or(stamp::isDate)))
                        .boxed()
                        .findFirst()
                        .map(i -> table.with(i, Optional.of(startsWith(table, i, isMonth) ? MONTH : DATE)))
                        .orElse(table);
    }

    /** A row for each month, under a title that says what the numbers are, has a column for each zone. */
    private static TableMapping withZoneColumns(TableMapping proposed) {
        if (Stream.of(TableColumn.ZONE, ACCOUNT, CATEGORY, VOLUME, READING, MONTH_VOLUME)
                .anyMatch(proposed::has)) {
            return proposed;
        }
        TableMapping table = proposed;
        for (int index : proposed.free().toArray()) {
            String header = proposed.header().cell(index);
            if (!header.isEmpty()
                    && !Vocabulary.namesTotal(header)
                    && startsWith(proposed, index, NumberParser::isNumber)) {
                table = table.with(index, Optional.of(ZONE_VOLUME));
            }
        }
        return table;
    }

    private static boolean hasTime(TableMapping table) {
        return Stream.of(MONTH, DATE, FROM, TO, MONTH_VOLUME).anyMatch(table::has);
    }

    private static IntStream volumes(TableMapping table) {
        return Stream.of(VOLUME, UNMETERED, READING, MONTH_VOLUME, ZONE_VOLUME).flatMapToInt(table::indexes);
    }

    private static Stream<String> titles(TableMapping table) {
        return Stream.concat(
                table.titles().stream().flatMap(line -> line.cells().stream()),
                Stream.of(table.sheet().tab()));
    }

    /** Tells whether a title, or the header of a volume, has one of some words. */
    private static boolean says(TableMapping table, String words) {
        return Stream.concat(titles(table), volumes(table).mapToObj(table.header()::cell))
                .anyMatch(text -> mentions(text, words));
    }

    private static boolean headerHas(TableMapping table, String words) {
        return table.header().cells().stream().anyMatch(header -> mentions(header, words));
    }

    @Override
    public boolean recognises(TableMapping table) {
        if (!hasTime(table)
                || volumes(table).findAny().isEmpty()
                || hasDataForHeader(table)
                || isAudit(table)
                || isLogged(table)) {
            return false;
        }
        return isSurelyBilling(table)
                || Stream.concat(titles(table), table.header().cells().stream()).noneMatch(BillingColumns::namesInflow)
                        && volumes(table)
                                .noneMatch(i -> Heading.of(table.header().cell(i))
                                        .unit()
                                        .filter(unit -> !unit.isVolume())
                                        .isPresent())
                        && (says(table, BillingColumns.CONSUMED) || isMonthly(table) && !table.has(READING));
    }

    /** Daily consumption may be what a zone's own meter logged, and so may monthly volumes that no word explains. */
    private static boolean isSurelyBilling(TableMapping table) {
        return table.has(ACCOUNT)
                || says(table, BillingColumns.BILLED)
                || says(table, BillingColumns.CONSUMED) && isMonthly(table);
    }

    /** A row of dates can pass for a header of months. Then dates follow below it. */
    private static boolean hasDataForHeader(TableMapping table) {
        var stamp = new StampParser();
        return table.indexes(MONTH_VOLUME)
                        .anyMatch(i -> startsWith(
                                table,
                                i,
                                cell -> !NumberParser.isNumber(cell)
                                        && (stamp.isDate(cell)
                                                || Months.in(cell, Months.ANY_YEAR)
                                                        .isPresent())))
                || table.has(MONTH_VOLUME) && table.firstRows().isEmpty();
    }

    private static boolean isAudit(TableMapping table) {
        boolean monthly = table.has(MONTH)
                && startsWith(
                        table,
                        table.index(MONTH),
                        cell -> Months.inCell(cell, Months.ANY_YEAR).isPresent());
        return !table.has(ACCOUNT)
                && (headerHas(table, "authori[sz]ed|autorizad[oa]|autorisees?|apparent(es)?|aparentes?")
                        || !monthly && headerHas(table, "supplied|sources|system|utility|mains"));
    }

    /** Tells whether most of the first rows share their day with another of the same zone and account, at another time. */
    private static boolean isLogged(TableMapping table) {
        if (table.has(MONTH_VOLUME)) {
            return table.indexes(MONTH_VOLUME)
                                    .mapToObj(i -> Months.in(table.header().cell(i), Months.ANY_YEAR))
                                    .distinct()
                                    .count()
                            * 2
                    < table.indexes(MONTH_VOLUME).count();
        }
        int time = timeColumn(table);
        Map<List<String>, Set<String>> times = new HashMap<>();
        for (Line line : table.firstRows()) {
            Function<TableColumn, String> cell = column -> table.has(column) ? line.cell(table.index(column)) : "";
            Stream<String> clock = line.cells().stream()
                    .flatMap(text -> TIME.matcher(text).results().map(MatchResult::group));
            times.computeIfAbsent(
                            List.of(
                                    cell.apply(TableColumn.ZONE),
                                    cell.apply(ACCOUNT),
                                    TIME.matcher(line.cell(time)).replaceFirst("")),
                            key -> new HashSet<>())
                    .add(clock.collect(Collectors.joining())
                            + (headerHas(table, "hour|time|hora|heure") ? line.number() : ""));
        }
        return 2 * times.values().stream().mapToInt(Set::size).sum() > 3 * times.size();
    }

    private static int timeColumn(TableMapping table) {
        return Stream.of(DATE, FROM, TO, MONTH)
                .mapToInt(table::index)
                .filter(index -> index >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** Tells whether the first rows' dates could all be four weeks apart, in either order of day and month. */
    private static boolean isMonthly(TableMapping table) {
        if (table.has(MONTH_VOLUME) || table.has(MONTH) && !table.has(DATE)) {
            return true;
        }
        var stamp = new StampParser();
        return Stream.of(DateOrder.values()).anyMatch(order -> {
            long[] stamps = cells(table, timeColumn(table))
                    .filter(stamp::isDate)
                    .mapToLong(cell -> stamp.readAny(cell) ? stamp.seconds(order) : StampParser.INVALID)
                    .distinct()
                    .sorted()
                    .toArray();
            return stamps.length > 0
                    && stamps[0] != StampParser.INVALID
                    && IntStream.range(1, stamps.length)
                            .allMatch(i -> stamps[i] - stamps[i - 1] >= 25L * LocalClock.DAY
                                    && stamps[i] - stamps[i - 1] < 200L * LocalClock.DAY);
        });
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        if (!hasTime(table)
                || volumes(table).findAny().isEmpty()
                || !table.has(ACCOUNT) && volumes(table).allMatch(i -> i == table.index(READING))) {
            throw table.sheet()
                    .refusal(
                            OpenQuestion.COLUMNS.refusal(
                                    msg(
                                            "Billing needs a volume with a month, a date or a period, or else an account with a date and a meter reading. These columns were not found.")));
        }
        if (!table.isKindGiven() && !isSurelyBilling(table)) {
            throw table.sheet()
                    .refusal(
                            OpenQuestion.KIND.refusal(
                                    msg(
                                            "These volumes could be either what customers were billed or the inflow that a meter measured.")));
        }
        return new BillingReader(table).read(cancellation);
    }
}

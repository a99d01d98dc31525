package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Days;
import org.nightline.engine.billing.Entries;
import org.nightline.importer.billing.RowCollector.Timing;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.read.TwoThreads;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;

/** Reads a table of billing into a packed block for each zone. The file is streamed, a large one in two halves at once. */
final class BillingReader {

    /**
     * Which of a table's columns count.
     *
     * @param values the column, or the repeated columns, of its volumes or readings
     */
    record Shape(TableMapping table, Timing timing, int timeColumn, int endColumn, TableColumn values) {
        static Shape of(TableMapping table) {
            TableColumn values = Stream.of(
                            BillingColumns.VOLUME,
                            BillingColumns.MONTH_VOLUME,
                            BillingColumns.ZONE_VOLUME,
                            BillingColumns.UNMETERED,
                            BillingColumns.READING)
                    .filter(table::has)
                    .findFirst()
                    .orElseThrow();
            int from = table.index(BillingColumns.FROM);
            int month = table.index(BillingColumns.MONTH);
            int date = table.has(BillingColumns.TO) ? table.index(BillingColumns.TO) : table.index(BillingColumns.DATE);
            if (table.has(BillingColumns.MONTH_VOLUME)
                    && (values == BillingColumns.MONTH_VOLUME || from < 0 && month < 0 && date < 0)) {
                return new Shape(table, Timing.HEADERS, -1, -1, BillingColumns.MONTH_VOLUME);
            }
            if (from >= 0 && date >= 0 && values != BillingColumns.READING) {
                return new Shape(table, Timing.PERIOD, from, date, values);
            }
            // A customer's reading date says more than the month of the bill. A zone's total belongs to its month.
            return month >= 0 && (date < 0 || !table.has(BillingColumns.ACCOUNT))
                    ? new Shape(table, Timing.MONTH, month, -1, values)
                    : new Shape(table, Timing.DATE, date < 0 ? from : date, -1, values);
        }

        boolean areReadings() {
            return values == BillingColumns.READING;
        }

        /** Returns what a stored value of 1 is in m³. */
        double unitSize() {
            return areReadings() ? table.size(table.index(values)) : 1;
        }
    }

    private final TableMapping table;
    private final Shape shape;
    private final List<Finding> findings = new ArrayList<>();

    BillingReader(TableMapping table) {
        this.table = table;
        shape = Shape.of(table);
    }

    BillingTable read(Cancellation cancellation) {
        boolean hasAccounts = table.has(BillingColumns.ACCOUNT);
        BillingRows rows = hasAccounts ? readAccounts(cancellation) : readTotals(cancellation);
        // A workbook's blank sheet for billing may come back unfilled.
        if (rows.count() == 0 && (table.sheet().tab().isEmpty() || !findings.isEmpty())) {
            throw table.sheet()
                    .refusal(msg("No row holds billing that can be read.")
                            .followedBy(Message.sentences(findings.stream()
                                    .limit(1)
                                    .map(Finding::wording)
                                    .toList())));
        }
        BillingKind kind =
                !hasAccounts ? BillingKind.TOTALS : shape.areReadings() ? BillingKind.READINGS : BillingKind.BILLS;
        BillingRows.Periods periods = Entries::add;
        if (shape.timing == Timing.PERIOD) {
            int lastDay = rows.periodsShareDates() ? 0 : 1;
            periods = (account, start, end, value) -> account.add(start, Math.max(start + 1, end + lastDay), value);
        } else if (kind == BillingKind.READINGS && shape.timing == Timing.MONTH) {
            note(msg("The meter readings have a month but no date, so each is taken as read at the end of its month."));
            periods = (account, start, end, value) -> account.add(end, end, value);
        } else if (kind == BillingKind.BILLS && shape.timing == Timing.DATE && datesAreMonths(rows)) {
            note(msg("Every date is the first of a month, so each volume is taken as the consumption of that month."));
            periods = (account, start, end, value) -> account.add(start, Days.startOf(Days.monthOf(start) + 1), value);
        } else if (kind == BillingKind.BILLS && shape.timing == Timing.DATE) {
            if (shape.timeColumn == table.index(BillingColumns.FROM)) {
                throw table.sheet()
                        .refusal(OpenQuestion.COLUMNS.refusal(
                                msg("The bills have the start of their period, but no column gives its end.")));
            }
            note(
                    msg(
                            "Each volume is taken as the consumption since the account's previous date. An account's first bill is taken to cover its usual period, or else one month."));
            kind = BillingKind.DATED_BILLS;
        }
        try {
            return new BillingTable(
                    table.sheet(),
                    kind,
                    shape.unitSize(),
                    rows.pack(periods, AccountIds.stored(table, findings::add), cancellation),
                    List.copyOf(findings));
        } catch (Refusal refusal) {
            throw table.sheet().refusal(refusal);
        }
    }

    private void note(Message text) {
        findings.add(Finding.info(text.at(table.sheet().label())));
    }

    private boolean datesAreMonths(BillingRows rows) {
        return !BillingColumns.mentions(
                        table.header().cell(shape.timeColumn),
                        "read|reading|lectura|leitura|releve|end|to|until|hasta|fin|fim")
                && rows.allStart(day -> Days.intoMonth(day) == 0);
    }

    private BillingRows readTotals(Cancellation cancellation) {
        var collector = new RowCollector(shape, true);
        var totals = new ZoneTotals(collector, shape.timing);
        collector.scan(table.sheet(), totals::add, cancellation);
        findings.addAll(collector.cells.findings());
        try {
            totals.finish();
        } catch (Refusal refusal) {
            throw table.sheet().refusal(refusal);
        }
        if (shape.timing == Timing.DATE && !totals.areDaily()) {
            note(msg("Each total is taken as the consumption of the month in which its date lies."));
        }
        return collector.rows;
    }

    private BillingRows readAccounts(Cancellation cancellation) {
        List<Sheet> halves = table.sheet().halves();
        if (!halves.isEmpty()) {
            var first = new RowCollector(shape, true);
            var second = new RowCollector(shape, false);
            try {
                TwoThreads.run(
                        own -> first.scan(halves.getFirst(), first.rows::add, own),
                        own -> second.scan(halves.getLast(), second.rows::add, own),
                        cancellation);
                first.rows.append(second.rows);
                findings.addAll(first.cells.findings());
                findings.addAll(second.cells.findings());
                return first.rows;
            } catch (Refusal refusal) {
                // The cut may have fallen within quotation marks. Any other fault is met again below.
            }
        }
        var whole = new RowCollector(shape, true);
        whole.scan(table.sheet(), whole.rows::add, cancellation);
        findings.addAll(whole.cells.findings());
        return whole.rows;
    }
}

package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.CustomerMeters;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.table.HeaderMatcher;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;

/** A register of customers' meters: an account, its zone, and the meter's date of installation or age. */
public final class MeterRegisterKind implements TableKind {
    private static final int MOST_METERS = 3_000_000;

    @Override
    public String id() {
        return "register";
    }

    @Override
    public Message label() {
        return msg("Register of customer meters");
    }

    @Override
    public List<TableColumn> columns() {
        return List.of(BillingColumns.ACCOUNT.required(), TableColumn.ZONE, MeterAges.INSTALLED, MeterAges.AGE);
    }

    /** An export of bills may give each meter's age too, and is billing all the same. */
    @Override
    public boolean recognises(TableMapping table) {
        if (!MeterAges.areIn(table)) {
            return false;
        }
        var matcher = new HeaderMatcher(BillingColumns.ALL);
        List<TableColumn> billing = table.free()
                .boxed()
                .flatMap(i -> matcher.column(table.header().cell(i)).stream())
                .toList();
        return !billing.contains(BillingColumns.MONTH_VOLUME)
                && !Stream.of(TableColumn.Type.DATE, TableColumn.Type.NUMBER)
                        .allMatch(type -> billing.stream().anyMatch(column -> column.type() == type));
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        if (!MeterAges.areIn(table)) {
            throw table.sheet()
                    .refusal(
                            OpenQuestion.COLUMNS.refusal(
                                    msg(
                                            "A meter register needs a column with the date or year of installation, or with the age of each meter.")));
        }
        var rows = new Meters(table);
        List<Finding> scanned = table.scan(cancellation, rows::take);
        MeterAges.requireRows(table, rows.zones.isEmpty(), scanned);
        rows.findings.addAll(scanned);
        if (rows.repeats > 0) {
            rows.findings.add(Finding.warning(msg(
                            "{count, plural, one {# row repeats} other {# rows repeat}} an account. The newest meter of each account is used.",
                            rows.repeats)
                    .at(table.sheet().label())));
        }
        if (rows.shared.keySet().stream().anyMatch(meter -> meter.installed().isEmpty())) {
            rows.findings.add(Finding.info(
                    msg("An age is taken as the age at the end of the billing, and does not grow when later bills are imported. A date of installation is more reliable.")
                            .at(table.sheet().label())));
        }
        return new MeterRegisterTable(table.sheet(), rows.zones, List.copyOf(rows.findings));
    }

    /** Gathers the meters by zone and account. */
    private static final class Meters {
        private final Map<String, Map<String, CustomerMeters.Meter>> zones =
                new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        /** Many meters share a date, and so one object. */
        private final Map<CustomerMeters.Meter, CustomerMeters.Meter> shared = new HashMap<>();

        private final List<Finding> findings = new ArrayList<>();
        private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
        private final MeterAges ages;
        private final UnaryOperator<String> ids;
        private final int accountColumn;
        private final int zoneColumn;
        private int count;
        private int repeats;

        Meters(TableMapping table) {
            ages = new MeterAges(table);
            ids = AccountIds.stored(table, findings::add);
            accountColumn = table.index(BillingColumns.ACCOUNT);
            zoneColumn = table.index(TableColumn.ZONE);
        }

        void take(TableRow row) {
            String account = row.text(accountColumn);
            String zone = row.name(zoneColumn);
            if (account.isEmpty() || account.length() > AccountIds.LONGEST) {
                row.leaveOut(msg("The row has no account id of at most {most} characters.", AccountIds.LONGEST));
            } else if (zoneColumn >= 0 && NumberParser.isMissing(zone)) {
                row.leaveOut(msg("No zone is named."));
            } else {
                ages.meterIn(row).ifPresent(meter -> add(zone, ids.apply(account), meter));
            }
        }

        private void add(String zone, String account, CustomerMeters.Meter meter) {
            if (++count > MOST_METERS) {
                throw new Refusal(msg(
                        "A meter register can have at most {most, number} rows. Split the file by zone.", MOST_METERS));
            }
            zones.computeIfAbsent(zone, any -> new HashMap<>())
                    .merge(account, shared.computeIfAbsent(meter, Function.identity()), (first, next) -> {
                        repeats++;
                        return next.ageOn(today) < first.ageOn(today) ? next : first;
                    });
        }
    }
}

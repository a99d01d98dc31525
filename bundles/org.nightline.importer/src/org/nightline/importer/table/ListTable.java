package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** Reads a table whose rows fill one list setting, such as the stages of a step test. */
public final class ListTable {
    private ListTable() {}

    /** @return the setting's stored text */
    public static String read(Sheet sheet, Setting<List<Rows.Row>> setting, ReadOptions options) {
        var kind = (Rows) setting.kind();
        Message wanted = Message.allOf(kind.fields().stream()
                .map(field -> msg(
                        "“{name}”",
                        Message.deferred(() -> DisplayUnits.METRIC.heading(
                                field.label(), field.amount().unit()))))
                .toList());
        List<Line> top = sheet.top(40);
        Line header = top.stream()
                .map(line -> line.headerIn(top))
                .filter(line -> kind.fields().stream().allMatch(field -> column(line, field) >= 0))
                .findFirst()
                .orElseThrow(() -> sheet.refusal(msg("The table needs a header with the columns {columns}.", wanted)));
        int[] columns =
                kind.fields().stream().mapToInt(field -> column(header, field)).toArray();
        TableMapping table = mapping(sheet, top, header, kind, columns, options);
        boolean named = kind.nameLabel().isPresent() && IntStream.of(columns).noneMatch(column -> column == 0);
        List<Rows.Row> rows = new ArrayList<>();
        table.scan(Cancellation.NEVER, row -> {
            if (row.line().isTotal()) {
                return;
            }
            if (row.isTooWide()) {
                throw new Refusal(msg(
                        "Row {row} has more cells than the header.", row.raw().number()));
            }
            rows.add(new Rows.Row(
                    named ? row.text(0) : "",
                    IntStream.of(columns)
                            .mapToObj(column -> number(row, column))
                            .toList()));
        });
        if (rows.isEmpty()) {
            throw sheet.refusal(msg("The table has a header but no rows."));
        }
        return setting.toStored(kind.store(rows), DisplayUnits.METRIC);
    }

    /** Finds a field's column by its name or role, or else as the only column of that quantity. Returns -1 for none. */
    private static int column(Line header, Rows.Field field) {
        String english = field.labelMessage().english();
        Optional<Role> role = Heading.of(english).role();
        List<Predicate<Heading>> tests = List.of(
                heading -> isCalled(heading, english),
                heading -> isCalled(heading, field.label()),
                heading -> role.isPresent() && heading.role().equals(role),
                heading -> heading.role().isEmpty()
                        && heading.suits(field.amount().unit())
                        && (heading.unit().isPresent() || heading.has("pressure|flow")));
        return tests.stream()
                .map(test -> IntStream.range(0, header.width())
                        .filter(column -> test.test(Heading.of(header.cell(column))))
                        .toArray())
                .filter(found -> found.length == 1)
                .mapToInt(found -> found[0])
                .findFirst()
                .orElse(-1);
    }

    private static boolean isCalled(Heading heading, String label) {
        return !Collections.disjoint(
                HeaderMatcher.forms(Title.of(heading.name()).name()), HeaderMatcher.forms(label));
    }

    private static TableMapping mapping(
            Sheet sheet, List<Line> top, Line header, Rows kind, int[] columns, ReadOptions options) {
        List<TableMapping.Use> uses =
                new ArrayList<>(Collections.nCopies(header.cells().size(), TableMapping.Use.FREE));
        for (int i = 0; i < columns.length; i++) {
            Rows.Field field = kind.fields().get(i);
            String unit = Heading.of(header.cell(columns[i]))
                    .writtenUnit()
                    .map(WrittenUnit::symbol)
                    .orElse("");
            uses.set(
                    columns[i],
                    new TableMapping.Use(
                            Optional.of(TableColumn.number(
                                    "field" + i,
                                    field.labelMessage(),
                                    field.amount().unit())),
                            unit,
                            false));
        }
        return new TableMapping(
                new Fields(uses.stream().flatMap(use -> use.column().stream()).toList()),
                new TableMapping.Found(sheet, sheet, top, header, ""),
                uses,
                TableAnswers.of(options),
                TableAnswers.NONE);
    }

    /** A list has no room for a blank, so a cell that cannot be read refuses it. */
    private static double number(TableRow row, int column) {
        double value = row.number(column);
        if (Double.isNaN(value)) {
            throw new Refusal(
                    msg("''{cell}'' is not a number.", row.text(column)).at(row.place(column)));
        }
        return value;
    }

    /** The columns of a list, which is only scanned and never imported as a table. */
    private record Fields(List<TableColumn> columns) implements TableKind {
        @Override
        public String id() {
            return "list";
        }

        @Override
        public Message label() {
            return Message.EMPTY;
        }

        @Override
        public boolean takesWideRows() {
            return true;
        }

        @Override
        public ImportTable read(TableMapping table, Cancellation cancellation) {
            throw new UnsupportedOperationException();
        }
    }
}

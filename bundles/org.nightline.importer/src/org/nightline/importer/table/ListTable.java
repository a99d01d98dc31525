package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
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
        double[] sizes = IntStream.range(0, columns.length)
                .mapToDouble(
                        i -> size(sheet, header.cell(columns[i]), kind.fields().get(i), options))
                .toArray();
        List<Line> lines = SettingsTable.below(sheet, header).stream()
                .filter(line -> !line.isTotal())
                .toList();
        var numbers = new TableNumbers(sheet, lines, columns, options.decimalMark());
        List<Rows.Row> rows = new ArrayList<>();
        for (Line line : lines) {

            if (line.width() > header.width()) {
                throw sheet.refusal(msg("Row {row} has more cells than the header.", line.number()));
            }
            rows.add(new Rows.Row(
                    IntStream.of(columns).anyMatch(column -> column == 0)
                                    || kind.nameLabel().isEmpty()
                            ? ""
                            : line.cell(0),
                    IntStream.range(0, columns.length)
                            .mapToObj(i -> sizes[i]
                                    * numbers.read(
                                            line.cell(columns[i]),
                                            false,
                                            msg("row {row}, column {column}", line.number(), columns[i] + 1)
                                                    .at(sheet.label())))
                            .toList()));
        }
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
        return SettingHeaders.plain(SettingHeaders.Title.of(heading.name()).name())
                .equals(SettingHeaders.plain(label));
    }

    private static double size(Sheet sheet, String header, Rows.Field field, ReadOptions options) {
        Unit unit = field.amount().unit();
        var title = SettingHeaders.Title.of(header);
        try {
            return Heading.of(header)
                    .writtenUnit()
                    .or(() -> options.units().stream()
                            .filter(given ->
                                    title.unit().isEmpty() && given.unit().quantity() == unit)
                            .findFirst())
                    .filter(given ->
                            given.unit().quantity() == unit && !given.unit().isVolume())
                    .map(WrittenUnit::size)
                    .orElseGet(() -> title.size(unit, ""));
        } catch (Refusal refusal) {
            throw sheet.refusal(refusal);
        }
    }
}

package org.nightline.importer.areas;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.read.CaseCount;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableUnits;
import org.nightline.importer.table.TypedValue;

/** Reads the rows of a table of settings, once its header is found. */
final class SettingRows {
    /** @param total whether the column gives the volume of the table's period, as opposed to a rate */
    private record Match(int column, Setting<?> setting, TableColumn.Type type, double size, boolean total) {}

    /** A row with its amounts in metric units, in the order of the matches. Those that are not given are NaN. */
    private record Cells(Line line, String name, String reference, double[] amounts) {}

    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 2_000_000;

    private final TableMapping table;
    private final Sheet sheet;
    private final Line header;
    private final List<Cells> lines = new ArrayList<>();
    private final List<Match> matches;
    private final AuditPeriod period;
    private final CaseCount scaled = new CaseCount();
    private final CaseCount rates = new CaseCount();
    private final CaseCount rounded = new CaseCount();
    private final CaseCount nameless = new CaseCount();
    private final CaseCount namesakes = new CaseCount();

    SettingRows(TableMapping table, Cancellation cancellation) {
        this.table = table;
        sheet = table.sheet();
        header = table.header();
        period = new AuditPeriod(table);
        matches = AreaKind.settings(table)
                .mapToObj(i -> new Match(
                        i,
                        AreaKind.setting(table, i),
                        table.uses().get(i).column().orElseThrow().type(),
                        table.size(i),
                        TableUnits.isVolume(table.unit(i))))
                .toList();
        int name = table.index(AreaKind.NAME);
        int reference = table.index(AreaKind.REFERENCE);
        long[] cells = {0};
        // Each row words its own warnings, since it may be analysed alone.
        table.scan(cancellation, row -> {
            cells[0] += row.raw().size();
            if (lines.size() == MOST_ROWS || cells[0] > MOST_CELLS) {
                throw new Refusal(msg("A table can have at most 100,000 rows and 2 million cells."));
            }
            lines.add(new Cells(
                    row.line(),
                    row.name(name),
                    row.name(reference),
                    matches.stream()
                            .mapToDouble(match -> match.type == TableColumn.Type.NUMBER && !row.isTooWide()
                                    ? row.number(match.column)
                                    : Double.NaN)
                            .toArray()));
        });
    }

    static boolean isTotal(Line line, int column) {
        return line.isTotal() || Vocabulary.namesTotal(line.cell(column));
    }

    SettingsTable table(Level level) {
        Set<String> seen = new HashSet<>();
        Set<List<String>> rows = new HashSet<>();
        Optional<Cells> sum = sumOfOthers();
        List<SettingsTable.AreaRow> entries = new ArrayList<>();
        for (Cells cells : lines) {
            Line line = cells.line;
            // These names are stored, and must match when the table is imported again, so they are never translated.
            String given = cells.name.isEmpty() ? "Row " + line.number() : cells.name;
            // Two towns of a state may share a name, and one may send in its audit twice. Neither is to be lost.
            boolean namesake = rows.add(line.cells())
                    && level == Level.UTILITY
                    && seen.contains((given + "\n" + period.audit(line)).toLowerCase(Locale.ROOT));
            if (namesake) {
                namesakes.add(() -> msg("{name} (row {row})", given, line.number()));
            }
            var entry = new SettingsTable.AreaRow(
                    namesake ? given + " (row " + line.number() + ")" : given,
                    cells.reference,
                    period.audit(line),
                    new LinkedHashMap<>(),
                    Optional.empty(),
                    new ArrayList<>());
            try {
                if (line.width() > header.width()) {
                    throw new Refusal(msg("The row has more cells than the header."));
                }
                if (isTotal(line, Math.max(0, table.index(AreaKind.NAME)))
                        || sum.filter(cells::equals).isPresent()) {
                    throw new Refusal(msg("The row is a total of other rows."));
                }
                if (!seen.add(entry.key())) {
                    throw new Refusal(msg("An earlier row has the same name."));
                }
                fill(entry, cells);
                if (cells.name.isEmpty()) {
                    nameless.add(() -> verbatim(given));
                }
                entries.add(entry);
            } catch (Refusal refusal) {
                entries.add(new SettingsTable.AreaRow(
                        entry.name(),
                        "",
                        entry.year(),
                        Map.of(),
                        Optional.of(located(refusal, line, entry)),
                        List.of()));
            }
        }
        return new SettingsTable(
                sheet.label(),
                sheet.tab(),
                level,
                matches.stream().<Setting<?>>map(Match::setting).toList(),
                entries,
                findings());
    }

    /** Says where a fault is. A question about the format concerns the whole table, and is passed on. */
    private Finding located(Refusal refusal, Line line, SettingsTable.AreaRow entry) {
        if (OpenQuestion.of(refusal.finding()).isPresent()) {
            throw refusal;
        }
        return refusal.finding()
                .reworded(refusal.wording()
                        .at(msg("{sheet}, row {row} ({name})", sheet.label(), line.number(), entry.name())));
    }

    private void fill(SettingsTable.AreaRow entry, Cells cells) {
        requireOneReadingOfExports(cells.line);
        double days = period.days(cells.line);
        for (int i = 0; i < matches.size(); i++) {
            Match match = matches.get(i);
            String cell = cells.line.cell(match.column);
            try {
                // A spreadsheet's error, such as #REF!, stands where there should be a value.
                if (!NumberParser.isMissing(cell) || cell.startsWith("#")) {
                    entry.values().put(match.setting.key(), stored(match, cells.line, cells.amounts[i], days));
                }
            } catch (Refusal refusal) {
                entry.remarks()
                        .add(Finding.warning(located(refusal, cells.line, entry)
                                        .wording()
                                        .followedBy(msg("The cell is treated as blank.")))
                                .about(match.setting));
            }
        }
        if (days != AuditPeriod.YEAR) {
            (matches.stream().anyMatch(Match::total) ? scaled : rates)
                    .add(() ->
                            msg("{name} ({days, plural, one {# day} other {# days}})", entry.name(), Math.round(days)));
        }
    }

    private List<Finding> findings() {
        return Stream.of(
                        scaled.warning((count, first) -> msg(
                                "{count, plural, one {One audit does not cover exactly one year: {first}.} other {# audits do not cover exactly one year. The first is {first}.}} The volumes are scaled to a year, which assumes that all seasons are alike.",
                                count,
                                first)),
                        rates.warning((count, first) -> msg(
                                "{count, plural, one {One audit does not cover exactly one year: {first}.} other {# audits do not cover exactly one year. The first is {first}.}} The headers give the volumes as rates, so they are not scaled. If they are totals for the period, change the unit in the headers to a volume, such as m³.",
                                count,
                                first)),
                        namesakes.warning((count, first) -> msg(
                                "{count, plural, one {One audit has the name of an earlier one but different values: {first}.} other {# audits have the name of an earlier one but different values. The first is {first}.}} Each is kept as a separate system, with its row number added to its name.",
                                count,
                                first)),
                        nameless.warning((count, first) -> msg(
                                "{count, plural, one {One row has no name, and is called “{first}”.} other {# rows have no name, and are called by their numbers, such as “{first}”.}}",
                                count,
                                first)),
                        rounded.note((count, first) -> msg(
                                "{count, plural, one {One count is not a whole number and has been rounded, in {first}.} other {# counts are not whole numbers and have been rounded. The first is in {first}.}} This is usual for annual averages.",
                                count,
                                first)))
                .flatMap(Optional::stream)
                .map(finding ->
                        new Finding(finding.severity(), finding.wording().at(sheet.label()), Optional.empty()))
                .toList();
    }

    /**
     * The IWA's system input holds the exports, and so does its authorised consumption. The AWWA takes them out of
     * both. A table that has the first and the exports could mean either, and the losses differ by all of them.
     */
    private void requireOneReadingOfExports(Line line) {
        Optional<Match> input = given(line, heading -> heading.has("input|entrada") && heading.has("system|sistema"));
        Optional<Match> exports = given(
                line,
                heading -> heading.has("exports?|exported|exportad[oa]") && !heading.has("margin|correction|source"));
        if (input.isPresent() && exports.isPresent()) {
            throw new Refusal(msg(
                    "The row gives both “{input}” and “{exports}”, so the losses depend on whether its consumption includes the exports. If it does, remove the column of exports. If it does not, rename the column “{input}” to “Volume from own sources”, so that the exports are subtracted from it.",
                    header.cell(input.get().column),
                    header.cell(exports.get().column)));
        }
    }

    private Optional<Match> given(Line line, Predicate<Heading> test) {
        return matches.stream()
                .filter(match -> match.setting.unit() == Unit.ANNUAL_VOLUME
                        && line.cell(match.column).matches(".*[1-9].*")
                        && test.test(new Heading(header.cell(match.column), Optional.empty())))
                .findFirst();
    }

    /** Finds a first or last row whose counts, lengths and volumes are each the sum of all the other rows'. */
    private Optional<Cells> sumOfOthers() {
        int[] additive = IntStream.range(0, matches.size())
                .filter(i -> Stream.of(Unit.COUNT, Unit.LENGTH, Unit.ANNUAL_VOLUME)
                        .anyMatch(unit -> unit == matches.get(i).setting.unit()))
                .toArray();
        if (lines.size() < 3 || additive.length < 2) {
            return Optional.empty();
        }
        return Stream.of(lines.getLast(), lines.getFirst())
                .filter(candidate -> IntStream.of(additive).allMatch(i -> {
                    double own = amount(candidate, i);
                    double all =
                            lines.stream().mapToDouble(line -> amount(line, i)).sum();
                    return own > 0 && Math.abs(all - 2 * own) < 1e-3 * own;
                }))
                // With round figures, one zone of three may be twice another in every way.
                .filter(candidate -> lines.stream()
                                .map(line -> amount(line, additive[0]) / amount(line, additive[additive.length - 1]))
                                .distinct()
                                .count()
                        > 1)
                .findFirst();
    }

    private static double amount(Cells cells, int index) {
        return Double.isNaN(cells.amounts[index]) ? 0 : cells.amounts[index];
    }

    private String stored(Match match, Line line, double amount, double days) {
        Setting<?> setting = match.setting();
        String cell = line.cell(match.column());
        if (match.type != TableColumn.Type.NUMBER) {
            Optional<LocalDateTime> date =
                    match.type == TableColumn.Type.DATE ? table.format().dateTime(cell) : Optional.empty();
            return date.map(time -> TypedValue.storedDate(setting, time))
                    .orElseGet(() -> setting.toStored(cell, DisplayUnits.METRIC));
        }
        if (setting.kind() instanceof Rows && cell.contains(":")) {
            return setting.toStored(table.format().list(cell, setting.unit(), match.size), DisplayUnits.METRIC);
        }
        if (Double.isNaN(amount)) {
            throw new Refusal(msg("''{cell}'' is not a number.", cell)
                    .at(msg("column {column}, {setting}", match.column() + 1, setting.labelMessage())));
        }
        double value =
                setting.unit() == Unit.ANNUAL_VOLUME && match.total ? amount * (AuditPeriod.YEAR / days) : amount;
        // Below this, a fraction is more likely thousands that were written with a point.
        if (setting.unit() == Unit.COUNT && value > 10 && value != Math.rint(value)) {
            rounded.add(() -> msg(
                    "row {row}, column {column}, {setting}",
                    line.number(),
                    match.column() + 1,
                    setting.labelMessage()));
            value = Math.round(value);
        }
        return setting.toStored(TypedNumber.exact(value), DisplayUnits.METRIC);
    }
}

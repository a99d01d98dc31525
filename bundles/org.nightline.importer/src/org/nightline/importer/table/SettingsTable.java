package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.Area;
import org.nightline.model.Utility;

/**
 * A table with a row for each zone or system, and a column for each setting.
 *
 * @param tab its sheet's own name; empty for a text
 * @param level what its first text column says that the rows are
 */
public record SettingsTable(
        Message label, String tab, Level level, List<Setting<?>> columns, List<AreaRow> entries, List<Finding> findings)
        implements ImportTable {
    /** The sheet of a data request that explains the others. */
    private static final Message HELP_SHEET = msg("How to fill in");

    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 2_000_000;

    /**
     * One zone or audit.
     *
     * @param values stored text by key
     * @param fault why the row cannot be imported
     */
    public record AreaRow(
            String name, String reference, String year, Map<String, String> values, Optional<Finding> fault) {
        String key() {
            return (name + "\n" + year).toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String summary() {
        return tr(
                "This table has {count, plural, one {# row} other {# rows}}. Each row creates or updates the zone or utility that it names.",
                entries.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        Table.Builder<AreaRow> table = Table.of("settings", label, entries)
                .message("name", level == Level.ZONE ? msg("Zone") : msg("Utility"), entry -> {
                    String name = (entry.name() + " " + entry.year()).strip();
                    return entry.fault().isPresent() ? msg("{name} (left out)", name) : verbatim(name);
                });
        columns.forEach(setting -> table.text(
                setting.key(),
                Message.deferred(() -> units.heading(setting.label(), setting.unit())),
                entry -> setting.toShown(entry.values().getOrDefault(setting.key(), ""), units)));
        return table.build();
    }

    /** Returns whether a sheet holds the instructions of a data request, in English or in the reader's language. */
    public static boolean isHelp(Sheet sheet) {
        return sheet.tab().equalsIgnoreCase(HELP_SHEET.english()) || sheet.tab().equalsIgnoreCase(HELP_SHEET.text());
    }

    @Override
    public List<Finding> remarks() {
        return Stream.concat(
                        findings.stream(),
                        entries.stream()
                                .flatMap(entry -> entry.fault().stream())
                                .map(fault -> new Finding(
                                        Severity.WARNING,
                                        fault.wording().followedBy(msg("The row is left out.")),
                                        fault.input())))
                .toList();
    }

    /** Reads a sheet as settings, or returns nothing if no header names a setting or the rows are readings over time. */
    public static Optional<SettingsTable> find(
            Sheet sheet, Collection<Setting<?>> settings, Optional<Character> decimalMark) {
        var titles = new SettingHeaders(settings);
        List<Line> top = sheet.top(40);
        ToLongFunction<Line> known = line -> line.cells().stream()
                .filter(cell -> !Vocabulary.words(cell).isEmpty()
                        && titles.find(titles.parse(cell)).isPresent())
                .count();
        Optional<Line> header =
                top.stream().filter(line -> known.applyAsLong(line) > 0).max(Comparator.comparingLong(known));
        Optional<Sheet> turned = header.filter(
                        line -> !isHelp(sheet) && top.stream().noneMatch(SettingsTable::isHeaderOfTimes))
                .flatMap(line -> TransposedTable.of(sheet, titles, known.applyAsLong(line)));
        if (turned.isPresent()) {
            return Optional.of(
                    new SettingRows(turned.get(), turned.get().top(1).getFirst(), titles, decimalMark).table());
        }
        return header.filter(line -> !isLogged(line, top))
                .map(line -> new SettingRows(sheet, line.headerIn(top), titles, decimalMark).table());
    }

    /** Returns whether the rows are logged readings. A table of zones may have a date too, but it also gives their size. */
    private static boolean isLogged(Line header, List<Line> top) {
        var stamp = new StampParser();
        List<Line> below =
                top.stream().filter(line -> line.number() > header.number()).toList();
        boolean sized = header.cells().stream()
                .anyMatch(
                        cell -> Heading.of(cell).has("population|connections|mains|properties|supplied|authori[sz]ed"));
        return !sized
                        && (header.cells().stream()
                                        .anyMatch(cell ->
                                                namesTime(Heading.of(cell).name())
                                                        || Vocabulary.DAY.is(cell)
                                                        || Vocabulary.MINUTE.is(cell))
                                || !below.isEmpty()
                                        && IntStream.range(0, header.width())
                                                .anyMatch(column -> (Vocabulary.TIME.isIn(header.cell(column))
                                                                || Vocabulary.DATE.isIn(header.cell(column)))
                                                        && stamp.readAny(
                                                                below.getFirst().cell(column)))
                                || below.stream()
                                        .anyMatch(line -> line.cells().stream()
                                                .anyMatch(cell -> !NumberParser.isNumber(cell) && stamp.isDate(cell))))
                || below.stream().anyMatch(SettingsTable::isHeaderOfTimes);
    }

    private static boolean isHeaderOfTimes(Line line) {
        return line.cells().stream().anyMatch(SettingsTable::namesTime)
                && line.cells().stream().noneMatch(cell -> cell.matches("\\d+[-/.]\\d+[-/.]\\d+.*"));
    }

    private static boolean namesTime(String cell) {
        return cell.length() > 3
                && Stream.of(Vocabulary.DATE, Vocabulary.TIME, Vocabulary.HOUR).anyMatch(words -> words.is(cell))
                && !cell.matches("(?i)hours|data");
    }

    static List<Line> below(Sheet sheet, Line header) {
        List<Line> lines = new ArrayList<>();
        long[] cells = {0};
        sheet.scan(
                row -> {
                    cells[0] += row.size();
                    if (lines.size() == MOST_ROWS || cells[0] > MOST_CELLS) {
                        throw new Refusal(msg("A table can have at most 100,000 rows and 2 million cells."));
                    }
                    return row.number() <= header.number()
                            || row.text(0).matches("# .*|```.*")
                            || row.texts().equals(header.cells())
                            || row.texts().stream().allMatch(NumberParser::isMissing)
                            || lines.add(new Line(row.number(), row.texts()));
                },
                Cancellation.NEVER);
        return lines;
    }

    /** Returns whether a header is that of the zones' or systems' names. */
    static boolean namesRows(String header) {
        return Vocabulary.ZONE.isIn(header)
                || Heading.of(header).has("systems?|utility|company|municipality|name|nombre|nom|id");
    }

    /**
     * Tells apart the audits in a workbook's tables. A sheet that is named as a year gives that year to its rows.
     * A system that is on several with other figures has an audit for each sheet.
     */
    public static List<SettingsTable> apart(List<SettingsTable> tables) {
        Map<String, Map<String, String>> values = new HashMap<>();
        Set<String> clashes = new HashSet<>();
        tables.stream()
                .flatMap(table -> table.entries.stream())
                .forEach(entry -> entry.values.forEach((key, value) -> {
                    if (!values.computeIfAbsent(entry.key(), each -> new HashMap<>())
                            .computeIfAbsent(key, each -> value)
                            .equals(value)) {
                        clashes.add(entry.key());
                    }
                }));
        return tables.stream()
                .map(table -> table.labelled(entry -> tables.size() > 1
                                && table.level == Level.UTILITY
                                && entry.year.isEmpty()
                                && table.tab.matches("(?i)(fy ?)?(19|20)\\d\\d([-_]\\d{2,4})?")
                        || clashes.contains(entry.key())))
                .toList();
    }

    private SettingsTable labelled(Predicate<AreaRow> needsTab) {
        List<Finding> all = new ArrayList<>(findings);
        entries.stream()
                .filter(entry -> level == Level.ZONE && needsTab.test(entry))
                .findFirst()
                .ifPresent(entry -> all.add(Finding.warning(msg(
                                "Another sheet gives different values for “{zone}”. When the file is imported, the values on the later sheet are used.",
                                entry.name)
                        .at(label))));
        return new SettingsTable(
                label,
                tab,
                level,
                columns,
                entries.stream()
                        .map(entry -> needsTab.test(entry)
                                ? new AreaRow(
                                        entry.name,
                                        entry.reference,
                                        (entry.year + " " + tab).strip(),
                                        entry.values,
                                        entry.fault)
                                : entry)
                        .toList(),
                all);
    }

    /** Joins tables into one. A system may have its volumes on one sheet and its network on another. */
    public static Optional<SettingsTable> joined(List<SettingsTable> tables) {
        List<SettingsTable> parts = apart(tables);
        Map<Object, AreaRow> entries = new LinkedHashMap<>();
        parts.stream()
                .flatMap(table -> table.entries.stream())
                .forEach(entry -> entries.merge(
                        entry.fault.isPresent() ? entry.fault.get() : entry.key(),
                        new AreaRow(
                                entry.name,
                                entry.reference,
                                entry.year,
                                new LinkedHashMap<>(entry.values),
                                entry.fault),
                        (earlier, later) -> {
                            earlier.values.putAll(later.values);
                            return earlier;
                        }));
        return parts.stream()
                .findFirst()
                .map(first -> new SettingsTable(
                        first.label,
                        first.tab,
                        first.level,
                        parts.stream()
                                .flatMap(table -> table.columns.stream())
                                .distinct()
                                .toList(),
                        List.copyOf(entries.values()),
                        parts.stream().flatMap(table -> table.findings.stream()).toList()));
    }

    /** Creates or updates a zone or a utility for each row. */
    @Override
    public void addTo(Destination project) {
        Map<String, Utility> utilities = new HashMap<>();
        project.content()
                .project()
                .getUtilities()
                .forEach(utility -> utilities.putIfAbsent(utility.getName().toLowerCase(Locale.ROOT), utility));

        for (AreaRow entry : entries()) {
            if (entry.fault().isPresent()) {
                continue;
            }
            Area area = level == Level.ZONE
                    ? project.zone(entry.name(), entry.reference())
                    : utilities.computeIfAbsent(
                            entry.name().toLowerCase(Locale.ROOT),
                            key -> Outline.addUtility(project.content().project(), entry.name()));
            if (!entry.reference().isEmpty()) {
                area.setReference(entry.reference());
            }
            Outline.set(
                    area instanceof Utility utility && !entry.year().isEmpty()
                            ? Outline.named(utility.getAudits(), entry.year())
                                    .orElseGet(() -> Outline.addAudit(utility, entry.year()))
                            : area,
                    entry.values());
            project.changed(this, area);
        }
    }

    public SettingsTable of(Level other) {
        return new SettingsTable(label, tab, other, columns, entries, findings);
    }
}

package org.nightline.importer.areas;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Outline;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableAnswers;
import org.nightline.importer.table.TableDetector;
import org.nightline.model.Area;
import org.nightline.model.Utility;

/**
 * A table with a row for each zone or system, and a column for each setting.
 *
 * @param tab its sheet's own name; empty for a text
 * @param level what the rows are
 */
public record SettingsTable(
        Message label, String tab, Level level, List<Setting<?>> columns, List<AreaRow> entries, List<Finding> findings)
        implements ImportTable {
    private static final int MOST_REMARKS = 20;

    /**
     * One zone or audit.
     *
     * @param values stored text by key
     * @param fault why the row cannot be imported
     * @param remarks warnings about its cells that could not be read
     */
    public record AreaRow(
            String name,
            String reference,
            String year,
            Map<String, String> values,
            Optional<Finding> fault,
            List<Finding> remarks) {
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

    @Override
    public List<Finding> remarks() {
        List<Finding> all = new ArrayList<>(findings);
        entries.stream()
                .flatMap(entry -> entry.fault().stream())
                .forEach(fault -> all.add(new Finding(
                        Severity.WARNING, fault.wording().followedBy(msg("The row is left out.")), fault.input())));
        List<Finding> cells =
                entries.stream().flatMap(entry -> entry.remarks.stream()).toList();
        all.addAll(cells.subList(0, Math.min(cells.size(), MOST_REMARKS)));
        if (cells.size() > MOST_REMARKS) {
            all.add(Finding.warning(msg(
                            "{count, plural, one {# more cell cannot be read, and is} other {# more cells cannot be read, and are}} treated as blank.",
                            cells.size() - MOST_REMARKS)
                    .at(label)));
        }
        return all;
    }

    /** Reads a sheet as zones or audits, or returns nothing if no header names a setting or the rows are readings over time. */
    public static Optional<SettingsTable> find(Sheet sheet, Collection<Setting<?>> settings, TableAnswers answers) {
        return new TableDetector(AreaKind.of(settings), Map.of())
                .propose(sheet, answers)
                .map(mapping -> {
                    var table = (SettingsTable) mapping.read(Cancellation.NEVER);
                    return new SettingsTable(
                            table.label,
                            table.tab,
                            table.level,
                            table.columns,
                            table.entries,
                            Stream.concat(mapping.remarks().stream(), table.findings.stream())
                                    .toList());
                });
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
                                        entry.fault,
                                        entry.remarks)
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
                                entry.fault,
                                new ArrayList<>(entry.remarks)),
                        (earlier, later) -> {
                            earlier.values.putAll(later.values);
                            earlier.remarks.addAll(later.remarks);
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

package org.nightline.importer.actions;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nightline.core.Action;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.table.Destination;
import org.nightline.importer.table.ImportTable;
import org.nightline.model.Zone;

/** A list of actions that has been read. If any row is impossible, none is imported. */
public record ActionTable(Message label, List<Entry> entries, List<Finding> remarks, boolean hasZones)
        implements ImportTable {
    private static final int MOST_NAMED_ROWS = 10;

    /** @param place its sheet and row */
    public record Entry(Message place, String zone, Action action) {}

    static void refuseIfAny(List<Message> faults) {
        if (!faults.isEmpty()) {
            List<Message> sentences =
                    new ArrayList<>(faults.stream().limit(MOST_NAMED_ROWS).toList());
            if (faults.size() > MOST_NAMED_ROWS) {
                sentences.add(msg(
                        "{count, plural, one {# more row is} other {# more rows are}} invalid.",
                        faults.size() - MOST_NAMED_ROWS));
            }
            sentences.add(msg("No action is imported."));
            throw new Refusal(Message.sentences(sentences));
        }
    }

    @Override
    public String summary() {
        return tr(
                "This table lists {count, plural, one {# action} other {# actions}}. A row updates its zone's open action of the same kind, or else is added as a new action.",
                entries.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        return Table.of("actions", label, entries)
                .text("zone", msg("Zone"), Entry::zone)
                .message("action", msg("Action"), entry -> entry.action.title())
                .message("status", msg("Status"), entry -> entry.action.status().labelMessage())
                .text(
                        "started",
                        msg("Started"),
                        entry -> entry.action
                                .actual()
                                .start()
                                .map(LocalDate::toString)
                                .orElse(""))
                .text(
                        "finished",
                        msg("Finished"),
                        entry -> entry.action
                                .actual()
                                .finish()
                                .map(LocalDate::toString)
                                .orElse(""))
                .number(
                        "cost",
                        msg("Cost"),
                        Unit.MONEY,
                        entry -> entry.action.actual().cost().orElse(Double.NaN))
                .build();
    }

    @Override
    public void addTo(Destination project) {
        Map<Zone, List<Entry>> byZone = new LinkedHashMap<>();
        List<Message> faults = new ArrayList<>();
        for (Entry entry : entries) {
            String name = hasZones
                    ? entry.zone
                    : project.givenZone()
                            .orElseThrow(() -> OpenQuestion.ZONE.refusal(
                                    msg("{table} lists actions, but has no column headed “Zone”.", label)));
            project.findZone(name)
                    .ifPresentOrElse(
                            zone -> byZone.computeIfAbsent(zone, key -> new ArrayList<>())
                                    .add(entry),
                            () -> faults.add((name.isEmpty()
                                            ? msg("No zone is named.")
                                            : msg(
                                                    "The zone “{zone}” is unknown: the project has no zone of that name or reference.",
                                                    name))
                                    .at(entry.place)));
        }
        List<ActionMerge.Change> changes = new ArrayList<>();
        byZone.forEach((zone, rows) -> changes.addAll(ActionMerge.of(zone, rows, project.replaces())));
        changes.forEach(change -> change.fault().ifPresent(fault -> faults.add(fault.at(change.entry().place))));
        refuseIfAny(faults);
        changes.forEach(change -> change.edit().run());
        byZone.keySet().forEach(zone -> project.changed(this, zone));
        report(changes, project);
    }

    private void report(List<ActionMerge.Change> changes, Destination project) {
        Map<ActionMerge.Effect, Long> counts =
                changes.stream().collect(Collectors.groupingBy(ActionMerge.Change::effect, Collectors.counting()));
        project.report(Finding.info(msg(
                "{table} is read as a list of actions: {added} added, {updated} updated and {unchanged} already in the project.",
                label,
                counts.getOrDefault(ActionMerge.Effect.ADDED, 0L)
                        + counts.getOrDefault(ActionMerge.Effect.OVERLAPS, 0L),
                counts.getOrDefault(ActionMerge.Effect.UPDATED, 0L),
                counts.getOrDefault(ActionMerge.Effect.UNCHANGED, 0L)
                        + counts.getOrDefault(ActionMerge.Effect.DIFFERS, 0L))));
        changes.stream()
                .filter(change -> change.effect() == ActionMerge.Effect.OVERLAPS)
                .limit(MOST_NAMED_ROWS)
                .forEach(change -> project.report(Finding.warning(
                        msg("This row is added as a new action, but its dates overlap a finished action of the same kind. If both are the same work, remove one under “Programme”, or its cost counts twice.")
                                .at(change.entry().place))));
        changes.stream()
                .filter(change -> change.effect() == ActionMerge.Effect.DIFFERS)
                .findFirst()
                .ifPresent(first -> project.report(Finding.warning(msg(
                                "{count, plural, one {This row differs} other {This row and others, # in all, differ}} from a finished or dropped action in the project. The stored values are kept, unless the import is set to replace them.",
                                counts.get(ActionMerge.Effect.DIFFERS))
                        .at(first.entry().place))));
    }
}

package org.nightline.importer.actions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nightline.core.Action;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.text.Message;
import org.nightline.engine.project.ActionNames;
import org.nightline.engine.project.Actions;
import org.nightline.model.ActionRecord;
import org.nightline.model.Zone;

/** Puts a table's rows among the actions of one zone. A stored action answers to one row at most. */
final class ActionMerge {
    enum Effect {
        ADDED,
        /** Added, although it may be a finished action that the table no longer lists, with corrected dates. */
        OVERLAPS,
        UPDATED,
        UNCHANGED,
        /** A finished or dropped action has other values, which are kept. */
        DIFFERS
    }

    /** @param edit makes the change in the project */
    record Change(ActionTable.Entry entry, Effect effect, Optional<Message> fault, Runnable edit) {}

    private final boolean replaces;
    private final Map<ActionRecord, Action> free = new LinkedHashMap<>();

    private ActionMerge(Zone zone, boolean replaces) {
        this.replaces = replaces;
        zone.getActions().stream()
                .sorted(Comparator.comparingInt(ActionRecord::getYear))
                .forEach(stored -> free.put(stored, Actions.read(stored)));
    }

    /** Works out what the rows would do, and changes nothing yet. */
    static List<Change> of(Zone zone, List<ActionTable.Entry> entries, boolean replaces) {
        var merge = new ActionMerge(zone, replaces);
        List<Change> changes = new ArrayList<>();
        List<ActionTable.Entry> rest = new ArrayList<>();
        Set<Action> seen = new HashSet<>();
        // Rows that are there already come first, so that an old row never closes a newly approved action.
        for (ActionTable.Entry entry : entries) {
            Action row = entry.action();
            if (!seen.add(row)) {
                changes.add(new Change(entry, Effect.UNCHANGED, Optional.empty(), () -> {}));
                continue;
            }
            merge.take(row, stored -> isSameWork(row, stored))
                    .ifPresentOrElse(found -> changes.add(merge.update(entry, found)), () -> rest.add(entry));
        }
        rest.sort(Comparator.comparing(entry -> entry.action().actual().start().orElse(LocalDate.MAX)));
        for (ActionTable.Entry entry : rest) {
            Action row = entry.action();
            changes.add(merge.take(row, stored -> hasSameFinish(row, stored))
                    .or(() -> merge.take(
                            row,
                            stored -> stored.isOpen()
                                    && (row.actual().start().isPresent()
                                            || row.status() == Action.Status.DROPPED
                                            || stored.actual().start().isEmpty())))
                    .map(found -> merge.update(entry, found))
                    .orElseGet(() -> new Change(
                            entry,
                            merge.overlapsFinished(row) ? Effect.OVERLAPS : Effect.ADDED,
                            Optional.empty(),
                            () -> Actions.add(zone, row))));
        }
        return changes;
    }

    /** A row whose start was corrected is still the same work, and its cost must not count twice. */
    private static boolean hasSameFinish(Action row, Action stored) {
        return row.actual().finish().isPresent()
                && row.actual().finish().equals(stored.actual().finish());
    }

    private boolean overlapsFinished(Action row) {
        return free.values().stream()
                .anyMatch(stored -> stored.status() == Action.Status.DONE
                        && isSameKind(row, stored)
                        && row.actual()
                                .start()
                                .filter(start ->
                                        !start.isAfter(stored.actual().finish().orElseThrow()))
                                .isPresent()
                        && row.actual()
                                .finish()
                                .filter(finish ->
                                        !finish.isBefore(stored.actual().start().orElseThrow()))
                                .isPresent());
    }

    private static boolean isSameWork(Action row, Action stored) {
        if (row.actual().start().isPresent()) {
            return row.actual().start().equals(stored.actual().start());
        }
        boolean isDated =
                row.planned().start().isPresent() || row.planned().finish().isPresent();
        return row.status() == Action.Status.DROPPED && stored.status() == row.status()
                || isDated
                        && row.planned().start().equals(stored.planned().start())
                        && row.planned().finish().equals(stored.planned().finish());
    }

    /** Takes the action of a row's kind. A row that names a package takes an action for each of its remedies. */
    private Optional<List<ActionRecord>> take(Action row, Predicate<Action> test) {
        Optional<List<ActionRecord>> found = find(row, test)
                .map(List::of)
                .or(() -> Optional.of(row.remedies().stream()
                                .flatMap(remedy -> find(row.withKind(List.of(remedy), row.title()), test).stream())
                                .distinct()
                                .toList())
                        .filter(parts -> parts.size() > 1
                                && parts.size() == row.remedies().size()));
        found.ifPresent(all -> all.forEach(free::remove));
        return found;
    }

    private Optional<ActionRecord> find(Action row, Predicate<Action> test) {
        return free.entrySet().stream()
                .filter(each -> isSameKind(row, each.getValue()) && test.test(each.getValue()))
                .min(Comparator.comparing(each -> each.getValue().status() != Action.Status.IN_PROGRESS))
                .map(Map.Entry::getKey);
    }

    private static boolean isSameKind(Action row, Action stored) {
        if (row.remedies().equals(List.of(ActionKinds.ANY_PRV))) {
            return stored.remedies().size() == 1 && ActionKinds.lowersPressure(stored);
        }
        return !row.remedies().isEmpty() && Set.copyOf(row.remedies()).equals(Set.copyOf(stored.remedies()))
                || ActionNames.plain(row.title().english())
                        .equals(ActionNames.plain(stored.title().english()));
    }

    private Change update(ActionTable.Entry entry, List<ActionRecord> found) {
        List<Action> before = found.stream().map(Actions::read).toList();
        double planned = before.stream()
                .mapToDouble(action -> action.planned().cost().orElse(0))
                .sum();
        List<Action> after = before.stream()
                .map(action -> merged(
                        action,
                        entry.action(),
                        planned > 0 ? action.planned().cost().orElse(0) / planned : 1.0 / before.size()))
                .toList();
        if (after.equals(before) || !replaces && before.stream().noneMatch(Action::isOpen)) {
            return new Change(
                    entry, after.equals(before) ? Effect.UNCHANGED : Effect.DIFFERS, Optional.empty(), () -> {});
        }
        return new Change(
                entry,
                Effect.UPDATED,
                after.stream()
                        .flatMap(action -> Actions.faultOf(action).stream())
                        .findFirst(),
                () -> IntStream.range(0, found.size()).forEach(i -> Actions.update(found.get(i), after.get(i))));
    }

    /** A blank cell keeps what is stored. The costs of a package are shared as they were planned. */
    private static Action merged(Action stored, Action row, double share) {
        Action merged = stored.withPlanned(stored.year(), merged(stored.planned(), row.planned(), share))
                .withActual(merged(stored.actual(), row.actual(), share))
                .withNote(row.note().isEmpty() ? stored.note() : row.note());
        return row.status() == Action.Status.DROPPED ? merged.withStatus(row.status()) : merged;
    }

    private static Action.Work merged(Action.Work stored, Action.Work row, double share) {
        return new Action.Work(
                row.start().or(stored::start),
                row.finish().or(stored::finish),
                row.cost().isPresent() ? OptionalDouble.of(share * row.cost().getAsDouble()) : stored.cost());
    }
}

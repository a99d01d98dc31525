package org.nightline.plan.choice;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.SharedFigures;

/**
 * What a recorded action means for a later plan of its zone. Times are in years from the start of that plan.
 *
 * @param start when the work was finished, or the year in which it is due
 * @param groups the groups of remedies that it has taken, each with the time at which its benefit ends
 * @param pending its remedies, if the readings do not show their effect yet
 */
public record Commitment(Action action, double start, Map<String, Double> groups, List<Part> pending) {
    /** The latest leakage is the median of a week, so it shows finished work only after this many days. */
    private static final int DAYS_TO_SHOW = 7;

    /** Returns the zone's actions that still bear on a plan. */
    public static List<Commitment> allOf(
            Snapshot zone, List<Part> offered, Budgets budgets, Cancellation cancellation) {
        return zone.actions().stream()
                .filter(action -> action.status() != Action.Status.DROPPED)
                .map(action -> of(action, zone, offered, budgets, cancellation))
                .filter(commitment -> commitment.action.isOpen() || !commitment.groups.isEmpty())
                .toList();
    }

    private static Commitment of(
            Action action, Snapshot zone, List<Part> offered, Budgets budgets, Cancellation cancellation) {
        Optional<LocalDate> finished = action.actual().finish();
        double start = finished.map(budgets::timeOf).orElseGet(() -> (double) budgets.yearOf(action));
        boolean isInReadings = finished.filter(day -> zone.lastInflowDate()
                        .filter(last -> last.isBefore(day.plusDays(DAYS_TO_SHOW)))
                        .isEmpty())
                .isPresent();
        Map<String, Double> groups = new HashMap<>();
        for (String id : action.remedies()) {
            // Once the readings show finished work, another remedy in place of it answers a new need.
            (isInReadings ? same(id, offered) : alike(id, zone, offered))
                    .forEach(part ->
                            groups.merge(part.group(), start + part.remedy().lifeYears(), Math::max));
        }
        if (!isInReadings) {
            return new Commitment(action, start, groups, pending(action, offered));
        }
        groups.values().removeIf(end -> end <= 0);
        if (groups.containsKey(Remedy.REPAIRS)
                && zone.figure(SharedFigures.LATEST_BURST, cancellation)
                        .filter(finished.orElseThrow()::isBefore)
                        .isPresent()) {
            // A burst since the repairs is new work.
            groups.remove(Remedy.REPAIRS);
        }
        return new Commitment(action, start, groups, List.of());
    }

    private static List<Part> same(String id, List<Part> offered) {
        return offered.stream().filter(part -> part.remedy().id().equals(id)).toList();
    }

    /** Returns the remedy of this id. Where that is no longer offered, what its source offers now stands for it. */
    private static List<Part> alike(String id, Snapshot zone, List<Part> offered) {
        List<Part> same = same(id, offered);
        return same.isEmpty()
                ? offered.stream()
                        .filter(part -> zone.remedyIds(part.analysis()).contains(id))
                        .toList()
                : same;
    }

    /** Returns the action's remedies as they are offered today, or else its forecast as one flow. */
    private static List<Part> pending(Action action, List<Part> offered) {
        List<Part> parts = offered.stream()
                .filter(part -> action.remedies().contains(part.remedy().id()))
                .toList();
        return !parts.isEmpty() && parts.size() == action.remedies().size()
                ? parts
                : action.forecast()
                        .filter(forecast -> forecast.lifeYears() > 0)
                        .map(forecast -> Remedy.ofFlow(
                                        action.id(), action.title(), forecast.dailySaving(), forecast.lifeYears())
                                .inGroup(action.id())
                                .costing(0, forecast.yearlyCost())
                                .build())
                        .map(remedy -> List.of(new Part("", false, remedy)))
                        .orElse(parts);
    }
}

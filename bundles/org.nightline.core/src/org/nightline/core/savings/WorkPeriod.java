package org.nightline.core.savings;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Action;

/**
 * The days on which work was done in a zone, counted from 1970.
 *
 * @param finish the last of them, or {@link #UNFINISHED}
 */
public record WorkPeriod(int start, int finish) {
    /** Later than any date, and yet safe to add to. */
    public static final int UNFINISHED = Integer.MAX_VALUE / 2;

    public static WorkPeriod on(LocalDate date) {
        return new WorkPeriod((int) date.toEpochDay(), (int) date.toEpochDay());
    }

    /** Returns nothing for an action that has not started. One that was dropped with no finish date counts for its first day. */
    public static Optional<WorkPeriod> of(Action action) {
        return action.actual()
                .start()
                .map(start -> new WorkPeriod(
                        (int) start.toEpochDay(),
                        action.actual()
                                .finish()
                                .map(finish -> (int) finish.toEpochDay())
                                .orElse(action.isOpen() ? UNFINISHED : (int) start.toEpochDay())));
    }

    /** Returns the periods of those actions that have started. */
    public static List<WorkPeriod> ofAll(List<Action> actions) {
        return actions.stream().flatMap(action -> of(action).stream()).toList();
    }

    public boolean isFinished() {
        return finish != UNFINISHED;
    }

    public boolean overlaps(int from, int to) {
        return start <= to && from <= finish;
    }

    public boolean contains(LocalDate date) {
        return overlaps((int) date.toEpochDay(), (int) date.toEpochDay());
    }
}

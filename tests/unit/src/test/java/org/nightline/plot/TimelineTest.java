package org.nightline.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.Action.Work;
import org.nightline.core.text.Message;
import org.nightline.plot.Timeline.Bar;
import org.nightline.plot.Timeline.Kind;

class TimelineTest {
    private static final Action BLANK = Action.ofOwn(List.of(), Message.verbatim("Survey"));
    private static final Action PLANNED = BLANK.withPlanned(OptionalInt.empty(), Work.between(day(3, 1), day(3, 31)));
    private static final Bar MARCH = new Bar(Kind.PLANNED, day(3, 1), day(3, 31));

    private static LocalDate day(int month, int day) {
        return LocalDate.of(2026, month, day);
    }

    private static Timeline on(LocalDate today, Action action) {
        return new Timeline(List.of(new Timeline.Row("Hill", action)), Optional.of(today));
    }

    @Test
    void workInProgressRunsToTodayAndIsOverdueFromTheDayAfterItsPlannedFinish() {
        Action started =
                PLANNED.withActual(new Work(Optional.of(day(3, 10)), Optional.empty(), OptionalDouble.empty()));
        assertEquals(
                List.of(MARCH, new Bar(Kind.IN_PROGRESS, day(3, 10), day(3, 31))),
                on(day(3, 31), started).bars(started));
        assertEquals(
                List.of(
                        MARCH,
                        new Bar(Kind.IN_PROGRESS, day(3, 10), day(4, 9)),
                        new Bar(Kind.LATE, day(4, 1), day(4, 9))),
                on(day(4, 9), started).bars(started));
    }

    @Test
    void finishedWorkIsNeverOverdueAndDroppedWorkHasNoBar() {
        Action done = PLANNED.withActual(Work.between(day(4, 1), day(4, 5)));
        assertEquals(
                List.of(MARCH, new Bar(Kind.DONE, day(4, 1), day(4, 5))),
                on(day(6, 1), done).bars(done));
        Action dropped = PLANNED.withStatus(Action.Status.DROPPED);
        assertEquals(Optional.empty(), on(day(6, 1), dropped).extent());
    }

    @Test
    void anActionWithOnlyABudgetYearFillsThatYear() {
        Action later = BLANK.withPlanned(OptionalInt.of(2027), Work.UNKNOWN);
        Timeline timeline = on(day(6, 16), later);
        assertEquals(
                List.of(new Bar(Kind.PLANNED, LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31))),
                timeline.bars(later));
        assertEquals(
                new Extent(Timeline.seconds(day(6, 1)), Timeline.seconds(LocalDate.of(2028, 1, 15))),
                timeline.extent().orElseThrow());
    }
}

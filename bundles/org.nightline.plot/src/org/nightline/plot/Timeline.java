package org.nightline.plot;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Action;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Ink;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/**
 * Lays out a programme's actions as bars through time: the planned period behind, and the actual work over it.
 *
 * @param today the date up to which work in progress is drawn, and by which an action is late
 */
public record Timeline(List<Row> rows, Optional<LocalDate> today) {
    /** Room either side of the bars, so that none touches the edge. */
    private static final int MARGIN_DAYS = 15;

    public record Row(String zone, Action action) {}

    /** What a bar stands for, in the order of the legend. */
    public enum Kind {
        PLANNED(msg("Planned"), Ink.BACKGROUND),
        IN_PROGRESS(msg("In progress"), Ink.FLOW),
        DONE(msg("Done"), Ink.AZP),
        LATE(msg("Overdue"), Ink.ALERT);

        private final Message label;
        private final Ink ink;

        Kind(Message label, Ink ink) {
            this.label = label;
            this.ink = ink;
        }

        public String label() {
            return label.text();
        }

        public int rgb() {
            return ink.rgb();
        }
    }

    /** @param last its last day, which is part of it */
    public record Bar(Kind kind, LocalDate first, LocalDate last) {}

    public Timeline {
        rows = List.copyOf(rows);
    }

    /** Returns an action's bars in the order in which they are drawn. An action with no dates or year has none. */
    public List<Bar> bars(Action action) {
        if (action.status() == Action.Status.DROPPED) {
            return List.of();
        }
        Optional<Bar> actual = action.actual()
                .start()
                .map(start -> action.actual()
                        .finish()
                        .map(finish -> new Bar(Kind.DONE, start, finish))
                        .orElse(new Bar(
                                Kind.IN_PROGRESS,
                                start,
                                today.filter(start::isBefore).orElse(start))));
        Optional<Bar> overdue = today.filter(action::isLateOn)
                .flatMap(day -> action.dueDate().map(due -> new Bar(Kind.LATE, due.plusDays(1), day)));
        return Stream.of(planned(action), actual, overdue)
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Bar> planned(Action action) {
        Action.Work work = action.planned();
        return work.start()
                .or(work::finish)
                .map(first -> new Bar(Kind.PLANNED, first, work.finish().orElse(first)))
                .or(() -> action.dueDate().map(due -> new Bar(Kind.PLANNED, due.withDayOfYear(1), due)));
    }

    /** Returns the period that holds every bar and today, in seconds, or nothing where there is no bar. */
    public Optional<Extent> extent() {
        return rows.stream()
                .flatMap(row -> bars(row.action()).stream())
                .map(bar -> around(bar.first(), bar.last()))
                .reduce(Extent::union)
                .map(all -> today.map(day -> all.union(around(day, day))).orElse(all));
    }

    private static Extent around(LocalDate first, LocalDate last) {
        return new Extent(seconds(first.minusDays(MARGIN_DAYS)), seconds(last.plusDays(MARGIN_DAYS)));
    }

    public static double seconds(LocalDate day) {
        return (double) day.toEpochDay() * LocalClock.DAY;
    }

    public static List<Ticks.Tick> ticks(Extent extent, int most) {
        return Ticks.of(Axis.TIME, extent, most, DisplayUnits.METRIC);
    }
}

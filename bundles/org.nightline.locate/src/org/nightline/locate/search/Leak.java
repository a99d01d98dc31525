package org.nightline.locate.search;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A leak that the search has found, as it is followed from day to day. */
public final class Leak {
    /** What was known when a crew could have been sent. It never changes. */
    public record Report(LocalDateTime time, Place place, double flow) {}

    /** The first, and one more each time that later readings moved the leak out of reach of the last. */
    public final List<Report> reports = new ArrayList<>();

    /** Where the latest evidence puts it. */
    Place place;

    public final LocalDateTime start;
    public final boolean sudden;

    /** The first day on which it no longer ran. */
    Optional<LocalDate> end = Optional.empty();

    /** The day from which it keeps its flow until it is repaired. Otherwise it would take up any new leak near it. */
    LocalDate steadyFrom;

    Leak(Place place, LocalDateTime start, boolean sudden) {
        this.place = place;
        this.start = start;
        this.sudden = sudden;
        steadyFrom = sudden ? start.toLocalDate().plusWeeks(1) : LocalDate.MAX;
    }

    public Optional<LocalDate> end() {
        return end;
    }

    public boolean runsOn(LocalDate date) {
        return !date.isBefore(start.toLocalDate())
                && end.filter(ended -> !date.isBefore(ended)).isEmpty();
    }
}

package org.nightline.core.rules;

import java.time.LocalDate;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Snapshot;

/**
 * The real losses that the books show, in m³/day: the water supplied, less consumption and apparent losses.
 *
 * @param margin at 95% confidence, in m³/day
 * @param lastDay the end of the period that the bills cover
 */
public record TopDownLosses(double daily, double margin, Source source, Optional<LocalDate> lastDay) {
    public enum Source {
        BILLS,
        /** A water balance whose volumes were entered. */
        AUDIT
    }

    /** A zone's come from its bills, or else from its audit. A utility's come from its audit alone, since its bills are its zones'. */
    public static Optional<TopDownLosses> of(Snapshot subject, Cancellation cancellation) {
        return (subject.level() == Level.ZONE ? ofBills(subject, cancellation) : Optional.<TopDownLosses>empty())
                .or(() -> ofAudit(subject, cancellation));
    }

    private static Optional<TopDownLosses> ofBills(Snapshot zone, Cancellation cancellation) {
        return zone.figure(SharedFigures.BILLED_REAL_LOSSES, cancellation)
                .map(daily -> new TopDownLosses(
                        daily,
                        zone.figure(SharedFigures.BILLED_REAL_LOSSES.margin(), cancellation)
                                .orElse(0.0),
                        Source.BILLS,
                        zone.figure(SharedFigures.LAST_BILLED_DAY, cancellation)));
    }

    public static Optional<TopDownLosses> ofAudit(Snapshot subject, Cancellation cancellation) {
        return subject.figure(SharedFigures.REAL_LOSSES, cancellation)
                .filter(annual -> subject.figure(SharedFigures.BALANCE_SOURCE, cancellation)
                        .isEmpty())
                .map(annual -> new TopDownLosses(
                        annual / 365,
                        subject.figure(SharedFigures.REAL_LOSSES.margin(), cancellation)
                                        .orElse(0.0)
                                / 365,
                        Source.AUDIT,
                        Optional.empty()));
    }

    /** Returns the most leakage that the books leave room for. */
    public double ceiling() {
        return Math.max(0, daily + margin);
    }
}

package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Optional;
import org.nightline.core.RepairJob;
import org.nightline.core.text.Message;
import org.nightline.nightflow.events.Event;

/**
 * What one repair job saved. Amounts are its own share, and NaN where they are not known.
 *
 * @param fall the sudden fall in the inflow that is nearest to the job, within three days
 * @param saved in m³/h at night
 * @param dailySaving in m³/day, as are the ends of its range
 * @param otherJobs the number of other jobs that share the saving
 */
record JobOutcome(
        RepairJob job,
        Optional<Event> fall,
        Verdict verdict,
        Basis basis,
        double saved,
        double dailySaving,
        double low,
        double high,
        int otherJobs) {
    enum Verdict {
        SAVED_WATER,
        NOT_CONFIRMED,
        SAVED_NOTHING,
        NO_READINGS,
        TOO_EARLY,
        HIDDEN
    }

    enum Basis {
        NONE(Message.EMPTY),
        NIGHTS(msg("Nights before and after")),
        ACTION(msg("Nights before and after its action")),
        SUDDEN_FALL(msg("Sudden fall in the inflow"));

        private final Message label;

        Basis(Message label) {
            this.label = label;
        }

        Message label() {
            return label;
        }
    }

    static JobOutcome unknown(RepairJob job, Optional<Event> fall, Verdict verdict) {
        return new JobOutcome(job, fall, verdict, Basis.NONE, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
    }

    Message label() {
        return switch (verdict) {
            case SAVED_WATER ->
                otherJobs == 0
                        ? msg("Saved water")
                        : msg("Saving shared with {count, plural, one {# other job} other {# other jobs}}", otherJobs)
                                .coded("Shares a fall with " + otherJobs
                                        + (otherJobs == 1 ? " other job" : " other jobs"));
            case NOT_CONFIRMED -> msg("Small saving, not confirmed").coded("Saved a little");
            case SAVED_NOTHING -> msg("No saving detected").coded("Saved nothing");
            case NO_READINGS -> msg("No readings around this date").coded("No readings around it");
            case TOO_EARLY -> msg("Too early to tell");
            case HIDDEN -> msg("Masked by another change").coded("Hidden by another change");
        };
    }
}

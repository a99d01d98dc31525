package org.nightline.engine.suspects;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.series.Series;
import org.nightline.core.text.Message;

/** A period in which a meter or logger failed, from one instant up to another. */
public record Fault(Kind kind, long from, long to) {
    public enum Kind {
        STUCK(msg("Stuck").coded("Stuck")),
        DEAD(msg("Stopped meter").coded("Dead")),
        DROPOUT(msg("Dropout").coded("Dropout")),
        LATE_REGISTER(msg("Delayed meter total").coded("Late register"));

        private final Message label;

        Kind(Message label) {
            this.label = label;
        }

        public String label() {
            return label.text();
        }

        public Message labelMessage() {
            return label;
        }
    }

    /** Counts the readings of a series that lie in this period. */
    public int readings(Series series) {
        int end = series.indexAt(to);
        return end + (end < series.size() && series.start(end) < to ? 1 : 0) - series.indexAt(from);
    }
}

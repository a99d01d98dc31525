package org.nightline.nightflow.events;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;

/**
 * A change in a zone's inflow, and what it was.
 *
 * @param day the first night at the new level, or a rise's start, as {@link ComparableDays} counts them
 * @param until the day at which a slow change ended; the same day for a sudden one
 * @param change in m³/h
 * @param before the days that show the level before it
 */
public record Event(Kind kind, int day, int until, double change, Confidence confidence, Days before, Days after) {
    public enum Kind {
        BURST(msg("Burst")),
        REPAIR(msg("Repair")),
        RISE(msg("Gradual rise").coded("Rise")),
        USE(msg("Change in use").coded("Use")),
        PRESSURE_RISE(msg("Pressure rise").coded("Pressure rose")),
        PRESSURE_FALL(msg("Pressure drop").coded("Pressure fell"));

        private final Message label;

        Kind(Message label) {
            this.label = label;
        }

        public Message label() {
            return label;
        }

        public boolean isPressure() {
            return this == PRESSURE_RISE || this == PRESSURE_FALL;
        }
    }

    public enum Confidence {
        UNCONFIRMED(msg("Not yet confirmed")),
        POSSIBLE(msg("Possible")),
        LIKELY(msg("Likely")),
        SURE(msg("Very likely").coded("Sure"));

        private final Message label;

        Confidence(Message label) {
            this.label = label;
        }

        /** @param strength as a multiple of the least that makes an event */
        static Confidence of(double strength) {
            return strength >= 2 ? SURE : strength >= 1.3 ? LIKELY : POSSIBLE;
        }

        public Message label() {
            return label;
        }
    }

    /** A range of days, which includes the first and excludes the last. */
    public record Days(int from, int to) {}

    boolean isSudden() {
        return until == day;
    }
}

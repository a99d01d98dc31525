package org.nightline.core;

import java.util.concurrent.CancellationException;

/** Tells slow work that its result is no longer wanted. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean requested();

    /** Ends the work if that was asked for. Call it in every long loop. */
    default void check() {
        if (requested()) {
            throw new CancellationException();
        }
    }

    /** Reports the share of the work that is done, from 0 to 1, and then checks. */
    default void progress(double done) {
        check();
    }
}

package org.nightline.cli.internal;

/** A command that is written wrongly, whatever its input holds. */
final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1;

    Misuse(String message) {
        super(message);
    }
}

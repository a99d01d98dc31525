package org.nightline.cli.output;

import org.nightline.core.text.Message;

/** A command that is written wrongly, whatever its input holds. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(Message message) {
        super(message.text());
    }
}

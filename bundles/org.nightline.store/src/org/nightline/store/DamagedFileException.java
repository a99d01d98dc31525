package org.nightline.store;

import java.io.IOException;
import org.nightline.core.text.Message;

/** Says what is wrong with the bytes of a project file or a recovery file. */
final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Message fault;

    /** @param fault a clause that is shown in brackets after "it is damaged" */
    DamagedFileException(Message fault) {
        super(fault.english());
        this.fault = fault;
    }

    Message fault() {
        return fault;
    }
}

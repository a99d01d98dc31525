package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import org.nightline.core.text.Message;

/**
 * Something that began on a date and still needs a crew, such as a burst. While it is new, the portfolio lists its zone first.
 *
 * @param wording a few words, such as "Burst of 7.4 m³/h"
 * @param mayBeLeak false for a fault that no search for a leak would find, such as a failed valve
 */
public record Alert(LocalDate date, Message wording, boolean mayBeLeak) {
    public Alert(LocalDate date, Message wording) {
        this(date, wording, true);
    }

    public Alert(LocalDate date, String text) {
        this(date, verbatim(text));
    }

    public String text() {
        return wording.text();
    }
}

package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.Optional;
import org.nightline.core.text.Message;

/**
 * A link from a row of a table to a page of a zone.
 *
 * @param zone its name, among the zones of the same utility
 * @param analysis the id of the page's analysis
 * @param input the key of a setting, or {@link Finding#READINGS}. It is shown on whichever page has it.
 */
public record Lead(Message labelMessage, String zone, Optional<String> analysis, Optional<String> input) {
    public Lead(String label, String zone, Optional<String> analysis, Optional<String> input) {
        this(verbatim(label), zone, analysis, input);
    }

    public String label() {
        return labelMessage.text();
    }
}

package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.Optional;
import org.nightline.core.text.Message;

/**
 * A link from a row of a table to a page of a zone. The name is that of the released API: a row leads there.
 *
 * @param zoneId the zone's {@link org.nightline.core.Snapshot#id}. Where it is given, the name is not looked up.
 * @param zone its name, among the zones of the same utility
 * @param analysis the id of the page's analysis
 * @param input the key of a setting, or {@link Finding#READINGS}. It is shown on whichever page has it.
 */
public record Lead(
        Message labelMessage, Optional<String> zoneId, String zone, Optional<String> analysis, Optional<String> input) {
    /** Makes a link that knows its zone only by name, and so is lost if the zone is renamed. */
    public Lead(String label, String zone, Optional<String> analysis, Optional<String> input) {
        this(verbatim(label), Optional.empty(), zone, analysis, input);
    }

    public String label() {
        return labelMessage.text();
    }
}

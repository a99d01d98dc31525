package org.nightline.report.document;

import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import org.nightline.core.text.Message;
import org.nightline.report.paper.Logo;

/**
 * What a report's first page says.
 *
 * @param firm empty where none is named
 * @param imprint the version of the program, and the date
 */
public record Cover(
        String title, Message subtitle, List<Fact> facts, String firm, Optional<Logo> logo, Message imprint) {
    public record Fact(Message label, Message value) {}

    /** Returns the line at the foot of every later page. */
    public String footer() {
        return Message.joined(" · ", List.of(verbatim(firm), verbatim(title), subtitle))
                .text();
    }
}

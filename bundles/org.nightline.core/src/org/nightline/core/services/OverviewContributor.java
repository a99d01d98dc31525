package org.nightline.core.services;

import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.text.Message;

/**
 * Adds figures or cards to the overview of a zone or a utility. It is called in a job whenever the project changes. It
 * returns nothing, or throws a refusal, for a subject that it does not concern.
 */
public interface OverviewContributor {
    /**
     * A few sentences under a heading.
     *
     * @param isRisk whether it is shown in the colour of a warning
     * @param analysis the id of the page that the card links to
     */
    record Card(Message title, List<Message> lines, boolean isRisk, Optional<String> analysis) {
        public Card {
            lines = List.copyOf(lines);
        }

        public static Card of(Message title, Message... lines) {
            return new Card(title, List.of(lines), false, Optional.empty());
        }

        public static Card of(String title, String... lines) {
            return new Card(
                    verbatim(title), Stream.of(lines).map(Message::verbatim).toList(), false, Optional.empty());
        }

        public Card asRisk() {
            return new Card(title, lines, true, analysis);
        }

        public Card linkedTo(String analysisId) {
            return new Card(title, lines, isRisk, Optional.of(analysisId));
        }
    }

    /** Returns figures that come before all others in the overview's top row. */
    default List<Figure> leadingFigures(Snapshot subject, Cancellation cancellation) {
        return List.of();
    }

    /** Returns figures that follow Nightline's own in the overview's top row. */
    default List<Figure> figures(Snapshot subject, Cancellation cancellation) {
        return List.of();
    }

    default List<Card> cards(Snapshot subject, Cancellation cancellation) {
        return List.of();
    }
}

package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import org.nightline.core.text.Message;

/**
 * What to do in a zone or utility, in plain sentences, for an overview and for the first page of a report.
 *
 * @param headlineMessage a sentence or two: what to do, what it costs and what it saves
 * @param caveatMessages what must stand beside the headline, wherever that is shown without the summary
 * @param summary the actions, how sure they are, and what would change them
 * @param evidence for each action
 * @param riskMessages the dangers that the recommended work would bring
 * @param noteMessages those of the caveats that only inform, and warn of nothing
 */
public record Recommendation(
        Message headlineMessage,
        List<Message> caveatMessages,
        List<Figure> figures,
        List<Passage> summary,
        List<Passage> evidence,
        List<Message> riskMessages,
        List<Message> noteMessages) {
    public Recommendation(
            Message headline,
            List<Message> caveats,
            List<Figure> figures,
            List<Passage> summary,
            List<Passage> evidence) {
        this(headline, caveats, figures, summary, evidence, List.of(), List.of());
    }

    public Recommendation(
            String headline,
            List<String> caveats,
            List<Figure> figures,
            List<Passage> summary,
            List<Passage> evidence) {
        this(verbatim(headline), caveats.stream().map(Message::verbatim).toList(), figures, summary, evidence);
    }

    public String headline() {
        return headlineMessage.text();
    }

    public List<String> caveats() {
        return caveatMessages.stream().map(Message::text).toList();
    }

    /** Text under a title, and then what bears it out. */
    public record Passage(
            Message titleMessage,
            List<Message> paragraphMessages,
            List<Figure> figures,
            List<Table> tables,
            List<Chart> charts) {
        public Passage(
                String title, List<String> paragraphs, List<Figure> figures, List<Table> tables, List<Chart> charts) {
            this(verbatim(title), paragraphs.stream().map(Message::verbatim).toList(), figures, tables, charts);
        }

        public String title() {
            return titleMessage.text();
        }

        public List<String> paragraphs() {
            return paragraphMessages.stream().map(Message::text).toList();
        }

        public Passage {
            paragraphMessages = List.copyOf(paragraphMessages);
            figures = List.copyOf(figures);
            tables = List.copyOf(tables);
            charts = List.copyOf(charts);
        }

        public static Passage of(Message title, List<Message> paragraphs) {
            return new Passage(title, paragraphs, List.of(), List.of(), List.of());
        }

        public static Passage of(String title, List<String> paragraphs) {
            return new Passage(title, paragraphs, List.of(), List.of(), List.of());
        }
    }

    public Recommendation {
        figures = List.copyOf(figures);
        caveatMessages = List.copyOf(caveatMessages);
        riskMessages = List.copyOf(riskMessages);
        noteMessages = List.copyOf(noteMessages);
        summary = List.copyOf(summary);
        evidence = List.copyOf(evidence);
    }
}

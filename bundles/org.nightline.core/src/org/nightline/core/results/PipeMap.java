package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;

/**
 * A plan of pipes, each in one of a few bands, and of places among them. North is up, and x and y share one scale.
 *
 * @param labelMessage what the bands show
 * @param bands drawn in this order, so that the last lies on top
 * @param metresPerUnit of x and y, where that is known
 * @param choices what the user can set at a place, by its id
 */
public record PipeMap(
        Message labelMessage,
        List<Band> bands,
        List<Line> lines,
        List<Place> places,
        OptionalDouble metresPerUnit,
        Function<String, List<Proposal>> choices) {
    public PipeMap(
            String label,
            List<Band> bands,
            List<Line> lines,
            List<Place> places,
            OptionalDouble metresPerUnit,
            Function<String, List<Proposal>> choices) {
        this(verbatim(label), bands, lines, places, metresPerUnit, choices);
    }

    public String label() {
        return labelMessage.text();
    }

    /** @param width of its lines, in pixels */
    public record Band(Message labelMessage, int rgb, double width) {
        public Band(String label, int rgb, double width) {
            this(verbatim(label), rgb, width);
        }

        public String label() {
            return labelMessage.text();
        }
    }

    /**
     * @param id a table's row stands for the line whose id is in its first column of text
     * @param noteMessage  shown under the pointer
     * @param points x and y in turn
     */
    public record Line(String id, Message noteMessage, Doubles points, int band) {
        public Line(String id, String note, Doubles points, int band) {
            this(id, verbatim(note), points, band);
        }

        public String note() {
            return noteMessage.text();
        }
    }

    /**
     * @param labelMessage written beside it where there is room, and may be empty
     * @param noteMessage  shown under the pointer
     */
    public record Place(String id, Message labelMessage, Message noteMessage, Symbol symbol, double x, double y) {
        public Place(String id, String label, String note, Symbol symbol, double x, double y) {
            this(id, verbatim(label), verbatim(note), symbol, x, y);
        }

        public String label() {
            return labelMessage.text();
        }

        public String note() {
            return noteMessage.text();
        }
    }

    /** The first lies on top, and has the first claim to room for its label. */
    public enum Symbol {
        TARGET,
        LOGGER,
        PROPOSED_LOGGER,
        SOURCE,
        /** A label alone, such as a street's name. */
        TEXT,
        JUNCTION
    }

    public PipeMap {
        bands = List.copyOf(bands);
        lines = List.copyOf(lines);
        places = places.stream().sorted(Comparator.comparing(Place::symbol)).toList();
        for (Line line : lines) {
            if (line.band < 0 || line.band >= bands.size() || line.points.size() < 4 || line.points.size() % 2 != 0) {
                throw new IllegalArgumentException("The line " + line.id + " has no band, or not two points");
            }
        }
    }
}

package org.nightline.report.document;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Chart;
import org.nightline.core.units.DisplayUnits;

/**
 * A finished report, ready for a format to write.
 *
 * @param expendable the parts that may be left out so that the summary fits on one page, the most important first
 */
public record Manuscript(Cover cover, DisplayUnits units, List<Part> parts, List<Part> expendable) {
    /** With fewer headings than this, a page of contents would not help. */
    private static final int FEWEST_CONTENTS = 3;

    /** Returns the headings that the contents list, or none where the report is too short for contents. */
    public List<Part.Heading> contents() {
        List<Part.Heading> listed = parts.stream()
                .flatMap(part -> part instanceof Part.Heading heading && heading.level() <= 2
                        ? Stream.of(heading)
                        : Stream.empty())
                .toList();
        return listed.size() < FEWEST_CONTENTS ? List.of() : listed;
    }

    /** Numbers the headings, the drawings that have captions and the tables that have captions, each from 1. */
    public Map<Part, Integer> numbers() {
        Map<Part, Integer> numbers = new IdentityHashMap<>();
        Map<Class<?>, Integer> counts = new HashMap<>();
        parts.stream()
                .filter(part -> part instanceof Part.Heading
                        || part instanceof Part.Drawing drawing && drawing.hasCaption()
                        || part instanceof Part.Listing listing
                                && !listing.caption().isEmpty())
                .forEach(part -> numbers.put(part, counts.merge(part.getClass(), 1, Integer::sum)));
        return numbers;
    }

    /** Returns each lone paragraph between a heading and a drawing or a table. The three are kept on one page. */
    public Set<Part> introductions() {
        Set<Part> found = Collections.newSetFromMap(new IdentityHashMap<>());
        IntStream.range(1, parts.size() - 1)
                .filter(i -> parts.get(i - 1) instanceof Part.Heading
                        && parts.get(i) instanceof Part.Paragraph
                        && (parts.get(i + 1) instanceof Part.Drawing || parts.get(i + 1) instanceof Part.Listing))
                .forEach(i -> found.add(parts.get(i)));
        return found;
    }

    /** @param number as text, since Word has a field in its place */
    public static String caption(Part.Drawing drawing, String number) {
        return tr("Figure {number}. {title}", number, drawing.title().forReport());
    }

    public static String caption(Part.Listing listing, String number) {
        return tr("Table {number}. {title}", number, listing.caption().forReport());
    }

    /** Returns the caption of those columns of a table that did not fit beside its first ones. */
    public static String continuation(Optional<Integer> number) {
        return number.map(known -> tr("Table {number}, continued", known)).orElseGet(() -> tr("Table continued"));
    }

    /** Leaves out the later copy of a chart that the summary had room for. */
    public Manuscript withoutRepeats() {
        Set<Chart> inSummary = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Part> repeats = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Part.Drawing drawing && drawing.chart().isPresent()) {
                if (!drawing.hasCaption()) {
                    inSummary.add(drawing.chart().get());
                } else if (inSummary.contains(drawing.chart().get())) {
                    repeats.add(part);
                }
            }
        }
        return without(repeats);
    }

    Manuscript without(List<Part> left) {
        return new Manuscript(
                cover,
                units,
                parts.stream()
                        .filter(part -> left.stream().noneMatch(out -> out == part))
                        .toList(),
                List.of());
    }
}

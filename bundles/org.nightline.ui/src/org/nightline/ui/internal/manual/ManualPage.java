package org.nightline.ui.internal.manual;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A page of the manual as plain text with styles, in which each paragraph, list item and table row is one line.
 *
 * @param id the name of its Markdown file, as links give it
 * @param lines one for each line of the text
 */
record ManualPage(String id, String text, List<Line> lines, List<Span> spans, List<Section> sections) {
    enum Kind {
        TITLE,
        HEADING,
        SUBHEADING,
        PARAGRAPH,
        ITEM,
        CODE,
        PICTURE,
        TABLE_HEAD,
        TABLE_ROW,
        /** The first line of a row of a table that is too wide for columns. */
        ENTRY,
        /** One of the other cells of such a row. */
        DETAIL
    }

    enum Style {
        BOLD,
        ITALIC,
        CODE,
        MUTED
    }

    /** @param depth of the lists that it is in */
    record Line(Kind kind, int depth, Optional<String> picture) {}

    record Span(int start, int end, Set<Style> styles, Optional<String> link) {}

    /**
     * A heading with the text up to the next one.
     *
     * @param explains the ids of the window's pages and editors for which F1 leads here
     */
    record Section(String anchor, String title, int start, List<String> explains) {}

    String title() {
        return sections.isEmpty() ? id : sections.getFirst().title;
    }

    int end(Section section) {
        int next = sections.indexOf(section) + 1;
        return next < sections.size() ? sections.get(next).start : text.length();
    }

    String address(Section section) {
        return id + "#" + section.anchor;
    }
}

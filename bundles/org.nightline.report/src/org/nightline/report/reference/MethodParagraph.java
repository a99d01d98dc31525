package org.nightline.report.reference;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Analysis;

/** A paragraph of an analysis's method in the reader's language, without its Markdown. */
public record MethodParagraph(String text, boolean isListItem) {
    private static final String LIST_MARK = "- ";

    public static List<MethodParagraph> allOf(Analysis analysis) {
        return Stream.of(analysis.method().strip().split("\\R\\s*\\R|\\R(?=- )"))
                .map(markdown -> markdown.replaceAll("\\s+", " ").replace("`", ""))
                .map(line -> line.startsWith(LIST_MARK)
                        ? new MethodParagraph(line.substring(LIST_MARK.length()), true)
                        : new MethodParagraph(line, false))
                .toList();
    }
}

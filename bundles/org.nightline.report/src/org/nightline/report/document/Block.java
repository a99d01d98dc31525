package org.nightline.report.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nightline.report.paper.PdfPaper;

/**
 * A strip across the page that is never split, such as a line of text or a row of a table.
 *
 * @param content paints it, with its top left corner as the origin
 * @param header is repeated above it, where it is the first on a page
 * @param heading the heading that it begins, or to which it leads from the contents
 */
public record Block(
        double before,
        double height,
        double after,
        boolean keepsWithNext,
        Consumer<PdfPaper> content,
        Optional<Block> header,
        Optional<Part.Heading> heading) {
    Block(double before, double height, double after, boolean keepsWithNext, Consumer<PdfPaper> content) {
        this(before, height, after, keepsWithNext, content, Optional.empty(), Optional.empty());
    }

    Block under(Block repeated) {
        return new Block(before, height, after, keepsWithNext, content, Optional.of(repeated), heading);
    }

    Block of(Part.Heading target) {
        return new Block(before, height, after, keepsWithNext, content, header, Optional.of(target));
    }

    /** Returns the height of consecutive blocks, with the spaces between them. */
    static double heightOf(List<Block> blocks) {
        return IntStream.range(0, blocks.size())
                .mapToDouble(i ->
                        blocks.get(i).height + (i == 0 ? 0 : Math.max(blocks.get(i - 1).after, blocks.get(i).before)))
                .sum();
    }
}

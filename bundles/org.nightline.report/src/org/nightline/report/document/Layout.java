package org.nightline.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.nightline.report.paper.Typesetter;

/**
 * A report on pages. The PDF is painted from it. It breaks pages by Word's rules, so that it also gives the page numbers
 * with which a Word document's contents are filled in.
 */
public final class Layout {
    /** Word's lines can be a little taller than ours, so the summary leaves this share of its page free. */
    private static final double SPARE = 0.03;

    /** @param top from the top margin */
    public record Placed(Block block, double top) {}

    public record Page(PageSetup setup, boolean isContents, List<Placed> blocks) {}

    private final Manuscript manuscript;
    private final List<Page> pages = new ArrayList<>();
    private final Map<Part.Heading, Integer> pageNumbers = new IdentityHashMap<>();

    public Layout(Manuscript whole, PageSetup upright, Typesetter type) {
        manuscript = fitted(whole, upright, type);
        if (!manuscript.contents().isEmpty()) {
            place(new Blocks(manuscript, upright, type).contents(this::pageOf), upright, true);
        }
        PageSetup setup = upright;
        for (List<Part> rest = manuscript.parts(); !rest.isEmpty(); ) {
            List<Part> run = untilPageBreak(rest);
            if (rest.getFirst() instanceof Part.NewPage next) {
                setup = upright.turned(next.wide());
            } else {
                place(new Blocks(manuscript, setup, type).of(run), setup, false);
            }
            rest = rest.subList(Math.max(1, run.size()), rest.size());
        }
    }

    /** Returns the report without the parts that would have taken its summary to a second page. */
    public Manuscript manuscript() {
        return manuscript;
    }

    /** Returns the pages that follow the cover. */
    public List<Page> pages() {
        return Collections.unmodifiableList(pages);
    }

    /** Returns the number of a heading's page. The cover is page 1. */
    public int pageOf(Part.Heading heading) {
        return pageNumbers.get(heading);
    }

    private static List<Part> untilPageBreak(List<Part> parts) {
        return parts.stream().takeWhile(part -> !(part instanceof Part.NewPage)).toList();
    }

    /** Keeps each expendable part, in their order, that the first page still has room for. */
    private static Manuscript fitted(Manuscript whole, PageSetup page, Typesetter type) {
        List<Part> left = new ArrayList<>(whole.expendable());
        for (Part part : whole.expendable()) {
            List<Part> others = left.stream().filter(other -> other != part).toList();
            Manuscript trial = whole.without(others);
            if (Block.heightOf(new Blocks(trial, page, type).of(untilPageBreak(trial.parts())))
                    <= (1 - SPARE) * page.textHeight()) {
                left.removeIf(other -> other == part);
            }
        }
        return whole.without(left).withoutRepeats();
    }

    private void place(List<Block> blocks, PageSetup setup, boolean isContents) {
        double y = 0;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            y += i == 0 ? 0 : Math.max(blocks.get(i - 1).after(), block.before());
            if (i == 0 || y + roomNeeded(blocks, i, setup) > setup.textHeight()) {
                pages.add(new Page(setup, isContents, new ArrayList<>()));
                block.header().ifPresent(header -> pages.getLast().blocks.add(new Placed(header, 0)));
                y = block.header().map(Block::height).orElse(0.0);
            }
            pages.getLast().blocks.add(new Placed(block, y));
            block.heading().ifPresent(heading -> pageNumbers.put(heading, pages.size() + 1));
            y += block.height();
        }
    }

    /** Returns the height of a block with those that it keeps with it, unless no page could hold them all. */
    private static double roomNeeded(List<Block> blocks, int first, PageSetup setup) {
        int last = first;
        boolean leads = !blocks.get(first - 1).keepsWithNext();
        while (leads && blocks.get(last).keepsWithNext() && last < blocks.size() - 1) {
            last++;
        }
        double together = Block.heightOf(blocks.subList(first, last + 1));
        return together <= setup.textHeight() ? together : blocks.get(first).height();
    }
}

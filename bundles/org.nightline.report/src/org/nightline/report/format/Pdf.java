package org.nightline.report.format;

import static org.nightline.core.text.Message.tr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.nightline.core.language.Language;
import org.nightline.core.results.Ink;
import org.nightline.report.document.Block;
import org.nightline.report.document.Cover;
import org.nightline.report.document.Layout;
import org.nightline.report.document.Manuscript;
import org.nightline.report.document.PageSetup;
import org.nightline.report.document.Part;
import org.nightline.report.document.TextStyle;
import org.nightline.report.paper.Paper;
import org.nightline.report.paper.PdfPaper;
import org.nightline.report.paper.Typesetter;

/** A report as a PDF of A4 pages, with bookmarks, and contents that link to their pages. */
public final class Pdf {
    private final PDDocument document;
    private final PdfPaper paper;
    private final Layout layout;
    private final Cover cover;
    private final Map<Part.Heading, PDPageXYZDestination> destinations = new IdentityHashMap<>();

    private Pdf(PDDocument document, Manuscript manuscript, Typesetter type) throws IOException {
        this.document = document;
        paper = new PdfPaper(document, type);
        layout = new Layout(manuscript, PageSetup.A4, type);
        cover = manuscript.cover();
    }

    public static byte[] of(Manuscript manuscript, Typesetter type) throws IOException {
        try (var document = new PDDocument()) {
            new Pdf(document, manuscript, type).write();
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private void write() throws IOException {
        document.getDocumentInformation().setTitle(cover.title());
        document.getDocumentInformation().setSubject(cover.subtitle().text());
        document.getDocumentInformation().setAuthor(cover.firm());
        document.getDocumentCatalog().setLanguage(Language.current().locale().toLanguageTag());
        cover();
        for (Layout.Page page : layout.pages()) {
            page(page);
        }
        bookmarks();
        paper.finish();
    }

    private PDPage addPage(PageSetup setup) {
        var page = new PDPage(new PDRectangle((float) setup.width(), (float) setup.height()));
        document.addPage(page);
        paper.turnTo(page);
        return page;
    }

    private void cover() {
        PageSetup page = PageSetup.A4;
        addPage(page);
        cover.logo()
                .ifPresent(logo -> paper.picture(
                        logo.file(),
                        page.width() - page.right() - logo.width(),
                        page.top(),
                        logo.width(),
                        logo.height()));
        print(
                wrap(
                        cover.firm(),
                        TextStyle.FIRM,
                        page.textWidth()
                                - cover.logo().map(logo -> logo.width() + 12).orElse(0.0)),
                TextStyle.FIRM,
                page.top() + 14,
                Paper.MUTED);
        List<String> title = wrap(cover.title(), TextStyle.TITLE, page.textWidth());
        List<String> subtitle = wrap(cover.subtitle().text(), TextStyle.SUBTITLE, page.textWidth());
        double top = 210;
        double y = top
                + 150
                + title.size() * TextStyle.TITLE.metrics.leading()
                + subtitle.size() * TextStyle.SUBTITLE.metrics.leading();
        paper.box(0, top, page.width(), y, Paper.ACCENT, 1);
        paper.box(0, y, page.width(), y + 5, Ink.USE.rgb(), 1);
        print(subtitle, TextStyle.SUBTITLE, print(title, TextStyle.TITLE, top + 70, 0xFFFFFF) + 10, 0xFFFFFF);
        y += 36;
        for (Cover.Fact fact : cover.facts()) {
            y = print(
                    List.of(fact.label().text()),
                    TextStyle.COVER_LABEL,
                    y + TextStyle.COVER_LABEL.metrics.before(),
                    Paper.MUTED);
            y = print(
                    wrap(fact.value().text(), TextStyle.COVER_TEXT, page.textWidth()),
                    TextStyle.COVER_TEXT,
                    y,
                    Paper.TEXT);
        }
        print(List.of(cover.imprint().text()), TextStyle.FOOTER, page.height() - 38, Paper.MUTED);
    }

    /** Wraps a text of the cover. A name of any length is cut to four lines. */
    private List<String> wrap(String text, TextStyle style, double room) {
        paper.font(style.metrics.size(), style.isBold);
        return paper.wrap(paper.fit(text, 3.3 * room), room);
    }

    /** Returns the bottom of the lines. */
    private double print(List<String> lines, TextStyle style, double top, int colour) {
        paper.font(style.metrics.size(), style.isBold);
        IntStream.range(0, lines.size())
                .forEach(line ->
                        paper.text(lines.get(line), PageSetup.A4.left(), top + line * style.metrics.leading(), colour));
        return top + lines.size() * style.metrics.leading();
    }

    private void page(Layout.Page page) throws IOException {
        PageSetup setup = page.setup();
        PDPage sheet = addPage(setup);
        for (Layout.Placed placed : page.blocks()) {
            Block block = placed.block();
            double top = setup.top() + placed.top();
            paper.moved(setup.left(), top, () -> block.content().accept(paper));
            if (block.heading().isEmpty()) {
                continue;
            }
            PDPageXYZDestination destination =
                    destinations.computeIfAbsent(block.heading().get(), heading -> new PDPageXYZDestination());
            if (page.isContents()) {
                var link = new PDAnnotationLink();
                link.setRectangle(new PDRectangle(
                        (float) setup.left(),
                        (float) (setup.height() - top - block.height()),
                        (float) setup.textWidth(),
                        (float) block.height()));
                link.setBorder(COSArray.ofCOSIntegers(List.of(0, 0, 0)));
                link.setDestination(destination);
                sheet.getAnnotations().add(link);
            } else {
                destination.setPage(sheet);
                destination.setTop((int) (setup.height() - top + 12));
            }
        }
        String number = tr(
                "Page {page} of {pages}",
                document.getNumberOfPages(),
                layout.pages().size() + 1);
        double right = setup.width() - setup.right();
        double y = setup.height() - 38;
        paper.font(TextStyle.FOOTER.metrics.size(), false).box(setup.left(), y - 5, right, y - 4.5, Paper.LINE, 1);
        paper.text(
                paper.fit(cover.footer(), setup.textWidth() - paper.width(number) - 12), setup.left(), y, Paper.MUTED);
        paper.text(number, right - paper.width(number), y, Paper.MUTED);
    }

    private void bookmarks() {
        var outline = new PDDocumentOutline();
        List<PDOutlineNode> parents = new ArrayList<>(List.of(outline));
        for (Part part : layout.manuscript().parts()) {
            if (part instanceof Part.Heading heading) {
                var item = new PDOutlineItem();
                item.setTitle(heading.text());
                item.setDestination(destinations.get(heading));
                parents.subList(Math.min(heading.level(), parents.size()), parents.size())
                        .clear();
                parents.getLast().addLast(item);
                parents.add(item);
            }
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
    }
}

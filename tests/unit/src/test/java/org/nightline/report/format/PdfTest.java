package org.nightline.report.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.report.document.Cover;
import org.nightline.report.document.Manuscript;
import org.nightline.report.document.Part;
import org.nightline.report.paper.SystemFonts;
import org.nightline.report.paper.Typesetter;
import org.nightline.tests.Examples;

class PdfTest {
    private static PDDocument written(Typesetter type, Part... parts) throws IOException {
        var cover = new Cover("Town", verbatim("Assessment"), List.of(), "Firm", Optional.empty(), Message.EMPTY);
        return Loader.loadPDF(Pdf.of(new Manuscript(cover, DisplayUnits.METRIC, List.of(parts), List.of()), type));
    }

    private static Part heading(String text, int level) {
        return new Part.Heading(verbatim(text), level);
    }

    private static String text(PDDocument pdf, int page) throws IOException {
        var stripper = new PDFTextStripper();
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(pdf).replaceAll("\\s+", " ");
    }

    private static int pageOf(PDDestination destination) {
        return ((PDPageDestination) destination).retrievePageNumber() + 1;
    }

    @Test
    void contentsLinksAndBookmarksLeadToEachHeadingsPage() throws IOException {
        // A page has room for 45 of these rows, so the table runs on to a second.
        Table rows = Table.ofRows("rows", verbatim("Rows"), 60)
                .text("row", verbatim("Number"), row -> "Row " + row)
                .build();
        try (PDDocument pdf = written(
                new Typesetter(new SystemFonts(List::of)),
                heading("Łódź", 1),
                new Part.Listing(rows, Part.Listing.ALL),
                heading("Part", 2),
                new Part.NewPage(true),
                heading("Last", 1))) {
            assertTrue(text(pdf, 2).startsWith("Contents Łódź 3 Part 4 Last 5"), text(pdf, 2));
            assertTrue(text(pdf, 3).startsWith("Łódź Table 1. Rows Number Row 0"));
            assertTrue(text(pdf, 4).startsWith("Number Row 4"), "The header is repeated");
            List<Integer> linked = new ArrayList<>();
            for (var link : pdf.getPage(1).getAnnotations()) {
                linked.add(pageOf(((PDAnnotationLink) link).getDestination()));
            }
            assertEquals(List.of(3, 4, 5), linked);
            var outline = pdf.getDocumentCatalog().getDocumentOutline();
            assertEquals("Part", outline.getFirstChild().getFirstChild().getTitle());
            assertEquals(5, pageOf(outline.getLastChild().getDestination()));
            assertEquals("en-GB", pdf.getDocumentCatalog().getLanguage());
            PDResources resources = pdf.getPage(2).getResources();
            Set<String> embedded = new TreeSet<>();
            for (var name : resources.getFontNames()) {
                if (resources.getFont(name).isEmbedded()) {
                    embedded.add(resources.getFont(name).getName().replaceFirst(".*\\+", ""));
                }
            }
            assertEquals(Set.of("LiberationSans", "LiberationSans-Bold"), embedded);
        }
    }

    /** The last is 300 different characters, more than one blank font holds. */
    static Stream<String> names() {
        return Stream.of(
                "东区供水",
                "אזור צפון",
                "حي النور",
                "क्षेत्र उत्तर",
                IntStream.range(0x4E00, 0x4E00 + 300)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void aNameInAnyScriptCanBeFound(String name) throws IOException {
        var type = new Typesetter(SystemFonts.installed());
        try (PDDocument pdf =
                written(type, new Part.Paragraph(verbatim("Ask in the zone of " + name + " first"), Part.Tone.PLAIN))) {
            Assumptions.assumeTrue(type.missing().isEmpty(), "This system has no font for the script");
            Examples.assertSays(name.replace(" ", ""), text(pdf, 2).replace(" ", ""));
        }
    }
}

package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.nightline.core.Document;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.report.document.Part;
import org.nightline.report.format.Docx;
import org.nightline.report.paper.SystemFonts;
import org.nightline.report.paper.Typesetter;
import org.nightline.tests.Examples;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DocxTest {
    private final Map<String, byte[]> entries = new HashMap<>();

    private void write(Report report, Letterhead letterhead) throws IOException {
        try (var zip = new ZipInputStream(new ByteArrayInputStream(Docx.of(
                report.printed(letterhead), letterhead.template(), new Typesetter(new SystemFonts(List::of)))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
    }

    private Element root(String entry) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(entries.get(entry)))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    private static List<String> values(Element parent, String tag, String attribute) {
        return all(parent, tag).stream()
                .map(element -> element.getAttribute(attribute))
                .toList();
    }

    private static List<String> styled(Element document, String style) {
        return all(document, "w:p").stream()
                .filter(paragraph -> values(paragraph, "w:pStyle", "w:val").contains(style))
                .map(Element::getTextContent)
                .toList();
    }

    @Test
    void headingsTablesAndChartsAreWordsOwnAndEveryReferenceResolves() throws Exception {
        var logo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(80, 20, BufferedImage.TYPE_INT_RGB), "jpeg", logo);
        write(
                AreaReportTest.zone("Hill", "recommendation,evidence,nrw,nightflow,locate,quality,terms", ""),
                new Letterhead("Firm & Sons", Optional.of(new Document("logo", logo.toByteArray()))));
        for (String name : entries.keySet()) {
            if (!name.contains("media")) {
                assertNotNull(root(name));
            }
        }
        Element document = root("word/document.xml");
        assertEquals(
                List.of(
                        "Summary",
                        "Water balance",
                        "Reconciliation",
                        "Programme",
                        "Evidence",
                        "Night flow",
                        "Leak location",
                        "Data quality",
                        "Appendix"),
                styled(document, "Heading1"));
        assertEquals(List.of("Firm & Sons"), styled(document, "Firm"));
        List<String> styles = values(root("word/styles.xml"), "w:style", "w:styleId");
        Stream.of("w:pStyle", "w:rStyle", "w:tblStyle")
                .forEach(tag -> assertTrue(styles.containsAll(values(document, tag, "w:val")), tag));
        Element relations = root("word/_rels/document.xml.rels");
        values(relations, "Relationship", "Target")
                .forEach(target -> assertTrue(entries.containsKey("word/" + target), target));
        assertTrue(values(relations, "Relationship", "Id").containsAll(values(document, "a:blip", "r:embed")));
        values(root("[Content_Types].xml"), "Override", "PartName")
                .forEach(part -> assertTrue(entries.containsKey(part.substring(1)), part));
        // The logo keeps its shape: 180 by 45 points.
        assertEquals(
                List.of("2286000", "571500"),
                List.of(
                        values(document, "wp:extent", "cx").getFirst(),
                        values(document, "wp:extent", "cy").getFirst()));
        assertEquals(
                values(document, "w:tblStyle", "w:val").stream()
                        .filter("Listing"::equals)
                        .count(),
                all(document, "w:tblHeader").size());
        BufferedImage chart = ImageIO.read(new ByteArrayInputStream(entries.get("word/media/picture1.png")));
        int[] pixels = chart.getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth());
        assertTrue(IntStream.of(pixels).anyMatch(pixel -> (pixel & 0xFFFFFF) == 0xE69F00), "The leakage's own colour");
    }

    @Test
    void usersTextStaysTextInAnyScript() throws Exception {
        String typed = "</w:t><w:br/> & {PAGE} \"东区\" क्षेत्र";
        var report = new Report(typed + (char) 7, Message.EMPTY, DisplayUnits.METRIC);
        report.paragraph(verbatim("Begin in حي النور: 3 bursts"), Part.Tone.PLAIN);
        report.paragraph(verbatim("ابدأ في DMA 5"), Part.Tone.PLAIN);
        report.newPage(true);
        report.heading(verbatim("Wide"), 1);
        write(report, new Letterhead(typed, Optional.empty()));
        Element document = root("word/document.xml");
        assertEquals(List.of(typed + " "), styled(document, "Title"));
        assertEquals(
                typed, all(root("docProps/core.xml"), "dc:creator").getFirst().getTextContent());
        assertEquals(
                List.of("حي النور", "ابدأ في "),
                all(document, "w:r").stream()
                        .filter(run -> !all(run, "w:rtl").isEmpty())
                        .map(Element::getTextContent)
                        .toList());
        assertEquals(1, all(document, "w:bidi").size());
        assertEquals(List.of("portrait", "landscape"), values(document, "w:pgSz", "w:orient"));
    }

    private static List<String> instructions(Element parent) {
        return all(parent, "w:instrText").stream()
                .map(field -> field.getTextContent().strip())
                .toList();
    }

    private static Report chapters() {
        var report = new Report("Town", verbatim("Assessment"), DisplayUnits.METRIC);
        for (String name : List.of("One", "Two", "Three")) {
            report.newPage(false);
            report.heading(verbatim(name), 1);
            report.bullet(verbatim("Point"), false);
            report.parts.add(new Part.Drawing(
                    verbatim("Chart " + name), true, 20, (paper, width, height) -> {}, Optional.empty()));
            report.parts.add(new Part.Listing(
                    Table.of("list", verbatim("List " + name), List.of("a"))
                            .text("name", verbatim("Name"), row -> row)
                            .build(),
                    9));
        }
        return report;
    }

    @Test
    void theContentsAreAFieldThatIsFilledInAndCaptionsStayWithWhatTheyNumber() throws Exception {
        write(chapters(), new Letterhead("", Optional.empty()));
        Element document = root("word/document.xml");
        assertEquals("TOC \\o \"1-2\" \\h \\z", instructions(document).getFirst());
        // The cover and the contents are pages 1 and 2, and each chapter has a page.
        assertEquals(
                List.of("One3", "Two4", "Three5"),
                all(document, "w:hyperlink").stream().map(DocxTest::shownText).toList());
        assertEquals(values(document, "w:bookmarkStart", "w:name"), values(document, "w:hyperlink", "w:anchor"));
        List<String> marks = values(document, "w:fldChar", "w:fldCharType");
        assertEquals(Collections.frequency(marks, "begin"), Collections.frequency(marks, "end"));
        assertTrue(all(root("word/settings.xml"), "w:updateFields").isEmpty());
        List<Element> captions = all(document, "w:p").stream()
                .filter(paragraph -> values(paragraph, "w:pStyle", "w:val").contains("Caption"))
                .toList();
        assertEquals(
                List.of("Figure 1. Chart One", "Table 1. List One", "Figure 2. Chart Two"),
                captions.stream().limit(3).map(DocxTest::shownText).toList());
        assertEquals(List.of("SEQ Figure \\* ARABIC"), instructions(captions.getFirst()));
        var picture = (Element) captions.getFirst().getPreviousSibling();
        assertEquals(
                List.of(1, 1),
                List.of(
                        all(picture, "w:drawing").size(),
                        all(picture, "w:keepNext").size()));
        assertEquals(List.of(""), values(captions.get(1), "w:keepNext", "w:val"));
        assertEquals("w:tbl", captions.get(1).getNextSibling().getNodeName());
    }

    @Test
    void aLogoThatIsTallerThanTheMarginLeavesLessOfThePage() throws Exception {
        Map<String, String> parts = Templates.spanish();
        parts.compute(
                "word/header1.xml",
                (name, xml) -> xml.replace("<w:t>", "<inline><extent cy='1270000'/></inline><w:t>"));
        write(chapters(), new Letterhead("", Optional.empty(), Optional.of(Templates.zipped(parts))));
        // The header begins 28 points down, and its picture is 100 points high. A point is 20 twips.
        assertEquals(List.of("2560"), values(root("word/document.xml"), "w:pgMar", "w:top"));
    }

    private static String shownText(Element parent) {
        return all(parent, "w:t").stream().map(Element::getTextContent).collect(Collectors.joining());
    }

    @Test
    void aSpanishTemplateGivesItsStylesPageAndHeaderButNoneOfItsText() throws Exception {
        write(chapters(), new Letterhead("", Optional.empty(), Optional.of(Templates.zipped(Templates.spanish()))));
        Element document = root("word/document.xml");
        assertEquals(List.of("One", "Two", "Three"), styled(document, "Ttulo1"));
        assertEquals(6, styled(document, "Descripcin").size());
        Element styles = root("word/styles.xml");
        List<String> ids = values(styles, "w:style", "w:styleId");
        assertEquals(ids.size(), Set.copyOf(ids).size());
        assertEquals(1, Collections.frequency(values(styles, "w:name", "w:val"), "heading 1"));
        Stream.of("w:pStyle", "w:rStyle", "w:tblStyle")
                .forEach(tag -> assertTrue(ids.containsAll(values(document, tag, "w:val")), tag));
        assertEquals(List.of("en-GB"), values(styles, "w:lang", "w:val"));
        assertEquals(List.of("12240"), values(document, "w:pgSz", "w:w"));
        // US Letter less two margins of an inch is 6.5 inches, at 914,400 units an inch.
        assertEquals("5943600", values(document, "wp:extent", "cx").getFirst());
        Map<String, String> targets = all(root("word/_rels/document.xml.rels"), "Relationship").stream()
                .collect(Collectors.toMap(
                        each -> each.getAttribute("Id"), each -> "word/" + each.getAttribute("Target")));
        assertEquals(
                "Aguas SA",
                root(targets.get(values(document, "w:headerReference", "r:id").getFirst()))
                        .getTextContent());
        Examples.assertSays(
                "Town",
                root(targets.get(values(document, "w:footerReference", "r:id").getFirst()))
                        .getTextContent());
        assertEquals("logo", new String(entries.get("word/media/picture1.png"), StandardCharsets.UTF_8));
        assertEquals(
                List.of("w:abstractNum", "w:abstractNum", "w:num", "w:num"),
                all(root("word/numbering.xml"), "*").stream()
                        .map(Element::getTagName)
                        .filter(tag -> tag.matches("w:(abstractNum|num)"))
                        .toList());
        assertTrue(values(root("[Content_Types].xml"), "Override", "ContentType").stream()
                .noneMatch(type -> type.contains("template")));
        entries.forEach((name, bytes) ->
                assertFalse(new String(bytes, StandardCharsets.ISO_8859_1).contains("Old client"), name));
    }
}

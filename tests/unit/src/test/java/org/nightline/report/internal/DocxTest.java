package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.nightline.core.Document;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.report.paper.SystemFonts;
import org.nightline.report.paper.Typesetter;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class DocxTest {
    private final Map<String, byte[]> entries = new HashMap<>();

    private void write(Report report, Letterhead letterhead) throws IOException {
        try (var zip = new ZipInputStream(
                new ByteArrayInputStream(Docx.of(report, letterhead, new Typesetter(new SystemFonts(List::of)))))) {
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
                AreaReportTest.zone("Hill", "", ""),
                new Letterhead("Firm & Sons", Optional.of(new Document("logo", logo.toByteArray()))));
        for (String name : entries.keySet()) {
            if (!name.contains("media")) {
                assertNotNull(root(name));
            }
        }
        Element document = root("word/document.xml");
        assertEquals(
                List.of("Recommendation", "Evidence", "Night flow", "Leak location", "Appendix"),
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
        // The logo keeps its shape: 144 by 36 points.
        assertEquals(
                List.of("1828800", "457200"),
                List.of(
                        values(document, "wp:extent", "cx").getFirst(),
                        values(document, "wp:extent", "cy").getFirst()));
        assertEquals(
                values(document, "w:tblStyle", "w:val").stream()
                        .filter("Listing"::equals)
                        .count(),
                all(document, "w:tblHeader").size());
        BufferedImage chart = ImageIO.read(new ByteArrayInputStream(entries.get("word/media/picture2.png")));
        int[] pixels = chart.getRGB(0, 0, chart.getWidth(), chart.getHeight(), null, 0, chart.getWidth());
        assertTrue(IntStream.of(pixels).anyMatch(pixel -> (pixel & 0xFFFFFF) == 0xE69F00), "The leakage's own colour");
    }

    @Test
    void usersTextStaysTextInAnyScript() throws Exception {
        String typed = "</w:t><w:br/> & {PAGE} \"东区\" क्षेत्र";
        var report = new Report(typed + (char) 7, Message.EMPTY, DisplayUnits.METRIC);
        report.paragraph(verbatim("Begin in حي النور: 3 bursts"), Report.Tone.PLAIN);
        report.paragraph(verbatim("ابدأ في DMA 5"), Report.Tone.PLAIN);
        report.newPage(true);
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
}

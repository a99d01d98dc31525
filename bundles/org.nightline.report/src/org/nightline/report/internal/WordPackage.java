package org.nightline.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nightline.core.language.Language;
import org.nightline.report.paper.Markup;

/**
 * The zip of a Word document, by ECMA-376. It is written here because Apache POI's Word part needs XMLBeans and its schemas, some 10 MB, and still leaves the styles to be written as XML.
 */
final class WordPackage {
    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String NAMESPACES = " xmlns:w=\"" + SCHEMAS + "wordprocessingml/2006/main\" xmlns:r=\""
            + RELATIONS + "\" xmlns:wp=\"" + SCHEMAS + "drawingml/2006/wordprocessingDrawing\" xmlns:a=\"" + SCHEMAS
            + "drawingml/2006/main\" xmlns:pic=\"" + SCHEMAS + "drawingml/2006/picture\"";
    private static final String WORD = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final List<String> FIXED = List.of("styles", "numbering", "settings");

    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private final StringBuilder relations = new StringBuilder();

    /** @return its number, after "picture" in its relation's id */
    int addPicture(byte[] bytes, String mediaType) {
        int number = pictures.size() + 1;
        String name = "media/picture" + number + "." + mediaType.substring(mediaType.indexOf('/') + 1);
        pictures.put("word/" + name, bytes);
        relations.append(relation("picture" + number, RELATIONS + "/image", name));
        return number;
    }

    byte[] bytes(String body, String footer, String title, String author) throws IOException {
        List<String> parts = Stream.concat(FIXED.stream(), Stream.of("footer")).toList();
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + "<Default Extension=\"png\" ContentType=\"image/png\"/><Default Extension=\"jpeg\" ContentType=\"image/jpeg\"/>"
                        + override("docProps/core", "application/vnd.openxmlformats-package.core-properties")
                        + override("word/document", WORD + "document.main")
                        + parts.stream()
                                .map(part -> override("word/" + part, WORD + part))
                                .collect(Collectors.joining())
                        + "</Types>");
        texts.put(
                "_rels/.rels",
                relations(relation("document", RELATIONS + "/officeDocument", "word/document.xml")
                        + relation(
                                "core",
                                SCHEMAS + "package/2006/relationships/metadata/core-properties",
                                "docProps/core.xml")));
        texts.put(
                "docProps/core.xml",
                "<cp:coreProperties xmlns:cp=\"" + SCHEMAS
                        + "package/2006/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">"
                        + "<dc:title>" + Markup.escape(title) + "</dc:title><dc:creator>" + Markup.escape(author)
                        + "</dc:creator></cp:coreProperties>");
        texts.put("word/document.xml", "<w:document" + NAMESPACES + "><w:body>" + body + "</w:body></w:document>");
        texts.put("word/footer.xml", "<w:ftr" + NAMESPACES + ">" + footer + "</w:ftr>");
        texts.put(
                "word/_rels/document.xml.rels",
                relations(relations
                        + parts.stream()
                                .map(part -> relation(part, RELATIONS + "/" + part, part + ".xml"))
                                .collect(Collectors.joining())));
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                zip.putNextEntry(new ZipEntry(text.getKey()));
                zip.write((HEAD + text.getValue()).getBytes(StandardCharsets.UTF_8));
            }
            for (String part : FIXED) {
                zip.putNextEntry(new ZipEntry("word/" + part + ".xml"));
                try (InputStream in = WordPackage.class.getResourceAsStream("word-" + part + ".xml")) {
                    // Word checks the spelling in the language that the styles name.
                    zip.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("${language}", Language.current().locale().toLanguageTag())
                            .getBytes(StandardCharsets.UTF_8));
                }
            }
            for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
                zip.putNextEntry(new ZipEntry(picture.getKey()));
                zip.write(picture.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static String override(String part, String type) {
        return "<Override PartName=\"/" + part + ".xml\" ContentType=\"" + type + "+xml\"/>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">" + all + "</Relationships>";
    }
}

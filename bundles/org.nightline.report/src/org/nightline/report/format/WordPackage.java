package org.nightline.report.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nightline.core.language.Language;
import org.nightline.report.document.Cover;
import org.nightline.report.paper.Markup;

/**
 * The zip of a Word document, by ECMA-376. It is written here because Apache POI's Word part needs XMLBeans and its schemas, some 10 MB, and still leaves the styles to be written as XML.
 */
final class WordPackage {
    private static final String NAMESPACES = " xmlns:w=\"" + Xml.WORD + "\" xmlns:r=\"" + Xml.RELATIONS
            + "\" xmlns:wp=\"" + Xml.SCHEMAS + "drawingml/2006/wordprocessingDrawing\" xmlns:a=\"" + Xml.SCHEMAS
            + "drawingml/2006/main\" xmlns:pic=\"" + Xml.SCHEMAS + "drawingml/2006/picture\"";
    private static final String FOLDER = "word/";

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, String> mediaTypes = new LinkedHashMap<>();
    private final List<String> relations = new ArrayList<>();

    static String mediaType(String kind) {
        return "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml";
    }

    boolean has(String name) {
        return parts.keySet().stream().anyMatch(name::equalsIgnoreCase);
    }

    void put(String name, String mediaType, byte[] bytes) {
        parts.put(name, bytes);
        mediaTypes.put(name, mediaType);
    }

    private void put(String name, String mediaType, String xml) {
        put(name, mediaType, (Xml.HEAD + xml).getBytes(StandardCharsets.UTF_8));
    }

    /** Lets the document refer to a part, and returns the id by which it does. */
    String relate(String kind, String name) {
        String id = "rId" + (relations.size() + 1);
        relations.add(relation(
                id,
                Xml.RELATIONS + "/" + kind,
                name.startsWith(FOLDER) ? name.substring(FOLDER.length()) : "/" + name));
        return id;
    }

    /** Returns a name that no part of a template has. */
    private String unused(String stem, String ending) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> FOLDER + stem + number + "." + ending)
                .filter(name -> !has(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the id by which the document refers to the picture. */
    String addPicture(byte[] bytes, String mediaType) {
        String name = unused("media/picture", mediaType.substring(mediaType.indexOf('/') + 1));
        put(name, mediaType, bytes);
        return relate("image", name);
    }

    /** Returns the id by which the document refers to the footer. */
    String addFooter(String paragraphs) {
        String name = unused("footer", "xml");
        put(name, mediaType("footer"), "<w:ftr" + NAMESPACES + ">" + paragraphs + "</w:ftr>");
        return relate("footer", name);
    }

    /** @param settings those that precede the settings for compatibility */
    byte[] bytes(String body, String settings, Cover cover) throws IOException {
        // Without this mode, Word opens the document as one of an old version.
        put(
                "word/settings.xml",
                mediaType("settings"),
                "<w:settings" + NAMESPACES + ">" + settings
                        + "<w:compat><w:compatSetting w:name=\"compatibilityMode\" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>");
        relate("settings", "word/settings.xml");
        put(
                "word/document.xml",
                mediaType("document.main"),
                "<w:document" + NAMESPACES + "><w:body>" + body + "</w:body></w:document>");
        put(
                "docProps/core.xml",
                "application/vnd.openxmlformats-package.core-properties+xml",
                "<cp:coreProperties xmlns:cp=\"" + Xml.SCHEMAS
                        + "package/2006/metadata/core-properties\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"><dc:title>"
                        + Markup.escape(cover.title()) + "</dc:title><dc:subject>"
                        + Markup.escape(cover.subtitle().text()) + "</dc:subject><dc:creator>"
                        + Markup.escape(cover.firm())
                        + "</dc:creator><dc:language>"
                        + Language.current().locale().toLanguageTag() + "</dc:language></cp:coreProperties>");
        putRelations("word/_rels/document.xml.rels", relations);
        putRelations(
                "_rels/.rels",
                List.of(
                        relation("rId1", Xml.RELATIONS + "/officeDocument", "word/document.xml"),
                        relation(
                                "rId2",
                                Xml.SCHEMAS + "package/2006/relationships/metadata/core-properties",
                                "docProps/core.xml")));
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(contentTypes().getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private String contentTypes() {
        return Xml.HEAD + "<Types xmlns=\"" + Xml.SCHEMAS + "package/2006/content-types\">"
                + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/><Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                + mediaTypes.entrySet().stream()
                        .filter(part -> !part.getKey().endsWith(".rels"))
                        .map(part -> "<Override PartName=\"/" + Markup.escape(part.getKey()) + "\" ContentType=\""
                                + Markup.escape(part.getValue()) + "\"/>")
                        .collect(Collectors.joining())
                + "</Types>";
    }

    private void putRelations(String name, List<String> all) {
        put(
                name,
                "",
                "<Relationships xmlns=\"" + Xml.SCHEMAS + "package/2006/relationships\">" + String.join("", all)
                        + "</Relationships>");
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + type + "\" Target=\"" + Markup.escape(target) + "\"/>";
    }
}

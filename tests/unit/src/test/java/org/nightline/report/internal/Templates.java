package org.nightline.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.nightline.core.Document;

/** Makes Word templates for tests. */
final class Templates {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String NAMES =
            " xmlns:w='" + SCHEMAS + "wordprocessingml/2006/main' xmlns:r='" + RELATIONS + "'";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";

    private Templates() {}

    /** Returns the parts of a .dotx as a Spanish Word names its styles, on US Letter, with a header that has a logo. */
    static Map<String, String> spanish() {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types xmlns='" + SCHEMAS
                        + "package/2006/content-types'><Default Extension='png' ContentType='image/png'/>"
                        + override("document", "template.main") + override("styles", "styles")
                        + override("numbering", "numbering") + override("header1", "header")
                        + override("comments", "comments") + "</Types>");
        parts.put("_rels/.rels", relations("officeDocument=word/document.xml"));
        parts.put(
                "word/_rels/document.xml.rels",
                relations(
                        "styles=styles.xml", "numbering=numbering.xml", "header=header1.xml", "comments=comments.xml"));
        parts.put(
                "word/document.xml",
                "<w:document" + NAMES
                        + "><w:body><w:p><w:r><w:t>Old client</w:t></w:r></w:p><w:sectPr><w:headerReference w:type='default' r:id='header'/>"
                        + "<w:pgSz w:w='12240' w:h='15840'/><w:pgMar w:top='1440' w:right='1440' w:bottom='1440' w:left='1440'/></w:sectPr></w:body></w:document>");
        parts.put(
                "word/styles.xml",
                "<w:styles" + NAMES
                        + "><w:docDefaults><w:rPrDefault><w:rPr><w:sz w:val='22'/><w:lang w:val='es-ES'/></w:rPr></w:rPrDefault></w:docDefaults>"
                        + style("Normal", "Normal") + style("Ttulo1", "heading 1") + style("Descripcin", "caption")
                        + style("Note", "Nota al margen") + "</w:styles>");
        parts.put(
                "word/numbering.xml",
                "<w:numbering" + NAMES
                        + "><w:abstractNum w:abstractNumId='1'/><w:num w:numId='1'><w:abstractNumId w:val='1'/></w:num></w:numbering>");
        parts.put("word/header1.xml", "<w:hdr" + NAMES + "><w:p><w:r><w:t>Aguas SA</w:t></w:r></w:p></w:hdr>");
        parts.put("word/_rels/header1.xml.rels", relations("image=media/picture1.png"));
        parts.put("word/media/picture1.png", "logo");
        parts.put("word/comments.xml", "<w:comments" + NAMES + ">Old client</w:comments>");
        return parts;
    }

    private static String override(String part, String type) {
        return "<Override PartName='/word/" + part + ".xml' ContentType='" + TYPE + type + "+xml'/>";
    }

    private static String style(String id, String name) {
        return "<w:style w:type='paragraph' w:styleId='" + id + "'><w:name w:val='" + name + "'/></w:style>";
    }

    private static String relations(String... kindsAndTargets) {
        return Stream.of(kindsAndTargets)
                .map(pair -> pair.split("="))
                .map(pair -> "<Relationship Id='" + pair[0] + "' Type='" + RELATIONS + "/" + pair[0] + "' Target='"
                        + pair[1] + "'/>")
                .collect(Collectors.joining(
                        "", "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>", "</Relationships>"));
    }

    static Document zipped(Map<String, String> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new Document("firm.dotx", bytes.toByteArray());
    }
}

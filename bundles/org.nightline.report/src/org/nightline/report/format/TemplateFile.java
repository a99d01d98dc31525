package org.nightline.report.format;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.w3c.dom.Element;

/** The parts of a firm's Word file, unpacked. */
final class TemplateFile {
    private static final int MOST_MEGABYTES = 20;
    private static final int MOST_UNPACKED_MEGABYTES = 50;
    private static final int MOST_PARTS = 5000;
    /** An Office 97 file begins so, and so does one that has a password. */
    private static final String OLD_OR_LOCKED = "d0cf11e0";

    /**
     * @param kind the end of its type, such as "styles"
     * @param target the name of the part
     */
    record Relation(String id, String kind, String target) {}

    private final String name;
    private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Element mediaTypes;

    /** @throws Refusal if the file is too large, or is no Word file that can be read */
    TemplateFile(Document file) {
        name = file.name();
        byte[] bytes = file.bytes();
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new Refusal(msg(
                    "The template {file} is larger than {size} MB. Remove its text and any large pictures, since only its styles, headers and footers are used.",
                    name,
                    MOST_MEGABYTES));
        }
        if (HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)).equals(OLD_OR_LOCKED)) {
            throw new Refusal(msg(
                    "The template {file} is in Word's old format, or has a password. Save it in Word as a .docx or .dotx file without a password.",
                    name));
        }
        unpack(bytes);
        if (parts.isEmpty()) {
            throw notWord();
        }
        if (!parts.containsKey("[Content_Types].xml")) {
            throw unreadable();
        }
        mediaTypes = xml("[Content_Types].xml");
    }

    private void unpack(byte[] bytes) {
        int room = MOST_UNPACKED_MEGABYTES << 20;
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] part = zip.readNBytes(room + 1);
                room -= part.length;
                parts.put(entry.getName(), part);
                if (room < 0 || parts.size() > MOST_PARTS) {
                    throw new Refusal(msg(
                            "The template {file} is too large when it is unpacked. The limits are {size} MB and {count, number} parts.",
                            name,
                            MOST_UNPACKED_MEGABYTES,
                            MOST_PARTS));
                }
            }
        } catch (IOException | IllegalArgumentException broken) {
            throw unreadable();
        }
    }

    Refusal notWord() {
        return new Refusal(msg("The template {file} is not a Word document (.docx) or a Word template (.dotx).", name));
    }

    private Refusal unreadable() {
        return new Refusal(msg(
                "The template {file} is damaged, or is not a Word file. Open it in Word, and save it again as a .docx or .dotx file.",
                name));
    }

    Refusal damaged(String part) {
        return new Refusal(msg(
                "The template {file} is damaged: its part {part} is missing or cannot be read. Open it in Word, and save it again.",
                name,
                part));
    }

    String name() {
        return name;
    }

    private byte[] bytes(String part) {
        return Optional.ofNullable(parts.get(part)).orElseThrow(() -> damaged(part));
    }

    Element xml(String part) {
        try {
            return Xml.parse(bytes(part));
        } catch (IOException malformed) {
            throw damaged(part);
        }
    }

    private static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    private static String relationsOf(String part) {
        return folderOf(part) + "_rels/" + part.substring(folderOf(part).length()) + ".rels";
    }

    /** Returns the other parts of this file that a part refers to. The file's own are those of the part "". */
    List<Relation> relations(String part) {
        if (!parts.containsKey(relationsOf(part))) {
            return List.of();
        }
        return Xml.all(xml(relationsOf(part)), "Relationship").stream()
                .filter(relation -> !relation.getAttribute("TargetMode").equals("External"))
                .map(relation -> new Relation(
                        relation.getAttribute("Id"),
                        relation.getAttribute("Type").replaceFirst(".*/", ""),
                        resolve(part, relation.getAttribute("Target"))))
                .toList();
    }

    private String resolve(String part, String target) {
        List<String> path = new ArrayList<>();
        for (String step : (target.startsWith("/") ? target : folderOf(part) + target).split("/")) {
            if (step.equals("..") && !path.isEmpty()) {
                path.removeLast();
            } else if (!step.matches("\\.{0,2}")) {
                path.add(step);
            }
        }
        return String.join("/", path);
    }

    private String mediaType(String part) {
        return Stream.concat(
                        Xml.all(mediaTypes, "Override").stream()
                                .filter(type -> type.getAttribute("PartName").equalsIgnoreCase("/" + part)),
                        Xml.all(mediaTypes, "Default").stream()
                                .filter(type -> type.getAttribute("Extension")
                                        .equalsIgnoreCase(part.replaceFirst(".*\\.", ""))))
                .map(type -> type.getAttribute("ContentType"))
                .findFirst()
                .orElseThrow(() -> damaged(part));
    }

    /** Copies a part with all that it refers to, such as a header with its logo. */
    void copy(String part, WordPackage into) {
        if (into.has(part)) {
            return;
        }
        if (part.endsWith(".xml")) {
            // One malformed part would make the whole report unreadable.
            xml(part);
        }
        into.put(part, mediaType(part), bytes(part));
        if (parts.containsKey(relationsOf(part))) {
            into.put(relationsOf(part), "", bytes(relationsOf(part)));
        }
        relations(part).forEach(relation -> copy(relation.target, into));
    }
}

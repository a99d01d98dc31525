package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.nightline.core.Refusal;

/**
 * An XLSX file that has been measured, since a small zip file can unpack to anything. Fastexcel knows neither Strict
 * Open XML nor cells of ISO dates, so it gets a copy of such a file in the usual words.
 */
final class XlsxPackage {
    private static final long MOST_BYTES = 2L << 30;
    /** For the parts that are held in memory whole, such as the shared strings. */
    private static final long MOST_PART_BYTES = 48L << 20;

    private static final int MOST_PARTS = 5000;
    private static final int MOST_DEPTH = 100;
    private static final int LONGEST_TEXT = 4_000_000;
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final Pattern LINK = Pattern.compile("<(?:\\w+:)?Relationship\\s[^<>]*+>");
    private static final Pattern LINK_ID = Pattern.compile("\\sId=[\"']([^\"']*)");
    private static final Pattern NOT_CELLS = Pattern.compile("/(chartsheet|dialogsheet|xl(Intl)?Macrosheet)[\"']");

    private final Path file;
    private final Set<String> withoutCells = new HashSet<>();
    private final ReadingOptions options;
    private final Optional<byte[]> copy;

    XlsxPackage(Path file) throws IOException {
        this.file = file;
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.size() > MOST_PARTS
                    || zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
                throw new Refusal(
                        msg("a workbook can have 5,000 parts and unpack to 2 GiB at most. Save its sheets as CSV."));
            }
            if (zip.getEntry("xl/workbook.bin") != null) {
                throw new Refusal(
                        msg(
                                "this is a binary workbook (.xlsb). Open it in a spreadsheet program and save it as XLSX or CSV."));
            }
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(part -> part.getName().matches("(?i).*\\.(xml|rels)"))
                    .toList();
            boolean unusual = false;
            for (ZipEntry part : parts) {
                if (part.getSize() > MOST_PART_BYTES && !part.getName().matches("xl/(worksheets/.*|calcChain.xml)")) {
                    throw new Refusal(msg(
                            "the workbook's part {part} unpacks to over 48 MiB. Save the sheets as CSV.",
                            part.getName()));
                }
                try (InputStream in = zip.getInputStream(part)) {
                    unusual |= check(in, part.getSize());
                }
                if (part.getName().matches("(?i).*workbook\\d*\\.xml\\.rels")) {
                    noteChartSheets(zip, part);
                }
            }
            options = new ReadingOptions(
                    parts.stream().anyMatch(part -> part.getName().matches("(?i).*styles\\d*\\.xml")), true);
            copy = unusual ? Optional.of(reworded(zip, parts)) : Optional.empty();
        }
    }

    private void noteChartSheets(ZipFile zip, ZipEntry links) throws IOException {
        try (InputStream in = zip.getInputStream(links)) {
            LINK.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(MatchResult::group)
                    .filter(NOT_CELLS.asPredicate())
                    .map(LINK_ID::matcher)
                    .filter(Matcher::find)
                    .forEach(id -> withoutCells.add(id.group(1)));
        }
    }

    /** Tells a worksheet from a sheet that is a chart, a dialog or macros, by the id of its link. */
    boolean hasCells(String id) {
        return !withoutCells.contains(id);
    }

    /** Tells whether it may have cells of ISO dates and durations, which then come as the text of a formula. */
    boolean isReworded() {
        return copy.isPresent();
    }

    ReadableWorkbook open() throws IOException {
        return copy.isPresent()
                ? new ReadableWorkbook(new ByteArrayInputStream(copy.get()), options)
                : new ReadableWorkbook(file.toFile(), options);
    }

    /** @return whether the part needs rewording */
    static boolean check(InputStream in, long declared) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        long opened = 0;
        int depth = 0;
        int deepest = 0;
        byte last = 0;
        boolean unusual = false;
        String tail = "";
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            for (int i = 0; i < count; last = buffer[i++]) {
                if (last == '<') {
                    depth += buffer[i] == '/' ? -1 : buffer[i] == '?' || buffer[i] == '!' ? 0 : 1;
                    opened = total + i;
                    deepest = Math.max(deepest, depth);
                } else if (last == '/' && buffer[i] == '>') {
                    depth--;
                }
            }
            total += count;
            if (total > declared || deepest > MOST_DEPTH || total - opened > LONGEST_TEXT) {
                throw new Refusal(
                        msg(
                                "a part of the workbook is larger than its declared size, is nested over 100 levels deep, or has a text of over 4 million characters."));
            }
            String text = tail + new String(buffer, 0, count, StandardCharsets.ISO_8859_1);
            checkAddresses(text);
            unusual = unusual || !reworded(text).equals(text);
            tail = text.substring(Math.max(0, text.length() - STRICT.length()));
        }
        return unusual;
    }

    /** Refuses a cell address that is out of range. Fastexcel makes room for every column before a cell's. Excel's last is XFD, so a fourth letter is damage. */
    private static void checkAddresses(String xml) {
        for (int at = xml.indexOf("c r="); at >= 0; at = xml.indexOf("c r=", at + 1)) {
            int start = at + "c r='".length();
            int end = start;
            while (end < xml.length() && Character.isLetter(xml.charAt(end))) {
                end++;
            }
            if (end - start > 3) {
                throw new Refusal(msg("this is a damaged workbook: a cell lies beyond a sheet's last column."));
            }
        }
    }

    private static String reworded(String xml) {
        return xml.replace(STRICT, TRANSITIONAL)
                .replace(" t=\"d\"", " t=\"str\"")
                .replace(" t='d'", " t='str'");
    }

    private static byte[] reworded(ZipFile zip, List<? extends ZipEntry> parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry part : parts) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    String rest = "";
                    for (byte[] next = in.readNBytes(1 << 20); next.length > 0; next = in.readNBytes(1 << 20)) {
                        // Cut before a tag, so that none is split.
                        String text = rest + new String(next, StandardCharsets.ISO_8859_1);
                        int cut = Math.max(0, text.lastIndexOf('<'));
                        out.write(reworded(text.substring(0, cut)).getBytes(StandardCharsets.ISO_8859_1));
                        rest = text.substring(cut);
                    }
                    out.write(reworded(rest).getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return bytes.toByteArray();
    }
}

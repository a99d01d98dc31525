package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.nightline.core.Cancellation;
import org.nightline.core.LoggerFormat;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.geo.GisFiles;
import org.nightline.geo.GisLayer;

/** Rows of cells that can be read more than once: a text file, pasted text or a worksheet. */
public interface Sheet {
    /** Returns the name by which the sheet is identified and stored, which is the same in every language. */
    String name();

    /** Returns the name to show, which for a worksheet gives both its file and its tab. */
    default Message label() {
        return verbatim(name());
    }

    /** Names a worksheet. Its tab is left out where the workbook has no other. */
    static Message label(String file, String tab, int sheets) {
        return sheets == 1 ? verbatim(file) : msg("{file}, sheet “{tab}”", file, tab);
    }

    /** Returns a worksheet's own name, which is empty for a text file. */
    default String tab() {
        return "";
    }
    /** Returns the character between cells; a tab where there is none. */
    char separator();

    /** Gives each row that is not blank to the visitor, until it returns false. A refusal gets the sheet's name. */
    void scan(Predicate<Row> visitor, Cancellation cancellation);

    /** Returns the earlier and later rows, to be read at the same time. The list is empty where the sheet is small or cannot be cut. */
    default List<Sheet> halves() {
        return List.of();
    }

    default List<Line> top(int count) {
        List<Line> lines = new ArrayList<>();
        scan(row -> lines.add(new Line(row.number(), row.texts())) && lines.size() < count, Cancellation.NEVER);
        return lines;
    }

    /** Returns a refusal that begins with this sheet's name. */
    default Refusal refusal(Message cause) {
        return refusal(new Refusal(cause));
    }

    /** Puts this sheet's name in front of a refusal, and keeps any question that it raises. */
    default Refusal refusal(Refusal cause) {
        return cause.reworded(Message.joined(": ", List.of(label(), cause.wording())));
    }

    /** Opens a file's sheets, and refuses a file that cannot be read or is not a table. */
    static List<Sheet> open(Path file, List<LoggerFormat> formats) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new Refusal(msg("{name} is a folder, not a file.", name));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(Encoding.HEAD);
            for (LoggerFormat format : formats) {
                if (accepts(format, name, head)) {
                    return List.of(new FormatSheet(file, format));
                }
            }
            List<GisLayer> layers = GisFiles.open(file);
            if (!layers.isEmpty()) {
                return layers.stream()
                        .<Sheet>map(layer -> new LayerSheet(label(name, layer.name(), layers.size()), layer))
                        .toList();
            }
            return workbook(file, head)
                    .orElseGet(() -> List.of(new TextSheet(
                            name,
                            () -> Files.newInputStream(file),
                            file.toFile().length(),
                            head)));
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot read {file}: {cause}.", file, Refusal.causeOf(failure)));
        }
    }

    /** Opens a workbook by what its first bytes say it is, since many files that are named .xls are something else. */
    private static Optional<List<Sheet>> workbook(Path file, byte[] head) throws IOException {
        String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        byte[] first = Arrays.copyOf(head, Math.min(head.length, 1 << 14));
        String start = Encoding.of(first)
                .map(charset -> new String(first, charset))
                .orElse("")
                .replace("\ufeff", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        boolean markup = start.startsWith("<");
        boolean page = markup && (start.contains("<html>") || start.contains("<html "));
        try {
            List<Sheet> sheets;
            if (magic.equals("d0cf11e0")) {
                sheets = OldWorkbook.open(file);
            } else if (magic.equals("504b0304")) {
                sheets = XmlWorkbook.isOpenDocument(file) ? XmlWorkbook.openDocument(file) : WorkbookSheet.open(file);
            } else if (markup
                    && !page
                    && (start.contains("office:spreadsheet\"") || start.contains("opendocument.spreadsheet"))) {
                sheets = XmlWorkbook.open(file);
            } else if (markup && (start.contains("<table") || start.contains("<html"))) {
                sheets = HtmlTables.open(file, head);
            } else {
                return Optional.empty();
            }
            return Optional.of(EasyCalc.asAudit(sheets, String.valueOf(file.getFileName())));
        } catch (Refusal refusal) {
            throw refusal.reworded(Message.joined(": ", List.of(file.getFileName(), refusal.wording())));
        }
    }

    /** Asks a plug-in whether it reads a file. One that throws must not stop other files from being read. */
    private static boolean accepts(LoggerFormat format, String name, byte[] head) {
        try {
            return format.accepts(name, head.clone());
        } catch (RuntimeException | LinkageError fault) {
            System.getLogger(Sheet.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "The plug-in " + format.getClass().getName() + " failed, and is passed over: " + fault);
            return false;
        }
    }

    static Sheet of(String name, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new TextSheet(
                name,
                () -> new ByteArrayInputStream(bytes),
                bytes.length,
                Arrays.copyOf(bytes, Math.min(bytes.length, Encoding.HEAD)));
    }
}

package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.nightline.core.Refusal;

/** Reads the workbooks that are one tree of rows and cells: OpenDocument's, and Excel 2003's XML, which is often named .xls. */
final class XmlWorkbook {

    private final XMLStreamReader xml;
    private final HeldSheet.Book book;
    private final List<String> cells = new ArrayList<>();
    private final XmlStyles styles = new XmlStyles();
    private Optional<String> rowStyle = Optional.empty();
    private long row;
    private int rows;
    /** Of the next cell. Blanks are added only before one that is not, since a row may end in thousands. */
    private int column;

    private XmlWorkbook(InputStream in, long bytes) throws XMLStreamException {
        book = new HeldSheet.Book(bytes);
        // Java's own parser stops at 100,000 escaped characters, and prints its errors as well as throwing them.
        var factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = factory.createXMLStreamReader(in);
    }

    /** Goes by a zip file's entries, since a program that packs it again may not put its type first. */
    static boolean isOpenDocument(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            ZipEntry type = zip.getEntry("mimetype");
            return type == null
                    ? zip.getEntry("content.xml") != null
                    : new String(zip.getInputStream(type).readNBytes(200), StandardCharsets.ISO_8859_1)
                            .contains("opendocument.spreadsheet");
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            // The reader of XLSX says so.
            return false;
        }
    }

    static List<Sheet> openDocument(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            ZipEntry content = zip.getEntry("content.xml");
            if (content == null) {
                throw new Refusal(msg("this is a damaged workbook. Save it as XLSX or CSV."));
            }
            // Its cells take ten times the bytes that they do in other formats.
            return read(file, () -> zip.getInputStream(content), content.getSize(), content.getSize() / 10);
        }
    }

    static List<Sheet> open(Path file) throws IOException {
        return read(file, () -> Files.newInputStream(file), Files.size(file), Files.size(file) / 4);
    }

    private static List<Sheet> read(Path file, TextSheet.Bytes source, long size, long weight) throws IOException {
        try (InputStream measured = source.open();
                InputStream in = source.open()) {
            var reader = new XmlWorkbook(in, weight);
            XlsxPackage.check(measured, size);
            while (reader.xml.hasNext()) {
                reader.take(reader.xml.next());
            }
            return reader.book.sheets(String.valueOf(file.getFileName()));
        } catch (XMLStreamException | NumberFormatException damaged) {
            throw new Refusal(
                    msg(
                            "this is a damaged workbook, or it has a password. Open it in a spreadsheet program and save it as XLSX or CSV."));
        }
    }

    private void take(int event) throws XMLStreamException {
        String element = event == XMLStreamConstants.START_ELEMENT
                ? xml.getLocalName()
                : event == XMLStreamConstants.END_ELEMENT ? "/" + xml.getLocalName() : "";
        switch (element) {
            case "table", "Worksheet" -> {
                if (attribute("style-name").filter(styles::isHidden).isPresent()) {
                    skip();
                } else {
                    book.startSheet(attribute("name").orElse(""));
                    row = 0;
                }
            }
            // A chart keeps a table of its own, and links and tracked changes keep copies of cells.
            case "shapes", "dde-links", "tracked-changes" -> skip();
            case "Visible" -> {
                if (xml.getElementText().contains("Hidden")) {
                    book.dropSheet();
                }
            }
            case "style", "Style" ->
                styles.define(attribute("ID").or(() -> attribute("name")).orElse(""), attribute("Parent"));
            case "table-properties" ->
                attribute("display").filter("false"::equals).ifPresent(no -> styles.hide());
            case "NumberFormat" -> styles.format(attribute("Format").orElse(""));
            case "Table" -> styles.startTable(attribute("StyleID"));
            case "Column" ->
                styles.addColumns(attribute("Index").map(Long::parseLong), 1 + count("Span", 0), attribute("StyleID"));
            case "table-row", "Row" -> {
                row = attribute("Index").map(Long::parseLong).orElse(row + 1);
                rows = count("number-rows-repeated", 1);
                rowStyle = attribute("StyleID");
                cells.clear();
                column = 0;
            }
            case "table-cell", "covered-table-cell", "Cell" -> cell();
            case "/table-row", "/Row" -> {
                for (int i = 0; i < rows && !cells.isEmpty(); i++) {
                    book.add(row + i, cells);
                }
                row += rows - 1;
            }
            default -> {
                // Nothing else bears on the values.
            }
        }
    }

    private void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private void cell() throws XMLStreamException {
        column = count("Index", column + 1) - 1;
        int repeats = count("number-columns-repeated", 1);
        int merged = count("MergeAcross", 0);
        boolean percentage =
                attribute("value-type").filter("percentage"::equals).isPresent();
        Optional<String> value = attribute("date-value")
                .or(() -> attribute("time-value"))
                .map(NumberCells::isoTime)
                .or(() -> attribute("value")
                        .map(number -> percentage ? NumberCells.percentage(Double.parseDouble(number)) : number));
        String shown = content(styles.isPercentage(attribute("StyleID").or(() -> rowStyle), column));
        String text = value.orElse(shown);
        if (!text.isEmpty()) {
            if (column < cells.size() || (long) column + repeats > Row.MOST_COLUMNS) {
                throw new Refusal(msg("row {row} is too long. A row holds at most 20,000 columns.", row));
            }
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.addAll(Collections.nCopies(repeats, text));
        }
        column += repeats + merged;
    }

    /**
     * Reads the text up to the cell's end, without any comment or drawing on the cell.
     *
     * @param percentage whether Excel 2003 shows the cell's number as one
     */
    private String content(boolean percentage) throws XMLStreamException {
        String type = "";
        var text = new StringBuilder();
        int comment = Integer.MAX_VALUE;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                comment = Math.min(
                        comment,
                        xml.getLocalName().matches("annotation|Comment|frame|custom-shape")
                                ? depth
                                : Integer.MAX_VALUE);
                text.append(xml.getLocalName().matches("[ps]") ? " " : "");
                type = depth == 1 && xml.getLocalName().equals("Data")
                        ? attribute("Type").orElse("")
                        : type;
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT && --depth == comment) {
                comment = Integer.MAX_VALUE;
            } else if (xml.isCharacters() && depth <= comment) {
                text.append(xml.getText());
            }
        }
        String content = text.toString().strip();
        return type.equals("DateTime")
                ? NumberCells.isoTime(content)
                : type.equals("Number") && percentage && !content.isEmpty()
                        ? NumberCells.percentage(Double.parseDouble(content))
                        : content;
    }

    private int count(String name, int otherwise) {
        return attribute(name)
                .map(text -> Math.clamp(Long.parseLong(text), 0, 1 << 21))
                .orElse(otherwise);
    }

    private Optional<String> attribute(String name) {
        return IntStream.range(0, xml.getAttributeCount())
                .filter(i -> xml.getAttributeLocalName(i).equalsIgnoreCase(name))
                .mapToObj(xml::getAttributeValue)
                .findFirst();
    }
}

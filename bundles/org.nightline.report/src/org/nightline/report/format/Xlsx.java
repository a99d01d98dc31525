package org.nightline.report.format;

import static org.nightline.core.text.Message.tr;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.report.document.Cover;
import org.nightline.report.document.Manuscript;
import org.nightline.report.document.Part;

/** A report as a workbook, with a sheet for each table. Numbers and dates are real ones, and text is never a formula. */
public final class Xlsx {
    /** A workbook's colours begin with their opacity. */
    public static final String HEADER_FILL = "FFF4F6F8";

    private static final int MOST_ROWS = 1_000_000;
    private static final int LETTERS_A_LINE = 105;
    private final Workbook book;
    private final Manuscript report;
    private final Set<String> names = new HashSet<>();

    private Xlsx(Workbook book, Manuscript report) {
        this.book = book;
        this.report = report;
    }

    public static byte[] of(Manuscript report) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Nightline", "1.0")) {
            new Xlsx(book, report).write(report.cover());
        }
        return bytes.toByteArray();
    }

    private void write(Cover cover) {
        Worksheet front = sheet(tr("Report"));
        front.width(0, 46);
        front.width(1, 16);
        int row = 0;
        for (String line : List.of(
                cover.title(),
                cover.subtitle().text(),
                cover.firm(),
                cover.imprint().text())) {
            front.value(row++, 0, line);
        }
        front.style(0, 0).bold().fontSize(16).set();

        for (Part part : report.parts()) {
            switch (part) {
                case Part.Heading heading -> {
                    front.value(++row, 0, heading.text());
                    front.style(row++, 0)
                            .bold()
                            .fontSize(heading.level() == 1 ? 13 : 11)
                            .set();
                }
                case Part.Paragraph paragraph -> text(front, row++, paragraph.text());
                case Part.Bullet bullet -> text(front, row++, "• " + bullet.text());
                case Part.NewPage page -> row++;
                case Part.Figures figures -> {
                    for (Figure figure : figures.figures()) {
                        figure(front, row++, figure, figures.units());
                    }
                }
                case Part.Listing listing -> {
                    Message title = listing.table().titleMessage().brief();
                    Worksheet own = sheet(Message.joined(", ", List.of(title, listing.section()))
                            .text());
                    table(own, listing);
                    front.value(row++, 0, tr("See the sheet “{name}”.", own.getName()));
                }
                case Part.Drawing drawing -> {
                    // Its numbers are in the tables.
                }
            }
        }
    }

    /** A spreadsheet does not heighten a merged row for its text by itself. */
    private static void text(Worksheet sheet, int row, String text) {
        sheet.value(row, 0, text);
        sheet.range(row, 0, row, 6).merge();
        sheet.style(row, 0).wrapText(true).verticalAlignment("top").set();
        sheet.rowHeight(row, Math.min(400, 15 * Math.ceilDiv(text.length() + 1, LETTERS_A_LINE)));
    }

    private static void figure(Worksheet sheet, int row, Figure figure, DisplayUnits units) {
        sheet.value(row, 0, figure.label());
        sheet.value(row, 2, units.symbol(figure.unit()));
        sheet.value(row, 5, figure.caveat());
        if (figure.value() instanceof Figure.Quantity(double amount, Unit unit, OptionalDouble margin)) {
            sheet.value(row, 1, units.fromMetric(amount, unit));
            sheet.style(row, 1).format(format(units.decimals(amount, unit))).set();
            margin.ifPresent(size -> {
                sheet.value(row, 3, "±");
                sheet.value(row, 4, units.fromMetric(size, unit));
            });
        } else {
            sheet.value(row, 1, figure.number(units));
        }
    }

    private static String format(int decimals) {
        return decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals);
    }

    private Worksheet sheet(String title) {
        String plain = title.replaceAll("[\\\\/?*:\\[\\]'\\p{Cntrl}]", " ").strip();
        String stem = plain.substring(0, Math.min(27, plain.length())).strip();
        String name = stem;
        for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + " " + number;
        }
        return book.newWorksheet(name);
    }

    private void table(Worksheet sheet, Part.Listing listing) {
        Table table = listing.table();
        int rows = Math.min(MOST_ROWS, table.rows());
        for (int index = 0; index < table.columns().size(); index++) {
            Column column = table.columns().get(index);
            sheet.value(0, index, column.heading(report.units()));
            sheet.style(0, index).bold().wrapText(true).fillColor(HEADER_FILL).set();
            sheet.width(
                    index,
                    column instanceof Column.Texts texts
                            ? Math.clamp(
                                    IntStream.range(0, rows)
                                                    .mapToObj(texts.texts(report.units()))
                                                    .mapToInt(String::length)
                                                    .max()
                                                    .orElse(0)
                                            + 2,
                                    14,
                                    70)
                            : 14);
            for (int row = 0; row < rows; row++) {
                cell(sheet, row, index, column, listing.numbers());
            }
            if (rows > 0 && !(column instanceof Column.Texts)) {
                sheet.range(1, index, rows, index)
                        .style()
                        .format(
                                column instanceof Column.Numbers numbers
                                        ? numbers.unit() == Unit.CALENDAR_YEAR
                                                ? "0"
                                                : format(numbers.decimals(report.units()))
                                        : "yyyy-mm-dd")
                        .set();
            }
        }
        if (rows < table.rows()) {
            sheet.value(
                    rows + 1,
                    0,
                    tr(
                            "The table is too long for one sheet. All {count, number} rows can be exported as CSV from the command line.",
                            table.rows()));
        }
        sheet.freezePane(0, 1);
    }

    private void cell(Worksheet sheet, int row, int index, Column column, Part.CellNumbers exact) {
        switch (column) {
            case Column.Numbers numbers -> {
                if (!Double.isNaN(numbers.values().get(row))) {
                    sheet.value(
                            row + 1,
                            index,
                            report.units().fromMetric(numbers.values().get(row), numbers.unit()));
                }
            }
            case Column.Dates dates ->
                sheet.value(row + 1, index, dates.values().get(row));
            case Column.Texts texts ->
                exact.at(column.id(), row)
                        .ifPresentOrElse(
                                number -> sheet.value(row + 1, index, number),
                                () -> sheet.value(
                                        row + 1,
                                        index,
                                        texts.message(row).forReport().text()));
        }
    }
}

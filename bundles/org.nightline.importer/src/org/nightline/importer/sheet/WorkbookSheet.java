package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;

/** One sheet of an XLSX workbook, read as a stream. */
final class WorkbookSheet implements Sheet {
    /** As many as any look at a sheet's top takes. Opening a workbook again for each would be slow. */
    private static final int KEPT_ROWS = 301;

    private final XlsxPackage book;
    private final int index;
    private final String tab;
    private final Message label;
    private List<Line> kept = List.of();

    private WorkbookSheet(XlsxPackage book, int index, String tab, Message label) {
        this.book = book;
        this.index = index;
        this.tab = tab;
        this.label = label;
    }

    static List<Sheet> open(Path file) {
        try {
            var measured = new XlsxPackage(file);
            try (var book = measured.open()) {
                var shown = book.getSheets()
                        .filter(sheet ->
                                sheet.getVisibility() == SheetVisibility.VISIBLE && measured.hasCells(sheet.getId()))
                        .toList();
                if (shown.isEmpty()) {
                    throw new Refusal(msg("the workbook has no sheet to read."));
                }
                return shown.stream()
                        .<Sheet>map(sheet -> {
                            String tab = Objects.requireNonNullElse(sheet.getName(), "Sheet " + (sheet.getIndex() + 1));
                            return new WorkbookSheet(
                                    measured,
                                    sheet.getIndex(),
                                    tab,
                                    Sheet.label(String.valueOf(file.getFileName()), tab, shown.size()));
                        })
                        .toList();
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException failure) {
            throw new Refusal(
                    msg(
                            "this is a damaged workbook, or a zip file of another kind. Unpack it, or save it as XLSX or CSV."));
        }
    }

    @Override
    public String name() {
        return label.english();
    }

    @Override
    public Message label() {
        return label;
    }

    @Override
    public String tab() {
        return tab;
    }

    @Override
    public char separator() {
        return '\t';
    }

    @Override
    public synchronized List<Line> top(int count) {
        if (count > KEPT_ROWS) {
            return Sheet.super.top(count);
        }
        kept = kept.isEmpty() ? List.copyOf(Sheet.super.top(KEPT_ROWS)) : kept;
        return kept.subList(0, Math.min(count, kept.size()));
    }

    @Override
    public void scan(Predicate<Row> visitor, Cancellation cancellation) {
        var row = new Row();
        boolean visiting = false;
        try (var opened = book.open();
                var rows = opened.getSheet(index).orElseThrow().openStream()) {
            var numbers = new NumberCells(opened.isDate1904());
            for (var each = rows.iterator(); each.hasNext(); ) {
                var cells = each.next();
                row.fill(
                        cells.getRowNum(),
                        cells.stream()
                                .map(cell -> cell == null ? "" : text(cell, numbers))
                                .toList());
                cancellation.check();
                visiting = true;
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
                visiting = false;
            }
        } catch (Refusal refusal) {
            throw refusal(refusal);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (IOException | RuntimeException failure) {
            if (visiting && failure instanceof RuntimeException ours) {
                throw ours;
            }
            throw refusal(msg("the sheet is damaged after row {row}.", row.number()));
        }
    }

    private String text(Cell cell, NumberCells numbers) {
        if (cell.getValue() instanceof BigDecimal number) {
            return numbers.text(
                    number.doubleValue(),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString());
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            throw new Refusal(msg(
                    "the formula in {cell} has never been calculated. Open the workbook in a spreadsheet program, and save it again.",
                    cell.getAddress().toString()));
        }
        if (cell.getType() == CellType.FORMULA && book.isReworded()) {
            return NumberCells.isoTime(cell.getText());
        }
        return cell.getType() == CellType.ERROR ? "#N/A" : cell.getText();
    }
}

package org.nightline.importer.sheet;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;

/** Reads an .xls workbook with Apache POI, which no other file loads. */
final class OldWorkbook {
    private OldWorkbook() {}

    static List<Sheet> open(Path file) throws IOException {
        var sheets = new HeldSheet.Book(Files.size(file));
        try (InputStream in = Files.newInputStream(file);
                var book = new HSSFWorkbook(in, false)) {
            var numbers = new NumberCells(book.getInternalWorkbook().isUsing1904DateWindowing());
            for (int index = 0; index < book.getNumberOfSheets(); index++) {
                if (book.isSheetHidden(index) || book.isSheetVeryHidden(index) || isChart(book.getSheetAt(index))) {
                    continue;
                }
                sheets.startSheet(book.getSheetName(index));
                for (var row : book.getSheetAt(index)) {
                    sheets.add(
                            row.getRowNum() + 1L,
                            IntStream.range(0, row.getLastCellNum())
                                    .mapToObj(column -> text(row.getCell(column), numbers))
                                    .toList());
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (OldExcelFormatException old) {
            throw new Refusal(
                    msg(
                            "this workbook is from Excel 95 or earlier. Open it in a spreadsheet program and save it as XLSX or CSV."));
        } catch (IOException | RuntimeException failure) {
            throw new Refusal(
                    msg(
                            "this file has a password, is damaged, or is an Office file other than a workbook. Open it in a spreadsheet program and save it as XLSX or CSV, with no password."));
        }
        return sheets.sheets(String.valueOf(file.getFileName()));
    }

    /** A chart sheet keeps the numbers that it plots, which would be read as rows. */
    private static boolean isChart(HSSFSheet sheet) {
        return sheet.getSheet().findFirstRecordBySid(BOFRecord.sid) instanceof BOFRecord start
                && start.getType() == BOFRecord.TYPE_CHART;
    }

    private static String text(@Nullable Cell cell, NumberCells numbers) {
        return cell == null
                ? ""
                : switch (cell.getCellType() == CellType.FORMULA
                        ? cell.getCachedFormulaResultType()
                        : cell.getCellType()) {
                    case NUMERIC ->
                        numbers.text(
                                cell.getNumericCellValue(),
                                cell.getCellStyle().getDataFormat(),
                                cell.getCellStyle().getDataFormatString());
                    case STRING -> cell.getStringCellValue();
                    case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
                    case ERROR -> "#N/A";
                    case BLANK, FORMULA, _NONE -> "";
                };
    }
}

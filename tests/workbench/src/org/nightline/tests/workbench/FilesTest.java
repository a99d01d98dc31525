package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.eclipse.jface.wizard.WizardDialog;
import org.junit.jupiter.api.Test;
import org.nightline.core.Role;
import org.nightline.importer.sheet.Sheet;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.ImportWizard;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.workspace.internal.ProjectNode;

/** How a file is read is corrected in the wizard. */
class FilesTest extends WorkbenchTestCase {
    @Test
    void flagsHoursAndAPulseWeightAreCorrectedInTheGrid() throws IOException {
        // The commonest flag is the bad one here, and the hours count from 1.
        Path file = Files.writeString(
                folder.resolve("pulses.csv"),
                IntStream.range(0, 72)
                        .mapToObj(hour -> "2026-03-" + (14 + hour / 24) + "," + (hour % 24 + 1) + ","
                                + (hour < 48 ? 100 + hour % 2 + ",K" : 900 + hour % 2 * 50 + ",R"))
                        .collect(Collectors.joining("\n", "Date,Hour,Pulses,Status\n", "")));
        ProjectNode at = newZone();
        var wizard = new ImportWizard(at, ImportDialogs.sources(at, List.of(file)));
        WizardDialog dialog = wizard.dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        assertFalse(wizard.canFinish());
        Grid grid = wizard.preview().grid();
        assertEquals("Hour number, 1 to 24", grid.model().cell(1, 4).text());
        edit(grid, "Pulses", "Unit", "L");
        edit(grid, "Pulses", "Multiplier", "10");
        assertEquals(Role.INFLOW.label(), cell(grid, "Pulses", "Role or form").text());
        edit(grid, "Status", "Role or form", "“r” is valid");
        photograph("import-corrected");
        press(dialog.getShell(), "Finish");
        assertEquals(9, figure(open(at, "nightflow"), "minimumNightFlow"), 1e-9);
    }

    @Test
    void aSummaryIsLeftOut() throws IOException {
        Path file = folder.resolve("months.xls");
        try (var book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            for (String tab : List.of("Overview", "Logged")) {
                var sheet = book.createSheet(tab);
                for (int hour = -1; hour < 48; hour++) {
                    var row = sheet.createRow(hour + 1);
                    row.createCell(0)
                            .setCellValue(
                                    hour < 0
                                            ? "Time"
                                            : LocalDateTime.of(2026, 3, 14, 0, 0)
                                                    .plusHours(hour)
                                                    .toString());
                    row.createCell(1).setCellValue(hour < 0 ? "Flow (m3/h)" : String.valueOf(tab.length() + hour % 24));
                }
            }
            book.write(out);
        }
        ProjectNode at = newZone();
        WizardDialog dialog = new ImportWizard(at, ImportDialogs.sources(at, List.of(file))).dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        press(dialog.getShell(), "Leave this sheet out");
        settle();
        press(dialog.getShell(), "Finish");
        assertEquals(6, figure(open(at, "nightflow"), "minimumNightFlow"), 1e-9);
    }

    @Test
    void anXmlWorkbookOpens() throws IOException {
        Path file = Files.writeString(
                folder.resolve("export.xls"),
                "<Workbook xmlns=\"urn:schemas-microsoft-com:office:spreadsheet\"><Worksheet><Row><Cell>A &amp; B</Cell></Row></Worksheet></Workbook>");
        assertEquals(
                List.of("A & B"),
                Sheet.open(file, List.of()).getFirst().top(1).getFirst().cells());
    }

    /** Its library has to be wired under OSGi too. */
    @Test
    void anOldWorkbookOpens() throws IOException {
        Path file = folder.resolve("old.xls");
        try (var book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            var sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("2026-03-14 02:00");
            sheet.getRow(0).createCell(1).setCellValue(1.5);
            book.write(out);
        }
        assertEquals(
                List.of("2026-03-14 02:00", "1.5"),
                Sheet.open(file, List.of()).getFirst().top(1).getFirst().cells());
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.wizard.WizardDialog;
import org.junit.jupiter.api.Test;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.editor.BillingPage;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.ImportWizard;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.Pages;
import org.nightline.workspace.internal.ProjectNode;

/** From dropped files to NRW by month, and the correction of billing. */
class NrwTest extends WorkbenchTestCase {
    private static void photographCharts(AnalysisPage page, String name) {
        Pages charts = page.view().tabs();
        for (int i = 0; i < charts.titles().size(); i++) {
            charts.choose(i);
            photograph(name + (i == 0 ? "" : "-" + i));
        }
    }

    /** Drops files on the window, and takes the wizard's proposals. */
    private static void drop(ProjectNode at, Path... files) {
        WizardDialog dialog = new ImportWizard(at, ImportDialogs.sources(at, List.of(files))).dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        photograph("billing-import");
        whenOpen("Imported", message -> press(message, "OK"));
        while (!dialog.getCurrentPage().getWizard().canFinish()) {
            assertTrue(dialog.getCurrentPage().canFlipToNextPage());
            press(dialog.getShell(), "Next");
        }
        press(dialog.getShell(), "Finish");
    }

    @Test
    void inflowsAndBillsGiveNrwWithNothingTypedAndBillingCanBeCorrected() throws IOException {
        ProjectContent content = ProjectContent.empty("Town");
        ProjectNode at = workspace().add(content).root().at(Outline.addUtility(content.project(), "Utility"));
        // 10 and 20 L/s on average are 864 and 1,728 m³/day. The first bills are given twice, so the import has
        // something to say.
        drop(
                at,
                Files.writeString(
                        folder.resolve("flows.csv"),
                        IntStream.range(0, 59 * 24)
                                .mapToObj(hour ->
                                        LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(hour)
                                                + (hour % 24 < 12 ? ",6,12" : ",14,28"))
                                .collect(Collectors.joining("\n", "Time,DMA 1 (l/s),DMA 2 (l/s)\n", ""))),
                Files.writeString(
                        folder.resolve("bills.csv"),
                        "Zone,Month,Billed (m3)\nDMA 1,2025-01,21700\nDMA 1,2025-01,21700\nDMA 1,2025-02,16800\nDMA 2,2025-01,46500\nDMA 2,2025-02,42000\n"));
        double first = 864 - (21_700 + 16_800) / 59.0;
        assertEquals(first + 228, figure(open(at, "nrw"), "nonRevenueWater"), 1e-6);

        BillingPage billing = editor(at).showBilling();
        settle();
        edit(billing.months(), "2025-02", "Use in results", "Excluded");
        edit(billing.files(), "DMA 2", "Multiplier", "1.1");
        photograph("billing");
        assertEquals(164 + 78, figure(open(at, "nrw"), "nonRevenueWater"), 1e-6);

        editor(at).showBilling();
        settle();
        billing.files().select(1, 1);
        press(window(), "Remove the selected billing");
        assertEquals(164, figure(open(at, "nrw"), "nonRevenueWater"), 1e-6);
        IntStream.range(0, 3).forEach(step -> at.project().history().undo());
        assertEquals(first + 228, figure(open(at, "nrw"), "nonRevenueWater"), 1e-6);
    }

    @Test
    void theSampleShowsNrwOfZonesAndOfTheUtility() {
        ProjectNode root = sample();
        AnalysisPage tower = open(zone(root, "Water Tower"), "nrw");
        assertEquals(7, figure(tower, "supplyHours"), 1e-9);
        photographCharts(tower, "nrw");
        ProjectNode utility = root.at(root.project().model().getUtilities().getFirst());
        Editors.open(utility);
        photograph("nrw-overview");
        AnalysisPage riverton = open(utility, "nrw");
        assertEquals(13, figure(riverton, "billedZones"));
        photographCharts(riverton, "nrw-utility");
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Column;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Utility;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.ImportWizard;
import org.nightline.workspace.internal.ProjectNode;

/** Layers go through the wizard. Proj4J has to find its EPSG definitions under OSGi too. */
class LayersTest extends WorkbenchTestCase {
    private static final String ZONES =
            "{'features':[{'properties':{'DMA':'Caister'},'geometry':{'type':'Polygon','coordinates':[[[1.7,52.65],[1.73,52.65],[1.73,52.67],[1.7,52.67],[1.7,52.65]]]}}]}";
    private static final String MAINS =
            "{'features':[{'properties':{'Pipe':'M1','Material':'CI'},'geometry':{'type':'LineString','coordinates':[[1.716052,52.6575],[1.716052,52.6585]]}}]}";

    private ImportWizard start(ProjectNode at, String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text.replace('\'', '"'));
        var wizard = new ImportWizard(at, ImportDialogs.sources(at, List.of(file)));
        WizardDialog dialog = wizard.dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        return wizard;
    }

    private static void finish(ImportWizard wizard) {
        whenOpen("Imported", message -> press(message, "OK"));
        press(wizard.getShell(), "Finish");
    }

    private static void enterSystem(ImportWizard wizard, String code) {
        Text field = all(wizard.getShell(), Text.class)
                .filter(text -> text.isVisible() && text.getMessage().contains("EPSG"))
                .findFirst()
                .orElseThrow();
        field.setText(code);
        field.traverse(SWT.TRAVERSE_RETURN);
        settle();
    }

    @Test
    void burstsOnTheNationalGridFindTheirMainAndZone() throws IOException {
        ProjectContent content = ProjectContent.empty("Town");
        Utility utility = Outline.addUtility(content.project(), "Utility");
        ProjectNode at = workspace().add(content).root().at(utility);
        finish(start(at, "zones.geojson", ZONES));
        finish(start(at, "mains.geojson", MAINS));

        // The Ordnance Survey's worked example lies on the main. Without the datum's shift it would be over 100 m away.
        ImportWizard wizard =
                start(at, "bursts.csv", "Burst date,X,Y\n2020-01-15,651409.9,313177.3\n2022-06-20,651409.9,313187.3\n");
        photograph("layer-system-asked");
        assertFalse(wizard.canFinish());
        enterSystem(wizard, "EPSG:999999");
        assertFalse(wizard.canFinish());
        enterSystem(wizard, "EPSG:27700");
        photograph("layer-system-given");
        assertTrue(wizard.canFinish());
        finish(wizard);

        AnalysisPage page = open(at, "renewal");
        photograph("layer-renewal");
        assertEquals(2, figure(page, "bursts"));
        // A degree of latitude is 111.28 km here.
        assertEquals(0.11128, figure(page, "mainsKm"), 1e-4);
        assertEquals(List.of("M1"), names(page, "pipes", "pipe"));
        assertEquals(List.of("Caister"), names(page, "zones", "zone"));
    }

    private static List<String> names(AnalysisPage page, String table, String column) {
        return ((Column.Texts) page.view().result().tables().stream()
                        .filter(each -> each.id().equals(table))
                        .findFirst()
                        .flatMap(each -> each.column(column))
                        .orElseThrow())
                .values();
    }
}

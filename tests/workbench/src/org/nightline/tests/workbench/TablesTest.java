package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.ImportWizard;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.workspace.internal.ProjectNode;

/** What a table is, and what its columns are for, is corrected in the wizard. */
class TablesTest extends WorkbenchTestCase {
    private ProjectNode utility() {
        ProjectContent content = ProjectContent.empty("Town");
        Utility utility = Outline.addUtility(content.project(), "Utility");
        return workspace().add(content).root().at(utility);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    private static ImportWizard start(ProjectNode at, Path... files) {
        var wizard = new ImportWizard(at, ImportDialogs.sources(at, List.of(files)));
        WizardDialog dialog = wizard.dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        return wizard;
    }

    private static void pick(ImportWizard wizard, String item) {
        Combo combo = all(wizard.getShell(), Combo.class)
                .filter(each -> each.isVisible() && each.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static Zone zoneOf(ProjectNode at, String name) {
        return (Zone) zone(at, name).element();
    }

    @Test
    void anUnknownTableIsMappedOnceAndThenRemembered() throws IOException {
        ProjectNode at = utility();
        String header = "Patch,Souls,Pipework,Depot|";
        ImportWizard wizard = start(at, file("east.csv", header + "Hill,3000,10,East|Dale,1200,4,East"));
        assertFalse(wizard.canFinish());
        photograph("table-unknown");
        pick(wizard, "Zones");
        Grid grid = wizard.preview().grid();
        assertEquals("Name", cell(grid, "Patch", "Content").text());
        edit(grid, "Souls", "Content", "Population");
        edit(grid, "Pipework", "Content", "Length of mains");
        edit(grid, "Pipework", "Unit", "miles");
        photograph("table-mapped");
        press(wizard.getShell(), "Finish");
        assertEquals(
                Map.of("population", "3000", "mainsKm", "16.09344"),
                Map.copyOf(zoneOf(at, "Hill").getSettings().map()));

        press(start(at, file("west.csv", header + "Vale,2000,5,West")).getShell(), "Finish");
        assertEquals("8.04672", zoneOf(at, "Vale").getSettings().get("mainsKm"));
    }

    @Test
    void anAmbiguousDecimalMarkAndDateOrderAreAskedFor() throws IOException {
        ProjectNode at = utility();
        ImportWizard wizard =
                start(at, file("zones.csv", "Zone,Cost of the installation,Last survey|Hill,120.000,03/04/2025"));
        assertFalse(wizard.canFinish());
        photograph("table-ambiguous");
        pick(wizard, "Comma");
        assertFalse(wizard.canFinish());
        pick(wizard, "Day, month, year");
        press(wizard.getShell(), "Finish");
        assertEquals(
                Map.of("capitalCost", "120000", "lastSurvey", "2025-04-03"),
                Map.copyOf(zoneOf(at, "Hill").getSettings().map()));
    }

    @Test
    void filesThatAreImportedTogetherKeepTheirOwnUnits() throws IOException {
        ProjectNode at = utility();
        String rows = "datetime,mean|2026-03-14 00:00,5|2026-03-14 01:00,6";
        ImportWizard wizard = start(at, file("north.csv", rows), file("south.csv", rows));
        edit(wizard.preview().grid(), "mean", "Unit", "L/s");
        pick(wizard, "south.csv");
        edit(wizard.preview().grid(), "mean", "Unit", "bar");
        pick(wizard, "north.csv");
        assertEquals("L/s", cell(wizard.preview().grid(), "mean", "Unit").text());
        press(wizard.getShell(), "Cancel");
    }

    @Test
    void aFieldFollowsTheUsersNumberFormat() {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.FRANCE);
        try {
            ProjectNode zone = newZone();
            zone.set(Message.verbatim("Start"), Map.of("mainsKm", "12.5"), new Object());
            AnalysisPage page = open(zone, "nightflow");
            assertTrue(all(window(), Text.class).anyMatch(text -> text.getText().equals("12,5")));
            type(page, "mainsKm", "1,250");
            assertEquals("1.25", ((Zone) zone.element()).getSettings().get("mainsKm"));
            type(page, "mainsKm", "2.500");
            assertTrue(
                    all(window(), Label.class).anyMatch(label -> label.getText().contains("could be 2500 or 2,500")));
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }
}

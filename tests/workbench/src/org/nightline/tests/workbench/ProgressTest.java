package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.nightline.model.Utility;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.workspace.internal.ProjectNode;

/** A user looks at what the programme has saved, and agrees its baseline. */
class ProgressTest extends WorkbenchTestCase {
    @Test
    void theBaselineIsAgreedFromTheProgressPageAndUndone() {
        ProjectNode root = sample();
        ProjectNode zone = zone(root, "Brookside");
        open(zone, "savings");
        photograph("savings");
        ProjectNode utility = zone.at(zone.enclosing(Utility.class).orElseThrow());
        editor(utility);
        photograph("progress-overview");
        AnalysisPage page = open(utility, "progress");
        double saved = figure(page, "saved");
        photograph("progress");
        whenOpen(
                "Agree the baseline",
                dialog -> all(dialog, Button.class)
                        .filter(button -> button.getText().equals("Agree"))
                        .findFirst()
                        .orElseThrow()
                        .notifyListeners(SWT.Selection, new Event()));
        press(window(), "Agree the baseline");
        assertEquals(
                4, utility.inputs().baseline().orElseThrow().baseline().zones().size());
        type(page, "baselineTo", "2025-08-31");
        assertEquals(saved, figure(page, "saved"));
        root.project().history().undo();
        root.project().history().undo();
        settle();
        assertTrue(utility.inputs().baseline().isEmpty());
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.editor.BillingPage;
import org.nightline.workspace.internal.ProjectNode;

/** The sample's meters to replace and accounts to inspect, and the removal of a meter register. */
class CommercialLossesTest extends WorkbenchTestCase {
    @Test
    void aRegisterCanBeRemovedAndBroughtBack() {
        ProjectNode root = sample();
        ProjectNode hill = zone(root, "Hill");
        AnalysisPage page = open(hill, "commercial");
        assertEquals(4, figure(page, "accountsToInspect"));
        double inHill = figure(page, "metersToReplace");
        assertTrue(inHill > 0);
        photograph("commercial");

        ProjectNode utility = root.at(root.project().model().getUtilities().getFirst());
        AnalysisPage riverton = open(utility, "commercial");
        double all = figure(riverton, "metersToReplace");
        riverton.view().tabs().choose(2);
        photograph("commercial-utility");

        BillingPage billing = editor(utility).showBilling();
        settle();
        // The utility's tests come first, and then Hill's register.
        billing.meterFiles().select(1, 1);
        photograph("meter-files");
        press(window(), "Remove the selected register or tests");
        assertEquals(all - inHill, figure(open(utility, "commercial"), "metersToReplace"));
        root.project().history().undo();
        assertEquals(all, figure(open(utility, "commercial"), "metersToReplace"));
    }
}

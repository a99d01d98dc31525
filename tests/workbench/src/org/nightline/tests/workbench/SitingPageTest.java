package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.nightline.model.Option;
import org.nightline.model.Zone;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.workspace.internal.ProjectNode;

class SitingPageTest extends WorkbenchTestCase {
    @Test
    void oneClickMakesAnOptionThatSavesAsMuchOnTheNetworkPage() {
        ProjectNode hill = zone(sample(), "Hill");
        AnalysisPage page = open(hill, "siting");
        double saving = figure(page, "dailySaving");
        assertTrue(saving > 0);
        photograph("siting");
        choose(page.view().tabs(), "Saving by number of valves");
        photograph("siting-savings");
        press(window(), "Save as an option");
        assertEquals("network", tracker().analysis().orElseThrow().id());
        photograph("siting-compared");
        Option option = ((Zone) hill.element()).getOptions().getLast();
        assertEquals(saving, figure(open(hill.at(option), "network"), "dailySaving"), 1e-6 * saving);
    }
}

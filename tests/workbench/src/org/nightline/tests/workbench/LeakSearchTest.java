package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.widgets.result.ResultView;

/** From a zone's whole record to its leaks on the map. */
class LeakSearchTest extends WorkbenchTestCase {
    @Test
    void theSamplesBurstIsListedAndChosenOnTheMap() {
        AnalysisPage page = open(zone(sample(), "Hill"), "leaksearch");
        ResultView view = page.view();
        photograph("leaksearch");
        assertEquals(1, figure(page, "leaksFound"));
        view.tabs().choose("leaks");
        settle();
        assertEquals(
                "Running",
                cell(view.grid(), view.grid().model().cell(0, 0).text(), "Status")
                        .text());
        view.grid().select(0, 0);
        settle();
        assertEquals(
                Set.of(view.grid().model().cell(0, 0).text()),
                view.chart().map().chosen());
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.nightline.model.Zone;
import org.nightline.ui.internal.compare.PortfolioEditor;
import org.nightline.ui.internal.editor.CampaignPage;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.result.ResultView;
import org.nightline.workspace.internal.ProjectNode;

/** From the portfolio to a zone's evidence, its meter and its jobs. */
class MorningTest extends WorkbenchTestCase {
    @Test
    void thePortfolioListsAFreshBurstFirstAndDoubtfulZonesLast() {
        ProjectNode root = sample();
        var portfolio = (PortfolioEditor) Editors.open(
                "portfolio",
                List.of(root.at(root.project().model().getUtilities().getFirst())));
        photograph("portfolio");
        Grid grid = portfolio.grid();
        List<String> names = grid.shownRows().stream()
                .map(row -> grid.model().cell(row, 0).text())
                .toList();
        assertEquals("Orchard", names.getFirst());
        assertEquals(Set.of("Market", "Airfield", "Mill Lane"), Set.copyOf(names.subList(10, 13)));
        assertEquals(
                "Fails a data check: meter or logger fault",
                cell(grid, "Market", "Status").text());
    }

    @Test
    void anEventShowsItsProfiles() {
        ResultView view = open(zone(sample(), "Orchard"), "nightflow").view();
        choose(view.tabs(), "Changes by day and hour");
        photograph("heat-map");
        view.grid().select(0, 0);
        photograph("event");
        assertTrue(view.chart().chart().title().startsWith("Change in use, 2025-06"));
    }

    @Test
    void aSuspectPeriodIsAcceptedAndThatIsUndone() {
        ProjectNode zone = zone(sample(), "Market");
        double nights = figure(open(zone, "nightflow"), "nights");
        CampaignPage page =
                editor(zone).show(((Zone) zone.element()).getCampaigns().getFirst());
        settle();
        choose(page.pages(), "Suspect readings");
        page.grid().select(0, 0);
        photograph("campaign");
        assertEquals(
                "Excluded automatically",
                cell(page.grid(), "Stuck", "Use in results").text());
        press(window(), "Accept or exclude the selected");
        assertEquals(
                "Accepted as valid",
                cell(page.grid(), "Stuck", "Use in results").text());
        assertEquals(nights + 17, figure(open(zone, "nightflow"), "nights"));
        zone.project().history().undo();
        assertEquals(nights, figure(open(zone, "nightflow"), "nights"));
    }

    @Test
    void pastedJobsAreMatched() {
        ProjectNode zone = zone(sample(), "Northgate");
        Editors.open(zone).turnTo(PagedEditor.DETAILS);
        settle();
        var grid = (Grid) all(window(), NatTable.class)
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow()
                .getData(Grid.class.getName());
        grid.select(0, 0);
        grid.paste("2025-03-16\tMain\n2025-08-01\tValve");
        photograph("jobs");
        assertEquals(5, figure(open(zone, "nightflow"), "jobSaving"), 0.5);
        assertEquals(2, ((Zone) zone.element()).getRepairJobs().size());
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.junit.jupiter.api.Test;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Utility;
import org.nightline.plot.Extent;
import org.nightline.ui.internal.compare.PortfolioEditor;
import org.nightline.ui.internal.editor.CampaignPage;
import org.nightline.ui.internal.editor.MetersPage;
import org.nightline.ui.internal.editor.ZonesPage;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.ImportWizard;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.workspace.internal.ProjectNode;

/** From files of several flows to zones, and the correction of what was imported. */
class MetersTest extends WorkbenchTestCase {
    private static final String METERS = "Works (m3/h),Bridge (m3/h),Mill (m3/h),Borehole (m3/h)";

    private ProjectNode utility() {
        ProjectContent content = ProjectContent.empty("Town");
        Utility utility = Outline.addUtility(content.project(), "Utility");
        return workspace().add(content).root().at(utility);
    }

    /** Three days, in which each flow is at these values by night and up to twice as high by day. */
    private ImportWizard start(ProjectNode at, String headers, double... night) throws IOException {
        Path file = Files.writeString(
                folder.resolve("flows.csv"),
                IntStream.range(0, 72)
                        .mapToObj(hour -> LocalDateTime.of(2026, 3, 1, 0, 0).plusHours(hour)
                                + DoubleStream.of(night)
                                        .mapToObj(flow ->
                                                "," + flow * (1 + Math.max(0, 9 - Math.abs(hour % 24 - 14)) / 9.0))
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("\n", "Time," + headers + "\n", "")));
        var wizard = new ImportWizard(at, ImportDialogs.sources(at, List.of(file)));
        WizardDialog dialog = wizard.dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        return wizard;
    }

    private static double nightFlow(ProjectNode at, String zone) {
        return figure(open(zone(at, zone), "nightflow"), "minimumNightFlow");
    }

    @Test
    void aColumnForEachZoneGivesARankedPortfolioWithNothingTypedAndIsNotAskedAboutTwice() throws IOException {
        ProjectNode at = utility();
        ImportWizard wizard = start(at, "DMA 1 (l/s),DMA 2 (l/s),DMA 3 (l/s)", 5, 20, 10);
        assertFalse(wizard.canFinish());
        press(wizard.getShell(), "Next");
        press(wizard.getShell(), "Finish");
        Grid grid = ((PortfolioEditor) Editors.page().getActiveEditor()).grid();
        assertEquals(
                List.of("DMA 2", "DMA 3", "DMA 1"),
                grid.shownRows().stream()
                        .limit(3)
                        .map(row -> grid.model().cell(row, 0).text())
                        .toList());
        // 6% of the people are active, at 10 L each: 0.6 L/h a head.
        ZonesPage zones = editor(at).showZones();
        settle();
        zones.grid().select(0, 1);
        zones.grid().paste("10000\t4000\n20000\t8000\n5000");
        photograph("zones");
        assertEquals(12, figure(open(zone(at, "DMA 2"), "nightflow"), "nightUse"), 1e-9);
        at.project().history().undo();
        assertEquals(0, figure(open(zone(at, "DMA 2"), "nightflow"), "nightUse"));
        assertEquals(0, figure(open(zone(at, "DMA 1"), "nightflow"), "nightUse"));
        ImportWizard again = start(at, "DMA 1 (l/s),DMA 2 (l/s),DMA 3 (l/s)", 5, 20, 10);
        assertTrue(again.canFinish());
        press(again.getShell(), "Cancel");
    }

    @Test
    void metersBetweenZonesAreSetInTheWizardAndChangedOnTheirPage() throws IOException {
        ProjectNode at = utility();
        ImportWizard wizard = start(at, METERS, 50, 20, 5, 10);
        press(wizard.getShell(), "Next");
        assertFalse(wizard.canFinish());
        press(wizard.getShell(), "between zones");
        wizard.flows().grid().select(0, 2);
        wizard.flows().grid().paste("Upper\t\nMiddle\tUpper\nLower\tMiddle");
        photograph("flows");
        press(wizard.getShell(), "Finish");
        assertTrue(banners().anyMatch(banner -> banner.text().contains("are not counted: “Borehole”")));
        photograph("meters-unfinished");
        MetersPage page = editor(at).showMeters();
        edit(page.grid(), "Borehole", "Flows into", "Lower");
        page.grid().select(1, 0);
        photograph("meters");
        choose(page.pages(), "Readings of the selected meters");
        photograph("meter-readings");
        assertEquals(
                List.of(30.0, 15.0, 15.0),
                Stream.of("Upper", "Middle", "Lower")
                        .map(name -> nightFlow(at, name))
                        .toList());
        editor(at).showMeters();
        edit(page.grid(), "Mill", "Unit", "L/s");
        edit(page.grid(), "Bridge", "Multiplier", "2");
        assertEquals(40 - 18, nightFlow(at, "Middle"), 1e-9);
        at.project().history().undo();
        at.project().history().undo();
        assertEquals(15, nightFlow(at, "Middle"), 1e-9);

        CampaignPage readings = editor(zone(at, "Middle")).showBoundaryMeters();
        settle();
        assertEquals("Outflow to Lower", cell(readings.grid(), "Mill", "Role").text());
        long midnight = LocalClock.seconds(LocalDateTime.of(2026, 3, 2, 0, 0));
        readings.select(Optional.of(new Extent(midnight, midnight + LocalClock.DAY)));
        readings.exclude();
        photograph("zone-meters");
        assertEquals(3, figure(open(zone(at, "Lower"), "nightflow"), "nights"));
        editor(zone(at, "Middle")).showBoundaryMeters();
        choose(readings.pages(), "Exclusions");
        edit(readings.grid(), "2026-03-02", "Applies to", "Mill");
        assertEquals(2, figure(open(zone(at, "Lower"), "nightflow"), "nights"));
    }

    @Test
    void aCorrectedFileIsAskedAboutAndCanBeUndone() throws IOException {
        ProjectNode zone = newZone();
        press(start(zone, "Inflow (m3/h)", 10).getShell(), "Finish");
        ImportWizard wizard = start(zone, "Inflow (m3/h)", 20);
        whenOpen("Readings differ", dialog -> press(dialog, "Use the new readings"));
        whenOpen("Imported", message -> press(message, "OK"));
        press(wizard.getShell(), "Finish");
        assertEquals(20, nightFlow(zone, "Zone"), 1e-9);
        zone.project().history().undo();
        assertEquals(10, nightFlow(zone, "Zone"), 1e-9);
    }

    @Test
    void theFilesOfFourLoggersMakeOneZoneWithNothingTyped() throws IOException {
        ProjectNode at = utility();
        List<Path> files = new ArrayList<>();
        for (String logger :
                List.of("AZP,Pressure (m),50", "CP,Pressure (m),30", "flow,Flow (m3/h),40", "inlet,Pressure (m),60")) {
            String[] parts = logger.split(",");
            files.add(Files.writeString(
                    folder.resolve("Elm " + parts[0] + ".csv"),
                    IntStream.range(0, 48)
                            .mapToObj(hour -> LocalDateTime.of(2026, 3, 1, 0, 0).plusHours(hour) + "," + parts[2])
                            .collect(Collectors.joining("\n", "Time," + parts[1] + "\n", ""))));
        }
        WizardDialog dialog = new ImportWizard(at, ImportDialogs.sources(at, files)).dialog();
        dialog.setBlockOnOpen(false);
        dialog.open();
        settle();
        whenOpen("Imported", message -> press(message, "OK"));
        press(dialog.getShell(), "Finish");
        assertEquals(1, Outline.zones(at.project().model()).size());
        assertEquals(40, nightFlow(at, "Elm"), 1e-9);
        assertEquals(50, figure(open(zone(at, "Elm"), "nightflow"), "nightPressure"), 1e-9);
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.nightline.model.Utility;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.views.AnalysisView;
import org.nightline.ui.widgets.Pages;
import org.nightline.workspace.internal.ProjectNode;

/** Opens every page of the sample, and photographs it. */
class TourTest extends WorkbenchTestCase {
    private static void visit(ProjectNode node, String analysis, String name) {
        AnalysisPage page = open(node, analysis);
        assertFalse(page.view().result().figures().isEmpty(), name);
        photograph(name);
        Pages tabs = page.view().tabs();
        tabs.ids().forEach(id -> {
            tabs.choose(id);
            settle();
            if (Boolean.getBoolean("everyPicture")) {
                photograph(name + "/" + id);
            }
        });
        tabs.choose(0);
    }

    @Test
    void everyPageShowsSomething() throws PartInitException {
        ProjectNode root = sample();
        ProjectNode hill = zone(root, "Hill");
        ProjectNode utility = hill.at(hill.enclosing(Utility.class).orElseThrow());
        Stream.of("nightflow", "hdf", "network", "leakstudy").forEach(id -> visit(hill, id, id));
        Editors.open(hill).turnTo(PagedEditor.CAMPAIGNS);
        settle();
        visit(zone(root, "Riverside"), "pressure", "pressure");
        visit(zone(root, "Step test"), "steptest", "steptest");
        Stream.of("benchmark", "economics").forEach(id -> visit(utility, id, id));
        Editors.open(utility).turnTo(PagedEditor.DETAILS);
        photograph("utility");
        Editors.open("comparison", List.of(utility));
        photograph("comparison-economics");
        Editors.open("portfolio", List.of(utility));
        settle();
        Control chart = open(hill, "nightflow").view().chart();
        settle();
        int height = chart.getSize().y;
        for (String id :
                List.of("nightflow", "hdf", "pressure", "steptest", "benchmark", "economics", "network", "leakstudy")) {
            IViewPart view = Editors.page().showView(AnalysisView.ID, id, IWorkbenchPage.VIEW_ACTIVATE);
            settle();
            assertEquals(analysis(id).title() + " (Hill)", view.getTitle());
            if (id.equals("nightflow")) {
                photograph("view");
            }
            assertTrue(chart.getSize().y < height);
            Editors.page().hideView(view);
        }
        settle();
        assertEquals(height, chart.getSize().y, 2);
    }

    @Test
    void openingAndClosingEditorsLeaksNoResources() {
        ProjectNode root = sample();
        Runnable round = () -> {
            Stream.of("nightflow", "pressure", "network").forEach(id -> open(zone(root, "Hill"), id));
            Editors.open(zone(root, "Hill")).turnTo(PagedEditor.CAMPAIGNS);
            settle();
            Stream.of("comparison", "portfolio").forEach(kind -> {
                Editors.open(
                        kind,
                        List.of(root.at(root.project().model().getUtilities().getFirst())));
                settle();
            });
            Editors.page().closeAllEditors(false);
            settle();
        };
        // The first round fills the shared fonts and icons.
        round.run();
        Display display = Display.getCurrent();
        long controls = all(window(), Control.class).count();
        display.setTracking(true);
        round.run();
        DeviceData made = display.getDeviceData();
        display.setTracking(false);
        // Colours hold no system resource.
        IntStream.range(0, made.objects.length)
                .filter(i -> !(made.objects[i] instanceof org.eclipse.swt.graphics.Color))
                .findFirst()
                .ifPresent(i -> fail("Not disposed: " + made.objects[i], made.errors[i]));
        assertEquals(controls, all(window(), Control.class).count());
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** The panel of inputs, the findings and the tabs of an analysis page. */
class InputsTest extends WorkbenchTestCase {
    private static List<Rectangle> placesOf(Class<? extends Control> type) {
        return all(window(), type)
                .filter(Control::isVisible)
                .map(each -> each.getDisplay().map(each.getParent(), null, each.getBounds()))
                .toList();
    }

    private static Text field(AnalysisPage page, String key) {
        return (Text) page.form().reveal(key).orElseThrow();
    }

    /** Returns the unit and the origin that stand after a field. */
    private static String remarkOf(Text field) {
        List<Control> row = List.of(field.getParent().getChildren());
        return ((Label) row.get(row.indexOf(field) + 1)).getText();
    }

    @Test
    void nothingMovesWhileTheUserTypesAndTheInputsFoldAway() {
        AnalysisPage page = open(zone(sample(), "Riverside"), "pressure");
        Text minimum = field(page, "minimumPressure");
        assertEquals(List.of("20", "m · default"), List.of(minimum.getMessage(), remarkOf(minimum)));
        settle();
        List<Rectangle> fields = placesOf(Text.class);
        for (String typed : List.of("25", "2x", "90", "20")) {
            type(page, "minimumPressure", typed);
            assertEquals(fields, placesOf(Text.class), typed);
            photograph("inputs-" + typed);
        }

        // The sample's valve costs 5,200, and its chamber 14,000.
        assertEquals("19200", field(page, "capitalCost").getText());
        assertEquals("EUR · in total", remarkOf(field(page, "capitalCost")));
        int leading = placesOf(Text.class).size();
        type(page, "peakMarginPercent", "5");
        assertTrue(placesOf(Text.class).size() > leading);
        photograph("inputs-advanced");
        Text peak = field(page, "peakMarginPercent");
        ScrolledComposite scroll = all(window(), ScrolledComposite.class)
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow();
        assertTrue(scroll.getClientArea().contains(peak.getDisplay().map(peak, scroll, 0, 0)));

        int width = page.view().chart().getSize().x;
        Button toggle = all(window(), Button.class)
                .filter(each -> each.isVisible() && (each.getStyle() & SWT.TOGGLE) != 0)
                .findFirst()
                .orElseThrow();
        toggle.setSelection(false);
        press(window(), "Inputs");
        photograph("inputs-folded");
        assertFalse(minimum.isVisible());
        assertTrue(page.view().chart().getSize().x > width + 200);
        // A finding that leads to an input brings the panel back.
        assertTrue(field(page, "minimumPressure").isVisible());
        press(window(), "Inputs");
    }

    @Test
    void aFieldShowsTheValueThatIsUsedAndNamesNoCurrencyThatIsNotThere() {
        AnalysisPage page = open(zone(sample(), "Water Tower"), "nrw");
        Text hours = field(page, "supplyHours");
        photograph("inputs-hours");
        assertEquals(7, Double.parseDouble(hours.getMessage()), 0.01);
        assertEquals("h · from the data", remarkOf(hours));
        assertEquals("per m³", remarkOf(field(open(newZone(), "nightflow"), "waterCost")));
    }

    @Test
    void aBrokenLimitIsRedInTheBannerTheCountAndTheList() {
        ProjectNode zone = zone(sample(), "Riverside");
        AnalysisPage page = open(zone, "pressure");
        assertEquals(0, editor(zone).findings().of(Tone.RISK));
        assertTrue(placesOf(Table.class).isEmpty());
        // The critical point is 16 m above the inlet, so an outlet pressure of 25 m leaves it less than 20 m.
        zone.set(verbatim("Choose"), Map.of("control", "fixed", "outletPressure", "25"), new Object());
        settle();
        assertEquals(Tone.RISK, page.view().banner().tone());
        assertTrue(editor(zone).findings().of(Tone.RISK) > 0);
        press(page.view().banner().control(), "finding");
        photograph("findings-risk");
        Table list = all(window(), Table.class)
                .filter(Control::isVisible)
                .findFirst()
                .orElseThrow();
        assertEquals(page.view().banner().text(), list.getSelection()[0].getText(1));
        press(window(), "Findings");
        assertTrue(placesOf(Table.class).isEmpty());
    }

    @Test
    void aFailedValveIsCountedAsARiskOnEveryPageOfItsZone() {
        ProjectNode zone = zone(sample(), "Harbour");
        open(zone, "hdf");
        assertEquals(1, editor(zone).findings().of(Tone.RISK));
        assertEquals(Tone.RISK, open(zone, "pressure").view().banner().tone());
    }

    @Test
    void aTabThatIsChosenUnderMoreJoinsTheRow() {
        Pages tabs = open(zone(sample(), "Riverside"), "pressure").view().tabs();
        List<String> before = tabs.idsInRow();
        String hidden = tabs.ids().getLast();
        assertFalse(before.contains(hidden));
        var more = new Event();
        more.item = tabs.folder().getItem(before.size());
        tabs.folder().notifyListeners(SWT.Selection, more);
        photograph("more");
        Menu menu = Menus.popUpOf(tabs.folder()).orElseThrow();
        assertEquals(tabs.ids().size() - before.size(), menu.getItemCount());
        menu.getItem(menu.getItemCount() - 1).notifyListeners(SWT.Selection, new Event());
        menu.setVisible(false);
        assertEquals(hidden, tabs.idsInRow().getLast());
        assertEquals(Optional.of(hidden), tabs.chosenId());
        assertEquals(before.getFirst(), tabs.idsInRow().getFirst());
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.nightline.core.settings.Setting;
import org.nightline.model.Utility;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.editor.AreaEditor;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.Tiles;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** Long values, help and remarks can be read in full, and carry the right icon. */
class TextFitTest extends WorkbenchTestCase {
    private static ProjectNode riverton() {
        ProjectNode root = sample();
        return root.at(root.project().model().getUtilities().getFirst());
    }

    private static Label label(String words) {
        return all(window(), Label.class)
                .filter(label -> label.isVisible() && label.getText().contains(words))
                .findFirst()
                .orElseThrow();
    }

    private static void assertWhole(Label label) {
        assertTrue(
                (label.getStyle() & SWT.WRAP) != 0
                        && label.computeSize(label.getSize().x, SWT.DEFAULT).y <= label.getSize().y,
                label.getText());
    }

    @Test
    void theBudgetsOfTwoYearsFitTheirField() {
        var field = (Text) open(riverton(), "plan").form().reveal("budgets").orElseThrow();
        settle();
        assertTrue(Theme.textWidth(field, field.getFont(), "2027:150000, 2028:100000") + 16 <= field.getSize().x);
    }

    @Test
    void theLongestHelpIsShownInFull() {
        AnalysisPage page = open(zone(sample(), "Riverside"), "network");
        Setting<?> longest = analysis("network").sections().stream()
                .flatMap(section -> section.settings().stream())
                .max(Comparator.comparingInt(setting -> setting.help().length()))
                .orElseThrow();
        page.form().reveal(longest.key()).orElseThrow().notifyListeners(SWT.FocusIn, new Event());
        photograph("inputs-long-help");
        assertWhole(label(longest.help()));
    }

    @Test
    void theWordsAfterAFieldWrap() {
        AnalysisPage page = open(riverton(), "plan");
        type(page, "currency", "thousands of West African CFA francs");
        photograph("inputs-long-remark");
        assertWhole(label("West African CFA francs/km"));
    }

    @Test
    void anEmptyProgrammeHasNoRowOfZerosAndAnEmptyMapNoLayersButton() {
        ProjectNode zone = newZone();
        AreaEditor editor = editor(zone.at(zone.enclosing(Utility.class).orElseThrow()));
        editor.turnTo(PagedEditor.PROGRAMME);
        photograph("programme-empty");
        assertTrue(all(editor.control(), Tiles.class).noneMatch(Control::isVisible));
        editor.turnTo(PagedEditor.MAP);
        photograph("map-empty");
        assertEquals(
                List.of("Import layers…"),
                all(editor.control(), Button.class)
                        .filter(Control::isVisible)
                        .map(Button::getText)
                        .toList());
    }

    @Test
    void aRangeThatPaysEvenInTheLowCaseIsNoWarning() {
        editor(zone(sample(), "Riverside"));
        settle();
        Label range = label("The NPV is positive even in the low case.");
        List<Control> card = List.of(range.getParent().getChildren());
        assertEquals(Tone.NOTE.image(), ((Label) card.get(card.indexOf(range) - 1)).getImage());
    }
}

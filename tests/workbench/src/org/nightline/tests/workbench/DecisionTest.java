package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.report.internal.Letterhead;
import org.nightline.report.internal.Report;
import org.nightline.report.internal.ReportChoices;
import org.nightline.report.internal.ReportFormats;
import org.nightline.ui.internal.dialogs.ReportDialogs;
import org.nightline.ui.internal.editor.AnalysisPage;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.workspace.internal.OutlineEdits;
import org.nightline.workspace.internal.ProjectNode;

/** From an overview to a plan and its report. */
class DecisionTest extends WorkbenchTestCase {
    private static boolean says(ProjectNode node, String words) {
        editor(node);
        settle();
        return all(editor(node).control(), Control.class)
                .filter(Control::isVisible)
                .map(control -> control instanceof Link link
                        ? link.getText().replaceAll("</?a>", "")
                        : control instanceof Label label ? label.getText() : "")
                .anyMatch(text -> text.contains(words));
    }

    private static ProjectNode riverton() {
        ProjectNode root = sample();
        return root.at(root.project().model().getUtilities().getFirst());
    }

    @Test
    void eachLevelOpensOnWhatToDoAndAChangeLeadsToItsCause() {
        ProjectNode utility = riverton();
        assertTrue(says(utility.project().root(), "Riverton (synthetic): The plan recommends work in"));
        assertTrue(says(utility, "out of a budget of 60,000 EUR") && says(utility, "Airfield: "));
        photograph("overview");
        assertTrue(says(zone(utility, "Airfield"), "No action can be recommended"));
        ProjectNode hill = zone(utility, "Hill");
        assertTrue(says(hill, "2025-10-24: A burst of"));
        photograph("zone-overview");
        press(editor(hill).control(), "2025-10-24");
        assertEquals(Optional.of(analysis("nightflow")), tracker().analysis());
    }

    @Test
    @Tag("dropin")
    void aTeamsCardIsOnTheOverviewWhileItAppliesAndLeadsToItsPage() {
        ProjectNode hill = zone(sample(), "Hill");
        assertFalse(says(hill, "The continuous flow at"));
        String meter = ((Zone) hill.element())
                .getCampaigns().getFirst().getChannels().stream()
                        .filter(channel -> channel.getRole().equals(Role.INFLOW.id()))
                        .findFirst()
                        .orElseThrow()
                        .getName();
        hill.set(verbatim("Name the meter"), Map.of("teamUserMeter", meter), new Object());
        assertTrue(says(hill, "The continuous flow at " + meter));
        photograph("team-card");
        press(editor(hill).control(), "Open the page “Large user”");
        assertEquals(Optional.of(analysis("largeuser")), tracker().analysis());
        hill.project().history().undo();
        editor(hill).turnTo(PagedEditor.OVERVIEW);
        assertFalse(says(hill, "The continuous flow at"));
    }

    @Test
    void aBudgetIsTypedAndAnActionIsForcedOutAndOpensItsEvidence() {
        ProjectNode utility = riverton();
        AnalysisPage page = open(utility, "plan");
        photograph("plan");
        Grid actions = page.view().grid();
        assertEquals("Harbour", actions.model().cell(0, 0).text());
        type(page, "budget", "2500");
        // A timer for Lakeside's existing valve.
        assertEquals(1800, figure(page, "capitalCost"), 1e-9);
        actions.select(0, 0);
        settle();
        press(editor(utility).control(), "Exclude this option");
        assertNotEquals("Lakeside", actions.model().cell(0, 0).text());
        utility.project().history().undo();
        settle();
        actions.select(0, 0);
        settle();
        press(editor(utility).control(), "Evidence: Time-modulated PRV");
        assertEquals("Lakeside", tracker().first().orElseThrow().title());
        assertEquals(Optional.of(analysis("pressure")), tracker().analysis());
    }

    @Test
    void aPlanOverSeveralYearsIsApprovedAsOneStepOfUndo() {
        ProjectNode utility = riverton();
        AnalysisPage page = open(utility, "plan");
        int before = utility.inputs().actions().size();

        type(page, "budgets", "2027:40000, 2028:30000, 2029:30000");
        photograph("plan-years");
        page.view().tabs().choose("cashFlow");
        page.view().tabs().choose("years");
        photograph("plan-cash-flow");
        double cost = figure(page, "capitalCost");
        whenOpen("Approve the plan", dialog -> press(dialog, "Approve"));
        press(editor(utility).control(), "Approve…");
        settle();
        assertEquals(
                cost,
                utility.inputs().actions().stream()
                        .filter(action -> action.year().orElse(0) >= 2027)
                        .mapToDouble(Action::committedCost)
                        .sum(),
                1e-6);
        photograph("plan-approved");
        assertFalse(page.view().tiles().isVisible());
        assertEquals(0, figure(page, "capitalCost"));
        press(editor(utility).control(), "Open the page “Programme”");
        assertEquals(PagedEditor.PROGRAMME, editor(utility).tabs().front());
        open(utility, "plan");
        utility.project().history().undo();
        settle();
        assertTrue(page.view().tiles().isVisible());
        assertEquals(before, utility.inputs().actions().size());
        assertEquals(cost, figure(page, "capitalCost"), 1e-9);
    }

    @Test
    void aReportsSectionsAndWordsAreKeptAsOneStepOfUndoEvenIfItIsNotWritten() {
        ProjectNode hill = zone(sample(), "Hill");
        Editors.open(hill);
        whenOpen("Report on Hill", dialog -> {
            all(dialog, Text.class).findFirst().orElseThrow().setText("The crew is free in May.");
            Table sections = all(dialog, Table.class).findFirst().orElseThrow();
            var click = new Event();
            click.detail = SWT.CHECK;
            click.item = sections.getItem(1);
            sections.getItem(1).setChecked(false);
            sections.notifyListeners(SWT.Selection, click);
            photograph("report-dialog");
            press(dialog, "Close");
        });
        ReportDialogs.report(hill);
        var zone = (Zone) hill.element();
        assertEquals(
                List.of("-evidence", "The crew is free in May."),
                List.of(
                        zone.getSettings().get("reportSections"),
                        zone.getSettings().get("reportWords")));
        hill.project().history().undo();
        assertFalse(zone.getSettings().containsKey("reportWords")
                || zone.getSettings().containsKey("reportSections"));
    }

    /** Under OSGi, where fonts, pictures and Word's styles are found through the bundles' class loaders. */
    @Test
    void theWorkbenchWritesWordAndPdf() throws IOException {
        ProjectNode hill = zone(sample(), "Hill");
        Report report = ReportDialogs.scopeOf(hill)
                .composer(new ReportChoices("recommendation,evidence", "Ask in حي النور"), Map.of())
                .apply(Cancellation.NEVER);
        for (String name : List.of("hill.docx", "hill.pdf")) {
            new ReportFormats(hill.catalog()).write(report, folder.resolve(name), new Letterhead("", Optional.empty()));
        }
        try (var word = new ZipFile(folder.resolve("hill.docx").toFile())) {
            assertTrue(word.getEntry("word/styles.xml").getSize() > 0
                    && word.getEntry("word/media/picture1.png").getSize() > 0);
        }
        assertTrue(Files.readString(folder.resolve("hill.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
    }

    @Test
    void aDecisionFollowsARenamedZoneAndRefusedTextStaysInSight() {
        ProjectNode utility = riverton();
        AnalysisPage page = open(utility, "plan");
        type(page, "forceOut", "Harbour; Hill: Find and repair");
        OutlineEdits.rename(zone(utility, "Hill"), "Heights");
        settle();
        assertEquals(
                "{id:" + zone(utility, "Harbour").element().getId() + "}; {id:"
                        + zone(utility, "Heights").element().getId() + "}: repair",
                ((Utility) utility.element()).getSettings().get("forceOut"));
        assertTrue(
                ((Text) page.form().reveal("forceOut").orElseThrow()).getText().startsWith("Harbour; Heights: "));
        type(page, "budget", "50,000");
        assertEquals("50000", ((Utility) utility.element()).getSettings().get("budget"));
        type(page, "waterCost", "1,250");
        var field = (Text) page.form().reveal("waterCost").orElseThrow();
        field.notifyListeners(SWT.FocusOut, new Event());
        assertTrue(says(utility, "not used") && field.getText().equals("1,250"));
        for (int row = 0; row < 2; row++) {
            page.view().grid().select(row, 0);
            settle();
            assertTrue(all(editor(utility).control(), Link.class)
                    .anyMatch(link -> link.getText().contains("Exclude this option") && link.getSize().x > 0));
        }
    }
}

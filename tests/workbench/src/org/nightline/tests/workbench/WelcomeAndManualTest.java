package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.nightline.engine.project.Outline;
import org.nightline.model.Utility;
import org.nightline.ui.internal.editor.AreaEditor;
import org.nightline.ui.internal.manual.ManualWindow;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.SavedEditors;
import org.nightline.ui.widgets.WorkbenchPreferences;
import org.nightline.workspace.internal.ProjectNode;

/** The start of a session, and the manual. */
class WelcomeAndManualTest extends WorkbenchTestCase {
    private static void run(String command) throws CommandException {
        Editors.page()
                .getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.nightline." + command, null);
        settle();
    }

    private static List<String> editors() {
        settle();
        return Stream.of(Editors.page().getEditorReferences())
                .map(IEditorReference::getTitle)
                .toList();
    }

    @Test
    void theWelcomePageOpensARecentProjectOrTheSampleAndMakesWay() throws CommandException {
        ProjectNode zone = newZone();
        Path file = folder.resolve("North & South.nightline");
        zone.project().saveAs(file);
        workspace().close(zone.project());
        WorkbenchPreferences.setPaths(
                WorkbenchPreferences.RECENT, Stream.of(file, Path.of("/clients/Riverton/Assessment 2025.nightline")));
        run("welcome");
        assertEquals(List.of("Welcome"), editors());
        photograph("welcome");
        whenOpen("Import", Shell::close);
        press(window(), "Import files");
        assertEquals(List.of("Welcome"), editors());
        assertEquals(List.of(), workspace().openProjects());
        press(window(), "North");
        assertEquals(List.of("Zone"), editors());
        run("welcome");
        press(window(), "Open the sample");
        assertEquals(2, workspace().openProjects().size());
        assertFalse(editors().contains("Welcome"));
        photograph("navigator");
    }

    @Test
    void editorsComeBackAtTheirPagesAndOnlyTheOneInFrontIsCreated() throws CommandException {
        var saved = new SavedEditors(Editors.page(), workspace());
        ProjectNode zone = newZone();
        ProjectNode utility = zone.at(zone.enclosing(Utility.class).orElseThrow());
        Path file = folder.resolve("Saved.nightline");
        zone.project().saveAs(file);
        editor(utility).turnTo(PagedEditor.METERS);
        editor(zone).turnTo("nightflow");
        Editors.open("portfolio", List.of(utility));
        List<String> titles = editors();
        editor(utility.at(Outline.addZone((Utility) utility.element(), "Never saved")));
        editor(zone);
        String note = saved.save();
        workspace().close(zone.project());
        assertEquals(List.of(), editors());

        workspace().open(file);
        saved.restore(note);
        assertEquals(titles, editors());
        assertEquals("nightflow", ((AreaEditor) Editors.page().getActiveEditor()).front());
        IEditorReference first = Editors.page().getEditorReferences()[0];
        assertNull(first.getEditor(false));
        assertTrue(saved.save().contains(PagedEditor.METERS));
        photograph("restored");
        assertEquals(
                PagedEditor.METERS,
                editor(workspace()
                                .open(file)
                                .root()
                                .at(workspace()
                                        .open(file)
                                        .model()
                                        .getUtilities()
                                        .getFirst()))
                        .front());
        workspace().close(workspace().open(file));
        assertEquals(List.of(), editors());
    }

    private static ManualWindow manual() throws CommandException {
        run("method");
        return Stream.of(window().getShells())
                .map(Shell::getData)
                .filter(ManualWindow.class::isInstance)
                .map(ManualWindow.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static String top(ManualWindow manual) {
        settle();
        StyledText text = all(manual.shell(), StyledText.class).findFirst().orElseThrow();
        return text.getLine(text.getLineAtOffset(text.getCaretOffset()));
    }

    @Test
    void theManualOpensAtThePageInFrontAndCanBeSearched() throws CommandException {
        ProjectNode zone = newZone();
        open(zone, "nightflow");
        ManualWindow manual = manual();
        try {
            assertEquals("Night flow", top(manual));
            assertEquals(List.of(), manual.brokenLinks());
            photograph("manual-analysis");
            editor(zone).turnTo(PagedEditor.CAMPAIGNS);
            assertEquals("Readings", top(manual()));
            photograph("manual-guide");
            press(manual.shell(), "Back");
            assertEquals("Night flow", top(manual));

            Text query = all(manual.shell(), Text.class).findFirst().orElseThrow();
            Tree hits = all(manual.shell(), Tree.class).findFirst().orElseThrow();
            query.setText("no such wordzz");
            assertEquals(0, hits.getItemCount());
            query.setText("BÍLLING fil");
            query.notifyListeners(SWT.DefaultSelection, new Event());
            assertEquals("Billing files", top(manual));
            photograph("manual-search");
            query.setText("Ctrl+Tab");
            query.notifyListeners(SWT.DefaultSelection, new Event());
            StyledText text = all(manual.shell(), StyledText.class).findFirst().orElseThrow();
            settle();
            Rectangle match = text.getTextBounds(text.getCaretOffset(), text.getCaretOffset());
            assertTrue(text.getClientArea().contains(match.x, match.y));
            photograph("manual-table");
        } finally {
            manual.shell().close();
        }
    }
}

package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.project.Outline;
import org.nightline.model.Zone;
import org.nightline.ui.internal.imports.SourceWizard;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.views.FindingsView;
import org.nightline.ui.widgets.Pages;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The menus, by Eclipse's commands, and what a team's plug-in adds to the window. */
class CommandsTest extends WorkbenchTestCase {
    private static boolean isEnabled(String command) {
        settle();
        return PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(command)
                .isEnabled();
    }

    private static Menu menu(Menu parent, String title) {
        Menu menu = item(parent, title).getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        return menu;
    }

    private static MenuItem item(Menu menu, String start) {
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(start + " is not among " + List.of(menu.getItems())));
    }

    private static void click(Menu menu, String start) {
        item(menu, start).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    @Test
    void commandsFollowTheSelectionAndUndoNamesItsStep() {
        assertFalse(isEnabled("org.nightline.save"));
        ProjectNode zone = newZone();
        Editors.open(zone.project().root());
        assertTrue(isEnabled("org.nightline.save"));
        assertFalse(isEnabled("org.nightline.delete")
                || isEnabled("org.nightline.addCampaign")
                || isEnabled("org.nightline.undo"));
        Editors.open(zone);
        Editors.showView(FindingsView.ID);
        assertTrue(isEnabled("org.nightline.addCampaign"));
        click(menu(window().getMenuBar(), "Edit"), "Duplicate");
        assertEquals("Zone (2)", tracker().first().orElseThrow().title());
        assertFalse(isEnabled("org.nightline.compareSelected"));
        tracker().select(List.of(zone, tracker().first().orElseThrow()));
        assertTrue(isEnabled("org.nightline.compareSelected"));
        // A doubled ampersand would be shown, and not mark the key.
        assertTrue(item(menu(window().getMenuBar(), "Edit"), "Undo").getText().startsWith("&Undo: "));
        assertTrue(item(menu(window().getMenuBar(), "Edit"), "Redo").getText().startsWith("&Redo"));
        click(menu(window().getMenuBar(), "Edit"), "Undo: Duplicate Zone");
        assertEquals(1, Outline.zones(zone.project().model()).size());
    }

    @Test
    void showViewListsTheCatalogAndUnitsShowTheirState() {
        Editors.open(zone(sample(), "Hill"));
        click(menu(menu(window().getMenuBar(), "View"), "Show view"), "Economics");
        var view = (IViewPart) Editors.page().getActivePart();
        assertEquals("Economics (Hill)", view.getTitle());
        Editors.page().hideView(view);
        assertTrue(item(menu(menu(window().getMenuBar(), "View"), "Units"), UnitSystem.METRIC.label())
                .getSelection());
    }

    @Test
    void everyLabelOfPluginXmlIsTranslatableAndEveryTranslationIsUsed() throws IOException {
        Bundle ui = FrameworkUtil.getBundle(Pages.class);
        var labels = new Properties();
        try (InputStream translations =
                        ui.getEntry("OSGI-INF/l10n/bundle.properties").openStream();
                InputStream declarations = ui.getEntry("plugin.xml").openStream()) {
            labels.load(translations);
            Set<String> used = Pattern.compile("<(?!property|parameter|separator)[^<>]* (?:name|label)=\"([^\"]*)\"")
                    .matcher(new String(declarations.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .map(match -> match.group(1))
                    .filter(label -> !label.equals("Nightline"))
                    .collect(Collectors.toSet());
            assertEquals(
                    labels.stringPropertyNames().stream().map(key -> "%" + key).collect(Collectors.toSet()), used);
        }
        assertTrue(
                item(menu(window().getMenuBar(), "File"), "Save as").getText().startsWith("Save &as…"));
    }

    @Test
    void aSortedGridFollowsItsColumnByIdWhenTheHeadingChanges() {
        var shell = new Shell(window());
        var grid = new Grid(shell);
        IntFunction<GridCell> flow = row -> GridCell.of(String.valueOf(row), row);
        grid.show(new GridModel(3).right("flow", "Flow (m³/h)", flow));
        grid.sort(0, true);
        grid.show(new GridModel(3).left("Zone", row -> GridCell.of("")).right("flow", "Flow (gpm)", flow));
        assertEquals(1, grid.sortedBy());
        assertEquals(List.of(2, 1, 0), grid.shownRows());
        shell.dispose();
    }

    @Test
    void aNameThatIsRefusedLeavesNoKeystrokeBehind() {
        ProjectNode harbour = zone(sample(), "Harbour");
        editor(harbour).turnTo(PagedEditor.DETAILS);
        settle();
        Text name = all(editor(harbour).control(), Text.class)
                .filter(text -> text.getText().equals("Harbour"))
                .findFirst()
                .orElseThrow();
        name.notifyListeners(SWT.FocusIn, new Event());
        Stream.of("H", "Hi", "Hil", "Hill").forEach(name::setText);
        settle();
        assertEquals(List.of("Harbour", "Hill"), List.of(harbour.title(), name.getText()));
        name.setText("Hillside");
        assertEquals("Hillside", harbour.title());
    }

    @Test
    void ofTwoPagesWithOneTitleTheChosenOneStays() {
        var shell = new Shell(window());
        var pages = new Pages(shell);
        var label = new Label(pages.folder(), SWT.NONE);
        Function<String, Pages.Page> page = id -> new Pages.Page(id, "Costs", label, () -> label.setText(id));
        pages.show(Stream.of("a", "b").map(page).toList());
        pages.choose("b");
        pages.show(Stream.of("a", "c", "b").map(page).toList());
        assertEquals("b", label.getText());
        shell.dispose();
    }

    @Test
    @Tag("dropin")
    void aTeamsCommandViewAndPageSeeTheZoneAndEditItWithUndo() throws PartInitException {
        ProjectNode hill = zone(sample(), "Hill");
        var zone = (Zone) hill.element();
        Editors.open(hill.project().root());
        assertFalse(isEnabled("org.example.team.recordRepair"));
        String flow = open(hill, "nightflow")
                .view()
                .result()
                .figure("latestNightFlow")
                .orElseThrow()
                .format(DisplayUnits.METRIC);
        click(menu(window().getMenuBar(), "Team"), "Record a repair");
        assertEquals(4, zone.getRepairJobs().size());
        click(menu(window().getMenuBar(), "Edit"), "Undo: Record a repair");
        assertTrue(zone.getRepairJobs().size() == 3 && !zone.getNotes().contains("Check"));

        editor(hill).turnTo("org.example.team.access");
        IViewPart card = Editors.page().showView("org.example.team.card", null, IWorkbenchPage.VIEW_VISIBLE);
        Button locked = all(window(), Button.class)
                .filter(button -> button.getText().contains("needs a key"))
                .findFirst()
                .orElseThrow();
        locked.setSelection(true);
        locked.notifyListeners(SWT.Selection, new Event());
        assertEquals("yes", zone.getSettings().get("teamKeyNeeded"));
        hill.project().history().undo();
        photograph("team");
        assertFalse(locked.getSelection());
        assertTrue(all(window(), Label.class).anyMatch(label -> label.getText().equals("Hill: night flow " + flow)));
        Editors.page().hideView(card);
    }

    @Test
    @Tag("dropin")
    void aTeamsDataSourceAppearsInTheImportWizard() {
        ProjectNode zone = newZone();
        WizardDialog first = new SourceWizard(zone).dialog();
        first.setBlockOnOpen(false);
        first.open();
        all(first.getShell(), Button.class)
                .filter(button -> button.getText().contains("telemetry"))
                .forEach(radio -> radio.setSelection(true));
        press(first.getShell(), "telemetry");
        List<Text> fields =
                all(first.getShell(), Text.class).filter(Text::getEditable).toList();
        fields.getFirst().setText("Zone");
        press(first.getShell(), "Next");
        assertTrue(first.getErrorMessage().contains("must be a date"));
        fields.getLast().setText("2026-03-14");
        photograph("source");
        whenReady("Finish");
        press(first.getShell(), "Next");
        assertEquals(7.2, figure(open(zone, "nightflow"), "minimumNightFlow"), 1e-9);
    }

    /** Presses a button of a dialog that blocks, once it is enabled. */
    private static void whenReady(String text) {
        Display display = Display.getCurrent();
        display.timerExec(
                100,
                () -> Stream.of(display.getShells())
                        .flatMap(shell -> all(shell, Button.class))
                        .filter(button -> button.isEnabled() && button.getText().contains(text))
                        .findFirst()
                        .ifPresentOrElse(
                                button -> button.notifyListeners(SWT.Selection, new Event()), () -> whenReady(text)));
    }

    @Test
    void aProjectThatFinderSendsIsOpened() throws ReflectiveOperationException {
        Path path = folder.resolve("sent.nightline");
        ProjectNode saved = newZone();
        saved.project().saveAs(path);
        workspace().close(saved.project());
        var event = new Event();
        event.text = path.toString();
        // As SWT does on macOS.
        java.lang.reflect.Method send = Display.class.getDeclaredMethod("sendEvent", int.class, Event.class);
        send.setAccessible(true);
        send.invoke(window().getDisplay(), SWT.OpenDocument, event);
        settle();
        assertEquals(Optional.of(path), workspace().openProjects().getFirst().path());
    }

    @Test
    void anEditorThatOpensKeepsTheFocusSoThatKeysWork() {
        editor(zone(sample(), "Harbour")).setFocus();
        settle();
        Control focus = Display.getCurrent().getFocusControl();
        assertTrue(focus != null && focus.isVisible(), () -> "The focus is on " + focus);
    }
}

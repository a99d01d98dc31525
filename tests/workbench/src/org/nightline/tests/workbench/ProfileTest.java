package org.nightline.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.profile.Profiles;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.ui.internal.profile.ProfileDialog;
import org.nightline.workspace.internal.OpenProject;

/** A project is told of its profile's changes, and takes them only when asked. */
class ProfileTest extends WorkbenchTestCase {
    private static final FirmProfile PROFILE = FirmProfile.EMPTY
            .withFirm("Aqua Consult")
            .with(Map.of("currency", "EUR", "waterCost", "0.4", "n1", "1.2", "soundingCostPerKm", "110"));

    private Path file() {
        return folder.resolve("firm.nlprofile");
    }

    private OpenProject opened() {
        ProjectContent content = ProjectContent.empty("Town");
        Outline.set(Outline.addUtility(content.project(), "Town Water"), Map.of("soundingCostPerKm", "90"));
        Profiles.take(content, file(), PROFILE);
        return workspace().add(content);
    }

    /** Waits for the project's dialog to say something. */
    private static Shell saying(String words) {
        for (int tries = 0; tries < 200; tries++) {
            settle();
            Optional<Shell> dialog = Stream.of(Display.getCurrent().getShells())
                    .filter(shell -> shell.getText().equals("Firm's profile for Town")
                            && all(shell, Label.class)
                                    .anyMatch(label -> label.getText().contains(words)))
                    .findFirst();
            if (dialog.isPresent()) {
                return dialog.get();
            }
        }
        throw new AssertionError("No dialog says: " + words);
    }

    private static String value(OpenProject project, Setting<?> setting) {
        return Layers.of(project.model()).find(setting).orElseThrow().text();
    }

    private static void type(Shell editor, Setting<?> setting, String text) {
        Table table = all(editor, Table.class).findFirst().orElseThrow();
        var viewer = (TableViewer) table.getData();
        viewer.editElement(setting, 1);
        all(table, Text.class).filter(Text::isVisible).findFirst().orElseThrow().setText(text);
        viewer.applyEditorValue();
    }

    private static void save(Shell editor) {
        all(editor, Button.class)
                .filter(button -> button.getText().equals("Save"))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void changesAreOfferedWhenTheProjectOpensAndCanBeUndone() {
        ProfileFile.write(file(), PROFILE.with(Map.of("waterCost", "0.55", "n1", "", "soundingCostPerKm", "125")));
        OpenProject project = opened();
        Shell dialog = saying("has changed");
        photograph("profile-changed");
        assertEquals(3, all(dialog, Table.class).findFirst().orElseThrow().getItemCount());
        assertEquals("0.4", value(project, Common.WATER_COST));
        press(dialog, "Take the new values");
        saying("is up to date");
        assertEquals("0.55", value(project, Common.WATER_COST));
        project.history().undo();
        saying("has changed");
        assertEquals("0.4", value(project, Common.WATER_COST));
        press(dialog, "Keep the project's copy");
        assertTrue(dialog.isDisposed());
        open(project.root().at(project.model().getUtilities().getFirst()), "economics");
        photograph("profile-fields");
    }

    @Test
    void aMissingProfileGetsAMessageAndChangesNothing() {
        OpenProject project = opened();
        Shell dialog = saying("Cannot read the profile");
        photograph("profile-missing");
        assertEquals("1.2", value(project, Common.N1));
        assertFalse(project.history().isUnsaved());
        press(dialog, "Stop using the profile");
        saying("uses no profile");
        assertEquals("1", value(project, Common.N1));
        ProfileFile.write(file(), PROFILE);
        ProfileDialog.of(project.root()).offer(file());
        press(saying("would give the project"), "Take the new values");
        assertEquals("1.2", value(project, Common.N1));
    }

    @Test
    void theEditorWritesTheFileAndLeavesTheProjectAlone() {
        ProfileFile.write(file(), PROFILE);
        OpenProject project = opened();
        ProfileDialog.of(project.root()).compare();
        Shell dialog = saying("is up to date");
        whenOpen("Edit the profile firm.nlprofile", editor -> {
            type(editor, Common.WATER_COST, "0.7");
            type(editor, Common.N1, "77");
            photograph("profile-editor");
            whenOpen("Nightline", refusal -> press(refusal, "OK"));
            save(editor);
            type(editor, Common.N1, "");
            save(editor);
        });
        press(dialog, "Edit the profile…");
        saying("has changed");
        assertEquals(
                Map.of("currency", "EUR", "waterCost", "0.7", "soundingCostPerKm", "110"),
                ProfileFile.read(file(), workspace().catalog()).values());
        assertEquals("0.4", value(project, Common.WATER_COST));
    }
}

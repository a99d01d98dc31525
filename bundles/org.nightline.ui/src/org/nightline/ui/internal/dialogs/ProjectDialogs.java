package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Element;
import org.nightline.model.Utility;
import org.nightline.sample.Sample;
import org.nightline.store.ProjectFile;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.WorkbenchPreferences;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Opens, saves and closes projects, asking before anything could be lost. */
public final class ProjectDialogs {
    private ProjectDialogs() {}

    public static void create(ProjectWorkspace workspace) {
        OutlineDialogs.askName(tr("New project"), tr("Name"), tr("New project"), List.of())
                .map(name -> create(workspace, name))
                .ifPresent(Editors::open);
    }

    /** Creates a project with one utility, and returns that utility. */
    public static ProjectNode create(ProjectWorkspace workspace, String name) {
        ProjectContent content = ProjectContent.empty(name);
        Utility utility = Outline.addUtility(content.project(), Outline.UNNAMED_UTILITY);
        return new ProjectNode(workspace.add(content), utility);
    }

    public static void open(ProjectWorkspace workspace, Path path) {
        ErrorDialogs.attempt(() -> {
            OpenProject project = workspace.open(path);
            project.path().ifPresent(WorkbenchPreferences::addRecent);
            show(project);
            offerReload(project);
        });
    }

    public static void openSample(ProjectWorkspace workspace) {
        show(workspace.add(ProgressRunner.<ProjectContent>run(tr("Creating the sample project"), Sample::create)));
    }

    /** Offers to reopen a project if someone else has saved it since it was opened here. */
    static void offerReload(OpenProject project) {
        Optional<Path> path = project.path();
        boolean reload = project.file().filter(ProjectFile::isOutdated).isPresent()
                && MessageDialog.open(
                                MessageDialog.QUESTION,
                                ErrorDialogs.shell(),
                                tr("Project changed by someone else"),
                                Theme.literal(Message.sentences(
                                                msg(
                                                        "Someone else has saved “{project}” since you opened it.",
                                                        project.model().getName()),
                                                project.history().isUnsaved()
                                                        ? msg("You can save your own changes under another name.")
                                                        : msg("The version on your screen is out of date."))
                                        .text()),
                                SWT.NONE,
                                tr("Open their version"),
                                tr("Keep my version open"))
                        == 0
                && mayClose(project);
        if (reload) {
            // Unless it was just saved under another name, which stays open beside theirs.
            if (project.path().equals(path)) {
                project.workspace().close(project);
            }
            open(project.workspace(), path.orElseThrow());
        }
    }

    /** Opens the editor that shows a newly opened project best. */
    public static void show(OpenProject project) {
        // Where there are zones to choose between, the utility's overview says which comes first.
        Editors.open(project.root()
                .at(project.model().getUtilities().stream()
                        .findFirst()
                        .<Element>map(utility -> utility.getZones().size() == 1
                                ? utility.getZones().getFirst()
                                : utility)
                        .orElse(project.model())));
    }
    /** Saves a project, asking for a file if it has none, and returns whether it was saved. */
    public static boolean save(OpenProject project) {
        return project.path().isEmpty() ? saveAs(project) : attempt(project, project::save);
    }

    public static boolean saveAs(OpenProject project) {
        return FileDialogs.save(project.model().getName(), ProjectFile.ENDING)
                .map(path -> attempt(project, () -> project.saveAs(path)))
                .orElse(false);
    }

    private static boolean attempt(OpenProject project, Runnable save) {
        try {
            save.run();
            project.path().ifPresent(WorkbenchPreferences::addRecent);
            return true;
        } catch (Refusal refusal) {
            return MessageDialog.open(
                                    MessageDialog.WARNING,
                                    ErrorDialogs.shell(),
                                    tr("Project not saved"),
                                    Theme.literal(refusal.getMessage()) + "\n\n"
                                            + tr("The project is still open, and your changes have not been lost."),
                                    SWT.NONE,
                                    tr("Save elsewhere…"),
                                    tr("Not now"))
                            == 0
                    && saveAs(project);
        } catch (CancellationException cancelled) {
            return false;
        }
    }

    public static void close(OpenProject project) {
        if (mayClose(project)) {
            project.workspace().close(project);
        }
    }

    public static boolean mayClose(OpenProject project) {
        if (!project.history().isUnsaved()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                ErrorDialogs.shell(),
                tr("Unsaved changes"),
                Theme.literal(
                        tr("Save the changes to “{project}”?", project.model().getName())),
                SWT.NONE,
                tr("Save"),
                tr("Discard changes"),
                tr("Cancel"));
        return answer == 1 || answer == 0 && save(project);
    }
}

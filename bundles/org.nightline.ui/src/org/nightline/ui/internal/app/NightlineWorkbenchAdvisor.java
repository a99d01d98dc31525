package org.nightline.ui.internal.app;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.services.IEvaluationService;
import org.nightline.engine.io.Launch;
import org.nightline.ui.internal.dialogs.ProjectDialogs;
import org.nightline.ui.internal.dialogs.RecoveryDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SavedEditors;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.internal.profile.ProfileWatcher;
import org.nightline.ui.internal.welcome.WelcomeEditor;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.WorkbenchPreferences;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Sets up the window, opens the first projects, and asks about unsaved ones at the end. */
final class NightlineWorkbenchAdvisor extends WorkbenchAdvisor {
    /** The preference that holds the editors of the last session. */
    private static final String EDITORS = "editors";

    /** The commands whose items show a state. */
    private static final List<String> UPDATED =
            List.of("org.nightline.undo", "org.nightline.redo", "org.nightline.units", "org.nightline.theme");

    private final ProjectWorkspace workspace;
    private final SelectionTracker selection;
    private final List<Path> requested = new ArrayList<>();
    private boolean started;
    private Optional<SavedEditors> editors = Optional.empty();

    NightlineWorkbenchAdvisor(ProjectWorkspace workspace, SelectionTracker selection) {
        this.workspace = workspace;
        this.selection = selection;
        // On macOS a double click on a project is an event, and the first may come before there is a window.
        Display.getCurrent().addListener(SWT.OpenDocument, event -> request(Path.of(event.text)));
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        configurer.getWorkbench().getService(IEvaluationService.class).addSourceProvider(selection);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.nightline.perspective";
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new NightlineActionBarAdvisor(bars);
            }

            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(Math.min(1680, screen.width), Math.min(1020, screen.height)));
                window.setShowStatusLine(false);
                window.setShowPerspectiveBar(false);
                window.setTitle("Nightline");
            }

            @Override
            public void postWindowOpen() {
                follow(window);
            }
        };
    }

    private void follow(IWorkbenchWindowConfigurer configurer) {
        IWorkbenchWindow window = configurer.getWindow();
        window.getSelectionService().addSelectionListener(selection);
        ProfileWatcher.start(workspace, window.getShell());
        FileDialogs.onDrop(window.getShell(), files -> ImportDialogs.drop(selection, workspace, files));
        Refresh.always(window.getShell(), workspace, () -> {
            configurer.setTitle(selection
                    .first()
                    .map(ProjectNode::project)
                    .map(NightlineWorkbenchAdvisor::windowTitle)
                    .orElse("Nightline"));
            UPDATED.forEach(command -> window.getService(ICommandService.class).refreshElements(command, null));
        });
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                // It did not follow the changes while it was hidden.
                workspace.changed();
            }
        });
    }

    private static String windowTitle(OpenProject project) {
        return project.history().isUnsaved()
                ? tr("{project} (unsaved) – Nightline", project.model().getName())
                : tr("{project} – Nightline", project.model().getName());
    }

    @Override
    public void postStartup() {
        var recovery = new RecoveryDialogs(workspace);
        ErrorDialogs.attempt(recovery::offerAbandoned);
        recovery.start();
        List<Path> named = Stream.concat(Launch.arguments().stream().map(Path::of), requested.stream())
                .toList();
        started = true;
        List<OpenProject> opened = new ArrayList<>();
        for (Path path : named.isEmpty()
                ? WorkbenchPreferences.paths(WorkbenchPreferences.OPEN).stream()
                        .filter(Files::exists)
                        .toList()
                : named) {
            ErrorDialogs.attempt(() -> opened.add(workspace.open(path)));
        }
        opened.forEach(project -> project.path().ifPresent(WorkbenchPreferences::addRecent));
        editors = Optional.of(new SavedEditors(Editors.page(), workspace));
        ErrorDialogs.attempt(() -> editors.orElseThrow().restore(WorkbenchPreferences.get(EDITORS)));
        opened.stream()
                .filter(project -> !editors.orElseThrow().hasEditor(project))
                .forEach(project -> ErrorDialogs.attempt(() -> ProjectDialogs.show(project)));
        if (workspace.openProjects().isEmpty()) {
            WelcomeEditor.open(Editors.page());
        }
    }

    private void request(Path project) {
        if (started) {
            Display.getCurrent().asyncExec(() -> ProjectDialogs.open(workspace, project));
        } else {
            requested.add(project);
        }
    }

    @Override
    public boolean preShutdown() {
        boolean agreed = workspace.openProjects().stream().allMatch(ProjectDialogs::mayClose);
        if (agreed) {
            ErrorDialogs.attempt(() -> editors.ifPresent(open -> WorkbenchPreferences.put(EDITORS, open.save())));
            WorkbenchPreferences.setPaths(
                    WorkbenchPreferences.OPEN,
                    workspace.openProjects().stream().flatMap(project -> project.path().stream()));
            ErrorDialogs.attempt(() -> workspace.openProjects().forEach(OpenProject::dropRecovery));
        }
        return agreed;
    }
}

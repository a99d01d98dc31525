package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.tr;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.nightline.engine.io.Launch;
import org.nightline.store.ProjectFile;
import org.nightline.store.Recovery;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.AutoRecovery;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Keeps unsaved edits every few seconds, offers them after a crash, and notices when someone else saves a project. */
public final class RecoveryDialogs {
    private static final int PERIOD_MILLISECONDS = 10_000;

    private final ProjectWorkspace workspace;
    private final AutoRecovery recovery;
    private final Display display = Display.getCurrent();
    private final Set<OpenProject> toldOutdated = Collections.newSetFromMap(new WeakHashMap<>());
    private Job checking = Job.createSystem("", monitor -> {});

    public RecoveryDialogs(ProjectWorkspace workspace) {
        this.workspace = workspace;
        recovery = new AutoRecovery(
                workspace,
                Launch.home().resolve("recovery"),
                message -> MessageDialog.openWarning(ErrorDialogs.shell(), "Nightline", Theme.literal(message)));
    }

    public void start() {
        display.timerExec(PERIOD_MILLISECONDS, () -> {
            start();
            recovery.keep();
            checkFiles();
        });
    }

    /** Checks whether others have saved the open projects. It does so in a job, since a shared drive may be slow. */
    private void checkFiles() {
        Map<OpenProject, ProjectFile> files = new HashMap<>();
        workspace.openProjects().stream()
                .filter(project -> !toldOutdated.contains(project))
                .forEach(project -> project.file().ifPresent(file -> files.put(project, file)));
        if (!files.isEmpty() && checking.getState() == Job.NONE) {
            checking = Job.createSystem(tr("Checking whether others have saved the open projects"), (ICoreRunnable)
                    monitor -> files.forEach((project, file) -> {
                        if (file.isOutdated() && !display.isDisposed()) {
                            display.asyncExec(() -> offerReload(project));
                        }
                    }));
            checking.schedule();
        }
    }

    private void offerReload(OpenProject project) {
        // Not over another dialog, which may be at work on this project.
        if (display.getActiveShell() == Editors.page().getWorkbenchWindow().getShell()
                && project.isOpen()
                && project.file().filter(ProjectFile::isOutdated).isPresent()
                && toldOutdated.add(project)) {
            ProjectDialogs.offerReload(project);
        }
    }

    public void offerAbandoned() {
        for (Recovery file : recovery.abandoned()) {
            if (!ErrorDialogs.attempt(
                    () -> file.restore().ifPresentOrElse(restored -> offer(restored, file), file::discard))) {
                file.close();
            }
        }
    }

    private void offer(Recovery.Restored restored, Recovery file) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                ErrorDialogs.shell(),
                tr("Unsaved changes"),
                Theme.literal(tr(
                        "Nightline closed before “{project}” was saved. The unsaved changes were kept, and can be restored.",
                        restored.content().project().getName())),
                SWT.NONE,
                tr("Restore changes"),
                tr("Discard changes"),
                tr("Ask next time"));
        switch (answer) {
            case 0 -> ProjectDialogs.show(recovery.restore(restored, file));
            case 1 -> file.discard();
            default -> file.close();
        }
    }
}

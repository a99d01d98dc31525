package org.nightline.ui.internal.profile;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.nightline.engine.profile.KnownProfiles;
import org.nightline.engine.profile.ProfileCheck;
import org.nightline.model.ProfileCopy;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Compares each project's copy of its profile with the file, when the project opens and when the user comes back to the window. */
public final class ProfileWatcher {
    static final Duration PATIENCE = Duration.ofSeconds(30);
    /** Longer than {@link #PATIENCE}, so that one project's checks do not overlap. */
    private static final Duration INTERVAL = Duration.ofMinutes(2);

    private final ProjectWorkspace workspace;
    private final Display display = Display.getCurrent();
    private final Map<OpenProject, Instant> checked = new WeakHashMap<>();
    private final Map<OpenProject, String> announced = new WeakHashMap<>();

    private ProfileWatcher(ProjectWorkspace workspace) {
        this.workspace = workspace;
    }

    public static void start(ProjectWorkspace workspace, Shell window) {
        var watcher = new ProfileWatcher(workspace);
        Runnable opened = () -> watcher.checkAll(Instant.MIN);
        workspace.addListener(opened);
        window.addListener(SWT.Activate, event -> watcher.checkAll(Instant.now().minus(INTERVAL)));
        window.addListener(SWT.Dispose, event -> workspace.removeListener(opened));
    }

    /** Checks the projects that are new, and those that were last checked before a time. */
    private void checkAll(Instant before) {
        for (OpenProject project : workspace.openProjects()) {
            boolean isNew = !checked.containsKey(project);
            if (isNew || checked.get(project).isBefore(before)) {
                checked.put(project, Instant.now());
                ProfileCopy copy = project.model().getProfile();
                if (copy != null && KnownProfiles.mayBeReadUnasked(copy.getSource())) {
                    whenDone(
                            display,
                            ProfileCheck.start(project.content(), project.path(), workspace.catalog(), PATIENCE),
                            check -> tell(project, copy, check, isNew));
                } else if (copy != null && isNew && copy.getDeclined().isEmpty()) {
                    var check = new ProfileCheck.Unreadable(KnownProfiles.unchecked(copy.getSource()));
                    display.asyncExec(() -> tell(project, copy, check, true));
                }
            }
        }
    }

    private void tell(OpenProject project, ProfileCopy copy, ProfileCheck check, boolean isNew) {
        // A drive that drops out while the user works is not worth an interruption.
        if (project.isOpen()
                && project.model().getProfile() == copy
                && check.isNews(copy)
                && (isNew || check instanceof ProfileCheck.Changed)
                && !check.state().equals(announced.put(project, check.state()))) {
            ProfileDialog.of(project.root()).show(check);
        }
    }

    static void whenDone(Display display, CompletableFuture<ProfileCheck> check, Consumer<ProfileCheck> receiver) {
        check.thenAccept(result -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> receiver.accept(result));
            }
        });
    }
}

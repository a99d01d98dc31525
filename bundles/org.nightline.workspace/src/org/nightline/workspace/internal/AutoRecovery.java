package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Outline;
import org.nightline.model.Project;
import org.nightline.store.ProjectFile;
import org.nightline.store.Recovery;

/** Writes the unsaved edits of open projects to recovery files, and brings them back after a crash. */
public final class AutoRecovery {
    private final ProjectWorkspace workspace;
    private final Path folder;
    private final Consumer<String> warn;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("Recovery").daemon().factory());
    private final Map<OpenProject, State> states = new WeakHashMap<>();

    /** For the editing thread alone. */
    private static final class State {
        private long kept = -1;
        private Message warned = Message.EMPTY;
        private boolean holdsReadings;
    }

    /** @param warn is told on the editing thread, once for each spell of a failure in a project */
    public AutoRecovery(ProjectWorkspace workspace, Path folder, Consumer<String> warn) {
        this.workspace = workspace;
        this.folder = folder;
        this.warn = warn;
        workspace.addListener(() -> workspace.openProjects().forEach(this::holdReadings));
    }

    private State state(OpenProject project) {
        return states.computeIfAbsent(project, key -> new State());
    }

    /** @return done once all is written */
    public Future<?> keep() {
        workspace.openProjects().forEach(project -> attempt(project, () -> keep(project)));
        return writer.submit(() -> true);
    }

    private void keep(OpenProject project) {
        State state = state(project);
        if (!project.history().isUnsaved()) {
            project.dropRecovery();
            state.warned = Message.EMPTY;
        } else if (state.kept != project.history().changes()
                || project.recovery().isEmpty()) {
            Recovery target = project.recovery().orElseGet(() -> Recovery.create(folder));
            project.recoverTo(target);
            state.kept = project.history().changes();
            Project copy = EcoreUtil.copy(project.model());
            Optional<ProjectFile> origin = project.file();
            writer.execute(() -> attempt(project, () -> {
                target.write(copy, project.content().blocks(), origin);
                workspace.editingThread().execute(() -> state.warned = Message.EMPTY);
            }));
        }
    }

    /** Loads the readings in the background, so that the project can be saved elsewhere if its file disappears. */
    private void holdReadings(OpenProject project) {
        if (!state(project).holdsReadings) {
            state(project).holdsReadings = true;
            Set<String> keys = Outline.readingKeys(project.model());
            Thread.ofPlatform()
                    .daemon()
                    .priority(Thread.MIN_PRIORITY)
                    .start(() ->
                            attempt(project, () -> project.content().blocks().holdAll(keys, Cancellation.NEVER)));
        }
    }

    private void attempt(OpenProject project, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            workspace.editingThread().execute(() -> {
                State state = state(project);
                // So that the next round tries again.
                state.kept = -1;
                Message message = msg("“{project}”: {reason}", project.model().getName(), refusal.wording());
                if (project.isOpen() && !state.warned.equals(message)) {
                    state.warned = message;
                    warn.accept(message.text());
                }
            });
        }
    }

    /** Returns the recovery files that a crash left behind. */
    public List<Recovery> abandoned() {
        return Recovery.abandoned(folder);
    }

    public OpenProject restore(Recovery.Restored restored, Recovery from) {
        OpenProject project = workspace.add(restored.content(), restored.file());
        project.recoverTo(from);
        project.history().markUnsaved();
        return project;
    }
}

package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.ProjectContent;
import org.nightline.store.ProjectFile;
import org.nightline.workspace.Workspace;
import org.nightline.workspace.WorkspaceProject;

/** The open projects, and who is told when they change. For the one thread that edits. */
public final class ProjectWorkspace implements Workspace {
    private final Catalog catalog;
    private final WorkRunner runner;
    private final Executor editingThread;
    private final List<OpenProject> projects = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private UnitSystem units = UnitSystem.METRIC;
    private boolean telling;

    /** @param editingThread runs a task there, after what is under way */
    public ProjectWorkspace(Catalog catalog, WorkRunner runner, Executor editingThread) {
        this.catalog = catalog;
        this.runner = runner;
        this.editingThread = editingThread;
    }

    /** Makes a workspace with no window, for commands and tests. */
    public static ProjectWorkspace headless(Catalog catalog) {
        return new ProjectWorkspace(catalog, WorkRunner.AT_ONCE, Runnable::run);
    }

    public Catalog catalog() {
        return catalog;
    }

    public WorkRunner runner() {
        return runner;
    }

    Executor editingThread() {
        return editingThread;
    }

    public UnitSystem units() {
        return units;
    }

    public void setUnits(UnitSystem system) {
        units = system;
        changed();
    }

    public List<OpenProject> openProjects() {
        return List.copyOf(projects);
    }

    @Override
    public List<WorkspaceProject> projects() {
        return projects.stream()
                .<WorkspaceProject>map(project -> new Handles.OfProject(project.root()))
                .toList();
    }

    /** Adds a project that has no file yet. */
    public OpenProject add(ProjectContent content) {
        return add(content, Optional.empty());
    }

    OpenProject add(ProjectContent content, Optional<ProjectFile> file) {
        var project = new OpenProject(this, content, file);
        projects.add(project);
        changed();
        return project;
    }

    Optional<OpenProject> find(Path path) {
        return projects.stream()
                .filter(project ->
                        project.path().equals(Optional.of(path.toAbsolutePath().normalize())))
                .findFirst();
    }

    /** @throws Refusal where the file is missing, damaged or newer */
    public OpenProject open(Path path) {
        return find(path).orElseGet(() -> {
            ProjectFile file = runner.run(
                    tr("Opening {file}", path.getFileName()), cancellation -> ProjectFile.open(path, cancellation));
            return add(file.content(), Optional.of(file));
        });
    }

    /** Closes a project without asking, and discards its unsaved edits. */
    public void close(OpenProject project) {
        projects.remove(project);
        project.dropRecovery();
        changed();
    }

    @Override
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Tells the listeners of a change. Each is a task of its own, so that one that throws does not silence the rest. */
    public void changed() {
        if (!telling) {
            telling = true;
            editingThread.execute(() -> {
                telling = false;
                listeners.forEach(listener -> editingThread.execute(() -> {
                    if (listeners.contains(listener)) {
                        listener.run();
                    }
                }));
            });
        }
    }
}

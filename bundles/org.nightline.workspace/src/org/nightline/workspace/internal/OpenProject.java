package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Project;
import org.nightline.store.ProjectFile;
import org.nightline.store.Recovery;

/** A project in the workspace: its content, its file once it has one, its history and its recovery file. */
public final class OpenProject {
    private final ProjectWorkspace workspace;
    private final ProjectContent content;
    private final UndoHistory history;
    private Optional<ProjectFile> file;
    private Optional<Recovery> recovery = Optional.empty();

    OpenProject(ProjectWorkspace workspace, ProjectContent content, Optional<ProjectFile> file) {
        this.workspace = workspace;
        this.content = content;
        this.file = file;
        history = new UndoHistory(content.project(), workspace::changed, this::isOpen);
    }

    public ProjectWorkspace workspace() {
        return workspace;
    }

    public boolean isOpen() {
        return workspace.openProjects().contains(this);
    }

    public ProjectContent content() {
        return content;
    }

    public Project model() {
        return content.project();
    }

    public UndoHistory history() {
        return history;
    }

    public Optional<ProjectFile> file() {
        return file;
    }

    public Optional<Path> path() {
        return file.map(ProjectFile::path);
    }

    public ProjectNode root() {
        return new ProjectNode(this, model());
    }

    public Inputs.Context context() {
        return new Inputs.Context(content, workspace.catalog(), workspace.units());
    }

    /** @throws Refusal where it could not be saved; nothing is lost then */
    public void save() {
        saving(cancellation -> {
            file.orElseThrow().save(cancellation);
            return file.get();
        });
    }

    public void saveAs(Path path) {
        if (workspace.find(path).filter(other -> other != this).isPresent()) {
            throw new Refusal(msg(
                    "{file} is already open as another project. Close that project first, or choose another name.",
                    path.getFileName()));
        }
        saving(cancellation -> ProjectFile.saveAs(content, path, cancellation));
    }

    /** @throws Refusal where someone else has made a file of this name meanwhile */
    public void saveAsNew(Path path) {
        saving(cancellation -> ProjectFile.create(content, path));
    }

    private void saving(Function<Cancellation, ProjectFile> write) {
        file = Optional.of(workspace.runner().run(tr("Saving {project}", model().getName()), write));
        history.markSaved();
        dropRecovery();
        workspace.changed();
    }

    Optional<Recovery> recovery() {
        return recovery;
    }

    void recoverTo(Recovery target) {
        recovery = Optional.of(target);
    }

    public void dropRecovery() {
        recovery.ifPresent(Recovery::discard);
        recovery = Optional.empty();
    }
}

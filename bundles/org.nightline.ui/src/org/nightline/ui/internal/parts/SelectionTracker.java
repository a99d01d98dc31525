package org.nightline.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPart;
import org.nightline.core.Analysis;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/**
 * The parts of projects that were selected last, in whichever part, and the analysis that was last in front. Commands
 * act on them, so that Save and Undo work while a view with no such selection is active.
 */
public final class SelectionTracker extends AbstractSourceProvider implements ISelectionListener {
    /** A view that shows whatever was selected last. It is redrawn a moment later, so its own selection may be out of date. */
    public interface Follower {}

    /** The variable of enabling expressions. */
    private static final String VARIABLE = "org.nightline.nodes";

    private final ProjectWorkspace workspace;
    private List<ProjectNode> selection = List.of();
    private Optional<Analysis> analysis = Optional.empty();

    public SelectionTracker(ProjectWorkspace workspace) {
        this.workspace = workspace;
        workspace.addListener(this::publish);
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selected) {
        if (!(part instanceof Follower)
                && selected instanceof IStructuredSelection items
                && items.getFirstElement() instanceof ProjectNode) {
            select(items.stream()
                    .filter(ProjectNode.class::isInstance)
                    .map(ProjectNode.class::cast)
                    .toList());
        }
    }

    public void select(List<ProjectNode> nodes) {
        if (!nodes.equals(selection)) {
            selection = List.copyOf(nodes);
            publish();
            workspace.changed();
        }
    }

    /** Returns the selection. If all of it has been deleted, returns its project, so that Undo still works. */
    public List<ProjectNode> nodes() {
        List<ProjectNode> left = selection.stream().filter(ProjectNode::exists).toList();
        return !left.isEmpty()
                ? left
                : Stream.concat(
                                selection.stream().map(ProjectNode::project).filter(OpenProject::isOpen),
                                workspace.openProjects().stream())
                        .limit(1)
                        .map(OpenProject::root)
                        .toList();
    }

    public Optional<ProjectNode> first() {
        return nodes().stream().findFirst();
    }

    public Optional<Analysis> analysis() {
        return analysis;
    }

    public void turnTo(Analysis shown) {
        analysis = Optional.of(shown);
        workspace.changed();
    }

    private void publish() {
        fireSourceChanged(ISources.WORKBENCH, getCurrentState());
    }

    /** Returns a new list each time, since Eclipse evaluates the expressions again only when the object changes. */
    @Override
    public Map<String, Object> getCurrentState() {
        return Map.of(VARIABLE, new ArrayList<>(nodes()));
    }

    @Override
    public String[] getProvidedSourceNames() {
        return new String[] {VARIABLE};
    }

    @Override
    public void dispose() {
        // It lives as long as the workspace that it listens to.
    }
}

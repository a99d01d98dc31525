package org.nightline.ui.internal.parts;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** What an editor is open on. Editors with equal inputs are one. */
public record NodeEditorInput(String editor, List<ProjectNode> nodes) implements IEditorInput {
    public ProjectNode node() {
        return nodes.getFirst();
    }

    @Override
    public boolean exists() {
        return nodes.stream().allMatch(ProjectNode::exists);
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Theme.icon(Editors.iconOf(node().element()));
    }

    @Override
    public String getName() {
        return nodes.size() == 1
                ? node().title()
                : tr("{first} and {count, plural, one {# other} other {# others}}", node().title(), nodes.size() - 1);
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return node().project()
                .path()
                .map(Path::toString)
                .orElse(tr("{project} (not saved yet)", node().project().model().getName()));
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }
}

package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.services.EditorTab;
import org.nightline.core.text.Message;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.pages.EditorPage;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.WorkspaceElement;
import org.nightline.workspace.internal.Handles;
import org.nightline.workspace.internal.ProjectNode;

/** A page that a plug-in adds to an editor. One that fails says so in its own place, and the editor goes on. */
record ContributedPage(IConfigurationElement declaration, ProjectNode node) {
    static List<ContributedPage> of(ProjectNode node) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.nightline.ui.editorPages"))
                .filter(page -> node.element().eClass().getName().equalsIgnoreCase(page.getAttribute("editor")))
                .map(page -> new ContributedPage(page, node))
                .toList();
    }

    String id() {
        return Objects.requireNonNullElse(
                declaration.getAttribute("id"), declaration.getContributor().getName());
    }

    String title() {
        return Objects.requireNonNullElse(declaration.getAttribute("title"), id());
    }

    /** Returns the tab that the declaration names, or else the one for data. */
    EditorTab tab() {
        return Stream.of(EditorTab.values())
                .filter(tab -> tab.name().equalsIgnoreCase(declaration.getAttribute("tab")))
                .findFirst()
                .orElse(EditorTab.DATA);
    }

    Composite create(Composite parent) {
        Composite box = Theme.fill(Theme.SURFACE.box(Theme.fill(Theme.card(Theme.ground(parent), 1, 4)), 1, 0));
        box.setLayout(new FillLayout());
        try {
            var page = (EditorPage) declaration.createExecutableExtension("class");
            page.createControl(box, Handles.adapt(node, WorkspaceElement.class).orElseThrow());
            Refresh.whileVisible(box, node.workspace(), () -> {
                if (node.exists()) {
                    page.refresh();
                }
            });
        } catch (CoreException | RuntimeException | LinkageError fault) {
            Message message = msg(
                    "The page “{page}” of the plug-in {plugin} failed: {cause}",
                    title(),
                    declaration.getContributor().getName(),
                    fault.toString());
            ErrorDialogs.log(message.english(), fault);
            Stream.of(box.getChildren()).forEach(Widget::dispose);
            Theme.ALERT.label(box, message.text());
        }
        return box;
    }
}

package org.nightline.ui.internal.welcome;

import static org.nightline.core.text.Message.tr;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Holds the welcome page, and makes way as soon as a project is opened. */
public final class WelcomeEditor extends EditorPart {
    private static final String ID = "org.nightline.editor.welcome";

    private Optional<WelcomePage> page = Optional.empty();

    public static void open(IWorkbenchPage page) {
        try {
            page.openEditor(new Input(), ID);
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        page = Optional.of(new WelcomePage(parent, getSite().getWorkbenchWindow()));
        ProjectWorkspace workspace = getSite().getService(ProjectWorkspace.class);
        // Only their identities are kept, so that a project that is closed can be freed.
        Set<OpenProject> known = Collections.newSetFromMap(new WeakHashMap<>());
        known.addAll(workspace.openProjects());
        Refresh.always(parent, workspace, () -> {
            if (!known.containsAll(workspace.openProjects())) {
                getSite().getPage().closeEditor(this, false);
            }
        });
    }

    @Override
    public void setFocus() {
        page.ifPresent(WelcomePage::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }

    private record Input() implements IEditorInput {
        @Override
        public boolean exists() {
            return true;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return Theme.icon("welcome");
        }

        @Override
        public String getName() {
            return tr("Welcome");
        }

        @Override
        public @Nullable IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return getName();
        }

        @Override
        public <T> @Nullable T getAdapter(Class<T> type) {
            return null;
        }
    }
}

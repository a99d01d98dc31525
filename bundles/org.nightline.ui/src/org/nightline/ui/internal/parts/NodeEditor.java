package org.nightline.ui.internal.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** An editor on part of a project. The project, not the editor, is what is saved, so closing one loses nothing. */
public abstract class NodeEditor extends EditorPart {
    /** The key under which the window's shell notes that an editor is being closed. */
    private static final String CLOSING = "org.nightline.closing";

    protected final NodeSelectionProvider provider = new NodeSelectionProvider();
    private Optional<Composite> root = Optional.empty();

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        provider.select(initialSelection());
        site.setSelectionProvider(provider);
    }

    protected List<ProjectNode> initialSelection() {
        return input().nodes();
    }

    protected SelectionTracker tracker() {
        return getSite().getService(SelectionTracker.class);
    }

    public NodeEditorInput input() {
        return (NodeEditorInput) getEditorInput();
    }

    public ProjectNode node() {
        return input().node();
    }

    protected abstract void create(Composite parent);
    /** Updates the content. It is called after every change, while the editor is visible. */
    protected abstract void refresh();

    protected abstract String title();

    @Override
    public void createPartControl(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 1, 0);
        root = Optional.of(box);
        setPartName(title());
        create(box);
        Shell shell = getSite().getWorkbenchWindow().getShell();
        ProjectWorkspace workspace = node().workspace();
        Refresh.always(box, workspace, () -> {
            if (input().exists()) {
                setPartName(title());
            } else if (shell.getData(CLOSING) == null) {
                // One at a time: the platform fails when two stacks of editors empty at once.
                shell.setData(CLOSING, this);
                Display display = box.getDisplay();
                getSite().getPage().closeEditor(this, false);
                display.asyncExec(() -> display.asyncExec(() -> {
                    if (!shell.isDisposed()) {
                        shell.setData(CLOSING, null);
                        workspace.changed();
                    }
                }));
            }
        });
        Refresh.whileVisible(box, workspace, () -> {
            if (input().exists()) {
                refresh();
            }
        });
    }

    public Composite control() {
        return root.orElseThrow();
    }

    @Override
    public void setFocus() {
        root.ifPresent(Control::setFocus);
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
}

package probe;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.model.IWorkbenchAdapter;

/** Knows only Eclipse. It selects a zone in the navigator, clicks its own items, and closes the workbench. */
public final class Probe extends AbstractHandler implements IStartup {
    @Override
    public Object execute(ExecutionEvent event) {
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        System.out.println(Adapters.adapt(selected, IWorkbenchAdapter.class).getLabel(selected));
        return null;
    }

    @Override
    public void earlyStartup() {
        Display.getDefault().asyncExec(this::drive);
        Display.getDefault().asyncExec(Probe::openSample);
    }

    private static void openSample() {
        try {
            PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand("org.nightline.openSample", null);
        } catch (CommandException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private void drive() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        IViewPart navigator = page.findView("org.nightline.navigator");
        Tree tree = ((TreeViewer) navigator.getSite().getSelectionProvider()).getTree();
        if (tree.getItemCount() == 0 || page.getActiveEditor() == null) {
            Display.getCurrent().timerExec(200, this::drive);
            return;
        }
        try {
            System.out.println("findings shown: " + (page.findViewReference("org.nightline.findings") != null));
            page.activate(navigator);
            var click = new Event();
            click.item = Stream.of(tree.getItem(0).getItem(0).getItems())
                    .filter(item -> item.getText().startsWith("Harbour"))
                    .peek(tree::setSelection)
                    .findFirst()
                    .orElseThrow();
            tree.notifyListeners(SWT.Selection, click);
            System.out.print("from the menu bar: ");
            item(item(tree.getShell().getMenuBar(), "Probe").getMenu(), "Name it")
                    .notifyListeners(SWT.Selection, new Event());
            System.out.print("from the context menu: ");
            item(tree.getMenu(), "Name it").notifyListeners(SWT.Selection, new Event());
            page.showView("org.nightline.findings");
        } catch (PartInitException failure) {
            throw new IllegalStateException(failure);
        } finally {
            PlatformUI.getWorkbench().close();
        }
    }

    private static MenuItem item(Menu menu, String text) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }
}

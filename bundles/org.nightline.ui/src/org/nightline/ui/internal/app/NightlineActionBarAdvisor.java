package org.nightline.ui.internal.app;

import static org.nightline.core.text.Message.tr;

import java.util.stream.Stream;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The empty menus and their groups. Our items and those of plug-ins are all contributions to them. */
final class NightlineActionBarAdvisor extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    NightlineActionBarAdvisor(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                tr("&File"), IWorkbenchActionConstants.M_FILE, "open", "save", "import", "report", ADDITIONS, "exit"));
        bar.add(menu(tr("&Edit"), IWorkbenchActionConstants.M_EDIT, "undo", "add", "change", ADDITIONS));
        bar.add(menu(tr("&Compare"), "compare", "open", ADDITIONS));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(menu(tr("&View"), IWorkbenchActionConstants.M_WINDOW, "views", "layout", "display", ADDITIONS));
        bar.add(menu(tr("&Help"), IWorkbenchActionConstants.M_HELP, "help", ADDITIONS));
    }

    private static MenuManager menu(String title, String id, String... groups) {
        var menu = new MenuManager(title, id);
        Stream.of(groups).map(Separator::new).forEach(menu::add);
        return menu;
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        bar.add(new GroupMarker(ADDITIONS));
    }
}

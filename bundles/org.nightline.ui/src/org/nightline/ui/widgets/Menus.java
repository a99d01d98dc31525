package org.nightline.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Fills plain pop-up menus. */
public final class Menus {
    private static final String POP_UP = "org.nightline.popUp";

    private Menus() {}

    /** Creates a menu that will open below a part of a control, in place of the last such menu. */
    public static Menu popUp(Control owner, Rectangle above) {
        popUpOf(owner).ifPresent(Menu::dispose);
        var menu = new Menu(owner);
        owner.setData(POP_UP, menu);
        owner.addListener(SWT.Dispose, event -> menu.dispose());
        menu.setLocation(owner.toDisplay(above.x, above.y + above.height));
        return menu;
    }

    public static Optional<Menu> popUpOf(Control owner) {
        return Optional.ofNullable((Menu) owner.getData(POP_UP));
    }

    public static void add(Menu menu, String text, Runnable action) {
        add(menu, SWT.PUSH, text, action);
    }

    public static MenuItem add(Menu menu, int style, String text, Runnable action) {
        var item = new MenuItem(menu, style);
        item.setText(Theme.literal(text));
        item.addListener(SWT.Selection, event -> ErrorDialogs.attempt(action));
        return item;
    }

    public static Menu submenu(Menu menu, String text) {
        var item = new MenuItem(menu, SWT.CASCADE);
        item.setText(Theme.literal(text));
        item.setMenu(new Menu(item));
        return item.getMenu();
    }
}

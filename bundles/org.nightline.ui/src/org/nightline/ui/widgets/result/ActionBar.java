package org.nightline.ui.widgets.result;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.Theme;

/** What the user can do on a page, as one row of buttons at the right. Those that do not fit are in a menu. */
public final class ActionBar extends Composite {
    private static final int SPACING = 6;

    private final Button more;
    private final List<Button> buttons = new ArrayList<>();
    private List<ResultAction> actions = List.of();

    public ActionBar(Composite parent) {
        super(parent, SWT.NONE);
        setBackground(parent.getBackground());
        more = Theme.button(this, SWT.PUSH, tr("Actions") + " ▾", this::offerRest);
        more.setFont(Theme.small());
        setLayout(new Layout() {
            @Override
            protected Point computeSize(Composite bar, int width, int height, boolean flush) {
                return more.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            }

            @Override
            protected void layout(Composite bar, boolean flush) {
                arrange();
            }
        });
    }

    /** Keeps the buttons that are on screen if they would look the same, so that they do not flicker as the user types. */
    public void show(List<ResultAction> wanted) {
        boolean alike = wanted.stream()
                .map(ResultAction::label)
                .toList()
                .equals(actions.stream().map(ResultAction::label).toList());
        actions = List.copyOf(wanted);
        if (!alike) {
            buttons.forEach(Widget::dispose);
            buttons.clear();
            IntStream.range(0, actions.size()).forEach(index -> {
                Button button = Theme.button(
                        this,
                        SWT.PUSH,
                        actions.get(index).label(),
                        () -> actions.get(index).work().run());
                button.setFont(actions.get(index).isMain() ? Theme.font(0.9, SWT.BOLD) : Theme.small());
                buttons.add(button);
            });
            more.moveBelow(null);
            arrange();
        }
    }

    private void arrange() {
        List<Button> row = new ArrayList<>(buttons);
        for (int count = buttons.size() - 1; count >= 0 && widthOf(row) > getSize().x; count--) {
            row = new ArrayList<>(buttons.subList(0, count));
            row.add(more);
        }
        int left = getSize().x - widthOf(row) + SPACING;
        for (Button button : row) {
            int width = button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
            button.setBounds(left, 0, width, getSize().y);
            left += width + SPACING;
        }
        for (var child : getChildren()) {
            child.setVisible(row.contains(child));
        }
    }

    private static int widthOf(List<Button> row) {
        return row.stream()
                .mapToInt(button -> button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + SPACING)
                .sum();
    }

    private void offerRest() {
        Rectangle below = more.getBounds();
        Menu menu = Menus.popUp(this, below);
        IntStream.range(0, actions.size())
                .filter(index -> !buttons.get(index).getVisible())
                .mapToObj(actions::get)
                .forEach(action -> Menus.add(menu, action.label(), action.work()));
        menu.setVisible(true);
    }
}

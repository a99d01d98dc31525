package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;

/**
 * A row of tabs, several of which may share one widget. The first few that fit are shown, and the rest are under
 * "More". The chosen tab stays chosen when the tabs are replaced.
 */
public final class Pages {
    private static final int MORE = -1;

    public enum Style {
        /** The main tabs of an editor. */
        EDITOR(6),
        /** The pages under one of those tabs. */
        PILLS(5),
        /** The tabs within a page. */
        CARD(5);

        private final int most;

        Style(int most) {
            this.most = most;
        }
    }

    /**
     * One tab.
     *
     * @param id identifies the tab, whatever its title
     * @param control a child of the folder
     * @param show fills the control when the tab is chosen
     */
    public record Page(String id, String title, Control control, Runnable show) {}

    /** A tab that is in the row. */
    record Tab(int page, String title, int width) {}

    private final CTabFolder folder;
    private final FlatTabs look;
    private final Style style;
    private final Map<String, Integer> widths = new HashMap<>();
    private List<Page> pages = List.of();
    private List<Tab> row = List.of();
    private int chosen;
    private Optional<Composite> corner = Optional.empty();
    private int cornerWidth;

    public Pages(Composite parent) {
        this(parent, Style.CARD);
    }

    public Pages(Composite parent, Style style) {
        this.style = style;
        folder = Theme.fill(new CTabFolder(parent, SWT.TOP | SWT.FLAT));
        folder.setData(this);
        look = new FlatTabs(folder, style);
        folder.setRenderer(look);
        folder.addListener(SWT.Resize, event -> arrange());
        folder.addListener(SWT.Selection, event -> {
            int page = ((Tab) event.item.getData()).page();
            if (page == MORE) {
                arrange();
                offerMore(((CTabItem) event.item).getBounds());
            } else {
                choose(page);
                keepFocus();
            }
        });
    }

    /** Moves the focus off a hidden control, where no key would work, not even the one that saves. */
    private void keepFocus() {
        Control focus = folder.getDisplay().getFocusControl();
        if (focus == null || !focus.isVisible()) {
            folder.forceFocus();
        }
    }

    public CTabFolder folder() {
        return folder;
    }

    /** Creates a composite that takes the rest of the row, and at least this width. */
    public Composite corner(int leastWidth) {
        cornerWidth = leastWidth;
        corner = Optional.of(look.ground().box(folder, 1, 0));
        return corner.get();
    }

    public List<String> titles() {
        return pages.stream().map(Page::title).toList();
    }

    public List<String> ids() {
        return pages.stream().map(Page::id).toList();
    }

    public Optional<String> chosenId() {
        return pages.isEmpty()
                ? Optional.empty()
                : Optional.of(pages.get(chosen).id());
    }

    /** Returns the ids of the tabs that are in the row, and not under "More". */
    public List<String> idsInRow() {
        return row.stream()
                .filter(tab -> tab.page() != MORE)
                .map(tab -> pages.get(tab.page()).id())
                .toList();
    }

    public void show(List<Page> shown) {
        show(shown, chosenId().orElse(""));
    }

    /** Replaces the tabs, and chooses the one with this id. */
    public void show(List<Page> shown, String id) {
        pages = shown;
        choose(id);
    }

    /** Chooses the tab with this id, or the first tab if there is none. */
    public void choose(String id) {
        choose(Math.max(0, ids().indexOf(id)));
    }

    public void choose(int index) {
        chosen = index;
        Optional<Control> wanted = pages.isEmpty()
                ? Optional.empty()
                : Optional.of(pages.get(index).control());
        arrange();
        Stream.of(folder.getChildren())
                .filter(child -> !(child instanceof ToolBar) && !corner.equals(Optional.of(child)))
                .forEach(child -> child.setVisible(wanted.equals(Optional.of(child))));
        if (!pages.isEmpty()) {
            pages.get(index).show().run();
        }
    }

    private void arrange() {
        List<Tab> wanted = fit();
        if (!wanted.equals(row)) {
            row = wanted;
            while (folder.getItemCount() > row.size()) {
                // Disposing of the selected item would select another, as if the user had.
                folder.setSelection(0);
                folder.getItem(folder.getItemCount() - 1).dispose();
            }
            for (int i = 0; i < row.size(); i++) {
                CTabItem item = i < folder.getItemCount() ? folder.getItem(i) : new CTabItem(folder, SWT.NONE);
                item.setData(row.get(i));
                item.setText(Theme.literal(row.get(i).title()));
            }
        }
        Rectangle area = folder.getClientArea();
        if (!pages.isEmpty()) {
            folder.setSelection(row.stream().map(Tab::page).toList().indexOf(chosen));
            pages.get(chosen).control().setBounds(area);
        }
        int left = look.inset() + widthOf(row) + Theme.GAP;
        corner.ifPresent(box -> box.setBounds(
                left,
                look.top(),
                Math.max(0, area.width - left - Theme.GAP),
                area.y - look.top() - (style == Style.PILLS ? 0 : 1)));
    }

    /** Returns the longest row that fits. A page that was chosen under "More" takes the last place. */
    private List<Tab> fit() {
        int room = folder.getSize().x - look.inset() - cornerWidth - Theme.GAP;
        List<Tab> tabs = new ArrayList<>();
        for (int count = Math.min(pages.size(), style.most); count > 0; count--) {
            tabs.clear();
            IntStream.concat(IntStream.range(0, count - 1), IntStream.of(Math.max(chosen, count - 1)))
                    .forEach(page -> tabs.add(tab(page, pages.get(page).title())));
            if (count < pages.size()) {
                tabs.add(tab(MORE, tr("More") + " ▾"));
            }
            if (widthOf(tabs) <= room) {
                break;
            }
        }
        return tabs;
    }

    private Tab tab(int page, String title) {
        return new Tab(page, title, widths.computeIfAbsent(title, look::widthOf));
    }

    private static int widthOf(List<Tab> tabs) {
        return tabs.stream().mapToInt(Tab::width).sum();
    }

    private void offerMore(Rectangle tab) {
        Menu menu = Menus.popUp(folder, tab);
        List<String> inRow = idsInRow();
        pages.stream()
                .filter(page -> !inRow.contains(page.id()))
                .forEach(page -> Menus.add(menu, page.title(), () -> {
                    choose(page.id());
                    keepFocus();
                }));
        menu.setVisible(true);
    }
}

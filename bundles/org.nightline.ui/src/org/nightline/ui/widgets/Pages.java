package org.nightline.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;

/** A row of tabs, several of which may share one widget. The chosen tab stays chosen when the tabs are replaced. */
public final class Pages {
    private final CTabFolder folder;
    private List<Page> pages = List.of();
    /**
     * One tab.
     *
     * @param id identifies the tab, whatever its title
     * @param show fills the control when the tab is chosen
     */
    public record Page(String id, String title, Control control, Runnable show) {}

    public Pages(Composite parent) {
        folder = Theme.fill(Theme.tabs(parent));
        folder.addListener(SWT.Selection, event -> {
            pages.get(folder.getSelectionIndex()).show().run();
            keepFocus();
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

    public List<String> titles() {
        return pages.stream().map(Page::title).toList();
    }

    public void show(List<Page> shown) {
        int was = folder.getSelectionIndex();
        String chosen = was < 0 ? "" : pages.get(was).id();
        boolean alike = shown.stream().map(Page::title).toList().equals(titles());
        pages = shown;
        if (!alike) {
            // From the last, and the chosen one after all, so that no other is chosen meanwhile.
            Stream.of(folder.getItems())
                    .sorted(Comparator.comparing(item -> item == folder.getSelection()))
                    .toList()
                    .forEach(Widget::dispose);
            Stream.of(folder.getChildren())
                    .filter(child -> !(child instanceof ToolBar))
                    .forEach(child -> child.setVisible(false));
            for (Page page : pages) {
                var item = new CTabItem(folder, SWT.NONE);
                item.setText(" " + Theme.literal(page.title()) + " ");
                item.setControl(page.control());
            }
        }
        if (alike && was >= 0 && pages.get(was).id().equals(chosen)) {
            choose(was);
        } else {
            choose(chosen);
        }
    }

    /** Chooses the tab with this id, or the first tab if there is none. */
    public void choose(String id) {
        choose(Math.max(0, pages.stream().map(Page::id).toList().indexOf(id)));
    }

    public void choose(int index) {
        if (!pages.isEmpty()) {
            folder.setSelection(index);
            pages.get(index).control().setVisible(true);
            pages.get(index).show().run();
        }
    }
}

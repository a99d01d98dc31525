package org.nightline.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/**
 * Paints the rows of a tree that has one column. A long label ends in an ellipsis, and the selection is a tint, since
 * icons vanish on the solid blue of most systems.
 */
public final class TreeRows {
    /** The style of a tree that never scrolls sideways. */
    public static final int STYLE = SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL;

    private static final int PADDING = 4;

    private TreeRows() {}

    public static void paint(TreeColumn column) {
        Tree tree = column.getParent();
        tree.setBackground(Theme.SURFACE.colour());

        tree.addListener(SWT.Resize, event -> column.setWidth(tree.getClientArea().width));
        tree.addListener(SWT.EraseItem, event -> {
            if ((event.detail & SWT.SELECTED) != 0) {
                event.gc.setBackground(Theme.SELECTED.colour());
                event.gc.fillRectangle(0, event.y, tree.getClientArea().width, event.height);
            }
            event.detail &= ~(SWT.SELECTED | SWT.HOT | SWT.FOREGROUND);
        });
        tree.addListener(SWT.PaintItem, event -> paintLabel(event, tree));
    }

    private static void paintLabel(Event event, Tree tree) {
        var item = (TreeItem) event.item;
        int x = event.x;
        if (item.getImage() != null) {
            Rectangle size = item.getImage().getBounds();
            x = item.getImageBounds(0).x;
            event.gc.drawImage(item.getImage(), x, event.y + (event.height - size.height) / 2);
            x += size.width + PADDING;
        }
        String text = shortened(event.gc, item.getText(), tree.getClientArea().width - PADDING - x);
        event.gc.setForeground(Theme.TEXT.colour());
        event.gc.drawString(text, x, event.y + (event.height - event.gc.stringExtent(text).y) / 2, true);
    }

    private static String shortened(GC gc, String text, int room) {
        String shown = text;
        for (int end = text.length(); end > 0 && gc.stringExtent(shown).x > room; ) {
            end = text.offsetByCodePoints(end, -1);
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        return shown;
    }
}

package org.nightline.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints a folder's tabs without frames. The folder still handles the mouse, the keys and screen readers. */
final class FlatTabs extends CTabFolderRenderer {
    private static final int PILL_TOP = 6;

    private final Pages.Style style;

    /** The focus is only marked for someone who uses the keyboard. */
    private boolean hasKeys;

    FlatTabs(CTabFolder folder, Pages.Style style) {
        super(folder);
        this.style = style;
        for (int type : new int[] {SWT.KeyUp, SWT.MouseDown, SWT.FocusOut}) {
            folder.addListener(type, event -> {
                hasKeys = type == SWT.KeyUp;
                folder.redraw();
            });
        }
        folder.setBackground(ground().colour());
        folder.setSelectionBackground(ground().colour());
        folder.setFont(Theme.plain());
        folder.setTabHeight(Theme.lineHeight(folder, Theme.plain()) + (style == Pages.Style.CARD ? 11 : 15));
    }

    Theme ground() {
        return style == Pages.Style.PILLS ? Theme.PANEL : Theme.SURFACE;
    }

    /** Returns the space before the first tab. */
    int inset() {
        return style == Pages.Style.CARD ? 0 : Theme.GAP;
    }

    /** Returns the space above the tabs. */
    int top() {
        return style == Pages.Style.PILLS ? PILL_TOP : 0;
    }

    int widthOf(String title) {
        return style == Pages.Style.EDITOR
                ? Theme.textWidth(parent, Theme.bold(), title) + 28
                : Theme.textWidth(parent, Theme.plain(), title) + (style == Pages.Style.PILLS ? 24 : 20);
    }

    @Override
    protected Point computeSize(int part, int state, GC gc, int width, int height) {
        return part >= 0 && parent.getItem(part).getData() instanceof Pages.Tab tab
                ? new Point(tab.width(), parent.getTabHeight())
                : super.computeSize(part, state, gc, width, height);
    }

    @Override
    protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
        return switch (part) {
            case PART_BODY -> new Rectangle(x, y - parent.getTabHeight(), width, height + parent.getTabHeight());
            case PART_HEADER -> new Rectangle(x - inset(), y, width + inset(), height);
            default -> new Rectangle(x, y, width, height);
        };
    }

    @Override
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        if (part == PART_BODY) {
            gc.setBackground(ground().colour());
            gc.fillRectangle(bounds);
        } else if (part == PART_HEADER && style != Pages.Style.PILLS) {
            gc.setBackground(Theme.LINE.colour());
            gc.fillRectangle(0, parent.getTabHeight() - 1, parent.getSize().x, 1);
        } else if (part >= 0
                && parent.getItem(part).getData() instanceof Pages.Tab tab
                && parent.getItem(part).isShowing()) {
            drawTab(gc, tab.title(), bounds, part == parent.getSelectionIndex(), (state & SWT.HOT) != 0);
        }
    }

    private void drawTab(GC gc, String title, Rectangle bounds, boolean chosen, boolean hot) {
        int height = parent.getTabHeight() - top();
        boolean focused = chosen && hasKeys;
        gc.setAntialias(SWT.ON);
        if (style == Pages.Style.PILLS && (chosen || hot)) {
            gc.setBackground((chosen ? Theme.ACCENT : Theme.LINE).colour());
            gc.fillRoundRectangle(bounds.x, top(), bounds.width - 1, height, height, height);
        } else if (chosen) {
            gc.setBackground(Theme.ACCENT.colour());
            int thickness = style == Pages.Style.EDITOR ? 3 : 2;
            gc.fillRectangle(bounds.x + 6, height - thickness, bounds.width - 12, thickness);
        }
        Theme ink = chosen
                ? style == Pages.Style.PILLS ? Theme.SURFACE : Theme.ACCENT
                : hot || style != Pages.Style.CARD ? Theme.TEXT : Theme.MUTED;
        gc.setFont(chosen && style == Pages.Style.EDITOR ? Theme.bold() : Theme.plain());
        gc.setForeground(ink.colour());
        Point text = gc.stringExtent(title);
        int left = bounds.x + (bounds.width - text.x) / 2;
        int textTop = top() + (height - text.y) / 2;
        gc.drawString(title, left, textTop, true);
        if (focused) {

            gc.drawRoundRectangle(left - 5, textTop - 2, text.x + 9, text.y + 2, 8, 8);
        }
    }
}

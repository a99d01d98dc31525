package org.nightline.ui.widgets.grid;

import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeHelper;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;

/** Keeps a grid's first column in view while the others scroll. */
final class FixedColumn {
    private final FreezeLayer fixed;
    private final ViewportLayer viewport;
    private final SelectionLayer selection;
    private final CompositeFreezeLayer layer;
    private int width;

    FixedColumn(ViewportLayer viewport, SelectionLayer selection) {
        this.viewport = viewport;
        this.selection = selection;
        fixed = new FreezeLayer(selection);
        layer = new CompositeFreezeLayer(fixed, viewport, selection, false);
    }

    /** Returns the layer that stands in the viewport's place. */
    ILayer layer() {
        return layer;
    }

    /** Fixes the column again if its width has changed, since the viewport starts at a pixel and not at a column. */
    void follow() {
        int now = selection.getColumnCount() > 1 ? selection.getColumnWidthByPosition(0) : 0;
        if (now != width) {
            width = now;
            FreezeHelper.unfreeze(fixed, viewport);
            if (now > 0) {
                var corner = new PositionCoordinate(fixed, 0, -1);
                FreezeHelper.freeze(fixed, viewport, corner, corner);
            }
        }
    }
}

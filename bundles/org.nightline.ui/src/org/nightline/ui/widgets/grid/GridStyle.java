package org.nightline.ui.widgets.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.EditableRule;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeConfigAttributes;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.painter.layer.CellLayerPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.results.Doubles;
import org.nightline.plot.Pen;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** How a grid's cells look and are edited: rows without heavy rules, and numbers at the right. */
final class GridStyle extends AbstractCellPainter {
    static final String CHOICE = "choice";
    private final Grid grid;
    private final boolean header;

    private GridStyle(Grid grid, boolean header) {
        this.grid = grid;
        this.header = header;
    }

    static void apply(Grid grid, NatTable table, SelectionLayer selection, ColumnHeaderLayer header) {
        table.addConfiguration(new DefaultNatTableStyleConfiguration());
        table.configure();
        table.setBackground(Theme.SURFACE.colour());
        selection.setLayerPainter(new CellLayerPainter());
        header.setLayerPainter(new CellLayerPainter());
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, new GridStyle(grid, false));
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_PAINTER,
                new GridStyle(grid, true),
                DisplayMode.NORMAL,
                GridRegion.COLUMN_HEADER);
        registry.registerConfigAttribute(FreezeConfigAttributes.SEPARATOR_COLOR, Theme.LINE.colour());
        var editing = new Style();
        editing.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Theme.SURFACE.colour());
        editing.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Theme.TEXT.colour());
        editing.setAttributeValue(CellStyleAttributes.FONT, Theme.plain());
        editing.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, editing, DisplayMode.EDIT);
        // The list of choices has no border, so its ground sets it off.
        var choosing = new Style();
        choosing.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Theme.LINE.colour());
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, choosing, DisplayMode.EDIT, CHOICE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, textEditor(grid));
        // Otherwise Enter may open the next cell's list of choices: a window of its own, in which no command's key
        // works.
        registry.registerConfigAttribute(EditConfigAttributes.ACTIVATE_EDITOR_ON_TRAVERSAL, false);
        registry.registerConfigAttribute(
                EditConfigAttributes.CELL_EDITOR,
                new ComboBoxCellEditor((column, row) -> grid.cell(row, column).choices(), 14),
                DisplayMode.EDIT,
                CHOICE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, new EditableRule() {
            @Override
            public boolean isEditable(int column, int row) {
                return grid.cell(row, column).edit().isPresent();
            }
        });
        table.addOverlayPainter((gc, layer) -> {
            if (grid.model().rows() == 0) {
                var pen = new ScreenPen(gc);
                List<String> lines = pen.wrap(grid.model().whenEmpty(), Math.max(60, table.getClientArea().width - 20));
                for (int i = 0; i < lines.size(); i++) {
                    pen.text(lines.get(i), 10, layer.getHeight() + 10 + i * pen.lineHeight(), Theme.MUTED.rgb());
                }
            }
        });
    }
    /** A range that is pasted while a cell is being edited goes to the grid, not into that cell. */
    private static TextCellEditor textEditor(Grid grid) {
        return new TextCellEditor(true, true) {
            @Override
            public Text createEditorControl(Composite parent) {
                Text text = super.createEditorControl(parent);
                text.addListener(SWT.Verify, event -> {
                    if (event.text.strip().matches("(?s).*[\\t\\r\\n].*")) {
                        event.doit = false;
                        String range = event.text;
                        text.getDisplay().asyncExec(() -> {
                            close();
                            grid.attempt(() -> grid.paste(range));
                        });
                    }
                });
                return text;
            }
        };
    }

    /** Wraps a heading into one line, or two of about equal length. */
    static List<String> lines(String heading) {
        int cut = heading.lastIndexOf(" (");
        if (cut < 0 || cut > 22) {
            cut = IntStream.range(0, heading.length())
                    .filter(i -> heading.charAt(i) == ' ')
                    .boxed()
                    .min(Comparator.comparingInt(i -> Math.abs(2 * i - heading.length())))
                    .orElse(-1);
        }
        return cut < 0 || heading.length() < 13
                ? List.of(heading)
                : List.of(heading.substring(0, cut), heading.substring(cut + 1));
    }

    @Override
    public void paintCell(ILayerCell cell, GC gc, Rectangle box, IConfigRegistry registry) {
        int column = cell.getColumnIndex();
        if (column < 0 || column >= grid.model().columns().size()) {
            return;
        }
        GridModel.GridColumn of = grid.model().columns().get(column);
        var pen = new ScreenPen(gc);
        if (header) {
            ground(gc, box, Theme.SURFACE);
            // The headings of sides are names, and not descriptions of numbers.
            boolean isName = grid.model().steadyRows() > 0;
            gc.setFont(isName ? Theme.bold() : Theme.small());
            List<String> lines = isName && pen.width(of.heading()) < box.width - 2 * GridSizes.PADDING
                    ? List.of(of.heading())
                    : lines(of.heading());
            for (int i = 0; i < lines.size(); i++) {
                String arrow = i == 0 && column == grid.sortedBy() ? grid.isFalling() ? " ▾" : " ▴" : "";
                write(
                        pen,
                        lines.get(i) + arrow,
                        box,
                        box.y + box.height - 5 - (lines.size() - i) * pen.lineHeight(),
                        of.alignRight(),
                        isName ? Theme.TEXT : Theme.MUTED);
            }
            return;
        }
        GridCell shown = grid.cell(cell.getRowIndex(), column);
        GridCell.Mark mark = shown.mark();
        ground(
                gc,
                box,
                cell.getDisplayMode() == DisplayMode.SELECT
                        ? Theme.SELECTED
                        : switch (mark) {
                            case HEADING -> Theme.PANEL;
                            case CHANGED -> Theme.CHANGED;
                            case BEST -> Theme.BEST;
                            case RISK -> Theme.ALERT_FILL;
                            default -> Theme.SURFACE;
                        });
        double share = grid.barShare(column, shown);
        if (share > 0 && mark != GridCell.Mark.HEADING) {
            int rgb = mark == GridCell.Mark.FAINT ? Theme.MUTED.rgb() : Theme.ACCENT.rgb();
            pen.box(box.x + 4, box.y + 3, box.x + 4 + share * (box.width - 8), box.y + box.height - 4, rgb, 0.28);
        }
        gc.setFont(font(shown));
        List<String> lines = wrap(pen, shown, box.width, Math.max(1, (int) (box.height / pen.lineHeight())));
        Theme ink = switch (mark) {
            case ALERT, RISK -> Theme.ALERT;
            case FAINT -> Theme.MUTED;
            default -> Theme.TEXT;
        };
        for (int i = 0; i < lines.size(); i++) {
            write(
                    pen,
                    lines.get(i),
                    box,
                    box.y + box.height / 2.0 + (i - lines.size() / 2.0) * pen.lineHeight(),
                    of.alignRight(),
                    ink);
        }
        if (shown.edit().isPresent()) {
            pen.box(box.x + box.width - 1, box.y, box.x + box.width, box.y + box.height, Theme.LINE.rgb(), 1);
        }
        if (shown.trend().size() > 1) {
            sparkline(pen, shown.trend(), box);
        }
    }

    static Font font(GridCell cell) {
        return switch (cell.mark()) {
            case HEADING, BEST, CHANGED, RISK -> Theme.bold();
            default -> Theme.plain();
        };
    }

    static String text(GridCell cell) {
        return cell.choices().isEmpty() ? cell.text() : cell.text() + "\u00A0▾";
    }

    /** Breaks a cell's text into at most so many lines, of which the last holds all the rest. A number is never broken. */
    static List<String> wrap(Pen pen, GridCell cell, int width, int most) {
        String text = text(cell);
        if (most == 1 || !Double.isNaN(cell.number()) || pen.width(text) <= width - GridSizes.PADDING) {
            return List.of(text);
        }
        List<String> lines = pen.wrap(text.substring(0, Math.min(text.length(), 2000)), width - GridSizes.PADDING);
        return lines.size() <= most
                ? lines
                : Stream.concat(
                                lines.stream().limit(most - 1L),
                                Stream.of(String.join(" ", lines.subList(most - 1, lines.size()))))
                        .toList();
    }

    private static void ground(GC gc, Rectangle box, Theme colour) {
        gc.setBackground(colour.colour());
        gc.fillRectangle(box);
        gc.setBackground(Theme.LINE.colour());
        gc.fillRectangle(box.x, box.y + box.height - 1, box.width, 1);
    }

    private static void write(Pen pen, String text, Rectangle box, double top, boolean right, Theme colour) {
        String cut = pen.fit(text, box.width - 14);
        pen.text(cut, right ? box.x + box.width - 8 - pen.width(cut) : box.x + 8, top, colour.rgb());
    }
    /** Draws a trend, on a scale that is coarse enough for noise not to look like a burst. */
    private static void sparkline(Pen pen, Doubles values, Rectangle box) {
        DoubleSummaryStatistics range = values.stream().summaryStatistics();
        double span = Math.max(1e-9, Math.max(range.getMax() - range.getMin(), 0.4 * Math.abs(range.getMax())));
        double[] points = new double[2 * values.size()];
        Arrays.setAll(
                points,
                k -> k % 2 == 0
                        ? box.x + 8 + (box.width - 16.0) * (k / 2) / (values.size() - 1)
                        : box.y + box.height - 5 - (box.height - 9) * (values.get(k / 2) - range.getMin()) / span);
        pen.stroke(points, Theme.ACCENT.rgb(), 1.3, false);
    }

    @Override
    public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
        return gc.stringExtent(String.valueOf(cell.getDataValue())).x + 24;
    }

    @Override
    public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
        return cell.getBounds().height;
    }
}

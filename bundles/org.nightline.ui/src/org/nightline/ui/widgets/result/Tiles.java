package org.nightline.ui.widgets.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.results.Figure;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Pen;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** A result's headline figures, large, in a row that wraps. */
public final class Tiles extends Canvas {
    private static final int MARGIN = 14;
    private static final int GAP = 20;
    /** The widths that labels and caveats are tried at, from the widest. */
    private static final List<Integer> TEXT_WIDTHS = List.of(10_000, 220, 180, 150, 120, 90);

    private record Tile(Figure figure, List<String> label, List<String> caveat, Rectangle bounds, int valueTop) {}

    private List<Figure> figures = List.of();
    private DisplayUnits units = DisplayUnits.METRIC;
    private List<Tile> painted = List.of();

    public Tiles(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(Theme.SURFACE.colour());
        addPaintListener(event -> {
            painted = arrange(event.gc, getSize().x);
            painted.forEach(tile -> paint(event.gc, tile));
        });
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(painted.stream()
                        .filter(tile -> tile.bounds().contains(event.x, event.y))
                        .map(tile -> tile.figure().note())
                        .findFirst()
                        .orElse("")));
    }

    public void show(List<Figure> shown, DisplayUnits shownIn) {
        figures = shown;
        units = shownIn;
        requestLayout();
        redraw();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        var gc = new GC(this);
        int needed = heightOf(arrange(gc, Math.max(width, 200)));
        gc.dispose();
        return new Point(Math.max(width, 60), needed);
    }

    /** Returns the lowest arrangement. Wrapping long labels takes a line, but may save a whole row of tiles. */
    private List<Tile> arrange(GC gc, int width) {
        return TEXT_WIDTHS.stream()
                .map(textWidth -> arrange(gc, width, textWidth))
                .min(Comparator.comparingInt(Tiles::heightOf))
                .orElseThrow();
    }

    private static int heightOf(List<Tile> tiles) {
        return tiles.isEmpty()
                ? 10
                : tiles.getLast().bounds().y + tiles.getLast().bounds().height + 2;
    }

    private List<Tile> arrange(GC gc, int width, int textWidth) {
        gc.setFont(large());
        int valueHeight = gc.getFontMetrics().getHeight();
        int[] valueWidths =
                figures.stream().mapToInt(figure -> valueWidth(gc, figure)).toArray();
        var pen = new ScreenPen(gc);
        int line = (int) pen.lineHeight();
        List<List<String>> labels = new ArrayList<>();
        List<List<String>> caveats = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            labels.add(wrap(pen, figures.get(i).label(), Math.max(textWidth, valueWidths[i])));
            caveats.add(wrap(pen, figures.get(i).caveat(), Math.max(textWidth, valueWidths[i])));
        }
        int above = line * labels.stream().mapToInt(List::size).max().orElse(0);
        int height = above
                + valueHeight
                + line * caveats.stream().mapToInt(List::size).max().orElse(0);
        List<Tile> tiles = new ArrayList<>();
        int x = MARGIN;
        int y = 8;
        for (int i = 0; i < figures.size(); i++) {
            int room = (int) Stream.concat(labels.get(i).stream(), caveats.get(i).stream())
                    .mapToDouble(pen::width)
                    .reduce(valueWidths[i], Math::max);
            if (x > MARGIN && x + room > width) {
                x = MARGIN;
                y += height + 4;
            }
            tiles.add(new Tile(
                    figures.get(i), labels.get(i), caveats.get(i), new Rectangle(x, y, room, height), y + above));
            x += room + GAP;
        }
        return tiles;
    }

    /** Wraps a text into two lines at most, and takes more room than it is given if it must. */
    private static List<String> wrap(Pen pen, String text, int room) {
        List<String> lines = text.isEmpty() ? List.of() : pen.wrap(text, room);
        return lines.size() <= 2 ? lines : wrap(pen, text, room + 15);
    }

    private int valueWidth(GC gc, Figure figure) {
        gc.setFont(fontOf(figure));
        int number = gc.stringExtent(figure.number(units)).x;
        gc.setFont(Theme.small());
        return number + gc.stringExtent(" " + units.symbol(figure.unit())).x;
    }

    private void paint(GC gc, Tile tile) {
        var pen = new ScreenPen(gc);
        Figure figure = tile.figure();
        int x = tile.bounds().x;
        gc.setFont(large());
        int baseline = tile.valueTop() + gc.getFontMetrics().getAscent();
        int below = tile.valueTop() + gc.getFontMetrics().getHeight();
        gc.setFont(fontOf(figure));
        String number = figure.number(units);
        pen.text(
                number,
                x,
                baseline - gc.getFontMetrics().getAscent(),
                (figure.isAlarming() ? Theme.ALERT : Theme.TEXT).rgb());
        double unitLeft = x + pen.width(number);
        gc.setFont(Theme.small());
        pen.text(
                " " + units.symbol(figure.unit()),
                unitLeft,
                baseline - gc.getFontMetrics().getAscent(),
                Theme.MUTED.rgb());
        for (int i = 0; i < tile.label().size(); i++) {
            pen.text(
                    tile.label().get(i),
                    x,
                    tile.valueTop() - (tile.label().size() - i) * pen.lineHeight(),
                    Theme.MUTED.rgb());
        }
        for (int i = 0; i < tile.caveat().size(); i++) {
            pen.text(
                    tile.caveat().get(i),
                    x,
                    below + i * pen.lineHeight(),
                    (figure.isAlarming() ? Theme.ALERT : Theme.MUTED).rgb());
        }
    }

    private static Font large() {
        return Theme.font(1.5, SWT.BOLD);
    }

    private static Font fontOf(Figure figure) {
        return figure.amount().isPresent() ? large() : Theme.font(1.25, SWT.BOLD);
    }
}

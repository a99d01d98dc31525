package org.nightline.ui.widgets.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.results.Figure;
import org.nightline.core.units.DisplayUnits;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.UnitLabels;

/** Headline figures as one row of cards, each with what it assumes. Where the row is too narrow for all, the last are left out. */
public final class Tiles extends Canvas {
    private static final int PADDING = 10;
    private static final int TOP = 6;
    private static final int WIDEST = 300;

    /** A text of up to this length, such as a band, is as large as a number. */
    private static final int LETTER_GRADE = 3;

    /** The lines that a label, a value in words and a caveat may take, and the size of a number. */
    private record Form(int label, int words, int caveat, double scale, boolean hasUnitBelow) {
        Form(int label, int words, int caveat, double scale) {
            this(label, words, caveat, scale, false);
        }
    }

    /** From the lowest row to the narrowest. */
    private static final List<Form> FORMS = List.of(
            new Form(1, 1, 1, 1.7),
            new Form(1, 2, 2, 1.7),
            new Form(2, 2, 1, 1.7),
            new Form(2, 2, 2, 1.7),
            new Form(2, 2, 2, 1.4),
            new Form(2, 2, 3, 1.4),
            new Form(3, 3, 3, 1.2),
            new Form(3, 3, 4, 1.2),
            new Form(3, 3, 3, 1.2, true));

    private record Tile(
            Figure figure, int left, int width, List<String> label, List<String> value, List<String> caveat) {}

    private record Row(List<Tile> tiles, Form form, int valueTop, int height) {}

    /** Measuring text is slow, and a layout asks for the same words many times. */
    private final Map<Font, Map<String, Integer>> measured = new HashMap<>();

    private final Map<Integer, Row> rowsByWidth = new HashMap<>();
    private List<Figure> figures = List.of();
    private DisplayUnits units = DisplayUnits.METRIC;
    private Point tallest = new Point(0, 0);

    public Tiles(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(parent.getBackground());
        addPaintListener(event -> row(getSize().x).tiles().forEach(tile -> paint(event.gc, row(getSize().x), tile)));
        addListener(SWT.Resize, event -> redraw());
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(row(getSize().x).tiles().stream()
                        .filter(tile -> event.x >= tile.left() && event.x < tile.left() + tile.width())
                        .map(tile -> Theme.literal(tile.figure().note()))
                        .findFirst()
                        .orElse("")));
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = figures.stream()
                        .map(figure -> String.join(" ", figure.label(), figure.format(units), figure.caveat()))
                        .collect(Collectors.joining("\n"))));
    }

    public void show(List<Figure> shown, DisplayUnits shownIn) {
        if (!shown.stream()
                .map(Figure::id)
                .toList()
                .equals(figures.stream().map(Figure::id).toList())) {
            tallest = new Point(0, 0);
            measured.clear();
        }
        figures = shown;
        units = shownIn;
        rowsByWidth.clear();
        if (computeSize(getSize().x, SWT.DEFAULT).y != getSize().y) {
            requestLayout();
        }
        redraw();
    }

    /** Returns how many of the figures have no room in the row. */
    public int leftOut() {
        return figures.size() - row(getSize().x).tiles().size();
    }

    /** The row never shrinks while it shows the same figures, so that what lies below it stays still as the user types. */
    @Override
    public Point computeSize(int width, int height, boolean changed) {
        int needed = row(width).height();
        if (needed > 0) {
            tallest = new Point(width, width == tallest.x ? Math.max(needed, tallest.y) : needed);
        }
        return new Point(Math.max(width, 60), needed > 0 ? tallest.y : 1);
    }

    private Row row(int width) {
        if (figures.isEmpty() || width < 100) {
            return new Row(List.of(), FORMS.getFirst(), 0, 0);
        }
        return rowsByWidth.computeIfAbsent(width, this::arrange);
    }

    private Row arrange(int width) {
        for (int count = figures.size(); ; count--) {
            for (Form form : FORMS) {
                int[] least = figures.stream()
                        .limit(count)
                        .mapToInt(figure -> leastWidth(figure, form))
                        .toArray();
                int room = width - Theme.GAP * (count - 1);
                if (IntStream.of(least).sum() <= room || count == 1 && form == FORMS.getLast()) {
                    return place(form, share(least, room));
                }
            }
        }
    }

    /** Widens the narrowest tiles first, so that the tiles are as equal as their texts allow. */
    private static int[] share(int[] least, int room) {
        int level = WIDEST;
        while (level > 0 && IntStream.of(atLeast(least, level)).sum() > room) {
            level--;
        }
        int[] widths = atLeast(least, level);
        if (level < WIDEST) {
            widths[widths.length - 1] += room - IntStream.of(widths).sum();
        }
        return widths;
    }

    private static int[] atLeast(int[] widths, int level) {
        return IntStream.of(widths).map(width -> Math.max(width, level)).toArray();
    }

    private Row place(Form form, int[] widths) {
        List<Tile> tiles = new ArrayList<>();
        int left = 0;
        for (int i = 0; i < widths.length; i++) {
            Figure figure = figures.get(i);
            int room = widths[i] - 2 * PADDING;
            tiles.add(new Tile(
                    figure,
                    left,
                    widths[i],
                    wrap(figure.label(), Theme.small(), room),
                    figure.amount().isPresent()
                            ? List.of(figure.number(units))
                            : wrap(figure.number(units), fontOf(figure, form), room),
                    Stream.concat(
                                    Stream.of(unitOf(figure).strip())
                                            .filter(unit -> form.hasUnitBelow() && !unit.isEmpty()),
                                    wrap(figure.caveat(), Theme.small(), room).stream())
                            .toList()));
            left += widths[i] + Theme.GAP;
        }
        int line = Theme.lineHeight(this, Theme.small());
        int valueTop = TOP
                + line
                        * tiles.stream()
                                .mapToInt(tile -> tile.label().size())
                                .max()
                                .orElse(0);
        int below = tiles.stream()
                .mapToInt(tile -> valueHeight(tile, form) + line * tile.caveat().size())
                .max()
                .orElse(0);
        return new Row(tiles, form, valueTop, valueTop + below + TOP + 1);
    }

    private int valueHeight(Tile tile, Form form) {
        return Math.max(
                Theme.lineHeight(this, Theme.font(form.scale(), SWT.BOLD)),
                tile.value().size() * Theme.lineHeight(this, fontOf(tile.figure(), form)));
    }

    private int leastWidth(Figure figure, Form form) {
        int value = figure.amount().isPresent()
                ? leastWidthOfNumber(figure, form)
                : leastWidth(figure.number(units), fontOf(figure, form), form.words());
        int texts = Math.max(
                leastWidth(figure.label(), Theme.small(), form.label()),
                leastWidth(figure.caveat(), Theme.small(), form.caveat()));
        return Math.max(value, texts) + 2 * PADDING;
    }

    private int leastWidthOfNumber(Figure figure, Form form) {
        int number = width(figure.number(units), fontOf(figure, form));
        int unit = width(unitOf(figure), Theme.small());
        return form.hasUnitBelow() ? Math.max(number, unit) : number + unit;
    }

    private int leastWidth(String text, Font font, int lines) {
        int[] parts = parts(text).stream().mapToInt(part -> width(part, font)).toArray();
        int room = Math.max(
                IntStream.of(parts).max().orElse(0), IntStream.of(parts).sum() / lines);
        while (wrap(text, font, room).size() > lines) {
            room += 4;
        }
        return room;
    }

    /** Returns the pieces between which a line may end. */
    private static List<String> parts(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("(?<=[ \\p{IsHan}])|(?<=\\p{L}-)"));
    }

    private List<String> wrap(String text, Font font, int room) {
        List<String> lines = new ArrayList<>();
        int used = 0;
        for (String part : parts(text)) {
            if (lines.isEmpty() || used + width(part, font) > room) {
                lines.add("");
                used = 0;
            }
            lines.add(lines.removeLast() + part);
            used += width(part, font);
        }
        return lines;
    }

    private int width(String text, Font font) {
        return measured.computeIfAbsent(font, key -> new HashMap<>())
                .computeIfAbsent(text, key -> Theme.textWidth(this, font, text));
    }

    private String unitOf(Figure figure) {
        return " " + (figure.unit().isMoney() ? UnitLabels.of(figure.unit(), units) : figure.symbol(units));
    }

    private void paint(GC gc, Row row, Tile tile) {
        Figure figure = tile.figure();
        boolean alarming = figure.isAlarming();
        var pen = new ScreenPen(gc);
        Theme.paintCard(
                gc,
                new Rectangle(tile.left(), 0, tile.width(), getSize().y),
                (alarming ? Theme.ALERT_FILL : Theme.SURFACE).colour());
        int left = tile.left() + PADDING;
        int smallAscent = gc.getFontMetrics().getAscent();
        paintLines(pen, tile.label(), left, TOP, Theme.MUTED);
        int below = row.valueTop() + valueHeight(tile, row.form());
        paintLines(pen, tile.caveat(), left, below, alarming ? Theme.ALERT : Theme.MUTED);

        Font font = fontOf(figure, row.form());
        gc.setFont(font);
        int top = (row.valueTop() + below - tile.value().size() * (int) pen.lineHeight()) / 2;
        int baseline = top + gc.getFontMetrics().getAscent();
        paintLines(pen, tile.value(), left, top, alarming ? Theme.ALERT : Theme.TEXT);
        if (figure.amount().isPresent() && !row.form().hasUnitBelow()) {
            gc.setFont(Theme.small());
            pen.text(
                    unitOf(figure),
                    left + width(figure.number(units), font),
                    baseline - smallAscent,
                    Theme.MUTED.rgb());
        }
    }

    private static void paintLines(ScreenPen pen, List<String> lines, int left, int top, Theme ink) {
        for (int i = 0; i < lines.size(); i++) {
            pen.text(lines.get(i), left, top + i * pen.lineHeight(), ink.rgb());
        }
    }

    private Font fontOf(Figure figure, Form form) {
        return Theme.font(
                figure.amount().isPresent() || figure.number(units).length() <= LETTER_GRADE
                        ? form.scale()
                        : form.words() == 1 ? 1.3 : form.scale() > 1.5 ? 1.1 : 1,
                SWT.BOLD);
    }
}

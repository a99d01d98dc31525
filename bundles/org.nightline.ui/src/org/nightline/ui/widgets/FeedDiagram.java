package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.nightline.plot.FeedLayout;
import org.nightline.plot.Pen;

/** Shows which zones feed which: a box for each zone, and an arrow for each meter. It scrolls where they are many. */
public final class FeedDiagram {
    /** A second line in a zone's box. */
    public record Caption(String text, boolean alert) {}

    private static final int MARGIN = 10;
    private static final Caption NO_CAPTION = new Caption("", false);

    private final Canvas canvas;
    private FeedLayout layout = new FeedLayout(List.of());
    private Map<String, Caption> captions = Map.of();
    private String whenEmpty = "";
    private Set<FeedLayout.Feed> chosen = Set.of();
    private int rowHeight = 1;
    private int lane;
    private int boxWidth;

    public FeedDiagram(Composite parent) {
        canvas = Theme.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_FOCUS));
        canvas.setBackground(Theme.SURFACE.colour());
        canvas.addPaintListener(event -> paint(new ScreenPen(event.gc)));
        canvas.addListener(SWT.Resize, event -> measure());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    }

    public Control control() {
        return canvas;
    }

    public FeedLayout layout() {
        return layout;
    }

    public void show(List<FeedLayout.Feed> feeds, Map<String, Caption> ofZones, String textWhenEmpty) {
        layout = new FeedLayout(feeds);
        captions = ofZones;
        whenEmpty = textWhenEmpty;
        measure();
    }

    /** Marks these meters, and scrolls to one of them. */
    public void choose(Set<FeedLayout.Feed> meters) {
        chosen = meters;
        layout.arrows().stream()
                .filter(arrow -> meters.contains(arrow.feed()))
                .findFirst()
                .ifPresent(arrow -> {
                    reveal(canvas.getVerticalBar(), arrow.row() * rowHeight, rowHeight + MARGIN);
                    reveal(canvas.getHorizontalBar(), arrow.column() * (lane + boxWidth), lane + boxWidth + MARGIN);
                });
        canvas.redraw();
    }

    private static void reveal(ScrollBar bar, int start, int size) {
        bar.setSelection(Math.min(start, Math.max(bar.getSelection(), start + size - bar.getThumb())));
    }

    /** Calls the listener with the name of a zone that is double-clicked. */
    public void onOpen(Consumer<String> listener) {
        canvas.addListener(
                SWT.MouseDoubleClick,
                event -> layout.boxes().stream()
                        .filter(box -> bounds(box).contains(event.x, event.y))
                        .findFirst()
                        .ifPresent(box -> ErrorDialogs.attempt(() -> listener.accept(box.zone()))));
    }

    private void measure() {
        var gc = new GC(canvas);
        Pen pen = new ScreenPen(gc);
        int line = (int) pen.lineHeight();
        rowHeight = captions.isEmpty() ? line + 16 : 2 * line + 14;
        lane = 44 + widest(pen, layout.arrows().stream().map(FeedDiagram::label), 2 * line, 14 * line);
        boxWidth = 18
                + widest(
                        pen,
                        Stream.of(
                                        layout.boxes().stream().map(FeedLayout.Box::zone),
                                        captions.values().stream().map(Caption::text),
                                        layout.arrows().stream()
                                                .filter(arrow -> !arrow.endsAtBox())
                                                .map(FeedDiagram::farSide))
                                .flatMap(each -> each),
                        4 * line,
                        12 * line);
        gc.dispose();
        Rectangle area = canvas.getClientArea();
        size(canvas.getHorizontalBar(), layout.columns() * (lane + boxWidth) + 2 * MARGIN, area.width);
        size(canvas.getVerticalBar(), layout.rows() * rowHeight + MARGIN, area.height);
        canvas.redraw();
    }

    /** Only the longest texts are measured, since there may be thousands. */
    private static int widest(Pen pen, Stream<String> texts, int least, int most) {
        return (int) Math.clamp(
                texts.sorted(Comparator.comparingInt(String::length).reversed())
                        .limit(20)
                        .mapToDouble(pen::width)
                        .max()
                        .orElse(0),
                least,
                most);
    }

    private void size(ScrollBar bar, int whole, int seen) {
        bar.setValues(
                whole > seen ? bar.getSelection() : 0,
                0,
                Math.max(whole, 1),
                Math.max(seen, 1),
                rowHeight,
                Math.max(seen, 1));
        bar.setVisible(whole > seen);
    }

    private static String label(FeedLayout.Arrow arrow) {
        FeedLayout.Feed feed = arrow.feed();
        return arrow.fromRow().isPresent() || feed.outOf().isEmpty()
                ? feed.meter()
                : tr("{meter}, from {zone}", feed.meter(), feed.outOf());
    }

    private static String farSide(FeedLayout.Arrow arrow) {
        return arrow.feed().into().isEmpty()
                ? tr("to outside")
                : tr("to {zone}", arrow.feed().into());
    }

    private Rectangle bounds(FeedLayout.Box box) {
        return new Rectangle(left(box.column()), top(box.row()), boxWidth, box.rows() * rowHeight - 5);
    }

    private int left(int column) {
        return MARGIN
                + lane
                + column * (lane + boxWidth)
                - canvas.getHorizontalBar().getSelection();
    }

    private int top(int row) {
        return MARGIN + row * rowHeight - canvas.getVerticalBar().getSelection();
    }

    private void paint(Pen pen) {
        Rectangle seen = canvas.getClientArea();
        if (layout.boxes().isEmpty()) {
            List<String> lines = pen.wrap(whenEmpty, Math.max(200, seen.width - 2 * MARGIN));
            for (int i = 0; i < lines.size(); i++) {
                pen.text(lines.get(i), MARGIN, MARGIN + i * pen.lineHeight(), Theme.MUTED.rgb());
            }
        }
        layout.boxes().stream().filter(box -> bounds(box).intersects(seen)).forEach(box -> paint(pen, box));
        layout.arrows().stream()
                .filter(arrow -> top(arrow.row() + 1) > 0 && top(arrow.fromRow().orElse(arrow.row())) < seen.height)
                .sorted(Comparator.comparing(arrow -> chosen.contains(arrow.feed())))
                .forEach(arrow -> paint(pen, arrow, seen.height));
    }

    private void paint(Pen pen, FeedLayout.Box box) {
        Rectangle at = bounds(box);
        Caption caption = captions.getOrDefault(box.zone(), NO_CAPTION);
        pen.box(
                at.x,
                at.y,
                at.x + at.width,
                at.y + at.height,
                (caption.alert() ? Theme.CHANGED : Theme.SELECTED).rgb(),
                1);
        double y =
                at.y + (Math.min(at.height, 2 * rowHeight) - (caption.text().isEmpty() ? 1 : 2) * pen.lineHeight()) / 2;
        pen.text(pen.fit(box.zone(), at.width - 14), at.x + 8, y, Theme.TEXT.rgb());
        pen.text(
                pen.fit(caption.text(), at.width - 14),
                at.x + 8,
                y + pen.lineHeight(),
                (caption.alert() ? Theme.ALERT : Theme.MUTED).rgb());
    }

    private void paint(Pen pen, FeedLayout.Arrow arrow, int height) {
        boolean marked = chosen.contains(arrow.feed());
        int colour = (marked ? Theme.ACCENT : Theme.MUTED).rgb();
        double drop = pen.lineHeight() + (captions.isEmpty() ? 0.5 : 4.5);
        double end = left(arrow.column());
        double start = end - lane;
        double y = top(arrow.row()) + drop;
        double width = marked ? 2.5 : 1;
        if (arrow.fromRow().isPresent()) {
            double from = Math.max(-rowHeight, top(arrow.fromRow().getAsInt()) + drop);
            double turn = Math.min(y, height + rowHeight);
            pen.stroke(
                    new double[] {start, from, start + 12, from, start + 12, turn, end - 6, turn},
                    colour,
                    width,
                    false);
        } else {
            pen.stroke(
                    new double[] {start + 24, y, end - 6, y},
                    colour,
                    width,
                    !arrow.feed().outOf().isEmpty());
            pen.box(start + 22, y - 2.5, start + 27, y + 2.5, colour, 1);
        }
        pen.fill(new double[] {end - 1, y, end - 9, y - 4, end - 9, y + 4}, colour, 1);
        pen.text(
                pen.fit(label(arrow), lane - 42),
                start + 29,
                y - pen.lineHeight() - 1,
                (marked ? Theme.ACCENT : Theme.TEXT).rgb());
        if (!arrow.endsAtBox()) {
            pen.text(pen.fit(farSide(arrow), boxWidth - 8), end + 4, y - pen.lineHeight() / 2, Theme.MUTED.rgb());
        }
    }
}

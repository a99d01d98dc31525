package org.nightline.ui.internal.programme;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.nightline.core.Action;
import org.nightline.plot.Extent;
import org.nightline.plot.Pen;
import org.nightline.plot.Ticks;
import org.nightline.plot.Timeline;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** Draws a {@link Timeline}, with a legend and dates that stay in place while its rows scroll. */
final class TimelineView {
    private static final int MARGIN = 10;

    private final Canvas canvas;
    private Timeline timeline = new Timeline(List.of(), Optional.empty());
    private Optional<Extent> extent = Optional.empty();
    private List<Integer> chosen = List.of();
    private int rowHeight = 24;

    TimelineView(Composite parent) {
        canvas = Theme.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.NO_FOCUS));
        canvas.setBackground(Theme.SURFACE.colour());
        canvas.addPaintListener(event -> paint(new ScreenPen(event.gc)));
        canvas.addListener(SWT.Resize, event -> measure());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    }

    Timeline timeline() {
        return timeline;
    }

    void show(Timeline shown) {
        timeline = shown;
        extent = shown.extent();
        measure();
    }

    /** Marks these rows, and scrolls to the first. */
    void choose(List<Integer> rows) {
        chosen = rows;
        ScrollBar bar = canvas.getVerticalBar();
        rows.stream()
                .findFirst()
                .ifPresent(row ->
                        bar.setSelection(Math.min(row, Math.max(bar.getSelection(), row + 1 - bar.getThumb()))));
        canvas.redraw();
    }

    void onClick(IntConsumer listener) {
        canvas.addListener(SWT.MouseDown, event -> {
            int row = canvas.getVerticalBar().getSelection() + (event.y - top()) / rowHeight;
            if (event.y >= top() && row < timeline.rows().size()) {
                listener.accept(row);
            }
        });
    }

    /** Returns where the rows start, below the legend and the dates. */
    private int top() {
        return 2 * rowHeight;
    }

    private void measure() {
        int seen = Math.max(1, (canvas.getClientArea().height - top()) / rowHeight);
        ScrollBar bar = canvas.getVerticalBar();
        bar.setValues(bar.getSelection(), 0, Math.max(seen, timeline.rows().size()), seen, 1, seen);
        bar.setVisible(timeline.rows().size() > seen);
        canvas.redraw();
    }

    private void paint(Pen pen) {
        Rectangle area = canvas.getClientArea();
        rowHeight = (int) pen.lineHeight() + 8;
        if (timeline.rows().isEmpty()) {
            List<String> lines = pen.wrap(
                    tr(
                            "There is no programme yet. Approve the plan, import a table of actions, or enter an action below."),
                    area.width - 2.0 * MARGIN);
            for (int i = 0; i < lines.size(); i++) {
                pen.text(lines.get(i), MARGIN, MARGIN + i * pen.lineHeight(), Theme.MUTED.rgb());
            }
            return;
        }
        double left = Math.min(0.36 * area.width, 24 * pen.lineHeight());
        double width = area.width - left - MARGIN;
        DoubleUnaryOperator x = time -> left + width * extent.orElseThrow().share(time);
        int first = canvas.getVerticalBar().getSelection();
        int last = Math.min(timeline.rows().size(), first + area.height / rowHeight);
        for (int row : chosen.stream().filter(row -> row >= first && row < last).toList()) {
            double y = top() + (row - first) * rowHeight;
            pen.box(0, y, area.width, y + rowHeight, Theme.SELECTED.rgb(), 1);
        }
        extent.ifPresent(period -> paintDates(pen, period, x, area));
        for (int row = first; row < last; row++) {
            paintRow(pen, timeline.rows().get(row), x, left, top() + (row - first) * rowHeight);
        }
        paintLegend(pen, left);
    }

    private void paintDates(Pen pen, Extent period, DoubleUnaryOperator x, Rectangle area) {
        double width = x.applyAsDouble(period.to()) - x.applyAsDouble(period.from());
        for (Ticks.Tick tick : Timeline.ticks(period, (int) (width / (5.5 * pen.lineHeight())))) {
            double at = x.applyAsDouble(tick.value());
            pen.stroke(new double[] {at, rowHeight + 2, at, area.height}, Theme.LINE.rgb(), 1, false);
            if (at + 4 + pen.width(tick.label()) < area.width) {
                pen.text(tick.label(), at + 4, rowHeight + 4, Theme.MUTED.rgb());
            }
        }
        timeline.today().ifPresent(day -> {
            double at = x.applyAsDouble(Timeline.seconds(day.plusDays(1)));
            pen.stroke(new double[] {at, top(), at, area.height}, Theme.TEXT.rgb(), 1, true);
        });
    }

    private void paintRow(Pen pen, Timeline.Row row, DoubleUnaryOperator x, double left, double y) {
        boolean dropped = row.action().status() == Action.Status.DROPPED;
        String label = row.action().title().at(row.zone()).text();
        pen.text(pen.fit(label, left - 2 * MARGIN), MARGIN, y + 4, (dropped ? Theme.MUTED : Theme.TEXT).rgb());
        List<Timeline.Bar> bars = timeline.bars(row.action());
        if (bars.isEmpty()) {
            pen.text(dropped ? tr("Dropped") : tr("No dates yet"), left + 4, y + 4, Theme.MUTED.rgb());
        }
        for (Timeline.Bar bar : bars) {
            boolean planned = bar.kind() == Timeline.Kind.PLANNED;
            double from = x.applyAsDouble(Timeline.seconds(bar.first()));
            // A job of one day must still be visible in a programme of several years.
            double to = Math.max(
                    from + 3, x.applyAsDouble(Timeline.seconds(bar.last().plusDays(1))));
            double inset = rowHeight * (planned ? 0.12 : 0.3);
            pen.box(from, y + inset, to, y + rowHeight - inset, bar.kind().rgb(), opacityOf(bar.kind()));
        }
    }

    private static double opacityOf(Timeline.Kind kind) {
        return kind == Timeline.Kind.PLANNED ? 0.45 : 1;
    }

    private void paintLegend(Pen pen, double left) {
        double x = left;
        double middle = 4 + pen.lineHeight() / 2;
        for (Timeline.Kind kind : Timeline.Kind.values()) {
            pen.box(x, middle - 5, x + 14, middle + 5, kind.rgb(), opacityOf(kind));
            pen.text(kind.label(), x + 19, 4, Theme.TEXT.rgb());
            x += 35 + pen.width(kind.label());
        }
        if (timeline.today().isPresent()) {
            pen.stroke(new double[] {x, middle, x + 18, middle}, Theme.TEXT.rgb(), 1, true);
            pen.text(tr("Latest reading, {date}", timeline.today().get()), x + 23, 4, Theme.TEXT.rgb());
        }
    }
}

package org.nightline.ui.widgets.chart;

import java.text.ChoiceFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plot.Extent;
import org.nightline.plot.Frame;
import org.nightline.plot.Legend;
import org.nightline.plot.Pane;
import org.nightline.plot.Pen;
import org.nightline.plot.Ticks;
import org.nightline.plot.TracePainter;
import org.nightline.plot.XLabels;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** Shows any chart: SWTChart lays out the axes, and the shared painter draws the panes and traces between them. */
public final class ChartView extends Composite {
    private static final Chart EMPTY = Chart.of(
                    "", Message.EMPTY, Axis.of(Message.EMPTY, Unit.NONE), Axis.of(Message.EMPTY, Unit.NONE))
            .build();
    private static final int TITLE_ROOM = 18;

    private final Canvas legend = Theme.across(new Canvas(this, SWT.DOUBLE_BUFFERED));
    private final org.eclipse.swtchart.Chart axes = Theme.fill(new org.eclipse.swtchart.Chart(this, SWT.NONE));
    private final IAxis bottom = axes.getAxisSet().getXAxis(0);
    private final IAxis left = axes.getAxisSet().getYAxis(0);

    private final MapCanvas map = Theme.fill(new MapCanvas(this));
    private final ChartPointer pointer;
    private Chart chart = EMPTY;
    private DisplayUnits units = DisplayUnits.METRIC;
    private Frame whole = Frame.of(EMPTY);
    private Frame frame = whole;
    private boolean hasLegend = true;

    public ChartView(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paintTitles(event.gc));
        addListener(SWT.Resize, event -> redraw());
        GridLayoutFactory.fillDefaults()
                .extendedMargins(TITLE_ROOM, 0, 4, 0)
                .spacing(0, 0)
                .applyTo(this);
        Stream.of(this, legend, axes, plot()).forEach(control -> control.setBackground(Theme.SURFACE.colour()));
        axes.getTitle().setVisible(false);
        axes.getLegend().setVisible(false);

        for (IAxis axis : List.of(bottom, left)) {
            axis.getTitle().setVisible(false);
            axis.getTick().setFont(Theme.small());
            axis.getTick().setForeground(Theme.SURFACE.colour());
            axis.getTick().setTickMarkStepHint(axis == bottom ? 400 : 36);
            axis.setDrawAxisLine(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        bottom.getTitle().setFont(Theme.small());
        // A blank title keeps the room for a second line of names.
        bottom.getTitle().setText(" ");
        // SWTChart's own labels cannot fall on months or hours, or keep to a pane, so it only keeps their room.
        bottom.getTick().setFormat(new ChoiceFormat(new double[] {0}, new String[] {" "}));
        axes.addListener(SWT.Paint, event -> paintTicks(new ScreenPen(event.gc)));
        pointer = new ChartPointer(this);
        axes.getPlotArea().addCustomPaintListener(event -> {
            var pen = new ScreenPen(event.gc);
            if (chart.heatMap().isEmpty()) {
                Pane.of(chart, frame)
                        .forEach(pane -> pane.rule(
                                pen,
                                plot().getSize().x,
                                plot().getSize().y,
                                Theme.LINE.rgb(),
                                Theme.MUTED.rgb(),
                                units));
            }
            new TracePainter(chart, frame, pen, plot().getSize().x, plot().getSize().y).paint();
            pointer.paint(pen);
        });
        ((GridData) legend.getLayoutData()).heightHint = 18;
        legend.addPaintListener(event -> paintLegend(new ScreenPen(event.gc)));
        plot().setMenu(ChartExport.menu(this));
        map.plan().setMenu(ChartExport.menu(this));
        Theme.show(map, false);
    }
    /** Shows a chart. The zoom is kept if it has the same id and range as the chart before. */
    public void show(Chart shown, DisplayUnits shownIn) {
        show(shown, shownIn, Frame.of(shown));
    }

    public void show(Chart shown, DisplayUnits shownIn, Frame all) {
        boolean held = shown.id().equals(chart.id()) && pointer.isDragging();
        boolean same = shown.id().equals(chart.id()) && all.x().equals(whole.x());
        chart = shown;
        units = shownIn;
        whole = all;
        boolean mapped = chart.isMap();
        makeRoom(mapped ? 0 : Math.max(TITLE_ROOM, ((GridLayout) getLayout()).marginLeft));

        Theme.show(map, mapped);
        Theme.show(axes, !mapped);
        Theme.show(legend, hasLegend && !mapped);
        LayeredMap.of(chart).ifPresent(layers -> map.show(layers, units));

        bottom.getTitle().setVisible(XLabels.isStaggered(chart));
        legend.redraw();
        redraw();
        // Axes that moved under a dragged line would run away from the pointer.
        if (held) {
            plot().redraw();
            pointer.chartChanged();
        } else {
            zoom(same ? frame.x() : all.x());
        }
    }

    public void zoom(Extent wanted) {
        double size =
                Math.clamp(wanted.size(), whole.x().size() / 100_000, whole.x().size());
        double from =
                Math.max(whole.x().from(), Math.min(wanted.from(), whole.x().to() - size));
        frame = size == whole.x().size() ? whole : Frame.of(chart, new Extent(from, from + size));
        axes.suspendUpdate(true);
        String widest = Pane.of(chart, frame).stream()
                .flatMap(pane -> pane.ticks(30, units).stream())
                .map(Ticks.Tick::label)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        left.getTick().setFormat(new ChoiceFormat(new double[] {0}, new String[] {widest}));
        axes.suspendUpdate(false);
        redraw();
        axes.redraw();
        plot().redraw();
    }

    /** Hides the legend, for charts that share one. */
    public ChartView withoutLegend() {
        hasLegend = false;
        Theme.show(legend, false);
        return this;
    }

    /** Returns the canvas that is used when the chart is a map. */
    public MapCanvas map() {
        return map;
    }

    public void showAll() {
        map.showAll();
        zoom(whole.x());
    }

    private void paintTicks(Pen pen) {
        Rectangle area = plot().getBounds();
        double base = area.y + area.height;
        pen.box(area.x, base, area.x + area.width, base + 1, Theme.MUTED.rgb(), 0.6);
        for (Pane pane : Pane.of(chart, frame)) {
            for (Ticks.Tick tick : pane.ticks(area.height / pen.lineHeight(), units)) {
                pen.text(
                        tick.label(),
                        area.x - 6 - pen.width(tick.label()),
                        Math.max(0, area.y + pane.y(tick.value(), area.height) - pen.lineHeight() / 2),
                        Theme.MUTED.rgb());
            }
        }
        new XLabels(chart, frame, area.x, area.width, axes.getSize().x).paint(pen, base, Theme.MUTED.rgb(), units);
    }

    /** Sets the margins in which the titles of the axes stand. */
    private void makeRoom(int left) {
        var layout = (GridLayout) getLayout();
        int below = chart.isMap() || XLabels.title(chart, whole, units).isEmpty() ? 0 : TITLE_ROOM - 2;
        if (layout.marginLeft != left || layout.marginBottom != below) {
            layout.marginLeft = left;
            layout.marginBottom = below;
            axes.requestLayout();
        }
    }

    /** SWTChart rotates its own titles as pictures, which blur on a fine screen. A long title takes two lines. */
    private void paintTitles(GC gc) {
        if (chart.isMap()) {
            return;
        }
        var pen = new ScreenPen(gc);
        Rectangle area = getDisplay().map(axes, this, plot().getBounds());
        String below = pen.fit(XLabels.title(chart, frame, units), area.width);
        pen.text(
                below,
                area.x + (area.width - pen.width(below)) / 2,
                getSize().y - pen.lineHeight() - 1,
                Theme.MUTED.rgb());
        int most = 1;
        for (Pane pane : Pane.of(chart, frame)) {
            List<String> lines = titleLines(pen, pane, area.height);
            double middle = area.y + area.height * (1 - (pane.bottom() + pane.top()) / 2);
            for (int i = 0; i < lines.size(); i++) {
                double width = pen.width(lines.get(i));
                var turn = new Transform(gc.getDevice());
                turn.translate((float) (2 + i * pen.lineHeight()), (float)
                        Math.max(width + 2, Math.min(getSize().y - 2, middle + width / 2)));
                turn.rotate(-90);
                gc.setTransform(turn);
                pen.text(lines.get(i), 0, 0, Theme.MUTED.rgb());
                gc.setTransform(null);
                turn.dispose();
            }
            most = Math.max(most, lines.size());
        }
        makeRoom(TITLE_ROOM + (most - 1) * (int) pen.lineHeight());
    }

    /** Returns a title in one or two lines. Where it is longer still, its name is cut short and its unit is kept. */
    private List<String> titleLines(Pen pen, Pane pane, int height) {
        double room =
                Math.max(30, chart.right().isEmpty() ? getSize().y - 4 : height * (pane.top() - pane.bottom()) + 16);
        List<String> lines =
                pen.wrap(units.heading(pane.axis().label(), pane.axis().unit()), room);
        String symbol = units.symbol(pane.axis().unit());
        return lines.size() <= 2
                ? lines
                : Stream.of(pane.axis().label(), symbol.isEmpty() ? "" : "(" + symbol + ")")
                        .filter(line -> !line.isEmpty())
                        .map(line -> pen.fit(line, room))
                        .toList();
    }

    private void paintLegend(Pen pen) {
        int height = (int) Legend.paint(chart, pen, 36, 0, legend.getSize().x - 36, Theme.MUTED.rgb(), units) + 1;
        if (legend.getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            legend.requestLayout();
        }
    }
    /** Lets the user select a stretch of x with Shift and a drag. */
    public void onSelect(Consumer<Extent> listener) {
        pointer.onSelect(listener);
    }

    public void select(Optional<Extent> stretch) {
        pointer.select(stretch);
    }
    /** Lets the user drag the lines that stand for settings. */
    public void onDrag(Consumer<Proposal> listener) {
        pointer.onDrag(listener);
    }

    /** Lets the user set what a map offers at its places. */
    public void onChoice(Consumer<Proposal> listener) {
        map.onChoice(listener);
    }

    public boolean isDragging() {
        return pointer.isDragging();
    }

    public Control plot() {
        return axes.getPlotArea().getControl();
    }

    public Chart chart() {
        return chart;
    }

    public DisplayUnits units() {
        return units;
    }

    public Frame frame() {
        return frame;
    }
}

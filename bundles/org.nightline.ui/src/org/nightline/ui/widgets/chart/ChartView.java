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
        addListener(SWT.Paint, event -> Pane.of(chart, frame).forEach(pane -> paintTitle(event.gc, pane)));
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
        bottom.getTitle().setForeground(Theme.MUTED.colour());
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
        ((GridLayout) getLayout()).marginLeft = mapped ? 0 : TITLE_ROOM;

        Theme.show(map, mapped);
        Theme.show(axes, !mapped);
        Theme.show(legend, hasLegend && !mapped);
        LayeredMap.of(chart).ifPresent(layers -> map.show(layers, units));

        bottom.getTitle()
                .setText(
                        XLabels.isStaggered(chart)
                                ? " "
                                : units.heading(chart.x().label(), chart.x().unit()));
        bottom.getTitle()
                .setVisible(XLabels.isStaggered(chart)
                        || chart.x().scale() != Axis.Scale.TIME
                                && !chart.x().label().isEmpty());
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

    /** Paints the title of a vertical axis. SWTChart rotates its own titles as pictures, which blur on a fine screen. */
    private void paintTitle(GC gc, Pane pane) {
        var pen = new ScreenPen(gc);
        double room =
                chart.right().isEmpty() ? getSize().y - 4 : plot().getSize().y * (pane.top() - pane.bottom()) + 16;
        String title = units.heading(pane.axis().label(), pane.axis().unit());
        title = pen.width(title) > room && !units.symbol(pane.axis().unit()).isEmpty()
                ? units.symbol(pane.axis().unit())
                : pen.fit(title, room);
        double middle = axes.getLocation().y
                + plot().getLocation().y
                + plot().getSize().y * (1 - (pane.bottom() + pane.top()) / 2);
        var turn = new Transform(gc.getDevice());
        turn.translate(2, (float)
                Math.max(pen.width(title) + 2, Math.min(getSize().y - 2, middle + pen.width(title) / 2)));
        turn.rotate(-90);
        gc.setTransform(turn);
        pen.text(title, 0, 0, Theme.MUTED.rgb());
        gc.setTransform(null);
        turn.dispose();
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

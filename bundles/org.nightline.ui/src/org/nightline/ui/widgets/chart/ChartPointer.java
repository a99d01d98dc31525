package org.nightline.ui.widgets.chart;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.nightline.core.results.Chart;
import org.nightline.core.results.HeatMap;
import org.nightline.core.results.Trace;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.plot.DragHandle;
import org.nightline.plot.Extent;
import org.nightline.plot.Frame;
import org.nightline.plot.Pen;
import org.nightline.plot.Ticks;
import org.nightline.ui.widgets.Theme;

/** What the mouse and keys do on a chart: show values, zoom, pan, select a stretch and drag a setting. */
final class ChartPointer {
    private static final int REACH = 7;
    private final ChartView view;
    private final Control plot;
    private Optional<Point> at = Optional.empty();
    private Optional<Consumer<Event>> drag = Optional.empty();
    private Optional<SettingDrag> settingDrag = Optional.empty();
    private Optional<Extent> selection = Optional.empty();
    private Optional<Consumer<Extent>> selectListener = Optional.empty();
    private Optional<Consumer<Proposal>> dragListener = Optional.empty();

    ChartPointer(ChartView view) {
        this.view = view;
        plot = view.plot();
        plot.addListener(SWT.MouseDown, this::press);
        plot.addListener(SWT.MouseUp, event -> {
            settingDrag.ifPresent(SettingDrag::resume);
            settingDrag = Optional.empty();
            drag = Optional.empty();
            view.zoom(view.frame().x());
        });
        plot.addListener(SWT.MouseDoubleClick, event -> view.showAll());
        IntStream.of(SWT.MouseExit, SWT.MenuDetect)
                .forEach(type -> plot.addListener(type, event -> {
                    at = Optional.empty();
                    plot.redraw();
                }));
        plot.addListener(SWT.MouseMove, event -> {
            at = drag.isPresent() ? Optional.empty() : Optional.of(new Point(event.x, event.y));
            drag.ifPresent(step -> step.accept(event));
            plot.setCursor(gripAt(event)
                    .map(grip -> plot.getDisplay()
                            .getSystemCursor(grip instanceof DragHandle.Line ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEALL))
                    .orElse(null));
            plot.redraw();
        });
        plot.addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(event.count > 0 ? 0.75 : 1 / 0.75, (double) event.x / plot.getSize().x));
        plot.addListener(SWT.KeyDown, this::key);
        plot.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_ESCAPE);
    }

    void onSelect(Consumer<Extent> listener) {
        selectListener = Optional.of(listener);
    }

    void onDrag(Consumer<Proposal> listener) {
        dragListener = Optional.of(listener);
    }

    void select(Optional<Extent> stretch) {
        selection = stretch;
        plot.redraw();
    }

    boolean isDragging() {
        return drag.isPresent();
    }

    /** Lets a drag go on, now that the result of its last value is shown. */
    void chartChanged() {
        settingDrag.ifPresent(SettingDrag::resume);
    }

    private void key(Event event) {
        Extent x = view.frame().x();
        if (event.character == '+' || event.character == '=' || event.character == '-') {
            zoom(event.character == '-' ? 2 : 0.5, 0.5);
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            double shift = event.keyCode == SWT.ARROW_LEFT ? -0.2 : 0.2;
            view.zoom(new Extent(x.at(shift), x.at(1 + shift)));
        } else if (event.keyCode == SWT.HOME) {
            view.showAll();
        }
    }

    private void zoom(double factor, double about) {
        Extent x = view.frame().x();
        view.zoom(new Extent(x.at(about - about * factor), x.at(about + (1 - about) * factor)));
    }

    private Optional<DragHandle> gripAt(Event event) {
        return dragListener.flatMap(listener -> DragHandle.near(
                view.chart(), view.frame(), plot.getSize().x, plot.getSize().y, event.x, event.y, REACH));
    }

    private void press(Event down) {
        if (down.button != 1) {
            return;
        }
        plot.setFocus();
        Frame start = view.frame();
        double width = plot.getSize().x;
        settingDrag = gripAt(down).map(grip -> new SettingDrag(view, grip, dragListener.orElseThrow()));
        if (settingDrag.isPresent()) {
            drag = settingDrag.map(held -> move -> held.moveTo(move.x, move.y));
        } else if (selectListener.isPresent() && (down.stateMask & SWT.SHIFT) != 0) {
            drag = Optional.of(move -> selectListener
                    .get()
                    .accept(new Extent(
                            start.x().at(Math.min(down.x, move.x) / width),
                            start.x().at(Math.max(down.x, move.x) / width))));
        } else {
            drag = Optional.of(move -> view.zoom(new Extent(
                    start.x().at((down.x - move.x) / width), start.x().at(1 + (down.x - move.x) / width))));
        }
    }

    void paint(Pen pen) {
        Point size = plot.getSize();
        Extent x = view.frame().x();
        selection.ifPresent(stretch -> pen.box(
                Math.max(-1, size.x * x.share(stretch.from())),
                0,
                Math.min(size.x + 1, size.x * x.share(stretch.to())),
                size.y,
                Theme.ACCENT.rgb(),
                0.18));
        settingDrag.ifPresent(held -> held.paint(pen));
        at.ifPresent(point -> {
            List<String> lines = view.chart()
                    .heatMap()
                    .map(map -> cellAt(
                            map,
                            x.at((double) point.x / size.x),
                            view.frame().y().at(1 - (double) point.y / size.y)))
                    .orElseGet(() -> valuesAt(x.at((double) point.x / size.x), 12 * x.size() / size.x));
            double width = lines.stream().mapToDouble(pen::width).max().orElse(0) + 12;
            double left = point.x + 12 + width > size.x ? point.x - 12 - width : point.x + 12;
            double height = lines.size() * pen.lineHeight() + 8;
            double top = Math.max(0, Math.min(point.y, size.y - height));
            pen.box(point.x, 0, point.x + 1, size.y, Theme.MUTED.rgb(), 0.5);
            pen.box(left, top, left + width, top + height, Theme.PANEL.rgb(), 0.95);
            for (int i = 0; i < lines.size(); i++) {
                pen.text(
                        lines.get(i),
                        left + 6,
                        top + 4 + i * pen.lineHeight(),
                        (i == 0 ? Theme.MUTED : Theme.TEXT).rgb());
            }
        });
    }

    private List<String> cellAt(HeatMap map, double x, double y) {
        Chart chart = view.chart();
        String column = Ticks.label(
                chart.x(), map.left() + map.width() * Math.floor((x - map.left()) / map.width()), view.units());
        return Double.isNaN(map.at(x, y))
                ? List.of(column)
                : List.of(
                        column,
                        tr(
                                "{label}: {value}",
                                view.units()
                                        .heading(chart.y().label(), chart.y().unit()),
                                (int) y),
                        tr("{label}: {value}", map.label(), view.units().quantity(map.at(x, y), map.unit())));
    }

    private List<String> valuesAt(double x, double near) {
        Chart chart = view.chart();
        List<String> lines = new ArrayList<>(List.of(Ticks.label(chart.x(), x, view.units())));
        for (Trace trace :
                chart.traces().stream().filter(each -> !each.label().isEmpty()).toList()) {
            int next = trace.x().indexAt(x);
            int size = trace.x().size();
            double reach = Math.max(
                    near,
                    size < 2
                            ? near
                            : Math.abs(trace.x().get(size - 1) - trace.x().get(0)) / (size - 1));
            (trace.style() == Trace.Style.POINTS ? IntStream.range(0, size) : IntStream.of(next - 1, next))
                    .filter(i -> i >= 0 && i < size && Math.abs(trace.x().get(i) - x) <= reach)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.abs(trace.x().get(i) - x)))
                    .filter(i -> !Double.isNaN(trace.y().get(i)))
                    .ifPresent(i -> {
                        Unit unit = chart.axisOf(trace).unit();
                        if (lines.size() == 1) {
                            lines.set(0, Ticks.label(chart.x(), trace.x().get(i), view.units()));
                        }
                        Message value = view.units()
                                .quantity(
                                        trace.y().get(i) - (trace.style() == Trace.Style.BARS ? trace.base(i) : 0),
                                        unit);
                        lines.add(
                                trace.style() == Trace.Style.BAND
                                        ? tr(
                                                "{label}: {low} to {high}",
                                                trace.labelMessage(),
                                                view.units().bareQuantity(trace.base(i), unit),
                                                value)
                                        : tr("{label}: {value}", trace.labelMessage(), value));
                    });
        }
        return lines;
    }
}

package org.nightline.ui.widgets.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.results.PipeMap;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.MapPainter;
import org.nightline.plot.MapWindow;
import org.nightline.plot.Pen;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** Shows a map of pipes. A drag pans, the wheel zooms, and a click picks a line or a place. */
public final class MapCanvas extends Composite {
    private static final int REACH = 7;
    private static final double ZOOM = 1.4;
    private final Canvas key = Theme.across(new Canvas(this, SWT.DOUBLE_BUFFERED));
    private final Canvas plan = Theme.fill(new Canvas(this, SWT.DOUBLE_BUFFERED));
    private final Menu choices = new Menu(plan);
    private PipeMap map =
            new PipeMap(Message.EMPTY, List.of(), List.of(), List.of(), OptionalDouble.empty(), id -> List.of());
    private DisplayUnits units = DisplayUnits.METRIC;
    /** The part that the user has zoomed or panned to. While it is empty, the whole map is fitted to the canvas. */
    private Optional<MapWindow> moved = Optional.empty();

    private Set<String> chosen = Set.of();
    private Consumer<String> pickListener = id -> {};
    private Optional<Consumer<Proposal>> choiceListener = Optional.empty();
    private Optional<Point> pointer = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean dragged;

    MapCanvas(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 0).spacing(0, 2).applyTo(this);
        Stream.of(this, key, plan).forEach(control -> control.setBackground(Theme.SURFACE.colour()));
        ((GridData) key.getLayoutData()).heightHint = 18;
        key.addPaintListener(event -> {
            int height = (int) painter(new ScreenPen(event.gc)).key(key.getSize().x) + 1;
            if (key.getLayoutData() instanceof GridData data && data.heightHint != height) {
                data.heightHint = height;
                key.requestLayout();
            }
        });
        plan.addPaintListener(event -> paint(new ScreenPen(event.gc)));
        listen();
    }

    private void listen() {
        plan.addListener(SWT.MouseDown, event -> {
            pressed = new Point(event.x, event.y);
            dragged = false;
            plan.setFocus();
        });
        plan.addListener(SWT.MouseMove, this::move);
        plan.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && !dragged) {
                click(event.x, event.y);
            }
        });
        plan.addListener(SWT.MouseExit, event -> point(Optional.empty()));
        plan.addListener(SWT.MouseHover, event -> point(Optional.of(new Point(event.x, event.y))));
        plan.addListener(SWT.MouseVerticalWheel, event -> zoom(event.count > 0 ? ZOOM : 1 / ZOOM, event.x, event.y));
        plan.addListener(SWT.MouseDoubleClick, event -> showAll());
        plan.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        plan.addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
                    turnTo(window().moved(event.keyCode == SWT.ARROW_LEFT ? 40 : -40, 0));
                case SWT.ARROW_UP, SWT.ARROW_DOWN ->
                    turnTo(window().moved(0, event.keyCode == SWT.ARROW_UP ? 40 : -40));
                case SWT.HOME -> showAll();
                default -> {
                    if ("+=-".indexOf(event.character) >= 0) {
                        zoom(event.character == '-' ? 1 / ZOOM : ZOOM, plan.getSize().x / 2, plan.getSize().y / 2);
                    }
                }
            }
        });
    }

    /** Shows a map. The zoom is kept if it covers the same area as the map before. */
    void show(PipeMap shown, DisplayUnits shownIn) {
        if (!MapWindow.of(shown, 100, 100).equals(MapWindow.of(map, 100, 100))) {
            moved = Optional.empty();
            chosen = Set.of();
        }
        map = shown;
        units = shownIn;
        key.redraw();
        plan.redraw();
    }

    void showAll() {
        moved = Optional.empty();
        plan.redraw();
    }

    /** Picks out the lines and places of these ids, and brings one of them into view. */
    public void choose(Set<String> ids) {
        chosen = Set.copyOf(ids);
        MapWindow window = window();
        List<double[]> spots = Stream.concat(
                        map.lines().stream()
                                .filter(line -> ids.contains(line.id()))
                                .map(line -> new double[] {
                                    line.points().get(0), line.points().get(1)
                                }),
                        map.places().stream()
                                .filter(place -> ids.contains(place.id()))
                                .map(place -> new double[] {place.x(), place.y()}))
                .toList();
        if (!spots.isEmpty() && spots.stream().noneMatch(spot -> window.shows(spot[0], spot[1]))) {
            turnTo(new MapWindow(
                    spots.getFirst()[0], spots.getFirst()[1], window.scale(), window.width(), window.height()));
        }
        plan.redraw();
    }

    public Set<String> chosen() {
        return chosen;
    }

    /** Tells the id of each line or place that is clicked. */
    public void onPick(Consumer<String> listener) {
        pickListener = listener;
    }

    void onChoice(Consumer<Proposal> listener) {
        choiceListener = Optional.of(listener);
    }

    public Control plan() {
        return plan;
    }

    /** Returns the menu of what can be set at the place that was clicked last. */
    public Menu choices() {
        return choices;
    }

    public MapWindow window() {
        Point size = plan.getSize();
        return moved.map(at -> new MapWindow(at.x(), at.y(), at.scale(), size.x, size.y))
                .orElseGet(() -> MapWindow.of(map, size.x, size.y));
    }

    private void turnTo(MapWindow window) {
        moved = Optional.of(window);
        pointer = Optional.empty();
        plan.redraw();
    }

    private void zoom(double factor, int x, int y) {
        double whole = MapWindow.of(map, plan.getSize().x, plan.getSize().y).scale();
        MapWindow now = window();
        if (now.scale() * factor <= whole) {
            showAll();
        } else if (now.scale() * factor < 1000 * whole) {
            turnTo(now.zoomed(factor, x, y));
        }
    }

    private void move(Event event) {
        point(Optional.empty());
        // A hand seldom clicks without moving a little.
        if ((event.stateMask & SWT.BUTTON1) != 0
                && (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) > 3)) {
            dragged = true;
            turnTo(window().moved(event.x - pressed.x, event.y - pressed.y));
            pressed = new Point(event.x, event.y);
        }
    }

    private void point(Optional<Point> at) {
        if (!pointer.equals(at)) {
            pointer = at;
            plan.redraw();
        }
    }

    private void click(int x, int y) {
        Optional<PipeMap.Place> place = placeAt(x, y);
        place.map(PipeMap.Place::id)
                .or(() -> window().lineAt(map, x, y, REACH).map(PipeMap.Line::id))
                .ifPresent(pickListener);
        Stream.of(choices.getItems()).forEach(Widget::dispose);
        choiceListener.ifPresent(listener -> place.stream()
                .flatMap(at -> map.choices().apply(at.id()).stream())
                .forEach(proposal -> Menus.add(choices, proposal.label(), () -> listener.accept(proposal))));
        if (choices.getItemCount() > 0) {
            choices.setLocation(plan.toDisplay(x + 4, y + 4));
            choices.setVisible(true);
        }
    }

    /** A short pipe lies all within reach of its ends, so a junction must be hit more nearly than a pipe. */
    private Optional<PipeMap.Place> placeAt(int x, int y) {
        return window().placeAt(map, x, y, REACH - 2);
    }

    private MapPainter painter(Pen pen) {
        return new MapPainter(map, pen, Theme.TEXT.rgb(), Theme.MUTED.rgb(), Theme.SURFACE.rgb());
    }

    private void paint(Pen pen) {
        MapWindow window = window();
        painter(pen).paint(window, chosen, units);
        pointer.ifPresent(at -> placeAt(at.x, at.y)
                .map(PipeMap.Place::note)
                .or(() -> window.lineAt(map, at.x, at.y, REACH).map(PipeMap.Line::note))
                .filter(note -> !note.isEmpty())
                .ifPresent(note -> {
                    List<String> lines = note.lines()
                            .map(line -> pen.fit(line, window.width() - 14))
                            .toList();
                    double width = lines.stream().mapToDouble(pen::width).max().orElse(0) + 12;
                    double height = lines.size() * pen.lineHeight() + 8;
                    double left = Math.max(0, Math.min(at.x + 12, window.width() - width));
                    double top = at.y + 16 + height > window.height() ? at.y - 8 - height : at.y + 16;
                    pen.box(left, top, left + width, top + height, Theme.PANEL.rgb(), 0.95);
                    for (int i = 0; i < lines.size(); i++) {
                        pen.text(
                                lines.get(i),
                                left + 6,
                                top + 4 + i * pen.lineHeight(),
                                (i == 0 ? Theme.TEXT : Theme.MUTED).rgb());
                    }
                }));
    }
}

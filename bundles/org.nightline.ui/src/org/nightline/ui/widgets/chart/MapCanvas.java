package org.nightline.ui.widgets.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.PackedShapes.Bounds;
import org.nightline.core.settings.Proposal;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Pen;
import org.nightline.plot.map.Box;
import org.nightline.plot.map.MapFilter;
import org.nightline.plot.map.MapItem;
import org.nightline.plot.map.MapLegend;
import org.nightline.plot.map.MapPainter;
import org.nightline.plot.map.MapWindow;
import org.nightline.report.paper.Paper;
import org.nightline.ui.widgets.Menus;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;

/** Shows any map. A drag pans, the wheel zooms, and a click picks an area, a line or a point. */
public final class MapCanvas extends Composite {
    private static final double ZOOM = 1.4;
    private static final double MOST_ZOOM = 2000;

    private final Canvas plan = Theme.fill(new Canvas(this, SWT.DOUBLE_BUFFERED));
    private final TimeSlider times = new TimeSlider(this, this::showUntil);
    private final Menu choices = new Menu(plan);
    private final MapPicture picture = new MapPicture();
    private final List<MapCanvas> linked = new ArrayList<>();
    private LayeredMap map = LayeredMap.EMPTY;
    private DisplayUnits units = DisplayUnits.METRIC;
    private MapFilter filter = MapFilter.ALL;
    private boolean switches;
    /** It is laid out again when the map or the size changes. */
    private Optional<MapLegend> legend = Optional.empty();
    /** The part that the user has zoomed or panned to. While it is empty, the whole map is fitted to the canvas. */
    private Optional<MapWindow> moved = Optional.empty();

    private Set<String> chosen = Set.of();
    private Predicate<MapLayer> chosenIn = layer -> true;
    private List<MapItem> chosenItems = List.of();
    private BiConsumer<String, String> pickListener = (layer, id) -> {};
    private Optional<Consumer<Proposal>> choiceListener = Optional.empty();
    private Runnable showListener = () -> {};
    private Optional<Point> pointer = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean dragged;
    private boolean hasButtons = true;

    MapCanvas(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(6, 6, 0, 4)
                .spacing(0, 2)
                .applyTo(this);
        Stream.of(this, plan).forEach(control -> control.setBackground(Theme.SURFACE.colour()));
        plan.addPaintListener(event -> paint(event.gc));
        plan.addListener(SWT.Resize, event -> legend = Optional.empty());
        plan.addListener(SWT.Dispose, event -> picture.dispose());
        listen();
    }

    /** Makes several maps zoom and pan together. */
    public static void link(MapCanvas... maps) {
        for (MapCanvas each : maps) {
            each.linked.clear();
            Stream.of(maps).filter(other -> other != each).forEach(each.linked::add);
        }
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
        plan.addListener(SWT.MouseVerticalWheel, event -> {
            if (event.count != 0 && isOnMap(event.x, event.y)) {
                zoom(event.count > 0 ? ZOOM : 1 / ZOOM, event.x, event.y);
                // The page around the map must not scroll as well.
                event.doit = false;
            }
        });
        plan.addListener(SWT.MouseDoubleClick, event -> {
            if (isOnMap(event.x, event.y)) {
                showAll();
            }
        });
        plan.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        plan.addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_LEFT, SWT.ARROW_RIGHT ->
                    turnTo(Optional.of(window().moved(event.keyCode == SWT.ARROW_LEFT ? 40 : -40, 0)));
                case SWT.ARROW_UP, SWT.ARROW_DOWN ->
                    turnTo(Optional.of(window().moved(0, event.keyCode == SWT.ARROW_UP ? 40 : -40)));
                case SWT.HOME -> showAll();
                default -> {
                    if ("+=-".indexOf(event.character) >= 0) {
                        zoom(event.character == '-' ? 1 / ZOOM : ZOOM);
                    }
                }
            }
        });
    }

    /** Shows a map. The zoom and the selection are kept if it covers the same area as the map before. */
    void show(LayeredMap shown, DisplayUnits shownIn) {
        if (!shown.bounds().equals(map.bounds())) {
            moved = Optional.empty();
            chosen = Set.of();
        }
        map = shown;
        units = shownIn;
        legend = Optional.empty();
        chosenItems = MapItem.find(map, chosenIn, chosen);
        showUntil(times.show(map));
        showListener.run();
    }

    private void showUntil(long time) {
        filter = new MapFilter(filter.hidden(), time);
        plan.redraw();
    }

    /** Zooms and pans as another canvas has, for a map of the same area that may be yet to come. */
    public void takeViewOf(MapCanvas other) {
        if (map.bounds().isEmpty()) {
            show(other.map, other.units);
        }
        chosen = other.chosen;
        turnTo(other.moved);
    }

    public void showAll() {
        turnTo(Optional.empty());
    }

    /** Gives each layer a box in the legend, with which the user switches it on and off. */
    public void showSwitches() {
        switches = true;
        legend = Optional.empty();
    }

    public void switchLayer(String id) {
        filter = filter.switched(id);
        plan.redraw();
    }

    public MapFilter filter() {
        return filter;
    }

    public LayeredMap shown() {
        return map;
    }

    /** Picks out the items of these ids in any layer, and brings a new choice into view. */
    public void choose(Set<String> ids) {
        choose(layer -> true, ids);
    }

    public void choose(String layerId, Set<String> ids) {
        choose(layer -> layer.id().equals(layerId), ids);
    }

    public void choose(Predicate<MapLayer> layers, Set<String> ids) {
        boolean isNew = !chosen.equals(ids);
        chosen = Set.copyOf(ids);
        chosenIn = layers;
        chosenItems = MapItem.find(map, layers, chosen);
        if (isNew && moved.isPresent() && !chosenItems.isEmpty()) {
            MapWindow window = window();
            if (chosenItems.stream().noneMatch(item -> window.shows(item.bounds()))) {
                Bounds first = chosenItems.getFirst().bounds();
                MapWindow around = MapWindow.of(first, window.width(), window.height());
                boolean point = first.west() == first.east() && first.south() == first.north();
                double scale = point ? window.scale() : Math.min(window.scale(), around.scale());
                turnTo(Optional.of(new MapWindow(around.x(), around.y(), scale, window.width(), window.height())));
            }
        }
        plan.redraw();
    }

    public Set<String> chosen() {
        return chosen;
    }

    /** Tells the id of each item that is clicked. */
    public void onPick(Consumer<String> listener) {
        pickListener = (layer, id) -> listener.accept(id);
    }

    /** Tells the ids of the layer and of the item that is clicked. */
    public void onPickIn(BiConsumer<String, String> listener) {
        pickListener = listener;
    }

    /** Tells when another map is shown, which may have lost the selection. */
    public void onShow(Runnable listener) {
        showListener = listener;
    }

    void onChoice(Consumer<Proposal> listener) {
        choiceListener = Optional.of(listener);
    }

    /** Leaves the zoom buttons and the card out of a picture that is taken meanwhile. */
    void withoutButtons(Runnable printing) {
        hasButtons = false;
        pointer = Optional.empty();
        try {
            printing.run();
        } finally {
            hasButtons = true;
        }
    }

    /** Draws the layers that are switched on, and the part of them that is in view, on paper. */
    void paint(Paper paper, double width, double height) {
        var on = new LayeredMap(map.layers().stream().filter(filter::shows).toList(), map.metresPerUnit())
                .captioned(map.caption());
        MapPainter.paint(on, moved.map(any -> window()), paper, new Box(0, 0, width, height), Paper.MAP_COLOURS, units);
    }

    public Control plan() {
        return plan;
    }

    /** Returns the menu of what can be set at the item that was clicked last. */
    public Menu choices() {
        return choices;
    }

    public MapWindow window() {
        Box room = legend().plan();
        return moved.map(at -> at.resized(room.right(), room.bottom())).orElseGet(this::whole);
    }

    private MapWindow whole() {
        return legend().fit(map.bounds());
    }

    private MapLegend legend() {
        if (legend.isEmpty()) {
            Point size = plan.getSize();
            legend = Optional.of(measured(pen -> new MapLegend(map, pen, size.x, size.y, switches)));
        }
        return legend.get();
    }

    private <T> T measured(Function<Pen, T> measure) {
        var gc = new GC(plan);
        try {
            return measure.apply(new ScreenPen(gc));
        } finally {
            gc.dispose();
        }
    }

    private boolean isOnMap(int x, int y) {
        return legend().plan().contains(x, y)
                && legend().covered().stream().noneMatch(box -> box.contains(x, y))
                && ZoomButtons.at(x, y).isEmpty();
    }

    private void turnTo(Optional<MapWindow> window) {
        Stream.concat(Stream.of(this), linked.stream())
                .filter(each -> !each.isDisposed())
                .forEach(each -> {
                    each.moved = window;
                    each.pointer = Optional.empty();
                    each.plan.redraw();
                });
    }

    /** Zooms about the middle of the view. */
    public void zoom(double factor) {
        double free = legend().covered().stream().mapToDouble(Box::left).min().orElse(window().width());
        zoom(factor, free / 2, window().height() / 2);
    }

    private void zoom(double factor, double x, double y) {
        double wanted = window().scale() * factor / whole().scale();
        if (wanted <= 1 + 1e-9) {
            showAll();
        } else if (wanted < MOST_ZOOM) {
            turnTo(Optional.of(window().zoomed(factor, x, y)));
        }
    }

    private void move(Event event) {
        point(Optional.empty());
        // A hand seldom clicks without moving a little.
        if ((event.stateMask & SWT.BUTTON1) != 0
                && (dragged
                        || isOnMap(pressed.x, pressed.y) && Math.hypot(event.x - pressed.x, event.y - pressed.y) > 3)) {
            dragged = true;
            turnTo(Optional.of(window().moved(event.x - pressed.x, event.y - pressed.y)));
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
        Stream.of(choices.getItems()).forEach(Widget::dispose);
        legend().switchAt(x, y).ifPresent(layer -> switchLayer(layer.id()));
        ZoomButtons.at(x, y).ifPresent(button -> {
            switch (button) {
                case IN -> zoom(ZOOM);
                case OUT -> zoom(1 / ZOOM);
                case ALL -> showAll();
            }
        });
        itemAt(x, y, item -> !item.id().isEmpty()).ifPresent(item -> {
            choiceListener.ifPresent(listener -> map.choices()
                    .apply(item.id())
                    .forEach(proposal -> Menus.add(choices, proposal.label(), () -> listener.accept(proposal))));
            pickListener.accept(item.layer().id(), item.id());
        });
        if (!isDisposed() && choices.getItemCount() > 0) {
            choices.setLocation(plan.toDisplay(x + 4, y + 4));
            choices.setVisible(true);
        }
    }

    private Optional<MapItem> itemAt(int x, int y, Predicate<MapItem> wanted) {
        return isOnMap(x, y)
                ? measured(pen -> picture.painter(map, window(), filter, pen)).itemAt(x, y, wanted)
                : Optional.empty();
    }

    /** Returns the text of the card at a place, which may be empty. */
    public String cardAt(int x, int y) {
        return itemAt(x, y, item -> !item.card().isEmpty())
                .map(item -> item.card().text())
                .orElse("");
    }

    private void paint(GC gc) {
        var pen = new ScreenPen(gc);
        MapWindow window = window();
        MapPainter painter = picture.painter(map, window, filter, pen);
        picture.paint(gc, window);
        painter.paintChosen(pen, chosenItems);
        painter.paintLabels(
                pen,
                units,
                Stream.concat(Stream.of(ZoomButtons.ROOM), legend().covered().stream())
                        .toList());
        if (hasButtons) {
            ZoomButtons.paint(pen);
        }
        legend().paint(pen, MapPicture.colours(), filter);
        pointer.ifPresent(at -> paintCard(pen, at, cardAt(at.x, at.y)));
    }

    private void paintCard(Pen pen, Point at, String card) {
        if (card.isEmpty()) {
            return;
        }
        Point size = plan.getSize();
        double room = Math.min(380, size.x - 18);
        int headingLines = pen.wrap(card.lines().findFirst().orElse(""), room).size();
        List<String> lines =
                card.lines().flatMap(line -> pen.wrap(line, room).stream()).toList();
        double width = lines.stream().mapToDouble(pen::width).max().orElse(0) + 16;
        double height = lines.size() * pen.lineHeight() + 10;
        double left = Math.max(1, Math.min(at.x + 12, size.x - width - 1));
        double top = at.y + 16 + height > size.y ? Math.max(1, at.y - 8 - height) : at.y + 16;
        pen.box(left - 1, top - 1, left + width + 1, top + height + 1, Theme.MUTED.rgb(), 0.6);
        pen.box(left, top, left + width, top + height, Theme.PANEL.rgb(), 1);
        for (int i = 0; i < lines.size(); i++) {
            pen.text(
                    lines.get(i),
                    left + 8,
                    top + 5 + i * pen.lineHeight(),
                    (i < headingLines ? Theme.TEXT : Theme.MUTED).rgb());
        }
    }
}

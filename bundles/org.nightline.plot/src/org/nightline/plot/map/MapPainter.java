package org.nightline.plot.map;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.Shape;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.plot.Brush;
import org.nightline.plot.Pen;

/** Draws one view of any map, on screen or on paper, and tells what lies at a place in it. */
public final class MapPainter {
    private static final Unit METRES = Unit.HEIGHT.decimals(0);
    /** A short pipe lies all within reach of its ends, so a point must be hit more nearly than a line. */
    private static final double POINT_REACH = 5;

    private static final double LINE_REACH = 7;
    /** Over an area, a line must leave some of it to point at. */
    private static final double LINE_REACH_OVER_AREA = 2.5;
    /** Of more lines than this in view, nobody means to point at one. */
    private static final int DISTINCT_LINES = 3000;

    private final LayeredMap map;
    private final MapWindow window;
    private final MapColours colours;
    private final List<LayerInView> layers;

    /** @param pen only says how large text is, which symbols follow */
    public MapPainter(LayeredMap map, MapWindow window, MapFilter filter, MapColours colours, Pen pen) {
        this.map = map;
        this.window = window;
        this.colours = colours;
        double symbolScale = symbolScale(pen);
        layers = map.layers().stream()
                .filter(filter::shows)
                .map(layer -> new LayerInView(layer, window, filter.until(), symbolScale))
                .toList();
    }

    /** Draws a whole map with its legend. The pen must draw nothing outside this size. */
    public static void paint(
            LayeredMap map, Pen pen, double width, double height, MapColours colours, DisplayUnits units) {
        paint(map, Optional.empty(), pen, new Box(0, 0, width, height), colours, units);
    }

    /** Draws a map into a box at the origin: all of it, or else the part that a window shows. */
    public static void paint(
            LayeredMap map, Optional<MapWindow> seen, Pen pen, Box size, MapColours colours, DisplayUnits units) {
        var legend = new MapLegend(map, pen, size.right(), size.bottom(), false);
        MapWindow window = seen.map(at -> new MapWindow(
                        at.x(),
                        at.y(),
                        at.scale() * size.right() / at.width(),
                        size.right(),
                        legend.plan().bottom()))
                .orElseGet(() -> legend.fit(map.bounds()));
        var painter = new MapPainter(map, window, MapFilter.ALL, colours, pen);
        painter.paintShapes(pen);
        painter.paintLabels(pen, units, legend.covered());
        legend.paint(pen, colours, MapFilter.ALL);
    }

    /** Paper is measured in points, which are larger than pixels. */
    static double symbolScale(Pen pen) {
        return Math.min(1, pen.lineHeight() / 15);
    }

    /** Returns the number of points in the shapes in view, which is what it costs to draw them. */
    public int points() {
        return layers.stream()
                .mapToInt(seen -> seen.points * (seen.layer.form() == Shape.Form.POINT ? 4 : 1))
                .sum();
    }

    public void paintShapes(Brush brush) {
        layers.forEach(seen -> seen.paint(brush, colours));
    }

    /** Picks out some items, where their layers are shown. */
    public void paintChosen(Brush brush, List<MapItem> chosen) {
        for (LayerInView seen : layers) {
            chosen.stream().filter(item -> item.layer() == seen.layer).forEach(item -> {
                List<double[]> parts = window.pixels(seen.layer.shapes(), item.index());
                MapStyle style = item.style();
                switch (seen.layer.form()) {
                    case AREA -> {
                        brush.strokes(parts, colours.surface(), 5.5);
                        brush.strokes(parts, colours.text(), 3);
                    }
                    case LINE -> {
                        brush.strokes(parts, colours.text(), style.size() + 5);
                        brush.strokes(parts, colours.of(style), style.size() + 1);
                    }
                    case POINT, NONE ->
                        Symbols.paint(
                                brush,
                                MapStyle.point(style.label(), MapStyle.INK, MapStyle.Symbol.RING),
                                Math.max(9, style.size() + 3),
                                parts,
                                colours);
                }
            });
        }
    }

    /**
     * Draws the labels, and the scale and north where the map has them.
     *
     * @param reserved what the labels must keep off
     */
    public void paintLabels(Pen pen, DisplayUnits units, List<Box> reserved) {
        List<Box> taken = new ArrayList<>(reserved);
        map.metresPerUnit().ifPresent(metres -> {
            taken.add(scale(pen, metres, units));
            taken.add(north(pen));
        });
        new MapLabels(pen, window, colours, taken).paint(layers);
    }

    /** Returns the nearest point, or else the nearest line, or else the area on top, of those that are wanted. */
    public Optional<MapItem> itemAt(double left, double top, Predicate<MapItem> wanted) {
        Optional<MapItem> area = itemAt(Shape.Form.AREA, left, top, 0, wanted);
        boolean dense = layers.stream()
                .anyMatch(seen -> !seen.layer.isBackground()
                        && seen.layer.form() == Shape.Form.LINE
                        && seen.items.length > DISTINCT_LINES);
        return area.filter(any -> dense)
                .or(() -> itemAt(Shape.Form.POINT, left, top, POINT_REACH, wanted))
                .or(() -> itemAt(
                        Shape.Form.LINE, left, top, area.isPresent() ? LINE_REACH_OVER_AREA : LINE_REACH, wanted))
                .or(() -> area);
    }

    private Optional<MapItem> itemAt(
            Shape.Form form, double left, double top, double reach, Predicate<MapItem> wanted) {
        record Hit(MapItem item, double distance) {}
        var near = window.under(left - reach, top - reach, left + reach, top + reach);
        return layers.reversed().stream()
                .filter(seen -> seen.layer.form() == form)
                .flatMap(seen -> IntStream.range(0, seen.items.length)
                        .map(i -> seen.items[seen.items.length - 1 - i])
                        .filter(item -> seen.layer.shapes().meets(item, near))
                        .mapToObj(item -> new MapItem(seen.layer, item)))
                .map(item -> new Hit(item, distance(item, left, top)))
                .filter(hit -> hit.distance <= reach && wanted.test(hit.item))
                .min(Comparator.comparingDouble(Hit::distance))
                .map(Hit::item);
    }

    private double distance(MapItem item, double left, double top) {
        List<double[]> parts = window.pixels(item.layer().shapes(), item.index());
        if (item.layer().form() == Shape.Form.AREA) {
            return Outlines.contains(parts, left, top) ? 0 : Double.POSITIVE_INFINITY;
        }
        return parts.stream()
                .mapToDouble(part -> Outlines.distance(part, left, top))
                .min()
                .orElseThrow();
    }

    /** Draws a scale bar of a round length at the foot of the map. */
    private Box scale(Pen pen, double metresPerUnit, DisplayUnits units) {
        double room = window.width() / 5 / window.scale() * metresPerUnit;
        boolean far = units.fromMetric(room / 1000, Unit.LENGTH) >= 1;
        Unit unit = far ? Unit.LENGTH.decimals(0) : METRES;
        double most = units.fromMetric(far ? room / 1000 : room, unit);
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, most))));
        double length = units.toMetric(power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1), unit);
        double line = pen.lineHeight();
        double left = 0.6 * line;
        double right = left + (far ? 1000 : 1) * length / metresPerUnit * window.scale();
        double middle = window.height() - 0.9 * line;
        double half = 0.14 * line;
        String label = units.format(length, unit);
        var box = new Box(left - 3, middle - line / 2, right + 8 + pen.width(label), middle + line / 2);
        pen.box(box.left(), box.top(), box.right(), box.bottom(), colours.surface(), 0.82);
        pen.box(left, middle - half, right, middle + half, colours.muted(), 1);
        pen.box((left + right) / 2, middle - half + 0.8, right - 0.8, middle + half - 0.8, colours.surface(), 1);
        pen.text(label, right + 5, box.top(), colours.muted());
        return box;
    }

    private Box north(Pen pen) {
        double line = pen.lineHeight();
        double x = line;
        double tip = window.height() - 2.7 * line;
        String letter = tr("N");
        var box = new Box(x - 0.55 * line, tip - line, x + 0.55 * line, tip + 1.1 * line);
        pen.box(box.left(), box.top(), box.right(), box.bottom(), colours.surface(), 0.82);
        pen.text(letter, x - pen.width(letter) / 2, box.top(), colours.muted());
        pen.fill(
                new double[] {x, tip, x + 0.33 * line, tip + line, x, tip + 0.72 * line, x - 0.33 * line, tip + line},
                colours.muted(),
                1);
        return box;
    }
}

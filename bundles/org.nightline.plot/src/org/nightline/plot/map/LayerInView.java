package org.nightline.plot.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.PackedShapes;
import org.nightline.core.map.Shape;
import org.nightline.plot.Brush;

/** The items of a layer that reach into a window. The more they are, the finer they are drawn. */
final class LayerInView {
    private static final double BEYOND = 12;
    /** Junctions are drawn once no more than this many are in view. */
    private static final int FEW = 150;

    final MapLayer layer;
    /** In the order of drawing: for areas, the largest first, so that one inside another can be seen. */
    final int[] items;
    /** The number of their points. */
    final int points;

    private final MapWindow window;
    private final PackedShapes shapes;
    private final double symbolScale;

    LayerInView(MapLayer layer, MapWindow window, long until, double symbolScale) {
        this.layer = layer;
        this.window = window;
        this.symbolScale = symbolScale;
        shapes = layer.shapes();
        var seen = window.under(-BEYOND, -BEYOND, window.width() + BEYOND, window.height() + BEYOND);
        int[] found = new int[layer.size()];
        int count = 0;
        int corners = 0;
        for (int item = 0; item < found.length; item++) {
            if (shapes.meets(item, seen) && layer.time(item) <= until) {
                found[count++] = item;
                corners += shapes.firstPoint(shapes.firstPart(item + 1)) - shapes.firstPoint(shapes.firstPart(item));
            }
        }
        points = corners;
        items = layer.form() == Shape.Form.AREA
                ? IntStream.of(found)
                        .limit(count)
                        .boxed()
                        .sorted(Comparator.comparingDouble(item -> -size(shapes.bounds(item))))
                        .mapToInt(item -> item)
                        .toArray()
                : Arrays.copyOf(found, count);
    }

    private static double size(PackedShapes.Bounds box) {
        return (box.east() - box.west()) * (box.north() - box.south());
    }

    /** Returns the width of a style's lines or the radius of its symbols, which shrink where they would fill the map. */
    double size(MapStyle style) {
        double room = Math.sqrt(window.width() * window.height() / Math.max(1, items.length)) / symbolScale;
        return switch (layer.form()) {
            case POINT -> symbolScale * style.size() * Math.clamp(room / 40, 0.4, 1);
            case LINE -> style.size() * Math.min(room / 7, Math.clamp(room / 16, 0.45, 1));
            case AREA, NONE -> style.size() * Math.clamp(room / 80, 0.25, 1);
        };
    }

    private double detail() {
        return points > 50_000 ? 3 * MapWindow.DETAIL : MapWindow.DETAIL;
    }

    boolean isDrawn(MapStyle style) {
        return style.symbol() != MapStyle.Symbol.JUNCTION || items.length <= FEW;
    }

    void paint(Brush brush, MapColours colours) {
        if (layer.form() == Shape.Form.AREA) {
            paintAreas(brush, colours);
            return;
        }
        if (layer.form() == Shape.Form.LINE && brush instanceof Raster raster) {
            paintLines(raster, colours);
            return;
        }
        List<List<double[]>> byStyle = byStyle();
        for (int i = 0; i < byStyle.size(); i++) {
            MapStyle style = layer.styles().get(i);
            if (byStyle.get(i).isEmpty() || !isDrawn(style)) {
                continue;
            }
            if (layer.form() == Shape.Form.POINT) {
                Symbols.paint(brush, style, size(style), byStyle.get(i), colours);
            } else {
                stroke(brush, byStyle.get(i), style, colours.of(style));
            }
        }
    }

    private void paintLines(Raster raster, MapColours colours) {
        for (int style = 0; style < layer.styles().size(); style++) {
            int wanted = style;
            int[] own = layer.styles().size() == 1
                    ? items
                    : IntStream.of(items)
                            .filter(item -> layer.styleOf(item) == wanted)
                            .toArray();
            raster.strokes(
                    shapes,
                    own,
                    window,
                    colours.of(layer.styles().get(style)),
                    size(layer.styles().get(style)));
        }
    }

    private void paintAreas(Brush brush, MapColours colours) {
        List<List<double[]>> outlines = emptyLists();
        for (int item : items) {
            MapStyle style = layer.styles().get(layer.styleOf(item));
            List<double[]> rings = window.pixels(shapes, item, detail());
            brush.fill(Outlines.joined(rings), colours.of(style), style.opacity());
            outlines.get(layer.styleOf(item)).addAll(rings);
        }
        for (int i = 0; i < outlines.size(); i++) {
            if (layer.styles().get(i).size() > 0 && !outlines.get(i).isEmpty()) {
                stroke(brush, outlines.get(i), layer.styles().get(i), colours.muted());
            }
        }
    }

    private void stroke(Brush brush, List<double[]> lines, MapStyle style, int colour) {
        if (style.isDashed()) {
            lines.forEach(line -> brush.stroke(line, colour, size(style), true));
        } else {
            brush.strokes(lines, colour, size(style));
        }
    }

    /** Returns the parts in pixels. Of those that are no larger than the pixel that they share, one is enough. */
    private List<List<double[]>> byStyle() {
        List<List<double[]>> byStyle = emptyLists();
        int columns = (int) window.width() + 1;
        int rows = (int) window.height() + 1;
        byte[] drawn = new byte[items.length > FEW ? Math.max(0, columns) * Math.max(0, rows) : 0];
        for (int item : items) {
            int style = layer.styleOf(item);
            PackedShapes.Bounds box = shapes.bounds(item);
            if (drawn.length > 0 && (box.east() - box.west() + box.north() - box.south()) * window.scale() < 1.5) {
                int column = (int) window.left(box.west());
                int row = (int) window.top(box.north());
                if (column >= 0 && column < columns && row >= 0 && row < rows) {
                    if (drawn[row * columns + column] > style) {
                        continue;
                    }
                    drawn[row * columns + column] = (byte) Math.min(Byte.MAX_VALUE, style + 1);
                }
            }
            for (int part = shapes.firstPart(item); part < shapes.firstPart(item + 1); part++) {
                byStyle.get(style).add(window.pixelsOfPart(shapes, part, detail()));
            }
        }
        return byStyle;
    }

    private List<List<double[]>> emptyLists() {
        return layer.styles().stream()
                .<List<double[]>>map(style -> new ArrayList<>())
                .toList();
    }
}

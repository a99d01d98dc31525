package org.nightline.plot.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.PackedShapes;
import org.nightline.core.map.Shape;
import org.nightline.plot.Pen;

/** Writes the labels that have room: those of areas first, and then from the top layer down. None covers another. */
final class MapLabels {
    /** A frame tries no more labels of a layer than this. */
    private static final int MOST = 200;
    /** Labels keep off the symbols of a layer that has no more than this many in view. */
    private static final int LANDMARKS = 60;
    /** Where lines have more points than this, every side of a symbol is as full as any other. */
    private static final int DENSE = 20_000;

    private final Pen pen;
    private final MapWindow window;
    private final MapColours colours;
    private final Box view;
    private final List<Box> taken;
    private final InkDensity ink;
    private final Map<String, Double> widths = new HashMap<>();

    MapLabels(Pen pen, MapWindow window, MapColours colours, List<Box> reserved) {
        this.pen = pen;
        this.window = window;
        this.colours = colours;
        view = new Box(0, 0, window.width(), window.height());
        taken = new ArrayList<>(reserved);
        ink = new InkDensity(window.width(), window.height());
    }

    void paint(List<LayerInView> layers) {
        layers.forEach(this::keepOff);
        layers.reversed().stream()
                .filter(seen -> seen.layer.hasLabels())
                .sorted(Comparator.comparing(seen -> seen.layer.form() != Shape.Form.AREA || seen.layer.isBackground()))
                .forEach(this::paint);
    }

    private void keepOff(LayerInView seen) {
        MapLayer layer = seen.layer;
        boolean lines = layer.form() == Shape.Form.LINE && seen.points < DENSE;
        if (!lines && (layer.form() != Shape.Form.POINT || seen.items.length > LANDMARKS)) {
            return;
        }
        for (int item : seen.items) {
            MapStyle style = layer.styles().get(layer.styleOf(item));
            double size = seen.size(style);
            for (double[] part : window.pixels(layer.shapes(), item)) {
                if (lines) {
                    ink.add(part, size * size);
                } else if (style.symbol().compareTo(MapStyle.Symbol.JUNCTION) < 0) {
                    taken.add(new Box(part[0] - size, part[1] - size, part[0] + size, part[1] + size));
                }
            }
        }
    }

    private void paint(LayerInView seen) {
        MapLayer layer = seen.layer;
        Set<String> streets = new HashSet<>();
        int tried = 0;
        for (int i = 0; i < seen.items.length && tried < MOST; i++) {
            int item = seen.items[i];
            PackedShapes.Bounds box = layer.shapes().bounds(item);
            double span = Math.max(box.east() - box.west(), box.north() - box.south()) * window.scale();
            if (layer.form() != Shape.Form.POINT && span < 3 * pen.lineHeight()) {
                continue;
            }
            String label = layer.label(item).text();
            if (label.isEmpty() || streets.contains(label)) {
                continue;
            }
            tried++;
            List<double[]> parts = window.pixels(layer.shapes(), item);
            int colour = layer.isBackground() && layer.form() != Shape.Form.POINT ? colours.muted() : colours.text();
            switch (layer.form()) {
                case AREA -> inside(label.lines().toList(), parts, box, colour);
                case LINE -> {
                    if (span > 1.2 * width(label)
                            && beside(
                                    label,
                                    Shape.line(parts.getFirst())
                                            .middle()
                                            .parts()
                                            .getFirst(),
                                    2,
                                    colour)) {
                        streets.add(label);
                    }
                }
                case POINT, NONE -> {
                    MapStyle style = layer.styles().get(layer.styleOf(item));
                    // A label with no symbol must touch what it names.
                    boolean bare = style.symbol() == MapStyle.Symbol.NONE;
                    beside(label, parts.getFirst(), bare ? 3 : seen.size(style) + 2, bare ? colours.muted() : colour);
                }
            }
        }
    }

    /** Writes as many of an area's lines as fit, from the first, near its middle. */
    private void inside(List<String> lines, List<double[]> rings, PackedShapes.Bounds bounds, int colour) {
        var seen = new Box(
                Math.max(0, window.left(bounds.west())),
                Math.max(0, window.top(bounds.north())),
                Math.min(window.width(), window.left(bounds.east())),
                Math.min(window.height(), window.top(bounds.south())));
        Outlines.roomiest(rings, seen).ifPresent(at -> {
            for (int count = lines.size(); count > 0; count--) {
                List<String> shown = lines.subList(0, count);
                double wide = shown.stream().mapToDouble(this::width).max().orElse(0) + 6;
                double tall = count * pen.lineHeight();
                Optional<Box> room = Stream.of(0.0, -0.6, 0.6, -1.2, 1.2)
                        .map(shift -> at[1] + shift * tall)
                        .filter(y -> wide <= 1.25 * at[2] && Outlines.contains(rings, at[0], y))
                        .map(y -> new Box(at[0] - wide / 2, y - tall / 2, at[0] + wide / 2, y + tall / 2))
                        .filter(this::isFree)
                        .findFirst();
                if (room.isPresent()) {
                    write(shown, room.get(), colour);
                    return;
                }
            }
        });
    }

    /** Writes a label on the side of a place that has room and hides least of the lines, or leaves it out. */
    private boolean beside(String text, double[] at, double gap, int colour) {
        String label = pen.fit(text, window.width() / 2);
        double x = at[0];
        double y = at[1];
        double wide = width(label) + 4;
        double tall = pen.lineHeight();
        Optional<Box> room = Stream.of(
                        new double[] {x + gap, y - tall / 2},
                        new double[] {x - gap - wide, y - tall / 2},
                        new double[] {x - wide / 2, y - gap - tall},
                        new double[] {x - wide / 2, y + gap},
                        new double[] {x + gap, y - tall},
                        new double[] {x + gap, y},
                        new double[] {x - gap - wide, y - tall},
                        new double[] {x - gap - wide, y})
                .map(corner -> new Box(corner[0], corner[1], corner[0] + wide, corner[1] + tall))
                .filter(box -> view.contains(x, y) && isFree(box))
                .min(Comparator.comparingDouble(box -> ink.within(box.left(), box.top(), box.right(), box.bottom())));
        room.ifPresent(box -> write(List.of(label), box, colour));
        return room.isPresent();
    }

    private double width(String text) {
        return widths.computeIfAbsent(text, pen::width);
    }

    private boolean isFree(Box box) {
        return view.holds(box) && taken.stream().noneMatch(box::meets);
    }

    private void write(List<String> lines, Box box, int colour) {
        taken.add(box);
        double left = box.left();
        double right = box.right();
        double top = box.top();
        double bottom = box.bottom();
        double cut = 2;
        pen.fill(
                new double[] {
                    left + cut,
                    top,
                    right - cut,
                    top,
                    right,
                    top + cut,
                    right,
                    bottom - cut,
                    right - cut,
                    bottom,
                    left + cut,
                    bottom,
                    left,
                    bottom - cut,
                    left,
                    top + cut
                },
                colours.surface(),
                0.88);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            pen.text(line, (left + right - width(line)) / 2, top + i * pen.lineHeight(), colour);
        }
    }
}

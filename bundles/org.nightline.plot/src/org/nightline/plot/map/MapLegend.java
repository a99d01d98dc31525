package org.nightline.plot.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.PackedShapes;
import org.nightline.core.map.Shape;
import org.nightline.core.text.Message;
import org.nightline.plot.Pen;

/** Lays out and draws a map's legend: as a panel in its top right corner where there is room, and otherwise in rows below it. */
public final class MapLegend {
    /**
     * @param layer empty for the caption
     * @param first whether it starts its layer, and so has the switch
     */
    private record Entry(Optional<MapLayer> layer, Optional<MapStyle> style, String text, boolean first) {}

    private record Placed(Entry entry, List<String> lines, Box box) {}

    private final boolean switches;
    private final double line;
    private final double width;
    private final double height;
    private final List<Placed> placed;
    private final Box plan;
    /** Where the legend lies over the map, if it does. */
    private final Optional<Box> panel;

    /** @param switches whether each layer has a box with which to switch it off */
    public MapLegend(LayeredMap map, Pen pen, double width, double height, boolean switches) {
        this.switches = switches;
        this.width = width;
        this.height = height;
        line = pen.lineHeight();
        List<Entry> entries = entries(map);
        double widest = entries.stream()
                .mapToDouble(entry -> indent(entry, true)
                        + Math.min(pen.width(entry.text) + 1, entry.style.isPresent() ? 11 * line : 9.5 * line))
                .max()
                .orElse(0);
        double left = Math.floor(width - widest - 1.6 * line);
        List<Placed> column = column(entries, pen, left + 0.6 * line, widest);
        double below =
                entries.isEmpty() ? 0 : rows(entries, pen, 0).getLast().box.bottom() + 0.4 * line;
        // A wide map would be small beside its legend.
        boolean wide = below < height / 5
                && MapWindow.of(map.bounds(), width, height - below).scale()
                        > 1.2 * MapWindow.of(map.bounds(), left, height).scale();
        if (entries.isEmpty()
                || !wide && left >= 0.6 * width && column.getLast().box.bottom() + 0.8 * line <= height) {
            placed = column;
            plan = new Box(0, 0, width, height);
            panel = column.stream()
                    .reduce((upper, lower) -> lower)
                    .map(last -> new Box(
                            left,
                            Math.floor(0.4 * line),
                            Math.floor(width - 0.4 * line),
                            Math.floor(last.box.bottom() + 0.4 * line)));
        } else {
            double top = Math.max(height / 2, height - below);
            placed = rows(entries, pen, top + 0.3 * line);
            panel = Optional.empty();
            plan = new Box(0, 0, width, Math.floor(top));
        }
    }

    /** Returns the room that is left for the map, which starts at the origin. */
    public Box plan() {
        return plan;
    }

    /** Returns the part of the map that the legend covers. */
    public List<Box> covered() {
        return panel.stream().toList();
    }

    /** Returns the window that shows the whole of a rectangle beside the legend. */
    public MapWindow fit(PackedShapes.Bounds all) {
        double free = panel.map(Box::left).orElse(width);
        return MapWindow.of(all, free, plan.bottom())
                .resized(width, plan.bottom())
                .moved((free - width) / 2, 0);
    }

    /** Returns the layer whose switch or name is at a place. */
    public Optional<MapLayer> switchAt(double x, double y) {
        return placed.stream()
                .filter(each -> switches && each.entry.first && each.box.contains(x, y))
                .findFirst()
                .flatMap(each -> each.entry.layer);
    }

    /** Lists areas first, since their colours are what a map is about, and then the layers from the top down. */
    private static List<Entry> entries(LayeredMap map) {
        List<Entry> entries = new ArrayList<>();
        if (!map.caption().isEmpty()) {
            entries.add(
                    new Entry(Optional.empty(), Optional.empty(), map.caption().text(), false));
        }
        List<MapLayer> layers = new ArrayList<>(map.layers().reversed());
        layers.sort(
                Comparator.comparing(MapLayer::isBackground).thenComparing(layer -> layer.form() != Shape.Form.AREA));
        for (MapLayer layer : layers) {
            if (layer.styles().size() == 1) {
                // One row is enough for a layer whose items all look alike.
                MapStyle only = layer.styles().getFirst();
                Message label = only.label().isEmpty() ? layer.name() : only.label();
                if (!label.isEmpty()) {
                    entries.add(new Entry(Optional.of(layer), Optional.of(only), label.text(), true));
                }
                continue;
            }
            List<MapStyle> named = layer.styles().reversed().stream()
                    .filter(style -> !style.label().isEmpty())
                    .toList();
            boolean first = true;
            if (!layer.name().isEmpty()) {
                entries.add(new Entry(
                        Optional.of(layer), Optional.empty(), layer.name().text(), true));
                first = false;
            }
            for (MapStyle style : named) {
                entries.add(new Entry(
                        Optional.of(layer), Optional.of(style), style.label().text(), first));
                first = false;
            }
        }
        return entries;
    }

    private double indent(Entry entry, boolean inColumn) {
        return (switches && entry.layer.isPresent() && (inColumn || entry.first) ? 1.15 * line : 0)
                + (entry.style.isPresent() ? 1.5 * line : 0);
    }

    private List<Placed> column(List<Entry> entries, Pen pen, double left, double wide) {
        List<Placed> all = new ArrayList<>();
        double top = 0.8 * line;
        for (Entry entry : entries) {
            top += entry.first && !all.isEmpty() ? 0.4 * line : 0;
            List<String> lines = pen.wrap(entry.text, wide - indent(entry, true));
            all.add(new Placed(entry, lines, new Box(left, top, left + wide, top + lines.size() * line)));
            top += (lines.size() + 0.08) * line;
        }
        return all;
    }

    private List<Placed> rows(List<Entry> entries, Pen pen, double firstTop) {
        List<Placed> all = new ArrayList<>();
        double left = 0;
        double top = firstTop;
        for (Entry entry : entries) {
            double indent = indent(entry, false);
            List<String> lines = pen.wrap(entry.text, Math.max(line, width - indent));
            double wide = lines.size() > 1 ? width : indent + pen.width(lines.getFirst());
            if (left > 0 && left + wide > width) {
                left = 0;
                top = all.getLast().box.bottom();
            }
            all.add(new Placed(entry, lines, new Box(left, top, left + wide, top + lines.size() * line)));
            left += wide + 0.8 * line;
        }
        return all;
    }

    /** Draws the legend and the map's frame, over whatever of the map reaches beyond it. */
    public void paint(Pen pen, MapColours colours, MapFilter filter) {
        boolean inColumn = panel.isPresent();
        Box ground = panel.orElse(new Box(0, plan.bottom(), width, height));
        pen.box(ground.left(), ground.top(), ground.right(), ground.bottom(), colours.surface(), 1);
        panel.ifPresent(box -> pen.stroke(
                frame(box.left() + 0.5, box.top() + 0.5, box.right() - 0.5, box.bottom() - 0.5),
                colours.line(),
                1,
                false));
        pen.stroke(frame(0.5, 0.5, plan.right() - 0.5, plan.bottom() - 0.5), colours.line(), 1, false);
        for (Placed each : placed) {
            Entry entry = each.entry;
            boolean shown = entry.layer.map(filter::shows).orElse(true);
            double text = each.box.left() + indent(entry, inColumn);
            double middle = each.box.top() + line / 2;
            if (switches && entry.first) {
                tickBox(pen, Math.floor(each.box.left()) + 0.5, Math.floor(middle) + 0.5, shown, colours);
            }
            entry.style.ifPresent(
                    style -> sample(pen, entry.layer.orElseThrow().form(), style, text - 0.9 * line, middle, colours));
            for (int i = 0; i < each.lines.size(); i++) {
                pen.text(
                        each.lines.get(i),
                        text,
                        each.box.top() + i * line,
                        shown
                                        && entry.first
                                        && entry.layer
                                                .filter(layer -> !layer.name().isEmpty())
                                                .isPresent()
                                ? colours.text()
                                : colours.muted());
            }
        }
    }

    private static void tickBox(Pen pen, double left, double middle, boolean ticked, MapColours colours) {
        pen.stroke(frame(left, middle - 5, left + 10, middle + 5), colours.muted(), 1, false);
        if (ticked) {
            pen.stroke(
                    new double[] {left + 2, middle, left + 4.5, middle + 2.5, left + 8.5, middle - 3},
                    colours.text(),
                    1.5,
                    false);
        }
    }

    private void sample(Pen pen, Shape.Form form, MapStyle style, double x, double y, MapColours colours) {
        double half = 0.55 * line;
        switch (form) {
            case AREA -> {
                double[] box = frame(x - half, y - 0.36 * line, x + half, y + 0.36 * line);
                pen.fill(box, colours.of(style), style.opacity());
                pen.stroke(box, style.size() > 0 ? colours.muted() : colours.line(), 0.7, style.isDashed());
            }
            case LINE ->
                pen.stroke(new double[] {x - half, y, x + half, y}, colours.of(style), style.size(), style.isDashed());
            case POINT, NONE ->
                Symbols.paint(
                        pen,
                        style,
                        Math.min(0.42 * line, style.size() * MapPainter.symbolScale(pen)),
                        List.of(new double[] {x, y}),
                        colours);
        }
    }

    private static double[] frame(double left, double top, double right, double bottom) {
        return new double[] {left, top, right, top, right, bottom, left, bottom, left, top};
    }
}

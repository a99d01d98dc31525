package org.nightline.core.map;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;

/**
 * Areas, lines or points as they are drawn, each in one of a few styles. Ids, labels and cards are asked for only when
 * they are needed, since a layer may have a million items.
 */
public final class MapLayer {
    private final String id;
    private final Message name;
    private final Shape.Form form;
    private final PackedShapes shapes;
    private final List<MapStyle> styles;
    private final int[] styleOf;
    private final IntFunction<String> ids;
    private final Optional<IntFunction<Message>> labels;
    private final IntFunction<Message> cards;
    private final long[] times;
    private final boolean background;
    private final Optional<ColourScale> scale;
    /** Empty where there is no scale. */
    private final double[] values;

    private <T> MapLayer(Builder<T> builder) {
        List<T> items = builder.items;
        id = builder.id;
        name = builder.name;
        form = builder.form;
        shapes = new PackedShapes(builder.shapes, builder.plane);
        scale = builder.scale;
        values = scale.isPresent() ? items.stream().mapToDouble(builder.values).toArray() : new double[0];
        styleOf = items.stream().mapToInt(builder.styleOf).toArray();
        styles = inLegend(builder.styles, styleOf, builder.firstOfScale);
        ids = at(items, builder.ids);
        labels = builder.labels.map(label -> at(items, label));
        cards = at(items, builder.cards);
        times = builder.times
                .map(time ->
                        items.stream().map(time).mapToLong(LocalClock::seconds).toArray())
                .orElse(new long[0]);
        background = builder.background;
    }

    private MapLayer(MapLayer layer, Message name, ColourScale colours, double[] values, IntFunction<Message> cards) {
        this.name = name;
        this.values = values;
        this.cards = cards;
        id = layer.id;
        form = layer.form;
        shapes = layer.shapes;
        ids = layer.ids;
        labels = layer.labels;
        times = layer.times;
        background = layer.background;
        scale = Optional.of(colours);
        styleOf = DoubleStream.of(values).mapToInt(colours::classOf).toArray();
        styles = inLegend(colours.styles(form), styleOf, 1);
    }

    /** A scale is shown whole, but a kind of item that is not on the map is not in the legend. */
    private static List<MapStyle> inLegend(List<MapStyle> all, int[] styleOf, int firstOfScale) {
        boolean[] used = new boolean[all.size()];
        for (int style : styleOf) {
            used[style] = true;
        }
        return IntStream.range(0, used.length)
                .mapToObj(i ->
                        used[i] || i >= firstOfScale ? all.get(i) : all.get(i).labelled(Message.EMPTY))
                .toList();
    }

    /** Returns the same items, coloured by other values. */
    public MapLayer recoloured(
            Message heading, ColourScale colours, IntToDoubleFunction valueOf, IntFunction<Message> cardOf) {
        return new MapLayer(
                this,
                heading,
                colours,
                IntStream.range(0, size()).mapToDouble(valueOf).toArray(),
                cardOf);
    }

    public Optional<ColourScale> scale() {
        return scale;
    }

    /** Returns the value that colours an item, in metric units, or NaN. */
    public double value(int item) {
        return scale.isPresent() ? values[item] : Double.NaN;
    }

    private static <T, R> IntFunction<R> at(List<T> items, Function<T, R> property) {
        return index -> property.apply(items.get(index));
    }

    /**
     * Starts a layer. Items without a shape are left out, and the others must all have one form.
     *
     * @param name its heading in the legend, which may be empty
     */
    public static <T> Builder<T> of(String id, Message name, List<T> items, Function<T, Shape> shape) {
        return new Builder<>(id, name, items, shape);
    }

    public String id() {
        return id;
    }

    public Message name() {
        return name;
    }

    public Shape.Form form() {
        return form;
    }

    public int size() {
        return styleOf.length;
    }

    public PackedShapes shapes() {
        return shapes;
    }

    /** Returns the styles in the order in which they are drawn. */
    public List<MapStyle> styles() {
        return styles;
    }

    public int styleOf(int item) {
        return styleOf[item];
    }

    /** Returns an item's id, which is empty if it cannot be selected. */
    public String id(int item) {
        return ids.apply(item);
    }

    public boolean hasLabels() {
        return labels.isPresent();
    }

    public Message label(int item) {
        return labels.map(label -> label.apply(item)).orElse(Message.EMPTY);
    }

    /** Returns what is shown under the pointer. Its first line is a heading. */
    public Message card(int item) {
        return cards.apply(item);
    }

    /** Returns when an item appears, in the seconds of {@link LocalClock}. */
    public long time(int item) {
        return times.length == 0 ? Long.MIN_VALUE : times[item];
    }

    public boolean isTimed() {
        return times.length > 0;
    }

    public boolean isBackground() {
        return background;
    }

    public static final class Builder<T> {
        private final String id;
        private final Message name;
        private final List<T> items = new ArrayList<>();
        private final List<Shape> shapes = new ArrayList<>();
        private final Shape.Form form;
        private List<MapStyle> styles = List.of(MapStyle.line(Message.EMPTY, MapStyle.GREY, 1.5));
        private ToIntFunction<T> styleOf = item -> 0;
        private int firstOfScale = Integer.MAX_VALUE;
        private Optional<ColourScale> scale = Optional.empty();
        private ToDoubleFunction<T> values = item -> Double.NaN;
        private Function<T, String> ids = item -> "";
        private Optional<Function<T, Message>> labels = Optional.empty();
        private Function<T, Message> cards = item -> Message.EMPTY;
        private Optional<Function<T, LocalDateTime>> times = Optional.empty();
        private Optional<MapPlane> plane = Optional.empty();
        private boolean background;

        private Builder(String id, Message name, List<T> all, Function<T, Shape> shapeOf) {
            this.id = id;
            this.name = name;
            for (T item : all) {
                Shape shape = shapeOf.apply(item);
                if (!shape.isEmpty()) {
                    items.add(item);
                    shapes.add(shape);
                }
            }
            form = shapes.isEmpty() ? Shape.Form.NONE : shapes.getFirst().form();
            if (shapes.stream().anyMatch(shape -> shape.form() != form)) {
                throw new IllegalArgumentException("The layer " + id + " has shapes of several forms");
            }
        }

        /** Says that the shapes are in degrees, and are to be drawn in metres on this plane. */
        public Builder<T> on(MapPlane flat) {
            plane = Optional.of(flat);
            return this;
        }

        public Builder<T> ids(Function<T, String> idOf) {
            ids = idOf;
            return this;
        }

        /** A label is written where there is room. That of an area may have several lines. */
        public Builder<T> labels(Function<T, Message> labelOf) {
            labels = Optional.of(labelOf);
            return this;
        }

        public Builder<T> cards(Function<T, Message> cardOf) {
            cards = cardOf;
            return this;
        }

        public Builder<T> style(MapStyle style) {
            return styles(List.of(style), item -> 0);
        }

        /** The last style lies on top, and comes first in the legend. */
        public Builder<T> styles(List<MapStyle> all, ToIntFunction<T> indexOf) {
            styles = List.copyOf(all);
            styleOf = indexOf;
            firstOfScale = Integer.MAX_VALUE;
            scale = Optional.empty();
            return this;
        }

        /** @param value in metric units, or NaN */
        public Builder<T> coloured(ColourScale scale, ToDoubleFunction<T> value) {
            styles(scale.styles(form), item -> scale.classOf(value.applyAsDouble(item)));
            firstOfScale = 1;
            this.scale = Optional.of(scale);
            values = value;
            return this;
        }

        /** Gives some items a style of their own, whatever they were given before. It comes last in the legend. */
        public Builder<T> except(MapStyle style, Predicate<T> applies) {
            ToIntFunction<T> others = styleOf;
            styles = Stream.concat(Stream.of(style), styles.stream()).toList();
            styleOf = item -> applies.test(item) ? 0 : 1 + others.applyAsInt(item);
            firstOfScale += firstOfScale == Integer.MAX_VALUE ? 0 : 1;
            scale = Optional.empty();
            return this;
        }

        /** On the screen, a slider then shows each item from its time on. */
        public Builder<T> timed(Function<T, LocalDateTime> timeOf) {
            times = Optional.of(timeOf);
            return this;
        }

        /** Leaves the layer out of account when the map is fitted to the view. */
        public Builder<T> background() {
            background = true;
            return this;
        }

        public MapLayer build() {
            return new MapLayer(this);
        }
    }
}

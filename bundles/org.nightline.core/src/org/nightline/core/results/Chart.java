package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** A chart as plain data, in metric units. Traces are drawn in the order in which they were added. */
public final class Chart {
    /** A map of several layers. Its types are not promised to plug-ins, which have {@link PipeMap}. */
    public interface Drawing {}

    private final String id;
    private final Message title;
    private final Axis x;
    private final Axis y;
    private final Optional<Axis> right;
    private final List<Trace> traces;
    private final List<Marker> markers;
    private final Optional<HeatMap> heatMap;
    private final Optional<PipeMap> map;
    private final Optional<Drawing> drawing;

    private Chart(Builder builder) {
        id = builder.id;
        title = builder.title;
        x = builder.x;
        y = builder.y;
        right = builder.right;
        traces = List.copyOf(builder.traces);
        markers = List.copyOf(builder.markers);
        heatMap = builder.heatMap;
        map = builder.map;
        drawing = builder.drawing;
    }

    public static Builder of(String id, Message title, Axis x, Axis y) {
        return new Builder(id, title, x, y);
    }

    public static Builder of(String id, String title, Axis x, Axis y) {
        return of(id, verbatim(title), x, y);
    }

    /** A map, which has no axes or traces. */
    public static Chart of(String id, Message title, PipeMap map) {
        Builder builder = of(id, title, Axis.of(Message.EMPTY, Unit.NONE), Axis.of(Message.EMPTY, Unit.NONE));
        builder.map = Optional.of(map);
        return builder.build();
    }

    public static Chart of(String id, String title, PipeMap map) {
        return of(id, verbatim(title), map);
    }

    public static Chart of(String id, Message title, Drawing map) {
        Builder builder = of(id, title, Axis.of(Message.EMPTY, Unit.NONE), Axis.of(Message.EMPTY, Unit.NONE));
        builder.drawing = Optional.of(map);
        return builder.build();
    }

    /** Tells whether it is a map of either form, and so has no axes. */
    public boolean isMap() {
        return map.isPresent() || drawing.isPresent();
    }

    public Optional<Drawing> drawing() {
        return drawing;
    }

    /** Where there is one, it is drawn in place of the axes. */
    public Optional<PipeMap> map() {
        return map;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title.text();
    }

    public Message titleMessage() {
        return title;
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    public Optional<Axis> right() {
        return right;
    }

    /** The y axis that a trace is drawn against. */
    public Axis axisOf(Trace trace) {
        return trace.isOnRight() ? right.orElse(y) : y;
    }

    public List<Trace> traces() {
        return traces;
    }

    public List<Marker> markers() {
        return markers;
    }

    /** It lies under the traces. */
    public Optional<HeatMap> heatMap() {
        return heatMap;
    }

    public static final class Builder {
        private final String id;
        private final Message title;
        private final Axis x;
        private final Axis y;
        private Optional<Axis> right = Optional.empty();
        private Optional<HeatMap> heatMap = Optional.empty();
        private Optional<PipeMap> map = Optional.empty();
        private Optional<Drawing> drawing = Optional.empty();
        private final List<Trace> traces = new ArrayList<>();
        private final List<Marker> markers = new ArrayList<>();

        private Builder(String id, Message title, Axis x, Axis y) {
            this.id = id;
            this.title = title;
            this.x = x;
            this.y = y;
        }

        public Builder right(Axis axis) {
            right = Optional.of(axis);
            return this;
        }

        public Builder add(Trace trace) {
            traces.add(trace);
            return this;
        }

        public Builder add(Marker marker) {
            markers.add(marker);
            return this;
        }

        public Builder heatMap(HeatMap cells) {
            heatMap = Optional.of(cells);
            return this;
        }

        public Chart build() {
            return new Chart(this);
        }
    }
}

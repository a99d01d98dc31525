package org.nightline.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Trace;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;

/** A line or a point of a chart that the user can drag to change a setting. Places are in metric units. */
public sealed interface DragHandle {
    /** @param x empty for a level line */
    record Position(OptionalDouble x, double y) {}

    /** Returns where the handle comes to rest when it is dragged to this place. */
    Position restingAt(double x, double y);

    Proposal proposal(Position position);

    /** @param reach in pixels */
    static Optional<DragHandle> near(
            Chart chart, Frame frame, double width, double height, double left, double top, double reach) {
        DoubleUnaryOperator across = x -> width * frame.x().share(x) - left;
        DoubleUnaryOperator down = y -> height * (1 - frame.y().share(y)) - top;
        Stream<Map.Entry<DragHandle, Double>> points = chart.traces().stream()
                .flatMap(trace -> trace.handle().stream()
                        .flatMap(handle -> IntStream.range(0, trace.x().size())
                                .mapToObj(i -> Map.entry(
                                        new Point(trace, handle, i),
                                        Math.hypot(
                                                across.applyAsDouble(trace.x().get(i)),
                                                down.applyAsDouble(trace.y().get(i)))))));
        Stream<Map.Entry<DragHandle, Double>> lines = chart.markers().stream()
                .flatMap(marker -> marker.handle().stream()
                        .map(handle -> Map.entry(new Line(handle), Math.abs(down.applyAsDouble(marker.from())))));
        return Stream.concat(points, lines)
                .filter(each -> each.getValue() < reach)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static double tenths(double value, double least, double most) {
        return Math.max(least, Math.min(most, Math.rint(10 * value) / 10));
    }

    record Line(Marker.Handle handle) implements DragHandle {
        @Override
        public Position restingAt(double x, double y) {
            var range = (Amount) handle.setting().kind();
            return new Position(OptionalDouble.empty(), tenths(y, range.min(), range.max()));
        }

        @Override
        public Proposal proposal(Position position) {
            return handle.others().set(handle.setting(), position.y());
        }
    }

    /** A point of a curve. It stays between its neighbours, and takes along those that would make the curve fall. */
    record Point(Trace trace, Trace.Handle handle, int index) implements DragHandle {
        private static final double LEAST_GAP = 0.001;

        @Override
        public Position restingAt(double x, double y) {
            List<Rows.Field> fields = ((Rows) handle.setting().kind()).fields();
            Amount across = fields.get(0).amount();
            Amount up = fields.get(1).amount();
            return new Position(
                    OptionalDouble.of(tenths(
                            x,
                            index == 0 ? across.min() : trace.x().get(index - 1) + LEAST_GAP,
                            index + 1 == trace.x().size()
                                    ? across.max()
                                    : trace.x().get(index + 1) - LEAST_GAP)),
                    tenths(y, up.min(), up.max()));
        }

        @Override
        public Proposal proposal(Position position) {
            return handle.others()
                    .set(
                            handle.setting(),
                            IntStream.range(0, trace.x().size())
                                    .mapToObj(i -> new Rows.Row(
                                            "",
                                            i == index
                                                    ? List.of(position.x().orElseThrow(), position.y())
                                                    : List.of(
                                                            trace.x().get(i),
                                                            i < index
                                                                    ? Math.min(
                                                                            trace.y()
                                                                                    .get(i),
                                                                            position.y())
                                                                    : Math.max(
                                                                            trace.y()
                                                                                    .get(i),
                                                                            position.y()))))
                                    .toList());
        }
    }
}

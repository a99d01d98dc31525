package org.nightline.ui.widgets.chart;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Role;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Trace;
import org.nightline.core.series.Series;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Charts channels through time: flows in the lower pane, pressures in the upper, and gaps as gaps. */
public final class ChannelChart {
    /** @param series in metric units */
    public record Line(Message name, Unit quantity, Optional<Role> role, Series series) {
        public Line(String channelName, Unit quantity, Optional<Role> role, Series series) {
            this(verbatim(channelName), quantity, role, series);
        }
    }

    private ChannelChart() {}

    public static Chart.Builder of(List<Line> lines) {
        Unit first = lines.stream()
                .map(Line::quantity)
                .min(Comparator.comparing(unit -> unit != Unit.FLOW))
                .orElse(Unit.FLOW);
        Chart.Builder chart = Chart.of(
                "channels",
                msg("Readings"),
                Axis.TIME,
                first == Unit.FLOW ? axis(first) : Axis.of(axis(first).labelMessage(), first));
        Set<Ink> taken = lines.stream()
                .flatMap(line -> line.role().stream())
                .map(Ink::of)
                .collect(Collectors.toSet());
        Set<Role> drawn = new HashSet<>();
        for (Line line : lines) {
            Ink ink = line.role()
                    .filter(drawn::add)
                    .map(Ink::of)
                    .orElseGet(() -> IntStream.range(0, 8)
                            .mapToObj(Ink::inTurn)
                            .filter(taken::add)
                            .findFirst()
                            .orElse(Ink.NEUTRAL));
            Trace trace = trace(line.name(), ink, line.series());
            if (line.quantity() == first) {
                chart.add(trace);
            } else {
                chart.right(Axis.of(axis(line.quantity()).labelMessage(), line.quantity()))
                        .add(trace.onRight());
            }
        }
        return chart;
    }

    private static Axis axis(Unit quantity) {
        return Axis.fromZero(
                quantity == Unit.FLOW ? msg("Flow") : quantity == Unit.PRESSURE ? msg("Pressure") : msg("Reading"),
                quantity);
    }

    private static Trace trace(Message name, Ink ink, Series series) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        long last = Long.MIN_VALUE;
        for (int i = 0; i < series.size(); i++) {
            if (i > 0 && series.start(i) > series.end(i - 1)) {
                x.add(last);
                y.add(Double.NaN);
            }
            // The hour that autumn repeats is drawn at its end, since the axis is local time.
            last = Math.max(last, series.clock().local(series.start(i)));
            x.add(last);
            y.add(series.value(i));
        }
        return Trace.line(
                name, ink, Doubles.of(x.build().toArray()), Doubles.of(y.build().toArray()));
    }
}

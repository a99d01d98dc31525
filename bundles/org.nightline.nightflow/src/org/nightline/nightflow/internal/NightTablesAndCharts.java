package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Night;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The tables and charts of a zone's nights. */
record NightTablesAndCharts(Nights nights, NightFlowSplit split) {
    Table nightsTable() {
        List<Night> list = nights.list();
        return Table.of(
                        "nights",
                        msg("Nights"),
                        IntStream.range(0, list.size()).boxed().toList())
                .date("date", msg("Night"), i -> list.get(i).date())
                .text(
                        "start",
                        msg("Start time"),
                        i -> LocalClock.dateTime(list.get(i).start())
                                .toLocalTime()
                                .toString())
                .number(
                        "minimumNightFlow",
                        msg("MNF"),
                        Unit.FLOW,
                        i -> list.get(i).flow())
                .number("nightPressure", msg("Night pressure"), Unit.PRESSURE, nights::pressure)
                .number("nightUse", msg("Night use"), Unit.FLOW, i -> split.nightUse())
                .number(
                        "backgroundLeakage",
                        msg("Background leakage"),
                        Unit.FLOW,
                        i -> split.background(nights.pressure(i)))
                .number(
                        "excessNightFlow",
                        msg("Excess night flow"),
                        Unit.FLOW,
                        i -> split.excess(list.get(i).flow(), nights.pressure(i)))
                .number(
                        "equivalentBursts",
                        msg("Equivalent bursts"),
                        Unit.NONE,
                        i -> split.bursts(list.get(i).flow(), nights.pressure(i)))
                .number("hourDayFactor", msg("Hour-day factor"), Unit.HOURS, nights::hourDayFactor)
                .number(
                        "dailyLeakage",
                        msg("Daily leakage"),
                        Unit.DAILY_VOLUME,
                        i -> split.dailyLeakage(list.get(i).flow(), nights.hourDayFactor(i)))
                .build();
    }

    /** Use and background are drawn whole, even above the night flow, so that a wrong estimate shows. */
    Chart nightsChart(List<Marker> events) {
        Doubles x = Doubles.of(nights.list(), night -> night.day() * LocalClock.DAY);
        Doubles use = each(i -> split.nightUse());
        Doubles explained = each(i -> split.nightUse() + split.background(nights.pressure(i)));
        Doubles flow = each(i -> nights.list().get(i).flow());
        Chart.Builder chart = Chart.of(
                        "nights", msg("Minimum night flow"), Axis.TIME, Axis.fromZero(msg("Flow"), Unit.FLOW))
                .add(Trace.of(msg("Night use"), Trace.Style.BARS, Ink.USE, x, use))
                .add(Trace.of(msg("Background leakage"), Trace.Style.BARS, Ink.BACKGROUND, x, explained)
                        .above(use))
                .add(Trace.of(
                                msg("Excess night flow"),
                                Trace.Style.BARS,
                                Ink.LEAKAGE,
                                x,
                                each(i -> Math.max(flow.get(i), explained.get(i))))
                        .above(explained))
                .add(line(msg("MNF"), Ink.FLOW, Night::flow));
        if (nights.list().stream().anyMatch(night -> night.pressure().isPresent())) {
            chart.right(Axis.of(msg("Pressure"), Unit.PRESSURE))
                    .add(line(
                                    msg("Night pressure"),
                                    Ink.AZP,
                                    night -> night.pressure().orElse(Double.NaN))
                            .onRight());
        }
        events.forEach(chart::add);
        return chart.build();
    }

    private Doubles each(IntToDoubleFunction value) {
        return Doubles.of(nights.list().size(), value);
    }

    /** A line that breaks where nights are missing. */
    private Trace line(Message label, Ink ink, ToDoubleFunction<Night> value) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        long expected = nights.list().getFirst().day();
        for (Night night : nights.list()) {
            if (night.day() > expected) {
                x.add(expected * LocalClock.DAY);
                y.add(Double.NaN);
            }
            x.add(night.day() * LocalClock.DAY);
            y.add(value.applyAsDouble(night));
            expected = night.day() + 1;
        }
        return Trace.line(
                label,
                ink,
                Doubles.of(x.build().toArray()),
                Doubles.of(y.build().toArray()));
    }
}

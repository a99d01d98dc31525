package org.nightline.pressure.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Proposal;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The tables and charts of a day, before and after a valve. */
record ValveExhibits(Effect effect) {
    private static final Doubles MIDDLES = Doubles.of(24, hour -> hour + 0.5);
    private static final Unit K = Unit.of("m/(m³/h)²").decimals(6);
    private static final Unit SETTING = Unit.PRESSURE.decimals(2);

    private record Entry(String when, double flow, double outlet) {}

    private Hour.State after(Hour hour) {
        return effect.after().get(hour.index);
    }

    private Doubles each(ToDoubleFunction<Hour> value) {
        return Doubles.of(effect.hours(), value);
    }

    Table presentTable() {
        return Table.of("present", "Present state", effect.hours())
                .number("hour", "Hour", Unit.COUNT, hour -> hour.index)
                .number("inflow", "Inflow", Unit.FLOW, hour -> hour.present.inflow())
                .number("leakage", "Leakage", Unit.FLOW, hour -> hour.present.leakage())
                .number("use", "Use", Unit.FLOW, hour -> hour.use)
                .number("azpHeadLoss", "Loss to the AZP", Unit.HEIGHT, hour -> hour.azpLoss)
                .number("criticalHeadLoss", "Loss to the critical point", Unit.HEIGHT, hour -> hour.criticalLoss)
                .number("azpK", "K to the AZP", K, hour -> hour.factor(hour.azpLoss))
                .number("criticalK", "K to the critical point", K, hour -> hour.factor(hour.criticalLoss))
                .build();
    }

    Table hoursTable() {
        return Table.of("hours", "Before and after", effect.hours())
                .number("hour", "Hour", Unit.COUNT, hour -> hour.index)
                .number("inletPressure", "Inlet", Unit.PRESSURE, hour -> hour.present.outlet())
                .number(
                        "outletPressure",
                        "Outlet",
                        Unit.PRESSURE,
                        hour -> after(hour).outlet())
                .number("azpBefore", "AZP before", Unit.PRESSURE, hour -> hour.present.azp())
                .number(
                        "azpAfter",
                        "AZP after",
                        Unit.PRESSURE,
                        hour -> after(hour).azp())
                .number("criticalBefore", "Critical before", Unit.PRESSURE, hour -> hour.present.critical())
                .number(
                        "criticalAfter",
                        "Critical after",
                        Unit.PRESSURE,
                        hour -> after(hour).critical())
                .number("inflowBefore", "Inflow before", Unit.FLOW, hour -> hour.present.inflow())
                .number(
                        "inflowAfter",
                        "Inflow after",
                        Unit.FLOW,
                        hour -> after(hour).inflow())
                .number(
                        "saving",
                        "Saving",
                        Unit.FLOW,
                        hour -> hour.present.leakage() - after(hour).leakage())
                .build();
    }
    /** The settings as a technician enters them. */
    Table controllerTable() {
        List<Entry> entries = switch (effect.control()) {
            case Control.Fixed fixed -> List.of(new Entry("Outlet, all day", Double.NaN, fixed.outlet()));
            case Control.Timed timed ->
                IntStream.range(0, 24)
                        .filter(hour -> hour == 0
                                || timed.periods().has(hour) != timed.periods().has(hour - 1))
                        .mapToObj(hour -> new Entry(
                                "Outlet from " + TimeOfDay.format(hour * LocalClock.HOUR),
                                Double.NaN,
                                timed.periods().has(hour) ? timed.high() : timed.low()))
                        .toList();
            case Control.Curve curve ->
                IntStream.range(0, curve.flows().length)
                        .mapToObj(i -> new Entry("Outlet at point " + (i + 1), curve.flows()[i], curve.outlets()[i]))
                        .toList();
            case Control.Remote remote ->
                List.of(
                        new Entry(
                                "Critical point, 05:00 to 22:00",
                                Double.NaN,
                                effect.hours().get(12).minimum),
                        new Entry(
                                "Critical point, 22:00 to 05:00",
                                Double.NaN,
                                effect.hours().get(0).minimum),
                        new Entry(
                                "Outlet if the signal is lost",
                                Double.NaN,
                                new Optimiser(effect.hours()).fixed().outlet()));
            case Control.None none -> List.of();
        };
        Table.Builder<Entry> table = Table.of("controller", "Controller", entries)
                .text("setting", "Setting", Entry::when)
                .whenEmpty("There is no valve.");
        if (effect.control() instanceof Control.Curve) {
            table.number("flow", "Inflow", Unit.FLOW.decimals(2), Entry::flow);
        }
        return table.number("pressure", "Pressure", SETTING, Entry::outlet).build();
    }

    Chart pressureChart() {
        Doubles minimum = each(hour -> hour.minimum);
        Chart.Builder chart = Chart.of("pressures", "Pressures", Axis.HOURS, Axis.fromZero("Pressure", Unit.PRESSURE))
                .add(Trace.of(
                                "Excess",
                                Trace.Style.BAND,
                                Ink.CRITICAL,
                                MIDDLES,
                                each(hour -> Math.max(hour.minimum, after(hour).critical())))
                        .above(minimum))
                .add(Trace.line(
                        "Outlet", Ink.INLET, MIDDLES, each(hour -> after(hour).outlet())))
                .add(Trace.line(
                        "AZP", Ink.AZP, MIDDLES, each(hour -> after(hour).azp())))
                .add(Trace.line(
                        "Critical point",
                        Ink.CRITICAL,
                        MIDDLES,
                        each(hour -> after(hour).critical())))
                .add(Trace.of("Inlet", Trace.Style.DASHED, Ink.INLET, MIDDLES, each(hour -> hour.present.outlet())))
                .add(Trace.of("AZP before", Trace.Style.DASHED, Ink.AZP, MIDDLES, each(hour -> hour.present.azp())))
                .add(Trace.of(
                        "Critical before",
                        Trace.Style.DASHED,
                        Ink.CRITICAL,
                        MIDDLES,
                        each(hour -> hour.present.critical())))
                .add(Marker.draggable(
                        "Minimum",
                        Ink.ALERT,
                        minimum.get(12),
                        new Marker.Handle(ValveSettings.MINIMUM, Proposal.of("Drag the minimum"))));
        if (minimum.get(0) != minimum.get(12)) {
            chart.add(Marker.draggable(
                    "Minimum at night",
                    Ink.ALERT,
                    minimum.get(0),
                    new Marker.Handle(ValveSettings.NIGHT_MINIMUM, Proposal.of("Drag the minimum"))));
        }
        Proposal held = effect.control()
                .settings(Proposal.of("Drag a valve setting")
                        .set(ValveSettings.CONTROL, effect.control().id())
                        .clear(ValveSettings.OPTIMISE));
        if (effect.control() instanceof Control.Fixed fixed) {
            chart.add(Marker.draggable(
                    "Setting", Ink.NEUTRAL, fixed.outlet(), new Marker.Handle(ValveSettings.OUTLET, held)));
        } else if (effect.control() instanceof Control.Timed timed) {
            chart.add(Marker.draggable("High", Ink.NEUTRAL, timed.high(), new Marker.Handle(ValveSettings.HIGH, held)))
                    .add(Marker.draggable("Low", Ink.NEUTRAL, timed.low(), new Marker.Handle(ValveSettings.LOW, held)));
        }
        return chart.build();
    }

    Chart flowChart() {
        Doubles use = each(hour -> hour.use);
        return Chart.of("flows", "Flows", Axis.HOURS, Axis.fromZero("Flow", Unit.FLOW))
                .add(Trace.of("Use", Trace.Style.BARS, Ink.USE, MIDDLES, use))
                .add(Trace.of(
                                "Leakage before",
                                Trace.Style.BARS,
                                Ink.LEAKAGE,
                                MIDDLES,
                                each(hour -> hour.present.inflow()))
                        .above(use))
                .add(Trace.line(
                        "Inflow after",
                        Ink.FLOW,
                        MIDDLES,
                        each(hour -> after(hour).inflow())))
                .build();
    }

    Chart lossChart() {
        Doubles flow = each(hour -> hour.present.inflow());
        return Chart.of(
                        "losses",
                        "Head loss",
                        Axis.fromZero("Inflow", Unit.FLOW),
                        Axis.fromZero("Head loss", Unit.HEIGHT))
                .add(Trace.of("To the AZP", Trace.Style.POINTS, Ink.AZP, flow, each(hour -> hour.azpLoss)))
                .add(Trace.of(
                        "To the critical point",
                        Trace.Style.POINTS,
                        Ink.CRITICAL,
                        flow,
                        each(hour -> hour.criticalLoss)))
                .build();
    }
    /** The settings under their own ids. */
    List<Figure> settings(DisplayUnits units) {
        return switch (effect.control()) {
            case Control.Fixed fixed ->
                List.of(Figure.of("outletPressure", "Outlet pressure", fixed.outlet(), SETTING));
            case Control.Timed timed ->
                List.of(
                        Figure.of("highPressure", "High pressure", timed.high(), SETTING),
                        Figure.of("lowPressure", "Low pressure", timed.low(), SETTING),
                        Figure.text(
                                "highPeriods", "High periods", timed.periods().toString()));
            case Control.Curve curve ->
                List.of(Figure.text(
                        "flowCurve",
                        "Flow curve, " + units.symbol(Unit.FLOW) + ":" + units.symbol(Unit.PRESSURE),
                        ValveSettings.CURVE.kind().show(curve.rows(), units)));
            default -> List.of();
        };
    }
}

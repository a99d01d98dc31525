package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Trace;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.PressureBand;
import org.nightline.pressure.valve.PressureLimits;
import org.nightline.pressure.valve.RequiredOutlet;
import org.nightline.pressure.valve.ZoneConditions;

/** Charts of every logged time step, which show how close the pressure comes to the minimum. */
public final class RiskCharts {

    /** A scatter plot keeps one point in each cell of this grid, since the eye cannot separate closer points. */
    private static final int COLUMNS = 160;

    private static final int ROWS = 70;

    private RiskCharts() {}

    private static Trace trace(PressureBand band, Message label, Ink ink) {
        return Trace.of(label, Trace.Style.BAND, ink, band.times(), band.high()).above(band.low());
    }

    public static Chart critical(Replay replay) {
        return MeanDayCharts.withHandles(
                        bands(replay, PressureBand.today(replay.effect().record())), replay.effect())
                .build();
    }

    /** Returns the chart of critical point pressure without lines to drag, for plans and reports. */
    public static Chart evidence(Replay replay, PressureBand today) {
        ZoneConditions site = replay.effect().record().site();
        return withMinimum(bands(replay, today), site).build();
    }

    private static Chart.Builder withMinimum(Chart.Builder chart, ZoneConditions zone) {
        PressureLimits site = zone.limits();
        chart.add(Marker.atY(msg("Minimum pressure"), Ink.ALERT, site.minimum()));
        return site.nightMinimum() == site.minimum()
                ? chart
                : chart.add(Marker.atY(msg("Minimum pressure at night"), Ink.ALERT, site.nightMinimum()));
    }

    private static Chart.Builder bands(Replay replay, PressureBand before) {
        PressureBand after = replay.band(true);
        PressureBand designSteps = replay.band(false);
        Chart.Builder chart = Chart.of(
                        "risk",
                        msg("Critical point pressure"),
                        Axis.HOURS,
                        Axis.fromZero(msg("Pressure"), Unit.PRESSURE))
                .add(
                        replay.effect().record().days() > 1
                                ? trace(before, msg("Range today"), Ink.NEUTRAL)
                                : Trace.of(msg("Today"), Trace.Style.DASHED, Ink.NEUTRAL, before.times(), before.low()))
                .add(trace(after, msg("Range with PRV"), Ink.CRITICAL))
                .add(Trace.line(
                        msg("Lowest, excluding abnormal days"), Ink.CRITICAL, designSteps.times(), designSteps.low()));
        if (!replay.fires().isEmpty()) {
            PressureBand fire = new PressureBand().with(replay.fires());
            chart.add(Trace.of(msg("Lowest in a fire"), Trace.Style.DASHED, Ink.LEAKAGE, fire.times(), fire.low()));
        }
        List<ControlEffect.Change> excluded = replay.excludedShortfalls();
        if (!excluded.isEmpty()) {
            chart.add(Trace.of(
                    msg("Below minimum on abnormal days"),
                    Trace.Style.POINTS,
                    Ink.ALERT,
                    Doubles.of(excluded, change -> change.step().slot.time()),
                    Doubles.of(excluded, change -> change.after().critical())));
        }
        return chart;
    }

    /** Charts one day's readings beside the pressures that the valve would have given. */
    public static Chart day(LocalDate date, List<ControlEffect.Change> steps, ZoneConditions site) {
        Doubles times = Doubles.of(steps, change -> change.step().slot.time());
        Chart.Builder chart = Chart.of(
                        "day", msg("{date}", date), Axis.HOURS, Axis.fromZero(msg("Pressure"), Unit.PRESSURE))
                .right(Axis.fromZero(msg("Flow"), Unit.FLOW))
                .add(Trace.of(
                                msg("Logged inflow"),
                                Trace.Style.BAND,
                                Ink.FLOW,
                                times,
                                Doubles.of(
                                        steps, change -> change.step().present.inflow()))
                        .onRight())
                .add(Trace.of(
                        msg("Critical point today"),
                        Trace.Style.DASHED,
                        Ink.CRITICAL,
                        times,
                        Doubles.of(steps, change -> change.step().present.critical())))
                .add(Trace.line(
                        msg("Critical point with PRV"),
                        Ink.CRITICAL,
                        times,
                        Doubles.of(steps, change -> change.after().critical())))
                .add(Trace.line(
                        msg("PRV outlet"),
                        Ink.INLET,
                        times,
                        Doubles.of(steps, change -> change.after().outlet())));
        return withMinimum(chart, site).build();
    }

    /**
     * Charts the flow curve over the outlet pressure that each time step needs. A point above the curve is a shortfall.
     */
    public static Chart curve(Control.Curve curve, List<RequiredOutlet> needs) {
        double right = Math.max(
                curve.flows().get(curve.flows().size() - 1),
                needs.stream().mapToDouble(RequiredOutlet::flow).max().orElseThrow());
        double top = needs.stream().mapToDouble(RequiredOutlet::outlet).max().orElseThrow();
        Map<Integer, RequiredOutlet> cells = new HashMap<>();
        Predicate<RequiredOutlet> isCovered = need -> curve.outlet(need.flow()) > need.outlet() - 0.015;
        for (RequiredOutlet need : needs) {
            int cell = (int) (COLUMNS * need.flow() / right) * (ROWS + 1) + (int) (ROWS * need.outlet() / top);
            cells.merge(cell, need, (one, other) -> other.outlet() > one.outlet() ? other : one);
        }
        Chart.Builder chart = Chart.of(
                "curve",
                msg("Flow curve"),
                Axis.fromZero(msg("Inflow"), Unit.FLOW),
                Axis.of(msg("Outlet pressure"), Unit.PRESSURE));
        cloud(
                        msg("Pressure needed in a time step"),
                        Ink.BACKGROUND,
                        cells.values().stream().filter(isCovered).toList())
                .ifPresent(chart::add);
        cloud(
                        msg("Need not met by the curve"),
                        Ink.ALERT,
                        cells.values().stream().filter(isCovered.negate()).toList())
                .ifPresent(chart::add);
        Doubles flows = Doubles.of(DoubleStream.concat(curve.flows().stream(), DoubleStream.of(0, right))
                .sorted()
                .toArray());
        return chart.add(Trace.line(
                        msg("Flow curve"), Ink.INLET, flows, Doubles.of(flows.size(), i -> curve.outlet(flows.get(i)))))
                .add(Trace.of(msg("Curve points"), Trace.Style.POINTS, Ink.INLET, curve.flows(), curve.outlets())
                        .draggable(new Trace.Handle(ValveSettings.CURVE, Controls.asEnteredSettings(curve))))
                .build();
    }

    private static Optional<Trace> cloud(Message label, Ink ink, List<RequiredOutlet> needs) {
        return needs.isEmpty()
                ? Optional.empty()
                : Optional.of(Trace.of(
                        label,
                        Trace.Style.POINTS,
                        ink,
                        Doubles.of(needs, RequiredOutlet::flow),
                        Doubles.of(needs, RequiredOutlet::outlet)));
    }
}

package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.function.ToDoubleFunction;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.settings.Proposal;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.PressureLimits;
import org.nightline.pressure.valve.ZoneState;

/** The charts of the mean day, before and after a valve. */
public record MeanDayCharts(ControlEffect effect) {
    private static final Doubles MIDDLES = Doubles.of(24, hour -> hour + 0.5);

    private Doubles mean(ToDoubleFunction<ControlEffect.Change> value) {
        return Doubles.of(effect.hourly(value));
    }

    private Trace before(Message label, Ink ink, ToDoubleFunction<ZoneState> value) {
        return Trace.of(
                label, Trace.Style.DASHED, ink, MIDDLES, mean(change -> value.applyAsDouble(change.step().present)));
    }

    private Trace after(Message label, Ink ink, ToDoubleFunction<ZoneState> value) {
        return Trace.line(label, ink, MIDDLES, mean(change -> value.applyAsDouble(change.after())));
    }

    public Chart pressures() {
        Chart.Builder chart = Chart.of(
                        "pressures", msg("Mean pressures"), Axis.HOURS, Axis.fromZero(msg("Pressure"), Unit.PRESSURE))
                .add(after(msg("PRV outlet"), Ink.INLET, ZoneState::outlet))
                .add(after(msg("AZP with PRV"), Ink.AZP, ZoneState::azp))
                .add(after(msg("Critical point with PRV"), Ink.CRITICAL, ZoneState::critical))
                .add(before(msg("Inlet"), Ink.INLET, ZoneState::outlet))
                .add(before(msg("AZP today"), Ink.AZP, ZoneState::azp))
                .add(before(msg("Critical point today"), Ink.CRITICAL, ZoneState::critical));
        return withHandles(chart, effect).build();
    }

    /** Adds the minimum and the valve's pressures, as lines that can be dragged. */
    public static Chart.Builder withHandles(Chart.Builder chart, ControlEffect effect) {
        PressureLimits site = effect.record().site().limits();
        Proposal alone = Proposal.of(msg("Drag the minimum pressure"));
        chart.add(Marker.draggable(
                msg("Minimum pressure"), Ink.ALERT, site.minimum(), new Marker.Handle(ServiceLevels.MINIMUM, alone)));
        if (site.nightMinimum() != site.minimum()) {
            chart.add(Marker.draggable(
                    msg("Minimum pressure at night"),
                    Ink.ALERT,
                    site.nightMinimum(),
                    new Marker.Handle(ValveSettings.NIGHT_MINIMUM, alone)));
        }
        Proposal asEnteredSettings = Controls.asEnteredSettings(effect.control());
        if (effect.control() instanceof Control.Fixed fixed) {
            chart.add(Marker.draggable(
                    msg("Outlet pressure"),
                    Ink.INLET,
                    fixed.outlet(),
                    new Marker.Handle(ValveSettings.OUTLET, asEnteredSettings)));
        } else if (effect.control() instanceof Control.Timed timed) {
            chart.add(Marker.draggable(
                            msg("High outlet pressure"),
                            Ink.INLET,
                            timed.high(),
                            new Marker.Handle(ValveSettings.HIGH, asEnteredSettings)))
                    .add(Marker.draggable(
                            msg("Low outlet pressure"),
                            Ink.INLET,
                            timed.low(),
                            new Marker.Handle(ValveSettings.LOW, asEnteredSettings)));
        }
        return chart;
    }

    public Chart flows() {
        Doubles use = mean(change -> change.step().use);
        return Chart.of("flows", msg("Mean flows"), Axis.HOURS, Axis.fromZero(msg("Flow"), Unit.FLOW))
                .add(Trace.of(msg("Consumption"), Trace.Style.BARS, Ink.USE, MIDDLES, use))
                .add(Trace.of(
                                msg("Leakage today"),
                                Trace.Style.BARS,
                                Ink.LEAKAGE,
                                MIDDLES,
                                mean(change -> change.step().present.inflow()))
                        .above(use))
                .add(after(msg("Inflow with PRV"), Ink.FLOW, ZoneState::inflow))
                .build();
    }

    public Chart losses() {
        Doubles flow = mean(change -> change.step().present.inflow());
        return Chart.of(
                        "losses",
                        msg("Head loss"),
                        Axis.fromZero(msg("Inflow"), Unit.FLOW),
                        Axis.fromZero(msg("Head loss"), Unit.HEIGHT))
                .add(Trace.of(
                        msg("Inlet to AZP"), Trace.Style.POINTS, Ink.AZP, flow, mean(change -> change.step().azpLoss)))
                .add(Trace.of(
                        msg("Inlet to critical point"),
                        Trace.Style.POINTS,
                        Ink.CRITICAL,
                        flow,
                        mean(change -> change.step().criticalLoss)))
                .build();
    }
}

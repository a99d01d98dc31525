package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Table;
import org.nightline.core.rules.TimeOfDay;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.PressureLimits;

/** The tables of the mean day before and after a valve, and of its settings. */
public record ValveTables(ControlEffect effect) {
    private static final Unit K = Unit.of("m/(m³/h)²").decimals(6);

    private record ControllerSetting(Message when, double flow, double outlet) {}

    private Doubles mean(ToDoubleFunction<ControlEffect.Change> value) {
        return Doubles.of(effect.hourly(value));
    }

    private static Table.Builder<Integer> hourly(String id, Message title) {
        return Table.ofRows(id, title, 24).number("hour", msg("Hour"), Unit.COUNT, hour -> hour);
    }

    public Table present() {
        double[] squares = effect.hourly(
                change -> change.step().present.inflow() * change.step().present.inflow());
        double[] azp = effect.hourly(change -> change.step().azpLoss);
        double[] critical = effect.hourly(change -> change.step().criticalLoss);
        return hourly("present", msg("Present state"))
                .numbers(
                        "inflow",
                        msg("Inflow"),
                        Unit.FLOW,
                        mean(change -> change.step().present.inflow()))
                .numbers(
                        "leakage",
                        msg("Leakage"),
                        Unit.FLOW,
                        mean(change -> change.step().present.leakage()))
                .numbers("use", msg("Consumption"), Unit.FLOW, mean(change -> change.step().use))
                .number("azpHeadLoss", msg("Head loss to AZP"), Unit.HEIGHT, hour -> azp[hour])
                .number("criticalHeadLoss", msg("Head loss to critical point"), Unit.HEIGHT, hour -> critical[hour])
                .number("azpK", msg("Friction factor K to AZP"), K, hour -> azp[hour] / squares[hour])
                .number(
                        "criticalK",
                        msg("Friction factor K to critical point"),
                        K,
                        hour -> critical[hour] / squares[hour])
                .build();
    }

    public Table hours() {
        return hourly("hours", msg("Today and with PRV"))
                .numbers(
                        "inletPressure",
                        msg("Inlet pressure"),
                        Unit.PRESSURE,
                        mean(change -> change.step().present.outlet()))
                .numbers(
                        "outletPressure",
                        msg("Outlet pressure"),
                        Unit.PRESSURE,
                        mean(change -> change.after().outlet()))
                .numbers(
                        "azpBefore",
                        msg("AZP today"),
                        Unit.PRESSURE,
                        mean(change -> change.step().present.azp()))
                .numbers(
                        "azpAfter",
                        msg("AZP with PRV"),
                        Unit.PRESSURE,
                        mean(change -> change.after().azp()))
                .numbers(
                        "criticalBefore",
                        msg("Critical point today"),
                        Unit.PRESSURE,
                        mean(change -> change.step().present.critical()))
                .numbers(
                        "criticalAfter",
                        msg("Critical point with PRV"),
                        Unit.PRESSURE,
                        mean(change -> change.after().critical()))
                .numbers(
                        "inflowBefore",
                        msg("Inflow today"),
                        Unit.FLOW,
                        mean(change -> change.step().present.inflow()))
                .numbers(
                        "inflowAfter",
                        msg("Inflow with PRV"),
                        Unit.FLOW,
                        mean(change -> change.after().inflow()))
                .numbers("saving", msg("Leakage saving"), Unit.FLOW, mean(ControlEffect.Change::saved))
                .build();
    }

    /**
     * Lists the settings as a technician enters them in the controller.
     *
     * @param fallback the best fixed outlet, for a remote control that loses its signal
     */
    public Table controller(DoubleSupplier fallback, DisplayUnits units) {
        PressureLimits limits = effect.record().site().limits();
        List<ControllerSetting> entries = switch (effect.control()) {
            case Control.Fixed fixed ->
                List.of(new ControllerSetting(msg("Outlet, all day"), Double.NaN, fixed.outlet()));
            case Control.Timed timed ->
                IntStream.range(0, 24)
                        .filter(hour -> hour == 0
                                || timed.periods().has(hour) != timed.periods().has(hour - 1))
                        .mapToObj(hour -> new ControllerSetting(
                                msg("Outlet from {time}", TimeOfDay.format(hour * LocalClock.HOUR)),
                                Double.NaN,
                                timed.periods().has(hour) ? timed.high() : timed.low()))
                        .toList();
            case Control.Curve curve ->
                IntStream.range(0, curve.flows().size())
                        .mapToObj(i -> new ControllerSetting(
                                msg("Outlet at point {number}", i + 1),
                                curve.flows().get(i),
                                curve.outlets().get(i)))
                        .toList();
            case Control.Remote remote ->
                List.of(
                        new ControllerSetting(msg("Critical point, 05:00 to 22:00"), Double.NaN, limits.setPoint(12)),
                        new ControllerSetting(msg("Critical point, 22:00 to 05:00"), Double.NaN, limits.setPoint(0)),
                        new ControllerSetting(msg("Lowest outlet"), Double.NaN, limits.leastOutlet()),
                        new ControllerSetting(msg("Outlet if the signal is lost"), Double.NaN, fallback.getAsDouble()));
            case Control.None none -> List.of();
            case Control.Repaired repaired ->
                IntStream.range(0, 24)
                        .mapToObj(hour -> new ControllerSetting(
                                msg("Outlet from {time}", TimeOfDay.format(hour * LocalClock.HOUR)),
                                Double.NaN,
                                repaired.outlet(hour)))
                        .toList();
        };
        Table.Builder<ControllerSetting> table = Table.of("controller", msg("Controller settings"), entries)
                .message("setting", msg("Setting"), ControllerSetting::when)
                .whenEmpty(msg("There is no PRV."));
        if (effect.control() instanceof Control.Curve) {
            table.number("flow", msg("Inflow"), Unit.FLOW.decimals(2), ControllerSetting::flow);
        }
        return table.number("pressure", msg("Pressure"), ValveFigures.settingUnit(units), ControllerSetting::outlet)
                .build();
    }
}

package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubles;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Rows;
import org.nightline.core.text.Message;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.OutletRequirements;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.StepRecord;

/** Reads controls from their settings, and writes them back. */
public final class Controls {
    public static final List<String> TYPES = List.of("fixed", "time", "flow", "remote");

    private Controls() {}

    /** Returns the name of a type of control. Its code is the name that was released. */
    public static Message label(String id) {
        return switch (id) {
            case "fixed" -> msg("Fixed-outlet PRV").coded("Fixed outlet");
            case "time" -> msg("Time-modulated PRV").coded("Time-modulated");
            case "flow" -> msg("Flow-modulated PRV").coded("Flow-modulated");
            case "remote" -> msg("Critical-point-controlled PRV").coded("Remote-controlled");
            case Control.Repaired.ID -> msg("Repair of the failed PRV").coded("Repair the valve");
            default -> msg("No change").coded("No valve");
        };
    }

    /** Tells whether the control's settings are given. If they are not, they must be optimised. */
    public static boolean isEntered(String id, Snapshot input) {
        boolean used = input.get(ValveSettings.OPTIMISE).equals("blank");
        return switch (id) {
            case "fixed" -> used && input.entered(ValveSettings.OUTLET);
            case "time" -> used && (input.entered(ValveSettings.HIGH) || input.entered(ValveSettings.LOW));
            case "flow" -> used && input.entered(ValveSettings.CURVE);
            default -> true;
        };
    }

    public static Control entered(String id, Snapshot input, StepRecord logged) {
        return switch (id) {
            case "fixed" -> new Control.Fixed(input.get(ValveSettings.OUTLET));
            case "time" -> timed(input);
            case "flow" -> curve(input.get(ValveSettings.CURVE), logged);
            case "remote" -> new Control.Remote(logged.site().limits());
            default -> new Control.None();
        };
    }

    /**
     * Returns the rule that finds a control's best settings, if it has settings. Entered high-pressure periods are
     * kept.
     */
    public static Optional<Function<OutletRequirements, Control>> design(String id, Snapshot input) {
        Optional<Periods> periods = input.find(ValveSettings.PERIODS)
                .filter(entered -> input.get(ValveSettings.OPTIMISE).equals("blank"))
                .map(Periods::parse);
        return switch (id) {
            case "fixed" -> Optional.of(OutletRequirements::fixed);
            case "time" ->
                Optional.of(requirement -> periods.map(requirement::timed).orElseGet(requirement::timed));
            case "flow" -> Optional.of(OutletRequirements::curve);
            default -> Optional.empty();
        };
    }

    private static Control.Timed timed(Snapshot input) {
        var timed = new Control.Timed(
                input.get(ValveSettings.HIGH),
                input.get(ValveSettings.LOW),
                Periods.parse(input.get(ValveSettings.PERIODS)));
        if (timed.low() > timed.high()) {
            throw new Refusal(
                    msg(
                            "The low outlet pressure is above the high outlet pressure. The two values may have been swapped."),
                    ValveSettings.LOW);
        }
        return timed;
    }

    private static Control.Curve curve(List<Rows.Row> rows, StepRecord logged) {
        List<Rows.Row> points = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.value(0)))
                .toList();
        Doubles flows = Doubles.of(points, row -> row.value(0));
        Doubles outlets = Doubles.of(points, row -> row.value(1));
        if (points.isEmpty()
                || IntStream.range(1, points.size())
                        .anyMatch(i -> flows.get(i) == flows.get(i - 1) || outlets.get(i) < outlets.get(i - 1))) {
            throw new Refusal(
                    msg(
                            "The flow curve must have one pressure for each flow, and the pressure must not fall as the flow rises."),
                    ValveSettings.CURVE);
        }
        return new Control.Curve(flows, outlets, logged.inflowRise(outlets.get(0), outlets.get(points.size() - 1)));
    }

    public static List<Rows.Row> rows(Control.Curve curve) {
        return IntStream.range(0, curve.flows().size())
                .mapToObj(i -> new Rows.Row(
                        "", List.of(curve.flows().get(i), curve.outlets().get(i))))
                .toList();
    }

    /** Proposes all of a control's settings as entered values, so that the others stay put while one is dragged. */
    public static Proposal asEnteredSettings(Control control) {
        Proposal drag = Proposal.of(msg("Drag a PRV setting"));
        Proposal start = control instanceof Control.Repaired
                ? drag
                : drag.set(ValveSettings.CONTROL, control.id()).clear(ValveSettings.OPTIMISE);
        return switch (control) {
            case Control.Fixed fixed -> start.set(ValveSettings.OUTLET, fixed.outlet());
            case Control.Timed timed ->
                start.set(ValveSettings.HIGH, timed.high())
                        .set(ValveSettings.LOW, timed.low())
                        .set(ValveSettings.PERIODS, timed.periods().toString());
            case Control.Curve curve -> start.set(ValveSettings.CURVE, rows(curve));
            case Control.Remote remote -> start;
            case Control.None none -> start;
            case Control.Repaired repaired -> start;
        };
    }
}

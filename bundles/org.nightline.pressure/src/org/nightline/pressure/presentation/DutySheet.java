package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.valve.ValveDuty;

/** The valve's duty over every logged step, as figures and as a table to send to a supplier. */
public record DutySheet(Snapshot input, ValveDuty duty) {
    private static final Unit KV = Unit.of(msg("m³/h at 1 bar"));
    private static final Unit CV = Unit.of(msg("gpm at 1 psi"));

    public void addTo(Result.Builder result) {
        DisplayUnits units = input.units();
        double speed = input.get(ValveSettings.MAXIMUM_VELOCITY);
        List<Figure> figures = List.of(
                Figure.of(
                                "nominalSize",
                                msg("Nominal size, DN"),
                                duty.nominalSize(speed),
                                Unit.of("mm").decimals(0))
                        .note(msg(
                                "The smallest that passes the greatest flow at {speed}. Check that its Kv is enough.",
                                units.quantity(speed, ValveSettings.SPEED))),
                Figure.of("greatestValveFlow", msg("Greatest flow"), duty.greatestFlow(), Unit.FLOW)
                        .note(msg("Of any logged step. Add a fire flow, if none was logged.")),
                Figure.of("leastKv", msg("Kv, least"), duty.leastKv(), KV)
                        .note(msg("Kv = flow in m³/h ÷ √(inlet − outlet, in bar).")),
                Figure.of("greatestKv", msg("Kv, greatest"), duty.greatestKv(), KV),
                Figure.of("leastCv", msg("Cv, least"), ValveDuty.CV_PER_KV * duty.leastKv(), CV)
                        .note(msg("Cv = 1.156 Kv.")),
                Figure.of("greatestCv", msg("Cv, greatest"), ValveDuty.CV_PER_KV * duty.greatestKv(), CV),
                Figure.of("kvRatio", msg("Kv, greatest ÷ least"), duty.ratio(), Unit.NONE)
                        .note(msg("The range over which the valve must control.")),
                Figure.of(
                                "cavitationIndex",
                                msg("Cavitation index σ, least"),
                                duty.cavitationIndex(),
                                Unit.NONE.decimals(2))
                        .note(
                                msg(
                                        "σ = (outlet − vapour) ÷ (inlet − outlet), in absolute pressures. Makers define it in several ways.")));
        figures.forEach(result::add);
        List<Figure> rows = new ArrayList<>(figures);
        rows.addAll(2, conditions(units));
        result.add(Table.of("duty", msg("Valve duty"), rows)
                .message("figure", msg("For the supplier"), Figure::labelMessage)
                .message("value", msg("Value"), figure -> figure.valueMessage(units))
                .message("meaning", msg("Meaning"), Figure::noteMessage)
                .build());
        List<Message> meters = input.channels().stream()
                .filter(channel -> channel.role().equals(Optional.of(Role.INFLOW)))
                .map(channel -> msg("“{name}”", channel.name()))
                .toList();
        if (meters.size() > 1) {
            result.add(Finding.warning(msg(
                            "The inflow comes from several meters: {meters}. The valve is sized and set for their net flow alone. Each inlet needs a valve of its own, and water that flows on to other zones adds to its duty and loses pressure too.",
                            Message.joined(", ", meters)))
                    .aboutReadings());
        }
        if (duty.ratio() > input.get(ValveSettings.MAXIMUM_TURNDOWN)) {
            result.add(Finding.warning(msg(
                            "The greatest Kv is {ratio} times the least, which is more than one valve controls well. Fit a small bypass valve for low flows.",
                            units.bareQuantity(duty.ratio(), Unit.COUNT)))
                    .about(ValveSettings.MAXIMUM_TURNDOWN));
        }
        if (duty.wideOpen()) {
            result.add(Finding.warning(msg(
                            "In some steps the valve must be wide open, and a real one still takes some head. The greatest Kv allows it {head}. Enter the supplier's least loss, to see whether the zone can spare it.",
                            units.quantity(ValveDuty.LEAST_LOSS, Unit.HEIGHT)))
                    .about(ValveSettings.LEAST_LOSS));
        }
    }

    /** Returns the flows and pressures that a supplier needs to size the valve. */
    private List<Figure> conditions(DisplayUnits units) {

        return List.of(
                Figure.of("leastValveFlow", msg("Least flow"), duty.flow().least(), Unit.FLOW)
                        .note(msg("With the valve fitted. It falls further as leaks are repaired.")),
                Figure.text("valveInlet", msg("Inlet pressure"), span(duty.inlet(), units))
                        .note(msg("As logged. Allow for surge in the pressure class.")),
                Figure.text("valveOutlet", msg("Outlet pressure"), span(duty.outlet(), units))
                        .note(msg("The range that the pilot must cover.")),
                Figure.of("greatestValveLoss", msg("Greatest drop"), duty.greatestLoss(), Unit.PRESSURE)
                        .note(msg("Across the valve, in any step.")));
    }

    private static Message span(ValveDuty.Range range, DisplayUnits units) {
        Message greatest = units.quantity(range.greatest(), Unit.PRESSURE);
        return units.number(range.least(), Unit.PRESSURE).equals(units.number(range.greatest(), Unit.PRESSURE))
                ? greatest
                : msg("{low} to {high}", units.bareQuantity(range.least(), Unit.PRESSURE), greatest);
    }
}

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

    public static Figure nominalSize(Snapshot input, double greatestFlow) {
        double speed = input.get(ValveSettings.MAXIMUM_VELOCITY);
        return Figure.of(
                        "nominalSize",
                        msg("Nominal size (DN)").coded("Nominal size, DN"),
                        ValveDuty.nominalSize(greatestFlow, speed),
                        Unit.of("mm").decimals(0))
                .note(msg(
                        "The smallest size that passes the maximum flow at {speed}. Check that the valve's flow coefficient (Kv) is large enough.",
                        input.units().quantity(speed, ValveSettings.SPEED)));
    }

    public void addTo(Result.Builder result) {
        DisplayUnits units = input.units();

        List<Figure> figures = List.of(
                nominalSize(input, duty.greatestFlow()),
                Figure.of(
                                "greatestValveFlow",
                                msg("Maximum flow").coded("Greatest flow"),
                                duty.greatestFlow(),
                                Unit.FLOW)
                        .note(msg("The highest flow in any time step, including the fire flow if one is given.")),
                Figure.of("leastKv", msg("Minimum Kv").coded("Kv, least"), duty.leastKv(), KV)
                        .note(
                                msg(
                                        "The flow coefficient Kv is the flow in m³/h divided by the square root of the pressure drop in bar.")),
                Figure.of("greatestKv", msg("Maximum Kv").coded("Kv, greatest"), duty.greatestKv(), KV),
                Figure.of("leastCv", msg("Minimum Cv").coded("Cv, least"), ValveDuty.CV_PER_KV * duty.leastKv(), CV)
                        .note(msg("The US flow coefficient Cv is 1.156 times Kv.")),
                Figure.of(
                        "greatestCv",
                        msg("Maximum Cv").coded("Cv, greatest"),
                        ValveDuty.CV_PER_KV * duty.greatestKv(),
                        CV),
                Figure.of("kvRatio", msg("Turndown").coded("Kv, greatest ÷ least"), duty.ratio(), Unit.NONE)
                        .note(
                                msg(
                                        "The maximum Kv divided by the minimum Kv. The PRV must control the pressure over this whole range.")),
                Figure.of(
                                "cavitationIndex",
                                msg("Lowest cavitation index (σ)").coded("Cavitation index σ, least"),
                                duty.cavitationIndex(),
                                Unit.NONE.decimals(2))
                        .note(
                                msg(
                                        "The index is σ = (outlet − vapour) ÷ (inlet − outlet), in absolute pressures. Some manufacturers define it differently.")));
        figures.forEach(result::add);
        List<Figure> rows = new ArrayList<>(figures);
        rows.addAll(2, conditions(units));
        result.add(Table.of("duty", msg("PRV duty"), rows)
                .message("figure", msg("Data for the supplier"), Figure::labelMessage)
                .message("value", msg("Value"), figure -> figure.valueMessage(units))
                .message("meaning", msg("Explanation"), Figure::noteMessage)
                .build());
        List<Message> meters = input.channels().stream()
                .filter(channel -> channel.role().equals(Optional.of(Role.INFLOW)))
                .map(channel -> msg("“{name}”", channel.name()))
                .toList();
        if (meters.size() > 1) {
            result.add(Finding.warning(msg(
                            "The inflow comes from several meters: {meters}. The PRV is sized and set for their net flow only, but each inlet needs its own PRV. Water that passes on to other zones adds to the flow through the PRV, and its pressure is reduced too.",
                            Message.joined(", ", meters)))
                    .aboutReadings());
        }
        if (duty.ratio() > input.get(ValveSettings.MAXIMUM_TURNDOWN)) {
            result.add(Finding.warning(msg(
                            "The maximum Kv is {ratio} times the minimum, which is more turndown than one PRV can control well. Install a small bypass valve for low flows.",
                            units.bareQuantity(duty.ratio(), Unit.COUNT)))
                    .about(ValveSettings.MAXIMUM_TURNDOWN));
        }
        if (duty.wideOpen()) {
            result.add(Finding.warning(msg(
                            "At times the PRV must be wide open, but a real valve still causes some head loss. The maximum Kv assumes a loss of {head}. The supplier's value for {setting} would show whether the zone can afford that loss.",
                            units.quantity(ValveDuty.LEAST_LOSS, Unit.HEIGHT),
                            ValveSettings.LEAST_LOSS.quotedLabel()))
                    .about(ValveSettings.LEAST_LOSS));
        }
    }

    /** Returns the flows and pressures that a supplier needs to size the valve. */
    private List<Figure> conditions(DisplayUnits units) {

        return List.of(
                Figure.of(
                                "leastValveFlow",
                                msg("Minimum flow").coded("Least flow"),
                                duty.flow().least(),
                                Unit.FLOW)
                        .note(msg(
                                "The lowest flow with the PRV installed. It will fall further as leaks are repaired.")),
                Figure.text("valveInlet", msg("Inlet pressure"), span(duty.inlet(), units))
                        .note(msg("The range that was logged. Allow for surge in the valve's pressure class.")),
                Figure.text("valveOutlet", msg("Outlet pressure"), span(duty.outlet(), units))
                        .note(msg("The pilot valve must cover this range.")),
                Figure.of(
                                "greatestValveLoss",
                                msg("Maximum pressure drop").coded("Greatest drop"),
                                duty.greatestLoss(),
                                Unit.PRESSURE)
                        .note(msg("The largest drop across the PRV in any time step.")));
    }

    private static Message span(ValveDuty.Range range, DisplayUnits units) {
        Message greatest = units.quantity(range.greatest(), Unit.PRESSURE);
        return units.number(range.least(), Unit.PRESSURE).equals(units.number(range.greatest(), Unit.PRESSURE))
                ? greatest
                : msg("{low} to {high}", units.bareQuantity(range.least(), Unit.PRESSURE), greatest);
    }
}

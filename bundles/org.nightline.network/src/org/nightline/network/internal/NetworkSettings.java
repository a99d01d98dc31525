package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The settings of the network analysis. */
public final class NetworkSettings {
    public static final Setting<Double> SOURCE_HEAD = Setting.number(
                    "sourceHead",
                    msg("Source head"),
                    Unit.HEIGHT,
                    -500,
                    9000,
                    msg(
                            "The mean head of the highest reservoir, which is the model's own if this is left blank. Any other reservoirs are raised or lowered by the same amount."))
            .own();
    public static final Setting<List<Rows.Row>> PRESSURES = Setting.of(
                    "valvePressures",
                    msg("Pressure valve settings"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.PRESSURE, 0, 1000)))
                            .orNone(),
                    msg(
                            "The id and new setting of each pressure-reducing, pressure-sustaining or pressure-breaker valve (PRV, PSV or PBV) that is to change, such as V1:35."))
            .own()
            .alsoCalled("Pressure valves");
    public static final Setting<List<Rows.Row>> FLOWS = Setting.of(
                    "valveFlows",
                    msg("Flow control valve settings"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.FLOW, 0, 1e7)))
                            .orNone(),
                    msg("The id and new setting of each flow control valve (FCV) that is to change."))
            .own()
            .alsoCalled("Flow control valves");
    public static final Setting<List<Rows.Row>> ADDED_VALVES = Setting.of(
                    "addedValves",
                    msg("Added PRVs"),
                    Rows.named(msg("Pipe"), new Rows.Field(msg("Setting"), Amount.of(Unit.PRESSURE, 0, 1000)))
                            .orNone(),
                    msg(
                            "The pipe and the setting of each new pressure-reducing valve (PRV), such as P12:35. The PRV stands at the downstream end of the pipe, and holds the pressure at the junction there. To fix its direction, name that junction too, as in P12>J7:35."))
            .own();
    public static final Setting<String> CLOSED_PIPES = Setting.of(
                    "closedPipes",
                    msg("Pipes to close"),
                    IdList.KIND,
                    msg("The ids of the pipes or valves that are closed, as at a new zone boundary."))
            .own();
    public static final Setting<String> OPENED_PIPES = Setting.of(
                    "openedPipes",
                    msg("Pipes to open"),
                    IdList.KIND,
                    msg("The ids of the pipes or valves that are fully opened."))
            .own();
    public static final Setting<Double> DURATION = Setting.number(
                    "simulationDuration",
                    msg("Simulation duration"),
                    Unit.HOURS,
                    0,
                    8784,
                    msg(
                            "The length of the simulation, which is the model's own if this is left blank. A duration of zero simulates one instant."))
            .own();
    public static final Setting<String> LEAKS = Setting.of(
                    "leaks",
                    msg("Leaks"),
                    Choice.among(
                            Choice.item("model", msg("As modelled")),
                            Choice.item("nightflow", msg("Scaled to the night flow"), "Scaled to fit")),
                    msg(
                            "The leaks are either used as modelled, or scaled so that they lose the zone's minimum night flow (MNF) minus its night use. They are scaled at the model's own heads and valve settings."))
            .byDefault("model")
            .own();
    public static final Setting<Double> NIGHT_LEAKAGE = Setting.number(
                    "nightLeakage",
                    msg("Target night leakage"),
                    Unit.FLOW,
                    1e-6,
                    1e7,
                    msg(
                            "The night leakage that the leaks are scaled to. If it is left blank, it is the zone's minimum night flow (MNF) minus its night use."))
            .own()
            .alsoCalled("Night leakage to fit");

    public static final Setting<String> EXPORT = Setting.of(
                    "exportLeaks",
                    msg("Export leaks for"),
                    Choice.among(
                            Choice.item("leakage", verbatim("EPANET 2.3")),
                            Choice.item("emitters", verbatim("EPANET 2.2, WNTR"))),
                    msg(
                            "Only EPANET 2.3 can read FAVAD leaks. For other programs the leaks are exported as emitters, and the results show the error that this causes."))
            .byDefault("leakage");

    public static final Setting<Double> PRV_COST = Setting.number(
            "sitedValveCost",
            msg("Cost of each added PRV"),
            Unit.MONEY,
            0,
            1e13,
            msg(
                    "The cost of one new pressure-reducing valve (PRV), with its chamber and fitting. The plan only weighs the proposed valves in zones that have this cost and a network model."));
    public static final Setting<Double> OPERATION_COST = Setting.number(
                    "sitedOperationCost",
                    msg("Cost of closing or resetting a valve"),
                    Unit.MONEY,
                    0,
                    1e13,
                    msg(
                            "The cost of closing or opening one boundary valve, or of giving one existing pressure-reducing valve (PRV) a new setting."))
            .byDefault(0.0);

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Changes to the model"), ADDED_VALVES, CLOSED_PIPES, OPENED_PIPES, PRESSURES),
            Section.of(
                    msg("Levels of service"),
                    ServiceLevels.MINIMUM,
                    ServiceLevels.FIRE_FLOW,
                    ServiceLevels.FIRE_MINIMUM),
            Section.of(msg("Leaks"), LEAKS, NIGHT_LEAKAGE, Common.N1),
            Section.of(msg("Costs"), Common.WATER_COST, PRV_COST),
            Section.of(msg("Other costs"), OPERATION_COST, Common.SOURCES).folded(),
            Section.of(msg("Simulation"), DURATION, SOURCE_HEAD, FLOWS, Common.PROPERTIES)
                    .folded(),
            Section.of(msg("Export"), EXPORT).folded());

    private NetworkSettings() {}

    /** Returns the name of a row of the added valves. */
    public static String valveName(String pipe, String outlet) {
        return pipe + ">" + outlet;
    }

    public static String pipeOf(String valveName) {
        return valveName.contains(">")
                ? valveName.substring(0, valveName.lastIndexOf('>')).strip()
                : valveName;
    }

    static Optional<String> outletOf(String valveName) {
        return Optional.of(valveName.lastIndexOf('>'))
                .filter(at -> at >= 0)
                .map(at -> valveName.substring(at + 1).strip());
    }
}

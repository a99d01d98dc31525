package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The settings of the network analysis. */
final class NetworkSettings {
    static final Setting<Double> SOURCE_HEAD = Setting.number(
                    "sourceHead",
                    msg("Source head"),
                    Unit.HEIGHT,
                    -500,
                    9000,
                    msg(
                            "The mean head of the highest reservoir, which is the model's own if this is left blank. Any other reservoirs are raised or lowered by the same amount."))
            .own();
    static final Setting<List<Rows.Row>> PRESSURES = Setting.of(
                    "valvePressures",
                    msg("Pressure valve settings"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.PRESSURE, 0, 1000))),
                    msg(
                            "The id and new setting of each pressure-reducing, pressure-sustaining or pressure-breaker valve (PRV, PSV or PBV) that is to change, such as V1:35."))
            .own()
            .alsoCalled("Pressure valves");
    static final Setting<List<Rows.Row>> FLOWS = Setting.of(
                    "valveFlows",
                    msg("Flow control valve settings"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.FLOW, 0, 1e7))),
                    msg("The id and new setting of each flow control valve (FCV) that is to change."))
            .own()
            .alsoCalled("Flow control valves");
    static final Setting<String> LEAKS = Setting.of(
                    "leaks",
                    msg("Leaks"),
                    Choice.among(
                            Choice.item("model", msg("As modelled")),
                            Choice.item("nightflow", msg("Scaled to the night flow"), "Scaled to fit")),
                    msg(
                            "The leaks are either used as modelled, or scaled so that they lose the zone's minimum night flow (MNF) minus its night use. They are scaled at the model's own heads and valve settings."))
            .byDefault("model")
            .own();
    static final Setting<Double> NIGHT_LEAKAGE = Setting.number(
                    "nightLeakage",
                    msg("Target night leakage"),
                    Unit.FLOW,
                    1e-6,
                    1e7,
                    msg(
                            "The night leakage that the leaks are scaled to. If it is left blank, it is the zone's minimum night flow (MNF) minus its night use."))
            .own()
            .alsoCalled("Night leakage to fit");

    static final Setting<String> EXPORT = Setting.of(
                    "exportLeaks",
                    msg("Export leaks for"),
                    Choice.among(
                            Choice.item("leakage", verbatim("EPANET 2.3")),
                            Choice.item("emitters", verbatim("EPANET 2.2, WNTR"))),
                    msg(
                            "Only EPANET 2.3 can read FAVAD leaks. For other programs the leaks are exported as emitters, and the results show the error that this causes."))
            .byDefault("leakage");

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Changes to the model"), SOURCE_HEAD, PRESSURES, FLOWS),
            Section.of(msg("Leaks"), LEAKS, NIGHT_LEAKAGE, Common.N1),
            Section.of(msg("Export"), EXPORT));

    private NetworkSettings() {}
}

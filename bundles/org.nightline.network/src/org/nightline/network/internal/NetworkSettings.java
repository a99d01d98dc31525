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
                            "The mean head of the highest reservoir. Any others move by as much. Left blank, it is the model's own."))
            .own();
    static final Setting<List<Rows.Row>> PRESSURES = Setting.of(
                    "valvePressures",
                    msg("Pressure valves"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.PRESSURE, 0, 1000))),
                    msg("The id and setting of each PRV, PSV or PBV to change, such as V1:35."))
            .own();
    static final Setting<List<Rows.Row>> FLOWS = Setting.of(
                    "valveFlows",
                    msg("Flow control valves"),
                    Rows.named(msg("Valve"), new Rows.Field(msg("Setting"), Amount.of(Unit.FLOW, 0, 1e7))),
                    msg("The id and setting of each FCV to change."))
            .own();
    static final Setting<String> LEAKS = Setting.of(
                    "leaks",
                    msg("Leaks"),
                    Choice.among(
                            Choice.item("model", msg("As modelled")), Choice.item("nightflow", msg("Scaled to fit"))),
                    msg(
                            "Scaled to fit, they lose the zone's night flow less its night use, at the model's own heads and settings."))
            .byDefault("model")
            .own();
    static final Setting<Double> NIGHT_LEAKAGE = Setting.number(
                    "nightLeakage",
                    msg("Night leakage to fit"),
                    Unit.FLOW,
                    1e-6,
                    1e7,
                    msg("Left blank, it comes from the night flow."))
            .own();

    static final Setting<String> EXPORT = Setting.of(
                    "exportLeaks",
                    msg("Export leaks for"),
                    Choice.among(
                            Choice.item("leakage", verbatim("EPANET 2.3")),
                            Choice.item("emitters", verbatim("EPANET 2.2, WNTR"))),
                    msg(
                            "Only EPANET 2.3 reads FAVAD leaks. The others get emitters, and the figures say how far those depart from FAVAD."))
            .byDefault("leakage");

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Changes"), SOURCE_HEAD, PRESSURES, FLOWS),
            Section.of(msg("Leaks"), LEAKS, NIGHT_LEAKAGE, Common.N1),
            Section.of(msg("Export"), EXPORT));

    private NetworkSettings() {}
}

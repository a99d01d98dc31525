package org.nightline.network.siting;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;
import org.nightline.network.internal.NetworkSettings;

/** The settings of PRV siting. */
final class SitingSettings {
    static final Setting<Double> COUNT = Setting.of(
                    "valveCount",
                    msg("Number of new valves"),
                    Amount.whole(Unit.COUNT, 0, 20),
                    msg(
                            "The greatest number of valves to propose. Each is a new pressure-reducing valve (PRV) or a closed boundary valve."))
            .byDefault(3.0);
    static final Setting<String> EXISTING = Setting.of(
                    "existingValves",
                    msg("Existing PRVs"),
                    Choice.among(
                            Choice.item("reset", msg("Lower their settings too")),
                            Choice.item("keep", msg("Keep their settings"))),
                    msg(
                            "Whether the settings of the model's own pressure-reducing valves (PRVs) may be lowered together with those of the new ones."))
            .byDefault("reset");
    static final Setting<Double> UPKEEP = Setting.number(
                    "sitedValveRunningCost",
                    msg("Maintenance cost of each added PRV"),
                    Unit.MONEY_A_YEAR,
                    0,
                    1e13,
                    msg("The yearly cost of servicing one new pressure-reducing valve (PRV)."))
            .byDefault(0.0);

    static final List<Section> SECTIONS = List.of(
            Section.of(msg("Valves"), COUNT, ServiceLevels.MINIMUM, EXISTING),
            Section.of(msg("Leaks"), NetworkSettings.LEAKS, NetworkSettings.NIGHT_LEAKAGE, Common.N1),
            Section.of(msg("Costs"), NetworkSettings.PRV_COST, Common.WATER_COST),
            Section.of(msg("Other costs"), NetworkSettings.OPERATION_COST, UPKEEP, Common.SOURCES)
                    .folded(),
            Section.of(
                            msg("Changes to the model"),
                            NetworkSettings.ADDED_VALVES,
                            NetworkSettings.CLOSED_PIPES,
                            NetworkSettings.OPENED_PIPES,
                            NetworkSettings.PRESSURES)
                    .folded(),
            Section.of(msg("Simulation"), NetworkSettings.DURATION, NetworkSettings.SOURCE_HEAD, NetworkSettings.FLOWS)
                    .folded(),
            Section.of(msg("Export"), NetworkSettings.EXPORT).folded());

    private SitingSettings() {}
}

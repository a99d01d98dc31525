package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The settings that describe what a zone's inlet has already, and the limits that keep its supply safe. */
public final class SiteSettings {
    public static final Setting<String> DEVICE = Setting.of(
                    "inletDevice",
                    msg("Installed at the inlet"),
                    Choice.among(
                            Choice.item("none", msg("No PRV or pump")),
                            Choice.item("prv", msg("PRV")),
                            Choice.item("pump", msg("Pump"))),
                    msg(
                            "This is what sets the zone's inlet pressure today. If it is blank, the zone is taken to have a PRV when an upstream pressure is logged, or when the inlet pressure has risen and stayed high."))
            .own();
    public static final Setting<Double> INLETS = Setting.of(
                    "inletCount",
                    msg("Number of inlets"),
                    Amount.whole(Unit.COUNT, 1, 100),
                    msg(
                            "If this is blank, each inflow meter counts as an inlet. Set it to 1 where several meters lie side by side at one inlet."))
            .own();
    public static final Setting<Double> LEAST_OUTLET = Setting.number(
                    "leastOutletPressure",
                    msg("Minimum outlet pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg("No optimised outlet pressure is lower than this, however far the zone lies below its inlet."))
            .byDefault(10.0);
    public static final Setting<List<Rows.Row>> CRITICAL_LEVELS = Setting.of(
                    "criticalElevations",
                    msg("Elevations of several critical points"),
                    Rows.named(msg("Channel"), new Rows.Field(msg("Elevation"), Amount.of(Unit.HEIGHT, -500, 9000))),
                    msg(
                            "Where several channels have the role of critical pressure, this list gives the ground level at each of them, such as North:20,South:8."))
            .own();
    public static final Setting<Double> SPOT_PRESSURE = Setting.number(
                    "spotCriticalPressure",
                    msg("Critical point pressure at peak demand"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg(
                            "In a zone without pressure loggers, this one reading gives a first estimate of what a PRV could save."))
            .own();
    public static final Setting<Double> RESET_COST = Setting.number(
            "resetCost",
            msg("Cost of resetting a PRV"),
            Unit.MONEY,
            0,
            1e13,
            msg("This is the cost of giving an existing PRV a new fixed outlet pressure."));
    public static final Setting<Double> REPAIR_COST = Setting.number(
            "valveRepairCost",
            msg("Cost of repairing a PRV"),
            Unit.MONEY,
            0,
            1e13,
            msg("This is the cost of repairing a PRV that has failed open."));
    static final Setting<Double> PUMP_EFFICIENCY = Setting.number(
                    "pumpEfficiency",
                    msg("Pump efficiency"),
                    Unit.PERCENT,
                    5,
                    100,
                    msg("This is the assumed overall efficiency of the pump, its motor and its drive."))
            .byDefault(70.0);
    static final Setting<Double> ENERGY_PRICE = Setting.number(
            "energyPrice",
            msg("Energy price"),
            Unit.of("¤/kWh").decimals(3),
            0,
            1e9,
            msg("This price gives the value of the energy that a pump saves at a lower pressure."));

    private SiteSettings() {}
}

package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.function.ToDoubleFunction;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** The unavoidable annual real losses by component, in m³/year. */
public record Uarl(double mains, double connections, double servicePipes) {
    public static final Setting<Double> SERVICE_PIPE_KM = Setting.number(
                    "servicePipeKm",
                    msg("Length of private service pipes"),
                    Unit.LENGTH,
                    0,
                    1e6,
                    msg("The total length of pipe between the edge of the street and the customers' meters."))
            .summed()
            .alsoCalled("Service pipes to the meter", "Length of service pipes", "Length of private pipes");
    public static final Setting<Double> TRANSMISSION_PRESSURE = Setting.number(
                    "transmissionPressure",
                    msg("Transmission pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg(
                            "The average pressure in the transmission mains, where it differs from that of the distribution network."))
            .own();
    public static final Setting<Double> SUPPLY_HOURS = Setting.number(
                    "supplyHours",
                    msg("Hours of supply per day"),
                    Unit.HOURS,
                    0.1,
                    24,
                    msg("The number of hours a day for which the network is under pressure."))
            .byDefault(24.0)
            .alsoCalled("Hours of supply a day");
    public static final Setting<String> CONSTANTS = Setting.of(
                    "uarlConstants",
                    msg("UARL constants"),
                    Choice.among(Choice.item("iwa", verbatim("IWA")), Choice.item("awwa", verbatim("AWWA"))),
                    msg(
                            "The constants for the unavoidable annual real losses (UARL). The AWWA's are the IWA's, rounded in US units."))
            .byDefault("iwa");
    private static final DisplayUnits US = new DisplayUnits(UnitSystem.US, "");

    public static Uarl of(Snapshot input) {
        return of(
                setting -> input.find(setting).orElse(Double.NaN),
                input.get(CONSTANTS).equals("awwa"));
    }
    /** @param value of each setting, or NaN where it has none */
    public static Uarl of(ToDoubleFunction<Setting<Double>> value, boolean awwa) {
        ToDoubleFunction<Setting<Double>> known =
                setting -> Double.isNaN(value.applyAsDouble(setting)) ? 0 : value.applyAsDouble(setting);
        double pressure = value.applyAsDouble(Common.AVERAGE_PRESSURE);
        double trunk = Double.isNaN(value.applyAsDouble(TRANSMISSION_PRESSURE))
                ? pressure
                : value.applyAsDouble(TRANSMISSION_PRESSURE);
        double year = 365.0 / 1000 * value.applyAsDouble(SUPPLY_HOURS) / 24;
        // In litres a day for each metre of pressure.
        double gallon = US.toMetric(1, Unit.LITRES) / US.toMetric(1, Unit.PRESSURE);
        double mile = US.toMetric(1, Unit.LENGTH);
        return new Uarl(
                year
                        * (awwa ? 5.41 * gallon / mile : 18)
                        * (value.applyAsDouble(Common.MAINS_KM) * pressure
                                + known.applyAsDouble(Common.TRANSMISSION_KM) * trunk),
                year * (awwa ? 0.15 * gallon : 0.8) * value.applyAsDouble(Common.CONNECTIONS) * pressure,
                year * (awwa ? 7.5 * gallon / mile : 25) * known.applyAsDouble(SERVICE_PIPE_KM) * pressure);
    }
    /** NaN where the length of mains, the connections or the pressure is not known. */
    public double total() {
        return mains + connections + servicePipes;
    }
}

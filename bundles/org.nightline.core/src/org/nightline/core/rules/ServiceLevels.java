package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The pressures that any scheme must keep, whether it is designed from loggers or on a model. */
public final class ServiceLevels {
    public static final Setting<Double> MINIMUM = Setting.number(
                    "minimumPressure",
                    msg("Minimum pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg(
                            "This is the level of service: the lowest pressure that is allowed at the critical point, or at any junction with customers in a network model."))
            .byDefault(20.0)
            .usually(5, 60);
    public static final Setting<Double> FIRE_FLOW = Setting.number(
            "fireFlow",
            msg("Fire flow"),
            Unit.FLOW,
            0,
            1e5,
            msg(
                    "In a PRV design from loggers, this flow is added to the demand of every time step. In a network model, each junction draws it in turn at peak demand. If it is blank, no fire flow is checked."));
    public static final Setting<Double> FIRE_MINIMUM = Setting.number(
                    "minimumFirePressure",
                    msg("Minimum pressure in a fire"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg(
                            "The critical point must keep this pressure during the fire flow, and also on the days that are excluded as abnormal. In a network model, the junction that draws the fire flow must keep it."))
            .byDefault(14.0);

    private ServiceLevels() {}
}

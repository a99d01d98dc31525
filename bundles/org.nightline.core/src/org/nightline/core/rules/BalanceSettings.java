package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The inputs of the water balance that NRW by month reads too. */
public final class BalanceSettings {
    public static final Setting<Double> SUPPLIED = volume(
                    "waterSupplied",
                    msg("Water supplied"),
                    msg(
                            "The volume from own sources plus imports, minus exports. It can be given as a total or by its components."))
            .alsoCalled("System input volume", "System input");
    public static final Setting<Double> OWN = volume(
                    "ownSources",
                    msg("Volume from own sources"),
                    msg("The volume that the utility produced, as its production meters recorded it."))
            .alsoCalled("Own sources");
    public static final Setting<Double> IMPORTED = volume(
                    "waterImported", msg("Water imported"), msg("The volume bought in bulk from other utilities."))
            .alsoCalled("Imports");
    public static final Setting<Double> UNBILLED_METERED = volume(
                    "unbilledMetered",
                    msg("Unbilled metered consumption"),
                    msg("Metered consumption that is free of charge, such as the utility's own use."))
            .alsoCalled("Unbilled metered");
    public static final Setting<Double> UNBILLED_UNMETERED = volume(
                    "unbilledUnmetered",
                    msg("Unbilled unmetered consumption"),
                    msg("Consumption that is neither metered nor billed, such as fire fighting and mains flushing."))
            .alsoCalled("Unbilled unmetered");
    public static final Setting<Double> APPARENT = signed(
            "apparentLosses",
            msg("Apparent losses"),
            msg(
                    "Water that is consumed but not recorded. It can be given as a total, by its components or as a share of water losses."));
    public static final Setting<Double> UNAUTHORISED = volume(
                    "theft",
                    msg("Unauthorised consumption"),
                    msg("Water that is taken through illegal connections and bypassed meters."))
            .alsoCalled("Theft");
    public static final Setting<Double> UNDER_REGISTERED = signed(
                    "meterUnderRegistration",
                    msg("Meter under-registration"),
                    msg("Consumption that customers' meters fail to record."))
            .alsoCalled("Customer metering inaccuracies");
    public static final Setting<Double> DATA_ERRORS = signed(
                    "dataErrors",
                    msg("Data handling errors"),
                    msg("Consumption that goes unrecorded through errors in meter reading and billing."))
            .alsoCalled("Data errors", "Systematic data handling errors");
    public static final Setting<Double> APPARENT_PERCENT = Setting.number(
                    "apparentLossPercent",
                    msg("Apparent losses as a share of water losses"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("This share is used only if apparent losses are not given as volumes."))
            .alsoCalled("Apparent share of losses");
    public static final Setting<Double> NEW_PRESSURE = Setting.number(
                    "projectedPressure",
                    msg("Projected pressure"),
                    Unit.PRESSURE,
                    0,
                    500,
                    msg("The average pressure at which real losses are projected."))
            .own();
    public static final List<Setting<Double>> APPARENT_PARTS = List.of(UNAUTHORISED, UNDER_REGISTERED, DATA_ERRORS);

    private BalanceSettings() {}

    /** Tells whether the water supplied is entered, as a total or by its main parts. */
    public static boolean hasSupply(Snapshot subject) {
        return Stream.of(SUPPLIED, OWN, IMPORTED).anyMatch(subject::entered);
    }

    public static Setting<Double> volume(String key, Message label, Message help) {
        return Setting.number(key, label, Unit.ANNUAL_VOLUME, 0, 1e12, help).own();
    }

    /** Makes a volume that may be negative, since meters and billing can err either way. */
    public static Setting<Double> signed(String key, Message label, Message help) {
        return Setting.number(key, label, Unit.ANNUAL_VOLUME, -1e12, 1e12, help).own();
    }
}

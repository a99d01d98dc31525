package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** The cost of a leak survey and of its repairs, and what is assumed of their yield. Source of the cost: WRC report TT 169/02. */
public final class Survey {
    private static final DisplayUnits US = new DisplayUnits(UnitSystem.US, "");
    private static final Unit PER_KM =
            Unit.of(Unit.CURRENCY + "/km").in(UnitSystem.US, msg("¤/mile"), 1 / US.toMetric(1, Unit.LENGTH));
    public static final Setting<Double> SETUP = Setting.number(
            "setupCost",
            msg("Setting up a survey"),
            Unit.MONEY,
            0,
            1e13,
            msg("The part of a survey's cost that does not depend on its length."));
    public static final Setting<Double> SOUNDING = Setting.number(
            "soundingCostPerKm", msg("Sounding"), PER_KM, 0, 1e10, msg("Listening along all the mains."));
    public static final Setting<Double> CORRELATION = Setting.number(
            "correlationCostPerKm", msg("Correlation"), PER_KM, 0, 1e10, msg("Pinpointing, on part of the mains."));
    public static final Setting<Double> CORRELATED = Setting.number(
                    "correlatedPercent",
                    msg("Mains that are correlated"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of the surveyed length."))
            .byDefault(20.0);
    public static final Setting<Double> SUPERVISION = Setting.number(
                    "supervisionPercent",
                    msg("Supervision"),
                    Unit.PERCENT,
                    0,
                    1000,
                    msg("Added to sounding and correlation."))
            .byDefault(15.0);
    public static final Setting<List<Rows.Row>> OTHER_COSTS = Setting.of(
                    "surveyCosts",
                    msg("Other costs of a survey"),
                    Rows.named(msg("Item"), new Rows.Field(msg("Cost"), Amount.of(Unit.MONEY, 0, 1e13))),
                    msg("Your own cost lines, for one survey."))
            .own();
    public static final Setting<Double> CONNECTION_REPAIR = Setting.number(
            "connectionRepairCost",
            msg("Repair of a connection"),
            Unit.MONEY,
            0,
            1e13,
            msg("For each unreported burst that a survey finds."));
    public static final Setting<Double> RECOVERABLE = Setting.number(
                    "recoverablePercent",
                    msg("Old excess that is found"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "An assumption. What the zone has gained since its best week is taken as found, and so is this share of the excess that it had even then."))
            .byDefault(50.0);
    public static final Setting<Double> LIFE = Setting.number(
                    "repairLifeYears",
                    msg("A repair saves for"),
                    Unit.YEARS,
                    0.1,
                    100,
                    msg("An assumption. After this time the leaks would have been found anyway."))
            .byDefault(2.0);

    private Survey() {}

    /** Setting up + other costs + km × (sounding + correlated share × correlation) × supervision. A price that is not entered counts as nothing. */
    public static double cost(Snapshot input) {
        double length = input.find(Common.TRANSMISSION_KM).orElse(0.0)
                + input.find(Common.MAINS_KM).orElse(0.0);
        return input.find(SETUP).orElse(0.0)
                + input.find(OTHER_COSTS).map(Rows::total).orElse(0.0)
                + length
                        * (input.find(SOUNDING).orElse(0.0)
                                + input.get(CORRELATED)
                                        / 100
                                        * input.find(CORRELATION).orElse(0.0))
                        * (1 + input.get(SUPERVISION) / 100);
    }
}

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
                    msg("Survey set-up cost"),
                    Unit.MONEY,
                    0,
                    1e13,
                    msg("The part of the cost of a leak detection survey that does not depend on the length of mains."))
            .alsoCalled("Setting up a survey");
    public static final Setting<Double> SOUNDING = Setting.number(
                    "soundingCostPerKm",
                    msg("Sounding cost"),
                    PER_KM,
                    0,
                    1e10,
                    msg("The cost of listening for leaks along the mains, per unit length."))
            .alsoCalled("Sounding");
    public static final Setting<Double> CORRELATION = Setting.number(
                    "correlationCostPerKm",
                    msg("Correlation cost"),
                    PER_KM,
                    0,
                    1e10,
                    msg(
                            "The cost of pinpointing leaks with a correlator, per unit length of the mains that are correlated."))
            .alsoCalled("Correlation");
    public static final Setting<Double> CORRELATED = Setting.number(
                    "correlatedPercent",
                    msg("Share of mains correlated"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg("The share of the surveyed length on which a correlator is used."))
            .byDefault(20.0)
            .alsoCalled("Mains that are correlated");
    public static final Setting<Double> SUPERVISION = Setting.number(
                    "supervisionPercent",
                    msg("Supervision overhead"),
                    Unit.PERCENT,
                    0,
                    1000,
                    msg("The percentage that is added to the costs of sounding and correlation for supervision."))
            .byDefault(15.0)
            .alsoCalled("Supervision");
    public static final Setting<List<Rows.Row>> OTHER_COSTS = Setting.of(
                    "surveyCosts",
                    msg("Other survey costs"),
                    Rows.named(msg("Item"), new Rows.Field(msg("Cost"), Amount.of(Unit.MONEY, 0, 1e13))),
                    msg("Any further costs of one survey, as a list of items."))
            .own()
            .alsoCalled("Other costs of a survey");
    public static final Setting<Double> MAINS_REPAIR = Setting.number(
                    "mainsRepairCost",
                    msg("Mains repair cost"),
                    Unit.MONEY,
                    0,
                    1e13,
                    msg("The cost of repairing one burst on a main."))
            .alsoCalled("Repair of a main");
    public static final Setting<Double> CONNECTION_REPAIR = Setting.number(
                    "connectionRepairCost",
                    msg("Connection repair cost"),
                    Unit.MONEY,
                    0,
                    1e13,
                    msg("The cost of repairing one unreported leak on a service connection that a survey finds."))
            .alsoCalled("Repair of a connection");
    public static final Setting<Double> RECOVERABLE = Setting.number(
                    "recoverablePercent",
                    msg("Backlog recovery rate"),
                    Unit.PERCENT,
                    0,
                    100,
                    msg(
                            "The assumed share of the backlog that a survey recovers. The backlog is the recoverable leakage that was present even at the lowest achieved minimum night flow (MNF). All leakage added since then is assumed to be found."))
            .byDefault(50.0)
            .alsoCalled("Old excess that is found");
    public static final Setting<Double> LIFE = Setting.number(
                    "repairLifeYears",
                    msg("Benefit duration"),
                    Unit.YEARS,
                    0.1,
                    100,
                    msg(
                            "The assumed time for which a repair saves water. After this time the leaks would have been found anyway."))
            .byDefault(2.0)
            .alsoCalled("A repair saves for");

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

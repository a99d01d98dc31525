package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Estimates;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;

/**
 * One type of valve control with its settings, its saving, its risk and its costs.
 *
 * @param effect the effect on the time steps that the valve is designed on
 */
public record ValveOption(ControlEffect effect, Replay replay, FinancialAppraisal appraisal, SavingRange range) {

    static ValveOption of(Control control, ZoneDesign design) {
        DesignBasis basis = design.basis();
        double ratio =
                design.channels().showsValveDuty() ? design.input().get(ValveSettings.RATIO) : Double.POSITIVE_INFINITY;
        var replay = new Replay(control, basis.logged(), basis.dates(), basis.excluded(), ratio);
        ControlEffect effect = basis.isWholeRecord() ? replay.effect() : new ControlEffect(control, basis.design());
        return new ValveOption(
                effect,
                replay,
                new FinancialAppraisal(design.input(), effect, design.device()),
                new SavingRange(effect, design.optimiser().sample()));
    }

    /**
     * Picks the best option. One that misses the minimum pressure comes last, and without prices the saving decides.
     */
    public static ValveOption best(List<ValveOption> all, boolean byValue) {
        return Collections.min(
                all,
                Comparator.<ValveOption, Boolean>comparing(ValveOption::fails)
                        .thenComparing(each -> (byValue
                                        ? each.appraisal.presentValue().map(value -> -Math.rint(value))
                                        : each.appraisal.payback())
                                .orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(each -> -Math.rint(1e4 * each.effect.saving())));
    }

    public Control control() {
        return effect.control();
    }

    public boolean fails() {
        return replay.failedDays() > 0 || replay.failsInFire() || isBelowLeastOutlet();
    }

    /** Tells whether an entered setting takes the outlet below its minimum pressure. */
    public boolean isBelowLeastOutlet() {
        double lowest = switch (control()) {
            case Control.Fixed fixed -> fixed.outlet();
            case Control.Timed timed -> timed.low();
            case Control.Curve curve -> curve.outlets().get(0);
            default -> Double.POSITIVE_INFINITY;
        };
        double least = effect.record().site().limits().leastOutlet();
        return lowest < least
                && replay.effect().changes().stream()
                        .anyMatch(change -> change.after().outlet()
                                < Math.min(least, change.step().wideOpen) - ControlEffect.TOLERANCE);
    }

    public static Table table(List<ValveOption> all, InletDevice device) {
        Table.Builder<ValveOption> table = Table.of("controls", msg("PRV types"), all)
                .message(
                        "control",
                        msg("PRV type"),
                        each -> device.label(each.control().id()))
                .number("dailySaving", msg("Leakage saving"), Unit.DAILY_VOLUME, each -> each.effect.saving())
                .number(
                        "lowestCriticalPressure",
                        msg("Lowest critical point pressure"),
                        Unit.PRESSURE,
                        each -> each.replay.effect().lowestCritical())
                .number(
                        "failedDays",
                        msg("Days below minimum due to PRV"),
                        Unit.COUNT,
                        each -> each.replay.failedDays())
                .number("sparedDays", msg("Abnormal days excluded"), Unit.COUNT, each -> each.replay.excludedDays())
                .number(
                        "paybackMonths",
                        msg("Payback period"),
                        Estimates.MONTHS,
                        each -> each.appraisal.payback().orElse(Double.NaN))
                .number(
                        "netPresentValue",
                        msg("Net present value (NPV)"),
                        Estimates.MONEY,
                        each -> each.appraisal.presentValue().orElse(Double.NaN))
                .number(
                        "lowestDailySaving",
                        msg("Leakage saving, low case"),
                        Unit.DAILY_VOLUME,
                        each -> each.range.savings().getMin())
                .number(
                        "highestDailySaving",
                        msg("Leakage saving, high case"),
                        Unit.DAILY_VOLUME,
                        each -> each.range.savings().getMax())
                .number(
                        "minimumCriticalPressure",
                        msg("Lowest pressure in the design"),
                        Unit.PRESSURE,
                        ValveOption::lowestOnDesignDays);
        if (all.getFirst().replay.firePressure().isPresent()) {
            table.number(
                    "firePressure",
                    msg("Lowest pressure in a fire"),
                    Unit.PRESSURE,
                    each -> each.replay.firePressure().orElseThrow());
        }
        return table.build();
    }

    /** Returns the lowest critical point pressure in the time steps that the valve is designed on. */
    public double lowestOnDesignDays() {
        return effect == replay.effect() ? ControlEffect.lowestCritical(replay.designSteps()) : effect.lowestCritical();
    }
}

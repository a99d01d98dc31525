package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Table;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.Effect;
import org.nightline.pressure.valve.Optimiser;

/**
 * One control with its settings, and all that follows from them.
 *
 * @param effect on the steps that it is designed on
 */
public record Candidate(Effect effect, Replay replay, Appraisal appraisal, SavingRange range) {

    /** With its entered settings, or else the best ones. */
    public static Candidate of(String kind, Snapshot input, DesignBasis basis, Optimiser optimiser) {
        Control control = Controls.isEntered(kind, input)
                ? Controls.entered(kind, input, basis.logged())
                : optimiser.best(Controls.design(kind, input).orElseThrow(), basis.spared());
        var effect = new Effect(control, basis.design());
        return new Candidate(
                effect,
                new Replay(
                        basis.isWholeRecord() ? effect : new Effect(control, basis.logged()),
                        basis.dates(),
                        basis.spared()),
                new Appraisal(input, effect),
                SavingRange.of(effect, optimiser.sample()));
    }

    /** One that fails comes last. Without prices, the saving decides. */
    public static Candidate best(List<Candidate> all, boolean byValue) {
        return Collections.min(
                all,
                Comparator.<Candidate, Boolean>comparing(Candidate::fails)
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
        return replay.failedDays() > 0;
    }

    public static Table table(List<Candidate> all) {
        return Table.of("controls", msg("Controls"), all)
                .message(
                        "control",
                        msg("Control"),
                        each -> Controls.label(each.control().id()))
                .number("dailySaving", msg("Saving"), Unit.DAILY_VOLUME, each -> each.effect.saving())
                .number(
                        "lowestCriticalPressure",
                        msg("Lowest critical"),
                        Unit.PRESSURE,
                        each -> each.replay.effect().lowestCritical())
                .number("failedDays", msg("Days that fail"), Unit.COUNT, each -> each.replay.failedDays())
                .number("sparedDays", msg("Days spared"), Unit.COUNT, each -> each.replay.sparedDays())
                .number(
                        "paybackMonths",
                        msg("Payback"),
                        Unit.MONTHS,
                        each -> each.appraisal.payback().orElse(Double.NaN))
                .number(
                        "netPresentValue",
                        msg("Net present value"),
                        Unit.MONEY,
                        each -> each.appraisal.presentValue().orElse(Double.NaN))
                .number(
                        "lowestDailySaving",
                        msg("At least"),
                        Unit.DAILY_VOLUME,
                        each -> each.range.savings().getMin())
                .number(
                        "highestDailySaving",
                        msg("At most"),
                        Unit.DAILY_VOLUME,
                        each -> each.range.savings().getMax())
                .number("minimumCriticalPressure", msg("Lowest by design"), Unit.PRESSURE, Candidate::lowestByDesign)
                .build();
    }

    /** The lowest critical pressure of the steps that bind the valve. */
    public double lowestByDesign() {
        return effect == replay.effect() ? Effect.lowestCritical(replay.binding()) : effect.lowestCritical();
    }
}

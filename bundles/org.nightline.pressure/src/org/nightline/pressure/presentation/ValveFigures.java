package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.pressure.design.Controls;
import org.nightline.pressure.design.FinancialAppraisal;
import org.nightline.pressure.design.InflowSplit;
import org.nightline.pressure.design.Replay;
import org.nightline.pressure.design.ValveOption;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;

/** The figures for the water saved by the chosen valve option, and for its settings. */
public record ValveFigures(Snapshot input, ValveOption chosen, InflowSplit split) {

    /**
     * Returns the unit for valve settings. Bar gets three decimals, since a hundredth is too coarse to set a valve by.
     */
    static Unit settingUnit(DisplayUnits units) {
        return Unit.PRESSURE.decimals(units.system() == UnitSystem.LITRES_AND_BAR ? 3 : 2);
    }

    public Figure dailySaving() {
        DoubleSummaryStatistics range = chosen.range().savings();
        Message low = input.units().bareQuantity(range.getMin(), Unit.DAILY_VOLUME);
        Message high = input.units().bareQuantity(range.getMax(), Unit.DAILY_VOLUME);
        return FinancialAppraisal.saving(
                        "dailySaving", msg("Saving"), chosen.effect().saving(), Unit.DAILY_VOLUME)
                .headline()
                .caveat(
                        chosen.control() instanceof Control.None
                                ? Message.EMPTY
                                : msg("{low} to {high}, by N1", low, high))
                .note(msg("Of leakage. Over a plausible range of N1 and both laws: {low} to {high}.", low, high));
    }

    /** Adds the saving that remains once the leakage added since logging began has been repaired. */
    public void addSavingAfterRepairs(Result.Builder result) {
        double running = chosen.effect().saving() > 0
                ? input.figure("nightflow", "runningLeakage")
                        .map(figure -> figure.amount().orElseThrow())
                        .orElse(0.0)
                : 0;
        if (running > 0) {
            ControlEffect replayed = chosen.replay().effect();
            double saving =
                    chosen.effect().saving() * replayed.savingWithout(running) / Math.max(1e-9, replayed.saving());
            DisplayUnits units = input.units();
            result.add(FinancialAppraisal.saving(
                                    "dailySavingAfterRepairs", msg("Saving, after repairs"), saving, Unit.DAILY_VOLUME)
                            .note(msg("Without the running leakage that night flow finds.")))
                    .add(Finding.warning(msg(
                            "The saving includes water from running leaks of {flow}. Once they are repaired, the valve saves {saving}.",
                            units.quantity(running, Unit.FLOW),
                            units.quantity(saving, Unit.DAILY_VOLUME))));
        }
    }

    /** Returns the valve's settings as figures, whose ids are the keys of those settings. */
    public List<Figure> settings() {
        DisplayUnits units = input.units();
        Unit unit = settingUnit(units);
        return switch (chosen.control()) {
            case Control.Fixed fixed ->
                List.of(Figure.of("outletPressure", msg("Outlet pressure"), fixed.outlet(), unit));
            case Control.Timed timed ->
                List.of(
                        Figure.of("highPressure", msg("High pressure"), timed.high(), unit),
                        Figure.of("lowPressure", msg("Low pressure"), timed.low(), unit),
                        Figure.text(
                                "highPeriods",
                                msg("High periods"),
                                verbatim(timed.periods().toString())));
            case Control.Curve curve ->
                List.of(Figure.text(
                        "flowCurve",
                        msg(
                                "Flow curve, {flow}:{pressure}",
                                units.symbolMessage(Unit.FLOW),
                                units.symbolMessage(Unit.PRESSURE)),
                        Message.deferred(() -> ValveSettings.CURVE.kind().show(Controls.rows(curve), units))));
            case Control.Remote remote -> List.of();
            case Control.None none -> List.of();
        };
    }

    public List<Figure> water() {
        ControlEffect effect = chosen.effect();
        double before = effect.daily(change -> change.step().present.leakage());
        DoubleSummaryStatistics range = chosen.range().savings();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of(
                                "minimumCriticalPressure",
                                msg("Lowest critical, by design"),
                                chosen.lowestOnDesignDays(),
                                Unit.PRESSURE)
                        .shownWith(Replay.RISK_FIGURES)
                        .note(
                                msg(
                                        "In the steps that bind the valve: not on spared days, nor in the peaks that one day's hourly means hide.")),
                FinancialAppraisal.saving(
                                "lowestDailySaving", msg("Saving, at the least"), range.getMin(), Unit.DAILY_VOLUME)
                        .note(msg("Over N1 ± 0.5 and both laws.")),
                FinancialAppraisal.saving(
                                "highestDailySaving", msg("Saving, at the most"), range.getMax(), Unit.DAILY_VOLUME)
                        .note(msg("Over N1 ± 0.5 and both laws.")),
                FinancialAppraisal.saving(
                        "annualLeakageSaving", msg("Saving in a year"), 365 * effect.saving(), Unit.ANNUAL_VOLUME),
                Figure.of("dailyLeakageBefore", msg("Pressure-dependent leakage, before"), before, Unit.DAILY_VOLUME)
                        .additive()
                        .note(
                                msg(
                                        "A little under night flow's leakage on the same day, which includes what pressure does not change. Night flow's own figure is for the median night.")),
                Figure.of(
                                "dailyLeakageAfter",
                                msg("Pressure-dependent leakage, after"),
                                before - effect.saving(),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive()
                        .shownWith(Replay.RISK_FIGURES),
                Figure.of(
                        "pressureIndependentNightFlow",
                        msg("Pressure-independent night flow"),
                        split.independent(),
                        Unit.FLOW)));
        int night =
                split.nightHour(effect.hourly(change -> change.step().present.inflow()));
        factor(
                        "hourDayFactorBefore",
                        msg("Hour-day factor, before"),
                        change -> change.step().present.leakage(),
                        night)
                .ifPresent(figures::add);
        factor(
                        "hourDayFactorAfter",
                        msg("Hour-day factor, after"),
                        change -> change.after().leakage(),
                        night)
                .ifPresent(figures::add);
        double homeUse = effect.daily(change -> change.step().use)
                - input.find(ValveSettings.OTHER_USE).orElse(0.0);
        input.find(Common.POPULATION)
                .filter(people -> people > 0)
                .ifPresent(people -> figures.add(
                        Figure.of("usePerHead", msg("Use a head"), 1000 * homeUse / people, Unit.LITRES_A_DAY)
                                .note(msg("The day's use, less non-residential use."))));
        return figures;
    }

    private Optional<Figure> factor(
            String id, Message label, ToDoubleFunction<ControlEffect.Change> leakage, int night) {
        double[] hourly = chosen.effect().hourly(leakage);
        return hourly[night] > 1e-6
                ? Optional.of(Figure.of(id, label, DoubleStream.of(hourly).sum() / hourly[night], Unit.HOURS))
                : Optional.empty();
    }
}

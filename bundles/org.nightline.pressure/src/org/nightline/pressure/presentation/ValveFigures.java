package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.SharedFigures;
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
    public static Unit settingUnit(DisplayUnits units) {
        return Unit.PRESSURE.decimals(units.system() == UnitSystem.LITRES_AND_BAR ? 3 : 2);
    }

    public Figure dailySaving() {
        DoubleSummaryStatistics range = chosen.range().savings();
        Message low = input.units().bareQuantity(range.getMin(), Unit.DAILY_VOLUME);
        Message high = input.units().bareQuantity(range.getMax(), Unit.DAILY_VOLUME);
        return FinancialAppraisal.saving(
                        "dailySaving", msg("Leakage saving"), chosen.effect().saving(), Unit.DAILY_VOLUME)
                .headline()
                .caveat(
                        chosen.control() instanceof Control.None
                                ? Message.EMPTY
                                : msg("{low} to {high}, depending on N1", low, high))
                .note(msg(
                        "The leakage that the PRV saves. It ranges from {low} to {high} over the plausible values of the leakage exponent N1, under both the N1 and the FAVAD leakage laws.",
                        low,
                        high));
    }

    /** Adds the saving that remains once the leakage added since logging began has been repaired. */
    public void addSavingAfterRepairs(Result.Builder result, Cancellation cancellation) {
        Optional<Double> added = chosen.effect().saving() > 0
                ? input.figure(SharedFigures.RUNNING_LEAKAGE, cancellation).filter(flow -> flow > 0)
                : Optional.empty();
        if (added.isPresent()) {
            double running = added.get();
            ControlEffect replayed = chosen.replay().effect();
            double saving =
                    chosen.effect().saving() * replayed.savingWithout(running) / Math.max(1e-9, replayed.saving());
            DisplayUnits units = input.units();
            result.add(
                            FinancialAppraisal.saving(
                                            "dailySavingAfterRepairs",
                                            msg("Leakage saving after repairs"),
                                            saving,
                                            Unit.DAILY_VOLUME)
                                    .note(
                                            msg(
                                                    "The saving that remains once the leakage added since logging began has been repaired.")))
                    .add(Finding.warning(msg(
                            "Part of the saving comes from {flow} of leakage added since logging began. Once those leaks are repaired, the PRV saves {saving}.",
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
                        Figure.of("highPressure", msg("High outlet pressure"), timed.high(), unit),
                        Figure.of("lowPressure", msg("Low outlet pressure"), timed.low(), unit),
                        Figure.text(
                                "highPeriods",
                                msg("High-pressure periods"),
                                verbatim(timed.periods().toString())));
            case Control.Curve curve ->
                List.of(Figure.text(
                        "flowCurve",
                        msg(
                                "Flow curve ({flow}:{pressure})",
                                units.symbolMessage(Unit.FLOW),
                                units.symbolMessage(Unit.PRESSURE)),
                        Message.deferred(() -> ValveSettings.CURVE.kind().show(Controls.rows(curve), units))));
            case Control.Remote remote -> List.of();
            case Control.None none -> List.of();
            case Control.Repaired repaired ->
                List.of(
                        Figure.of(
                                        "restoredPressure",
                                        msg("Outlet pressure after repair"),
                                        IntStream.range(0, 24)
                                                .mapToDouble(repaired::outlet)
                                                .max()
                                                .orElseThrow(),
                                        unit)
                                .note(
                                        msg(
                                                "The highest outlet pressure of the day, once the PRV is back at its former setting.")));
        };
    }

    public List<Figure> water() {
        ControlEffect effect = chosen.effect();
        double before = effect.daily(change -> change.step().present.leakage());
        DoubleSummaryStatistics range = chosen.range().savings();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of(
                                "minimumCriticalPressure",
                                msg("Lowest pressure in the design"),
                                chosen.lowestOnDesignDays(),
                                Unit.PRESSURE)
                        .shownWith(Replay.RISK_FIGURES)
                        .note(
                                msg(
                                        "The lowest critical point pressure in the time steps that the PRV is designed on. It leaves out abnormal days, and any peaks that are hidden by one day of hourly means.")),
                FinancialAppraisal.saving(
                                "lowestDailySaving", msg("Leakage saving, low case"), range.getMin(), Unit.DAILY_VOLUME)
                        .note(msg("The range covers N1 ± 0.5, under both the N1 and the FAVAD leakage laws.")),
                FinancialAppraisal.saving(
                                "highestDailySaving",
                                msg("Leakage saving, high case"),
                                range.getMax(),
                                Unit.DAILY_VOLUME)
                        .note(msg("The range covers N1 ± 0.5, under both the N1 and the FAVAD leakage laws.")),
                FinancialAppraisal.saving(
                        "annualLeakageSaving", msg("Annual leakage saving"), 365 * effect.saving(), Unit.ANNUAL_VOLUME),
                Figure.of("dailyLeakageBefore", msg("Pressure-dependent leakage today"), before, Unit.DAILY_VOLUME)
                        .additive()
                        .note(
                                msg(
                                        "This is slightly less than the night flow analysis gives for the same day, because it leaves out leakage that does not change with pressure. That analysis also reports the median night rather than the mean.")),
                Figure.of(
                                "dailyLeakageAfter",
                                msg("Pressure-dependent leakage with PRV"),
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
                        msg("Hour-day factor today"),
                        change -> change.step().present.leakage(),
                        night)
                .ifPresent(figures::add);
        factor(
                        "hourDayFactorAfter",
                        msg("Hour-day factor with PRV"),
                        change -> change.after().leakage(),
                        night)
                .ifPresent(figures::add);
        double homeUse = effect.daily(change -> change.step().use) - NightUse.dailyNonResidential(input);
        input.find(Common.POPULATION)
                .filter(people -> people > 0)
                .ifPresent(
                        people -> figures.add(
                                Figure.of(
                                                "usePerHead",
                                                msg("Per-capita consumption in the design"),
                                                1000 * homeUse / people,
                                                Unit.LITRES_A_DAY)
                                        .note(
                                                msg(
                                                        "The daily consumption, less non-residential use, divided by the population. It includes the leakage that does not depend on pressure."))));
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

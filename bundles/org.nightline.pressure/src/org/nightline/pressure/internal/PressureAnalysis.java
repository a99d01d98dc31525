package org.nightline.pressure.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.units.Unit;

/** Which valve to fit, how to set it, what it saves and when it pays back. Source: WRC report TT 152/01. */
public final class PressureAnalysis implements Analysis {
    @Override
    public String id() {
        return "pressure";
    }

    @Override
    public String title() {
        return "Pressure";
    }

    @Override
    public String summary() {
        return "Which valve to fit, how to set it, what it saves and when it pays back.";
    }

    @Override
    public List<Section> sections() {
        return ValveSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.values());
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return Set.of("control", "paybackMonths").contains(figure.id());
    }

    @Override
    public Proposal presentState() {
        return Proposal.of("Present state").set(ValveSettings.CONTROL, "none");
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        List<Finding> findings = new ArrayList<>();
        List<LoggedDay> days = LoggedDay.all(input, findings, cancellation);
        LoggedDay day = LoggedDay.chosen(days, input.get(ValveSettings.DAY));
        Site site = Site.of(input);
        List<Hour> hours = Hour.of(day, site);
        var best = new Optimiser(hours);
        List<Appraisal> all = input.find(ValveSettings.CONTROL).map(List::of).orElse(Control.KINDS).stream()
                .map(id -> new Appraisal(input, Effect.of(Control.of(id, input, best), hours)))
                .toList();
        Appraisal chosen = Collections.min(
                all,
                Comparator.<Appraisal, Boolean>comparing(
                                each -> !each.effect().failing().isEmpty())
                        .thenComparing(each -> each.payback().orElse(Double.POSITIVE_INFINITY))
                        .thenComparing(each -> -Math.rint(1e6 * each.effect().saving())));
        Effect effect = chosen.effect();
        var exhibits = new ValveExhibits(effect);
        SavingRange range = SavingRange.of(effect.control(), day, site);
        Result.Builder result = Result.builder();
        result.add(Figure.text("control", "Control", effect.control().label())
                        .headline()
                        .note(all.size() == 1 ? "" : "Of the four, the quickest payback, or else the largest saving."))
                .add(Figure.of("dailySaving", "Saving", effect.saving(), Unit.DAILY_VOLUME)
                        .headline()
                        .higherIsBetter()
                        .additive()
                        .note("Of leakage. Over a plausible range of N1 and both laws: " + range.text(input.units())
                                + "."))
                .add(Figure.of(
                                "minimumCriticalPressure",
                                "Lowest critical pressure",
                                effect.lowestCritical(),
                                Unit.PRESSURE)
                        .headline());
        if (all.size() > 1) {
            result.add(controls(all, day, site));
        }
        result.add(exhibits.controllerTable())
                .add(range.table())
                .add(exhibits.hoursTable())
                .add(exhibits.presentTable());
        result.add(Figure.of(
                                "lowestDailySaving",
                                "Saving, at the least",
                                range.savings().getMin(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note("Over N1 ± 0.5 and both laws."))
                .add(Figure.of(
                                "highestDailySaving",
                                "Saving, at the most",
                                range.savings().getMax(),
                                Unit.DAILY_VOLUME)
                        .higherIsBetter()
                        .additive()
                        .note("Over N1 ± 0.5 and both laws."));
        chosen.addTo(result);
        exhibits.settings(input.units()).forEach(result::add);
        int night = site.nightHour(day.inflow());
        figures(result, chosen, site, night);
        result.add(Figure.text("day", "Day", day.name()));
        if (!(effect.control() instanceof Control.None)) {
            Replay.addTo(result, effect.control(), days, site, cancellation);
        }
        var cautions = new Cautions(input, site, effect);
        Stream.of(cautions.ofValve(), cautions.ofZone(day.inflow()[night]), findings)
                .flatMap(List::stream)
                .forEach(result::add);
        offerOptions(input, result);
        return result.add(exhibits.pressureChart())
                .add(exhibits.flowChart())
                .add(exhibits.lossChart())
                .build();
    }
    /** An option would inherit the zone's entered settings, unless it is told to optimise. */
    private static void offerOptions(Snapshot input, Result.Builder result) {
        boolean entered = Stream.of(
                        ValveSettings.OUTLET,
                        ValveSettings.HIGH,
                        ValveSettings.LOW,
                        ValveSettings.PERIODS,
                        ValveSettings.CURVE)
                .anyMatch(input::entered);
        for (String id : Control.KINDS) {
            Proposal option = Proposal.of(ValveSettings.CONTROL.kind().show(id, input.units()))
                    .set(ValveSettings.CONTROL, id);
            result.offer(entered ? option.set(ValveSettings.OPTIMISE, "always") : option);
        }
    }

    private static void figures(Result.Builder result, Appraisal chosen, Site site, int night) {
        Effect effect = chosen.effect();
        Snapshot input = chosen.input();
        result.add(Figure.of("annualLeakageSaving", "Saving in a year", 365 * effect.saving(), Unit.ANNUAL_VOLUME)
                        .higherIsBetter()
                        .additive())
                .add(
                        Figure.of(
                                        "dailyLeakageBefore",
                                        "Pressure-dependent leakage, before",
                                        effect.leakageBefore(),
                                        Unit.DAILY_VOLUME)
                                .additive()
                                .note(
                                        "A little under night flow's leakage on the same day, which includes what pressure does not change. Night flow's own figure is for the median night."))
                .add(Figure.of(
                                "dailyLeakageAfter",
                                "Pressure-dependent leakage, after",
                                effect.leakageAfter(),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive())
                .add(Figure.of(
                        "pressureIndependentNightFlow",
                        "Pressure-independent night flow",
                        site.independent(),
                        Unit.FLOW))
                .add(Figure.of(
                        "hourDayFactorBefore",
                        "Hour-day factor, before",
                        effect.leakageBefore()
                                / effect.hours().get(night).present.leakage(),
                        Unit.HOURS));
        if (effect.after().get(night).leakage() > 1e-6) {
            result.add(Figure.of(
                    "hourDayFactorAfter",
                    "Hour-day factor, after",
                    effect.leakageAfter() / effect.after().get(night).leakage(),
                    Unit.HOURS));
        }
        input.find(Common.POPULATION)
                .filter(people -> people > 0)
                .ifPresent(people -> result.add(Figure.of(
                                "usePerHead",
                                "Use a head",
                                1000
                                        * (chosen.dailyUse()
                                                - input.find(ValveSettings.OTHER_USE)
                                                        .orElse(0.0))
                                        / people,
                                Unit.LITRES_A_DAY)
                        .note("The day's use, less non-residential use.")));
    }

    private static Table controls(List<Appraisal> all, LoggedDay day, Site site) {
        Map<Appraisal, DoubleSummaryStatistics> ranges = new IdentityHashMap<>();
        all.forEach(each -> ranges.put(
                each, SavingRange.of(each.effect().control(), day, site).savings()));
        return Table.of("controls", "Controls", all)
                .text("control", "Control", each -> each.effect().control().label())
                .number(
                        "dailySaving",
                        "Saving",
                        Unit.DAILY_VOLUME,
                        each -> each.effect().saving())
                .number(
                        "lowestDailySaving",
                        "At least",
                        Unit.DAILY_VOLUME,
                        each -> ranges.get(each).getMin())
                .number(
                        "highestDailySaving",
                        "At most",
                        Unit.DAILY_VOLUME,
                        each -> ranges.get(each).getMax())
                .number(
                        "minimumCriticalPressure",
                        "Lowest critical",
                        Unit.PRESSURE,
                        each -> each.effect().lowestCritical())
                .number(
                        "paybackMonths",
                        "Payback",
                        Unit.MONTHS,
                        each -> each.payback().orElse(Double.NaN))
                .number(
                        "netPresentValue",
                        "Net present value",
                        Unit.MONEY,
                        each -> each.presentValue().orElse(Double.NaN))
                .build();
    }

    @Override
    public List<Figure> measure(Snapshot before, Snapshot after) {
        Function<Snapshot, Optional<Double>> leakage = input -> input.figure("nightflow", "dailyLeakage")
                .map(figure -> figure.amount().orElseThrow());
        return Stream.of(
                        leakage.apply(before)
                                .flatMap(
                                        was -> leakage.apply(after)
                                                .map(
                                                        now -> Figure.of(
                                                                        "measuredSaving",
                                                                        "Measured saving",
                                                                        was - now,
                                                                        Unit.DAILY_VOLUME)
                                                                .headline()
                                                                .note(
                                                                        "The fall in night flow's daily leakage since the first campaign. Repairs count in it too."))),
                        before.figure(id(), "dailySaving")
                                .map(figure -> Figure.of(
                                                "predictedSaving",
                                                "Saving predicted from the first campaign",
                                                figure.amount().orElseThrow(),
                                                Unit.DAILY_VOLUME)
                                        .headline()))
                .flatMap(Optional::stream)
                .toList();
    }
}

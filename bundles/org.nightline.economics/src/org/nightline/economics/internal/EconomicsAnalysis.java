package org.nightline.economics.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Estimates;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Survey;
import org.nightline.core.rules.Uarl;
import org.nightline.core.rules.ZoneSum;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** How often a leak survey pays, and the level of leakage at which all costs are least. Source: WRC TT 169/02. */
public final class EconomicsAnalysis implements Analysis, RemedySource, PagePlacement {
    /** 2 × 12² ÷ 365, for an interval in months from a rise in m³/day a year. */
    private static final double RISE_CONSTANT = 0.789;

    private static final List<Double> USUAL_INTERVALS = List.of(6.0, 12.0, 24.0);

    @Override
    public String id() {
        return "economics";
    }

    @Override
    public String title() {
        return tr("Economics");
    }

    @Override
    public String summary() {
        return tr(
                "The economic level of leakage (ELL), and the most economic interval between surveys for active leakage control (ALC).");
    }

    @Override
    public List<Section> sections() {
        return SurveySettings.SECTIONS;
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY, Level.ZONE);
    }

    @Override
    public int order() {
        return 60;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.PROGRAMME;
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return figure.id().matches("riseIntervalMonths|optimalIntervalMonths|surveyDue");
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        var losses = new ComponentLosses(input);
        var presentation = new CostTablesAndChart(
                losses,
                Stream.concat(USUAL_INTERVALS.stream(), input.find(SurveySettings.INTERVAL).stream())
                        .distinct()
                        .toList());
        Optional<Double> auditedLosses = input.figure(SharedFigures.REAL_LOSSES, cancellation)
                .map(yearly -> yearly / 365)
                .filter(daily -> daily > 0);
        Result.Builder result = Result.builder();
        // A measured rate of rise is better evidence than burst rates, so its interval comes first.
        Optional<Double> byRise = intervalFromRateOfRise(input, losses, result, cancellation);
        addLeakageLevels(input, presentation, auditedLosses, result);
        addCosts(input, presentation, auditedLosses, result);
        Optional<Double> interval =
                byRise.or(() -> losses.optimum().stream().boxed().findFirst());
        input.find(SurveySettings.LAST_SURVEY)
                .map(LocalDate::parse)
                .ifPresent(
                        last -> interval.ifPresent(
                                months -> result.add(
                                        Figure.text("surveyDue", msg("Next survey due"), dueDate(last, months))
                                                .note(
                                                        msg(
                                                                "The date of the last survey plus the survey interval from the rate of rise. Where no rise is measured, the economic survey interval is used.")))));
        addWarnings(input, losses, result);
        losses.fromRecord.forEach(result::add);
        losses.findings.forEach(result::add);
        return result.add(presentation.componentTable()).build();
    }

    private static Message dueDate(LocalDate last, double months) {
        LocalDate due = last.plusDays(Math.round(Math.min(1200, months) * 365 / 12));
        return msg("{date}", due).coded(due.toString());
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        try {
            var losses = new ComponentLosses(zone);
            return losses.optimum().isPresent()
                    ? Remedies.builder()
                            .economicLevel(losses.real(losses.optimum().getAsDouble()))
                            .build()
                    : Remedies.NONE;
        } catch (Refusal missingData) {
            // A plan can do without the economic level.
            return Remedies.NONE;
        }
    }

    private static void addLeakageLevels(
            Snapshot input, CostTablesAndChart presentation, Optional<Double> auditedLosses, Result.Builder result) {
        ComponentLosses losses = presentation.losses();
        losses.optimum().ifPresent(best -> {
            result.add(
                            Figure.of("optimalIntervalMonths", msg("Economic survey interval"), best, Estimates.MONTHS)
                                    .headline()
                                    .caveat(msg("from burst rates"))
                                    .note(
                                            msg(
                                                    "The interval between leak detection surveys that gives the lowest total cost, at the counted, given or default rates of unreported bursts.")))
                    .add(
                            Figure.of(
                                            "optimalTotalCost",
                                            msg("Lowest total cost"),
                                            losses.total(best),
                                            Unit.MONEY_A_YEAR)
                                    .headline()
                                    .lowerIsBetter()
                                    .additive()
                                    .note(
                                            msg(
                                                    "The annual cost of surveys, of the repairs that follow them and of all real losses, at the economic survey interval.")))
                    .add(Figure.of(
                                    "economicLeakage",
                                    msg("Economic level of leakage (ELL)"),
                                    losses.real(best),
                                    Unit.DAILY_VOLUME)
                            .headline()
                            .lowerIsBetter()
                            .additive()
                            .note(msg("The real losses when the network is surveyed at the economic survey interval.")))
                    .add(presentation.curves(best, auditedLosses));
            // The losses here are for supply at all hours.
            double uarl = Uarl.of(input).total() * 24 / input.get(Uarl.SUPPLY_HOURS);
            if (uarl > 0) {
                result.add(
                        Figure.of(
                                        "economicIli",
                                        msg("Economic ILI"),
                                        365 * losses.real(best) / uarl,
                                        Unit.NONE.decimals(2))
                                .headline()
                                .note(
                                        msg(
                                                "The infrastructure leakage index (ILI) at the ELL, which is the ELL divided by the unavoidable annual real losses (UARL).")));
            }
        });
        Figure base = Figure.of("baseRealLosses", msg("Base real losses"), losses.base(), Unit.DAILY_VOLUME)
                .lowerIsBetter()
                .additive()
                .note(
                        msg(
                                "The background leakage plus the losses from reported bursts. Leak detection surveys cannot reduce these losses."));
        result.add(losses.optimum().isPresent() ? base : base.headline())
                .add(Figure.of(
                                "reportedBurstLosses",
                                msg("Losses from reported bursts"),
                                losses.sum(ComponentLosses.Component::reported),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive())
                .add(Figure.of(
                                "unavoidableBackground",
                                msg("Unavoidable background leakage"),
                                losses.sum(ComponentLosses.Component::background),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive());
    }

    private static void addCosts(
            Snapshot input, CostTablesAndChart presentation, Optional<Double> auditedLosses, Result.Builder result) {
        ComponentLosses losses = presentation.losses();
        if (Common.waterCost(input).isPresent() && losses.survey > 0) {
            result.add(Figure.of("surveyCost", msg("Cost of one survey"), losses.survey, Unit.MONEY)
                            .lowerIsBetter()
                            .additive())
                    .add(presentation.costTable());
            USUAL_INTERVALS.forEach(months -> result.add(Figure.of(
                            "totalCost" + months.intValue(),
                            msg("Total cost with a survey every {months} months", months.intValue()),
                            losses.total(months),
                            Unit.MONEY_A_YEAR)
                    .lowerIsBetter()
                    .additive()));
            input.find(SurveySettings.INTERVAL)
                    .ifPresent(months -> result.add(Figure.of(
                                    "totalCostOwn",
                                    msg("Total cost at the planned survey interval"),
                                    losses.total(months),
                                    Unit.MONEY_A_YEAR)
                            .lowerIsBetter()
                            .additive()));
        }
        auditedLosses.ifPresent(
                daily -> result.add(
                        Figure.of(
                                        "unexplainedLosses",
                                        msg("Unexplained real losses"),
                                        daily
                                                - input.find(SurveySettings.INTERVAL)
                                                        .map(losses::real)
                                                        .orElse(losses.base()),
                                        Unit.DAILY_VOLUME)
                                .note(
                                        input.entered(SurveySettings.INTERVAL)
                                                ? msg(
                                                        "The real losses in the water balance, minus the losses that the components give at the planned survey interval.")
                                                : msg(
                                                        "The real losses in the water balance, minus the base real losses. The difference may be due to unreported bursts, or to a network in poorer condition than assumed."))));
    }

    private static Optional<Double> intervalFromRateOfRise(
            Snapshot input, ComponentLosses losses, Result.Builder result, Cancellation cancellation) {
        if (losses.survey == 0 || losses.waterCost == 0) {
            return Optional.empty();
        }
        ZoneSum rise = input.find(SurveySettings.RISE)
                .map(rate -> new ZoneSum(rate, 1, 1))
                .orElseGet(() -> ZoneSum.of(input, SharedFigures.RISE_RATE, cancellation));
        if (rise.total() <= 1e-9) {
            if (rise.counted() > 0) {
                result.add(Finding.info(
                                msg(
                                        "Leakage is not rising, so no survey interval can be calculated from the rate of rise."))
                        .about(SurveySettings.RISE));
            }
            return Optional.empty();
        }
        double months = Math.sqrt(RISE_CONSTANT * losses.survey / (losses.waterCost * rise.total()));
        boolean isShort = !input.entered(SurveySettings.RISE)
                && ZoneSum.of(input, SharedFigures.NIGHTS, cancellation).total() < 180.0 * rise.counted();
        Message caveat = rise.counted() < rise.zones()
                ? msg("rate of {counted} of the {zones} zones", rise.counted(), rise.zones())
                : isShort ? msg("from under half a year") : Message.EMPTY;
        result.add(
                        Figure.of(
                                        "riseIntervalMonths",
                                        msg("Survey interval from rate of rise"),
                                        months,
                                        Estimates.MONTHS)
                                .headline()
                                .caveat(caveat)
                                .note(
                                        msg(
                                                "The time until the value of the extra water lost since the last survey equals the cost of a survey.")))
                .add(Figure.of("riseRate", msg("Rate of rise of leakage"), rise.total(), Unit.RISE_RATE)
                        .note(
                                input.entered(SurveySettings.RISE)
                                        ? msg("This rate was given as an input.")
                                        : msg("This rate comes from the night flow analysis.")))
                .add(
                        Figure.of(
                                        "annualSurveyPercent",
                                        msg("Share of network to survey each year"),
                                        1200 / months,
                                        Unit.PERCENT)
                                .note(
                                        msg(
                                                "This is based on the survey interval from the rate of rise. Above 100%, the network is surveyed more than once a year.")))
                .add(Figure.of(
                                "annualSurveyBudget",
                                msg("Annual survey budget"),
                                losses.surveys(months),
                                Unit.MONEY_A_YEAR)
                        .additive()
                        .note(msg(
                                "This is based on the survey interval from the rate of rise, and excludes repairs.")));
        if (isShort) {
            result.add(Finding.warning(
                            msg(
                                    "The rate of rise is based on under half a year of night flows, so a single burst can dominate it. The survey interval that follows from it is only approximate."))
                    .about(SurveySettings.RISE));
        }
        if (rise.counted() < rise.zones()) {
            result.add(Finding.warning(msg(
                            "The rate of rise covers only {counted} of the {zones} zones, so the survey interval that follows from it is too long. A zone is left out if it has too few nights or fails a data check.",
                            rise.counted(),
                            rise.zones()))
                    .about(SurveySettings.RISE));
        }
        return Optional.of(months);
    }

    private static void addWarnings(Snapshot input, ComponentLosses losses, Result.Builder result) {
        if (losses.waterCost == 0) {
            result.add(Finding.warning(
                            msg(
                                    "The cost of water is zero or missing, so surveys save no money and there is no economic survey interval."))
                    .about(Common.WATER_COST));
        }
        if (losses.survey == 0) {
            result.add(Finding.warning(
                            msg(
                                    "The survey cost is zero or missing, so there is no economic survey interval. The calculation needs the cost of sounding."))
                    .about(Survey.SOUNDING));
        }
        Stream.of(Survey.SOUNDING, Survey.CORRELATION)
                .filter(rate -> losses.survey > 0 && !input.entered(rate))
                .findFirst()
                .ifPresent(rate -> result.add(Finding.warning(msg(
                                "{cost} is missing, so the survey cost is too low and the economic survey interval is too short. If this work costs nothing, its cost should be given as 0.",
                                rate.quotedLabel()))
                        .about(rate)));
        if (losses.sum(ComponentLosses.Component::rise) == 0) {
            result.add(Finding.warning(
                            msg(
                                    "There are no unreported bursts, so a survey would find nothing and there is no economic survey interval."))
                    .about(PipeClass.MAINS.unreported()));
        }
        if (input.get(Common.CONNECTIONS) == 0) {
            result.add(Finding.warning(
                            msg(
                                    "The number of service connections is zero, although most bursts occur on connections. Check this number."))
                    .about(Common.CONNECTIONS));
        }
        if (input.get(Uarl.SUPPLY_HOURS) < 24) {
            result.add(
                    Finding.warning(
                            msg(
                                    "The calculation assumes a continuous supply, so it overstates the losses of this intermittent supply.")));
        }
        Stream.of(Survey.MAINS_REPAIR, Survey.CONNECTION_REPAIR)
                .filter(cost -> losses.survey > 0 && !input.entered(cost))
                .findFirst()
                .ifPresent(cost -> result.add(Finding.info(msg(
                                "{cost} is missing, so the total costs exclude these repairs. This does not affect the economic survey interval.",
                                cost.quotedLabel()))
                        .about(cost)));
    }
}

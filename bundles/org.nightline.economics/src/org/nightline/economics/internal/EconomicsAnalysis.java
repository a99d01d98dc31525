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
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Survey;
import org.nightline.core.rules.Uarl;
import org.nightline.core.rules.ZoneSum;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** How often a leak survey pays, and the level of leakage at which all costs are least. Source: WRC TT 169/02. */
public final class EconomicsAnalysis implements Analysis, RemedySource {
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
        return tr("How often a leak survey pays, and the economic level of leakage.");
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
    public boolean isPortfolioColumn(Figure figure) {
        return figure.id().matches("optimalIntervalMonths|surveyDue");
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
        addLeakageLevels(input, presentation, auditedLosses, result);
        addCosts(input, presentation, auditedLosses, result);
        Optional<Double> byRise = intervalFromRateOfRise(input, losses, result, cancellation);
        Optional<Double> interval = Stream.concat(
                        byRise.stream(), losses.optimum().stream().boxed())
                .min(Double::compare);
        input.find(SurveySettings.LAST_SURVEY)
                .map(LocalDate::parse)
                .ifPresent(last -> interval.ifPresent(months -> result.add(Figure.text(
                                "surveyDue", msg("Survey due"), dueDate(last, months))
                        .note(msg(
                                "The last survey, and the best interval, or that from the rise if it is shorter.")))));
        addWarnings(input, losses, result);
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
            result.add(Figure.of("optimalIntervalMonths", msg("Best survey interval"), best, Unit.MONTHS)
                            .headline()
                            .note(msg("At which all costs are least.")))
                    .add(Figure.of(
                                    "optimalTotalCost",
                                    msg("Cost at that interval"),
                                    losses.total(best),
                                    Unit.MONEY_A_YEAR)
                            .headline()
                            .lowerIsBetter()
                            .additive()
                            .note(msg("Surveys, their repairs and all the water lost.")))
                    .add(Figure.of("economicLeakage", msg("Economic level"), losses.real(best), Unit.DAILY_VOLUME)
                            .headline()
                            .lowerIsBetter()
                            .additive()
                            .note(msg("The real losses at that interval.")))
                    .add(presentation.curves(best, auditedLosses));
            // The losses here are for supply at all hours.
            double uarl = Uarl.of(input).total() * 24 / input.get(Uarl.SUPPLY_HOURS);
            if (uarl > 0) {
                result.add(Figure.of(
                                "economicIli",
                                msg("Economic ILI"),
                                365 * losses.real(best) / uarl,
                                Unit.NONE.decimals(2))
                        .headline()
                        .note(msg("The economic level over the UARL.")));
            }
        });
        Figure base = Figure.of("baseRealLosses", msg("Base real losses"), losses.base(), Unit.DAILY_VOLUME)
                .lowerIsBetter()
                .additive()
                .note(msg("Background leakage and reported bursts: what surveys cannot cut."));
        result.add(losses.optimum().isPresent() ? base : base.headline())
                .add(Figure.of(
                                "reportedBurstLosses",
                                msg("Reported bursts"),
                                losses.sum(ComponentLosses.Component::reported),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive())
                .add(Figure.of(
                                "unavoidableBackground",
                                msg("Unavoidable background"),
                                losses.sum(ComponentLosses.Component::background),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive());
    }

    private static void addCosts(
            Snapshot input, CostTablesAndChart presentation, Optional<Double> auditedLosses, Result.Builder result) {
        ComponentLosses losses = presentation.losses();
        if (Common.waterCost(input).isPresent() && losses.survey > 0) {
            result.add(Figure.of("surveyCost", msg("One survey"), losses.survey, Unit.MONEY)
                            .lowerIsBetter()
                            .additive())
                    .add(presentation.costTable());
            USUAL_INTERVALS.forEach(months -> result.add(Figure.of(
                            "totalCost" + months.intValue(),
                            msg("Cost with a survey every {months} months", months.intValue()),
                            losses.total(months),
                            Unit.MONEY_A_YEAR)
                    .lowerIsBetter()
                    .additive()));
            input.find(SurveySettings.INTERVAL)
                    .ifPresent(months -> result.add(Figure.of(
                                    "totalCostOwn",
                                    msg("Cost at your own interval"),
                                    losses.total(months),
                                    Unit.MONEY_A_YEAR)
                            .lowerIsBetter()
                            .additive()));
        }
        auditedLosses.ifPresent(
                daily -> result.add(
                        Figure.of(
                                        "unexplainedLosses",
                                        msg("Unexplained by the components"),
                                        daily
                                                - input.find(SurveySettings.INTERVAL)
                                                        .map(losses::real)
                                                        .orElse(losses.base()),
                                        Unit.DAILY_VOLUME)
                                .note(
                                        input.entered(SurveySettings.INTERVAL)
                                                ? msg(
                                                        "The balance's real losses less the components at your own interval.")
                                                : msg(
                                                        "The balance's real losses less the base real losses: unreported bursts, or a poorer network."))));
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
                result.add(Finding.info(msg("Leakage is not rising, so the rate of rise gives no interval."))
                        .about(SurveySettings.RISE));
            }
            return Optional.empty();
        }
        double months = Math.sqrt(RISE_CONSTANT * losses.survey / (losses.waterCost * rise.total()));
        result.add(Figure.of("riseRate", msg("Rate of rise"), rise.total(), Unit.RISE_RATE)
                        .note(input.entered(SurveySettings.RISE) ? msg("As entered.") : msg("From the night flows.")))
                .add(Figure.of("riseIntervalMonths", msg("Interval from the rise"), months, Unit.MONTHS)
                        .note(msg("When the water lost since the last survey is worth a survey.")))
                .add(Figure.of("annualSurveyPercent", msg("To survey each year"), 1200 / months, Unit.PERCENT)
                        .note(msg("Of the network, at that interval.")))
                .add(Figure.of("annualSurveyBudget", msg("Survey budget"), losses.surveys(months), Unit.MONEY_A_YEAR)
                        .additive()
                        .note(msg("At that interval, without repairs.")));
        if (!input.entered(SurveySettings.RISE)
                && ZoneSum.of(input, SharedFigures.NIGHTS, cancellation).total() < 180.0 * rise.counted()) {
            result.add(Finding.warning(
                            msg(
                                    "The rate of rise comes from under half a year of nights, where one burst can decide it. Its interval is rough."))
                    .about(SurveySettings.RISE));
        }
        if (rise.counted() < rise.zones()) {
            result.add(Finding.warning(msg(
                            "The rate of rise covers only {counted} of the {zones} zones, so its interval is too long.",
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
                                    "The cost of water is zero or not entered, so no survey pays and there is no best interval."))
                    .about(Common.WATER_COST));
        }
        if (losses.survey == 0) {
            result.add(Finding.warning(
                            msg(
                                    "A survey's cost is zero or not entered, so there is no best interval. Enter the cost of sounding."))
                    .about(Survey.SOUNDING));
        }
        Stream.of(Survey.SOUNDING, Survey.CORRELATION)
                .filter(rate -> losses.survey > 0 && !input.entered(rate))
                .findFirst()
                .ifPresent(rate -> result.add(Finding.warning(msg(
                                "{cost} is not entered, so a survey comes out too cheap and the best interval too short. If it costs nothing, enter 0.",
                                rate.quotedLabel()))
                        .about(rate)));
        if (losses.sum(ComponentLosses.Component::rise) == 0) {
            result.add(Finding.warning(
                            msg(
                                    "There are no unreported bursts, so a survey would find nothing and there is no best interval."))
                    .about(PipeClass.MAINS.unreported()));
        }
        if (input.get(Common.CONNECTIONS) == 0) {
            result.add(Finding.warning(
                            msg("There are no connections, which is where most bursts are. Check their number."))
                    .about(Common.CONNECTIONS));
        }
        if (input.get(Uarl.SUPPLY_HOURS) < 24) {
            result.add(Finding.warning(
                    msg("These losses assume supply at all hours, so they overstate those of an intermittent one.")));
        }
        Stream.of(SurveySettings.MAINS_REPAIR, Survey.CONNECTION_REPAIR)
                .filter(cost -> losses.survey > 0 && !input.entered(cost))
                .findFirst()
                .ifPresent(cost -> result.add(Finding.info(msg(
                                "{cost} is not entered, so the costs leave it out. The best interval does not depend on it.",
                                cost.quotedLabel()))
                        .about(cost)));
    }
}

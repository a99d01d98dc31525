package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.assessment.LossSource;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.ZoneSum;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.FigureSource;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;

/** The IWA water balance, with its margins of error and the infrastructure leakage index (ILI). */
public final class BenchmarkAnalysis implements Analysis, FigureSource, PagePlacement, LossSource {
    private static final DisplayUnits US = new DisplayUnits(UnitSystem.US, "");
    private static final Unit PER_PRESSURE = Unit.of(msg("L/conn/day/m"))
            .in(UnitSystem.US, msg("gal/conn/day/psi"), US.toMetric(1, Unit.LITRES) / US.toMetric(1, Unit.PRESSURE));
    private static final Unit PER_KM = Unit.of(msg("m³/km/day"))
            .in(UnitSystem.US, msg("gal/mile/day"), US.toMetric(1, Unit.LITRES) / 1000 / US.toMetric(1, Unit.LENGTH));

    private record Indicator(
            String id, Message label, Unit unit, ToDoubleFunction<Balance> value, UnaryOperator<Figure> describe) {}

    private static final List<Indicator> INDICATORS = List.of(
            new Indicator(
                    "ili",
                    msg("Infrastructure leakage index (ILI)"),
                    Unit.NONE,
                    Balance::ili,
                    figure -> figure.headline()
                            .lowerIsBetter()
                            .note(msg("The real losses divided by the unavoidable annual real losses (UARL)."))),
            new Indicator(
                    SharedFigures.REAL_LOSSES.id(),
                    msg("Real losses"),
                    Unit.ANNUAL_VOLUME,
                    Balance::real,
                    figure -> figure.headline()
                            .lowerIsBetter()
                            .additive()
                            .note(msg("The water losses minus the apparent losses."))),
            new Indicator(
                    "nonRevenuePercent",
                    msg("Non-revenue water (NRW) in the water balance"),
                    Unit.PERCENT,
                    each -> 100 * each.nonRevenue() / each.supplied(),
                    figure -> figure.headline()
                            .lowerIsBetter()
                            .note(
                                    msg(
                                            "NRW as a share of the water supplied. This percentage is not suitable for comparing systems."))),
            new Indicator(
                    SharedFigures.WATER_SUPPLIED.id(),
                    msg("Water supplied"),
                    Unit.ANNUAL_VOLUME,
                    Balance::supplied,
                    Figure::additive),
            new Indicator(
                    "authorisedConsumption",
                    msg("Authorised consumption"),
                    Unit.ANNUAL_VOLUME,
                    Balance::authorised,
                    Figure::additive),
            new Indicator(
                    "waterLosses",
                    msg("Water losses"),
                    Unit.ANNUAL_VOLUME,
                    Balance::losses,
                    figure -> figure.lowerIsBetter().additive()),
            new Indicator(
                    "apparentLosses",
                    msg("Apparent losses"),
                    Unit.ANNUAL_VOLUME,
                    Balance::apparent,
                    figure -> figure.lowerIsBetter().additive()),
            new Indicator(
                    "nonRevenueWater",
                    msg("NRW volume"),
                    Unit.ANNUAL_VOLUME,
                    Balance::nonRevenue,
                    figure -> figure.lowerIsBetter()
                            .additive()
                            .note(msg("The water losses plus the unbilled authorised consumption."))),
            new Indicator(
                    "uarl",
                    msg("Unavoidable annual real losses (UARL)"),
                    Unit.ANNUAL_VOLUME,
                    each -> each.uarl().total(),
                    figure -> figure.additive()
                            .note(
                                    msg(
                                            "The lowest real losses that a well-managed network of this size can achieve at this pressure."))),
            new Indicator(
                    "realLossesPerConnection",
                    msg("Real losses per connection"),
                    Unit.LITRES_A_CONNECTION_DAY,
                    Balance::perConnection,
                    figure -> figure.lowerIsBetter()
                            .note(msg("Calculated for the time that the network is pressurised."))),
            new Indicator(
                    "realLossesPerConnectionPerMetre",
                    msg("Real losses per connection and unit of pressure"),
                    PER_PRESSURE,
                    each -> each.perConnection() / each.value(Common.AVERAGE_PRESSURE),
                    Figure::lowerIsBetter),
            new Indicator(
                    "realLossesPerKm",
                    msg("Real losses per length of mains"),
                    PER_KM,
                    each -> each.pressurisedDaily() / each.mainsKm(),
                    figure -> figure.lowerIsBetter()
                            .note(msg("Calculated for the time that the network is pressurised."))),
            new Indicator(
                    "realLossValue",
                    msg("Value of real losses"),
                    Unit.MONEY_A_YEAR,
                    each -> each.atCost(each.real()),
                    figure -> figure.lowerIsBetter()
                            .additive()
                            .note(msg("Real losses are valued at the cost of water."))),
            new Indicator(
                    "apparentLossValue",
                    msg("Value of apparent losses"),
                    Unit.MONEY_A_YEAR,
                    each -> each.atPrice(each.apparent()),
                    figure -> figure.lowerIsBetter()
                            .additive()
                            .note(msg("Apparent losses are valued at the selling price."))),
            new Indicator(
                    "targetRealLosses",
                    msg("Target real losses"),
                    Unit.ANNUAL_VOLUME,
                    Balance::target,
                    figure -> figure.additive().note(msg("The UARL multiplied by the target ILI."))),
            new Indicator(
                    "potentialSaving",
                    msg("Real losses above target"),
                    Unit.ANNUAL_VOLUME,
                    each -> each.real() - each.target(),
                    figure -> figure.lowerIsBetter()
                            .note(msg("This is negative if the real losses are below the target."))),
            new Indicator(
                    "potentialSavingValue",
                    msg("Value of real losses above target"),
                    Unit.MONEY_A_YEAR,
                    each -> each.atCost(each.real() - each.target()),
                    Figure::lowerIsBetter),
            new Indicator(
                    "projectedRealLosses",
                    msg("Projected real losses"),
                    Unit.ANNUAL_VOLUME,
                    Balance::projected,
                    figure -> figure.lowerIsBetter()
                            .additive()
                            .note(msg("The real losses at the projected pressure and hours of supply."))),
            new Indicator(
                    "projectedLossShare",
                    msg("Projected real losses as a share of supply"),
                    Unit.PERCENT,
                    each -> 100 * each.projected() / (each.supplied() - each.real() + each.projected()),
                    Figure::lowerIsBetter));

    @Override
    public String id() {
        return "benchmark";
    }

    @Override
    public String title() {
        return tr("Water balance");
    }

    @Override
    public String summary() {
        return tr("A system's annual water losses, their margins of error and the infrastructure leakage index (ILI).");
    }

    @Override
    public List<Section> sections() {
        return AuditSettings.SECTIONS;
    }

    @Override
    public Set<Level> levels() {
        return Set.of(Level.UTILITY, Level.ZONE);
    }

    @Override
    public int order() {
        return 50;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.LOSSES;
    }

    @Override
    public List<FigureKey<?>> publishedFigures() {
        return List.of(SharedFigures.REAL_LOSSES, SharedFigures.WATER_SUPPLIED, SharedFigures.BALANCE_SOURCE);
    }

    @Override
    public Optional<String> rankedBy() {
        return Optional.of("ili");
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return figure.isHeadline() || figure.id().matches("realLossesPerConnection|realLossesPerKm");
    }

    @Override
    public Result run(Snapshot subject, Cancellation cancellation) {
        Optional<BilledVolumes> billed = BilledVolumes.of(subject, cancellation);
        Snapshot input = billed.map(BilledVolumes::input).orElse(subject);
        Balance balance = billed.filter(BilledVolumes::isPartial).isPresent()
                ? Balance.of(input).withoutSizes()
                : Balance.of(input);
        if (Double.isNaN(balance.losses()) && !(balance.uarl().total() > 0)) {
            throw new Refusal(
                    msg(
                            "The water balance needs the annual water supplied and authorised consumption. The infrastructure leakage index (ILI) also needs the length of mains, the number of service connections and an average pressure above zero."),
                    BalanceSettings.SUPPLIED);
        }
        var margins = new Margins(input, balance);
        Result.Builder result = Result.builder();
        for (Indicator indicator : INDICATORS) {
            double value = indicator.value.applyAsDouble(balance);
            if (Double.isFinite(value)) {
                Figure figure = indicator.describe.apply(Figure.of(indicator.id, indicator.label, value, indicator.unit)
                        .margin(margins.of(indicator.value)));
                result.add(figure);
                if (indicator.id.equals("ili") && value >= 0) {
                    result.add(band(value, margins.of(indicator.value), input));
                }
            }
        }
        billed.ifPresent(volumes -> result.add(volumes.figure()).add(volumes.finding()));
        var presentation = new AuditTablesAndCharts(input, balance, margins);
        if (!Double.isNaN(balance.losses())) {
            result.add(presentation.balanceTable());
        }
        if (balance.uarl().total() > 0) {
            result.add(presentation.uarlTable());
        }
        presentation.addUncertainty(result);
        result.add(presentation.lossesChart(
                Double.isNaN(balance.real()) ? Double.NaN : fromNightFlows(subject, result, cancellation)));
        presentation.addTrend(result);
        new AuditWarnings(input, balance).all().forEach(result::add);
        return result.build();
    }

    @Override
    public Contribution assess(Snapshot subject, Result own, Cancellation cancellation) {
        return AuditAssessment.of(subject, own);
    }

    private static Figure band(double ili, double margin, Snapshot input) {
        double first = input.get(AuditSettings.INCOME).equals("high") ? 2 : 4;
        DoubleFunction<String> band =
                value -> value < first ? "A" : value < 2 * first ? "B" : value < 4 * first ? "C" : "D";
        String best = band.apply(ili - margin);
        String worst = band.apply(ili + margin);
        return Figure.text("iliBand", msg("ILI band"), verbatim(band.apply(ili)))
                .headline()
                .note(Message.sentences(
                        msg(
                                "The bands run from A, where reducing losses further may be uneconomic, to D, where losses are very high."),
                        best.equals(worst)
                                ? Message.EMPTY
                                : msg(
                                        "Allowing for the margin of error, the band could be {best} to {worst}.",
                                        best,
                                        worst)));
    }

    /** Adds and returns the annual real losses that the zones' night flows give, or NaN where no zone has any. */
    private static double fromNightFlows(Snapshot input, Result.Builder result, Cancellation cancellation) {
        ZoneSum sum = ZoneSum.of(input, SharedFigures.DAILY_LEAKAGE, cancellation);
        if (sum.counted() == 0) {
            return Double.NaN;
        }
        result.add(
                Figure.of(
                                "nightFlowRealLosses",
                                msg("Real losses from night flows"),
                                365 * sum.total(),
                                Unit.ANNUAL_VOLUME)
                        .additive()
                        .note(
                                msg(
                                        "This is a cross-check on the water balance. It excludes transmission mains and reservoirs, and is based only on the logged period.")));
        if (sum.counted() < sum.zones()) {
            result.add(Finding.warning(msg(
                    "The real losses from night flows cover only {counted} of the {zones} zones.",
                    sum.counted(),
                    sum.zones())));
        }
        return 365 * sum.total();
    }
}

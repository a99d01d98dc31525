package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Figure;
import org.nightline.core.results.FigureKey;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.services.EditorTab;
import org.nightline.core.services.FigureSource;
import org.nightline.core.services.PagePlacement;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.HourlyFlows;

/** How much of a zone's night flow is leakage, and when each burst began. */
public final class NightFlowAnalysis implements Analysis, FigureSource, RemedySource, PagePlacement {
    @Override
    public String id() {
        return "nightflow";
    }

    @Override
    public String title() {
        return tr("Night flow");
    }

    @Override
    public String summary() {
        return tr("Estimates leakage from the minimum night flow (MNF), and finds when each leak began.");
    }

    @Override
    public List<Section> sections() {
        return NightSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.INFLOW, Role.AZP);
    }

    @Override
    public List<FigureKey<?>> publishedFigures() {
        return List.of(
                SharedFigures.MINIMUM_NIGHT_FLOW,
                SharedFigures.NIGHT_USE,
                SharedFigures.NIGHTS,
                SharedFigures.BACKGROUND_LEAKAGE,
                SharedFigures.DAILY_LEAKAGE,
                SharedFigures.RISE_RATE,
                SharedFigures.RUNNING_LEAKAGE,
                SharedFigures.LATEST_BURST,
                SharedFigures.LATEST_NIGHT_FLOW,
                SharedFigures.LEAKAGE_PER_CONNECTION);
    }

    @Override
    public Optional<String> rankedBy() {
        return Optional.of("latestExcess");
    }

    @Override
    public boolean isPortfolioColumn(Figure figure) {
        return Set.of(
                        "latestNightFlow",
                        "latestExcess",
                        "leakagePerConnection",
                        "recoverableValue",
                        "runningLeakage",
                        "runningCost",
                        "runningBursts",
                        "lastNight",
                        "nightCoverage")
                .contains(figure.id());
    }

    @Override
    public boolean isPortfolioHeadline(Figure figure) {
        return Set.of("runningLeakage", "runningCost").contains(figure.id());
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public EditorTab tab() {
        return EditorTab.LOSSES;
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Series inflow = inflow(input);
        return IntermittentSupply.of(input)
                .map(IntermittentSupply::result)
                .orElseGet(() -> analyse(input, inflow, cancellation));
    }

    private static Result analyse(Snapshot input, Series inflow, Cancellation cancellation) {
        var nights = new Nights(input, inflow, cancellation);
        NightFlowSplit split = NightFlowSplit.of(input);
        HourlyFlows hourly = hourly(input, inflow);
        var history = new ZoneHistory(input, hourly, nights, split);
        var events = new EventPresentation(history, input.units());
        var doubts = new NightFlowWarnings(input, nights, split);
        var nightly = new NightTablesAndCharts(nights, split);

        Result.Builder result = Result.builder();
        figures(nights, split, history, NightUse.doubt(input).isPresent() ? msg("includes night use") : Message.EMPTY)
                .forEach(result::add);
        history.figures(input).forEach(result::add);
        RiseRate.of(nights, split, history)
                .ifPresent(
                        rate -> result.add(
                                Figure.of(
                                                SharedFigures.RISE_RATE.id(),
                                                msg("Rate of rise of leakage"),
                                                rate,
                                                Unit.RISE_RATE)
                                        .lowerIsBetter()
                                        .note(
                                                msg(
                                                        "The rate at which daily leakage grows between repairs, without seasonal use. It is negative where leakage falls, and is only approximate with less than six months of readings."))));
        double latestLeakage = split.dailyLeakage(nights.latestFlow(), nights.hourDayFactor());
        input.find(Common.CONNECTIONS)
                .filter(count -> count > 0)
                .ifPresent(
                        count -> result.add(
                                Figure.of(
                                                SharedFigures.LEAKAGE_PER_CONNECTION.id(),
                                                msg("Latest leakage per connection"),
                                                1000 * latestLeakage / count,
                                                Unit.LITRES_A_CONNECTION_DAY)
                                        .lowerIsBetter()
                                        .note(
                                                msg(
                                                        "The daily leakage at the latest MNF, divided by the number of service connections."))));
        Common.waterCost(input)
                .ifPresent(
                        cost -> result.add(
                                Figure.of(
                                                "recoverableValue",
                                                msg("Value of recoverable leakage"),
                                                365 * cost * nights.hourDayFactor() * split.latestExcess(nights),
                                                Unit.MONEY_A_YEAR)
                                        .additive()
                                        .lowerIsBetter()
                                        .note(
                                                msg(
                                                        "The yearly value of the recoverable night leakage, at the cost of water. This is the most that leak detection and repair could save."))));
        result.add(Figure.text(
                        "lastNight",
                        msg("Last valid night"),
                        Message.date(nights.list().getLast().date()))
                .note(msg("The date of the most recent night that has a valid MNF.")));
        result.add(Figure.of("nightCoverage", msg("Share of valid nights"), nights.coverage(), Unit.PERCENT.decimals(0))
                .higherIsBetter()
                .note(msg("The share of the logged nights that have enough readings to give an MNF.")));
        addChecks(hourly, doubts, doubts.dailyUse(hourly), result);
        doubts.ofSeasons(history).forEach(result::add);
        events.findings().forEach(result::add);
        events.alerts().forEach(result::add);
        events.changes().forEach(result::change);
        nights.findings().forEach(result::add);
        result.add(nightly.nightsChart(events.markers()));
        events.heatMap(nights.flow()).ifPresent(result::add);
        var jobs = new RepairJobOutcomes(input, history);
        result.add(events.table(jobs));
        jobs.addTo(result);
        return result.add(nightly.nightsTable())
                .add(Sensitivity.table(input, nights, split))
                .build();
    }

    @Override
    public Map<String, Message> titles() {
        return Map.of(LeakDetectionRemedy.ID, LeakDetectionRemedy.TITLE, KnownBursts.ID, KnownBursts.TITLE);
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        Series inflow = inflow(zone);
        Optional<Doubt> intermittent = IntermittentSupply.of(zone).map(IntermittentSupply::doubt);
        if (intermittent.isPresent()) {
            return Remedies.builder().add(intermittent.get()).build();
        }
        var nights = new Nights(zone, inflow, cancellation);
        NightFlowSplit split = NightFlowSplit.of(zone);
        var warnings = new NightFlowWarnings(zone, nights, split);
        Result.Builder checks = Result.builder();
        HourlyFlows hourly = hourly(zone, inflow);
        OptionalDouble dailyUse = warnings.dailyUse(hourly);
        addChecks(hourly, warnings, dailyUse, checks);
        nights.findings().stream()
                .filter(finding -> !finding.input().equals(Optional.of(Finding.READINGS)))
                .forEach(checks::add);
        Result checked = checks.build();
        var history = new ZoneHistory(zone, hourly, nights, split);
        Remedies.Builder offer = Remedies.builder()
                .leakage(split.dailyLeakage(nights.latestFlow() + history.newestBursts(), nights.hourDayFactor()));
        checked.doubts().forEach(offer::add);
        // Of the warnings, those that an entry would answer bear on the size of a saving.
        checked.findings().stream()
                .filter(finding -> finding.severity() == Severity.WARNING
                        && finding.input()
                                .filter(input -> !input.equals(Finding.READINGS))
                                .isPresent())
                .forEach(finding -> offer.caveat(finding.wording()));
        new LeakDetectionRemedy(zone, nights, split, history).remedies(dailyUse).forEach(offer::add);
        return offer.build();
    }

    private static Series inflow(Snapshot input) {
        return input.series(Role.INFLOW)
                .orElseThrow(() -> new Refusal(
                        msg("The zone has no inflow readings.")
                                .followedByInstruction(msg(
                                        "Import a logger file, or give one of the zone's channels the role “Inflow”.")),
                        Finding.READINGS));
    }

    private static HourlyFlows hourly(Snapshot input, Series inflow) {
        return new HourlyFlows(inflow, Math.ceilDiv(NightWindow.of(input).end(), LocalClock.HOUR) % 24);
    }

    private static void addChecks(
            HourlyFlows hourly, NightFlowWarnings warnings, OptionalDouble dailyUse, Result.Builder result) {
        new MethodSuitability(hourly, NightWindow.of(warnings.input())).addTo(result);
        warnings.ofInputs().forEach(result::add);
        dailyUse.ifPresent(daily -> {
            warnings.ofDailyUse(daily).ifPresent(result::add);
            new PerCapitaCheck(warnings.input(), warnings.nights().hourDayFactor()).addTo(result, daily);
        });
    }

    private static Message latestCaveat(ZoneHistory history) {
        if (history.newestBursts() > 0) {
            return msg("before the new burst");
        }
        return history.seasonalUse() > 0 ? msg("includes seasonal use") : Message.EMPTY;
    }

    /** @param overstated why the excess and the leakage are too high; empty where they are not */
    private static List<Figure> figures(Nights nights, NightFlowSplit split, ZoneHistory history, Message overstated) {
        double flow = nights.flow();
        double pressure = nights.pressure();
        // Beside the latest night flow, and a plan's leakage of today, these must not be taken for the present.
        Message median = nights.list().size() > Nights.LATEST ? msg("median of all nights") : Message.EMPTY;
        return List.of(
                Figure.of(SharedFigures.MINIMUM_NIGHT_FLOW.id(), msg("Minimum night flow (MNF)"), flow, Unit.FLOW)
                        .headline()
                        .lowerIsBetter()
                        .additive()
                        .caveat(median)
                        .note(msg("The median of the minimum flows of all valid nights.")),
                Figure.of("excessNightFlow", msg("Excess night flow"), split.excess(flow, pressure), Unit.FLOW)
                        .headline()
                        .lowerIsBetter()
                        .additive()
                        .caveat(overstated.isEmpty() ? median : overstated)
                        .note(
                                msg(
                                        "The MNF less night use and background leakage. This is the leakage that a survey could find.")),
                Figure.of(
                                SharedFigures.DAILY_LEAKAGE.id(),
                                msg("Daily leakage"),
                                split.dailyLeakage(flow, nights.hourDayFactor()),
                                Unit.DAILY_VOLUME)
                        .headline()
                        .lowerIsBetter()
                        .additive()
                        .caveat(overstated.isEmpty() ? median : overstated)
                        .note(msg("The MNF less night use, multiplied by the hour-day factor.")),
                Figure.of("equivalentBursts", msg("Equivalent bursts"), split.bursts(flow, pressure), Unit.NONE)
                        .lowerIsBetter()
                        .note(msg("The number of typical service-pipe bursts that would give the excess night flow.")),
                Figure.of(SharedFigures.LATEST_NIGHT_FLOW.id(), msg("Latest MNF"), nights.latestFlow(), Unit.FLOW)
                        .headline()
                        .lowerIsBetter()
                        .additive()
                        .note(msg("The median minimum night flow (MNF) of the last seven valid nights.")),
                Figure.of("latestExcess", msg("Recoverable night leakage"), split.latestExcess(nights), Unit.FLOW)
                        .lowerIsBetter()
                        .additive()
                        .caveat(overstated.isEmpty() ? latestCaveat(history) : overstated)
                        .note(
                                msg(
                                        "The latest MNF less night use and background leakage, at the pressure of the latest nights.")),
                Figure.of(SharedFigures.NIGHT_USE.id(), msg("Night use"), split.nightUse(), Unit.FLOW)
                        .note(msg("The water that customers use at the time of the MNF.")),
                Figure.of("backgroundLeakage", msg("Background leakage"), split.background(pressure), Unit.FLOW)
                        .lowerIsBetter()
                        .note(msg("The leakage from leaks that are too small for a survey to find.")),
                Figure.of("nightPressure", msg("Night pressure"), pressure, Unit.PRESSURE)
                        .note(
                                msg(
                                        "The median average zone night pressure (AZNP). Where no pressure is logged, it is the given or assumed value.")),
                Figure.of("hourDayFactor", msg("Hour-day factor"), nights.hourDayFactor(), Unit.HOURS)
                        .note(msg("The factor by which leakage at night is multiplied to give the daily leakage.")),
                Figure.of(
                        SharedFigures.NIGHTS.id(),
                        msg("Valid nights"),
                        nights.list().size(),
                        Unit.COUNT));
    }
}

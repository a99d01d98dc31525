package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.Statistics;
import org.nightline.core.rules.Survey;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.LeakLedger;

/**
 * Estimates what a leak survey and its repairs would save. The high case is all of the current excess night flow. The
 * low case is only the rise since the week of the lowest excess, a level that the zone has already achieved. Seasonal use
 * counts in the high case alone. Known bursts are costed as repairs, and their repair is also offered without a survey.
 */
final class LeakDetectionRemedy {
    static final String ID = "repair";
    static final Message TITLE = msg("Leak detection and repair").coded("Find and repair");

    /** A survey that returns its cost this many times over is too good to leave for a repair of the known bursts alone. */
    private static final double CLEAR_RETURN = 10;

    private final Snapshot input;
    private final Nights nights;
    private final NightFlowSplit split;
    private final DisplayUnits units;
    /** The excess night flow of each night, at that night's pressure. */
    private final double[] excess;
    /** The median of each run of seven nights. */
    private final Doubles weeks;

    private final ZoneHistory history;
    /** The lowest of the weeks. */
    private final double best;

    private final Remedy.Range flow;
    private final KnownBursts bursts;
    /** The seasonal use that is left out of the likely flow. */
    private final double seasonal;

    LeakDetectionRemedy(Snapshot input, Nights nights, NightFlowSplit split, ZoneHistory history) {
        this.input = input;
        this.nights = nights;
        this.split = split;
        this.history = history;
        units = input.units();
        excess = split.excess(nights);
        int run = Math.min(Nights.LATEST, excess.length);
        weeks = Doubles.of(excess.length - run + 1, first -> Statistics.median(excess, first, first + run));
        best = weeks.stream().min().orElseThrow();
        double high = Math.max(0, latest()) + history.newestBursts();
        double rise = Math.max(0, high - Math.max(0, best));
        double known = Math.min(
                rise,
                history.runningBursts().stream()
                        .mapToDouble(LeakLedger.Leak::flow)
                        .sum());
        bursts = new KnownBursts(input, history, known, split.burstFlow(nights.latestPressure()));
        seasonal = Math.min(history.seasonalUse(), high - known);
        double least = Math.max(known, rise - seasonal);
        double likely =
                Math.min(high, least + input.get(Survey.RECOVERABLE) / 100 * Math.max(0, high - seasonal - least));
        // A small and faint burst may be a step in the season's rise, so it does not hold up the low case.
        double low = Math.max(Math.min(known, history.clearBursts()), rise - history.seasonalUse());
        flow = new Remedy.Range(Math.min(low, likely), likely, high);
    }

    private double latest() {
        return weeks.get(weeks.size() - 1);
    }

    /**
     * Returns the remedies, which exclude each other. There are none where the zone has no excess night flow.
     *
     * @param dailyUse the inflow that is not leakage, in m³/day
     */
    List<Remedy> remedies(OptionalDouble dailyUse) {
        List<Remedy.Builder> remedies = new ArrayList<>();
        if (latest() > 0) {
            remedies.add(survey(dailyUse));
        }
        if (bursts.flow() > 0 && !(latest() > 0 && surveyClearlyPays())) {
            remedies.add(bursts.remedy(Math.min(flow.low(), bursts.flow()), nights.hourDayFactor(), chart()));
        }
        Message life = msg(
                "The benefit of a repair lasts {years, plural, one {# year} other {# years}}, after which the leaks would have been found anyway.",
                input.get(Survey.LIFE));
        return remedies.stream().map(remedy -> remedy.assuming(life).build()).toList();
    }

    private boolean surveyClearlyPays() {
        double further = flow.likely() - bursts.flow();
        double worth = further
                * nights.hourDayFactor()
                * 365
                * input.get(Survey.LIFE)
                * Common.waterCost(input).orElse(0.0);
        return missingPrices().isEmpty() && worth > CLEAR_RETURN * (Survey.cost(input) + repairCost(flow.likely()));
    }

    /** Returns the cost of the service-pipe repairs that save this flow, apart from the known bursts. */
    private double repairCost(double saved) {
        return input.get(Survey.CONNECTION_REPAIR) * Math.max(0, saved - bursts.flow()) / bursts.serviceBurst();
    }

    private Remedy.Builder survey(OptionalDouble dailyUse) {
        Remedy.Builder remedy = Remedy.ofFlow(ID, TITLE, flow.times(nights.hourDayFactor()), input.get(Survey.LIFE))
                .asSurvey()
                .note(Message.sentences(
                        msg(
                                "The recoverable night leakage was {flow} in the week to {date}.",
                                flow(latest()),
                                nights.list().getLast().date()),
                        newestBursts(),
                        seasonalUse()))
                .assuming(msg(
                        "A leak survey recovers all of the rise in leakage since the zone's lowest achieved minimum night flow (MNF), and {percent}% of the older backlog.",
                        Math.round(input.get(Survey.RECOVERABLE))));
        if (excess.length < 4 * Nights.LATEST) {
            remedy.caveat(msg(
                    "Only {count, plural, one {# night has} other {# nights have}} been logged, which is too few to show how low the zone's leakage can go.",
                    excess.length));
        }
        if (!history.seasons().knowsLastYear()) {
            remedy.assuming(msg("Where under a year is logged, the season is unknown."));
        }
        bursts.doubt().ifPresent(remedy::caveat);
        useSinceLowestWeek().ifPresent(remedy::caveat);
        dailyUse.ifPresent(use -> largeShare(use).ifPresent(remedy::caveat));
        List<Message> explanation = new ArrayList<>(List.of(explanation()));
        List<Setting<Double>> missing = missingPrices();
        missing.forEach(remedy::lacking);
        if (missing.isEmpty()) {
            double known = bursts.flow() > 0 ? bursts.cost() : 0;
            remedy.costing(Survey.cost(input) + known + repairCost(flow.likely()), 0);
            explanation.add(costExplanation());
            remedy.assuming(
                    msg("Repair costs are based on the likely saving, and would be higher if more leaks were found."));
            Stream.of(Survey.SOUNDING, Survey.CORRELATION)
                    .filter(rate -> !input.entered(rate)
                            && (input.entered(Survey.SOUNDING) || input.entered(Survey.CORRELATION)))
                    .forEach(rate -> remedy.caveat(msg(
                            "No value is given for {rate}, so the cost of the survey is understated.",
                            rate.quotedLabel())));
        }
        return remedy.evidence(new Recommendation.Passage(TITLE, explanation, List.of(), List.of(), List.of(chart())));
    }

    private Message costExplanation() {
        Message survey = money(Survey.cost(input));
        Message repairs = money(repairCost(flow.likely()));
        Message count = Message.decimal((flow.likely() - bursts.flow()) / bursts.serviceBurst(), 1);
        return Message.sentences(
                bursts.flow() > 0
                        ? Message.sentences(
                                bursts.costExplanation(),
                                msg(
                                        "The other costs are {survey} for one survey and {repairs} for further repairs, because the rest of the likely saving is equivalent to {bursts} service-pipe bursts.",
                                        survey,
                                        repairs,
                                        count))
                        : msg(
                                "The cost consists of {survey} for one survey and {repairs} for repairs, because the likely saving is equivalent to {bursts} service-pipe bursts.",
                                survey,
                                repairs,
                                count),
                msg(
                        "These repairs would cost {low} in the low case and {high} in the high case. Bursts on mains would each cost more to repair, but there would be fewer of them.",
                        money(repairCost(flow.low())),
                        money(repairCost(flow.high()))));
    }

    private Message newestBursts() {
        return history.newestBursts() > 0
                ? msg("A new burst adds {flow}.", flow(history.newestBursts()))
                : Message.EMPTY;
    }

    private Message seasonalUse() {
        return seasonal > 0
                ? msg("Seasonal use of {flow} is left out of the low and likely savings.", flow(seasonal))
                : Message.EMPTY;
    }

    /** Warns where night use has risen since the lowest week, because repairs cannot remove that part of the rise. Seasonal use is left out already. */
    private Optional<Message> useSinceLowestWeek() {
        double low = flow.low();
        int week = IntStream.range(0, weeks.size())
                .filter(first -> weeks.get(first) == best)
                .max()
                .orElseThrow();
        LocalDate then = nights.list().get(week).date();
        double use = history.events().stream()
                .filter(event ->
                        event.kind() == Event.Kind.USE && history.date(event).isAfter(then))
                .mapToDouble(Event::change)
                .sum();
        return use - seasonal <= 0.1 * low || low <= 0
                ? Optional.empty()
                : Optional.of(
                        msg(
                                        "Night use has risen by {use} since the week of the lowest achieved MNF, so up to {water} of the saving may be consumption rather than leakage, even in the low case.",
                                        flow(use),
                                        units.quantity(
                                                Math.min(use - seasonal, low) * nights.hourDayFactor(),
                                                Unit.DAILY_VOLUME))
                                .followedBy(
                                        msg(
                                                "If the customer can be identified, this use should be recorded as a large night user.")));
    }

    private Optional<Message> largeShare(double use) {
        double leakage = split.dailyLeakage(nights.flow(), nights.hourDayFactor());
        boolean isAsked = input.entered(NightUse.TOTAL) || input.entered(NightUse.EXCEPTIONAL);
        return isAsked || leakage <= use
                ? Optional.empty()
                : Optional.of(
                        msg("More than half of the inflow is counted as leakage, and no large night user is recorded.")
                                .followedBy(
                                        msg("A factory, a tank or an open boundary would give the same readings, so these should be ruled out before a survey.")
                                                .followedByInstruction(
                                                        msg(
                                                                "If there are none, the large night users can be recorded as 0."))));
    }

    private List<Setting<Double>> missingPrices() {
        List<Setting<Double>> missing = new ArrayList<>();
        boolean byLength = input.entered(Survey.SOUNDING) || input.entered(Survey.CORRELATION);
        if (!byLength && !input.entered(Survey.SETUP) && !input.entered(Survey.OTHER_COSTS)) {
            missing.add(Survey.SOUNDING);
        }
        if ((byLength || !missing.isEmpty()) && !input.entered(Common.MAINS_KM)) {
            missing.add(Common.MAINS_KM);
        }
        if (!input.entered(Survey.CONNECTION_REPAIR)) {
            missing.add(Survey.CONNECTION_REPAIR);
        }
        return missing;
    }

    private Message explanation() {
        return Message.sentences(
                msg(
                        "In the week to {date}, the minimum night flow (MNF) was {flow} higher than night use and background leakage can explain.",
                        nights.list().getLast().date(),
                        flow(latest())),
                newestBursts(),
                seasonalUse(),
                flow.low() < 0.05 * flow.high()
                        ? msg(
                                "The leakage has not been clearly lower since logging began, so the readings do not show how much of it can be recovered.")
                        : msg(
                                "In the week of the lowest achieved MNF the excess was {lowest}, which shows that a reduction of {flow} is achievable.",
                                flow(best),
                                flow(flow.low())),
                msg(
                        "The plan assumes that a survey recovers {flow}. With an hour-day factor of {factor}, this is {water}.",
                        flow(flow.likely()),
                        units.bareQuantity(nights.hourDayFactor(), Unit.HOURS),
                        units.quantity(flow.likely() * nights.hourDayFactor(), Unit.DAILY_VOLUME)));
    }

    private Chart chart() {
        double today = latest();
        Doubles days = Doubles.of(nights.list(), night -> night.day() * LocalClock.DAY);
        int first = excess.length - weeks.size();
        Chart.Builder chart = Chart.of(
                        "excess",
                        msg("Excess night flow"),
                        Axis.TIME,
                        Axis.fromZero(msg("Excess night flow"), Unit.FLOW))
                .add(Trace.of(msg("Each night"), Trace.Style.POINTS, Ink.BACKGROUND, days, Doubles.of(excess)))
                .add(Trace.line(
                        msg("Median of seven nights"),
                        Ink.LEAKAGE,
                        days,
                        Doubles.of(days.size(), i -> i < first ? Double.NaN : weeks.get(i - first))))
                .add(Marker.atY(msg("Latest week"), Ink.ALERT, today));
        return (best < 0.95 * today ? chart.add(Marker.atY(msg("At lowest achieved MNF"), Ink.AZP, best)) : chart)
                .build();
    }

    private Message flow(double value) {
        return units.quantity(value, Unit.FLOW);
    }

    private Message money(double amount) {
        return units.quantity(amount, Unit.MONEY);
    }
}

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

/**
 * Estimates what a leak survey and its repairs would save. The high case is all of the current excess night flow. The
 * low case is only the rise since the week of the lowest excess, a level that the zone has already achieved.
 */
final class LeakDetectionRemedy {
    static final String ID = "repair";
    static final Message TITLE = msg("Leak detection and repair").coded("Find and repair");

    private final Snapshot input;
    private final Nights nights;
    private final NightFlowSplit split;
    private final DisplayUnits units;
    /** The excess night flow of each night, at that night's pressure. */
    private final double[] excess;
    /** The median of each run of seven nights. */
    private final Doubles weeks;

    LeakDetectionRemedy(Snapshot input, Nights nights, NightFlowSplit split) {
        this.input = input;
        this.nights = nights;
        this.split = split;
        units = input.units();
        excess = IntStream.range(0, nights.list().size())
                .mapToDouble(i -> split.excess(nights.list().get(i).flow(), nights.pressure(i)))
                .toArray();
        int run = Math.min(Nights.LATEST, excess.length);
        weeks = Doubles.of(excess.length - run + 1, first -> Statistics.median(excess, first, first + run));
    }

    /**
     * Returns the remedy, or nothing where the zone has no excess night flow.
     *
     * @param dailyUse the inflow that is not leakage, in m³/day
     */
    Optional<Remedy> remedy(ZoneHistory history, OptionalDouble dailyUse) {
        double high = weeks.get(weeks.size() - 1);
        if (high <= 0) {
            return Optional.empty();
        }
        double best = weeks.stream().min().orElseThrow();
        double low = Math.min(high, high - best);
        var flow =
                new Remedy.Range(low, Math.min(high, low + input.get(Survey.RECOVERABLE) / 100 * (high - low)), high);
        double bursts = flow.likely() / split.burstFlow(nights.latestPressure());
        Remedy.Builder remedy = Remedy.ofFlow(ID, TITLE, flow.times(nights.hourDayFactor()), input.get(Survey.LIFE))
                .note(msg(
                        "The excess night flow was {flow} in the week to {date}.",
                        flow(high),
                        nights.list().getLast().date()))
                .assuming(msg(
                        "A leak survey recovers all of the rise in leakage since the zone's lowest achieved minimum night flow (MNF), and {percent}% of the older backlog.",
                        Math.round(input.get(Survey.RECOVERABLE))))
                .assuming(msg(
                        "The benefit of a repair lasts {years, plural, one {# year} other {# years}}, after which the leaks would have been found anyway.",
                        input.get(Survey.LIFE)));
        if (excess.length < 4 * Nights.LATEST) {
            remedy.caveat(msg(
                    "Only {count, plural, one {# night has} other {# nights have}} been logged, which is too few to show how low the zone's leakage can go.",
                    excess.length));
        }
        useSinceLowestWeek(history, best, flow.low()).ifPresent(remedy::caveat);
        dailyUse.ifPresent(use -> largeShare(use).ifPresent(remedy::caveat));
        List<Message> explanation = new ArrayList<>(List.of(explanation(flow, best)));
        List<Setting<Double>> missing = missingPrices();
        missing.forEach(remedy::lacking);
        if (missing.isEmpty()) {
            double each = input.get(Survey.CONNECTION_REPAIR) / split.burstFlow(nights.latestPressure());
            double repairs = each * flow.likely();
            remedy.costing(Survey.cost(input) + repairs, 0);
            explanation.add(msg(
                    "The cost consists of {survey} for one survey and {repairs} for repairs, because the likely saving is equivalent to {bursts} service-pipe bursts. The repairs would cost {low} in the low case and {high} in the high case. Bursts on mains would each cost more to repair, but there would be fewer of them.",
                    money(Survey.cost(input)),
                    money(repairs),
                    Message.decimal(bursts, 1),
                    money(each * flow.low()),
                    money(each * flow.high())));
            remedy.assuming(
                    msg("Repair costs are based on the likely saving, and would be higher if more leaks were found."));
            Stream.of(Survey.SOUNDING, Survey.CORRELATION)
                    .filter(rate -> !input.entered(rate)
                            && (input.entered(Survey.SOUNDING) || input.entered(Survey.CORRELATION)))
                    .forEach(rate -> remedy.caveat(msg(
                            "No value is given for {rate}, so the cost of the survey is understated.",
                            rate.quotedLabel())));
        }
        return Optional.of(remedy.evidence(new Recommendation.Passage(
                        TITLE, explanation, List.of(), List.of(), List.of(chart(high, best))))
                .build());
    }

    /** Warns where night use has risen since the lowest week, because repairs cannot remove that part of the rise. */
    private Optional<Message> useSinceLowestWeek(ZoneHistory history, double best, double low) {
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
        return use <= 0.1 * low || low <= 0
                ? Optional.empty()
                : Optional.of(
                        msg(
                                        "Night use has risen by {use} since the week of the lowest achieved MNF, so up to {water} of the saving may be consumption rather than leakage, even in the low case.",
                                        flow(use),
                                        units.quantity(Math.min(use, low) * nights.hourDayFactor(), Unit.DAILY_VOLUME))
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
                                        msg(
                                                "A factory, a tank or an open boundary would give the same readings, so these should be ruled out before a survey. If there are none, the large night users can be recorded as 0.")));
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

    private Message explanation(Remedy.Range flow, double best) {
        return Message.sentences(
                msg(
                        "In the week to {date}, the minimum night flow (MNF) was {flow} higher than night use and background leakage can explain.",
                        nights.list().getLast().date(),
                        flow(flow.high())),
                flow.low() < 0.05 * flow.high()
                        ? msg(
                                "This excess has not been clearly lower since logging began, so the readings do not show how much of it can be recovered.")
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

    private Chart chart(double today, double best) {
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

package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.nightline.core.RepairJob;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.rules.Night;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.ComparableDays;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.EventFinder;
import org.nightline.nightflow.events.HourlyFlows;
import org.nightline.nightflow.events.LeakLedger;

/** What happened in a zone over its record: its events, and what became of each leak. */
final class ZoneHistory {
    private final Nights nights;
    private final ComparableDays like;
    private final EventFinder finder;
    private final List<Event> events;
    private final LeakLedger ledger;
    private final double[] pressures;
    private final HourlyFlows hourly;
    private final SeasonalUse seasons;
    private final double seasonalUse;
    /** In m³/h. */
    private final double smallestEvent;

    ZoneHistory(Snapshot input, HourlyFlows hourly, Nights nights, NightFlowSplit split) {
        this.nights = nights;
        this.hourly = hourly;
        like = new ComparableDays(hourly);
        pressures = new double[like.size()];
        Arrays.fill(pressures, Double.NaN);
        for (Night night : nights.list()) {
            int day = night.pressure().isPresent() ? like.indexAt(night.date()) : like.size();
            if (day < like.size() && like.date(day).equals(night.date())) {
                pressures[day] = night.pressure().getAsDouble();
            }
        }
        var clues = new EventFinder.Clues(
                input.get(NightSettings.SMALLEST_EVENT) / 100,
                split.nightUse(),
                input.entered(Common.N1) ? input.get(Common.N1) + 0.75 : 2,
                pressures,
                input.repairJobs().stream().map(RepairJob::date).toList());
        finder = new EventFinder(like, clues);
        events = finder.events();
        ledger = finder.ledger();
        seasons = new SeasonalUse(nights.list(), hourly, explained(repair -> clues.hasJobNear(date(repair))));
        // Warm weather can raise the daytime as much as watering raises the night. The start of the watering still
        // shows as a step.
        double atNight = Math.max(
                seasons.atNight(),
                finder.nightUseSince(nights.list().getLast().date().minusDays(SeasonalUse.EARLIER_FROM)));
        double found = atNight + seasons.recurring();
        smallestEvent = clues.smallest() * Math.abs(nights.latestFlow());
        // Less than half of the smallest event is the noise of the medians.
        seasonalUse = found > smallestEvent / 2 ? found : 0;
        if (seasonalUse > 0) {
            ledger.takeOutSeasonalUse(atNight, seasons.recurring());
        }
    }

    /** Returns the flows that are no season: changes of pressure, bursts that were repaired, and what these other repairs stopped. */
    private List<SeasonalUse.Explained> explained(Predicate<Event> isKnownRepair) {
        List<SeasonalUse.Explained> flows = new ArrayList<>();
        for (Event event : events) {
            long day = date(event).toEpochDay();
            Optional<Event> burst = event.kind() == Event.Kind.REPAIR ? burstEndedBy(event) : Optional.empty();
            if (burst.isPresent()) {
                flows.add(new SeasonalUse.Explained(
                        date(burst.get()).toEpochDay(),
                        day,
                        Math.min(burst.get().change(), -event.change())));
            } else if (event.kind().isPressure() && event.day() == event.until()
                    || event.kind() == Event.Kind.REPAIR && isKnownRepair.test(event)) {
                flows.add(new SeasonalUse.Explained(Long.MIN_VALUE, day, -event.change()));
            }
        }
        return flows;
    }

    /** A season that comes and goes unevenly shows as faint steps, so only a clear burst and a clear repair of it count. */
    private Optional<Event> burstEndedBy(Event repair) {
        return ledger.leaks().stream()
                .filter(leak -> leak.event().kind() == Event.Kind.BURST
                        && leak.repairs().contains(repair))
                .map(LeakLedger.Leak::event)
                .filter(burst ->
                        burst.confidence() == Event.Confidence.SURE && repair.confidence() == Event.Confidence.SURE)
                .findFirst();
    }

    /** Returns the seasonal use in the latest night flow, in m³/h. */
    double seasonalUse() {
        return seasonalUse;
    }

    SeasonalUse seasons() {
        return seasons;
    }

    /** Returns each night's seasonal use for the rate of rise. No repair counts as a season here, since the rate is measured between repairs. */
    double[] seasonalUseOfNights() {
        return new SeasonalUse(nights.list(), hourly, explained(repair -> true)).of(nights.list());
    }

    List<LeakLedger.Leak> runningBursts() {
        return running().stream()
                .filter(leak -> leak.event().kind() == Event.Kind.BURST)
                .toList();
    }

    /** Returns the flow of the running bursts that are too clear or too large to be a part of a season's rise, in m³/h. */
    double clearBursts() {
        return runningBursts().stream()
                .filter(burst ->
                        burst.event().confidence() == Event.Confidence.SURE || burst.flow() > 2 * smallestEvent)
                .mapToDouble(LeakLedger.Leak::flow)
                .sum();
    }

    /** Returns the flow of the running bursts that are too new to show in the median of the latest nights, in m³/h. */
    double newestBursts() {
        int count = nights.list().size();
        LocalDate middle = nights.list()
                .get(count - 1 - Math.min(Nights.LATEST, count) / 2)
                .date();
        return runningBursts().stream()
                .filter(burst -> date(burst.event()).isAfter(middle))
                .mapToDouble(LeakLedger.Leak::flow)
                .sum();
    }

    ComparableDays days() {
        return like;
    }

    List<Event> events() {
        return events;
    }

    LocalDate date(Event event) {
        return like.date(event.day());
    }

    Optional<LeakLedger.Leak> leak(Event event) {
        return ledger.leaks().stream().filter(leak -> leak.event() == event).findFirst();
    }

    List<LeakLedger.Leak> running() {
        return ledger.leaks().stream().filter(leak -> leak.ended().isEmpty()).toList();
    }

    double smallFallAt(int day) {
        return finder.smallFallAt(day);
    }

    /** Returns the volume that a leak has lost, in m³. */
    double lost(LeakLedger.Leak leak) {
        return leak.flowDays() * nights.hourDayFactor();
    }

    long daysRun(LeakLedger.Leak leak) {
        LocalDate end = leak.ended().isPresent()
                ? like.date(leak.ended().getAsInt())
                : like.date(like.size() - 1).plusDays(1);
        return ChronoUnit.DAYS.between(date(leak.event()), end);
    }

    /** Returns the change in night pressure at an event, in m, or NaN where the AZP pressure is not logged on both sides. */
    double pressureChange(Event event) {
        return pressure(event.after()) - pressure(event.before());
    }

    private double pressure(Event.Days days) {
        return Statistics.median(Arrays.stream(pressures, days.from(), days.to())
                .filter(Double::isFinite)
                .toArray());
    }

    List<Figure> figures(Snapshot input) {
        List<LeakLedger.Leak> running = running();
        long unsure = running.stream()
                .filter(leak -> leak.event().confidence().compareTo(Event.Confidence.LIKELY) < 0)
                .count();
        List<Figure> figures = new ArrayList<>(List.of(
                Figure.of(
                                SharedFigures.RUNNING_LEAKAGE.id(),
                                msg("Leakage added since logging began"),
                                ledger.running(),
                                Unit.FLOW)
                        .headline()
                        .lowerIsBetter()
                        .additive()
                        .caveat(leakCount(running.size(), unsure))
                        .note(
                                msg(
                                        "The flow that is still being lost from the bursts and gradual rises seen in the readings. It does not include seasonal use, or leaks that began before logging.")),
                Figure.of(
                                "runningBursts",
                                msg("Running bursts"),
                                runningBursts().size(),
                                Unit.COUNT)
                        .lowerIsBetter()
                        .additive()
                        .note(msg("The number of bursts seen in the readings that have not yet ended."))));
        runningBursts().stream()
                .map(LeakLedger.Leak::event)
                .map(this::date)
                .max(Comparator.naturalOrder())
                .ifPresent(night -> figures.add(
                        Figure.text(SharedFigures.LATEST_BURST.id(), msg("Latest burst"), Message.date(night))
                                .note(msg("The first night of the latest burst that is still running."))));
        if (seasons.isKnown()) {
            figures.add(
                    Figure.of("seasonalUse", msg("Seasonal use"), seasonalUse, Unit.FLOW)
                            .additive()
                            .caveat(seasons.knowsLastYear() ? Message.EMPTY : msg("last year is not known"))
                            .note(
                                    msg(
                                            "The part of the latest MNF that is probably seasonal use, such as watering. It is the recent rise of the night flow beyond that of the daytime flow, plus the flow that came and went at this time last year.")));
        }
        Common.waterCost(input)
                .ifPresent(cost -> figures.add(Figure.of(
                                "runningCost",
                                msg("Cost of added leakage"),
                                ledger.running() * nights.hourDayFactor() * cost,
                                Unit.of(msg("¤/day")).decimals(0))
                        .lowerIsBetter()
                        .additive()
                        .note(msg("The daily cost of the leakage added since logging began, at the cost of water."))));
        return figures;
    }

    private static Message leakCount(int leaks, long unsure) {
        if (leaks == 0) {
            return msg("no new leaks detected");
        }
        return unsure == 0
                ? msg("{count, plural, one {# leak} other {# leaks}}", leaks)
                : msg("{count, plural, one {# leak} other {# leaks}} ({unsure} uncertain)", leaks, unsure);
    }
}

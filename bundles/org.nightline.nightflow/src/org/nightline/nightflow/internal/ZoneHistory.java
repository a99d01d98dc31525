package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    ZoneHistory(Snapshot input, HourlyFlows hourly, Nights nights, NightFlowSplit split) {
        this.nights = nights;
        like = new ComparableDays(hourly);
        pressures = new double[like.size()];
        Arrays.fill(pressures, Double.NaN);
        for (Night night : nights.list()) {
            int day = night.pressure().isPresent() ? like.indexAt(night.date()) : like.size();
            if (day < like.size() && like.date(day).equals(night.date())) {
                pressures[day] = night.pressure().getAsDouble();
            }
        }
        finder = new EventFinder(
                like,
                new EventFinder.Clues(
                        input.get(NightSettings.SMALLEST_EVENT) / 100,
                        split.nightUse(),
                        input.entered(Common.N1) ? input.get(Common.N1) + 0.75 : 2,
                        pressures,
                        input.repairJobs().stream().map(RepairJob::date).toList()));
        events = finder.events();
        ledger = finder.ledger();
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
                                        "The flow that is still being lost from the bursts and gradual rises seen in the readings. It does not include leaks that began before logging.")),
                Figure.of(
                                "runningBursts",
                                msg("Running bursts"),
                                running.stream()
                                        .filter(leak -> leak.event().kind() == Event.Kind.BURST)
                                        .count(),
                                Unit.COUNT)
                        .lowerIsBetter()
                        .additive()
                        .note(msg("The number of bursts seen in the readings that have not yet ended."))));
        running.stream()
                .map(LeakLedger.Leak::event)
                .filter(event -> event.kind() == Event.Kind.BURST)
                .map(this::date)
                .max(Comparator.naturalOrder())
                .ifPresent(night -> figures.add(
                        Figure.text(SharedFigures.LATEST_BURST.id(), msg("Latest burst"), verbatim(night.toString()))
                                .note(msg("The first night of the latest burst that is still running."))));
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
                : msg("{count, plural, one {# leak} other {# leaks}}, {unsure} uncertain", leaks, unsure);
    }
}

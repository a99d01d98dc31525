package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.results.HeatMap;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.ComparableDays;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.LeakLedger;

/** The table, charts and findings of a zone's events. */
record EventPresentation(ZoneHistory history, DisplayUnits units) {
    private static final Unit LOST = Unit.VOLUME.significant(2);

    Table table(RepairJobOutcomes jobs) {
        return Table.of("events", msg("Events"), history.events())
                .date("date", msg("First night"), history::date)
                .message("kind", msg("Event"), event -> event.kind().label())
                .number("change", msg("Change in flow"), Unit.FLOW, Event::change)
                .message(
                        "confidence",
                        msg("Confidence"),
                        event -> event.confidence().label())
                .message(
                        "repaired",
                        msg("End date"),
                        event -> history.leak(event).map(this::end).orElse(Message.EMPTY))
                .number("days", msg("Days running"), Unit.COUNT, event -> ofLeak(event, history::daysRun))
                .number("waterLost", msg("Water lost"), LOST, event -> ofLeak(event, history::lost))
                .number(
                        "runningFlow",
                        msg("Current leak flow"),
                        Unit.FLOW,
                        event -> ofLeak(event, LeakLedger.Leak::flow))
                .number("pressureChange", msg("Change in night pressure"), Unit.PRESSURE, history::pressureChange)
                .message("job", msg("Repair job"), jobs::of)
                .evidence(this::profiles)
                .whenEmpty(msg("No lasting change was found in the inflow."))
                .build();
    }

    /** Charts the daily profile before and after an event. A leak lifts the whole profile by one amount. Use lifts a part of it, or its peaks most. */
    private Chart profiles(Event event) {
        double[] before =
                history.days().profile(event.before().from(), event.before().to());
        double[] after =
                history.days().profile(event.after().from(), event.after().to());
        Doubles hours = Doubles.of(24, hour -> hour + 0.5);
        return Chart.of(
                        "event",
                        msg("{event}, {date}", event.kind().label(), history.date(event)),
                        Axis.HOURS,
                        Axis.fromZero(msg("Inflow"), Unit.FLOW))
                .add(Trace.of(
                        msg("Change in flow"),
                        Trace.Style.BARS,
                        event.kind() == Event.Kind.USE ? Ink.USE : Ink.LEAKAGE,
                        hours,
                        Doubles.of(24, hour -> after[hour] - before[hour])))
                .add(Trace.of(msg("Before"), Trace.Style.DASHED, Ink.NEUTRAL, hours, Doubles.of(before)))
                .add(Trace.line(msg("After"), Ink.FLOW, hours, Doubles.of(after)))
                .build();
    }

    /** Returns the heat map, or nothing where the record is too short to have comparable days. A leak is a whole stripe, and watering a part of one. */
    Optional<Chart> heatMap(double nightFlow) {
        ComparableDays like = history.days();
        if (like.size() < 7 || nightFlow <= 0) {
            return Optional.empty();
        }
        Chart.Builder chart = Chart.of(
                        "changes",
                        msg("Changes by day and hour"),
                        Axis.TIME,
                        Axis.fromZero(msg("Hour of the day"), Unit.COUNT))
                .heatMap(new HeatMap(
                        msg("Change from comparable days"),
                        Unit.FLOW,
                        (like.date(0).toEpochDay() - 1.0) * LocalClock.DAY,
                        LocalClock.DAY,
                        24,
                        Doubles.of(like.changes()),
                        0.4 * nightFlow));
        markers().forEach(chart::add);
        return Optional.of(chart.build());
    }

    private Message end(LeakLedger.Leak leak) {
        if (isSeasonal(leak)) {
            return msg("Seasonal use");
        }
        return leak.ended().isPresent()
                ? verbatim(history.days().date(leak.ended().getAsInt()).toString())
                : msg("Still running").coded("still running");
    }

    private static boolean isSeasonal(LeakLedger.Leak leak) {
        return leak.seasonal() > 0 && leak.ended().isPresent();
    }

    private double ofLeak(Event event, ToDoubleFunction<LeakLedger.Leak> value) {
        return history.leak(event).map(value::applyAsDouble).orElse(Double.NaN);
    }

    List<Marker> markers() {
        return history.events().stream()
                .map(event -> Marker.atX(
                        event.kind().label(), ink(event), (history.date(event).toEpochDay() - 0.5) * LocalClock.DAY))
                .toList();
    }

    private static Ink ink(Event event) {
        return switch (event.kind()) {
            case BURST, RISE -> Ink.ALERT;
            case REPAIR -> Ink.NEUTRAL;
            case USE -> Ink.FLOW;
            case PRESSURE_RISE, PRESSURE_FALL -> Ink.AZP;
        };
    }

    List<Finding> findings() {
        return Stream.concat(
                        history.running().reversed().stream().map(this::running),
                        history.events().stream()
                                .filter(event -> event.kind() == Event.Kind.PRESSURE_RISE)
                                .map(this::pressureRose))
                .map(Finding::warning)
                .toList();
    }

    List<Alert> alerts() {
        return history.runningBursts().stream()
                .map(leak -> new Alert(
                        history.date(leak.event()),
                        leak.event().confidence() == Event.Confidence.UNCONFIRMED
                                ? msg("Unconfirmed burst of {flow}", flow(leak.flow()))
                                : msg("Burst of {flow}", flow(leak.flow()))))
                .toList();
    }

    List<Alert> changes() {
        return history.events().stream()
                .map(event -> new Alert(history.date(event), change(event)))
                .toList();
    }

    private Message change(Event event) {
        Message size = flow(Math.abs(event.change()));
        return switch (event.kind()) {
            case BURST ->
                Message.sentences(
                        event.confidence() == Event.Confidence.UNCONFIRMED
                                ? msg("A burst of {flow} was detected, but is not yet confirmed.", size)
                                : msg("A burst of {flow} began.", size),
                        state(event));
            case RISE ->
                history.leak(event).filter(EventPresentation::isSeasonal).isPresent()
                        ? msg(
                                "The flow began to rise gradually, by {flow} in total. What remains of this rise is probably seasonal use.",
                                size)
                        : Message.sentences(
                                msg("Leakage began to rise gradually, by {flow} in total.", size), state(event));
            case REPAIR -> msg("Leakage fell by {flow}.", size);
            case USE ->
                event.change() > 0
                        ? msg("Consumption rose at certain hours of the day. This is not a leak.")
                        : msg("Consumption fell at certain hours of the day. This is not a repair.");
            case PRESSURE_RISE -> msg("The pressure rose, which increased the flow by {flow}.", size);
            case PRESSURE_FALL -> msg("The pressure fell, which reduced the flow by {flow}.", size);
        };
    }

    /** Returns a sentence that says whether the leak of a burst or a rise has ended. */
    private Message state(Event event) {
        LeakLedger.Leak leak = history.leak(event).orElseThrow();
        return leak.ended().isPresent()
                ? msg(
                        "The leak ended on {date}.",
                        history.days().date(leak.ended().getAsInt()))
                : stillRunning(leak);
    }

    private Message stillRunning(LeakLedger.Leak leak) {
        if (leak.seasonal() > 0) {
            return msg("The leak is still running at {flow}, after seasonal use is deducted.", flow(leak.flow()));
        }
        if (!hasShrunk(leak)) {
            return msg("The leak is still running.");
        }
        return leak.repairs().isEmpty()
                ? msg("The leak is still running, but has fallen to {flow}.", flow(leak.flow()))
                : msg("The leak is still running, but a repair has reduced it to {flow}.", flow(leak.flow()));
    }

    private static boolean hasShrunk(LeakLedger.Leak leak) {
        return leak.flow() < 0.95 * leak.event().change();
    }

    private Message running(LeakLedger.Leak leak) {
        Event event = leak.event();
        Message doubt = switch (event.confidence()) {
            case UNCONFIRMED -> msg("The leak is not yet confirmed, because a few more nights of readings are needed.");
            case POSSIBLE -> msg("The change is only slightly larger than the zone's normal variation.");
            case LIKELY, SURE -> Message.EMPTY;
        };
        return Message.sentences(
                event.kind() == Event.Kind.BURST
                        ? msg("A burst of {flow} began on {date}.", flow(event.change()), history.date(event))
                        : msg(
                                "Leakage has risen gradually by {flow} since about {date}.",
                                flow(event.change()),
                                history.date(event)),
                stillRunning(leak),
                msg("About {volume} of water has been lost so far.", rough(history.lost(leak))),
                doubt);
    }

    private Message rough(double volume) {
        return units.quantity(volume, LOST);
    }

    private Message pressureRose(Event event) {
        Message pressure = units.quantity(history.pressureChange(event), Unit.PRESSURE);
        Message rise = event.day() == event.until()
                ? msg(
                        "On {date}, the night flow rose by {flow}, which is explained by a pressure rise of {pressure}.",
                        history.date(event),
                        flow(event.change()),
                        pressure)
                : msg(
                        "From about {date}, the night flow rose by {flow}, which is explained by a pressure rise of {pressure}.",
                        history.date(event),
                        flow(event.change()),
                        pressure);
        return rise.followedBy(
                msg("The zone's pressure-reducing valve (PRV) should be checked before any search for a burst."));
    }

    private Message flow(double value) {
        return units.quantity(value, Unit.FLOW);
    }
}

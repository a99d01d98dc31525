package org.nightline.nightflow.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Remedy;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Recommendation;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.nightflow.events.Event;
import org.nightline.nightflow.events.LeakLedger;

/**
 * Costs the repair of the bursts that the inflow has shown and that are still running. They need no survey of the whole zone.
 *
 * @param flow what their repair would save, in m³/h
 * @param serviceBurst the flow of one service-pipe burst at today's pressure
 */
record KnownBursts(Snapshot input, ZoneHistory history, double flow, double serviceBurst) {
    static final String ID = "burst";
    static final Message TITLE = msg("Burst repair");

    /** A burst of more than this many service-pipe bursts is taken to be on a main. */
    private static final double MAINS_SIZE = 2;

    /** Tells whether every burst has a price. */
    boolean isPriced() {
        return history.runningBursts().stream().allMatch(burst -> input.entered(price(burst)));
    }

    /** A burst on a main that has no price of its own is costed as the service-pipe bursts that would give its flow. */
    double cost() {
        double share = flow
                / history.runningBursts().stream()
                        .mapToDouble(LeakLedger.Leak::flow)
                        .sum();
        return history.runningBursts().stream()
                .mapToDouble(burst -> input.get(price(burst))
                        * (isOnMain(burst) && !input.entered(Survey.MAINS_REPAIR)
                                ? share * burst.flow() / serviceBurst
                                : 1))
                .sum();
    }

    private Setting<Double> price(LeakLedger.Leak burst) {
        return isOnMain(burst) && input.entered(Survey.MAINS_REPAIR) ? Survey.MAINS_REPAIR : Survey.CONNECTION_REPAIR;
    }

    private boolean isOnMain(LeakLedger.Leak burst) {
        return burst.flow() > MAINS_SIZE * serviceBurst;
    }

    Optional<Message> doubt() {
        return history.runningBursts().stream()
                .filter(burst -> burst.event().confidence().compareTo(Event.Confidence.LIKELY) < 0)
                .reduce((earlier, later) -> later)
                .map(burst -> msg(
                        "The burst of {date} is not yet certain, and should be confirmed on site.",
                        history.date(burst.event())));
    }

    /** @param low the flow that is saved in the low case */
    Remedy.Builder remedy(double low, double hourDayFactor, Chart chart) {
        Message size = input.units().quantity(flow, Unit.FLOW);
        Message found = msg(
                "The inflow shows {count, plural, one {# burst that is} other {# bursts that are}} still running, with a flow of {flow}.",
                history.runningBursts().size(),
                size);
        Remedy.Builder remedy = Remedy.ofFlow(
                        ID, TITLE, new Remedy.Range(low, flow, flow).times(hourDayFactor), input.get(Survey.LIFE))
                .note(
                        found.followedBy(
                                msg(
                                        "Only the repair is costed, on the assumption that a known burst can be located without a survey of the whole zone.")));
        doubt().ifPresent(remedy::caveat);
        List<Message> explanation = new ArrayList<>(List.of(Message.sentences(
                found,
                msg(
                        "With an hour-day factor of {factor}, this is {water}.",
                        input.units().bareQuantity(hourDayFactor, Unit.HOURS),
                        input.units().quantity(flow * hourDayFactor, Unit.DAILY_VOLUME)))));
        if (isPriced()) {
            remedy.costing(cost(), 0);
            explanation.add(costExplanation());
        } else {
            remedy.lacking(Survey.CONNECTION_REPAIR);
        }
        return remedy.evidence(new Recommendation.Passage(TITLE, explanation, List.of(), List.of(), List.of(chart)));
    }

    Message costExplanation() {
        Message limit = input.units().quantity(MAINS_SIZE * serviceBurst, Unit.FLOW);
        return Message.sentences(
                msg(
                        "The repair of the {count, plural, one {known burst} other {# known bursts}} costs {cost}.",
                        history.runningBursts().size(),
                        input.units().quantity(cost(), Unit.MONEY)),
                input.entered(Survey.MAINS_REPAIR)
                        ? msg(
                                "A burst of more than {flow} is costed as a mains repair, and a smaller one as a connection repair.",
                                limit)
                        : msg(
                                "The cost of a mains repair is not known, so a burst of more than {flow} is costed as the connection repairs that would save the same flow.",
                                limit));
    }
}

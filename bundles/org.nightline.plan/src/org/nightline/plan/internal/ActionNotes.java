package org.nightline.plan.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.rules.Estimates;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plan.choice.Part;
import org.nightline.plan.choice.Plan;
import org.nightline.plan.choice.PlanOption;
import org.nightline.plan.choice.ZoneYear;

/** Words what a reader must know beside one option, above all where it differs from its zone's own pages. */
record ActionNotes(Plan plan, DisplayUnits units) {
    /** A saving that is within this share of its page's is taken to be the same. */
    private static final double SAME = 0.02;

    /** Returns the note for a row of a table. */
    Message of(PlanOption option, boolean isChosen) {
        return Message.sentences(
                conditions(option),
                isChosen ? departures(option) : Message.EMPTY,
                Message.sentences(option.parts().reversed().stream()
                        .flatMap(part -> Stream.of(own(part), changedSaving(option, part), risks(part)))
                        .toList()),
                scaled(option));
    }

    /** A valve can leave customers short of water, so its caveats stand in its row. */
    private static Message risks(Part part) {
        return part.remedy().isShare()
                ? Message.sentences(part.remedy().caveatMessages().stream()
                        .map(Message::brief)
                        .toList())
                : Message.EMPTY;
    }

    static Message conditions(PlanOption option) {
        return Message.sentences(
                option.parts().stream().map(part -> part.remedy().condition()).toList());
    }

    /** Says why an action has another remedy than the one that is recommended for its zone. */
    Message departures(PlanOption action) {
        return Message.sentences(plan.choicesOf(action).departures(action).stream()
                .map(this::departure)
                .toList());
    }

    private Message departure(ZoneYear.Departure departure) {
        Message title = departure.recommended().titleMessage();
        return switch (departure.cause()) {
            case BUDGET ->
                msg("“{option}” is recommended for this zone, but the budget is too small to include it.", title);
            case DECISION -> msg("“{option}” is recommended for this zone, but is left out by decision.", title);
            case DOES_NOT_PAY ->
                plan.isOnLow
                        ? msg(
                                "“{option}” is recommended for this zone, but would not pay for itself in the low case.",
                                title)
                        : msg(
                                "“{option}” is recommended for this zone, but would not pay for itself on the leakage that the plan counts.",
                                title);
        };
    }

    static Message own(Part part) {
        return switch (part.repeat()) {
            case NO -> part.remedy().noteMessage();
            case MEASURED_RISE ->
                msg("This repeats an earlier survey, and recovers at most the natural rise in leakage since then.");
            case ASSUMED_RISE ->
                msg(
                        "This repeats an earlier survey. It is assumed to save as much again, because the zone's rate of rise has not been measured.");
        };
    }

    /** Explains a share whose saving on today's leakage is not the one on its analysis's page. */
    Message changedSaving(PlanOption option, Part part) {
        double stated = part.remedy().statedSaving().orElse(Double.NaN);
        double today =
                part.remedy().saving().likely() * plan.zoneOf(option).leakage().bottomUp();
        return part.remedy().isShare()
                        && Math.abs(today - stated) > SAME * stated
                        && !text(today).equals(text(stated))
                ? msg(
                        "“{option}” saves {stated} on the logged days. Leakage has changed since then, so today it would save {today} on its own.",
                        part.remedy().titleMessage(),
                        units.quantity(stated, Estimates.WATER),
                        units.quantity(today, Estimates.WATER))
                : Message.EMPTY;
    }

    private String text(double daily) {
        return units.number(daily, Estimates.WATER);
    }

    Message scaled(PlanOption option) {
        double factor = plan.zoneOf(option).leakage().factor();
        List<Part> parts = option.parts();
        return factor < 1 && !parts.stream().allMatch(part -> part.remedy().isRevenue())
                ? msg(
                        "The saving is scaled to {percent}%, to fit within the top-down real losses.",
                        (long) (100 * factor))
                : Message.EMPTY;
    }
}

package org.nightline.importer.billing;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Oddities;
import org.nightline.importer.parse.OpenQuestion;

/** Words what was odd in imported billing. */
final class BillingFindings {
    private BillingFindings() {}

    /** @param replaces whether the file's entries outrank stored ones */
    static List<Finding> of(Oddities oddities, BillingKind kind, boolean replaces) {
        return Stream.of(Oddities.Kind.values())
                .flatMap(odd ->
                        oddities.of(odd).map(cases -> finding(odd, cases, placeOf(cases, kind), replaces)).stream())
                .toList();
    }

    private static Message placeOf(Oddities.Cases cases, BillingKind kind) {
        return kind == BillingKind.TOTALS || cases.account().isEmpty()
                ? msg("The first case is in the zone “{zone}”, for the period from {date}.", cases.zone(), cases.date())
                : msg(
                        "The first case is the account “{account}” in the zone “{zone}”, on {date}.",
                        cases.account(),
                        cases.zone(),
                        cases.date());
    }

    private static Finding finding(Oddities.Kind odd, Oddities.Cases cases, Message place, boolean replaces) {
        Message text = wording(odd, cases.count(), replaces).followedBy(place);
        return switch (odd) {
            case SAME, ROLL_OVER, LONE_READING -> Finding.info(text);
            case DIFFERENT -> replaces ? Finding.info(text) : OpenQuestion.REPLACE.warning(text);
            default -> Finding.warning(text);
        };
    }

    private static Message wording(Oddities.Kind odd, long count, boolean replaces) {
        return switch (odd) {
            case CREDIT ->
                msg(
                        "{count, plural, one {# billed volume is negative. It is taken as a credit} other {# billed volumes are negative. They are taken as credits}}, and subtracted.",
                        count);
            case REPEAT ->
                msg(
                        "{count, plural, one {# row is given twice, and counts} other {# rows are given twice, and count}} only once.",
                        count);
            case OVERLAP ->
                msg(
                        "{count, plural, one {The period of # bill overlaps} other {The periods of # bills overlap}} an earlier bill of the same account. Both bills count, so NRW is understated if one of them was cancelled.",
                        count);
            case TWO_READINGS ->
                msg(
                        "{count, plural, one {A meter has two different readings on one day.} other {Meters have two different readings on one day in # cases.}} The higher reading is used.",
                        count);
            case SAME ->
                msg(
                        "{count, plural, one {# bill or reading was} other {# bills or readings were}} already in the project. Nothing counts twice.",
                        count);
            case DIFFERENT ->
                replaces
                        ? msg(
                                "{count, plural, one {# stored bill or reading is} other {# stored bills or readings are}} replaced. The earlier billing is kept, and is used again if this file is removed.",
                                count)
                        : msg(
                                "{count, plural, one {# bill or reading differs} other {# bills or readings differ}} from the billing that is already stored for the same time. The stored billing is used.",
                                count);
            case ROLL_OVER ->
                msg(
                        "{count, plural, one {A meter rolled over to zero.} other {Meters rolled over to zero # times.}} The volume was corrected for this.",
                        count);
            case STRAY ->
                msg(
                        "{count, plural, one {# meter reading is} other {# meter readings are}} out of line with the readings before and after, and left out.",
                        count);
            case NEW_METER ->
                msg(
                        "{count, plural, one {A meter was replaced, was reset or ran backwards.} other {Meters were replaced, were reset or ran backwards # times.}} For such a period, the account's mean daily volume is used.",
                        count);
            case LONE_READING ->
                msg(
                        "{count, plural, one {# account has} other {# accounts have}} only one meter reading so far, which gives no volume until the next is imported.",
                        count);
        };
    }
}

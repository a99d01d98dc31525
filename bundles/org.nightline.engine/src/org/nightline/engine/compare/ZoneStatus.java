package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Doubt;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.ResultSummary;

/** How a zone stands on the morning of its project's latest reading. */
public record Standing(Kind kind, Message wording, long daysBehind) {
    /** In the order in which zones are listed. */
    public enum Kind {
        FRESH,
        SOUND,
        IN_DOUBT,
        STALE
    }

    static final Standing SOUND = new Standing(Kind.SOUND, Message.EMPTY, 0);

    /** @param last the date of the zone's own latest reading */
    static Standing of(
            Inputs zone, List<ResultSummary> summaries, Optional<LocalDate> last, Optional<LocalDate> morning) {
        long behind = last.flatMap(own -> morning.map(today -> ChronoUnit.DAYS.between(own, today)))
                .orElse(0L);
        if (behind >= zone.get(Common.STALE_DAYS)) {
            return new Standing(
                    Kind.STALE, msg("No data for {days, plural, one {# day} other {# days}}", behind), behind);
        }
        Optional<Message> alert = morning.flatMap(today -> summaries.stream()
                .flatMap(summary -> summary.alerts().stream())
                .filter(each -> ChronoUnit.DAYS.between(each.date(), today) < zone.get(Common.FRESH_DAYS))
                .max(Comparator.comparing(Alert::date))
                .map(Alert::wording));
        List<Message> doubts = summaries.stream()
                .flatMap(summary -> summary.doubts().stream())
                .map(Doubt::topicMessage)
                .distinct()
                .toList();
        if (!doubts.isEmpty()) {
            return new Standing(
                    Kind.IN_DOUBT,
                    Message.joined(
                            ". ",
                            List.of(
                                    msg("Fails a data check: {checks}", Message.joined(", ", doubts)),
                                    alert.orElse(Message.EMPTY))),
                    behind);
        }
        return alert.map(text -> new Standing(Kind.FRESH, text, behind)).orElse(SOUND);
    }

    public boolean isTrusted() {
        return kind == Kind.FRESH || kind == Kind.SOUND;
    }

    public String text() {
        return wording.text();
    }
}

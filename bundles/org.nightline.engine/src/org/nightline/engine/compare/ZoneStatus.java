package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Doubt;
import org.nightline.core.rules.Supply;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.ResultSummary;

/** Whether a zone has a new burst, fails a data check or lacks recent data, on the date of its project's latest reading. */
public record ZoneStatus(Kind kind, Message wording, long daysBehind) {
    /** In the order in which zones are listed. */
    public enum Kind {
        NEW_BURST,
        OPERABLE,
        /** Operable, but without the figures that come from night flow. */
        INTERMITTENT_SUPPLY,
        FAILS_DATA_CHECK,
        NO_RECENT_DATA
    }

    static final ZoneStatus OPERABLE = new ZoneStatus(Kind.OPERABLE, Message.EMPTY, 0);

    /** @param last the date of the zone's own latest reading */
    static ZoneStatus of(
            Inputs zone, List<ResultSummary> summaries, Optional<LocalDate> last, Optional<LocalDate> latestDate) {
        long behind = last.flatMap(own -> latestDate.map(today -> ChronoUnit.DAYS.between(own, today)))
                .orElse(0L);
        if (behind >= zone.get(Common.STALE_DAYS)) {
            return new ZoneStatus(
                    Kind.NO_RECENT_DATA, msg("No data for {days, plural, one {# day} other {# days}}", behind), behind);
        }
        Optional<Message> alert =
                latestAlert(zone, summaries.stream().flatMap(summary -> summary.alerts().stream()), latestDate);
        List<Message> doubts = summaries.stream()
                .flatMap(summary -> summary.doubts().stream())
                .filter(doubt -> !Supply.isIntermittence(doubt))
                .map(Doubt::topicMessage)
                .distinct()
                .toList();
        if (!doubts.isEmpty()) {
            return new ZoneStatus(
                    Kind.FAILS_DATA_CHECK,
                    Message.joined(
                            ". ",
                            List.of(
                                    msg("Fails a data check: {checks}", Message.joined(", ", doubts)),
                                    alert.orElse(Message.EMPTY))),
                    behind);
        }
        boolean intermittent =
                summaries.stream().flatMap(summary -> summary.doubts().stream()).anyMatch(Supply::isIntermittence);
        return alert.map(text -> new ZoneStatus(Kind.NEW_BURST, text, behind))
                .orElse(
                        intermittent
                                ? new ZoneStatus(Kind.INTERMITTENT_SUPPLY, msg("Intermittent supply"), behind)
                                : OPERABLE);
    }

    static boolean isNew(Alert alert, Inputs zone, LocalDate today) {
        return ChronoUnit.DAYS.between(alert.date(), today) < zone.get(Common.FRESH_DAYS);
    }

    /** Returns the wording of the latest alert that is still new. */
    static Optional<Message> latestAlert(Inputs zone, Stream<Alert> alerts, Optional<LocalDate> latestDate) {
        return latestDate.flatMap(today -> alerts.filter(each -> isNew(each, zone, today))
                .max(Comparator.comparing(Alert::date))
                .map(Alert::wording));
    }

    public boolean isOperable() {
        return kind != Kind.FAILS_DATA_CHECK && kind != Kind.NO_RECENT_DATA;
    }

    public String text() {
        return wording.text();
    }
}

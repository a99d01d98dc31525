package org.nightline.engine.compare;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.Optional;
import org.nightline.core.Analysis;
import org.nightline.core.results.Alert;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;

/**
 * A line of an overview, with the place that it links to.
 *
 * @param subject what the line is about, such as a zone or a date
 * @param input the key of a setting, or {@link Finding#READINGS}
 */
public record Notice(
        Message subject,
        Message wording,
        boolean isUrgent,
        Portfolio.Row row,
        Optional<Analysis> analysis,
        Optional<String> input) {
    /** @param many whether the overview is of several zones, so that the line names its zone and is brief */
    static Notice of(Finding finding, boolean isUrgent, Portfolio.Row row, Optional<Analysis> analysis, boolean many) {
        Message page = finding.input().equals(Optional.of(Finding.READINGS))
                ? msg("Readings")
                : analysis.map(each -> Message.deferred(each::title)).orElse(msg("Readings"));
        return new Notice(
                many ? verbatim(row.inputs().subject()) : page,
                many ? finding.wording().brief() : finding.wording(),
                isUrgent,
                row,
                analysis,
                finding.input());
    }

    static Notice of(Alert alert, boolean isUrgent, Portfolio.Row row, Analysis analysis, boolean many) {
        return new Notice(
                many ? msg("{date}, {zone}", alert.date(), row.inputs().subject()) : Message.date(alert.date()),
                alert.wording(),
                isUrgent,
                row,
                Optional.of(analysis),
                Optional.empty());
    }

    public String text() {
        return wording.at(subject).text();
    }
}

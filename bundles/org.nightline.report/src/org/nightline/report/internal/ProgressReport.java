package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.savings.ProgressReporter;
import org.nightline.core.text.Message;
import org.nightline.engine.run.Inputs;

/** Lays out a utility's monthly progress report, which may be built on any thread. */
public final class ProgressReport {
    private final Inputs utility;
    private final ProgressReporter reporter;

    ProgressReport(Inputs utility) {
        this.utility = utility;
        reporter = utility.context().catalog().services(ProgressReporter.class).stream()
                .findFirst()
                .orElseThrow(() ->
                        new Refusal(msg("A progress report needs the programme plug-in, which is not installed.")));
    }

    public static Message nameOf(YearMonth month) {
        return Message.deferred(() -> month.format(
                DateTimeFormatter.ofPattern("LLLL yyyy", Language.current().locale())));
    }

    public List<YearMonth> months(Cancellation cancellation) {
        return reporter.months(utility, cancellation);
    }

    /** @param month by default the last whole month that has data */
    public Report of(Optional<YearMonth> month, Cancellation cancellation) {
        ProgressReporter.Content content = reporter.report(utility, month, cancellation);
        var report = new Report(
                utility.subject(), msg("Progress report for {month}", nameOf(content.month())), utility.units());
        report.heading(msg("Progress"), 1);
        report.paragraph(content.headline(), Report.Tone.LEAD);
        report.tiles(content.figures());
        if (!content.cautions().isEmpty()) {
            report.paragraph(Message.sentences(content.cautions()), Report.Tone.WARNING);
        }
        for (Passage list : content.summary()) {
            report.heading(list.titleMessage(), 2);
            list.paragraphMessages().forEach(item -> report.parts.add(new Report.Bullet(item, false)));
        }
        report.newPage(false);
        report.heading(msg("Evidence"), 1);
        content.evidence().forEach(passage -> add(passage, report));
        report.onlyInPrint(() -> report.paragraph(
                msg("The workbook (.xlsx) version of this report holds every nightly value behind these savings."),
                Report.Tone.NOTE));
        report.onlyInWorkbook(() -> {
            report.heading(msg("Tables"), 1);
            content.workbook().forEach(table -> report.parts.add(new Report.Listing(table, Report.Listing.ALL)));
        });
        return report;
    }

    private static void add(Passage passage, Report report) {
        report.heading(passage.titleMessage(), 2);
        passage.paragraphMessages().forEach(text -> report.paragraph(text, Report.Tone.PLAIN));
        report.tiles(passage.figures());
        report.onlyInPrint(() -> passage.tables().forEach(table -> {
            var listing = new Report.Listing(table, Report.Listing.SOME);
            report.parts.add(table.titleMessage().equals(passage.titleMessage()) ? listing.withoutCaption() : listing);
        }));
        passage.charts().forEach(report::chart);
    }
}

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
import org.nightline.report.document.Part;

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
        return Message.deferred(() -> month.format(DateTimeFormatter.ofLocalizedPattern("yMMMM")
                .withLocale(Language.current().locale())));
    }

    public List<YearMonth> months(Cancellation cancellation) {
        return reporter.months(utility, cancellation);
    }

    /** @param month by default the last whole month that has data */
    public Report of(Optional<YearMonth> month, Cancellation cancellation) {
        ProgressReporter.Content content = reporter.report(utility, month, cancellation);
        var report = new Report(
                utility.subject(), msg("Progress report for {month}", nameOf(content.month())), utility.units());
        report.heading(msg("Summary"), 1);
        report.paragraph(content.headline(), Part.Tone.LEAD);
        report.tiles(content.figures());
        content.cautions().forEach(caution -> report.bullet(caution, true));
        // What the month saved is drawn here, if the page has room, and otherwise in the next chapter.
        report.onlyInPrint(() -> report.expendable.addAll(report.added(() -> content.evidence().stream()
                .flatMap(passage -> passage.charts().stream())
                .limit(1)
                .map(chart -> Part.Drawing.of(chart, chart.titleMessage(), report.units))
                .forEach(drawing -> report.parts.add(drawing.withoutCaption())))));
        for (Passage list : content.summary()) {
            report.heading(list.titleMessage(), 3);
            list.paragraphMessages().forEach(item -> report.bullet(item, false));
        }
        report.newPage(false);

        content.evidence().forEach(passage -> add(passage, report));
        report.onlyInPrint(() -> report.paragraph(
                msg("The workbook (.xlsx) version of this report holds every nightly value behind these savings."),
                Part.Tone.NOTE));
        report.onlyInWorkbook(() -> {
            report.heading(msg("Tables"), 1);
            content.workbook().forEach(table -> report.parts.add(new Part.Listing(table, Part.Listing.ALL)));
        });
        return report;
    }

    private static void add(Passage passage, Report report) {
        // A passage with no table is about one action, and belongs to the chapter that lists the actions.
        report.heading(passage.titleMessage(), passage.tables().isEmpty() ? 2 : 1);
        passage.paragraphMessages().forEach(text -> report.paragraph(text, Part.Tone.PLAIN));
        report.tiles(passage.figures());
        report.onlyInPrint(() ->
                passage.tables().forEach(table -> report.parts.add(new Part.Listing(table, Part.Listing.SOME))));
        passage.charts()
                .forEach(chart -> report.chart(
                        chart, passage.tables().isEmpty() ? passage.titleMessage() : chart.titleMessage()));
    }
}

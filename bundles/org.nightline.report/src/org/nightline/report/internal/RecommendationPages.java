package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Recommendations;

/** Adds a report's first page, with the recommendation, and the evidence that follows it. */
final class RecommendationPages {
    private static final int MOST_ALERTS = 3;
    private static final int OLD_DAYS = 60;

    private final Report report;
    private final ReportChoices choices;
    private final Portfolio zones;

    /** @param zones a portfolio that is already filled */
    RecommendationPages(Report report, ReportChoices choices, Portfolio zones) {
        this.zones = zones;
        this.report = report;
        this.choices = choices;
    }

    static Recommendation recommendationFor(Inputs subject, Cancellation cancellation) {
        return Recommendations.of(subject, cancellation)
                .orElse(new Recommendation(
                        msg("This report makes no recommendation, because no planning analysis is installed."),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
    }

    void firstPage(Recommendation recommendation) {
        if (choices.has(ReportChoices.RECOMMENDATION)) {
            beginRecommendation();
            report.paragraph(recommendation.headlineMessage(), Report.Tone.LEAD);
            report.tiles(recommendation.figures());
            addDateAndAlerts();
            recommendation.summary().forEach(this::passage);
        }
        addComments();
    }

    /** Adds the first page for several utilities. Each has its own budget, and so its own plan. */
    void firstPage(Map<Inputs, Recommendation> utilities) {
        if (choices.has(ReportChoices.RECOMMENDATION)) {
            beginRecommendation();
            addDateAndAlerts();
            utilities.forEach((utility, recommendation) -> {
                report.heading(verbatim(utility.subject()), 2);
                report.paragraph(recommendation.headlineMessage(), Report.Tone.LEAD);
                recommendation.caveatMessages().forEach(caveat -> report.paragraph(caveat, Report.Tone.PLAIN));
            });
            report.paragraph(
                    msg("The separate report for each utility lists its actions and gives the evidence for them."),
                    Report.Tone.NOTE);
        }
        addComments();
    }

    private void beginRecommendation() {
        report.heading(msg("Recommendation"), 1);
        report.hasRecommendation = true;
    }

    /** Says how old the readings are, and lists the new bursts, which need a crew whatever the plan says. */
    private void addDateAndAlerts() {
        zones.latestDate().ifPresent(last -> {
            long days = ChronoUnit.DAYS.between(last, report.date());
            report.paragraph(
                    Message.sentences(
                            msg("In this report, a zone is a district metered area (DMA)."),
                            msg(
                                    "The readings end on {date}, so “today” and “now” refer to that date.",
                                    Report.inFull(last)),
                            days > OLD_DAYS
                                    ? msg(
                                            "The readings are {months} months older than this report, and conditions may have changed since then.",
                                            Math.round(days / 30.44))
                                    : Message.EMPTY),
                    days > OLD_DAYS ? Report.Tone.WARNING : Report.Tone.NOTE);
        });
        List<Message> alerts = zones.ranked().stream()
                .filter(row -> zones.status(row).kind() == ZoneStatus.Kind.NEW_BURST)
                .map(row -> msg(
                        "{zone}: {alert}.",
                        row.inputs().subject(),
                        zones.status(row).wording()))
                .toList();
        if (!alerts.isEmpty()) {
            report.paragraph(
                    Message.sentences(
                            msg(
                                    "The latest readings show new events that need attention. {alerts}",
                                    Message.sentences(alerts.subList(0, Math.min(MOST_ALERTS, alerts.size())))),
                            alerts.size() > MOST_ALERTS
                                    ? msg(
                                            "{count, plural, one {One more zone has a new event.} other {# more zones have new events.}}",
                                            alerts.size() - MOST_ALERTS)
                                    : Message.EMPTY),
                    Report.Tone.WARNING);
        }
    }

    private void addComments() {
        if (!choices.words().isBlank()) {
            report.heading(msg("Consultant's comments"), choices.has(ReportChoices.RECOMMENDATION) ? 2 : 1);
            choices.words()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> report.paragraph(verbatim(line.strip()), Report.Tone.PLAIN));
        }
    }

    void evidence(Recommendation recommendation) {
        if (choices.has(ReportChoices.EVIDENCE) && !recommendation.evidence().isEmpty()) {
            report.newPage(false);
            report.heading(msg("Evidence"), 1);
            recommendation.evidence().forEach(this::passage);
        }
    }

    /** Gives a workbook the plan's complete tables, in place of the shortened ones that are printed. */
    void addPlanToWorkbook(Inputs subject, Cancellation cancellation) {
        subject.context()
                .catalog()
                .planAnalysis()
                .filter(plan -> plan.levels().contains(subject.level()) && choices.has(ReportChoices.RECOMMENDATION))
                .ifPresent(plan -> report.onlyInWorkbook(() -> {
                    Result result = subject.outcome(plan, cancellation).asResult();
                    Message title = Message.deferred(plan::title);
                    report.heading(msg("{analysis}: {subject}", title, subject.subject()), 2);
                    report.parts.add(new Report.Figures(result.figures(), false));
                    report.findings(result.findings());
                    result.tables().stream()
                            .filter(table -> table.rows() > 0)
                            .forEach(table -> report.parts.add(new Report.Listing(table, title, Report.Listing.ALL)));
                }));
    }

    private void passage(Recommendation.Passage passage) {
        report.heading(passage.titleMessage(), 2);
        passage.paragraphMessages().stream()
                .filter(text -> !text.isEmpty())
                .forEach(text -> report.paragraph(text, Report.Tone.PLAIN));
        report.tiles(passage.figures());
        passage.charts().forEach(report::chart);
        boolean isOneTable = passage.paragraphMessages().isEmpty()
                && passage.charts().isEmpty()
                && passage.tables().size() == 1;
        Runnable tables = () -> passage.tables().stream()
                .map(table -> new Report.Listing(table, Report.Listing.ALL))
                .forEach(listing -> report.parts.add(isOneTable ? listing.withoutCaption() : listing));
        if (zones.rows().size() > 1) {
            report.onlyInPrint(tables);
        } else {
            tables.run();
        }
    }
}

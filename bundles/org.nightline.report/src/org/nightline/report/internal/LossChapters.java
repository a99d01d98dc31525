package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.assessment.LossSource.Topic;
import org.nightline.core.assessment.NonRevenueWater;
import org.nightline.core.assessment.WaterBalance;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.text.Message;
import org.nightline.plot.balance.BalancePainter;
import org.nightline.report.document.Part;
import org.nightline.report.paper.Paper;

/** Writes the chapters on the water balance and on the reconciliation of top-down with bottom-up losses. */
record LossChapters(Report report, Assessment assessment, ReportChoices choices, DataQuality quality) {
    private static final double DIAGRAM_HEIGHT = 265;

    void balance() {
        Optional<Passage> indicators = assessment.passage(Topic.BALANCE, choices);
        Optional<Passage> months = assessment.passage(Topic.MONTHS, choices);
        if (indicators.isEmpty() && months.isEmpty()) {
            return;
        }
        NonRevenueWater today = assessment.nonRevenueWater().orElseThrow();
        report.heading(msg("Water balance"), 1);
        indicators.ifPresent(passage -> {
            report.paragraph(
                    Message.sentences(
                            msg(
                                    "The water balance of the International Water Association (IWA) divides the water supplied into consumption and losses. Real losses are leaks and overflows. Apparent losses are water that reaches customers but is not recorded."),
                            today.statement()),
                    Part.Tone.PLAIN);
            diagram(today.balance());
            if (!passage.figures().isEmpty()) {
                report.passage(passage, 2);
            }
        });
        months.ifPresent(passage -> {
            report.heading(passage.titleMessage(), 2);
            report.paragraph(
                    Message.sentences(passage.paragraphMessages().stream()
                            .filter(text -> indicators.isEmpty() || !text.equals(today.statement()))
                            .toList()),
                    Part.Tone.PLAIN);
            passage.charts().forEach(report::chart);
        });
        assessment.sources().stream()
                .filter(source -> choices.has(source.analysis().id()))
                .forEach(source -> report.findings(quality.takeBasis(source.result().findings().stream()
                        .filter(finding -> !Assessment.isInPassage(source, finding))
                        .toList())));
    }

    private void diagram(WaterBalance balance) {
        var painter = new BalancePainter(balance, report.units, Paper.TEXT, Paper.MUTED);
        report.parts.add(new Part.Drawing(
                msg("IWA water balance ({unit})", report.units.symbolMessage(balance.unit())),
                true,
                DIAGRAM_HEIGHT,
                (paper, width, height) -> painter.paint(paper, 0, 0, width, height),
                Optional.empty()));
        report.onlyInPrint(() -> report.paragraph(painter.key(), Part.Tone.NOTE));
    }

    void reconciliation() {
        assessment.passage(Topic.RECONCILIATION, choices).ifPresent(passage -> {
            List<Message> warnings = assessment.warnings();
            report.heading(passage.titleMessage(), 1);
            passage.paragraphMessages()
                    .forEach(text ->
                            report.paragraph(text, warnings.contains(text) ? Part.Tone.WARNING : Part.Tone.PLAIN));
            passage.charts()
                    .forEach(chart -> report.chart(
                            chart, msg("Top-down and bottom-up real losses, with their margins of error")));
            passage.tables()
                    .forEach(table -> report.parts.add(new Part.Listing(table, Part.Listing.ALL)
                            .captioned(msg("Top-down and bottom-up real losses"))));
        });
    }
}

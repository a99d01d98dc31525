package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.report.ReportSection;
import org.nightline.report.document.Part;

/**
 * Collects the parts that a plug-in's section writes. If the plug-in throws, the report shows the error instead.
 */
final class ContributedSection implements ReportSection.Writer {
    private final List<Part> parts = new ArrayList<>();

    private final Message title;

    private final DisplayUnits units;

    private ContributedSection(Message title, DisplayUnits units) {
        this.units = units;
        this.title = title;
    }

    static List<Part> of(ReportSection section, Snapshot subject, Cancellation cancellation) {
        var writer = new ContributedSection(Message.deferred(section::title), subject.units());
        try {
            section.write(subject, writer, cancellation);
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError fault) {
            writer.parts.clear();
            writer.parts.add(new Part.Paragraph(
                    fault instanceof Refusal refusal
                            ? refusal.wording()
                            : msg("This section is missing because its plug-in failed: {fault}", fault.toString()),
                    Part.Tone.WARNING));
        }
        if (!writer.parts.isEmpty()) {
            writer.parts.addFirst(new Part.Heading(writer.title, 1));
        }
        return writer.parts;
    }

    @Override
    public void paragraph(String text) {
        parts.add(new Part.Paragraph(verbatim(text), Part.Tone.PLAIN));
    }

    @Override
    public void figures(List<Figure> figures) {
        parts.add(new Part.Figures(List.copyOf(figures), true, units));
    }

    @Override
    public void table(Table table) {
        parts.add(new Part.Listing(table, title, Part.Listing.ALL));
    }

    @Override
    public void chart(Chart chart) {
        parts.add(Part.Drawing.of(chart, chart.titleMessage(), units));
    }
}

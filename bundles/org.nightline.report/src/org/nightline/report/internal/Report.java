package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.language.Language;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.io.Launch;
import org.nightline.report.Exporter;
import org.nightline.report.document.Cover;
import org.nightline.report.document.Manuscript;
import org.nightline.report.document.Part;
import org.nightline.report.document.TextTable;
import org.nightline.report.paper.Logo;

/**
 * A report as a list of plain parts, which each format lays out in its own way. It is worded in the language that is
 * current on the thread that builds and writes it.
 */
public final class Report {
    /** A result as a plug-in's exporter receives it. */
    record ExportedResult(String subject, Analysis analysis, Result result, DisplayUnits units)
            implements Exporter.Entry {}

    final List<Exporter.Entry> exported = new ArrayList<>();
    final String title;
    final Message subtitle;
    final DisplayUnits units;
    final List<Part> parts = new ArrayList<>();
    /** The parts that may be left out to keep the summary on one page, the most important first. */
    final List<Part> expendable = new ArrayList<>();

    private final List<Cover.Fact> facts = new ArrayList<>();

    private final Set<Part> onlyPrinted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Part> onlyInSheets = Collections.newSetFromMap(new IdentityHashMap<>());

    Report(String title, Message subtitle, DisplayUnits units) {
        this.title = title;
        this.subtitle = subtitle;
        this.units = units;
    }

    void heading(Message text, int level) {
        parts.add(new Part.Heading(text, level));
    }

    void paragraph(Message text, Part.Tone tone) {
        if (!text.forReport().isEmpty()) {
            parts.add(new Part.Paragraph(text, tone));
        }
    }

    void findings(List<Finding> findings) {
        findings.forEach(finding -> bullet(finding.wording(), finding.severity() != Severity.INFO));
    }

    void tiles(List<Figure> figures) {
        tiles(figures, units);
    }

    void tiles(List<Figure> figures, DisplayUnits own) {
        if (!figures.isEmpty()) {
            parts.add(new Part.Figures(figures, true, own));
        }
    }

    void bullet(Message text, boolean isWarning) {
        if (!text.forReport().isEmpty()) {
            parts.add(new Part.Bullet(text, isWarning));
        }
    }

    void chart(Chart chart) {
        chart(chart, chart.titleMessage());
    }

    void chart(Chart chart, Message caption) {
        parts.add(Part.Drawing.of(chart, caption, units));
    }

    /** Adds a passage without its title.  */
    void content(Recommendation.Passage passage, int mostRows, UnaryOperator<Message> caption) {
        passage.paragraphMessages().forEach(text -> paragraph(text, Part.Tone.PLAIN));
        tiles(passage.figures());
        passage.tables()
                .forEach(table ->
                        parts.add(new Part.Listing(table, mostRows).captioned(caption.apply(table.titleMessage()))));
        passage.charts().forEach(chart -> chart(chart, caption.apply(chart.titleMessage())));
    }

    void passage(Recommendation.Passage passage, int level) {
        heading(passage.titleMessage(), level);
        content(passage, Part.Listing.ALL, UnaryOperator.identity());
    }

    /** Adds a line to the cover. */
    void fact(Message label, Message value) {
        facts.add(new Cover.Fact(label, value));
    }

    /** Returns the parts that some work adds. */
    List<Part> added(Runnable adding) {
        int before = parts.size();
        adding.run();
        return List.copyOf(parts.subList(before, parts.size()));
    }

    /** Starts a new page.  */
    void newPage(boolean wide) {
        if (!parts.isEmpty() && parts.getLast() instanceof Part.NewPage) {
            parts.removeLast();
        }
        if (!parts.isEmpty() || wide) {
            parts.add(new Part.NewPage(wide));
        }
    }

    boolean shows(Chart chart) {
        return forPrint().stream()
                .anyMatch(part -> part instanceof Part.Drawing drawing
                        && drawing.chart().map(Chart::id).equals(Optional.of(chart.id())));
    }

    boolean shows(Table table) {
        return forPrint().stream()
                .anyMatch(part -> part instanceof Part.Listing listing
                        && listing.table().id().equals(table.id()));
    }

    /** Adds parts that summarise for a reader, and are left out of a workbook. */
    void onlyInPrint(Runnable adding) {
        onlyPrinted.addAll(added(adding));
    }

    /** Adds parts that appear only in a workbook, whose reader wants every number. */
    void onlyInWorkbook(Runnable adding) {
        onlyInSheets.addAll(added(adding));
    }

    List<Part> forPrint() {
        List<Part> printed =
                parts.stream().filter(part -> !onlyInSheets.contains(part)).toList();
        // A break at the very end would leave Word with an empty page.
        return printed.reversed().stream()
                .dropWhile(Part.NewPage.class::isInstance)
                .toList()
                .reversed();
    }

    Manuscript printed(Letterhead letterhead) {
        return new Manuscript(cover(letterhead), units, forPrint(), List.copyOf(expendable));
    }

    Manuscript forWorkbook(Letterhead letterhead) {
        return new Manuscript(
                cover(letterhead),
                units,
                parts.stream().filter(part -> !onlyPrinted.contains(part)).toList(),
                List.of());
    }

    private Cover cover(Letterhead letterhead) {
        List<Cover.Fact> all = new ArrayList<>(facts);
        all.add(new Cover.Fact(msg("Date of this report"), inFull(date())));
        if (!letterhead.firm().isEmpty()) {
            all.add(new Cover.Fact(msg("Prepared by"), verbatim(letterhead.firm())));
        }
        return new Cover(
                title,
                subtitle,
                all,
                letterhead.firm(),
                letterhead.logo().map(Logo::of),
                msg("Made with Nightline {version} on {date}", Launch.VERSION, inFull(date())));
    }

    /** Returns every printed text that may hold a user's own words. */
    Stream<String> texts() {
        return Stream.concat(Stream.of(title), forPrint().stream().flatMap(part -> switch (part) {
            case Part.Heading heading -> Stream.of(heading.text());
            case Part.Paragraph paragraph -> Stream.of(paragraph.text());
            case Part.Bullet bullet -> Stream.of(bullet.text());
            case Part.Figures list ->
                list.figures().stream().flatMap(figure -> Stream.of(figure.number(units), figure.caveat()));
            case Part.Listing listing ->
                new TextTable(listing, units).lines().stream().flatMap(List::stream);
            case Part.Drawing drawing ->
                Stream.concat(
                        Stream.of(drawing.title().text()),
                        drawing.chart().stream()
                                .flatMap(chart -> chart.traces().stream())
                                .map(Trace::label));
            case Part.NewPage page -> Stream.empty();
        }));
    }

    /** Returns today's date in the user's time zone. */
    LocalDate date() {
        return LocalDate.now();
    }

    /** Writes a date with its month's name, in the way of the report's language. */
    static Message inFull(LocalDate date) {
        return Message.deferred(() -> date.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(Language.current().locale())));
    }
}

package org.nightline.report.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.language.Language;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.io.Launch;
import org.nightline.report.Exporter;

/**
 * A report as a list of plain parts, which each format lays out in its own way. It is worded in the language that is
 * current on the thread that builds and writes it.
 */
public final class Report {
    sealed interface Part {}

    /** @param level 1 or 2 */
    record Heading(Message wording, int level) implements Part {
        String text() {
            return wording.text();
        }
    }

    enum Tone {
        LEAD,
        PLAIN,
        WARNING,
        NOTE
    }

    record Paragraph(Message wording, Tone tone) implements Part {
        String text() {
            return wording.text();
        }
    }

    record Bullet(Message wording, boolean warning) implements Part {
        String text() {
            return wording.text();
        }
    }

    /** @param large whether they are a few headlines, or a full list */
    record Figures(List<Figure> figures, boolean large) implements Part {
        Listing listing(DisplayUnits units) {
            return new Listing(
                    Table.of("figures", msg("Figures"), figures)
                            .message("figure", msg("Figure"), Figure::labelMessage)
                            .text("value", msg("Value"), figure -> figure.number(units))
                            .text("unit", msg("Unit"), figure -> units.symbol(figure.unit()))
                            .message(
                                    "meaning",
                                    msg("Meaning"),
                                    figure -> figure.caveatMessage().isEmpty()
                                            ? figure.noteMessage()
                                            : Message.sentences(
                                                    figure.noteMessage(), msg("({caveat})", figure.caveatMessage())))
                            .build(),
                    Listing.ALL);
        }
    }

    record Drawing(Chart chart) implements Part {
        /** Returns the height in points. A map, or a chart with two panes, needs more than a simple curve. */
        double height() {
            return chart.isMap() ? 330 : chart.right().isPresent() ? 225 : 185;
        }
    }

    /** Gives the number behind a cell of text, which a workbook stores in place of that text. */
    interface CellNumbers {
        CellNumbers NONE = (column, row) -> OptionalDouble.empty();

        OptionalDouble at(String column, int row);
    }

    /**
     * A table in a report.
     *
     * @param caption empty where the heading above is enough
     * @param section the title of the section, for the name of the table's sheet in a workbook, or empty
     * @param mostRows the number of rows that are printed
     */
    record Listing(Table table, Message caption, Message section, int mostRows, CellNumbers numbers) implements Part {
        static final int ALL = Integer.MAX_VALUE;
        static final int SOME = 50;

        Listing(Table table, int mostRows) {
            this(table, Message.EMPTY, mostRows);
        }

        Listing(Table table, Message section, int mostRows) {
            this(table, table.titleMessage(), section, mostRows, CellNumbers.NONE);
        }

        Listing withoutCaption() {
            return new Listing(table, Message.EMPTY, section, mostRows, numbers);
        }

        Listing withNumbers(CellNumbers exact) {
            return new Listing(table, caption, section, mostRows, exact);
        }

        /** Returns the note that says how many rows are not printed, if any are left out. */
        Optional<Paragraph> omission() {
            return table.rows() <= mostRows
                    ? Optional.empty()
                    : Optional.of(new Paragraph(
                            msg(
                                    "The table shows the first {shown, number} of {all, number} rows. The workbook (.xlsx) version of this report has every row.",
                                    mostRows,
                                    table.rows()),
                            Tone.NOTE));
        }
    }

    /** @param wide whether the pages lie on their side from here on */
    record NewPage(boolean wide) implements Part {}

    /** A result as a plug-in's exporter receives it. */
    record ExportedResult(String subject, Analysis analysis, Result result, DisplayUnits units)
            implements Exporter.Entry {}

    final List<Exporter.Entry> exported = new ArrayList<>();
    final String title;
    final Message subtitle;
    final DisplayUnits units;
    final List<Part> parts = new ArrayList<>();
    /** Whether the report has begun with a recommendation, which later sections then refer to. */
    boolean hasRecommendation;

    private final Set<Part> onlyPrinted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Part> onlyInSheets = Collections.newSetFromMap(new IdentityHashMap<>());

    Report(String title, Message subtitle, DisplayUnits units) {
        this.title = title;
        this.subtitle = subtitle;
        this.units = units;
    }

    void heading(Message text, int level) {
        parts.add(new Heading(text, level));
    }

    void paragraph(Message text, Tone tone) {
        parts.add(new Paragraph(text, tone));
    }

    void findings(List<Finding> findings) {
        findings.forEach(finding -> parts.add(new Bullet(finding.wording(), finding.severity() != Severity.INFO)));
    }

    void tiles(List<Figure> figures) {
        if (!figures.isEmpty()) {
            parts.add(new Figures(figures, true));
        }
    }

    void chart(Chart chart) {
        parts.add(new Drawing(chart));
    }

    /** Starts a new page. In an empty report, it only sets the orientation of the first page. */
    void newPage(boolean wide) {
        if (!parts.isEmpty() || wide) {
            parts.add(new NewPage(wide));
        }
    }

    boolean shows(Chart chart) {
        return forPrint().stream()
                .anyMatch(part ->
                        part instanceof Drawing drawing && drawing.chart().id().equals(chart.id()));
    }

    boolean shows(Table table) {
        return forPrint().stream()
                .anyMatch(part ->
                        part instanceof Listing listing && listing.table().id().equals(table.id()));
    }

    /** Adds parts that summarise for a reader, and are left out of a workbook. */
    void onlyInPrint(Runnable adding) {
        onlyPrinted.addAll(added(adding));
    }

    /** Adds parts that appear only in a workbook, whose reader wants every number. */
    void onlyInWorkbook(Runnable adding) {
        onlyInSheets.addAll(added(adding));
    }

    private List<Part> added(Runnable adding) {
        int before = parts.size();
        adding.run();
        return parts.subList(before, parts.size());
    }

    boolean beginsWide() {
        return !parts.isEmpty() && parts.getFirst() instanceof NewPage;
    }

    List<Part> forPrint() {
        return parts.stream()
                .skip(beginsWide() ? 1 : 0)
                .filter(part -> !onlyInSheets.contains(part))
                .toList();
    }

    List<Part> forSheets() {
        return parts.stream().filter(part -> !onlyPrinted.contains(part)).toList();
    }

    /**
     * Counts the parts between a heading and its first chart, which are kept on one page. Returns 0 if no chart
     * follows soon.
     */
    static int partsBeforeChart(List<Part> following) {
        int count = (int) following.stream()
                .takeWhile(part -> part instanceof Paragraph
                        || part instanceof Bullet
                        || part instanceof Figures figures && figures.large())
                .count();
        return count <= 6 && count < following.size() && following.get(count) instanceof Drawing ? count : 0;
    }

    /** Returns every printed text that may hold a user's own words. */
    Stream<String> texts() {
        return Stream.concat(Stream.of(title), forPrint().stream().flatMap(part -> switch (part) {
            case Heading heading -> Stream.of(heading.text());
            case Paragraph paragraph -> Stream.of(paragraph.text());
            case Bullet bullet -> Stream.of(bullet.text());
            case Figures list ->
                list.figures().stream().flatMap(figure -> Stream.of(figure.number(units), figure.caveat()));
            case Listing listing ->
                new TextTable(listing, units).lines().stream().flatMap(List::stream);
            case Drawing drawing ->
                Stream.concat(
                        Stream.of(drawing.chart().title()),
                        drawing.chart().traces().stream().map(Trace::label));
            case NewPage page -> Stream.empty();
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

    /** Returns the line under the title. */
    String dateline() {
        return subtitle.text() + " · " + inFull(date());
    }

    String imprint() {
        return tr("Made with Nightline {version} on {date}", Launch.VERSION, inFull(date()));
    }
}

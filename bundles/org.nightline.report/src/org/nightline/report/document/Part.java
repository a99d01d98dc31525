package org.nightline.report.document;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.plot.Frame;
import org.nightline.report.paper.Painter;

/** A piece of a report, which each format lays out in its own way. Its text is the wording that is meant for a client. */
public sealed interface Part {
    /** @param level 1 to 3, of which the contents list the first two */
    record Heading(Message wording, int level) implements Part {
        public String text() {
            return wording.forReport().text();
        }

        public TextStyle style() {
            return level == 1 ? TextStyle.HEADING_1 : level == 2 ? TextStyle.HEADING_2 : TextStyle.HEADING_3;
        }
    }

    enum Tone {
        LEAD(TextStyle.LEAD),
        PLAIN(TextStyle.BODY),
        WARNING(TextStyle.WARNING),
        NOTE(TextStyle.NOTE);

        public final TextStyle style;

        Tone(TextStyle style) {
            this.style = style;
        }
    }

    record Paragraph(Message wording, Tone tone) implements Part {
        public String text() {
            return wording.forReport().text();
        }
    }

    record Bullet(Message wording, boolean warning) implements Part {
        public String text() {
            return wording.forReport().text();
        }
    }

    /**
     * @param large whether they are a few headlines, or a full list
     * @param units with the currency of their own subject
     */
    record Figures(List<Figure> figures, boolean large, DisplayUnits units) implements Part {
        public Listing listing() {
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
                                                            figure.noteMessage(),
                                                            msg("({caveat})", figure.caveatMessage())))
                                    .build(),
                            Listing.ALL)
                    .captioned(Message.EMPTY);
        }
    }

    /**
     * A chart, a map or a diagram. It is painted only when the report is written, and so in the report's language.
     *
     * @param title says what it shows, in its caption and to a screen reader
     * @param height in points
     */
    record Drawing(Message title, boolean hasCaption, double height, Painter painter, Optional<Chart> chart)
            implements Part {
        public static Drawing of(Chart chart, Message title, DisplayUnits units) {
            // A map, or a chart with two panes, needs more room than a simple curve.
            return new Drawing(
                    title,
                    true,
                    chart.isMap() ? 340 : chart.right().isPresent() ? 225 : 180,
                    (paper, width, height) -> paper.chart(chart, Frame.of(chart), units, width, height),
                    Optional.of(chart));
        }

        public Drawing withoutCaption() {
            return new Drawing(title, false, height, painter, chart);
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
        public static final int ALL = Integer.MAX_VALUE;
        public static final int SOME = 50;

        public Listing(Table table, int mostRows) {
            this(table, Message.EMPTY, mostRows);
        }

        public Listing(Table table, Message section, int mostRows) {
            this(table, table.titleMessage(), section, mostRows, CellNumbers.NONE);
        }

        public Listing captioned(Message other) {
            return new Listing(table, other, section, mostRows, numbers);
        }

        public Listing withNumbers(CellNumbers exact) {
            return new Listing(table, caption, section, mostRows, exact);
        }

        /** Returns the note that says how many rows are not printed, if any are left out. */
        public Optional<Paragraph> omission() {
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
}

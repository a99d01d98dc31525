package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.importer.parse.DateOrderDetector;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.DecimalMark;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** Finds a logger file's layout from its first rows, and reads on only while the dates or numbers stay in doubt. */
public final class LayoutDetector {
    public static final int SAMPLE = 300;
    /** Enough to pass through a day, in a file that has a row for each of very many sensors at each time. */
    private static final int ROWS_OF_A_DAY = 300_000;

    private final Sheet sheet;
    private final List<Line> top;
    private final StampParser stamp = new StampParser();

    LayoutDetector(Sheet sheet) {
        this.sheet = sheet;
        top = sheet.top(SAMPLE);
    }

    Layout layout(Cancellation cancellation) {
        if (top.isEmpty()) {
            throw sheet.refusal(msg("the file is empty."));
        }
        StampFinder.Location found = new StampFinder(top, sheet.tab())
                .find()
                .filter(stamps -> !stamps.data().isEmpty())
                .orElseThrow(
                        () -> sheet.refusal(
                                top.size() == 1
                                        ? msg("the file has a header but no readings.")
                                        : msg(
                                                "no time column was found. One column must contain dates with times, such as 2026-03-14 02:15, or there must be a column of dates and a column of times.")));
        var columns = new Columns(found);
        var classifier = new ColumnClassifier(sheet, columns);
        List<Field> fields = new ArrayList<>(classifier.fields(cancellation));
        var titles = new Titles(found.above(), sheet.tab());
        List<Finding> remarks = new ArrayList<>(titles.multiplier().stream().toList());
        remarks.addAll(classifier.remarks());
        Heading corner = columns.heading(found.anchor());
        titles.unit(corner)
                .filter(unit -> columns.with(Field.Use.UNIT).length == 0)
                .ifPresent(unit -> {
                    List<Field> before = List.copyOf(fields);
                    fields.replaceAll(field -> field.use().isReading()
                                    && field.unit().isEmpty()
                                    && !field.name().matches(".*[(\\[].*")
                                    && Heading.of(field.name())
                                            .suits(unit.unit().quantity())
                            ? field.in(Optional.of(unit.unit()))
                                    .withFactor(
                                            field.factor() == unit.factor()
                                                    ? unit.factor()
                                                    : field.factor() * unit.factor())
                            : field);
                    if (!fields.equals(before)) {
                        remarks.add(Finding.info(msg(
                                        "The unit {unit} was taken from a title line, and is used for the columns that give no unit.",
                                        unit.symbol()))
                                .aboutReadings());
                    }
                });
        var layout = new Layout(
                found.data().getFirst().number(),
                fields,
                Optional.empty(),
                Optional.empty(),
                titles.timeZone(corner.name()),
                remarks);
        return settle(layout.with(withForms(layout, columns, cancellation)), cancellation);
    }

    /** Detects how each column of times is written. Whether 1 is one o'clock or the first hour of the day shows only once a whole day has passed. */
    private List<Field> withForms(Layout layout, Columns columns, Cancellation cancellation) {
        List<Field> fields = new ArrayList<>(layout.fields());
        for (int column : columns.with(Field.Use.DATE, Field.Use.TIME)) {
            Set<String> cells = new HashSet<>(columns.cells(column));
            if (columns.use(column) == Field.Use.TIME && TimeForm.areNumbers(cells)
                    || cells.size() < 3 && top.size() == SAMPLE) {
                sheet.scan(
                        row -> {
                            if (row.number() >= layout.firstRow()
                                    && !row.isBlank(column)
                                    && !Vocabulary.namesSummary(row.text(columns.anchor()))) {
                                cells.add(row.text(column));
                            }
                            return row.number() < ROWS_OF_A_DAY
                                    && cells.size() < (columns.use(column) == Field.Use.TIME ? 1500 : 3);
                        },
                        cancellation);
            }
            cells.removeIf(cell -> cell.chars().noneMatch(Character::isDigit));
            TimeForm form = TimeForm.of(cells);
            boolean minutes = column + 1 < columns.size() && columns.use(column + 1) == Field.Use.MINUTE;
            if (columns.use(column) == Field.Use.TIME || form == TimeForm.RANGE) {
                fields.set(column, fields.get(column).withForm(minutes ? TimeForm.HOURS : form));
            }
        }
        return fields;
    }

    private Layout settle(Layout layout, Cancellation cancellation) {
        var orders = new DateOrderDetector();
        var marks = new DecimalMark(sheet.separator());
        int date = layout.column(Field.Use.DATE);
        int[] readings = layout.readings();
        long sampled = top.getLast().number();
        Consumer<String> see = text -> {
            if (stamp.isDate(text)) {
                orders.see(stamp);
            }
        };
        boolean titled = date < 0 && layout.column(Field.Use.DAY) < 0;
        if (titled) {
            DateWords.dateIn(sheet.tab()).ifPresent(see);
            IntStream.of(layout.columns(Field.Use.STAMPED))
                    .forEach(column -> see.accept(layout.fields().get(column).name()));
        }
        boolean byRows = titled && layout.column(Field.Use.STAMPED) < 0;
        sheet.scan(
                row -> {
                    boolean sample = row.number() <= sampled;
                    if (byRows) {
                        DateWords.dateIn(String.join(" ", row.texts())).ifPresent(see);
                    }
                    if (row.number() >= layout.firstRow()) {
                        if (date >= 0
                                && (sample || !orders.isSettled())
                                && (stamp.read(row.chars, row.start(date), row.end(date))
                                                && layout.fields().get(date).form() != TimeForm.RANGE
                                        || stamp.isDate(row.text(date)))) {
                            orders.see(stamp);
                        }
                        for (int i = 0;
                                i < readings.length && !marks.isProven() && (sample || !marks.isSettled());
                                i++) {
                            marks.see(WrittenUnit.numberOf(row.text(readings[i])), i);
                        }
                    }
                    return row.number() < sampled || !orders.isSettled() || !marks.isSettled();
                },
                cancellation);
        return new Layout(
                layout.firstRow(),
                layout.fields(),
                orders.order(),
                marks.mark(),
                layout.timeZone(),
                Stream.concat(layout.remarks().stream(), marks.assumption().stream())
                        .toList());
    }
}

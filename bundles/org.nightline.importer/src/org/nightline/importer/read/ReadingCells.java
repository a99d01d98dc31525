package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.detect.ValidityFlags;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Row;

/** Reads the cells of readings, with their flags and multipliers, and counts those that give no value. */
final class ReadingCells {
    private static final Set<Double> NO_VALUE =
            Set.of(-999.0, -999.9, -999.99, -9999.0, -9999.9, -9999.99, -99999.0, -999999.0, -32768.0);

    private final Layout layout;
    private final boolean textAsMissing;
    private final char mark;
    private final int[] readings;
    private final int[] flagColumns;
    private final int[] multipliers;
    private final int[] allFlags;
    private final boolean hasMultipliers;
    /** Flags that are for the whole row, beside the one that a reading has for itself. */
    private final int[] rowFlags;

    private final Map<Integer, ValidityFlags> codes;
    private final ValidityFlags[] flags;
    private final CaseCount flagged = new CaseCount();
    private final CaseCount coded = new CaseCount();
    private final CaseCount unreadable = new CaseCount();
    private final CaseCount overflows = new CaseCount();
    private final CaseCount multiplied = new CaseCount();

    ReadingCells(Layout layout, ReadOptions options, char mark, Map<Integer, ValidityFlags> codes) {
        this.layout = layout;
        this.mark = mark;
        this.codes = codes;
        textAsMissing = options.textAsMissing();
        readings = layout.readings();
        flagColumns = layout.companions(Field.Use.FLAG);
        multipliers = layout.companions(Field.Use.MULTIPLIER);
        allFlags = layout.columns(Field.Use.FLAG);
        hasMultipliers = layout.column(Field.Use.MULTIPLIER) >= 0;
        rowFlags = layout.rowFlags();
        flags = new ValidityFlags[layout.fields().size()];
        codes.forEach((column, each) -> flags[column] = each.copy());
    }

    /** @param reading the place of its column among those of readings */
    double value(Row row, int reading) {
        int column = readings[reading];
        if ((flagColumns[reading] >= 0 || rowFlags.length > 0) && isFlagged(row, flagColumns[reading])) {
            return Double.NaN;
        }
        double value = NumberParser.read(row.chars, row.start(column), row.end(column), mark);
        if (!(value > -999 && value != NumberParser.UNREADABLE)) {
            value = unusual(value, row, column);
        }
        return multipliers[reading] < 0 ? value : times(value, row, multipliers[reading]);
    }

    /** Tells whether the numbers of a row like this one are its readings as they stand. */
    boolean arePlain(Row row) {
        for (int column : allFlags) {
            if (!flags[column].isValid(row, column)) {
                return false;
            }
        }
        return !hasMultipliers;
    }

    private boolean isFlagged(Row row, int own) {
        for (int i = own < 0 ? 0 : -1; i < rowFlags.length; i++) {
            int flag = i < 0 ? own : rowFlags[i];
            if (!flags[flag].isValid(row, flag)) {
                flagged.add(() -> msg(
                        "row {row} (''{flag}'' under “{header}”)",
                        row.number(),
                        row.text(flag),
                        layout.fields().get(flag).name()));
                return true;
            }
        }
        return false;
    }

    private double times(double value, Row row, int column) {
        double factor = NumberParser.read(row.chars, row.start(column), row.end(column), mark);
        if (Double.isNaN(value) || factor == 1) {
            return value;
        }
        if (!(factor > 0 && factor < NumberParser.UNREADABLE)) {
            throw new Refusal(layout.faultAt(row, column, text -> msg("''{text}'' is not a multiplier.", text)));
        }
        multiplied.add(() -> layout.place(row, column));
        return value * factor;
    }

    private double unusual(double value, Row row, int column) {
        if (value != NumberParser.UNREADABLE && !NO_VALUE.contains(value)) {
            return value;
        }
        Field field = layout.fields().get(column);
        if (value > 0
                && WrittenUnit.after(row.text(column))
                        .filter(unit ->
                                field.unit().equals(Optional.of(unit.unit())) && unit.factor() == field.factor())
                        .isPresent()) {
            double measure = NumberParser.read(WrittenUnit.numberOf(row.text(column)), mark);
            if (Double.isFinite(measure)) {
                return measure;
            }
        }
        boolean overflow = NumberParser.isOverflow(row.text(column));
        if (value > 0 && !overflow && !textAsMissing && !Vocabulary.PRINTED.isIn(row.text(column))) {
            throw OpenQuestion.TEXT_READING.refusal(
                    layout.faultAt(row, column, text -> msg("''{text}'' is not a number.", text)));
        }
        (overflow ? overflows : value > 0 ? unreadable : coded).add(() -> layout.place(row, column));
        return Double.NaN;
    }

    void append(ReadingCells later) {
        flagged.append(later.flagged);
        codes.keySet().forEach(column -> flags[column].limits().addAll(later.flags[column].limits()));
        coded.append(later.coded);
        unreadable.append(later.unreadable);
        overflows.append(later.overflows);
        multiplied.append(later.multiplied);
    }

    private Optional<Finding> aboutLimits() {
        return codes.keySet().stream()
                .filter(column -> !flags[column].limits().isEmpty())
                .findFirst()
                .map(column -> OpenQuestion.VALID_FLAG.warning(msg(
                        "Readings that are marked {flags} under “{header}” were kept, because such an alarm describes the size of a reading and not a fault.",
                        Message.anyOf(flags[column].limits().stream()
                                .limit(5)
                                .map(flag -> msg("“{name}”", flag))
                                .toList()),
                        layout.fields().get(column).name())));
    }

    List<Finding> findings() {
        Optional<String> guess =
                codes.values().stream().flatMap(each -> each.guess().stream()).findFirst();
        return Stream.of(
                        aboutLimits(),
                        unreadable.warning((count, first) -> msg(
                                "{count, plural, one {# reading is not a number, and is treated as missing. It is in {first}.} other {# readings are not numbers, and are treated as missing. The first is in {first}.}}",
                                count,
                                first)),
                        overflows.warning((count, first) -> msg(
                                "{count, plural, one {# reading was saved as '####' because its column was too narrow, and is treated as missing. It is in {first}.} other {# readings were saved as '####' because their column was too narrow, and are treated as missing. The first is in {first}.}} The highest readings are the most likely to be lost in this way. Widen the column and save the file again.",
                                count,
                                first)),
                        coded.warning((count, first) -> msg(
                                "{count, plural, one {# reading is a logger's code for no value, such as -9999, and is treated as missing. It is in {first}.} other {# readings are a logger's code for no value, such as -9999, and are treated as missing. The first is in {first}.}}",
                                count,
                                first)),
                        multiplied
                                .warning((count, first) -> msg(
                                        "{count, plural, one {# reading was multiplied by the multiplier in {first}.} other {# readings were multiplied by the multiplier in their row. The first multiplier is in {first}.}}",
                                        count,
                                        first))
                                .map(OpenQuestion.ROW_MULTIPLIER::raisedBy),
                        flagged.note((count, first) -> msg(
                                        "{count, plural, one {# reading is flagged as not valid, and was left out. It is in {first}.} other {# readings are flagged as not valid, and were left out. The first is in {first}.}}",
                                        count,
                                        first))
                                .map(note -> guess.map(code -> Finding.warning(note.wording()
                                                        .followedBy(
                                                                code.isEmpty()
                                                                        ? msg(
                                                                                "A blank flag is assumed to mean valid, because it is the most common.")
                                                                        : msg(
                                                                                "The flag ''{flag}'' is assumed to mean valid, because it is the most common.",
                                                                                code)))
                                                .aboutReadings())
                                        .orElse(note)))
                .flatMap(Optional::stream)
                .toList();
    }
}

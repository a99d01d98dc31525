package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.DecimalMark;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** Reads the numbers of a small table, with the decimal mark that the whole of it shows. */
final class TableNumbers {
    private final Optional<Character> mark;
    private final boolean proven;

    TableNumbers(Sheet sheet, List<Line> lines, int[] columns, Optional<Character> given) {
        var marks = new DecimalMark(sheet.separator());
        lines.forEach(
                line -> IntStream.of(columns).forEach(column -> marks.see(WrittenUnit.numberOf(line.cell(column)))));
        mark = given.or(marks::mark);
        proven = given.isPresent() || marks.isSettled() && mark.isPresent();
    }
    /** @param count whether it is a whole number, which settles that 1,409 is over a thousand */
    double read(String cell, boolean count, Message place) {
        // Where the other numbers prove the mark, 812.333 is the mean of a year.
        boolean mean = proven && cell.indexOf(mark.orElseThrow()) == 3;
        if (count && !proven && mark.isPresent() && cell.matches("[1-9]\\d{0,2}\\.000")) {
            throw ambiguous(place);
        }
        if (count && !mean && cell.matches("[1-9]\\d{0,2}[.,]\\d{3}") && !cell.endsWith("000")) {
            return TypedNumber.parse(cell, true);
        }
        double point = NumberParser.read(cell, mark.orElse('.'));
        double comma = NumberParser.read(cell, mark.orElse(','));
        if (!Double.isFinite(point)) {
            throw new Refusal(msg("''{cell}'' is not a number.", cell).at(place));
        }
        if (point != comma && !count) {
            throw ambiguous(place);
        }
        return Math.max(point, comma);
    }

    private static Refusal ambiguous(Message place) {
        Refusal question = DecimalMark.ambiguous();
        return question.reworded(question.wording().at(place));
    }
}

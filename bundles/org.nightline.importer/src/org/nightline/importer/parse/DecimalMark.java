package org.nightline.importer.parse;

import static org.nightline.core.text.Message.msg;

import java.util.BitSet;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;

/** Works out a file's decimal mark from its numbers. */
public final class DecimalMark {
    private final char separator;
    private Optional<Character> proven = Optional.empty();
    private String doubtful = "";
    private boolean wholeNumbers;
    // The columns that have cells such as 989, and those that have cells such as 1,080.
    private final BitSet hundreds = new BitSet();
    private final BitSet thousands = new BitSet();

    public DecimalMark(char separator) {
        this.separator = separator;
    }

    /** Sees a reading. A column that goes from 989 to 1,080 may well group its thousands, whatever the separator suggests. */
    public void see(String cell, int column) {
        see(cell);
        if (cell.length() == 3 && NumberParser.read(cell, '.') >= 100) {
            hundreds.set(column);
        } else if (cell.length() == 5 && cell.equals(doubtful)) {
            thousands.set(column);
        }
    }

    public void see(String cell) {
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            wholeNumbers = wholeNumbers || NumberParser.isNumber(cell);
            return;
        }
        double point = NumberParser.read(cell, '.');
        double comma = NumberParser.read(cell, ',');
        if (Double.isFinite(point) != Double.isFinite(comma)) {
            proven = proven.or(() -> Optional.of(Double.isFinite(point) ? '.' : ','));
        } else if (Double.isFinite(point)) {
            wholeNumbers |= point == comma;
            doubtful = point == comma ? doubtful : cell;
        }
    }

    /** Tells whether more rows could add nothing. Between commas, a point is a decimal point. */
    public boolean isSettled() {
        return proven.isPresent() || separator == ',' && doubtful.contains(".");
    }

    /** Returns the decimal mark, or empty where numbers such as 1,250 could be read both ways and the separator does not settle it. */
    public Optional<Character> mark() {
        if (proven.isPresent()) {
            return proven;
        }
        if (separator != ',' && hundreds.intersects(thousands)) {
            return Optional.empty();
        }
        if (doubtful.contains(",")) {
            return separator == ';' ? Optional.of(',') : Optional.empty();
        }
        return !doubtful.isEmpty() && separator == ';' && wholeNumbers ? Optional.empty() : Optional.of('.');
    }

    /** Says which mark was assumed, where every number between semicolons could also be a whole one with its thousands grouped. */
    public Optional<Finding> assumption() {
        return mark().filter(mark -> proven.isEmpty() && separator == ';' && !doubtful.isEmpty())
                .map(mark -> mark == '.'
                        ? OpenQuestion.DECIMAL_MARK.warning(msg(
                                "Numbers such as ''{text}'' were read with a decimal point. If the point separates thousands, the readings are 1,000 times too small.",
                                doubtful))
                        : OpenQuestion.DECIMAL_MARK.info(msg(
                                "Numbers such as ''{text}'' were read with a decimal comma. If the comma separates thousands, the readings are 1,000 times too small.",
                                doubtful)));
    }

    /** Returns the refusal for numbers whose decimal mark cannot be detected. */
    public static Refusal ambiguous() {
        return OpenQuestion.DECIMAL_MARK.refusal(
                msg(
                        "the numbers could have a decimal comma or a decimal point: 1,250 and 1.250 can each be read both ways."));
    }

    /** Tells whether some number could be read with one mark only. */
    public boolean isProven() {
        return proven.isPresent();
    }
}

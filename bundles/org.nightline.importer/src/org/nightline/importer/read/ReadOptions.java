package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Sheet;

/**
 * What the user says about a logger file, beyond what it shows itself.
 *
 * @param units for channels whose header gives none: one for flows and one for pressures, at most
 * @param timeZone of stamps that carry no offset
 * @param endStamped whether a stamp ends its reading's step, rather than starts it
 * @param textAsMissing whether a reading that is not a number counts as missing, rather than stops the import
 * @param keepTotals whether a zone or channel that is named as the total of the others is read with them
 * @param sheets what a workbook's sheets of one shape are, where their names and dates are not to decide
 */
public record ReadOptions(
        List<WrittenUnit> units,
        Optional<ZoneId> timeZone,
        Optional<DateOrder> dateOrder,
        Optional<Character> decimalMark,
        boolean endStamped,
        boolean textAsMissing,
        Optional<Volumes> volumes,
        boolean keepTotals,
        Optional<Sheets> sheets) {
    public static final ReadOptions NONE = new ReadOptions(
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false,
            false,
            Optional.empty(),
            false,
            Optional.empty());

    public enum Sheets {
        PERIODS(msg("Successive periods of the same channels")),
        CHANNELS(msg("Separate channels"));

        private final Message label;

        Sheets(Message label) {
            this.label = label;
        }

        public String label() {
            return label.text();
        }

        public Message labelMessage() {
            return label;
        }
    }

    public ReadOptions in(ZoneId zone) {
        return new ReadOptions(
                units,
                Optional.of(zone),
                dateOrder,
                decimalMark,
                endStamped,
                textAsMissing,
                volumes,
                keepTotals,
                sheets);
    }

    ReadOptions withEndStamps() {
        return new ReadOptions(
                units, timeZone, dateOrder, decimalMark, true, textAsMissing, volumes, keepTotals, sheets);
    }

    /** Returns the quantity that the name of a file or sheet gives, as "north-pressure.csv" does. */
    static Optional<Unit> quantityOf(Sheet sheet) {
        boolean flow = Vocabulary.FLOW.isIn(sheet.name());
        return flow == Vocabulary.PRESSURE.isIn(sheet.name())
                ? Optional.empty()
                : Optional.of(flow ? Unit.FLOW : Unit.PRESSURE);
    }

    /** Returns the given unit that suits a channel's name, or else its file's, where exactly one does. */
    Optional<WrittenUnit> unitFor(Heading heading, Sheet sheet) {
        List<WrittenUnit> suited = units.stream()
                .filter(given -> heading.suits(given.unit().quantity())
                        && heading.role()
                                .map(role -> role.unit() == given.unit().quantity())
                                .orElse(true))
                .toList();
        return suited.size() == 1
                ? Optional.of(suited.getFirst())
                : quantityOf(sheet)
                        .flatMap(quantity -> suited.stream()
                                .filter(given -> given.unit().quantity() == quantity)
                                .findFirst());
    }
}

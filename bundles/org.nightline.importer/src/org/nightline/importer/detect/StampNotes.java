package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import org.nightline.core.text.Message;
import org.nightline.importer.parse.TimeForm;

/** Tells the user how timestamps were read, where they are not plain dates and clock times. */
public final class StampNotes {
    private StampNotes() {}

    public static Message columnsAsOneChannel(
            int count, String firstHeader, boolean datesAcross, boolean passesMidnight) {
        if (datesAcross) {
            return msg(
                    "The {count} columns from “{header}” onwards were read as one channel, using the dates in their headers.",
                    count,
                    firstHeader);
        }
        return Message.sentences(
                msg(
                        "The {count} columns from “{header}” onwards were read as one channel, using the times of day in their headers.",
                        count,
                        firstHeader),
                passesMidnight ? msg("Times after midnight belong to the next date.") : Message.EMPTY);
    }

    public static Message formOfTimes(Field field) {
        return Message.sentences(
                msg(
                        "The times in “{header}” were read in the format “{form}”.",
                        field.name(),
                        field.form().labelMessage()),
                field.form().endsStep() ? msg("Interval number 1 starts at midnight.") : Message.EMPTY,
                field.form() == TimeForm.RANGE
                        ? msg("Each reading is placed at the start of its time range.")
                        : Message.EMPTY);
    }
}

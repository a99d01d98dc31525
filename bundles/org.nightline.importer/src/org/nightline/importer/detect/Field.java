package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.util.Optional;
import org.nightline.core.Role;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.importer.parse.TimeForm;

/**
 * What one column of a logger file holds.
 *
 * @param factor what its readings are multiplied by, to be in the unit
 * @param form how it writes the time of day
 * @param validCode the flag that means valid, where the user has said so
 */
public record Field(
        String name,
        Use use,
        Optional<LoggerUnit> unit,
        Optional<Role> role,
        double factor,
        TimeForm form,
        Optional<String> validCode) {
    /** Begins the name of a column that has no header. A channel may be stored under it, so it is not translated. */
    private static final String UNNAMED = "Column ";

    public enum Use {
        DATE(msg("Date (and time)")),
        TIME(msg("Time of day")),
        READING(msg("Reading")),
        STAMPED(msg("Reading, with its time in the header")),
        FLAG(msg("Validity flag")),
        ZONE(msg("Zone name")),
        SENSOR(msg("Sensor name")),
        UNIT(msg("Unit")),
        MULTIPLIER(msg("Multiplier")),
        TIME_ZONE(msg("Time zone or AM/PM")),
        YEAR(msg("Year")),
        MONTH(msg("Month")),
        DAY(msg("Day")),
        MINUTE(msg("Minute")),
        IGNORED(msg("Ignored"));

        private final Message label;

        Use(Message label) {
            this.label = label;
        }

        public String label() {
            return label.text();
        }

        public Message labelMessage() {
            return label;
        }

        public boolean isReading() {
            return this == READING || this == STAMPED;
        }
    }

    public Field(String name, Use use, Optional<LoggerUnit> unit, Optional<Role> role) {
        this(name, use, unit, role, 1, TimeForm.CLOCK, Optional.empty());
    }

    /** Returns the name for a column that has no header, from its index. */
    static String nameFor(int column) {
        return UNNAMED + (column + 1);
    }

    /** Tells whether the name says no more than where the column is. */
    public boolean isUnnamed() {
        return name.startsWith(UNNAMED);
    }

    public Field as(Use other) {
        return new Field(name, other, unit, role, factor, form, validCode);
    }

    /** Returns this column in another unit. A role that does not suit the unit is dropped. */
    public Field in(Optional<LoggerUnit> other) {
        return new Field(
                name,
                use,
                other,
                role.filter(kept -> other.isEmpty() || other.get().quantity() == kept.unit()),
                factor,
                form,
                validCode);
    }

    public Field withRole(Optional<Role> other) {
        return new Field(
                name,
                use,
                unit.filter(kept -> other.isEmpty() || other.get().unit() == kept.quantity()),
                other,
                factor,
                form,
                validCode);
    }

    public Field withFactor(double other) {
        return new Field(name, use, unit, role, other, form, validCode);
    }

    public Field withForm(TimeForm other) {
        return new Field(name, use, unit, role, factor, other, validCode);
    }

    public Field withValidCode(Optional<String> other) {
        return new Field(name, use, unit, role, factor, form, other);
    }
}

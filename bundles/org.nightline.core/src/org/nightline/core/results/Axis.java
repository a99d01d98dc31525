package org.nightline.core.results;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/**
 * A chart's axis.
 *
 * @param categoryMessages the names at 0, 1, 2 and so on, for {@link Scale#CATEGORIES}
 */
public record Axis(Message labelMessage, Unit unit, Scale scale, List<Message> categoryMessages) {
    public Axis(String label, Unit unit, Scale scale, List<String> categories) {
        this(
                verbatim(label),
                unit,
                scale,
                categories.stream().map(Message::verbatim).toList());
    }

    public String label() {
        return labelMessage.text();
    }

    public List<String> categories() {
        return categoryMessages.stream().map(Message::text).toList();
    }

    public enum Scale {
        NUMBERS,
        /** Numbers, with zero in view. */
        FROM_ZERO,
        /** Seconds of local time since 1970. */
        TIME,
        /** Hours from midnight. */
        HOURS,
        CATEGORIES
    }

    public static final Axis TIME = new Axis(msg("Date"), Unit.NONE, Scale.TIME, List.of());
    public static final Axis HOURS = new Axis(msg("Time of day"), Unit.NONE, Scale.HOURS, List.of());

    public Axis {
        categoryMessages = List.copyOf(categoryMessages);
    }

    public static Axis of(Message label, Unit unit) {
        return new Axis(label, unit, Scale.NUMBERS, List.of());
    }

    public static Axis of(String label, Unit unit) {
        return of(verbatim(label), unit);
    }

    public static Axis fromZero(Message label, Unit unit) {
        return new Axis(label, unit, Scale.FROM_ZERO, List.of());
    }

    public static Axis fromZero(String label, Unit unit) {
        return fromZero(verbatim(label), unit);
    }

    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Unit.NONE, Scale.CATEGORIES, names);
    }

    public static Axis categories(Message label, List<Message> names) {
        return new Axis(label, Unit.NONE, Scale.CATEGORIES, names);
    }
}

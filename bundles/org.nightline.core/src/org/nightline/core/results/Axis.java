package org.nightline.core.results;

import java.util.List;
import org.nightline.core.units.Unit;

/**
 * A chart's axis.
 *
 * @param categories the names at 0, 1, 2 and so on, for {@link Scale#CATEGORIES}
 */
public record Axis(String label, Unit unit, Scale scale, List<String> categories) {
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

    public static final Axis TIME = new Axis("Date", Unit.NONE, Scale.TIME, List.of());
    public static final Axis HOURS = new Axis("Time of day", Unit.NONE, Scale.HOURS, List.of());

    public Axis {
        categories = List.copyOf(categories);
    }

    public static Axis of(String label, Unit unit) {
        return new Axis(label, unit, Scale.NUMBERS, List.of());
    }

    public static Axis fromZero(String label, Unit unit) {
        return new Axis(label, unit, Scale.FROM_ZERO, List.of());
    }

    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Unit.NONE, Scale.CATEGORIES, names);
    }
}

package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.nightline.core.map.Main;
import org.nightline.core.text.Message;

/** Mains of one material, size and decade, which are expected to burst at the same rate. */
record Cohort(String material, Size size, OptionalInt decade) {
    enum Size {
        SMALL(msg("Up to 150 mm")),
        MEDIUM(msg("151 to 250 mm")),
        LARGE(msg("Over 250 mm")),
        UNKNOWN(msg("Unknown"));

        private final Message label;

        Size(Message label) {
            this.label = label;
        }

        Message label() {
            return label;
        }

        /** Six and ten inches are a little over 150 and 250 mm, and belong with them. */
        static Size of(OptionalDouble diameter) {
            return diameter.isEmpty()
                    ? UNKNOWN
                    : diameter.getAsDouble() < 155 ? SMALL : diameter.getAsDouble() < 255 ? MEDIUM : LARGE;
        }
    }

    static Cohort of(Main main) {
        return new Cohort(
                main.material().strip().toUpperCase(Locale.ROOT),
                Size.of(main.diameter()),
                main.laid().stream().map(year -> year / 10 * 10).findFirst());
    }
}

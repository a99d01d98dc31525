package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;

/** Times of day as people type them, held as seconds from midnight. */
public final class TimeOfDay {
    private static final Pattern FORM = Pattern.compile("(\\d{1,2})(?:[:h]([0-5]\\d)?(?::00)?)?");

    private TimeOfDay() {}

    /** Reads 6, 6:30 or 06h30, up to 24:00. */
    public static int parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            int seconds = Integer.parseInt(parts.group(1)) * LocalClock.HOUR
                    + (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)) * 60);
            if (seconds <= LocalClock.DAY) {
                return seconds;
            }
        }
        throw new Refusal(msg("''{text}'' is not a time of day, such as 02:30.", text));
    }

    public static String format(int seconds) {
        return String.format(Locale.ROOT, "%02d:%02d", seconds / LocalClock.HOUR, seconds / 60 % 60);
    }
}

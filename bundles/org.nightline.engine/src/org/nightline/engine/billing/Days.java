package org.nightline.engine.billing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;

/** The calendar of billing, as tables, since millions of dates are looked up. Days and months count from January 1970. */
public final class Days {
    public static final int FIRST_YEAR = 1971;
    public static final int LAST_YEAR = 2099;

    /** A year to spare on each side holds the periods that are inferred around the first and last dates. */
    static final int MONTHS = 12 * (LAST_YEAR + 2 - 1970);

    private static final int[] STARTS = new int[MONTHS + 1];
    private static final short[] MONTH_OF;

    static {
        Arrays.setAll(STARTS, month -> (int) yearMonth(month).atDay(1).toEpochDay());
        MONTH_OF = new short[STARTS[MONTHS]];
        for (int month = 0; month < MONTHS; month++) {
            Arrays.fill(MONTH_OF, STARTS[month], STARTS[month + 1], (short) month);
        }
    }

    private Days() {}

    public static int monthOf(int day) {
        return MONTH_OF[day];
    }

    public static int startOf(int month) {
        return STARTS[month];
    }

    /** Returns the day of the month, from 0. */
    public static int intoMonth(int day) {
        return day - startOf(monthOf(day));
    }

    public static boolean isLastOfMonth(int day) {
        return intoMonth(day + 1) == 0;
    }

    public static YearMonth yearMonth(int month) {
        return YearMonth.of(1970 + month / 12, month % 12 + 1);
    }

    public static LocalDate date(int day) {
        return LocalDate.ofEpochDay(day);
    }
}

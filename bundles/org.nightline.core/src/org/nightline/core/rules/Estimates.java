package org.nightline.core.rules;

import org.nightline.core.units.Unit;

/** The units of estimates, which are shown only as exactly as they are known. Costs and budgets are not rounded. */
public final class Estimates {
    public static final Unit WATER = Unit.DAILY_VOLUME.significant(2);
    public static final Unit MONEY = Unit.MONEY.significant(2);
    public static final Unit MONTHS = Unit.MONTHS.decimals(0).significant(2);

    private Estimates() {}

    /** Returns a period of a month or more as {@link #MONTHS} shows it, for a sentence that needs a plural. */
    public static long wholeMonths(double months) {
        return months < 100 ? Math.round(months) : 10 * Math.round(months / 10);
    }
}

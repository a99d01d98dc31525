package org.nightline.plan.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/**
 * Rounds estimates to what is known, so that a recommendation's sentences, tiles and tables agree. Savings and values
 * keep two significant digits in the reader's units, and a payback period keeps whole months.
 */
record Rounding(DisplayUnits units) {
    private static final MathContext TWO_DIGITS = new MathContext(2);

    /** Returns the metric amount that is shown as a round number. */
    double round(double amount, Unit unit) {
        if (!Double.isFinite(amount)) {
            return amount;
        }
        if (unit == Unit.MONTHS) {
            return amount < 1 ? amount : Math.round(amount);
        }
        return units.toMetric(
                BigDecimal.valueOf(units.fromMetric(amount, unit))
                        .round(TWO_DIGITS)
                        .doubleValue(),
                unit);
    }

    /** Returns the unit with just enough decimals to show all of these amounts once they are rounded. */
    Unit unitFor(Unit unit, double... amounts) {
        if (unit == Unit.MONEY) {
            return unit;
        }
        int decimals = 0;
        for (double amount : amounts) {
            decimals = Math.max(decimals, decimals(round(amount, unit), unit));
        }
        return unit.decimals(decimals);
    }

    private int decimals(double rounded, Unit unit) {
        if (unit == Unit.MONTHS) {
            return rounded < 1 ? 1 : 0;
        }
        double size = Math.abs(units.fromMetric(rounded, unit));
        return size > 0 && size < 9.95 ? size < 0.995 ? units.decimals(rounded, unit) : 1 : 0;
    }

    Message quantity(double amount, Unit unit) {
        return units.quantity(round(amount, unit), unitFor(unit, amount));
    }

    Message bareQuantity(double amount, Unit unit) {
        return units.bareQuantity(round(amount, unit), unitFor(unit, amount));
    }
}

package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** A number in a unit, within a range that includes its ends. */
public record Amount(Unit unit, double min, double max, boolean whole) implements Kind<Double> {
    public static Amount of(Unit unit, double min, double max) {
        return new Amount(unit, min, max, false);
    }

    public static Amount whole(Unit unit, double min, double max) {
        return new Amount(unit, min, max, true);
    }

    @Override
    public Double parse(String text, DisplayUnits units) {
        // No sum of money is typed to a thousandth, so there 50,000 is what it is everywhere else in a report.
        double value = units.toMetric(TypedNumber.parse(text, whole || unit == Unit.MONEY && text.contains(",")), unit);
        if (value < 0 && min >= 0) {
            throw new Refusal(msg("it cannot be negative, and is {text}.", text.strip()));
        }
        if (value < min || value > max) {
            throw new Refusal(msg(
                    "{text} is outside its range, {range}.", text.strip(), Message.deferred(() -> describe(units))));
        }
        if (whole && value != Math.rint(value)) {
            throw new Refusal(msg("{text} is not a whole number.", text.strip()));
        }
        return value + 0.0;
    }

    @Override
    public String store(Double value) {
        return TypedNumber.exact(value);
    }

    @Override
    public String show(Double value, DisplayUnits units) {
        return Language.current().number(TypedNumber.editable(units.fromMetric(value, unit)));
    }

    @Override
    public String describe(DisplayUnits units) {
        return tr("{min} to {max} {unit}", show(min, units), show(max, units), units.symbol(unit))
                .strip();
    }
}

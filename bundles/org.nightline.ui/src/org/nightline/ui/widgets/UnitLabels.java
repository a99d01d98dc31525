package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The unit that stands right after a number, in a field or a tile. */
public final class UnitLabels {
    private UnitLabels() {}

    /** Where the project names no currency, money is a bare number, and a price is "per year" or the like. */
    public static String of(Unit unit, DisplayUnits units) {
        if (!units.currency().isBlank()) {
            return units.symbol(unit);
        }
        String symbol = new DisplayUnits(units.system(), Unit.CURRENCY).symbol(unit);
        if (symbol.startsWith(Unit.CURRENCY + "/")) {
            return tr("per {unit}", symbol.substring(Unit.CURRENCY.length() + 1));
        }
        return symbol.equals(Unit.CURRENCY) ? "" : units.symbol(unit);
    }
}

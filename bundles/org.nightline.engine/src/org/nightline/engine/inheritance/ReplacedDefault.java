package org.nightline.engine.inheritance;

import java.util.Optional;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;

/** An analysis that works a value out from the data, in place of a setting's default, gives a figure with the setting's key. */
public final class ReplacedDefault {
    private ReplacedDefault() {}

    /** Returns the result's figure for this very setting, where that differs from the default. */
    public static Optional<Figure> of(Setting<?> setting, Result result, DisplayUnits units) {
        return result.figure(setting.key())
                .filter(figure -> figure.amount().isPresent()
                        && figure.unit().isSameQuantityAs(setting.unit())
                        && setting.defaultValue().orElseThrow() instanceof Double standard
                        && !units.number(standard, figure.unit())
                                .equals(units.number(figure.amount().orElseThrow(), figure.unit())));
    }
}

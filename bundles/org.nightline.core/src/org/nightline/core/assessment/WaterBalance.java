package org.nightline.core.assessment;

import java.util.Map;
import java.util.Optional;
import org.nightline.core.units.Unit;

/**
 * The volumes of an IWA water balance. A component that is not known is absent.
 *
 * @param unit of the volumes: m³/year or m³/day
 */
public record WaterBalance(Unit unit, Map<Component, Volume> volumes) {
    public enum Component {
        SUPPLIED,
        AUTHORISED,
        BILLED,
        BILLED_METERED,
        BILLED_UNMETERED,
        UNBILLED,
        UNBILLED_METERED,
        UNBILLED_UNMETERED,
        LOSSES,
        APPARENT,
        UNAUTHORISED,
        UNDER_REGISTERED,
        DATA_ERRORS,
        REAL,
        NON_REVENUE
    }

    /**
     * @param margin at 95% confidence, or 0 where none is known
     * @param annualValue in money, or NaN where no price is known
     */
    public record Volume(double amount, double margin, double annualValue) {}

    public WaterBalance {
        volumes = Map.copyOf(volumes);
    }

    public Optional<Volume> of(Component component) {
        return Optional.ofNullable(volumes.get(component));
    }

    /** Returns a volume of this balance in m³/day. */
    public double daily(double volume) {
        return unit.isSameQuantityAs(Unit.ANNUAL_VOLUME) ? volume / 365 : volume;
    }

    /** Returns a component in m³/day, or 0 where it is not known, and so is counted within another. */
    public double daily(Component component) {
        return of(component).map(volume -> daily(volume.amount)).orElse(0.0);
    }
}

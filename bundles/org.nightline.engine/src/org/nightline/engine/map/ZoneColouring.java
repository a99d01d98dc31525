package org.nightline.engine.map;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Snapshot;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/**
 * One figure of each of a utility's zones, by which a map colours them.
 *
 * @param values by the zones' ids. A zone that has no such figure is absent.
 */
public record ZoneColouring(String id, Message label, Unit unit, Map<String, Value> values) {
    public static final ZoneColouring NONE = new ZoneColouring("", Message.EMPTY, Unit.NONE, Map.of());

    /**
     * @param amount NaN where the figure is a text
     * @param text the figure as it is shown, with its unit
     * @param caveat what stands beside the figure on its own page, or empty
     * @param doubt why the figure cannot be compared with those of other zones, or empty
     */
    public record Value(double amount, Message text, Message caveat, Message doubt) {}

    public ZoneColouring {
        values = Map.copyOf(values);
    }

    /** @param amount of a zone in metric units, or NaN */
    public static ZoneColouring of(Snapshot utility, Message label, Unit unit, ToDoubleFunction<Snapshot> amount) {
        Map<String, Value> values = new HashMap<>();
        for (Snapshot zone : utility.zones()) {
            double own = amount.applyAsDouble(zone);
            if (Double.isFinite(own)) {
                values.put(zone.id(), new Value(own, zone.units().quantity(own, unit), Message.EMPTY, Message.EMPTY));
            }
        }
        return new ZoneColouring("", label, unit, values);
    }

    public ZoneColouring withId(String other) {
        return new ZoneColouring(other, label, unit, values);
    }

    Optional<Value> of(Snapshot zone) {
        return Optional.ofNullable(values.get(zone.id()));
    }
}

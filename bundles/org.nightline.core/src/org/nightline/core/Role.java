package org.nightline.core;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.nightline.core.units.Unit;

/** What a channel measures in its zone. */
public enum Role {
    INFLOW("Inflow", Unit.FLOW),
    INLET("Inlet pressure", Unit.PRESSURE),
    AZP("AZP pressure", Unit.PRESSURE),
    CRITICAL("Critical pressure", Unit.PRESSURE);

    private final String label;
    private final Unit unit;

    Role(String label, Unit unit) {
        this.label = label;
        this.unit = unit;
    }

    /** The name in project files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public static Optional<Role> byId(String id) {
        return Arrays.stream(values())
                .filter(role -> role.id().equalsIgnoreCase(id))
                .findFirst();
    }
}

package org.nightline.core;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** What a channel measures in its zone. */
public enum Role {
    INFLOW(msg("Inflow"), Unit.FLOW),
    /** The pressure that enters the zone, after any valve or pump. */
    INLET(msg("Inlet pressure"), Unit.PRESSURE),
    AZP(msg("AZP pressure"), Unit.PRESSURE),
    /** A zone may have several. */
    CRITICAL(msg("Critical pressure"), Unit.PRESSURE),
    /** The pressure before the valve or pump at the inlet. Most zones have none. */
    UPSTREAM(msg("Upstream pressure"), Unit.PRESSURE);

    private final Message label;
    private final Unit unit;

    Role(Message label, Unit unit) {
        this.label = label;
        this.unit = unit;
    }

    /** The name in project files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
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

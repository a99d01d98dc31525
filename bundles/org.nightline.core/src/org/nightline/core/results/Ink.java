package org.nightline.core.results;

import java.util.List;
import org.nightline.core.Role;

/** What a trace shows. A quantity has one colour everywhere, from a palette that the colour-blind can tell apart. */
public enum Ink {
    FLOW(0x0072B2),
    USE(0x56B4E9),
    BACKGROUND(0x9AA5B1),
    LEAKAGE(0xE69F00),
    INLET(0x8A4FE8),
    AZP(0x009E73),
    CRITICAL(0xD92A62),
    ALERT(0xD55E00),
    NEUTRAL(0x7B8794);

    private static final List<Ink> IN_TURN = List.of(FLOW, LEAKAGE, AZP, CRITICAL, USE, INLET, ALERT, NEUTRAL);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }

    public static Ink of(Role role) {
        return switch (role) {
            case INFLOW -> FLOW;
            case INLET -> INLET;
            case AZP -> AZP;
            case CRITICAL -> CRITICAL;
            case UPSTREAM -> NEUTRAL;
        };
    }

    /** For traces that are all of one quantity. */
    public static Ink inTurn(int index) {
        return IN_TURN.get(index % IN_TURN.size());
    }
}

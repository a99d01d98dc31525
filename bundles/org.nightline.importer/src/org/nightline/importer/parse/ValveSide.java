package org.nightline.importer.parse;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Role;

/** The side of a valve or pump at which a pressure was logged, as its name tells. */
public enum ValveSide {
    BEFORE(Role.UPSTREAM, "up[ -]?stream|u/s|suction", "inlet|in|us"),
    AFTER(Role.INLET, "down[ -]?stream|d/s|discharge", "outlet|out|ds|delivery");

    private static final Pattern DEVICE = word("prv|valve|pump|booster");
    private static final Pattern PUMP = word("pump|booster|suction");

    private final Role role;
    private final Pattern certain;
    private final Pattern any;

    /** @param vague words that name a side only beside the device's name, or beside the other side */
    ValveSide(Role role, String certain, String vague) {
        this.role = role;
        this.certain = word(certain);
        any = word(certain + "|" + vague);
    }

    private static Pattern word(String words) {
        return Pattern.compile("(?i)(?<!\\p{L})(" + words + ")(?!\\p{L})");
    }

    /** Returns the role of a name that can be understood alone, such as "PRV outlet" or "Upstream pressure". */
    static Optional<Role> roleOf(String name) {
        boolean namesDevice = DEVICE.matcher(name).find();
        return of(name).filter(side -> namesDevice || side.certain.matcher(name).find())
                .map(side -> side.role);
    }

    /** Returns the side that a name suggests, unless it suggests both. A certain word outranks a vague one. */
    public static Optional<ValveSide> of(String name) {
        return only(Stream.of(values())
                        .filter(side -> side.certain.matcher(name).find()))
                .or(() -> only(Stream.of(values())
                        .filter(side -> side.any.matcher(name).find())));
    }

    private static Optional<ValveSide> only(Stream<ValveSide> sides) {
        return Optional.of(sides.toList()).filter(found -> found.size() == 1).map(found -> found.getFirst());
    }

    /** Returns what is left of a name without its side, which the two loggers of one device share. */
    public String device(String name) {
        return any.matcher(name).replaceAll("").toLowerCase(Locale.ROOT).replaceAll("pressure|[^\\p{L}\\d]", "");
    }

    public static boolean namesPump(String name) {
        return PUMP.matcher(name).find();
    }
}

package org.nightline.core.series;

import static org.nightline.core.text.Message.msg;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;

/** Maps instants to a zone's local time and back. Both are seconds since 1970. */
public final class LocalClock {
    public static final int HOUR = 3600;
    public static final int DAY = 24 * HOUR;

    /** Stamps that are local time already, with no clock changes. */
    public static final LocalClock WALL = new LocalClock("", null, new TreeMap<>());

    private final String text;
    private final @Nullable ZoneRules rules;
    private final NavigableMap<Long, Integer> offsets;

    private LocalClock(String text, @Nullable ZoneRules rules, NavigableMap<Long, Integer> offsets) {
        this.text = text;
        this.rules = rules;
        this.offsets = offsets;
    }

    public static LocalClock of(ZoneId zone) {
        return new LocalClock(zone.getId(), zone.getRules(), new TreeMap<>());
    }

    /** For stamps that carry their offsets: the offset in seconds that holds from each instant. */
    public static LocalClock of(SortedMap<Long, Integer> offsets) {
        String text = offsets.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
        return new LocalClock(text, null, new TreeMap<>(offsets));
    }

    /** Reads what {@link #toString} wrote. */
    public static LocalClock parse(String text) {
        if (text.isEmpty()) {
            return WALL;
        }
        if (!text.contains("=")) {
            return of(zone(text));
        }
        var offsets = new TreeMap<Long, Integer>();
        for (String entry : text.split(" ")) {
            int sign = entry.indexOf('=');
            offsets.put(Long.valueOf(entry.substring(0, sign)), Integer.valueOf(entry.substring(sign + 1)));
        }
        return of(offsets);
    }

    /** @throws Refusal where no time zone has this name */
    public static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(name.replace(' ', '_')::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() -> new Refusal(msg(
                            "''{name}'' is not a time zone. Use a name such as Europe/Rome, or an offset such as +02:00.",
                            name)));
        }
    }

    /** One clock for the readings of two. A named time zone outranks offsets, and offsets outrank the wall clock. */
    public LocalClock join(LocalClock other) {
        if (rules != null || other.isWall() || equals(other)) {
            return this;
        }
        if (other.rules != null) {
            return other;
        }
        var both = new TreeMap<>(other.offsets);
        both.putAll(offsets);
        return of(both);
    }

    public boolean isWall() {
        return text.isEmpty();
    }

    public long local(long instant) {
        return instant + offset(instant);
    }

    /** The earlier of two, where the clocks went back; the moment of the change, where they skipped this time. */
    public long instant(long local) {
        if (isWall()) {
            return local;
        }
        int before = offset(local - DAY);
        int after = offset(local + DAY);
        if (offset(local - before) == before) {
            return local - before;
        }
        if (offset(local - after) == after) {
            return local - after;
        }
        long change = local - after;
        while (change < local - before && offset(change) == before) {
            change += 60 - Math.floorMod(change, 60);
        }
        return change;
    }

    private int offset(long instant) {
        if (rules != null) {
            return rules.getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds();
        }
        if (offsets.isEmpty()) {
            return 0;
        }
        var entry = offsets.floorEntry(instant);
        return (entry == null ? offsets.firstEntry() : entry).getValue();
    }

    public static LocalDateTime dateTime(long local) {
        return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
    }

    public static long seconds(LocalDateTime local) {
        return local.toEpochSecond(ZoneOffset.UTC);
    }

    /** A local time as {@code 2026-03-14 02:00}, with seconds where it has some. */
    public static String format(long local) {
        return dateTime(local).toString().replace('T', ' ');
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LocalClock that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}

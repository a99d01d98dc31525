package org.nightline.engine.billing;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Counts what was unusual in the billing that was read, and remembers the first case of each kind. */
public final class Oddities {
    public enum Kind {
        /** A negative volume, which is subtracted. */
        CREDIT,
        /** An entry that one file has twice, which counts once. */
        REPEAT,
        /** Two bills of an account that share days. Both count. */
        OVERLAP,
        /** Two readings of a meter on one day. The higher counts. */
        TWO_READINGS,
        /** An entry that two files both have. */
        SAME,
        /** An entry that gives way to a different one from another file. */
        DIFFERENT,
        ROLL_OVER,
        /** A reading that is out of line with those on both sides of it, and is left out. */
        STRAY,
        /** A register that fell or leapt. The volume of that period is estimated. */
        NEW_METER,
        /** An account with a single meter reading, which gives no volume yet. */
        LONE_READING
    }

    /** @param account of the first case, as is the date */
    public record Cases(long count, String zone, String account, LocalDate date) {
        private Cases plus(Cases later) {
            return new Cases(count + later.count, zone, account, date);
        }
    }

    private final Map<Kind, Cases> found = new EnumMap<>(Kind.class);
    private final String zone;
    private int from = Integer.MIN_VALUE;
    private int to = Integer.MAX_VALUE;

    public Oddities(String zone) {
        this.zone = zone;
    }

    /** Counts only the cases between two days, such as those of a new file. */
    void limitTo(int firstDay, int lastDay) {
        from = firstDay;
        to = lastDay;
    }

    void add(Kind kind, String account, int day) {
        if (day >= from && day <= to) {
            found.merge(kind, new Cases(1, zone, account, Days.date(day)), Cases::plus);
        }
    }

    public void addAll(Oddities later) {
        later.found.forEach((kind, cases) -> found.merge(kind, cases, Cases::plus));
    }

    public Optional<Cases> of(Kind kind) {
        return Optional.ofNullable(found.get(kind));
    }
}

package org.nightline.core.map;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;

/**
 * The period in which a utility recorded its bursts.
 *
 * @param to its last day
 */
public record BurstPeriod(LocalDate from, LocalDate to) {
    /** Where a leak is. Those on service pipes and fittings say nothing of the main that they lie beside. */
    public enum Pipes {
        MAINS(Burst.Type.MAIN, Burst.Type.UNKNOWN),
        SERVICES(Burst.Type.SERVICE);

        private final Set<Burst.Type> types;

        Pipes(Burst.Type... types) {
            this.types = Set.of(types);
        }

        public boolean have(Burst burst) {
            return types.contains(burst.type());
        }
    }

    public static final Setting<String> FROM = Setting.of(
            "recordFrom",
            msg("First day of the burst record"),
            day("-01-01"),
            msg(
                    "Bursts before this date or year are left out. By default the record starts with the first year that has at least a quarter of the usual number of bursts."));
    public static final Setting<String> TO = Setting.of(
            "recordTo",
            msg("Last day of the burst record"),
            day("-12-31"),
            msg("Bursts after this date or year are left out. By default the record ends with the last burst."));
    private static final double DAYS_A_YEAR = 365.25;
    /** The plan asks once for each zone, so the usual periods are kept for as long as their map is. */
    private static final Map<UtilityMap, Map<Pipes, Optional<BurstPeriod>>> USUAL =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** Returns nothing where no such burst has a date, and no period is entered. */
    public static Optional<BurstPeriod> of(Snapshot subject, Pipes pipes) {
        UtilityMap map = UtilityMap.of(subject);
        Optional<BurstPeriod> usual = USUAL.computeIfAbsent(map, key -> new ConcurrentHashMap<>())
                .computeIfAbsent(pipes, key -> usual(map, pipes));
        Optional<LocalDate> from = subject.find(FROM).map(LocalDate::parse).or(() -> usual.map(BurstPeriod::from));
        Optional<LocalDate> to = subject.find(TO).map(LocalDate::parse).or(() -> usual.map(BurstPeriod::to));
        return from.flatMap(first -> to.map(last -> new BurstPeriod(first, last)));
    }

    /** A register often begins with a few stray bursts, years before they were recorded in earnest. */
    private static Optional<BurstPeriod> usual(UtilityMap map, Pipes pipes) {
        List<LocalDate> dates = map.bursts().stream()
                .filter(pipes::have)
                .flatMap(burst -> burst.date().stream())
                .sorted()
                .toList();
        Map<Integer, Long> counts =
                dates.stream().collect(Collectors.groupingBy(LocalDate::getYear, Collectors.counting()));
        // The year of the middle burst is usual, however many years have only a stray one.
        double[] sizes =
                dates.stream().mapToDouble(date -> counts.get(date.getYear())).toArray();
        double usual = sizes.length == 0 ? 0 : Statistics.median(sizes);
        return dates.stream()
                .filter(date -> 4 * counts.get(date.getYear()) >= usual)
                .findFirst()
                .map(first -> new BurstPeriod(first, dates.getLast()));
    }

    /** It is 0 for a period that ends before it starts. */
    public double years() {
        return Math.max(0, ChronoUnit.DAYS.between(from, to) + 1) / DAYS_A_YEAR;
    }

    public boolean holds(Burst burst) {
        return burst.date()
                .filter(date -> !date.isBefore(from) && !date.isAfter(to))
                .isPresent();
    }

    /** Returns the days from report to repair, for each burst that has both dates. */
    public static double[] repairDays(List<Burst> bursts) {
        return bursts.stream()
                .flatMap(burst -> burst
                        .reported()
                        .flatMap(reported ->
                                burst.repaired().map(repaired -> ChronoUnit.DAYS.between(reported, repaired)))
                        .stream())
                .filter(days -> days >= 0)
                .mapToDouble(Long::doubleValue)
                .toArray();
    }

    /** @param ofYear the month and day that a year alone stands for */
    private static Words day(String ofYear) {
        return new Words(msg("a year, or a date such as 2026-03-14"), text -> {
            try {
                return LocalDate.parse(text.length() == 4 ? text + ofYear : text)
                        .toString();
            } catch (DateTimeParseException unreadable) {
                throw new Refusal(
                        msg("''{text}'' is not a year or a date. Write the year first, as in 2026-03-14.", text));
            }
        });
    }
}

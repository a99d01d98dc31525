package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Main;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.rules.Statistics;

/**
 * The period in which bursts were recorded, and the bursts of each main within it.
 *
 * @param to its last day
 */
record BurstRecord(UtilityMap map, LocalDate from, LocalDate to) {
    private static final double DAYS_A_YEAR = 365.25;

    /** Returns nothing where no burst on a main has a date, and no period is entered. */
    static Optional<BurstRecord> of(Snapshot subject) {
        UtilityMap map = UtilityMap.of(subject);
        List<LocalDate> dates = map.bursts().stream()
                .filter(BurstRecord::isOnMain)
                .flatMap(burst -> burst.date().stream())
                .sorted()
                .toList();
        Optional<LocalDate> from =
                subject.find(RenewalSettings.FROM).map(LocalDate::parse).or(() -> start(dates));
        Optional<LocalDate> to = subject.find(RenewalSettings.TO)
                .map(LocalDate::parse)
                .or(() -> dates.reversed().stream().findFirst());
        if (from.isPresent() && to.isPresent() && from.get().isAfter(to.get())) {
            throw new Refusal(
                    msg(
                            "The burst record cannot start on {from}, which is after its end on {to}.",
                            from.get(),
                            to.get()),
                    RenewalSettings.FROM);
        }
        return from.flatMap(first -> to.map(last -> new BurstRecord(map, first, last)));
    }

    /** A register often begins with a few stray bursts, years before they were recorded in earnest. */
    private static Optional<LocalDate> start(List<LocalDate> dates) {
        Map<Integer, Long> counts =
                dates.stream().collect(Collectors.groupingBy(LocalDate::getYear, Collectors.counting()));
        // The year of the middle burst is usual, however many years have only a stray one.
        double[] sizes =
                dates.stream().mapToDouble(date -> counts.get(date.getYear())).toArray();
        double usual = sizes.length == 0 ? 0 : Statistics.median(sizes);
        return dates.stream()
                .filter(date -> 4 * counts.get(date.getYear()) >= usual)
                .findFirst();
    }

    /** Leaks on service pipes and fittings say nothing of the main that they lie beside. */
    static boolean isOnMain(Burst burst) {
        return burst.type() == Burst.Type.MAIN || burst.type() == Burst.Type.UNKNOWN;
    }

    BurstRecord between(LocalDate first, LocalDate last) {
        return new BurstRecord(map, first, last);
    }

    double years() {
        return yearsSince(from);
    }

    private double yearsSince(LocalDate start) {
        return Math.max(0, ChronoUnit.DAYS.between(start, to) + 1) / DAYS_A_YEAR;
    }

    boolean holds(Burst burst) {
        return isOnMain(burst)
                && burst.date()
                        .filter(date -> !date.isBefore(from) && !date.isAfter(to))
                        .isPresent();
    }

    /** Only the year of laying is known, so a burst in that year may be the one that caused the renewal. */
    private LocalDate startOf(Main main) {
        return main.laid().isPresent() && main.laid().getAsInt() >= from.getYear()
                ? LocalDate.of(main.laid().getAsInt() + 1, 1, 1)
                : from;
    }

    /** Returns each main's length in km, times its years on record. */
    double[] exposures() {
        return map.mains().stream()
                .mapToDouble(main -> main.km() * yearsSince(startOf(main)))
                .toArray();
    }

    /** Returns each main's bursts. Those from before it was laid belong to its predecessor. */
    int[] counts() {
        int[] counts = new int[map.mains().size()];
        map.bursts().stream()
                .filter(this::holds)
                .forEach(burst -> burst.main().ifPresent(main -> {
                    counts[main] += burst.date()
                                    .orElseThrow()
                                    .isBefore(startOf(map.mains().get(main)))
                            ? 0
                            : 1;
                }));
        return counts;
    }
}

package org.nightline.importer.detect;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.series.LocalClock;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.Vocabulary;

/** Tells which columns hold the time of day, or have it in their headers. */
final class TimeColumns {
    private static final Pattern NUMBERED_STEP = Pattern.compile("(?i)(?:h|he|hh|p|t|q|v|val|value|int)?");
    /** The steps of a day, and of one on which the clocks go back. */
    private static final Set<Integer> STEPS_OF_A_DAY = Set.of(24, 25, 48, 50, 96, 100);

    private final Columns columns;
    private final StampParser stamp = new StampParser();

    TimeColumns(Columns columns) {
        this.columns = columns;
    }

    /** Tells whether a column holds times of day, by its cells or its header. */
    boolean holdsTimes(int column) {
        List<String> cells = columns.cells(column);
        Heading heading = columns.heading(column);
        if (cells.isEmpty() || heading.unit().isPresent()) {
            return false;
        }
        boolean titled =
                Stream.of(Vocabulary.TIME, Vocabulary.HOUR, Vocabulary.PERIOD).anyMatch(heading::has)
                        && !numbersStep(heading.name())
                        && !TimeForm.isTime(heading.name())
                        && Stream.of(Vocabulary.FLOW, Vocabulary.VOLUME, Vocabulary.PRESSURE, Vocabulary.ZONE)
                                .noneMatch(heading::has);
        if (titled && TimeForm.areNumbers(cells)) {
            return Math.abs(column - columns.anchor()) <= 3
                    && (cells.size() < 3 || new HashSet<>(cells).size() > 1 || !heading.has(Vocabulary.PERIOD));
        }
        // Without a header that says so, 10-12 may be a name.
        return TimeForm.isTime(cells.getFirst())
                && (titled
                        || !cells.getFirst().matches("\\d+-\\d+")
                        || column == columns.anchor() + 1 && !heading.has(Vocabulary.ZONE))
                && cells.stream()
                                .filter(cell -> TimeForm.isTime(cell) || Vocabulary.namesSummary(cell))
                                .count()
                        >= 0.9 * cells.size();
    }

    /** Tells whether a column of numbers gives the timestamp again, as "Time_ms" and "Unix time" do. */
    boolean repeatsStamp(int column) {
        Heading heading = columns.heading(column);
        // "Data" is a date in Italian, and readings in English.
        Predicate<String> time =
                word -> Vocabulary.TIME.holds(word) || Vocabulary.DATE.holds(word) && !word.equals("data");
        return Vocabulary.words(heading.name()).stream().anyMatch(time)
                && heading.without(time.or(word ->
                                word.matches("[mnu]?s|msec|millis|(milli)?seconds|utc|local|serial|excel|ole|ticks")))
                        .isEmpty();
    }

    /** Keeps one column of times for each column of dates, or none where the dates include their time. */
    void keepOne() {
        int[] dates = columns.with(Field.Use.DATE);
        for (int i = 0; i < Math.max(1, dates.length); i++) {
            int from = i == 0 ? 0 : dates[i];
            int to = i + 1 < dates.length ? dates[i + 1] : columns.size();
            List<Integer> times = IntStream.range(from, to)
                    .filter(column -> columns.use(column) == Field.Use.TIME)
                    .boxed()
                    .toList();
            times.forEach(column -> columns.set(column, Field.Use.IGNORED));
            if (dates.length > 0 && isTimed(dates[i], times)) {
                continue;
            }
            Optional<Integer> kept = times.stream()
                    .min(Comparator.<Integer, Boolean>comparing(this::standsStill)
                            .thenComparing(column -> columns.heading(column).has(Vocabulary.OTHER_DATE))
                            .thenComparing(column -> TimeForm.areNumbers(columns.cells(column))));
            kept.ifPresentOrElse(this::keep, this::findUntitled);
        }
    }

    private boolean standsStill(int column) {
        return new HashSet<>(columns.cells(column)).size() == 1;
    }

    /** Tells whether a column of dates includes the true time of day. Some systems stamp every date with one time, such as noon, and give the true one beside it. */
    private boolean isTimed(int date, List<Integer> times) {
        List<String> timed = columns.cells(date).stream()
                .filter(cell -> (stamp.isDate(cell) || stamp.readAny(cell)) && stamp.isTimed())
                .toList();
        boolean oneTime = timed.size() > 2
                && timed.size() == columns.cells(date).size()
                && timed.stream()
                                .map(cell -> cell.substring(cell.indexOf(' ') + 1))
                                .distinct()
                                .count()
                        == 1;
        return !timed.isEmpty() && !(oneTime && times.stream().anyMatch(column -> !standsStill(column)));
    }

    private void keep(int time) {
        columns.set(time, Field.Use.TIME);
        int next = time + 1;
        if (next < columns.size()
                && TimeForm.areNumbers(columns.cells(time))
                && columns.heading(next).unit().isEmpty()
                && (Vocabulary.MINUTE.is(columns.heading(next).name()) && areMinutes(next)
                        || columns.with(Field.Use.DAY).length > 0
                                && areMinutes(next)
                                && repeats(time)
                                && next + 1 < columns.size())) {
            columns.set(next, Field.Use.MINUTE);
        }
    }

    private boolean areMinutes(int column) {
        return columns.cells(column).stream().allMatch(cell -> cell.matches("[0-5]?\\d"));
    }

    private boolean repeats(int column) {
        List<String> cells = columns.cells(column);
        return 3
                                * IntStream.range(1, cells.size())
                                        .filter(i -> cells.get(i).equals(cells.get(i - 1)))
                                        .count()
                        > cells.size()
                && columns.cells(column + 1).stream().allMatch(cell -> Integer.parseInt(cell) % 5 == 0);
    }

    /** Finds times under an unknown header: the numbers after the date are times if they rise through each day in even steps. */
    private void findUntitled() {
        int next = IntStream.of(columns.with(Field.Use.DATE, Field.Use.YEAR, Field.Use.MONTH, Field.Use.DAY))
                        .max()
                        .orElse(-1)
                + 1;
        if (next + 1 >= columns.size()
                || columns.heading(next).unit().isPresent()
                || columns.use(next) == Field.Use.ZONE
                || columns.use(next) == Field.Use.SENSOR
                        && columns.heading(next).has(Vocabulary.SENSOR)) {
            return;
        }
        List<String> cells = columns.cells(next);
        TimeForm form = TimeForm.of(new HashSet<>(cells));
        int[] seconds = cells.stream().mapToInt(form::seconds).toArray();
        Map<Integer, Long> steps = IntStream.range(1, seconds.length)
                .mapToObj(i -> Math.floorMod(seconds[i] - seconds[i - 1], LocalClock.DAY))
                .filter(step -> step > 0)
                .collect(Collectors.groupingBy(step -> step, Collectors.counting()));
        long moves = steps.values().stream().mapToLong(count -> count).sum();
        if (form.isNumber()
                && moves >= 11
                && new HashSet<>(cells).size() >= 12
                && Collections.max(steps.values()) >= 0.9 * moves) {
            keep(next);
        }
    }

    /** Marks the columns whose headers are times of day, where a row is a day, and returns the form of those headers. */
    Optional<TimeForm> across() {
        if (columns.with(Field.Use.TIME, Field.Use.STAMPED).length > 0
                || IntStream.of(columns.with(Field.Use.DATE)).anyMatch(date -> isTimed(date, List.of()))) {
            return Optional.empty();
        }
        int[] clock = headed(TimeForm::isTime);
        int[] numbered = headed(TimeColumns::numbersStep);
        int[] times = clock.length >= 4 ? clock : STEPS_OF_A_DAY.contains(numbered.length) ? numbered : new int[0];
        List<String> names = IntStream.of(times)
                .mapToObj(column -> columns.heading(column).name())
                .toList();
        TimeForm form = TimeForm.of(names);
        if (times.length == 0 || names.stream().anyMatch(name -> form.seconds(name) == TimeForm.NO_TIME)) {
            return Optional.empty();
        }
        IntStream.of(times).forEach(column -> columns.set(column, Field.Use.STAMPED));
        return Optional.of(form);
    }

    /** Tells whether a header numbers a time step, as "H1" and "Hour 1" do and "DMA 1" does not. */
    private static boolean numbersStep(String name) {
        String word = String.join("", Vocabulary.words(name));
        return TimeForm.areNumbers(List.of(name))
                && (NUMBERED_STEP.matcher(word).matches()
                        || Stream.of(Vocabulary.HOUR, Vocabulary.PERIOD, Vocabulary.TIME)
                                .anyMatch(words -> words.holds(word)));
    }

    private int[] headed(Predicate<String> test) {
        return IntStream.range(0, columns.size())
                .filter(column -> test.test(columns.heading(column).name()))
                .toArray();
    }
}

package org.nightline.importer.detect;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;

/** Finds where a sheet keeps its stamps, and so which of its first rows are readings. */
final class StampFinder {
    private static final int COLUMNS = 50;
    private static final int TITLE_ROWS = 30;

    /**
     * @param anchor the first column of the stamp
     * @param uses of the columns that are known by now
     * @param above the titles and headers
     * @param data the first rows of readings
     */
    record Location(int anchor, Map<Integer, Field.Use> uses, List<Line> above, List<Line> data) {}

    private final List<Line> top;
    private final String tab;
    private final int width;
    private final StampParser stamp = new StampParser();

    StampFinder(List<Line> top, String tab) {
        this.top = top;
        this.tab = tab;
        width = Math.min(COLUMNS, top.stream().mapToInt(Line::width).max().orElse(0));
    }

    Optional<Location> find() {
        return datesAcross().or(this::dateColumn).or(this::dateParts).or(this::timesUnderTitles);
    }

    private Location found(int anchor, Map<Integer, Field.Use> uses, int first, Predicate<Line> isData) {
        return new Location(
                anchor,
                uses,
                top.subList(0, first),
                top.subList(first, top.size()).stream().filter(isData).toList());
    }

    private OptionalInt first(Predicate<Line> test) {
        return IntStream.range(0, top.size()).filter(i -> test.test(top.get(i))).findFirst();
    }

    /** Finds a layout that has a column for each day, or for each timestamp. */
    private Optional<Location> datesAcross() {
        for (int i = 0; i + 1 < Math.min(top.size(), TITLE_ROWS); i++) {
            Line header = top.get(i);
            Line below = top.get(i + 1);
            if (header.width() < 3
                    || !isDate(header.cell(header.width() / 2))
                    || header.cells().stream().anyMatch(NumberParser::isNumber)) {
                continue;
            }
            int[] dates = IntStream.range(0, header.width())
                    .filter(column -> isDate(header.cell(column)))
                    .toArray();
            Predicate<Line> isData =
                    line -> IntStream.of(dates).anyMatch(column -> NumberParser.isNumber(line.cell(column)));
            if (dates.length >= 0.6 * header.filled()
                    && dates[0] > 0
                    && isData.test(below)
                    && below.cells().stream().noneMatch(this::isDate)) {
                return Optional.of(found(
                        0,
                        IntStream.of(dates)
                                .boxed()
                                .collect(Collectors.toMap(column -> column, column -> Field.Use.STAMPED)),
                        i + 1,
                        isData));
            }
        }
        return Optional.empty();
    }

    private Optional<Location> dateColumn() {
        return bestColumn(column -> {
                    boolean compact = column == 0 || isTimeTitled(column);
                    return cell -> (compact || !NumberParser.isNumber(cell)) && stamp.isDate(cell);
                })
                .or(() -> bestColumn(column -> {
                    boolean titled = isTimeTitled(column)
                            || column == 0 && stamp.readNumber(top.getFirst().cell(0));
                    return cell -> titled && stamp.readNumber(cell);
                }))
                .filter(date -> !headsTimes(date))
                .map(date -> found(
                        date,
                        Map.of(date, Field.Use.DATE),
                        firstData(date),
                        line -> isAnyDate(line.cell(date))
                                || DateWords.isAsAbove(line.cell(date)) && line.filled() > 1 && !isSummary(line)));
    }

    private static boolean isSummary(Line line) {
        return line.cells().stream().limit(4).anyMatch(Vocabulary::namesSummary);
    }

    /** Tells whether the dates stand on rows of their own, each above its day's times. */
    private boolean headsTimes(int date) {
        List<Line> dated =
                top.stream().filter(line -> isAnyDate(line.cell(date))).toList();
        return 3 * dated.size() < top.size()
                && dated.stream()
                        .allMatch(line -> line.cells().stream()
                                .noneMatch(cell -> NumberParser.isNumber(cell) || TimeForm.isTime(cell)))
                && timeColumn().isPresent();
    }

    /** Picks the column that dates the readings. Its dates change from row to row, while the date of a query or an export does not. */
    private Optional<Integer> bestColumn(IntFunction<Predicate<String>> test) {
        List<List<String>> dates = IntStream.range(0, width)
                .mapToObj(column -> top.stream()
                        .map(line -> line.cell(column))
                        .filter(test.apply(column))
                        .toList())
                .toList();
        int[] distinct =
                dates.stream().mapToInt(cells -> new HashSet<>(cells).size()).toArray();
        int liveliest = IntStream.of(distinct).max().orElse(0);
        int best = -1;
        double most = 0;
        for (int column = 0; column < width; column++) {
            int count = dates.get(column).size();
            int rows = count == 0 ? 0 : count + blanksBelow(column);
            if (count == 0 || rows < top.size() / 20) {
                continue;
            }
            boolean whole = dates.get(column).stream().anyMatch(cell -> stamp.isDate(cell) && stamp.isTimed());
            double score = (count + 0.6 * (rows - count))
                    * (isTitled(column, Vocabulary.OTHER_DATE) ? 0.5 : isLikeliest(column, whole) ? 1.25 : 1)
                    * (distinct[column] == 1
                                    && liveliest > 1
                                    && (whole || timeColumn().isEmpty())
                            ? 0.3
                            : distinct[column] == 1 && liveliest > 1 || whole && 10 * distinct[column] < liveliest
                                    ? 0.7
                                    : 1);
            if (score > 1.2 * most) {
                best = column;
                most = score;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(best);
    }

    /** Tells whether a column of dates is preferred: local time goes before UTC, and a date beside the time of day before any other. */
    private boolean isLikeliest(int column, boolean whole) {
        return whole
                ? top.stream()
                        .limit(TITLE_ROWS)
                        .anyMatch(line -> line.cell(column).length() < 60
                                && new Heading(line.cell(column), Optional.empty()).has("local|locale|lokal|ortszeit"))
                : timeColumn().equals(OptionalInt.of(column + 1));
    }

    /** Counts the blanks that take their date from above, where a date is written once or merged down its day. */
    private int blanksBelow(int column) {
        int blanks = 0;
        boolean dated = false;
        for (Line line : top) {
            blanks += dated && DateWords.isAsAbove(line.cell(column)) ? 1 : 0;
            dated = DateWords.isAsAbove(line.cell(column)) ? dated : isAnyDate(line.cell(column));
        }
        return blanks;
    }

    private boolean isDate(String cell) {
        return !NumberParser.isNumber(cell) && stamp.isDate(cell);
    }

    private boolean isAnyDate(String cell) {
        return stamp.isDate(cell) || stamp.readNumber(cell);
    }

    private boolean isTimeTitled(int column) {
        return isTitled(column, Vocabulary.DATE)
                || isTitled(column, Vocabulary.TIME)
                || isTitled(column, Vocabulary.DAY)
                || isTitled(column, Vocabulary.HOUR);
    }

    /** Tells whether a column's header has one of the words. "Day" and "hour" must stand alone, because of headers such as "Flow (m3/day)". */
    private boolean isTitled(int column, Vocabulary words) {
        boolean alone = words == Vocabulary.DAY || words == Vocabulary.HOUR;
        return top.stream()
                .limit(TITLE_ROWS)
                .filter(line -> line.cell(column).length() < 60)
                .anyMatch(line ->
                        (alone ? words.is(line.cell(column)) : words.isIn(line.cell(column))) && line.filled() > 1);
    }

    /** Returns the index of the first row of readings. A date in a title, such as "Exported; 2026-03-14", has a header below it, or no reading beside it. */
    private int firstData(int date) {
        int first = first(line -> isAnyDate(line.cell(date))).orElseThrow();
        for (int i = first + 1; i + 1 < Math.min(top.size(), first + TITLE_ROWS); i++) {
            Line line = top.get(i);
            boolean header = line.filled() > 1
                    && !line.cell(date).isEmpty()
                    && line.cells().stream().noneMatch(cell -> NumberParser.isNumber(cell) || stamp.isDate(cell));
            if (header && top.subList(first, i).stream().noneMatch(above -> isReading(above, date))) {
                int next = i + 1;
                while (next + 1 < top.size()
                        && next < i + 8
                        && !isAnyDate(top.get(next).cell(date))) {
                    next++;
                }
                if (isAnyDate(top.get(next).cell(date))) {
                    return next;
                }
            }
        }
        return first;
    }

    private boolean isReading(Line line, int date) {
        return isAnyDate(line.cell(date))
                && IntStream.range(0, line.width())
                        .anyMatch(column -> column != date && NumberParser.isNumber(line.cell(column)));
    }

    /** Finds a layout with year, month and day in columns of their own. A title or the sheet's name may give the first two. */
    private Optional<Location> dateParts() {
        Map<Field.Use, Integer> parts = new EnumMap<>(Field.Use.class);
        Map.of(Field.Use.YEAR, Vocabulary.YEAR, Field.Use.MONTH, Vocabulary.MONTH, Field.Use.DAY, Vocabulary.DAY)
                .forEach((use, words) -> IntStream.range(0, width)
                        .filter(column -> top.stream()
                                .limit(TITLE_ROWS)
                                .anyMatch(line -> words.is(line.cell(column))
                                        || use == Field.Use.DAY
                                                && line.cell(column)
                                                        .matches("(?i)doy|julian.?day|day.?of.?(year|month)")))
                        .filter(column ->
                                use == Field.Use.MONTH || mostly(column, 1, use == Field.Use.YEAR ? 2600 : 366))
                        .findFirst()
                        .ifPresent(column -> parts.put(use, column)));
        if (!parts.containsKey(Field.Use.DAY)) {
            // Under any other headers, or none, only the order from the year down is beyond doubt.
            IntStream.range(0, width - 3)
                    .filter(column ->
                            mostly(column, 1980, 2100) && mostly(column + 1, 1, 12) && mostly(column + 2, 1, 31))
                    .findFirst()
                    .ifPresent(column -> parts.putAll(
                            Map.of(Field.Use.YEAR, column, Field.Use.MONTH, column + 1, Field.Use.DAY, column + 2)));
        }
        if (!parts.containsKey(Field.Use.DAY)) {
            findYearLast(parts);
        }
        if (!parts.containsKey(Field.Use.DAY)) {
            return Optional.empty();
        }
        int day = parts.get(Field.Use.DAY);
        int first = first(line ->
                        isWhole(line.cell(day), 1, 366) && line.filled() > 1 && !Vocabulary.DAY.is(line.cell(0)))
                .orElse(0);
        if (!parts.containsKey(Field.Use.YEAR)
                && Stream.concat(
                                titles(first),
                                Stream.of(top.get(first).cell(parts.getOrDefault(Field.Use.MONTH, width))))
                        .allMatch(title -> DateWords.monthIn(title).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(found(
                Collections.min(parts.values()),
                parts.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey, (one, other) -> one)),
                first,
                line -> isWhole(line.cell(day), 1, 366)
                        || line.cell(day).isEmpty() && line.filled() > 1 && !isSummary(line)));
    }

    /** Finds the day and month where the year comes last. Of the two columns before a year, the month is that which is headed M, or which alone stays under 13. */
    private void findYearLast(Map<Field.Use, Integer> parts) {
        IntPredicate headed = column -> top.stream()
                .limit(TITLE_ROWS)
                .anyMatch(line -> line.cell(column).matches("(?i)mm?"));
        IntPredicate high = column -> top.stream().anyMatch(line -> isWhole(line.cell(column), 13, 31));
        for (int year = 2; year < width - 1 && !parts.containsKey(Field.Use.DAY); year++) {
            for (int month = year - 2; month < year; month++) {
                int day = 2 * year - 3 - month;
                if (mostly(year, 1980, 2100)
                        && mostly(day, 1, 31)
                        && mostly(month, 1, 12)
                        && !high.test(month)
                        && (headed.test(month) || high.test(day))) {
                    parts.putAll(Map.of(Field.Use.YEAR, year, Field.Use.MONTH, month, Field.Use.DAY, day));
                }
            }
        }
    }

    private Stream<String> titles(int first) {
        return Stream.concat(Stream.of(tab), top.stream().limit(first).map(line -> String.join(" ", line.cells())));
    }

    private static boolean isWhole(String cell, int least, int most) {
        double value = NumberParser.read(cell, '.');
        return value >= least && value <= most && value == Math.rint(value);
    }

    private boolean mostly(int column, int least, int most) {
        List<String> numbers = top.stream()
                .map(line -> line.cell(column))
                .filter(NumberParser::isNumber)
                .toList();
        return !numbers.isEmpty()
                && numbers.stream().filter(cell -> isWhole(cell, least, most)).count() >= 0.9 * numbers.size();
    }

    private OptionalInt timeColumn() {
        return IntStream.range(0, Math.min(width, 10))
                .filter(column -> 2
                                * top.stream()
                                        .filter(line -> TimeForm.isTime(line.cell(column)))
                                        .count()
                        >= top.size())
                .findFirst();
    }

    /** Finds a layout with times of day alone, whose date is in the sheet's name or on a row above them. */
    private Optional<Location> timesUnderTitles() {
        OptionalInt time = timeColumn();
        if (time.isEmpty()) {
            return Optional.empty();
        }
        Predicate<Line> isData = line -> TimeForm.isTime(line.cell(time.getAsInt())) && line.filled() > 1;
        int first = first(isData).orElse(0);
        return titles(first).anyMatch(title -> DateWords.dateIn(title).isPresent())
                ? Optional.of(found(time.getAsInt(), Map.of(), first, isData))
                        .filter(found -> !found.data().isEmpty())
                : Optional.empty();
    }
}

package org.nightline.importer.read;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.importer.detect.Field;
import org.nightline.importer.detect.Layout;
import org.nightline.importer.detect.StampNotes;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.TimeRange;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Row;
import org.nightline.importer.sheet.SimilarRows;

/** Reads each row's stamp from the columns that hold it, and notices what speaks against the stamps as a whole. */
final class StampColumns {
    private static final Pattern STAMP_LIKE =
            Pattern.compile("\\d\\P{L}*|\\d+[-/. ]\\p{L}+[-/. ,]+\\d.*|\\D{0,12}\\d+[-/.:]\\d+[-/.: ]\\d.*");

    /** The first and last date of the file, which head its total. */
    private static final Pattern SPAN = Pattern.compile("[-/.\\d]{8,10} (?:[-–]|to) [-/.\\d]{8,10}");

    private static final long NO_DAY = StampParser.INVALID;
    private static final int MOST_REMEMBERED = 5000;

    private final Layout layout;
    private final DateOrder order;
    private final int date;
    private final int time;
    private final DateParts parts;
    private final int day;
    private final int minute;
    private final int[] afterTime;
    private final int[] readings;
    private final TimeForm form;
    /** Whether a date cell, and a time as on a clock, are all that there is to read. */
    private final boolean plain;

    private final boolean named;
    private final boolean datesAcross;
    private final StampParser stamp = new StampParser();
    private final Map<String, Integer> times = new HashMap<>();
    private final CaseCount carried = new CaseCount();
    private final CaseCount extraSteps = new CaseCount();
    private long lastDay = NO_DAY;
    private long last = NO_DAY;
    private int latestDayWithYearFirst;
    private boolean yearLast;
    private boolean startsDay;
    private boolean endsDay;

    /** Where in its cell the last time of day starts; −1 where more than a date and a clock's time made the stamp. */
    private int timeAt = -1;
    /** Whether the rows above are another thread's, so that their date is not known. */
    boolean midway;

    StampColumns(Layout layout, DateOrder order, String tab) {
        this.layout = layout;
        this.order = order;
        date = layout.column(Field.Use.DATE);
        time = layout.column(Field.Use.TIME);
        parts = new DateParts(layout);
        day = layout.column(Field.Use.DAY);
        minute = layout.column(Field.Use.MINUTE);
        afterTime = IntStream.concat(
                        IntStream.of(layout.columns(Field.Use.TIME)).skip(1),
                        IntStream.of(layout.columns(Field.Use.TIME_ZONE)))
                .toArray();
        readings = layout.readings();
        form = time < 0 ? TimeForm.CLOCK : layout.fields().get(time).form();
        plain = date >= 0
                && layout.fields().get(date).form() != TimeForm.RANGE
                && form == TimeForm.CLOCK
                && minute < 0
                && afterTime.length == 0;
        named = layout.column(Field.Use.ZONE) >= 0 || layout.column(Field.Use.SENSOR) >= 0;
        datesAcross = date < 0 && day < 0 && layout.column(Field.Use.STAMPED) >= 0;
        title(tab);
    }

    /** Returns what the header of each column of readings adds to the row's timestamp: a time of day, or a date. */
    long[] shifts() {
        long[] shifts = IntStream.of(readings)
                .mapToLong(column -> shift(layout.fields().get(column)))
                .toArray();
        // A day that is booked from 06:00 to 05:00 ends on the next date.
        int[] falls = IntStream.range(1, shifts.length)
                .filter(i -> shifts[i] < shifts[i - 1])
                .toArray();
        if (!datesAcross && falls.length == 1 && shifts[shifts.length - 1] <= shifts[0]) {
            IntStream.range(falls[0], shifts.length).forEach(i -> shifts[i] += LocalClock.DAY);
        }
        return shifts;
    }

    private long shift(Field field) {
        if (field.use() != Field.Use.STAMPED) {
            return 0;
        }
        long shift = datesAcross
                ? stamp.isDate(field.name()) ? stamp.seconds(order) : -1
                : field.form().seconds(field.name());
        if (shift < 0) {
            throw new Refusal(
                    datesAcross
                            ? msg("the header “{header}” is not a date.", field.name())
                            : msg("the header “{header}” is not a time of day.", field.name()));
        }
        return shift;
    }

    /** Takes the date or the month from a title, where the columns lack it. */
    void title(String text) {
        if (date < 0 && day >= 0) {
            parts.title(text);
        } else if (date < 0) {
            DateWords.dateIn(text)
                    .filter(stamp::isDate)
                    .ifPresent(found -> lastDay = stamp.seconds(order) == NO_DAY ? NO_DAY : stamp.midnight());
        }
    }

    /** Returns a row's local time in seconds, or {@link StampParser#INVALID} for a total, a comment or a repeated header. */
    long local(Row row) {
        long local = plain
                        && stamp.read(row.chars, row.start(date), row.end(date))
                        && (time < 0 || stamp.readTime(row.chars, row.start(time), row.end(time)))
                ? stamp.seconds(order)
                : StampParser.INVALID;
        timeAt = local == StampParser.INVALID || stamp.offset() != StampParser.NO_OFFSET
                ? -1
                : time >= 0 ? 0 : stamp.isUsual() ? StampParser.USUAL_DATE : -1;
        if (local == StampParser.INVALID) {
            return readFromParts(row);
        }
        noteDate(local);
        last = local;
        return local;
    }

    /** Reads on through the rows that are like this last one. Their stamps are its {@link #midnight} and their seconds. */
    int readSimilar(Row row, SimilarRows similar) {
        int count = timeAt < 0 ? 0 : similar.after(row, timeAt);
        last = count == 0 ? last : lastDay + similar.seconds(count - 1);
        return count;
    }

    long midnight() {
        return lastDay;
    }

    private void noteDate(long local) {
        lastDay = stamp.midnight();
        startsDay |= local == lastDay;
        endsDay |= local == lastDay + LocalClock.DAY;
        latestDayWithYearFirst = Math.max(latestDayWithYearFirst, stamp.dayAfterYear());
        yearLast |= stamp.dayAfterYear() == 0;
    }

    private long readFromParts(Row row) {
        int dated = date < 0 ? day : date;
        String dateCell = dated < 0 || DateWords.isAsAbove(row.text(dated)) ? "" : row.text(dated);
        String timeCell = time < 0 ? "" : row.text(time);
        if (isSummary(dateCell)
                || isSummary(timeCell)
                || timeCell.isEmpty()
                        && SPAN.matcher(dateCell).matches()
                        && last != NO_DAY
                        && layout.fields().get(dated).form() != TimeForm.RANGE
                || timeCell.isEmpty()
                        && (time >= 0 || dateCell.isEmpty())
                        && row.texts().stream().anyMatch(StampColumns::isSummary)) {
            return StampParser.INVALID;
        }
        if (time < 0 && date >= 0 && !stamp.isDate(dateCell) && lastDay != NO_DAY && TimeForm.isTime(dateCell)) {
            // Only the day's first stamp has its date.
            return withTime(row, true, TimeForm.RANGE.seconds(dateCell), date);
        }
        boolean carry = dateCell.isEmpty() && !datesAcross;
        if (carry && timeCell.isEmpty()) {
            return sharedStamp(row);
        }
        if (datesAcross ? !stamp.set(1970, 1, 1) : !carry && !readDate(row, dateCell)) {
            return noDate(row, dated, dateCell);
        }
        if (time < 0) {
            return finish(row, dated);
        }
        int seconds = secondsOf(timeCell, row);
        if (seconds != TimeForm.NO_TIME) {
            return withTime(row, carry, seconds, time);
        }
        if (hasReading(row) && (!carry && !datesAcross || timeCell.matches("\\d+[:.]\\d\\d(\\D.*)?"))) {
            throw badTime(row, time);
        }
        // A date on a row of its own holds for the rows below.
        lastDay = carry || datesAcross || stamp.seconds(order) == NO_DAY ? lastDay : stamp.midnight();
        title(String.join(" ", row.texts()));
        return StampParser.INVALID;
    }

    private static boolean isSummary(String cell) {
        return !cell.isEmpty()
                && cell.chars().anyMatch(Character::isLetter)
                && Vocabulary.namesSummary(cell)
                && !TimeForm.isTime(cell);
    }

    /** Returns the timestamp of the row above, where the rows of several sensors share one merged cell. */
    private long sharedStamp(Row row) {
        boolean hasName = Stream.of(Field.Use.ZONE, Field.Use.SENSOR)
                .map(layout::column)
                .anyMatch(column -> column >= 0 && !row.isBlank(column));
        if (!hasName || !hasReading(row)) {
            title(String.join(" ", row.texts()));
            return StampParser.INVALID;
        }
        requireRowsAbove();
        carried.add(() -> msg("row {row}", row.number()));
        return last;
    }

    private boolean readDate(Row row, String cell) {
        if (date >= 0) {
            return stamp.readAny(layout.fields().get(date).form() == TimeForm.RANGE ? TimeRange.start(cell) : cell);
        }
        return parts.read(row, cell, stamp);
    }

    private long noDate(Row row, int column, String cell) {
        if (STAMP_LIKE.matcher(cell).matches() && !isFooter(row, cell) && hasReading(row)) {
            throw badDate(row, column);
        }
        // What follows a date that was lost must not pass for the day before.
        lastDay = hasReading(row) && time >= 0 && !row.isBlank(time) ? NO_DAY : lastDay;
        title(String.join(" ", row.texts()));
        return StampParser.INVALID;
    }

    /** Tells whether a row is a comment or a total. A total may be labelled in another cell, or by its year or its count. */
    private boolean isFooter(Row row, String cell) {
        return row.text(0).startsWith("#")
                || isSummary(row.text(0))
                || date >= 0 && last != NO_DAY && cell.matches("\\d{1,4}");
    }

    private boolean hasReading(Row row) {
        return IntStream.of(readings).anyMatch(column -> NumberParser.isNumber(row.text(column)));
    }

    private int secondsOf(String cell, Row row) {
        if (times.size() > MOST_REMEMBERED) {
            times.clear();
        }
        int seconds = times.computeIfAbsent(cell, form::seconds);
        int minutes = minute < 0 ? 0 : DateParts.whole(row.text(minute));
        return seconds == TimeForm.NO_TIME || minutes < 0 || minutes > 59 ? TimeForm.NO_TIME : seconds + 60 * minutes;
    }

    private long withTime(Row row, boolean carry, int seconds, int column) {
        if (seconds > LocalClock.DAY) {
            extraSteps.add(() -> msg("row {row}", row.number()));
            return StampParser.INVALID;
        }
        if (carry) {
            requireRowsAbove();
            if (lastDay == NO_DAY) {
                return StampParser.INVALID;
            }
            // The times pass midnight under a date that is given only once.
            boolean nextDay = !named
                    && afterTime.length == 0
                    && last >= lastDay
                    && last - (lastDay + seconds) > LocalClock.DAY / 2;
            LocalDate above = LocalClock.dateTime(lastDay).toLocalDate().plusDays(nextDay ? 1 : 0);
            stamp.set(above.getYear(), above.getMonthValue(), above.getDayOfMonth());
            carried.add(() -> msg("row {row}", row.number()));
        }
        // A time as on a clock is read again, for any offset that follows it.
        boolean read = form == TimeForm.CLOCK && column == time && minute < 0
                ? stamp.readTime(row.chars, row.start(time), row.end(time))
                : stamp.setTime(seconds);
        if (!read) {
            throw badTime(row, column);
        }
        return finish(row, carry || datesAcross ? -1 : Math.max(date, day));
    }

    private void requireRowsAbove() {
        if (midway && last == NO_DAY) {
            throw new Refusal(msg("a row takes its date from the first half of the file."));
        }
    }

    /** @param dated the column that gave the date, or −1 */
    private long finish(Row row, int dated) {
        for (int column : afterTime) {
            String cell = row.text(column);
            char[] text = (cell.matches("\\d.*") ? "+" + cell : cell).toCharArray();
            if (!cell.contains("/") && !stamp.readAfterTime(text, 0, text.length)) {
                throw new Refusal(layout.faultAt(
                        row, column, written -> msg("''{text}'' is not a time zone, AM or PM.", written)));
            }
        }
        long local = stamp.seconds(order);
        if (local == StampParser.INVALID) {
            throw badDate(row, dated < 0 ? Math.max(time, 0) : dated);
        }
        if (dated == date && date >= 0) {
            noteDate(local);
        }
        lastDay = stamp.midnight();
        last = local;
        return local;
    }

    private Refusal badTime(Row row, int column) {
        return new Refusal(layout.faultAt(row, column, text -> msg("''{text}'' is not a time of day.", text)));
    }

    private Refusal badDate(Row row, int column) {
        Message place = layout.place(row, column);
        String text = row.text(column) + (time < 0 || time == column ? "" : " " + row.text(time));
        return new Refusal(
                column == date
                        ? msg(
                                "{place}: ''{text}'' is not a date and time in the order {order, select, dmy {day, month, year} mdy {month, day, year} other {year, month, day}}.",
                                place,
                                text,
                                order)
                        : msg(
                                "{place}: ''{text}'' does not make a valid date and time with its month and year.",
                                place,
                                text));
    }

    /** Returns the last stamp, for its offset and its letters. */
    StampParser stamp() {
        return stamp;
    }

    /** Tells whether the times number the steps from 1, so that each is when its step ends. */
    boolean endSteps() {
        return form.endsStep()
                || IntStream.of(readings)
                        .anyMatch(column -> layout.fields().get(column).form().endsStep());
    }

    String header() {
        return IntStream.of(date, time)
                .filter(column -> column >= 0)
                .mapToObj(column -> layout.fields().get(column).name())
                .collect(Collectors.joining(" "));
    }

    void append(StampColumns later) {
        latestDayWithYearFirst = Math.max(latestDayWithYearFirst, later.latestDayWithYearFirst);
        yearLast |= later.yearLast;
        startsDay |= later.startsDay;
        endsDay |= later.endsDay;
        carried.append(later.carried);
        extraSteps.append(later.extraSteps);
    }

    List<Finding> findings(ReadOptions options) {
        List<Finding> findings = new ArrayList<>();
        if (yearLast && latestDayWithYearFirst > 0 && latestDayWithYearFirst <= 12) {
            findings.add(
                    Finding.warning(
                            msg(
                                    "The dates are written in two formats. This happens when a spreadsheet has swapped the day and month in some of them. Check the first and last dates, and import the logger's original file if they are wrong.")));
        }
        if (Vocabulary.END.isIn(header()) && !options.endStamped() && form != TimeForm.RANGE) {
            findings.add(OpenQuestion.END_STAMPS.warning(msg(
                    "Each timestamp was read as the start of its logging interval, but the header “{header}” suggests that it marks the end.",
                    header())));
        }
        int across = layout.column(Field.Use.STAMPED);
        boolean headedSo =
                across >= 0 && !datesAcross && shifts()[0] > 0 && shifts()[readings.length - 1] == LocalClock.DAY;
        if ((endsDay && !startsDay || headedSo) && !options.endStamped()) {
            findings.add(
                    OpenQuestion.END_STAMPS.warning(
                            msg(
                                    "Each timestamp was read as the start of its logging interval, but the days end at 24:00, which suggests that it marks the end.")));
        }
        if (across >= 0) {
            findings.add(Finding.info(StampNotes.columnsAsOneChannel(
                    readings.length,
                    layout.fields().get(across).name(),
                    datesAcross,
                    !endSteps() && shifts()[readings.length - 1] > LocalClock.DAY)));
        }
        IntStream.of(date, time, across)
                .filter(column -> column >= 0 && layout.fields().get(column).form() != TimeForm.CLOCK)
                .mapToObj(layout.fields()::get)
                .forEach(field -> findings.add(Finding.info(StampNotes.formOfTimes(field))));
        carried.note((count, first) -> msg(
                        "{count, plural, one {# row has no date of its own, and takes the date above it. It is {first}.} other {# rows have no date of their own, and take the date above them. The first is {first}.}}",
                        count,
                        first))
                .ifPresent(findings::add);
        extraSteps
                .warning((count, first) -> msg(
                        "{count, plural, one {# interval is numbered past the end of its day, and was left out. It is in {first}.} other {# intervals are numbered past the end of their day, and were left out. The first is in {first}.}} This can happen when the clocks go back.",
                        count,
                        first))
                .ifPresent(findings::add);
        return findings.stream()
                .map(finding -> finding.input().isEmpty() ? finding.aboutReadings() : finding)
                .toList();
    }
}

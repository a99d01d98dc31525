package org.nightline.importer.parse;

import static org.nightline.core.text.Message.msg;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;

/** How a column writes the time of day. It is told from the whole column, since 1.30, 130 or 13 alone could be several. */
public enum TimeForm {
    CLOCK(msg("Clock time: 13:30")),
    RANGE(msg("Time range: 13:30-13:45")),
    DOTTED(msg("Hours and minutes: 13.30")),
    COMPACT(msg("Hours and minutes: 1330")),
    COMPACT_SECONDS(msg("With seconds: 133000")),
    HOURS(msg("Hours after midnight: 13.5")),
    MINUTES(msg("Minutes after midnight: 810")),
    DAY_FRACTION(msg("Fraction of a day: 0.5625")),
    HOUR_NUMBER(msg("Hour number, 1 to 24")),
    HALF_HOUR_NUMBER(msg("Half-hour number, 1 to 48")),
    QUARTER_HOUR_NUMBER(msg("Quarter-hour number, 1 to 96"));

    public static final int NO_TIME = -1;

    private static final Pattern NUMBER =
            Pattern.compile("(?iu)(?:\\p{L}{1,7}[ ._]?)?(\\d{1,6}(?:[.,]\\d+)?) ?(?:h|hs|hrs?|uhr|u|時|时|点|시|ч)?");

    private static final Pattern TIME_LIKE = Pattern.compile("(?iu)(?:" + StampParser.DAY_ZERO.pattern()
            + "|\\p{L}{2,4} ?)?\\d\\d?(?:[:h]\\d\\d.*|\\.\\d\\d(?:\\.\\d\\d.*| ?[-–] ?\\d\\d?\\.\\d\\d| ?(?:uhr|[ap]\\.?m\\.?))"
            + "| ?[ap]\\.? ?m.*|[時时点시].*|h? ?[-–~〜] ?\\d\\d? ?(?:h|[ap]m|[時时시])?)|\\d{4} ?[-–] ?\\d{4}|noon|midnight");

    private final Message label;

    TimeForm(Message label) {
        this.label = label;
    }

    public String label() {
        return label.text();
    }

    public Message labelMessage() {
        return label;
    }

    /** Tells whether its cells are lone numbers. */
    public boolean isNumber() {
        return this != CLOCK && this != RANGE;
    }

    /** Tells whether it numbers the steps from 1, so that its time is when the step ends. */
    public boolean endsStep() {
        return this == HOUR_NUMBER || this == HALF_HOUR_NUMBER || this == QUARTER_HOUR_NUMBER;
    }

    /** Reads a lone number, which may have a word beside it as in H1 or 13h. Returns NaN for any other cell. */
    private static double number(String cell) {
        Matcher number = NUMBER.matcher(cell);
        double value = NumberParser.read((number.matches() ? number.group(1) : cell).replace(',', '.'), '.');
        return value >= 0 && value < 1e6 ? value : Double.NaN;
    }

    /** Returns seconds after midnight, or {@link #NO_TIME}. The day on which the clocks go back has 25 numbered hours. */
    public int seconds(String cell) {
        if (!isNumber()) {
            var stamp = new StampParser();
            char[] time = (this == RANGE ? TimeRange.start(cell) : cell).toCharArray();
            long seconds =
                    stamp.set(1970, 1, 1) && stamp.readTime(time, 0, time.length) ? stamp.seconds(DateOrder.YMD) : -1;
            return seconds < 0 ? NO_TIME : (int) seconds;
        }
        double value = number(cell);
        double seconds = switch (this) {
            case DOTTED -> clock(Math.rint(100 * value) * 100);
            case COMPACT -> clock(100 * value);
            case COMPACT_SECONDS -> clock(value);
            case MINUTES -> 60 * value;
            case DAY_FRACTION -> LocalClock.DAY * value;
            case HALF_HOUR_NUMBER -> 1800 * value;
            case QUARTER_HOUR_NUMBER -> 900 * value;
            case HOURS, HOUR_NUMBER, CLOCK, RANGE -> 60 * Math.rint(60 * value);
        };
        return seconds <= LocalClock.DAY + (endsStep() ? LocalClock.HOUR : 0) ? (int) Math.round(seconds) : NO_TIME;
    }

    private static double clock(double hhmmss) {
        double minutes = Math.floor(hhmmss / 100) % 100;
        return minutes > 59 || hhmmss % 100 > 59
                ? Double.NaN
                : 3600 * Math.floor(hhmmss / 10_000) + 60 * minutes + hhmmss % 100;
    }

    /** Tells whether the form can be told only from all of a column, since these first cells are lone numbers. */
    public static boolean areNumbers(Collection<String> cells) {
        return !cells.isEmpty()
                && cells.stream().filter(cell -> !Double.isNaN(number(cell))).count() >= 0.9 * cells.size();
    }

    /** Detects the form from the distinct cells of a column. */
    public static TimeForm of(Collection<String> cells) {
        if (TimeRange.fills(cells)) {
            return RANGE;
        }
        if (!areNumbers(cells)) {
            return CLOCK;
        }
        double[] values = cells.stream()
                .mapToDouble(TimeForm::number)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        double least = values[0];
        double most = values[values.length - 1];
        if (DoubleStream.of(values).anyMatch(value -> value != Math.rint(value))) {
            boolean minutes = DoubleStream.of(values)
                    .map(value -> 100 * (value % 1))
                    .allMatch(part -> part < 59.5 && Math.abs(part - Math.rint(part)) < 1e-6);
            boolean halves = DoubleStream.of(values).allMatch(value -> value % 0.5 == 0);
            return minutes && !halves ? DOTTED : most <= 1 ? DAY_FRACTION : HOURS;
        }
        if (most <= 25 && cells.stream().noneMatch(cell -> cell.matches("\\d{4,6}"))) {
            return least >= 1 && most >= 24 ? HOUR_NUMBER : HOURS;
        }
        if (least >= 1 && most <= 100 && values.length > most / 2) {
            return most <= 50 ? HALF_HOUR_NUMBER : QUARTER_HOUR_NUMBER;
        }
        if (most > 2400 || cells.stream().allMatch(cell -> cell.length() == 6)) {
            return COMPACT_SECONDS;
        }
        // Steps that are numbered from 0 could be of any length, so they are left to be refused.
        return DoubleStream.of(values).allMatch(value -> value % 100 < 60) && (most >= 100 || values.length < 13)
                ? COMPACT
                : most > 1000 ? MINUTES : CLOCK;
    }

    /** Tells whether a cell is a time of day by its own look, as 13:30, 13.30.00, 1 PM, 13시 30분 and 13:30-13:45 are. */
    public static boolean isTime(String cell) {
        return cell.length() < 40 && TIME_LIKE.matcher(cell).matches() && RANGE.seconds(cell) != NO_TIME;
    }
}

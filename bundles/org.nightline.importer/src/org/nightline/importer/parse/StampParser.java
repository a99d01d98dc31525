package org.nightline.importer.parse;

import java.nio.CharBuffer;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.series.LocalClock;

/** Reads a date and time in the forms that loggers and spreadsheets write. One object reads stamp after stamp. */
public final class StampParser {
    public static final long INVALID = Long.MIN_VALUE;
    public static final int NO_OFFSET = Integer.MIN_VALUE;

    /** The characters of the commonest dates, with the space after them. */
    public static final int USUAL_DATE = 11;
    /** What databases and spreadsheets put before a time that has no date. */
    public static final Pattern DAY_ZERO =
            Pattern.compile("(?:1899-12-3[01]|1900-01-01|30[/.]12[/.]1899|12/30/1899)[ T]");

    private static final Pattern WEEKDAY_FIRST = Pattern.compile("[\\p{L}-]+[., ]+\\d+([-/.])\\d+\\1\\d.*");
    private static final Pattern DATE_LIKE = Pattern.compile("(?=(?:\\D*\\d){4})\\D*\\d+\\D+\\d.*");
    private static final Pattern OFFSET =
            Pattern.compile("([-+])(\\d\\d?)(?::?(\\d\\d)(?::00)?)?(?: ?[(\\[].*| \\p{L}+)?");
    /** Thailand counts its years from 543 BC. */
    private static final int BUDDHIST_ERA = 543;

    private static final int SERIAL_OF_1970 = 25_569;

    private final int[] numbers = new int[6];
    private final int[] digits = new int[6];
    private int count;
    private int namedMonth;
    private int meridiem;
    private int lastDate;
    private long midnight;
    private int offset;
    private boolean nearlyNext;
    private boolean usual;
    private String letters = "";

    /** Returns the day of a date that starts with its year; 0 for any other. */
    public int dayAfterYear() {
        return digits[0] == 4 ? numbers[2] : 0;
    }

    /** Reads a timestamp that is written as text or as a number. */
    public boolean readAny(String cell) {
        return read(cell) || readNumber(cell);
    }

    /** Returns the last timestamp's offset in seconds east of Greenwich, or {@link #NO_OFFSET}. */
    public int offset() {
        return offset;
    }

    /** Returns the letters of a time zone that gave the offset, such as pst; else empty. */
    public String letters() {
        return letters;
    }

    /** Takes a date that is known already. A time of day may follow. */
    public boolean set(int year, int month, int day) {
        clear();
        return push(year, 4) && push(month, 2) && push(day, 2);
    }

    /** Takes a time of day that is known already, in seconds after midnight. */
    public boolean setTime(int seconds) {
        count = 3;
        meridiem = 0;
        return seconds >= 0 && time(seconds);
    }

    private void clear() {
        count = 0;
        namedMonth = -1;
        meridiem = 0;
        offset = NO_OFFSET;
        letters = "";
        nearlyNext = false;
        usual = false;
    }

    public boolean read(String text) {
        return read(text.toCharArray(), 0, text.length());
    }

    /** Tells whether the text has the shape of a date, with or without a time. */
    public boolean read(char[] text, int from, int to) {
        clear();
        usual = readUsual(text, from, to);
        if (usual) {
            return true;
        }
        boolean scanned = scan(text, from, to) && count >= 3;
        if (scanned && digits[0] != 3 && text[from] != 'R' && text[from] != 'H' || !hasDigits(text, from, to)) {
            return scanned;
        }
        return UnusualStamps.rewritten(new String(text, from, to - from))
                .map(String::toCharArray)
                .map(other -> {
                    clear();
                    return scan(other, 0, other.length) && count >= 3;
                })
                .orElse(scanned);
    }

    /** Tells whether it has enough for a date, and is no plain number. */
    private static boolean hasDigits(char[] text, int from, int to) {
        int found = 0;
        for (int at = from; at < to; at++) {
            found += Character.isDigit(text[at]) ? 1 : 0;
        }
        return found >= 3 && to - from - found >= 2 && to - from < 60;
    }

    /** Tells whether the last stamp was a date of {@link #USUAL_DATE} characters, and then 02:15 or 02:15:00. */
    public boolean isUsual() {
        return usual;
    }
    /** Reads the commonest forms, 14/03/2026 02:15 and 2026-03-14 02:15:00, by the places of their digits. */
    private boolean readUsual(char[] text, int from, int to) {
        boolean seconds = to - from == 19 && text[from + 16] == ':';
        if (to - from != 16 && !seconds || text[from + 13] != ':' || text[from + 10] != ' ' && text[from + 10] != 'T') {
            return false;
        }
        boolean yearFirst = text[from + 4] == '-' && text[from + 7] == '-';
        if (!yearFirst && (text[from + 2] != text[from + 5] || text[from + 2] != '/' && text[from + 2] != '.')) {
            return false;
        }
        int middle = from + (yearFirst ? 5 : 3);
        numbers[0] = yearFirst ? 100 * pair(text, from) + pair(text, from + 2) : pair(text, from);
        numbers[1] = pair(text, middle);
        numbers[2] = yearFirst ? pair(text, from + 8) : 100 * pair(text, from + 6) + pair(text, from + 8);
        numbers[3] = pair(text, from + 11);
        numbers[4] = pair(text, from + 14);
        numbers[5] = seconds ? pair(text, from + 17) : 0;
        digits[0] = yearFirst ? 4 : 2;
        digits[2] = yearFirst ? 2 : 4;
        count = (numbers[0] | numbers[1] | numbers[2] | numbers[3] | numbers[4] | numbers[5]) < 0 ? 0 : 6;
        return count > 0;
    }
    /** Reads two digits. Anything else gives a number so far below zero that a year made with it is negative too. */
    private static int pair(char[] text, int at) {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return (tens | ones | 9 - tens | 9 - ones) < 0 ? -100_000 : 10 * tens + ones;
    }

    /** Takes what follows the time in a cell of its own: AM, PM, an offset from UTC or a time zone's letters. */
    public boolean readAfterTime(char[] text, int from, int to) {
        // An hour alone has no minutes yet, and an offset comes after those.
        return (count != 4 || push(0, 2)) && scan(text, from, to);
    }

    /** Takes the time of day from a cell of its own: 13:30, 1:30 PM, the hour alone, or a spreadsheet's part of a day. */
    public boolean readTime(char[] text, int start, int to) {
        int from = to - start > 12
                        && DAY_ZERO.matcher(CharBuffer.wrap(text, start, 11)).matches()
                ? start + 11
                : start;
        count = 3;
        meridiem = 0;
        if (to - from > 4 && text[from] == '0' && (text[from + 1] == '.' || text[from + 1] == ',')) {
            double part = NumberParser.read(text, from, to, text[from + 1]);
            if (part < 1) {
                return time(Math.round(part * LocalClock.DAY));
            }
        }
        return scan(text, from, to) && count > 3;
    }

    /** Reads seconds, or their thousandths, millionths or billionths, since 1970, or a spreadsheet's days since 1900. */
    public boolean readNumber(String cell) {
        boolean finerThanMillis =
                (cell.length() == 16 || cell.length() == 19) && cell.chars().allMatch(Character::isDigit);
        double number =
                NumberParser.read(finerThanMillis ? cell.substring(0, 13) : cell, cell.contains(",") ? ',' : '.');
        boolean serial = number > 20_000 && number < 80_000;
        double seconds = serial ? (number - SERIAL_OF_1970) * LocalClock.DAY : number > 1e11 ? number / 1000 : number;
        if (!serial && !(seconds > 3e8 && seconds < 4.2e9)) {
            return false;
        }
        long whole = Math.round(seconds);
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(whole, LocalClock.DAY));
        clear();
        offset = serial ? NO_OFFSET : 0;
        return push(date.getYear(), 4)
                && push(date.getMonthValue(), 2)
                && push(date.getDayOfMonth(), 2)
                && (serial && number == Math.rint(number) || time(Math.floorMod(whole, LocalClock.DAY)));
    }

    private boolean time(long seconds) {
        return push(seconds / 3600, 2) && push(seconds / 60 % 60, 2) && push(seconds % 60, 2);
    }

    private boolean scan(char[] text, int from, int to) {
        int at = from;
        while (at >= 0 && at < to) {
            char c = text[at];
            if (c >= '0' && c <= '9' || c > '~' && Character.isDigit(c)) {
                at = number(text, from, at, to);
            } else if ((c == '+' || c == '-') && count >= 5) {
                return offset(new String(text, at, to - at));
            } else if (c == ':' || c == '\uff1a'
                    ? count > 3
                    : " /-.,_()'\u202f\u00a0\u3000\u200e\u200f".indexOf(c) >= 0
                            || c == 'T' && count == 3 && at + 1 < to && text[at + 1] <= '9') {
                at++;
            } else {
                at = word(text, from, at, to);
            }
        }
        return at == to;
    }

    /** @return where the number ends, or −1 where it does not belong */
    private int number(char[] text, int from, int start, int to) {
        long value = 0;
        int at = start;
        for (; at < to && Character.isDigit(text[at]); at++) {
            value = 10 * value + Character.digit(text[at], 10);
        }
        int length = at - start;
        if (count == numbers.length) {
            // A stamp that was filled down by formula is often a moment short.
            nearlyNext = length > 1 && text[start] == '9' && text[start + 1] == '9';
            return start > from && (text[start - 1] == '.' || text[start - 1] == ',') ? at : -1;
        }
        boolean compactDate = count == 0
                && (length == 8
                        || length == 12
                        || length == 14
                        || length == 10 && text[start] == '2' && text[start + 1] == '0');
        if (compactDate || count == 3 && (length == 4 || length == 6)) {
            for (int i = start, width = compactDate ? 4 : 2; i < at; i += width, width = 2) {
                push(Integer.parseInt(new String(text, i, width)), width);
            }
            return at;
        }
        return length <= 4 && push(value, length) ? at : -1;
    }

    private boolean push(long value, int length) {
        if (count == numbers.length) {
            return false;
        }
        numbers[count] = (int) value;
        digits[count++] = length;
        return true;
    }

    /** @return where the word ends, or −1 where it does not belong */
    private int word(char[] text, int from, int start, int to) {
        int at = start;
        while (at < to && (Character.isLetter(text[at]) || count > 3 && at > start && text[at] == '.')) {
            at++;
        }
        String word = Vocabulary.fold(new String(text, start, at - start)).replace(".", "");
        if (word.isEmpty() || takes(word)) {
            return word.isEmpty() ? -1 : at;
        }
        // Chinese, Japanese and Korean words follow one another without a space.
        for (int length = 2; text[start] >= Vocabulary.FIRST_UNSPACED && length > 0; length--) {
            if (length < word.length() && takes(word.substring(0, length))) {
                return start + length;
            }
        }
        String cell = new String(text, from, to - from);
        if (cell.length() > 80 || text[start] <= '~' && !DATE_LIKE.matcher(cell).matches()) {
            return -1;
        }
        // "mar" is March, but before a whole date it is a Spanish Tuesday.
        int month = count > 1 || namedMonth >= 0 || WEEKDAY_FIRST.matcher(cell).matches() ? 0 : DateWords.month(word);
        if (month > 0) {
            namedMonth = count;
            push(month, 2);
        }
        return month > 0 || (count == 0 || count == 3) && DateWords.isWeekday(word) ? at : -1;
    }

    /** Tells whether the word says which half of the day or which time zone it is, or says nothing. */
    private boolean takes(String word) {
        if (count == 3 && (word.equals("noon") || word.equals("midnight"))) {
            return time(word.equals("noon") ? LocalClock.DAY / 2 : 0);
        }
        // "a. m." comes as two words, of which the second says nothing.
        int half = count > 3 && word.length() == 1 ? "ap".indexOf(word) + 1 : 0;
        half = half == 0 && count >= 3 ? DateWords.halfOfDay(word) : half;
        if (half > 0) {
            meridiem = half;
            return true;
        }
        if (count > 3 && !ZoneLetters.meanings(word).isEmpty()) {
            letters = word;
            offset = ZoneLetters.meanings(word).getFirst();
            return true;
        }
        return DateWords.isFiller(word);
    }

    private boolean offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (!parts.matches()) {
            return false;
        }
        int minutes = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
        offset = (parts.group(1).equals("-") ? -60 : 60) * (60 * Integer.parseInt(parts.group(2)) + minutes);
        letters = "";
        // No time zone lies at 00:15, so that is the end of a range.
        return Math.abs(offset) <= 14 * LocalClock.HOUR && (minutes == 0 || minutes == 30 || minutes == 45);
    }

    /** Returns seconds of local time since 1970, or {@link #INVALID}. A four-digit year or a named month overrides the given order. */
    public long seconds(DateOrder given) {
        DateOrder order = digits[0] == 4
                ? DateOrder.YMD
                : namedMonth == 0
                        ? DateOrder.MDY
                        : namedMonth == 1 && (given == DateOrder.MDY || digits[2] == 4) ? DateOrder.DMY : given;
        int yearAt = order == DateOrder.YMD ? 0 : 2;
        int year = numbers[yearAt] + (digits[yearAt] == 4 ? 0 : numbers[yearAt] < 70 ? 2000 : 1900);
        year -= year > 2500 ? BUDDHIST_ERA : 0;
        int month = numbers[order == DateOrder.MDY ? 0 : 1];
        int day = numbers[order == DateOrder.DMY ? 0 : order == DateOrder.MDY ? 1 : 2];
        int hour = count > 3 ? numbers[3] : 0;
        int minute = count > 4 ? numbers[4] : 0;
        int second = count > 5 ? numbers[5] : 0;
        if (digits[yearAt] % 2 == 1
                || year < 1900
                || year > 2199
                || month < 1
                || month > 12
                || day < 1
                || minute > 59
                || second > 59
                || meridiem > 0 && hour > 12) {
            return INVALID;
        }
        int time = (meridiem == 0 ? hour : hour % 12 + 12 * (meridiem - 1)) * LocalClock.HOUR + minute * 60 + second;
        // Row after row has the same date.
        int date = (year * 100 + month) * 10_000 + day;
        if (date != lastDate) {
            lastDate = date;
            midnight = day > Month.of(month).length(Year.isLeap(year))
                    ? INVALID
                    : LocalDate.of(year, month, day).toEpochDay() * LocalClock.DAY;
        }
        return time > LocalClock.DAY || midnight == INVALID ? INVALID : midnight + time + (nearlyNext ? 1 : 0);
    }

    public boolean isValidInSomeOrder() {
        return Arrays.stream(DateOrder.values()).anyMatch(order -> seconds(order) != INVALID);
    }

    /** Tells whether the cell is a date, which may have a time or a range of times. */
    public boolean isDate(String cell) {
        return read(cell) && isValidInSomeOrder()
                || cell.length() > 12
                        && Character.isDigit(cell.charAt(0))
                        && read(TimeRange.start(cell))
                        && isValidInSomeOrder();
    }

    /** Tells whether the last stamp has a time of day other than midnight. */
    public boolean isTimed() {
        return count > 3 && (numbers[3] % (meridiem == 1 ? 12 : 100) > 0 || count > 4 && numbers[4] > 0);
    }

    /** Returns the start of the day of the last stamp that {@link #seconds} read, which 24:00 has not left yet. */
    public long midnight() {
        return midnight;
    }
}

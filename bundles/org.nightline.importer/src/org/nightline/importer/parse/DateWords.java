package org.nightline.importer.parse;

import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.ULocale;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that stand in dates and times, folded as {@link Vocabulary#fold} does. */
public final class DateWords {
    private static final List<String> ENGLISH = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");
    private static final Set<String> FILLERS =
            Set.of(("t h hs hrs st nd rd th er of at de del a as la las le um uhr u om kl "
                            + "thg thang nam ngay น klo ore alle godz min m s r г ч в мин 年 月 日 時 时 点 分 秒 년 월 일 시 분 초 "
                            + "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday")
                    .split(" "));
    private static final Set<String> DITTO =
            Set.of("\"", "''", "”", "„", "〃", "-\"-", "-//-", "ditto", "do.", "idem", "dto.", "同上");
    private static final Set<String> MORNING =
            Set.of("am", "vorm", "오전", "午前", "上午", "凌晨", "早上", "πμ", "ص", "oo", "sa");
    private static final Set<String> AFTERNOON = Set.of("pm", "nachm", "오후", "午後", "下午", "晚上", "μμ", "م", "os", "ch");

    private static final Pattern DATE =
            Pattern.compile("(?<![\\d.])(?:\\d{1,4}([-/._])\\d\\d?\\1\\d{1,4}|20\\d{6}|\\d{4}[年년] ?\\d\\d?[月월] ?\\d\\d?"
                    + "|\\d\\d?[-. ]+(?:de )?\\p{L}{3,12}[-., ]+(?:de )?\\d{4}|\\p{L}{3,9} \\d\\d?, \\d{4})(?!\\d)");

    private static final Pattern PERIOD = Pattern.compile(
            "(?iu)(?<![\\p{L}\\d])(?:\\d{1,4}[-._/]\\d\\d?[-._/]\\d{1,4}|(?:19|20)\\d\\d[-._ ]?\\d\\d(?:\\d\\d)?|\\d\\d?[-._ ]?20\\d\\d|20\\d\\d"
                    + "|(?:q|w|wk|week|kw|woche|semana|semaine|settimana|part|day|month) ?\\d\\d?)(?![\\p{L}\\d])|\\d+ ?[年月日년월일]");

    private DateWords() {}

    /** The names in other languages, from ICU. They take a moment to load, so English dates do without them. */
    private static final class Foreign {
        static final Map<String, Integer> MONTHS = new HashMap<>();
        static final Set<String> WEEKDAYS = new HashSet<>();

        static {
            // Croatian is left out, since it gives the names of Polish and Czech months to other months.
            for (String language :
                    ("es pt fr de de_AT it nl ca gl sv da nb fi et lv lt pl cs sk sl hu ro bg ru uk sr sr_Latn "
                                    + "el tr id ms af sw fil ar he ja ko zh")
                            .split(" ")) {
                var symbols = new DateFormatSymbols(GregorianCalendar.class, new ULocale(language));
                for (int context : new int[] {DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE}) {
                    for (int width : new int[] {DateFormatSymbols.WIDE, DateFormatSymbols.ABBREVIATED}) {
                        add(symbols.getMonths(context, width));
                        Stream.of(symbols.getWeekdays(context, width))
                                .forEach(day -> WEEKDAYS.addAll(Vocabulary.words(day)));
                    }
                }
            }
        }

        private Foreign() {}

        /** Adds one language's months. A name that two languages give to different months is 0, and so no month. */
        private static void add(String[] names) {
            for (int month = 1; month <= 12; month++) {
                List<String> words = Vocabulary.words(names[month - 1]);
                if (words.size() == 1 && words.getFirst().length() > 2) {
                    MONTHS.merge(words.getFirst(), month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
    }

    /** The months of India and Thailand, whose names have marks and points that would part them into words. */
    private static final class Indic {
        static final NavigableMap<String, Integer> MONTHS =
                new TreeMap<>(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

        static {
            for (String language : "th hi mr bn ta te".split(" ")) {
                var symbols = new DateFormatSymbols(GregorianCalendar.class, new ULocale(language));
                for (int month = 0; month < ENGLISH.size(); month++) {
                    MONTHS.put(symbols.getMonths()[month], month);
                    MONTHS.put(symbols.getShortMonths()[month], month);
                }
            }
        }

        private Indic() {}
    }

    /** Replaces an Indian or Thai month's name with the English one. Returns empty where the text has none. */
    static Optional<String> withEnglishMonth(String text) {
        return text.chars().noneMatch(c -> c >= 0x900 && c < 0xe80)
                ? Optional.empty()
                : Indic.MONTHS.entrySet().stream()
                        .filter(month -> text.contains(month.getKey()))
                        .findFirst()
                        .map(month -> text.replace(month.getKey(), " " + ENGLISH.get(month.getValue()) + " "));
    }

    /** Returns the number of an English month, from 1, or 0 where the word is none. */
    static int englishMonth(String word) {
        for (int month = 0; month < ENGLISH.size() && word.length() >= 3; month++) {
            if (ENGLISH.get(month).startsWith(word)) {
                return month + 1;
            }
        }
        return 0;
    }

    /** Returns the number of a month in any language, from 1, or 0 where the word is none. */
    public static int month(String word) {
        int english = englishMonth(word);
        return english > 0 ? english : word.equals("mrz") ? 3 : Foreign.MONTHS.getOrDefault(word, 0);
    }

    /** Tells whether a cell is blank or a ditto mark, and so stands for the date above it. */
    public static boolean isAsAbove(String cell) {
        return cell.isEmpty() || cell.length() < 6 && DITTO.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    static boolean isWeekday(String word) {
        return Foreign.WEEKDAYS.contains(word);
    }

    /** Returns 1 for a word such as AM, 2 for PM, and 0 for any other. */
    public static int halfOfDay(String word) {
        return MORNING.contains(word) ? 1 : AFTERNOON.contains(word) ? 2 : 0;
    }

    /** Returns the month that a title or a sheet's name gives: "May 2025", "2025-05", "05.2025", "2025年5月". */
    public static Optional<YearMonth> monthIn(String text) {
        Matcher numbers = Pattern.compile(
                        "(?<![\\d./-])(?:((?:19|20)\\d\\d)[-_./年년 ]*(\\d\\d?)|(\\d\\d?)[-_./ ]((?:19|20)\\d\\d))(?![\\d./-])")
                .matcher(text);
        Matcher year = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)").matcher(text);
        if (!year.find() || Vocabulary.PRINTED.isIn(text)) {
            return Optional.empty();
        }
        int month = Vocabulary.words(text).stream()
                .mapToInt(DateWords::month)
                .filter(found -> found > 0)
                .findFirst()
                .orElseGet(
                        () -> numbers.find() ? Integer.parseInt(numbers.group(numbers.group(2) == null ? 3 : 2)) : 0);
        return month < 1 || month > 12
                ? Optional.empty()
                : Optional.of(YearMonth.of(Integer.parseInt(year.group()), month));
    }

    /** Returns the date that a title or a sheet's name holds among other words. A title may say when it was printed, too. */
    public static Optional<String> dateIn(String text) {
        Matcher date = DATE.matcher(text.length() > 200 || Vocabulary.PRINTED.isIn(text) ? "" : text);
        return date.find() && new StampParser().isDate(date.group()) ? Optional.of(date.group()) : Optional.empty();
    }

    /** Returns a title or a sheet's name without any date, week, month or year in it. */
    public static String withoutPeriod(String title) {
        String rest = PERIOD.matcher(title).replaceAll(" ");
        String bare = Pattern.compile("(\\p{L}{3,})(?:[-_. ']*\\d\\d(?!\\d))?")
                .matcher(rest)
                .replaceAll(word -> month(Vocabulary.fold(word.group(1))) > 0 ? " " : word.group());
        return bare.equals(title)
                ? title
                : bare.replaceAll("^[\\P{L}&&\\D]+|[-_., ]+$", "")
                        .replaceAll(" +", " ")
                        .replaceFirst("^\\d\\d?$", "");
    }
}

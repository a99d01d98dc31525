package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.series.LocalClock;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.DateOrderDetector;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;

/** Reads the columns in which a table gives the period of its volumes, which need not be a year. */
final class AuditPeriod {
    static final double YEAR = 365;

    private static final String OF_THE_PERIOD =
            "period|periodo|periode|zeitraum|audit|audited|reporting|length|duration|number|no|of|in|the|covered|del|de|record|billing|billed|data|anzahl|numero|nombre|nb|liczba";
    private static final Pattern PART = Pattern.compile("(?i)(?:^|[\\d _-])([qth])([1-4])(?!\\d)");
    private static final Pattern COUNTED = Pattern.compile("(?i)(\\d{1,4}) ?(day|week|month)s?");

    private final Optional<Integer> days;
    private final Optional<Integer> weeks;
    private final Optional<Integer> months;
    private final Optional<Integer> years;
    private final Optional<Integer> from;
    private final Optional<Integer> to;
    private final Optional<Integer> label;

    /** The days of a period that the label only numbers; 0 where its header does not say. */
    private final double numbered;

    private final Optional<DateOrder> order;
    private final StampParser stamp = new StampParser();

    /** @param free the columns that name no setting. Those of the period are taken out. */
    AuditPeriod(Line header, List<Line> lines, List<Integer> free) {
        days = take(header, free, "days|d|tage|dias|jours|giorni|dagen|dagar|dager|dage|dni|dny|днеи|дни|日数|天数|일수");
        weeks = take(header, free, "weeks|wochen|semanas|semaines");
        years = take(header, free, "years|jahre|anos|annees|anni|(fraction|share|part)year|yearfraction");
        months = take(header, free, "months|monate|meses|mois|mesi|maanden");
        to = take(header, free, "(date|fecha)?(to|end|ending|until|bis|ende|hasta|fin|au|al)(date)?");
        from = take(
                header,
                free,
                "(date|fecha)?(from|start|starting|begin|beginning|von|beginn|desde|inicio|debut|du|dal)(date)?");
        label = take(header, free, "|quarter|month|half|halfyear|semester|semestre|trimestre|quartal|monat|mes");
        var heading = new Heading(label.map(header::cell).orElse(""), Optional.empty());
        numbered = heading.has("half|semest.*")
                ? YEAR / 2
                : heading.has("quart.*|trimestre") ? YEAR / 4 : heading.has(Vocabulary.MONTH) ? YEAR / 12 : 0;
        var orders = new DateOrderDetector();
        lines.forEach(line -> Stream.of(from, to)
                .flatMap(Optional::stream)
                .filter(column -> stamp.isDate(line.cell(column)))
                .forEach(column -> orders.see(stamp)));
        order = orders.order();
    }

    private static Optional<Integer> take(Line header, List<Integer> free, String words) {
        Optional<Integer> found = free.stream()
                .filter(column -> {
                    var heading = new Heading(header.cell(column), Optional.empty());
                    String rest = heading.without(word -> word.matches(OF_THE_PERIOD));
                    return rest.matches(words)
                            && (!rest.isEmpty() || heading.has(Vocabulary.PERIOD) || heading.has("zeitraum|duration"));
                })
                .findFirst();
        found.ifPresent(free::remove);
        return found;
    }

    private static String cell(Line line, Optional<Integer> column) {
        return column.map(line::cell).orElse("");
    }

    /** Returns the name of a row's period, such as Q1 2025, or empty text. It is stored, so it is never translated. */
    String name(Line line) {
        return !cell(line, label).isEmpty()
                        && !COUNTED.matcher(cell(line, label)).matches()
                ? cell(line, label)
                : cell(line, from).isEmpty() || cell(line, to).isEmpty()
                        ? ""
                        : (cell(line, from) + " to " + cell(line, to)).replace("T00:00", "");
    }

    /**
     * Returns the length of a row's period. A leap year counts as 365 days, and so does a row with no period.
     *
     * @throws Refusal where the period cannot be read
     */
    double days(Line line, String year) {
        double length = !cell(line, days).isEmpty()
                ? number(cell(line, days))
                : !cell(line, weeks).isEmpty()
                        ? 7 * number(cell(line, weeks))
                        : !cell(line, from).isEmpty() && !cell(line, to).isEmpty()
                                ? between(cell(line, from), cell(line, to))
                                : !cell(line, months).isEmpty()
                                        ? YEAR / 12 * number(cell(line, months))
                                        : !cell(line, years).isEmpty()
                                                ? YEAR * number(cell(line, years))
                                                : named(line, year);
        if (!(length >= 1 && length <= 10 * YEAR)) {
            throw new Refusal(msg("The audit period must be between one day and ten years."));
        }
        return length >= YEAR - 1 && length <= YEAR + 1 ? YEAR : length;
    }

    private static double number(String cell) {
        return NumberParser.read(cell.replace(',', '.'), '.');
    }

    /** Counts the days including both ends, unless the period runs from the first of one month to the first of another. */
    private double between(String first, String last) {
        LocalDate start = date(first);
        LocalDate end = date(last);
        return ChronoUnit.DAYS.between(start, end) + (start.getDayOfMonth() == 1 && end.getDayOfMonth() == 1 ? 0 : 1);
    }

    private LocalDate date(String cell) {
        if (order.isEmpty() || !stamp.isDate(cell) || stamp.seconds(order.get()) == StampParser.INVALID) {
            throw new Refusal(msg(
                    "''{cell}'' is not a valid date, or its day and month are ambiguous. Write it in the form 2025-03-31.",
                    cell));
        }
        return LocalClock.dateTime(stamp.seconds(order.get())).toLocalDate();
    }

    /** Returns the days of a named period, such as "2025 Q1" under Year, or a lone 1 under Quarter. */
    private double named(Line line, String year) {
        String name = cell(line, label);
        return numbered > 0 && name.matches("\\d\\d?")
                ? numbered
                : name.isEmpty() && PART.matcher(year).find() ? named(year) : named(name);
    }

    private double named(String name) {
        Matcher counted = COUNTED.matcher(name);
        Matcher part = PART.matcher(name);
        if (counted.matches()) {
            return Integer.parseInt(counted.group(1))
                    * Map.of("day", 1.0, "week", 7.0, "month", YEAR / 12)
                            .get(counted.group(2).toLowerCase(Locale.ROOT));
        }
        if (part.find()) {
            return part.group(1).equalsIgnoreCase("h") ? YEAR / 2 : YEAR / 4;
        }
        if (name.isEmpty() || name.matches("(?i)(fy|cy|ay)? ?(\\d{4}|\\d\\d(?<=y ?\\d\\d))") || isFinancialYear(name)) {
            return YEAR;
        }
        String[] ends = name.split(" (?:to|-|–) ");
        if (ends.length == 2 && stamp.isDate(ends[0])) {
            return between(ends[0], ends[1]);
        }
        List<String> words = Vocabulary.words(name).stream()
                .filter(word -> !word.matches("to|bis|a"))
                .toList();
        if (words.size() == 2
                && words.stream().allMatch(word -> DateWords.month(word) > 0)
                && !name.matches(".*(?<!\\d)\\d\\d?(?!\\d).*")) {
            return YEAR
                    / 12
                    * (Math.floorMod(DateWords.month(words.getLast()) - DateWords.month(words.getFirst()), 12) + 1);
        }
        return words.size() > 1
                ? unknown(name)
                : DateWords.monthIn(name)
                        .map(month -> (double) month.lengthOfMonth())
                        .orElseGet(() -> words.size() == 1 && DateWords.month(words.getFirst()) > 0
                                ? Month.of(DateWords.month(words.getFirst())).length(false)
                                : unknown(name));
    }

    /** Returns whether a name is like 2024/25 or 2024-2025. */
    private static boolean isFinancialYear(String name) {
        Matcher years = Pattern.compile("(?i)(?:fy)? ?\\d\\d(\\d\\d) ?[-/–] ?(?:\\d\\d)?(\\d\\d)")
                .matcher(name);
        return years.matches() && Integer.parseInt(years.group(2)) == (Integer.parseInt(years.group(1)) + 1) % 100;
    }

    private static double unknown(String name) {
        throw new Refusal(
                msg("The length of the period ''{period}'' is not known. Add a column headed “Period (days)”.", name));
    }
}

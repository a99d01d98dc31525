package org.nightline.importer.areas;

import static org.nightline.core.text.Message.msg;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.core.Refusal;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;

/** Reads the columns in which a table gives the period of its volumes, which need not be a year. */
final class AuditPeriod {
    static final double YEAR = 365;

    private static final String OF_THE_PERIOD =
            "period|periodo|periode|zeitraum|audit|audited|reporting|length|duration|number|no|of|in|the|covered|del|de|record|billing|billed|data|anzahl|numero|nombre|nb|liczba";
    private static final Pattern PART = Pattern.compile("(?i)(?:^|[\\d _-])([qth])([1-4])(?!\\d)");
    private static final Pattern COUNTED = Pattern.compile("(?i)(\\d{1,4}) ?(day|week|month)s?");

    private static final TableColumn DAYS = TableColumn.text("periodDays", msg("Days in the period"))
            .called("days")
            .when(headed("days|d|tage|dias|jours|giorni|dagen|dagar|dager|dage|dni|dny|днеи|дни|日数|天数|일수"));
    private static final TableColumn WEEKS =
            TableColumn.text("periodWeeks", msg("Weeks in the period")).when(headed("weeks|wochen|semanas|semaines"));
    private static final TableColumn YEARS = TableColumn.text("periodYears", msg("Years in the period"))
            .called("years")
            .when(headed("years|jahre|anos|annees|anni|(fraction|share|part)year|yearfraction"));
    private static final TableColumn MONTHS = TableColumn.text("periodMonths", msg("Months in the period"))
            .when(headed("months|monate|meses|mois|mesi|maanden"));
    private static final TableColumn TO = TableColumn.date("periodEnd", msg("End of the period"))
            .when(headed("(date|fecha)?(to|end|ending|until|bis|ende|hasta|fin|fim|ate|au|al)(date)?"));
    private static final TableColumn FROM = TableColumn.date("periodStart", msg("Start of the period"))
            .when(headed(
                    "(date|fecha)?(from|start|starting|begin|beginning|von|beginn|desde|inicio|debut|du|dal)(date)?"));
    private static final TableColumn LABEL = TableColumn.text("periodName", msg("Name of the period"))
            .when(headed("|quarter|month|half|halfyear|semester|semestre|trimestre|quartal|monat|mes"));
    static final List<TableColumn> COLUMNS = List.of(DAYS, WEEKS, YEARS, MONTHS, TO, FROM, LABEL);

    private final TableMapping table;

    /** The days of a period that the label only numbers; 0 where its header does not say. */
    private final double numbered;

    private final StampParser stamp = new StampParser();

    AuditPeriod(TableMapping table) {
        this.table = table;
        var heading = new Heading(cell(table.header(), LABEL), Optional.empty());
        numbered = heading.has("half|semest.*")
                ? YEAR / 2
                : heading.has("quart.*|trimestre") ? YEAR / 4 : heading.has(Vocabulary.MONTH) ? YEAR / 12 : 0;
    }

    private static Predicate<String> headed(String words) {
        Predicate<String> filler = Pattern.compile(OF_THE_PERIOD).asMatchPredicate();
        Predicate<String> wanted = Pattern.compile(words).asMatchPredicate();
        return header -> {
            var heading = new Heading(header, Optional.empty());
            String rest = heading.without(filler);
            return wanted.test(rest)
                    && (!rest.isEmpty() || heading.has(Vocabulary.PERIOD) || heading.has("zeitraum|duration"));
        };
    }

    private String cell(Line line, TableColumn column) {
        int index = table.index(column);
        return index < 0 ? "" : line.cell(index);
    }

    /** Returns the name of a row's audit, which is its year and its period. */
    String audit(Line line) {
        return (cell(line, AreaKind.YEAR).replaceFirst("^(\\d+)\\.0$", "$1") + " " + name(line)).strip();
    }

    /** Returns the name of a row's period, such as Q1 2025, or empty text. It is stored, so it is never translated. */
    private String name(Line line) {
        return !cell(line, LABEL).isEmpty()
                        && !COUNTED.matcher(cell(line, LABEL)).matches()
                ? cell(line, LABEL)
                : cell(line, FROM).isEmpty() || cell(line, TO).isEmpty()
                        ? ""
                        : (cell(line, FROM) + " to " + cell(line, TO)).replace("T00:00", "");
    }

    /**
     * Returns the length of a row's period. A leap year counts as 365 days, and so does a row with no period.
     *
     * @throws Refusal where the period cannot be read
     */
    double days(Line line) {
        double length = !cell(line, DAYS).isEmpty()
                ? number(cell(line, DAYS))
                : !cell(line, WEEKS).isEmpty()
                        ? 7 * number(cell(line, WEEKS))
                        : !cell(line, FROM).isEmpty() && !cell(line, TO).isEmpty()
                                ? between(cell(line, FROM), cell(line, TO))
                                : !cell(line, MONTHS).isEmpty()
                                        ? YEAR / 12 * number(cell(line, MONTHS))
                                        : !cell(line, YEARS).isEmpty()
                                                ? YEAR * number(cell(line, YEARS))
                                                : named(line, cell(line, AreaKind.YEAR));
        if (!(length >= 1 && length <= 10 * YEAR)) {
            throw new Refusal(msg("The audit period must be between one day and ten years."));
        }
        return length >= YEAR - 1 && length <= YEAR + 1 ? YEAR : length;
    }

    private double number(String cell) {
        return table.format().number(cell, Unit.NONE);
    }

    /** Counts the days including both ends, unless the period runs from the first of one month to the first of another. */
    private double between(String first, String last) {
        LocalDate start = date(first);
        LocalDate end = date(last);
        return ChronoUnit.DAYS.between(start, end) + (start.getDayOfMonth() == 1 && end.getDayOfMonth() == 1 ? 0 : 1);
    }

    private LocalDate date(String cell) {
        return table.format()
                .dateTime(cell)
                .map(LocalDateTime::toLocalDate)
                .orElseThrow(() -> new Refusal(msg(
                        "''{cell}'' is not a valid date, or its day and month are ambiguous. Write it in the form 2025-03-31.",
                        cell)));
    }

    /** Returns the days of a named period, such as "2025 Q1" under Year, or a lone 1 under Quarter. */
    private double named(Line line, String year) {
        String name = cell(line, LABEL);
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

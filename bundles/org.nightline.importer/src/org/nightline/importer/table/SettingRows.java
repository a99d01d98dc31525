package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.read.CaseCount;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** Reads the rows of a table of settings, once its header is found. */
final class SettingRows {
    /** @param total whether the column gives the volume of the table's period, as opposed to a rate */
    private record Match(int column, Setting<?> setting, double size, boolean total) {}

    private final Sheet sheet;
    private final Line header;
    private final List<Line> lines;
    private final List<Match> matches;
    private final List<Integer> others;
    private final AuditPeriod period;
    private final Optional<Integer> year;
    private final Optional<Integer> name;
    private final Optional<Integer> reference;
    private final TableNumbers numbers;
    private final CaseCount scaled = new CaseCount();
    private final CaseCount rates = new CaseCount();
    private final CaseCount rounded = new CaseCount();
    private final CaseCount namesakes = new CaseCount();

    SettingRows(Sheet sheet, Line header, SettingHeaders titles, Optional<Character> decimalMark) {
        this.sheet = sheet;
        this.header = header;
        lines = SettingsTable.below(sheet, header);
        matches = matches(titles);
        Set<Integer> matched = matches.stream().map(Match::column).collect(Collectors.toSet());
        others = new ArrayList<>(IntStream.range(0, header.width())
                .filter(column -> !matched.contains(column))
                .boxed()
                .toList());
        period = new AuditPeriod(
                header,
                lines,
                matches.stream().anyMatch(match -> match.setting.unit() == Unit.ANNUAL_VOLUME)
                        ? others
                        : new ArrayList<>());
        year = take(others.stream()
                .filter(column -> Vocabulary.YEAR.is(
                        header.cell(column).replaceFirst("(?i)^(audit|fiscal|financial|calendar|report(ing)?) ", ""))));
        name = take(others.stream()
                .filter(this::couldName)
                .max(Comparator.comparing(this::namesEachRow).thenComparing(this::holdsText))
                .stream());
        reference = take(others.stream()
                .filter(column ->
                        header.cell(column).matches("(?i)ref(erence)?|(zone|dma)?[ _]?(id|code|no\\.?|number)")
                                || Vocabulary.ZONE.is(header.cell(column)))
                .filter(this::namesEachRow));
        numbers = new TableNumbers(
                sheet, lines, matches.stream().mapToInt(Match::column).toArray(), decimalMark);
    }

    private Optional<Integer> take(Stream<Integer> columns) {
        Optional<Integer> first = columns.findFirst();
        first.ifPresent(others::remove);
        return first;
    }

    private boolean couldName(int column) {
        return holdsText(column) || SettingsTable.namesRows(header.cell(column)) || column == 0;
    }

    private boolean holdsText(int column) {
        return lines.stream()
                .filter(line -> !isTotal(line, column))
                .map(line -> line.cell(column))
                .anyMatch(cell -> !cell.isEmpty() && !NumberParser.isNumber(cell));
    }

    /** Returns whether a column tells the rows apart, as a town beside its zones does not. A few blanks or repeats may occur. */
    private boolean namesEachRow(int column) {
        List<Line> named =
                lines.stream().filter(line -> !line.cell(column).isEmpty()).toList();
        long distinct = named.stream()
                .map(line -> line.cell(column) + "\n" + audit(line))
                .distinct()
                .count();
        return !named.isEmpty()
                && (distinct == named.size() && 2 * named.size() >= lines.size()
                        || distinct >= 0.9 * lines.size()
                        || holdsText(column) && SettingsTable.namesRows(header.cell(column)));
    }

    private String audit(Line line) {
        return (year.map(column -> label(line, column)).orElse("") + " " + period.name(line)).strip();
    }

    /** Returns a cell as a name. Some exports write 101 as 101.0. */
    private static String label(Line line, int column) {
        return line.cell(column).replaceFirst("^(\\d+)\\.0$", "$1");
    }

    private static boolean isTotal(Line line, int column) {
        return line.isTotal() || Vocabulary.namesTotal(line.cell(column));
    }

    private List<Match> matches(SettingHeaders titles) {
        Map<Setting<?>, Match> found = new LinkedHashMap<>();
        for (int column = 0; column < header.width(); column++) {
            SettingHeaders.Title title = titles.parse(header.cell(column));
            Optional<Setting<?>> setting = titles.find(title);
            if (setting.filter(found::containsKey).isPresent()) {
                throw sheet.refusal(msg(
                        "Two columns give {setting}. Remove one of them.",
                        setting.get().quotedLabel()));
            }
            try {
                if (setting.isPresent()) {
                    found.put(
                            setting.get(),
                            new Match(
                                    column,
                                    setting.get(),
                                    title.size(
                                            setting.get().unit(), setting.get().key()),
                                    TableUnits.isVolume(title.unit())));
                }
            } catch (Refusal refusal) {
                throw sheet.refusal(refusal);
            }
        }
        return List.copyOf(found.values());
    }

    SettingsTable table() {
        Set<String> seen = new HashSet<>();
        Optional<Line> sum = sumOfOthers();
        List<SettingsTable.AreaRow> entries = new ArrayList<>();
        boolean systems = name.filter(column ->
                        Heading.of(header.cell(column)).has("systems?|utility|utilities|company|municipality"))
                .isPresent();
        Set<List<String>> rows = new HashSet<>();
        for (Line line : lines) {
            // These names are stored, and must match when the table is imported again, so they are never translated.
            String given = name.map(column -> label(line, column))
                    .filter(text -> !text.isEmpty())
                    .orElse("Row " + line.number());
            // Two towns of a state may share a name, and one may send in its audit twice. Neither is to be lost.
            boolean namesake = rows.add(line.cells())
                    && systems
                    && seen.contains((given + "\n" + audit(line)).toLowerCase(Locale.ROOT));
            if (namesake) {
                namesakes.add(() -> msg("{name} (row {row})", given, line.number()));
            }
            var entry = new SettingsTable.AreaRow(
                    namesake ? given + " (row " + line.number() + ")" : given,
                    reference.map(column -> label(line, column)).orElse(""),
                    audit(line),
                    new LinkedHashMap<>(),
                    Optional.empty());
            try {
                if (line.width() > header.width()) {
                    throw new Refusal(msg("The row has more cells than the header."));
                }
                if (isTotal(line, name.orElse(0)) || sum.filter(line::equals).isPresent()) {
                    throw new Refusal(msg("The row is a total of other rows."));
                }
                if (!seen.add(entry.key())) {
                    throw new Refusal(msg("An earlier row has the same name."));
                }
                requireOneReadingOfExports(line);
                double days = period.days(line, year.map(line::cell).orElse(""));
                matches.stream()
                        .filter(match -> !NumberParser.isMissing(line.cell(match.column())))
                        .forEach(match -> entry.values().put(match.setting().key(), stored(match, line, days)));
                Supplier<Message> place = () ->
                        msg("{name} ({days, plural, one {# day} other {# days}})", entry.name(), Math.round(days));
                if (days != AuditPeriod.YEAR) {
                    (matches.stream().anyMatch(Match::total) ? scaled : rates).add(place);
                }
                entries.add(entry);
            } catch (Refusal refusal) {
                entries.add(new SettingsTable.AreaRow(
                        entry.name(),
                        "",
                        entry.year(),
                        Map.of(),
                        Optional.of(refusal.finding()
                                .reworded(refusal.wording()
                                        .at(msg(
                                                "{sheet}, row {row} ({name})",
                                                sheet.label(),
                                                line.number(),
                                                entry.name()))))));
            }
        }
        return new SettingsTable(
                sheet.label(),
                sheet.tab(),
                systems ? Level.UTILITY : Level.ZONE,
                matches.stream().<Setting<?>>map(Match::setting).toList(),
                entries,
                findings());
    }

    private List<Finding> findings() {
        List<Message> unknown = others.stream()
                .map(header::cell)
                .filter(text -> !text.isEmpty())
                .limit(20)
                .map(text -> msg("“{name}”", text))
                .toList();
        return Stream.of(
                        Optional.of(Finding.warning(msg(
                                        "These columns are not used, because their headers match no setting: {columns}.",
                                        Message.joined(", ", unknown))))
                                .filter(finding -> !unknown.isEmpty()),
                        scaled.warning((count, first) -> msg(
                                "{count, plural, one {One audit does not cover exactly one year: {first}.} other {# audits do not cover exactly one year. The first is {first}.}} The volumes are scaled to a year, which assumes that all seasons are alike.",
                                count,
                                first)),
                        rates.warning((count, first) -> msg(
                                "{count, plural, one {One audit does not cover exactly one year: {first}.} other {# audits do not cover exactly one year. The first is {first}.}} The headers give the volumes as rates, so they are not scaled. If they are totals for the period, change the unit in the headers to a volume, such as m³.",
                                count,
                                first)),
                        namesakes.warning((count, first) -> msg(
                                "{count, plural, one {One audit has the name of an earlier one but different values: {first}.} other {# audits have the name of an earlier one but different values. The first is {first}.}} Each is kept as a separate system, with its row number added to its name.",
                                count,
                                first)),
                        rounded.note((count, first) -> msg(
                                "{count, plural, one {One count is not a whole number and has been rounded, in {first}.} other {# counts are not whole numbers and have been rounded. The first is in {first}.}} This is usual for annual averages.",
                                count,
                                first)))
                .flatMap(Optional::stream)
                .map(finding ->
                        new Finding(finding.severity(), finding.wording().at(sheet.label()), Optional.empty()))
                .toList();
    }

    /**
     * The IWA's system input holds the exports, and so does its authorised consumption. The AWWA takes them out of
     * both. A table that has the first and the exports could mean either, and the losses differ by all of them.
     */
    private void requireOneReadingOfExports(Line line) {
        Optional<Match> input = given(line, heading -> heading.has("input") && heading.has("system"));
        Optional<Match> exports =
                given(line, heading -> heading.has("exports?|exported") && !heading.has("margin|correction|source"));
        if (input.isPresent() && exports.isPresent()) {
            throw new Refusal(msg(
                    "The row gives both “{input}” and “{exports}”, so the losses depend on whether its consumption includes the exports. If it does, remove the column of exports. If it does not, rename the column “{input}” to “Volume from own sources”, so that the exports are subtracted from it.",
                    header.cell(input.get().column),
                    header.cell(exports.get().column)));
        }
    }

    private Optional<Match> given(Line line, Predicate<Heading> test) {
        return matches.stream()
                .filter(match -> match.setting.unit() == Unit.ANNUAL_VOLUME
                        && line.cell(match.column).matches(".*[1-9].*")
                        && test.test(new Heading(header.cell(match.column), Optional.empty())))
                .findFirst();
    }

    /** Finds a first or last row whose counts, lengths and volumes are each the sum of all the other rows'. */
    private Optional<Line> sumOfOthers() {
        List<Match> additive = matches.stream()
                .filter(match -> Stream.of(Unit.COUNT, Unit.LENGTH, Unit.ANNUAL_VOLUME)
                        .anyMatch(unit -> unit == match.setting.unit()))
                .toList();
        if (lines.size() < 3 || additive.size() < 2) {
            return Optional.empty();
        }
        return Stream.of(lines.getLast(), lines.getFirst())
                .filter(candidate -> additive.stream().allMatch(match -> {
                    double own = amount(candidate, match);
                    double all = lines.stream()
                            .mapToDouble(line -> amount(line, match))
                            .sum();
                    return own > 0 && Math.abs(all - 2 * own) < 1e-3 * own;
                }))
                // With round figures, one zone of three may be twice another in every way.
                .filter(candidate -> lines.stream()
                                .map(line -> amount(line, additive.getFirst()) / amount(line, additive.getLast()))
                                .distinct()
                                .count()
                        > 1)
                .findFirst();
    }

    private double amount(Line line, Match match) {
        try {
            return numbers.read(line.cell(match.column), match.setting.unit() == Unit.COUNT, Message.EMPTY);
        } catch (Refusal itsRowsFault) {
            return 0;
        }
    }

    private String stored(Match match, Line line, double days) {
        Setting<?> setting = match.setting();
        String cell = line.cell(match.column());
        if (!(setting.kind() instanceof Amount || setting.kind() instanceof Rows && match.size() != 1)) {
            return setting.toStored(cell, DisplayUnits.METRIC);
        }
        Message place = msg("column {column}, {setting}", match.column() + 1, setting.labelMessage());
        String number = WrittenUnit.numberOf(cell);
        if (!number.equals(cell)
                && TableUnits.size(cell.substring(number.length()).strip(), setting.unit())
                        .equals(Optional.of(match.size))) {
            cell = number;
        }
        double value = match.size()
                * numbers.read(
                        setting.unit() == Unit.PERCENT ? cell.replaceFirst("\\s*%$", "") : cell,
                        setting.unit() == Unit.COUNT,
                        place);
        if (setting.unit() == Unit.ANNUAL_VOLUME && match.total) {
            value *= AuditPeriod.YEAR / days;
        }
        // Below this, a fraction is more likely thousands that were written with a point.
        if (setting.unit() == Unit.COUNT && value > 10 && value != Math.rint(value)) {
            rounded.add(() -> msg(
                    "row {row}, column {column}, {setting}",
                    line.number(),
                    match.column() + 1,
                    setting.labelMessage()));
            value = Math.round(value);
        }
        return setting.toStored(TypedNumber.exact(value), DisplayUnits.METRIC);
    }
}

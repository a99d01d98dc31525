package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.rules.Statistics;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Multiplier;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;

/** Takes the names and units of the columns from the rows above the readings. */
final class HeaderRows {
    private HeaderRows() {}

    /** Returns the columns' headings, with their units from any row of units. They are blank where the sheet has no header. */
    static List<Heading> headings(StampFinder.Location found) {
        List<Line> data = found.data();
        int usualWidth = (int) Statistics.median(data, Line::width);
        List<Line> rows = new ArrayList<>(found.above().stream()
                .filter(line -> line.filled() > 1 || line.width() >= usualWidth && usualWidth > 1)
                .toList());
        foldSummaries(rows);
        while (!rows.isEmpty() && isAside(rows, found)) {
            rows.removeLast();
        }
        if (rows.isEmpty()) {
            return Collections.nCopies(data.stream().mapToInt(Line::width).max().orElseThrow(), Heading.of(""));
        }
        Line last = rows.getLast();
        boolean unitRow =
                (last.cells().stream().anyMatch(cell -> unit(cell).isPresent() || WrittenUnit.isMilliOrMega(bare(cell)))
                                || last.cells().stream().allMatch(NumberParser::isMissing))
                        && rows.size() > 1
                        && rows.get(rows.size() - 2).width() >= last.width();
        int at = rows.size() - (unitRow ? 2 : 1);
        Line header = rows.get(at);
        // A row with a number in the place of its date is a reading with a bad stamp; never the header.
        if (header.cell(found.anchor()).matches("\\d.*\\d[-/.:]\\d.*")) {
            throw new Refusal(
                    msg("row {row}: ''{text}'' is not a date.", header.number(), header.cell(found.anchor())));
        }
        // A last column that is blank but for a few flags may have no header. Numbers there are a sign of another
        // fault.
        int widest = data.stream().mapToInt(Line::width).max().orElseThrow();
        boolean flags = widest == header.cells().size() + 1
                && data.stream().noneMatch(line -> NumberParser.isNumber(line.cell(widest - 1)));
        int width = Math.max(
                header.width(), flags ? widest : Math.min(header.cells().size(), widest));
        List<Heading> headings = IntStream.range(0, width)
                .mapToObj(column ->
                        heading(header.cell(column).replaceFirst("^#\\s*(?=\\p{L})", ""), last.cell(column), unitRow))
                .toList();
        return apart(headings, at > 0 ? rows.get(at - 1) : new Line(0, List.of()));
    }

    /** Removes a row such as "Avg, Max" above or below the row of units. Its words go to the names that need them to differ. */
    private static void foldSummaries(List<Line> rows) {
        int names = rows.size() - 3;
        for (int at = names + 1; names >= 0 && at < rows.size(); at++) {
            Line units = rows.get(at == names + 1 ? names + 2 : names + 1);
            if (Summaries.fill(rows.get(at))
                    && !Summaries.fill(units)
                    && units.cells().stream().anyMatch(cell -> unit(cell).isPresent())) {
                Line summaries = rows.remove(at);
                Line header = rows.get(names);
                List<String> cells = new ArrayList<>();
                String name = "";
                for (int column = 0; column < Math.max(header.width(), summaries.width()); column++) {
                    // A merged name stands over the first of its columns.
                    name = header.cell(column).isEmpty()
                                    && !summaries.cell(column).isEmpty()
                            ? name
                            : header.cell(column);
                    boolean shared = header.cell(column).isEmpty()
                            || header.cell(column + 1).isEmpty()
                                    && !summaries.cell(column + 1).isEmpty()
                            || Collections.frequency(header.cells(), name) > 1;
                    cells.add(shared ? (name + " " + summaries.cell(column)).strip() : name);
                }
                rows.set(names, new Line(header.number(), cells));
                return;
            }
        }
    }

    /** Tells whether the last of the rows lies between the header and the readings, as a minimum or a serial number may. */
    private static boolean isAside(List<Line> rows, StampFinder.Location found) {
        Line last = rows.getLast();
        if (found.uses().containsValue(Field.Use.STAMPED)
                || namesTime(last.cell(found.anchor()))
                        && !Vocabulary.namesSummary(last.cell(found.anchor()))
                        && DateWords.dateIn(String.join(" ", last.cells())).isEmpty()) {
            return false;
        }
        boolean numbers = last.cells().stream().anyMatch(NumberParser::isNumber);
        boolean headerAbove = rows.subList(0, rows.size() - 1).stream()
                .anyMatch(line -> line.width() >= last.width()
                        && line.cells().stream().noneMatch(NumberParser::isNumber)
                        && namesTime(line.cell(found.anchor())));
        return numbers
                        && (Vocabulary.namesSummary(last.cell(0) + " " + last.cell(found.anchor()))
                                || headerAbove && last.cell(0).matches("\\D+"))
                || rows.size() > 1 && Vocabulary.namesSummary(last.cell(found.anchor()))
                || DateWords.dateIn(String.join(" ", last.cells())).isPresent()
                        && !found.uses().containsValue(Field.Use.DATE);
    }

    private static boolean namesTime(String cell) {
        return Stream.of(Vocabulary.DATE, Vocabulary.TIME, Vocabulary.DAY, Vocabulary.HOUR, Vocabulary.YEAR)
                .anyMatch(words -> words.isIn(cell));
    }

    private static Heading heading(String name, String below, boolean unitRow) {
        Heading own = Heading.of(name);
        if (!unitRow) {
            return unit(name)
                    .filter(unit -> !Vocabulary.TIME.is(name))
                    .map(unit -> new Heading(
                            Vocabulary.PULSE.isIn(name) ? name : "", Optional.of(unit.unit()), unit.factor()))
                    .orElse(own);
        }
        if (own.unit().isEmpty() && OtherQuantities.isUnit(bare(below))) {
            return own.named(own.name() + " (" + bare(below) + ")");
        }
        return unit(below)
                .filter(unit -> own.unit().isEmpty() || own.unit().get() == unit.unit())
                .map(unit -> new Heading(
                        own.name(),
                        Optional.of(unit.unit()),
                        unit.factor() == own.factor() ? unit.factor() : unit.factor() * own.factor()))
                .orElseGet(() -> unit(below).isEmpty() && Multiplier.in(below).isPresent()
                        ? Heading.of(name + " " + below)
                        : own);
    }

    private static Optional<WrittenUnit> unit(String cell) {
        return WrittenUnit.parse(bare(cell));
    }

    /** Names that recur take the title that stands above them, or else a number. */
    private static List<Heading> apart(List<Heading> headings, Line above) {
        Map<Heading, Long> counts =
                headings.stream().collect(Collectors.groupingBy(heading -> heading, Collectors.counting()));
        Map<Heading, Integer> seen = new HashMap<>();
        List<Heading> apart = new ArrayList<>();
        String title = "";
        for (int column = 0; column < headings.size(); column++) {
            title = above.cell(column).isEmpty() ? title : above.cell(column);
            Heading heading = headings.get(column);
            boolean recurs = counts.get(heading) > 1 && heading.unit().isPresent();
            Heading titled = recurs ? heading.named((title + " " + heading.name()).strip()) : heading;
            int number = seen.merge(titled, 1, Integer::sum);
            apart.add(recurs && number > 1 ? titled.named((titled.name() + " " + number).strip()) : titled);
        }
        return apart;
    }

    private static String bare(String cell) {
        return cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
    }
}

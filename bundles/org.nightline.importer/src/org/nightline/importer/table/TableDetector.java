package org.nightline.importer.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.sheet.LayerSheet;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** Proposes what kind of table a sheet is, and what each of its columns is for. The user's answers overrule it. */
public final class TableDetector {
    private static final int TOP = 40;
    private static final int WIDEST = 1_000;
    private static final int EVEN_STEPS = 20;
    private static final int MINUTES_A_DAY = 1440;
    private static final Pattern TIME = Pattern.compile("(\\d\\d?):(\\d\\d)");

    private final Supplier<List<TableKind>> source;
    private Optional<List<TableKind>> kinds = Optional.empty();
    private final Map<String, String> memory;
    private final Map<TableKind, HeaderMatcher> matchers = new IdentityHashMap<>();

    /**
     * @param kinds in the order in which they are tried
     * @param memory the project's settings, which hold the answers that it remembers
     */
    public TableDetector(List<TableKind> kinds, Map<String, String> memory) {
        this(() -> kinds, memory);
    }

    /** Declares the kinds only when a sheet may be a table, since that would slow every command on a logger file. */
    public TableDetector(Supplier<List<TableKind>> kinds, Map<String, String> memory) {
        source = kinds;
        this.memory = memory;
    }

    public synchronized List<TableKind> kinds() {
        kinds = kinds.or(() -> Optional.of(source.get()));
        return kinds.orElseThrow();
    }

    public Map<String, String> memory() {
        return memory;
    }

    /** Returns the first of the lines that have most words, which is the header where nothing else shows it. */
    public static Optional<Line> likelyHeader(List<Line> top) {
        return top.stream().max(Comparator.comparingLong(TableDetector::words));
    }

    /** Returns how a sheet is to be read as a table, or nothing if it is not one. */
    public Optional<TableMapping> propose(Sheet sheet, TableAnswers given) {
        List<Line> top = sheet.top(TOP);
        TableAnswers recalled = Optional.of(TableAnswers.recalled(top, memory))
                .filter(earlier -> given.kind().isEmpty() || given.kind().equals(earlier.kind()))
                .orElse(TableAnswers.NONE);
        Optional<String> wanted = given.kind().or(recalled::kind);
        if (top.isEmpty()
                || wanted.equals(Optional.of(TableAnswers.READINGS))
                || wanted.isEmpty() && !(sheet instanceof LayerSheet) && isLogged(top)) {
            return Optional.empty();
        }
        return kinds().stream()
                .filter(kind -> wanted.filter(kind.id()::equals).isPresent())
                .findFirst()
                .map(kind -> map(sheet, top, kind, given, recalled, true).orElseThrow())
                .or(() -> kinds().stream()
                        .filter(kind -> kind.takesLayers() || !(sheet instanceof LayerSheet))
                        .flatMap(kind -> map(sheet, top, kind, given, TableAnswers.NONE, false)
                                .filter(table -> table.missing().isEmpty() && kind.recognises(table))
                                .stream())
                        .findFirst());
    }

    /** Tells whether the last of these rows follow each other at even steps of an hour or less, as only a logger's do. */
    private static boolean isLogged(List<Line> top) {
        if (top.size() <= EVEN_STEPS) {
            return false;
        }
        int[] minutes = top.subList(top.size() - EVEN_STEPS - 1, top.size()).stream()
                .mapToInt(TableDetector::minuteOfDay)
                .toArray();
        int step = Math.floorMod(minutes[1] - minutes[0], MINUTES_A_DAY);
        return step > 0
                && step <= 60
                && IntStream.range(0, EVEN_STEPS)
                        .allMatch(i -> minutes[i] >= 0 && minutes[i + 1] == (minutes[i] + step) % MINUTES_A_DAY);
    }

    /** Returns the first time of day in a row, or −1. */
    private static int minuteOfDay(Line line) {
        for (String cell : line.cells()) {
            Matcher time = TIME.matcher(cell);
            if (time.find()) {
                return 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
            }
        }
        return -1;
    }

    /** Returns the setting that makes a project take sheets of this shape as readings; none where it would anyway. */
    public Map<String, String> memoryOfReadings(Sheet sheet) {
        return propose(sheet, TableAnswers.NONE)
                .map(table -> Map.of(
                        table.shape(),
                        TableAnswers.NONE.as(Optional.of(TableAnswers.READINGS)).stored()))
                .orElse(Map.of());
    }

    private synchronized Optional<TableMapping> map(
            Sheet source,
            List<Line> lines,
            TableKind kind,
            TableAnswers given,
            TableAnswers recalled,
            boolean certain) {
        Sheet sheet = kind.arranged(source, lines);
        List<Line> top = sheet == source ? lines : sheet.top(TOP);
        HeaderMatcher matcher = matchers.computeIfAbsent(kind, TableKind::matcher);
        Set<String> named = new HashSet<>(given.columns().keySet());
        named.addAll(recalled.columns().keySet());
        Optional<Line> header = top.stream()
                .filter(line -> line.width() <= WIDEST && score(line, matcher, named) > 0)
                .max(Comparator.comparingLong((Line line) -> score(line, matcher, named))
                        .thenComparingLong(Line::filled));
        if (sheet instanceof LayerSheet) {
            header = Optional.of(top.getFirst());
        } else if (certain) {
            // A lone match may be a title, or a zone that is called N1.
            Line fullest = likelyHeader(top).orElseThrow();
            header = header.filter(line -> words(line) > 1 && 2 * words(line) > words(fullest))
                    .or(() -> Optional.of(fullest));
        }
        return header.map(line -> {
            Line whole = sheet instanceof LayerSheet ? line : line.headerIn(top);
            var found = new TableMapping.Found(
                    source, sheet, top, whole, TableAnswers.keyOf(sheet == source ? line : lines.getFirst()));
            return kind.completed(
                    new TableMapping(kind, found, uses(kind, whole, top, matcher, given, recalled), given, recalled));
        });
    }

    private static long words(Line line) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty() && !NumberParser.isNumber(cell))
                .count();
    }

    /** Counts the columns that a line names. A known name counts for more than a header that only mentions a word. */
    private static long score(Line line, HeaderMatcher matcher, Set<String> named) {
        Map<String, Integer> best = new HashMap<>();
        line.cells()
                .forEach(cell -> matcher.find(cell)
                        .ifPresent(match -> best.merge(match.column().key(), match.isByName() ? 2 : 1, Math::max)));
        return best.values().stream().mapToInt(Integer::intValue).sum()
                + 2
                        * named.stream()
                                .filter(column -> !column.matches("\\d+")
                                        && TableAnswers.find(column, line).isPresent())
                                .count();
    }

    private static List<TableMapping.Use> uses(
            TableKind kind,
            Line header,
            List<Line> top,
            HeaderMatcher matcher,
            TableAnswers given,
            TableAnswers recalled) {
        List<TableMapping.Use> uses =
                new ArrayList<>(Collections.nCopies(header.cells().size(), TableMapping.Use.FREE));
        for (TableAnswers answers : List.of(recalled, given)) {
            answers.columns()
                    .forEach((column, what) -> TableAnswers.find(column, header)
                            .ifPresent(i -> answered(
                                            kind,
                                            what,
                                            uses.get(i)
                                                    .column()
                                                    .or(() -> matcher.find(header.cell(i))
                                                            .map(HeaderMatcher.Match::column)))
                                    .ifPresent(use -> uses.set(i, use))));
        }
        Map<String, List<Integer>> rivals = new LinkedHashMap<>();
        for (int i = 0; i < uses.size(); i++) {
            Optional<HeaderMatcher.Match> match = matcher.find(header.cell(i));
            if (!uses.get(i).answered() && match.isPresent()) {
                rivals.computeIfAbsent(match.get().column().key(), key -> new ArrayList<>())
                        .add(i);
            }
        }
        rivals.values().forEach(indexes -> {
            Function<Integer, HeaderMatcher.Match> matchOf =
                    i -> matcher.find(header.cell(i)).orElseThrow();
            TableColumn column = matchOf.apply(indexes.getFirst()).column();
            boolean taken = uses.stream().anyMatch(use -> use.is(column));
            int best = Collections.min(
                    indexes,
                    Comparator.<Integer, Boolean>comparing(i -> !fits(column, i, header, top))
                            .thenComparing(i -> matchOf.apply(i).rank()));
            // Two numbers that are both named as one thing are both kept, so that the user is asked.
            indexes.stream()
                    .filter(i -> column.isRepeated()
                            || !taken
                                    && (i == best
                                            || column.type() == TableColumn.Type.NUMBER
                                                    && matchOf.apply(i).isAsLikelyAs(matchOf.apply(best))))
                    .forEach(i -> uses.set(i, new TableMapping.Use(Optional.of(column), "", false)));
        });
        return uses;
    }

    /** Tells whether the first rows hold something of a column's type. */
    private static boolean fits(TableColumn column, int index, Line header, List<Line> top) {
        var stamp = new StampParser();
        return top.stream()
                .filter(line -> line.number() > header.number())
                .map(line -> line.cell(index))
                .anyMatch(cell -> column.type() == TableColumn.Type.DATE ? stamp.readAny(cell) : !cell.isEmpty());
    }

    /**
     * Reads an answer about a column, and returns nothing if it means nothing to this kind.
     *
     * @param proposed the column's use so far, to which a unit alone applies
     */
    static Optional<TableMapping.Use> answered(TableKind kind, String what, Optional<TableColumn> proposed) {
        if (what.equalsIgnoreCase(TableAnswers.IGNORED)) {
            return Optional.of(new TableMapping.Use(Optional.empty(), "", true));
        }
        Title title = Title.of(what);
        return kind.columns().stream()
                .filter(column -> column.key().equalsIgnoreCase(title.name()))
                .findFirst()
                .or(() -> kind.columns().stream()
                        .filter(column -> column.names().stream().anyMatch(title.name()::equalsIgnoreCase))
                        .findFirst())
                .map(column -> new TableMapping.Use(Optional.of(column), title.unit(), true))
                .or(() -> proposed.filter(new Title("", what)::suits)
                        .map(column -> new TableMapping.Use(Optional.of(column), what, true)));
    }
}

package org.nightline.importer.detect;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.series.LocalClock;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.sheet.Row;
import org.nightline.importer.sheet.Sheet;

/**
 * How the cells of a column come and go as time passes. This tells names from flags in any language: names share their
 * stamps, or follow one another for good, while a flag is nearly always the same and comes back to that.
 */
final class ColumnProfile {
    private static final int MOST_ROWS = 200_000;
    private static final int MOST_CELLS = 5000;
    private static final int MOST_CODES = 8;
    private static final double USUAL = 0.85;
    private static final int LONGEST_SEAM = 3 * LocalClock.HOUR;

    private final int column;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> stamps = new HashSet<>();
    private final Set<String> stampedCells = new HashSet<>();
    private String last = "";
    private int rows;
    private int runs;
    private String lastTime = "";
    /** The changes of its cell across which time ran on as usual. */
    private int seamless;

    private ColumnProfile(int column) {
        this.column = column;
    }

    /** Profiles the wanted columns. A flag may first fail far down the file, so this reads on past the first rows. */
    static List<ColumnProfile> of(Sheet sheet, Columns columns, int[] wanted, Cancellation cancellation) {
        List<ColumnProfile> profiles =
                IntStream.of(wanted).mapToObj(ColumnProfile::new).toList();
        int[] key = columns.with(
                Field.Use.DATE,
                Field.Use.TIME,
                Field.Use.YEAR,
                Field.Use.MONTH,
                Field.Use.DAY,
                Field.Use.MINUTE,
                Field.Use.ZONE,
                Field.Use.SENSOR);
        int[] clock = columns.with(Field.Use.DATE, Field.Use.TIME);
        String[] above = new String[key.length];
        long first = columns.data().getFirst().number();
        if (wanted.length > 0) {
            sheet.scan(
                    row -> {
                        if (row.number() < first
                                || !hasDigit(row, columns.anchor()) && !row.isBlank(columns.anchor())) {
                            return true;
                        }
                        Arrays.setAll(above, i -> row.isBlank(key[i]) ? above[i] : row.text(key[i]));
                        String stamp = Arrays.toString(above);
                        String time =
                                IntStream.of(clock).limit(2).mapToObj(row::text).collect(Collectors.joining(" "));
                        profiles.forEach(profile -> profile.see(row.text(profile.column), stamp, time));
                        return !profiles.stream().allMatch(ColumnProfile::isSettled);
                    },
                    cancellation);
        }
        return profiles;
    }

    private static boolean hasDigit(Row row, int column) {
        return row.text(column).chars().anyMatch(Character::isDigit);
    }

    private static boolean areClose(String earlier, String later) {
        var one = new StampParser();
        var other = new StampParser();
        return one.readAny(earlier)
                && other.readAny(later)
                && (one.isTimed() || other.isTimed())
                && Stream.of(DateOrder.values())
                        .anyMatch(order -> one.seconds(order) != StampParser.INVALID
                                && other.seconds(order) != StampParser.INVALID
                                && Math.abs(other.seconds(order) - one.seconds(order)) <= LONGEST_SEAM);
    }

    private void see(String cell, String stamp, String time) {
        if (!isSettled()) {
            seamless += rows > 0 && runs <= MOST_CODES && !cell.equals(last) && areClose(lastTime, time) ? 1 : 0;
            lastTime = time;
            runs += rows++ == 0 || !cell.equals(last) ? 1 : 0;
            last = cell;
            counts.merge(NumberParser.isMissing(cell) ? "" : cell, 1, Integer::sum);
            stamps.add(stamp);
            stampedCells.add(stamp + cell);
        }
    }

    private boolean isSettled() {
        return rows >= MOST_ROWS || counts.size() > MOST_CELLS || rows > 1000 && sharesStamps();
    }

    int column() {
        return column;
    }

    /** Returns the distinct cells that are not blank. */
    Set<String> cells() {
        return counts.keySet().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
    }

    /** Tells whether it tells apart rows that would have one stamp without it. */
    boolean sharesStamps() {
        return stampedCells.size() > 1.3 * stamps.size() && counts.size() <= Math.max(2, rows / 2);
    }

    /** Tells whether each row has one of a few cells, which either follow one another for good or take turns. */
    boolean holdsNames() {
        return !counts.containsKey("")
                && counts.size() <= Math.max(1, rows / 2)
                && (runs == counts.size() || rows < 4 * runs && !holdsCodes());
    }

    /** Tells whether its cells follow one another along one unbroken record, as the names of a modem or an operator do. */
    boolean holdsLabels() {
        return runs > 1 && runs == counts.size() && seamless == runs - 1 && rows > 4 * runs && holdsNames();
    }

    boolean holdsCodes() {
        return counts.size() > 1
                && counts.size() <= MOST_CODES
                && (Collections.max(counts.values()) >= USUAL * rows
                        || 2 * counts.getOrDefault("", 0) > rows && runs > 3);
    }
}

package org.nightline.importer.detect;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Line;

/** Knows the minima, means and maxima that a logger keeps of each interval. */
final class Summaries {
    private static final String MEAN_WORDS =
            "mean|avg|average|mittel|mittelwert|media|medio|promedio|moy|moyenne|gem|gemiddelde|среднее|平均|평균";
    private static final String SPREAD_WORDS =
            "min|max|minimum|maximum|std|stdev|minim[oa]|maxim[oa]|massim[oa]|мин|макс|最大|最小|최대|최소";

    private Summaries() {}

    /** Ignores a quantity's minimum and maximum where the file also has its mean. */
    static void keepMeans(Columns columns) {
        int[] readings = columns.with(Field.Use.READING);
        Set<String> means = IntStream.of(readings)
                .mapToObj(columns::heading)
                .filter(heading -> heading.has(MEAN_WORDS) && !heading.has("zone"))
                .map(heading -> heading.without(word -> word.matches(MEAN_WORDS)))
                .collect(Collectors.toSet());
        for (int column : readings) {
            if (!means.isEmpty() && columns.heading(column).has(SPREAD_WORDS)) {
                String quantity = columns.heading(column).without(word -> word.matches(SPREAD_WORDS + "|dev"));
                if (means.contains(quantity) || means.contains("") || quantity.isEmpty()) {
                    columns.set(column, Field.Use.IGNORED);
                }
            }
        }
    }

    /** Tells whether a row of a header only says how each column was summarised, as in "Avg, Avg, Max". */
    static boolean fill(Line line) {
        return line.filled() > 0
                && line.cells().stream()
                        .allMatch(cell -> cell.isEmpty()
                                || Vocabulary.namesSummary(cell)
                                        && Vocabulary.words(cell).size() == 1
                                || cell.matches(
                                        "(?i)smp|sample|tot|inst|instant|instantaneous|last|statistic|aggregation"));
    }
}

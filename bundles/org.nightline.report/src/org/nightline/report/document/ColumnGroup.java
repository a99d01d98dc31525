package org.nightline.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.report.paper.Typesetter;

/**
 * Those columns of a table that fit across a page. The others go on in a group below, after the first column again.
 *
 * @param widths in points, which fill the page
 */
public record ColumnGroup(List<Integer> columns, List<Double> widths) {
    /** The space between a cell's edge and its text, across and down. */
    public static final double PADDING = 4;

    public static final double TOP_PADDING = 2.5;
    /** A table of up to this many rows is kept on one page. */
    private static final int SHORT_TABLE = 15;

    private static final double FONT = TextStyle.TABLE_TEXT.metrics.size();
    private static final double GAP = 2 * PADDING + 1;

    /** A column of sentences is wrapped rather than sent to the next group, down to this width. */
    private static final double LEAST_SENTENCE = 90;

    public static List<ColumnGroup> of(TextTable table, double width, Typesetter type) {
        ToDoubleFunction<String> measure = text -> FONT * type.width(text);
        ToDoubleFunction<String> bold = text -> FONT * type.width(text, true);
        double[] natural = new double[table.width()];
        double[] least = new double[table.width()];
        for (int column = 0; column < natural.length; column++) {
            int index = column;
            String heading = table.lines().getFirst().get(column);
            double word = Stream.of(heading.split(" ")).mapToDouble(bold).max().orElse(0);
            double cell = table.lines().stream()
                    .skip(1)
                    .map(line -> line.get(index))
                    .mapToDouble(measure)
                    .max()
                    .orElse(0);
            double tight = Math.max(Math.max(word, bold.applyAsDouble(heading) / 3), cell) + GAP;
            natural[column] = Math.max(tight, bold.applyAsDouble(heading) / 1.7 + GAP);
            least[column] = Math.min(tight, Math.min(width / 3, Math.max(word + GAP, LEAST_SENTENCE)));
        }
        List<ColumnGroup> groups = new ArrayList<>();
        for (int next = Math.min(1, natural.length - 1); next < natural.length; ) {
            List<Integer> columns = new ArrayList<>(next == 0 ? List.of() : List.of(0));
            do {
                columns.add(next++);
            } while (next < natural.length
                    && columns.stream().mapToDouble(column -> least[column]).sum() + least[next] <= width);
            double spare = width
                    - columns.stream().mapToDouble(column -> least[column]).sum();
            double wanted = columns.stream()
                    .mapToDouble(column -> natural[column] - least[column])
                    .sum();
            groups.add(new ColumnGroup(
                    List.copyOf(columns),
                    columns.stream()
                            .map(column -> wanted > Math.max(0, spare)
                                    ? least[column] + spare / wanted * (natural[column] - least[column])
                                    : natural[column] + (spare - wanted) / columns.size())
                            .toList()));
        }
        return groups;
    }

    /** Tells whether a row must share a page with the next: all of a short table, and the start of a long one. */
    public static boolean keepsWithNext(int row, int rows) {
        return row < rows - 1 && (rows <= SHORT_TABLE || row < 3);
    }
}

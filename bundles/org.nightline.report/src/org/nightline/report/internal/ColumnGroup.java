package org.nightline.report.internal;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.report.paper.Typesetter;

/**
 * Those columns of a table that fit across a page. The others go on in a group below, after the first column again.
 *
 * @param widths in points, each with the gap after it
 */
record ColumnGroup(String title, List<Integer> columns, List<Double> widths) {
    static final double FONT = 8;
    static final double GAP = 9;
    /** A column of sentences is wrapped rather than sent to the next group, down to this width. */
    private static final double LEAST_SENTENCE = 105;

    static List<ColumnGroup> of(TextTable table, double width, Typesetter type) {
        ToDoubleFunction<String> measure = text -> FONT * type.width(text);
        double[] natural = new double[table.width()];
        double[] least = new double[table.width()];
        for (int column = 0; column < natural.length; column++) {
            int index = column;
            String heading = table.lines().getFirst().get(column);
            double word =
                    Stream.of(heading.split(" ")).mapToDouble(measure).max().orElse(0);
            double cell = table.lines().stream()
                    .skip(1)
                    .map(line -> line.get(index))
                    .mapToDouble(measure)
                    .max()
                    .orElse(0);
            natural[column] = Math.max(Math.max(word, measure.applyAsDouble(heading) / 2.3), cell) + GAP;
            least[column] = Math.min(natural[column], Math.min(width / 3, Math.max(word + GAP, LEAST_SENTENCE)));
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
                    groups.isEmpty()
                            ? table.title()
                            : table.title().isEmpty()
                                    ? tr("Table continued")
                                    : tr("{table} (continued)", table.title()),
                    List.copyOf(columns),
                    columns.stream()
                            .map(column -> wanted > spare
                                    ? least[column] + spare / wanted * (natural[column] - least[column])
                                    : natural[column] + Math.min(40, (spare - wanted) / columns.size()))
                            .toList()));
        }
        return groups;
    }
}

package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.DateOrder;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Row;
import org.nightline.importer.sheet.Sheet;

/**
 * How a logger file is laid out, as detected or as the user corrected it.
 *
 * @param firstRow the number of the first row of readings
 * @param dateOrder empty where the whole file leaves it open
 * @param decimalMark empty where the whole file leaves it open
 * @param timeZone the one that a title or the header of the stamps names
 * @param remarks what was inferred from the titles
 */
public record Layout(
        long firstRow,
        List<Field> fields,
        Optional<DateOrder> dateOrder,
        Optional<Character> decimalMark,
        Optional<ZoneId> timeZone,
        List<Finding> remarks) {
    public Layout {
        fields = List.copyOf(fields);
        remarks = List.copyOf(remarks);
    }

    /** Detects a sheet's layout, and refuses a sheet that has no dates. */
    public static Layout detect(Sheet sheet, Cancellation cancellation) {
        return new LayoutDetector(sheet).layout(cancellation);
    }

    public Layout with(List<Field> corrected) {
        return new Layout(firstRow, corrected, dateOrder, decimalMark, timeZone, remarks);
    }

    public Layout withFinding(Finding remark) {
        return new Layout(
                firstRow,
                fields,
                dateOrder,
                decimalMark,
                timeZone,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }

    public Layout with(DateOrder order) {
        return new Layout(firstRow, fields, Optional.of(order), decimalMark, timeZone, remarks);
    }

    /** Returns this layout with one column corrected. Columns that have their time in their header are one channel, and change together. */
    public Layout with(int column, UnaryOperator<Field> change) {
        Field old = fields.get(column);
        boolean together = old.use() == Field.Use.STAMPED && change.apply(old).use() != Field.Use.IGNORED;
        return with(IntStream.range(0, fields.size())
                .mapToObj(i -> i == column || together && fields.get(i).use() == old.use()
                        ? change.apply(fields.get(i))
                        : fields.get(i))
                .toList());
    }

    public int[] readings() {
        return IntStream.range(0, fields.size())
                .filter(column -> fields.get(column).use().isReading())
                .toArray();
    }

    /**
     * For each column of readings, the column of flags, units or multipliers that belongs to it, or −1. A lone one is
     * for the whole row, unless it is named after a reading. Of several, each is for the reading on its left, or all
     * for those on their right. Where they stand together, beside all the readings, they are in the readings' order,
     * unless they are {@link #rowFlags}.
     */
    public int[] companions(Field.Use use) {
        int[] all = columns(use);
        int[] readings = readings();
        Map<String, Integer> named = new HashMap<>();
        for (int column : all) {
            named.putIfAbsent(subject(column), column);
        }
        named.remove("");
        int[] byName = IntStream.of(readings)
                .map(reading -> named.isEmpty() ? -1 : named.getOrDefault(subject(reading), -1))
                .toArray();
        if (all.length == 0
                || IntStream.of(byName).filter(column -> column >= 0).distinct().count() == all.length) {
            return byName;
        }
        if (standTogether(all, readings)) {
            boolean alike = IntStream.of(all)
                            .mapToObj(column -> fields.get(column).name().replaceAll("[\\d\\W_]", ""))
                            .distinct()
                            .count()
                    == 1;
            if (all.length == readings.length && (alike || use != Field.Use.FLAG)) {
                return all;
            }
            if (use == Field.Use.FLAG) {
                return byName;
            }
        }
        int side = IntStream.of(all).allMatch(column -> isReading(column + 1)) && !isReading(all[0] - 1) ? -1 : 1;
        return IntStream.of(readings)
                .map(reading -> all.length == 1 ? all[0] : nearest(reading, side, use))
                .toArray();
    }

    /** Returns the columns of flags that belong to no one reading, and so hold for all in their row. */
    public int[] rowFlags() {
        int[] all = columns(Field.Use.FLAG);
        int[] readings = readings();
        Set<Integer> taken = IntStream.of(companions(Field.Use.FLAG)).boxed().collect(Collectors.toSet());
        return IntStream.of(all)
                .filter(column -> !taken.contains(column) && (readings.length == 1 || standTogether(all, readings)))
                .toArray();
    }

    private static boolean standTogether(int[] companions, int[] readings) {
        return companions.length > 1
                && readings.length > 1
                && (companions[0] > readings[readings.length - 1] || companions[companions.length - 1] < readings[0]);
    }

    private boolean isReading(int column) {
        return column >= 0 && column < fields.size() && fields.get(column).use().isReading();
    }

    private int nearest(int reading, int side, Field.Use use) {
        for (int column = reading + side; column >= 0 && column < fields.size() && !isReading(column); column += side) {
            if (fields.get(column).use() == use) {
                return column;
            }
        }
        return -1;
    }

    /** Returns the reading that a column is about: "Flow unit" and "Flow status" are about "Flow". */
    private String subject(int column) {
        return new Heading(fields.get(column).name(), Optional.empty())
                .without(word -> Stream.of(Vocabulary.FLAG, Vocabulary.FAULT, Vocabulary.UNIT, Vocabulary.MULTIPLIER)
                        .anyMatch(words -> words.holds(word)));
    }

    public int[] columns(Field.Use use) {
        return IntStream.range(0, fields.size())
                .filter(column -> fields.get(column).use() == use)
                .toArray();
    }

    /** Returns the first column with this use, or −1. */
    public int column(Field.Use use) {
        return Arrays.stream(columns(use)).findFirst().orElse(-1);
    }

    /** Returns one layout for each column of dates, with the columns from there to the next. */
    public List<Layout> byDate() {
        int[] dates = columns(Field.Use.DATE);
        int[] timeZones = columns(Field.Use.TIME_ZONE);
        return dates.length < 2
                ? List.of(this)
                : IntStream.range(0, dates.length)
                        .mapToObj(i -> with(IntStream.range(0, fields.size())
                                .mapToObj(column ->
                                        column >= dates[i] && (i + 1 == dates.length || column < dates[i + 1])
                                                        || column < dates[0] && !isReading(column)
                                                        || timeZones.length == 1 && column == timeZones[0]
                                                ? fields.get(column)
                                                : fields.get(column).as(Field.Use.IGNORED))
                                .toList()))
                        .toList();
    }

    /** Says what is wrong with a cell and where it is. The fault is worded from the cell's text, cut short if it is long. */
    public Message faultAt(Row row, int column, Function<String, Message> fault) {
        String text = row.text(column);
        return Message.joined(
                ": ",
                List.of(place(row, column), fault.apply(text.length() > 40 ? text.substring(0, 40) + "…" : text)));
    }

    /** Names a cell by its row, its column and any header. */
    public Message place(Row row, int column) {
        Field field = fields.get(column);
        return field.isUnnamed()
                ? msg("row {row}, column {column}", row.number(), column + 1)
                : msg("row {row}, column {column} ({header})", row.number(), column + 1, field.name());
    }
}

package org.nightline.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.LoggerUnit;

/** Finds a logger file's layout from its first rows, and reads on only while the dates or numbers stay in doubt. */
final class Detection {
    static final int SAMPLE = 300;

    private static final String TIME_WORDS =
            "date|time|timestamp|datetime|stamp|epoch|unix|ts|day|datum|zeit|data|fecha|hora";
    private static final String ZONE_WORDS = "zone|dma|district|sector";
    private static final String SENSOR_WORDS =
            "id|sensor|channel|logger|tag|meter|site|station|device|serial|name|point|location|parameter|variable";
    private static final Pattern CLOCK_TIME = Pattern.compile("(?i)\\d{1,2}(?:[:h]\\d\\d.*|\\s*[ap]m)");

    private final Sheet sheet;
    private final List<Line> top;
    private final Stamp stamp = new Stamp();

    Detection(Sheet sheet) {
        this.sheet = sheet;
        top = sheet.top(SAMPLE);
    }

    Layout layout(Cancellation cancellation) {
        if (top.isEmpty()) {
            throw sheet.refusal("the file is empty.");
        }
        int date = bestColumn(column ->
                        cell -> isDate(cell) && (!Numeral.isNumber(cell) || column == 0 || isTimeTitled(column)))
                .or(() -> bestColumn(column -> cell -> isNumericDate(cell)
                        && (isTimeTitled(column)
                                || column == 0 && isNumericDate(top.getFirst().cell(0)))))
                .orElseThrow(
                        () -> sheet.refusal(
                                top.size() == 1
                                        ? "it has a header but no readings."
                                        : "no time column was found. One column must hold dates with times, such as 2026-03-14 02:15, or dates beside a column of times."));
        int first = firstData(date);
        List<Line> data = top.subList(first, top.size()).stream()
                .filter(line -> isAnyDate(line.cell(date)))
                .toList();
        List<String> names = names(top.subList(0, first), data, date);
        int width = names.isEmpty() ? data.stream().mapToInt(Line::width).max().orElseThrow() : names.size();
        List<Field> fields = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int index = column;
            String name = names.isEmpty() ? "" : names.get(column);
            Heading heading = Heading.of(name);
            Field.Use use = column == date
                    ? Field.Use.DATE
                    : use(heading, data.stream().map(line -> line.cell(index)).toList(), column - date);
            fields.add(new Field(
                    heading.name().isEmpty() ? "Column " + (column + 1) : heading.name(),
                    use,
                    heading.unit(),
                    heading.role()));
        }
        return settle(
                new Layout(data.getFirst().number(), tidy(fields, data), Optional.empty(), Optional.empty()),
                cancellation);
    }

    private Optional<Integer> bestColumn(IntFunction<Predicate<String>> test) {
        int best = -1;
        long most = 0;
        for (int column = 0; column < Math.min(50, top.getLast().cells().size() + 5); column++) {
            int index = column;
            long count = top.stream()
                    .map(line -> line.cell(index))
                    .filter(test.apply(column))
                    .count();
            if (count > 1.2 * most && count >= top.size() / 20) {
                best = column;
                most = count;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(best);
    }

    private boolean isDate(String cell) {
        return stamp.read(cell) && stamp.isValidInSomeOrder();
    }

    private boolean isNumericDate(String cell) {
        return stamp.readNumber(Numeral.read(cell, cell.contains(",") ? ',' : '.'));
    }

    private boolean isAnyDate(String cell) {
        return isDate(cell) || isNumericDate(cell);
    }

    private boolean isTimeTitled(int column) {
        return top.stream()
                .limit(30)
                .anyMatch(line -> Heading.of(line.cell(column)).has(TIME_WORDS));
    }

    /** A date in a title, such as "Exported; 2026-03-14", has a header below it, or no reading beside it. */
    private int firstData(int date) {
        int first = IntStream.range(0, top.size())
                .filter(i -> isAnyDate(top.get(i).cell(date)))
                .findFirst()
                .orElseThrow();
        for (int i = first + 1; i + 1 < Math.min(top.size(), first + 30); i++) {
            Line line = top.get(i);
            boolean header = line.filled() > 1
                    && !line.cell(date).isEmpty()
                    && line.cells().stream().noneMatch(cell -> Numeral.isNumber(cell) || isDate(cell));
            boolean readingsAbove = top.subList(first, i).stream()
                    .allMatch(above -> isAnyDate(above.cell(date))
                            && above.width() > 1
                            && Numeral.isNumber(above.cell(above.width() - 1)));
            if (header && !readingsAbove && isAnyDate(top.get(i + 1).cell(date))) {
                return i + 1;
            }
        }
        return first;
    }

    /** The header's names, each with its unit from a row of units where there is one. Empty without a header. */
    private static List<String> names(List<Line> above, List<Line> data, int date) {
        long usualWidth = (long) Statistics.median(data, Line::width);
        // A row with a number in the place of its date is a reading with a bad stamp, or a note; never the header.
        List<Line> rows = above.stream()
                .filter(line -> line.filled() > 1 || line.width() >= usualWidth && usualWidth > 1)
                .toList();
        if (rows.isEmpty()) {
            return List.of();
        }
        Line last = rows.getLast();
        boolean unitRow = last.cells().stream()
                        .anyMatch(cell -> LoggerUnit.parse(bare(cell)).isPresent())
                && rows.size() > 1
                && rows.get(rows.size() - 2).width() >= last.width();
        Line header = unitRow ? rows.get(rows.size() - 2) : last;
        if (header.cell(date).matches("\\d.*\\d[-/.:]\\d.*")) {
            throw new Refusal("Row " + header.number() + ": '" + header.cell(date) + "' is not a date.");
        }
        return IntStream.range(
                        0, Math.max(header.width(), Math.min(header.cells().size(), (int) usualWidth)))
                .mapToObj(column -> {
                    String name = header.cell(column).replaceFirst("^#\\s*(?=\\p{L})", "");
                    boolean unit = LoggerUnit.parse(bare(last.cell(column))).isPresent();
                    return unit ? (unitRow ? name : "") + " (" + bare(last.cell(column)) + ")" : name;
                })
                .toList();
    }

    private static String bare(String cell) {
        return cell.replaceAll("[()\\[\\]]", "");
    }

    /** @param place how far right of the date the column is */
    private Field.Use use(Heading heading, List<String> sample, int place) {
        List<String> cells =
                sample.stream().filter(cell -> !Numeral.isMissing(cell)).toList();
        boolean numeric = 2 * cells.stream().filter(Numeral::isNumber).count() >= cells.size();
        boolean unnamed = heading.name().isEmpty() || heading.has("unnamed");
        if (!cells.isEmpty()
                && (cells.stream().allMatch(cell -> CLOCK_TIME.matcher(cell).matches())
                        || numeric && Math.abs(place) == 1 && heading.name().matches("(?i)time|hour|hr"))) {
            return Field.Use.TIME;
        }
        if (heading.unit().isPresent()) {
            return Field.Use.READING;
        }
        if (heading.has("flags?|quality|valid|validity|status|qc|qa")
                || !cells.isEmpty()
                        && cells.stream().allMatch(Flags::isKnown)
                        && (unnamed && place > 0 || cells.stream().anyMatch(Flags::saysValid))) {
            return Field.Use.FLAG;
        }
        if (heading.has("units?|uom") && !numeric) {
            return Field.Use.UNIT;
        }
        if (heading.has("comments?|notes?|remarks?|weekday")
                || heading.has(TIME_WORDS) && !numeric
                || !cells.isEmpty() && isDate(cells.getFirst()) && !numeric) {
            return Field.Use.IGNORED;
        }
        if (!numeric) {
            // Text among the readings, under a name such as "Inflow", is bad readings rather than names.
            if (heading.role().isPresent() || heading.has("value|reading|flow|pressure")) {
                return Field.Use.READING;
            }
            return heading.has(ZONE_WORDS)
                    ? Field.Use.ZONE
                    : cells.size() == sample.size()
                                            && cells.stream().distinct().count() <= Math.max(1, cells.size() / 2)
                                    || heading.has(SENSOR_WORDS)
                            ? Field.Use.SENSOR
                            : Field.Use.IGNORED;
        }
        return numericUse(heading, cells, unnamed, place);
    }

    private static Field.Use numericUse(Heading heading, List<String> cells, boolean unnamed, int place) {
        boolean whole = cells.stream().allMatch(cell -> cell.matches("\\d{1,15}(\\.0)?"));
        boolean counts = whole
                && IntStream.range(1, cells.size())
                        .allMatch(i ->
                                Math.abs(Numeral.read(cells.get(i), '.') - Numeral.read(cells.get(i - 1), '.')) == 1);
        if (unnamed && cells.isEmpty()
                || counts && (place < 0 || heading.has("index|idx|row|no|nr|record|#")) && cells.size() > 1) {
            return Field.Use.IGNORED;
        }
        if (heading.has("battery|voltage|temp|temperature|signal|latitude|longitude|lat|lon")) {
            return Field.Use.IGNORED;
        }
        // "DMA 3" and "Meter 2" name channels; "DMA" and "Meter ID" hold names.
        if (whole
                && (heading.has("id|serial|code")
                        || heading.name()
                                .matches("(?i)(" + ZONE_WORDS
                                        + "|sensor|logger|channel|site)([ _]?(no|number)\\.?)?"))) {
            return heading.has(ZONE_WORDS) ? Field.Use.ZONE : Field.Use.SENSOR;
        }
        return whole && unnamed && place < 0 ? Field.Use.ZONE : Field.Use.READING;
    }

    /** Keeps one column of each kind of name, and the mean alone of a minimum, mean and maximum. */
    private List<Field> tidy(List<Field> fields, List<Line> data) {
        boolean hasMean = fields.stream()
                .anyMatch(field -> field.use() == Field.Use.READING
                        && Heading.of(field.name()).has("mean|avg|average")
                        && !Heading.of(field.name()).has("zone"));
        int date = IntStream.range(0, fields.size())
                .filter(column -> fields.get(column).use() == Field.Use.DATE)
                .findFirst()
                .orElseThrow();
        boolean timed = data.stream()
                .anyMatch(line -> isAnyDate(line.cell(date))
                        && Math.floorMod(
                                        stamp.seconds(DateOrder.DMY) == Stamp.INVALID
                                                ? stamp.seconds(DateOrder.MDY)
                                                : stamp.seconds(DateOrder.DMY),
                                        LocalClock.DAY)
                                != 0);
        Set<Field.Use> taken = timed ? EnumSet.of(Field.Use.TIME) : EnumSet.noneOf(Field.Use.class);
        List<Field> tidy = new ArrayList<>(fields);
        // Names that are text come before names that are numbers.
        Comparator<Integer> textFirst =
                Comparator.comparing(column -> Numeral.isNumber(data.getFirst().cell(column)));
        for (int column :
                IntStream.range(0, fields.size()).boxed().sorted(textFirst).toList()) {
            Field field = fields.get(column);
            boolean single = field.use() != Field.Use.READING && field.use() != Field.Use.FLAG;
            if (single
                    ? !taken.add(field.use())
                    : hasMean && Heading.of(field.name()).has("min|max|minimum|maximum|std|stdev")) {
                tidy.set(column, field.as(Field.Use.IGNORED));
            }
        }
        // Several columns that claim one role are not added up unless the user says so.
        return tidy.stream()
                .map(field -> tidy.stream()
                                                .filter(other -> other.use() == Field.Use.READING
                                                        && other.role().equals(field.role()))
                                                .count()
                                        > 1
                                || field.use() != Field.Use.READING
                        ? field.withRole(Optional.empty())
                        : field)
                .toList();
    }

    private Layout settle(Layout layout, Cancellation cancellation) {
        var orders = new DateOrders();
        var marks = new DecimalMark(sheet.separator());
        int date = layout.column(Field.Use.DATE);
        int[] readings = layout.columns(Field.Use.READING);
        long sampled = top.getLast().number();
        sheet.scan(
                row -> {
                    if (row.number() >= layout.firstRow()) {
                        if ((row.number() <= sampled || !orders.isSettled())
                                && stamp.read(row.chars, row.start(date), row.end(date))) {
                            orders.see(stamp);
                        }
                        for (int i = 0; i < readings.length && (row.number() <= sampled || !marks.isSettled()); i++) {
                            marks.see(row.text(readings[i]));
                        }
                    }
                    return row.number() < sampled || !orders.isSettled() || !marks.isSettled();
                },
                cancellation);
        return new Layout(layout.firstRow(), layout.fields(), orders.order(), marks.mark());
    }
}

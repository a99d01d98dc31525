package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.parse.TimeForm;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.parse.ZoneLetters;
import org.nightline.importer.sheet.Sheet;

/** Tells what each column of a logger file holds, from its name and its cells. */
final class ColumnClassifier {
    private static final Pattern AFTER_TIME =
            Pattern.compile("(?i)[ap]\\.? ?m\\.?|오전|오후|午前|午後|上午|下午|(?:utc|gmt) ?[-+][\\d:]+|[-+]\\d\\d:\\d\\d");
    private static final Pattern NO_READING = Pattern.compile("(?i)on|off|open|closed|running|stopped|[\\d.,]+ ?%");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,15}(\\.0)?");
    /** Of columns that take a look at the whole file. A file with more of them is one of plain readings. */
    private static final int MOST_UNDECIDED = 6;

    private final Sheet sheet;
    private final Columns columns;
    private final TimeColumns times;
    private final Set<Integer> undecided = new TreeSet<>();
    private final List<Finding> remarks = new ArrayList<>();
    private final StampParser stamp = new StampParser();

    ColumnClassifier(Sheet sheet, Columns columns) {
        this.sheet = sheet;
        this.columns = columns;
        times = new TimeColumns(columns);
    }

    List<Field> fields(Cancellation cancellation) {
        for (int column : columns.with(Field.Use.IGNORED)) {
            columns.set(column, use(column));
        }
        findOwnDates();
        times.keepOne();
        TimeForm across = times.across().orElse(TimeForm.CLOCK);
        undecided.removeIf(
                column -> columns.use(column) != Field.Use.IGNORED && columns.use(column) != Field.Use.READING);
        decide(cancellation);
        if (columns.with(Field.Use.STAMPED).length > 0) {
            // What else stands beside a day's readings is their total, or the like.
            IntStream.of(columns.with(Field.Use.READING)).forEach(column -> columns.set(column, Field.Use.IGNORED));
        }
        keepNames(Field.Use.ZONE, 1);
        keepNames(Field.Use.SENSOR, 2);
        Summaries.keepMeans(columns);
        OtherQuantities.ignore(columns).ifPresent(remarks::add);
        // Several columns that claim one role are not added up unless the user says so.
        List<Optional<Role>> roles = IntStream.range(0, columns.size())
                .mapToObj(column -> columns.use(column) == Field.Use.READING
                        ? columns.heading(column).role()
                        : Optional.<Role>empty())
                .toList();
        Map<Optional<Role>, Long> claims =
                roles.stream().collect(Collectors.groupingBy(role -> role, Collectors.counting()));
        return IntStream.range(0, columns.size())
                .mapToObj(column -> {
                    Heading heading = columns.heading(column);
                    return new Field(
                            heading.name().isEmpty() ? Field.nameFor(column) : heading.name(),
                            columns.use(column),
                            heading.unit(),
                            roles.get(column)
                                    .filter(role -> role == Role.CRITICAL || claims.get(Optional.of(role)) == 1),
                            heading.factor(),
                            columns.use(column) == Field.Use.STAMPED ? across : TimeForm.CLOCK,
                            Optional.empty());
                })
                .toList();
    }

    private boolean all(int column, Predicate<String> test) {
        return !columns.cells(column).isEmpty()
                && columns.cells(column).stream().allMatch(test);
    }

    private boolean holdsDates(int column) {
        return columns.cells(column).stream()
                .limit(1)
                .anyMatch(cell -> !NumberParser.isNumber(cell) && stamp.isDate(cell));
    }

    private Field.Use use(int column) {
        Heading heading = columns.heading(column);
        List<String> cells = columns.cells(column);
        if (heading.unit().isPresent()) {
            return weighsPulses(column)
                    ? Field.Use.MULTIPLIER
                    : heading.has(Vocabulary.MULTIPLIER) ? Field.Use.IGNORED : Field.Use.READING;
        }
        boolean numeric = 2 * cells.stream().filter(NumberParser::isNumber).count() >= cells.size();
        if (all(column, cell -> AFTER_TIME.matcher(cell).matches() || isTimeZone(cell, heading))) {
            return Field.Use.TIME_ZONE;
        }
        if (namesTimeZone(heading) && (!numeric || !heading.has("offset") || heading.has("utc|gmt|time"))) {
            return Field.Use.IGNORED;
        }
        if (times.holdsTimes(column)) {
            return Field.Use.TIME;
        }
        if (all(column, NO_READING.asMatchPredicate()) && !heading.has("meter|sensor|logger")
                || heading.has("status|state") && heading.has("pumps?|valve|prv|door|relay")
                || ValidityFlags.headsLimitAlarm(heading)
                || numeric && times.repeatsStamp(column)) {
            return Field.Use.IGNORED;
        }
        if (heading.has(Vocabulary.HOUSEKEEPING)
                && !heading.has(Vocabulary.ZONE)
                && (numeric || !heading.has(Vocabulary.SENSOR))) {
            return Field.Use.IGNORED;
        }
        if (holdsFlags(column, numeric)) {
            return Field.Use.FLAG;
        }
        if (!numeric
                && (heading.has(Vocabulary.UNIT) && !heading.has(Vocabulary.NUMBER)
                        || !isNamed(heading)
                                && all(column, cell -> WrittenUnit.parse(cell).isPresent())
                                && cells.stream().anyMatch(cell -> cell.length() > 1))) {
            return Field.Use.UNIT;
        }
        if (numeric
                && !cells.isEmpty()
                && heading.without(word -> Vocabulary.MULTIPLIER.holds(word) || word.equals("meter"))
                        .isEmpty()
                && heading.has(Vocabulary.MULTIPLIER)) {
            return Field.Use.MULTIPLIER;
        }
        if (!numeric
                && (holdsDates(column)
                        || heading.has(Vocabulary.DATE)
                        || heading.has(Vocabulary.TIME)
                        || heading.has(Vocabulary.DAY))) {
            return Field.Use.IGNORED;
        }
        return numeric && !heading.has(Vocabulary.NOTE) ? numericUse(heading, cells, column) : textUse(heading, column);
    }

    /** Tells whether a column gives the volume of one pulse, as "Litres per pulse" does beside a column of pulses. */
    private boolean weighsPulses(int column) {
        return columns.heading(column).has(Vocabulary.PULSE)
                && columns.heading(column).unit().orElseThrow().isVolume()
                && new HashSet<>(columns.cells(column)).size() <= 4
                && IntStream.of(column - 1, column + 1)
                        .anyMatch(other -> other >= 0
                                && columns.heading(other).unit().isEmpty()
                                && columns.heading(other).has("pulses?|impuls.*|pulsos|counts?"));
    }

    private static boolean namesTimeZone(Heading heading) {
        return heading.has(Vocabulary.TIME_ZONE)
                || heading.has(Vocabulary.TIME) && heading.has("zone")
                || heading.has("zona") && heading.has("horaria");
    }

    /** Tells whether a cell names a time zone. A zone may be called West or Cat, so letters count only in capitals, and under no header for names. */
    private static boolean isTimeZone(String cell, Heading heading) {
        boolean titled = namesTimeZone(heading);
        return ZoneLetters.region(cell).isPresent()
                || titled
                        && cell.matches("[-+]?\\d\\d?|[-+]\\d{4}")
                        && !heading.name().equalsIgnoreCase("offset")
                || (titled || !isNamed(heading) && cell.matches("[A-Z]{3,4}") && !cell.equals("WEST"))
                        && !ZoneLetters.meanings(cell.toLowerCase(Locale.ROOT)).isEmpty();
    }

    private static boolean isNamed(Heading heading) {
        return heading.has(Vocabulary.ZONE) || heading.has(Vocabulary.SENSOR);
    }

    private boolean holdsFlags(int column, boolean numeric) {
        Heading heading = columns.heading(column);
        List<String> cells = columns.cells(column);
        if (heading.has(Vocabulary.FLAG)
                || heading.has(Vocabulary.FAULT)
                || heading.has("state|condition|health") && heading.has("meter|sensor|device|logger|reading|data")) {
            // "Estimated flow" and "Bad Homburg" head readings.
            return !numeric
                    || cells.isEmpty() && !namesReadings(heading)
                    || all(column, WHOLE.asMatchPredicate())
                            && (heading.has(Vocabulary.FLAG)
                                    || cells.stream().distinct().count() <= 4 && !namesReadings(heading))
                    || cells.isEmpty() && heading.has(Vocabulary.FLAG);
        }
        return !numeric
                && all(column, ValidityFlags::isKnown)
                && !heading.has(Vocabulary.ZONE)
                && (heading.isBlank() && column > columns.anchor()
                        || cells.stream().anyMatch(ValidityFlags::saysValid)
                                && cells.stream().anyMatch(cell -> cell.length() > 1 || !isNamed(heading)));
    }

    private static boolean namesReadings(Heading heading) {
        return heading.role().isPresent()
                || heading.has("value|reading")
                || Stream.of(Vocabulary.FLOW, Vocabulary.PRESSURE, Vocabulary.VOLUME)
                        .anyMatch(heading::has);
    }

    private Field.Use textUse(Heading heading, int column) {
        if (!heading.has(Vocabulary.NOTE)) {
            // Text among the readings, under a name such as "Inflow", is bad readings rather than names.
            if (namesReadings(heading) && !heading.has(Vocabulary.SENSOR) && !heading.has("type|kind|direction")) {
                return Field.Use.READING;
            }
            if (isNamed(heading)) {
                return heading.has(Vocabulary.ZONE) ? Field.Use.ZONE : Field.Use.SENSOR;
            }
        }
        undecided.add(column);
        return Field.Use.IGNORED;
    }

    private Field.Use numericUse(Heading heading, List<String> cells, int column) {
        boolean whole = cells.stream().allMatch(WHOLE.asMatchPredicate());
        int anchor = columns.anchor();
        if (cells.isEmpty() && !namesReadings(heading)) {
            undecided.add(column);
            return heading.isBlank() ? Field.Use.IGNORED : Field.Use.READING;
        }
        if (Stream.of(Vocabulary.YEAR, Vocabulary.MONTH, Vocabulary.DAY, Vocabulary.HOUR, Vocabulary.PERIOD)
                        .anyMatch(words -> words.is(heading.name()))
                || heading.name().matches("(?i)week|minutes?|seconds?|sec|duration")) {
            return Field.Use.IGNORED;
        }
        // "DMA 3" and "Meter 2" name channels; "DMA" and "Meter ID" hold names.
        boolean titledAsNames = heading.without(word -> Vocabulary.ZONE.holds(word)
                        || Vocabulary.NUMBER.holds(word)
                        || word.matches("sensor|logger|channel|site|station|account|area|name|de|do|di|du")
                        || heading.has(Vocabulary.NUMBER) && Vocabulary.SENSOR.holds(word))
                .isEmpty();
        boolean counts = whole
                && cells.size() > 1
                && IntStream.range(1, cells.size())
                        .allMatch(i -> NumberParser.read(cells.get(i), '.') - NumberParser.read(cells.get(i - 1), '.')
                                == NumberParser.read(cells.get(1), '.') - NumberParser.read(cells.get(0), '.'))
                && Math.abs(NumberParser.read(cells.get(1), '.') - NumberParser.read(cells.get(0), '.')) == 1;
        if (titledAsNames
                && heading.has(Vocabulary.ZONE)
                && (whole || columns.size() > 2 && 2 * cells.stream().distinct().count() <= cells.size())) {
            return Field.Use.ZONE;
        }
        if (counts
                && !(titledAsNames && heading.has("sensor|logger|channel|site|station|meter"))
                && (column < anchor || heading.has("index|idx|row|no|nr|record|#"))) {
            return Field.Use.IGNORED;
        }
        if (whole && column > anchor && heading.name().matches("(?i)code|código|codice|kod")) {
            undecided.add(column);
            return Field.Use.IGNORED;
        }
        if (whole
                && (heading.has("id|serial|code")
                        || titledAsNames
                                && !heading.isBlank()
                                && !heading.name().equalsIgnoreCase("n"))) {
            return heading.has(Vocabulary.ZONE) ? Field.Use.ZONE : Field.Use.SENSOR;
        }
        if (whole && column < anchor && heading.isBlank()) {
            return Field.Use.ZONE;
        }
        boolean few = whole
                && !namesReadings(heading)
                && 2 * cells.stream().distinct().count() <= cells.size();
        if (few
                && column < anchor
                && anchor < columns.size() - 1
                && 4 * cells.stream().distinct().count() <= cells.size()) {
            return Field.Use.SENSOR;
        }
        if (few && columns.size() > 2) {
            undecided.add(column);
        }
        return Field.Use.READING;
    }

    /** Classifies the columns that neither their header nor their first cells explain, from the rest of the file. */
    private void decide(Cancellation cancellation) {
        if (undecided.size() > MOST_UNDECIDED) {
            undecided.removeIf(column -> columns.use(column) == Field.Use.READING);
        }
        int[] wanted = undecided.stream()
                .limit(MOST_UNDECIDED)
                .mapToInt(column -> column)
                .toArray();
        boolean named = false;
        for (ColumnProfile profile : ColumnProfile.of(sheet, columns, wanted, cancellation)) {
            // Once one column tells the rows of a stamp apart, a flag would seem to do so too.
            boolean tellsApart = profile.sharesStamps()
                    && !named
                    && !columns.cells(profile.column()).isEmpty();
            columns.set(profile.column(), use(profile, tellsApart));
            named |= tellsApart && columns.use(profile.column()) == Field.Use.SENSOR;
        }
    }

    private Field.Use use(ColumnProfile profile, boolean tellsApart) {
        int column = profile.column();
        Set<String> cells = profile.cells();
        boolean note = columns.heading(column).has(Vocabulary.NOTE);
        if (cells.isEmpty()) {
            return columns.use(column);
        }
        if (columns.use(column) == Field.Use.READING && cells.stream().anyMatch(NumberParser::isNumber)) {
            int[] readings = columns.with(Field.Use.READING);
            boolean codes = profile.holdsCodes()
                    && cells.size() <= 3
                    && cells.stream().allMatch(WHOLE.asMatchPredicate())
                    && IntStream.of(readings)
                            .anyMatch(other -> columns.heading(other).unit().isPresent())
                    && !columns.heading(column).has("pumps?|valve|prv|door|relay|rain.*|level");
            return tellsApart && column < readings[readings.length - 1]
                    ? Field.Use.SENSOR
                    : codes ? Field.Use.FLAG : Field.Use.READING;
        }
        if (!tellsApart && cells.stream().anyMatch(cell -> cell.length() > 1 && ValidityFlags.saysInvalid(cell))) {
            return Field.Use.FLAG;
        }
        if (note || !tellsApart && cells.stream().allMatch(Vocabulary.TRANSPORT::isIn)) {
            return Field.Use.IGNORED;
        }
        boolean label = profile.holdsLabels();
        if (tellsApart || profile.holdsNames() && !label) {
            return Field.Use.SENSOR;
        }
        if (cells.stream().anyMatch(Vocabulary.TARIFF::isIn)) {
            return Field.Use.IGNORED;
        }
        boolean codes = profile.holdsCodes() && !label;
        if (label || !codes && cells.size() <= 3) {
            remarks.add(OpenQuestion.VALID_FLAG.warning(msg(
                    "The column “{column}” contains {values}, and is not used.",
                    columns.heading(column).name(),
                    Message.anyOf(new TreeSet<>(cells)
                            .stream()
                                    .limit(5)
                                    .map(cell -> msg("“{name}”", cell))
                                    .toList()))));
        }
        return codes ? Field.Use.FLAG : Field.Use.IGNORED;
    }

    /** Returns the findings about unused columns. */
    List<Finding> remarks() {
        return remarks;
    }

    /** Marks further columns of dates, where loggers were pasted side by side and each kept its own. */
    private void findOwnDates() {
        int[] dates = IntStream.range(0, columns.size())
                .filter(column -> columns.use(column) == Field.Use.DATE
                        || columns.use(column) == Field.Use.IGNORED
                                && holdsDates(column)
                                && !columns.heading(column).has(Vocabulary.OTHER_DATE)
                                && (columns.cells(column).size() < 3
                                        || !isConstant(column)
                                        || isConstant(columns.anchor())))
                .toArray();
        boolean blocks = columns.with(Field.Use.DATE).length > 0
                && IntStream.range(0, dates.length)
                        .allMatch(i -> IntStream.range(dates[i], i + 1 < dates.length ? dates[i + 1] : columns.size())
                                .anyMatch(column -> columns.use(column) == Field.Use.READING));
        if (blocks) {
            IntStream.of(dates).forEach(column -> columns.set(column, Field.Use.DATE));
        }
    }

    private boolean isConstant(int column) {
        return new HashSet<>(columns.cells(column)).size() == 1;
    }

    /** Names that are text come before names that are numbers. A further column must say that it names something. */
    private void keepNames(Field.Use use, int most) {
        List<Integer> named = IntStream.of(columns.with(use))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                column -> isConstant(column) && !isNamed(columns.heading(column)))
                        // Of a district and its DMAs, it is the DMAs that are logged.
                        .thenComparing(
                                column -> use == Field.Use.ZONE ? -new HashSet<>(columns.cells(column)).size() : 0)
                        .thenComparing(column -> use == Field.Use.ZONE
                                && columns.heading(column).has("district|distretto|distrito|bezirk"))
                        .thenComparing(column ->
                                NumberParser.isNumber(columns.data().getFirst().cell(column))))
                .toList();
        int kept = 0;
        for (int column : named) {
            boolean keep =
                    kept == 0 || kept < most && (columns.heading(column).has(Vocabulary.SENSOR) || !isConstant(column));
            kept += keep ? 1 : 0;
            columns.set(column, keep ? use : Field.Use.IGNORED);
        }
    }
}

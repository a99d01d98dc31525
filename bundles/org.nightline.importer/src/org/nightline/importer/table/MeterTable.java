package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.sheet.Line;
import org.nightline.importer.sheet.Sheet;

/** A list of meters, each with the zone that it flows into and the one that it flows out of. */
public record MeterTable(Message label, List<Meter> entries, List<Finding> remarks) implements ImportTable {
    private static final String FILLER = "(?:the )?(?:zones?|dma|district|sector|area|zona|secteur|flows?|name|id)";
    private static final Pattern METER = Pattern.compile(
            "(?:(?:flow|boundary|bulk|district|zone|dma) ?)?(?:meters?|compteur|z[aä]e?hler|contador|medidor|caudal[ií]metro|contatore|misuratore)(?: ?(?:name|id|no|nr|number|ref|reference|tag|code))?");
    private static final Pattern OTHER_NAME =
            Pattern.compile("(?:channel|sensor|logger|tag)(?: ?(?:name|id))?|name|id");
    private static final Pattern INTO =
            side("in ?to|to|in|feeds|supplies|downstream|inflow (?:to|of)|destination|nach|vers|hacia|para|verso");
    private static final Pattern OUT_OF = side(
            "out ?of|from|out|fed (?:by|from)|upstream|outflow (?:from|of)|source|origin|von|aus|depuis|desde|de|da");
    private static final Pattern MULTIPLIER = Pattern.compile("(?:meter |scale |correction )?(?:multiplier|factor)");
    private static final Pattern OUTSIDE =
            Pattern.compile("(?i)\\(?(?:the )?(?:outside|external|none)\\)?|[-–—]*|#?n/a");

    /** @param into empty for the outside, and likewise the other side */
    public record Meter(String meter, String into, String outOf, OptionalDouble multiplier) {
        public Meter(String meter, String into, String outOf) {
            this(meter, into, outOf, OptionalDouble.empty());
        }
    }

    private static Pattern side(String words) {
        return Pattern.compile("(?:" + FILLER + " ?)?(?:" + words + ")(?: ?" + FILLER + ")?");
    }

    /**
     * Reads a sheet as meters. One bad row refuses the whole table, since a zone that lacks a meter has a wrong inflow.
     *
     * @param decimalMark of its multipliers, where the user has given one
     */
    static Optional<MeterTable> find(Sheet sheet, Optional<Character> decimalMark) {
        List<Line> top = sheet.top(20);
        return top.stream()
                .filter(line -> line.width() <= 100 && meterColumn(line) >= 0 && column(line, INTO) >= 0)
                .findFirst()
                .filter(header -> namesZones(header, top))
                .map(header -> read(sheet, header, decimalMark));
    }

    private static int meterColumn(Line header) {
        int named = column(header, METER);
        return named < 0 && column(header, OUT_OF) >= 0 ? column(header, OTHER_NAME) : named;
    }

    private static int column(Line header, Pattern words) {
        return IntStream.range(0, header.width())
                .filter(column -> words.matcher(
                                BoundaryMeters.key(header.cell(column).replaceAll("[-.:#]", " ")))
                        .matches())
                .findFirst()
                .orElse(-1);
    }

    /** Rules out logger files, whose From and To are times, or whose In and Out are flows. */
    private static boolean namesZones(Line header, List<Line> top) {
        var stamp = new StampParser();
        Predicate<String> isTime =
                cell -> !NumberParser.isNumber(cell) && stamp.read(cell) && stamp.isValidInSomeOrder();
        List<Line> below =
                top.stream().filter(line -> line.number() > header.number()).toList();
        int into = column(header, INTO);
        return below.stream().noneMatch(line -> isTime.test(line.cell(into)))
                && below.stream()
                        .noneMatch(line -> NumberParser.isNumber(line.cell(into))
                                && header.cell(into).matches("(?i)(flow.?)?in(.?flow)?")
                                && line.cells().stream().anyMatch(isTime));
    }

    private static MeterTable read(Sheet sheet, Line header, Optional<Character> decimalMark) {
        int meter = meterColumn(header);
        int into = column(header, INTO);
        int outOf = column(header, OUT_OF);
        int multiplier = column(header, MULTIPLIER);
        List<Line> lines = SettingsTable.below(sheet, header).stream()
                .filter(line -> !line.isTotal()
                        || !line.cell(into).isEmpty()
                        || outOf >= 0 && !line.cell(outOf).isEmpty())
                .toList();
        var numbers = new TableNumbers(sheet, lines, multiplier < 0 ? new int[0] : new int[] {multiplier}, decimalMark);
        Map<String, Meter> entries = new LinkedHashMap<>();
        for (Line line : lines) {
            try {
                var entry = new Meter(
                        line.cell(meter),
                        zone(line.cell(into)),
                        outOf < 0 ? "" : zone(line.cell(outOf)),
                        multiplier < 0 || line.cell(multiplier).isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(numbers.read(
                                        line.cell(multiplier), false, msg("column {column}", multiplier + 1))));
                if (line.width() > header.width()) {
                    throw new Refusal(
                            msg(
                                    "The row has more cells than the header. If a name contains a comma, put the name in quotation marks."));
                }
                if (entry.meter().isEmpty() && !(entry.into() + entry.outOf()).isEmpty()) {
                    throw new Refusal(msg("The row names no meter."));
                }
                if (!entry.meter().isEmpty()) {
                    check(entries.merge(BoundaryMeters.key(entry.meter()), entry, MeterTable::merged));
                }
            } catch (Refusal refusal) {
                throw refusal.reworded(refusal.wording().at(msg("{sheet}, row {row}", sheet.label(), line.number())));
            }
        }
        if (entries.isEmpty()) {
            throw sheet.refusal(msg("The table of meters has a header but no rows."));
        }
        List<String> unused = IntStream.range(0, header.width())
                .filter(column -> IntStream.of(meter, into, outOf, multiplier).noneMatch(used -> used == column))
                .mapToObj(header::cell)
                .filter(text -> !text.isEmpty())
                .toList();
        List<Finding> remarks = new ArrayList<>();
        if (!unused.isEmpty()) {
            remarks.add(Finding.warning(msg(
                            "These columns are not used: {columns}. A table of meters has the columns Meter, Into, Out of and Multiplier.",
                            Outline.listed(unused))
                    .at(sheet.label())));
        }
        if (outOf < 0) {
            remarks.add(Finding.warning(msg(
                    "{sheet} has no column headed “Out of”, so every meter is assumed to flow in from outside the zones.",
                    sheet.label())));
        }
        alike(entries.values())
                .forEach(names -> remarks.add(Finding.warning(msg(
                        "{sheet} names zones that differ only in spaces or punctuation: {zones}. If these are the same zone, spell them the same way.",
                        sheet.label(),
                        Outline.listed(names)))));
        return new MeterTable(sheet.label(), List.copyOf(entries.values()), List.copyOf(remarks));
    }

    /** Finds zone names that are nearly the same, since a misspelt name would take a meter from its zone. */
    private static Stream<List<String>> alike(Collection<Meter> entries) {
        return entries.stream()
                .flatMap(entry -> Stream.of(entry.into(), entry.outOf()))
                .filter(zone -> !zone.isEmpty())
                .distinct()
                .collect(Collectors.groupingBy(
                        zone -> BoundaryMeters.key(zone).replaceAll("(?<!\\d)[\\p{Punct} ]|[\\p{Punct} ](?!\\d)", ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(names ->
                        names.stream().map(BoundaryMeters::key).distinct().count() > 1);
    }

    /** Returns the zone that a cell names, or empty text if the cell stands for the outside. */
    public static String zone(String cell) {
        return OUTSIDE.matcher(cell).matches() ? "" : cell;
    }

    private static void check(Meter entry) {
        if (!entry.into().isEmpty() && BoundaryMeters.key(entry.into()).equals(BoundaryMeters.key(entry.outOf()))) {
            throw new Refusal(msg("“{meter}” cannot flow both into and out of “{zone}”.", entry.meter(), entry.into()));
        }
        entry.multiplier().ifPresent(Corrections::checkMultiplier);
    }

    /** Merges two rows for one meter. A list that is kept zone by zone names a meter twice, with one side each time. */
    private static Meter merged(Meter first, Meter later) {
        BinaryOperator<String> side = (one, other) -> {
            if (!one.isEmpty() && !other.isEmpty() && !BoundaryMeters.key(one).equals(BoundaryMeters.key(other))) {
                throw new Refusal(msg(
                        "The row gives the zone “{zone}” for the meter “{meter}”, but an earlier row gives “{earlier}”. A meter can flow into only one zone, and out of only one.",
                        other,
                        first.meter(),
                        one));
            }
            return one.isEmpty() ? other : one;
        };
        if (first.multiplier().isPresent()
                && later.multiplier().isPresent()
                && !first.multiplier().equals(later.multiplier())) {
            throw new Refusal(
                    msg("An earlier row gives a different multiplier for the meter “{meter}”.", first.meter()));
        }
        return new Meter(
                first.meter(),
                side.apply(first.into(), later.into()),
                side.apply(first.outOf(), later.outOf()),
                first.multiplier().isPresent() ? first.multiplier() : later.multiplier());
    }

    @Override
    public String summary() {
        return tr(
                "This table lists {count, plural, one {# boundary meter} other {# boundary meters}}. A meter's flow is added to one zone and subtracted from another. Its readings come from the flow of the same name in any imported file.",
                entries.size());
    }

    @Override
    public Table preview(DisplayUnits units) {
        Function<String, Message> side = zone -> zone.isEmpty() ? msg("(outside)") : verbatim(zone);
        Table.Builder<Meter> table = Table.of("meters", label, entries)
                .text("meter", msg("Meter"), Meter::meter)
                .message("into", msg("Into"), entry -> side.apply(entry.into()))
                .message("outOf", msg("Out of"), entry -> side.apply(entry.outOf()));
        if (entries.stream().anyMatch(entry -> entry.multiplier().isPresent())) {
            table.text(
                    "multiplier",
                    msg("Multiplier"),
                    entry -> entry.multiplier().isPresent()
                            ? TypedNumber.editable(entry.multiplier().getAsDouble())
                            : "");
        }
        return table.build();
    }
}

package org.nightline.importer.table;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Corrections;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.StampParser;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.MeterTable.Meter;

/** Reads a list of boundary meters. One bad row refuses the whole table, since a zone that lacks a meter has a wrong inflow. */
public final class MeterKind implements TableKind {
    private static final String FILLER =
            "(?:the )?(?:zones?|dma|district|sector|setor|area|zona|secteur|flows?|name|id)";

    private static final TableColumn METER = TableColumn.text("meter", msg("Meter"))
            .called(
                    "meter|meter name|meter id|meter tag|meter ref|meter reference|meter code|flow meter|boundary meter|bulk meter",
                    "contador|medidor|caudalímetro|macromedidor|medidor de caudal|medidor de vazão|compteur|débitmètre",
                    "channel|sensor|logger|tag|channel name|sensor name|logger name|tag name|channel id|sensor id|logger id|tag id|name|id")
            .when(
                    matching(
                            "(?:(?:flow|boundary|bulk|district|zone|dma) ?)?(?:meters?|compteur|z[aä]e?hler|contador|medidor|contatore|misuratore)(?: ?(?:name|id|no|nr|number|ref|reference|tag|code))?"))
            .required();
    private static final TableColumn INTO = TableColumn.text("into", msg("Into"))
            .called(
                    "zona de destino|sector de destino|setor de destino|secteur aval|zone aval|entra en|entra em|aguas abajo|jusante")
            .when(
                    side(
                            "in ?to|to|in|feeds|supplies|downstream|inflow (?:to|of)|destination|destino|nach|vers|aval|hacia|para|verso"))
            .required();
    private static final TableColumn OUT_OF = TableColumn.text("outOf", msg("Out of"))
            .called(
                    "zona de origen|sector de origen|zona de origem|setor de origem|secteur amont|zone amont|sale de|sai de|aguas arriba|montante")
            .when(
                    side(
                            "out ?of|from|out|fed (?:by|from)|upstream|outflow (?:from|of)|source|origin|orige[nm]|origine|von|aus|depuis|amont|desde|de|da"));
    private static final TableColumn MULTIPLIER = TableColumn.number("multiplier", msg("Multiplier"), Unit.NONE)
            .called(
                    "factor|meter multiplier|meter factor|scale factor|scale multiplier|correction factor|correction multiplier",
                    "multiplicador|factor de corrección|fator|fator de correção|multiplicateur|facteur|facteur de correction");
    private static final List<TableColumn> COLUMNS = List.of(METER, INTO, OUT_OF, MULTIPLIER);

    private static Predicate<String> side(String words) {
        return matching("(?:" + FILLER + " ?)?(?:" + words + ")(?: ?" + FILLER + ")?");
    }

    private static Predicate<String> matching(String pattern) {
        Predicate<String> test = Pattern.compile(pattern).asMatchPredicate();
        return header -> test.test(BoundaryMeters.key(header.replaceAll("[-.:#]", " ")));
    }

    @Override
    public String id() {
        return "meters";
    }

    @Override
    public Message label() {
        return msg("Boundary meters");
    }

    @Override
    public List<TableColumn> columns() {
        return COLUMNS;
    }

    @Override
    public boolean takesWideRows() {
        return true;
    }

    /** Rules out logger files, whose From and To are times, or whose In and Out are flows. */
    @Override
    public boolean recognises(TableMapping table) {
        var stamp = new StampParser();
        Predicate<String> isTime =
                cell -> !NumberParser.isNumber(cell) && stamp.read(cell) && stamp.isValidInSomeOrder();
        int into = table.index(INTO);
        boolean couldBeFlow = table.header().cell(into).matches("(?i)(flow.?)?in(.?flow)?( ?\\(.*)?");
        boolean plainName = new Heading(table.header().cell(table.index(METER)), Optional.empty())
                .without(word -> word.matches("channel|sensor|logger|tag|name|id"))
                .isEmpty();
        return (table.has(OUT_OF) || !plainName)
                && table.firstRows().stream()
                        .noneMatch(line -> isTime.test(line.cell(into))
                                || couldBeFlow
                                        && NumberParser.isNumber(line.cell(into))
                                        && line.cells().stream().anyMatch(isTime));
    }

    @Override
    public MeterTable read(TableMapping table, Cancellation cancellation) {
        Sheet sheet = table.sheet();
        Map<String, Meter> entries = new LinkedHashMap<>();
        var row = new TableRow(table, true);
        List<Refusal> faults = new ArrayList<>();
        sheet.scan(
                next -> {
                    try {
                        if (row.moveTo(next)) {
                            meter(table, row)
                                    .ifPresent(entry -> check(entries.merge(
                                            BoundaryMeters.key(entry.meter()), entry, MeterKind::merged)));
                        }
                    } catch (Refusal fault) {
                        faults.add(fault.reworded(
                                fault.wording().at(msg("{sheet}, row {row}", sheet.label(), next.number()))));
                    }
                    return faults.isEmpty();
                },
                cancellation);
        if (!faults.isEmpty()) {
            throw faults.getFirst();
        }
        if (entries.isEmpty()) {
            throw sheet.refusal(msg("The table of meters has a header but no rows."));
        }
        List<Finding> remarks = new ArrayList<>();
        if (!table.has(OUT_OF)) {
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

    private static Optional<Meter> meter(TableMapping table, TableRow row) {
        String cell = row.text(table.index(MULTIPLIER));
        double multiplier = table.format().number(cell, Unit.NONE);
        if (multiplier == NumberParser.UNREADABLE) {
            throw new Refusal(
                    msg("''{cell}'' is not a number.", cell).at(msg("column {column}", table.index(MULTIPLIER) + 1)));
        }
        if (row.isTooWide()) {
            throw new Refusal(
                    msg(
                            "The row has more cells than the header. If a name contains a comma, put the name in quotation marks."));
        }
        var entry = new Meter(
                row.text(table.index(METER)),
                MeterTable.zone(row.name(table.index(INTO))),
                MeterTable.zone(row.name(table.index(OUT_OF))),
                Double.isNaN(multiplier) ? OptionalDouble.empty() : OptionalDouble.of(multiplier));
        boolean joinsZones = !(entry.into() + entry.outOf()).isEmpty();
        if (entry.meter().isEmpty() && joinsZones) {
            throw new Refusal(msg("The row names no meter."));
        }
        return entry.meter().isEmpty() || !joinsZones && row.line().isTotal() ? Optional.empty() : Optional.of(entry);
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
}

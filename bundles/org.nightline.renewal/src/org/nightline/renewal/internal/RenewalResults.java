package org.nightline.renewal.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.Main;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapPlane;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.Shape;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

/** The tables and charts of the burst record and its forecast. */
final class RenewalResults {
    /** The distribution mains of a well-kept network, in bursts for each 100 km and year, as the UARL assumes. */
    static final double REFERENCE_RATE = 13;
    /** The upper limits of the map's bands, as multiples of the reference rate. */
    private static final double[] BANDS = {1, 2, 4};

    private record Group(Message kind, Message name, double km, double exposure, int bursts) {
        double rate() {
            return exposure > 0 ? 100 * bursts / exposure : Double.NaN;
        }
    }

    private final BurstRecord record;
    private final List<Main> mains;
    private final BurstForecast forecast;

    RenewalResults(BurstRecord record, BurstForecast forecast) {
        this.record = record;
        this.forecast = forecast;
        mains = record.map().mains();
    }

    double expected(int main) {
        return forecast.rates[main] * mains.get(main).km();
    }

    Table pipes() {
        List<Integer> ranked = IntStream.range(0, mains.size())
                .boxed()
                .sorted(Comparator.comparingDouble(main -> -forecast.rates[main]))
                .toList();
        return Table.of("pipes", msg("Mains"), ranked)
                .text("pipe", msg("Pipe"), main -> mains.get(main).id())
                .number(
                        "burstRate",
                        msg("Forecast burst rate"),
                        RenewalSettings.BURST_RATE.significant(2),
                        main -> 100 * forecast.rates[main])
                .number("expectedBursts", msg("Expected bursts next year"), Unit.NONE.significant(2), this::expected)
                .number("bursts", msg("Bursts on record"), Unit.COUNT, main -> forecast.counts[main])
                .text("material", msg("Material"), main -> mains.get(main).material())
                .number(
                        "diameter",
                        msg("Diameter"),
                        RenewalSettings.DIAMETER,
                        main -> mains.get(main).diameter().orElse(Double.NaN))
                .number(
                        "laid",
                        msg("Year laid"),
                        Unit.CALENDAR_YEAR,
                        main -> mains.get(main).laid().stream()
                                .asDoubleStream()
                                .findFirst()
                                .orElse(Double.NaN))
                .number(
                        "length",
                        msg("Length"),
                        Unit.LENGTH.decimals(3),
                        main -> mains.get(main).km())
                .build();
    }

    Table zones(List<Snapshot> zones) {
        UtilityMap map = record.map();
        return Table.of("zones", msg("Zones"), zones)
                .text("zone", msg("Zone"), Snapshot::subject)
                .number("mainsKm", msg("Length of mains"), Unit.LENGTH, zone -> sumIn(zone, main -> 1))
                .number(
                        "bursts",
                        msg("Bursts on record"),
                        Unit.COUNT,
                        zone -> map.burstsIn(UtilityMap.keyOf(zone)).stream()
                                .filter(record::holds)
                                .count())
                .number(
                        "expectedBursts",
                        msg("Expected bursts next year"),
                        Unit.NONE,
                        zone -> forecast.isKnown() ? sumIn(zone, main -> forecast.rates[main]) : Double.NaN)
                .whenEmpty(msg("The utility has no zones."))
                .build();
    }

    private double sumIn(Snapshot zone, IntToDoubleFunction perKm) {
        String key = UtilityMap.keyOf(zone);
        return record.map().mainsIn(key).stream()
                .mapToDouble(main -> perKm.applyAsDouble(main) * mains.get(main).kmIn(key))
                .sum();
    }

    Table rates() {
        List<Cohort> cohorts = MainColumns.of(record.map()).cohorts;
        List<Group> groups = new ArrayList<>();
        groups.addAll(groups(
                msg("Material"),
                main -> cohorts.get(main).material(),
                name -> name.isEmpty() ? msg("Unknown") : verbatim(name)));
        groups.addAll(groups(msg("Diameter"), main -> cohorts.get(main).size(), Cohort.Size::label));
        groups.addAll(groups(
                msg("Decade laid"),
                main -> cohorts.get(main).decade().orElse(Integer.MAX_VALUE),
                year -> year == Integer.MAX_VALUE ? msg("Unknown") : msg("{from} to {to}", year, year + 9)));
        return Table.of("rates", msg("Burst rates"), groups)
                .message("by", msg("Grouped by"), Group::kind)
                .message("group", msg("Group"), Group::name)
                .number("length", msg("Length"), Unit.LENGTH, Group::km)
                .number("bursts", msg("Bursts on record"), Unit.COUNT, Group::bursts)
                .number("burstRate", msg("Burst rate"), RenewalSettings.BURST_RATE, Group::rate)
                .number(
                        "burstIndex",
                        msg("Times the reference rate"),
                        Unit.NONE.decimals(1),
                        group -> group.rate() / REFERENCE_RATE)
                .build();
    }

    private <K extends Comparable<K>> List<Group> groups(Message kind, IntFunction<K> key, Function<K, Message> name) {
        return IntStream.range(0, mains.size())
                .boxed()
                .collect(Collectors.groupingBy(key::apply, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new Group(
                        kind,
                        name.apply(group.getKey()),
                        group.getValue().stream()
                                .mapToDouble(main -> mains.get(main).km())
                                .sum(),
                        group.getValue().stream()
                                .mapToDouble(main -> forecast.exposures[main])
                                .sum(),
                        group.getValue().stream()
                                .mapToInt(main -> forecast.counts[main])
                                .sum()))
                .toList();
    }

    static Chart backTest(BackTest test) {
        Doubles length = Doubles.of(test.byForecast().length, step -> step);
        return Chart.of(
                        "backTest",
                        msg("Test on past years"),
                        Axis.fromZero(msg("Share of the length of mains"), Unit.PERCENT),
                        Axis.fromZero(msg("Share of the next year's bursts"), Unit.PERCENT))
                .add(Trace.line(msg("Highest forecast first"), Ink.FLOW, length, Doubles.of(test.byForecast())))
                .add(Trace.line(msg("Oldest first"), Ink.LEAKAGE, length, Doubles.of(test.byAge())))
                .add(Trace.of(msg("At random"), Trace.Style.DASHED, Ink.NEUTRAL, length, length))
                .build();
    }

    /** Returns the mains, coloured by their forecast rate. Where the register has no lines, their bursts stand for them. */
    Optional<Chart> map(DisplayUnits units) {
        boolean hasLines = mains.stream().anyMatch(main -> !main.line().isEmpty());
        record Drawn(int main, Shape shape) {}
        List<Drawn> drawn = hasLines
                ? IntStream.range(0, mains.size())
                        .mapToObj(i -> new Drawn(i, mains.get(i).line()))
                        .toList()
                : record.map().bursts().stream()
                        .filter(burst ->
                                burst.main().isPresent() && !burst.place().isEmpty())
                        .map(burst ->
                                new Drawn(burst.main().getAsInt(), record.map().placeOf(burst)))
                        .toList();
        if (drawn.isEmpty() || !forecast.isKnown()) {
            return Optional.empty();
        }
        IntFunction<Message> limit =
                band -> units.bareQuantity(BANDS[band] * REFERENCE_RATE, RenewalSettings.BURST_RATE.decimals(0));
        List<MapStyle> bands = List.of(
                MapStyle.line(msg("Up to {rate}", limit.apply(0)), MapStyle.GREY, 1.2),
                MapStyle.line(msg("{from} to {to}", limit.apply(0), limit.apply(1)), Ink.USE.rgb(), 2),
                MapStyle.line(msg("{from} to {to}", limit.apply(1), limit.apply(2)), Ink.LEAKAGE.rgb(), 3),
                MapStyle.line(msg("Over {rate}", limit.apply(2)), 0xB2182B, 4.5).inDark(0xFF5C7A));
        Message unit = units.symbolMessage(RenewalSettings.BURST_RATE);
        MapLayer layer = MapLayer.of(
                        "mains",
                        hasLines
                                ? msg("Forecast burst rate ({unit})", unit)
                                : msg("Past bursts, by the forecast for their main ({unit})", unit),
                        drawn,
                        Drawn::shape)
                .on(MapPlane.around(drawn.stream().map(Drawn::shape).toList()))
                .styles(
                        hasLines
                                ? bands
                                : bands.stream()
                                        .map(band -> band.sized(3.5 + band.size() / 2))
                                        .toList(),
                        item -> (int) Arrays.stream(BANDS)
                                .filter(band -> 100 * forecast.rates[item.main] > band * REFERENCE_RATE)
                                .count())
                .ids(item -> mains.get(item.main).id())
                .cards(item -> card(item.main, units))
                .build();
        return Optional.of(
                Chart.of("map", msg("Map of the forecast"), new LayeredMap(List.of(layer), OptionalDouble.of(1))));
    }

    private Message card(int main, DisplayUnits units) {
        return Message.joined(
                "\n",
                List.of(
                        msg("Pipe {id}", mains.get(main).id()),
                        msg("{count, plural, one {# burst} other {# bursts}} on record", forecast.counts[main]),
                        msg(
                                "Forecast rate: {rate}",
                                units.quantity(100 * forecast.rates[main], RenewalSettings.BURST_RATE))));
    }
}

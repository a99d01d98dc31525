package org.nightline.locate.leaklist;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.NetworkGeometry;
import org.nightline.locate.search.Day;
import org.nightline.locate.search.SearchedZone;

/** The leaks of a search on a map with a time line, and their flows through the record. */
record LeakCharts(SearchedZone zone, List<ListedLeak> leaks, DisplayUnits units) {
    /** The leaks that get a colour of their own. */
    private static final int MOST_NAMED = 7;

    Chart map() {
        Network network = zone.model().network();
        var geometry = new NetworkGeometry(network);
        Function<Link, Shape> line = link -> Shape.line(geometry.line(link));
        Function<double[], Shape> point = at -> Shape.point(at[0], at[1]);
        record Suspect(ListedLeak leak, Link pipe) {}
        List<Suspect> suspects = leaks.stream()
                .flatMap(leak -> leak.place().pipes().stream()
                        .map(pipe -> new Suspect(leak, network.links().get(pipe))))
                .toList();
        List<MapLayer> layers = List.of(
                MapLayer.of("mains", msg("Mains"), network.links(), line)
                        .cards(link -> verbatim((link.id + "  " + link.description).strip()))
                        .style(MapStyle.line(msg("Pipe"), MapStyle.GREY, 1.2))
                        .build(),
                MapLayer.of("areas", msg("Search areas"), suspects, suspect -> line.apply(suspect.pipe))
                        .cards(suspect -> card(suspect.pipe, suspect.leak))
                        .styles(
                                List.of(
                                        MapStyle.line(msg("Earlier search area"), Ink.USE.rgb(), 2.5),
                                        MapStyle.line(msg("Search area"), Ink.LEAKAGE.rgb(), 3.5)),
                                suspect -> suspect.leak.status() == ListedLeak.Status.RUNNING ? 1 : 0)
                        .timed(suspect -> suspect.leak.report().time())
                        .build(),
                MapLayer.of(
                                "loggers",
                                msg("Loggers"),
                                zone.used(),
                                logger -> point.apply(geometry.place(logger.junction())))
                        .cards(logger -> Message.joined(
                                "\n",
                                List.of(
                                        logger.channel(),
                                        msg(
                                                "Logger at junction {junction}",
                                                network.nodes().get(logger.junction()).id))))
                        .style(MapStyle.point(msg("Logger"), MapStyle.INK, MapStyle.Symbol.DIAMOND)
                                .sized(3.5))
                        .build(),
                MapLayer.of(
                                "leaks",
                                msg("Leaks"),
                                leaks.stream()
                                        .filter(leak -> leak.pipe().isPresent())
                                        .toList(),
                                leak -> point.apply(geometry.middle(leak.pipe().orElseThrow())))
                        .ids(leak -> leak.pipe().orElseThrow().id)
                        .labels(leak -> verbatim(leak.pipe().orElseThrow().id))
                        .cards(leak -> card(leak.pipe().orElseThrow(), leak))
                        .styles(
                                List.of(
                                        MapStyle.point(
                                                ListedLeak.Status.REVISED.label,
                                                Ink.NEUTRAL.rgb(),
                                                MapStyle.Symbol.CROSS),
                                        MapStyle.point(
                                                        msg("Leak that has ended"),
                                                        Ink.FLOW.rgb(),
                                                        MapStyle.Symbol.SQUARE)
                                                .sized(5),
                                        MapStyle.point(
                                                        msg("Leak that is still running"),
                                                        Ink.ALERT.rgb(),
                                                        MapStyle.Symbol.CIRCLE)
                                                .sized(7)),
                                leak -> leak.status().ordinal())
                        .timed(leak -> leak.report().time())
                        .build());
        var map =
                new LayeredMap(layers.stream().filter(layer -> layer.size() > 0).toList(), geometry.metresPerUnit());
        return Chart.of(
                "map",
                msg("Map"),
                geometry.isToScale()
                        ? map
                        : map.captioned(msg("The layout is schematic, because the model has no coordinates.")));
    }

    private Message card(Link pipe, ListedLeak leak) {
        return Message.joined(
                "\n",
                List.of(
                        (pipe.id + "  " + pipe.description).strip(),
                        msg(
                                "Leak {number}, detected on {date} at {flow}",
                                leak.number(),
                                leak.seen(),
                                units.quantity(leak.report().flow(), LeakResults.FLOW)),
                        leak.leak()
                                .end()
                                .map(date -> msg("Ended on {date}", date))
                                .orElse(leak.status().label)));
    }

    /** Stacks the daily flows of the leaks. Those that lost the least share one band. */
    Chart flows() {
        List<Day> days = zone.search().days;
        Map<LocalDate, Day> byDate = days.stream().collect(Collectors.toMap(day -> day.date, day -> day));
        List<LocalDate> dates =
                days.getFirst().date.datesUntil(days.getLast().date.plusDays(1)).toList();
        Doubles times = Doubles.of(dates, date -> LocalClock.seconds(date.atTime(12, 0)));
        List<ListedLeak> byLoss = leaks.stream()
                .filter(leak -> leak.status() != ListedLeak.Status.REVISED)
                .sorted(Comparator.comparingDouble(leak -> -leak.lost()))
                .toList();
        List<ListedLeak> named = byLoss.stream()
                .limit(MOST_NAMED)
                .sorted(Comparator.comparing(leak -> leak.leak().start))
                .toList();
        List<ListedLeak> stacked =
                Stream.concat(named.stream(), byLoss.stream().skip(MOST_NAMED)).toList();
        Function<Integer, Doubles> upTo = count -> Doubles.of(
                dates,
                date -> byDate.containsKey(date)
                        ? stacked.stream()
                                .limit(count)
                                .mapToDouble(leak -> byDate.get(date).flow(leak.leak()))
                                .sum()
                        : Double.NaN);
        Chart.Builder chart =
                Chart.of("leakFlows", msg("Leak flows"), Axis.TIME, Axis.fromZero(msg("Leak flow"), Unit.FLOW));
        IntStream.range(0, named.size())
                .forEach(i -> chart.add(Trace.of(
                                named.get(i)
                                        .pipe()
                                        .map(pipe -> msg(
                                                "Leak {number} ({pipe})",
                                                named.get(i).number(),
                                                pipe.id))
                                        .orElse(msg(
                                                "Leak {number}", named.get(i).number())),
                                Trace.Style.BAND,
                                Ink.inTurn(i),
                                times,
                                upTo.apply(i + 1))
                        .above(upTo.apply(i))));
        if (stacked.size() > named.size()) {
            chart.add(Trace.of(msg("Other leaks"), Trace.Style.BAND, Ink.BACKGROUND, times, upTo.apply(stacked.size()))
                    .above(upTo.apply(named.size())));
        }
        return chart.add(Trace.line(msg("All leaks found"), Ink.NEUTRAL, times, upTo.apply(stacked.size())))
                .build();
    }
}

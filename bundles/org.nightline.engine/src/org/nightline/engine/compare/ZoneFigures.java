package org.nightline.engine.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.engine.map.UtilityChart;
import org.nightline.engine.map.ZoneColouring;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.ResultSummary;

/** Works out an analysis for a utility's zones, so that a map can be coloured by any of its figures. Any thread may ask. */
public final class ZoneFigures {
    private ZoneFigures() {}

    /** Returns the utility's map, with its zones in the colours of the {@link #usual} analysis's first figure. */
    public static Optional<Chart> map(Inputs utility, Cancellation cancellation) {
        ZoneColouring colouring = usual(utility, cancellation)
                .map(analysis -> of(analysis, utility, cancellation).getFirst())
                .orElse(ZoneColouring.NONE);
        return UtilityChart.of(utility, colouring).summary();
    }

    /** Returns the first quick analysis that has a figure for a zone on the map. */
    public static Optional<Analysis> usual(Inputs utility, Cancellation cancellation) {
        return utility.context().catalog().quick(Level.ZONE).stream()
                .filter(analysis -> mapped(utility).stream()
                        .anyMatch(zone -> !zone.summary(analysis, cancellation::requested)
                                .figures()
                                .isEmpty()))
                .findFirst();
    }

    private static List<Inputs> mapped(Inputs utility) {
        UtilityMap map = utility.map();
        return utility.parts().stream()
                .filter(zone -> map.outlines().containsKey(zone.mapKey()))
                .toList();
    }

    /**
     * Returns a colouring for each figure of the zones that have an outline: first the one by which the analysis ranks, and
     * then its headlines. If it gives the zones none, they are the columns of the table "zones" that it gives their utility.
     */
    public static List<ZoneColouring> of(Analysis analysis, Inputs utility, Cancellation cancellation) {
        List<Inputs> zones = mapped(utility);
        List<ZoneColouring> own =
                analysis.levels().contains(Level.ZONE) ? ofZones(analysis, zones, cancellation) : List.of();
        if (!own.isEmpty() || zones.isEmpty() || !analysis.levels().contains(Level.UTILITY)) {
            return own;
        }
        return utility.outcome(analysis, cancellation)
                .asResult()
                .table("zones")
                .map(table -> ofTable(table, utility))
                .orElse(List.of());
    }

    private static List<ZoneColouring> ofZones(Analysis analysis, List<Inputs> zones, Cancellation cancellation) {
        var done = new AtomicInteger();
        // Whatever rests on a zone's loggers shares the doubts that mark the zone in the navigator and the portfolio.
        List<Analysis> checks = zones.isEmpty() || analysis.roles().isEmpty()
                ? List.of()
                : zones.getFirst().context().catalog().ranking(Level.ZONE);
        List<List<ResultSummary>> summaries = zones.parallelStream()
                .map(zone -> {
                    cancellation.progress((double) done.getAndIncrement() / zones.size());
                    return Stream.concat(Stream.of(analysis), checks.stream())
                            .map(each -> zone.summary(each, cancellation::requested))
                            .toList();
                })
                .toList();
        Map<String, Figure> examples = new LinkedHashMap<>();
        Map<String, Map<String, ZoneColouring.Value>> values = new HashMap<>();
        for (int i = 0; i < zones.size(); i++) {
            Inputs zone = zones.get(i);
            ZoneStatus status = ZoneStatus.of(
                    zone,
                    summaries.get(i),
                    analysis.roles().isEmpty() ? Optional.empty() : zone.lastInflowDate(),
                    zone.projectDate());
            for (Figure figure : summaries.get(i).getFirst().figures()) {
                examples.putIfAbsent(figure.id(), figure);
                values.computeIfAbsent(figure.id(), id -> new HashMap<>())
                        .put(
                                zone.id(),
                                new ZoneColouring.Value(
                                        figure.amount().orElse(Double.NaN),
                                        figure.valueMessage(zone.units()),
                                        figure.caveatMessage(),
                                        status.isOperable() ? Message.EMPTY : status.wording()));
            }
        }
        return examples.values().stream()
                .sorted(Comparator.comparing(
                                (Figure figure) -> !analysis.rankedBy().equals(Optional.of(figure.id())))
                        .thenComparing(figure -> !figure.isHeadline()))
                .map(figure ->
                        new ZoneColouring(figure.id(), figure.labelMessage(), figure.unit(), values.get(figure.id())))
                .toList();
    }

    /** A name that several rows share gets the figures of none. */
    private static List<ZoneColouring> ofTable(Table table, Inputs utility) {
        if (!(table.column("zone").orElse(null) instanceof Column.Texts names)) {
            return List.of();
        }
        Map<String, Integer> rows = new HashMap<>();
        IntStream.range(0, table.rows())
                .forEach(row -> rows.merge(names.values().get(row), row, (one, other) -> -1));
        List<ZoneColouring> all = new ArrayList<>();
        for (Column column : table.columns()) {
            if (column instanceof Column.Numbers numbers) {
                all.add(ZoneColouring.of(
                                utility,
                                Message.deferred(() ->
                                        table.column(column.id()).orElseThrow().label()),
                                numbers.unit(),
                                zone -> {
                                    int row = rows.getOrDefault(zone.subject(), -1);
                                    return row < 0
                                            ? Double.NaN
                                            : numbers.values().get(row);
                                })
                        .withId(column.id()));
            }
        }
        return all;
    }
}

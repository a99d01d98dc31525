package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Shape;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.engine.map.LayerBlocks;
import org.nightline.engine.map.LayerKind;
import org.nightline.engine.map.MapRecords;
import org.nightline.engine.run.Inputs;
import org.nightline.geo.GeoJsonWriter;
import org.nightline.model.Element;
import org.nightline.model.MapLayer;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Joins a utility's outlines and mains to the results of analyses. Numbers are metric, under the ids that JSON gives them. */
public record LayerExport(Utility utility, Inputs.Context context, List<Analysis> analyses, Cancellation cancellation) {
    /** Returns a layer of points or of background, or else all that the utility has of the layer's kind. */
    public byte[] layer(MapLayer layer) {
        return switch (LayerKind.of(layer)) {
            case OUTLINES -> zones();
            case MAINS -> mains();
            case BURSTS -> bursts();
            case POINTS, BACKGROUND ->
                GeoJsonWriter.write(LayerBlocks.features(
                                context.content().blocks().block(layer.getBlock()))
                        .stream()
                        .map(feature -> new GeoJsonWriter.Item(feature.shape(), Map.of("name", feature.name())))
                        .toList());
        };
    }

    /** A burst whose record has no coordinates is given none. */
    private byte[] bursts() {
        UtilityMap map = MapRecords.of(utility).open(context.content());
        List<GeoJsonWriter.Item> items = new ArrayList<>();
        for (Burst burst : map.bursts()) {
            Map<String, Object> properties = new LinkedHashMap<>();
            properties.put("id", burst.id());
            burst.reported().ifPresent(day -> properties.put("reported", day.toString()));
            burst.repaired().ifPresent(day -> properties.put("repaired", day.toString()));
            properties.put("type", burst.type().name().toLowerCase(Locale.ROOT));
            properties.put("cost", burst.cost().orElse(Double.NaN));
            properties.put("flow_m3h", burst.flow().orElse(Double.NaN));
            properties.put(
                    "pipe",
                    burst.main().isPresent()
                            ? map.mains().get(burst.main().getAsInt()).id()
                            : burst.pipe());
            properties.put("note", burst.note());
            items.add(new GeoJsonWriter.Item(burst.place(), properties));
        }
        return GeoJsonWriter.write(items);
    }

    public byte[] zones() {
        Map<String, Shape> outlines =
                MapRecords.of(utility).open(context.content()).outlines();
        Map<String, Map<String, Object>> rows = rowsBy("zone");
        List<GeoJsonWriter.Item> items = new ArrayList<>();
        for (Zone zone : utility.getZones()) {
            if (outlines.containsKey(zone.getMapKey())) {
                Map<String, Object> properties = new LinkedHashMap<>();
                properties.put("zone", zone.getName());
                properties.put("reference", zone.getReference());
                analyses.stream()
                        .filter(analysis -> analysis.levels().contains(Level.ZONE))
                        .forEach(analysis -> {
                            Result result = result(analysis, zone);
                            result.figures()
                                    .forEach(figure -> properties.put(
                                            analysis.id() + "_" + figure.id(),
                                            figure.value() instanceof Figure.Phrase phrase
                                                    ? phrase.text()
                                                    : figure.amount().orElse(Double.NaN)));
                            properties.put(
                                    analysis.id() + "_failsDataCheck",
                                    !result.doubts().isEmpty());
                        });
                rows.getOrDefault(zone.getName(), Map.of()).forEach(properties::putIfAbsent);
                items.add(new GeoJsonWriter.Item(outlines.get(zone.getMapKey()), properties));
            }
        }
        return written(items, msg("The utility has no zone outlines to export."));
    }

    public byte[] mains() {
        Map<String, Map<String, Object>> rows = rowsBy("pipe");
        List<GeoJsonWriter.Item> items = new ArrayList<>();
        for (var main : MapRecords.of(utility).open(context.content()).mains()) {
            Map<String, Object> properties = new LinkedHashMap<>();
            properties.put("pipe", main.id());
            properties.put("material", main.material());
            properties.put("diameter_mm", main.diameter().orElse(Double.NaN));
            properties.put("length_km", main.km());
            main.laid().ifPresent(year -> properties.put("year_laid", year));
            properties.putAll(rows.getOrDefault(main.id(), Map.of()));
            items.add(new GeoJsonWriter.Item(main.line(), properties));
        }
        return written(items, msg("The utility has no mains to export."));
    }

    private static byte[] written(List<GeoJsonWriter.Item> items, Message whenNone) {
        if (items.isEmpty()) {
            throw new Refusal(whenNone);
        }
        return GeoJsonWriter.write(items);
    }

    private Result result(Analysis analysis, Element subject) {
        return Inputs.of(subject, context).outcome(analysis, cancellation).asResult();
    }

    /** Returns the rows of the tables "zones" or "pipes", by name. A name that several rows share gets the figures of none. */
    private Map<String, Map<String, Object>> rowsBy(String key) {
        Map<String, Map<String, Object>> rows = new HashMap<>();
        analyses.stream()
                .filter(analysis -> analysis.levels().contains(Level.UTILITY))
                .forEach(analysis -> {
                    for (Table table : result(analysis, utility).tables()) {
                        if (table.id().equals(key + "s")
                                && table.column(key).orElse(null) instanceof Column.Texts names) {
                            Map<String, Long> counts = names.values().stream()
                                    .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
                            IntStream.range(0, table.rows())
                                    .filter(row -> counts.get(names.values().get(row)) == 1)
                                    .forEach(row -> table.columns().stream()
                                            .filter(column -> column != names)
                                            .forEach(column -> rows.computeIfAbsent(
                                                            names.values().get(row), name -> new LinkedHashMap<>())
                                                    .put(analysis.id() + "_" + column.id(), cell(column, row))));
                        }
                    }
                });
        return rows;
    }

    private static Object cell(Column column, int row) {
        return switch (column) {
            case Column.Numbers numbers -> numbers.values().get(row);
            case Column.Texts texts -> texts.values().get(row);
            case Column.Dates dates -> Objects.toString(dates.values().get(row), "");
        };
    }
}

package org.nightline.geo;

import static org.nightline.core.text.Message.msg;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;

/** Reads GeoJSON, one feature at a time. */
final class GeoJsonReader {
    private static final long MOST_VALUES = Runtime.getRuntime().maxMemory() / 256;

    private final LayerBuilder layer = new LayerBuilder();
    private boolean inDegrees = true;
    private long values;

    private GeoJsonReader() {}

    static List<GisLayer> read(String name, byte[] bytes) throws IOException {
        var reader = new GeoJsonReader();
        try (JsonParser json = new JsonFactory().createParser(bytes)) {
            json.nextToken();
            Map<?, ?> root = map(reader.value(json, true));
            if ("Feature".equals(root.get("type"))) {
                reader.add(root);
            }
            // A file that names no system is in degrees by the standard, but some are not.
            Object system = map(map(root.get("crs")).get("properties")).get("name");
            return reader.layer.build(
                    name,
                    Objects.toString(
                            system,
                            reader.inDegrees && map(root.get("crs")).isEmpty() ? CoordinateSystem.DEGREES : ""));
        } catch (JsonProcessingException malformed) {
            throw new Refusal(msg(
                    "The GeoJSON is damaged or cut short near line {line}.",
                    malformed.getLocation() == null
                            ? 1
                            : malformed.getLocation().getLineNr()));
        }
    }

    private Object value(JsonParser json, boolean isRoot) throws IOException {
        if (++values > MOST_VALUES) {
            throw LayerBuilder.tooLarge();
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (json.nextToken() != JsonToken.END_OBJECT) {
                String key = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && isRoot && key.equals("features")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        values = 0;
                        add(map(value(json, false)));
                    }
                } else {
                    members.put(key, value(json, false));
                }
            }
            return members;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json, false));
            }
            return items;
        }
        return json.getValueAsString("");
    }

    private void add(Map<?, ?> feature) {
        Map<String, String> attributes = new LinkedHashMap<>();
        map(feature.get("properties"))
                .forEach((key, value) -> attributes.put(key.toString(), value instanceof String text ? text : ""));
        if (feature.get("id") instanceof String id) {
            attributes.putIfAbsent("id", id);
        }
        layer.add(attributes, shape(map(feature.get("geometry"))));
    }

    private Shape shape(Map<?, ?> geometry) {
        List<?> items = list(geometry.get("coordinates"));
        return switch (Objects.toString(geometry.get("type"), "")) {
            case "" -> Shape.NONE;
            case "Point" ->
                items.isEmpty() ? Shape.NONE : LayerBuilder.shape(Shape.Form.POINT, List.of(points(List.of(items))));
            case "MultiPoint" ->
                LayerBuilder.shape(
                        Shape.Form.POINT,
                        items.stream().map(point -> points(List.of(point))).toList());
            case "LineString" -> LayerBuilder.shape(Shape.Form.LINE, List.of(points(items)));
            case "MultiLineString" ->
                LayerBuilder.shape(
                        Shape.Form.LINE,
                        items.stream().map(line -> points(list(line))).toList());
            case "Polygon" -> polygon(items);
            case "MultiPolygon" ->
                LayerBuilder.joined(
                        items.stream().map(rings -> polygon(list(rings))).toList());
            case "GeometryCollection" ->
                LayerBuilder.joined(list(geometry.get("geometries")).stream()
                        .map(member -> shape(map(member)))
                        .toList());
            default -> throw LayerBuilder.damaged();
        };
    }

    private Shape polygon(List<?> rings) {
        return LayerBuilder.shape(
                Shape.Form.AREA,
                IntStream.range(0, rings.size())
                        .mapToObj(i -> Shape.ring(points(list(rings.get(i))), i == 0))
                        .toList());
    }

    private double[] points(List<?> positions) {
        double[] points = new double[2 * positions.size()];
        Arrays.setAll(
                points,
                i -> Double.parseDouble(list(positions.get(i / 2)).get(i % 2).toString()));
        inDegrees &= points.length == 0 || CoordinateSystem.isDegrees(points[0], points[1]);
        return points;
    }

    private static Map<?, ?> map(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? map : Map.of();
    }

    private static List<?> list(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }
}

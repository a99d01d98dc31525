package org.nightline.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.map.Shape;

/** Writes shapes with their properties as GeoJSON. */
public final class GeoJsonWriter {
    /** @param properties texts and numbers. A number that is not known is written as null. */
    public record Item(Shape shape, Map<String, Object> properties) {}

    private GeoJsonWriter() {}

    /** Writes shapes in longitude and latitude, as RFC 7946 asks. */
    public static byte[] write(List<Item> items) {
        return write(Optional.empty(), Optional.empty(), items);
    }

    /**
     * Writes a named layer whose shapes are single points and lines.
     *
     * @param crs the name of their coordinate system, unless they are in longitude and latitude
     */
    public static byte[] writeNamed(String name, Optional<String> crs, List<Item> items) {
        return write(Optional.of(name), crs, items);
    }

    private static byte[] write(Optional<String> name, Optional<String> crs, List<Item> items) {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (name.isPresent()) {
                json.writeStringField("name", name.get());
            }
            if (crs.isPresent()) {
                json.writeObjectFieldStart("crs");
                json.writeStringField("type", "name");
                json.writeObjectFieldStart("properties");
                json.writeStringField("name", crs.get());
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeArrayFieldStart("features");
            for (Item item : items) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("properties");
                for (Map.Entry<String, Object> property : item.properties().entrySet()) {
                    Object value = property.getValue();
                    json.writeObjectField(
                            property.getKey(),
                            value instanceof Double number && !Double.isFinite(number) ? null : value);
                }
                json.writeEndObject();
                json.writeFieldName("geometry");
                if (name.isPresent() && !item.shape().isEmpty()) {
                    single(json, item.shape());
                } else {
                    geometry(json, item.shape());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void geometry(JsonGenerator json, Shape shape) throws IOException {
        if (shape.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField(
                "type",
                switch (shape.form()) {
                    case AREA -> "MultiPolygon";
                    case LINE -> "MultiLineString";
                    default -> "MultiPoint";
                });
        json.writeArrayFieldStart("coordinates");
        if (shape.form() == Shape.Form.AREA) {
            for (List<double[]> polygon : Geometries.polygons(shape)) {
                json.writeStartArray();
                lines(json, polygon);
                json.writeEndArray();
            }
        } else if (shape.form() == Shape.Form.LINE) {
            lines(json, shape.parts());
        } else {
            for (double[] point : shape.parts()) {
                json.writeArray(point, 0, 2);
            }
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void single(JsonGenerator json, Shape shape) throws IOException {
        boolean line = shape.form() == Shape.Form.LINE;
        json.writeStartObject();
        json.writeStringField("type", line ? "LineString" : "Point");
        json.writeFieldName("coordinates");
        if (line) {
            lines(json, shape.parts());
        } else {
            json.writeArray(shape.parts().getFirst(), 0, 2);
        }
        json.writeEndObject();
    }

    private static void lines(JsonGenerator json, List<double[]> lines) throws IOException {
        for (double[] line : lines) {
            json.writeStartArray();
            for (int i = 0; i < line.length; i += 2) {
                json.writeArray(line, i, 2);
            }
            json.writeEndArray();
        }
    }
}

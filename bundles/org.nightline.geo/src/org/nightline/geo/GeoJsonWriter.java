package org.nightline.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.nightline.core.map.Shape;

/** Writes shapes in longitude and latitude as RFC 7946 asks. */
public final class GeoJsonWriter {
    /** @param properties texts and numbers. A number that is not known is written as null. */
    public record Item(Shape shape, Map<String, Object> properties) {}

    private GeoJsonWriter() {}

    public static byte[] write(List<Item> items) {
        var bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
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
                geometry(json, item.shape());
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

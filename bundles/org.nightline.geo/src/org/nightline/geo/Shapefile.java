package org.nightline.geo;

import static org.nightline.core.text.Message.msg;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;

/** Reads a shapefile with its .dbf, .prj and .cpg. Heights and measures are passed over. */
final class Shapefile {
    private record Field(String name, char type, int offset, int length) {}

    private Shapefile() {}

    /** @param part gives the bytes of the file with an ending, which are none where it is absent */
    static List<GisLayer> read(String name, Function<String, byte[]> part) {
        ByteBuffer shapes = ByteBuffer.wrap(part.apply("shp"));
        byte[] bytes = part.apply("dbf");
        if (shapes.getInt(0) != 9994 || 2L * shapes.getInt(24) > shapes.limit()) {
            throw LayerBuilder.damaged();
        }
        if (bytes.length == 0) {
            throw new Refusal(
                    msg("The file {name}.dbf, which holds the shapefile's attributes, is missing or empty.", name));
        }
        ByteBuffer table = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Charset charset = charset(new String(part.apply("cpg"), StandardCharsets.ISO_8859_1).strip());
        List<Field> fields = new ArrayList<>();
        for (int at = 32, offset = 1; bytes[at] != '\r'; at += 32) {
            fields.add(new Field(text(bytes, at, 11, charset), (char) bytes[at + 11], offset, bytes[at + 16] & 0xff));
            offset += fields.getLast().length();
        }
        var layer = new LayerBuilder();
        shapes.limit(2 * shapes.getInt(24)).position(100);
        int count = 0;
        for (int row = table.getChar(8); shapes.hasRemaining(); row += table.getChar(10), count++) {
            int length = 2 * shapes.getInt(shapes.position() + 4);
            Shape shape = shape(shapes.slice(shapes.position() + 8, length).order(ByteOrder.LITTLE_ENDIAN));
            shapes.position(shapes.position() + 8 + length);
            if (bytes[row] != '*') {
                Map<String, String> attributes = new LinkedHashMap<>();
                for (Field field : fields) {
                    attributes.put(
                            field.name(), value(field, text(bytes, row + field.offset(), field.length(), charset)));
                }
                layer.add(attributes, shape);
            }
        }
        if (count != table.getInt(4)) {
            throw LayerBuilder.damaged();
        }
        return layer.build(name, new String(part.apply("prj"), StandardCharsets.UTF_8).strip());
    }

    private static Charset charset(String page) {
        String name =
                page.replaceFirst("^(?:ANSI )?(125\\d)$", "windows-$1").replaceFirst("^8859-?(\\d+)$", "ISO-8859-$1");
        return Charset.forName(name, StandardCharsets.UTF_8);
    }

    /** Text that is not in the declared encoding, or in UTF-8 where none is declared, is in that of Windows. */
    private static String text(byte[] bytes, int from, int length, Charset charset) {
        String text = new String(bytes, from, length, charset);
        text = text.indexOf('\ufffd') < 0 ? text : new String(bytes, from, length, Charset.forName("windows-1252"));
        return (text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0))).strip();
    }

    private static String value(Field field, String text) {
        if (field.type() == 'D') {
            return text.length() != 8 || text.startsWith("0000")
                    ? ""
                    : text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6);
        }
        if (field.type() != 'N' && field.type() != 'F') {
            return text;
        }
        return text.startsWith("*") ? "" : text.indexOf('.') < 0 ? text : text.replaceFirst("^(-?\\d+)\\.0*$", "$1");
    }

    private static Shape shape(ByteBuffer record) {
        int type = record.getInt(0);
        return switch (type) {
            case 0 -> Shape.NONE;
            case 1, 11, 21 -> LayerBuilder.shape(Shape.Form.POINT, List.of(points(record, 4, 1)));
            case 8, 18, 28 ->
                LayerBuilder.shape(
                        Shape.Form.POINT,
                        IntStream.range(0, record.getInt(36))
                                .mapToObj(i -> points(record, 40 + 16 * i, 1))
                                .toList());
            case 3, 13, 23 -> LayerBuilder.shape(Shape.Form.LINE, parts(record));
            case 5, 15, 25 -> area(parts(record));
            default ->
                throw new Refusal(
                        msg("The shapefile has shapes of type {type}, which are not points, lines or polygons.", type));
        };
    }

    /** Rings come in any order, and often in the wrong direction. A ring inside an odd number of others is a hole. */
    private static Shape area(List<double[]> parts) {
        List<double[]> rings = parts.stream()
                .filter(part -> part.length >= 8)
                .map(part -> Shape.ring(part, true))
                .toList();
        if (rings.size() < 2) {
            return LayerBuilder.shape(Shape.Form.AREA, rings);
        }
        return Geometries.shape(rings.stream()
                .map(Shape::area)
                .map(ring -> Geometries.area(Geometries.mended(ring).orElse(ring)))
                .reduce((a, b) -> OverlayNGRobust.overlay(a, b, OverlayNG.SYMDIFFERENCE))
                .orElseThrow());
    }

    private static List<double[]> parts(ByteBuffer record) {
        int count = record.getInt(36);
        List<double[]> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int from = record.getInt(44 + 4 * i);
            int to = record.getInt(i + 1 < count ? 48 + 4 * i : 40);
            parts.add(points(record, 44 + 4 * count + 16 * from, to - from));
        }
        return parts;
    }

    private static double[] points(ByteBuffer record, int at, int count) {
        if (count < 0 || count > record.limit() / 16) {
            throw LayerBuilder.damaged();
        }
        double[] points = new double[2 * count];
        Arrays.setAll(points, i -> record.getDouble(at + 8 * i));
        if (!Arrays.stream(points).allMatch(value -> Math.abs(value) < 1e12)) {
            throw LayerBuilder.damaged();
        }
        return points;
    }
}

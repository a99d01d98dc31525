package org.nightline.geo;

import java.util.List;
import org.nightline.core.map.Shape;

/**
 * A layer as its file has it.
 *
 * @param system the code or WKT of its coordinate system, or empty where the file names none
 * @param rows the attributes of each feature. A row may be shorter than the list of fields.
 * @param unreadTables the tables of its file that have no geometry. Only the first layer of a file names them.
 */
public record GisLayer(
        String name,
        String system,
        List<String> fields,
        List<List<String>> rows,
        List<Shape> shapes,
        List<String> unreadTables) {
    GisLayer(String name, String system, List<String> fields, List<List<String>> rows, List<Shape> shapes) {
        this(name, system, fields, rows, shapes, List.of());
    }

    GisLayer withUnreadTables(List<String> tables) {
        return new GisLayer(name, system, fields, rows, shapes, tables);
    }

    /** Returns the form of the shapes. A layer has only one. */
    public Shape.Form form() {
        return shapes.stream()
                .filter(shape -> !shape.isEmpty())
                .map(Shape::form)
                .findFirst()
                .orElse(Shape.Form.NONE);
    }
}

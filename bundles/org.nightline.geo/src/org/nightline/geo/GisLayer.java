package org.nightline.geo;

import java.util.List;
import org.nightline.core.map.Shape;

/**
 * A layer as its file has it.
 *
 * @param system the code or WKT of its coordinate system, or empty where the file names none
 * @param rows the attributes of each feature. A row may be shorter than the list of fields.
 */
public record GisLayer(String name, String system, List<String> fields, List<List<String>> rows, List<Shape> shapes) {
    /** Returns the form of the shapes. A layer has only one. */
    public Shape.Form form() {
        return shapes.stream()
                .filter(shape -> !shape.isEmpty())
                .map(Shape::form)
                .findFirst()
                .orElse(Shape.Form.NONE);
    }
}

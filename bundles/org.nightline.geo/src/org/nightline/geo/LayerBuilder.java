package org.nightline.geo;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;

/** Gathers a layer's features, within the limits of what is read. */
final class LayerBuilder {
    private static final int MOST_FEATURES = 1_000_000;
    private static final int MOST_FIELDS = 1_000;

    /** What a layer holds may take this much memory, which leaves room to convert and store it. */
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 3;

    private final Map<String, Integer> fields = new LinkedHashMap<>();
    private final Map<String, String> seen = new HashMap<>();
    private final List<List<String>> rows = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private long bytes;

    void add(Map<String, String> attributes, Shape shape) {
        attributes.keySet().forEach(field -> fields.putIfAbsent(field, fields.size()));
        String[] row = new String[fields.size()];
        Arrays.fill(row, "");
        attributes.forEach((field, value) -> row[fields.get(field)] = shared(value));
        bytes += 150
                + 4L * row.length
                + shape.parts().stream()
                        .mapToLong(part -> 24 + 8L * part.length)
                        .sum();
        if (rows.size() >= MOST_FEATURES || fields.size() > MOST_FIELDS || bytes > MOST_BYTES) {
            throw tooLarge();
        }
        rows.add(Arrays.asList(row));
        shapes.add(shape);
    }

    /** Most attributes repeat a few values, which are kept once. */
    private String shared(String value) {
        String known = seen.get(value);
        if (known != null) {
            return known;
        }
        if (seen.size() < 100_000) {
            seen.put(value, value);
        }
        bytes += 48 + value.length();
        return value;
    }

    static Refusal tooLarge() {
        return new Refusal(
                msg("The layer is too large to read. Export a smaller area, or fewer attributes, from the GIS."));
    }

    static Refusal damaged() {
        return new Refusal(msg("The layer is damaged or cut short. Export it from the GIS again."));
    }

    /** Makes a shape of those parts that have enough points. */
    static Shape shape(Shape.Form form, List<double[]> parts) {
        int least = form == Shape.Form.AREA ? 8 : form == Shape.Form.LINE ? 4 : 2;
        List<double[]> whole =
                parts.stream().filter(part -> part.length >= least).toList();
        return whole.isEmpty() ? Shape.NONE : new Shape(form, whole);
    }

    /** Joins the members of a collection that have its highest dimension. */
    static Shape joined(List<Shape> members) {
        Shape.Form form =
                members.stream().map(Shape::form).max(Comparator.naturalOrder()).orElse(Shape.Form.NONE);
        return shape(
                form,
                members.stream()
                        .filter(member -> member.form() == form)
                        .flatMap(member -> member.parts().stream())
                        .toList());
    }

    /** Returns a layer for each form of shape. Features that have none go with the first. */
    List<GisLayer> build(String name, String system) {
        List<Shape.Form> forms = shapes.stream()
                .map(Shape::form)
                .filter(form -> form != Shape.Form.NONE)
                .distinct()
                .toList();
        List<String> names = List.copyOf(fields.keySet());
        if (forms.size() < 2) {
            return rows.isEmpty() ? List.of() : List.of(new GisLayer(name, system, names, rows, shapes));
        }
        return forms.stream()
                .map(form -> {
                    List<Integer> own = IntStream.range(0, rows.size())
                            .filter(i -> shapes.get(i).form() == form
                                    || shapes.get(i).isEmpty() && form == forms.getFirst())
                            .boxed()
                            .toList();
                    return new GisLayer(
                            name + " (" + form.name().toLowerCase(Locale.ROOT) + "s)",
                            system,
                            names,
                            own.stream().map(rows::get).toList(),
                            own.stream().map(shapes::get).toList());
                })
                .toList();
    }
}

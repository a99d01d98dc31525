package org.nightline.importer.sheet;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.nightline.core.Cancellation;
import org.nightline.core.map.Shape;
import org.nightline.core.text.Message;
import org.nightline.geo.GisLayer;

/** The attributes of a GIS layer. The first row is the header. The first column numbers the features, so that no row is blank. */
public final class LayerSheet implements Sheet {
    private final GisLayer layer;
    private final HeldSheet attributes;

    public LayerSheet(Message label, GisLayer layer) {
        this.layer = layer;
        attributes = new HeldSheet(label, layer.name(), ',', new AbstractList<>() {
            @Override
            public Line get(int index) {
                List<String> cells = new ArrayList<>();
                // A blank header would be passed over, and the first feature taken for it.
                cells.add(index > 0 ? String.valueOf(index) : layer.fields().isEmpty() ? "FID" : "");
                cells.addAll(index == 0 ? layer.fields() : layer.rows().get(index - 1));
                cells.addAll(Collections.nCopies(layer.fields().size() + 1 - cells.size(), ""));
                return new Line(index + 1, cells);
            }

            @Override
            public int size() {
                return layer.rows().size() + 1;
            }
        });
    }

    public GisLayer layer() {
        return layer;
    }

    /** Returns a row's shape, in the layer's own coordinates. */
    public Shape shape(Row row) {
        return layer.shapes().get((int) row.number() - 2);
    }

    @Override
    public String name() {
        return attributes.name();
    }

    @Override
    public Message label() {
        return attributes.label();
    }

    @Override
    public String tab() {
        return attributes.tab();
    }

    @Override
    public char separator() {
        return attributes.separator();
    }

    @Override
    public void scan(Predicate<Row> visitor, Cancellation cancellation) {
        attributes.scan(visitor, cancellation);
    }
}

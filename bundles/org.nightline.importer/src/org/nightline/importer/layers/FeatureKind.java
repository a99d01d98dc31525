package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.map.LayerKind;
import org.nightline.engine.project.Outline;
import org.nightline.geo.Geometries;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.LayerSheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableKind;
import org.nightline.importer.table.TableMapping;

/** Reads a layer of which only the shapes and their names are kept: zone outlines, points or background. */
public record FeatureKind(LayerKind kind) implements TableKind {
    private static final TableColumn NAME =
            TableColumn.text("name", msg("Name")).called("label|nombre|nome|nom|meter|logger|valve|street|id|ref");
    private static final TableColumn ZONE = TableColumn.text("zone", msg("Zone"))
            .called(TableColumn.ZONE_NAMES.replace("|area", ""), "name|nombre|nome|nom");
    private static final TableColumn REFERENCE =
            TableColumn.text("reference", msg("Reference")).called("ref|code|código");
    private static final String ZONES =
            "zones?|dmas?|districts?|sectors?|sectores|zonas?|setor(es)?|secteurs?|zmcs?|dmcs?";

    @Override
    public String id() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Message label() {
        return kind.label();
    }

    @Override
    public List<TableColumn> columns() {
        return kind == LayerKind.OUTLINES ? List.of(ZONE.required(), REFERENCE) : Places.withCoordinates(NAME);
    }

    @Override
    public boolean takesLayers() {
        return true;
    }

    @Override
    public boolean recognises(TableMapping table) {
        Shape.Form form = Places.form(table);
        return table.sheet() instanceof LayerSheet
                && switch (kind) {
                    case OUTLINES ->
                        form == Shape.Form.AREA
                                && Places.mentions(
                                        Places.name(table) + " "
                                                + table.header().cell(table.index(ZONE)),
                                        ZONES);
                    case POINTS -> form == Shape.Form.POINT;
                    default -> form != Shape.Form.NONE;
                };
    }

    @Override
    public ImportTable read(TableMapping table, Cancellation cancellation) {
        boolean outlines = kind == LayerKind.OUTLINES;
        Shape.Form form = Places.form(table);
        if (form == Shape.Form.NONE
                || outlines && form != Shape.Form.AREA
                || kind == LayerKind.POINTS && form != Shape.Form.POINT) {
            throw table.sheet()
                    .refusal(OpenQuestion.KIND.refusal(msg(
                            "It does not have the shapes or coordinates that a layer of the kind “{kind}” needs.",
                            label())));
        }
        var places = new Places(table);
        int named = table.index(outlines ? ZONE : NAME);
        int reference = table.index(REFERENCE);
        List<Feature> features = new ArrayList<>();
        Map<String, String> references = new HashMap<>();
        List<String> mended = new ArrayList<>();
        List<Finding> remarks = new ArrayList<>(table.scan(cancellation, row -> {
            Shape shape = places.of(row);
            String name = row.name(named);
            Optional<Shape> valid = shape.form() == Shape.Form.AREA ? Geometries.mended(shape) : Optional.empty();
            if (valid.orElse(shape).form() != form) {
                row.leaveOut(msg("The feature has no shape."));
            } else if (outlines && name.isEmpty()) {
                row.leaveOut(msg("No zone is named."));
            } else {
                valid.ifPresent(any -> mended.add(name.isEmpty() ? row.text(0) : name));
                features.add(new Feature(name, valid.orElse(shape)));
                references.putIfAbsent(name, row.name(reference));
            }
        }));
        if (!mended.isEmpty()) {
            remarks.add(Finding.warning(msg(
                            "These polygons were invalid, for example because they cross themselves, and have been mended: {names}.",
                            Outline.listed(mended))
                    .at(table.sheet().label())));
        }
        return new FeatureTable(
                table.sheet().label(), Places.name(table), kind, features, references, places.withRemarks(remarks));
    }
}

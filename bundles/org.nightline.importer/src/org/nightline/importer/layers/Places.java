package org.nightline.importer.layers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.geo.CoordinateSystem;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.LayerSheet;
import org.nightline.importer.table.TableColumn;
import org.nightline.importer.table.TableMapping;
import org.nightline.importer.table.TableRow;

/** Gives the rows of a layer, or of a table with coordinates, their shapes in longitude and latitude. */
final class Places {
    private static final TableColumn X = TableColumn.number("x", msg("Easting (X)"), Unit.NONE)
            .called("easting|east|x coord|x coordinate|point x|coordenada x|utm x");
    private static final TableColumn Y = TableColumn.number("y", msg("Northing (Y)"), Unit.NONE)
            .called("northing|north|y coord|y coordinate|point y|coordenada y|utm y");
    private static final TableColumn LONGITUDE =
            TableColumn.number("longitude", msg("Longitude"), Unit.NONE).called("lon|long|lng");
    private static final TableColumn LATITUDE =
            TableColumn.number("latitude", msg("Latitude"), Unit.NONE).called("lat|latitud");

    private final TableMapping table;
    private final int x;
    private final int y;
    private final List<Finding> findings = new ArrayList<>();
    private @Nullable CoordinateSystem system;

    Places(TableMapping table) {
        this.table = table;
        x = table.index(inDegrees(table) ? LONGITUDE : X);
        y = table.index(inDegrees(table) ? LATITUDE : Y);
    }

    static List<TableColumn> withCoordinates(TableColumn... columns) {
        return Stream.concat(Stream.of(columns), Stream.of(X, Y, LONGITUDE, LATITUDE))
                .toList();
    }

    private static boolean inDegrees(TableMapping table) {
        return table.has(LONGITUDE) && table.has(LATITUDE);
    }

    static Shape.Form form(TableMapping table) {
        if (table.sheet() instanceof LayerSheet sheet && sheet.layer().form() != Shape.Form.NONE) {
            return sheet.layer().form();
        }
        return inDegrees(table) || table.has(X) && table.has(Y) ? Shape.Form.POINT : Shape.Form.NONE;
    }

    /** Returns the name under which a table is stored as a layer. */
    static String name(TableMapping table) {
        return table.sheet() instanceof LayerSheet sheet
                ? sheet.tab()
                : table.sheet().name().replaceFirst("\\.\\p{Alpha}{3,4}$", "");
    }

    /** Tells whether text, such as "WaterMains_2024", has a word that matches a pattern. */
    static boolean mentions(String text, String words) {
        return new Heading(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_\\d]", " "), Optional.empty()).has(words);
    }

    /** @throws Refusal where the coordinate system is not known, or the shape cannot be in it */
    Shape of(TableRow row) {
        if (table.sheet() instanceof LayerSheet sheet && sheet.layer().form() != Shape.Form.NONE) {
            return inDegrees(sheet.shape(row.raw()), sheet.layer().system(), row);
        }
        double east = row.number(x);
        double north = row.number(y);
        // Exports write 0, 0 for a place that nobody recorded.
        return Double.isNaN(east + north) || east == 0 && north == 0
                ? Shape.NONE
                : inDegrees(Shape.point(east, north), inDegrees(table) ? CoordinateSystem.DEGREES : "", row);
    }

    private Shape inDegrees(Shape shape, String own, TableRow row) {
        if (shape.isEmpty()) {
            return shape;
        }
        if (system == null) {
            system = CoordinateSystem.of(own).orElseGet(() -> given(shape, own));
            noteShift(system.shift());
        }
        return system.toDegrees(shape)
                .orElseThrow(() -> OpenQuestion.COORDINATE_SYSTEM.refusal(msg(
                        "The coordinates in row {row} ({x}, {y}) cannot be in this coordinate system.",
                        row.raw().number(),
                        Message.decimal(shape.x(), 2),
                        Message.decimal(shape.y(), 2))));
    }

    /** Returns the remarks on a table's rows, with those on how its shapes were placed. */
    List<Finding> withRemarks(List<Finding> ofRows) {
        return Stream.concat(
                        findings.stream()
                                .map(finding -> finding.reworded(
                                        finding.wording().at(table.sheet().label()))),
                        ofRows.stream())
                .toList();
    }

    private void noteShift(CoordinateSystem.Shift shift) {
        Message approximate = msg(
                "The layer's datum is converted with one shift for the whole country, so its places may be out by some metres, and in a few countries by hundreds. Layers on the same datum still match each other, and lengths are not affected.");
        if (shift != CoordinateSystem.Shift.NONE) {
            findings.add(
                    shift == CoordinateSystem.Shift.THREE_PARAMETERS
                            ? Finding.warning(approximate)
                            : Finding.info(approximate));
        }
    }

    private CoordinateSystem given(Shape shape, String own) {
        String code = table.answers()
                .system()
                .orElseThrow(() -> OpenQuestion.COORDINATE_SYSTEM.refusal(whyAsked(shape, own)));
        CoordinateSystem given = CoordinateSystem.of(code)
                .orElseThrow(() -> OpenQuestion.COORDINATE_SYSTEM.refusal(
                        CoordinateSystem.isOnNad27(code)
                                ? needsGrid()
                                : msg(
                                        "''{code}'' is not a coordinate system that Nightline can convert to longitude and latitude.",
                                        code)));
        if (!own.isEmpty()) {
            findings.add(Finding.warning(
                    CoordinateSystem.isOnNad27(own)
                            ? msg(
                                    "The file says that it is on the datum NAD27, but it is read as {code}. If the file is right, the layer lies in the wrong place, by 200 m or more in some regions.",
                                    code)
                            : msg(
                                    "The file names a coordinate system that Nightline cannot convert, and is read as {code} instead. Unless the two are the same system, the layer lies in the wrong place.",
                                    code)));
        }
        return given;
    }

    private static Message whyAsked(Shape shape, String own) {
        if (CoordinateSystem.isOnNad27(own)) {
            return needsGrid();
        }
        return Message.sentences(
                own.isEmpty()
                        ? msg("The file does not name its coordinate system.")
                        : msg(
                                "The coordinate system that the file names, or the shift of its datum, is not known to Nightline."),
                CoordinateSystem.isDegrees(shape.x(), shape.y())
                        ? msg("If these are a GPS's longitudes and latitudes, the system is EPSG:4326.")
                        : Message.EMPTY);
    }

    private static Message needsGrid() {
        return msg(
                "The coordinates are on the datum NAD27, which can be converted only with a grid of shifts that Nightline does not have. Export the layer from the GIS in NAD83 or WGS 84.");
    }
}

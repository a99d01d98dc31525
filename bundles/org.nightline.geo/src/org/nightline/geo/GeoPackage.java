package org.nightline.geo;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;
import org.sqlite.SQLiteConfig;

/** Reads a GeoPackage. It only reads stored columns of ordinary tables, so no trigger, view or expression in the file runs. */
final class GeoPackage {
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private GeoPackage() {}

    static List<GisLayer> read(Path file) {
        var config = new SQLiteConfig();
        config.setReadOnly(true);
        List<GisLayer> layers = new ArrayList<>();
        try (Connection database = config.createConnection(
                        "jdbc:sqlite:" + file.toAbsolutePath().toUri());
                Statement statement = database.createStatement()) {
            statement.execute("PRAGMA trusted_schema = OFF");
            Map<String, String> systems = new HashMap<>();
            for (List<String> row : rows(
                    database,
                    "gpkg_spatial_ref_sys",
                    "srs_id",
                    "organization",
                    "organization_coordsys_id",
                    "definition")) {
                String code = row.get(1) + ":" + row.get(2);
                // The systems 0 and −1 stand for none.
                systems.put(
                        row.get(0),
                        row.get(0).matches("0|-1") ? "" : row.get(1).matches("(?i)EPSG|ESRI") ? code : row.get(3));
            }
            List<String> unread = userTables(statement);
            for (List<String> row : rows(database, "gpkg_geometry_columns", "table_name", "column_name", "srs_id")) {
                unread.removeIf(row.get(0)::equalsIgnoreCase);
                layers.addAll(features(database, row.get(0), row.get(1))
                        .build(row.get(0), systems.getOrDefault(row.get(2), "")));
            }
            if (!layers.isEmpty()) {
                layers.set(0, layers.getFirst().withUnreadTables(unread));
            }
        } catch (SQLException | ParseException damaged) {
            throw LayerBuilder.damaged();
        }
        return layers;
    }

    /** Returns the tables and views, except those that the format, its indexes and QGIS keep for themselves. */
    private static List<String> userTables(Statement statement) throws SQLException {
        List<String> tables = new ArrayList<>();
        try (ResultSet found = statement.executeQuery(
                "SELECT name FROM sqlite_master WHERE type IN ('table', 'view') ORDER BY name LIMIT 20000")) {
            while (found.next()) {
                tables.add(found.getString(1));
            }
        }
        tables.removeIf(name -> name.matches("(?is)(gpkg[a-z]*|rtree|sqlite|qgis)_.*|layer_styles"));
        return tables;
    }

    private static List<String> storedColumns(Connection database, String table) throws SQLException {
        List<String> columns = new ArrayList<>();
        try (PreparedStatement query = database.prepareStatement(
                "SELECT c.name FROM pragma_table_list t, pragma_table_info(t.name) c WHERE t.type = 'table' AND t.name = ? COLLATE NOCASE")) {
            query.setString(1, table);
            ResultSet found = query.executeQuery();
            while (found.next()) {
                columns.add(found.getString(1));
            }
        }
        if (columns.isEmpty()) {
            throw new Refusal(msg(
                    "“{table}” is missing from the GeoPackage, or is a view, which Nightline does not run. Export the layers from the GIS as ordinary tables.",
                    table));
        }
        return columns;
    }

    private static String select(String table, List<String> columns) {
        UnaryOperator<String> quoted = name -> '"' + name.replace("\"", "\"\"") + '"';
        return "SELECT " + columns.stream().map(quoted).collect(Collectors.joining(", ")) + " FROM "
                + quoted.apply(table);
    }

    private static List<List<String>> rows(Connection database, String table, String... columns) throws SQLException {
        if (!storedColumns(database, table).containsAll(List.of(columns))) {
            throw LayerBuilder.damaged();
        }
        List<List<String>> rows = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet found = statement.executeQuery(select(table, List.of(columns)) + " LIMIT 20000")) {
            while (found.next()) {
                rows.add(new ArrayList<>());
                for (String column : columns) {
                    rows.getLast().add(Objects.toString(found.getString(column), ""));
                }
            }
        }
        return rows;
    }

    private static LayerBuilder features(Connection database, String table, String geometry)
            throws SQLException, ParseException {
        List<String> columns = storedColumns(database, table);
        var layer = new LayerBuilder();
        try (Statement statement = database.createStatement();
                ResultSet found = statement.executeQuery(select(table, columns))) {
            while (found.next()) {
                Map<String, String> attributes = new LinkedHashMap<>();
                Shape shape = Shape.NONE;
                for (int i = 0; i < columns.size(); i++) {
                    Object value = found.getObject(i + 1);
                    if (!(value instanceof byte[] bytes)) {
                        attributes.put(
                                columns.get(i),
                                value instanceof Double number
                                        ? BigDecimal.valueOf(number)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        : Objects.toString(value, ""));
                    } else if (columns.get(i).equalsIgnoreCase(geometry)) {
                        shape = Geometries.shape(new WKBReader()
                                .read(Arrays.copyOfRange(bytes, 8 + ENVELOPE_BYTES[bytes[3] >> 1 & 7], bytes.length)));
                    }
                }
                layer.add(attributes, shape);
            }
        }
        return layer;
    }
}

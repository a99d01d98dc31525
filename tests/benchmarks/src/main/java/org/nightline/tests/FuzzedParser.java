package org.nightline.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.results.Finding;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.profile.ProfileItem;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Packing;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.ColumnCorrection;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.read.ReadPlan;
import org.nightline.importer.read.RoleSum;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;

/** Each parser of ours, with the analyses that use what it reads. Text seeds lie in tests/benchmarks/seeds. */
public enum FuzzedParser {
    LOGGER,
    TABLE,
    /** Its seeds are the parts of an archive, each after a line "--- NAME". They are zipped once they are damaged. */
    ZIPPED,
    MARKUP,
    XLS,
    GEOJSON,
    KML,
    /** Zipped as {@link #ZIPPED} is. */
    SHAPEFILE,
    /** The geometry of a feature. SQLite reads the rest of the file. */
    GEOPACKAGE,
    /** Zipped as {@link #ZIPPED} is. */
    PROFILE,
    NETWORK,
    /** An analysis, and lines of KEY=VALUE as they follow --set, --channel or --column. */
    SETTINGS,
    MODEL,
    READINGS,
    PROJECT;

    private static final String WKT = """
 PROJCS["Grid",GEOGCS["GCS",DATUM["D_OSGB_1936",SPHEROID["Airy",6377563.396,299.3249646],TOWGS84[446,-125,542]],PRIMEM["Greenwich",0],
 UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",400000],PARAMETER["Central_Meridian",-2],
 PARAMETER["Standard_Parallel_1",50],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",49],UNIT["Meter",1]]""";
    private static final Path SAVED = Path.of("tests/unit/src/test/resources");
    private static final Path FORMAT_2 = SAVED.resolve("format-2.nightline");

    List<String> seeds() throws IOException, SQLException {
        return switch (this) {
            case SHAPEFILE -> List.of(shapefile("EPSG:32633"), shapefile(WKT));
            case GEOPACKAGE -> geometries();
            case PROFILE ->
                List.of(
                        "--- profile.properties\nformat=1\nfirm=A\nsetting.currency=EUR\nsetting.waterCost=0.4\nsetting.renewalCostPerKm=150:2e5,300:3e5\nsetting.nightStart=01:00\n--- logo/a.png\nPNG\n");
            case XLS -> List.of(text(oldWorkbook()));
            case MODEL -> blobs("SELECT xmi FROM model");
            case READINGS ->
                List.of(text(Packing.pack(new Packing.Raw(
                        new long[] {0, 900, 1800, 2700, 9000}, new double[] {1.5, 2, Double.NaN, Math.PI, -4}))));
            case PROJECT ->
                List.of(
                        text(Files.readAllBytes(SAVED.resolve("format-1.nightline"))),
                        text(Files.readAllBytes(FORMAT_2)));
            default ->
                List.of(text(Files.readAllBytes(
                                Path.of("tests/benchmarks/seeds", name().toLowerCase(Locale.ROOT) + ".txt")))
                        .split("(?m)^====\\R"));
        };
    }

    /**
     * @return what the user is told
     * @throws Refusal as a parser may; anything else is a fault
     */
    List<String> read(byte[] input, Path file) throws IOException, SQLException {
        Files.write(file, this == ZIPPED || this == SHAPEFILE || this == PROFILE ? zipped(input) : input);
        return switch (this) {
            case LOGGER, TABLE, ZIPPED, MARKUP, XLS -> imported(file);
            case GEOJSON, KML, SHAPEFILE ->
                imported(Files.copy(
                        file,
                        file.resolveSibling(file.getFileName() + "." + (this == SHAPEFILE ? "zip" : name())),
                        StandardCopyOption.REPLACE_EXISTING));
            case GEOPACKAGE -> imported(geoPackage(input, file.resolveSibling("mains.gpkg")));
            case PROFILE ->
                ProfileItem.allOf(ProfileFile.read(file, Rig.CATALOG), Rig.CATALOG, UnitSystem.US).stream()
                        .map(item -> item.label().text() + item.value().text())
                        .toList();
            case NETWORK -> network(input);
            case SETTINGS -> settings(new String(input, StandardCharsets.UTF_8));
            case MODEL -> analysed(ProjectFile.open(withModel(input, file)).content());
            case READINGS -> List.of("holds" + "s".repeat(Packing.unpack(input).size()));
            case PROJECT -> analysed(ProjectFile.open(file).content());
        };
    }

    /** One main, with one attribute. */
    private static String shapefile(String system) {
        ByteBuffer shapes = ByteBuffer.allocate(188)
                .putInt(0, 9994)
                .putInt(24, 94)
                .putInt(104, 40)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(108, 3)
                .putInt(144, 1)
                .putInt(148, 2)
                .putDouble(156, 500_000)
                .putDouble(172, 500_100);
        ByteBuffer table = ByteBuffer.allocate(68)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(4, 1)
                .putChar(8, (char) 65)
                .putChar(10, (char) 3)
                .put(32, "MATERIAL\0\0\0C".getBytes(StandardCharsets.UTF_8))
                .put(48, (byte) 2)
                .put(64, "\r CI".getBytes(StandardCharsets.UTF_8));
        return "--- a.shp\n" + text(shapes.array()) + "\n--- a.dbf\n" + text(table.array()) + "\n--- a.prj\n" + system
                + "\n";
    }

    /** A point, a line and a polygon, each after the header of a GeoPackage's geometry. */
    private static List<String> geometries() {
        String one = "3ff0000000000000";
        String zero = "0".repeat(16);
        String ring = "00000004" + zero + zero + one + zero + one + one + zero + zero;
        return Stream.of("01" + one + one, "02" + ring, "06" + "00000001" + "0000000003" + "00000001" + ring)
                .map(shape -> text(HexFormat.of().parseHex("47500000000010e6" + "00000000" + shape)))
                .toList();
    }

    private static Path geoPackage(byte[] geometry, Path file) throws IOException, SQLException {
        Files.deleteIfExists(file);
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file + "?synchronous=OFF");
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("""
    CREATE TABLE gpkg_spatial_ref_sys AS SELECT 1 srs_id, 'EPSG' organization, 4326 organization_coordsys_id, '' definition;
    CREATE TABLE gpkg_geometry_columns AS SELECT 'mains' table_name, 'geom' column_name, 1 srs_id;
    CREATE TABLE mains AS SELECT x'%s' geom, 'A' name;
    """.formatted(HexFormat.of().formatHex(geometry)));
        }
        return file;
    }

    private static List<String> imported(Path file) {
        ProjectContent content = ProjectContent.empty("Project");
        var placement = new Placement(content, Placement.Target.ANY);
        placement.add(Rig.read(Rig.rows("Zone,Inflow (m3/h)", 4, 60, row -> "Hill,5")));
        placement.add(
                ImportFile.open(file, Rig.CATALOG, Map.of(), ReadOptions.NONE, Cancellation.NEVER),
                Optional.empty(),
                opened -> opened.read(Cancellation.NEVER));
        return Stream.concat(messages(placement.findings()).stream(), analysed(content).stream())
                .toList();
    }

    private static List<String> analysed(ProjectContent content) {
        Inputs.Context context = Rig.context(content);
        List<String> said = new ArrayList<>();
        Stream.concat(
                        content.project().getUtilities().stream(),
                        Outline.zones(content.project()).stream().limit(4))
                .forEach(area -> Rig.CATALOG
                        .quick(area instanceof Zone ? Level.ZONE : Level.UTILITY)
                        .forEach(analysis -> said.addAll(messages(
                                Rig.run(analysis.id(), Inputs.of(area, context)).findings()))));
        return said;
    }

    private static List<String> network(byte[] model) {
        Inputs zone = Rig.network("", model);
        List<String> said = messages(Rig.run("network", zone).findings());
        Rig.CATALOG.find("network").orElseThrow().export(zone, Cancellation.NEVER);
        return said;
    }

    private static List<String> settings(String text) {
        String readings = Rig.example("zone-day.csv");
        Map<String, String> values = new HashMap<>();
        for (String line : text.lines().toList()) {
            String[] sides = line.split("=", 2);
            if (line.startsWith("channel ")) {
                RoleSum.parse(line.substring("channel ".length()))
                        .apply(Rig.read(readings).channels());
            } else if (line.startsWith("column ")) {
                ColumnCorrection.parse(line.substring("column ".length()))
                        .apply(List.of(
                                ReadPlan.of(Sheet.of("day", readings), Map.of(), ReadOptions.NONE, Cancellation.NEVER)))
                        .forEach(plan ->
                                new ImportFile("day", List.of(plan), List.of(), Map.of()).read(Cancellation.NEVER));
            } else if (sides.length == 2) {
                Rig.CATALOG
                        .setting(sides[0])
                        .ifPresent(setting -> values.put(sides[0], setting.toStored(sides[1], DisplayUnits.METRIC)));
            }
        }
        Inputs zone = Rig.zone("", readings).with(values);
        return text.lines()
                .filter(line -> Rig.CATALOG.find(line).isPresent())
                .limit(2)
                .flatMap(analysis -> messages(Rig.run(analysis, zone).findings()).stream())
                .toList();
    }

    private static List<String> messages(List<Finding> findings) {
        return findings.stream().map(Finding::message).toList();
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static byte[] zipped(byte[] parts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String part : text(parts).split("(?m)^--- ")) {
                String[] lines = part.split("\n", 2);
                if (lines.length == 2 && lines[0].length() < 1000 && names.add(lines[0])) {
                    zip.putNextEntry(new ZipEntry(lines[0]));
                    zip.write(lines[1].strip().getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] oldWorkbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new HSSFWorkbook()) {
            var sheet = book.createSheet("Hill");
            var dated = book.createCellStyle();
            dated.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy hh:mm"));
            sheet.createRow(0).createCell(0).setCellValue("Time");
            sheet.getRow(0).createCell(1).setCellValue("Inflow (m3/h)");
            for (int hour = 1; hour <= 24; hour++) {
                sheet.createRow(hour).createCell(0).setCellValue(45_790 + hour / 24.0);
                sheet.getRow(hour).getCell(0).setCellStyle(dated);
                sheet.getRow(hour).createCell(1).setCellValue(10 + hour * 7 % 24);
            }
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    private static List<String> blobs(String query) throws SQLException, IOException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + FORMAT_2);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query);
                var in = new InflaterInputStream(row.getBinaryStream(1))) {
            return List.of(text(in.readAllBytes()));
        }
    }

    private static Path withModel(byte[] xmi, Path file) throws IOException, SQLException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(xmi);
        }
        Files.write(file, Files.readAllBytes(FORMAT_2));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file + "?synchronous=OFF");
                PreparedStatement statement = connection.prepareStatement("UPDATE model SET xmi = ?")) {
            statement.setBytes(1, packed.toByteArray());
            statement.executeUpdate();
        }
        return file;
    }
}

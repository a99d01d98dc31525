package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.nightline.tests.Examples.assertSays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.map.Main;
import org.nightline.core.map.UtilityMap;
import org.nightline.engine.map.MapRecords;
import org.nightline.engine.project.ProjectContent;
import org.nightline.geo.GisFiles;
import org.nightline.geo.GisLayer;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;
import org.sqlite.SQLiteConfig;

/** Each format is written here from its specification, and holds one main along the equator. */
class LayersCommandTest {
    /** A hundredth of a degree of the equator: 2π × 6,378.137 km / 36,000. */
    private static final double KM = 1.113195;

    private static final String KML =
            "<kml><Placemark><name>Hélène</name><LineString><coordinates>0,0,0 0.01,0,0</coordinates></LineString></Placemark></kml>";
    private static final String ZONES =
            "{\"features\":[{\"properties\":{\"DMA\":\"Hill\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[-1,-1],[1,-1],[1,1],[-1,1],[-1,-1]]]}}]}";

    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("town.nightline");
    }

    private static String run(int status, Object... arguments) {
        Rig.Ran ran = Rig.command(arguments);
        assertEquals(status, ran.status(), ran.toString());
        return ran.out() + ran.err();
    }

    private UtilityMap stored() throws IOException {
        ProjectContent content = ProjectFile.open(project()).content();
        return MapRecords.of(content.project().getUtilities().getFirst()).open(content);
    }

    private void assertTheMainIsStored() throws IOException {
        List<Main> mains = stored().mains();
        assertEquals(List.of("Hélène"), mains.stream().map(Main::id).toList());
        assertEquals(KM, mains.getFirst().km(), 1e-6);
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        Path file = folder.resolve(name);
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    private Path kmz() throws IOException {
        return zip("mains.kmz", Map.of("doc.kml", KML.getBytes(StandardCharsets.UTF_8)));
    }

    private static Map<String, byte[]> shapefile() {
        ByteBuffer shapes = ByteBuffer.allocate(188)
                .putInt(0, 9994)
                .putInt(24, 94)
                .putInt(100, 1)
                .putInt(104, 40);
        shapes.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 3).putDouble(52, 0.01);
        // A polyline: its box, one part, two points, and the second point's x.
        shapes.putInt(108, 3).putDouble(128, 0.01).putInt(144, 1).putInt(148, 2).putDouble(172, 0.01);
        ByteBuffer table = ByteBuffer.allocate(112).order(ByteOrder.LITTLE_ENDIAN);
        table.put(0, (byte) 3).putInt(4, 1).putShort(8, (short) 97).putShort(10, (short) 15);
        table.put(32, latin("PIPE_ID")).put(43, (byte) 'C').put(48, (byte) 8);
        table.put(64, latin("YEAR")).put(75, (byte) 'N').put(80, (byte) 6);
        table.put(96, latin("\r Hélène    1962"));
        return Map.of(
                "mains.shp",
                shapes.array(),
                "mains.dbf",
                table.array(),
                "mains.cpg",
                latin("1252"),
                "mains.prj",
                latin(
                        "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]"));
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private Path geoPackage(String... more) throws SQLException {
        // The header with an envelope, and then a line in well-known binary.
        ByteBuffer line =
                ByteBuffer.allocate(81).put(latin("GP\0\2")).putInt(4326).putDouble(16, 0.01);
        line.putInt(41, 2).putInt(45, 2).putDouble(65, 0.01);
        Path file = folder.resolve("town.gpkg");
        try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement()) {
            statement.executeUpdate("""
                    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                    INSERT INTO gpkg_spatial_ref_sys VALUES (4326, 'EPSG', 4326, 'undefined');
                    CREATE TABLE gpkg_contents (table_name, data_type);
                    INSERT INTO gpkg_contents VALUES ('mains', 'features');
                    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
                    INSERT INTO gpkg_geometry_columns VALUES ('mains', 'geom', 4326);
                    CREATE TABLE mains (geom BLOB, pipe TEXT, year REAL);
                    CREATE VIRTUAL TABLE rtree_mains_geom USING rtree(id, minx, maxx, miny, maxy);
                    INSERT INTO mains VALUES (x'%s', 'Hélène', 1962);
                    """.formatted(HexFormat.of().formatHex(line.array())) + String.join(";", more));
        }
        return file;
    }

    @Test
    void aLooseShapefileIsRead() throws IOException {
        for (var part : shapefile().entrySet()) {
            Files.write(folder.resolve(part.getKey()), part.getValue());
        }
        run(0, "import", project(), folder.resolve("mains.shp"), folder.resolve("mains.dbf"));
        assertTheMainIsStored();
        assertEquals(1962, stored().mains().getFirst().laid().orElseThrow());
    }

    @Test
    void aZippedShapefileIsRead() throws IOException {
        run(0, "import", project(), zip("export.zip", shapefile()));
        assertTheMainIsStored();
    }

    @Test
    void aKmzIsRead() throws IOException {
        run(0, "import", project(), kmz());
        assertTheMainIsStored();
    }

    @Test
    void aGeoPackageIsRead() throws IOException, SQLException {
        String said = run(0, "import", project(), geoPackage());
        assertFalse(said.contains("no geometry"), said);
        assertTheMainIsStored();
        assertEquals(1962, stored().mains().getFirst().laid().orElseThrow());
    }

    @Test
    void theTablesOfAGeoPackageThatHaveNoGeometryAreNamed() throws IOException, SQLException {
        Path file = geoPackage(
                "CREATE TABLE repairs (pipe)", "CREATE TABLE costs (pipe)", "CREATE TABLE layer_styles (id)");
        assertSays(
                "are not read: “costs”, “repairs”.",
                run(0, "import", project(), file).replaceAll("\\s+", " "));
        assertTheMainIsStored();
    }

    @Test
    void aLayerThatIsAViewIsRefused() throws SQLException {
        Path file = geoPackage(
                "CREATE VIEW old AS SELECT * FROM mains",
                "INSERT INTO gpkg_geometry_columns VALUES ('old', 'geom', 4326)");
        assertSays("“old” is missing from the GeoPackage, or is a view", run(1, "import", project(), file));
    }

    @Test
    void aZipThatUnpacksTooFarIsRefusedAndLosesNothing() throws IOException {
        run(0, "import", project(), kmz());
        byte[] before = Files.readAllBytes(project());
        Path file = zip("mains.zip", Map.of("mains.kml", latin(KML)));
        byte[] bytes = Files.readAllBytes(file);
        // The directory's entry declares 2 GB, which saves writing that much.
        int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 2_000_000_000);
        assertSays("unpacks to more than", run(1, "import", project(), Files.write(file, bytes)));
        assertArrayEquals(before, Files.readAllBytes(project()));
        assertTheMainIsStored();
    }

    @Test
    void layersAreListedExportedAndRemoved() throws IOException {
        run(0, "import", project(), kmz(), Files.writeString(folder.resolve("zones.geojson"), ZONES));
        String listed = run(0, "layers", project(), "--format", "csv");
        assertSays(",mains,mains,1", listed);
        assertSays(",zones,outlines,1", listed);

        Path zones = folder.resolve("z.geojson");
        Path mains = folder.resolve("m.geojson");
        run(0, "layers", project(), "--zones", zones, "--mains", mains, "--with", "renewal");
        assertEquals("Hill", attribute(zones, "zone"));
        assertEquals(KM, Double.parseDouble(attribute(zones, "renewal_mainsKm")), 1e-5);
        assertEquals("Hélène", attribute(mains, "pipe"));
        assertEquals(KM, GisFiles.open(mains).getFirst().shapes().getFirst().km(), 1e-6);

        assertSays("No layer is named", run(1, "layers", project(), "--remove", "valves"));
        assertTheMainIsStored();
        run(0, "layers", project(), "--remove", "mains");
        assertEquals(List.of(), stored().mains());
        assertEquals(1, stored().outlines().size());
    }

    private static String attribute(Path file, String field) {
        GisLayer layer = GisFiles.open(file).getFirst();
        return layer.rows().getFirst().get(layer.fields().indexOf(field));
    }

    @Test
    void aLayerOnNad27IsAskedAboutAndAnotherAnswerIsWarnedOf() throws IOException {
        Path file = Files.writeString(
                folder.resolve("mains.geojson"),
                "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::26717\"}},\"features\":[{\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[540000,4810000],[540100,4810000]]}}]}");
        assertSays("NAD27, which can be converted only with a grid", run(1, "import", project(), file));
        assertSays(
                "NAD27, which can be converted only with a grid",
                run(1, "import", project(), file, "--crs", "EPSG:26717"));
        assertSays(
                "but it is read as EPSG:26917",
                run(0, "import", project(), file, "--crs", "EPSG:26917").replaceAll("\\s+", " "));
    }

    @Test
    void aKmlInTheEncodingOfWindowsIsRead() throws IOException {
        run(
                0,
                "import",
                project(),
                Files.write(folder.resolve("mains.kml"), latin("\n<?xml version='1.0' encoding='UTF-8'?>" + KML)));
        assertTheMainIsStored();
    }
}

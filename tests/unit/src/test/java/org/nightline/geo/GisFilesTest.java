package org.nightline.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;

class GisFilesTest {
    private static final String JSON =
            "{\"features\":[{\"properties\":{\"DMA\":\"A\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}}]}";
    private static final String KML =
            "<kml><Placemark><name>P</name><LineString><coordinates>0,0,0 0.01,0,0</coordinates></LineString></Placemark></kml>";

    @TempDir
    Path folder;

    private List<GisLayer> open(String name, String text) throws IOException {
        return GisFiles.open(Files.writeString(folder.resolve(name), text));
    }

    @Test
    void aPolygonThatCrossesItselfIsMendedIntoTwo() throws IOException {
        Shape bow = open("a.geojson", JSON).getFirst().shapes().getFirst();
        assertEquals(2, Geometries.mended(bow).orElseThrow().parts().size());
    }

    @Test
    void everyTruncationIsRefused() throws IOException {
        assertEquals(1.113195, open("a.kml", KML).getFirst().shapes().getFirst().km(), 1e-6);
        Map.of("a.geojson", JSON, "a.kml", KML, "a.shp", "cut", "a.zip", "PK", "a.gpkg", "cut")
                .forEach((name, text) -> IntStream.range(0, text.length())
                        .forEach(end -> assertThrows(Refusal.class, () -> open(name, text.substring(0, end)))));
    }

    @Test
    void aPrjIsReadByItsParametersAndItsDatumByName() {
        String prj =
                "PROJCS[\"BNG\",GEOGCS[\"G\",DATUM[\"D_OSGB_1936\",SPHEROID[\"Airy_1830\",6377563.396,299.3249646]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],"
                        + "PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"False_Easting\",400000.0],PARAMETER[\"False_Northing\",-100000.0],PARAMETER[\"Central_Meridian\",-2.0],"
                        + "PARAMETER[\"Scale_Factor\",0.9996012717],PARAMETER[\"Latitude_Of_Origin\",49.0],UNIT[\"Meter\",1.0]]";
        // The Ordnance Survey's worked example, at Caister.
        Shape place = CoordinateSystem.of(prj)
                .orElseThrow()
                .toDegrees(Shape.point(651409.903, 313177.270))
                .orElseThrow();
        assertEquals(0, Shape.metres(place.x(), place.y(), 1.716052, 52.657979), 5);
        assertEquals(Optional.empty(), CoordinateSystem.of(prj.replace("D_OSGB_1936", "D_Other")));
        assertEquals(
                Optional.empty(),
                CoordinateSystem.of(prj.replace("Meridian\",-2", "Meridian\",-2000000000000000000002")));
        // An unknown datum that gives its own shift is placed by that.
        String shifted = prj.replace("D_OSGB_1936", "D_Other")
                .replace("]],PRIMEM", "],TOWGS84[446.448,-125.157,542.06,0.15,0.247,0.842,-20.489]],PRIMEM");
        place = CoordinateSystem.of(shifted)
                .orElseThrow()
                .toDegrees(Shape.point(651409.903, 313177.270))
                .orElseThrow();
        assertEquals(0, Shape.metres(place.x(), place.y(), 1.716052, 52.657979), 5);
    }

    @Test
    void aDatumIsFoundByEsrisNameForIt() {
        String prj =
                "PROJCS[\"LV95\",GEOGCS[\"GCS\",DATUM[\"D_CH1903+\",SPHEROID[\"Bessel\",6377397.155,299.1528128]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]],"
                        + "PROJECTION[\"Hotine_Oblique_Mercator_Azimuth_Center\"],PARAMETER[\"False_Easting\",2600000],PARAMETER[\"False_Northing\",1200000],PARAMETER[\"Scale_Factor\",1],"
                        + "PARAMETER[\"Azimuth\",90],PARAMETER[\"Longitude_Of_Center\",7.43958333333333],PARAMETER[\"Latitude_Of_Center\",46.9524055555556],UNIT[\"Meter\",1]]";
        // PROJ gives these coordinates for 7.772° E, 46.616° N.
        Shape place = CoordinateSystem.of(prj)
                .orElseThrow()
                .toDegrees(Shape.point(2625535.795, 1162803.461))
                .orElseThrow();
        assertEquals(0, Shape.metres(place.x(), place.y(), 7.772, 46.616), 1);
    }

    @Test
    void systemsThatWouldBeMisplacedAreNotConverted() {
        for (String code : List.of("EPSG:26717", "EPSG:5880", "EPSG:3388", "EPSG:5513", "EPSG:29873")) {
            assertEquals(Optional.empty(), CoordinateSystem.of(code), code);
        }
        assertTrue(CoordinateSystem.of("EPSG:3857").isPresent());
    }
}

package org.nightline.locate.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.locate.loggers.MapExport;
import org.nightline.tests.Examples;

class MapExportTest {
    private static String export(SnapshotBuilder zone) {
        return new String(
                new LocateAnalysis().export(zone.build(), Cancellation.NEVER).bytes(), StandardCharsets.UTF_8);
    }

    @Test
    void suspectsKeepTheModelsCoordinatesInAGridOfTheirOwn() {
        String json = export(new LadderZone().leakingAt("M4").builder());
        Examples.assertSays(
                "\"rank\":1,\"pipe\":\"M4\",\"description\":\"High \\\"Street\\\"\",\"fitPercent\":100.00,\"walkedKm\":0.200",
                json);
        Examples.assertSays("{\"type\":\"LineString\",\"coordinates\":[[5600.0,7000.0],[5800.0,7000.0]]}", json);
        Examples.assertSays(
                "\"node\":\"B1\",\"description\":\"B1\"},\"geometry\":{\"type\":\"Point\",\"coordinates\":[5200.0,7400.0]}",
                json);
        Examples.assertSays("\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"LOCAL_CS[", json);
    }

    @Test
    void aNamedSystemIsWritten() {
        Examples.assertSays(
                "urn:ogc:def:crs:EPSG::27700",
                export(LadderZone.alone(LadderZone.model()).set(MapExport.SYSTEM, "epsg 27700")));
    }

    @Test
    void metresAreNeverPassedOffAsDegrees() {
        SnapshotBuilder zone = LadderZone.alone(LadderZone.model()).set(MapExport.SYSTEM, "4326");
        Examples.assertSays(
                "longitude and latitude",
                assertThrows(Refusal.class, () -> export(zone)).getMessage());
    }

    @Test
    void aSketchIsNotExported() {
        SnapshotBuilder zone = LadderZone.alone(LadderZone.model().replace("[COORDINATES]", "[TITLE]"));
        Examples.assertSays(
                "no [COORDINATES]",
                assertThrows(Refusal.class, () -> export(zone)).getMessage());
    }

    @Test
    void degreesAreWrittenOnRequestAndNameNoSystem() {
        String json = export(LadderZone.alone(LadderZone.model())
                .set(MapExport.SYSTEM, "3857")
                .set(MapExport.EXPORTED, "degrees"));
        // 5,600 m on a sphere of 6,378,137 m is 0.0503057°.
        Examples.assertSays("[0.050305", json);
        assertFalse(json.contains("crs"));
    }
}

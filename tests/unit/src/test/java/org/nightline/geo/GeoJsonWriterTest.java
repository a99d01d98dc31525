package org.nightline.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nightline.core.map.Shape;

class GeoJsonWriterTest {
    @Test
    void anOuterRingRunsAnticlockwiseAndAnUnknownFigureIsNull() {
        byte[] json = GeoJsonWriter.write(
                List.of(new GeoJsonWriter.Item(Shape.area(0, 0, 0, 1, 2, 0), Map.of("rate", Double.NaN))));
        assertEquals(
                "{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'rate':null},'geometry':"
                        + "{'type':'MultiPolygon','coordinates':[[[[0.0,0.0],[2.0,0.0],[0.0,1.0],[0.0,0.0]]]]}}]}",
                new String(json, StandardCharsets.UTF_8).replace('"', '\''));
    }
}

package org.nightline.plot.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.MapStyle;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.PipeMap;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.plot.Frame;
import org.nightline.plot.Pen;
import org.nightline.report.paper.Svg;

class MapPainterTest {
    private static final PipeMap MAP = new PipeMap(
            "",
            List.of(new PipeMap.Band("Mains", 0x123456, 2)),
            List.of(
                    new PipeMap.Line("east", "", Doubles.of(0, 0, 1000, 0), 0),
                    new PipeMap.Line("north", "", Doubles.of(0, 0, 0, 500), 0)),
            List.of(
                    new PipeMap.Place("corner", "", "", PipeMap.Symbol.JUNCTION, 0, 0),
                    new PipeMap.Place("logger", "A <b>", "", PipeMap.Symbol.LOGGER, 0, 0)),
            OptionalDouble.of(1),
            id -> List.of());
    private final MapWindow whole = MapWindow.of(LayeredMap.of(MAP).bounds(), 228, 400);

    @Test
    void theWholeMapFitsAtOneScaleWithNorthUp() {
        assertEquals(14, whole.left(0), 1e-9);
        assertEquals(214, whole.left(1000), 1e-9);
        assertEquals(100, whole.top(0) - whole.top(500), 1e-9);
    }

    @Test
    void aZoomKeepsWhatIsUnderThePointer() {
        MapWindow near = whole.zoomed(3, whole.left(800), whole.top(100));
        assertEquals(whole.left(800), near.left(800), 1e-9);
        assertEquals(whole.top(100), near.top(100), 1e-9);
        assertFalse(near.shows(0, 0));
    }

    @Test
    void aClickFindsTheNearestLineAndTheTopmostPlace() {
        var painter = painter(LayeredMap.of(MAP), whole, MapFilter.ALL);
        assertEquals("east", idAt(painter, 100, 254));
        assertEquals("", idAt(painter, 100, 240));
        assertEquals("logger", idAt(painter, 15, 249));
    }

    @Test
    void onPaperItHasItsKeyLabelsAndScale() {
        Chart chart = Chart.of("map", "Map", MAP);
        String svg = Svg.of(chart, Frame.of(chart), DisplayUnits.METRIC);
        Stream.of(">Mains<", ">Logger<", "A &lt;b&gt;", "00 m<", "#123456")
                .forEach(part -> assertTrue(svg.contains(part), part));
    }

    /** Letters are 6 wide and 16 high. It remembers where it writes. */
    private static final class WritingPen implements Pen {
        final Map<String, Box> written = new HashMap<>();

        @Override
        public void stroke(double[] points, int colour, double width, boolean dashed) {
            // Only text is of interest.
        }

        @Override
        public void fill(double[] points, int colour, double opacity) {
            // Only text is of interest.
        }

        @Override
        public void text(String text, double left, double top, int colour) {
            written.put(text, new Box(left, top, left + width(text), top + 16));
        }

        @Override
        public double width(String text) {
            return 6 * text.length();
        }

        @Override
        public double lineHeight() {
            return 16;
        }
    }

    private static MapPainter painter(LayeredMap map, MapWindow window, MapFilter filter) {
        return new MapPainter(map, window, filter, new MapColours(0, 0x777777, 0xDDDDDD, 0xFFFFFF), new WritingPen());
    }

    private static String idAt(MapPainter painter, double left, double top) {
        return painter.itemAt(left, top, item -> true).map(MapItem::id).orElse("");
    }

    /** A small zone, listed first, lies in a large one, which also has a hole. */
    private static LayeredMap zones() {
        Map<String, Shape> shapes = Map.of(
                "small",
                Shape.area(10, 10, 30, 10, 30, 30, 10, 30),
                "large",
                new Shape(
                        Shape.Form.AREA,
                        List.of(
                                Shape.ring(new double[] {0, 0, 100, 0, 100, 100, 0, 100}, true),
                                Shape.ring(new double[] {60, 60, 90, 60, 90, 90, 60, 90}, false))));
        return new LayeredMap(
                List.of(MapLayer.of("zones", Message.EMPTY, List.of("small", "large"), shapes::get)
                        .ids(id -> id)
                        .styles(
                                List.of(MapStyle.area(Message.EMPTY, 0xFF0000), MapStyle.area(Message.EMPTY, 0x0000FF)),
                                id -> id.equals("small") ? 0 : 1)
                        .build()),
                OptionalDouble.empty());
    }

    @Test
    void aZoneInsideAnotherIsSeenAndPickedAndAHoleIsNeither() {
        var window = new MapWindow(50, 50, 1, 100, 100);
        var painter = painter(zones(), window, MapFilter.ALL);
        assertEquals(
                List.of("small", "large", ""),
                List.of(idAt(painter, 20, 80), idAt(painter, 50, 50), idAt(painter, 75, 25)));
        var raster = new Raster(200, 200, 2, 0xFFFFFF);
        painter.paintShapes(raster);
        int[] pixels = raster.pixels();
        assertEquals(
                List.of(0xFF0000, 0x0000FF, 0xFFFFFF),
                List.of(pixels[160 * 200 + 40], pixels[100 * 200 + 100], pixels[50 * 200 + 150]));
        assertEquals("", idAt(painter(zones(), window, MapFilter.ALL.switched("zones")), 20, 80));
    }

    @Test
    void aRasterLineHasItsWidthAndIsCutAtTheEdges() {
        var raster = new Raster(10, 10, 1, 0xFFFFFF);
        raster.stroke(new double[] {-1e6, 5, 1e6, 5}, 0, 3, false);
        assertEquals(
                List.of(0xFFFFFF, 0x7F7F7F, 0, 0, 0x7F7F7F, 0xFFFFFF),
                IntStream.rangeClosed(2, 7)
                        .mapToObj(row -> raster.pixels()[10 * row + 9])
                        .toList());
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double[] points = random.doubles(8, -30, 40).toArray();
            raster.stroke(points, 0x123456, 4, false);
            raster.fill(points, 0x123456, 0.5);
        }
        raster.box(-5, -5, 15, 15, 0xABCDEF, 1);
        assertTrue(IntStream.of(raster.pixels()).allMatch(pixel -> pixel == 0xABCDEF));
    }

    @Test
    void anItemAppearsAtItsTime() {
        var start = LocalDateTime.of(2025, 1, 1, 0, 0);
        var map = new LayeredMap(
                List.of(MapLayer.of("leaks", Message.EMPTY, List.of(0, 1), day -> Shape.point(40 * day, 0))
                        .ids(day -> "day" + day)
                        .timed(start::plusDays)
                        .build()),
                OptionalDouble.empty());
        var painter =
                painter(map, new MapWindow(0, 0, 1, 100, 100), new MapFilter(Set.of(), LocalClock.seconds(start)));
        assertEquals(List.of("day0", ""), List.of(idAt(painter, 50, 50), idAt(painter, 90, 50)));
    }

    @Test
    void noLabelCoversAnotherOrLeavesThePage() {
        var random = new Random(2);
        var map = new LayeredMap(
                List.of(MapLayer.of(
                                "meters",
                                Message.verbatim("Meters"),
                                IntStream.range(0, 150).boxed().toList(),
                                i -> Shape.point(random.nextDouble(900), random.nextDouble(600)))
                        .labels(i -> Message.verbatim("Meter " + i))
                        .build()),
                OptionalDouble.of(1));
        var pen = new WritingPen();
        MapPainter.paint(map, pen, 500, 300, new MapColours(0, 0, 0, 0xFFFFFF), DisplayUnits.METRIC);
        assertTrue(pen.written.size() > 30 && pen.written.size() < 150, "labels: " + pen.written.size());
        pen.written.forEach((text, box) -> {
            assertTrue(new Box(0, 0, 500, 300).holds(box), text);
            assertEquals(1, pen.written.values().stream().filter(box::meets).count(), text);
        });
    }

    @Test
    void theScaleBarIsRoundInTheReadersUnits() {
        // A fifth of 500 pixels is 4 km, or 2.49 miles.
        var painter = painter(LayeredMap.of(MAP), new MapWindow(0, 0, 0.025, 500, 300), MapFilter.ALL);
        var pen = new WritingPen();
        painter.paintLabels(pen, DisplayUnits.METRIC, List.of());
        painter.paintLabels(pen, new DisplayUnits(UnitSystem.US, ""), List.of());
        assertEquals(9.6 + 50 + 5, pen.written.get("2 km").left(), 1e-9);
        assertEquals(9.6 + 80.4672 + 5, pen.written.get("2 miles").left(), 1e-9);
    }
}

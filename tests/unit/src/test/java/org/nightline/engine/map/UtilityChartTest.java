package org.nightline.engine.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.Main;
import org.nightline.core.map.MapLayer;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.compare.ZoneFigures;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

class UtilityChartTest {
    /** A plug-in whose figure is the number in a zone's name. It doubts 900, and has nothing to say of 0. */
    private record PlugIn(Level level) implements Analysis {
        @Override
        public String id() {
            return "plugIn";
        }

        @Override
        public String title() {
            return "Plug-in";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public Set<Level> levels() {
            return Set.of(level);
        }

        @Override
        public List<Section> sections() {
            return List.of();
        }

        @Override
        public Result run(Snapshot input, Cancellation cancellation) {
            Result.Builder result = Result.builder();
            if (level == Level.UTILITY) {
                return result.add(Table.of("zones", "Zones", input.zones().reversed())
                                .text("zone", "Zone", Snapshot::subject)
                                .number("twice", "Twice", Unit.FLOW, zone -> 2 * Double.parseDouble(zone.subject()))
                                .build())
                        .build();
            }
            double number = Double.parseDouble(input.subject());
            if (number == 900) {
                result.doubt("clock", Finding.warning("The clock is wrong."));
            }
            if (number != 0) {
                result.add(Figure.text("size", "Size", number > 20 ? "Large" : "Small"))
                        .add(Figure.of("flow", "Flow", number, Unit.FLOW).headline());
            }
            return result.build();
        }
    }

    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Town");
    private final MapEdits edits = new MapEdits(content.blocks(), utility);

    private Inputs inputs() {
        return Inputs.of(
                utility,
                new Inputs.Context(
                        content, new Catalog(List.of(new PlugIn(Level.ZONE)), List.of()), UnitSystem.METRIC));
    }

    private void zones() {
        Map<Zone, Shape> outlines = new LinkedHashMap<>();
        for (String name : List.of("12", "38", "900", "0")) {
            double x = 0.01 * outlines.size();
            outlines.put(
                    Outline.addZone(utility, name), Shape.area(x, -0.005, x + 0.01, -0.005, x + 0.01, 0.005, x, 0.005));
        }
        edits.putOutlines("Zones", outlines);
    }

    private static List<String> classes(MapLayer layer) {
        return IntStream.range(0, layer.size())
                .mapToObj(
                        item -> layer.styles().get(layer.styleOf(item)).label().text())
                .toList();
    }

    private LayeredMap map(ZoneColouring colouring) {
        return UtilityChart.of(inputs(), colouring)
                .detailed()
                .flatMap(LayeredMap::of)
                .orElseThrow();
    }

    @Test
    void aPlugInsHeadlineColoursTheZonesButNotThoseInDoubt() {
        zones();
        Outline.addZone(utility, "5");
        LayeredMap map = ZoneFigures.map(inputs(), Cancellation.NEVER)
                .flatMap(LayeredMap::of)
                .orElseThrow();
        MapLayer zones = map.layer(UtilityChart.ZONES).orElseThrow();
        assertEquals("Flow (m³/h)", zones.name().text());
        assertEquals(
                List.of("Under 20", "30 or more", "Fails a data check or has no recent data", "No value"),
                classes(zones));
        assertEquals(
                List.of("12\n12.0 m³/h", "900"),
                List.of(zones.label(0).text(), zones.label(2).text()));
        assertEquals(
                "900\nFlow: 900 m³/h\nFails a data check: clock", zones.card(2).text());
        assertEquals(utility.getZones().get(1).getId(), zones.id(1));
        assertEquals("1 zone has no outline.", map.caption().text());
        // A hundredth of a degree of the equator is 1,113.2 m.
        assertEquals(4 * 1113.2, map.bounds().east() - map.bounds().west(), 0.1);
    }

    @Test
    void aTextAndAColumnOfAUtilitysTableColourThemToo() {
        zones();
        ZoneColouring size = ZoneFigures.of(new PlugIn(Level.ZONE), inputs(), Cancellation.NEVER)
                .get(1);
        assertEquals(
                List.of("Small", "Large"),
                classes(map(size).layers().getFirst()).subList(0, 2));
        ZoneColouring twice = ZoneFigures.of(new PlugIn(Level.UTILITY), inputs(), Cancellation.NEVER)
                .getFirst();
        assertEquals(76, twice.values().get(utility.getZones().get(1).getId()).amount());
    }

    @Test
    void burstsLieAtTheirPlaceOrOnTheirMainAndTheLastYearStandsOut() {
        assertEquals(Optional.empty(), ZoneFigures.map(inputs(), Cancellation.NEVER));
        edits.putMains("Mains", List.of(Main.along("A", "CI", 100, 1960, Shape.line(179.995, 0, 179.999, 0))));
        edits.putBursts(
                "Bursts",
                List.of(
                        Burst.on(LocalDate.of(2023, 6, 30), Shape.NONE, "A"),
                        Burst.on(LocalDate.of(2023, 7, 1), Shape.point(-179.993, 0), ""),
                        Burst.on(LocalDate.of(2024, 6, 30), Shape.NONE, "Unknown")));
        LayeredMap map = map(ZoneColouring.NONE);
        MapLayer bursts = map.layer("bursts").orElseThrow();
        assertEquals(List.of(1, 2), List.of(bursts.styleOf(0), bursts.styleOf(1)));
        assertEquals(1113.2, bursts.shapes().x(1) - bursts.shapes().x(0), 0.1, "across the 180th meridian");
        assertEquals("1 burst has no coordinates.", map.caption().text());
    }

    @Test
    void anActionLiesInItsZoneUnlessItWasDropped() {
        zones();
        Action action = Action.ofOwn(List.of(), Message.verbatim("New meter"));
        Actions.add(utility.getZones().get(1), action);
        Actions.add(utility.getZones().get(2), action.withStatus(Action.Status.DROPPED));
        LayeredMap map = map(ZoneColouring.NONE);
        MapLayer actions = map.layer("actions").orElseThrow();
        assertEquals(List.of("Approved"), classes(actions));
        assertEquals("38: Approved\nNew meter", actions.card(0).text());
        assertTrue(map.layers().getFirst().shapes().meets(1, actions.shapes().bounds(0)));
    }

    @Test
    void aZonesOwnMapKeepsItsShapeFarFromTheEquator() {
        Zone zone = Outline.addZone(utility, "1");
        edits.putOutlines("Zones", Map.of(zone, Shape.area(10, 59.995, 10.02, 59.995, 10.02, 60.005, 10, 60.005)));
        Inputs alone = inputs().parts().getFirst();
        assertEquals(
                Optional.empty(), UtilityChart.of(alone, ZoneColouring.NONE).around(alone));
        edits.putBursts("Bursts", List.of(Burst.on(LocalDate.of(2024, 1, 1), Shape.point(10.01, 60.004), "")));
        Inputs own = inputs().parts().getFirst();
        var bounds = UtilityChart.of(own, ZoneColouring.NONE)
                .around(own)
                .flatMap(LayeredMap::of)
                .orElseThrow()
                .bounds();
        // At 60° north, a degree of longitude is 55.800 km, and one of latitude 111.412 km.
        assertEquals(1116.0, bounds.east() - bounds.west(), 0.1);
        assertEquals(1114.1, bounds.north() - bounds.south(), 0.1);
    }
}

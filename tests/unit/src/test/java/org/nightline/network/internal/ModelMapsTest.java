package org.nightline.network.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.map.ComparedMaps;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ModelMapsTest {
    /** Wide pipes under a valve that holds a head of 80 m. Q is drawn against its flow, S is closed, and N is narrow. */
    private static final String MODEL = "[OPTIONS]|UNITS CMH|[RESERVOIRS]|R 100|[JUNCTIONS]|I 0|A 0 1|B 10 1|C 30 1|D 0"
            + "|[PIPES]|in R I 9 900 140|P A B 9 900 140|Q C B 9 900 140|S A C 9 900 140 0 CLOSED|N B D 900 50 100"
            + "|[VALVES]|V I A 900 PRV 80|[COORDINATES]|R 0 0|I 1 0|A 2 0|B 3 0|C 3 1|D 4 0";

    private static LayeredMap map(String settings, String id) {
        return Examples.network(settings, MODEL).charts().stream()
                .filter(chart -> chart.id().equals(id))
                .findFirst()
                .flatMap(LayeredMap::of)
                .orElseThrow();
    }

    private static List<Long> values(LayeredMap map) {
        MapLayer links = map.layer(ModelMaps.LINKS).orElseThrow();
        return IntStream.range(0, links.size())
                .mapToObj(k -> Math.round(links.value(k)))
                .toList();
    }

    private static Map<String, String> legend(LayeredMap map, String id) {
        MapLayer layer = map.layer(id).orElseThrow();
        return IntStream.range(0, layer.size())
                .boxed()
                .collect(Collectors.toMap(
                        layer::id,
                        i -> layer.styles().get(layer.styleOf(i)).label().text()));
    }

    private static Inputs inputs(String settings) {
        return Rig.network(settings, MODEL.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static EditableLink link(String id) {
        return EditableLink.allOf(Examples.network("", MODEL)).stream()
                .filter(link -> link.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aPipeHasThePressureOfItsLowerEndAndItsValveStandsDownstream() {
        assertEquals(List.of(100L, 70L, 50L, 50L, 70L, 80L), values(map("", "map")));
        assertEquals(List.of(100L, 70L, 15L, 15L, 35L, 80L), values(map("addedValves=P:35", "map")));
        assertEquals(List.of(0L, 0L, -35L, -35L, -35L, 0L), values(map("addedValves=P:35", "changeMap")));
    }

    @Test
    void theMapMarksPlantChangesShortfallsAndHydrants() {
        String settings = "addedValves=P:35 valvePressures=V:75 fireFlow=36 minimumFirePressure=20";
        LayeredMap map = map(settings, "map");
        assertEquals(Map.of("V", "Valve", "S", "Closed pipe"), legend(map, "equipment"));
        assertEquals(Map.of("V", "Reset valve", "P", "New PRV"), legend(map, "changes"));
        assertEquals(Map.of("C", "Under the minimum"), legend(map, "shortfalls"));
        LayeredMap fire = map(settings, "hydrantMap");
        assertEquals(
                Map.of("C", "Fails only after the changes", "D", "Fails before and after"), legend(fire, "hydrants"));
        assertEquals(Map.of("I", "Passes", "A", "Passes", "B", "Passes"), legend(fire, "passingHydrants"));
    }

    @Test
    void optionsShareOneScaleAndCanBeSubtracted() {
        List<LayeredMap> maps = List.of(map("valvePressures=V:40", "map"), map("addedValves=P:60", "map"));
        assertTrue(ComparedMaps.canSubtract(maps));
        assertNotEquals(classes(maps.getFirst()), classes(maps.getLast()));
        List<LayeredMap> alike = ComparedMaps.onOneScale(maps);
        assertEquals(classes(alike.getFirst()), classes(alike.getLast()));
        assertEquals(
                List.of(0L, 40L, 30L, 30L, 30L, 40L),
                values(ComparedMaps.differences(maps.getFirst(), maps).getLast()));
    }

    private static List<String> classes(LayeredMap map) {
        return map.layer(ModelMaps.LINKS).orElseThrow().styles().stream()
                .map(style -> style.label().text())
                .toList();
    }

    @Test
    void anEditReplacesThatOfItsLinkAndKeepsTheOthers() {
        Inputs edited = inputs("addedValves=P:35,Q>C:25 closedPipes=N");
        assertEquals(
                Map.of("addedValves", "P:35", "closedPipes", "N, Q"),
                link("Q").close(edited).values());
        assertEquals(
                Map.of("addedValves", "Q>C:25,P>B:30"),
                link("P").addValve(edited, "B", 30).values());
        assertEquals(Map.of("closedPipes", "-"), link("N").open(edited).values());
        assertEquals(
                Map.of("valvePressures", "V:60"), link("V").reset(edited, 60).values());
        assertEquals(
                Map.of("addedValves", "S>C:20", "openedPipes", "S"),
                link("S").addValve(inputs(""), "C", 20).values());
        assertTrue(link("S").isClosedIn(edited) && link("N").isClosedIn(edited));
        assertFalse(link("S").isClosedIn(inputs("openedPipes=S")));
    }

    @Test
    void aValveFeedsTheDownstreamJunctionUnlessToldOtherwiseAndNeverAReservoir() {
        assertEquals(
                List.of("C", "B"),
                link("Q").outlets().stream().map(EditableLink.End::node).toList());
        assertEquals(
                List.of("I"),
                link("in").outlets().stream().map(EditableLink.End::node).toList());
        assertEquals(80, link("V").setting(), 1e-9);
    }

    @Test
    void removingTheLastEditOverridesAnInheritedList() {
        Inputs zone = inputs("addedValves=P:35 closedPipes=N valvePressures=V:60");
        for (String id : List.of("P", "N", "V")) {
            Map<String, String> values = link(id).restore(zone).values();
            assertEquals(List.of("-"), List.copyOf(values.values()));
            assertFalse(link(id).isEditedIn(zone.with(values)));
        }
        assertEquals(
                List.of(100L, 70L, 50L, 50L, 70L, 80L),
                values(map("addedValves=- closedPipes=- openedPipes=- valvePressures=- valveFlows=-", "map")));
        assertEquals(List.of("-"), IdList.read(IdList.store(List.of("-"))));
    }
}

package org.nightline.core.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nightline.core.text.Message.verbatim;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.text.Message;

class ZoneListTest {
    private static final Map<String, Message> TITLES = Map.of(
            "repair",
            verbatim("Detection and repair").coded("Find and repair"),
            "fixed",
            verbatim("Fixed-outlet PRV").coded("Fit a fixed-outlet valve"));

    /** The zones get the ids 0, 1 and so on. */
    private static ZoneList of(String... names) {
        Map<String, String> zones = new LinkedHashMap<>();
        Stream.of(names).forEach(name -> zones.put(String.valueOf(zones.size()), name));
        return new ZoneList(zones, TITLES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a|{id:0}",
                "A: B|{id:1}",
                "A: B: Find and repair|{id:1}: repair",
                "A : detection and repair|{id:0}: repair",
                "North\\; South: repair+fixed|{id:2}: repair+fixed",
                "A: Find and repair, and fit a fixed-outlet valve|{id:0}: repair+fixed",
                "A: Detection and repair and fixed-outlet PRV|{id:0}: repair+fixed",
                "A: Paint the tower; Nowhere: repair|{id:0}: Paint the tower; Nowhere: repair"
            })
    void namesAndTitlesOfAnyReleaseBecomeIds(String typed, String stored) {
        assertEquals(stored, ZoneList.store(of("A", "A: B", "North; South").read(typed)));
    }

    @Test
    void whatIsShownReadsBackAsTheSameDecisions() {
        ZoneList list = of("Back\\", "North; South", "Twin", "twin", "A: B");
        String stored = "{id:0}; {id:1}: repair+fixed; {id:3}: fixed; {id:4}";
        assertEquals(
                "Back\\ ; North\\; South: Detection and repair + Fixed-outlet PRV; twin #2: Fixed-outlet PRV; A: B",
                list.show(stored));
        assertEquals(stored, ZoneList.store(list.read(list.show(stored))));
    }

    @Test
    void aNameThatTwoZonesShareMeansBoth() {
        assertEquals("{id:0}; {id:1}", ZoneList.store(of("Twin", "Twin").read("Twin")));
    }

    @Test
    void theIdOfAZoneThatIsGoneIsKeptButNotShown() {
        assertEquals("(deleted or moved zone): Fixed-outlet PRV", of("A").show("{id:7}: fixed"));
        assertEquals("{id:7}: fixed", ZoneList.store(of("A").read("{id:7}: fixed")));
    }
}

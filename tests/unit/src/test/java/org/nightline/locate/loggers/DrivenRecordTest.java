package org.nightline.locate.loggers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Result;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.DisplayUnits;
import org.nightline.locate.internal.LocateAnalysis;
import org.nightline.locate.leaklist.LongRecord;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Logged tanks, pumps and sources, as the location of a burst uses them. */
class DrivenRecordTest {
    private final LongRecord zone = new LongRecord().withBurst("T4", 3, 8.25, 99);

    DrivenRecordTest() {
        zone.days = 13;
    }

    private static Result locate(SnapshotBuilder zone) {
        return new LocateAnalysis().run(zone.build(), Cancellation.NEVER);
    }

    private static void assertFindsTheBurst(Result result) {
        assertEquals("T4", result.figure("firstSuspect").orElseThrow().number(DisplayUnits.METRIC));
        assertEquals(3, Rig.figure(result, "leakFlow"), 0.4);
        assertEquals(0.92, Rig.figure(result, "roughnessFactor"), 0.02);
        // The pump and the source each move the pressures by metres, and the noise of the demand by about 0.2 m.
        assertTrue(Rig.figure(result, "loggerScatter") < 0.4);
        assertEquals(List.of(), result.doubts());
    }

    @Test
    void aZoneWithALoggedTankIsNotInDoubt() {
        zone.hasTank = true;
        assertFindsTheBurst(locate(zone.builder()));
    }

    @Test
    void aTankMayBeLoggedAsAHead() {
        zone.hasTank = true;
        zone.errors.put("Tower level", day -> 80);
        assertFindsTheBurst(locate(zone.builder()));
    }

    @Test
    void aTankThatIsLeftOutIsNamed() {
        zone.hasTank = true;
        Examples.assertSays(
                "levels are not logged, which makes a leak's location less certain: Tower",
                locate(zone.builder().set(LoggerLinks.SETTING, "Tower level="))
                        .doubts()
                        .toString());
    }

    @Test
    void aSourceFollowsItsLoggedHeadOrLevel() {
        zone.loggers = List.of("R", "B1", "B2", "B3", "B4", "B5", "B6", "J6");
        zone.source = day -> 2 * Math.sin(day * 5);
        assertFindsTheBurst(locate(zone.builder()));
        zone.errors.put("R", day -> -56);
        assertFindsTheBurst(locate(zone.builder()));
    }
}

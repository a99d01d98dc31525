package org.nightline.locate.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Refusal;
import org.nightline.core.results.Column;
import org.nightline.core.results.Figure;
import org.nightline.core.results.PipeMap;
import org.nightline.core.results.Result;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.locate.loggers.InflowRise;
import org.nightline.locate.loggers.LoggerLinks;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class LocateAnalysisTest {
    private final LadderZone zone = new LadderZone();

    private static String text(Result result, String figure) {
        return result.figure(figure).orElseThrow().number(DisplayUnits.METRIC);
    }

    private static List<String> texts(Result result, String table, String column) {
        return ((Column.Texts) Rig.column(result, table, column)).values();
    }

    private static void assertNamesNoPipe(Result result, String why) {
        assertEquals("None", text(result, "firstSuspect"));
        assertEquals(0, result.table("suspects").orElseThrow().rows());
        Examples.assertSays(why, result.findings().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"M2", "M4", "M6", "S1", "S3", "T2", "T5", "T6"})
    void theLeakingPipeComesFirst(String pipe) {
        Result result = zone.leakingAt(pipe).run();
        assertEquals(pipe, text(result, "firstSuspect"));
        assertEquals(3, Rig.figure(result, "leakFlow"), 0.2);
        assertEquals("2026-03-09 10:00", text(result, "leakStart"));
        assertTrue(Rig.figure(result, "searchLength") < 0.41);
        assertEquals(List.of(), result.findings());
    }

    @Test
    void theListCoversAFifthOfTheMainsAndTheMapComesFirst() {
        Result result = zone.leakingAt("T5").run();
        assertEquals("suspects", result.tables().getFirst().id());
        assertArrayEquals(new double[] {0.2, 0.4, 0.6, 0.8, 1.0}, Rig.numbers(result, "suspects", "walked"), 1e-9);
        assertEquals(
                List.of("Lane 5", "Lane 5"),
                texts(result, "suspects", "description").subList(0, 2));
        PipeMap map = result.charts().getFirst().map().orElseThrow();
        assertEquals(
                List.of("T5"),
                map.lines().stream()
                        .filter(line -> line.band() == map.bands().size() - 1)
                        .map(PipeMap.Line::id)
                        .toList());
        assertEquals(
                8,
                map.places().stream()
                        .filter(place -> place.symbol() == PipeMap.Symbol.LOGGER)
                        .count());
        assertEquals(1, map.metresPerUnit().orElseThrow(), 1e-9);
    }

    @Test
    void theCloseUpNamesThePipesThatFitAmongTheirNeighbours() {
        PipeMap map = zone.leakingAt("T5").run().charts().get(1).map().orElseThrow();
        assertEquals(
                Set.of("T5", "S5", "M5", "M6"),
                map.lines().stream().map(PipeMap.Line::id).collect(Collectors.toSet()));
        assertEquals(
                List.of("B5", "T5"),
                map.places().stream()
                        .map(PipeMap.Place::label)
                        .filter(label -> label.endsWith("5"))
                        .toList());
    }

    @Property(tries = 20, seed = "3")
    void aRecordWithNoLeakNamesNoPipe(@ForAll long seed) {
        var sound = new LadderZone();
        sound.seed = seed;
        assertNamesNoPipe(sound.run(), "No new leak stands out from the normal variation");
    }

    @Test
    void norDoesAnEnteredStartMakeOne() {
        assertNamesNoPipe(
                LadderZone.run(zone.builder().set(LocateSettings.START, "2026-03-09")), "No new leak stands out");
    }

    @Test
    void moreUseAllOverTheZoneNamesNoPipe() {
        zone.moreUse = 3;
        assertNamesNoPipe(zone.run(), "across the whole zone");
    }

    @Test
    void aLeakOfOneDayIsFoundButNotYetTrusted() {
        zone.lifted = LadderZone.BURST + 110;
        Result result = zone.leakingAt("T4").run();
        assertEquals("T4", text(result, "firstSuspect"));
        Examples.assertSays(
                "may still turn out to be consumption", result.doubts().toString());
    }

    @Test
    void aRiseOfOneDayMustStandOutFurtherThanOneOfThree() {
        assertTrue(new InflowRise(0, 0, 0, 0, 5, 1, 3, true).standsOut());
        assertFalse(new InflowRise(0, 0, 0, 0, 5, 1, 1, true).standsOut());
    }

    @Test
    void oneLoggerAtTheInletSeesNoPlace() {
        zone.loggers = List.of("J1");
        assertNamesNoPipe(zone.leakingAt("T4").run(), "no location stands out");
    }

    @Test
    void pipesThatTheLoggersCannotTellApartAllFit() {
        // Past J4 there is no logger, so its side street and all beyond look alike: 8 pipes.
        zone.loggers = List.of("B1", "B2", "B3", "J4");
        Result result = zone.leakingAt("T6").run();
        assertEquals(1.6, Rig.figure(result, "searchLength"), 1e-9);
        // That is over a quarter of the 3.6 km, so no pipe comes first. The list stays.
        assertEquals("None", text(result, "firstSuspect"));
        assertEquals(
                List.of("loggers"),
                result.doubts().stream()
                        .map(doubt -> doubt.topicMessage().code())
                        .toList());
        assertTrue(result.doubts()
                .getFirst()
                .finding()
                .message()
                .matches(".*would help most at these junctions: B[456], B[456], B[456]\\."));
        assertTrue(result.charts().getFirst().map().orElseThrow().places().stream()
                .noneMatch(place -> place.symbol() == PipeMap.Symbol.TARGET));
        assertEquals(
                Set.of("S4", "T4", "M5", "S5", "T5", "M6", "S6", "T6"),
                Set.copyOf(texts(result, "suspects", "pipe").subList(0, 8)));
    }

    @Test
    void roughnessIsFittedAndEachLoggerStandsBesideTheModel() {
        zone.roughness = 85;
        zone.noise = 0.002;
        zone.errors.put("B2", step -> 4);
        zone.errors.put("J6", step -> step % 2 == 0 ? 0.3 : -0.3);
        Result result = zone.leakingAt("S3").run();
        assertEquals("S3", text(result, "firstSuspect"));
        assertEquals(0.85, Rig.figure(result, "roughnessFactor"), 0.005);
        assertEquals(0, Rig.figure(result, "headLossError"), 1);
        assertEquals("Good", text(result, "modelTrust"));
        assertEquals(8, Rig.figure(result, "loggers"));
        assertEquals(0, Rig.figure(result, "loggerScatter"), 0.03);
        assertArrayEquals(
                new double[] {0, 4, 0, 0, 0, 0, 0, 0}, Rig.numbers(result, "loggers", "meanDifference"), 0.03);
        assertEquals(0.3, Rig.numbers(result, "loggers", "scatter")[7], 0.01);
        Examples.assertWarns("“B2” probably has an offset error", result);
        assertEquals(1, result.findings().size());
    }

    @Test
    void loggersAtTheWrongJunctionsLeaveTheModelInDoubt() {
        zone.loggers = List.of("J1", "B6");
        Result result = LadderZone.run(zone.builder().set(LoggerLinks.SETTING, "J1=B6, B6=J1"));
        assertEquals("Poor", text(result, "modelTrust"));
        assertFalse(result.doubts().isEmpty());
    }

    @Test
    void aLargeUserThatHasGoneIsNamedAndTheChanceIsNotClaimed() {
        zone.onlyInModel = "[DEMANDS]\nJ5 15\n";
        Result result = zone.leakingAt("S2").run();
        assertEquals("S2", text(result, "firstSuspect"));
        Examples.assertSays("the large user at node 'J5'", result.doubts().toString());
        Examples.assertSays(
                "the model fails a check",
                result.figure("searchLength").orElseThrow().caveat());
    }

    @Test
    void aSupplyAtAJunctionPutsTheModelInDoubt() {
        zone.onlyInModel = "[DEMANDS]\nJ1 -9\n";
        Examples.assertSays(
                "as negative demands", zone.leakingAt("S2").run().doubts().toString());
    }

    @Test
    void aLoggerThatWasMovedIsNamedAndNotFollowed() {
        zone.errors.put("B1", step -> step >= LadderZone.BURST ? -2 : 0);
        Result result = zone.leakingAt("T5").run();
        assertEquals("T5", text(result, "firstSuspect"));
        Examples.assertWarns("The pressure change at “B1” is not used", result);
    }

    @Test
    void aTurnedValveIsNoLeak() {
        zone.loggers.forEach(logger -> zone.errors.put(logger, step -> step >= LadderZone.BURST ? -3 : 0));
        Result result = zone.leakingAt("S2").run();
        assertEquals("S2", text(result, "firstSuspect"));
        Examples.assertWarns("All the pressures changed by a similar amount", result);
    }

    @Test
    void gapsAreBorneAndALateLoggerIsLeftOut() {
        zone.errors.put("B3", step -> step / 50 % 3 == 0 ? Double.NaN : 0);
        zone.errors.put("B1", step -> step < LadderZone.BURST ? Double.NaN : 0);
        Result result = zone.leakingAt("T3").run();
        assertEquals("T3", text(result, "firstSuspect"));
        Examples.assertWarns("These loggers are not used: B1.", result);
    }

    @Test
    void aRepairedLeakIsFoundOnlyByItsDate() {
        zone.leakingAt("T2").repair = LadderZone.BURST + 200;
        assertNamesNoPipe(zone.run(), "No new leak stands out");
        Result result = LadderZone.run(zone.builder().set(LocateSettings.START, "2026-03-09 10:00"));
        assertEquals("T2", text(result, "firstSuspect"));
        assertEquals(3, Rig.figure(result, "leakFlow"), 0.3);
    }

    @Test
    void aBurstFromBeforeTheLoggersIsSaidToBeOutOfReach() {
        Examples.assertWarns(
                "The burst of 2026-01-05 cannot be located",
                LadderZone.run(zone.builder().figure("nightflow", Figure.text("latestBurst", "", "2026-01-05"))));
        Examples.assertSays(
                "too few readings around 2026-03-02",
                assertThrows(
                                Refusal.class,
                                () -> LadderZone.run(zone.builder().set(LocateSettings.START, "2026-03-02")))
                        .getMessage());
    }

    @Test
    void aClickOnAJunctionLinksAndUnlinks() {
        zone.loggers = List.of("B1");
        Result result =
                LadderZone.run(zone.builder().channel("Hydrant, 7=a", Unit.PRESSURE, LadderZone.series(50, 51)));
        PipeMap map = result.charts().getFirst().map().orElseThrow();
        assertEquals("1 logger is not linked to a junction.", map.label());
        String linked = map.choices().apply("A2").getFirst().values().get("loggerNodes");
        assertEquals(Map.of("Hydrant, 7=a", "A2"), LoggerLinks.parse(linked).junctions());
        assertEquals("B1=", map.choices().apply("B1").getFirst().values().get("loggerNodes"));
        assertEquals(List.of(), map.choices().apply("R"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"B1=X9|'X9', which is not a junction", "Gone=J2|not pressure channels of the zone: Gone"})
    void aLinkThatLeadsNowhereIsNamed(String links, String words) {
        Examples.assertWarns(words, LadderZone.run(zone.builder().set(LoggerLinks.SETTING, links)));
    }

    @Test
    void withAModelAloneLoggersAreProposedAtTheEndsOfTheStreets() {
        Result result = LadderZone.run(LadderZone.alone(LadderZone.model()).set(LocateSettings.PROPOSED, 6.0));
        assertEquals(Set.of("B1", "B2", "B3", "B4", "B5", "B6"), Set.copyOf(texts(result, "proposedLoggers", "node")));
        assertEquals(6, Rig.figure(result, "proposedLoggers"));
        // Every pipe can then be told from the others, and is 200 m long.
        assertEquals(0.2, Rig.figure(result, "alikeLength"), 0.01);
    }
}

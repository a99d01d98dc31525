package org.nightline.locate.leaklist;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.core.map.LayeredMap;
import org.nightline.core.map.MapLayer;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.compare.Notice;
import org.nightline.engine.compare.Overview;
import org.nightline.engine.compare.Portfolio;
import org.nightline.engine.compare.ZoneStatus;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class LeakSearchAnalysisTest {
    private final LongRecord zone = new LongRecord();

    private static List<String> texts(Result result, String column) {
        return ((Column.Texts) Rig.column(result, "leaks", column)).values();
    }

    /** A burst from 10:00 on 21 January to 20 February, and a leak that grows by 0.1 m³/h a day from 31 January. */
    private LongRecord overlapping() {
        zone.leaks.put("S5", day -> Math.clamp((day - 30) / 10, 0, 2));
        return zone.withBurst("T2", 3, 20 + 10 / 24.0, 50);
    }

    @Test
    void aBurstAndAGrowingLeakAreToldApart() {
        Result result = overlapping().search();
        assertEquals(List.of("T2", "S5"), texts(result, "pipe"));
        assertEquals(List.of("Sudden", "Gradual"), texts(result, "onset"));
        assertEquals(List.of("Ended", "Running"), texts(result, "status"));
        assertEquals(List.of("2026-02-20", ""), texts(result, "ended"));
        assertEquals("2026-01-21 10:00", texts(result, "leakStart").getFirst());
        assertEquals(
                LocalDate.of(2026, 1, 31).toEpochDay(),
                LocalDate.parse(texts(result, "leakStart").getLast()).toEpochDay(),
                4);
        // Its first whole day shows it, and the next confirms it.
        assertEquals("2026-01-24 00:00", texts(result, "reported").getFirst());
        assertArrayEquals(new double[] {3, 2}, Rig.numbers(result, "leaks", "leakFlow"), 0.25);
        // One logger at the end of a street sees a leak on either of its pipes.
        assertEquals("T2, S2", texts(result, "searchPipes").getFirst());
        assertEquals(0.4, Rig.numbers(result, "leaks", "searchLength")[0], 1e-9);
        assertEquals(2, Rig.figure(result, "leaksFound"));
        assertEquals(1, Rig.figure(result, "runningLeaks"));
        assertEquals(2, Rig.figure(result, "runningLeakFlow"), 0.25);
        // 3 m³/h for 710 hours, and 2 m³/h for 10 days after a rise of 20.
        assertEquals(2130 + 960, Rig.figure(result, "lostVolume"), 250);
        assertEquals("S5", result.figure("latestLeak").orElseThrow().number(DisplayUnits.METRIC));
        assertEquals(0.015 * 27, Rig.figure(result, "smallestLeak"), 0.01);
        assertEquals(60, Rig.figure(result, "searchedDays"));
        assertEquals(List.of(), result.doubts());
        MapLayer leaks = LayeredMap.of(result.charts().getFirst())
                .orElseThrow()
                .layer("leaks")
                .orElseThrow();
        assertEquals(LocalClock.seconds(LongRecord.START.plusDays(23)), leaks.time(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {22, 23, 36, 45})
    void aShorterRecordGivesTheSameReportsUpToItsEnd(int days) {
        Result whole = overlapping().search();
        zone.days = days;
        Result part = zone.search();
        String end = LocalClock.format(LocalClock.seconds(LongRecord.START.plusDays(days)));
        List<String> known = texts(whole, "reported").stream()
                .filter(time -> time.compareTo(end) <= 0)
                .toList();
        assertEquals(known, texts(part, "reported"));
        assertEquals(texts(whole, "searchPipes").subList(0, known.size()), texts(part, "searchPipes"));
    }

    @Property(tries = 4, seed = "7")
    void aYearWithNoNewLeakReportsNone(@ForAll long seed, @ForAll boolean hasTank) {
        var sound = new LongRecord().withBurst("T4", 2, 0, 365);
        sound.days = 365;
        sound.seed = seed;
        sound.hasTank = hasTank;
        Result result = sound.search();
        assertEquals(List.of(), texts(result, "pipe"));
        assertEquals(List.of(), result.alerts());
    }

    @Test
    void aMovedLoggerATurnedValveAndAnOldLeaksRepairAreNoLeaks() {
        zone.withBurst("T4", 2, 0, 20).days = 120;
        zone.errors.put("B2", day -> day > 45 ? -0.5 : 0);
        zone.source = day -> day > 90 ? -2 : 0;
        assertEquals(List.of(), texts(zone.search(), "pipe"));
    }

    @Test
    void noPipeIsNamedWhereTheLoggersCannotTell() {
        // Past J4 there is no logger, so 8 of the 18 pipes look alike.
        zone.loggers = List.of("B1", "B2", "B3", "J4");
        Result result = zone.withBurst("T6", 3, 20, 60).search();
        assertEquals(List.of(""), texts(result, "pipe"));
        assertEquals(1.6, Rig.numbers(result, "leaks", "searchLength")[0], 0.21);
        assertEquals("loggers", result.doubts().getFirst().topicMessage().code());
        Examples.assertSays(
                "More loggers would help most at these junctions: B",
                result.doubts().getFirst().finding().message());
    }

    @Test
    void gapsAreBorneAndCounted() {
        zone.errors.put("B3", day -> (int) day % 3 == 0 ? Double.NaN : 0);
        zone.errors.put("B1", day -> day < 15 ? Double.NaN : 4);
        zone.errors.put("Inflow", day -> day >= 10 && day < 18 ? Double.NaN : 0);
        Result result = zone.withBurst("T5", 3, 30, 60).search();
        assertEquals(List.of("T5"), texts(result, "pipe"));
        Examples.assertWarns("Of the 60 days of the record, 8 days could not be searched", result);
    }

    @Test
    void aWeekIsTooShort() {
        zone.days = 7;
        Examples.assertSays(
                "together for 7 whole days",
                assertThrows(Refusal.class, zone::search).getMessage());
    }

    @Test
    void leaksAreFoundOnBothSidesOfALoggedTank() {
        zone.hasTank = true;
        Result result =
                zone.withBurst("T4", 3, 20, 60).withBurst("U2", 1.5, 40, 60).search();
        assertEquals(List.of("T4", "U2"), texts(result, "pipe"));
        assertArrayEquals(new double[] {3, 1.5}, Rig.numbers(result, "leaks", "leakFlow"), 0.25);
        assertEquals(List.of(), result.doubts());
    }

    @Test
    void aPumpThatIsSubtractedFromTheInflowIsNotSubtractedAgain(@TempDir Path folder) throws IOException {
        zone.hasTank = true;
        zone.withBurst("T4", 3, 20, 60);
        Path project = folder.resolve("town.nightline");
        Rig.command(
                "import",
                project,
                Files.write(folder.resolve("town.inp"), zone.model()),
                Files.writeString(folder.resolve("year.csv"), zone.csv()),
                "--zone",
                "Town",
                "--channel",
                "inflow=Inflow-Lift");
        String json = Rig.command("run", "leaksearch", project, "--tables", "leaks", "--format", "json")
                .out();
        Examples.assertSays("\"pipe\":\"T4\"", json);
        Examples.assertSays("\"leaksFound\":{\"value\":1", json);
        Examples.assertSays("leaves out the area of the tank 'Tower'", json);
        assertFalse(json.contains("readings in bar"), "A tank's level is no pressure in the wrong unit");
    }

    @Test
    void theExportHasEachSearchAreaWithItsTime() {
        String json = new String(
                new LeakSearchAnalysis()
                        .export(overlapping().builder().build(), Cancellation.NEVER)
                        .bytes(),
                StandardCharsets.UTF_8);
        Examples.assertSays(
                "\"pipe\":\"T2\",\"description\":\"Lane 2\",\"leak\":1,\"reported\":\"2026-01-24 00:00\",\"status\":\"Ended\"",
                json);
    }

    private Portfolio portfolioAfter(int days, Path folder) throws IOException {
        zone.days = days;

        Path project = folder.resolve(days + ".nightline");
        Rig.command(
                "import",
                project,
                Files.write(folder.resolve("town.inp"), zone.model()),
                Files.writeString(folder.resolve("year.csv"), zone.csv()),
                "--zone",
                "Town");
        ProjectContent content = ProjectFile.open(project).content();
        var portfolio = new Portfolio(Rig.CATALOG.ranking(Level.ZONE));
        portfolio.add(Outline.zones(content.project()).getFirst(), Rig.context(content));
        portfolio.fill(Cancellation.NEVER);
        return portfolio;
    }

    private static List<Notice> ofSearch(List<Notice> notices) {
        return notices.stream()
                .filter(notice -> notice.analysis().orElseThrow().id().equals("leaksearch"))
                .toList();
    }

    @Test
    void aNewLeakIsAnAlertInThePortfolioUntilItIsOld(@TempDir Path folder) throws IOException {
        // It grows too slowly for the night flow to show a burst.
        zone.leaks.put("S5", day -> Math.clamp((day - 20) / 20, 0, 1));
        int days = LocalDate.parse(texts(zone.search(), "reported").getLast().substring(0, 10))
                .getDayOfYear();
        Portfolio early = portfolioAfter(days, folder);
        ZoneStatus fresh = early.status(early.rows().getFirst());
        assertEquals(ZoneStatus.Kind.NEW_BURST, fresh.kind());
        assertTrue(fresh.text().matches("Leak of [01][.0-9]* m³/h near pipe S5"), fresh.text());
        Overview overview = Overview.ofZone(early, Cancellation.NEVER);
        assertEquals(
                List.of(fresh.wording()),
                ofSearch(overview.risks()).stream().map(Notice::wording).toList());
        assertEquals(1, ofSearch(overview.changes()).size());

        Portfolio late = portfolioAfter(days + 30, folder);
        assertEquals(
                ZoneStatus.Kind.OPERABLE, late.status(late.rows().getFirst()).kind());
        Overview later = Overview.ofZone(late, Cancellation.NEVER);
        assertEquals(List.of(), ofSearch(later.risks()));
        assertEquals(1, ofSearch(later.changes()).size());
    }
}

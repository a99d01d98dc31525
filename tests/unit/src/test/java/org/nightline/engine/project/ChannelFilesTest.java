package org.nightline.engine.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Finding;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.engine.channels.ZoneReadings;
import org.nightline.engine.readings.Blocks;
import org.nightline.engine.readings.Packing;
import org.nightline.engine.readings.Readings;
import org.nightline.engine.readings.StoredFile;
import org.nightline.importer.place.Placement;
import org.nightline.importer.place.Town;
import org.nightline.model.Batch;
import org.nightline.model.Channel;
import org.nightline.model.ModelFactory;
import org.nightline.store.ProjectFile;

class ChannelFilesTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final String FLOW = "Inflow (m3/h)";
    private static final String REGISTER = "Register (m3)";
    private static final Placement.Target HILL = Town.inZone("Hill");

    private Town town = new Town();

    private static String file(String header, int from, int to, IntFunction<Object> cell) {
        return IntStream.range(from, to)
                .mapToObj(hour -> START.plusHours(hour) + "," + cell.apply(hour))
                .collect(Collectors.joining("\n", "Time," + header + "\n", "\n"));
    }

    private ChannelFiles files() {
        Channel channel =
                town.zone("Hill").getCampaigns().getFirst().getChannels().getFirst();
        return new ChannelFiles(channel, town.project.content().blocks());
    }

    /** The flow in each hour that has one. */
    private Map<Integer, Double> flows() {
        ZoneReadings logged = ZoneReadings.of(files().channel());
        Series series = logged.raw(logged.campaigns().getFirst().meters().getFirst(), files().blocks());
        Map<Integer, Double> flows = new TreeMap<>();
        for (int i = 0; i < series.size(); i++) {
            for (long at = series.start(i); at < series.end(i); at += LocalClock.HOUR) {
                flows.put(
                        (int) ((series.clock().local(at) - LocalClock.seconds(START)) / LocalClock.HOUR),
                        series.value(i));
            }
        }
        return flows;
    }

    private static Map<Integer, Double> hours(int from, int to, IntFunction<Double> flow) {
        return IntStream.range(from, to)
                .boxed()
                .collect(Collectors.toMap(hour -> hour, flow::apply, (a, b) -> a, TreeMap::new));
    }

    private List<Finding> remove(String name) {
        List<Finding> warnings = new ArrayList<>();
        town.project
                .history()
                .edit(
                        msg("Remove"),
                        () -> warnings.addAll(files().remove(files().all().stream()
                                .filter(entry -> entry.file().source().equals(name))
                                .findFirst()
                                .orElseThrow())));
        return warnings;
    }

    private static double flow(int hour) {
        return 10 + hour % 7;
    }

    /** A register of four digits, which rolls over between hours 23 and 24. */
    private static int total(int hour) {
        return (9700 + IntStream.range(0, hour).map(each -> (int) flow(each)).sum()) % 10_000;
    }

    private void addDay(int day) {
        town.add(day + ".csv", file(REGISTER, 24 * day, 24 * day + 24, ChannelFilesTest::total), HILL);
    }

    @Test
    void aRegisterInDailyFilesLosesNoStepInAnyOrder() {
        assertEquals(List.of(9994, 6), List.of(total(23), total(24)));
        for (int seed = 0; seed < 4; seed++) {
            town = new Town();
            List<Integer> days = new ArrayList<>(List.of(0, 1, 2, 3, 4));
            Collections.shuffle(days, new Random(seed));
            days.forEach(this::addDay);
            assertEquals(hours(0, 119, ChannelFilesTest::flow), flows(), days.toString());
        }
    }

    @Test
    void aMissingDayAndANewMeterGiveNoFlowAndARemovedDayTakesItsSeams() {
        List.of(0, 1, 2).forEach(this::addDay);
        town.add("new.csv", file(REGISTER, 72, 96, hour -> total(hour) + 5000), HILL);
        remove("1.csv");
        Map<Integer, Double> expected = hours(0, 95, ChannelFilesTest::flow);
        expected.keySet().removeIf(hour -> hour >= 23 && hour < 48 || hour == 71);
        assertEquals(expected, flows());
    }

    @Test
    void aCorrectionMendsTheSeamsOnBothSidesUntilItIsRemoved() {
        List.of(1, 3).forEach(this::addDay);
        town.add("wrong.csv", file(REGISTER, 48, 72, hour -> total(hour) + 3), HILL);
        List<Double> wrong = List.of(flow(47) + 3, flow(71) - 3);
        assertEquals(wrong, List.of(flows().get(47), flows().get(71)));
        town.add("right.csv", file(REGISTER, 48, 72, ChannelFilesTest::total), HILL.replacing());
        assertEquals(hours(24, 95, ChannelFilesTest::flow), flows());
        remove("right.csv");
        assertEquals(wrong, List.of(flows().get(47), flows().get(71)));
        files().setUnit(entry -> true, "100 L");
        assertEquals((flow(47) + 3) / 10, flows().get(47), 1e-9);
    }

    @Test
    void filesOfOneTotalEachGiveFlows() {
        IntStream.range(0, 30)
                .forEach(
                        hour -> town.add(hour + ".csv", file(REGISTER, hour, hour + 1, ChannelFilesTest::total), HILL));
        assertEquals(hours(0, 29, ChannelFilesTest::flow), flows());
    }

    @Test
    void afterAnyRemovalsEachHourHasTheReadingOfTheFirstFileThatIsLeft() {
        for (int seed = 0; seed < 12; seed++) {
            var random = new Random(seed);
            town = new Town();
            Map<String, Map<Integer, Double>> given = new TreeMap<>();
            for (int n = 0; n < 6; n++) {
                int from = random.nextInt(30);
                // Most readings agree. The last is new, so that every file is listed.
                Map<Integer, Double> own = hours(from, 50 + n, hour -> random.nextInt(6) == 0 ? 99.0 : flow(hour));
                own.keySet().removeIf(hour -> hour < 45 && random.nextInt(8) == 0);
                town.add(
                        n + ".csv", file(FLOW, from, 50 + n, hour -> own.containsKey(hour) ? own.get(hour) : ""), HILL);
                given.put(n + ".csv", own);
            }
            while (given.size() > 1) {
                String name = List.copyOf(given.keySet()).get(random.nextInt(given.size()));
                given.remove(name);
                assertEquals(List.of(), remove(name));
                Map<Integer, Double> expected = new TreeMap<>();
                given.values().forEach(own -> own.forEach(expected::putIfAbsent));
                assertEquals(expected, flows(), seed + " " + name);
            }
        }
    }

    @Test
    void aFileWithNothingNewIsListedOnceAndOutlivesTheOther() {
        town.add("all.csv", file(FLOW, 0, 72, ChannelFilesTest::flow), HILL);
        IntStream.range(0, 2).forEach(again -> town.add("day.csv", file(FLOW, 24, 48, ChannelFilesTest::flow), HILL));
        assertEquals(2, files().all().size());
        remove("all.csv");
        assertEquals(hours(24, 48, ChannelFilesTest::flow), flows());
        town.project.history().undo();
        assertEquals(hours(0, 72, ChannelFilesTest::flow), flows());
    }

    @Test
    void aGrowingFileIsStoredOnceInFewBatchesAndOneFileIsCorrectedAlone() {
        IntStream.rangeClosed(1, 100)
                .forEach(n -> town.add(n + ".csv", file(FLOW, 0, 2 * n, ChannelFilesTest::flow), HILL));
        assertEquals(3, files().channel().getBatches().size());
        assertEquals(
                200,
                files().all().stream()
                        .mapToLong(entry -> entry.file().readings().statistics().getCount())
                        .sum());
        files().setUnit(entry -> entry.file().source().equals("3.csv"), "l/s");
        assertEquals(
                hours(0, 200, hour -> flow(hour) * (hour / 2 == 2 ? 3.6 : 1)).toString(), flows().toString());
    }

    @Test
    void filesThatShareABatchKeepTheirOffsets() {
        for (int day : new int[] {0, 1, 3, 2, 4}) {
            town.add(
                    day + ".csv",
                    file(FLOW, 24 * day + 2, 24 * day + 22, ChannelFilesTest::flow)
                            .replace(":00,", day < 3 ? ":00+01:00," : ":00+02:00,"),
                    HILL);
        }
        Map<Integer, Double> expected = hours(0, 120, ChannelFilesTest::flow);
        expected.keySet().removeIf(hour -> hour % 24 < 2 || hour % 24 >= 22);
        assertEquals(
                List.of(1, expected), List.of(files().channel().getBatches().size(), flows()));
    }

    /** Stores bare readings, as formats 1 and 2 did. */
    private void addOld(String name, int[] hours) {
        Batch batch = ModelFactory.eINSTANCE.createBatch();
        batch.setSource(name);
        batch.setUnit("m³/h");
        batch.setReadings(files().blocks()
                .put(new Readings(
                        IntStream.of(hours)
                                .mapToLong(hour -> LocalClock.seconds(START.plusHours(hour)))
                                .toArray(),
                        IntStream.of(hours).mapToDouble(ChannelFilesTest::flow).toArray())));
        files().channel().getBatches().add(batch);
    }

    @Test
    void anOldFileKeepsWhatLiesWithinItAndTheDoubtIsSaid() {
        town.add("none.csv", file(FLOW, 0, 2, ChannelFilesTest::flow), HILL);
        files().channel().getBatches().clear();
        addOld("middle.csv", IntStream.range(24, 48).toArray());
        addOld("end.csv", IntStream.range(72, 96).toArray());
        addOld("all.csv", IntStream.range(0, 72).filter(hour -> hour / 24 != 1).toArray());
        assertTrue(remove("middle.csv")
                .getFirst()
                .message()
                .contains("24 readings of “Inflow” from middle.csv will still be used"));
        assertTrue(remove("end.csv").getFirst().message().contains("Import all.csv again"));
        assertEquals(hours(0, 72, ChannelFilesTest::flow), flows());
    }

    @Test
    void anImportReadsOnlyTheBlocksThatItMayOverlap() {
        IntStream.range(0, 4)
                .forEach(n -> town.add(
                        n + ".csv",
                        file(n % 2 == 0 ? FLOW : "Inflow (l/s)", 240 * n, 240 * n + 24, ChannelFilesTest::flow),
                        HILL));
        List<String> fetched = new ArrayList<>();
        var saved = new Blocks();
        saved.savedTo(
                keys -> {
                    fetched.addAll(keys);
                    return files().blocks().blocks(keys);
                },
                Set.of());
        long time = LocalClock.seconds(START.plusHours(490));
        assertEquals(
                "2.csv",
                new ChannelFiles(files().channel(), saved)
                        .near(time, time)
                        .getFirst()
                        .file()
                        .source());
        assertEquals(List.of(files().channel().getBatches().get(2).getReadings()), fetched);
    }

    @Test
    void aProjectOfFormat2TakesANewFileAndKeepsItsReadings() {
        ProjectContent content = ProjectFile.open(Path.of("tests/unit/src/test/resources/format-2.nightline"))
                .content();
        for (Channel meter : content.project().getUtilities().getFirst().getMeters()) {
            Supplier<List<Double>> values = () -> {
                ZoneReadings logged = ZoneReadings.of(meter);
                Series series =
                        logged.raw(logged.campaigns().getFirst().meters().getFirst(), content.blocks());
                return IntStream.range(0, series.size()).mapToObj(series::value).collect(Collectors.toList());
            };
            List<Double> expected = values.get();
            Batch settings = ModelFactory.eINSTANCE.createBatch();
            settings.setUnit("m³/h");
            byte[] later = Packing.pack(
                    new Readings(new long[] {4_000_000_000L, 4_000_003_600L}, new double[] {7, Double.NaN}));
            new ChannelFiles(meter, content.blocks()).add(settings, StoredFile.of("later.csv", "", later, true));
            expected.add(7 * meter.getMultiplier());
            assertEquals(expected, values.get(), meter.getName());
        }
    }
}

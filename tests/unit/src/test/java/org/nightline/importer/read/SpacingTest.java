package org.nightline.importer.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.engine.readings.Spans;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/** Faults and habits that show only in how the timestamps are spread. */
class SpacingTest {
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);

    /** A steady 8 from 02:00 to 05:00, and otherwise a wandering flow, every 5 minutes for four days. */
    private static double[] flows(Random random) {
        return IntStream.range(0, 4 * 288)
                .mapToDouble(i -> i % 288 >= 24 && i % 288 < 60
                        ? 8
                        : Math.rint(1000 * (15 + 3 * Math.sin(i / 20.0) + 0.1 * random.nextGaussian())) / 1000)
                .toArray();
    }

    private static LoggerFile read(double[] flows, IntPredicate stored) {
        return Rig.read(IntStream.range(0, flows.length)
                .filter(stored)
                .mapToObj(i -> START.plusMinutes(5L * i) + "," + flows[i])
                .collect(Collectors.joining("\n", "Time,Flow (m3/h)\n", "")));
    }

    private static OptionalDouble meanOfHour(LoggerFile file, int hour) {
        LoggerChannel channel = file.channels().getFirst();
        long from = START.plusHours(hour).toEpochSecond(ZoneOffset.UTC);
        return Spans.of(channel.readings(), value -> value, channel.clock(), channel.clock())
                .mean(from, from + 3600);
    }

    @ParameterizedTest
    @CsvSource({"1,0.05", "2,0.1", "3,0.2", "4,0.4"})
    void aValueThatIsLoggedOnChangeHoldsUntilTheNextButNotThroughAnOutage(int seed, double deadband) {
        double[] flows = flows(new Random(seed));
        double[] last = {0};
        LoggerFile file = read(flows, i -> {
            boolean stored = Math.abs(flows[i] - last[0]) > deadband && (i < 2 * 288 + 100 || i > 2 * 288 + 220);
            last[0] = stored ? flows[i] : last[0];
            return stored;
        });
        assertEquals(8, meanOfHour(file, 24 + 3).orElseThrow(), 1e-9);
        assertTrue(meanOfHour(file, 48 + 12).isEmpty());
        Examples.assertSays("only when its value changed", file.findings().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void rowsThatAreLostAtRandomStayMissing(int seed) {
        var random = new Random(seed);
        double[] flows = random.doubles(1000, 10, 12)
                .map(flow -> Math.rint(1000 * flow) / 1000)
                .toArray();
        LoggerFile file = read(flows, i -> random.nextInt(3) > 0 && i / 12 != 27);
        assertTrue(meanOfHour(file, 27).isEmpty());
        assertEquals(List.of(), file.findings());
    }

    @ParameterizedTest
    @CsvSource({
        "Flow (l/s),2052,200,200",
        "Flow (l/s),1970,200,200",
        "Flow (l/s),2052,4096,4096",
        "Index (m3),2005,200,199"
    })
    void aStrayYearIsNamedAndLeftOut(String header, int year, int rows, int kept) {
        LoggerFile file = Rig.read(Rig.rows(header, rows, 15, i -> 100 + 20 * i) + year + "-01-02T03:00,7");
        LoggerChannel channel = file.channels().getFirst();
        assertEquals(kept, channel.summary().readings());
        assertEquals(rows, channel.readings().size());
        Examples.assertSays("It is at " + year + "-01-02 03:00", file.findings().toString());
    }

    @Test
    void aShortCampaignOfAnotherYearIsKept() {
        LoggerFile file = Rig.read(Rig.rows("Flow (l/s)", 960, 15, i -> 5)
                + Rig.rows("Flow (l/s)", 96, 15, i -> 5).replace("2025", "2028"));
        assertEquals(1056, file.channels().getFirst().summary().readings());
        assertEquals(List.of(), file.findings());
    }

    @ParameterizedTest
    @CsvSource({"2,24,true", "7,24,true", "7,1,false"})
    void daysThatBecameMonthsArePointedOut(int days, int aDay, boolean warned) {
        String findings = Rig.read(IntStream.range(0, days * aDay)
                        .mapToObj(i -> LocalDateTime.of(2025, 2 + i / aDay, 3, i % aDay, 0) + ",5")
                        .collect(Collectors.joining("\n", "Time,Flow (l/s)\n", "")))
                .findings()
                .toString();
        assertEquals(warned, findings.contains("day and month seem to have been swapped"), findings);
    }

    @Test
    void inspectGivesTheMeanAndCountsMissingReadingsAtTheEnds(@TempDir Path folder) throws IOException {
        // Six of ten hours have readings, which are 2 to 7.
        Path path = Files.writeString(
                folder.resolve("flow.csv"), Rig.rows("Flow (l/s)", 10, 60, i -> i < 2 || i > 7 ? "" : i));
        String json = Rig.command("inspect", path, "--format", "json").out().replaceAll("\\s", "");
        Examples.assertSays("\"coverage\":60", json);
        Examples.assertSays("\"mean\":4.5", json);
    }
}

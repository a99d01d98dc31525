package org.nightline.hydraulics.inp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.results.Result;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class InpReaderTest {
    private static final String ONE =
            "[OPTIONS]|UNITS CMH|[RESERVOIRS]|R 60|[JUNCTIONS]|J 0 5|[PIPES]|P R J 200 300 140|";

    private static Network read(String model) {
        return InpReader.read(new Document("test.inp", model.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[END]|\0\0\0", "[END]\0\0junk", "\0\0|\0", "[END]|\032\0x"})
    void paddingAtTheEndIsPassedOver(String end) {
        assertEquals(1, read(ONE + end).links().size());
    }

    @Test
    void zerosAmongTheLinesMeanABinaryFile() {
        Examples.assertSays(
                "binary",
                assertThrows(Refusal.class, () -> read(ONE + "\0|Q R J 1 1 1|[END]"))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource({"9 11,9 10 11", "10 11,10 11", "A B,A B", "A P,P A B"})
    void aRangeOfLinksTakesOneStatus(String range, String closed) {
        String pipes = Stream.of("9", "10", "11", "100", "A", "B")
                .map(id -> id + " R J 1 99 99|")
                .collect(Collectors.joining());
        assertEquals(
                closed,
                read(ONE + pipes + "[STATUS]|" + range + " CLOSED").links().stream()
                        .filter(link -> link.start.status().isClosed())
                        .map(link -> link.id)
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aPipeWithNoValuesTakesEpanetsAndSaysSo() {
        Network network = read(ONE + "Q R J");
        Link pipe = network.links().getLast();
        assertEquals(100, Network.FOOT * pipe.length, 1e-9);
        assertEquals(0.254, Network.FOOT * pipe.diameter, 1e-9);
        assertEquals(130, pipe.roughness);
        Examples.assertSays("Line 9: The pipe 'Q' lacks", network.notes().toString());
    }

    @Test
    void unreadableCoordinatesAreLeftOut() {
        Network network = read(ONE + "[COORDINATES]|J nan nan|R 1 2|[VERTICES]|P 1");
        assertTrue(network.nodes().getFirst().place.isEmpty()
                && network.nodes().getLast().place.isPresent());
        Examples.assertSays("Line 10 and 1 more", network.notes().toString());
    }

    @Test
    void aModelWithNoJunctionsRuns() {
        Result result = Examples.network(
                "", "[OPTIONS]|UNITS CMH|[RESERVOIRS]|R 60|[TANKS]|T 45 5 0 9 30|[PIPES]|P R T 1000 200 100");
        // Hazen and Williams, for 10 m in a kilometre.
        assertEquals(24 * 121.0, Rig.figure(result, "dailyStorageChange"), 5);
    }

    @Test
    void anEmitterFeedsTheNetworkOnlyWhereTheFileAllowsIt() {
        String hill = ONE + "[JUNCTIONS]|H 64|[PIPES]|Q J H 1 300 140|[EMITTERS]|H 1";
        Result dry = Examples.network("", hill);
        assertEquals(24 * 5, Rig.figure(dry, "dailyInflow"), 0.01);
        assertFalse(Rig.warns(dry, "emitter"));
        Result fed = Examples.network("", hill + "|[OPTIONS]|BACKFLOW ALLOWED YES");
        assertEquals(24 * (5 - Math.sqrt(4)), Rig.figure(fed, "dailyInflow"), 0.05);
        Examples.assertWarns("The emitter at node 'H' feeds water", fed);
    }

    @Test
    void aMetricPumpOfConstantPowerIsExplained() {
        Examples.assertSays(
                "EPANET 2.3.5 converts kW to horsepower twice",
                read(ONE + "[PUMPS]|U R J POWER 2").notes().toString());
    }

    @Test
    void aPipeIsDescribedByItsCommentOrElseItsTagAndLabelsAreKept() {
        String model =
                "[JUNCTIONS]|A 0|B 0|[RESERVOIRS]|R 9|[PIPES]|P R A 1 99 99 ; Mill Lane|Q A B 1 99 99 ;|S R B 1 99 99"
                        + "|[TAGS]|LINK P Iron|LINK Q Station Road|LINK X Nowhere|[LABELS]|3 4 \"Water tower\"|x y z";
        Network network =
                InpReader.read(new Document("test.inp", model.replace('|', '\n').getBytes(StandardCharsets.UTF_8)));
        assertEquals(
                List.of("Mill Lane", "Station Road", ""),
                network.links().stream().map(link -> link.description).toList());
        assertEquals(List.of(new Network.Label(3, 4, "Water tower")), network.labels());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Infinity", "NaN", "1d", "0x1p3", "1e", "1.2.3", "-", "1e99", "1,5"})
    void whatOnlyLooksLikeANumberIsRefused(String word) {
        byte[] model = ("[RESERVOIRS]\nR 9\n[JUNCTIONS]\nA " + word).getBytes(StandardCharsets.UTF_8);
        String message = assertThrows(Refusal.class, () -> InpReader.read(new Document("test.inp", model)))
                .getMessage();
        assertTrue(message.contains("Line 4") && message.contains("'" + word + "' is not a number"), message);
    }
}

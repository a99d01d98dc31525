package org.nightline.network.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ModelEditsTest {
    /** Wide pipes, which lose no head. Q is drawn against its flow, and S is a closed way round it. */
    private static final String MODEL = "[OPTIONS]|UNITS LPS|[JUNCTIONS]|A 0 1|B 10 1|C 20 1|[RESERVOIRS]|R 100|[PIPES]"
            + "|P R A 100 900 140|Q B A 100 900 140 ;High Street|T B C 100 900 140|S A C 100 900 140 0 CLOSED"
            + "|[COORDINATES]|R 0 0|A 10 0|B 20 0|C 30 0|";

    private static Inputs inputs(String settings, String model) {
        return Rig.network(settings, model.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static String exported(String settings, String model) {
        return new String(
                new NetworkAnalysis()
                        .export(inputs(settings, model), Cancellation.NEVER)
                        .bytes(),
                StandardCharsets.UTF_8);
    }

    private static double pressure(Result result, String node) {
        return Rig.numbers(result, "nodes", "pressure")[
                ((Column.Texts) Rig.column(result, "nodes", "node")).values().indexOf(node)];
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "addedValves=Q:40;100;40;30",
                "addedValves=Q>B:40;100;40;30",
                "addedValves=Q:95;100;90;80",
                "addedValves=P:70,T:25;70;60;25",
                "addedValves=S:35 openedPipes=S closedPipes=Q;100;45;35",
                "addedValves=T:30 openedPipes=S closedPipes=Q;100;30;80",
                "addedValves=S:35,T>C:25 openedPipes=S;100;90;35"
            })
    void editsGiveTheirPressuresAndSoDoesTheirExport(String settings, double a, double b, double c) {
        for (Result result :
                List.of(Examples.network(settings, MODEL), Examples.network("", exported(settings, MODEL)))) {
            assertArrayEquals(
                    new double[] {a, b, c},
                    new double[] {pressure(result, "A"), pressure(result, "B"), pressure(result, "C")},
                    0.01);
        }
    }

    @Test
    void theExportNamesTheValveAndKeepsThePipesComment() {
        String written = exported("addedValves=Q:40", MODEL + "[OPTIONS]|PRESSURE KPA");
        assertTrue(written.contains(" Q\tPRV-Q-in\tA\t100\t900\t140\t;High Street"), written);
        // 40 m is 392.07 kPa by EPANET's constants.
        assertTrue(written.contains(" PRV-Q\tPRV-Q-in\tB\t900\tPRV\t392.07"), written);
        assertTrue(written.indexOf(" PRV-Q-in\t10\t0") < written.indexOf("[RESERVOIRS]"), written);
    }

    @Test
    void twoValvesNeverShareAnOutletSinceEpanetRefusesThat() {
        String written = exported("addedValves=S:35,T>C:25 openedPipes=S", MODEL);
        assertTrue(written.contains(" PRV-T\tPRV-T-in\tPRV-T-out\t"), written);
    }

    @Test
    void aValveThatIsWideOpenLeavesTheLeakageAsItWas() {
        String leaky = MODEL + "[LEAKAGE]|P 3 0.1|Q 5 0.2|T 7 0";
        assertEquals(
                Rig.figure(Examples.network("", leaky), "dailyLeakage"),
                Rig.figure(Examples.network("addedValves=P:500,Q:500", leaky), "dailyLeakage"),
                1e-3);
    }

    @Test
    void aCheckValveCanBeClosed() {
        Result result = Examples.network("closedPipes=V", MODEL + "[RESERVOIRS]|H 150|[PIPES]|V H C 1 900 140 CV");
        assertEquals(80, pressure(result, "C"), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[TIMES]|DURATION 96"})
    void theDurationIsSet(String own) {
        assertEquals(4 * 7, Rig.numbers(Examples.network("simulationDuration=6", MODEL + own), "nodes", "head").length);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "addedValves=X:30;no pipe 'X'",
                "addedValves=Q>C:30;cannot feed 'C'",
                "addedValves=P>R:30;tank or reservoir 'R'",
                "addedValves=S:30;is closed in the model",
                "addedValves=Q:30 closedPipes=Q;changed in two ways",
                "addedValves=Q:30,Q>B:20;changed in two ways",
                "closedPipes=Q openedPipes=Q;changed in two ways",
                "closedPipes=X;no pipe or valve 'X'",
                "closedPipes=Q;disconnected by closed links: B, C"
            })
    void whatCannotBeBuiltIsNamed(String settings, String words) {
        Examples.assertWarns(words, Examples.network(settings, MODEL));
    }

    @Test
    void idsKeepTheirCommas() {
        List<String> ids = List.of("a,b", "c\\", "d e");
        assertEquals(ids, IdList.read(IdList.store(ids)));
    }

    /** Each factor is the file's units in one metre or psi, by EPANET's constants. */
    @ParameterizedTest
    @CsvSource({"LPS,KPA,9.80185", "LPS,PSI,1.42159", "GPM,METERS,0.703439", "GPM,KPA,6.895", "LPS,BAR,0.0980156"})
    void theExportForEpanet22HasEveryPressureInMetresOrPsi(String flow, String unit, double factor) {
        String model = ("[OPTIONS]|UNITS %s|PRESSURE %s|DEMAND MODEL PDA|REQUIRED PRESSURE <11>|[JUNCTIONS]|A 0 1|B 0 1"
                        + "|[RESERVOIRS]|R 200|[TANKS]|K 0 5 0 9 9|[PIPES]|P R A 100 900 140|L B K 9 9 99 0 CLOSED|[VALVES]|V A B 100 PRV <30>"
                        + "|[STATUS]|V <31>|[LEAKAGE]|P 10 0|[CONTROLS]|LINK V <32> IF NODE A BELOW <12>|LINK P OPEN IF NODE K BELOW 3"
                        + "|[RULES]|RULE 1|IF JUNCTION A PRESSURE < <13>|AND VALVE V SETTING > <14>|AND VALVE V FLOW > 4|THEN VALVE V SETTING IS <33>")
                .formatted(flow, unit);
        var marked = Pattern.compile("<(\\d+)>");
        String converted = exported(
                "exportLeaks=emitters",
                marked.matcher(model).replaceAll(found -> "" + factor * Integer.parseInt(found.group(1))));
        String plain = exported(
                "exportLeaks=emitters",
                marked.matcher(model.replace("PRESSURE " + unit, "")).replaceAll("$1"));
        String[] expected = plain.strip().split("\\s+");
        String[] words = converted.strip().split("\\s+");
        assertEquals(expected.length, words.length, converted);
        for (int i = 0; i < words.length; i++) {
            if (!expected[i].equals(words[i])) {
                assertEquals(1, Double.parseDouble(words[i]) / Double.parseDouble(expected[i]), 1e-4, converted);
            }
        }
    }
}

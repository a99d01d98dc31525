package org.nightline.network.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Result;
import org.nightline.engine.run.Inputs;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class EmitterFitTest {
    /** Wide pipes, so that A stands at 100 m and B at 25 m. Each leak has m = 0.02 A₀. */
    private static final String MODEL =
            "[OPTIONS]|UNITS LPS|BACKFLOW ALLOWED NO|[RESERVOIRS]|R 100|[JUNCTIONS]|A 0 1|B 75 1|[PIPES]|P R A 100 1500 140|Q R B 100 1500 140"
                    + "|[LEAKAGE]|P 10 0.2|Q 10 0.2";

    private static Inputs inputs(String model) {
        return Rig.network("exportLeaks=emitters", model.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static String exported(String model) {
        return new String(
                new NetworkAnalysis().export(inputs(model), Cancellation.NEVER).bytes(), StandardCharsets.UTF_8);
    }

    @Test
    void theDepartureFromFavadIsGiven() {
        Result result = Rig.run("network", inputs(MODEL));
        // In units of Cd A₀ √2g, A leaks 10 + 20 and B leaks 5 + 2.5.
        assertEquals(0.5 + 22.5 / 37.5, Rig.figure(result, "emitterExponent"), 1e-3);
        assertEquals(0, Rig.figure(result, "emitterHourError"), 1e-3);
        double kept = Math.pow(0.7, 1.1 - 0.5);
        assertEquals(100 * (37.5 * kept / (15 + 0.7 * 22.5) - 1), Rig.figure(result, "emitterLoweredError"), 0.01);
        assertEquals(100 * (7.5 * kept / (5 + 0.7 * 2.5) - 1), Rig.figure(result, "emitterJunctionError"), 0.01);
        Examples.assertSays("1.5% less than the FAVAD leaks", result.findings().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "|[EMITTERS]|A 0.3",
                "|[OPTIONS]|UNITS GPM",
                "|[OPTIONS]|EMITTER EXPONENT 0.8|[EMITTERS]|B 0.1"
            })
    void theExportedModelTakesInAsMuch(String more) {
        String written = exported(MODEL + more);
        assertFalse(written.contains("[LEAKAGE]") || written.contains("BACKFLOW"), written);
        Result again = Rig.run("network", inputs(written));
        assertEquals(0, Rig.figure(again, "dailyLeakage"));
        assertEquals(
                Rig.figure(Rig.run("network", inputs(MODEL + more)), "dailyInflow"),
                Rig.figure(again, "dailyInflow"),
                0.02);
    }

    @Test
    void theCoefficientIsInTheFilesUnits() {
        // 0.6 × 30 mm² × √(2g × 100 m) is 0.797 l/s.
        String line = exported(MODEL)
                .lines()
                .filter(each -> each.startsWith(" A\t"))
                .findFirst()
                .orElseThrow();
        assertEquals(0.797, Double.parseDouble(line.substring(3)) * Math.pow(100, 1.1), 1e-3);
    }

    @Test
    void whatOnlyTheNewerEpanetReadsIsRefusedByItsLine() {
        Examples.assertSays(
                "line 2 of the model: 'UNITS CMS'",
                assertThrows(
                                Refusal.class,
                                () -> exported(MODEL.replace("LPS", "CMS").replace(" 1|", " 0|")))
                        .getMessage());
    }
}

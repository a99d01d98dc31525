package org.nightline.network.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Result;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

/** One wide pipe, whose ends lie at 0 and 30 m and share its leaks. The source falls from 100 m to 58 m. */
class LeakStudyFiguresTest {
    private static Result run(String settings) {
        return Rig.run(
                "leakstudy",
                Rig.network(
                        "connections=200 systems=5 reducedSourceHead=58 " + settings,
                        "[OPTIONS]\nUNITS LPS\n[RESERVOIRS]\nR 100\n[JUNCTIONS]\nA 0 1\nB 30 1\n[PIPES]\nin R A 0.0001 1500 140\nP A B 1000 1500 140"
                                .getBytes(StandardCharsets.UTF_8)));
    }

    /** In proportion, where every leak has m = 0.02 A₀. */
    private static double favad(double head) {
        return Math.sqrt(head) * (1 + 0.02 * head);
    }

    @Test
    void leaksOfOneKindGiveTheErrorsOfAHandCalculation() {
        Result result = run("expandingPercent=0 slopeCoefficient=0.02");
        double n1 = Math.log((favad(99) + favad(69)) / (favad(100) + favad(70))) / Math.log(84 / 85.0);
        double low = favad(100) * Math.pow(58 / 100.0, n1);
        double high = favad(70) * Math.pow(28 / 70.0, n1);
        assertEquals(n1, Rig.figure(result, "medianN1"), 1e-3);
        for (String id : List.of("medianSystemError", "worstSystemError")) {
            assertEquals(100 * ((low + high) / (favad(58) + favad(28)) - 1), Rig.figure(result, id), 0.02, id);
        }
        for (String id : List.of("medianCriticalError", "worstCriticalError")) {
            assertEquals(100 * (high / favad(28) - 1), Rig.figure(result, id), 0.02, id);
        }
        assertEquals((18 + 0.8 * 200) * 85 * 0.365, Rig.figure(result, "uarl"), 0.1);
        Expect.figure(result, "systems", 5);
        Expect.text(result, "criticalNode", "Node B");
    }

    @ParameterizedTest
    @CsvSource({"systemError,medianSystemError,worstSystemError", "criticalError,medianCriticalError,worstCriticalError"
    })
    void theWorstErrorIsTheFarthestFromZero(String column, String median, String worst) {
        Result result = run("");
        double[] errors =
                DoubleStream.of(Rig.numbers(result, "systems", column)).sorted().toArray();
        assertTrue(errors[0] < errors[2] && errors[2] < errors[4] && errors[4] < 0);
        Expect.figure(result, median, errors[2]);
        Expect.figure(result, worst, errors[0]);
    }
}

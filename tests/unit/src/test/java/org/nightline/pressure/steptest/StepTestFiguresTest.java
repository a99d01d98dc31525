package org.nightline.pressure.steptest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;

class StepTestFiguresTest {
    @Test
    void n1IsTheMeanOfAllPairsAfterNightUse() {
        // 1,000 people use 0.6 m³/h, which leaves 32, 8 and 4 as the pressure is quartered twice.
        Result result = Examples.run("steptest", "population=1000 stages=64:32.6,16:8.6,4:4.6");
        Expect.figure(result, "nightUse", 0.6);
        Expect.column(result, "stages", "pressure", 64, 16, 4);
        Expect.column(result, "stages", "leakage", 32, 8, 4);
        Expect.column(result, "pairs", "n1", 1, 0.75, 0.5);
        Expect.figure(result, "n1", 0.75);
    }

    @Test
    void theLeakageNumberIsThatOfTheMeanPressure() {
        // At 50 m, 3 mm² a metre add 150 mm² to the fixed 200.
        Result result = Examples.run(
                "steptest",
                Stream.of(70, 45, 35)
                        .map(head -> head + ":" + 3600e-6 * Math.sqrt(2 * 9.81 * head) * (200 + 3 * head))
                        .collect(Collectors.joining(",", "nightUse=0 stages=", "")));
        Expect.figure(result, "leakageNumber", 0.75);
        Expect.figure(result, "favadN1", (0.5 * 200 + 1.5 * 150) / 350);
        Expect.noWarning(result);
    }

    @Test
    void twoStagesAtOnePressureMakeNoPair() {
        Expect.column(Examples.run("steptest", "nightUse=0 stages=64:32,64:16,16:8"), "pairs", "n1", 1, 0.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"64:32,16:24|below 0.5", "64:32,16:2|above 1.5"})
    void anN1ThatFavadCannotGiveHasNoLeakageNumber(String stages, String words) {
        Result result = Examples.run("steptest", "nightUse=0 stages=" + stages);
        assertTrue(result.figure("leakageNumber").isEmpty());
        Examples.assertWarns(words, result);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nightUse=0 stages=64:40,16:8,4:4|differ by more than 0.5",
                "nightUse=8 stages=64:32,16:8|no leakage is left",
                "nightUse=0 stages=64:32,64:30|different pressures",
                "stages=64:32,16:8|population is not known"
            })
    void whatCannotBeRightIsSaidPlainly(String settings, String words) {
        Examples.assertWarns(words, Examples.run("steptest", settings));
    }

    @Test
    void bothLawsAreDrawnThroughStagesThatFollowThem() {
        // A fixed opening: the leakage is twice the root of the pressure.
        List<Trace> traces = Examples.run("steptest", "nightUse=0 stages=64:16,36:12,16:8")
                .charts()
                .getFirst()
                .traces();
        for (Trace law : traces.subList(0, 2)) {
            assertTrue(law.x().get(0) < 16 && law.x().get(law.x().size() - 1) > 64);
            assertArrayEquals(
                    law.x().stream().map(head -> 2 * Math.sqrt(head)).toArray(),
                    law.y().stream().toArray(),
                    1e-6,
                    law.label());
        }
        // The leakage is the pressure to the power 1.5, over 8: an opening that only expands.
        Trace favad = Examples.run("steptest", "nightUse=0 stages=64:64,36:27,16:8")
                .charts()
                .getFirst()
                .traces()
                .get(1);
        assertArrayEquals(
                favad.x().stream().map(head -> Math.pow(head, 1.5) / 8).toArray(),
                favad.y().stream().toArray(),
                1e-6);
    }
}

package org.nightline.programme.progress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Result;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.programme.savings.Programmes;
import org.nightline.sample.Sample;
import org.nightline.tests.Expect;
import org.nightline.tests.Rig;

class SampleProgrammeTest {
    @Test
    void theSampleShowsEachOutcome() {
        ProjectContent sample = Sample.create();
        Utility utility = Outline.named(sample.project().getUtilities(), "Eastbrook (synthetic)")
                .orElseThrow();
        Result result = Rig.run("progress", Inputs.of(utility, Rig.context(sample)));
        assertEquals(
                List.of("Confirmed", "Below forecast", "Too early to tell", "Overdue"),
                Programmes.texts(result, "actions", "outcome"));
        // The generator takes out 12 and 3 m³/h at pressures of 56 and 52 m, and friction costs about 3 m on average.
        assertArrayEquals(
                new double[] {12 * 24 * 53 / 56.0, 3 * 24 * 49 / 52.0, Double.NaN, Double.NaN},
                Rig.numbers(result, "actions", "measuredSaving"),
                20);
        Expect.figure(result, "spent", 7900 + 6100 + 5000);
    }
}

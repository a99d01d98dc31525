package org.nightline.hydraulics.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;

class CutOffJunctionsTest {
    /** A ring of pipes from the reservoir back to it, whose controls close and open them at random. */
    @Property(tries = 30, seed = "5")
    void inARingThoseBetweenTheFirstAndTheLastClosedPipeAreCutOff(@ForAll long seed) {
        var random = new Random(seed);
        var text = new StringBuilder("[RESERVOIRS]\nR 50\n");
        for (int k = 0; k < 8; k++) {
            text.append(k < 7 ? "[JUNCTIONS]\nJ" + k + " 0\n" : "");
            text.append(
                    "[PIPES]\nP" + k + (k == 0 ? " R" : " J" + (k - 1)) + (k == 7 ? " R" : " J" + k) + " 99 9 99\n");
        }
        for (int hour = 1; hour < 20; hour++) {
            text.append("[CONTROLS]\nLINK P" + random.nextInt(8) + (random.nextBoolean() ? " OPEN" : " CLOSED")
                    + " AT TIME " + hour + "\n");
        }
        LoadedModel model = LoadedModel.of(
                new Document("ring.inp", (text + "[OPTIONS]\nUNBALANCED CONTINUE").getBytes(StandardCharsets.UTF_8)));
        var reach = new CutOffJunctions(model.network());
        model.runDay(Cancellation.NEVER, (state, converged) -> {
            int[] closed = IntStream.range(0, 8)
                    .filter(k -> state.status[k].isClosed())
                    .toArray();
            var expected = new BitSet();
            if (closed.length > 0) {
                expected.set(closed[0], closed[closed.length - 1]);
            }
            assertEquals(expected, reach.cutOffIn(state));
        });
    }
}

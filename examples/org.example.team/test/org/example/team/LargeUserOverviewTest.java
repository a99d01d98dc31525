package org.example.team;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;

class LargeUserOverviewTest {
    private final LargeUserOverview overview = new LargeUserOverview();
    private final SnapshotBuilder zone = SnapshotBuilder.zone("Hill")
            .set(LargeUserAnalysis.METER, "School")
            .figure("largeuser", Figure.of("constantFlow", "Continuous flow", 2, Unit.FLOW));

    @Test
    void theCardGivesTheShareOfTheNightFlow() {
        Snapshot hill = zone.figure("nightflow", Figure.of("minimumNightFlow", "MNF", 8, Unit.FLOW))
                .build();
        assertEquals(
                "The continuous flow at School is 25.0% of the minimum night flow.",
                overview.cards(hill, Cancellation.NEVER)
                        .getFirst()
                        .lines()
                        .getFirst()
                        .text());
    }

    @Test
    void withoutANightFlowThereIsAFigureAndNoCard() {
        assertEquals(
                2,
                overview.figures(zone.build(), Cancellation.NEVER)
                        .getFirst()
                        .amount()
                        .orElseThrow());
        assertEquals(List.of(), overview.cards(zone.build(), Cancellation.NEVER));
    }
}

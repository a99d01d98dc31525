package org.nightline.pressure.internal;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Role;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.PlainZone;
import org.nightline.tests.Examples;
import org.nightline.tests.Expect;

class PressureFiguresTest {
    @Test
    void theIndependentFlowIsNightUseAndHalfALitreForEachConnectionAndProperty() {
        Expect.figure(
                Examples.guideDay("pressure", Examples.GUIDE_ZONE + " control=fixed"),
                "pressureIndependentNightFlow",
                6.577 + 0.0005 * (641 + 2210));
    }

    @ParameterizedTest
    @CsvSource({"all,All 3 days", "peak,2025-01-02", "2025-01-03,2025-01-03", "average,Mean of 3 days"})
    void theDayOfTheDesignIsNamed(String day, String name) {
        Expect.text(PlainZone.run("control=fixed day=" + day, 3, Map.of(24 + 18, PlainZone.step(150))), "day", name);
    }

    @Test
    void aMeasuredSavingIsTheFallInLeakageBetweenCampaigns() {
        Function<Double, SnapshotBuilder> campaign = daily -> SnapshotBuilder.zone("Hill")
                .role(
                        Role.INFLOW,
                        SnapshotBuilder.series(
                                LocalDateTime.of(2025, daily > 600 ? 1 : 6, 1, 0, 0),
                                Duration.ofHours(1),
                                DoubleStream.generate(() -> daily / 24)
                                        .limit(7 * 24)
                                        .toArray()));
        Result.Builder measured = Result.builder();
        new PressureAnalysis()
                .measure(
                        campaign.apply(720.0)
                                .figure("pressure", Figure.of("dailySaving", "Saving", 240, Unit.DAILY_VOLUME))
                                .build(),
                        campaign.apply(500.0).build())
                .forEach(measured::add);
        Expect.figure(measured.build(), "measuredSaving", 220);
        // A week is too short a history, so the margin is 15% of 720.
        Expect.figure(measured.build(), "lowMeasuredSaving", 112);
        Expect.figure(measured.build(), "highMeasuredSaving", 328);
        Expect.figure(measured.build(), "predictedSaving", 240);
    }
}

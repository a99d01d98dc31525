package org.nightline.pressure.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Result;
import org.nightline.core.results.Trace;

class RiskChartsTest {
    private static final Map<Integer, String> BUSY_EVENING = Map.of(24 + 18, PlainZone.step(150));

    private static Trace trace(Chart chart, String label) {
        return chart.traces().stream()
                .filter(trace -> trace.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theBandsSpanAllDaysAndAFailingDayHasItsOwnReadings() {
        Result result = PlainZone.run("control=fixed outletPressure=30", 3, BUSY_EVENING);
        Trace before = trace(result.charts().getFirst(), "Range today");
        Trace after = trace(result.charts().getFirst(), "Range with PRV");
        assertArrayEquals(
                new double[] {37.5, 50, 30 - 18.225, 30 - 7.225},
                new double[] {
                    before.base(18),
                    before.y().get(18),
                    after.base(18),
                    after.y().get(18)
                },
                1e-6);
        Chart day = result.table("failedDays").orElseThrow().evidence(0).orElseThrow();
        assertEquals("2025-01-02", day.title());
        assertEquals(150, trace(day, "Logged inflow").y().get(18));
    }

    @Test
    void theCloudShowsWhatACurveLeavesUncovered() {
        Chart chart = PlainZone.run("control=flow flowCurve=20:21,80:28", 3, BUSY_EVENING)
                .charts()
                .get(1);
        assertEquals(
                Doubles.of(39.54), trace(chart, "Need not met by the curve").y());
        assertEquals(139.77, trace(chart, "Need not met by the curve").x().get(0), 0.015);
        assertEquals(2, trace(chart, "Pressure needed in a time step").x().size());
        assertTrue(trace(chart, "Curve points").handle().isPresent());
    }
}

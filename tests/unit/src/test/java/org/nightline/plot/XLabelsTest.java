package org.nightline.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Trace;
import org.nightline.core.series.LocalClock;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;

class XLabelsTest {
    private static String title(double days) {
        double start = LocalClock.seconds(LocalDate.of(2025, 12, 20).atStartOfDay());
        Chart chart = Chart.of("flow", "Flow", Axis.TIME, Axis.of("Flow", Unit.FLOW))
                .add(Trace.line("Flow", Ink.FLOW, Doubles.of(start, start + days * LocalClock.DAY), Doubles.of(1, 2)))
                .build();
        return XLabels.title(chart, Frame.of(chart), DisplayUnits.METRIC);
    }

    @Test
    void anAxisOfTimeNamesTheDayOrTheYearsInView() {
        assertTrue(title(0.5).matches("Time of day on .*20.*"), title(0.5));
        assertEquals("Date (2025)", title(12));
        assertEquals("Date (2025 to 2026)", title(13));
    }

    @Test
    void theRoomAroundTheFirstBarAddsNoYear() {
        double start = LocalClock.seconds(LocalDate.of(2025, 1, 1).atStartOfDay());
        Chart chart = Chart.of("nights", "Nights", Axis.TIME, Axis.of("Flow", Unit.FLOW))
                .add(Trace.of("Flow", Trace.Style.BARS, Ink.FLOW, Doubles.of(start), Doubles.of(1)))
                .build();
        assertEquals("Date (2025)", XLabels.title(chart, Frame.of(chart), DisplayUnits.METRIC));
    }

    @Test
    void monthsAreNamedUnderTheirBars() {
        Doubles middles = Doubles.of(
                3, i -> LocalClock.seconds(LocalDate.of(2025, 3 + i, 16).atStartOfDay()));
        Chart chart = Chart.of("months", "Months", Axis.TIME, Axis.of("Flow", Unit.FLOW))
                .add(Trace.of("Flow", Trace.Style.BARS, Ink.FLOW, middles, Doubles.of(1, 2, 3)))
                .build();
        List<Ticks.Tick> ticks = new XLabels(chart, Frame.of(chart), 0, 500, 500).ticks(8, DisplayUnits.METRIC);
        assertEquals(
                List.of("Mar 2025", "Apr 2025", "May 2025"),
                ticks.stream().map(Ticks.Tick::label).toList());
        assertEquals(middles.get(1), ticks.get(1).value(), LocalClock.DAY);
    }
}

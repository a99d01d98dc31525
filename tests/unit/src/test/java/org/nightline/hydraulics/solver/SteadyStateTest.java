package org.nightline.hydraulics.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.testing.SnapshotBuilder;
import org.nightline.hydraulics.driven.Conditions;
import org.nightline.hydraulics.driven.Districts;
import org.nightline.hydraulics.driven.Drive;
import org.nightline.hydraulics.run.LoadedModel;

class SteadyStateTest {
    /** A loop, and behind it a PRV with a bypass, so that a draw there comes back through the valve. */
    private static final String MODEL =
            "[OPTIONS]|UNITS CMH|[RESERVOIRS]|R 80|[JUNCTIONS]|A 0 5|B 0 5|C 0 5|D 0 5|E 0 5|[PIPES]|P R A 500 150 110|Q A B 500 100 110"
                    + "|S A C 700 100 110|T C B 300 80 110|U D E 400 80 110|W C E 2000 25 110|[VALVES]|V B D 100 PRV 50|";

    private static SteadyState state(String model, Drive... drives) {
        LoadedModel loaded = LoadedModel.of(SnapshotBuilder.zone("")
                .attach(new Document("test.inp", model.replace('|', '\n').getBytes(StandardCharsets.UTF_8)))
                .build());
        var day = new ModelDay();
        loaded.runDay(Cancellation.NEVER, day);
        return new SteadyState(
                loaded.network(),
                loaded.sparsity(),
                day,
                new Districts(loaded.network(), List.of(drives), Set.of(), day::isAlwaysClosed),
                1);
    }

    @Test
    void theFactoredMatrixGivesWhatASmallLeakDoesAcrossAValve() {
        SteadyState state = state(MODEL);
        for (int junction = 0; junction < 5; junction++) {
            assertTrue(state.solve(Conditions.of(0, 25), Cancellation.NEVER));
            double before = state.pressure(junction);
            double[] falls = state.falls(junction);
            state.solve(Conditions.of(0, 25.01), 4, 0.01, Cancellation.NEVER);
            assertEquals((before - state.pressure(junction)) / 0.01, (falls[3] + falls[4]) / 2, 3e-4);
        }
    }

    @Test
    void theModelsOwnLeaksArePartOfTheInflow() {
        SteadyState state = state(MODEL + "[LEAKAGE]|Q 10 0.1|[EMITTERS]|E 0.5");
        state.solve(Conditions.of(0, 40), Cancellation.NEVER);
        assertEquals(40, state.flows()[0], 0.01);
    }

    @Test
    void aTimedValveFollowsTheClock() {
        SteadyState state = state(MODEL + "[TIMES]|START CLOCKTIME 6 AM|[CONTROLS]|LINK V 30 AT CLOCKTIME 10 PM");
        state.solve(Conditions.of(21, 25), Cancellation.NEVER);
        assertEquals(50, state.pressure(3), 1e-3);
        state.solve(Conditions.of(2, 25), Cancellation.NEVER);
        assertEquals(30, state.pressure(3), 1e-3);
    }

    @Test
    void aValveFollowsItsLoggedOutletPressureOrFlow() {
        SteadyState held = state(MODEL, new Drive(Drive.Kind.OUTLET_PRESSURE, 6));
        assertTrue(held.solve(new Conditions(0, new double[] {25}, new double[] {42}), Cancellation.NEVER));
        assertEquals(42, held.pressure(3), 1e-3);
        SteadyState metered = state(MODEL, new Drive(Drive.Kind.FLOW, 6));
        assertTrue(metered.solve(new Conditions(0, new double[] {25}, new double[] {9.5}), Cancellation.NEVER));
        // D and E draw 10 m³/h, so the bypass carries the rest.
        assertEquals(0.5, metered.flows()[5], 0.01);
    }
}

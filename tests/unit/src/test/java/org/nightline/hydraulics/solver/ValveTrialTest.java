package org.nightline.hydraulics.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.hydraulics.edit.Edits;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.LoadedModel;

/** A trial must agree with a model in which the valves are built, and its responses with the differences between two such models. */
class ValveTrialTest {
    /** The valve in Q is drawn against its flow, and has a bypass. The valve in P feeds both it and a tank. */
    private static final LoadedModel MODEL = LoadedModel.of(new Document(
            "test.inp",
            ("[OPTIONS]|UNITS GPM|[JUNCTIONS]|A 0 50|B 0 200|C 0 100|[RESERVOIRS]|R 300|[TANKS]|K 200 5 0 10 30 0|[PIPES]"
                            + "|P R A 1000 10 100|Q B A 1000 8 100|S A C 3000 3 100|T C B 1000 4 100|F A K 2000 4 100|[LEAKAGE]|T 5 0.1|")
                    .replace('|', '\n')
                    .getBytes(StandardCharsets.UTF_8)));

    private static State solved(LoadedModel model) {
        Network network = model.network();
        Changes none = Changes.none(network);
        return new Simulation(network, model.sparsity(), none, Leaks.of(network, none), 1e-8).at(0, Cancellation.NEVER);
    }

    private static State built(double first, double second) {
        return solved(MODEL.edited(new Edits(
                List.of(new Edits.Valve(0, 0, first), new Edits.Valve(1, 1, second)),
                Set.of(),
                Set.of(),
                OptionalLong.empty())));
    }

    @Test
    void headsAndResponsesAreThoseOfTheBuiltModel() {
        Network network = MODEL.network();
        var trial = new ValveTrial(
                network,
                MODEL.sparsity(),
                Leaks.of(network, Changes.none(network)),
                List.of(new ValveTrial.Valve(0, 3, 0), new ValveTrial.Valve(1, 0, 1)),
                new int[0]);
        ValveTrial.Solution solution = trial.solve(
                        trial.adopt(new FrozenState(solved(MODEL))), new double[] {250, 200}, Cancellation.NEVER)
                .orElseThrow();
        State at = built(250, 200);
        assertEquals(at.head[2], solution.state().head(2), 0.01);
        for (int v = 0; v < 2; v++) {
            State raised = built(v == 0 ? 250.1 : 250, v == 1 ? 200.1 : 200);
            ValveTrial.Response response = solution.responses().get(v).orElseThrow();
            assertEquals(10 * (raised.head[2] - at.head[2]), response.head()[2], 0.01);
            assertEquals(
                    10 * (raised.leaked[1] + raised.leaked[2] - at.leaked[1] - at.leaked[2]), response.leakage(), 2e-6);
            assertEquals(10 * (raised.flow[0] - at.flow[0]), response.flow()[0], 5e-5);
            assertEquals(10 * (at.flow[1] - raised.flow[1]), response.flow()[1], 5e-5);
            assertEquals(10 * (raised.flow[4] - at.flow[4]), response.filling()[1], 5e-5);
        }
    }
}

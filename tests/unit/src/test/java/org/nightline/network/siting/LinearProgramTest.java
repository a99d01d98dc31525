package org.nightline.network.siting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
    @Test
    void theOptimumIsThatOfCommonsMath() {
        var random = new Random(1);
        for (int round = 0; round < 100; round++) {
            int size = 1 + random.nextInt(5);
            double[] cost = random.doubles(size + 1, -1, 1).toArray();
            cost[size] = 5;
            double[] lower = random.doubles(size, -3, 0).toArray();
            double[] upper = random.doubles(size, 0, 3).toArray();
            var program = new LinearProgram(size);
            List<LinearConstraint> rows = new ArrayList<>();
            for (int row = 0; row < 12; row++) {
                double[] coefficients = random.doubles(size + 1, -1, 1).toArray();
                coefficients[size] = 1;
                double bound = random.nextDouble(-2, 0.4);
                program.atLeast(Arrays.copyOf(coefficients, size), bound);
                rows.add(new LinearConstraint(coefficients, Relationship.GEQ, bound));
            }
            for (int v = 0; v <= size; v++) {
                double[] unit = new double[size + 1];
                unit[v] = 1;
                rows.add(new LinearConstraint(unit, Relationship.GEQ, v < size ? lower[v] : 0));
                rows.add(new LinearConstraint(unit, Relationship.LEQ, v < size ? upper[v] : 100));
            }
            LinearProgram.Optimum ours = program.minimise(Arrays.copyOf(cost, size), 5, lower, upper);
            assertEquals(
                    new SimplexSolver()
                            .optimize(new LinearObjectiveFunction(cost, 0), new LinearConstraintSet(rows))
                            .getValue(),
                    LinearProgram.dot(ours.x(), cost) + 5 * ours.shortfall(),
                    1e-5);
        }
    }
}

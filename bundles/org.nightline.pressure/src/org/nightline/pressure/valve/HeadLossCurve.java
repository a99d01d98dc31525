package org.nightline.pressure.valve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The head loss to one point as K Q^n, fitted to logged steps by least squares. A single pipe has an n near 1.85, but a
 * zone need not, because its demand moves about as the inflow rises. Imposing 1.85 there understates the loss at middle
 * flows and overstates it at the peak. Beyond the logged flows nothing shows that a lower n still holds, so the loss
 * rises with the square of the flow, which is the steepest that friction does.
 *
 * @param greatestFlow that was logged, in m³/h
 * @param greatestLoss the fitted loss at that flow, in m
 */
public record HeadLossCurve(double greatestFlow, double greatestLoss, double exponent) {
    /** The exponents from 1 to 2 are tried in this many equal steps. */
    private static final int STEPS = 20;

    /**
     * @param loss NaN where it was not logged
     * @return nothing where no step has both a flow and a loss
     */
    public static Optional<HeadLossCurve> fit(List<Reading> readings, ToDoubleFunction<Reading> loss) {
        List<Reading> known = readings.stream()
                .filter(reading -> reading.inflow() > 0 && !Double.isNaN(loss.applyAsDouble(reading)))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        double greatest = known.stream().mapToDouble(Reading::inflow).max().orElseThrow();
        double[] products = new double[STEPS + 1];
        double[] squares = new double[STEPS + 1];
        for (Reading reading : known) {
            double logged = loss.applyAsDouble(reading);
            double power = reading.inflow() / greatest;
            double stride = Math.pow(power, 1.0 / STEPS);
            for (int i = 0; i <= STEPS; i++, power *= stride) {
                products[i] += logged * power;
                squares[i] += power * power;
            }
        }
        var best = new HeadLossCurve(greatest, 0, 2);
        // The fit that explains most of the sum of squares leaves the least error.
        double mostExplained = 0;
        for (int i = 0; i <= STEPS; i++) {
            double factor = products[i] / squares[i];
            if (factor > 0 && factor * products[i] > mostExplained) {
                mostExplained = factor * products[i];
                best = new HeadLossCurve(greatest, factor, 1 + (double) i / STEPS);
            }
        }
        return Optional.of(best);
    }

    public double at(double flow) {
        double share = Math.max(0, flow) / greatestFlow;
        return greatestLoss * Math.pow(share, share > 1 ? 2 : exponent);
    }
}

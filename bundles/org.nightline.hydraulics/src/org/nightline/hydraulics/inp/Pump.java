package org.nightline.hydraulics.inp;

import static org.nightline.core.text.Message.msg;

import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;

/**
 * A pump's head gain at full speed: by its curve, or else shutoff − resistance × flow^exponent. One of constant
 * power has an exponent of −1.
 *
 * @param speeds a pattern that sets its speed
 */
public record Pump(
        double shutoff,
        double resistance,
        double exponent,
        double designFlow,
        Optional<Curve> curve,
        Optional<double[]> speeds) {
    /** Feet times cubic feet a second, in one horsepower. */
    private static final double HORSEPOWER = 8.814;

    public boolean hasConstantPower() {
        return exponent < 0;
    }

    static Pump ofPower(double horsepower, Optional<double[]> speeds) {
        return new Pump(0, -HORSEPOWER * horsepower, -1, 1, Optional.empty(), speeds);
    }
    /** One point, or three from zero flow, stand for a power function. Any other curve is taken as it is. */
    static Pump of(Curve curve, Optional<double[]> speeds) {
        double[] q = curve.x();
        double[] h = curve.y();
        if (q.length == 1) {
            return of(new Curve(new double[] {0, q[0], 2 * q[0]}, new double[] {1.33334 * h[0], h[0], 0}), speeds);
        }
        if (IntStream.range(1, q.length).anyMatch(i -> h[i] >= h[i - 1] || q[i] <= q[i - 1])) {
            throw new Refusal(msg("A pump's head must fall as its flow rises."));
        }
        if (q.length != 3 || q[0] != 0) {
            return new Pump(h[0], 0, 1, (q[0] + q[q.length - 1]) / 2, Optional.of(curve), speeds);
        }
        double exponent = Math.log((h[0] - h[2]) / (h[0] - h[1])) / Math.log(q[2] / q[1]);
        if (exponent > 20) {
            throw new Refusal(msg("No realistic pump curve passes through these three points."));
        }
        return new Pump(h[0], (h[0] - h[1]) / Math.pow(q[1], exponent), exponent, q[1], Optional.empty(), speeds);
    }
}

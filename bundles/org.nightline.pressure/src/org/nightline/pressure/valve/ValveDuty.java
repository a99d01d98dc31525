package org.nightline.pressure.valve;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.rules.LeakageLaw;

/**
 * What a supplier needs to choose the valve. The flow coefficient is Kv = Q √(1 ÷ Δp), with Q in m³/h and Δp in bar.
 * The cavitation index is σ = (outlet − vapour) ÷ (inlet − outlet), in absolute pressures.
 *
 * @param flow in m³/h; pressures and the loss across the valve are in m
 * @param wideOpen whether any step leaves the valve less than {@link #LEAST_LOSS}
 */
public record ValveDuty(
        double leastKv,
        double greatestKv,
        Range flow,
        Range inlet,
        Range outlet,
        double greatestLoss,
        double cavitationIndex,
        boolean wideOpen) {
    /** Over the steps with a flow. */
    public record Range(double least, double greatest) {
        static Range of(DoubleSummaryStatistics values) {
            return new Range(values.getMin(), values.getMax());
        }
    }

    public static final double CV_PER_KV = 1.156;

    /** In m. With no loss at all Kv would be infinite, so a valve that is wide open is sized for this. */
    public static final double LEAST_LOSS = 1;

    private static final double BAR = 100 / LeakageLaw.GRAVITY;

    /** Of water at 20 °C, 2.34 kPa, in m. */
    private static final double VAPOUR = 2.34 / LeakageLaw.GRAVITY;

    private static final int[] SIZES = {
        15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1200
    };

    /**
     * @param atmosphere its pressure, in m
     * @return empty where the valve never throttles a flow
     */
    public static Optional<ValveDuty> of(List<ControlEffect.Change> changes, double atmosphere) {
        var kv = new DoubleSummaryStatistics();
        var flow = new DoubleSummaryStatistics();
        var inlet = new DoubleSummaryStatistics();
        var outlet = new DoubleSummaryStatistics();
        double greatestLoss = 0;
        double index = Double.POSITIVE_INFINITY;
        boolean wideOpen = false;
        for (ControlEffect.Change change : changes) {
            ZoneState after = change.after();
            double loss = change.step().reading.supply() - after.outlet();
            if (after.inflow() > 0) {
                kv.accept(after.inflow() / Math.sqrt(Math.max(LEAST_LOSS, loss) / BAR));
                flow.accept(after.inflow());
                inlet.accept(change.step().reading.supply());
                outlet.accept(after.outlet());
                greatestLoss = Math.max(greatestLoss, loss);
                index = loss > 0.01 ? Math.min(index, (after.outlet() + atmosphere - VAPOUR) / loss) : index;
                wideOpen |= loss < LEAST_LOSS - 1e-6;
            }
        }
        return Double.isInfinite(index)
                ? Optional.empty()
                : Optional.of(new ValveDuty(
                        kv.getMin(),
                        kv.getMax(),
                        Range.of(flow),
                        Range.of(inlet),
                        Range.of(outlet),
                        greatestLoss,
                        index,
                        wideOpen));
    }

    public double greatestFlow() {
        return flow.greatest();
    }

    public double ratio() {
        return greatestKv / leastKv;
    }

    /** Returns the smallest standard size, in mm, that passes the greatest flow within this velocity, in m/s. */
    public static double nominalSize(double greatestFlow, double topSpeed) {
        double bore = 1000 * Math.sqrt(4 * greatestFlow / 3600 / topSpeed / Math.PI);
        return IntStream.of(SIZES).filter(size -> size >= bore).findFirst().orElse(200 * (int) Math.ceil(bore / 200));
    }
}

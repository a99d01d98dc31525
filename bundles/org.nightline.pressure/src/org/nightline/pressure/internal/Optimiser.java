package org.nightline.pressure.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds each control's largest saving. Leakage rises with the outlet pressure, so each hour wants its lowest safe one. */
final class Optimiser {
    /** As many as common controllers hold. */
    private static final int MOST_POINTS = 8;

    private final List<Hour> hours;
    private final double[] lowest;
    private final double highest;

    Optimiser(List<Hour> hours) {
        this.hours = hours;
        lowest = hours.stream().mapToDouble(hour -> up(hour.lowestSetting())).toArray();
        highest = DoubleStream.of(lowest).max().orElseThrow();
    }
    /** To the centimetre, on the safe side. */
    private static double up(double metres) {
        return Math.ceil(100 * metres - 1e-7) / 100;
    }

    Control.Fixed fixed() {
        return new Control.Fixed(highest);
    }

    Control.Timed timed(Periods periods) {
        double low = IntStream.range(0, 24)
                .filter(hour -> !periods.has(hour))
                .mapToDouble(hour -> lowest[hour])
                .max()
                .orElse(highest);
        return new Control.Timed(highest, Math.max(low, up(highest - Control.SURGE)), periods);
    }
    /** For each low pressure that could be best, the two stretches that save most at it stay low. */
    Control.Timed timed() {
        double[] atHigh =
                hours.stream().mapToDouble(hour -> hour.at(highest).leakage()).toArray();
        var best = new Control.Timed(highest, highest, Periods.where(hour -> true));
        double most = 0;
        for (double low : DoubleStream.of(lowest)
                .map(each -> Math.max(each, up(highest - Control.SURGE)))
                .filter(each -> each < highest)
                .distinct()
                .toArray()) {
            double[] gain = hours.stream()
                    .mapToDouble(hour -> lowest[hour.index] > low
                            ? 0
                            : atHigh[hour.index] - hour.at(low).leakage())
                    .toArray();
            ToDoubleFunction<int[]> worth =
                    run -> IntStream.of(run).mapToDouble(hour -> gain[hour]).sum();
            List<int[]> runs = Periods.where(hour -> lowest[hour] <= low).runs().stream()
                    .sorted(Comparator.comparingDouble(worth).reversed())
                    .limit(2)
                    .toList();
            if (runs.stream().mapToDouble(worth).sum() > most) {
                most = runs.stream().mapToDouble(worth).sum();
                best = new Control.Timed(
                        highest,
                        low,
                        Periods.where(hour ->
                                runs.stream().flatMapToInt(IntStream::of).noneMatch(each -> each == hour)));
            }
        }
        return best;
    }
    /**
     * The curve passes over each hour's lowest safe point. Left of that point it falls less steeply than the hour's own
     * pressure would with its flow, or the valve could settle at a lower flow and pressure than was meant.
     */
    Control.Curve curve() {
        double floor = DoubleStream.of(lowest).min().orElseThrow();
        double[] flow = hours.stream()
                .mapToDouble(hour ->
                        Math.max(0, Math.floor(100 * hour.at(lowest[hour.index]).inflow()) / 100))
                .toArray();
        double[] slope =
                hours.stream().mapToDouble(hour -> safeSlope(hour, floor)).toArray();
        double[] knots = DoubleStream.of(flow).distinct().sorted().toArray();
        var curve = new Control.Curve(
                knots,
                DoubleStream.of(knots)
                        .map(knot -> up(IntStream.range(0, 24)
                                .mapToDouble(hour ->
                                        lowest[hour] - (knot < flow[hour] ? slope[hour] * (flow[hour] - knot) : 0))
                                .max()
                                .orElseThrow()))
                        .toArray());
        ToDoubleFunction<Control.Curve> height =
                each -> DoubleStream.of(flow).map(each::outlet).sum();
        while (curve.flows().length > 2) {
            Control.Curve fuller = curve;
            Control.Curve simpler = IntStream.range(1, fuller.flows().length - 1)
                    .mapToObj(point -> without(fuller, point))
                    .min(Comparator.comparingDouble(height))
                    .orElseThrow();
            if (fuller.flows().length <= MOST_POINTS
                    && height.applyAsDouble(simpler) > height.applyAsDouble(fuller) + 0.05) {
                break;
            }
            curve = simpler;
        }
        return curve;
    }

    private double safeSlope(Hour hour, double floor) {
        Hour.State safe = hour.at(lowest[hour.index]);
        return 0.9
                * IntStream.rangeClosed(1, 16)
                        .mapToObj(step -> hour.at(safe.outlet() - (safe.outlet() - floor) * Math.pow(step / 16.0, 2)))
                        .filter(state -> state.inflow() < safe.inflow() - 1e-9)
                        .mapToDouble(state -> (safe.outlet() - state.outlet()) / (safe.inflow() - state.inflow()))
                        .min()
                        .orElse(1e6);
    }
    /** Without one inner point, and nowhere lower than before. */
    private Control.Curve without(Control.Curve curve, int point) {
        int[] kept =
                IntStream.range(0, curve.flows().length).filter(i -> i != point).toArray();
        double[] flows = IntStream.of(kept).mapToDouble(i -> curve.flows()[i]).toArray();
        double[] outlets =
                IntStream.of(kept).mapToDouble(i -> curve.outlets()[i]).toArray();
        double share = (curve.flows()[point] - flows[point - 1]) / (flows[point] - flows[point - 1]);
        double lack =
                Math.max(0, curve.outlets()[point] - new Control.Curve(flows, outlets).outlet(curve.flows()[point]));
        outlets[point] = Math.min(highest, up(outlets[point] + lack));
        outlets[point - 1] = Math.min(
                highest,
                Math.max(outlets[point - 1], up((curve.outlets()[point] - share * outlets[point]) / (1 - share))));
        for (int i = 1; i < outlets.length; i++) {
            outlets[i] = Math.max(outlets[i], outlets[i - 1]);
        }
        return new Control.Curve(flows, outlets);
    }
}

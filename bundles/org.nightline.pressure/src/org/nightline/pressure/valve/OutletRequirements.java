package org.nightline.pressure.valve;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Doubles;

/**
 * The outlet pressures that the design days need, and the settings that give them with the least leakage. Leakage rises
 * with the outlet pressure, so each step wants the lowest that is safe.
 */
public final class OutletRequirements {
    private final double[] hourly;
    private final double highest;
    private final List<List<LoggedStep>> sample;
    private final Supplier<Control.Curve> curve;

    /**
     * @param hourly the highest need in each hour of the day
     * @param sample steps by their hour
     */
    OutletRequirements(double[] hourly, List<List<LoggedStep>> sample, Supplier<Control.Curve> curve) {
        this.hourly = hourly;
        this.sample = sample;
        this.curve = curve;
        highest = DoubleStream.of(hourly).max().orElseThrow();
    }

    public Control.Fixed fixed() {
        return new Control.Fixed(highest);
    }

    public Control.Repaired repaired(Doubles former) {
        double lift = IntStream.range(0, 24)
                .mapToDouble(hour -> hourly[hour] - former.get(hour))
                .max()
                .orElseThrow();
        return new Control.Repaired(former, lift > 0 ? RequiredOutlet.up(lift) : 0);
    }

    public Control.Curve curve() {
        return curve.get();
    }

    public Control.Timed timed(Periods periods) {
        double low = IntStream.range(0, 24)
                .filter(hour -> !periods.has(hour))
                .mapToDouble(hour -> hourly[hour])
                .max()
                .orElse(highest);
        return new Control.Timed(highest, withoutSurge(low), periods);
    }

    /** Finds the best timed settings. It tries each possible low pressure in the two periods where that saves most. */
    public Control.Timed timed() {
        double[] atHigh = IntStream.range(0, 24)
                .mapToDouble(hour -> leakage(hour, highest))
                .toArray();
        var best = new Control.Timed(highest, highest, Periods.where(hour -> true));
        double most = 0;
        for (double low : DoubleStream.of(hourly)
                .map(this::withoutSurge)
                .filter(each -> each < highest)
                .distinct()
                .toArray()) {
            double[] gain = IntStream.range(0, 24)
                    .mapToDouble(hour -> hourly[hour] > low ? 0 : atHigh[hour] - leakage(hour, low))
                    .toArray();
            ToDoubleFunction<int[]> worth =
                    run -> IntStream.of(run).mapToDouble(hour -> gain[hour]).sum();
            List<int[]> runs = Periods.where(hour -> hourly[hour] <= low).runs().stream()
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

    private double withoutSurge(double low) {
        return Math.max(low, RequiredOutlet.up(highest - Control.SURGE));
    }

    private double leakage(int hour, double setting) {
        double sum = 0;
        for (LoggedStep step : sample.get(hour)) {
            sum += step.slot.weight() * step.at(setting).leakage();
        }
        return sum;
    }
}

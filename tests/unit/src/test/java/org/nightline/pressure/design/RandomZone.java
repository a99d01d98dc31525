package org.nightline.pressure.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Result;
import org.nightline.core.rules.Statistics;
import org.nightline.core.units.DisplayUnits;
import org.nightline.tests.Rig;

/** Several days of a made-up zone, and a plain replay of the method that shares no code with the product's. */
final class RandomZone {
    final int days;
    final int perHour;
    final double[] inflow;
    final double[] critical;
    private final double[] inlet;
    private final double[] azp;
    private final double[] loggedCritical;
    private final boolean azpIsLower;
    private final double azpLevel;
    private final double criticalLevel;
    private final double independent;
    private final double n1;
    private final boolean favad;
    private final double minimum;
    private final double nightMinimum;

    RandomZone(long seed, int days, int perHour) {
        var random = new Random(seed);
        this.days = days;
        this.perHour = perHour;
        double night = random.nextDouble(20, 150);
        double friction = random.nextDouble(1, 8);
        double further = random.nextDouble(0.8, 2.4);
        double top = random.nextDouble(60, 95);
        azpLevel = random.nextInt(-8, 8);
        criticalLevel = random.nextInt(-10, 20);
        independent = Math.rint(night * random.nextDouble(0.2, 0.7));
        n1 = random.nextInt(50, 251) / 100.0;
        favad = n1 <= 1.5 && random.nextBoolean();
        minimum = random.nextInt(10, 35);
        nightMinimum = random.nextInt(10, 30);
        double[] pattern = IntStream.range(0, 24)
                .mapToDouble(hour -> 1 + (hour < 6 ? 0.1 : 0.9) * random.nextDouble())
                .toArray();
        int count = days * 24 * perHour;
        inflow = IntStream.range(0, count)
                .mapToDouble(i -> night
                        * pattern[hour(i)]
                        * random.nextDouble(0.95, 1.1)
                        * (hour(i) > 5 && random.nextInt(200) == 0 ? 1.25 : 1))
                .toArray();
        inlet = random.doubles(count, top - 1, top).toArray();
        double[] loss = DoubleStream.of(inflow)
                .map(flow -> friction * Math.pow(flow / night / 1.4, 2) * random.nextDouble(0.9, 1.1))
                .toArray();
        azp = IntStream.range(0, count)
                .mapToDouble(i -> inlet[i] - azpLevel - loss[i])
                .toArray();
        loggedCritical = IntStream.range(0, count)
                .mapToDouble(i -> inlet[i] - criticalLevel - further * loss[i])
                .toArray();
        // An AZP that usually has over a metre less than the critical point must keep the minimum too.
        azpIsLower = Statistics.median(IntStream.range(0, count)
                        .mapToDouble(i -> loggedCritical[i] - azp[i])
                        .toArray())
                > 1;
        critical = IntStream.range(0, count)
                .mapToDouble(i -> azpIsLower ? Math.min(azp[i], loggedCritical[i]) : loggedCritical[i])
                .toArray();
    }

    Result run(String settings) {
        return Rig.run(
                "pressure",
                Rig.zone(
                        String.format(
                                Locale.ROOT,
                                "inletElevation=0 azpElevation=%s criticalElevation=%s pressureIndependentNightFlow=%s n1=%s law=%s minimumPressure=%s nightMinimumPressure=%s %s",
                                azpLevel,
                                criticalLevel,
                                independent,
                                n1,
                                favad ? "favad" : "n1",
                                minimum,
                                nightMinimum,
                                settings),
                        Rig.rows(
                                "Inflow (m3/h),Inlet (m),AZP (m),Critical (m)",
                                inflow.length,
                                60 / perHour,
                                i -> String.format(
                                        Locale.ROOT,
                                        "%.9f,%.9f,%.9f,%.9f",
                                        inflow[i],
                                        inlet[i],
                                        azp[i],
                                        loggedCritical[i]))));
    }

    int hour(int step) {
        return step / perHour % 24;
    }

    double target(int step) {
        return Math.min(critical[step], hour(step) >= 22 || hour(step) < 5 ? nightMinimum : minimum);
    }

    /** The inflow and the critical pressure. */
    record Point(double inflow, double critical) {}

    /** The step under each outlet pressure, by halving on the inflow. */
    DoubleFunction<Point> model(int step) {
        int first = step - step % (24 * perHour);
        ToDoubleBiFunction<double[], Integer> mean =
                (values, hour) -> Arrays.stream(values, first + hour * perHour, first + (hour + 1) * perHour)
                        .average()
                        .orElseThrow();
        int night = IntStream.range(0, 6)
                .boxed()
                .min(Comparator.comparingDouble(hour -> mean.applyAsDouble(inflow, hour)))
                .orElseThrow();
        double nightLeakage = mean.applyAsDouble(inflow, night) - independent;
        double nightPressure = mean.applyAsDouble(azp, night);
        DoubleUnaryOperator leakage = pressure -> {
            double ratio = Math.max(0, pressure) / nightPressure;
            return nightLeakage
                    * (favad ? (1.5 - n1) * Math.sqrt(ratio) + (n1 - 0.5) * Math.pow(ratio, 1.5) : Math.pow(ratio, n1));
        };
        double use = inflow[step] - leakage.applyAsDouble(azp[step]);
        double azpK = (inlet[step] - azpLevel - azp[step]) / (inflow[step] * inflow[step]);
        double criticalK = (inlet[step] - criticalLevel - loggedCritical[step]) / (inflow[step] * inflow[step]);
        return setting -> {
            double outlet = Math.min(setting, inlet[step]);
            double low = 0;
            double high = inflow[step];
            while (high - low > 1e-7) {
                double flow = (low + high) / 2;
                if (use + leakage.applyAsDouble(outlet - azpLevel - azpK * flow * flow) > flow) {
                    low = flow;
                } else {
                    high = flow;
                }
            }
            double atCritical = outlet - criticalLevel - criticalK * high * high;
            return new Point(
                    high, azpIsLower ? Math.min(atCritical, outlet - azpLevel - azpK * high * high) : atCritical);
        };
    }

    /** A step under a result's settings, as they are printed. A curve starts from no flow, and so settles at its lowest. */
    Point replay(Result result, int step) {
        Function<String, Optional<String>> printed =
                id -> result.figure(id).map(figure -> figure.number(DisplayUnits.METRIC));
        DoubleFunction<Point> model = model(step);
        if (printed.apply("flowCurve").isPresent()) {
            double[][] curve = curve(result);
            double flow = 0;
            while (model.apply(along(curve, flow)).inflow() > flow + 1e-5) {
                flow = model.apply(along(curve, flow)).inflow();
            }
            return model.apply(along(curve, flow));
        }
        String id = printed.apply("highPeriods")
                .map(periods -> isHigh(periods, hour(step)) ? "highPressure" : "lowPressure")
                .orElse("outletPressure");
        return model.apply(Double.parseDouble(printed.apply(id).orElseThrow()));
    }

    static double[][] curve(Result result) {
        return Stream.of(result.figure("flowCurve")
                        .orElseThrow()
                        .number(DisplayUnits.METRIC)
                        .split(","))
                .map(point -> Stream.of(point.split(":"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static boolean isHigh(String periods, int hour) {
        return Stream.of(periods.split(",")).anyMatch(period -> {
            int from = Integer.parseInt(period.substring(0, 2));
            int to = Integer.parseInt(period.substring(6, 8));
            return from < to ? from <= hour && hour < to : hour >= from || hour < to;
        });
    }

    private static double along(double[][] curve, double flow) {
        double outlet = curve[0][1];
        for (int i = 1; i < curve.length; i++) {
            outlet += (curve[i][1] - curve[i - 1][1])
                    * Math.clamp((flow - curve[i - 1][0]) / (curve[i][0] - curve[i - 1][0]), 0, 1);
        }
        return outlet;
    }
}

package org.nightline.locate.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.rules.Statistics;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.hydraulics.solver.ModelDay;
import org.nightline.locate.loggers.LoggedSteps;
import org.nightline.locate.loggers.Loggers;

/** The model beside the loggers, on days with no new leak: how well it follows them, once it is fitted. */
final class Calibration {
    final LoadedModel model;
    final List<Loggers.Logger> loggers;
    final LoggedSteps steps;
    final ModelFit fit;
    /** By logger, then by step. NaN where the model has no sound solution. */
    final double[][] modelled;

    private final double meanInflow;
    private final Statistics.Line[] misfits;

    Calibration(
            LoadedModel model,
            ModelDay day,
            List<Loggers.Logger> loggers,
            LoggedSteps steps,
            Cancellation cancellation) {
        this.model = model;
        this.loggers = loggers;
        this.steps = steps;
        meanInflow = LoggedSteps.mean(steps.inflows());
        // Patterns that shift the use about the zone at the wrong hours do more harm than none.
        fit = Stream.of(day, day.withMeanUse())
                .map(tried -> new ModelFit(model, tried, loggers, steps, cancellation))
                .min(Comparator.comparingDouble(ModelFit::squares))
                .orElseThrow();
        modelled = simulate(steps);
        misfits = IntStream.range(0, loggers.size())
                .mapToObj(k -> againstLoad(differences(k)))
                .toArray(Statistics.Line[]::new);
    }

    double[][] simulate(LoggedSteps logged) {
        return fit.pressures(
                fit.newState(), logged, IntStream.range(0, logged.size()).toArray());
    }

    /** Returns the logged minus the modelled pressure at each step. */
    double[] differences(int logger) {
        return IntStream.range(0, steps.size())
                .mapToDouble(i -> steps.pressures()[logger][i] - modelled[logger][i])
                .toArray();
    }

    double meanDifference(int logger) {
        return LoggedSteps.mean(differences(logger));
    }

    double scatter(int logger) {
        double mean = meanDifference(logger);
        return Math.sqrt(LoggedSteps.mean(DoubleStream.of(differences(logger))
                .map(each -> Math.pow(each - mean, 2))
                .toArray()));
    }

    /** Returns the head loss at this inflow, relative to that at the mean inflow. */
    private double load(double inflow) {
        return Math.pow(inflow / meanInflow, 1.85);
    }

    private Statistics.Line againstLoad(double[] values) {
        int[] known = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        Statistics.Line line = known.length < 2
                ? new Statistics.Line(0, Double.NaN)
                : Statistics.line(
                        IntStream.of(known)
                                .mapToDouble(i -> load(steps.inflows()[i]))
                                .toArray(),
                        IntStream.of(known).mapToDouble(i -> values[i]).toArray());
        return Double.isFinite(line.slope()) ? line : new Statistics.Line(LoggedSteps.mean(values), 0);
    }

    /** Returns what a logger reads above the model at this inflow without a new leak: its offset plus the model's error of friction. */
    double usualDifference(int logger, double inflow) {
        return misfits[logger].intercept() + misfits[logger].slope() * load(inflow);
    }

    /** Returns the model's error in the head loss on the way to the loggers, as a share of that head loss. */
    double headLossError() {
        return Math.sqrt(Stream.of(misfits)
                        .mapToDouble(line -> line.slope() * line.slope())
                        .average()
                        .orElseThrow())
                / (headLoss() + 1e-9);
    }

    /** Returns the head loss on the way to a logger at the mean inflow, as a root mean square over the loggers. */
    double headLoss() {
        return Math.sqrt(IntStream.range(0, misfits.length)
                .mapToDouble(k -> Math.max(
                        Math.pow(againstLoad(modelled[k]).slope(), 2),
                        Math.pow(againstLoad(steps.pressures()[k]).slope(), 2)))
                .average()
                .orElseThrow());
    }

    /** Returns the share of the steps at which the model had no valid solution. */
    double unsolved() {
        return (double) DoubleStream.of(modelled[0]).filter(Double::isNaN).count() / steps.size();
    }
}

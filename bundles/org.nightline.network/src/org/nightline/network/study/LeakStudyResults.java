package org.nightline.network.study;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.solver.Leaks;
import org.nightline.network.internal.NetworkFigures;
import org.nightline.network.study.LeakStudy.Setup;
import org.nightline.network.study.LeakStudy.Trial;

/** The figures, charts and table of a leak study. */
final class LeakStudyResults {
    private static final Unit ERROR = Unit.PERCENT.decimals(1);

    private LeakStudyResults() {}

    static Result report(Snapshot input, Setup setup, List<Trial> trials, double uarl, Cancellation cancellation) {
        double[] system = trials.stream().mapToDouble(Trial::systemError).toArray();
        double[] critical = trials.stream()
                .mapToDouble(Trial::criticalError)
                .filter(error -> !Double.isNaN(error))
                .toArray();
        Result.Builder result = Result.builder()
                .add(
                        Figure.of(
                                        "medianSystemError",
                                        msg("Median N1 error, whole system"),
                                        Statistics.median(system),
                                        ERROR)
                                .headline()
                                .note(
                                        msg(
                                                "The error in the leakage that the N1 power law predicts at the reduced head, compared with fixed and variable area discharges (FAVAD). It is negative where N1 predicts too little leakage.")))
                .add(Figure.of("worstSystemError", msg("Worst N1 error, whole system"), worst(system), ERROR)
                        .headline())
                .add(histogram("systemErrors", msg("System errors"), system));
        if (critical.length > 0) {
            result.add(Figure.of(
                                    "medianCriticalError",
                                    msg("Median N1 error, critical point"),
                                    Statistics.median(critical),
                                    ERROR)
                            .headline()
                            .note(msg("Only the systems that have leakage at the critical point are counted.")))
                    .add(Figure.of("worstCriticalError", msg("Worst N1 error, critical point"), worst(critical), ERROR)
                            .headline())
                    .add(histogram("criticalErrors", msg("Critical point errors"), critical));
        }
        if (critical.length < trials.size()) {
            result.add(Finding.info(msg(
                    "{count, plural, one {# random system has} other {# random systems have}} no leakage at the critical point.",
                    trials.size() - critical.length)));
        }
        result.add(laws(input, setup, trials, result, cancellation));
        return details(result, setup, trials, uarl);
    }

    private static Chart laws(
            Snapshot input, Setup setup, List<Trial> trials, Result.Builder result, Cancellation cancellation) {
        Trial middle = trials.stream()
                .sorted(Comparator.comparingDouble(Trial::systemError))
                .toList()
                .get(trials.size() / 2);
        setup.model()
                .warnings(setup.lowered(setup.shift()), middle.favad(), LeakStudy.ACCURACY, input.units(), cancellation)
                .forEach(trouble -> result.add(new Finding(
                        trouble.severity(),
                        msg(
                                "In the system with the median error, at the reduced source head: {finding}",
                                trouble.wording()),
                        Optional.of(LeakStudy.REDUCED.key()))));
        long unbalanced = trials.stream().filter(trial -> !trial.converged()).count();
        if (unbalanced > 0) {
            result.add(Finding.warning(msg(
                    "The results of {count, plural, one {# random system} other {# random systems}} cannot be trusted, because a time step did not converge.",
                    unbalanced)));
        }
        setup.model().network().notes().stream()
                .filter(note -> note.severity() != Severity.INFO)
                .forEach(result::add);
        double top = setup.model().network().sourceHead().orElseThrow();
        Doubles shifts = Doubles.of(9, i -> setup.shift() * (8 - i) / 8);
        Doubles heads = Doubles.of(9, i -> Network.FOOT * (top + shifts.get(i)));
        Function<Leaks, Doubles> leakage = leaks -> Doubles.of(
                9,
                i -> setup.model()
                        .day(setup.lowered(shifts.get(i)), leaks, LeakStudy.ACCURACY, cancellation)
                        .dailyLeakage());
        return Chart.of(
                        "laws",
                        msg("Leakage against head"),
                        Axis.of(msg("Source head"), Unit.HEIGHT),
                        Axis.fromZero(msg("Leakage of the median system"), Unit.DAILY_VOLUME))
                .add(Trace.line(msg("FAVAD"), Ink.AZP, heads, leakage.apply(middle.favad())))
                .add(Trace.of(msg("N1 power law"), Trace.Style.DASHED, Ink.FLOW, heads, leakage.apply(middle.power())))
                .build();
    }

    private static Result details(Result.Builder result, Setup setup, List<Trial> trials, double uarl) {
        return result.add(Figure.of(
                                "medianN1",
                                msg("Median N1"),
                                Statistics.median(trials, trial -> trial.power().exponent()),
                                Unit.NONE.decimals(2))
                        .note(msg("The median of the leakage exponents that the simulated step tests measured.")))
                .add(Figure.of("systems", msg("Random systems"), trials.size(), Unit.COUNT))
                .add(Figure.text(
                        "criticalNode",
                        msg("Critical point"),
                        NetworkFigures.node(setup.model().network(), setup.critical())))
                .add(Figure.of("uarl", msg("Unavoidable annual real losses (UARL)"), uarl, Unit.ANNUAL_VOLUME))
                .add(Table.ofRows("systems", msg("Random systems"), trials.size())
                        .number("system", msg("System"), Unit.COUNT, i -> i + 1)
                        .number(
                                "n1",
                                msg("N1"),
                                Unit.NONE.decimals(3),
                                i -> trials.get(i).power().exponent())
                        .number(
                                "leakageBefore",
                                msg("Leakage before reduction"),
                                Unit.DAILY_VOLUME,
                                i -> trials.get(i).before())
                        .number(
                                "leakageAfter",
                                msg("FAVAD leakage after reduction"),
                                Unit.DAILY_VOLUME,
                                i -> trials.get(i).after())
                        .number(
                                "systemError",
                                msg("N1 error, whole system"),
                                Unit.PERCENT.decimals(2),
                                i -> trials.get(i).systemError())
                        .number(
                                "criticalError",
                                msg("N1 error, critical point"),
                                ERROR,
                                i -> trials.get(i).criticalError())
                        .build())
                .add(
                        Finding.info(
                                msg(
                                        "The default leak sizes are assumptions, because the published study does not give the sizes that it used. They can be changed to suit the network.")))
                .build();
    }

    private static double worst(double[] errors) {
        return DoubleStream.of(errors)
                .reduce((first, other) -> Math.abs(other) > Math.abs(first) ? other : first)
                .orElseThrow();
    }

    private static Chart histogram(String id, Message title, double[] errors) {
        DoubleSummaryStatistics range = DoubleStream.of(errors).summaryStatistics();
        double[] counts = new double[(int) Math.ceil(Math.sqrt(errors.length))];
        double width = Math.max(0.01, (range.getMax() - range.getMin()) / counts.length);
        DoubleStream.of(errors)
                .forEach(error -> counts[Math.min(counts.length - 1, (int) ((error - range.getMin()) / width))]++);
        return Chart.of(
                        id,
                        title,
                        Axis.of(msg("Error of the N1 power law against FAVAD"), Unit.PERCENT),
                        Axis.fromZero(msg("Random systems"), Unit.COUNT))
                .add(Trace.of(
                        msg("Random systems"),
                        Trace.Style.BARS,
                        Ink.FLOW,
                        Doubles.of(counts.length, i -> range.getMin() + (i + 0.5) * width),
                        Doubles.of(counts)))
                .add(Marker.atX(msg("Median"), Ink.ALERT, Statistics.median(errors)))
                .build();
    }
}

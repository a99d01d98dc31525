package org.nightline.network.locate;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.network.inp.Options;
import org.nightline.network.internal.LoadedModel;

/** The figures, charts and findings that compare the loggers with the model, and say how far the model can be trusted. */
record CalibrationResults(LeakSearch search, DisplayUnits units) {
    private static final Unit FINE = Unit.PRESSURE.decimals(3);
    /** The errors of head loss up to which a model is good, and fair. */
    private static final double GOOD = 0.15;

    private static final double FAIR = 0.35;

    /** The loggers whose names fit along an axis. */
    private static final int MOST_NAMED = 12;

    private Calibration calibration() {
        return search.calibration();
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, calibration().loggers.size())
                .mapToDouble(value)
                .toArray();
    }

    private String name(int logger) {
        return calibration().loggers.get(logger).channel();
    }

    /** Returns what a logger would read above the model at zero flow, where errors of friction play no part. */
    private double level(int logger) {
        return calibration().usualDifference(logger, 0);
    }

    /** Returns the loggers whose offset from the model is far from that of the others. An offset that all share is the model's own. */
    private List<Integer> loggersWithWrongLevel() {
        double[] differences = each(this::level);
        double middle = differences.length < 3 ? 0 : Statistics.median(differences);
        double usual = differences.length < 5 ? 0 : Statistics.median(each(k -> Math.abs(differences[k] - middle)));
        return IntStream.range(0, differences.length)
                .filter(k -> Math.abs(differences[k] - middle) > Math.max(1.5, 6 * usual))
                .boxed()
                .toList();
    }

    Table table() {
        List<Integer> off = loggersWithWrongLevel();
        Table.Builder<Integer> table = Table.ofRows(
                        "loggers", msg("Loggers"), calibration().loggers.size())
                .text("logger", msg("Logger"), this::name)
                .text("node", msg("Junction"), this::junction)
                .number("meanDifference", msg("Over model"), Unit.PRESSURE.decimals(2), calibration()::meanDifference)
                .number("scatter", msg("Scatter"), Unit.PRESSURE.decimals(2), calibration()::scatter)
                .number(
                        "logged",
                        msg("Logged"),
                        Unit.PRESSURE,
                        k -> LoggedSteps.mean(calibration().steps.pressures()[k]))
                .number(
                        "modelled",
                        msg("Modelled"),
                        Unit.PRESSURE,
                        k -> LoggedSteps.mean(calibration().steps.pressures()[k])
                                - calibration().meanDifference(k));
        search.location()
                .map(LeakSearch.Location::changes)
                .ifPresent(changes ->
                        table.number("change", msg("Change"), FINE, k -> changes.overDay(changes.values, k)));
        return table.message(
                        "note",
                        msg("Note"),
                        k -> off.contains(k)
                                ? msg("Level probably wrong").coded("Level probably wrong")
                                : Message.EMPTY)
                .evidence(this::comparisonChart)
                .build();
    }

    private Chart comparisonChart(int logger) {
        LoggedSteps steps = calibration().steps;
        Doubles times = Doubles.of(steps.size(), i -> steps.times()[i]);
        return Chart.of("logger", verbatim(name(logger)), Axis.TIME, Axis.of(msg("Pressure"), Unit.PRESSURE))
                .add(Trace.line(msg("Model"), Ink.NEUTRAL, times, Doubles.of(calibration().modelled[logger])))
                .add(Trace.line(msg("Logged"), Ink.AZP, times, Doubles.of(steps.pressures()[logger])))
                .build();
    }

    /** Charts the logged changes of pressure against those that a leak on the first suspect would cause. */
    Optional<Chart> changes() {
        return search.location().map(found -> {
            PressureChanges changes = found.changes();
            List<Integer> order = IntStream.range(0, changes.loggers)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> changes.overDay(changes.values, k)))
                    .toList();
            Doubles x = Doubles.of(order.size(), i -> order.size() > MOST_NAMED ? i + 1 : i);
            Chart.Builder chart = Chart.of(
                            "changes",
                            msg("Changes"),
                            order.size() > MOST_NAMED
                                    ? Axis.of(msg("Loggers, from the largest fall"), Unit.COUNT)
                                    : Axis.categories(msg("Logger"), shortNames(order)),
                            Axis.fromZero(msg("Change at the same inflow"), Unit.PRESSURE))
                    .add(Trace.of(
                            msg("Logged"),
                            Trace.Style.BARS,
                            Ink.AZP,
                            x,
                            Doubles.of(order, k -> changes.overDay(changes.values, k))));
            search.ranking()
                    .map(Ranking::modelledChanges)
                    .ifPresent(modelled -> chart.add(Trace.of(
                            msg("First suspect"),
                            Trace.Style.POINTS,
                            Ink.ALERT,
                            x,
                            Doubles.of(order, k -> changes.overDay(modelled, k)))));
            return chart.build();
        });
    }

    /** Returns the loggers' names or their junctions' ids, whichever are shorter, since an axis has little room. */
    private List<Message> shortNames(List<Integer> loggers) {
        return Stream.<Function<Integer, String>>of(this::name, this::junction)
                .map(naming -> loggers.stream().map(naming).toList())
                .min(Comparator.comparingInt(names -> String.join("", names).length()))
                .orElseThrow()
                .stream()
                .map(Message::verbatim)
                .toList();
    }

    private String junction(int logger) {
        return calibration()
                .model
                .network()
                .nodes()
                .get(calibration().loggers.get(logger).junction())
                .id;
    }

    private boolean isTestable() {
        return calibration().headLoss() > Statistics.median(each(calibration()::scatter)) / 3;
    }

    private boolean isPoor() {
        return isTestable() && calibration().headLossError() > FAIR;
    }

    private boolean hasTanks() {
        return calibration().model.network().nodes().stream().anyMatch(node -> node.tank.isPresent());
    }

    /** Tells whether the model is of the kind for which the probabilities of finding the leak were tested. */
    boolean isModelSound() {
        return !isPoor()
                && !hasTanks()
                && !calibration().fit.hasSupplies
                && calibration().fit.doubtedUsers().isEmpty();
    }

    List<Figure> figures() {
        double error = calibration().headLossError();
        return List.of(
                Figure.text(
                                "modelTrust",
                                msg("The model"),
                                !isTestable()
                                        ? msg("Untested").coded("Untested")
                                        : error <= GOOD
                                                ? msg("Good").coded("Good")
                                                : error <= FAIR
                                                        ? msg("Fair").coded("Fair")
                                                        : msg("Poor").coded("Poor"))
                        .headline()
                        .alarmingIf(isPoor())
                        .caveat(
                                isTestable()
                                        ? msg(
                                                "head loss within {error}",
                                                units.quantity(100 * error, Unit.PERCENT.decimals(0)))
                                        : msg("too little head loss"))
                        .note(msg(
                                "Good where its head losses are within 15% of the logged ones, and fair within 35%.")),
                Figure.of("loggers", msg("Loggers used"), calibration().loggers.size(), Unit.COUNT),
                Figure.of(
                                "roughnessFactor",
                                msg("Factor on roughness"),
                                calibration().fit.roughnessFactor(),
                                Unit.NONE.decimals(2))
                        .note(
                                msg(
                                        "On every pipe's roughness as the model gives it, fitted to how the pressures fall as the inflow rises.")),
                Figure.of("headLossError", msg("Error of head loss"), 100 * error, Unit.PERCENT)
                        .lowerIsBetter()
                        .note(msg("With that factor, as a root mean square over the loggers.")),
                Figure.of(
                                "loggerScatter",
                                msg("Scatter about the model"),
                                Statistics.median(each(calibration()::scatter)),
                                Unit.PRESSURE)
                        .lowerIsBetter()
                        .note(msg("The median of the loggers, each with its mean difference taken off.")));
    }

    void addFindings(Result.Builder result) {
        for (int logger : loggersWithWrongLevel()) {
            double difference = level(logger);
            result.add(Finding.warning(msg(
                            "The level of “{logger}” is probably wrong: it reads {difference} {above, select, true {above} other {below}} the model even at no flow. Check its junction, that junction's elevation, and its unit. A wrong level alone does not move the suspects.",
                            name(logger),
                            units.quantity(Math.abs(difference), Unit.PRESSURE),
                            difference > 0))
                    .about(LocateSettings.LINKS));
        }
        double shared = Statistics.median(each(this::level));
        if (calibration().loggers.size() >= 3 && Math.abs(shared) > 2) {
            result.add(Finding.warning(msg(
                    "The loggers as a whole read {difference} {above, select, true {above} other {below}} the model. Check its source head and its valves' settings.",
                    units.quantity(Math.abs(shared), Unit.PRESSURE),
                    shared > 0)));
        }
        if (isPoor()) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg(
                                    "The model follows the loggers poorly, so a place that it gives may be far out. Look for a shut or open valve that it lacks, and for loggers at the wrong junctions.")));
        }
        boolean height = calibration().model.network().options().friction == Options.Friction.DARCY_WEISBACH;
        if (Math.abs(Math.log(calibration().fit.roughnessFactor())) > (height ? 3 : 0.4)) {
            result.add(Finding.warning(msg(
                    "The roughness had to be multiplied by {factor} to fit the loggers. Check that the model and the inflow are of the same zone, and the inflow's unit.",
                    units.bareQuantity(calibration().fit.roughnessFactor(), Unit.NONE))));
        }
        ModelFit fit = calibration().fit;
        for (int user : fit.doubtedUsers()) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(msg(
                            "The large user at ''{node}'' is given {share} of its share in the model, which fits the loggers better. Correct the model's use, or the leak may well lie outside the area that is given.",
                            calibration().model.network().nodes().get(fit.users[user]).id,
                            units.quantity(100 * fit.useFactor(user), Unit.PERCENT.decimals(0)))));
        }
        if (calibration().unsolved() > 0) {
            result.add(Finding.warning(msg(
                    "At {share} of the logged steps the model has no sound solution. They are left out.",
                    units.quantity(100 * calibration().unsolved(), Unit.PERCENT))));
        }
        if (fit.hasSupplies) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg(
                                    "The model takes in water at junctions, as negative demands. They are taken to supply what the model says, and the inflow to include them. Where either is not so, the leak and its place may be far out.")));
        }
        if (hasTanks()) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg(
                                    "The model has tanks. They and its pumps are taken to do each day what they do on the model's first, and the inflow to be what the zone uses. Where they do not, the place may be far out.")));
        }
    }
}

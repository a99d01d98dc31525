package org.nightline.locate.internal;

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
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.locate.loggers.LoggedSteps;
import org.nightline.locate.loggers.LoggerLinks;

/** The figures, charts and findings that compare the loggers with the model, and say how far the model can be trusted. */
record CalibrationResults(BurstSearch search, DisplayUnits units) {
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
                .number(
                        "meanDifference",
                        msg("Mean difference"),
                        Unit.PRESSURE.decimals(2),
                        calibration()::meanDifference)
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
                .map(BurstSearch.Location::changes)
                .ifPresent(changes ->
                        table.number("change", msg("Change"), FINE, k -> changes.overDay(changes.values, k)));
        return table.message(
                        "note",
                        msg("Note"),
                        k -> off.contains(k)
                                ? msg("Probable offset error").coded("Level probably wrong")
                                : Message.EMPTY)
                .evidence(this::comparisonChart)
                .build();
    }

    private Chart comparisonChart(int logger) {
        LoggedSteps steps = calibration().steps;
        Doubles times = Doubles.of(steps.size(), i -> steps.times()[i]);
        return Chart.of("logger", verbatim(name(logger)), Axis.TIME, Axis.of(msg("Pressure"), Unit.PRESSURE))
                .add(Trace.line(msg("Modelled"), Ink.NEUTRAL, times, Doubles.of(calibration().modelled[logger])))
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
                            msg("Pressure changes"),
                            order.size() > MOST_NAMED
                                    ? Axis.of(msg("Loggers, in order of pressure drop"), Unit.COUNT)
                                    : Axis.categories(msg("Logger"), shortNames(order)),
                            Axis.fromZero(msg("Pressure change at equal inflow"), Unit.PRESSURE))
                    .add(Trace.of(
                            msg("Logged"),
                            Trace.Style.BARS,
                            Ink.AZP,
                            x,
                            Doubles.of(order, k -> changes.overDay(changes.values, k))));
            search.placed()
                    .map(Ranking::modelledChanges)
                    .ifPresent(modelled -> chart.add(Trace.of(
                            msg("Leak on the most likely pipe"),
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

    /** Tells whether the model is of the kind for which the probabilities of finding the leak were tested. */
    boolean isModelSound() {
        return !isPoor()
                && search.driven().unloggedTanks().isEmpty()
                && !calibration().fit.hasSupplies
                && calibration().fit.doubtedUsers().isEmpty();
    }

    List<Figure> figures() {
        double error = calibration().headLossError();
        return List.of(
                Figure.text(
                                "modelTrust",
                                msg("Model calibration"),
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
                                        : msg("too little head loss to test"))
                        .note(
                                msg(
                                        "The calibration is good if the modelled head losses are within 15% of the logged ones, and fair if they are within 35%.")),
                Figure.of("loggers", msg("Loggers used"), calibration().loggers.size(), Unit.COUNT),
                Figure.of(
                                "roughnessFactor",
                                msg("Roughness factor"),
                                calibration().fit.roughnessFactor(),
                                Unit.NONE.decimals(2))
                        .note(
                                msg(
                                        "The roughness of every pipe in the model is multiplied by this factor, which is fitted to how the logged pressures fall as the inflow rises.")),
                Figure.of("headLossError", msg("Head loss error"), 100 * error, Unit.PERCENT)
                        .lowerIsBetter()
                        .note(msg(
                                "The root mean square error over all loggers, after the roughness factor is applied.")),
                Figure.of(
                                "loggerScatter",
                                msg("Pressure scatter"),
                                Statistics.median(each(calibration()::scatter)),
                                Unit.PRESSURE)
                        .lowerIsBetter()
                        .note(
                                msg(
                                        "The scatter of the logged pressure about the modelled pressure, after each logger's mean difference is removed. The figure is the median of all loggers.")));
    }

    void addFindings(Result.Builder result) {
        addOffsetFindings(result);
        addModelFindings(result);
    }

    private void addOffsetFindings(Result.Builder result) {
        for (int logger : loggersWithWrongLevel()) {
            double difference = level(logger);
            result.add(Finding.warning(
                            msg(
                                            "The logger “{logger}” probably has an offset error: it reads {difference} {above, select, true {above} other {below}} the model even at zero flow.",
                                            name(logger),
                                            units.quantity(Math.abs(difference), Unit.PRESSURE),
                                            difference > 0)
                                    .followedBy(
                                            msg(
                                                    "Check the logger's unit, the junction that it is linked to, and that junction's elevation. An offset alone does not change the ranking of the pipes.")))
                    .about(LoggerLinks.SETTING));
        }
        double shared = Statistics.median(each(this::level));
        if (calibration().loggers.size() >= 3 && Math.abs(shared) > 2) {
            result.add(Finding.warning(msg(
                            "The loggers as a group read {difference} {above, select, true {above} other {below}} the model.",
                            units.quantity(Math.abs(shared), Unit.PRESSURE),
                            shared > 0)
                    .followedBy(msg("Check the model's source head and valve settings."))));
        }
    }

    private void addModelFindings(Result.Builder result) {
        if (isPoor()) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg("The model matches the logged pressures poorly, so the leak may be far from the location that is given.")
                                    .followedBy(
                                            msg(
                                                    "Look for valves that are open or closed differently from the model, and for loggers that are linked to the wrong junctions."))));
        }
        boolean height = calibration().model.network().options().friction == Options.Friction.DARCY_WEISBACH;
        if (Math.abs(Math.log(calibration().fit.roughnessFactor())) > (height ? 3 : 0.4)) {
            result.add(
                    Finding.warning(
                            msg(
                                            "The pipe roughness had to be multiplied by {factor} to match the logged pressures.",
                                            units.bareQuantity(calibration().fit.roughnessFactor(), Unit.NONE))
                                    .followedBy(
                                            msg(
                                                    "Check the unit of the inflow, and that the model and the inflow belong to the same zone."))));
        }
        ModelFit fit = calibration().fit;
        for (int user : fit.doubtedUsers()) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg(
                                            "The logged pressures fit better when the large user at node ''{node}'' takes {share} of its modelled share of the demand.",
                                            calibration()
                                                    .model
                                                    .network()
                                                    .nodes()
                                                    .get(fit.users[user])
                                                    .id,
                                            units.quantity(100 * fit.useFactor(user), Unit.PERCENT.decimals(0)))
                                    .followedBy(
                                            msg(
                                                    "Unless this user's demand is corrected in the model, the leak may well lie outside the search area."))));
        }
        if (calibration().unsolved() > 0) {
            result.add(Finding.warning(msg(
                    "The model has no valid solution at {share} of the logged time steps, so those steps are left out.",
                    units.quantity(100 * calibration().unsolved(), Unit.PERCENT))));
        }
        if (fit.hasSupplies) {
            result.doubt(
                    LoadedModel.MODEL_CHECK,
                    Finding.warning(
                            msg("The model has negative demands, which supply water at junctions.")
                                    .followedBy(
                                            msg(
                                                    "The search assumes that they supply the modelled amounts, and that the logged inflow includes them. If either assumption is wrong, the leak's size and location may be far out."))));
        }
        search.driven().addFindings(result);
    }
}

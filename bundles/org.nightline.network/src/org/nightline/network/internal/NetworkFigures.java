package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.run.DaySums;

/** The figures of a model's first day. */
public final class NetworkFigures {
    private NetworkFigures() {}

    /** Returns the yearly value of a daily saving, if water has a cost. */
    public static Optional<Figure> savingValue(Snapshot input, double saving) {
        return Common.waterCost(input)
                .map(
                        cost -> Figure.of(
                                        "annualSavingValue",
                                        msg("Value of the water saved"),
                                        365 * saving * cost,
                                        Unit.MONEY_A_YEAR)
                                .headline()
                                .higherIsBetter()
                                .additive()
                                .note(
                                        msg(
                                                "The leakage saving over 365 days, at the cost of water. The cost of making the changes is not deducted.")));
    }

    static Figure leakage(DaySums day) {
        return Figure.of("dailyLeakage", msg("Modelled daily leakage"), day.dailyLeakage(), Unit.DAILY_VOLUME)
                .headline()
                .lowerIsBetter()
                .additive()
                .note(msg("The leakage in the first 24 hours of the simulation."));
    }

    static List<Figure> flows(Snapshot input, DaySums day) {
        List<Figure> figures = new ArrayList<>();
        Common.waterCost(input)
                .filter(cost -> day.dailyLeakage() > 0)
                .ifPresent(cost -> figures.add(Figure.of(
                                "annualLeakageCost",
                                msg("Cost of the modelled leakage"),
                                365 * day.dailyLeakage() * cost,
                                Unit.MONEY_A_YEAR)
                        .lowerIsBetter()
                        .additive()
                        .note(msg("The modelled daily leakage over 365 days, at the cost of water."))));
        figures.add(
                Figure.of(
                                "dailyInflow",
                                msg("Daily inflow"),
                                24 * day.mean(DaySums.Moment::supplied),
                                Unit.DAILY_VOLUME)
                        .lowerIsBetter()
                        .additive()
                        .note(
                                msg(
                                        "The water supplied by reservoirs and negative demands. It equals demand plus leakage plus the change in storage.")));
        figures.add(Figure.of(
                        "dailyDemand",
                        msg("Daily demand"),
                        24 * day.mean(moment -> moment.demand() + moment.emitted()),
                        Unit.DAILY_VOLUME)
                .additive()
                .note(msg("The demand includes the flow from emitters.")));
        figures.add(Figure.of(
                        "dailyStorageChange",
                        msg("Change in storage"),
                        24 * day.mean(DaySums.Moment::stored),
                        Unit.DAILY_VOLUME)
                .note(msg("The change in storage includes any overflow from tanks.")));
        DaySums.Moment night = day.night();
        figures.add(
                Figure.of("nightLeakage", msg("Night leakage"), night.leakage(), Unit.FLOW)
                        .lowerIsBetter()
                        .note(
                                day.isWholeDay()
                                        ? msg("The leakage at the hour of lowest demand.")
                                        : msg(
                                                "The leakage at the lowest demand in this short simulation. Leaks are scaled at the lowest demand of a whole day.")));
        if (day.isWholeDay() && night.pressure() > 0) {
            var law = new LeakageLaw(input.get(Common.N1), false);
            figures.add(
                    Figure.of(
                                    "hourDayFactor",
                                    msg("Modelled hour-day factor"),
                                    night.leakage() > 0
                                            ? day.dailyLeakage() / night.leakage()
                                            : 24 * day.mean(moment -> law.factor(moment.pressure() / night.pressure())),
                                    Unit.HOURS)
                            .note(
                                    night.leakage() > 0
                                            ? msg("The daily leakage divided by the night leakage.")
                                            : msg(
                                                    "The factor is calculated from the average pressure and N1, because the model has no leaks.")));
        }
        return figures;
    }

    /** @param prominent whether the two points are among the headlines */
    static List<Figure> pressures(Network network, DaySums day, boolean prominent) {
        UnaryOperator<Figure> ranked = prominent ? Figure::headline : UnaryOperator.identity();
        int critical = day.critical();
        return List.of(
                ranked.apply(Figure.text("criticalNode", msg("Critical point"), node(network, critical)))
                        .note(msg("The junction with customers that has the lowest pressure at peak demand.")),
                Figure.of(
                        "criticalPressure",
                        msg("Critical point pressure at peak demand"),
                        day.peakPressureAt(critical),
                        Unit.PRESSURE),
                ranked.apply(Figure.text(
                                "azpNode", msg("Average zone point (AZP)"), node(network, day.averageZonePoint())))
                        .note(msg("The junction whose pressure stays closest to the zone's average pressure.")),
                Figure.of(
                                "averagePressure",
                                msg("Modelled average pressure"),
                                day.mean(DaySums.Moment::pressure),
                                Unit.PRESSURE)
                        .note(msg("The average of the junctions' pressures, weighted by length of pipe.")));
    }

    /** Many models number their nodes, and a bare id would then read as a pressure. */
    public static Message node(Network network, int index) {
        String id = network.nodes().get(index).id;
        return msg("Node {id}", id).coded(id);
    }
}

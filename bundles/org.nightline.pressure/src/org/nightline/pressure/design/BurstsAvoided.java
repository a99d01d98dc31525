package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.ControlEffect;

/**
 * Estimates the bursts that a lower peak pressure avoids. Zones differ widely, so the estimate has a range and is left
 * out of the payback.
 */
public final class BurstsAvoided {
    static final Setting<Double> BURSTS = Setting.number(
                    "burstsPerYear",
                    msg("Bursts per year"),
                    Unit.NONE,
                    0,
                    1e6,
                    msg("This is the zone's present number of bursts in a year, on mains and service connections."))
            .own()
            .alsoCalled("Bursts a year");
    static final Setting<Double> BURST_COST = Setting.number(
                    "burstRepairCost",
                    msg("Repair cost per burst"),
                    Unit.MONEY,
                    0,
                    1e13,
                    msg("This cost gives the value of the bursts avoided, which is not included in the payback."))
            .alsoCalled("Cost of one burst");
    static final Setting<Double> BURST_FACTOR = Setting.number(
                    "burstFrequencyFactor",
                    msg("Burst reduction factor"),
                    Unit.PERCENT,
                    0,
                    10,
                    msg(
                            "Bursts fall by this percentage for each 1% reduction in peak pressure. The low case is half of that, and the high case is double."))
            .byDefault(1.4)
            .alsoCalled("Fall in bursts for each 1% cut");

    private enum Estimate {
        LIKELY("", 1),
        LOW("lowest", 0.5),
        HIGH("highest", 2);

        private final String prefix;
        private final double times;

        Estimate(String prefix, double times) {
            this.prefix = prefix;
            this.times = times;
        }

        String id(String plain) {
            return prefix.isEmpty() ? plain : prefix + Character.toUpperCase(plain.charAt(0)) + plain.substring(1);
        }
    }

    private static final List<Estimate> ESTIMATES = List.of(Estimate.values());

    private BurstsAvoided() {}

    public static List<Figure> figures(Snapshot input, ControlEffect effect) {
        double likely = input.get(BURST_FACTOR) * effect.peakReduction();
        ToDoubleFunction<Estimate> percent = each -> Math.min(100, each.times * likely);
        List<Figure> figures = new ArrayList<>();
        ESTIMATES.forEach(each -> figures.add(Figure.of(
                        each.id("burstReduction"),
                        msg(
                                "{estimate, select, low {Reduction in bursts, low case} high {Reduction in bursts, high case} other {Reduction in bursts}}",
                                each),
                        percent.applyAsDouble(each),
                        Unit.PERCENT.decimals(0))
                .higherIsBetter()
                .note(msg("This is a rough estimate, based on the reduction in each day's peak pressure."))));
        input.find(BURSTS).ifPresent(count -> {
            ESTIMATES.forEach(each -> figures.add(FinancialAppraisal.saving(
                    each.id("burstsAvoided"),
                    msg(
                            "{estimate, select, low {Bursts avoided per year, low case} high {Bursts avoided per year, high case} other {Bursts avoided per year}}",
                            each),
                    count * percent.applyAsDouble(each) / 100,
                    Unit.NONE)));
            input.find(BURST_COST)
                    .ifPresent(cost -> ESTIMATES.forEach(each -> figures.add(FinancialAppraisal.saving(
                                    each.id("burstSaving"),
                                    msg(
                                            "{estimate, select, low {Repair costs avoided, low case} high {Repair costs avoided, high case} other {Repair costs avoided}}",
                                            each),
                                    cost * count * percent.applyAsDouble(each) / 100,
                                    Unit.MONEY_A_YEAR)
                            .note(msg("This saving is not included in the payback period.")))));
        });
        return figures;
    }
}

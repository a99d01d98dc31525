package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.rules.Discounting;
import org.nightline.core.rules.Estimates;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.Survey;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;

/** The costs, savings and payback of one valve option. A value is empty where a price that it needs is missing. */
public final class FinancialAppraisal {
    /** The energy that lifts a cubic metre of water by a metre, in kWh. */
    private static final double LIFT = 0.002725;

    private record CostItem(Message name, double cost) {}

    private final Snapshot input;
    private final ControlEffect effect;
    private final InletDevice device;

    /** In m³/year. */
    private final double useSaved;

    /** In kWh/year. */
    private final double energySaved;

    FinancialAppraisal(Snapshot input, ControlEffect effect, InletDevice device) {
        this.device = device;
        this.input = input;
        this.effect = effect;
        useSaved = input.get(ValveSettings.HOME_SHARE) + input.get(ValveSettings.OTHER_SHARE) > 0 ? useSaved() : 0;
        // The energy in the water that is saved is part of the cost of water, so only the lower lift counts here.
        energySaved = device != InletDevice.PUMP
                ? 0
                : 365
                        * LIFT
                        / (input.get(SiteSettings.PUMP_EFFICIENCY) / 100)
                        * effect.dailyChange(change -> change.after().inflow()
                                * (change.step().present.outlet()
                                        - change.after().outlet()));
    }

    /** Returns the fall in consumption. Non-residential use is assumed to have the same daily pattern as other use. */
    private double useSaved() {
        double other = Math.clamp(
                input.find(ValveSettings.OTHER_USE).orElse(0.0)
                        / Math.max(1e-9, effect.daily(change -> change.step().use)),
                0,
                1);
        double share =
                ((1 - other) * input.get(ValveSettings.HOME_SHARE) + other * input.get(ValveSettings.OTHER_SHARE))
                        / 100;
        var law = new LeakageLaw(input.get(ValveSettings.USE_EXPONENT), false);
        return share == 0
                ? 0
                : 365
                        * share
                        * effect.dailyChange(change -> Math.max(0, change.step().use)
                                * (1
                                        - law.factor(change.after().azp()
                                                / change.step().present.azp())));
    }

    private boolean hasValve() {
        return !(effect.control() instanceof Control.None);
    }

    public double typical() {
        return input.get(ValveSettings.TYPICAL) / 100;
    }

    double lostRevenue() {
        return typical() * useSaved * input.find(Common.SELLING_PRICE).orElse(0.0);
    }

    Optional<Double> waterSaved() {
        return Common.waterCost(input).map(cost -> typical() * (365 * effect.saving() + useSaved) * cost);
    }

    /** Returns the yearly value of the energy that a pump saves. */
    public double energyValue() {
        return typical() * energySaved * input.find(SiteSettings.ENERGY_PRICE).orElse(0.0);
    }

    /** A valve that is only reset or repaired is maintained already. */
    private double upkeep() {
        boolean existing = device == InletDevice.PRV || device == InletDevice.FAILED_PRV;
        return !hasValve()
                        || existing
                                && !ValveSettings.CONTROLLER_COSTS.containsKey(
                                        effect.control().id())
                ? 0
                : input.get(ValveSettings.UPKEEP);
    }

    Optional<Double> netSaving() {
        return waterSaved().map(saved -> saved + energyValue() - lostRevenue() - upkeep());
    }

    /** Returns the years for which the saving counts. A PRV that has failed would be found in the end anyway. */
    public double lifeYears() {
        double years = input.get(Discounting.YEARS);
        return device == InletDevice.FAILED_PRV ? Math.min(years, input.get(Survey.LIFE)) : years;
    }

    private List<Setting<?>> prices() {
        return hasValve() ? device.prices(effect.control().id()) : List.of();
    }

    /** Returns the prices that belong to the capital cost and have not been entered. */
    public List<Setting<?>> missingPrices() {
        return prices().stream().filter(price -> !input.entered(price)).toList();
    }

    /** Returns nothing without the first price. A missing controller is only warned of. */
    private List<CostItem> items() {
        List<CostItem> items = new ArrayList<>();
        List<Setting<?>> prices = prices();
        if (prices.isEmpty() || !input.entered(prices.getFirst())) {
            return items;
        }
        for (Setting<?> price : prices) {
            if (price == ValveSettings.CAPITAL) {
                input.get(ValveSettings.CAPITAL)
                        .forEach(row -> items.add(new CostItem(
                                row.name().isEmpty() ? msg("Installation") : verbatim(row.name()), row.value(0))));
            } else if (input.get(price) instanceof Double cost && (cost > 0 || items.isEmpty())) {
                items.add(new CostItem(price.labelMessage(), cost));
            }
        }
        return items;
    }

    /** Returns the setting for the controller's cost, if the payback leaves that cost out because it was not entered. */
    public Optional<Setting<?>> unpricedController() {
        return missingPrices().stream().findFirst().filter(cost -> capital().isPresent());
    }

    /** Returns a year's maintenance and lost revenue, less the cost of the water that customers no longer use. */
    public double yearlyCost() {
        return upkeep()
                + lostRevenue()
                - typical() * useSaved * Common.waterCost(input).orElse(0.0);
    }

    /** Tells whether less water would be sold although no selling price has been entered. */
    public boolean lacksSellingPrice() {
        return useSaved > 0 && !input.entered(Common.SELLING_PRICE);
    }

    public Optional<Double> capital() {
        return Optional.of(items())
                .filter(items -> !items.isEmpty())
                .map(items -> items.stream().mapToDouble(CostItem::cost).sum());
    }

    public Optional<Double> payback() {
        return netSaving().filter(net -> net > 1e-6).flatMap(net -> capital().map(cost -> 12 * cost / net));
    }

    public Optional<Double> presentValue() {
        double[] factors = Discounting.factors(input);
        double annuity = IntStream.range(0, factors.length)
                .mapToDouble(year -> factors[year] * Math.clamp(lifeYears() - year, 0, 1))
                .sum();
        return netSaving().flatMap(net -> capital().map(cost -> net * annuity - cost));
    }

    /** Makes the figure of a saving, which is always shown together with the risk of low pressure. */
    public static Figure saving(String id, Message label, double amount, Unit unit) {
        return Figure.of(id, label, amount, unit).higherIsBetter().additive().shownWith(Replay.RISK_FIGURES);
    }

    public void addTo(Result.Builder result) {
        payback()
                .ifPresent(
                        months -> result.add(Figure.of("paybackMonths", msg("Payback period"), months, Estimates.MONTHS)
                                .headline()
                                .lowerIsBetter()
                                .shownWith(Replay.RISK_FIGURES)
                                .note(msg("The capital cost divided by the net saving."))));
        netSaving()
                .ifPresent(net -> result.add(saving("netSaving", msg("Net saving"), net, Unit.MONEY_A_YEAR)
                        .note(msg("The value of the water saved, less lost revenue and maintenance."))));
        capital()
                .ifPresent(cost -> result.add(Figure.of("capitalCost", msg("Capital cost"), cost, Unit.MONEY)
                        .lowerIsBetter()
                        .additive()));
        presentValue()
                .ifPresent(value ->
                        result.add(saving("netPresentValue", msg("Net present value (NPV)"), value, Estimates.MONEY)
                                .note(msg("The value of the bursts avoided is not included."))));
        if (device == InletDevice.PUMP) {
            result.add(
                    saving(
                                    "annualEnergySaving",
                                    msg("Energy saving"),
                                    energySaved,
                                    Unit.of(msg("kWh/year")).decimals(0))
                            .note(
                                    msg(
                                            "The energy saved by pumping to a lower pressure, at an assumed constant efficiency. The energy in the water that is saved belongs to the cost of water.")));
            if (!input.entered(SiteSettings.ENERGY_PRICE)) {
                result.add(Finding.info(msg(
                                "The net saving leaves out the energy saved, because no energy price has been given."))
                        .about(SiteSettings.ENERGY_PRICE));
            }
        }
        if (useSaved > 0) {
            result.add(Figure.of("annualUseSaving", msg("Reduction in consumption"), useSaved, Unit.ANNUAL_VOLUME)
                            .additive())
                    .add(Figure.of("lostRevenue", msg("Lost revenue"), lostRevenue(), Unit.MONEY_A_YEAR)
                            .lowerIsBetter()
                            .additive());
            if (lacksSellingPrice()) {
                result.add(Finding.warning(
                                msg(
                                        "Less water would be sold, but no selling price has been given, so the net saving is overstated."))
                        .about(Common.SELLING_PRICE));
            }
        }

        if (capital().isPresent()) {
            result.add(Table.of("costs", msg("Costs"), items())
                    .message("item", msg("Item"), CostItem::name)
                    .number("cost", msg("Cost"), Unit.MONEY, CostItem::cost)
                    .build());
        }
        unpricedController()
                .ifPresent(cost -> result.add(Finding.info(msg(
                                "The cost of the controller is missing, so this PRV looks as cheap as a fixed-outlet PRV. {setting} needs a value, which can be 0 if the installation cost includes it.",
                                cost.quotedLabel()))
                        .about(cost)));
        if (hasValve() && payback().isEmpty()) {
            result.add(
                    netSaving().isEmpty() || capital().isEmpty()
                            ? Finding.info(msg(
                                            "The payback period cannot be calculated without both the cost of water and {setting}.",
                                            prices().getFirst().quotedLabel()))
                                    .about(netSaving().isEmpty() ? Common.WATER_COST : prices().getFirst())
                            : Finding.warning(msg("This PRV never pays back, because it brings no net saving."))
                                    .about(Common.WATER_COST));
        }
    }
}

package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.function.UnaryOperator;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.rules.Supply;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The figures of the NRW page. One that cannot be known is left out. */
final class NrwFigures {
    static final String PERCENT = "nonRevenuePercent";
    static final String PER_CONNECTION = SharedFigures.NON_REVENUE_PER_CONNECTION.id();

    private final AreaBalance area;
    private final Snapshot subject;
    private final Result.Builder result;

    NrwFigures(AreaBalance area, Result.Builder result) {
        this.area = area;
        this.subject = area.subject();
        this.result = result;
    }

    private void add(String id, Message label, double value, Unit unit, UnaryOperator<Figure> describe) {
        if (Double.isFinite(value)) {
            result.add(describe.apply(Figure.of(id, label, value, unit)));
        }
    }

    void addBalance() {
        Losses losses = area.losses();
        addNonRevenue(losses);
        addSplit(losses);
        addSupply(false);
        addContinuousSupply();
        addPeriod(losses);
    }

    private void addNonRevenue(Losses losses) {
        double margin = losses.nonRevenueMargin(subject);
        Message period = msg("{first} to {last}", area.firstMonth(), area.lastMonth());
        int all = subject.zones().size();
        add(
                SharedFigures.NON_REVENUE_WATER.id(),
                msg("Non-revenue water (NRW) from bills"),
                losses.nonRevenue(),
                Unit.DAILY_VOLUME,
                figure -> figure.headline()
                        .lowerIsBetter()
                        .additive()
                        .margin(margin)
                        .alarmingIf(losses.nonRevenue() < 0)
                        .caveat(
                                area.counted().size() < all
                                        ? msg(
                                                "{counted} of {all} zones, {period}",
                                                area.counted().size(),
                                                all,
                                                period)
                                        : period)
                        .note(msg(
                                "The inflow minus the billed volume, over the latest complete months, up to twelve.")));
        add(
                PERCENT,
                msg("NRW from bills, as a share of inflow"),
                losses.inflow() > 0 ? 100 * losses.nonRevenue() / losses.inflow() : Double.NaN,
                Unit.PERCENT,
                figure -> figure.headline()
                        .lowerIsBetter()
                        .margin(Math.abs(losses.billed())
                                / losses.inflow()
                                * Math.hypot(
                                        subject.get(NrwSettings.INFLOW_MARGIN),
                                        subject.get(NrwSettings.BILLING_MARGIN)))
                        .note(msg(
                                "This percentage moves with consumption, so it is not suitable for comparing zones.")));
        add(
                PER_CONNECTION,
                msg("NRW per connection"),
                1000 * losses.nonRevenue() / area.sum(ZoneBalance::connections),
                Unit.LITRES_A_CONNECTION_DAY,
                figure -> figure.lowerIsBetter()
                        .note(msg("The daily NRW for each service connection, whatever the hours of supply.")));
        add(
                "nonRevenueValue",
                msg("Value of NRW"),
                losses.nonRevenue() < 0
                        ? Double.NaN
                        : area.isSplitAsUtility()
                                ? losses.annualValue(subject)
                                : area.sum(zone -> zone.losses().annualValue(zone.zone())),
                Unit.MONEY_A_YEAR,
                figure -> figure.headline()
                        .lowerIsBetter()
                        .additive()
                        .note(
                                msg(
                                        "Apparent losses are valued at the selling price, and the rest of NRW at the cost of water.")));
        add(
                "nonRevenueChange",
                msg("Change in NRW over a year"),
                area.counted().stream()
                        .mapToDouble(ZoneBalance::yearlyChange)
                        .filter(Double::isFinite)
                        .reduce(Double::sum)
                        .orElse(Double.NaN),
                Unit.DAILY_VOLUME,
                figure -> figure.lowerIsBetter()
                        .additive()
                        .note(
                                msg(
                                        "Each month is compared with the same month a year earlier, so the seasons play no part. Only months with such a pair count.")));
    }

    private void addSplit(Losses losses) {
        double margin = losses.realMargin(subject);
        boolean known = Losses.knowsApparent(subject)
                || area.counted().stream().allMatch(zone -> Losses.knowsApparent(zone.zone()));
        Message caveat = known ? msg("from the bills") : msg("includes apparent losses");
        add(
                SharedFigures.BILLED_REAL_LOSSES.id(),
                msg("Real losses"),
                losses.real(),
                Unit.DAILY_VOLUME,
                figure -> figure.headline()
                        .lowerIsBetter()
                        .additive()
                        .margin(margin)
                        .caveat(caveat)
                        .note(msg("NRW minus unbilled consumption and apparent losses.")));
        add(
                SharedFigures.BILLED_APPARENT_LOSSES.id(),
                msg("Apparent losses"),
                known || losses.apparent() != 0 ? losses.apparent() : Double.NaN,
                Unit.DAILY_VOLUME,
                figure -> figure.lowerIsBetter()
                        .additive()
                        .note(msg("Water that is consumed but not recorded, as estimated for the water balance.")));
        add(
                SharedFigures.UNBILLED_CONSUMPTION.id(),
                msg("Unbilled consumption"),
                losses.unbilled() > 0 ? losses.unbilled() : Double.NaN,
                Unit.DAILY_VOLUME,
                figure -> figure.additive()
                        .note(msg("Authorised consumption that is not billed, as given for the water balance.")));
        double real = losses.real() >= 0 ? losses.real() : Double.NaN;
        double unavoidable = area.sum(ZoneBalance::unavoidable);
        add(
                "ili",
                msg("ILI from inflow and bills"),
                real / unavoidable,
                Unit.NONE,
                figure -> figure.headline()
                        .lowerIsBetter()
                        .margin(margin / unavoidable)
                        .caveat(caveat)
                        .note(
                                msg(
                                        "The real losses divided by the unavoidable annual real losses (UARL), for the same hours of supply.")));
        add(
                "realLossesPerConnection",
                msg("Real losses per connection"),
                1000 * real / area.sum(zone -> zone.connections() * zone.supplyHours() / 24),
                Unit.LITRES_A_CONNECTION_DAY,
                figure -> figure.lowerIsBetter().note(msg("Calculated for the time that the network is pressurised.")));
        add(
                "realLossesPerSupplyHour",
                msg("Real losses per hour of supply"),
                area.isSplitAsUtility()
                        ? real / area.mean(ZoneBalance::supplyHours)
                        : area.sum(zone -> zone.losses().real() / zone.supplyHours()),
                Unit.FLOW,
                figure -> figure.lowerIsBetter()
                        .additive()
                        .note(msg("The rate at which the network leaks while it is pressurised.")));
    }

    /** @param leads whether the page has no balance to put first */
    void addSupply(boolean leads) {
        boolean intermittent = !area.isUtility() && area.zones().getFirst().isIntermittent();
        add(
                SharedFigures.SUPPLY_HOURS.id(),
                Uarl.SUPPLY_HOURS.labelMessage(),
                area.mean(ZoneBalance::supplyHours),
                Unit.HOURS,
                figure -> (intermittent ? figure.headline() : figure)
                        .higherIsBetter()
                        .note(msg(
                                "The time for which the average zone point (AZP) is above {pressure}. Without a pressure logger, it is the time with inflow.",
                                subject.units().quantity(Supply.LEAST_PRESSURE, Unit.PRESSURE))));
        add(
                SharedFigures.SUPPLY_PRESSURE.id(),
                Common.AVERAGE_PRESSURE.labelMessage(),
                area.mean(ZoneBalance::pressure),
                Unit.PRESSURE,
                figure -> (leads ? figure.headline() : figure)
                        .note(msg("The mean pressure during the hours of supply.")));
    }

    private void addContinuousSupply() {
        double real = area.sum(zone -> zone.losses().real());
        double leakage = area.sum(ZoneBalance::continuousLeakage);
        if (area.counted().stream().noneMatch(ZoneBalance::isIntermittent) || !(real > 0)) {
            return;
        }
        Message pressure = subject.find(BalanceSettings.NEW_PRESSURE)
                .filter(any -> !area.isUtility())
                .map(chosen -> msg("at {pressure}", subject.units().quantity(chosen, Unit.PRESSURE)))
                .orElse(area.isUtility() ? Message.EMPTY : msg("at today's pressure"));
        UnaryOperator<Figure> shown = figure ->
                (area.isUtility() ? figure : figure.headline()).caveat(pressure).lowerIsBetter();
        add(
                "continuousLeakage",
                msg("Leakage with 24-hour supply"),
                leakage,
                Unit.DAILY_VOLUME,
                figure -> shown.apply(figure)
                        .additive()
                        .note(
                                msg(
                                        "The real losses that today's leaks would cause if the network were always pressurised.")));
        add(
                "continuousInflow",
                msg("Inflow needed for 24-hour supply"),
                area.losses().inflow() - real + leakage,
                Unit.DAILY_VOLUME,
                figure -> figure.additive()
                        .lowerIsBetter()
                        .note(msg("Today's consumption plus the leakage with 24-hour supply.")));
        add(
                "continuousLeakageCut",
                msg("Leakage cut needed for 24-hour supply"),
                Math.max(0, 100 * (1 - real / leakage)),
                Unit.PERCENT.decimals(0),
                figure -> shown.apply(figure)
                        .note(
                                msg(
                                        "The cut in leakage that would let today's inflow supply the zone all day, if consumption stays the same.")));
    }

    private void addPeriod(Losses losses) {
        add(
                SharedFigures.DAILY_INFLOW.id(),
                msg("Mean inflow"),
                losses.inflow(),
                Unit.DAILY_VOLUME,
                figure -> figure.additive()
                        .margin(Math.abs(losses.inflow()) * subject.get(NrwSettings.INFLOW_MARGIN) / 100));
        add(
                SharedFigures.DAILY_BILLED.id(),
                msg("Mean billed volume"),
                losses.billed(),
                Unit.DAILY_VOLUME,
                figure -> figure.additive().margin(losses.billed() * subject.get(NrwSettings.BILLING_MARGIN) / 100));
        if (area.isUtility()) {
            add(
                    SharedFigures.BILLED_ZONES.id(),
                    msg("Zones with NRW"),
                    area.counted().size(),
                    Unit.COUNT,
                    figure -> figure.note(
                            msg("The zones that have at least one month with both inflow and complete billing.")));
            add(
                    "supplyCovered",
                    msg("Share of the supply covered"),
                    100 * area.shareOfSupply(),
                    Unit.PERCENT.decimals(0),
                    figure -> figure.note(msg(
                            "The inflow of these zones, as a share of the water supplied in the utility's audit.")));
        } else {
            add(
                    "completeMonths",
                    msg("Complete months"),
                    area.counted().getFirst().period().size(),
                    Unit.COUNT,
                    figure -> figure.note(msg("The number of months that the figures cover.")));
        }
        result.add(Figure.text(
                        SharedFigures.FIRST_BILLED_DAY.id(),
                        msg("Start of the period"),
                        verbatim(area.firstMonth().atDay(1).toString())))
                .add(Figure.text(
                        SharedFigures.LAST_BILLED_DAY.id(),
                        msg("End of the period"),
                        Message.date(area.lastMonth().atEndOfMonth())));
    }
}

package org.nightline.benchmark.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.BalanceSettings;
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The tables and charts of an audit. */
record AuditTablesAndCharts(Snapshot input, Balance balance, Margins margins) {
    private record Block(Message label, ToDoubleFunction<Balance> volume, ToDoubleFunction<Balance> money) {}

    private static final ToDoubleFunction<Balance> NO_VALUE = each -> Double.NaN;

    private static Block priced(Message label, ToDoubleFunction<Balance> volume) {
        return new Block(label, volume, each -> each.atPrice(volume.applyAsDouble(each)));
    }

    private static Block costed(Message label, ToDoubleFunction<Balance> volume) {
        return new Block(label, volume, each -> each.atCost(volume.applyAsDouble(each)));
    }

    private static Block priced(Setting<Double> part) {
        return priced(ReleasedNames.cell(part), each -> each.value(part));
    }

    private static Block costed(Setting<Double> part) {
        return costed(ReleasedNames.cell(part), each -> each.value(part));
    }

    Table balanceTable() {
        ToDoubleFunction<Balance> lost = each -> each.atCost(each.real()) + each.atPrice(each.apparent());
        List<Block> blocks = Stream.of(
                        new Block(msg("Water supplied").coded("Water supplied"), Balance::supplied, NO_VALUE),
                        new Block(
                                msg("Authorised consumption").coded("Authorised consumption"),
                                Balance::authorised,
                                NO_VALUE),
                        priced(msg("Billed consumption").coded("Billed"), Balance::billed),
                        priced(AuditSettings.BILLED_METERED),
                        priced(AuditSettings.BILLED_UNMETERED),
                        costed(msg("Unbilled consumption").coded("Unbilled"), Balance::unbilled),
                        costed(BalanceSettings.UNBILLED_METERED),
                        costed(BalanceSettings.UNBILLED_UNMETERED),
                        new Block(msg("Water losses").coded("Water losses"), Balance::losses, lost),
                        priced(msg("Apparent losses").coded("Apparent losses"), Balance::apparent),
                        priced(BalanceSettings.UNAUTHORISED),
                        priced(BalanceSettings.UNDER_REGISTERED),
                        priced(BalanceSettings.DATA_ERRORS),
                        costed(msg("Real losses").coded("Real losses"), Balance::real),
                        new Block(
                                msg("Non-revenue water (NRW)").coded("Non-revenue water"),
                                Balance::nonRevenue,
                                each -> lost.applyAsDouble(each) + each.atCost(each.unbilled())))
                .filter(block -> !Double.isNaN(block.volume.applyAsDouble(balance)))
                .toList();
        return Table.of("balance", msg("Balance"), blocks)
                .message("component", msg("Component"), Block::label)
                .number("volume", msg("Volume"), Unit.ANNUAL_VOLUME, block -> block.volume.applyAsDouble(balance))
                .number(
                        "margin",
                        msg("95% margin of error"),
                        Unit.ANNUAL_VOLUME,
                        block -> margins.of(block.volume) == 0 ? Double.NaN : margins.of(block.volume))
                .number("value", msg("Value"), Unit.MONEY_A_YEAR, block -> block.money.applyAsDouble(balance))
                .build();
    }

    Table uarlTable() {
        Uarl uarl = balance.uarl();
        return Table.of(
                        "uarl",
                        msg("UARL"),
                        List.of(
                                Map.entry(msg("Mains").coded("Mains"), uarl.mains()),
                                Map.entry(msg("Service connections").coded("Service connections"), uarl.connections()),
                                Map.entry(
                                        msg("Service pipes to the meter").coded("Service pipes to the meter"),
                                        uarl.servicePipes()),
                                Map.entry(msg("Total").coded("All"), uarl.total())))
                .message("component", msg("Component"), Map.Entry::getKey)
                .number("volume", msg("Unavoidable annual real losses (UARL)"), Unit.ANNUAL_VOLUME, Map.Entry::getValue)
                .build();
    }

    void addUncertainty(Result.Builder result) {
        var shares = margins.shares(Double.isFinite(balance.ili()) ? Balance::ili : Balance::real);
        double whole = shares.stream()
                .mapToDouble(share -> share.getValue() * share.getValue())
                .sum();
        if (!shares.isEmpty()) {
            result.add(Table.of("certainty", msg("Uncertainty"), shares)
                            .message("input", msg("Input"), share -> ReleasedNames.cell(share.getKey()))
                            .number(
                                    "margin",
                                    msg("Margin of error"),
                                    Unit.PERCENT,
                                    share -> input.get(AuditSettings.MARGINS.get(share.getKey())))
                            .number(
                                    "share",
                                    msg("Share of the uncertainty"),
                                    Unit.PERCENT.decimals(0),
                                    share -> 100 * share.getValue() * share.getValue() / whole)
                            .build())
                    .add(Finding.info(msg(
                                    "The largest source of uncertainty is {input}. Measuring this input more accurately would improve the result most.",
                                    shares.getFirst().getKey().quotedLabel()))
                            .about(shares.getFirst().getKey()));
        }
    }

    void addTrend(Result.Builder result) {
        List<Map.Entry<String, Balance>> years = input.audits().stream()
                .map(audit -> Map.entry(audit.subject(), Balance.of(audit)))
                .toList();
        ToDoubleFunction<Map.Entry<String, Balance>> ili =
                year -> Double.isFinite(year.getValue().ili()) ? year.getValue().ili() : Double.NaN;
        if (years.size() > 1) {
            Doubles x = Doubles.of(years.size(), i -> i);
            result.add(Table.of("trend", msg("Audits by year"), years)
                            .text("year", msg("Audit"), Map.Entry::getKey)
                            .number(
                                    "waterSupplied",
                                    msg("Water supplied"),
                                    Unit.ANNUAL_VOLUME,
                                    year -> year.getValue().supplied())
                            .number(
                                    "realLosses",
                                    msg("Real losses"),
                                    Unit.ANNUAL_VOLUME,
                                    year -> year.getValue().real())
                            .number("ili", msg("ILI"), Unit.NONE, ili)
                            .build())
                    .add(Chart.of(
                                    "trend",
                                    msg("Trend"),
                                    Axis.categories(
                                            msg("Audit"),
                                            years.stream()
                                                    .map(year -> verbatim(year.getKey()))
                                                    .toList()),
                                    Axis.fromZero(msg("Real losses"), Unit.ANNUAL_VOLUME))
                            .right(Axis.fromZero(msg("ILI"), Unit.NONE))
                            .add(Trace.of(
                                    msg("Real losses"),
                                    Trace.Style.BARS,
                                    Ink.LEAKAGE,
                                    x,
                                    Doubles.of(years, year -> year.getValue().real())))
                            .add(Trace.line(msg("ILI"), Ink.FLOW, x, Doubles.of(years, ili))
                                    .onRight())
                            .build());
        }
    }

    /** @param fromNightFlows the real losses that the night flows give, or NaN */
    Chart lossesChart(double fromNightFlows) {
        List<Map.Entry<Message, Double>> bars = Stream.of(
                        Map.entry(msg("Water balance"), balance.real()),
                        Map.entry(msg("Night flows"), fromNightFlows),
                        Map.entry(msg("Projected"), balance.projected()),
                        Map.entry(msg("Target"), balance.target()),
                        Map.entry(msg("Unavoidable (UARL)"), balance.uarl().total()))
                .filter(bar -> Double.isFinite(bar.getValue()))
                .toList();
        return Chart.of(
                        "losses",
                        msg("Real losses"),
                        Axis.categories(
                                Message.EMPTY,
                                bars.stream().map(Map.Entry::getKey).toList()),
                        Axis.fromZero(msg("Real losses"), Unit.ANNUAL_VOLUME))
                .add(Trace.of(
                        msg("Real losses"),
                        Trace.Style.BARS,
                        Ink.LEAKAGE,
                        Doubles.of(bars.size(), i -> i),
                        Doubles.of(bars, Map.Entry::getValue)))
                .build();
    }
}

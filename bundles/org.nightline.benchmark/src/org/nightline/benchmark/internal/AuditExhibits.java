package org.nightline.benchmark.internal;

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
import org.nightline.core.rules.Uarl;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.Unit;

/** The tables and charts of an audit. */
record AuditExhibits(Snapshot input, Balance balance, Margins margins) {
    private record Block(String id, String label, ToDoubleFunction<Balance> volume, ToDoubleFunction<Balance> money) {}

    private static final ToDoubleFunction<Balance> NO_VALUE = each -> Double.NaN;

    private static Block priced(String id, String label, ToDoubleFunction<Balance> volume) {
        return new Block(id, label, volume, each -> each.atPrice(volume.applyAsDouble(each)));
    }

    private static Block costed(String id, String label, ToDoubleFunction<Balance> volume) {
        return new Block(id, label, volume, each -> each.atCost(volume.applyAsDouble(each)));
    }

    private static Block priced(Setting<Double> part) {
        return priced(part.key(), part.label(), each -> each.value(part));
    }

    private static Block costed(Setting<Double> part) {
        return costed(part.key(), part.label(), each -> each.value(part));
    }

    Table balanceTable() {
        ToDoubleFunction<Balance> lost = each -> each.atCost(each.real()) + each.atPrice(each.apparent());
        List<Block> blocks = Stream.of(
                        new Block("waterSupplied", "Water supplied", Balance::supplied, NO_VALUE),
                        new Block("authorisedConsumption", "Authorised consumption", Balance::authorised, NO_VALUE),
                        priced("billed", "Billed", Balance::billed),
                        priced(AuditSettings.BILLED_METERED),
                        priced(AuditSettings.BILLED_UNMETERED),
                        costed("unbilled", "Unbilled", Balance::unbilled),
                        costed(AuditSettings.UNBILLED_METERED),
                        costed(AuditSettings.UNBILLED_UNMETERED),
                        new Block("waterLosses", "Water losses", Balance::losses, lost),
                        priced("apparentLosses", "Apparent losses", Balance::apparent),
                        priced(AuditSettings.THEFT),
                        priced(AuditSettings.UNDER_REGISTERED),
                        priced(AuditSettings.DATA_ERRORS),
                        costed("realLosses", "Real losses", Balance::real),
                        new Block(
                                "nonRevenueWater",
                                "Non-revenue water",
                                Balance::nonRevenue,
                                each -> lost.applyAsDouble(each) + each.atCost(each.unbilled())))
                .filter(block -> !Double.isNaN(block.volume.applyAsDouble(balance)))
                .toList();
        return Table.of("balance", "Balance", blocks)
                .text("component", "Component", Block::label)
                .number("volume", "Volume", Unit.ANNUAL_VOLUME, block -> block.volume.applyAsDouble(balance))
                .number(
                        "margin",
                        "95% margin",
                        Unit.ANNUAL_VOLUME,
                        block -> margins.of(block.volume) == 0 ? Double.NaN : margins.of(block.volume))
                .number("value", "Value", Unit.MONEY_A_YEAR, block -> block.money.applyAsDouble(balance))
                .build();
    }

    Table uarlTable() {
        Uarl uarl = balance.uarl();
        return Table.of(
                        "uarl",
                        "UARL",
                        List.of(
                                Map.entry("Mains", uarl.mains()),
                                Map.entry("Service connections", uarl.connections()),
                                Map.entry("Service pipes to the meter", uarl.servicePipes()),
                                Map.entry("All", uarl.total())))
                .text("component", "Component", Map.Entry::getKey)
                .number("volume", "Unavoidable losses", Unit.ANNUAL_VOLUME, Map.Entry::getValue)
                .build();
    }

    void addCertainty(Result.Builder result) {
        var shares = margins.shares(Double.isFinite(balance.ili()) ? Balance::ili : Balance::real);
        double whole = shares.stream()
                .mapToDouble(share -> share.getValue() * share.getValue())
                .sum();
        if (!shares.isEmpty()) {
            result.add(Table.of("certainty", "Certainty", shares)
                            .text("input", "Input", share -> share.getKey().label())
                            .number(
                                    "margin",
                                    "Its margin",
                                    Unit.PERCENT,
                                    share -> input.get(AuditSettings.MARGINS.get(share.getKey())))
                            .number(
                                    "share",
                                    "Share of the doubt",
                                    Unit.PERCENT.decimals(0),
                                    share -> 100 * share.getValue() * share.getValue() / whole)
                            .build())
                    .add(Finding.info(shares.getFirst().getKey().mention()
                                    + " costs the most certainty. Measure it better first.")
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
            result.add(Table.of("trend", "Years", years)
                            .text("year", "Audit", Map.Entry::getKey)
                            .number(
                                    "waterSupplied",
                                    "Water supplied",
                                    Unit.ANNUAL_VOLUME,
                                    year -> year.getValue().supplied())
                            .number(
                                    "realLosses",
                                    "Real losses",
                                    Unit.ANNUAL_VOLUME,
                                    year -> year.getValue().real())
                            .number("ili", "ILI", Unit.NONE.decimals(2), ili)
                            .build())
                    .add(Chart.of(
                                    "trend",
                                    "Trend",
                                    Axis.categories(
                                            "Audit",
                                            years.stream()
                                                    .map(Map.Entry::getKey)
                                                    .toList()),
                                    Axis.fromZero("Real losses", Unit.ANNUAL_VOLUME))
                            .right(Axis.fromZero("ILI", Unit.NONE))
                            .add(Trace.of(
                                    "Real losses",
                                    Trace.Style.BARS,
                                    Ink.LEAKAGE,
                                    x,
                                    Doubles.of(years, year -> year.getValue().real())))
                            .add(Trace.line("ILI", Ink.FLOW, x, Doubles.of(years, ili))
                                    .onRight())
                            .build());
        }
    }
    /** @param byNight the real losses that the night flows give, or NaN */
    Chart lossesChart(double byNight) {
        List<Map.Entry<String, Double>> bars = Stream.of(
                        Map.entry("Balance", balance.real()),
                        Map.entry("Night flows", byNight),
                        Map.entry("What if", balance.projected()),
                        Map.entry("Target", balance.target()),
                        Map.entry("Unavoidable", balance.uarl().total()))
                .filter(bar -> Double.isFinite(bar.getValue()))
                .toList();
        return Chart.of(
                        "losses",
                        "Real losses",
                        Axis.categories("", bars.stream().map(Map.Entry::getKey).toList()),
                        Axis.fromZero("Real losses", Unit.ANNUAL_VOLUME))
                .add(Trace.of(
                        "Real losses",
                        Trace.Style.BARS,
                        Ink.LEAKAGE,
                        Doubles.of(bars.size(), i -> i),
                        Doubles.of(bars, Map.Entry::getValue)))
                .build();
    }
}

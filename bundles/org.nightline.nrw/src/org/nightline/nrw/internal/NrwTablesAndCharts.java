package org.nightline.nrw.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Lead;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.rules.MonthlyBalance;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** The months, the trend, the split and a utility's zones. Charts show daily volumes, so that short months do not look like savings. */
record NrwTablesAndCharts(AreaBalance area, List<MonthRow> rows) {
    private record Component(Message label, Ink ink, double volume) {}

    void addTo(Result.Builder result) {
        result.add(monthsTable()).add(monthsChart());
        if (!area.counted().isEmpty()) {
            result.add(trendChart()).add(splitChart());
        }
        if (area.isUtility()) {
            result.add(zonesTable());
        }
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : Double.NaN;
    }

    private Table monthsTable() {
        Table.Builder<MonthRow> table = Table.of("months", msg("Months"), rows)
                .message("month", msg("Month"), row -> Message.date(row.month()));
        if (area.isUtility()) {
            table.number("zones", msg("Zones counted"), Unit.COUNT, MonthRow::zones);
        }
        table.number("inflow", msg("Inflow"), Unit.VOLUME, MonthRow::inflow)
                .number("billed", msg("Billed"), Unit.VOLUME, MonthRow::billed)
                .number("nonRevenueWater", msg("NRW"), Unit.VOLUME, MonthRow::nonRevenue)
                .number(
                        NrwFigures.PERCENT,
                        msg("NRW share"),
                        Unit.PERCENT,
                        row -> 100 * ratio(row.nonRevenue(), row.inflow()))
                .number(
                        NrwFigures.PER_CONNECTION,
                        msg("NRW per connection"),
                        Unit.LITRES_A_CONNECTION_DAY,
                        row -> 1000 * row.daily(row.nonRevenue()) / row.connections())
                .number("nightFlowLeakage", msg("Leakage from night flow"), Unit.VOLUME, MonthRow::nightLeakage)
                .number("trend", msg("12-month mean NRW"), Unit.DAILY_VOLUME, MonthRow::trend)
                .number("inflowLogged", msg("Inflow logged"), Unit.PERCENT.decimals(0), row -> 100 * row.logged());
        if (!area.isUtility()) {
            table.number("accountsRead", msg("Accounts read"), Unit.PERCENT.decimals(0), row -> 100 * row.read())
                    .message("status", msg("Status"), row -> wording(row.status()));
        }
        return table.whenEmpty(msg("No zone has a month with both inflow readings and complete billing."))
                .build();
    }

    private static Message wording(MonthlyBalance.Status status) {
        return switch (status) {
            case COMPLETE -> msg("Complete").coded("complete");
            case EXCLUDED -> msg("Excluded").coded("excluded");
            case NO_BILLING -> msg("No billing").coded("noBilling");
            case PARTLY_BILLED -> msg("Billing is incomplete").coded("partlyBilled");
            case NEGATIVE_BILLING -> msg("Billing is negative").coded("negativeBilling");
            case NO_INFLOW -> msg("Too few inflow readings").coded("noInflow");
        };
    }

    private Doubles middles() {
        return Doubles.of(
                rows,
                row -> (MonthlyBalance.startOf(row.month())
                                + MonthlyBalance.startOf(row.month().plusMonths(1)))
                        / 2.0);
    }

    /** Returns daily volumes for the months that pass a test. */
    private Doubles daily(Predicate<MonthRow> shown, ToDoubleFunction<MonthRow> volume) {
        return Doubles.of(rows, row -> shown.test(row) ? row.daily(volume.applyAsDouble(row)) : Double.NaN);
    }

    private boolean lacksZones(MonthRow row) {
        return area.isUtility() && row.zones() < area.counted().size();
    }

    private static void addUnlessEmpty(Chart.Builder chart, Trace trace) {
        if (trace.y().stream().anyMatch(Double::isFinite)) {
            chart.add(trace);
        }
    }

    private Chart monthsChart() {
        Predicate<MonthRow> complete = row -> !Double.isNaN(row.nonRevenue());
        Doubles x = middles();
        Chart.Builder chart = Chart.of(
                "months", msg("NRW by month"), Axis.TIME, Axis.fromZero(msg("Daily volume"), Unit.DAILY_VOLUME));
        Doubles base = Doubles.of(rows, row -> complete.test(row) ? row.daily(row.billed()) : 0);
        Stream.of(
                        Trace.of(msg("Billed"), Trace.Style.BARS, Ink.USE, x, daily(complete, MonthRow::billed)),
                        Trace.of(
                                        msg("NRW"),
                                        Trace.Style.BARS,
                                        Ink.LEAKAGE,
                                        x,
                                        daily(row -> row.nonRevenue() >= 0 && !lacksZones(row), MonthRow::inflow))
                                .above(base),
                        Trace.of(
                                        msg("NRW, with some zones missing"),
                                        Trace.Style.BARS,
                                        Ink.BACKGROUND,
                                        x,
                                        daily(row -> row.nonRevenue() >= 0 && lacksZones(row), MonthRow::inflow))
                                .above(base),
                        Trace.of(
                                        msg("Billed beyond the inflow"),
                                        Trace.Style.BARS,
                                        Ink.ALERT,
                                        x,
                                        daily(row -> row.nonRevenue() < 0, MonthRow::billed))
                                .above(Doubles.of(rows, row -> complete.test(row) ? row.daily(row.inflow()) : 0)),
                        Trace.of(
                                msg("Inflow of an incomplete month"),
                                Trace.Style.BARS,
                                Ink.BACKGROUND,
                                x,
                                daily(complete.negate(), MonthRow::inflow)))
                .forEach(trace -> addUnlessEmpty(chart, trace));
        return chart.build();
    }

    private Chart trendChart() {
        Doubles x = middles();
        Doubles trend = Doubles.of(rows, MonthRow::trend);
        Chart.Builder chart =
                Chart.of("trend", msg("Trend"), Axis.TIME, Axis.fromZero(msg("Daily volume"), Unit.DAILY_VOLUME));
        Stream.of(
                        Trace.of(
                                msg("NRW"),
                                Trace.Style.BARS,
                                Ink.LEAKAGE,
                                x,
                                daily(row -> !lacksZones(row), MonthRow::nonRevenue)),
                        Trace.of(
                                msg("NRW, with some zones missing"),
                                Trace.Style.BARS,
                                Ink.BACKGROUND,
                                x,
                                daily(this::lacksZones, MonthRow::nonRevenue)),
                        Trace.of(
                                msg("Leakage from night flow"),
                                Trace.Style.DASHED,
                                Ink.AZP,
                                x,
                                daily(row -> true, MonthRow::nightLeakage)),
                        Trace.of(
                                msg("12-month mean NRW"),
                                trend.stream().filter(Double::isFinite).count() > 1
                                        ? Trace.Style.LINE
                                        : Trace.Style.POINTS,
                                Ink.FLOW,
                                x,
                                trend))
                .forEach(trace -> addUnlessEmpty(chart, trace));
        return chart.build();
    }

    private Chart splitChart() {
        Losses losses = area.losses();
        List<Component> parts = List.of(
                new Component(msg("Billed consumption"), Ink.USE, losses.billed()),
                new Component(msg("Unbilled consumption"), Ink.AZP, losses.unbilled()),
                new Component(msg("Apparent losses"), Ink.CRITICAL, losses.apparent()),
                new Component(msg("Real losses"), Ink.LEAKAGE, losses.real()));
        Chart.Builder chart = Chart.of(
                "split",
                msg("Where the inflow goes"),
                Axis.categories(
                        Message.EMPTY, parts.stream().map(Component::label).toList()),
                Axis.fromZero(msg("Daily volume"), Unit.DAILY_VOLUME));
        parts.forEach(part -> chart.add(Trace.of(
                part.label,
                Trace.Style.BARS,
                part.ink,
                Doubles.of(parts.size(), i -> i),
                Doubles.of(parts, each -> each == part ? part.volume : Double.NaN))));
        return chart.build();
    }

    /** Lists every zone, the highest NRW first, with the reason where one has none. */
    private Table zonesTable() {
        Map<String, ZoneBalance> balances = area.zones().stream()
                .collect(Collectors.toMap(zone -> zone.zone().id(), zone -> zone, (first, twin) -> first));
        Function<ToDoubleFunction<ZoneBalance>, ToDoubleFunction<Snapshot>> known =
                value -> zone -> Optional.ofNullable(balances.get(zone.id()))
                        .filter(ZoneBalance::isCounted)
                        .map(value::applyAsDouble)
                        .orElse(Double.NaN);
        ToDoubleFunction<Snapshot> nonRevenue =
                known.apply(zone -> zone.losses().nonRevenue());
        return Table.of(
                        "zones",
                        msg("Zones"),
                        area.subject().zones().stream()
                                .sorted(Comparator.comparingDouble(zone -> -nonRevenue.applyAsDouble(zone)))
                                .toList())
                .text("zone", msg("Zone"), Snapshot::subject)
                .number(
                        "inflow",
                        msg("Mean inflow"),
                        Unit.DAILY_VOLUME,
                        known.apply(zone -> zone.losses().inflow()))
                .number(
                        "billed",
                        msg("Mean billed volume"),
                        Unit.DAILY_VOLUME,
                        known.apply(zone -> zone.losses().billed()))
                .number("nonRevenueWater", msg("NRW"), Unit.DAILY_VOLUME, nonRevenue)
                .number(
                        NrwFigures.PERCENT,
                        msg("NRW share"),
                        Unit.PERCENT,
                        known.apply(zone -> 100
                                * ratio(
                                        zone.losses().nonRevenue(),
                                        zone.losses().inflow())))
                .number(
                        NrwFigures.PER_CONNECTION,
                        msg("NRW per connection"),
                        Unit.LITRES_A_CONNECTION_DAY,
                        known.apply(zone -> 1000 * zone.losses().nonRevenue() / zone.connections()))
                .number(
                        "realLosses",
                        msg("Real losses"),
                        Unit.DAILY_VOLUME,
                        known.apply(zone -> zone.losses().real()))
                .number("supplyHours", msg("Hours of supply"), Unit.HOURS, known.apply(ZoneBalance::supplyHours))
                .number(
                        "completeMonths",
                        msg("Complete months"),
                        Unit.COUNT,
                        known.apply(zone -> zone.period().size()))
                .message(
                        "missing",
                        msg("Missing data"),
                        zone -> area.faults().containsKey(zone.id())
                                ? area.faults().get(zone.id()).brief()
                                : NrwWarnings.missingIn(balances.get(zone.id())).brief())
                .leads(zone -> List.of(new Lead(
                        msg("Open the zone's NRW"),
                        Optional.of(zone.id()),
                        zone.subject(),
                        Optional.of(NrwAnalysis.ID),
                        Optional.empty())))
                .build();
    }
}

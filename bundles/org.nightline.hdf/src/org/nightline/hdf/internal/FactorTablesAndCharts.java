package org.nightline.hdf.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.Unit;

/** The tables and charts that show how the hour-day factor varies from day to day and with N1. */
final class FactorTablesAndCharts {
    static final Unit FACTOR = Unit.HOURS.decimals(1);

    private static final Unit EXPONENT = Unit.NONE.decimals(2);

    private record Exponent(double n1, double[] factors, DoubleSummaryStatistics range) {}

    private final List<PressureDay> days;
    private final double zoneN1;
    private final List<Exponent> exponents;
    private final List<DoubleSummaryStatistics> hours;

    FactorTablesAndCharts(List<PressureDay> days, double zoneN1) {
        this.days = days;
        this.zoneN1 = zoneN1;
        exponents = DoubleStream.concat(
                        IntStream.rangeClosed(2, 10).mapToDouble(quarters -> quarters / 4.0), DoubleStream.of(zoneN1))
                .distinct()
                .sorted()
                .mapToObj(n1 -> {
                    double[] factors =
                            days.stream().mapToDouble(day -> day.factor(n1)).toArray();
                    return new Exponent(n1, factors, Arrays.stream(factors).summaryStatistics());
                })
                .toList();
        hours = IntStream.range(0, 24)
                .mapToObj(hour ->
                        days.stream().mapToDouble(day -> day.hours()[hour]).summaryStatistics())
                .toList();
    }

    DoubleSummaryStatistics factors(double n1) {
        return exponents.stream()
                .filter(exponent -> exponent.n1() == n1)
                .findFirst()
                .orElseThrow()
                .range();
    }

    Table daysTable() {
        Table.Builder<Integer> table = Table.of(
                        "days",
                        msg("Factor by day and N1"),
                        IntStream.range(0, days.size()).boxed().toList())
                .date("date", msg("Day"), i -> days.get(i).date())
                .text(
                        "nightStart",
                        msg("Start of night hour"),
                        i -> days.get(i).night().toString())
                .number(
                        "nightPressure",
                        msg("Average zone night pressure (AZNP)"),
                        Unit.PRESSURE,
                        i -> days.get(i).nightPressure());
        for (Exponent exponent : exponents) {
            String n1 = TypedNumber.exact(exponent.n1());
            table.number("n1=" + n1, msg("N1 = {value}", exponent.n1()), FACTOR, i -> exponent.factors()[i]);
        }
        return table.build();
    }

    Table rangeTable() {
        return Table.of("exponents", msg("Range by N1"), exponents)
                .number("n1", msg("N1"), EXPONENT, Exponent::n1)
                .number(
                        "minimum",
                        msg("Lowest daily factor"),
                        FACTOR,
                        exponent -> exponent.range().getMin())
                .number(
                        "mean",
                        msg("Mean factor"),
                        FACTOR,
                        exponent -> exponent.range().getAverage())
                .number(
                        "maximum",
                        msg("Highest daily factor"),
                        FACTOR,
                        exponent -> exponent.range().getMax())
                .build();
    }

    Table hoursTable() {
        return Table.of(
                        "hours",
                        msg("Pressure by hour"),
                        IntStream.range(0, 24).boxed().toList())
                .number("hour", msg("Hour"), Unit.COUNT, hour -> hour)
                .number(
                        "minimum",
                        msg("Lowest pressure"),
                        Unit.PRESSURE,
                        hour -> hours.get(hour).getMin())
                .number(
                        "mean",
                        msg("Mean pressure"),
                        Unit.PRESSURE,
                        hour -> hours.get(hour).getAverage())
                .number(
                        "maximum",
                        msg("Highest pressure"),
                        Unit.PRESSURE,
                        hour -> hours.get(hour).getMax())
                .build();
    }

    Chart factorChart() {
        return spread(
                        Chart.of(
                                "factor",
                                msg("Factor against N1"),
                                Axis.of(msg("Leakage exponent N1"), EXPONENT),
                                Axis.of(msg("Hour-day factor"), FACTOR)),
                        Ink.FLOW,
                        Doubles.of(exponents, Exponent::n1),
                        exponents.stream().map(Exponent::range).toList())
                .add(Marker.atX(msg("This zone's N1"), Ink.NEUTRAL, zoneN1))
                .build();
    }

    Chart pressureChart() {
        return spread(
                        Chart.of(
                                "pressure",
                                msg("Pressure through the day"),
                                Axis.HOURS,
                                Axis.of(msg("AZP pressure"), Unit.PRESSURE)),
                        Ink.AZP,
                        Doubles.of(24, hour -> hour + 0.5),
                        hours)
                .build();
    }

    private static Chart.Builder spread(Chart.Builder chart, Ink ink, Doubles x, List<DoubleSummaryStatistics> ranges) {
        return chart.add(Trace.of(
                                msg("Range of all days"),
                                Trace.Style.BAND,
                                ink,
                                x,
                                Doubles.of(ranges, DoubleSummaryStatistics::getMax))
                        .above(Doubles.of(ranges, DoubleSummaryStatistics::getMin)))
                .add(Trace.line(msg("Mean"), ink, x, Doubles.of(ranges, DoubleSummaryStatistics::getAverage)));
    }
}

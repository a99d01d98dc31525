package org.nightline.programme.progress;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Baseline;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Lead;
import org.nightline.core.results.Table;
import org.nightline.core.results.Trace;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.programme.savings.MeasuredWork;
import org.nightline.programme.savings.SavingsAnalysis;
import org.nightline.programme.savings.WorkChart;
import org.nightline.programme.savings.WorkTables;

/** Shows a programme's progress by month, by zone and by action. */
final class ProgressTablesAndCharts {
    /** A month's volumes are differences of thousands, so a fraction means nothing even in one that is small. */
    static final Unit VOLUME = Unit.VOLUME.decimals(0);

    private record Cell(ZoneProgress zone, Period period, ZoneMonth month) {}

    private final Progress progress;

    ProgressTablesAndCharts(Progress progress) {
        this.progress = progress;
    }

    Table months() {
        return Table.of("months", msg("Months"), progress.months)
                .message(
                        "month",
                        msg("Month"),
                        month -> Message.date(month.period().month()))
                .number(
                        "days",
                        msg("Days counted"),
                        Unit.COUNT,
                        month -> month.period().days())
                .number(
                        "baseline",
                        msg("Baseline"),
                        VOLUME,
                        month -> month.sum().baseline())
                .number("losses", lossesLabel(), VOLUME, month -> month.sum().losses())
                .number(
                        "saved",
                        msg("Water saved"),
                        VOLUME,
                        month -> month.sum().saved())
                .number("target", msg("Target"), VOLUME, Progress.Month::target)
                .number("runningSaved", msg("Water saved to date"), VOLUME, Progress.Month::runningSaved)
                .number("runningTarget", msg("Target to date"), VOLUME, Progress.Month::runningTarget)
                .number("spent", msg("Money spent"), Unit.MONEY, Progress.Month::spent)
                .number("runningSpent", msg("Money spent to date"), Unit.MONEY, Progress.Month::runningSpent)
                .number(
                        "moneySaved",
                        msg("Money saved"),
                        Unit.MONEY,
                        month -> month.sum().value())
                .number(
                        "fee",
                        msg("Fee"),
                        Unit.MONEY,
                        month -> progress.feeRate() * month.sum().saved())
                .number(
                        "avoidedRise",
                        msg("Natural rise avoided"),
                        VOLUME,
                        month -> month.sum().avoidedRise())
                .number(
                        "pressureEffect",
                        msg("Effect of changed pressure"),
                        VOLUME,
                        month -> month.sum().pressureEffect())
                .number(
                        "supplyHoursEffect",
                        msg("Effect of changed supply hours"),
                        VOLUME,
                        month -> month.sum().supplyHoursEffect())
                .number("zones", msg("Zones counted"), Unit.COUNT, Progress.Month::zones)
                .text("leftOut", msg("Zones left out"), month -> String.join(", ", month.leftOut()))
                .whenEmpty(msg("There is no data after the end of the baseline yet, so no saving can be counted."))
                .build();
    }

    private Message lossesLabel() {
        return progress.baseline.basis() == Baseline.Basis.NRW ? msg("Non-revenue water (NRW)") : msg("Leakage");
    }

    Table zones() {
        return Table.of("zones", msg("Zones"), progress.zones)
                .text("zone", msg("Zone"), ZoneProgress::name)
                .number("baseline", msg("Baseline losses"), Unit.DAILY_VOLUME, ZoneProgress::meanBaseline)
                .number(
                        "latestSaved",
                        msg("Water saved in the latest month"),
                        VOLUME,
                        zone -> zone.months().isEmpty()
                                ? Double.NaN
                                : zone.months().getLast().saved())
                .number("saved", msg("Water saved to date"), VOLUME, zone -> zone.total(ZoneMonth::saved))
                .number("moneySaved", msg("Money saved to date"), Unit.MONEY, zone -> zone.total(ZoneMonth::value))
                .number(
                        "months",
                        msg("Months counted"),
                        Unit.COUNT,
                        zone -> zone.months().stream().filter(ZoneMonth::counts).count())
                .build();
    }

    /** Returns each zone's part of each month, by which the months can be checked. */
    Table zoneMonths() {
        List<Cell> cells = progress.zones.stream()
                .flatMap(zone -> IntStream.range(0, zone.months().size())
                        .mapToObj(i -> new Cell(
                                zone,
                                progress.months.get(i).period(),
                                zone.months().get(i))))
                .toList();
        return Table.of("zoneMonths", msg("Zones by month"), cells)
                .text("zone", msg("Zone"), cell -> cell.zone.name())
                .message("month", msg("Month"), cell -> Message.date(cell.period.month()))
                .number("days", msg("Days counted"), Unit.COUNT, cell -> cell.period.days())
                .number("baseline", msg("Baseline"), VOLUME, cell -> cell.month.baseline())
                .number("losses", lossesLabel(), VOLUME, cell -> cell.month.losses())
                .number("saved", msg("Water saved"), VOLUME, cell -> cell.month.saved())
                .number("avoidedRise", msg("Natural rise avoided"), VOLUME, cell -> cell.month.avoidedRise())
                .number(
                        "pressureEffect",
                        msg("Effect of changed pressure"),
                        VOLUME,
                        cell -> cell.month.pressureEffect())
                .number(
                        "supplyHoursEffect",
                        msg("Effect of changed supply hours"),
                        VOLUME,
                        cell -> cell.month.supplyHoursEffect())
                .build();
    }

    Table actions() {
        Map<String, DailyLeakage> nights = new HashMap<>();
        progress.zones.forEach(zone -> nights.put(zone.losses().zone.id(), zone.losses().leakage));
        return WorkTables.addColumns(
                        Table.of("actions", msg("Actions"), progress.work)
                                .text("zone", msg("Zone"), MeasuredWork::zone),
                        progress.work,
                        progress.utility.units())
                .evidence(work -> WorkChart.of(work, nights.get(work.zoneId())))
                .leads(work -> List.of(new Lead(
                        msg("Show the zone's savings"),
                        Optional.of(work.zoneId()),
                        work.zone(),
                        Optional.of(SavingsAnalysis.ID),
                        Optional.empty())))
                .whenEmpty(msg("No action has been approved or imported yet."))
                .build();
    }

    List<Chart> charts() {
        List<Progress.Month> months = progress.months;
        if (months.isEmpty()) {
            return List.of();
        }
        boolean hasTarget = !Double.isNaN(months.getLast().runningTarget());
        // The running lines start at the end of the baseline, so that a single month has a line too.
        Doubles ends = Doubles.of(
                months.size() + 1,
                i -> LocalClock.DAY
                        * (i == 0
                                ? months.getFirst().period().from()
                                : months.get(i - 1).period().to() + 1.0));
        Chart.Builder running = Chart.of(
                        "running",
                        msg("Water saved against the target"),
                        Axis.TIME,
                        Axis.fromZero(msg("Water saved to date"), VOLUME))
                .add(Trace.line(msg("Water saved to date"), Ink.FLOW, ends, running(0, Progress.Month::runningSaved)));
        if (hasTarget) {
            running.add(Trace.of(
                    msg("Target to date"),
                    Trace.Style.DASHED,
                    Ink.NEUTRAL,
                    ends,
                    running(0, Progress.Month::runningTarget)));
        }
        Doubles middles = Doubles.of(
                months,
                month -> LocalClock.DAY
                        * (ZoneLosses.day(month.period().month().atDay(1))
                                + month.period().month().lengthOfMonth() / 2.0));
        Chart.Builder daily = Chart.of(
                        "losses",
                        msg("Losses against the baseline"),
                        Axis.TIME,
                        Axis.fromZero(lossesLabel(), Unit.DAILY_VOLUME))
                .add(Trace.of(
                        lossesLabel(),
                        Trace.Style.BARS,
                        Ink.LEAKAGE,
                        middles,
                        Doubles.of(
                                months,
                                month -> month.sum().losses() / month.period().days())))
                .add(Trace.of(
                        msg("Baseline"),
                        months.size() > 1 ? Trace.Style.LINE : Trace.Style.POINTS,
                        Ink.FLOW,
                        middles,
                        Doubles.of(
                                months,
                                month -> month.sum().baseline() / month.period().days())));
        List<Chart> charts = new ArrayList<>(List.of(running.build(), daily.build()));
        if (!Double.isNaN(progress.value())) {
            double[] value = new double[months.size() + 1];
            Arrays.setAll(
                    value,
                    i -> i == 0
                            ? 0
                            : value[i - 1]
                                    + (months.get(i - 1).sum().counts()
                                            ? months.get(i - 1).sum().value()
                                            : 0));
            charts.add(Chart.of(
                            "money", msg("Money spent and saved"), Axis.TIME, Axis.fromZero(msg("Money"), Unit.MONEY))
                    .add(Trace.line(msg("Money saved to date"), Ink.AZP, ends, Doubles.of(value)))
                    .add(Trace.line(
                            msg("Money spent to date"),
                            Ink.ALERT,
                            ends,
                            running(
                                    months.getFirst().runningSpent()
                                            - months.getFirst().spent(),
                                    Progress.Month::runningSpent)))
                    .build());
        }
        return charts;
    }

    private Doubles running(double start, ToDoubleFunction<Progress.Month> value) {
        return Doubles.of(
                progress.months.size() + 1, i -> i == 0 ? start : value.applyAsDouble(progress.months.get(i - 1)));
    }
}

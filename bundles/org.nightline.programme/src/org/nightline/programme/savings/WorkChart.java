package org.nightline.programme.savings;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.nightline.core.results.Axis;
import org.nightline.core.results.Chart;
import org.nightline.core.results.Doubles;
import org.nightline.core.results.Ink;
import org.nightline.core.results.Marker;
import org.nightline.core.results.Trace;
import org.nightline.core.savings.ComparedNights;
import org.nightline.core.savings.DailyLeakage;
import org.nightline.core.savings.Measurement;
import org.nightline.core.savings.WorkPeriod;
import org.nightline.core.series.LocalClock;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;

/** Draws the nights before and after some work, so that an auditor can see the evidence for its saving. */
public final class WorkChart {
    private static final int DAYS_AROUND = 42;

    private WorkChart() {}

    /** Work that has not started is shown the latest nights. */
    public static Chart of(MeasuredWork work, DailyLeakage leakage) {
        int start = work.period().map(WorkPeriod::start).orElse(leakage.lastDay());
        int finish = work.period()
                .filter(WorkPeriod::isFinished)
                .map(WorkPeriod::finish)
                .orElse(leakage.lastDay());
        int from = Math.min(
                start - DAYS_AROUND,
                work.saving().map(saving -> saving.before().first()).orElse(start));
        int to = Math.max(
                finish + DAYS_AROUND,
                work.saving().map(saving -> saving.after().last()).orElse(finish));
        Chart.Builder chart =
                nights("beforeAndAfter", msg("Leakage before and after: {action}", work.title()), leakage, from, to);
        mark(chart, work, leakage);
        work.saving().ifPresent(saving -> {
            double level = saving.before().leakage();
            if (saving.daytime() != Measurement.Daytime.FELL_LESS) {
                chart.add(Trace.of(
                                msg("Range expected without the work"),
                                Trace.Style.BAND,
                                Ink.USE,
                                ends(saving.after()),
                                twice(level + saving.margin()))
                        .above(twice(level - saving.margin())));
            } else {
                chart.right(Axis.of(msg("Daytime flow"), Unit.FLOW))
                        .add(line(msg("Daytime flow"), Ink.USE, leakage, from, to, leakage::daytimeFlow)
                                .onRight());
            }
            addCompared(chart, saving.before(), msg("Nights before"), msg("Median before"), Ink.ALERT);
            addCompared(chart, saving.after(), msg("Nights after"), msg("Median after"), Ink.AZP);
        });
        return chart.build();
    }

    /** Returns the zone's whole record, with all its work. */
    static Chart ofAll(List<MeasuredWork> all, DailyLeakage leakage) {
        Chart.Builder chart =
                nights("leakage", msg("Daily leakage and actions"), leakage, leakage.firstDay(), leakage.lastDay());
        all.forEach(work -> mark(chart, work, leakage));
        return chart.build();
    }

    private static Chart.Builder nights(String id, Message title, DailyLeakage leakage, int from, int to) {
        return Chart.of(id, title, Axis.TIME, Axis.of(msg("Daily leakage"), Unit.DAILY_VOLUME))
                .add(line(msg("Daily leakage"), Ink.LEAKAGE, leakage, from, to, leakage::leakage));
    }

    private static Trace line(
            Message label, Ink ink, DailyLeakage leakage, int from, int to, IntToDoubleFunction value) {
        int first = Math.max(from, leakage.firstDay());
        int days = leakage.isIntermittent() ? 0 : Math.max(0, Math.min(to, leakage.lastDay()) - first + 1);
        return Trace.line(
                label,
                ink,
                Doubles.of(days, i -> time(first + i)),
                Doubles.of(days, i -> value.applyAsDouble(first + i)));
    }

    private static void mark(Chart.Builder chart, MeasuredWork work, DailyLeakage leakage) {
        work.period()
                .ifPresent(period -> chart.add(Marker.overX(
                        work.title(),
                        Ink.NEUTRAL,
                        time(period.start()),
                        time((period.isFinished() ? period.finish() : Math.max(period.start(), leakage.lastDay()))
                                + 1))));
    }

    private static void addCompared(
            Chart.Builder chart, ComparedNights nights, Message points, Message median, Ink ink) {
        chart.add(Trace.of(
                        points,
                        Trace.Style.POINTS,
                        ink,
                        Doubles.of(nights.days(), WorkChart::time),
                        Doubles.of(nights.days(), nights.source()::leakage)))
                .add(Trace.of(median, Trace.Style.DASHED, ink, ends(nights), twice(nights.leakage())));
    }

    private static Doubles ends(ComparedNights nights) {
        return Doubles.of(time(nights.first()), time(nights.last()));
    }

    private static Doubles twice(double value) {
        return Doubles.of(value, value);
    }

    private static double time(int day) {
        return (double) day * LocalClock.DAY;
    }
}

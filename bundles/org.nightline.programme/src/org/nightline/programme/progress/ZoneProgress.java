package org.nightline.programme.progress;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.SharedFigures;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.savings.WorkPeriod;
import org.nightline.core.settings.Common;
import org.nightline.programme.savings.ImpliedAssumptions;
import org.nightline.programme.savings.MeasuredWork;

/**
 * One zone's months against its baseline, and its measured work.
 *
 * @param months one for each period of the utility
 * @param drift how far the zone's present readings and settings move its agreed baseline, in m³/day
 */
record ZoneProgress(
        ZoneLosses losses,
        Optional<Baseline.Zone> baseline,
        List<ZoneMonth> months,
        double drift,
        List<MeasuredWork> work,
        List<ImpliedAssumptions.Yield> yields) {
    private static final double YEAR = 365.25;

    /** What all zones of a utility are judged by. */
    record Terms(
            Baseline baseline,
            List<Period> periods,
            boolean countsRise,
            boolean countsPressure,
            boolean countsHours,
            Optional<LocalDate> today) {}

    static ZoneProgress of(
            ZoneLosses losses,
            Optional<Baseline.Zone> baseline,
            List<Action> actions,
            Terms terms,
            Cancellation cancellation) {
        cancellation.check();
        List<MeasuredWork> work =
                actions.isEmpty() ? List.of() : MeasuredWork.in(losses.zone, actions, losses.leakage, terms.today);
        var unknown = new ZoneMonth(
                Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        return new ZoneProgress(
                losses,
                baseline,
                baseline.map(values -> months(losses, values, actions, terms, cancellation))
                        .orElseGet(() -> Collections.nCopies(terms.periods.size(), unknown)),
                baseline.map(values -> drift(losses, values, terms.baseline)).orElse(0.0),
                work,
                ImpliedAssumptions.yields(losses.zone, work, cancellation));
    }

    private static List<ZoneMonth> months(
            ZoneLosses losses, Baseline.Zone values, List<Action> actions, Terms terms, Cancellation cancellation) {
        Snapshot zone = losses.zone;
        int from = ZoneLosses.day(terms.baseline.from());
        int to = ZoneLosses.day(terms.baseline.to());
        boolean isWholeYear = ZoneLosses.isWholeYear(from, to);
        List<Double> seasons = isWholeYear ? List.of(Double.NaN) : losses.yearUpTo(to);
        double riseRate =
                Math.max(0, zone.figure(SharedFigures.RISE_RATE, cancellation).orElse(Double.NaN));
        double n1 = zone.get(Common.N1);
        double price = Common.waterCost(zone).orElse(Double.NaN);
        List<WorkPeriod> ownPressureWork = WorkPeriod.ofAll(actions.stream()
                .filter(action -> action.status() != Action.Status.DROPPED && ActionKinds.lowersPressure(action))
                .toList());
        List<ZoneMonth> months = new ArrayList<>();
        for (Period period : terms.periods) {
            double daily = ZoneLosses.valueFor(values.losses(), period.month());
            double baseline = daily * period.days();
            double lost = losses.mean(period.from(), period.to()) * period.days();
            double rise = riseRate * yearsSince(period, from, to) * period.days();
            double hoursRatio = losses.mean(losses.leakage::supplyHours, period.from(), period.to())
                    / ZoneLosses.valueFor(values.supplyHours(), period.month());
            double pressureRatio = losses.mean(losses.leakage::pressure, period.from(), period.to())
                    / ZoneLosses.valueFor(values.pressures(), period.month());
            // The fall in pressure that the programme itself brought about is its saving, and is not corrected away.
            boolean isOwn =
                    ownPressureWork.stream().anyMatch(work -> work.finish() >= from && work.start() <= period.to());
            double hours = finite(baseline * (hoursRatio - 1));
            double pressure = isOwn ? 0 : finite((baseline + orZero(hours)) * (Math.pow(pressureRatio, n1) - 1));
            double saved = baseline
                    - lost
                    + (terms.countsRise ? orZero(rise) : 0)
                    + (terms.countsPressure ? orZero(pressure) : 0)
                    + (terms.countsHours ? orZero(hours) : 0);
            double seasonal = (daily - ZoneLosses.valueFor(seasons, period.month())) * period.days();
            months.add(new ZoneMonth(baseline, lost, rise, pressure, hours, seasonal, saved, saved * price));
        }
        return months;
    }

    /** Returns the time from the middle of the days that gave the month's baseline, to the middle of the month. */
    private static double yearsSince(Period period, int from, int to) {
        double middle = (period.from() + period.to()) / 2.0;
        if (!ZoneLosses.isWholeYear(from, to)) {
            return (middle - (from + to) / 2.0) / YEAR;
        }
        return (Math.ceil((middle - to) / YEAR) + Math.max(1, Math.floor((middle - from + 1) / YEAR))) / 2;
    }

    private static double drift(ZoneLosses losses, Baseline.Zone agreed, Baseline baseline) {
        List<Double> now = losses.baseline(ZoneLosses.day(baseline.from()), ZoneLosses.day(baseline.to()))
                .losses();
        return IntStream.range(0, Math.min(now.size(), agreed.losses().size()))
                .mapToDouble(i -> now.get(i) - agreed.losses().get(i))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    String name() {
        return losses.zone.subject();
    }

    /** Returns the mean of the baseline's values, in m³/day. */
    double meanBaseline() {
        return baseline.stream()
                .flatMap(values -> values.losses().stream())
                .mapToDouble(value -> value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** Returns the sum over the months that count, or NaN where none does. */
    double total(ToDoubleFunction<ZoneMonth> line) {
        return months.stream()
                .filter(ZoneMonth::counts)
                .mapToDouble(line)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}

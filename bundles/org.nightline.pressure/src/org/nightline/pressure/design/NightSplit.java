package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.LeakageLaw;
import org.nightline.core.rules.NightUse;
import org.nightline.core.rules.NightWindow;
import org.nightline.core.series.LocalClock;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.Site;
import org.nightline.pressure.valve.State;
import org.nightline.pressure.valve.Step;
import org.nightline.pressure.valve.StepRecord;

/**
 * Splits each day's inflow into use and leakage, at its own hour of minimum night flow.
 *
 * @param independent the night flow that pressure does not change, in m³/h
 */
public record NightSplit(Site site, double independent, NightWindow window, DisplayUnits units) {

    public static NightSplit of(Snapshot input) {
        double independent = input.find(ValveSettings.INDEPENDENT)
                .orElseGet(() -> NightUse.of(input)
                        + (input.find(Common.CONNECTIONS).orElse(0.0) * input.get(ValveSettings.PER_CONNECTION)
                                        + input.find(Common.PROPERTIES).orElse(0.0)
                                                * input.get(ValveSettings.PER_PROPERTY))
                                / 1000);
        return new NightSplit(site(input), independent, NightWindow.of(input), input.units());
    }

    private static Site site(Snapshot input) {
        double any = ValveSettings.LEVELS.stream()
                .flatMap(level -> input.find(level).stream())
                .findFirst()
                .orElse(0.0);
        double[] levels = ValveSettings.LEVELS.stream()
                .mapToDouble(level -> input.find(level).orElse(any))
                .toArray();
        var law = new LeakageLaw(
                input.get(Common.N1), input.get(ValveSettings.LAW).equals("favad"));
        if (law.favad() && !LeakageLaw.suitsFavad(law.n1())) {
            throw new Refusal(
                    msg(
                            "FAVAD explains an N1 from 0.5 to 1.5 only, and N1 is {value}. Check N1, or use the N1 law.",
                            Message.deferred(() -> TypedNumber.editable(law.n1()))),
                    ValveSettings.LAW);
        }
        double minimum = input.get(ValveSettings.MINIMUM);
        return new Site(
                levels[0] - levels[1],
                levels[0] - levels[2],
                law,
                minimum,
                input.find(ValveSettings.NIGHT_MINIMUM).orElse(minimum),
                input.entered(ValveSettings.RATIO) ? input.get(ValveSettings.RATIO) : Double.POSITIVE_INFINITY,
                input.get(ValveSettings.LEAST_LOSS));
    }

    /** The hours of the day in the night window, the one nearest 03:00 first. */
    static int[] hours(NightWindow window) {
        return IntStream.range(
                        Math.floorDiv(window.start(), LocalClock.HOUR), Math.ceilDiv(window.end(), LocalClock.HOUR))
                .boxed()
                .sorted(Comparator.comparing(hour -> Math.abs(hour - 3)))
                .mapToInt(hour -> Math.floorMod(hour, 24))
                .toArray();
    }

    /** The hour of lowest inflow in the night window. */
    public int nightHour(double[] inflow) {
        return IntStream.of(hours(window))
                .filter(hour -> !Double.isNaN(inflow[hour]))
                .reduce((lowest, hour) -> inflow[hour] < inflow[lowest] - 1e-9 ? hour : lowest)
                .orElseThrow();
    }

    /**
     * A day whose night flow is all use saves nothing, but still binds the valve.
     *
     * @throws Refusal where no day has any leakage, or an hour has no step
     */
    StepRecord record(List<LoggedDay> days) {
        double[] lengths = new double[24];
        days.forEach(day -> day.spans().forEach(span -> lengths[span.hour()] += span.hours()));
        Periods empty = Periods.where(hour -> lengths[hour] == 0);
        if (!empty.isEmpty()) {
            throw new Refusal(
                    msg(
                            "The days that count have no flow, no pressure or no believable head loss in the hours {hours}. Check the meter, the loggers and the elevations.",
                            empty.toString()),
                    Finding.READINGS);
        }
        List<Step> steps = new ArrayList<>();
        double highest = 0;
        for (int number = 0; number < days.size(); number++) {
            LoggedDay day = days.get(number);
            double[] inflow = day.hourly(State::inflow);
            int hour = nightHour(inflow);
            highest = Math.max(highest, inflow[hour]);
            var night = new Step.Night(day.hourly(State::azp)[hour], Math.max(0, inflow[hour] - independent));
            for (LoggedDay.Span span : day.spans()) {
                steps.add(new Step(
                        site,
                        night,
                        new Step.Slot(number, span.time(), span.hours() / lengths[span.hour()]),
                        span.means()));
            }
        }
        if (highest <= independent) {
            throw new Refusal(
                    msg(
                            "The night use and other pressure-independent flow, {independent}, is not below the night flow, {flow}, so no leakage is left for a valve to cut. Check the night use.",
                            units.quantity(independent, Unit.FLOW),
                            units.quantity(highest, Unit.FLOW)),
                    ValveSettings.INDEPENDENT);
        }
        return new StepRecord(site, days.size(), steps);
    }
}

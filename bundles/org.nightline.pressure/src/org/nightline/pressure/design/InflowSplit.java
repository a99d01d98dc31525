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
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.valve.LoggedStep;
import org.nightline.pressure.valve.Periods;
import org.nightline.pressure.valve.PressureLimits;
import org.nightline.pressure.valve.Reading;
import org.nightline.pressure.valve.StepRecord;
import org.nightline.pressure.valve.ZoneConditions;

/**
 * Splits each day's inflow into use and leakage, at its own hour of minimum night flow.
 *
 * @param independent the night flow that pressure does not change, in m³/h
 */
public record InflowSplit(ZoneConditions site, double independent, NightWindow window, DisplayUnits units) {

    static InflowSplit of(Snapshot input, ZoneChannels channels) {
        double independent = input.find(ValveSettings.INDEPENDENT)
                .orElseGet(() -> NightUse.of(input)
                        + (input.find(Common.CONNECTIONS).orElse(0.0) * input.get(ValveSettings.PER_CONNECTION)
                                        + input.find(Common.PROPERTIES).orElse(0.0)
                                                * input.get(ValveSettings.PER_PROPERTY))
                                / 1000);
        return new InflowSplit(site(input, channels), independent, NightWindow.of(input), input.units());
    }

    private static ZoneConditions site(Snapshot input, ZoneChannels channels) {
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
                                    "The FAVAD leakage law applies only to an N1 from 0.5 to 1.5, but N1 is {value}.",
                                    Double.valueOf(TypedNumber.editable(law.n1())))
                            .followedByInstruction(msg("Check N1, or use the N1 law.")),
                    ValveSettings.LAW);
        }
        double minimum = input.get(ServiceLevels.MINIMUM);
        double leastOutlet = input.get(SiteSettings.LEAST_OUTLET);
        if (channels.device() == InletDevice.PUMP && channels.upstream().isPresent()) {
            // A pump that stands still passes on its suction pressure.
            Series suction = channels.upstream().get();
            leastOutlet = Math.max(
                    leastOutlet,
                    Statistics.median(IntStream.range(0, suction.size())
                            .mapToDouble(suction::value)
                            .toArray()));
        }
        boolean isValve = channels.showsValveDuty();
        return new ZoneConditions(
                levels[0] - levels[1],
                channels.points().stream()
                        .mapToDouble(point -> levels[0] - point.level().orElse(levels[point.isAzp() ? 1 : 2]))
                        .toArray(),
                law,
                new PressureLimits(
                        minimum,
                        input.find(ValveSettings.NIGHT_MINIMUM).orElse(minimum),
                        input.find(ServiceLevels.FIRE_FLOW).orElse(0.0),
                        input.get(ServiceLevels.FIRE_MINIMUM),
                        leastOutlet,
                        isValve && input.entered(ValveSettings.RATIO)
                                ? input.get(ValveSettings.RATIO)
                                : Double.POSITIVE_INFINITY,
                        isValve ? input.get(ValveSettings.LEAST_LOSS) : 0),
                channels.device() != InletDevice.NONE);
    }

    /** Returns the hours of the night window, starting with the one nearest to 03:00. */
    static int[] hours(NightWindow window) {
        return IntStream.range(
                        Math.floorDiv(window.start(), LocalClock.HOUR), Math.ceilDiv(window.end(), LocalClock.HOUR))
                .boxed()
                .sorted(Comparator.comparing(hour -> Math.abs(hour - 3)))
                .mapToInt(hour -> Math.floorMod(hour, 24))
                .toArray();
    }

    /** Returns the hour of lowest inflow in the night window. */
    public int nightHour(double[] inflow) {
        return IntStream.of(hours(window))
                .filter(hour -> !Double.isNaN(inflow[hour]))
                .reduce((lowest, hour) -> inflow[hour] < inflow[lowest] - 1e-9 ? hour : lowest)
                .orElseThrow();
    }

    /**
     * Turns logged days into modelled time steps. A day with no leakage saves nothing, but must still get its pressure.
     *
     * @throws Refusal where no day has any leakage, or an hour has no step
     */
    StepRecord record(List<LoggedDay> days) {
        double[] lengths = new double[24];
        for (LoggedDay day : days) {
            for (Reading span : day.spans()) {
                lengths[span.hour()] += span.hours();
            }
        }
        Periods empty = Periods.where(hour -> lengths[hour] == 0);
        if (!empty.isEmpty()) {
            throw new Refusal(
                    msg(
                            "None of the usable days has valid readings during {hours}: there is no flow, no pressure or an impossible head loss. Check the meter, the loggers and the elevations.",
                            empty.toString()),
                    Finding.READINGS);
        }
        List<LoggedStep> steps =
                new ArrayList<>(days.size() * days.getFirst().spans().size());
        double highest = 0;
        for (int number = 0; number < days.size(); number++) {
            LoggedDay day = days.get(number);
            double[] inflow = day.hourly(Reading::inflow);
            int hour = nightHour(inflow);
            highest = Math.max(highest, inflow[hour]);
            double azp = day.hourly(Reading::azp)[hour];
            var night = azp > 0
                    ? new LoggedStep.Night(azp, Math.max(0, inflow[hour] - independent))
                    : new LoggedStep.Night(1, 0);
            for (Reading span : day.spans()) {
                steps.add(new LoggedStep(
                        site,
                        night,
                        new LoggedStep.Slot(number, span.time(), span.hours() / lengths[span.hour()]),
                        span));
            }
        }
        if (highest <= independent) {
            throw new Refusal(
                    msg(
                            "Night use and other pressure-independent flow come to {independent}, but the minimum night flow (MNF) is only {flow}, so no leakage is left for a PRV to reduce. Check the night use.",
                            units.quantity(independent, Unit.FLOW),
                            units.quantity(highest, Unit.FLOW)),
                    ValveSettings.INDEPENDENT);
        }
        return StepRecord.of(site, days.size(), steps);
    }
}

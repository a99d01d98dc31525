package org.nightline.nightflow.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nightline.core.Snapshot;
import org.nightline.core.rules.Statistics;
import org.nightline.core.settings.Common;

/** Tells what each step in the night flow was. */
final class Events {
    private static final int SIDE = 4;
    private static final double LEAST_PRESSURE_CHANGE = 0.03;

    private final Nights nights;
    private final double nightUse;
    private final double steepest;

    private Events(Nights nights, double nightUse, double steepest) {
        this.nights = nights;
        this.nightUse = nightUse;
        this.steepest = steepest;
    }

    static List<Event> find(Snapshot input, Nights nights, Split split) {
        var events = new Events(nights, split.nightUse(), input.entered(Common.N1) ? input.get(Common.N1) + 0.75 : 2);
        var steps = new Steps(
                nights.list().stream().mapToLong(Night::day).toArray(),
                nights.list().stream().mapToDouble(Night::flow).toArray());
        return Runs.of(
                nights,
                steps.find(input.get(NightSettings.SMALLEST_EVENT) / 100).stream()
                        .map(events::explain)
                        .toList());
    }

    /** Pressure explains a step where it moved the same way, and by enough for a believable N1. */
    private Event explain(Steps.Step step) {
        List<Night> all = nights.list();
        List<Night> before = all.subList(Math.max(0, step.night() - SIDE), step.night());
        double from = pressure(before);
        double to = pressure(all.subList(step.night(), Math.min(all.size(), step.night() + SIDE)));
        double leakage = Statistics.median(before, Night::flow) - nightUse;
        double exponent = Math.log(Math.max(1e-9, (leakage + step.change()) / leakage)) / Math.log(to / from);
        boolean explained =
                leakage > 0 && Math.abs(to / from - 1) >= LEAST_PRESSURE_CHANGE && exponent > 0 && exponent <= steepest;
        Event.Cause up = explained ? Event.Cause.PRESSURE_RISE : Event.Cause.BURST;
        Event.Cause down = explained ? Event.Cause.PRESSURE_FALL : Event.Cause.REPAIR;
        return new Event(
                step.night(),
                all.get(step.night()).date(),
                step.change(),
                step.change() > 0 ? up : down,
                Double.isNaN(to - from) ? OptionalDouble.empty() : OptionalDouble.of(to - from),
                Optional.empty());
    }

    private static double pressure(List<Night> some) {
        return Statistics.median(some.stream()
                .flatMapToDouble(night -> night.pressure().stream())
                .toArray());
    }
}

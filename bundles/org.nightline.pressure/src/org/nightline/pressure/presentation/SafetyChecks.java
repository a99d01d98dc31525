package org.nightline.pressure.presentation;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;
import org.nightline.core.rules.ServiceLevels;
import org.nightline.core.rules.Statistics;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.pressure.design.Replay;
import org.nightline.pressure.design.SiteSettings;
import org.nightline.pressure.design.ValveSettings;
import org.nightline.pressure.design.ZoneChannels;
import org.nightline.pressure.design.ZoneDesign;
import org.nightline.pressure.valve.Control;
import org.nightline.pressure.valve.ControlEffect;
import org.nightline.pressure.valve.PressureLimits;

/** Shows how a control holds in a fire, and at each of several critical points. */
public record SafetyChecks(ZoneDesign design, Replay replay) {
    public Optional<Figure> firePressure() {
        DisplayUnits units = design.input().units();
        PressureLimits limits = design.split().site().limits();
        return replay.firePressure().stream()
                .mapToObj(pressure -> Figure.of(
                                "firePressure", msg("Lowest pressure in a fire"), pressure, Unit.PRESSURE)
                        .headline()
                        .caveat(msg("{pressure} required", units.quantity(limits.fireMinimum(), Unit.PRESSURE)))
                        .alarmingIf(pressure < limits.fireMinimum() - 0.05)
                        .note(msg(
                                "The lowest critical point pressure when a fire flow of {flow} is added to any time step, except on abnormal days.",
                                units.quantity(limits.fireFlow(), Unit.FLOW))))
                .findFirst();
    }

    /** Returns the sentence that must stand beside any setting: what was checked for a fire, and what was not. */
    public Message fireScope() {
        return replay.fires().isEmpty()
                ? msg("No fire flow was checked.")
                : msg("The fire flow was checked at the critical point, but only a network model can check a hydrant.");
    }

    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (replay.failsInFire()) {
            DisplayUnits units = design.input().units();
            List<ControlEffect.Change> failing =
                    replay.fires().stream().filter(ControlEffect.Change::fails).toList();
            findings.add(Finding.breach(msg(
                            "With these settings, the fire flow would take the critical point below the minimum pressure in a fire during {hours}, to as low as {pressure}.",
                            ControlEffect.hours(failing.stream()).wording(),
                            units.quantity(ControlEffect.lowestCritical(failing), Unit.PRESSURE)))
                    .about(ServiceLevels.FIRE_FLOW));
        }
        if (replay.daysWithoutFireCheck() > 0) {
            findings.add(Finding.warning(msg(
                                    "The minimum pressure in a fire would not be met at the peak hour of {count, plural, one {# day} other {# days}} of unusually high demand, which the design excludes as abnormal.",
                                    replay.daysWithoutFireCheck())
                            .followedBy(msg("A design that excludes no abnormal days would cover such a fire.")))
                    .about(ValveSettings.ABNORMAL_DAYS));
        }
        findings.add(Finding.info(
                        fireScope()
                                .followedBy(
                                        replay.fires().isEmpty()
                                                ? msg(
                                                        "A lower pressure leaves less water for firefighting, so the required flow should be agreed with the fire service.")
                                                : msg(
                                                        "The loggers show the head loss in the mains that carry today's flow, and not in the street of the fire.")))
                .about(ServiceLevels.FIRE_FLOW));
        return findings;
    }

    /** Names the critical point that has the least pressure to spare, where there are several. */
    public Optional<Figure> bindingPoint() {
        List<ZoneChannels.Point> points = design.channels().points();
        if (points.size() == 1) {
            return Optional.empty();
        }
        // Critical-point control has no margin in any step, so the step that needs the highest outlet decides.
        ControlEffect.Change tightest = Stream.concat(replay.designSteps().stream(), replay.fires().stream())
                .min(Comparator.<ControlEffect.Change>comparingDouble(
                                change -> Math.floor(20 * (change.after().critical() - change.step().minimum) + 0.5))
                        .thenComparingDouble(change -> -change.after().outlet()))
                .orElseThrow();
        int binding = Statistics.lowest(IntStream.range(0, points.size())
                .mapToDouble(point -> tightest.step().critical(tightest.after(), point))
                .toArray());
        return Optional.of(
                Figure.text(
                                "bindingCriticalPoint",
                                msg("Governing critical point"),
                                points.get(binding).name())
                        .note(
                                msg(
                                        "Every critical point must keep the minimum pressure. This one has the least to spare, so it decides the settings.")));
    }

    public void addTo(Result.Builder result) {
        firePressure().ifPresent(result::add);
        findings().forEach(result::add);
        bindingPoint().ifPresent(figure -> {
            List<ZoneChannels.Point> points = design.channels().points();
            List<ControlEffect.Change> steps = replay.effect().changes();
            result.add(figure)
                    .add(Table.ofRows("criticalPoints", msg("Critical points"), points.size())
                            .message(
                                    "point",
                                    msg("Critical point"),
                                    point -> points.get(point).name())
                            .number(
                                    "lowestToday",
                                    msg("Lowest pressure today"),
                                    Unit.PRESSURE,
                                    point -> steps.stream()
                                            .mapToDouble(change ->
                                                    change.step().reading.criticals()[point])
                                            .min()
                                            .orElseThrow())
                            .number(
                                    "lowestCriticalPressure",
                                    msg("Lowest pressure with PRV"),
                                    Unit.PRESSURE,
                                    point -> steps.stream()
                                            .mapToDouble(change -> change.step().critical(change.after(), point))
                                            .min()
                                            .orElseThrow())
                            .build())
                    .add(Finding.info(msg(
                                            "The settings keep the pressure at {count} points, of which “{name}” has the least to spare.",
                                            points.size(),
                                            figure.valueMessage(design.input().units()))
                                    .followedBy(
                                            replay.effect().control() instanceof Control.Remote
                                                    ? msg("Critical-point control needs a sensor at each of them.")
                                                    : Message.EMPTY))
                            .about(SiteSettings.CRITICAL_LEVELS));
        });
    }
}

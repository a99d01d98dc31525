package org.nightline.pressure.design;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.ChannelInfo;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Finding;
import org.nightline.core.rules.Statistics;
import org.nightline.core.series.Series;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/**
 * The channels that a valve is designed on.
 *
 * @param upstream the pressure before an existing valve or pump
 */
public record ZoneChannels(
        InletDevice device, Series inflow, Optional<Series> upstream, Series inlet, Series azp, List<Point> points) {
    private static final List<Role> NEEDED = List.of(Role.INFLOW, Role.INLET, Role.AZP, Role.CRITICAL);

    /** In m. Two loggers may disagree by this much. */
    private static final double NOISE = 1;

    /**
     * A place that must keep the minimum pressure.
     *
     * @param level its own elevation, where the list of critical points gives one
     * @param isAzp whether it is the AZP, which counts too where its pressure is the lower one
     */
    public record Point(Message name, Series series, Optional<Double> level, boolean isAzp) {}

    /** Returns the roles that a design needs and the zone lacks. */
    public static List<Role> missing(Snapshot input) {
        Set<Role> logged = input.channels().stream()
                .flatMap(channel -> channel.role().stream())
                .collect(Collectors.toSet());
        return NEEDED.stream().filter(role -> !logged.contains(role)).toList();
    }

    /** @throws Refusal where a role is missing, or the channels contradict the settings */
    static ZoneChannels of(Snapshot input) {
        List<Message> missing = missing(input).stream().map(Role::labelMessage).toList();
        if (!missing.isEmpty()) {
            throw new Refusal(
                    msg(
                                    "Pressure management needs the inflow, and the pressure at the inlet, the average zone point (AZP) and the critical point. These readings are missing: {roles}.",
                                    Message.joined(", ", missing))
                            .followedByInstruction(msg("Import them, or assign the role to an existing channel."))
                            .followedBy(msg(
                                    "Without pressure loggers, {setting} gives a first estimate.",
                                    SiteSettings.SPOT_PRESSURE.quotedLabel())),
                    Finding.READINGS);
        }
        InletDevice device = InletDevice.declared(input);
        Series inlet = input.series(Role.INLET).orElseThrow();
        Series azp = input.series(Role.AZP).orElseThrow();
        Optional<Series> upstream = device == InletDevice.NONE
                ? Optional.empty()
                : input.series(Role.UPSTREAM).filter(series -> overlap(series, inlet));
        if (device == InletDevice.PRV && upstream.isPresent() && excess(inlet, upstream.get()) > NOISE) {
            throw new Refusal(
                    msg(
                            "The upstream pressure is lower than the inlet pressure, which is impossible at a PRV. Either the two roles are swapped, or {setting} should be “Pump”.",
                            SiteSettings.DEVICE.quotedLabel()),
                    SiteSettings.DEVICE);
        }
        List<Point> points = new ArrayList<>(criticalPoints(input));
        if (points.stream().allMatch(point -> excess(point.series(), azp) > NOISE)) {
            points.add(new Point(msg("Average zone point (AZP)"), azp, Optional.empty(), true));
        }
        return new ZoneChannels(
                device, input.series(Role.INFLOW).orElseThrow(), upstream, inlet, azp, List.copyOf(points));
    }

    private static List<Point> criticalPoints(Snapshot input) {
        List<String> names = input.channels().stream()
                .filter(channel -> channel.role().equals(Optional.of(Role.CRITICAL)))
                .map(ChannelInfo::name)
                .toList();
        Map<String, Double> levels = new HashMap<>();
        for (Rows.Row row : input.find(SiteSettings.CRITICAL_LEVELS).orElse(List.of())) {
            if (levels.put(channelOf(row.name(), names), row.value(0)) != null) {
                throw new Refusal(
                        msg("The critical point “{name}” is given two elevations.", row.name()),
                        SiteSettings.CRITICAL_LEVELS);
            }
        }
        if (names.size() > 1) {
            List<Point> points = names.stream()
                    .map(name -> new Point(
                            verbatim(name),
                            input.channel(name).orElseThrow(),
                            Optional.ofNullable(levels.get(name)),
                            false))
                    .toList();
            // Channels that follow each other, with one elevation, are one logger under two names.
            if (!levels.isEmpty()
                    || points.stream()
                            .anyMatch(one -> points.stream()
                                    .anyMatch(other -> one != other && overlap(one.series(), other.series())))) {
                return points;
            }
        }
        return List.of(new Point(
                verbatim(names.getFirst()),
                input.series(Role.CRITICAL).orElseThrow(),
                Optional.ofNullable(levels.get(names.getFirst())),
                false));
    }

    /** Finds the channel of this name, or else the only one whose name contains it. */
    private static String channelOf(String name, List<String> channels) {
        List<String> exact = channels.stream().filter(name::equalsIgnoreCase).toList();
        List<String> found = !exact.isEmpty()
                ? exact
                : channels.stream()
                        .filter(channel -> channel.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                        .toList();
        if (found.size() != 1) {
            throw new Refusal(
                    msg(
                            "“{name}” in {setting} does not name one critical point. The channels with that role are: {channels}.",
                            name,
                            SiteSettings.CRITICAL_LEVELS.quotedLabel(),
                            Message.joined(", ", channels)),
                    SiteSettings.CRITICAL_LEVELS);
        }
        return found.getFirst();
    }

    private static boolean overlap(Series one, Series other) {
        return !Double.isNaN(excess(one, other));
    }

    /** Returns the median amount by which one series exceeds another, on a sample. It is NaN where they never overlap. */
    private static double excess(Series one, Series other) {
        Series sampled = one.size() <= other.size() ? one : other;
        Series second = sampled == one ? other : one;
        // An odd stride that three does not divide comes round to every time of day.
        int stride = sampled.size() < 1000 ? 1 : sampled.size() / 3000 * 6 + 5;
        double median = Statistics.median(IntStream.iterate(0, i -> i < sampled.size(), i -> i + stride)
                .mapToDouble(i -> sampled.value(i)
                        - second.mean(sampled.start(i), sampled.start(i) + 1).orElse(Double.NaN))
                .filter(Double::isFinite)
                .toArray());
        return sampled == one ? median : -median;
    }

    /** Tells whether the pressure before a valve is known, which its duty and its risk of cavitation depend on. */
    public boolean showsValveDuty() {
        return device == InletDevice.NONE || device == InletDevice.PRV && upstream.isPresent();
    }

    /** Returns the first elevation that the design needs and has not been given. */
    public Optional<Setting<?>> missingElevation(Snapshot input) {
        long unlisted = points.stream()
                .filter(point -> !point.isAzp() && point.level().isEmpty())
                .count();
        return unlisted > 1
                ? Optional.of(SiteSettings.CRITICAL_LEVELS)
                : ValveSettings.LEVELS.stream()
                        .filter(level ->
                                !input.entered(level) && (level != ValveSettings.CRITICAL_LEVEL || unlisted > 0))
                        .<Setting<?>>map(level -> level)
                        .findFirst();
    }
}

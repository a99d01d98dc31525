package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Finding;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;

/** What a file's flows can be made into, where it has several and does not say what they are. */
public final class Flows {
    private static final String QUANTITY =
            "(in)?flow(rate)?s?|rate|net|q|pressures?|press|p|head|inlet|azp|aznp|average|avg|critical|crit|cp|point";

    private Flows() {}

    public static List<LoggerChannel> of(List<LoggerChannel> tracks) {
        return tracks.stream()
                .filter(track -> track.unit().isPresent() && track.suits(Role.INFLOW))
                .toList();
    }

    /** Each flow becomes the inflow of a zone of its own name. A total of the others is left out. */
    public static LoggerFile zoneEach(LoggerFile file) {
        boolean several = of(file.tracks()).size() > 2;
        return zoneEach(file, name -> several && Vocabulary.namesTotal(name) ? "" : name);
    }

    /**
     * A pressure goes with the flow whose name it shares, as "Hill AZP" does with "Hill flow".
     *
     * @param zoneOf the zone for a flow's name; empty to leave the flow out
     */
    public static LoggerFile zoneEach(LoggerFile file, UnaryOperator<String> zoneOf) {
        List<LoggerChannel> tracks = new ArrayList<>();
        List<String> omitted = new ArrayList<>();
        file.byZone().forEach((zone, own) -> {
            Set<LoggerChannel> flows = Collections.newSetFromMap(new IdentityHashMap<>());
            flows.addAll(of(own));
            if (flows.size() == 1 && !zone.isEmpty()) {
                tracks.addAll(own);
                return;
            }
            Function<LoggerChannel, String> home =
                    flow -> Optional.of(zoneOf.apply(flow.name()).strip())
                            .map(name -> name.isEmpty() ? "" : (zone + " " + name).strip())
                            .orElseThrow();
            Map<String, List<String>> byStem = flows.stream()
                    .collect(Collectors.groupingBy(Flows::stem, Collectors.mapping(home, Collectors.toList())));
            for (LoggerChannel track : own) {
                List<String> homes = flows.contains(track)
                        ? List.of(home.apply(track))
                        : flows.size() == 1
                                ? byStem.values().iterator().next()
                                : byStem.getOrDefault(stem(track), List.of());
                if (homes.size() != 1) {
                    tracks.add(track);
                } else if (homes.getFirst().isEmpty()) {
                    omitted.add(track.name());
                } else {
                    tracks.add((flows.contains(track) ? track.as(Optional.of(Role.INFLOW), false) : withOwnRole(track))
                            .in(homes.getFirst()));
                }
            }
        });
        if (tracks.isEmpty()) {
            throw new Refusal(msg("every flow is left out.").at(file.source()));
        }
        List<Finding> findings = new ArrayList<>(file.findings());
        if (!omitted.isEmpty()) {
            findings.add(
                    omitted.stream().allMatch(Vocabulary::namesTotal)
                            ? Finding.warning(msg(
                                    "Left out as a total, which would count the others twice: {channels}.",
                                    Outline.listed(omitted)))
                            : Finding.info(msg("Left out: {channels}.", Outline.listed(omitted))));
        }
        return new LoggerFile(file.source(), withoutRivalPressures(tracks), findings);
    }

    /** "Hill AZP" and "Vale AZP" were rivals for one role while they were in one zone. */
    static LoggerChannel withOwnRole(LoggerChannel track) {
        return track.as(track.role().or(new Heading(track.name(), track.unit())::role), false);
    }

    /** Flows add up, but two pressures of one role do not. */
    static List<LoggerChannel> withoutRivalPressures(List<LoggerChannel> tracks) {
        Map<List<Object>, Long> claims = tracks.stream()
                .collect(Collectors.groupingBy(track -> List.of(track.zone(), track.role()), Collectors.counting()));
        return tracks.stream()
                .map(track -> track.suits(Role.INFLOW) || claims.get(List.of(track.zone(), track.role())) == 1
                        ? track
                        : track.as(Optional.empty(), false))
                .toList();
    }

    private static String stem(LoggerChannel track) {
        return stem(track.name());
    }

    /** A name without the words that say what is measured. */
    static String stem(String name) {
        return new Heading(name, Optional.empty()).without(word -> word.matches(QUANTITY));
    }

    /**
     * The flows are one zone's meters.
     *
     * @param signOf for a flow's name: 1 where it is added, −1 where it is subtracted, and 0 where it is only kept
     */
    public static LoggerFile oneZone(LoggerFile file, ToIntFunction<String> signOf) {
        return file.with(file.tracks().stream()
                .map(track -> {
                    int sign = signOf.applyAsInt(track.name());
                    return of(List.of(track)).isEmpty()
                            ? track
                            : track.as(Optional.of(Role.INFLOW).filter(role -> sign != 0), sign < 0);
                })
                .toList());
    }

    static boolean isOutflow(String name) {
        return name.matches("(?i)(.*[ _-])?(outflow|out|exports?)([ _-].*)?");
    }
}

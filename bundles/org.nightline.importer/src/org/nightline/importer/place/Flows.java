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

/** Arranges a file's flows into zones, when it has several and does not say what they are. */
public final class Flows {
    private static final String QUANTITY =
            "(in)?flow(rate)?s?|rate|net|q|pressures?|press|p|head|inlet|azp|aznp|average|avg|critical|crit|cp|point";

    private Flows() {}

    public static List<LoggerChannel> of(List<LoggerChannel> incoming) {
        return incoming.stream()
                .filter(logged -> logged.unit().isPresent() && logged.suits(Role.INFLOW))
                .toList();
    }

    /** Makes each flow the inflow of a zone of the same name. A total of the other flows is left out. */
    public static LoggerFile zoneEach(LoggerFile file) {
        boolean several = of(file.channels()).size() > 2;
        return zoneEach(file, name -> several && Vocabulary.namesTotal(name) ? "" : name);
    }

    /**
     * Makes each flow a zone's inflow. A pressure goes with the flow whose name it shares: "Hill AZP" with "Hill flow".
     *
     * @param zoneOf the zone for a flow's name; empty to leave the flow out
     */
    public static LoggerFile zoneEach(LoggerFile file, UnaryOperator<String> zoneOf) {
        List<LoggerChannel> incoming = new ArrayList<>();
        List<String> omitted = new ArrayList<>();
        file.byZone().forEach((zone, own) -> {
            Set<LoggerChannel> flows = Collections.newSetFromMap(new IdentityHashMap<>());
            flows.addAll(of(own));
            if (flows.size() == 1 && !zone.isEmpty()) {
                incoming.addAll(own);
                return;
            }
            Function<LoggerChannel, String> home =
                    flow -> Optional.of(zoneOf.apply(flow.name()).strip())
                            .map(name -> name.isEmpty() ? "" : (zone + " " + name).strip())
                            .orElseThrow();
            Map<String, List<String>> byStem = flows.stream()
                    .collect(Collectors.groupingBy(Flows::stem, Collectors.mapping(home, Collectors.toList())));
            for (LoggerChannel logged : own) {
                List<String> homes = flows.contains(logged)
                        ? List.of(home.apply(logged))
                        : flows.size() == 1
                                ? byStem.values().iterator().next()
                                : byStem.getOrDefault(stem(logged), List.of());
                if (homes.size() != 1) {
                    incoming.add(logged);
                } else if (homes.getFirst().isEmpty()) {
                    omitted.add(logged.name());
                } else {
                    incoming.add(
                            (flows.contains(logged) ? logged.as(Optional.of(Role.INFLOW), false) : withOwnRole(logged))
                                    .in(homes.getFirst()));
                }
            }
        });
        if (incoming.isEmpty()) {
            throw new Refusal(msg("Every flow is left out, so there is nothing to import.")
                    .at(file.source()));
        }
        List<Finding> findings = new ArrayList<>(file.findings());
        if (!omitted.isEmpty()) {
            findings.add(
                    omitted.stream().allMatch(Vocabulary::namesTotal)
                            ? Finding.warning(msg(
                                    "These channels are left out, because they are totals that would count the other flows twice: {channels}.",
                                    Outline.listed(omitted)))
                            : Finding.info(msg("These channels are left out: {channels}.", Outline.listed(omitted))));
        }
        return new LoggerFile(file.source(), withoutRivalPressures(incoming), findings);
    }

    /** Restores the role that a name implies. "Hill AZP" and "Vale AZP" lost it while they were in one zone. */
    static LoggerChannel withOwnRole(LoggerChannel logged) {
        return logged.as(logged.role().or(new Heading(logged.name(), logged.unit())::role), false);
    }

    /** Clears the role of pressures that share it within a zone, since they cannot be added. Critical points may be several. */
    static List<LoggerChannel> withoutRivalPressures(List<LoggerChannel> incoming) {
        Map<List<Object>, Long> claims = incoming.stream()
                .collect(Collectors.groupingBy(logged -> List.of(logged.zone(), logged.role()), Collectors.counting()));
        return incoming.stream()
                .map(logged -> logged.suits(Role.INFLOW)
                                || logged.role().equals(Optional.of(Role.CRITICAL))
                                || claims.get(List.of(logged.zone(), logged.role())) == 1
                        ? logged
                        : logged.as(Optional.empty(), false))
                .toList();
    }

    private static String stem(LoggerChannel logged) {
        return stem(logged.name());
    }

    /** Returns a name without the words that say what is measured. */
    static String stem(String name) {
        return new Heading(name, Optional.empty()).without(word -> word.matches(QUANTITY));
    }

    /**
     * Makes all the flows meters of one zone.
     *
     * @param signOf for a flow's name: 1 where it is added, −1 where it is subtracted, and 0 where it is only kept
     */
    public static LoggerFile oneZone(LoggerFile file, ToIntFunction<String> signOf) {
        return file.with(file.channels().stream()
                .map(logged -> {
                    int sign = signOf.applyAsInt(logged.name());
                    return of(List.of(logged)).isEmpty()
                            ? logged
                            : logged.as(Optional.of(Role.INFLOW).filter(role -> sign != 0), sign < 0);
                })
                .toList());
    }

    static boolean isOutflow(String name) {
        return name.matches("(?i)(.*[ _-])?(outflow|out|exports?)([ _-].*)?");
    }
}

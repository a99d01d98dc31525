package org.nightline.importer.place;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Role;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.read.LoggerChannel;
import org.nightline.importer.read.LoggerFile;
import org.nightline.model.Channel;
import org.nightline.model.Project;
import org.nightline.model.Zone;

/**
 * Reads zones and roles from file names, when each logger has its own file, as in "Hill flow.csv" and "Hill AZP.csv". The
 * headers are often alike, so only the name tells one pressure from another.
 */
public final class LoggerNames {
    private static final Pattern POINT = Pattern.compile(
            "(?i)(?<![\\p{L}\\d])((in)?flow|pressure|prv[ _-]?(in|out)let|(up|down)stream|inlet|azp|aznp|crit(ical)?([ _-]?point)?|cp)(?![\\p{L}\\d])");
    private static final String GAP = "[\\s_.,()-]";

    private final Map<String, String> zones = new HashMap<>();

    /** @param files the names of the files that are imported together */
    public LoggerNames(List<String> files, Project project) {
        Map<String, String> known = new HashMap<>();
        Outline.zones(project).forEach(zone -> known.putIfAbsent(BoundaryMeters.key(zone.getName()), zone.getName()));
        Set<String> meters = project.getUtilities().stream()
                .flatMap(utility -> utility.getMeters().stream())
                .map(meter -> BoundaryMeters.key(meter.getName()))
                .collect(Collectors.toSet());
        files.stream()
                .map(LoggerFile::titleOf)
                .filter(title -> !meters.contains(BoundaryMeters.key(title)))
                .collect(Collectors.groupingBy(title -> BoundaryMeters.key(place(title))))
                .forEach((key, titles) -> {
                    boolean set = titles.size() > 1
                            && titles.stream().anyMatch(title -> role(title).isPresent());
                    if (set || known.containsKey(key)) {
                        String zone = Stream.concat(
                                        Stream.of(key), titles.stream().map(BoundaryMeters::key))
                                .filter(known::containsKey)
                                .map(known::get)
                                .findFirst()
                                .orElse(key.isEmpty() ? "New zone" : place(titles.getFirst()));
                        titles.stream()
                                .filter(title -> !title.equals(zone) && !known.containsKey(BoundaryMeters.key(title)))
                                .forEach(title -> zones.put(title, zone));
                    }
                });
    }

    /** Puts a file in the zone that its name implies, unless the file names its own zones. */
    public LoggerFile inZone(LoggerFile file) {
        return zones.containsKey(file.title()) && file.byZone().keySet().equals(Set.of(""))
                ? file.with(file.channels().stream()
                        .map(logged -> logged.in(zones.get(file.title())))
                        .toList())
                : file;
    }

    /** Returns the place in a file's title: the text before a word such as "flow", or else the text after that word. */
    static String place(String title) {
        return Stream.of(POINT.split(title))
                .map(part -> part.replaceAll("^" + GAP + "+|" + GAP + "+$", ""))
                .filter(part -> !part.isEmpty())
                .findFirst()
                .orElse("");
    }

    static boolean namesPoint(String title) {
        return POINT.matcher(title).find();
    }

    /** Returns the role that a file's name gives its only pressure, if the header gives none. */
    public static Optional<Role> role(LoggerFile file) {
        List<LoggerChannel> pressures =
                file.channels().stream().filter(LoggerNames::isPressure).toList();
        return pressures.size() == 1 && pressures.getFirst().role().isEmpty() ? role(file.title()) : Optional.empty();
    }

    private static Optional<Role> role(String title) {
        return Heading.of(title + " (m)").role();
    }

    private static boolean isPressure(LoggerChannel logged) {
        return logged.unit().isPresent() && logged.suits(Role.AZP);
    }

    /** Gives the pressure this role, and a name that keeps it apart from the zone's other loggers. */
    static List<LoggerChannel> withRole(List<LoggerChannel> incoming, Role role, Zone zone) {
        return incoming.stream()
                .map(logged -> isPressure(logged)
                        ? logged.as(Optional.of(role), false).named(name(logged.name(), role, zone))
                        : logged)
                .toList();
    }

    private static String name(String header, Role role, Zone zone) {
        List<Channel> namesakes = zone.getCampaigns().stream()
                .flatMap(campaign -> campaign.getChannels().stream())
                .filter(channel -> channel.getName().equalsIgnoreCase(header))
                .toList();
        boolean continues = namesakes.stream()
                .anyMatch(channel -> channel.getRole().equals(role.id())
                        || channel.getBatches().stream()
                                .anyMatch(batch -> role(LoggerFile.titleOf(batch.getSource()))
                                        .equals(Optional.of(role))));
        // A header such as "n105" may link the channel to a junction.
        return continues || namesakes.isEmpty() && !Flows.stem(header).isEmpty() ? header : storedName(role);
    }

    /** Returns a channel's name, which later files are matched by. It must change with neither wording nor language. */
    private static String storedName(Role role) {
        return switch (role) {
            case INFLOW -> "Inflow";
            case INLET -> "Inlet pressure";
            case AZP -> "AZP pressure";
            case CRITICAL -> "Critical pressure";
            case UPSTREAM -> "Upstream pressure";
        };
    }
}

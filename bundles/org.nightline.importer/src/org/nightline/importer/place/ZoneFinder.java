package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.model.ModelFactory;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Finds a project's zones by name or reference, and adds those that it lacks. */
public final class ZoneFinder {
    private final Project project;
    private final Optional<String> utility;
    private final Map<String, Set<Zone>> zones = new HashMap<>();

    /** @param utility the one to look in and add to; without it, all are searched and the first is added to */
    public ZoneFinder(Project project, Optional<String> utility) {
        this.project = project;
        this.utility = utility;
        Outline.zones(project).stream()
                .filter(zone -> utility.map(zone.getUtility().getName()::equalsIgnoreCase)
                        .orElse(true))
                .forEach(this::index);
    }

    private void index(Zone zone) {
        Stream.of(zone.getName(), zone.getReference())
                .filter(name -> !name.isBlank())
                .forEach(name ->
                        zones.computeIfAbsent(key(name), key -> new HashSet<>()).add(zone));
    }

    private static String key(String name) {
        // A spreadsheet's no-break space is a space.
        return name.replaceAll("[\\s\\p{Z}]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    /** Finds a zone by its name, or else by its reference, under which a logger file may have created it. */
    Zone findOrAdd(String name, String reference, Supplier<Utility> owner) {
        Zone zone =
                findOrAdd(!zones.containsKey(key(name)) && zones.containsKey(key(reference)) ? reference : name, owner);
        if (!reference.isEmpty()) {
            zone.setName(zone.getName().equalsIgnoreCase(reference) ? name.strip() : zone.getName());
            zone.setReference(reference);
            index(zone);
        }
        return zone;
    }

    Optional<Zone> find(String name) {
        Set<Zone> found = zones.getOrDefault(key(name), Set.of());
        if (found.size() > 1) {
            throw OpenQuestion.UTILITY.refusal(msg("Several zones are called “{name}”.", name));
        }
        return found.stream().findFirst();
    }

    public Zone findOrAdd(String name) {
        return findOrAdd(name, this::owner);
    }

    private Zone findOrAdd(String name, Supplier<Utility> owner) {
        return find(name).orElseGet(() -> {
            Zone zone = Ids.create(ModelFactory::createZone);
            zone.setName(name.strip());
            owner.get().getZones().add(zone);
            index(zone);
            return zone;
        });
    }

    /** Returns the utilities that are searched. */
    List<Utility> utilities() {
        return utilities(project, utility);
    }

    static List<Utility> utilities(Project project, Optional<String> utility) {
        return project.getUtilities().stream()
                .filter(each -> utility.map(each.getName()::equalsIgnoreCase).orElse(true))
                .toList();
    }

    /** Returns the utility that new zones are added to, and creates it if there is none. */
    Utility owner() {
        return utility.map(given -> Outline.named(project.getUtilities(), given))
                .orElseGet(() -> project.getUtilities().stream().findFirst())
                .orElseGet(() -> newUtility(utility.orElse(project.getName())));
    }

    /** The empty utility of a new project takes the name. If it were left, later files would be added to it. */
    private Utility newUtility(String name) {
        List<Utility> all = project.getUtilities();
        if (all.size() == 1
                && all.getFirst().getName().equals(Outline.UNNAMED_UTILITY)
                && all.getFirst().eContents().isEmpty()) {
            all.getFirst().setName(name.strip());
            return all.getFirst();
        }
        return Outline.addUtility(project, name);
    }

    void remove(Zone zone) {
        zones.values().removeIf(named -> named.remove(zone) && named.isEmpty());
        EcoreUtil.remove(zone);
    }
}

package org.nightline.engine.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.rules.ZoneList;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.model.Area;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * Turns the names of zones and remedies in settings into ids.
 *
 * @param keys of the settings that are a {@link ZoneList}
 * @param titles of the remedies, by their ids
 */
public record ZoneReferences(Set<String> keys, Supplier<Map<String, Message>> titles) {
    public static ZoneReferences of(Catalog catalog) {
        return new ZoneReferences(
                catalog.settings().stream()
                        .filter(setting -> setting.kind() == ZoneList.KIND)
                        .map(Setting::key)
                        .collect(Collectors.toSet()),
                () -> titlesIn(catalog));
    }

    /** Returns the titles of the remedies that are installed, by their ids. */
    public static Map<String, Message> titlesIn(Catalog catalog) {
        Map<String, Message> titles = new LinkedHashMap<>();
        catalog.remedySources().forEach(source -> source.titles().forEach(titles::putIfAbsent));
        return titles;
    }

    /** Returns values, by key, as this scope is to store them. */
    public Map<String, String> withIds(Scope scope, Map<String, String> values) {
        Map<String, String> stored = new LinkedHashMap<>(values);
        keys.forEach(key -> stored.computeIfPresent(
                key, (same, text) -> ZoneList.store(listOf(scope).read(text))));
        return stored;
    }

    /** Converts whatever a project still holds by name. */
    public void storeIds(Project project) {
        project.getUtilities().stream()
                .flatMap(ZoneReferences::scopesOf)
                .filter(scope -> keys.stream().anyMatch(scope.getSettings()::containsKey))
                .forEach(scope ->
                        Outline.set(scope, withIds(scope, scope.getSettings().map())));
    }

    /** A utility's settings name its zones, and a zone's can name only that zone. */
    private ZoneList listOf(Scope scope) {
        List<Zone> zones = switch (Outline.enclosing(scope, Area.class).orElse(null)) {
            case Utility utility -> utility.getZones();
            case Zone zone -> List.of(zone);
            case null, default -> List.of();
        };
        Map<String, String> names = new LinkedHashMap<>();
        zones.forEach(zone -> names.put(zone.getId(), zone.getName()));
        return new ZoneList(names, titles.get());
    }

    /** Follows zones that got new ids. It goes by no key, so it serves the settings of an analysis that is not installed. */
    static void redirect(Utility utility, Map<String, String> newIds) {
        scopesOf(utility)
                .forEach(scope -> scope.getSettings()
                        .forEach(setting -> setting.setValue(ZoneList.withIdsReplaced(setting.getValue(), newIds))));
    }

    private static Stream<Scope> scopesOf(Utility utility) {
        return Stream.concat(
                utility.getAudits().stream(),
                Stream.<Area>concat(Stream.of(utility), utility.getZones().stream())
                        .flatMap(area -> Stream.<Scope>concat(Stream.of(area), area.getOptions().stream())));
    }
}

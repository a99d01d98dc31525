package org.nightline.engine.profile;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.nightline.core.Document;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Layers;

/**
 * One thing that a profile holds, for a list of its content or of its differences from another.
 *
 * @param key that of a setting, or else firm, logo or template
 * @param value as it is shown, with its unit; empty where the profile has none
 * @param identity what is compared
 */
public record ProfileItem(String key, Message label, Optional<Setting<?>> setting, Message value, String identity) {
    /** What a project's copy holds, and what the profile's file holds instead. */
    public record Difference(ProfileItem before, ProfileItem after) {}

    /** Lists a profile's letterhead and template, and then its values in the order of the analyses. */
    public static List<ProfileItem> allOf(FirmProfile profile, Catalog catalog, UnitSystem system) {
        return of(profile, profile.values().keySet(), catalog, system).stream()
                .filter(item -> !item.identity.isEmpty())
                .toList();
    }

    public static List<Difference> differences(
            FirmProfile before, FirmProfile after, Catalog catalog, UnitSystem system) {
        Set<String> keys = new TreeSet<>(before.values().keySet());
        keys.addAll(after.values().keySet());
        List<ProfileItem> old = of(before, keys, catalog, system);
        List<ProfileItem> now = of(after, keys, catalog, system);
        return IntStream.range(0, old.size())
                .filter(i -> !old.get(i).identity.equals(now.get(i).identity))
                .mapToObj(i -> new Difference(old.get(i), now.get(i).toldFrom(old.get(i))))
                .toList();
    }

    private ProfileItem toldFrom(ProfileItem old) {
        return setting.isEmpty() && value.equals(old.value)
                ? new ProfileItem(key, label, setting, msg("{file} (changed)", value), identity)
                : this;
    }

    private static List<ProfileItem> of(FirmProfile profile, Set<String> keys, Catalog catalog, UnitSystem system) {
        List<ProfileItem> items = new ArrayList<>(List.of(
                new ProfileItem(
                        "firm", msg("Company name"), Optional.empty(), verbatim(profile.firm()), profile.firm()),
                of("logo", msg("Logo"), profile.logo()),
                of("template", msg("Word template"), profile.template())));
        var units = new DisplayUnits(system, profile.currency());
        for (Setting<?> setting : catalog.settings()) {
            if (keys.contains(setting.key())) {
                String stored = profile.values().getOrDefault(setting.key(), "");
                // The same number in another currency is another price.
                String identity =
                        stored.isEmpty() || !Layers.isPrice(setting) ? stored : stored + " " + profile.currency();
                items.add(new ProfileItem(
                        setting.key(),
                        setting.labelMessage(),
                        Optional.of(setting),
                        shown(setting, stored, units),
                        identity));
            }
        }
        keys.stream().filter(key -> catalog.setting(key).isEmpty()).forEach(key -> {
            String stored = profile.values().getOrDefault(key, "");
            items.add(new ProfileItem(
                    key,
                    msg("{key} (no installed analysis uses this)", key),
                    Optional.empty(),
                    verbatim(stored),
                    stored));
        });
        return items;
    }

    private static ProfileItem of(String key, Message label, Optional<Document> file) {
        return new ProfileItem(
                key, label, Optional.empty(), verbatim(file.map(Document::name).orElse("")), FirmProfile.digest(file));
    }

    /** Returns a stored value unrounded, with its unit. */
    public static Message shown(Setting<?> setting, String stored, DisplayUnits units) {
        return stored.isEmpty()
                ? Message.EMPTY
                : Message.deferred(() -> (setting.toShown(stored, units) + " " + units.symbol(setting.unit())).strip());
    }

    /** Returns the value, or else says what applies without one. */
    public Message valueOrDefault(UnitSystem system) {
        return !identity.isEmpty()
                ? value
                : setting.flatMap(ProfileItem::storedDefault)
                        .map(stored -> msg(
                                "{value} (default)",
                                shown(setting.orElseThrow(), stored, new DisplayUnits(system, ""))))
                        .orElse(msg("Not set"));
    }

    public static <T> Optional<String> storedDefault(Setting<T> setting) {
        return setting.defaultValue().map(setting.kind()::store);
    }
}

package org.nightline.engine.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nightline.core.Level;
import org.nightline.core.rules.ZoneList;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.ZoneReferences;

/** Shows the stored text of a setting, with names in place of ids. */
public final class SettingText {
    private SettingText() {}

    /** Returns the text for a field, which can be edited and stored again. The subject is taken only where it is needed. */
    public static String shown(Setting<?> setting, String stored, Supplier<Inputs> subject, DisplayUnits units) {
        return setting.kind() == ZoneList.KIND
                ? zoneList(subject.get(), stored).show(stored)
                : setting.toShown(stored, units);
    }

    /** Returns a value with names in place of ids, for a report, in which the name of a zone needs no escapes. */
    public static Layers.Found withNames(Setting<?> setting, Layers.Found found, Inputs subject) {
        if (setting.kind() != ZoneList.KIND) {
            return found;
        }
        ZoneList list = zoneList(subject, found.text());
        Message names = Message.joined(
                "; ", list.read(found.text()).stream().map(list::label).toList());
        return new Layers.Found(names.text(), found.origin());
    }

    private static ZoneList zoneList(Inputs subject, String stored) {
        Map<String, String> names = new LinkedHashMap<>();
        Map<String, Message> titles = new LinkedHashMap<>(
                ZoneReferences.of(subject.context().catalog()).titles().get());
        for (Inputs zone : subject.level() == Level.ZONE ? List.of(subject) : subject.parts()) {
            names.put(zone.id(), zone.subject());
            if (stored.contains(zone.id())) {
                // The titles that a plug-in does not declare are known once the plan has been worked out.
                zone.knownRemedies()
                        .values()
                        .forEach(offer ->
                                offer.list().forEach(remedy -> titles.putIfAbsent(remedy.id(), remedy.titleMessage())));
            }
        }
        return new ZoneList(names, titles);
    }
}

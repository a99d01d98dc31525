package org.nightline.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.nightline.core.Level;
import org.nightline.core.settings.Setting;
import org.nightline.engine.catalog.Catalog;

/** Makes the keys under which results are remembered. */
final class ResultKeys {
    private ResultKeys() {}

    /** What a zone does not inherit is left out, so that its utility's audit can change without its being worked out again. */
    static List<Object> of(Inputs inputs, String analysis) {
        List<Map<String, String>> inherited = inputs.layers().above().stream()
                .map(layer -> inherited(inputs.context().catalog(), layer.values()))
                .toList();
        Set<String> others = inputs.asking().stream()
                .filter(id -> !id.equals(analysis) && inputs.asking().size() > 1)
                .collect(Collectors.toSet());
        return List.of(
                analysis,
                inputs.id(),
                inputs.subject(),
                inputs.layers().own(),
                inherited,
                inputs.logged(),
                inputs.billed(),
                inputs.programme(),
                inputs.place(),
                inputs.parts(),
                inputs.years(),
                inputs.context().system(),
                // The other utilities set the date against which a plan judges the age of readings.
                inputs.level() == Level.UTILITY ? inputs.context().date() : inputs.level(),
                others);
    }

    static Map<String, String> inherited(Catalog catalog, Map<String, String> values) {
        var inherited = new HashMap<>(values);
        inherited
                .keySet()
                .removeIf(key -> catalog.setting(key)
                        .filter(setting -> setting.reach() == Setting.Reach.INHERITED)
                        .isEmpty());
        return inherited;
    }
}

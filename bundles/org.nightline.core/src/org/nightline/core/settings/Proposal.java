package org.nightline.core.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Values that the user can adopt with one action.
 *
 * @param values stored text by key; empty text clears the setting
 */
public record Proposal(String label, Map<String, String> values) {
    public Proposal {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Proposal of(String label) {
        return new Proposal(label, Map.of());
    }

    public <T> Proposal set(Setting<T> setting, T value) {
        return put(setting, setting.kind().store(value));
    }

    public Proposal clear(Setting<?> setting) {
        return put(setting, "");
    }

    private Proposal put(Setting<?> setting, String text) {
        var more = new LinkedHashMap<>(values);
        more.put(setting.key(), text);
        return new Proposal(label, more);
    }
}

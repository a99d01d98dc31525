package org.nightline.core.settings;

import static org.nightline.core.text.Message.verbatim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.nightline.core.text.Message;

/**
 * Values that the user can adopt with one action.
 *
 * @param values stored text by key; empty text clears the setting
 */
public record Proposal(Message labelMessage, Map<String, String> values) {
    public Proposal(String label, Map<String, String> values) {
        this(verbatim(label), values);
    }

    public String label() {
        return labelMessage.text();
    }

    public Proposal {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public static Proposal of(Message label) {
        return new Proposal(label, Map.of());
    }

    public static Proposal of(String label) {
        return of(verbatim(label));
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
        return new Proposal(labelMessage, more);
    }
}

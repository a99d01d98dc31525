package org.nightline.core.settings;

import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nightline.core.text.Message;

/** A titled group of settings in a form. */
public final class Section {
    private final Message title;
    private final List<Setting<?>> settings;
    private final boolean folded;
    private final List<Proposal> presets;
    private final Map<Setting<?>, List<Setting<?>>> details;

    private Section(
            Message title,
            List<Setting<?>> settings,
            boolean folded,
            List<Proposal> presets,
            Map<Setting<?>, List<Setting<?>>> details) {
        this.details = details;
        this.title = title;
        this.settings = settings;
        this.folded = folded;
        this.presets = presets;
    }

    public static Section of(Message title, Setting<?>... settings) {
        return of(title, List.of(settings));
    }

    public static Section of(String title, Setting<?>... settings) {
        return of(verbatim(title), settings);
    }

    public static Section of(Message title, List<? extends Setting<?>> settings) {
        return new Section(title, List.copyOf(settings), false, List.of(), Map.of());
    }

    public static Section of(String title, List<? extends Setting<?>> settings) {
        return of(verbatim(title), settings);
    }

    /** Closed until the user opens it: for rates that few people change. */
    public Section folded() {
        return new Section(title, settings, true, presets, details);
    }

    public Section withPresets(List<Proposal> choices) {
        return new Section(title, settings, folded, List.copyOf(choices), details);
    }
    /** Gives each setting others that belong to it, such as its margin. A form shows them on request. */
    public Section withDetails(Function<Setting<?>, List<Setting<?>>> of) {
        return new Section(
                title,
                settings,
                folded,
                presets,
                settings.stream().collect(Collectors.toUnmodifiableMap(setting -> setting, of)));
    }

    public List<Setting<?>> details(Setting<?> setting) {
        return details.getOrDefault(setting, List.of());
    }

    public String title() {
        return title.text();
    }

    public Message titleMessage() {
        return title;
    }

    public List<Setting<?>> settings() {
        return settings;
    }

    public boolean isFolded() {
        return folded;
    }

    public List<Proposal> presets() {
        return presets;
    }
}

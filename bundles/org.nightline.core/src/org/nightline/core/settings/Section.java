package org.nightline.core.settings;

import java.util.List;

/** A titled group of settings in a form. */
public final class Section {
    private final String title;
    private final List<Setting<?>> settings;
    private final boolean folded;
    private final List<Proposal> presets;

    private Section(String title, List<Setting<?>> settings, boolean folded, List<Proposal> presets) {
        this.title = title;
        this.settings = settings;
        this.folded = folded;
        this.presets = presets;
    }

    public static Section of(String title, Setting<?>... settings) {
        return of(title, List.of(settings));
    }

    public static Section of(String title, List<? extends Setting<?>> settings) {
        return new Section(title, List.copyOf(settings), false, List.of());
    }

    /** Closed until the user opens it: for rates that few people change. */
    public Section folded() {
        return new Section(title, settings, true, presets);
    }

    public Section withPresets(List<Proposal> choices) {
        return new Section(title, settings, folded, List.copyOf(choices));
    }

    public String title() {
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

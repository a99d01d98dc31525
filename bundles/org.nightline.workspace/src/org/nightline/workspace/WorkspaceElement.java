package org.nightline.workspace;

import java.util.Optional;
import org.nightline.core.settings.Setting;

/**
 * A handle on a project, a utility or a zone. Handles on the same one are equal. Each method that changes it is one step
 * of undo, unless it is called within {@link WorkspaceProject#edit}.
 */
public interface WorkspaceElement {
    /** Returns the id that the element keeps when it is renamed, moved or saved. A snapshot of the element has the same id. */
    default String id() {
        return name();
    }

    String name();

    /** @throws Refusal where the name is blank, or a sibling has it */
    void rename(String name);

    String notes();

    void setNotes(String notes);

    /** The entered, inherited or default value, in metric units. */
    <T> Optional<T> find(Setting<T> setting);

    /** @throws Refusal where the setting does not allow the value */
    <T> void set(Setting<T> setting, T value);

    /** Takes its own value away, so that it inherits again. */
    void clear(Setting<?> setting);

    WorkspaceProject project();

    /** False once it is deleted, or its project closed. It cannot be changed then. */
    boolean exists();
}

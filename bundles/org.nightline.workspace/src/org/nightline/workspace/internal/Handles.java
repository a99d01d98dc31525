package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.RepairJob;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Outline;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.workspace.WorkspaceElement;
import org.nightline.workspace.WorkspaceProject;
import org.nightline.workspace.WorkspaceUtility;
import org.nightline.workspace.WorkspaceZone;

/** Implements the workspace's promised interfaces over the model, which plug-ins do not see. */
public final class Handles {
    private Handles() {}

    /** Returns the nearest project, utility or zone of this type that holds the node. */
    public static <T> Optional<T> adapt(ProjectNode node, Class<T> type) {
        return Stream.<Optional<? extends WorkspaceElement>>of(
                        node.enclosing(Zone.class).map(zone -> new OfZone(node.at(zone))),
                        node.enclosing(Utility.class).map(utility -> new OfUtility(node.at(utility))),
                        Optional.of(new OfProject(node.project().root())))
                .flatMap(Optional::stream)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private interface Handle extends WorkspaceElement {
        ProjectNode node();

        /** Returns the node, and refuses if it no longer exists. */
        default ProjectNode live() {
            if (!exists()) {
                throw new Refusal(msg("“{name}” has been deleted, or its project has been closed.", name()));
            }
            return node();
        }

        @Override
        default String id() {
            return node().element().getId();
        }

        @Override
        default String name() {
            return node().element().getName();
        }

        @Override
        default void rename(String name) {
            OutlineEdits.rename(live(), name);
        }

        @Override
        default String notes() {
            return node().element().getNotes();
        }

        @Override
        default void setNotes(String notes) {
            live().edit(msg("Change notes"), () -> node().element().setNotes(notes));
        }

        @Override
        default <T> Optional<T> find(Setting<T> setting) {
            return Layers.of((Scope) live().element())
                    .find(setting)
                    .map(found -> setting.parse(found.text(), DisplayUnits.METRIC));
        }

        @Override
        default <T> void set(Setting<T> setting, T value) {
            store(setting, setting.toStored(setting.kind().store(value), DisplayUnits.METRIC));
        }

        @Override
        default void clear(Setting<?> setting) {
            store(setting, "");
        }

        private void store(Setting<?> setting, String text) {
            live().edit(
                            msg("Change {setting}", setting.quotedLabel()),
                            () -> node().store(node().holder(setting), Map.of(setting.key(), text)));
        }

        @Override
        default WorkspaceProject project() {
            return new OfProject(node().project().root());
        }

        @Override
        default boolean exists() {
            return node().exists();
        }
    }

    record OfProject(ProjectNode node) implements Handle, WorkspaceProject {
        @Override
        public Optional<Path> file() {
            return node.project().path();
        }

        @Override
        public List<WorkspaceUtility> utilities() {
            return node.project().model().getUtilities().stream()
                    .<WorkspaceUtility>map(utility -> new OfUtility(node.at(utility)))
                    .toList();
        }

        @Override
        public void edit(String label, Runnable changes) {
            live().edit(verbatim(label), changes);
        }
    }

    private record OfUtility(ProjectNode node) implements Handle, WorkspaceUtility {
        @Override
        public List<WorkspaceZone> zones() {
            return ((Utility) node.element())
                    .getZones().stream()
                            .<WorkspaceZone>map(zone -> new OfZone(node.at(zone)))
                            .toList();
        }

        @Override
        public WorkspaceZone addZone(String name) {
            OutlineEdits.requireValidName(name, List.of());
            live().edit(msg("Add {name}", name), () -> Outline.addZone((Utility) node.element(), name.strip()));
            return zones().getLast();
        }

        @Override
        public Snapshot snapshot() {
            return live().inputs();
        }
    }

    private record OfZone(ProjectNode node) implements Handle, WorkspaceZone {
        @Override
        public WorkspaceUtility utility() {
            return new OfUtility(live().at(((Zone) node.element()).getUtility()));
        }

        @Override
        public void addRepairJob(RepairJob job) {
            live().edit(msg("Add a repair job"), () -> Outline.addJob((Zone) node.element(), job));
        }

        @Override
        public Snapshot snapshot() {
            return live().inputs();
        }
    }
}

package org.nightline.workspace.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Analysis;
import org.nightline.core.Level;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ZoneReferences;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.SettingText;
import org.nightline.model.Area;
import org.nightline.model.Element;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** A part of an open project. */
public record ProjectNode(OpenProject project, Element element) {
    public ProjectNode at(Element other) {
        return new ProjectNode(project, other);
    }

    public ProjectWorkspace workspace() {
        return project.workspace();
    }

    public Catalog catalog() {
        return workspace().catalog();
    }

    public <T> Optional<T> enclosing(Class<T> type) {
        return Outline.enclosing(element, type);
    }
    /** False once it is deleted, or its project closed. */
    public boolean exists() {
        return EcoreUtil.getRootContainer(element) == project.model() && project.isOpen();
    }

    public Optional<Level> level() {
        return enclosing(Area.class).map(area -> area instanceof Zone ? Level.ZONE : Level.UTILITY);
    }
    /** Returns what an analysis is run on when this node is selected. */
    public Optional<ProjectNode> subjectOf(Analysis analysis) {
        return level().filter(analysis.levels()::contains)
                .flatMap(level -> enclosing(Scope.class))
                .map(this::at);
    }

    public Inputs inputs() {
        return Inputs.of(element, project.context());
    }

    public DisplayUnits units() {
        return new DisplayUnits(
                workspace().units(),
                Layers.of(enclosing(Scope.class).orElseThrow())
                        .find(Common.CURRENCY)
                        .map(Layers.Found::text)
                        .orElse(""));
    }

    public String title() {
        return element instanceof Area || element instanceof Project
                ? element.getName()
                : enclosing(Area.class).map(Area::getName).orElse("") + ": " + element.getName();
    }
    /** Returns the scope that stores a value typed here. A utility's latest audit is its present state, so it takes that year's figures. */
    public Scope holder(Setting<?> setting) {
        Scope scope = enclosing(Scope.class).orElseThrow();
        return scope instanceof Utility utility
                ? Outline.latestAudit(utility)
                        .filter(audit -> setting.reach() != Setting.Reach.INHERITED && !setting.isUndated()
                                || audit.getSettings().containsKey(setting.key()))
                        .<Scope>map(audit -> audit)
                        .orElse(scope)
                : scope;
    }
    /** Changes settings as one edit. Edits that follow each other with one key are undone as one. */
    public void set(Message label, Map<String, String> values, Object key) {
        Map<Scope, Map<String, String>> changes = new HashMap<>();
        values.forEach((name, text) -> changes.computeIfAbsent(
                        catalog()
                                .setting(name)
                                .map(this::holder)
                                .orElseGet(() -> enclosing(Scope.class).orElseThrow()),
                        scope -> new LinkedHashMap<>())
                .put(name, text));
        project.history().type(label, key, element, () -> changes.forEach(this::store));
    }

    /** Stores values by key, with ids in place of the names of zones and remedies. Call it within an edit. */
    void store(Scope scope, Map<String, String> values) {
        Outline.set(scope, ZoneReferences.of(catalog()).withIds(scope, values));
    }

    /** Returns the stored text of a setting as a field shows it here. */
    public String shown(Setting<?> setting, String stored) {
        return stored.isEmpty() ? "" : SettingText.shown(setting, stored, this::inputs, units());
    }

    public void adopt(Proposal proposal) {
        set(proposal.labelMessage(), proposal.values(), new Object());
    }

    public void edit(Message label, Runnable change) {
        project.history().edit(label, change);
    }
}

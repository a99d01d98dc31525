package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.nightline.engine.project.Outline;
import org.nightline.model.Area;
import org.nightline.model.Audit;
import org.nightline.model.Element;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.OutlineEdits;
import org.nightline.workspace.internal.ProjectNode;

/** Asks for the names and places of a project's parts. */
public final class OutlineDialogs {
    private OutlineDialogs() {}

    public static Optional<String> askName(
            String title, String label, String suggested, List<? extends Element> siblings) {
        var dialog = new InputDialog(
                ErrorDialogs.shell(),
                title,
                label,
                Outline.freeName(siblings, suggested),
                name -> OutlineEdits.faultOf(name, siblings).orElse(null));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    public static void addUtility(ProjectNode at) {
        Project project = at.project().model();
        add(
                at,
                tr("New utility"),
                tr("Name"),
                tr("Utility"),
                project.getUtilities(),
                name -> Outline.addUtility(project, name));
    }

    public static void addZone(ProjectNode at) {
        at.enclosing(Utility.class)
                .ifPresent(utility -> add(
                        at,
                        tr("New zone"),
                        tr("Name"),
                        tr("Zone"),
                        utility.getZones(),
                        name -> Outline.addZone(utility, name)));
    }

    public static void addCampaign(ProjectNode at) {
        at.enclosing(Zone.class)
                .ifPresent(zone -> add(
                        at,
                        tr("New campaign"),
                        tr("Name"),
                        tr("Campaign"),
                        zone.getCampaigns(),
                        name -> Outline.addCampaign(zone, name)));
    }

    public static void addOption(ProjectNode at) {
        at.enclosing(Area.class)
                .ifPresent(area -> add(
                        at,
                        tr("New option"),
                        tr("Name"),
                        tr("Option"),
                        area.getOptions(),
                        name -> Outline.addOption(area, name)));
    }

    public static void addAudit(ProjectNode at) {
        at.enclosing(Utility.class)
                .ifPresent(utility -> add(
                        at,
                        tr("New annual audit"),
                        tr("Year"),
                        String.valueOf(Year.now().getValue() - 1),
                        utility.getAudits(),
                        year -> Outline.addAudit(utility, year)));
    }

    private static void add(
            ProjectNode at,
            String title,
            String label,
            String suggested,
            List<? extends Element> siblings,
            Consumer<String> make) {
        askName(title, label, suggested, siblings).ifPresent(name -> {
            at.edit(msg("Add {name}", name), () -> make.accept(name));
            Editors.open(at.at(siblings.getLast()));
        });
    }

    public static void rename(ProjectNode node) {
        askName(tr("Rename"), tr("Name"), node.element().getName(), OutlineEdits.siblings(node.element()))
                .ifPresent(name -> OutlineEdits.rename(node, name));
    }

    /** Copies an element. For an audit it asks for the year, since the latest audit is the utility's present state. */
    public static Optional<ProjectNode> duplicate(ProjectNode node) {
        return (node.element() instanceof Audit audit
                        ? askName(
                                tr("Duplicate the audit"),
                                tr("Year of the copy. The latest audit is used as the utility's present state."),
                                audit.getName(),
                                audit.getUtility().getAudits())
                        : Optional.of(node.element().getName()))
                .map(name -> OutlineEdits.duplicate(node, name));
    }

    public static void move(List<ProjectNode> nodes) {
        var dialog = new ElementListSelectionDialog(
                ErrorDialogs.shell(),
                LabelProvider.createTextProvider(home -> ((ProjectNode) home).title() + "   ("
                        + ((ProjectNode) home).project().model().getName() + ")"));
        dialog.setTitle(tr("Move"));
        dialog.setMessage(Theme.literal(
                tr("Choose where to move “{name}”.", nodes.getFirst().element().getName())));
        dialog.setHelpAvailable(false);
        dialog.setElements(OutlineEdits.homesFor(nodes.getFirst()).toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof ProjectNode home) {
            OutlineEdits.move(nodes, home);
        }
    }
}

package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Outline;
import org.nightline.importer.place.Flows;
import org.nightline.importer.place.LoggerNames;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.LoggerFile;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Zone;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** Where the imported data goes. */
final class TargetPage extends WizardPage {
    static final Message TITLE = msg("Choose where the data goes");

    private final ProjectNode at;

    private final List<Combo> names = new ArrayList<>();

    private boolean zoneless;
    private Optional<Boolean> replaces = Optional.empty();

    TargetPage(ProjectNode at) {
        super("target", TITLE.text(), null);
        this.at = at;

        setDescription(
                tr(
                        "Choose an existing name, or type a new one. Stored readings are never lost, and an import can be undone."));
    }

    @Override
    public void createControl(Composite parent) {
        Composite box = Theme.PANEL.box(parent, 3, 16);
        Placement.Target start = ImportDialogs.target(at);
        name(
                box,
                tr("Utility"),
                at.project().model().getUtilities(),
                start.utility(),
                tr(
                        "If this is blank, every utility is searched for the zones, and new zones are added to the first utility."));
        name(
                box,
                tr("Zone"),
                Outline.zones(at.project().model()),
                start.zone(),
                tr("If this is blank, the zones named in the file are used, or a zone is named after the file."));
        name(
                box,
                tr("Campaign"),
                at.enclosing(Zone.class).<List<Campaign>>map(Zone::getCampaigns).orElse(List.of()),
                start.campaign(),
                tr("If this is blank, the readings are added to the last campaign that has the same channels."));
        Theme.TEXT.label(box, tr("If readings differ"));
        GridDataFactory.fillDefaults()
                .applyTo(Theme.combo(
                        box,
                        List.of(tr("Ask me"), tr("Use the stored readings"), tr("Use the new readings")),
                        index -> replaces = Optional.of(index == 2).filter(chosen -> index > 0)));
        Theme.across(
                Theme.MUTED.label(
                        box,
                        tr(
                                "Use the new readings for a corrected file. The stored readings are kept, and are used again if that file is removed.")));
        setControl(box);
    }

    private void name(Composite box, String label, List<? extends Element> known, Optional<String> start, String help) {
        Theme.TEXT.label(box, label);
        var combo = new Combo(box, SWT.DROP_DOWN);
        combo.setItems(known.stream().map(Element::getName).limit(500).toArray(String[]::new));
        combo.setText(start.orElse(""));
        GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(combo);
        Theme.across(Theme.MUTED.label(box, help));
        names.add(combo);
    }
    /** Clears the zone that happened to be selected, so that a file of many zones is not forced into it. */
    void forgetZone() {
        if (target().zone().equals(ImportDialogs.target(at).zone())) {
            names.get(1).setText("");
            names.get(2).setText("");
        }
    }

    /** Enables or disables the fields for the zone and campaign. Flows that are zones, or meters between zones, go to no one zone. */
    void needsZone(boolean needed) {
        zoneless = !needed;
        names.subList(1, 3).forEach(combo -> combo.setEnabled(needed));
    }

    /** Returns the zone that is named, even while no zone is needed. */
    Optional<String> zone() {
        return Optional.of(names.get(1).getText().strip()).filter(text -> !text.isEmpty());
    }

    /** Returns whether new readings replace stored ones, or empty where the user is to be asked. */
    Optional<Boolean> replaces() {
        return replaces;
    }

    /** Says where a file's readings will go. The first page shows this, since Finish may be pressed there. */
    String where(LoggerFile file) {
        long meters = Placement.metersOf(file, at.project().model(), target());
        if (meters > 0) {
            // Its other flows do not belong to a zone that happened to be selected.
            if (Flows.of(file.channels()).size() > 1) {
                forgetZone();
            }
            return tr(
                    "{count, plural, one {The flow will be added to the boundary meter of the same name.} other {# flows will be added to the boundary meters of the same names.}}",
                    meters);
        }
        Optional<String> named = target().zone()
                .or(() -> Optional.of(file.channels().getFirst().zone()).filter(zone -> !zone.isEmpty()));
        if (file.byZone().size() > 1) {
            return tr("The readings will be added to the zones named in the file. Press Next to change this.");
        }
        String zone = named.orElse(file.title());
        return LoggerNames.role(file)
                .map(role -> tr(
                        "The readings will be added to the zone “{zone}”, with the role “{role}” taken from the file's name. Press Next to change this.",
                        zone,
                        role.labelMessage()))
                .orElse(tr("The readings will be added to the zone “{zone}”. Press Next to change this.", zone));
    }

    Placement.Target target() {
        List<Optional<String>> given = names.stream()
                .map(combo -> Optional.of(combo.getText().strip())
                        .filter(text -> !text.isEmpty() && !(zoneless && combo != names.getFirst())))
                .toList();
        return new Placement.Target(given.get(0), given.get(1), given.get(2));
    }
}

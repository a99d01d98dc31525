package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.nightline.core.settings.Proposal;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Outline;
import org.nightline.model.Option;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** A form made from the declarations of settings, with a line of help below it for the field that has the cursor. */
public final class SettingsForm {

    private final ProjectNode node;
    private final ScrolledComposite scroll;
    private final Composite body;
    private final Label help;
    private final Map<String, SettingField> fields = new LinkedHashMap<>();
    private final Map<String, Runnable> openers = new HashMap<>();

    SettingsForm(Composite parent, ProjectNode node, List<Section> sections) {
        this.node = node;
        Composite box = Theme.fill(Theme.PANEL.box(parent, 1, 0));
        scroll = Theme.fill(new ScrolledComposite(box, SWT.V_SCROLL));
        body = Theme.PANEL.box(scroll, 1, 8);
        scroll.setContent(body);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setShowFocusedControl(true);
        scroll.addListener(SWT.Resize, event -> reflow());
        help = Theme.across(
                Theme.MUTED.label(
                        Theme.across(Theme.SURFACE.box(box, 1, 6)),
                        tr(
                                "Grey values are defaults, inherited values or sums of zones (Σ). Type over one to change it. F1 shows help.")));
        help.setFont(Theme.small());
        if (node.element() instanceof Utility utility && sections.size() > 1) {
            Label year = Theme.across(Theme.ACCENT.label(body, ""));
            Refresh.whileVisible(body, node.workspace(), () -> {
                Outline.latestAudit(utility)
                        .ifPresent(audit -> year.setText(
                                Theme.literal(tr("Volumes and sizes come from the {year} audit.", audit.getName()))));
                Theme.show(year, !utility.getAudits().isEmpty());
            });
        }
        sections.forEach(this::add);
        Refresh.whileVisible(body, node.workspace(), this::refresh);
    }

    private void refresh() {
        if (node.exists()) {
            Layers layers = Layers.of((Scope) node.element());
            DisplayUnits units = node.units();
            fields.values().forEach(field -> field.refresh(layers, units));
        }
    }

    private void add(Section section) {
        var fold = Theme.across(new ExpandableComposite(body, SWT.NONE, ExpandableComposite.TWISTIE));
        fold.setBackground(Theme.PANEL.colour());
        fold.setFont(Theme.bold());
        fold.setForeground(Theme.TEXT.colour());
        fold.setToggleColor(Theme.MUTED.colour());
        fold.setText(section.title());
        Composite rows = Theme.PANEL.box(fold, 4, 0);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .spacing(5, 3)
                .extendedMargins(4, 0, 0, 6)
                .applyTo(rows);
        fold.setClient(rows);
        // Fields are made when their section opens, since some analyses have a hundred.
        Runnable open = () -> {
            if (rows.getChildren().length == 0) {
                fill(section, rows);
                refresh();
            }
            fold.setExpanded(true);
            reflow();
        };
        fold.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> {
            if (event.getState()) {
                open.run();
            } else {
                reflow();
            }
        }));
        section.settings()
                .forEach(setting -> Stream.concat(Stream.of(setting), section.details(setting).stream())
                        .forEach(each -> openers.putIfAbsent(each.key(), open)));
        if (!section.isFolded()
                || node.element() instanceof Option option
                        && section.settings().stream()
                                .anyMatch(setting -> option.getSettings().containsKey(setting.key()))) {
            open.run();
        }
    }

    private void fill(Section section, Composite rows) {
        if (!section.presets().isEmpty()) {
            Combo presets = Theme.combo(
                    rows,
                    Stream.concat(
                                    Stream.of(tr("Choose a preset…")),
                                    section.presets().stream().map(Proposal::label))
                            .toList(),
                    index -> {
                        if (index > 0) {
                            node.adopt(section.presets().get(index - 1));
                        }
                    });
            GridDataFactory.fillDefaults().span(4, 1).applyTo(presets);
            presets.addListener(SWT.Selection, event -> presets.select(0));
        }
        for (Setting<?> setting : section.settings()) {
            SettingField field = field(rows, setting);
            List<SettingField> details = new ArrayList<>();
            Runnable toggle = () -> {
                details.forEach(SettingField::toggle);
                reflow();
            };
            if (section.details(setting).isEmpty()) {
                field.addButton();
            } else {
                Theme.link(rows, "±", toggle).setToolTipText(tr("Show the margin of error and the data source"));
            }
            for (Setting<?> detail : section.details(setting)) {
                details.add(field(rows, detail));
                details.getLast().addButton();
                details.getLast().indent();
            }
            if (section.details(setting).stream()
                    .noneMatch(detail -> node.holder(detail).getSettings().containsKey(detail.key()))) {
                details.forEach(SettingField::toggle);
            }
        }
    }

    private SettingField field(Composite rows, Setting<?> setting) {
        var field = new SettingField(rows, node, setting, (text, fault) -> {
            help.setText(Theme.literal(text));
            help.setForeground((fault ? Theme.ALERT : Theme.MUTED).colour());
            help.requestLayout();
        });
        fields.putIfAbsent(setting.key(), field);
        return field;
    }

    private void reflow() {
        body.layout(true, true);
        scroll.setMinHeight(body.computeSize(Math.max(200, scroll.getClientArea().width), SWT.DEFAULT).y);
    }
    /** Opens the section of a setting, and puts the cursor in its field. */
    public Optional<Control> reveal(String key) {
        openers.getOrDefault(key, () -> {}).run();
        Optional<Control> control = Optional.ofNullable(fields.get(key)).map(SettingField::control);
        control.ifPresent(found -> {
            scroll.showControl(found);
            found.setFocus();
        });
        return control;
    }

    public String helpText() {
        return help.getText();
    }
}

package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.nightline.core.results.Result;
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

/**
 * A form made from the declarations of settings, with help below it for the field that has the cursor. Folded sections
 * are under "Advanced", and so is any setting with a default that is not among the first of its section.
 */
public final class SettingsForm {
    private static final int LEADING_SETTINGS = 3;
    private static final int HELP_LINES = 5;
    private static final int LEAST_BAR_WIDTH = 12;
    private static final int NARROWEST = 150;

    private final ProjectNode node;
    private final Runnable unfold;
    private final ScrolledComposite scroll;
    private final Composite body;
    private final Label help;
    private final List<SettingField> fields = new ArrayList<>();
    private final Map<String, Runnable> openers = new HashMap<>();
    private final Set<Setting<?>> advanced = new HashSet<>();
    private Optional<ExpandableComposite> advancedFold = Optional.empty();
    private Result result = Result.builder().build();
    private int flowedWidth;

    /** @param unfold brings the form into view */
    SettingsForm(Composite parent, ProjectNode node, List<Section> sections, Runnable unfold) {
        this.node = node;
        this.unfold = unfold;
        Composite card = Theme.card(parent, 1, 4);
        scroll = Theme.fill(new ScrolledComposite(card, SWT.V_SCROLL));
        body = Theme.SURFACE.box(scroll, 1, 2);
        scroll.setBackground(Theme.SURFACE.colour());
        scroll.setContent(body);

        scroll.setShowFocusedControl(true);
        scroll.addListener(SWT.Resize, event -> {
            if (scroll.getSize().x != flowedWidth) {
                measure();
            }
        });
        help = Theme.MUTED.label(Theme.across(Theme.PANEL.box(card, 1, 6)), "");
        help.setFont(Theme.small());
        help.addListener(SWT.Resize, event -> fitHelp());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(60, HELP_LINES * Theme.lineHeight(help, Theme.small()))
                .applyTo(help);
        showHelp(
                tr(
                        "A grey value is a default, or is inherited. Type over it to change it, and clear the field to go back. F1 shows help."),
                false);
        if (node.element() instanceof Utility utility
                && sections.stream()
                        .filter(section -> !section.isFolded())
                        .flatMap(section -> section.settings().stream())
                        .anyMatch(setting -> setting.reach() != Setting.Reach.INHERITED && !setting.isUndated())) {
            Label year = Theme.across(Theme.MUTED.label(body, ""));
            year.setFont(Theme.small());
            Refresh.whileVisible(body, node.workspace(), () -> {
                Outline.latestAudit(utility)
                        .ifPresent(audit -> year.setText(
                                Theme.literal(tr("Volumes and sizes come from the {year} audit.", audit.getName()))));
                Theme.show(year, !utility.getAudits().isEmpty());
            });
        }
        addSections(sections);
        Refresh.whileVisible(body, node.workspace(), this::refresh);
    }

    private void addSections(List<Section> sections) {
        Map<Section, List<Setting<?>>> later = new LinkedHashMap<>();
        for (Section section : sections) {
            Map<Boolean, List<Setting<?>>> parts = section.settings().stream()
                    .collect(Collectors.partitioningBy(setting -> isAdvanced(section, setting)));
            if (!parts.get(false).isEmpty()) {
                Runnable open = addSection(body, section, parts.get(false));
                withDetails(section, parts.get(false)).forEach(setting -> openers.putIfAbsent(setting.key(), open));
                open.run();
            }
            if (!parts.get(true).isEmpty()) {
                later.put(section, parts.get(true));
            }
        }
        if (later.isEmpty()) {
            return;
        }
        Map<Section, Runnable> inner = new HashMap<>();
        advancedFold = Optional.of(fold(body, tr("Advanced"), Theme.bold()));
        Runnable open = fillWhenOpened(advancedFold.get(), box -> {
            GridLayoutFactory.fillDefaults()
                    .extendedMargins(6, 0, 0, 0)
                    .spacing(0, 4)
                    .applyTo(box);
            later.forEach((section, settings) -> inner.put(section, addSection(box, section, settings)));
            if (inner.size() == 1) {
                inner.values().forEach(Runnable::run);
            }
        });
        if (openers.isEmpty()) {
            open.run();
        }
        later.forEach((section, settings) -> withDetails(section, settings).forEach(setting -> {
            advanced.add(setting);
            Runnable both = () -> {
                open.run();
                inner.get(section).run();
            };
            openers.putIfAbsent(setting.key(), both);
            if (node.element() instanceof Option option && option.getSettings().containsKey(setting.key())) {
                both.run();
            }
        }));
    }

    private static boolean isAdvanced(Section section, Setting<?> setting) {
        return section.isFolded()
                || setting.defaultValue().isPresent()
                        && section.settings().indexOf(setting) >= LEADING_SETTINGS
                        && section.details(setting).isEmpty();
    }

    private static Stream<Setting<?>> withDetails(Section section, List<Setting<?>> settings) {
        return settings.stream()
                .flatMap(setting -> Stream.concat(Stream.of(setting), section.details(setting).stream()));
    }

    private ExpandableComposite fold(Composite parent, String title, Font font) {
        var fold = Theme.across(new ExpandableComposite(parent, SWT.NONE, ExpandableComposite.TWISTIE));
        fold.setBackground(Theme.SURFACE.colour());
        fold.setFont(font);
        fold.setForeground(Theme.TEXT.colour());
        fold.setToggleColor(Theme.MUTED.colour());
        fold.setText(Theme.literal(title));
        return fold;
    }

    /** Returns what opens the fold. Its content is made only then, since some analyses have a hundred settings. */
    private Runnable fillWhenOpened(ExpandableComposite fold, Consumer<Composite> fill) {
        Composite box = Theme.SURFACE.box(fold, 1, 0);
        fold.setClient(box);
        Runnable open = () -> {
            if (box.getChildren().length == 0) {
                fill.accept(box);
            }
            fold.setExpanded(true);
        };
        fold.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> {
            if (event.getState()) {
                open.run();
                refresh();
            }
            reflow();
        }));
        return open;
    }

    private Runnable addSection(Composite parent, Section section, List<Setting<?>> settings) {
        return fillWhenOpened(fold(parent, section.title(), parent == body ? Theme.bold() : Theme.plain()), rows -> {
            GridLayoutFactory.fillDefaults()
                    .numColumns(SettingField.COLUMNS)
                    .spacing(6, 1)
                    .extendedMargins(4, 0, 0, 6)
                    .applyTo(rows);
            if (!section.presets().isEmpty()
                    && settings.contains(section.settings().getFirst())) {
                addPresets(section, rows);
            }
            settings.forEach(setting -> addSetting(section, setting, rows));
        });
    }

    private void addPresets(Section section, Composite rows) {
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
        GridDataFactory.fillDefaults()
                .span(SettingField.COLUMNS, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(presets);
        presets.addListener(SWT.Selection, event -> presets.select(0));
    }

    private void addSetting(Section section, Setting<?> setting, Composite rows) {
        List<SettingField> details = new ArrayList<>();
        Runnable toggle = () -> {
            details.forEach(SettingField::toggle);
            reflow();
        };
        fields.add(new SettingField(
                rows,
                node,
                setting,
                this::showHelp,
                Optional.of(toggle).filter(any -> !section.details(setting).isEmpty())));
        for (Setting<?> detail : section.details(setting)) {
            details.add(new SettingField(rows, node, detail, this::showHelp, Optional.empty()));
            details.getLast().indent();
        }
        fields.addAll(details);
        if (section.details(setting).stream().noneMatch(this::isEntered)) {
            details.forEach(SettingField::toggle);
        }
    }

    private boolean isEntered(Setting<?> setting) {
        return node.holder(setting).getSettings().containsKey(setting.key());
    }

    private void showHelp(String text, boolean isFault) {
        help.setText(Theme.literal(text));
        help.setToolTipText(Theme.literal(text));
        help.setForeground((isFault ? Theme.ALERT : Theme.MUTED).colour());
        fitHelp();
    }

    /** Gives long help the lines that it needs. The box never shrinks again, so that the fields stay still. */
    private void fitHelp() {
        if (help.getSize().x < NARROWEST) {
            return;
        }
        var room = (GridData) help.getLayoutData();
        int needed = Math.min(
                help.computeSize(help.getSize().x, SWT.DEFAULT).y,
                scroll.getParent().getSize().y / 2);
        if (needed > room.heightHint) {
            room.heightHint = needed;
            help.requestLayout();
            help.getDisplay()
                    .asyncExec(() -> fields.stream()
                            .map(SettingField::control)
                            .filter(field -> !field.isDisposed() && field.isFocusControl())
                            .forEach(scroll::showControl));
        }
    }

    /** Lets a field show the value that a result has used in place of the default. */
    void compareWith(Result shown) {
        result = shown;
    }

    void refresh() {
        if (!node.exists()) {
            return;
        }
        Layers layers = Layers.of((Scope) node.element());
        DisplayUnits units = node.units();
        fields.forEach(field -> field.refresh(layers, units, result));
        if (fields.stream().anyMatch(SettingField::isRemarkClipped)) {
            reflow();
        }
        long entered = advanced.stream().filter(this::isEntered).count();
        String title = entered == 0 ? tr("Advanced") : tr("Advanced ({count} entered)", entered);
        advancedFold.filter(fold -> !fold.getText().equals(title)).ifPresent(fold -> fold.setText(title));
    }

    private void reflow() {
        body.layout(true, true);
        measure();
    }

    private void measure() {
        flowedWidth = scroll.getSize().x;
        // The bar's room is always kept, so that the fields keep their width when it appears.
        int width = Math.max(
                NARROWEST,
                flowedWidth - Math.max(LEAST_BAR_WIDTH, scroll.getVerticalBar().getSize().x));
        body.setSize(width, body.computeSize(width, SWT.DEFAULT).y);
    }

    /** Opens the section of a setting, and puts the cursor in its field. */
    public Optional<Control> reveal(String key) {
        if (!openers.containsKey(key)) {
            return Optional.empty();
        }
        openers.get(key).run();
        unfold.run();
        Optional<SettingField> field =
                fields.stream().filter(each -> each.key().equals(key)).findFirst();
        field.filter(each -> !each.control().getVisible()).ifPresent(SettingField::toggle);
        reflow();
        field.map(SettingField::control).ifPresent(found -> {
            found.setFocus();
            // A section that has just opened is laid out only at the next turn of the event loop.
            found.getDisplay().asyncExec(() -> {
                if (!found.isDisposed()) {
                    scroll.showControl(found);
                }
            });
        });
        return field.map(SettingField::control);
    }

    public String helpText() {
        return help.getText();
    }
}

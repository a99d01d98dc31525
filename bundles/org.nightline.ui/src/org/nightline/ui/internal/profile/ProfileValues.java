package org.nightline.ui.internal.profile;

import static org.nightline.core.text.Message.tr;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.profile.ProfileItem;
import org.nightline.engine.profile.Profiles;
import org.nightline.importer.table.TypedValue;
import org.nightline.ui.widgets.Theme;

/** A table of every setting that a profile may hold, in which its values are typed. Those that have a value come first, and then the prices. */
final class ProfileValues {
    private record Mistake(String typed, Message reason) {}

    private final TypedValue format = TypedValue.ofUser();
    private final UnitSystem system;
    private final Map<String, String> stored;
    /** What could not be read stays in sight until it is mended. */
    private final Map<Setting<?>, Mistake> mistakes = new LinkedHashMap<>();

    private final Map<String, String> analyses = new HashMap<>();
    private final BiConsumer<Message, Boolean> help;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final Composite box;
    private final TableViewer viewer;

    /** @param help is given a line to show, and whether that line reports an error */
    ProfileValues(
            Composite parent,
            Catalog catalog,
            UnitSystem system,
            Map<String, String> values,
            BiConsumer<Message, Boolean> help) {
        this.system = system;
        this.help = help;
        stored = new HashMap<>(values);
        catalog.analyses()
                .forEach(analysis -> Catalog.settingsOf(analysis)
                        .forEach(setting ->
                                analyses.merge(setting.key(), analysis.title(), (first, next) -> first + ", " + next)));
        List<Setting<?>> settings = Profiles.settings(catalog).stream()
                .sorted(Comparator.<Setting<?>, Boolean>comparing(setting -> !values.containsKey(setting.key()))
                        .thenComparing(setting -> setting != Common.CURRENCY && !Layers.isPrice(setting)))
                .toList();
        var search = new Text(parent, SWT.BORDER | SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage(tr("Search the prices and assumptions"));
        GridDataFactory.fillDefaults().applyTo(search);
        box = new Composite(parent, SWT.NONE);
        box.setLayout(layout);
        viewer = new TableViewer(box, SWT.BORDER | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.getTable().setData(viewer);
        column(tr("Input"), 38, Setting::label);
        column(tr("Value"), 16, this::typed).setEditingSupport(new Editing());
        column(tr("Unit"), 12, setting -> units().symbol(setting.unit()));
        column(
                tr("Default"),
                12,
                setting -> ProfileItem.storedDefault(setting)
                        .map(text -> shown(setting, text))
                        .orElse(""));
        column(tr("Used by"), 22, setting -> analyses.getOrDefault(setting.key(), ""));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setInput(settings);
        viewer.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Setting<?> setting) {
                explain(setting);
            }
        });
        search.addModifyListener(event -> viewer.setInput(settings.stream()
                .filter(setting -> matches(setting, search.getText()))
                .toList()));
    }

    Composite control() {
        return box;
    }

    /** Returns the values as stored text by key, with whatever is still being typed. */
    Map<String, String> stored() {
        viewer.applyEditorValue();
        return stored;
    }

    void requireReadable() {
        mistakes.values().stream().findFirst().ifPresent(mistake -> {
            throw new Refusal(mistake.reason());
        });
    }

    private boolean matches(Setting<?> setting, String words) {
        Pattern wanted =
                Pattern.compile(words.strip(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return Stream.of(setting.label(), setting.key(), analyses.getOrDefault(setting.key(), ""))
                .anyMatch(wanted.asPredicate());
    }

    private DisplayUnits units() {
        return new DisplayUnits(system, stored.getOrDefault(Common.CURRENCY.key(), ""));
    }

    private String shown(Setting<?> setting, String text) {
        return format.shown(setting, setting.toShown(text, units()));
    }

    private String typed(Setting<?> setting) {
        return mistakes.containsKey(setting)
                ? mistakes.get(setting).typed()
                : stored.containsKey(setting.key()) ? shown(setting, stored.get(setting.key())) : "";
    }

    private void explain(Setting<?> setting) {
        help.accept(
                mistakes.containsKey(setting) ? mistakes.get(setting).reason() : setting.helpMessage(),
                mistakes.containsKey(setting));
    }

    private void store(Setting<?> setting, String typed) {
        // A value that is shown in other units is rounded, and must not change by being looked at.
        if (typed.equals(typed(setting))) {
            return;
        }
        mistakes.remove(setting);
        try {
            if (typed.isBlank()) {
                stored.remove(setting.key());
            } else {
                stored.put(setting.key(), format.stored(setting, typed, units()));
            }
        } catch (Refusal refusal) {
            mistakes.put(setting, new Mistake(typed, refusal.wording()));
        }
        explain(setting);
        viewer.update(((List<?>) viewer.getInput()).toArray(), null);
    }

    private TableViewerColumn column(String heading, int weight, Function<Setting<?>, String> text) {
        var column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(heading);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object setting) {
                return text.apply((Setting<?>) setting);
            }

            @Override
            public @Nullable Color getForeground(Object setting) {
                return mistakes.containsKey(setting) ? Theme.ALERT.colour() : null;
            }
        });
        return column;
    }

    private final class Editing extends EditingSupport {
        private final Map<Object, CellEditor> editors = new HashMap<>();

        Editing() {
            super(viewer);
        }

        @Override
        protected boolean canEdit(Object setting) {
            return true;
        }

        @Override
        protected CellEditor getCellEditor(Object setting) {
            return editors.computeIfAbsent(
                    setting,
                    key -> ((Setting<?>) setting).kind() instanceof Choice choice
                            ? new ComboBoxCellEditor(
                                    viewer.getTable(),
                                    Stream.concat(
                                                    Stream.of(""),
                                                    choice.items().stream().map(Choice.Item::label))
                                            .toArray(String[]::new),
                                    SWT.READ_ONLY)
                            : new TextCellEditor(viewer.getTable()));
        }

        @Override
        protected Object getValue(Object element) {
            var setting = (Setting<?>) element;
            return setting.kind() instanceof Choice choice
                    ? 1
                            + choice.items().stream()
                                    .map(Choice.Item::id)
                                    .toList()
                                    .indexOf(stored.getOrDefault(setting.key(), ""))
                    : typed(setting);
        }

        @Override
        protected void setValue(Object element, Object value) {
            var setting = (Setting<?>) element;
            store(
                    setting,
                    setting.kind() instanceof Choice choice && value instanceof Integer index
                            ? index < 1 ? "" : choice.items().get(index - 1).id()
                            : (String) value);
        }
    }
}

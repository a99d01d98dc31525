package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.importer.table.TypedValue;
import org.nightline.model.Scope;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.GridDialog;
import org.nightline.workspace.internal.ProjectNode;

/** The label, field and unit of one setting. Each keystroke that gives a value is stored at once. */
final class SettingField {
    private final TypedValue format = TypedValue.ofUser();
    private final ProjectNode node;
    private final Setting<?> setting;
    private final BiConsumer<String, Boolean> help;
    private final Label label;
    private final Control control;
    private final Label unit;
    private final List<Control> row = new ArrayList<>();
    private Object typingSession = new Object();
    private List<Object> shown = List.of();
    private boolean filling;
    private boolean isRefused;
    private Message source = Message.EMPTY;
    /**
     * Creates the widgets in the next row of a form.
     *
     * @param help is given a line to show, and whether that line reports an error
     */
    SettingField(Composite parent, ProjectNode node, Setting<?> setting, BiConsumer<String, Boolean> help) {
        this.node = node;
        this.setting = setting;
        this.help = help;
        label = Theme.across(Theme.TEXT.label(parent, setting.label()));
        control = setting.kind() instanceof Choice choice
                ? Theme.combo(
                        parent,
                        Stream.concat(Stream.of(""), choice.items().stream().map(Choice.Item::label))
                                .toList(),
                        index -> store(
                                index == 0 ? "" : choice.items().get(index - 1).id()))
                : new Text(
                        parent,
                        SWT.BORDER
                                | (setting.kind() instanceof Amount || setting.unit() != Unit.NONE
                                        ? SWT.RIGHT
                                        : SWT.LEFT));
        unit = Theme.MUTED.label(parent, "");
        unit.setFont(Theme.small());
        boolean wide =
                setting.kind() instanceof Choice || setting.unit() == Unit.NONE && !(setting.kind() instanceof Amount);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(wide ? 110 : 84, SWT.DEFAULT)
                .span(wide ? 2 : 1, 1)
                .applyTo(control);
        GridDataFactory.swtDefaults().hint(62, SWT.DEFAULT).exclude(wide).applyTo(unit);
        row.addAll(wide ? List.of(label, control) : List.of(label, control, unit));

        control.addListener(SWT.FocusIn, event -> {
            typingSession = new Object();
            if (isRefused && control instanceof Text typed) {
                store(typed.getText());
            } else {
                help.accept(Message.sentences(helpLine(), source).text(), false);
            }
        });
        if (control instanceof Text text) {
            text.addModifyListener(event -> {
                if (!filling) {
                    store(text.getText());
                }
            });
            // What could not be read stays in sight, marked, so that nobody takes it for granted.
            text.addListener(SWT.FocusOut, event -> {
                if (isRefused) {
                    return;
                }
                shown = List.of();
                node.workspace().changed();
            });
        }
    }
    /** Fills the last column: a list gets a link to a grid. */
    void addButton() {
        row.add(
                setting.kind() instanceof Rows rows
                        ? Theme.link(label.getParent(), "…", () -> editRows(rows))
                        : new Label(label.getParent(), SWT.NONE));
        row.getLast().setToolTipText(setting.kind() instanceof Rows ? tr("Edit as a table") : null);
        GridDataFactory.swtDefaults().hint(14, SWT.DEFAULT).applyTo(row.getLast());
    }

    void indent() {
        ((GridData) label.getLayoutData()).horizontalIndent = 12;
        label.setForeground(Theme.MUTED.colour());
    }

    void toggle() {
        boolean show = !label.getVisible();
        row.forEach(each -> Theme.show(each, show));
    }

    Control control() {
        return control;
    }

    private Message helpLine() {
        return msg("{setting}: {help}", setting.labelMessage(), setting.helpMessage());
    }

    private static Message describe(Origin origin) {
        return switch (origin) {
            case OVERRIDE -> msg("The value shown was entered directly.");
            case OPTION -> msg("The value shown comes from the option.");
            case AUDIT -> msg("The value shown comes from the audit.");
            case ZONE -> msg("The value shown is inherited from the zone.");
            case UTILITY -> msg("The value shown is inherited from the utility.");
            case MAP -> msg("The value shown is measured from the mains on the map.");
            case ZONES -> msg("The value shown is the sum over all zones.");
            case PROFILE -> msg("The value shown comes from the firm's profile.");
            case PROJECT -> msg("The value shown is inherited from the project.");
            case DEFAULT -> msg("The value shown is the default.");
        };
    }

    private String stored() {
        return Objects.requireNonNullElse(node.holder(setting).getSettings().get(setting.key()), "");
    }

    private String shown(String stored) {
        return format.shown(setting, node.shown(setting, stored));
    }

    private void store(String typed) {
        DisplayUnits units = node.units();
        try {
            node.set(
                    msg("Change {setting}", setting.quotedLabel()),
                    Map.of(setting.key(), typed.isBlank() ? "" : format.stored(setting, typed, units)),
                    typingSession);
            help.accept(helpLine().text(), false);
            mark(false);
        } catch (Refusal refusal) {
            node.project().history().retract(typingSession);
            help.accept(
                    refusal.wording().followedBy(msg("Nothing was changed.")).text(), true);
            mark(true);
        }
        shown = List.of(stored(), units, shown(stored()));
    }

    private void mark(boolean refused) {
        isRefused = refused;
        label.setForeground((refused
                        ? Theme.ALERT
                        : ((GridData) label.getLayoutData()).horizontalIndent > 0 ? Theme.MUTED : Theme.TEXT)
                .colour());
        unit.setForeground((refused ? Theme.ALERT : Theme.MUTED).colour());
        unit.setText(
                refused ? tr("not used") : node.units().symbol(setting.unit()).replaceFirst("(?<=.{8})/", "/\u200b"));
    }

    void refresh(Layers layers, DisplayUnits units) {
        String own = stored();
        Optional<Layers.Found> found = layers.find(setting).filter(value -> own.isEmpty());
        String inherited = found.map(value -> items(value.text()).orElseGet(() -> shown(value.text())))
                .orElse("");
        String origin = found.map(value -> value.origin().label()).orElse("");
        source = found.map(value -> describe(value.origin())).orElse(Message.EMPTY);
        // Not on the field, where it would cover the next one and swallow a click on it.
        label.setToolTipText(
                Theme.literal(Message.sentences(setting.helpMessage(), source).text()));
        if (control instanceof Combo combo && setting.kind() instanceof Choice choice) {
            String first = found.isEmpty()
                    ? tr("Not set")
                    : inherited.length() > 6 ? "(" + inherited + ")" : tr("{value} ({origin})", inherited, origin);
            if (!combo.getItem(0).equals(first)) {
                combo.setItem(0, first);
            }
            combo.select(
                    1 + choice.items().stream().map(Choice.Item::id).toList().indexOf(own));
        } else if (control instanceof Text text) {
            boolean sum = found.filter(value -> value.origin() == Origin.ZONES).isPresent();
            text.setMessage(
                    items(own).isPresent()
                            ? items(own).get()
                            : sum
                                    ? "Σ " + inherited
                                    : found.isEmpty() || inherited.length() > 5 && setting.kind() instanceof Amount
                                            ? inherited
                                            : tr("{value} {origin}", inherited, origin));
            // The same stored text shows differently once a zone that it names is renamed.
            String words = shown(own);
            if (!shown.equals(List.of(own, units, words))) {
                shown = List.of(own, units, words);
                filling = true;
                text.setText(items(own).isPresent() ? "" : words);
                filling = false;
                mark(false);
            }
        }
    }

    /** Returns "3 items" or the like for a list of named rows, which would not fit its field and is edited as a table. */
    private Optional<String> items(String stored) {
        try {
            return setting.kind() instanceof Rows rows && rows.nameLabel().isPresent() && stored.contains(":")
                    ? Optional.of(rows.parse(stored, DisplayUnits.METRIC).size())
                            .map(count -> tr("{count, plural, one {# item} other {# items}}", count))
                    : Optional.empty();
        } catch (Refusal unreadable) {
            return Optional.empty();
        }
    }

    private void editRows(Rows kind) {
        DisplayUnits units = node.units();
        int first = kind.nameLabel().isPresent() ? 1 : 0;
        List<Rows.Row> now = Layers.of((Scope) node.element())
                .find(setting)
                .map(found -> kind.parse(found.text(), DisplayUnits.METRIC))
                .orElse(List.of());
        new GridDialog(
                        setting.label(),
                        setting.help(),
                        Stream.concat(
                                        kind.nameLabel().stream(),
                                        kind.fields().stream()
                                                .map(field -> units.heading(
                                                        field.label(),
                                                        field.amount().unit())))
                                .toList(),
                        now.stream()
                                .map(each -> Stream.concat(
                                                Stream.of(each.name()).limit(first),
                                                IntStream.range(0, kind.fields().size())
                                                        .mapToObj(i -> format.shown(kind.fields()
                                                                .get(i)
                                                                .amount()
                                                                .show(each.value(i), units))))
                                        .toList())
                                .toList(),
                        typed -> {
                            List<Rows.Row> rows = new ArrayList<>();
                            for (List<String> cells : typed) {
                                try {
                                    rows.add(new Rows.Row(
                                            first == 0 ? "" : cells.getFirst(),
                                            IntStream.range(0, kind.fields().size())
                                                    .mapToObj(i -> format.amount(
                                                            cells.get(first + i),
                                                            kind.fields().get(i).amount(),
                                                            units))
                                                    .toList()));
                                } catch (Refusal refusal) {
                                    throw new Refusal(msg("Row {row}: {problem}", rows.size() + 1, refusal.wording()));
                                }
                            }
                            node.set(
                                    msg("Change {setting}", setting.quotedLabel()),
                                    Map.of(
                                            setting.key(),
                                            rows.isEmpty()
                                                    ? ""
                                                    : setting.toStored(kind.store(rows), DisplayUnits.METRIC)),
                                    new Object());
                        })
                .open();
    }
}

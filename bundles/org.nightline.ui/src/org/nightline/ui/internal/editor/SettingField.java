package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Refusal;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Result;
import org.nightline.core.rules.NightUse;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Choice;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.inheritance.ReplacedDefault;
import org.nightline.importer.table.TypedValue;
import org.nightline.model.Scope;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.UnitLabels;
import org.nightline.ui.widgets.grid.GridDialog;
import org.nightline.workspace.internal.ProjectNode;

/** The label of one setting, above its field, its unit and the origin of its value. Each keystroke that gives a value is stored at once. */
final class SettingField {
    /** A number takes the first column, and words take two. The last is for a link. */
    static final int COLUMNS = 4;

    /** The width of the text that a drop-down in the narrowest form can show. */
    private static final int COMBO_TEXT = 190;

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
    private String remark = "";
    private Message source = Message.EMPTY;
    /**
     * Creates the widgets in the next row of a form.
     *
     * @param help is given a line to show, and whether that line reports an error
     * @param showDetails shows or hides the settings that belong to this one
     */
    SettingField(
            Composite parent,
            ProjectNode node,
            Setting<?> setting,
            BiConsumer<String, Boolean> help,
            Optional<Runnable> showDetails) {
        this.node = node;
        this.setting = setting;
        this.help = help;
        label = Theme.TEXT.label(parent, setting.label());
        label.setFont(Theme.small());
        boolean hasLink = showDetails.isPresent() || setting.kind() instanceof Rows;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.END)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .span(hasLink ? COLUMNS - 1 : COLUMNS, 1)
                .indent(0, 4)
                .applyTo(label);
        if (hasLink) {
            addLink(parent, showDetails);
        }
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
        row.addAll(List.of(label, control));
        unit = new Label(parent, SWT.WRAP);
        unit.setFont(Theme.small());
        layOutValue();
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

    private void layOutValue() {
        boolean isWide = setting.kind() instanceof Rows ? !isSum() : !(setting.kind() instanceof Amount);
        // Words that come from nowhere else need no room for their origin, and a typed list needs all the room there
        // is.
        boolean fillsRow = setting.kind() instanceof Choice
                || setting.kind() instanceof Rows rows
                        && rows.nameLabel().isEmpty()
                        && setting.unit() == Unit.NONE
                        && setting.defaultValue().isEmpty()
                || setting.kind() instanceof Words
                        && setting.reach() == Setting.Reach.OWN
                        && setting.defaultValue().isEmpty();
        int span = fillsRow ? COLUMNS : isWide ? 2 : 1;
        GridDataFactory.fillDefaults()
                .hint(isWide ? 116 : 76, SWT.DEFAULT)
                .span(span, 1)
                .applyTo(control);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .span(Math.max(1, COLUMNS - span), 1)
                .exclude(fillsRow)
                .applyTo(unit);
        if (!fillsRow) {
            row.add(unit);
        }
    }

    private void addLink(Composite parent, Optional<Runnable> showDetails) {
        Link link = showDetails.isPresent()
                ? Theme.link(parent, "±", showDetails.get())
                : Theme.link(parent, tr("Table…"), () -> editRows((Rows) setting.kind()));
        link.setFont(Theme.small());
        link.setToolTipText(
                showDetails.isPresent() ? tr("Show the margin of error and the data source") : tr("Edit as a table"));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(link);
        row.add(link);
    }

    void indent() {
        Stream.of(label, control).forEach(each -> ((GridData) each.getLayoutData()).horizontalIndent = 12);
    }

    String key() {
        return setting.key();
    }

    void toggle() {
        boolean show = !label.getVisible();
        row.forEach(each -> Theme.show(each, show));
    }

    Control control() {
        return control;
    }

    /** Returns whether the words after the field need more lines than they have. */
    boolean isRemarkClipped() {
        return row.contains(unit)
                && unit.getVisible()
                && unit.getSize().x > 0
                && unit.computeSize(unit.getSize().x, SWT.DEFAULT).y > unit.getSize().y;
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
        label.setForeground((refused ? Theme.ALERT : Theme.TEXT).colour());
        unit.setForeground((refused ? Theme.ALERT : Theme.MUTED).colour());
        showRemark();
    }

    private void showRemark() {
        String text = Theme.literal(isRefused ? tr("not used") : remark);
        if (!unit.getText().equals(text)) {
            unit.setText(text);
            unit.setToolTipText(text);
        }
    }

    /** @param result may have a figure that was used in place of this setting's default */
    void refresh(Layers layers, DisplayUnits units, Result result) {
        String own = stored();
        Optional<Layers.Found> found = layers.find(setting).filter(value -> own.isEmpty());
        Optional<Figure> used = found.filter(value -> value.origin() == Origin.DEFAULT)
                .flatMap(any -> ReplacedDefault.of(setting, result, units));
        String inherited = used.map(figure -> figure.number(units))
                .or(() -> found.map(value -> summary(value.text(), units).orElseGet(() -> shown(value.text()))))
                .orElse("");
        String origin = used.isPresent()
                ? tr("from the data")
                : found.map(value -> value.origin().label()).orElse("");
        source = used.isPresent()
                ? msg("The value shown is worked out from the data, and is used in place of the default.")
                : found.map(value -> describe(value.origin())).orElse(Message.EMPTY);
        // Not on the field, where it would cover the next one and swallow a click on it.
        label.setToolTipText(
                Theme.literal(Message.sentences(setting.helpMessage(), source).text()));
        if (control instanceof Combo combo && setting.kind() instanceof Choice choice) {
            String first = found.isEmpty() ? tr("Not set") : tr("{value} ({origin})", inherited, origin);
            // The brackets alone still set it apart from the same value when that is chosen.
            if (found.isPresent() && Theme.textWidth(combo, Theme.plain(), first) > COMBO_TEXT) {
                first = "(" + inherited + ")";
            }
            if (!combo.getItem(0).equals(first)) {
                combo.setItem(0, first);
                boolean isLong = Stream.of(combo.getItems())
                        .anyMatch(item -> Theme.textWidth(combo, Theme.plain(), item) > COMBO_TEXT);
                combo.setFont(isLong ? Theme.small() : Theme.plain());
            }
            combo.select(
                    1 + choice.items().stream().map(Choice.Item::id).toList().indexOf(own));
        } else if (control instanceof Text text) {
            Optional<String> listed = summary(own, units);
            text.setMessage(listed.filter(any -> !isSum()).orElse(inherited));
            remark = Stream.of(
                            UnitLabels.of(setting.unit(), units),
                            listed.isEmpty() ? "" : isSum() ? tr("in total") : tr("see table"),
                            origin)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" · "));
            // The same stored text shows differently once a zone that it names is renamed.
            String words = shown(own);
            if (!shown.equals(List.of(own, units, words))) {
                shown = List.of(own, units, words);
                filling = true;
                text.setText(listed.isEmpty() ? words : isSum() ? listed.get() : "");
                filling = false;
                mark(false);
            }
            showRemark();
        }
    }

    /** Returns whether the rows are the parts of one amount, as the items of a cost are. */
    private boolean isSum() {
        return setting.unit().isSameQuantityAs(Unit.MONEY) || setting.equals(NightUse.EXCEPTIONAL);
    }

    /** Returns the total, the range or the length of a list of named rows, which would not fit its field and is edited as a table. */
    private Optional<String> summary(String stored, DisplayUnits units) {
        if (!(setting.kind() instanceof Rows kind) || kind.nameLabel().isEmpty() || !stored.contains(":")) {
            return Optional.empty();
        }
        try {
            List<Rows.Row> rows = kind.parse(stored, DisplayUnits.METRIC);
            if (kind.fields().size() > 1) {
                return Optional.of(tr("{count, plural, one {# row} other {# rows}}", rows.size()));
            }
            if (isSum()) {
                return Optional.of(
                        format.shown(kind.fields().getFirst().amount().show(Rows.total(rows), units)));
            }
            var values = rows.stream().mapToDouble(each -> each.value(0)).summaryStatistics();
            return Optional.of(Stream.of(values.getMin(), values.getMax())
                    .distinct()
                    .map(value -> format.shown(kind.fields().getFirst().amount().show(value, units)))
                    .collect(Collectors.joining("–")));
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

package org.nightline.network.ui;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.Refusal;
import org.nightline.core.Snapshot;
import org.nightline.core.settings.Amount;
import org.nightline.core.settings.Proposal;
import org.nightline.network.internal.EditableLink;
import org.nightline.ui.widgets.Theme;

/** The row under the map, with the edits that can be made to the picked link. */
final class LinkBar {
    /** @param isOption whether the inputs are those of an option */
    record Site(Snapshot inputs, boolean isOption, Consumer<Proposal> edit) {}

    private final Composite row;
    private Optional<List<Object>> shown = Optional.empty();

    LinkBar(Composite parent) {
        row = Theme.across(Theme.SURFACE.box(parent, 1, 0));
        ((GridLayout) row.getLayout()).marginWidth = 6;
        ((GridLayout) row.getLayout()).horizontalSpacing = 6;
        // The map keeps its size, whatever is picked.
        var sample = Theme.button(row, SWT.PUSH, "", () -> {});
        ((GridData) row.getLayoutData()).heightHint = sample.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2;
        sample.dispose();
    }

    void show(Optional<EditableLink> picked, Site site) {
        // What the user is typing survives a redraw of the same result.
        if (shown.equals(Optional.of(List.of(picked, site.inputs)))) {
            return;
        }
        shown = Optional.of(List.of(picked, site.inputs));
        Stream.of(row.getChildren()).forEach(Widget::dispose);
        Label name = (picked.isPresent() ? Theme.TEXT : Theme.MUTED).label(row, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(60, SWT.DEFAULT)
                .applyTo(name);
        say(
                name,
                picked.map(LinkBar::title)
                        .orElse(
                                site.isOption
                                        ? tr("Click a pipe to add a PRV or to close it, or a valve to reset it.")
                                        : tr(
                                                "Click a pipe to add a PRV or to close it, or a valve to reset it. The change starts a new option.")));
        picked.filter(link -> link.kind() != EditableLink.Kind.PUMP).ifPresent(link -> offerEdits(link, site, name));
        ((GridLayout) row.getLayout()).numColumns = row.getChildren().length;
        row.layout(true, true);
    }

    private static void say(Label label, String text) {
        label.setText(Theme.literal(text));
        label.setToolTipText(Theme.literal(text));
    }

    private static String title(EditableLink link) {
        String name = switch (link.kind()) {
            case PIPE -> tr("Pipe {id}", link.id());
            case PUMP -> tr("Pump {id}", link.id());
            case PRESSURE_VALVE, FLOW_VALVE, OTHER_VALVE -> tr("Valve {id}", link.id());
        };
        return link.description().isEmpty() ? name : name + " · " + link.description();
    }

    private void offerEdits(EditableLink link, Site site, Label name) {
        Snapshot inputs = site.inputs;
        link.settingAmount().ifPresent(amount -> offerSetting(link, amount, site, name));
        if (link.isClosedIn(inputs)) {
            Theme.button(row, SWT.PUSH, tr("Open it"), () -> site.edit.accept(link.open(inputs)));
        } else {
            Theme.button(row, SWT.PUSH, tr("Close it"), () -> site.edit.accept(link.close(inputs)));
        }
        if (link.isEditedIn(inputs) && site.isOption) {
            Theme.button(row, SWT.PUSH, tr("Remove the change"), () -> site.edit.accept(link.restore(inputs)));
        }
    }

    private void offerSetting(EditableLink link, Amount amount, Site site, Label name) {
        Snapshot inputs = site.inputs;
        List<String> outlets =
                link.outlets().stream().map(EditableLink.End::node).toList();
        Optional<Combo> direction = Optional.of(outlets)
                .filter(some -> !some.isEmpty())
                .map(nodes -> Theme.combo(
                        row,
                        nodes.stream().map(node -> tr("Towards {node}", node)).toList(),
                        index -> {}));
        direction.ifPresent(combo ->
                combo.select(link.newOutlet(inputs).map(outlets::indexOf).orElse(0)));
        Theme.TEXT.label(row, inputs.units().heading(tr("Setting"), amount.unit()));
        var field = new Text(row, SWT.BORDER | SWT.SINGLE);
        GridDataFactory.swtDefaults().hint(44, SWT.DEFAULT).applyTo(field);
        // A new PRV starts from the lowest pressure that its outlet has now, which takes pressure from no customer at
        // the peak.
        double suggested = link.newSetting(inputs)
                .orElse(
                        outlets.isEmpty()
                                ? link.setting()
                                : Math.max(0, link.outlets().getFirst().lowest()));
        field.setText(Double.isNaN(suggested) ? "" : amount.show(rounded(suggested, amount, inputs), inputs.units()));
        Runnable apply = () -> {
            double value;
            try {
                value = amount.parse(field.getText(), inputs.units());
            } catch (Refusal refusal) {
                name.setForeground(Theme.ALERT.colour());
                say(name, refusal.wording().text());
                return;
            }
            site.edit.accept(direction
                    .map(combo -> link.addValve(inputs, outlets.get(combo.getSelectionIndex()), value))
                    .orElseGet(() -> link.reset(inputs, value)));
        };
        field.addListener(SWT.DefaultSelection, event -> apply.run());
        Theme.button(
                row,
                SWT.PUSH,
                outlets.isEmpty() || link.newSetting(inputs).isPresent() ? tr("Reset the valve") : tr("Add a PRV"),
                apply);
    }

    /** Rounds to a tenth of the user's unit. */
    private static double rounded(double value, Amount amount, Snapshot inputs) {
        return inputs.units()
                .toMetric(Math.rint(10 * inputs.units().fromMetric(value, amount.unit())) / 10, amount.unit());
    }
}

package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.Billing;
import org.nightline.core.Refusal;
import org.nightline.core.results.Doubles;
import org.nightline.core.settings.TypedNumber;
import org.nightline.core.text.Message;
import org.nightline.core.units.Unit;
import org.nightline.engine.billing.BillingEdits;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Days;
import org.nightline.engine.billing.MeterFiles;
import org.nightline.engine.project.Outline;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Area;
import org.nightline.model.BillingBatch;
import org.nightline.model.MeterFile;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.workspace.internal.ProjectNode;

/** The billing of a zone or of a utility's zones: the files that it came from, which can be corrected or removed, and its months. */
public final class BillingPage {
    private final ProjectNode node;
    private final Grid files;
    private final Label monthsTitle;
    private final Grid months;
    private final Grid meterFiles;
    private final BackgroundRefresh summing;
    private List<MeterFile> meterRows = List.of();
    private List<BillingBatch> rows = List.of();

    BillingPage(Composite parent, Composite tools, ProjectNode node) {
        this.node = node;
        Theme.fill(new ActionBar(tools))
                .show(List.of(
                        new ResultAction(tr("Import…"), () -> ImportDialogs.start(node, List.of())),
                        new ResultAction(tr("Remove the selected billing"), this::remove),
                        new ResultAction(tr("Remove the selected register or tests"), this::removeMeterFiles)));
        Composite ground = Theme.ground(parent);
        SashForm sash = Theme.cards(ground, SWT.VERTICAL);
        files = new Grid(Theme.titledCard(
                sash,
                tr("Billing files"),
                tr("Click a cell to change its zone or multiplier. To replace bills, import the corrected file.")));
        files.editTogether(edits -> node.edit(msg("Correct billing"), edits));
        files.onSelect(this::showMonths);
        SashForm lower = Theme.cards(sash, SWT.HORIZONTAL);
        Composite byMonth = Theme.card(lower, 1, 4);
        monthsTitle = Theme.heading(Theme.across(Theme.SURFACE.box(byMonth, 1, 4)), "");
        months = new Grid(byMonth);
        months.editTogether(edits -> node.edit(msg("Change the months of billing that are used"), edits));
        meterFiles = new Grid(Theme.titledCard(lower, tr("Meter register and meter tests"), ""));
        lower.setWeights(56, 44);
        sash.setWeights(node.element() instanceof Zone ? new int[] {28, 72} : new int[] {45, 55});
        summing = new BackgroundRefresh(ground);
        Refresh.whileVisible(parent, node.workspace(), this::refresh);
    }

    private List<BillingBatch> selected() {
        return files.selectedRows().stream()
                .filter(row -> row < rows.size())
                .map(rows::get)
                .filter(batch -> batch.getZone() != null)
                .toList();
    }

    private void remove() {
        List<BillingBatch> chosen = selected();
        if (chosen.isEmpty()) {
            throw new Refusal(msg("Select one or more rows first."));
        }
        node.edit(msg("Remove billing"), () -> chosen.forEach(BillingEdits::remove));
    }

    private void removeMeterFiles() {
        List<MeterFile> chosen = meterFiles.selectedRows().stream()
                .filter(row -> row < meterRows.size())
                .map(meterRows::get)
                .filter(file -> file.getArea() != null)
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal(msg("Select one or more rows first."));
        }
        node.edit(msg("Remove a meter register or meter tests"), () -> chosen.forEach(MeterFiles::remove));
    }

    private void showMeterFiles() {
        List<MeterFile> shown = MeterFiles.in((Area) node.element()).toList();
        List<String> owners =
                shown.stream().map(file -> file.getArea().getName()).toList();
        List<Message> kinds = shown.stream().map(MeterFiles::kindOf).toList();
        meterRows = shown;
        meterFiles.show(new GridModel(shown.size())
                .whenEmpty(
                        tr(
                                "Import a meter register and meter tests to find the customer meters that are worth replacing."))
                .left(tr("Applies to"), row -> GridCell.of(owners.get(row)))
                .left(tr("File"), row -> GridCell.of(shown.get(row).getSource()))
                .left(tr("Kind"), row -> GridCell.of(kinds.get(row).text()))
                .right(tr("Meters"), row -> number(shown.get(row).getRows(), Unit.COUNT)));
    }

    private void refresh() {
        if (!node.exists()) {
            return;
        }
        Utility utility = node.enclosing(Utility.class).orElseThrow();
        List<BillingBatch> shown = (node.element() instanceof Zone zone ? Stream.of(zone) : utility.getZones().stream())
                .flatMap(zone -> zone.getBilling().stream())
                .toList();
        List<String> owners =
                shown.stream().map(batch -> batch.getZone().getName()).toList();
        List<String> zones = utility.getZones().stream().map(Zone::getName).toList();
        rows = shown;
        files.show(new GridModel(shown.size())
                .whenEmpty(
                        tr(
                                "There is no billing yet. Import billed totals by zone and month, customers' bills or their meter readings."))
                .left(
                        tr("Zone"),
                        row -> choice(
                                owners.get(row),
                                GridCell.Mark.NONE,
                                zones,
                                typed -> node.edit(
                                        msg("Move billing"),
                                        () -> BillingEdits.move(
                                                shown.get(row),
                                                Outline.named(utility.getZones(), typed)
                                                        .orElseThrow(() -> new Refusal(
                                                                msg("There is no zone “{name}”.", typed)))))))
                .left(
                        tr("File"),
                        row -> GridCell.of(BillingEdits.sourceOf(shown.get(row)).text()))
                .left(
                        tr("Kind"),
                        row -> GridCell.of(
                                BillingKind.of(shown.get(row)).label().text()))
                .right(
                        tr("Accounts"),
                        row -> BillingKind.of(shown.get(row)) == BillingKind.TOTALS
                                ? GridCell.of("")
                                : number(shown.get(row).getAccounts(), Unit.COUNT))
                .right(tr("Rows"), row -> number(shown.get(row).getEntries(), Unit.COUNT))
                .left(
                        tr("First day"),
                        row -> GridCell.of(
                                Days.date(shown.get(row).getFirstDay()).toString()))
                .left(
                        tr("Last day"),
                        row -> GridCell.of(
                                Days.date(shown.get(row).getLastDay()).toString()))
                .right(
                        tr("Multiplier"),
                        row -> GridCell.of(TypedNumber.exact(shown.get(row).getMultiplier()))
                                .editable(typed -> node.edit(
                                        msg("Correct billing"),
                                        () -> BillingEdits.multiply(
                                                shown.get(row),
                                                typed.isBlank() ? 1 : TypedNumber.parse(typed, false))))));
        showMonths();
        showMeterFiles();
    }

    private GridCell number(double value, Unit unit) {
        return GridCell.of(node.units().number(value, unit), value);
    }

    private static GridCell choice(String text, GridCell.Mark mark, List<String> choices, Consumer<String> change) {
        return new GridCell(text, Double.NaN, mark, Optional.of(change), choices, Doubles.of());
    }

    /** Shows the months of the selected row's zone. They are added up again after a correction, which takes a while in a large zone. */
    private void showMonths() {
        Optional<Zone> chosen = Stream.concat(selected().stream(), rows.stream())
                .map(BillingBatch::getZone)
                .filter(Objects::nonNull)
                .findFirst();
        monthsTitle.setText(Theme.literal(chosen.map(zone -> tr("Billed volumes of {zone} by month", zone.getName()))
                .orElse(tr("Billed volumes by month"))));
        Optional<Inputs> inputs = chosen.map(zone -> node.at(zone).inputs());
        summing.request(
                List.of(chosen, inputs.map(Inputs::billed), node.units()),
                cancellation ->
                        inputs.flatMap(Inputs::billing).map(Billing::months).orElse(List.of()),
                done -> months.show(chosen.map(zone -> monthsModel(zone, done)).orElse(new GridModel(0))));
    }

    private GridModel monthsModel(Zone zone, List<Billing.Month> all) {
        String used = tr("Used");
        String excluded = tr("Excluded");
        return new GridModel(all.size())
                .left(tr("Month"), row -> GridCell.of(all.get(row).month().toString()))
                .right(
                        node.units().heading(tr("Billed"), Unit.VOLUME),
                        row -> number(all.get(row).volume(), Unit.VOLUME))
                .right(
                        tr("Active accounts"),
                        row -> all.get(row).isTotal()
                                ? GridCell.of("")
                                : number(all.get(row).accounts(), Unit.COUNT))
                .right(
                        tr("Not billed for the whole month"),
                        row -> all.get(row).isTotal()
                                ? GridCell.of("")
                                : number(all.get(row).unread() + all.get(row).skipped(), Unit.COUNT))
                .left(
                        tr("Use in results"),
                        row -> choice(
                                all.get(row).isExcluded() ? excluded : used,
                                all.get(row).isExcluded() ? GridCell.Mark.ALERT : GridCell.Mark.NONE,
                                List.of(used, excluded),
                                typed -> node.edit(
                                        msg("Change the months of billing that are used"),
                                        () -> BillingEdits.setExcluded(
                                                zone, all.get(row).month(), typed.equalsIgnoreCase(excluded)))));
    }

    public Grid files() {
        return files;
    }

    public Grid months() {
        return months;
    }

    public Grid meterFiles() {
        return meterFiles;
    }
}

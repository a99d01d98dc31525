package org.nightline.ui.widgets.result;

import static org.nightline.core.text.Message.tr;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.nightline.core.results.Column;
import org.nightline.core.results.Lead;
import org.nightline.core.results.Table;
import org.nightline.core.settings.Proposal;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;

/** The line under a table that says what the chosen row leads to, and what can be done with it. */
public final class RowLinks {
    private final Composite box;
    private final Label text;
    private final Composite links;
    private final Grid grid;
    private Optional<Table> table = Optional.empty();
    private Consumer<Lead> onLead = lead -> {};
    private Consumer<Proposal> onProposal = proposal -> {};

    RowLinks(Composite parent, Grid grid) {
        this.grid = grid;
        box = Theme.across(Theme.PANEL.box(parent, 1, 4));
        text = Theme.across(Theme.MUTED.label(box, ""));
        text.setFont(Theme.small());
        links = Theme.PANEL.bar(box);
        Theme.show(box, false);
        grid.onOpen(row ->
                table.flatMap(shown -> shown.leads(row).stream().findFirst()).ifPresent(lead -> onLead.accept(lead)));
    }

    public void onLead(Consumer<Lead> listener) {
        onLead = listener;
    }

    public void onProposal(Consumer<Proposal> listener) {
        onProposal = listener;
    }

    void show(Optional<Table> shown) {
        table = shown.filter(each -> each.rows() > 0
                && !(each.leads(0).isEmpty() && each.proposals(0).isEmpty()));
        Theme.show(box, table.isPresent());
        Stream.of(links.getChildren()).forEach(Widget::dispose);
        Optional<Integer> chosen = table.flatMap(each ->
                grid.selectedRows().stream().filter(row -> row < each.rows()).findFirst());
        Theme.show(links, chosen.isPresent());
        text.setText(
                table.filter(each -> each.proposals(0).isEmpty()).isPresent()
                        ? tr("Select a row to go to its cause.")
                        : tr("Select a row to see its evidence and the available actions."));
        chosen.ifPresent(row -> {
            // The last column is often a sentence, which the table would cut short.
            text.setText(
                    table.get().columns().getLast() instanceof Column.Texts last
                            ? Theme.literal(last.message(row).text())
                            : "");
            table.get()
                    .leads(row)
                    .forEach(lead -> Theme.link(links, lead.label(), () -> onLead.accept(lead))
                            .setFont(Theme.small()));
            table.get()
                    .proposals(row)
                    .forEach(proposal -> Theme.link(links, proposal.label(), () -> {
                                // The rows are about to change places.
                                grid.deselect();
                                onProposal.accept(proposal);
                            })
                            .setFont(Theme.small()));
        });
        // Its bar keeps its size from row to row, and so would not lay the new links out.
        links.layout(true);
        box.requestLayout();
    }
}

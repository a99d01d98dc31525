package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.core.units.Unit;
import org.nightline.importer.place.FlowQuestion;
import org.nightline.importer.place.FlowQuestion.Answer;
import org.nightline.plot.FeedLayout;
import org.nightline.ui.widgets.FeedDiagram;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.workspace.internal.ProjectNode;

/** Asks what a file's several flows are, and shows what each answer would make. */
public final class FlowsPage extends WizardPage {
    static final Message TITLE = msg("What are these flows?");

    private static final Map<Answer, Message> LABELS = Map.of(
            Answer.ZONE_EACH, msg("Each flow is a separate zone"),
            Answer.ONE_ZONE, msg("All flows are meters of one zone"),
            Answer.BETWEEN_ZONES, msg("The flows are meters between zones"));
    private static final Map<Integer, Message> SIGNS =
            Map.of(1, msg("Inflow (added)"), -1, msg("Outflow (subtracted)"), 0, msg("Kept, but not counted"));

    private record Option(Button radio, Label outcome) {}

    private record Widgets(Label help, Grid grid, FeedDiagram diagram) {}

    private final ProjectNode at;
    private final Supplier<Optional<String>> zone;
    private final Map<Answer, Option> options = new EnumMap<>(Answer.class);
    private Optional<Widgets> widgets = Optional.empty();
    private Optional<FlowQuestion> question = Optional.empty();
    private boolean seen;

    /** @param zone the one that the user has named */
    FlowsPage(ProjectNode at, Supplier<Optional<String>> zone) {
        super("flows", TITLE.text(), null);
        this.at = at;
        this.zone = zone;
        setDescription(tr("The file has several flows, but does not say which zones they belong to."));
    }

    @Override
    public void createControl(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 1, 12);
        Composite answers = Theme.across(Theme.SURFACE.box(box, 2, 0));
        for (Answer answer : Answer.values()) {
            Button radio = Theme.button(answers, SWT.RADIO, LABELS.get(answer).text(), () -> {
                question.ifPresent(asked -> asked.choose(answer));
                refresh();
            });
            options.put(answer, new Option(radio, Theme.across(Theme.MUTED.label(answers, ""))));
        }
        Label help = Theme.across(Theme.MUTED.label(box, ""));
        ((GridData) help.getLayoutData()).verticalIndent = 10;
        SashForm sash = Theme.sash(box, SWT.HORIZONTAL);
        widgets = Optional.of(new Widgets(
                help, new Grid(Theme.SURFACE.box(sash, 1, 0)), new FeedDiagram(Theme.SURFACE.box(sash, 1, 0))));
        setControl(box);
    }

    public Grid grid() {
        return widgets.orElseThrow().grid();
    }

    void ask(Optional<FlowQuestion> asked) {
        question = asked;
        seen = false;
        refresh();
    }

    Optional<FlowQuestion> question() {
        return question;
    }

    /** Accepts a suggested answer only once the user has seen it. */
    @Override
    public boolean isPageComplete() {
        return question.map(asked ->
                        asked.answer().isPresent() && asked.fault().isEmpty() && (seen || asked.isRemembered()))
                .orElse(true);
    }

    @Override
    public void setVisible(boolean visible) {
        seen |= visible;
        super.setVisible(visible);
        if (visible) {
            refresh();
        }
    }

    private void refresh() {
        question.filter(asked -> widgets.isPresent()).ifPresent(asked -> {
            options.forEach((answer, option) -> {
                option.radio().setSelection(asked.answer().equals(Optional.of(answer)));
                option.outcome().setText(Theme.literal(asked.outcome(answer, zone.get())));
            });
            Widgets shown = widgets.orElseThrow();
            shown.help()
                    .setText(asked.answer().map(FlowsPage::help).orElse(tr("Choose one of the three answers above.")));
            shown.help().requestLayout();
            shown.grid().show(model(asked));
            shown.diagram()
                    .show(
                            asked.answer().stream()
                                    .flatMap(answer -> asked.feeds(answer, zone.get()).stream())
                                    .map(feed -> new FeedLayout.Feed(feed.meter(), feed.into(), feed.outOf()))
                                    .toList(),
                            Map.of(),
                            tr("The zones appear here, with an arrow for each flow."));
            setErrorMessage(asked.fault().map(Theme::literal).orElse(null));
        });
        if (getContainer() != null && getContainer().getCurrentPage() != null) {
            getContainer().updateButtons();
        }
    }

    private static String help(Answer answer) {
        return switch (answer) {
            case ZONE_EACH ->
                tr(
                        "Type over a zone's name to change it, or clear the name to leave that flow out. Flows with the same zone are added together.");
            case ONE_ZONE ->
                tr("Click a cell to subtract a flow that leaves the zone. You can name the zone on the next page.");
            case BETWEEN_ZONES ->
                tr(
                        "Type or paste the zones on each side of each meter. Leave a side blank if it is outside all zones. You can also do this later, on the utility's Meters page.");
        };
    }

    private GridModel model(FlowQuestion asked) {
        List<FlowQuestion.Flow> rows = asked.flows();
        DisplayUnits units = at.units();
        var model = new GridModel(rows.size())
                .left(tr("Flow"), row -> GridCell.of(rows.get(row).name()))
                .right(
                        units.heading(tr("Mean flow"), Unit.FLOW),
                        row -> GridCell.of(rows.get(row).mean(), Unit.FLOW, units));
        return asked.answer()
                .map(answer -> switch (answer) {
                    case ZONE_EACH ->
                        model.left(
                                tr("Is the inflow of the zone"),
                                row -> typed(rows.get(row).zone(), rows.get(row)::setZone));
                    case ONE_ZONE ->
                        model.left(
                                tr("Counts in the zone as"),
                                row -> GridCell.of(
                                                SIGNS.get(rows.get(row).sign()).text())
                                        .choosing(
                                                List.of(1, -1, 0),
                                                sign -> SIGNS.get(sign).text(),
                                                sign -> {
                                                    rows.get(row).setSign(sign);
                                                    refresh();
                                                }));
                    case BETWEEN_ZONES ->
                        model.left(
                                        tr("Flows into the zone"),
                                        row -> typed(rows.get(row).into(), rows.get(row)::setInto))
                                .left(
                                        tr("Flows out of the zone"),
                                        row -> typed(rows.get(row).outOf(), rows.get(row)::setOutOf));
                })
                .orElse(model);
    }

    private GridCell typed(String text, Consumer<String> change) {
        return GridCell.of(text).editable(typed -> {
            change.accept(typed);
            refresh();
        });
    }
}

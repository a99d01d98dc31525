package org.nightline.ui.internal.views;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.run.AnalysisUse;
import org.nightline.engine.run.Inputs;
import org.nightline.engine.run.Outcome;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.NodeSelectionProvider;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.ScreenPen;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Lists the findings for the selection, from the analyses that have data. A double click opens the cause of one. */
public final class FindingsView extends ViewPart implements SelectionTracker.Follower {
    public static final String ID = "org.nightline.findings";

    private record ListedFinding(ProjectNode node, Analysis analysis, Finding finding) {}

    private Optional<Table> table = Optional.empty();
    private Runnable again = () -> {};
    private int width;

    @Override
    public void createPartControl(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 1, 0);
        var busy = new BackgroundRefresh(box);
        var list = Theme.fill(new Table(box, SWT.FULL_SELECTION | SWT.V_SCROLL));
        table = Optional.of(list);
        list.setBackground(Theme.SURFACE.colour());
        list.setForeground(Theme.TEXT.colour());
        list.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null
                    && event.item.getData() instanceof ListedFinding entry
                    && entry.node().exists()) {
                Editors.reveal(entry.node(), entry.analysis(), entry.finding());
            } else if (event.item != null && event.item.getData() instanceof ProjectNode utility && utility.exists()) {
                Editors.open(utility).turnTo(PagedEditor.METERS);
            }
        });
        list.addListener(SWT.Resize, event -> {
            if (width != list.getSize().x) {
                again.run();
            }
        });
        ProjectWorkspace workspace = getSite().getService(ProjectWorkspace.class);
        SelectionTracker tracker = getSite().getService(SelectionTracker.class);
        var provider = new NodeSelectionProvider();
        getSite().setSelectionProvider(provider);
        Refresh.whileVisible(box, workspace, () -> {
            provider.select(tracker.nodes());
            Optional<ProjectNode> node = tracker.first()
                    .filter(focus -> focus.level().isPresent())
                    .map(focus -> focus.at(focus.enclosing(Scope.class).orElseThrow()));
            Optional<Inputs> inputs = node.map(ProjectNode::inputs);
            Optional<Analysis> front = tracker.analysis();
            List<Analysis> analyses = inputs.map(each -> workspace.catalog().analyses(each.level()).stream()
                            .filter(analysis ->
                                    workspace.catalog().quick(each.level()).contains(analysis)
                                            || each.knownOutcome(analysis).isPresent())
                            .sorted(Comparator.comparing(analysis -> !front.equals(Optional.of(analysis))))
                            .toList())
                    .orElse(List.of());
            List<Finding> ofMeters = node.map(each -> each.element() instanceof Utility utility
                            ? BoundaryMeters.check(utility)
                            : List.<Finding>of())
                    .orElse(List.of());
            busy.request(
                    List.of(node, inputs, analyses, ofMeters),
                    cancellation -> inputs.map(each -> entries(node.orElseThrow(), each, analyses, cancellation))
                            .orElse(List.of()),
                    entries -> show(list, node, ofMeters, entries));
        });
    }

    /** Collects the findings, the most serious first. Findings of equal severity keep the order of the analyses. */
    private static List<ListedFinding> entries(
            ProjectNode node, Inputs inputs, List<Analysis> analyses, Cancellation cancellation) {
        // A failed meter is said once, and not by each analysis that reads it.
        Map<Message, ListedFinding> entries = new LinkedHashMap<>();
        for (Analysis analysis : analyses) {
            Result result = inputs.knownOutcome(analysis)
                    .map(Outcome::asResult)
                    .orElseGet(() -> inputs.summary(analysis, cancellation).asResult());
            if (AnalysisUse.isInUse(analysis, inputs, result.figures())) {
                result.findings()
                        .forEach(finding ->
                                entries.putIfAbsent(finding.wording(), new ListedFinding(node, analysis, finding)));
            }
        }
        return entries.values().stream()
                .sorted(Comparator.comparing(
                                (ListedFinding entry) -> entry.finding().severity())
                        .thenComparing(entry -> entry.finding().isBreach())
                        .reversed())
                .toList();
    }

    private void show(Table list, Optional<ProjectNode> node, List<Finding> ofMeters, List<ListedFinding> entries) {
        setPartName(node.map(each -> tr("Findings: {subject}", each.title())).orElse(tr("Findings")));
        again = () -> show(list, node, ofMeters, entries);
        width = list.getSize().x;
        list.removeAll();
        getSite().getService(ProjectWorkspace.class).catalog().faults().forEach(fault -> add(list, "error", fault));
        ofMeters.forEach(finding -> add(list, finding.severity().id(), tr("Meters: {finding}", finding.wording()))
                .forEach(item -> item.setData(node.orElseThrow())));
        entries.forEach(entry -> add(
                        list,
                        entry.finding().severity().id(),
                        tr(
                                "{analysis}: {finding}",
                                entry.analysis().title(),
                                entry.finding().wording()))
                .forEach(item -> item.setData(entry)));
        if (entries.isEmpty() && ofMeters.isEmpty()) {
            add(
                    list,
                    "info",
                    node.isEmpty()
                            ? tr("Select a zone or a utility to see its findings.")
                            : tr("There are no findings for this selection."));
        }
    }

    /** Adds a text, in several rows if it is long, since a table cannot wrap on every system. */
    private List<TableItem> add(Table list, String icon, String text) {
        var gc = new GC(list);
        List<TableItem> items = new ArrayList<>();
        var pen = new ScreenPen(gc);
        gc.setFont(list.getFont());
        for (String line : pen.wrap(text, Math.max(200, width - 56))) {
            var item = new TableItem(list, SWT.NONE);
            item.setImage(Theme.image(items.isEmpty() ? icon : "blank"));
            item.setText(line);
            items.add(item);
        }
        gc.dispose();
        return items;
    }

    @Override
    public void setFocus() {
        table.ifPresent(Control::setFocus);
    }
}

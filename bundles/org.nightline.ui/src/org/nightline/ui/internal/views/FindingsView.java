package org.nightline.ui.internal.views;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.nightline.core.Analysis;
import org.nightline.core.text.Message;
import org.nightline.model.Scope;
import org.nightline.ui.internal.parts.NodeSelectionProvider;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.internal.parts.SubjectFindings;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Lists the findings for the selection, each on one line, beside the whole text of the one that is selected. */
public final class FindingsView extends ViewPart implements SelectionTracker.Follower {
    public static final String ID = SubjectFindings.VIEW;

    private Optional<Table> table = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Composite box = Theme.SURFACE.box(parent, 1, 0);
        var busy = new BackgroundRefresh(box);
        SashForm sash = Theme.sash(box, SWT.HORIZONTAL);
        Table list = createList(sash);
        table = Optional.of(list);
        Composite side = Theme.SURFACE.box(sash, 1, Theme.GAP);
        var whole = Theme.fill(new StyledText(side, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        whole.setAlwaysShowScrollBars(false);
        whole.setBackground(Theme.SURFACE.colour());
        whole.setForeground(Theme.TEXT.colour());
        Runnable goToCause =
                () -> selected(list).flatMap(SubjectFindings.Entry::cause).ifPresent(Runnable::run);
        Link cause = Theme.link(side, tr("Go to the cause"), goToCause);
        sash.setWeights(68, 32);
        list.addListener(SWT.DefaultSelection, event -> goToCause.run());

        ProjectWorkspace workspace = getSite().getService(ProjectWorkspace.class);
        SelectionTracker tracker = getSite().getService(SelectionTracker.class);
        Runnable explain = () -> {
            cause.setVisible(
                    selected(list).flatMap(SubjectFindings.Entry::cause).isPresent());
            whole.setText(selected(list)
                    .map(entry -> entry.wording().text())
                    .orElseGet(() -> tracker.first().flatMap(ProjectNode::level).isEmpty()
                            ? tr("Select a zone or a utility to see its findings.")
                            : tr("There are no findings for this selection.")));
            sash.setMaximizedControl(list.getItemCount() == 0 ? side : null);
        };
        list.addListener(SWT.Selection, event -> explain.run());
        var provider = new NodeSelectionProvider();
        getSite().setSelectionProvider(provider);
        Refresh.whileVisible(box, workspace, () -> {
            provider.select(tracker.nodes());
            Optional<ProjectNode> node = tracker.first()
                    .filter(focus -> focus.level().isPresent())
                    .map(focus -> focus.at(focus.enclosing(Scope.class).orElseThrow()));
            SubjectFindings.request(busy, workspace, node, tracker.analysis(), entries -> {
                setPartName(node.map(each -> tr("Findings: {subject}", each.title()))
                        .orElse(tr("Findings")));
                fill(list, entries, tracker.analysis().map(Analysis::id).orElse(""));
                explain.run();
            });
        });
    }

    private static Table createList(Composite parent) {
        var holder = new Composite(parent, SWT.NONE);
        var list = new Table(holder, SWT.FULL_SELECTION | SWT.V_SCROLL);
        list.setBackground(Theme.SURFACE.colour());
        list.setForeground(Theme.TEXT.colour());
        var columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(list, SWT.LEFT), new ColumnWeightData(20, 150));
        columns.setColumnData(new TableColumn(list, SWT.LEFT), new ColumnWeightData(80, 200));
        holder.setLayout(columns);
        return list;
    }

    private static Optional<SubjectFindings.Entry> selected(Table list) {
        return Stream.of(list.getSelection()).findFirst().map(item -> (SubjectFindings.Entry) item.getData());
    }

    /** Keeps the selected finding, or else selects the worst of the page in front. */
    private static void fill(Table list, List<SubjectFindings.Entry> entries, String front) {
        Optional<Message> was = selected(list).map(SubjectFindings.Entry::wording);
        list.removeAll();
        for (SubjectFindings.Entry entry : entries) {
            var item = new TableItem(list, SWT.NONE);
            item.setData(entry);
            item.setImage(entry.tone().image());
            item.setText(
                    new String[] {entry.pageTitle(), entry.wording().brief().text()});
            if (entry.tone() == Tone.RISK) {
                item.setForeground(Theme.ALERT.colour());
            }
        }
        int kept = was.map(entries.stream().map(SubjectFindings.Entry::wording).toList()::indexOf)
                .orElse(-1);
        list.setSelection(
                kept >= 0
                        ? kept
                        : Math.max(
                                0,
                                entries.stream()
                                        .map(SubjectFindings.Entry::page)
                                        .toList()
                                        .indexOf(front)));
    }

    @Override
    public void setFocus() {
        table.ifPresent(Control::setFocus);
    }
}

package org.nightline.ui.internal.views;

import static org.nightline.core.text.Message.tr;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.nightline.core.Analysis;
import org.nightline.ui.internal.editor.LiveResult;
import org.nightline.ui.internal.parts.NodeSelectionProvider;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;
import org.nightline.workspace.internal.ProjectWorkspace;

/** The result of one analysis for whatever is selected. Its secondary id is the analysis's; with none, it follows the analysis in front. */
public final class AnalysisView extends ViewPart implements SelectionTracker.Follower {
    public static final String ID = "org.nightline.view.analysis";

    private Optional<Analysis> shown = Optional.empty();
    private Optional<LiveResult> live = Optional.empty();
    private Optional<Composite> root = Optional.empty();
    private Optional<BottomStack> stack = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Composite box = Theme.PANEL.box(parent, 1, 4);
        root = Optional.of(box);
        ProjectWorkspace workspace = getSite().getService(ProjectWorkspace.class);
        SelectionTracker tracker = getSite().getService(SelectionTracker.class);
        var provider = new NodeSelectionProvider();
        getSite().setSelectionProvider(provider);
        Refresh.whileVisible(box, workspace, () -> {
            Optional<Analysis> wanted = Optional.ofNullable(getViewSite().getSecondaryId())
                    .map(workspace.catalog()::find)
                    .orElseGet(() -> tracker.analysis()
                            .or(() -> workspace.catalog().analyses().stream().findFirst()));
            if (!wanted.equals(shown)) {
                shown = wanted;
                Stream.of(box.getChildren()).forEach(Widget::dispose);
                live = wanted.map(analysis -> new LiveResult(box, analysis));
                wanted.map(Analysis::title).ifPresent(this::setPartName);
                box.layout(true, true);
            }
            Optional<ProjectNode> node =
                    wanted.flatMap(analysis -> tracker.first().flatMap(first -> first.subjectOf(analysis)));
            setContentDescription(
                    wanted.isEmpty()
                            ? tr("This analysis is not installed.")
                            : node.map(ProjectNode::title).orElse(""));
            provider.select(tracker.nodes());
            live.ifPresent(result -> result.follow(node));
        });
        // A view that comes back with the kept layout has the room that the user gave it.
        boolean isNew = !PlatformUI.getWorkbench().isStarting();
        box.getDisplay().asyncExec(() -> {
            stack = box.isDisposed() ? Optional.empty() : BottomStack.of(getSite());
            stack.filter(any -> isNew).ifPresent(BottomStack::raise);
        });
    }

    @Override
    public void dispose() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            // The view has left its stack only after this.
            stack.ifPresent(below -> PlatformUI.getWorkbench().getDisplay().asyncExec(below::lower));
        }
        super.dispose();
    }

    @Override
    public void setFocus() {
        root.ifPresent(Control::setFocus);
    }
}

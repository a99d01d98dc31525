package org.nightline.ui.internal.editor;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.Analysis;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.result.ResultView;
import org.nightline.workspace.internal.ProjectNode;

/** One analysis of one place: the result, which follows the inputs beside it. */
public final class AnalysisPage {
    private final SettingsForm form;
    private final LiveResult live;

    AnalysisPage(Composite body, Composite tools, ProjectNode node, Analysis analysis) {
        var panel = new InputsPanel(body, tools, node, analysis.sections());
        form = panel.form();
        live = new LiveResult(panel.content(), view -> panel.actions(), analysis);
        live.onResult(form::compareWith);
        Refresh.whileVisible(
                body, node.workspace(), () -> live.follow(Optional.of(node).filter(ProjectNode::exists)));
    }

    public SettingsForm form() {
        return form;
    }

    public ResultView view() {
        return live.view();
    }

    LiveResult live() {
        return live;
    }
}

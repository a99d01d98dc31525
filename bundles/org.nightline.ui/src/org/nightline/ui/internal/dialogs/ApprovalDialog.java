package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.nightline.core.Refusal;
import org.nightline.core.units.Unit;
import org.nightline.engine.run.Approval;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** Asks before a plan's actions are stored, and stores them as one step of undo. */
public final class ApprovalDialog {
    private ApprovalDialog() {}

    /** @param at a utility, or one of its options */
    public static void open(ProjectNode at) {
        Inputs inputs = at.inputs();
        Approval approval = ProgressRunner.run(
                tr("Preparing the actions"), cancellation -> Approval.of(inputs, LocalDate.now(), cancellation));
        if (approval.isEmpty()) {
            throw new Refusal(msg("The plan has no new action to approve."));
        }
        String question = tr(
                "Approve the work in {zones, plural, one {# zone} other {# zones}}, at a cost of {cost}? Each action is stored with today's forecast, which new readings will not change. Later plans take this money as spent.",
                approval.byZone().size(),
                inputs.units().quantity(approval.cost(), Unit.MONEY));
        int answer = MessageDialog.open(
                MessageDialog.CONFIRM,
                ErrorDialogs.shell(),
                tr("Approve the plan"),
                Theme.literal(question),
                SWT.NONE,
                tr("Approve"),
                tr("Cancel"));
        if (answer == Window.OK) {
            at.edit(
                    msg("Approve the plan"),
                    () -> approval.storeIn(at.enclosing(Utility.class).orElseThrow()));
        }
    }
}

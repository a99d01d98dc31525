package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.time.LocalDate;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.nightline.core.Baseline;
import org.nightline.core.savings.BaselineSource;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Baselines;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** Asks before a utility's baseline is agreed or withdrawn. Each is one step of undo. */
public final class BaselineDialogs {
    private BaselineDialogs() {}

    public static void agree(ProjectNode node, Utility utility, BaselineSource source) {
        Inputs inputs = node.inputs();
        Baseline baseline = ProgressRunner.run(
                tr("Working out the baseline"), cancellation -> source.baseline(inputs, cancellation));
        Message question = Message.sentences(
                msg(
                        "Agree the baseline of {zones, plural, one {# zone} other {# zones}} from {from} to {to}? Its values are stored, and later readings and settings will not change them.",
                        baseline.zones().size(),
                        baseline.from(),
                        baseline.to()),
                Message.sentences(Baselines.doubts(baseline, utility)));
        if (confirms(tr("Agree the baseline"), question, tr("Agree"))) {
            node.edit(msg("Agree the baseline"), () -> Baselines.agree(utility, baseline, LocalDate.now()));
        }
    }

    public static void withdraw(ProjectNode node, Utility utility) {
        Message question = msg(
                "Remove the values that were agreed? The baseline will then follow the present readings and settings, which may change the savings and the fee.");
        if (confirms(tr("Withdraw the baseline"), question, tr("Withdraw"))) {
            node.edit(msg("Withdraw the baseline"), () -> Baselines.withdraw(utility));
        }
    }

    private static boolean confirms(String title, Message question, String button) {
        return MessageDialog.open(
                        MessageDialog.CONFIRM,
                        ErrorDialogs.shell(),
                        title,
                        Theme.literal(question.text()),
                        SWT.NONE,
                        button,
                        tr("Cancel"))
                == Window.OK;
    }
}

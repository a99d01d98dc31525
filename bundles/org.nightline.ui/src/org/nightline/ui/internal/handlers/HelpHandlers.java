package org.nightline.ui.internal.handlers;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.nightline.core.Refusal;
import org.nightline.engine.io.Launch;
import org.nightline.ui.internal.dialogs.MethodDialog;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;

/** The handlers of the commands that explain. */
public final class HelpHandlers {
    private HelpHandlers() {}

    public static final class Method extends WorkspaceHandler {
        @Override
        void run(Call call) {
            MethodDialog.show(
                    call.workspace().catalog().analyses(), call.selection().analysis());
        }
    }

    public static final class About extends WorkspaceHandler {
        @Override
        void run(Call call) {
            int pressed = MessageDialog.open(
                    MessageDialog.INFORMATION,
                    ErrorDialogs.shell(),
                    tr("About Nightline"),
                    Theme.literal(
                            tr(
                                            "Nightline {version} is a workbench for reducing non-revenue water (NRW).",
                                            Launch.VERSION)
                                    + "\n\n"
                                    + tr(
                                            "Your preferences, unsaved changes and the “dropins” folder for plug-ins are kept in {folder}.",
                                            Launch.home())
                                    + "\n\n"
                                    + tr(
                                            "The Spanish, Portuguese and French translations were written by a language model, and have not been reviewed by native speakers. To correct one or to add a language, put a PO file in the “languages” folder there. The manual's page “Languages” explains how.")),
                    SWT.NONE,
                    tr("Close"),
                    tr("Open the folder"));
            if (pressed == 1 && !Program.launch(Launch.home().toString())) {
                throw new Refusal(msg("No program was found to open the folder {folder}.", Launch.home()));
            }
        }
    }
}

package org.nightline.ui.internal.handlers;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.Objects;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IWorkbenchPage;
import org.nightline.core.Refusal;
import org.nightline.engine.io.Launch;
import org.nightline.ui.internal.manual.ManualWindow;
import org.nightline.ui.internal.parts.NodeEditor;
import org.nightline.ui.internal.parts.PagedEditor;
import org.nightline.ui.internal.views.AnalysisView;
import org.nightline.ui.internal.welcome.WelcomeEditor;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;

/** The handlers of the commands that explain. */
public final class HelpHandlers {
    private HelpHandlers() {}

    public static final class Manual extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ManualWindow.open(
                    call.window().getShell(), call.workspace().catalog().analyses(), inFront(call));
        }

        /** Returns the id of the page in front, or the kind of the editor where that has no pages. */
        private static String inFront(Call call) {
            IWorkbenchPage page = call.window().getActivePage();
            if (page.getActivePart() instanceof AnalysisView view) {
                return Objects.requireNonNullElse(view.getViewSite().getSecondaryId(), "");
            }
            return page.getActiveEditor() instanceof PagedEditor paged
                    ? paged.front()
                    : page.getActiveEditor() instanceof NodeEditor editor
                            ? "editor." + editor.input().editor()
                            : "";
        }
    }

    public static final class Welcome extends WorkspaceHandler {
        @Override
        void run(Call call) {
            WelcomeEditor.open(call.window().getActivePage());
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

package org.nightline.ui.widgets;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.nightline.core.Refusal;

/** Tells the user why something was refused. */
public final class ErrorDialogs {
    private ErrorDialogs() {}
    /** Runs some work, shows the reason if it is refused, and returns whether it was done. */
    public static boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Refusal refusal) {
            MessageDialog.openWarning(shell(), "Nightline", Theme.literal(refusal.getMessage()));
            return false;
        } catch (CancellationException cancelled) {
            return false;
        }
    }

    public static Shell shell() {
        return Objects.requireNonNullElseGet(
                Display.getCurrent().getActiveShell(),
                () -> PlatformUI.getWorkbench().getModalDialogShellProvider().getShell());
    }

    public static void log(String message, Throwable cause) {
        ILog.of(ErrorDialogs.class).error(message, cause);
    }
}

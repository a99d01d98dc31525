package org.nightline.ui.internal.language;

import static org.nightline.core.text.Message.tr;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.nightline.core.Refusal;
import org.nightline.core.language.Language;
import org.nightline.engine.language.Languages;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;

/** Puts the window into the language of Java's default locale, which the launcher has set to the user's choice. */
public final class WindowLanguage {
    private WindowLanguage() {}

    /** Returns what is wrong with the user's own file of translations. The window then stays in English. */
    public static Optional<Refusal> start() {
        try {
            Languages.installed().find(Locale.getDefault()).ifPresent(Language::setDefault);
            return Optional.empty();
        } catch (Refusal faulty) {
            return Optional.of(faulty);
        }
    }

    /** Tells of a fault once the window is open. */
    public static void report(Refusal faulty, Display display) {
        display.asyncExec(() -> MessageDialog.openWarning(
                ErrorDialogs.shell(),
                tr("Language"),
                Theme.literal(tr(
                        "Nightline has started in English, because it could not use your translations. {reason}",
                        faulty.wording()))));
    }
}

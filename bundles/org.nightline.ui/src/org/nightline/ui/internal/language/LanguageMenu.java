package org.nightline.ui.internal.language;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.nightline.core.language.Language;
import org.nightline.core.text.Message;
import org.nightline.engine.language.Languages;
import org.nightline.ui.widgets.ErrorDialogs;

/** The choice of the window's language: the system's, or any that is installed. */
public final class LanguageMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Stream.concat(
                        Stream.of(item(tr("The system's language"), Optional.empty())),
                        Languages.installed().all().stream()
                                .map(locale -> item(Languages.nameOf(locale), Optional.of(locale))))
                .toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(String name, Optional<Locale> locale) {
        IAction action = new Action(name, IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
                // A radio item also runs as it loses its mark.
                if (isChecked()) {
                    ErrorDialogs.attempt(() -> choose(locale));
                }
            }
        };
        action.setChecked(
                Languages.installed().chosen().map(Locale::getLanguage).equals(locale.map(Locale::getLanguage)));
        return new ActionContributionItem(action);
    }

    private static void choose(Optional<Locale> locale) {
        Language next = locale.flatMap(Languages.installed()::find).orElse(Language.current());
        Languages.installed().choose(locale);
        Message later = msg("The new language will be applied the next time Nightline starts.");
        // In both languages, since the user may read only one of them.
        MessageDialog.openInformation(
                ErrorDialogs.shell(),
                tr("Language"),
                next.locale().getLanguage().equals(Language.current().locale().getLanguage())
                        ? later.text()
                        : later.text() + "\n\n" + next.call(later::text));
    }
}

package org.nightline.ui.internal.handlers;

import org.nightline.ui.internal.profile.ProfileDialog;

/** Shows the firm's profile of the selected project. */
public final class ProfileHandler extends WorkspaceHandler {
    @Override
    void run(Call call) {
        ProfileDialog.of(call.node()).compare();
    }
}

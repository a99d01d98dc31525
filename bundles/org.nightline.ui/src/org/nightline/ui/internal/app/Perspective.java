package org.nightline.ui.internal.app;

import static org.nightline.core.text.Message.tr;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.nightline.ui.internal.views.BottomStack;
import org.nightline.ui.internal.views.FindingsView;
import org.nightline.ui.internal.views.Navigator;

/** Projects at the left, editors in the middle, and findings and the analyses' views below. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Navigator.ID, IPageLayout.LEFT, 0.2f, layout.getEditorArea());
        layout.getViewLayout(Navigator.ID).setCloseable(false);
        IFolderLayout below = layout.createFolder(
                BottomStack.ID, IPageLayout.BOTTOM, BottomStack.EDITORS_SHARE, layout.getEditorArea());
        layout.setEditorOnboardingText(tr("Double-click a zone in the Projects view, or start by importing a file."));
        Stream.of("import", "open", "new")
                .forEach(command -> layout.addEditorOnboardingCommandId("org.nightline." + command));
        below.addView(FindingsView.ID);
        // Any other view, a plug-in's too.
        below.addPlaceholder("*");
        below.addPlaceholder("*:*");
    }
}

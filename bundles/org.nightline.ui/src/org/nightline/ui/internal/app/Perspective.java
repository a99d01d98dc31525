package org.nightline.ui.internal.app;

import static org.nightline.core.text.Message.tr;

import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.nightline.ui.internal.views.BottomStack;
import org.nightline.ui.internal.views.FindingsView;
import org.nightline.ui.internal.views.Navigator;

/** Projects at the left, editors in the middle, and below them the findings and the analyses' views, once they are asked for. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Navigator.ID, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
        layout.getViewLayout(Navigator.ID).setCloseable(false);
        IPlaceholderFolderLayout below = layout.createPlaceholderFolder(
                BottomStack.ID, IPageLayout.BOTTOM, BottomStack.EDITORS_SHARE, layout.getEditorArea());
        layout.setEditorOnboardingText(tr("Double-click a zone in the Projects view, or start by importing a file."));
        Stream.of("import", "open", "new")
                .forEach(command -> layout.addEditorOnboardingCommandId("org.nightline." + command));
        below.addPlaceholder(FindingsView.ID);
        // Any other view, a plug-in's too.
        below.addPlaceholder("*");
        below.addPlaceholder("*:*");
    }
}

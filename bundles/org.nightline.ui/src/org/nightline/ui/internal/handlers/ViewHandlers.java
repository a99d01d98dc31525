package org.nightline.ui.internal.handlers;

import static org.nightline.core.text.Message.tr;

import java.util.Map;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.nightline.core.units.UnitSystem;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.views.AnalysisView;
import org.nightline.ui.internal.views.FindingsView;
import org.nightline.ui.internal.views.Navigator;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.WorkbenchPreferences;

/** The handlers of the commands that choose what the window shows, and how. */
public final class ViewHandlers {
    private ViewHandlers() {}

    public static final class OpenEditor extends WorkspaceHandler {
        @Override
        void run(Call call) {
            Editors.open(call.node());
        }
    }

    public static final class Projects extends WorkspaceHandler {
        @Override
        void run(Call call) {
            Editors.showView(Navigator.ID);
        }
    }

    public static final class Findings extends WorkspaceHandler {
        @Override
        void run(Call call) {
            Editors.showView(FindingsView.ID);
        }
    }

    /** Eclipse's own Show View takes no secondary id. */
    public static final class ShowAnalysis extends WorkspaceHandler {
        @Override
        void run(Call call) {
            Editors.showView(AnalysisView.ID + ":" + call.parameter("analysis").orElseThrow());
        }
    }

    public static final class Split extends WorkspaceHandler {
        @Override
        void run(Call call) {
            Editors.split();
        }
    }

    public static final class Units extends WorkspaceHandler implements IElementUpdater {
        @Override
        void run(Call call) {
            UnitSystem system = UnitSystem.valueOf(call.parameter("system").orElseThrow());
            WorkbenchPreferences.setUnits(system);
            call.workspace().setUnits(system);
        }

        @Override
        @SuppressWarnings("rawtypes") // As the interface declares it.
        public void updateElement(UIElement element, Map parameters) {
            element.setChecked(WorkbenchPreferences.units().name().equals(parameters.get("system")));
        }
    }

    public static final class Colours extends WorkspaceHandler implements IElementUpdater {
        @Override
        void run(Call call) {
            String dark = call.parameter("dark").orElseThrow();
            // A radio item also runs its command as it loses its mark.
            if (dark.equals(String.valueOf(WorkbenchPreferences.isDark()))) {
                return;
            }
            WorkbenchPreferences.put(WorkbenchPreferences.DARK, dark);
            call.workspace().changed();
            MessageDialog.openInformation(
                    ErrorDialogs.shell(),
                    tr("Theme"),
                    tr("The new theme will be applied the next time Nightline starts."));
        }

        @Override
        @SuppressWarnings("rawtypes") // As the interface declares it.
        public void updateElement(UIElement element, Map parameters) {
            element.setChecked(String.valueOf(WorkbenchPreferences.isDark()).equals(parameters.get("dark")));
        }
    }
}

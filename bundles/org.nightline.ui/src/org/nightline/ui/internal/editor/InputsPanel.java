package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.nightline.core.settings.Section;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.WorkbenchPreferences;
import org.nightline.ui.widgets.result.ActionBar;
import org.nightline.workspace.internal.ProjectNode;

/** Divides a page into its content and, at the right, a form that folds away. */
final class InputsPanel {
    private static final String FOLDED = "inputsFolded";

    private final SashForm sash;
    private final Composite content;
    private final ActionBar actions;
    private final Button toggle;
    private final SettingsForm form;
    private int[] fitted;

    /** @param tools gets the page's buttons */
    InputsPanel(Composite body, Composite tools, ProjectNode node, List<Section> sections) {
        ((GridLayout) tools.getLayout()).numColumns = 2;
        actions = Theme.fill(new ActionBar(tools));
        toggle = Theme.button(tools, SWT.TOGGLE, tr("Inputs"), this::toggled);
        toggle.setFont(Theme.small());
        toggle.setImage(Theme.image("inputs"));
        toggle.setToolTipText(tr("Show or hide the inputs"));
        GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 20).applyTo(toggle);
        sash = Theme.cards(Theme.ground(body), SWT.HORIZONTAL);
        content = Theme.PANEL.box(sash, 1, 0);
        ((GridLayout) content.getLayout()).verticalSpacing = Theme.GAP;
        form = new SettingsForm(sash, node, sections, () -> unfold(true));
        fitted = sash.getWeights();
        sash.addListener(SWT.Resize, event -> fit());
        Theme.show(toggle, !sections.isEmpty());
        unfold(!sections.isEmpty() && !Boolean.parseBoolean(WorkbenchPreferences.get(FOLDED)));
    }

    /** Keeps the form as narrow as its fields allow, until the user moves the divider. */
    private void fit() {
        int width = sash.getSize().x;
        if (width > 0 && Arrays.equals(fitted, sash.getWeights())) {
            int narrowest = 16 * Theme.lineHeight(sash, Theme.plain());
            int side = Math.min(width / 2, Math.clamp(width * 2 / 9, narrowest, narrowest + 60));
            sash.setWeights(width - side, side);
            fitted = sash.getWeights();
        }
    }

    private void toggled() {
        unfold(toggle.getSelection());
        WorkbenchPreferences.put(FOLDED, String.valueOf(!toggle.getSelection()));
    }

    private void unfold(boolean shown) {
        toggle.setSelection(shown);
        Theme.showSides(sash, true, shown);
        // The form did not follow the changes while it was hidden.
        form.refresh();
    }

    Composite content() {
        return content;
    }

    ActionBar actions() {
        return actions;
    }

    SettingsForm form() {
        return form;
    }
}

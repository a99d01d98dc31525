package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.tr;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.internal.parts.SubjectFindings;
import org.nightline.ui.widgets.BackgroundRefresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.result.Tone;
import org.nightline.workspace.internal.ProjectNode;

/** The number of a subject's risks, warnings and notes, at the end of its editor's tabs. A click opens or closes their list. */
public final class FindingsCount {
    private final Composite row;
    private final Map<Tone, CLabel> labels = new EnumMap<>(Tone.class);
    private List<SubjectFindings.Entry> entries = List.of();

    FindingsCount(Composite corner, ProjectNode node, SelectionTracker tracker) {
        row = Theme.SURFACE.box(corner, 4, 0);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, true)
                .applyTo(row);
        ((GridLayout) row.getLayout()).horizontalSpacing = 4;
        Theme.link(row, tr("Findings"), FindingsCount::toggleList);
        for (Tone tone : List.of(Tone.RISK, Tone.WARNING, Tone.NOTE)) {
            var label = new CLabel(row, SWT.NONE);
            label.setImage(tone.image());
            label.setForeground((tone == Tone.RISK ? Theme.ALERT : Theme.TEXT).colour());
            label.setCursor(row.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            label.addListener(SWT.MouseUp, event -> toggleList());
            labels.put(tone, label);
            Theme.show(label, false);
        }
        // The page shows the progress of the same calculations.
        Composite unseen = Theme.SURFACE.box(corner, 1, 0);
        Theme.show(unseen, false);
        var busy = new BackgroundRefresh(unseen);
        Refresh.whileVisible(row, node.workspace(), () -> {
            if (node.exists()) {
                SubjectFindings.request(busy, node.workspace(), Optional.of(node), tracker.analysis(), this::show);
            }
        });
    }

    public long of(Tone tone) {
        return entries.stream().filter(entry -> entry.tone() == tone).count();
    }

    private void show(List<SubjectFindings.Entry> found) {
        entries = found;
        labels.forEach((tone, label) -> {
            label.setText(String.valueOf(of(tone)));
            label.setToolTipText(tr(
                    "Risks: {risks}. Warnings: {warnings}. Notes: {notes}.",
                    of(Tone.RISK),
                    of(Tone.WARNING),
                    of(Tone.NOTE)));
            Theme.show(label, of(tone) > 0);
        });
        row.getParent().layout(true, true);
    }

    private static void toggleList() {
        IWorkbenchPage page = Editors.page();
        Optional.ofNullable(page.findView(SubjectFindings.VIEW))
                .filter(page::isPartVisible)
                .ifPresentOrElse(page::hideView, () -> Editors.showView(SubjectFindings.VIEW));
    }
}

package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.tr;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.nightline.report.internal.ProgressReport;
import org.nightline.ui.widgets.ErrorDialogs;

/** Asks for the format and language of a document that has no sections to choose, and for the month of a progress report. */
final class OutputDialog extends Dialog {
    private static final int VISIBLE_MONTHS = 8;

    private final String title;
    private final ReportOutput output;
    private final List<YearMonth> months;
    private int chosen;

    /** @param months to choose from, the default first, or none */
    OutputDialog(String title, ReportOutput output, List<YearMonth> months) {
        super(ErrorDialogs.shell());
        this.title = title;
        this.output = output;
        this.months = months;
    }

    Optional<YearMonth> month() {
        return months.stream().skip(chosen).findFirst();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        if (!months.isEmpty()) {
            new Label(area, SWT.NONE).setText(tr("Choose the month to report on."));
            var list = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
            months.forEach(month -> new TableItem(list, SWT.NONE)
                    .setText(ProgressReport.nameOf(month).text()));
            list.select(0);
            list.addListener(SWT.Selection, event -> chosen = Math.max(0, list.getSelectionIndex()));
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(SWT.DEFAULT, Math.min(VISIBLE_MONTHS, months.size()) * list.getItemHeight())
                    .applyTo(list);
        }
        GridDataFactory.fillDefaults().grab(true, false).applyTo(output.createFields(area));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, tr("Save…"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, tr("Cancel"), false);
    }
}

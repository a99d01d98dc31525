package org.nightline.ui.internal.dialogs;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.nightline.engine.catalog.ReportSettings;
import org.nightline.report.internal.ReportChoices;

/** Asks for a report's sections, and the consultant's own words. */
public final class ReportDialog extends Dialog {

    private final String subject;
    private final List<ReportChoices.Section> offered;
    private final ReportOutput output;
    private ReportChoices choices;

    ReportDialog(
            Shell parent,
            String subject,
            List<ReportChoices.Section> offered,
            ReportChoices saved,
            ReportOutput output) {
        super(parent);
        this.subject = subject;
        this.offered = offered;
        choices = saved;
        this.output = output;
    }

    ReportChoices choices() {
        return choices;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(tr("Report on {subject}", subject));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        new Label(area, SWT.NONE).setText(tr("Sections"));
        new Label(area, SWT.NONE).setText(tr("Your comments, printed after the summary"));
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(area, SWT.BORDER);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(
                section -> ((ReportChoices.Section) section).title().text()));
        list.setInput(offered);
        list.setCheckedElements(
                offered.stream().filter(section -> choices.has(section.id())).toArray());
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(
                        SWT.DEFAULT,
                        Math.min(16, offered.size()) * list.getTable().getItemHeight())
                .applyTo(list.getTable());
        var words = new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        words.setTextLimit(ReportSettings.MOST_CHARACTERS);
        words.setText(choices.words());
        var room = new GridData(SWT.FILL, SWT.FILL, true, true);
        room.widthHint = convertWidthInCharsToPixels(60);
        room.heightHint = convertHeightInCharsToPixels(12);
        words.setLayoutData(room);
        words.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        Runnable changed = () -> {
            choices = choices.with(offered, list::getChecked, words.getText().replace("\r\n", "\n"));
            getButton(IDialogConstants.OK_ID).setEnabled(list.getCheckedElements().length > 0);
        };
        list.addCheckStateListener(event -> changed.run());
        words.addModifyListener(event -> changed.run());
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 6).applyTo(output.createFields(area));
        var note = new Label(area, SWT.NONE);
        note.setText(
                tr(
                        "Your choice of sections and your comments are saved with the project.\nAn analysis is left out of the report if no data has been entered for it."));
        note.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, tr("Save report…"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, tr("Close"), false);
    }
}

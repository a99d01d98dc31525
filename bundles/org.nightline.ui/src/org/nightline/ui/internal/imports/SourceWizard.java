package org.nightline.ui.internal.imports;

import static org.nightline.core.text.Message.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Refusal;
import org.nightline.importer.DataSource;
import org.nightline.importer.place.ImportFile;
import org.nightline.importer.place.SourceQuery;
import org.nightline.importer.read.ReadOptions;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectNode;

/** The first step of an import where plug-ins add data sources: files, or a source with its parameters. */
public final class SourceWizard extends Wizard {
    private final ProjectNode at;
    private final List<DataSource> sources;
    private final Map<DataSource, Map<String, String>> values = new HashMap<>();
    private Optional<DataSource> chosen = Optional.empty();

    private final WizardPage page = new WizardPage("source", tr("Choose the source of the data"), null) {
        @Override
        public void createControl(Composite parent) {
            Composite box = Theme.PANEL.box(parent, 1, 16);
            Theme.button(box, SWT.RADIO, tr("Logger files, tables or a network model"), () -> {})
                    .setSelection(true);
            sources.forEach(source -> addSource(box, source));
            setControl(box);
        }
    };

    public SourceWizard(ProjectNode at) {
        this.at = at;
        sources = at.catalog().services(DataSource.class);
        page.setDescription(tr("In the next step you can check how the data is read, before anything is imported."));
        addPage(page);
        setWindowTitle(tr("Import"));
        setNeedsProgressMonitor(true);
        setDefaultPageImageDescriptor(Theme.icon("banner"));
    }

    private void addSource(Composite box, DataSource source) {
        Button radio = Theme.button(box, SWT.RADIO, source.title(), () -> {});
        Composite fields = Theme.across(Theme.PANEL.box(box, 3, 0));
        ((GridData) fields.getLayoutData()).horizontalIndent = 24;
        Map<String, String> typed = values.computeIfAbsent(source, key -> new HashMap<>());
        for (DataSource.Parameter parameter : source.parameters()) {
            Theme.TEXT.label(fields, parameter.label());
            var text = new Text(fields, SWT.BORDER);
            GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(text);
            text.addModifyListener(
                    event -> typed.put(parameter.key(), text.getText().strip()));
            Theme.across(Theme.MUTED.label(fields, parameter.help()));
        }
        Runnable follow = () -> {
            chosen = radio.getSelection() ? Optional.of(source) : chosen.filter(other -> other != source);
            Stream.of(fields.getChildren()).forEach(field -> field.setEnabled(radio.getSelection()));
        };
        radio.addListener(SWT.Selection, event -> follow.run());
        follow.run();
    }

    public WizardDialog dialog() {
        var dialog = new WizardDialog(ErrorDialogs.shell(), this) {
            @Override
            protected void createButtonsForButtonBar(Composite parent) {
                super.createButtonsForButtonBar(parent);
                getButton(IDialogConstants.FINISH_ID).setText(IDialogConstants.NEXT_LABEL);
            }
        };
        dialog.setHelpAvailable(false);
        dialog.setMinimumPageSize(720, 200);
        return dialog;
    }

    @Override
    public boolean performFinish() {
        Map<String, String> memory =
                Map.copyOf(at.project().model().getSettings().map());
        try {
            Optional<ImportFile> fetched = chosen.map(source -> ControlAdvice.outsideWizard(() -> ProgressRunner.run(
                    getContainer(),
                    tr("Fetching data from {source}", source.title()),
                    cancellation -> new SourceQuery(source, values.get(source))
                            .open(at.catalog(), memory, ReadOptions.NONE, cancellation))));
            getShell()
                    .getDisplay()
                    .asyncExec(() -> ErrorDialogs.attempt(() -> fetched.ifPresentOrElse(
                            file -> new ImportWizard(at, List.of(file)).dialog().open(),
                            () -> ImportDialogs.importFiles(at, List.of()))));
            return true;
        } catch (Refusal refusal) {
            page.setErrorMessage(Theme.literal(refusal.getMessage()));
            return false;
        } catch (CancellationException cancelled) {
            return false;
        }
    }
}

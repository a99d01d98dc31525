package org.nightline.ui.internal.profile;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Document;
import org.nightline.core.text.Message;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.profile.Profiles;
import org.nightline.report.internal.Letterhead;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.ProgressRunner;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.ProjectWorkspace;

/** Makes or changes a profile's file. It stays open until the file is written, so that a failure loses nothing that was typed. */
public final class ProfileEditor extends Dialog {
    private final ProjectWorkspace workspace;
    private final FirmProfile before;
    private Optional<Path> file;
    /** Its values are in {@link #values}. */
    private FirmProfile letterhead;

    private ProfileValues values;
    private Label help;

    /** @param file empty for a new profile */
    ProfileEditor(Shell parent, ProjectWorkspace workspace, Optional<Path> file, FirmProfile before) {
        super(parent);
        this.workspace = workspace;
        this.file = file;
        this.before = before;
        letterhead = before;
    }

    /** Returns the file, if it was written. */
    Optional<Path> edit() {
        return open() == OK ? file : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(file.map(path -> tr("Edit the profile {file}", path.getFileName()))
                .orElse(tr("New profile")));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        var head = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(head);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        new Label(head, SWT.NONE).setText(tr("Company name"));
        var firm = new Text(head, SWT.BORDER);
        firm.setText(before.firm());
        firm.addModifyListener(event -> letterhead = letterhead.withFirm(firm.getText()));
        GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(firm);
        fileRow(
                head,
                tr("Logo"),
                "*.png;*.jpg;*.jpeg",
                before.logo(),
                Letterhead::logoFrom,
                logo -> letterhead = letterhead.withLogo(logo));
        fileRow(
                head,
                tr("Word template"),
                "*.dotx;*.docx",
                before.template(),
                Letterhead::templateFrom,
                template -> letterhead = letterhead.withTemplate(template));
        values = new ProfileValues(area, workspace.catalog(), workspace.units(), before.values(), this::explain);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(110), convertHeightInCharsToPixels(17))
                .applyTo(values.control());
        help = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(3))
                .applyTo(help);
        explain(
                msg(
                        "Click a value to change it. Where a value is blank, Nightline's default applies. Projects that use the profile are offered your changes, and keep their results until they take them."),
                false);
        return area;
    }

    private void explain(Message text, boolean isError) {
        help.setText(Theme.literal(text.text()));
        help.setForeground(isError ? Theme.ALERT.colour() : Theme.MUTED.colour());
    }

    private static void fileRow(
            Composite parent,
            String label,
            String pattern,
            Optional<Document> first,
            Function<Path, Document> read,
            Consumer<Optional<Document>> store) {
        new Label(parent, SWT.NONE).setText(label);
        var name = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(name);
        Consumer<Optional<Document>> change = document -> {
            name.setText(Theme.literal(document.map(Document::name).orElse(tr("Not set"))));
            store.accept(document);
        };
        change.accept(first);
        Theme.button(
                parent,
                SWT.PUSH,
                tr("Choose…"),
                () -> ErrorDialogs.attempt(() -> FileDialogs.open(label, pattern).stream()
                        .findFirst()
                        .ifPresent(path -> change.accept(Optional.of(ProgressRunner.run(
                                tr("Opening {file}", path.getFileName()), cancellation -> read.apply(path)))))));
        Theme.button(parent, SWT.PUSH, tr("Remove"), () -> change.accept(Optional.empty()));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        if (file.isPresent()) {
            createButton(parent, IDialogConstants.CLIENT_ID, tr("Save as…"), false);
        }
        createButton(parent, IDialogConstants.OK_ID, file.isPresent() ? tr("Save") : tr("Save as…"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, tr("Cancel"), false);
    }

    private FirmProfile edited() {
        return new FirmProfile(letterhead.firm(), letterhead.logo(), letterhead.template(), values.stored());
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == IDialogConstants.CANCEL_ID) {
            cancelPressed();
        } else {
            ErrorDialogs.attempt(() -> save(id == IDialogConstants.OK_ID && file.isPresent()));
        }
    }

    private void save(boolean inPlace) {
        FirmProfile after = edited();
        values.requireReadable();
        Message doubts = Message.sentences(
                Profiles.doubt(after, workspace.catalog()).orElse(Message.EMPTY),
                Profiles.pricesKeptAcrossCurrencies(before, after, workspace.catalog())
                                .isEmpty()
                        ? Message.EMPTY
                        : msg(
                                "The currency has changed from {before} to {after}, but some prices have not. Nightline converts nothing.",
                                before.currency(),
                                after.currency()));
        if (!doubts.isEmpty()
                && !MessageDialog.openConfirm(getShell(), tr("Save the profile?"), Theme.literal(doubts.text()))) {
            return;
        }
        (inPlace ? file : FileDialogs.save(after.firm().isEmpty() ? tr("Profile") : after.firm(), ProfileFile.ENDING))
                .ifPresent(path -> {
                    file = Optional.of(ProgressRunner.run(tr("Saving the profile"), cancellation -> {
                        if (inPlace) {
                            ProfileFile.replace(path, before, after, workspace.catalog());
                        } else {
                            ProfileFile.write(path, after);
                        }
                        return path;
                    }));
                    okPressed();
                });
    }

    @Override
    protected void handleShellCloseEvent() {
        cancelPressed();
    }

    @Override
    protected void cancelPressed() {
        if (edited().version().equals(before.version())
                || MessageDialog.openQuestion(
                        getShell(),
                        tr("Discard the changes?"),
                        tr("The changes to the profile have not been saved. Do you want to discard them?"))) {
            super.cancelPressed();
        }
    }
}

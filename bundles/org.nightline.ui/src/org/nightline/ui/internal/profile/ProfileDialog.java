package org.nightline.ui.internal.profile;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.nightline.core.text.Message;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.KnownProfiles;
import org.nightline.engine.profile.ProfileCheck;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.profile.ProfileItem;
import org.nightline.engine.profile.ProfileReach;
import org.nightline.engine.profile.Profiles;
import org.nightline.model.ProfileCopy;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.report.internal.Letterhead;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.FileDialogs;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.ProjectNode;

/** Shows a project's copy of its firm's profile, and offers the differences from the file. The user can work on while it is open. */
public final class ProfileDialog extends Dialog {
    private static final int TAKE = IDialogConstants.CLIENT_ID;
    private static final int KEEP = TAKE + 1;
    private static final Map<OpenProject, ProfileDialog> OPEN = new HashMap<>();

    private final OpenProject project;
    private final Runnable listener = this::followProject;
    /** Whose values a new profile starts with. */
    private ProjectNode selected;

    /** The copy that is shown. Undo puts another in its place. */
    private Optional<ProfileCopy> copy;
    /** It is empty where the project has no profile, and while the file is read. */
    private Optional<ProfileCheck> check = Optional.empty();
    /** Whether the check is of a file that the user has just chosen, rather than of the project's own. */
    private boolean isChosen;

    private int requests;
    private Label state;
    private Composite list;
    private Button edit;
    private Button remove;

    private ProfileDialog(ProjectNode node) {
        super(PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell());
        project = node.project();
        selected = node;
        copy = Optional.ofNullable(project.model().getProfile());
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    /** Opens the dialog of a node's project, or brings it to the front. */
    public static ProfileDialog of(ProjectNode node) {
        ProfileDialog dialog = OPEN.computeIfAbsent(node.project(), project -> new ProfileDialog(node));
        dialog.selected = node;
        dialog.open();
        return dialog;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(tr("Firm's profile for {project}", project.model().getName()));
        project.workspace().addListener(listener);
        shell.addListener(SWT.Dispose, event -> {
            project.workspace().removeListener(listener);
            OPEN.remove(project);
        });
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        state = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(convertWidthInCharsToPixels(125), SWT.DEFAULT)
                .applyTo(state);
        list = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, convertHeightInCharsToPixels(18))
                .applyTo(list);
        var actions = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(actions);
        action(
                actions,
                tr("Choose a profile…"),
                () -> FileDialogs.open(tr("Choose a profile"), "*" + ProfileFile.ENDING).stream()
                        .findFirst()
                        .ifPresent(this::offer));
        action(actions, tr("New profile…"), this::startNew);
        edit = action(actions, tr("Edit the profile…"), this::edit);
        remove = action(
                actions,
                tr("Stop using the profile"),
                () -> project.history()
                        .edit(msg("Stop using the firm's profile"), () -> Profiles.remove(project.model())));
        return area;
    }

    private static Button action(Composite parent, String text, Runnable work) {
        return Theme.button(parent, SWT.PUSH, text, () -> ErrorDialogs.attempt(work));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        // The dialog may open while the user types, so no key may press a button that changes the project.
        createButton(parent, TAKE, tr("Take the new values"), false);
        createButton(parent, KEEP, tr("Keep the project's copy"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, tr("Close"), true).setFocus();
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == TAKE && check.orElseThrow() instanceof ProfileCheck.Changed(Path file, FirmProfile profile)) {
            project.history()
                    .edit(msg("Take the firm's profile"), () -> Profiles.take(project.content(), file, profile));
            KnownProfiles.remember(project.model().getProfile().getSource());
        } else if (id == KEEP) {
            project.history()
                    .edit(
                            msg("Keep the copy of the firm's profile"),
                            () -> copy.orElseThrow()
                                    .setDeclined(check.orElseThrow().state()));
            close();
        } else {
            super.buttonPressed(id);
        }
    }

    private void followProject() {
        if (!project.isOpen()) {
            close();
        } else if (project.model().getProfile() != copy.orElse(null)) {
            compare();
        }
    }

    /** Compares the project's copy with its file afresh. */
    public void compare() {
        copy = Optional.ofNullable(project.model().getProfile());
        isChosen = false;
        copy.ifPresent(own -> KnownProfiles.remember(own.getSource()));
        await(copy.map(own -> ProfileCheck.start(
                project.content(), project.path(), project.workspace().catalog(), ProfileWatcher.PATIENCE)));
    }

    /** Shows what a profile would change, and offers it. */
    public void offer(Path file) {
        isChosen = true;
        await(Optional.of(ProfileCheck.ofChosen(file, project.workspace().catalog(), ProfileWatcher.PATIENCE)));
    }

    private void await(Optional<CompletableFuture<ProfileCheck>> reading) {
        int request = ++requests;
        check = Optional.empty();
        fill();
        reading.ifPresent(pending -> ProfileWatcher.whenDone(getShell().getDisplay(), pending, result -> {
            if (request == requests && OPEN.get(project) == this) {
                check = Optional.of(result);
                fill();
            }
        }));
    }

    /** Shows a check of the project's own profile, unless the user is looking at another. */
    void show(ProfileCheck result) {
        if (!isChosen) {
            requests++;
            check = Optional.of(result);
            fill();
        }
    }

    private void startNew() {
        Scope scope = selected.exists()
                ? selected.enclosing(Utility.class)
                        .<Scope>map(utility -> utility)
                        .orElse(project.model())
                : project.model();
        if (scope == project.model() && project.model().getUtilities().size() == 1) {
            scope = project.model().getUtilities().getFirst();
        }
        Letterhead saved = copy.isEmpty() ? Letterhead.saved() : new Letterhead("", Optional.empty());
        FirmProfile start = new FirmProfile(saved.firm(), saved.logo(), saved.template(), Map.of())
                .overlaidWith(Profiles.madeFrom(
                        project.content(), scope, project.workspace().catalog()));
        new ProfileEditor(getShell(), project.workspace(), Optional.empty(), start)
                .edit()
                .ifPresent(this::offer);
    }

    private void edit() {
        check.flatMap(ProfileCheck::content)
                .flatMap(read -> new ProfileEditor(
                                getShell(), project.workspace(), Optional.of(read.file()), read.profile())
                        .edit())
                .ifPresent(file -> {
                    if (isChosen) {
                        offer(file);
                    } else {
                        compare();
                    }
                });
    }

    private void fill() {
        Catalog catalog = project.workspace().catalog();
        UnitSystem system = project.workspace().units();
        FirmProfile own = Profiles.copyIn(project.content()).orElse(FirmProfile.EMPTY);
        Optional<FirmProfile> offered = check.filter(ProfileCheck.Changed.class::isInstance)
                .flatMap(ProfileCheck::content)
                .map(ProfileCheck.Changed::profile);
        var reach = new ProfileReach(project.model(), offered.orElse(own));
        if (offered.isPresent()) {
            fillTable(
                    List.of(tr("Item"), tr("Old value"), tr("New value"), tr("Where it does not apply")),
                    ProfileItem.differences(own, offered.get(), catalog, system).stream()
                            .map(each -> List.of(
                                    each.after().label(),
                                    each.before().valueOrDefault(system),
                                    each.after().valueOrDefault(system),
                                    reach.exceptions(each.after())))
                            .toList());
        } else {
            fillTable(
                    List.of(tr("Item"), tr("Value in the project's copy"), tr("Where it does not apply")),
                    ProfileItem.allOf(own, catalog, system).stream()
                            .map(item -> List.of(item.label(), item.value(), reach.exceptions(item)))
                            .toList());
        }
        state.setText(Theme.literal(Message.sentences(
                        wording(), Profiles.doubt(offered.orElse(own), catalog).orElse(Message.EMPTY))
                .text()));
        edit.setEnabled(check.flatMap(ProfileCheck::content).isPresent());
        remove.setEnabled(copy.isPresent());
        getButton(TAKE).setEnabled(offered.isPresent());
        getButton(KEEP)
                .setEnabled(!isChosen
                        && copy.isPresent()
                        && check.filter(result -> result.isNews(copy.get())).isPresent());
        getShell().layout(true, true);
    }

    private Message wording() {
        if (check.isEmpty()) {
            return copy.isPresent() || isChosen
                    ? msg("Reading the profile…")
                    : msg(
                            "This project uses no profile. A profile is one file with your firm's prices, assumptions, letterhead and Word template, and can lie on a shared drive. A project takes a copy of it, so that its results never change unasked.");
        }
        return switch (check.get()) {
            case ProfileCheck.Changed changed
            when isChosen ->
                msg(
                        "The profile {file} would give the project these values. The values that the project has itself still come first.",
                        changed.file());
            case ProfileCheck.Unreadable unreadable when isChosen -> unreadable.reason();
            case ProfileCheck other -> other.wording();
        };
    }

    private void fillTable(List<String> headings, List<List<Message>> rows) {
        Stream.of(list.getChildren()).forEach(Control::dispose);
        var layout = new TableColumnLayout();
        list.setLayout(layout);
        var table = new Table(list, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        headings.forEach(heading -> new TableColumn(table, SWT.LEFT).setText(heading));
        rows.forEach(row -> new TableItem(table, SWT.NONE)
                .setText(row.stream().map(Message::text).toArray(String[]::new)));
        for (TableColumn column : table.getColumns()) {
            // No text is clipped: the table scrolls instead.
            column.pack();
            layout.setColumnData(column, new ColumnWeightData(column.getWidth(), column.getWidth() + 12));
        }
    }
}

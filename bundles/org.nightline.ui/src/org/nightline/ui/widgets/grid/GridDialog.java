package org.nightline.ui.widgets.grid;

import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nightline.core.Refusal;
import org.nightline.ui.widgets.ErrorDialogs;
import org.nightline.ui.widgets.Theme;

/** A dialog in which rows of text are typed or pasted. It stays open until they are accepted. */
public final class GridDialog extends TitleAreaDialog {
    private static final int SPARE_ROWS = 8;
    private final String title;
    private final String help;
    private final List<String> headings;
    private final List<String[]> rows = new ArrayList<>();
    private final Consumer<List<List<String>>> accept;
    private Optional<Grid> grid = Optional.empty();
    private boolean edited;
    /**
     * Creates the dialog with some rows filled in.
     *
     * @param accept takes the rows that are not blank, or throws a Refusal
     */
    public GridDialog(
            String title,
            String help,
            List<String> headings,
            List<List<String>> start,
            Consumer<List<List<String>>> accept) {
        super(ErrorDialogs.shell());
        this.title = title;
        this.help = help;
        this.headings = headings;
        this.accept = accept;
        start.forEach(row -> rows.add(IntStream.range(0, headings.size())
                .mapToObj(i -> i < row.size() ? row.get(i) : "")
                .toArray(String[]::new)));
        setHelpAvailable(false);
        setTitleImage(Theme.image("banner"));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(title);
        setMessage(help);
        Composite box = Theme.SURFACE.box(parent, 1, 0);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 380).applyTo(box);
        grid = Optional.of(new Grid(box));
        grid().growWith(this::grow);
        grow(rows.size());
        return box;
    }

    public Grid grid() {
        return grid.orElseThrow();
    }

    private void grow(int needed) {
        while (rows.size() < needed + SPARE_ROWS) {
            rows.add(Collections.nCopies(headings.size(), "").toArray(String[]::new));
        }
        var model = new GridModel(rows.size());
        for (int i = 0; i < headings.size(); i++) {
            int column = i;
            model.right(
                    headings.get(column),
                    row -> GridCell.of(rows.get(row)[column]).editable(text -> {
                        edited |= !text.equals(rows.get(row)[column]);
                        rows.get(row)[column] = text;
                        if (row + 2 > rows.size() && !grid().control().isDisposed()) {
                            grow(rows.size());
                        }
                    }));
        }
        grid().show(model);
    }

    /** Escape also ends the typing in a cell, so a second one must not throw away the rest unasked. */
    @Override
    protected boolean canHandleShellCloseEvent() {
        return !edited
                || MessageDialog.openConfirm(
                        getShell(), title, tr("Close this window and discard what you have entered?"));
    }

    @Override
    public void okPressed() {
        grid().commit();
        // After the last cell's edit, which is queued.
        getShell().getDisplay().asyncExec(() -> {
            try {
                accept.accept(rows.stream()
                        .map(List::of)
                        .filter(row -> !String.join("", row).isBlank())
                        .toList());
                super.okPressed();
            } catch (Refusal refusal) {
                setErrorMessage(Theme.literal(refusal.getMessage()));
            }
        });
    }
}

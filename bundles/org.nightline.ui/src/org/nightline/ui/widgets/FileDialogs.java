package org.nightline.ui.widgets;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;

/** Asks the user for files. */
public final class FileDialogs {
    private static final String FOLDER = "folder";

    private FileDialogs() {}
    /**
     * Asks where to save a file.
     *
     * @param endings with their dots; the first is added to a name that has none of them
     */
    public static Optional<Path> save(String name, String... endings) {
        var dialog = new FileDialog(ErrorDialogs.shell(), SWT.SAVE);
        dialog.setFilterExtensions(
                Stream.of(endings).map(ending -> "*" + ending).toArray(String[]::new));
        startInLastFolder(dialog);
        dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", " ") + endings[0]);
        return ask(dialog)
                .map(text ->
                        Stream.of(endings).anyMatch(text.toLowerCase(Locale.ROOT)::endsWith) ? text : text + endings[0])
                .map(Path::of)
                .filter(path -> !Files.exists(path)
                        || MessageDialog.openConfirm(
                                ErrorDialogs.shell(),
                                tr("Replace the file?"),
                                Theme.literal(tr(
                                        "The file {file} already exists. Do you want to replace it?",
                                        path.getFileName()))));
    }

    public static List<Path> open(String title, String pattern) {
        var dialog = new FileDialog(ErrorDialogs.shell(), SWT.OPEN | SWT.MULTI);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {pattern, "*"});
        startInLastFolder(dialog);
        return ask(dialog).isEmpty()
                ? List.of()
                : Stream.of(dialog.getFileNames())
                        .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
                        .toList();
    }

    private static void startInLastFolder(FileDialog dialog) {
        dialog.setFilterPath(WorkbenchPreferences.paths(FOLDER).stream()
                .filter(Files::isDirectory)
                .findFirst()
                .orElse(Path.of("").toAbsolutePath())
                .toString());
    }

    private static Optional<String> ask(FileDialog dialog) {
        Optional<String> chosen = Optional.ofNullable(dialog.open());
        chosen.ifPresent(file -> WorkbenchPreferences.put(FOLDER, dialog.getFilterPath()));
        return chosen;
    }

    /** Hands over the files and folders that are dropped on a control. */
    public static void onDrop(Control control, Consumer<List<Path>> receiver) {
        var target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    control.getDisplay()
                            .asyncExec(() -> ErrorDialogs.attempt(() -> receiver.accept(
                                    Stream.of(names).map(Path::of).toList())));
                }
            }
        });
    }
}

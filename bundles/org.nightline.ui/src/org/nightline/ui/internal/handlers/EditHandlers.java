package org.nightline.ui.internal.handlers;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.nightline.ui.internal.dialogs.OutlineDialogs;
import org.nightline.ui.internal.parts.SelectionTracker;
import org.nightline.ui.widgets.Theme;
import org.nightline.workspace.internal.OutlineEdits;
import org.nightline.workspace.internal.UndoHistory;

/** The handlers of the commands that undo, and that rename, copy, move and delete parts of a project. */
public final class EditHandlers {
    private EditHandlers() {}

    public static final class Undo extends WorkspaceHandler implements IElementUpdater {
        @Override
        void run(Call call) {
            call.node().project().history().undo();
        }

        @Override
        @SuppressWarnings("rawtypes") // As the interface declares it.
        public void updateElement(UIElement element, Map parameters) {
            element.setText(nextEdit(element, UndoHistory::undoLabel)
                    .map(edit -> tr("&Undo: {edit}", edit))
                    .orElse(tr("&Undo")));
        }
    }

    public static final class Redo extends WorkspaceHandler implements IElementUpdater {
        @Override
        void run(Call call) {
            call.node().project().history().redo();
        }

        @Override
        @SuppressWarnings("rawtypes") // As the interface declares it.
        public void updateElement(UIElement element, Map parameters) {
            element.setText(nextEdit(element, UndoHistory::redoLabel)
                    .map(edit -> tr("&Redo: {edit}", edit))
                    .orElse(tr("&Redo")));
        }
    }

    public static final class Rename extends WorkspaceHandler {
        @Override
        void run(Call call) {
            OutlineDialogs.rename(call.node());
        }
    }

    public static final class Duplicate extends WorkspaceHandler {
        @Override
        void run(Call call) {
            OutlineDialogs.duplicate(call.node())
                    .ifPresent(copy -> call.selection().select(List.of(copy)));
        }
    }

    public static final class Move extends WorkspaceHandler {
        @Override
        void run(Call call) {
            OutlineDialogs.move(call.selection().nodes());
        }
    }

    public static final class Delete extends WorkspaceHandler {
        @Override
        void run(Call call) {
            OutlineEdits.delete(
                    call.selection().nodes(),
                    loss -> MessageDialog.open(
                                    MessageDialog.WARNING,
                                    call.window().getShell(),
                                    tr("Delete actions of the programme?"),
                                    loss.text(),
                                    SWT.NONE,
                                    tr("Delete"),
                                    tr("Cancel"))
                            == 0);
        }
    }

    private static Optional<String> nextEdit(UIElement element, Function<UndoHistory, Optional<String>> label) {
        return element.getServiceLocator()
                .getService(SelectionTracker.class)
                .first()
                .flatMap(node -> label.apply(node.project().history()))
                .map(Theme::literal);
    }
}

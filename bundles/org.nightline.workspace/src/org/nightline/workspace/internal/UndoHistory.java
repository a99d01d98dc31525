package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.model.Project;

/** A project's command stack. Any change to the model is recorded as it is made, so that it can be undone. */
public final class UndoHistory {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final Project model;
    private final Runnable listener;
    private final BooleanSupplier isOpen;
    private boolean recording;
    private boolean unsavedFromStart;
    private long changes;

    UndoHistory(Project model, Runnable listener, BooleanSupplier isOpen) {
        this.listener = listener;
        this.isOpen = isOpen;
        this.model = model;
        // The recorder takes an object that is in no resource for a deleted one, and moves it into the change.
        new ResourceImpl().getContents().add(model);
        stack.addCommandStackListener(event -> {
            changes++;
            listener.run();
        });
    }
    /** Makes a change as one step of undo. If the change throws, all of it is taken back. */
    public void edit(Message label, Runnable change) {
        type(label, new Object(), model, change);
    }
    /**
     * @param key joins this to the last edit, where that has the same one
     * @param within all that it may change, which keeps typing quick in a large project
     */
    public void type(Message label, Object key, EObject within, Runnable change) {
        if (recording) {
            change.run();
            return;
        }
        var recorder = new ChangeRecorder(within);
        ChangeDescription description;
        boolean whole = false;
        recording = true;
        try {
            change.run();
            whole = true;
        } finally {
            recording = false;
            description = recorder.endRecording();
            recorder.dispose();
            if (!whole) {
                description.apply();
            }
        }
        if (description.getObjectChanges().isEmpty()) {
            return;
        }
        last(key)
                .ifPresentOrElse(
                        step -> {
                            step.parts.add(description);
                            changes++;
                            listener.run();
                        },
                        () -> stack.execute(new RecordedEdit(label, key, description)));
    }

    /** Takes back what was typed under this key, because it turned out to be no value. */
    public void retract(Object key) {
        last(key).ifPresent(step -> stack.undo());
    }

    private Optional<RecordedEdit> last(Object key) {
        return stack.getUndoCommand() instanceof RecordedEdit step
                        && step.key.equals(key)
                        && stack.isSaveNeeded()
                        && !stack.canRedo()
                ? Optional.of(step)
                : Optional.empty();
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    /** Ties the last edits of two projects, so that they are undone and redone together. */
    void tieTo(UndoHistory other) {
        if (stack.getUndoCommand() instanceof RecordedEdit mine
                && other.stack.getUndoCommand() instanceof RecordedEdit theirs) {
            mine.tiedEdits.put(other, theirs);
            theirs.tiedEdits.put(this, mine);
        }
    }

    public void undo() {
        together(CommandStack::getUndoCommand, CommandStack::undo);
    }

    public void redo() {
        together(CommandStack::getRedoCommand, CommandStack::redo);
    }

    private void together(Function<CommandStack, @Nullable Command> next, Consumer<CommandStack> move) {
        List<UndoHistory> all = new ArrayList<>(List.of(this));
        if (next.apply(stack) instanceof RecordedEdit step) {
            step.tiedEdits.forEach((other, twin) -> {
                boolean open = other.isOpen.getAsBoolean();
                if (open && next.apply(other.stack) != twin) {
                    throw new Refusal(msg(
                            "“{edit}” also changed “{project}”, which has been edited since. Undo the later edits in that project first, or move the item again.",
                            step.wording,
                            other.model.getName()));
                }
                if (open) {
                    all.add(other);
                }
            });
        }
        all.forEach(history -> move.accept(history.stack));
    }

    public boolean isUnsaved() {
        return unsavedFromStart || stack.isSaveNeeded();
    }
    /** Returns a count that rises with every edit, undo and redo. */
    public long changes() {
        return changes;
    }

    void markSaved() {
        unsavedFromStart = false;
        stack.saveIsDone();
    }

    void markUnsaved() {
        unsavedFromStart = true;
        changes++;
    }
    /** One step of undo. Its changes have already been made when the stack gets it. */
    private static final class RecordedEdit extends AbstractCommand {
        private final Message wording;
        private final Object key;
        private final Map<UndoHistory, RecordedEdit> tiedEdits = new WeakHashMap<>();
        private final List<ChangeDescription> parts = new ArrayList<>();

        RecordedEdit(Message label, Object key, ChangeDescription first) {
            wording = label;
            this.key = key;
            parts.add(first);
        }

        @Override
        public String getLabel() {
            return wording.text();
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // Recorded, not run.
        }

        @Override
        public void undo() {
            parts.reversed().forEach(ChangeDescription::applyAndReverse);
        }

        @Override
        public void redo() {
            parts.forEach(ChangeDescription::applyAndReverse);
        }
    }
}

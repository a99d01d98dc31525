package org.nightline.ui.internal.handlers;

import java.util.List;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.TypedReadings;
import org.nightline.ui.internal.welcome.WelcomeEditor;
import org.nightline.workspace.internal.ProjectNode;

/** The handlers of the commands that bring data in. */
public final class ImportHandlers {
    private ImportHandlers() {}

    public static final class Files extends WorkspaceHandler {
        @Override
        void run(Call call) {
            boolean first = call.workspace().openProjects().isEmpty();
            ProjectNode target = ImportDialogs.targetOf(call.selection(), call.workspace());
            ImportDialogs.start(target, List.of());
            // A first import that is cancelled leaves no empty project behind.
            if (first
                    && target.project().history().undoLabel().isEmpty()
                    && call.workspace().openProjects().size() == 1) {
                call.workspace().close(target.project());
                WelcomeEditor.open(call.window().getActivePage());
            }
        }
    }

    public static final class CopiedTable extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ImportDialogs.paste(call.node());
        }
    }

    public static final class Benchmark extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ImportDialogs.benchmark(call.workspace());
        }
    }

    public static final class Type extends WorkspaceHandler {
        @Override
        void run(Call call) {
            TypedReadings.open(call.node());
        }
    }
}

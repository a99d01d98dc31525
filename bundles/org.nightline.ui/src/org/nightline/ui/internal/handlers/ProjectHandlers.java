package org.nightline.ui.internal.handlers;

import static org.nightline.core.text.Message.tr;

import java.nio.file.Path;
import java.util.List;
import org.nightline.store.ProjectFile;
import org.nightline.ui.internal.dialogs.ProjectDialogs;
import org.nightline.ui.widgets.FileDialogs;

/** The handlers of the commands that create, open, save and close projects. */
public final class ProjectHandlers {
    private ProjectHandlers() {}

    public static final class New extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ProjectDialogs.create(call.workspace());
        }
    }

    public static final class Open extends WorkspaceHandler {
        @Override
        void run(Call call) {
            call.parameter("path")
                    .map(path -> List.of(Path.of(path)))
                    .orElseGet(() -> FileDialogs.open(tr("Open a project"), "*" + ProjectFile.ENDING))
                    .forEach(path -> ProjectDialogs.open(call.workspace(), path));
        }
    }

    public static final class OpenSample extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ProjectDialogs.openSample(call.workspace());
        }
    }

    public static final class Save extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ProjectDialogs.save(call.node().project());
        }
    }

    public static final class SaveAs extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ProjectDialogs.saveAs(call.node().project());
        }
    }

    public static final class Close extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ProjectDialogs.close(call.node().project());
        }
    }
}

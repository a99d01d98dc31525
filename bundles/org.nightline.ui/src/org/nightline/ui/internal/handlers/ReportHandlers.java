package org.nightline.ui.internal.handlers;

import org.nightline.ui.internal.dialogs.ReportDialogs;

/** The handlers of the commands that write reports and data requests. */
public final class ReportHandlers {
    private ReportHandlers() {}

    public static final class Write extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ReportDialogs.report(call.node());
        }
    }

    public static final class Progress extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ReportDialogs.progress(call.node());
        }
    }

    public static final class Request extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ReportDialogs.request(call.node());
        }
    }

    public static final class Firm extends WorkspaceHandler {
        @Override
        void run(Call call) {
            ReportDialogs.letterhead();
        }
    }
}

package org.nightline.core.rules;

import org.nightline.core.Snapshot;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;

/** Marks the input of the run command, where a default that has changed keeps its released value for users' scripts. */
public final class Scripted {
    /** No analysis declares it, so it is in no form and cannot be stored. */
    public static final Setting<String> MARK = Setting.of("scripted", Message.EMPTY, Words.ANY, Message.EMPTY);

    private Scripted() {}

    public static boolean is(Snapshot input) {
        return input.entered(MARK);
    }
}

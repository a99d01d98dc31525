package org.nightline.engine.profile;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.nightline.core.text.Message;
import org.nightline.engine.io.Launch;

/**
 * The profiles on other computers that this user has asked for. Windows signs in to any server whose path is opened, so a
 * path that came in somebody else's project is never opened unasked.
 */
public final class KnownProfiles {
    private KnownProfiles() {}

    private static Path list() {
        return Launch.home().resolve("profiles.txt");
    }

    public static boolean mayBeReadUnasked(String source) {
        if (!source.matches("(?s)[\\\\/][\\\\/?].*")) {
            return true;
        }
        try {
            return Files.readAllLines(list()).contains(source);
        } catch (IOException none) {
            return false;
        }
    }

    public static void remember(String source) {
        if (!mayBeReadUnasked(source) && source.lines().count() == 1) {
            try {
                Files.createDirectories(Launch.home());
                Files.write(list(), List.of(source), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            } catch (IOException readOnly) {
                // The profile is then checked only on request.
            }
        }
    }

    public static Message unchecked(String source) {
        return msg(
                "The profile {file} has not been checked for changes, because it is on a server from which you have not opened it before.",
                source);
    }
}

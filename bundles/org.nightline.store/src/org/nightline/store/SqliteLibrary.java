package org.nightline.store;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Files;
import java.nio.file.Path;
import org.nightline.core.Refusal;
import org.nightline.engine.io.Launch;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native library, which its driver must first unpack into a folder from which programs may run. */
final class SqliteLibrary {
    private static final String FOLDER = "org.sqlite.tmpdir";
    private static final long ROOM = 4 << 20;
    private static boolean loaded;

    private SqliteLibrary() {}

    /** @throws Refusal where no folder will do, which says nothing about any project */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        // The driver would print a stack trace of each failure.
        System.setProperty("org.slf4j.simpleLogger.log.org.sqlite", "off");
        Path temporary = Path.of(System.getProperty(FOLDER, System.getProperty("java.io.tmpdir")));
        Path own = Launch.home().resolve("cache");
        loaded = loadsFrom(temporary) || isMade(own) && loadsFrom(own);
        if (!loaded) {
            throw new Refusal(msg(
                    "Projects cannot be opened or saved, because SQLite cannot be started from the temporary"
                            + " folder {temporary} or from {own}. Each folder is missing, full or read-only, or does not allow"
                            + " programs to run. No project was changed. Set NIGHTLINE_HOME to a folder that you can write to.",
                    temporary,
                    own));
        }
    }

    private static boolean isMade(Path folder) {
        return folder.toFile().mkdirs() || Files.isDirectory(folder);
    }

    private static boolean loadsFrom(Path folder) {
        if (!Files.isDirectory(folder) || !Files.isWritable(folder) || isFull(folder)) {
            return false;
        }
        System.setProperty(FOLDER, folder.toString());
        try {
            return SQLiteJDBCLoader.initialize();
        } catch (Exception | UnsatisfiedLinkError unusable) {
            return false;
        }
    }

    private static boolean isFull(Path folder) {
        // A drive that does not tell its size gives 0 for both.
        return folder.toFile().getTotalSpace() > 0 && folder.toFile().getUsableSpace() < ROOM;
    }
}

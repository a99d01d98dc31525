package org.nightline.store;

import static org.nightline.core.text.Message.msg;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.Project;

/**
 * The unsaved edits of an open project, in a file in the user's own folder: the model, and the readings that its
 * project file lacks. A lock tells the files of a running workbench from those that a crash left.
 */
public final class Recovery implements AutoCloseable {
    private static final String ENDING = ".recovery";
    /**
     * @param file the project's own, where it had one
     */
    public record Restored(ProjectContent content, Optional<ProjectFile> file) {}

    private final Path path;
    private final FileChannel lock;

    private Recovery(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static Recovery create(Path folder) {
        Path path = folder.resolve(UUID.randomUUID() + ENDING);
        try {
            Files.createDirectories(folder);
            return claim(path)
                    .orElseThrow(() -> new Refusal(
                            msg("Cannot keep unsaved edits in {file}: {cause}.", folder, msg("it is in use"))));
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot keep unsaved edits in {file}: {cause}.", folder, Refusal.causeOf(failure)));
        }
    }
    /** Returns the files that no running workbench holds. */
    public static List<Recovery> abandoned(Path folder) {
        List<Recovery> found = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(
                folder.toFile().listFiles(each -> each.getName().endsWith(ENDING)), new File[0])) {
            try {
                claim(file.toPath()).ifPresent(found::add);
            } catch (IOException failure) {
                throw new Refusal(msg("Cannot open {file}: {cause}.", file.toPath(), Refusal.causeOf(failure)));
            }
        }
        return found;
    }

    private static Optional<Recovery> claim(Path path) throws IOException {
        FileChannel channel =
                FileChannel.open(Path.of(path + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean free;
        try {
            free = channel.tryLock() != null;
        } catch (OverlappingFileLockException ours) {
            free = false;
        }
        if (!free) {
            channel.close();
        }
        return free ? Optional.of(new Recovery(path, channel)) : Optional.empty();
    }
    /** @param model a copy, which nothing edits meanwhile */
    public synchronized void write(Project model, Blocks blocks, Optional<ProjectFile> origin) {
        if (!lock.isOpen()) {
            return;
        }
        try (Database database = Database.open(path, true)) {
            database.run("BEGIN IMMEDIATE");
            if (database.pragma("user_version") == 0) {
                database.create(Formats.KNOWN.latest());
            }
            Set<String> stored = Set.copyOf(database.texts("SELECT key FROM readings"));
            for (String key : Outline.readingKeys(model)) {
                if (blocks.isHeld(key) && !stored.contains(key)) {
                    database.putBlock(key, blocks.block(key));
                }
            }
            database.run("PRAGMA user_version = " + Formats.KNOWN.latest());
            database.putModel(
                    origin.map(file -> file.revision() + " " + file.path()).orElse(""), ModelXml.write(model));
            database.run("COMMIT");
        } catch (SQLException failure) {
            throw new Refusal(msg(
                    "Unsaved edits cannot be kept in {folder}: {cause} Save your work now.",
                    path.getParent(),
                    ProjectFile.cause(failure)));
        }
    }
    /** Reads the unsaved edits. The result is empty if the crash came before anything was written. */
    public synchronized Optional<Restored> restore() {
        try (Database database = Database.open(path, false)) {
            if (database.pragma("user_version") == 0) {
                return Optional.empty();
            }
            if (!database.hasOurSchema()) {
                throw new DamagedFileException(msg("its tables have been changed"));
            }
            var content = new ProjectContent(Formats.KNOWN.model(database, path, Cancellation.NEVER), new Blocks());
            for (String key : database.texts("SELECT key FROM readings")) {
                database.block(key).ifPresent(content.blocks()::put);
            }
            String[] origin = database.revision().split(" ", 2);
            return Optional.of(new Restored(
                    content,
                    origin.length < 2
                            ? Optional.empty()
                            : Optional.of(ProjectFile.resume(Path.of(origin[1]), content, origin[0]))));
        } catch (SQLException | IOException failure) {
            throw new Refusal(
                    msg("The unsaved edits in {file} cannot be read: {cause}", path, ProjectFile.cause(failure)));
        }
    }
    /** Deletes the file: its edits are saved, or not wanted. */
    public synchronized void discard() {
        close();
        try {
            for (String ending : List.of("", "-journal", ".lock")) {
                Files.deleteIfExists(Path.of(path + ending));
            }
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot delete {file}: {cause}.", path, Refusal.causeOf(failure)));
        }
    }
    /** Leaves the file for a later start. */
    @Override
    public synchronized void close() {
        try {
            lock.close();
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot release {file}: {cause}.", path, Refusal.causeOf(failure)));
        }
    }
}

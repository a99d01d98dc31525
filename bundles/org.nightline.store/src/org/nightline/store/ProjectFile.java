package org.nightline.store;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;
import org.nightline.engine.io.AbandonedDrafts;
import org.nightline.engine.io.Draft;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.readings.Blocks;

/** A project in its one file. The file is open only while it is read or saved, so it can be copied or mailed. */
public final class ProjectFile {
    public static final String ENDING = ".nightline";

    private static final int CORRUPT = 11;
    private static final Message FOREIGN = msg("another program has changed its tables.");

    private final Path path;
    private final ProjectContent content;
    private final Formats formats;
    private volatile String revision;

    private ProjectFile(Path path, ProjectContent content, String revision, Formats formats) {
        this.formats = formats;
        this.path = path.toAbsolutePath().normalize();
        this.content = content;
        this.revision = revision;
    }

    public static boolean isNamedLikeOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
    }

    /** Returns the name of the project that a file would hold. */
    public static String titleOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\" + ENDING + "$", "");
    }

    /** Takes up recovered edits. If the file was saved by someone else meanwhile, a save is refused as usual. */
    static ProjectFile resume(Path path, ProjectContent content, String revision) {
        var file = new ProjectFile(path, content, revision, Formats.KNOWN);
        content.blocks().savedTo(file::blocks, Set.of());
        return file;
    }

    String revision() {
        return revision;
    }

    public Path path() {
        return path;
    }

    public ProjectContent content() {
        return content;
    }

    /** @throws Refusal where the file is missing, damaged or newer; it is left untouched */
    public static ProjectFile open(Path path) {
        return open(path, Cancellation.NEVER);
    }

    public static ProjectFile open(Path path, Cancellation cancellation) {
        return open(path, Formats.KNOWN, cancellation);
    }

    static ProjectFile open(Path path, Formats formats, Cancellation cancellation) {
        try {
            // Unlike a test of the path, this tells a missing file from one that may not be reached.
            if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
                throw new Refusal(msg("{file} is a folder or a device, not a Nightline project.", path));
            }
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot open {file}: {cause}.", path, Refusal.causeOf(failure)));
        }
        try (Database database = Database.open(path, false)) {
            database.run("BEGIN");
            if (database.pragma("application_id") != Database.APPLICATION) {
                throw new Refusal(msg("{file} is not a Nightline project.", path.getFileName()));
            }
            if (!database.hasOurSchema()) {
                throw new Refusal(msg(
                        "{file} is not a Nightline project that can be opened safely: {cause} The file has not been changed.",
                        path.getFileName(),
                        FOREIGN));
            }
            var file = new ProjectFile(
                    path,
                    new ProjectContent(formats.model(database, path, cancellation), new Blocks()),
                    database.revision(),
                    formats);
            if (Files.size(path) < (long) database.pragma("page_count") * database.pragma("page_size")
                    || !Set.copyOf(database.texts("SELECT key FROM readings"))
                            .containsAll(Outline.readingKeys(file.content.project()))) {
                throw new DamagedFileException(msg("a part of it is missing"));
            }
            cancellation.check();
            file.content.blocks().savedTo(file::blocks, Set.of());
            return file;
        } catch (SQLException | IOException failure) {
            throw new Refusal(msg(
                    "{file} cannot be opened: {cause} The file has not been changed.",
                    path.getFileName(),
                    cause(failure)));
        }
    }

    /** Writes a whole new file beside the target, and only then moves it into place. */
    public static ProjectFile saveAs(ProjectContent content, Path path, Cancellation cancellation) {
        return write(content, path, true, cancellation);
    }

    /** @throws Refusal where the file exists by the time that it is written */
    public static ProjectFile create(ProjectContent content, Path path) {
        return write(content, path, false, Cancellation.NEVER);
    }

    private static ProjectFile write(ProjectContent content, Path path, boolean replace, Cancellation cancellation) {
        var file = new ProjectFile(path, content, UUID.randomUUID().toString(), Formats.KNOWN);
        Set<String> keys = Outline.readingKeys(content.project());
        try (Draft draft = Draft.of(file.path)) {
            try (Database database = Database.open(draft.path(), true)) {
                // The draft is synced once, when it is whole.
                database.run("PRAGMA journal_mode = OFF");
                database.run("PRAGMA synchronous = OFF");
                database.create(Formats.KNOWN.latest());
                database.run("BEGIN");
                file.write(database, keys, file.revision, cancellation);
            }
            takeOver(draft, replace);
        } catch (FileAlreadyExistsException taken) {
            throw new Refusal(msg(
                    "{file} has just been created by someone else. Try again to add to that project.",
                    path.getFileName()));
        } catch (IOException failure) {
            throw new Refusal(msg("Cannot save {file}: {cause}.", path, Refusal.causeOf(failure)));
        } catch (SQLException failure) {
            throw file.unsaved(cause(failure));
        }
        content.blocks().savedTo(file::blocks, keys);
        return file;
    }

    private static void takeOver(Draft draft, boolean replace) throws IOException {
        Path journal = draft.target().resolveSibling(draft.target().getFileName() + "-journal");
        if ((replace || !Files.exists(draft.target())) && Files.exists(journal)) {
            // A journal that an earlier file of this name left would be played into the new one. It is played into
            // that file first, which is then whole if this save is cut off too.
            try (Database earlier = Database.open(draft.target(), false)) {
                earlier.revision();
            } catch (SQLException goneOrForeign) {
                // There is nothing to keep whole.
            }
            Files.deleteIfExists(journal);
        }
        if (replace) {
            draft.replace();
        } else {
            draft.create();
        }
    }

    /** Tells whether someone else has saved the file since it was opened or saved here. A file that cannot be read now is left for a save to report. */
    public boolean isOutdated() {
        try (Database database = Database.open(path, false)) {
            return !database.revision().equals(revision);
        } catch (SQLException unreadable) {
            return false;
        }
    }

    /** Saves in one transaction, which writes only the readings that are new. */
    public void save(Cancellation cancellation) {
        if (!Files.exists(path)) {
            throw unsaved(msg("the file or its folder is gone."));
        }
        AbandonedDrafts.deleteBeside(path);
        Set<String> keys = Outline.readingKeys(content.project());
        String next = UUID.randomUUID().toString();
        try {
            // Readings that the file is about to drop stay in memory, for undo.
            Set<String> stored;
            int format;
            try (Database database = Database.open(path, false)) {
                stored = Set.copyOf(database.texts("SELECT key FROM readings"));
                format = database.pragma("user_version");
            }
            List<String> dropped =
                    stored.stream().filter(key -> !keys.contains(key)).toList();
            content.blocks().hold(dropped);
            // Copied before the file is locked: on Linux and macOS, closing the copy's source would drop the lock.
            try (Draft backup = format < formats.latest() ? backUp(format) : null;
                    Database database = Database.open(path, false)) {
                database.run("BEGIN IMMEDIATE");
                if (!database.hasOurSchema()) {
                    throw unsaved(FOREIGN);
                }
                if (!database.revision().equals(revision)) {
                    throw unsaved(
                            msg("someone else has saved it since it was opened here, and their work would be lost."));
                }
                if (backup != null) {
                    backup.create();
                    database.run("PRAGMA user_version = " + formats.latest());
                }
                for (String key : dropped) {
                    database.deleteBlock(key);
                }
                write(
                        database,
                        keys.stream().filter(key -> !stored.contains(key)).toList(),
                        next,
                        cancellation);
            }
        } catch (SQLException | IOException failure) {
            throw unsaved(cause(failure));
        }
        revision = next;
        content.blocks().savedTo(this::blocks, keys);
    }

    /** Copies a file of an older format, under a name that is free. */
    private Draft backUp(int format) {
        Path name = Stream.iterate(1, number -> number + 1)
                .map(number -> path.resolveSibling(
                        titleOf(path) + ".format-" + format + (number == 1 ? "" : "-" + number) + ENDING))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
        try {
            Draft draft = Draft.like(path, name);
            try (OutputStream out = Files.newOutputStream(draft.path())) {
                Files.copy(path, out);
            } catch (IOException failure) {
                draft.close();
                throw failure;
            }
            return draft;
        } catch (IOException failure) {
            throw new Refusal(
                    msg("Cannot back up the older project as {file}: {cause}.", name, Refusal.causeOf(failure)));
        }
    }

    private void write(Database database, Collection<String> keys, String next, Cancellation cancellation)
            throws SQLException, IOException {
        double done = 0;
        for (List<String> lot : Blocks.lots(keys)) {
            Map<String, byte[]> blocks = content.blocks().blocks(lot);
            for (String key : lot) {
                cancellation.progress(done++ / keys.size());
                database.putBlock(key, blocks.get(key));
            }
        }
        database.putModel(next, ModelXml.write(content.project()));
        database.run("COMMIT");
    }

    private Map<String, byte[]> blocks(Collection<String> keys) {
        try (Database database = Database.open(path, false)) {
            // One transaction locks the file once for all of them.
            database.run("BEGIN");
            Map<String, byte[]> found = new HashMap<>();
            for (String key : keys) {
                database.block(key).ifPresent(block -> found.put(key, block));
            }
            return found;
        } catch (SQLException | IOException failure) {
            throw new Refusal(
                    msg("The readings cannot be loaded from {file}: {cause}", path.getFileName(), cause(failure)),
                    Finding.READINGS);
        }
    }

    private Refusal unsaved(Message cause) {
        return new Refusal(msg(
                "{file} was not saved: {cause} Save the project under another name or in another folder.",
                path.getFileName(),
                cause));
    }

    /** Words a failure. It says "damaged" only where the file's own bytes are at fault. */
    static Message cause(Exception failure) {
        if (failure instanceof FileSystemException system) {
            return msg("Cannot use {file}: {cause}.", String.valueOf(system.getFile()), Refusal.causeOf(system));
        }
        Message detail = failure instanceof DamagedFileException damaged
                ? damaged.fault()
                : verbatim(String.valueOf(failure.getMessage()));
        // The low byte is SQLite's primary result code. Any other failure is of what we unpack and parse.
        return switch (failure instanceof SQLException sql ? sql.getErrorCode() & 0xFF : CORRUPT) {
            case 5, 6 -> msg("another program is using it.");
            case 3, 8 -> msg("the file or its folder is read-only.");
            case 7 -> msg("there is not enough memory.");
            case 10 -> msg("the disk or the connection to it failed, or the disk is full.");
            case CORRUPT -> msg("it is damaged ({fault}).", detail);
            case 13 -> msg("the disk is full.");
            case 14 -> msg("the file or its folder is missing or cannot be accessed, or the path is too long.");
            case 15, 22 -> msg("the drive does not support file locking, or cannot hold a file of this size.");
            case 26 -> msg("it is not a Nightline project.");
            default -> msg("SQLite reports {fault}.", detail);
        };
    }
}

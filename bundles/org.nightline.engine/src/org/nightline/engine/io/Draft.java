package org.nightline.engine.io;

import static org.nightline.core.text.Message.tr;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * A file that is written beside its target, and takes the target's name only once it is whole and on the disk. So a
 * crash or a power cut leaves the old file or the new one.
 */
public final class Draft implements AutoCloseable {
    /** Of the target's name, so that the draft's stays within the 255 bytes that file systems allow. */
    private static final int MOST_LETTERS = 50;

    private final Path target;
    private final Path path;

    private final Path original;

    private Draft(Path target, Path path, Path original) {
        this.original = original;
        this.target = target;
        this.path = path;
    }

    /** An empty file. Where the target is a link, the draft is for the file that it points to. */
    public static Draft of(Path file) throws IOException {
        return like(file, file);
    }

    /** An empty file that will get the permissions of another, where that exists. */
    public static Draft like(Path original, Path file) throws IOException {
        Path target = Files.isSymbolicLink(file) && Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw new FileSystemException(file.toString(), null, tr("it is a folder"));
        }
        AbandonedDrafts.deleteBeside(target);
        Path path = target.resolveSibling(
                stem(target) + AbandonedDrafts.ending(ProcessHandle.current().pid()));
        return new Draft(target, FileAccess.createLike(original, path), original);
    }

    static String stem(Path target) {
        int[] letters =
                target.getFileName().toString().codePoints().limit(MOST_LETTERS).toArray();
        return new String(letters, 0, letters.length);
    }

    public Path path() {
        return path;
    }

    public Path target() {
        return target;
    }

    /** Takes the place of whatever file has the name. */
    public void replace() throws IOException {
        syncFile();
        FileAccess.copy(original, path);
        try {
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AccessDeniedException held) {
            // The folder took the draft, so the file is at fault: Windows says this of one that Excel has open.
            throw new FileSystemException(target.toString(), null, tr("it is open in another program, or read-only"));
        }
        syncFolder();
    }

    /** @throws FileAlreadyExistsException where the name is taken, even if only since an instant ago */
    public void create() throws IOException {
        syncFile();
        FileAccess.copy(original, path);
        try {
            // Unlike a move, a link tests and takes the name in one step.
            Files.createLink(target, path);
        } catch (IOException | UnsupportedOperationException takenOrNoLinks) {
            Files.move(path, target);
        }
        syncFolder();
    }

    private void syncFile() throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (FileSystemException named) {
            throw named;
        } catch (IOException unnamed) {
            // A shared drive may tell only now that it is full. That is its fault, and no damage to the file.
            throw new FileSystemException(target.toString(), null, unnamed.getMessage());
        }
    }

    private void syncFolder() {
        try (FileChannel channel = FileChannel.open(target.getParent(), StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some shared drives cannot open a folder. The file is in place all the same.
        }
    }

    /** Deletes the draft, unless it has moved into place. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}

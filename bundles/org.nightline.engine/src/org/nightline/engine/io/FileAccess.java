package org.nightline.engine.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Gives a new file the permissions of the one that it replaces or copies. */
final class FileAccess {
    private FileAccess() {}

    /** Creates an empty file that no more people can read than can read the original, if there is one. */
    static Path createLike(Path original, Path file) throws IOException {
        if (!Files.exists(original)) {
            return Files.createFile(file);
        }
        if (Files.getFileAttributeView(original, PosixFileAttributeView.class) != null) {
            return Files.createFile(
                    file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        Files.createFile(file);
        AclFileAttributeView list = Files.getFileAttributeView(original, AclFileAttributeView.class);
        if (list != null) {
            attempt(() ->
                    Files.getFileAttributeView(file, AclFileAttributeView.class).setAcl(list.getAcl()));
        }
        return file;
    }

    /** Copies the owner, group and permissions, once the file is written. They may make it read-only. */
    static void copy(Path original, Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view == null || !Files.exists(original)) {
            return;
        }
        PosixFileAttributes wanted = Files.readAttributes(original, PosixFileAttributes.class);
        attempt(() -> view.setGroup(wanted.group()));
        Set<PosixFilePermission> permissions = new HashSet<>(wanted.permissions());
        if (!view.readAttributes().group().equals(wanted.group())
                && !permissions.contains(PosixFilePermission.OTHERS_READ)) {
            // What one group was allowed must not pass to another.
            permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
        }
        attempt(() -> view.setPermissions(permissions));
        attempt(() -> view.setOwner(wanted.owner()));
    }

    private interface Change {
        void make() throws IOException;
    }

    private static void attempt(Change change) {
        try {
            change.make();
        } catch (IOException notAllowed) {
            // Only an administrator may give a file away, and memory sticks and some shared drives have no permissions.
        }
    }
}

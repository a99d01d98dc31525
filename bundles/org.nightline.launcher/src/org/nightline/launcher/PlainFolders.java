package org.nightline.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folders that Equinox is given. It keeps paths in URLs without escaping them, so it misreads a "#" or "%", and it
 * sees through links. And on Windows, Java loads no native library from a path outside the system's code page. Where a
 * folder has such a name, a copy under a plain name stands in. Projects, unsaved edits and plug-ins never need one.
 */
final class PlainFolders {
    private static final String STATE = ".metadata";

    private final Host host;
    private final Path home;

    PlainFolders(Host host, Path home) {
        this.host = host;
        this.home = home;
    }

    boolean isPlain(Path folder) throws IOException {
        String path = folder.toRealPath().toString();
        return path.chars().noneMatch(letter -> "#%?!".indexOf(letter) >= 0) && isInCodePage(path);
    }

    private boolean isInCodePage(String path) {
        return !host.isWindows()
                || Charset.forName(host.property("sun.jnu.encoding"), StandardCharsets.US_ASCII)
                        .newEncoder()
                        .canEncode(path);
    }

    /** SQLite's driver and SWT unpack theirs under the user's name, which can be in any script. */
    void placeNativeLibraries() throws IOException {
        if (!isInCodePage(home + host.property("user.home") + host.property("java.io.tmpdir"))) {
            host.properties().putIfAbsent("org.sqlite.tmpdir", base().toString());
            host.properties().putIfAbsent("jna.tmpdir", base().toString());
        }
    }

    /** Equinox's cache belongs to one copy of the product. */
    Path cacheOf(Path product) throws IOException {
        return base().resolve("cache")
                .resolve(Integer.toHexString(product.toRealPath().toString().hashCode()));
    }

    Path product(Path product) throws IOException {
        if (isPlain(product)) {
            return product.toRealPath();
        }
        Path copy = cacheOf(product).resolve("product");
        for (String part : List.of("plugins", "configuration")) {
            mirror(product.resolve(part), copy.resolve(part));
        }
        return copy;
    }

    /** Where the workbench keeps its layout and preferences while it runs. */
    Path workspace() throws IOException {
        if (!isPlain(home)) {
            mirror(home.resolve(STATE), base().resolve(STATE));
        }
        return base();
    }

    /** Copies the layout and preferences back from a substitute folder, which the system may clear at any time. */
    void keepWorkspace() throws IOException {
        if (!isPlain(home)) {
            mirror(base().resolve(STATE), home.resolve(STATE));
        }
    }

    /**
     * Returns the user's folder if its name is plain. Otherwise returns a substitute, whose path is kept in the user's
     * folder.
     */
    private Path base() throws IOException {
        Files.createDirectories(home);
        if (isPlain(home)) {
            return home;
        }
        Path record = home.resolve("stand-in.txt");
        if (Files.exists(record)) {
            Path known = Path.of(Files.readString(record));
            // Once it has been cleared away, someone else could make a folder of that name, with their own code in it.
            if (known.isAbsolute()
                    && Files.isDirectory(known, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(known).equals(Files.getOwner(record))) {
                return known;
            }
        }
        for (Path scratch : host.scratchFolders()) {
            if (Files.isWritable(scratch) && isPlain(scratch)) {
                Path made = Files.createTempDirectory(scratch.toAbsolutePath(), "nightline-");
                Files.writeString(record, made.toString());
                return made;
            }
        }
        throw new IOException("Eclipse cannot work in " + home + ", because of a character in that name, and no other"
                + " folder can be written to. Set NIGHTLINE_HOME to a folder whose path has only letters from A to Z.");
    }

    /** Copies the files that are missing or have another date. Each appears whole, since commands run side by side. */
    private static void mirror(Path from, Path to) throws IOException {
        if (!Files.isDirectory(from)) {
            return;
        }
        try (Stream<Path> all = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                if (copy.toFile().lastModified() != file.toFile().lastModified() || !Files.exists(copy)) {
                    Path draft = Files.createTempFile(Files.createDirectories(copy.getParent()), "copy", ".part");
                    try (OutputStream out = Files.newOutputStream(draft)) {
                        Files.copy(file, out);
                    }
                    Files.setLastModifiedTime(draft, Files.getLastModifiedTime(file));
                    Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
    }
}

package org.nightline.engine.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Deletes the drafts of processes that were killed. A draft's name says which machine and process is writing it. */
public final class AbandonedDrafts {
    /** "NtLn", which tells our drafts from other programs' unfinished downloads. */
    private static final String MARK = "4e744c6e";

    private static final Pattern OURS =
            Pattern.compile(".*\\." + MARK + "(\\p{XDigit}{8})(\\p{XDigit}{8})\\p{XDigit}{8}\\.part");
    private static final Pattern OF_EARLIER_RELEASES = Pattern.compile("(.*)\\.[0-9a-f]{1,8}\\.part");
    /** How long a draft must lie untouched where its process cannot be asked, as on a shared drive. */
    private static final Duration IDLE = Duration.ofHours(1);

    private static final String MACHINE = HexFormat.of().toHexDigits(machine().hashCode());

    private AbandonedDrafts() {}

    /** Returns what follows the target's name in that of a new draft. */
    static String ending(long process) {
        return "." + MARK + MACHINE + HexFormat.of().toHexDigits((int) process)
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()) + ".part";
    }

    /** Clears the folder of a file that is about to be written. What cannot be deleted is left for the next time. */
    public static void deleteBeside(Path file) {
        Path target = file.toAbsolutePath();
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(
                target.getParent(), each -> each.toString().endsWith(".part"))) {
            drafts.forEach(draft -> deleteIfAbandoned(draft, target));
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder may take files and yet not be listed. Any other fault is reported by the write.
        }
    }

    private static void deleteIfAbandoned(Path draft, Path target) {
        String name = draft.getFileName().toString();
        Matcher ours = OURS.matcher(name);
        Matcher earlier = OF_EARLIER_RELEASES.matcher(name);
        try {
            boolean abandoned = ours.matches()
                    ? ours.group(1).equals(MACHINE)
                                    && ProcessHandle.of(Long.parseLong(ours.group(2), 16))
                                            .isEmpty()
                            || isIdle(draft)
                    : earlier.matches()
                            && (earlier.group(1).endsWith(".nightline")
                                    || earlier.group(1).equals(Draft.stem(target)))
                            && isIdle(draft);
            if (abandoned && Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(draft);
            }
        } catch (IOException goneOrHeld) {
            // Another process has deleted it, or it is another user's.
        }
    }

    private static boolean isIdle(Path draft) throws IOException {
        return Files.getLastModifiedTime(draft)
                .toInstant()
                .isBefore(Instant.now().minus(IDLE));
    }

    /** Names the machine without asking the network, as Java's own look-up would. */
    private static String machine() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname"));
        } catch (IOException notLinux) {
            return Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), System.getProperty("user.home"));
        }
    }
}

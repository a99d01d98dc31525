package org.nightline.engine.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.project.ProjectContent;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;

class DraftTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsSyncedUnderItsDraftsNameAndThenItsFolder(@TempDir Path elsewhere) throws IOException {
        try (var recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            Documents.write(folder.resolve("out.csv"), new byte[] {1});
            ProjectFile.create(ProjectContent.empty("Town"), folder.resolve("town.nightline"));
            recording.dump(elsewhere.resolve("syncs.jfr"));
        }
        assertEquals(
                List.of("/out.csv.part", "", "/town.nightline.part", ""),
                RecordingFile.readAllEvents(elsewhere.resolve("syncs.jfr")).stream()
                        .map(event -> String.valueOf(event.getString("path")))
                        .filter(path -> path.startsWith(folder.toString()))
                        .map(path -> path.replace(folder.toString(), "").replaceAll("\\.\\p{XDigit}+\\.part", ".part"))
                        .toList());
    }

    @Test
    void aLinkStaysALinkAndItsFileIsWritten() throws IOException {
        Path real = Files.writeString(folder.resolve("real.csv"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), real);
        Documents.write(link, new byte[] {'n'});
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(real));
    }

    @Test
    void theLongestNameCanBeWrittenAndAFolderCannot() throws IOException {
        Path longest = folder.resolve("n".repeat(251) + ".csv");
        Documents.write(longest, new byte[] {'n'});
        assertEquals("n", Files.readString(longest));
        Examples.assertSays(
                "it is a folder",
                assertThrows(Refusal.class, () -> Documents.write(folder, new byte[0]))
                        .getMessage());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSyncThatFailsIsTheDrivesFaultAndLeavesNoFile() throws IOException {
        Path target = folder.resolve("town.nightline");
        try (Draft draft = Draft.of(target)) {
            Files.delete(draft.path());
            // It cannot be synced.
            Files.createSymbolicLink(draft.path(), Path.of("/dev/null"));
            assertEquals(
                    target.toString(),
                    assertThrows(FileSystemException.class, draft::create).getFile());
        }
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void aWriteClearsTheDraftsOfDeadProcessesAndNothingElse() throws IOException {
        Path path = folder.resolve("town.nightline");
        ProjectFile project = ProjectFile.create(ProjectContent.empty("Town"), path);
        // No system gives out so high a process id.
        Files.createFile(folder.resolve("town.format-2.nightline" + AbandonedDrafts.ending(Integer.MAX_VALUE)));
        String live =
                "report.pdf" + AbandonedDrafts.ending(ProcessHandle.current().pid());
        String elsewhere = "a.csv.4e744c6e000000007fffffff00000000.part";
        for (String recent : List.of(live, elsewhere)) {
            Files.createFile(folder.resolve(recent));
        }
        for (String old : List.of(
                "town.format-1.nightline.9f3a01.part",
                "b.csv.4e744c6e000000007fffffff00000000.part",
                "film.2024.part")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(old)), FileTime.fromMillis(0));
        }
        project.save(Cancellation.NEVER);
        assertEquals(
                Set.of("town.nightline", live, elsewhere, "film.2024.part"),
                Set.of(folder.toFile().list()));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aReplacedFileAndAnUpgradesCopyKeepThePermissions() throws IOException {
        for (String mode : List.of("rw-------", "rw-rw-r--", "r--------")) {
            Path file = Files.setPosixFilePermissions(
                    Files.writeString(folder.resolve(mode), "old"), PosixFilePermissions.fromString(mode));
            try (Draft draft = Draft.of(file)) {
                assertEquals("rw-------", mode(draft.path()));
            }
            Documents.write(file, new byte[] {'n'});
            assertEquals(List.of("n", mode), List.of(Files.readString(file), mode(file)));
        }
        Path old = Files.copy(
                Path.of("tests/unit/src/test/resources/format-1.nightline"), folder.resolve("old.nightline"));
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-r-----"));
        ProjectFile.open(old).save(Cancellation.NEVER);
        assertEquals("rw-r-----", mode(folder.resolve("old.format-1.nightline")));
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}

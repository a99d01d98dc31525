package org.nightline.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.engine.project.ProjectContent;
import org.nightline.tests.Examples;

class DatabaseTest {
    @TempDir
    Path folder;

    private ProjectFile project() {
        return ProjectFile.create(ProjectContent.empty("Town"), folder.resolve("p.nightline"));
    }

    @Test
    void aCommitReachesTheDiskItself() throws SQLException {
        try (Database database = Database.open(project().path(), false)) {
            assertEquals(List.of(1, 3), List.of(database.pragma("fullfsync"), database.pragma("synchronous")));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSERT INTO sqlite_master VALUES ('TRIGGER', 't', 'model', 0,"
                        + " 'CREATE TRIGGER t AFTER INSERT ON model BEGIN DELETE FROM readings; END')",
                "CREATE TABLE more (x)",
                "CREATE UNIQUE INDEX one ON readings (length(key))",
                "ALTER TABLE readings ADD COLUMN more",
                "UPDATE sqlite_master SET sql = replace(sql, 'PRIMARY KEY', 'PRIMARY KEY ON CONFLICT IGNORE')",
                "DROP TABLE readings"
            })
    void anySchemaButOursIsNeitherOpenedNorSavedTo(String change) throws SQLException, IOException {
        ProjectFile file = project();
        try (Database database = Database.open(file.path(), false)) {
            database.run("PRAGMA writable_schema = ON");
            database.run(change);
        }
        byte[] before = Files.readAllBytes(file.path());
        Examples.assertSays(
                "another program has changed its tables",
                assertThrows(Refusal.class, () -> ProjectFile.open(file.path())).getMessage());
        assertThrows(Refusal.class, () -> file.save(Cancellation.NEVER));
        assertArrayEquals(before, Files.readAllBytes(file.path()));
    }

    @Test
    void onlyCorruptionIsCalledDamage() {
        IntStream.rangeClosed(0, 28)
                .forEach(code -> assertEquals(
                        code == 11,
                        ProjectFile.cause(new SQLException("", "", code)).text().contains("damaged"),
                        "" + code));
        assertFalse(ProjectFile.cause(new AccessDeniedException("p.nightline"))
                .text()
                .contains("damaged"));
    }

    @Test
    void aFileWhereAFolderMustBeIsNamed() throws IOException {
        Path file = Files.createFile(folder.resolve("recovery"));
        Examples.assertSays(
                file + " is in the way",
                assertThrows(Refusal.class, () -> Recovery.create(file)).getMessage());
    }
}

package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Baseline;
import org.nightline.engine.project.Baselines;
import org.nightline.programme.savings.Programmes;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class BaselineCommandTest {
    @TempDir
    Path folder;

    @Test
    void aBaselineIsAgreedOnceAndCanBeWithdrawn() throws IOException {
        var made = new Programmes();
        made.zone("Hill", 59, day -> day < 31 ? 30 : 20);
        Path project =
                ProjectFile.create(made.content, folder.resolve("b.nightline")).path();
        assertEquals(
                0,
                Rig.command("baseline", project, "--set", "baselineTo=2025-01-31")
                        .status());
        assertEquals(Optional.empty(), agreed(project));
        assertEquals(
                0,
                Rig.command("baseline", project, "--agree", "--set", "baselineTo=2025-01-31")
                        .status());
        assertEquals(
                1,
                Rig.command("baseline", project, "--agree", "--set", "baselineTo=2025-02-28")
                        .status());
        assertEquals(
                List.of(720.0),
                agreed(project).orElseThrow().baseline().zones().getFirst().losses());
        assertEquals(0, Rig.command("baseline", project, "--withdraw").status());
        assertEquals(Optional.empty(), agreed(project));
    }

    private static Optional<Baseline.Agreed> agreed(Path project) throws IOException {
        return Baselines.read(
                ProjectFile.open(project).content().project().getUtilities().getFirst());
    }
}

package org.nightline.workspace.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Cancellation;
import org.nightline.engine.project.ChannelFiles;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.Placement;
import org.nightline.importer.read.LoggerFile;
import org.nightline.model.Project;
import org.nightline.sample.Sample;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class ProjectImportTest {
    private final OpenProject project = ProjectWorkspace.headless(Rig.CATALOG).add(ProjectContent.empty("Project"));

    private static WorkRunner onAnotherThread(Cancellation cancellation) {
        return new WorkRunner() {
            @Override
            public <T> T run(String title, Function<Cancellation, T> work) {
                return CompletableFuture.supplyAsync(() -> work.apply(cancellation))
                        .join();
            }
        };
    }

    private static LoggerFile hours(int count) {
        return Rig.read(Rig.rows("Inflow (m3/h)", count, 60, i -> 5 + i));
    }

    @Test
    void importsOnACopyGiveWhatDirectOnesDoAndAreUndoneWhole() {
        ProjectContent direct = ProjectContent.empty("Project");
        List<Project> states = new ArrayList<>();
        for (int count : new int[] {24, 48, 72}) {
            states.add(EcoreUtil.copy(project.model()));
            BiConsumer<Placement, Cancellation> work = (placement, cancellation) -> {
                placement.add(hours(count));
                Outline.set(placement.added().getFirst().area(), Map.of("population", "" + count, "key" + count, "1"));
            };
            work.accept(new Placement(direct, Placement.Target.ANY), Cancellation.NEVER);
            ChannelFiles.gather(direct);
            ProjectImport imported = ProjectImport.run(
                    project, msg("Import"), Placement.Target.ANY, onAnotherThread(Cancellation.NEVER), work);
            // Each import draws ids of its own.
            Project merged = EcoreUtil.copy(project.model());
            List.of(direct.project(), merged).forEach(each -> Ids.fix(each, 1));
            assertTrue(EcoreUtil.equals(direct.project(), merged));
            assertSame(
                    Outline.zones(project.model()).getFirst(),
                    imported.added().getFirst().area());
            assertEquals(
                    "" + count, imported.added().getFirst().area().getSettings().get("population"));
        }
        for (Project state : states.reversed()) {
            project.history().undo();
            assertTrue(EcoreUtil.equals(state, project.model()));
        }
    }

    @Test
    void aCancelledImportChangesNothing() {
        assertThrows(
                RuntimeException.class,
                () -> ProjectImport.run(
                        project,
                        msg("Import"),
                        Placement.Target.ANY,
                        onAnotherThread(() -> true),
                        (placement, cancellation) -> placement.add(hours(24))));
        assertEquals(List.of(), project.model().getUtilities());
    }

    @Test
    void openingAndMakingTheSampleCanBeCancelled(@TempDir Path folder) {
        project.saveAs(folder.resolve("p.nightline"));
        assertThrows(CancellationException.class, () -> ProjectFile.open(folder.resolve("p.nightline"), () -> true));
        assertThrows(CancellationException.class, () -> Sample.create(() -> true));
    }
}

package org.nightline.workspace.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.Placement;
import org.nightline.model.Channel;
import org.nightline.model.Identified;
import org.nightline.model.ModelPackage;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.sample.Sample;
import org.nightline.store.ProjectFile;
import org.nightline.store.Recovery;
import org.nightline.tests.Rig;
import org.nightline.workspace.WorkspaceZone;

/** Follows the ids of elements through everything that can happen to a project. */
class IdentityTest {
    private final ProjectWorkspace workspace = ProjectWorkspace.headless(Rig.CATALOG);

    @TempDir
    Path folder;

    private static List<String> idsIn(EObject part) {
        List<String> ids = new ArrayList<>();
        EcoreUtil.getAllContents(List.of(part)).forEachRemaining(each -> {
            if (each instanceof Identified element) {
                ids.add(element.getId());
            }
        });
        return ids;
    }

    private static void assertUnique(Project project) {
        List<String> ids = idsIn(project);
        assertEquals(ids.size(), Set.copyOf(ids).size());
        assertTrue(ids.stream().allMatch(id -> id.matches("[0-9a-f]{16}")), ids.toString());
    }

    private ProjectNode open(String resource, String copy) throws IOException {
        return workspace
                .open(Files.copy(Path.of("tests/unit/src/test/resources", resource), folder.resolve(copy)))
                .root();
    }

    private static ProjectNode zone(ProjectNode root, String name) {
        return root.at(
                Outline.named(Outline.zones(root.project().model()), name).orElseThrow());
    }

    @Test
    void noElementIsMadeWithoutAnId() throws IOException {
        Pattern bare = Pattern.compile(ModelPackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass kind && ModelPackage.Literals.IDENTIFIED.isSuperTypeOf(kind))
                .map(type -> type.getName())
                .collect(Collectors.joining("|", "(?<!ModelFactory)(\\.|::)create(", ")\\b")));
        try (Stream<Path> files = Files.walk(Path.of("bundles"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java")
                            && path.getName(2).toString().equals("src"))
                    .toList()) {
                String source = Files.readString(file);
                assertFalse(
                        source.contains("ModelFactory") && bare.matcher(source).find(),
                        file + " should use Ids.create");
            }
        }
    }

    @Test
    void theSampleAlwaysHasTheSameIds() {
        Project sample = Sample.create().project();
        assertUnique(sample);
        assertTrue(EcoreUtil.equals(sample, Sample.create().project()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-1.nightline", "format-2.nightline"})
    void anOldFileGetsTheSameIdsEachTimeAndKeepsThemWhenSaved(String resource) throws IOException {
        OpenProject project = open(resource, "a.nightline").project();
        List<String> ids = idsIn(project.model());
        assertUnique(project.model());
        assertEquals(ids, idsIn(open(resource, "b.nightline").element()));
        OutlineEdits.rename(project.root(), "Renamed");
        project.save();
        assertEquals(
                ids,
                idsIn(ProjectFile.open(folder.resolve("a.nightline")).content().project()));
    }

    @Test
    void idsSurviveAnImportAMoveUndoAndRecovery() throws IOException {
        ProjectNode root = open("format-2.nightline", "a.nightline");
        Project model = root.project().model();
        List<String> before = idsIn(model);
        ProjectImport.run(
                root.project(),
                msg("Import"),
                Placement.Target.ANY,
                WorkRunner.AT_ONCE,
                (placement, cancellation) -> placement.add(Rig.read(Rig.rows("Inflow (m3/h)", 24, 60, i -> 5))));
        assertUnique(model);
        assertTrue(idsIn(model).containsAll(before) && idsIn(model).size() > before.size());
        root.edit(msg("Add"), () -> Outline.addUtility(model, "Other"));
        ProjectNode upper = zone(root, "Upper");
        String id = upper.element().getId();
        OutlineEdits.move(List.of(upper), root.at(model.getUtilities().getLast()));
        assertEquals(
                List.of(id, id),
                List.of(
                        upper.inputs().id(),
                        Handles.adapt(upper, WorkspaceZone.class).orElseThrow().id()));
        List<String> after = idsIn(model);
        try (Recovery recovery = Recovery.create(folder)) {
            recovery.write(EcoreUtil.copy(model), root.project().content().blocks(), Optional.empty());
            assertEquals(after, idsIn(recovery.restore().orElseThrow().content().project()));
        }
        IntStream.range(0, 3).forEach(step -> root.project().history().undo());
        assertEquals(before, idsIn(model));
        IntStream.range(0, 3).forEach(step -> root.project().history().redo());
        assertEquals(after, idsIn(model));
    }

    @Test
    void aCopyAndItsMetersGetNewIds() throws IOException {
        ProjectNode root = open("format-2.nightline", "a.nightline");
        List<String> before = idsIn(root.element());
        OutlineEdits.duplicate(zone(root, "Upper"), "Copy");
        assertUnique(root.project().model());
        assertTrue(idsIn(root.element()).containsAll(before));
    }

    @Test
    void aZoneTakesItsIdToAnotherProjectUnlessThatHasItAlready() throws IOException {
        ProjectNode from = open("format-2.nightline", "a.nightline");
        for (String resource : List.of("format-1.nightline", "format-2.nightline")) {
            ProjectNode to = open(resource, resource);
            Utility home = to.project().model().getUtilities().getFirst();
            String id = zone(from, "Upper").element().getId();
            OutlineEdits.move(List.of(zone(from, "Upper")), to.at(home));
            assertUnique(to.project().model());
            assertEquals(
                    resource.equals("format-1.nightline"),
                    home.getZones().getLast().getId().equals(id));
            from.project().history().undo();
        }
    }

    @Test
    void aChannelThatBecomesABoundaryMeterKeepsItsId() throws IOException {
        Project model =
                open("format-2-decisions.nightline", "a.nightline").project().model();
        List<Zone> zones = Outline.zones(model);
        Channel inflow = BoundaryMeters.ownInflows(zones.getFirst()).getFirst();
        Channel meter = BoundaryMeters.setSides(inflow, Optional.of(zones.getFirst()), Optional.of(zones.getLast()));
        assertEquals(List.of(meter), model.getUtilities().getFirst().getMeters());
        assertEquals(inflow.getId(), meter.getId());
        assertUnique(model);
    }

    @Test
    void damagedAndDuplicateIdsAreReplacedAndNothingElseChanges() throws IOException {
        ProjectContent content =
                open("format-2.nightline", "a.nightline").project().content();
        List<Zone> zones = Outline.zones(content.project());
        zones.getLast().setId(zones.getFirst().getId());
        content.project().setId("");
        zones.getFirst().getUtility().getMeters().getFirst().setId("not; an {id}");
        Path path =
                ProjectFile.create(content, folder.resolve("damaged.nightline")).path();
        Project opened = ProjectFile.open(path).content().project();
        assertUnique(opened);
        assertEquals(zones.getFirst().getId(), Outline.zones(opened).getFirst().getId());
        assertEquals(idsIn(opened), idsIn(ProjectFile.open(path).content().project()));
        List.of(opened, content.project()).forEach(each -> Ids.fix(each, 1));
        assertTrue(EcoreUtil.equals(content.project(), opened));
    }
}

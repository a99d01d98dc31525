package org.nightline.workspace.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.results.Column;
import org.nightline.core.results.Lead;
import org.nightline.engine.project.Outline;
import org.nightline.model.Utility;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

/**
 * Release 2 saved the project with these decisions, and gave the actions that are expected here.
 *
 * <pre>
 * forceIn   North\; South: Find and repair, and fit a time-modulated valve; A: B: Fit a fixed-outlet valve; Gone: Find and repair
 * forceOut  harbour; Hill: repair+remote
 * </pre>
 */
class StoredDecisionsTest {
    private static final List<String> ZONES = List.of("Hill", "North; South", "A", "A: B");
    private static final List<String> ACTIONS = List.of(
            "Find and repair, and fit a flow-modulated valve",
            "Find and repair, and fit a time-modulated valve",
            "Find and repair, and fit a remote-controlled valve",
            "Fit a fixed-outlet valve");

    @TempDir
    Path folder;

    private Path path;
    private ProjectNode town;

    @BeforeEach
    void open() throws IOException {
        path = Files.copy(
                Path.of("tests/unit/src/test/resources/format-2-decisions.nightline"), folder.resolve("p.nightline"));
        town = utilityIn(path);
    }

    private static ProjectNode utilityIn(Path file) {
        OpenProject project = ProjectWorkspace.headless(Rig.CATALOG).open(file);
        Utility utility = project.model().getUtilities().getLast();
        // Release 2 took a controller without a price as free. Now that has to be said.
        for (String price : List.of("flowControllerCost", "remoteControllerCost")) {
            if (!utility.getSettings().containsKey(price)) {
                utility.getSettings().put(price, "0");
            }
        }
        return project.root().at(utility);
    }

    private ProjectNode zone(String name) {
        return town.at(
                Outline.named(((Utility) town.element()).getZones(), name).orElseThrow());
    }

    private String idOf(String zone) {
        return "{id:" + zone(zone).element().getId() + "}";
    }

    private String stored(String key) {
        return ((Utility) town.element()).getSettings().get(key);
    }

    private String shown(String key) {
        return town.shown(Rig.CATALOG.setting(key).orElseThrow(), stored(key));
    }

    private static List<String> planned(ProjectNode utility, String column) {
        return ((Column.Texts) Rig.column(Rig.run("plan", utility.inputs()), "actions", column)).values();
    }

    @Test
    void theDecisionsOfRelease2AreObeyedAndStoredByIds() {
        assertEquals(ZONES, planned(town, "zone"));
        assertEquals(ACTIONS, planned(town, "action"));
        assertEquals(
                List.of(16915.36, 17712.08, 14915.48, 9000.0),
                Arrays.stream(Rig.numbers(Rig.run("plan", town.inputs()), "actions", "capitalCost"))
                        .mapToObj(cost -> Math.round(100 * cost) / 100.0)
                        .toList());
        assertEquals(
                idOf("North; South") + ": repair+time; " + idOf("A: B") + ": fixed; Gone: Find and repair",
                stored("forceIn"));
        assertEquals(idOf("Harbour") + "; " + idOf("Hill") + ": repair+remote", stored("forceOut"));
        Examples.assertWarns("“Gone: Find and repair”", Rig.run("plan", town.inputs()));
    }

    @Test
    void decisionsAndLinksStayWithZonesThatSwapNames() {
        Lead link = Rig.run("plan", town.inputs())
                .table("actions")
                .orElseThrow()
                .leads(0)
                .getFirst();
        ProjectNode hill = zone("Hill");
        OutlineEdits.rename(hill, "Between");
        OutlineEdits.rename(zone("Harbour"), "Hill");
        OutlineEdits.rename(hill, "Harbour");
        assertEquals(Optional.of(hill.element()), Outline.targetOf(link, (Utility) town.element()));
        assertTrue(shown("forceOut").startsWith("Hill; Harbour: "), shown("forceOut"));
        town.project().save();
        assertEquals(List.of("Harbour", "North; South", "A", "A: B"), planned(utilityIn(path), "zone"));
        assertEquals(ACTIONS, planned(utilityIn(path), "action"));
    }

    @Test
    void twoZonesOfOneNameKeepTheirOwnDecisionsThroughTheForm() {
        String before = stored("forceOut");
        zone("Harbour").element().setName("A");
        town.set(msg("Change"), Map.of("forceOut", shown("forceOut")), this);
        assertEquals(before, stored("forceOut"));
        assertEquals(ZONES, planned(town, "zone"));
        assertEquals(ACTIONS, planned(town, "action"));
    }

    @Test
    void aDeletedZoneIsSaidInWordsAndUndoBringsItsDecisionBack() {
        OutlineEdits.delete(List.of(zone("Harbour")));
        Examples.assertWarns("its zone was deleted", Rig.run("plan", town.inputs()));
        assertTrue(shown("forceOut").startsWith("(deleted or moved zone); Hill: "));
        town.project().history().undo();
        assertEquals(ZONES, planned(town, "zone"));
    }

    @Test
    void theDecisionsOfACopiedUtilityGoToItsOwnZones() {
        ProjectNode copy = OutlineEdits.duplicate(town, "Copy");
        assertEquals(ACTIONS, planned(copy, "action"));
        assertEquals(ACTIONS, planned(town, "action"));
    }

    @Test
    void aUtilityWhoseIdsAreAllDuplicatesKeepsItsDecisions() {
        town.project().model().getUtilities().add(EcoreUtil.copy((Utility) town.element()));
        town.project().save();
        ProjectNode second = utilityIn(path);
        assertNotEquals(town.element().getId(), second.element().getId());
        assertEquals(ACTIONS, planned(second, "action"));
    }

    @Test
    void aReleasedScriptGivesNamesAndAnImportStoresIds() throws IOException {
        String decision = "forceIn=A: Find and repair; A: B: Fit a time-modulated valve";
        Examples.assertSays(
                "Town,A,Find and repair,",
                Rig.command("run", "plan", path, "--set", decision, "--tables", "actions", "--format", "csv")
                        .out());
        Path table = Files.writeString(folder.resolve("town.csv"), "System,Cost of water (currency/m³)\nTown,0.45\n");
        assertEquals(0, Rig.command("import", path, table, "--set", decision).status());
        town = utilityIn(path);
        assertEquals(idOf("A") + ": repair; " + idOf("A: B") + ": time", stored("forceIn"));
    }

    @Test
    void aReportShowsNamesAndNoIds() throws IOException {
        Path report = folder.resolve("report.html");
        assertEquals(
                0,
                Rig.command("report", path, "--utility", "Town", "--output", report)
                        .status());
        String text = Files.readString(report);
        Examples.assertSays(
                "North; South: "
                        + Rig.CATALOG.remedySources().stream()
                                .flatMap(source ->
                                        Stream.ofNullable(source.titles().get("repair")))
                                .findFirst()
                                .orElseThrow()
                                .text()
                        + " + ",
                text);
        assertFalse(Pattern.compile("\\{id:|repair\\+").matcher(text).find());
    }
}

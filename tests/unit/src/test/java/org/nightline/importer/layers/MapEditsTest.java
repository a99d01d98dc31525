package org.nightline.importer.layers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.RepairJob;
import org.nightline.core.Snapshot;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;
import org.nightline.core.map.UtilityMap;
import org.nightline.core.settings.Common;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.MapLayer;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.workspace.internal.OpenProject;
import org.nightline.workspace.internal.OutlineEdits;
import org.nightline.workspace.internal.ProjectWorkspace;

class MapEditsTest {
    /** A hundredth of a degree of the equator: 2π × 6,378.137 km / 36,000. */
    private static final double STEP_KM = 1.113195;

    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Town");
    private final Zone west = Outline.addZone(utility, "West");
    private final Zone east = Outline.addZone(utility, "East");
    private final MapEdits edits = new MapEdits(content.blocks(), utility);

    private Snapshot snapshot(org.nightline.model.Area area) {
        return Inputs.of(area, new Inputs.Context(content, new Catalog(List.of(), List.of()), UnitSystem.METRIC));
    }

    private MapLayer outlines() {
        return edits.putOutlines(
                "zones",
                Map.of(
                        west, Shape.area(0, -0.01, 0.01, -0.01, 0.01, 0.01, 0, 0.01),
                        east, Shape.area(0.01, -0.01, 0.01, 0.01, 0.02, 0.01, 0.02, -0.01)));
    }

    private void mains() {
        edits.putMains(
                "mains",
                List.of(
                        Main.along("A", "CI", 100, 1960, Shape.line(0.005, 0, 0.03, 0)),
                        Main.along("B", "PE", 90, 2001, Shape.line(0.001, 0.005, 0.001, 0.005001))));
    }

    @Test
    void aMainIsCutAtTheOutlinesAndATypedLengthStands() {
        mains();
        MapLayer outlines = outlines();
        Main main = UtilityMap.of(snapshot(utility)).mains().getFirst();
        assertEquals(2.5 * STEP_KM, main.km(), 1e-5);
        assertEquals(0.5 * STEP_KM, main.kmIn(UtilityMap.keyOf(snapshot(west))), 1e-5);
        east.setName("Renamed");
        assertEquals(STEP_KM, snapshot(east).get(Common.MAINS_KM), 1e-5);
        Outline.set(west, Map.of("mainsKm", "7"));
        assertEquals(7 + STEP_KM, snapshot(utility).get(Common.MAINS_KM), 1e-5);
        edits.remove(List.of(outlines));
        assertEquals(Optional.empty(), snapshot(east).find(Common.MAINS_KM));
    }

    @Test
    void aMainAlongASharedEdgeCountsOnce() {
        outlines();
        edits.putMains("mains", List.of(Main.along("A", "CI", 100, 1960, Shape.line(0.01, -0.005, 0.01, 0.005))));
        // A degree of latitude at the equator is 110.574 km.
        assertEquals(1.10574, snapshot(utility).get(Common.MAINS_KM), 1e-5);
    }

    @Test
    void aBurstBelongsToItsNamedPipeOrElseToTheNearestWithin30Metres() {
        LocalDate day = LocalDate.of(2020, 1, 2);
        edits.putBursts(
                "bursts",
                List.of(
                        Burst.on(day, Shape.point(0.015, 0.00027), ""),
                        Burst.on(day, Shape.point(0.015, 0.00028), ""),
                        Burst.on(day, Shape.point(0.015, 0), "b"),
                        Burst.on(day, Shape.NONE, "B")));
        outlines();
        mains();
        assertEquals(
                List.of(0, -1, 1, 1),
                UtilityMap.of(snapshot(utility)).bursts().stream()
                        .map(burst -> burst.main().orElse(-1))
                        .toList());
        Outline.addJob(west, new RepairJob(day.plusDays(9), "Typed"));
        assertEquals(
                List.of(day, day.plusDays(9)),
                snapshot(west).repairJobs().stream().map(RepairJob::date).toList());
        assertEquals(5, UtilityMap.burstsAndJobs(snapshot(utility)).size());
    }

    @Test
    void theNewestOutlineOfAZoneCountsWhicheverLayerHasIt() {
        mains();
        outlines();
        edits.putOutlines("survey", Map.of(east, Shape.area(0.01, -0.01, 0.015, -0.01, 0.015, 0.01, 0.01, 0.01)));
        assertEquals(0.5 * STEP_KM, snapshot(east).get(Common.MAINS_KM), 1e-5);
        outlines();
        assertEquals(STEP_KM, snapshot(east).get(Common.MAINS_KM), 1e-5);
    }

    @Test
    void theMainsOfAZoneThatLeavesGoToTheZoneAroundIt() {
        mains();
        edits.putOutlines(
                "zones",
                Map.of(
                        west,
                        Shape.area(0, -0.004, 0.04, -0.004, 0.04, 0.004, 0, 0.004),
                        east,
                        Shape.area(0.01, -0.001, 0.02, -0.001, 0.02, 0.001, 0.01, 0.001)));
        Utility other = Outline.addUtility(content.project(), "Other");
        OpenProject project =
                ProjectWorkspace.headless(new Catalog(List.of(), List.of())).add(content);
        OutlineEdits.delete(List.of(project.root().at(east)));
        assertEquals(2.5 * STEP_KM, snapshot(west).get(Common.MAINS_KM), 1e-5);
        project.history().undo();
        assertEquals(1.5 * STEP_KM, snapshot(west).get(Common.MAINS_KM), 1e-5);
        OutlineEdits.move(List.of(project.root().at(east)), project.root().at(other));
        assertEquals(2.5 * STEP_KM, snapshot(west).get(Common.MAINS_KM), 1e-5);
        assertEquals(STEP_KM, snapshot(east).get(Common.MAINS_KM), 1e-5);
        Snapshot copy = OutlineEdits.duplicate(project.root().at(west), "Copy").inputs();
        assertEquals(List.of(), UtilityMap.of(copy).mainsIn(UtilityMap.keyOf(copy)));
    }
}

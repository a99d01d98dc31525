package org.nightline.workspace.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.nightline.core.text.Message.verbatim;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.nightline.core.Action;
import org.nightline.core.Baseline;
import org.nightline.core.Refusal;
import org.nightline.core.Remedy;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Baselines;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.ActionRecord;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.tests.Rig;

class ProgrammeRecordsTest {
    private static final LocalDate DAY = LocalDate.of(2025, 3, 1);
    private static final Action.Forecast FORECAST = new Action.Forecast(new Remedy.Range(10, 20, 40), 2, 0, 900);

    private final ProjectWorkspace workspace = ProjectWorkspace.headless(Rig.CATALOG);
    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Utility");
    private final Utility neighbour = Outline.addUtility(content.project(), "Neighbour");
    private final Zone hill = Outline.addZone(utility, "Hill");
    private final ActionRecord stored = Actions.add(
            hill,
            Action.ofPlan(
                    List.of("repair"),
                    verbatim("Survey"),
                    DAY,
                    OptionalInt.of(2025),
                    Action.Work.UNKNOWN.costing(500),
                    FORECAST));
    private final ProjectNode root = workspace.add(content).root();

    @Test
    void anActionFollowsItsZoneAndIsNotCopiedWithIt() {
        List<Action> before = root.at(utility).inputs().actions();
        assertEquals(FORECAST, before.getFirst().forecast().orElseThrow());
        OutlineEdits.rename(root.at(hill), "Ridge");
        OutlineEdits.duplicate(root.at(hill), "Copy");
        assertEquals(before, root.at(utility).inputs().actions());
        OutlineEdits.move(List.of(root.at(hill)), root.at(neighbour));
        assertEquals(before, root.at(neighbour).inputs().actions());
    }

    @Test
    void aZoneWithActionsIsDeletedOnlyWhenTheLossIsAccepted() {
        assertThrows(Refusal.class, () -> OutlineEdits.delete(List.of(root.at(utility))));
        OutlineEdits.delete(List.of(root.at(hill)), loss -> false);
        assertEquals(List.of(hill), utility.getZones());
        OutlineEdits.delete(List.of(root.at(hill)), loss -> loss.text().contains("1 action in “Hill”"));
        assertEquals(List.of(), utility.getZones());
        root.project().history().undo();
        assertEquals(1, root.at(utility).inputs().actions().size());
    }

    @Test
    void anImpossibleEditChangesNothing() {
        Action before = Actions.read(stored);
        for (Action wrong : List.of(
                before.withActual(Action.Work.between(DAY, DAY.minusDays(1))),
                before.withActual(Action.Work.between(DAY.withYear(25), DAY)),
                before.withActual(Action.Work.UNKNOWN.costing(-1)),
                before.withStatus(Action.Status.DONE),
                before.withKind(List.of("fixed"), verbatim("PRV")))) {
            assertThrows(Refusal.class, () -> Actions.update(stored, wrong));
        }
        assertThrows(Refusal.class, () -> Actions.remove(stored));
        assertEquals(before, Actions.read(stored));
    }

    @Test
    void theBudgetGivesWhatIsPlannedUntilTheWorkEnds() {
        Action open = Actions.read(stored);
        assertEquals(500, open.committedCost());
        assertEquals(
                420, open.withActual(Action.Work.between(DAY, DAY).costing(420)).committedCost());
        assertEquals(0, open.withStatus(Action.Status.DROPPED).committedCost());
    }

    @Test
    void aCopiedUtilitysBaselineIsThatOfItsOwnZones() {
        var values = new Baseline.Zone(hill.getId(), "Hill", List.of(240.5), List.of(Double.NaN), List.of(24.0));
        var baseline = new Baseline(Baseline.Basis.LEAKAGE, DAY, DAY.plusDays(30), List.of(values));
        root.edit(verbatim("Agree"), () -> Baselines.agree(utility, baseline, DAY));
        assertEquals(
                new Baseline.Agreed(baseline, DAY),
                root.at(utility).inputs().baseline().orElseThrow());
        var copy = OutlineEdits.duplicate(root.at(utility), "Copy").inputs();
        assertEquals(
                copy.zones().getFirst().id(),
                copy.baseline().orElseThrow().baseline().zones().getFirst().id());
    }
}

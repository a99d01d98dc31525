package org.nightline.importer.actions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.verbatim;
import static org.nightline.programme.savings.Programmes.day;
import static org.nightline.programme.savings.Programmes.done;
import static org.nightline.programme.savings.Programmes.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nightline.core.Action;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Outline;
import org.nightline.model.Zone;
import org.nightline.programme.savings.Programmes;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ActionTableTest {
    private static final String HEADER = "Zone,Action,Started,Finished,Cost\n";

    @TempDir
    Path folder;

    private Path project(Action... actions) throws IOException {
        var made = new Programmes();
        Zone hill = Outline.addZone(made.utility, "Hill");
        Stream.of(actions).forEach(action -> Actions.add(hill, action));
        return ProjectFile.create(made.content, folder.resolve("p.nightline")).path();
    }

    private Rig.Ran add(Path project, String table, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("actions.csv"), table);
        return Rig.command(Stream.concat(Stream.of("import", project, file), Stream.of(flags))
                .toArray());
    }

    private static List<Action> actions(Path project) throws IOException {
        return Outline.zones(ProjectFile.open(project).content().project()).stream()
                .flatMap(Actions::in)
                .map(Actions::read)
                .toList();
    }

    @Test
    void aRowUpdatesTheOpenActionOfItsKindAndKeepsItsForecast() throws IOException {
        Action approved = survey(60, 200);
        Path project = project(approved);
        assertEquals(
                0,
                add(
                                project,
                                HEADER
                                        + "hill,Leak detection and repair,2025-02-20,,\nHill,Flush the mains,2025-01-05,2025-01-06,40\n")
                        .status());
        assertEquals(
                List.of(Action.Status.IN_PROGRESS, Action.Status.DONE),
                actions(project).stream().map(Action::status).toList());
        String finished = HEADER
                + "Hill,Detección de fugas,2025-02-20,2025-03-31,2100\nHill,Flush the mains,2025-01-05,2025-01-06,40\n";
        add(project, finished);
        List<Action> after = actions(project);
        assertEquals(
                Action.Work.between(day(50), day(89)).costing(2100),
                after.getFirst().actual());
        assertEquals(
                List.of(approved.forecast(), Optional.empty()),
                after.stream().map(Action::forecast).toList());
        add(project, finished);
        assertEquals(after, actions(project));
    }

    @Test
    void aRowThatIsThereAlreadyDoesNotCloseALaterAction() throws IOException {
        Path project = project(done(50, 89, 200), survey(400, 100));
        List<Action> before = actions(project);
        Rig.Ran ran = add(project, HEADER + "Hill,Find and repair,2025-02-20,2025-03-31,999\n");
        assertTrue((ran.out() + ran.err()).contains("differs"), ran.toString());
        assertEquals(before, actions(project));
        add(project, HEADER + "Hill,Find and repair,2025-02-20,2025-03-31,999\n", "--replace");
        assertEquals(
                List.of(999.0, 1000.0),
                actions(project).stream().map(Action::committedCost).toList());
    }

    @Test
    void aPackageUpdatesEachOfItsActions() throws IOException {
        Action valve = survey(60, 100)
                .withKind(List.of("time"), verbatim("Timer"))
                .withPlanned(OptionalInt.empty(), Action.Work.UNKNOWN.costing(3000));
        Path project = project(survey(60, 200), valve);
        add(project, HEADER + "Hill,Leak detection and repair + PRV,2025-02-20,2025-03-31,6000\n");
        assertEquals(
                List.of(1500.0, 4500.0),
                actions(project).stream().map(Action::committedCost).toList());
    }

    @Test
    void aTotalIsNoActionAndAnUnreadableCostIsBlank() throws IOException {
        Path project = project();
        Rig.Ran ran = add(
                project,
                HEADER + "Hill,Survey,2025-02-20,2025-03-31,dear\nHill,PRV,2025-05-20,2025-05-31,70\nTotal,,,,70\n");
        assertTrue((ran.out() + ran.err()).contains("dear"), ran.toString());
        assertEquals(
                List.of(OptionalDouble.empty(), OptionalDouble.of(70)),
                actions(project).stream().map(action -> action.actual().cost()).toList());
    }

    @Test
    void aCorrectedStartDoesNotCountTheCostTwice() throws IOException {
        Path project = project(done(50, 89, 200));
        List<Action> before = actions(project);
        String corrected = HEADER + "Hill,Survey,2025-02-21,2025-03-31,999\n";
        Examples.assertSays("differs", add(project, corrected).out());
        assertEquals(before, actions(project));
        add(project, corrected, "--replace");
        assertEquals(
                List.of(Action.Work.between(day(51), day(89)).costing(999)),
                actions(project).stream().map(Action::actual).toList());
    }

    @Test
    void aNewRowThatOverlapsFinishedWorkOfItsKindIsNamed() throws IOException {
        Path project = project(done(50, 89, 200));
        Examples.assertSays(
                "counts twice",
                add(project, HEADER + "Hill,Survey,2025-02-21,2025-03-30,999\n").out());
        assertEquals(2, actions(project).size());
    }

    @Test
    void workThatIsDatedInTheFutureIsNamed() throws IOException {
        Examples.assertSays(
                "in the future",
                add(project(), HEADER + "Hill,Survey,2162-07-01,2162-07-15,9\n").out());
    }

    @Test
    void wordsForADateAnUnknownStatusAndATotalUnderActionRefuseNothing() throws IOException {
        Path project = project();
        Rig.Ran ran = add(
                project,
                "Zone,Action,Started,Finished,Cost,Status\nHill,Survey,2025-02-20,TBC,70,On hold\n,Total,,,70,\n");
        Stream.of("TBC", "On hold", "row 3").forEach(words -> Examples.assertSays(words, ran.out()));
        assertEquals(
                List.of(Action.Status.IN_PROGRESS),
                actions(project).stream().map(Action::status).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Hill,Survey,2025-03-31,2025-02-20,|before its start",
                "Hill,Survey,2025-02-20,2025-02-30,|not a date",
                "Hill,Survey,,2025-02-20,|needs the date",
                "Hill,Survey,2025-02-20,2025-03-31,-5|zero or more",
                "Hill,,2025-02-20,2025-03-31,5|needs a title",
                "Hall,Survey,2025-02-20,2025-03-31,|“Hall” is unknown"
            })
    void anImpossibleRowIsRefusedByItsNumber(String row, String cause) throws IOException {
        Path project = project();
        Rig.Ran ran = add(project, HEADER + "Hill,Survey,2024-01-13,2024-01-20,100\n" + row + "\n");
        String said = ran.err().replaceAll("\\s+", " ");
        assertTrue(ran.status() == 1 && said.contains("row 3") && said.contains(cause), said);
        assertEquals(List.of(), actions(project));
    }
}

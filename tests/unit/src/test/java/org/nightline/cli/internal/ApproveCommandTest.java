package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Action;
import org.nightline.core.results.Column;
import org.nightline.core.results.Result;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ApproveCommandTest {
    @TempDir
    Path folder;

    private Path project() {
        return folder.resolve("p.nightline");
    }

    private String run(String command, String arguments) {
        Rig.Ran ran = Rig.command(Stream.concat(Stream.of(command, project()), Stream.of(arguments.split(" ")))
                .toArray());
        return ran.status() + " " + ran.out() + ran.err();
    }

    /** Imports a zone's first days, of which the first 30 have this night flow, and the rest 10 m³/h more. */
    private void add(String utility, String zone, int days, int night) throws IOException {
        Path file = Files.writeString(
                folder.resolve(zone + ".csv"),
                Rig.rows(
                        "Inflow (m3/h)",
                        24 * days,
                        60,
                        hour -> night + (hour < 24 * 30 ? 0 : 10) + (hour % 24 < 6 ? 0 : 30) + hour % 5 / 100.0));
        Rig.Ran ran = Rig.command(Stream.concat(
                        Stream.of("import", project(), file, "--zone", zone, "--utility", utility),
                        Stream.of(
                                        "waterCost=1",
                                        "setupCost=4000",
                                        "connectionRepairCost=0",
                                        "nightUse=2",
                                        "connections=500",
                                        "mainsKm=10",
                                        "averagePressure=40")
                                .flatMap(pair -> Stream.of("--set", pair)))
                .toArray());
        assertEquals(0, ran.status(), ran.err());
    }

    private Inputs town() {
        ProjectContent content = ProjectFile.open(project()).content();
        return Inputs.of(content.project().getUtilities().getFirst(), Rig.context(content));
    }

    @Test
    void sixMoreMonthsChangeNoApprovedActionAndSpendNoMoneyTwice() throws IOException {
        add("Town", "Hill", 21, 30);
        add("Town", "Vale", 21, 20);
        Result offered = Rig.run("plan", town().with(Rig.settings("budget=5000")));
        Examples.assertSays("Hill,Find and repair,,4000", run("approve", "--set budget=5000 --format csv"));
        List<Action> approved = town().actions();
        assertEquals(1, approved.size());
        assertEquals(
                Rig.figure(offered, "dailySaving"),
                approved.getFirst().forecast().orElseThrow().dailySaving().likely());

        add("Town", "Hill", 21 + 183, 30);
        add("Town", "Vale", 21 + 183, 20);
        String again = run("approve", "--set budget=5000");
        assertTrue(again.startsWith("0 ") && again.contains("Nothing was approved."), again);
        assertEquals(approved, town().actions());
        Result larger = Rig.run("plan", town().with(Rig.settings("budget=8000")));
        assertEquals(List.of("Vale"), ((Column.Texts) Rig.column(larger, "actions", "zone")).values());
        assertEquals(4000, Rig.figure(larger, "committedCost"));
    }

    @Test
    void oneOfSeveralPlansMustBeNamed() throws IOException {
        add("Town", "Hill", 21, 30);
        add("Village", "Vale", 21, 20);
        byte[] before = Files.readAllBytes(project());
        Examples.assertSays("1 nightline: Town and Village each have a plan", run("approve", "--format text"));
        Examples.assertSays("1 nightline: There is no utility", run("approve", "--utility City"));
        assertArrayEquals(before, Files.readAllBytes(project()));
        Examples.assertSays(
                "Vale,Find and repair,2027,4000",
                run("approve", "--utility village --set budgets=2027:4000 --format csv"));
        assertEquals(List.of(), town().actions());
    }

    @Test
    void costsAreHeadedWithTheCurrency() throws IOException {
        add("Town", "Hill", 21, 30);
        Examples.assertSays("Cost (EUR)", run("approve", "--set currency=EUR"));
    }
}

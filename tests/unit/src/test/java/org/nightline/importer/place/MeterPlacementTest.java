package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Role;
import org.nightline.core.results.Result;
import org.nightline.core.series.LocalClock;
import org.nightline.core.series.Series;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Batch;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Project;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class MeterPlacementTest {
    /** 50 − 20, 20 − 5 and 5 + 10. */
    private static final Map<String, Double> INFLOWS = Map.of("Upper", 30.0, "Middle", 15.0, "Lower", 15.0);

    private final Town town = new Town();

    @Test
    void theTableMayComeBeforeTheReadings() {
        assertTrue(town.add("meters.csv", Town.METERS).contains("no readings yet"));
        assertTrue(assertThrows(Refusal.class, town::inflows).getMessage().contains("“M1” has no readings"));
        assertEquals("", town.add("flows.csv", Town.FLOWS));
        assertEquals(INFLOWS, town.inflows());
        assertEquals(4, Outline.readingKeys(town.project.model()).size());
    }

    @Test
    void theZoneThatOnlyHeldTheReadingsGoesAndUndoBringsItBack() {
        town.add("flows.csv", Town.FLOWS);
        Project before = EcoreUtil.copy(town.project.model());
        assertTrue(town.add("meters.csv", Town.METERS).contains("only to hold the meters' readings: “flows”"));
        assertEquals(INFLOWS, town.inflows());
        town.project.history().undo();
        assertTrue(EcoreUtil.equals(before, town.project.model()));
        town.project.history().redo();
        assertEquals(INFLOWS, town.inflows());
    }

    @Test
    void aZoneThatHoldsMoreStays() {
        town.add("flows.csv", Town.FLOWS);
        town.zone("flows").getSettings().put("population", "100");
        assertTrue(town.add("meters.csv", Town.METERS).contains("does not name: “flows”"));
        assertEquals("100", town.zone("flows").getSettings().get("population"));
    }

    @Property(tries = 40, seed = "14")
    void filesInAnyOrderGiveTheSameInflowsAndSurviveUndoAndSaving(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var made = new Town();
        Map<String, Double> expected = new HashMap<>();
        var table = new StringBuilder("Meter,Into,Out of\n");
        List<Runnable> imports = new ArrayList<>(List.of(() -> made.add("meters.csv", table.toString())));
        for (int meter = 0; meter < 7; meter++) {
            int into = meter % 4;
            int outOf = random.nextInt(6);
            boolean inside = outOf < 4 && outOf != into;
            double flow = 1 + random.nextInt(90);
            table.append("M" + meter + ",Z" + into + "," + (inside ? "Z" + outOf : "") + "\n");
            expected.merge("Z" + into, flow, Double::sum);
            if (inside) {
                expected.merge("Z" + outOf, -flow, Double::sum);
            }
            // The column names the meter, or else the file does.
            boolean byFile = random.nextBoolean();
            String name = (byFile ? "m" : "export ") + meter + ".csv";
            String text = Town.flows((byFile ? "Flow" : "M" + meter) + " (m3/h)", "" + flow);
            imports.add(() -> made.add(name, text));
        }
        Collections.shuffle(imports, random);
        imports.forEach(Runnable::run);
        assertEquals(expected, made.inflows());
        imports.forEach(each -> made.project.history().undo());
        assertEquals(List.of(), made.project.model().getUtilities());
        imports.forEach(each -> made.project.history().redo());
        Path file = Files.createTempFile("meters", ".nightline");
        try {
            ProjectFile.saveAs(made.project.content(), file, Cancellation.NEVER);
            ProjectContent saved = ProjectFile.open(file).content();
            assertEquals(
                    expected,
                    Outline.zones(saved.project()).stream()
                            .collect(Collectors.toMap(
                                    Zone::getName,
                                    zone -> Inputs.of(zone, Rig.context(saved))
                                            .series(Role.INFLOW)
                                            .orElseThrow()
                                            .value(0))));
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aFlowThatTheTableForgotIsNamedInEitherOrder() {
        String table = Town.METERS.replace("M4,Lower,\n", "");
        town.add("meters.csv", table);
        assertTrue(town.add("flows.csv", Town.FLOWS)
                .contains("not assigned to any zone, so their flows are not counted: “M4”"));
        var other = new Town();
        other.add("flows.csv", Town.FLOWS);
        assertTrue(other.add("meters.csv", table)
                .contains("not assigned to any zone, so their flows are not counted: “M4”"));
        for (Town each : List.of(town, other)) {
            assertEquals(Map.of("Upper", 30.0, "Middle", 15.0, "Lower", 5.0), each.inflows());
            each.add("more.csv", "Meter,Into,Out of\nM4,Lower,\n");
            assertEquals(INFLOWS, each.inflows());
        }
    }

    @Test
    void aLaterTableMovesAMeterAndSaysSo() {
        town.add("meters.csv", Town.METERS);
        town.add("flows.csv", Town.FLOWS);
        assertTrue(town.add("new.csv", "Meter,Into,Out of,Multiplier\nM4,Middle,Upper,2\n")
                .contains("changes the zones of these meters: “M4”"));
        assertEquals(Map.of("Upper", 10.0, "Middle", 35.0, "Lower", 5.0), town.inflows());
    }

    @Test
    void aMeterIsAddedToAZonesOwnInflowAndNeverStandsAloneForIt() {
        town.add("hill.csv", Rig.rows("Inflow (m3/h)", 24, 60, i -> 40), Town.inZone("Hill"));
        town.add("meters.csv", "Meter,Into,Out of\nM2,Vale,Hill\nM3,Hill,\n");
        String findings = town.add("flows.csv", Town.flows("M2 (m3/h),M3 (m3/h)", "15,2"));
        assertEquals(Map.of("Hill", 27.0, "Vale", 15.0), town.inflows());
        assertEquals(24, town.inflow(town.zone("Hill")).size());
        assertTrue(findings.contains("of their own, which are added together: “Hill”"));
    }

    @Test
    void aMeterThatWasImportedOnBothSidesIsStoredOnce() {
        town.add("a.csv", Town.flows("M1 (m3/h),M2 (m3/h)", "50,20"), Town.inZone("Upper"));
        town.add("b.csv", Town.flows("M2 (m3/h)", "20"), Town.inZone("Middle"));
        town.add("meters.csv", "Meter,Into,Out of\nM1,Upper,\nM2,Middle,Upper\n");
        assertEquals(Map.of("Upper", 30.0, "Middle", 20.0), town.inflows());
        assertEquals(1, town.meter("M2").getBatches().size());
    }

    @Test
    void flowsOfOneNameThatDifferAreNotMadeOneMeter() {
        town.add("a.csv", Town.flows("Flow (m3/h)", "50"));
        town.add("b.csv", Town.flows("Flow (m3/h)", "20"));
        assertTrue(assertThrows(Refusal.class, () -> town.add("meters.csv", "Meter,Into,Out of\nFlow,a,\n"))
                .getMessage()
                .contains("in the zone “b” differs"));
        assertEquals(Map.of("a", 50.0, "b", 20.0), town.inflows());
    }

    @Test
    void aSourceThatIsNamedAsAZoneIsPointedOut() {
        assertTrue(town.add("meters.csv", "Meter,Into,Out of\nM1,Hill,Reservoir\n")
                .contains("no inlet meter: “Reservoir”"));
        assertTrue(assertThrows(Refusal.class, () -> town.inflow(town.zone("Reservoir")))
                .getMessage()
                .contains("no meter measures flow into the zone"));
    }

    @Test
    void aCampaignOfPressuresHasTheMetersForItsOwnDays() {
        town.add("meters.csv", Town.METERS);
        town.add("flows.csv", Town.FLOWS);
        town.add("survey.csv", Rig.rows("AZP (m)", 24, 60, i -> 40), Town.inZone("Middle"));
        Series during = town.inflow(town.zone("Middle").getCampaigns().getFirst());
        assertEquals(
                List.of(24, 15.0, 48),
                List.of(
                        during.size(),
                        during.value(0),
                        town.inflow(town.zone("Middle")).size()));
    }

    @Test
    void anExclusionOfAMeterHoldsOnBothSidesAndOneOfAZoneOnlyThere() {
        town.add("flows.csv", Town.FLOWS);
        long start = LocalClock.seconds(LocalDateTime.of(2025, 1, 1, 0, 0));
        Campaign holder = town.zone("flows").getCampaigns().getFirst();
        holder.getExclusions().add(Outline.exclusion(start, start + 3 * LocalClock.HOUR, "Serviced"));
        holder.getExclusions().getFirst().setChannel(holder.getChannels().get(1));
        town.add("meters.csv", Town.METERS);
        town.zone("Middle").getExclusions().add(Outline.exclusion(start, start + 5 * LocalClock.HOUR, "Flushed"));
        assertEquals(
                List.of(45, 43, 48),
                Stream.of("Upper", "Middle", "Lower")
                        .map(name -> town.inflow(town.zone(name)).size())
                        .toList());
    }

    @Test
    void aDeadMeterIsLeftOutOfBothItsZonesRatherThanTakenForABurst() {
        town.add("meters.csv", "Meter,Into,Out of\nM1,Upper,\nM2,Middle,Upper\n");
        town.add(
                "flows.csv",
                Rig.rows(
                        "M1 (m3/h),M2 (m3/h)",
                        240,
                        60,
                        i -> (50 + 2 * (i % 24)) + "," + (i / 24 == 5 ? 0 : 20 + i % 24)));
        for (String zone : List.of("Upper", "Middle")) {
            Result result =
                    Rig.run("nightflow", town.project.root().at(town.zone(zone)).inputs());
            assertEquals(9, Rig.figure(result, "nights"));
            assertTrue(Rig.warns(result, "“M2”"));
        }
    }

    @Test
    void aZonesOwnInflowBecomesAMeterAndLaterFilesFindItButNotThoseOfOtherZones() {
        town.add("Hill.csv", Town.flows("Inflow (m3/h)", "50"));
        town.add("Vale.csv", Town.flows("Inflow (m3/h)", "20"));
        Channel own = town.zone("Vale").getCampaigns().getFirst().getChannels().getFirst();
        town.project
                .history()
                .edit(
                        msg("Connect"),
                        () -> BoundaryMeters.setSides(
                                own, Optional.of(town.zone("Vale")), Optional.of(town.zone("Hill"))));
        assertEquals(Map.of("Hill", 30.0, "Vale", 20.0), town.inflows());
        town.add("Vale.csv", Rig.rows("Inflow (m3/h)", 72, 60, i -> 20));
        town.add("Hill.csv", Rig.rows("Inflow (m3/h)", 72, 60, i -> 50));
        town.add("Dale.csv", Town.flows("Inflow (m3/h)", "7"));
        assertEquals(Map.of("Hill", 30.0, "Vale", 20.0, "Dale", 7.0), town.inflows());
        assertEquals(
                List.of(72, 2),
                List.of(
                        town.inflow(town.zone("Hill")).size(),
                        town.meter("Vale Inflow").getBatches().stream()
                                .mapToInt(Batch::getFiles)
                                .sum()));
    }

    @Test
    void aMeterCalledFlowTakesNoOtherZonesFlow() {
        town.add("meters.csv", "Meter,Into,Out of\nFlow,Hill,\n");
        town.add("Vale.csv", Town.flows("Flow (m3/h)", "20"));
        town.add("export.csv", Town.flows("Flow (m3/h)", "50"), Town.inZone("Hill"));
        assertEquals(Map.of("Hill", 50.0, "Vale", 20.0), town.inflows());
    }

    @Test
    void namesMatchWhateverTheirSpacesAndCapitals() {
        town.add("meters.csv", "Meter,Into,Out of\nmain\u00a0road,Hill Top,\nM2,Vale,hill\u00a0top\n");
        town.add("flows.csv", Town.flows("Main_Road (m3/h),m2 (m3/h)", "50,20"));
        assertEquals(Map.of("Hill Top", 30.0, "Vale", 20.0), town.inflows());
    }

    @Test
    void theNextFileOfZonesStillGoesToThemAfterOneHasBecomeAMeter() {
        town.add(
                "may.csv",
                Town.flows("Hill (m3/h),Vale (m3/h),Dale (m3/h)", "50,20,7"),
                Placement.Target.ANY,
                Flows::zoneEach);
        town.add("meters.csv", "Meter,Into,Out of\nVale,Vale,Hill\n");
        town.add("june.csv", Rig.rows("Hill (m3/h),Vale (m3/h),Dale (m3/h)", 72, 60, i -> "50,20,7"));
        assertEquals(Map.of("Hill", 30.0, "Vale", 20.0, "Dale", 7.0), town.inflows());
        assertEquals(
                List.of(72, 72, 72),
                Stream.of("Hill", "Vale", "Dale")
                        .map(name -> town.inflow(town.zone(name)).size())
                        .toList());
    }

    @Test
    void pressuresBesideMetersGoToTheirZonesInEitherOrder() {
        for (boolean tableFirst : List.of(true, false)) {
            var made = new Town();
            List<Runnable> imports = List.of(
                    () -> made.add("meters.csv", Town.METERS),
                    () -> made.add("M4.csv", Town.flows("Flow (m3/h),Inlet pressure (m)", "10,70")),
                    () -> made.add(
                            "all.csv",
                            Town.flows("M1 (m3/h),M2 (m3/h),M3 (m3/h),Upper AZP (m),Middle AZP (m)", "50,20,5,60,40")));
            (tableFirst ? imports : imports.reversed()).forEach(Runnable::run);
            BiFunction<String, Role, Double> first = (zone, role) -> made.project
                    .root()
                    .at(made.zone(zone))
                    .inputs()
                    .series(role)
                    .orElseThrow()
                    .value(0);
            assertEquals(INFLOWS, made.inflows());
            assertEquals(
                    List.of(60.0, 40.0, 70.0),
                    List.of(
                            first.apply("Upper", Role.AZP),
                            first.apply("Middle", Role.AZP),
                            first.apply("Lower", Role.INLET)));
        }
    }

    @Test
    void aCorrectedFileOfOneMeterChangesBothItsZones() {
        town.add("meters.csv", Town.METERS);
        town.add("flows.csv", Town.FLOWS);
        town.add("mended.csv", Town.flows("M2 (m3/h)", "25"), Placement.Target.ANY.replacing());
        assertEquals(Map.of("Upper", 25.0, "Middle", 20.0, "Lower", 15.0), town.inflows());
    }
}

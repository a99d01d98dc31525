package org.nightline.economics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Shape;
import org.nightline.core.results.Result;
import org.nightline.core.settings.Setting;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.inheritance.ReplacedDefault;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Area;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class CountedBurstsTest {
    /** Four years of 365.25 days. At 50 m, flows are as they are given. */
    private static final String NETWORK = "recordFrom=2017 recordTo=2020 mainsKm=100 connections=0 averagePressure=50 ";

    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Utility");
    private final Zone hill = Outline.addZone(utility, "Hill");
    private final List<Burst> bursts = new ArrayList<>();

    private void add(int count, Burst.Type type, int days, String zone) {
        for (int i = 0; i < count; i++) {
            LocalDate day = LocalDate.of(2017, 1, 5).plusDays(30L * i);
            bursts.add(new Burst(
                    "",
                    Optional.of(day),
                    Optional.of(day.plusDays(days)),
                    type,
                    OptionalDouble.empty(),
                    OptionalDouble.empty(),
                    Shape.NONE,
                    "",
                    "",
                    OptionalInt.empty(),
                    zone));
        }
    }

    private Result run(Area area, String settings) {
        new MapEdits(content.blocks(), utility).putBursts("bursts", bursts);
        Outline.set(area, Rig.settings(NETWORK + settings));
        return Rig.run("economics", Inputs.of(area, Rig.context(content)));
    }

    private double losses(Area area, String settings) {
        return Rig.figure(run(area, settings), "reportedBurstLosses");
    }

    @Test
    void countedBurstsAndRepairTimesReplaceTheDefaults() {
        add(40, Burst.Type.MAIN, 3, "");
        add(20, Burst.Type.SERVICE, 10, "");
        add(30, Burst.Type.FITTING, 1, "");
        // 10 a year at 288 m³/day for 1 + 3 days, and 5 a year at 38.4 m³/day for 5 + 10 days.
        assertEquals((10 * 288 * 4 + 5 * 38.4 * 15) / 365, losses(utility, ""), 1e-9);
    }

    @Test
    void givenValuesComeFirst() {
        add(40, Burst.Type.MAIN, 3, "");
        assertEquals(20 * 288 * 3 / 365.0, losses(utility, "mainsBurstFrequency=0.2 mainsDaysToRepair=2"), 1e-9);
    }

    @Test
    void aZoneCountsOnlyItsOwnAndIsWarnedOfSoFew() {
        add(40, Burst.Type.MAIN, 3, "");
        add(8, Burst.Type.UNKNOWN, 0, MapEdits.keyOf(hill));
        assertEquals(2 * 288 * 1.5 / 365, losses(hill, ""), 1e-9);
        assertTrue(Rig.warns(run(hill, ""), "So few bursts"));
    }

    @Test
    void aShortRecordOrAZoneWithoutBurstsKeepsTheDefault() {
        add(4, Burst.Type.MAIN, 3, "");
        assertEquals(15 * 288 * 1.5 / 365, losses(hill, ""), 1e-9);
        assertEquals(15 * 288 * 1.5 / 365, losses(utility, "recordTo=2017-06-30"), 1e-9);
    }

    @Test
    void theResultGivesWhatReplacedADefault() {
        // 10 bursts a year on 100 km.
        add(40, Burst.Type.MAIN, 3, "");
        Result result = run(utility, "");
        Function<Setting<?>, Optional<String>> shown =
                setting -> ReplacedDefault.of(setting, result, DisplayUnits.METRIC)
                        .map(figure -> figure.number(DisplayUnits.METRIC));
        assertEquals(
                0.1, Double.parseDouble(shown.apply(PipeClass.MAINS.frequency()).orElseThrow()));
        assertEquals(
                3,
                Double.parseDouble(shown.apply(PipeClass.MAINS.daysToRepair()).orElseThrow()));
        assertEquals(Optional.empty(), shown.apply(PipeClass.CONNECTIONS.frequency()));
        assertEquals(0.1, Rig.figure(result, "mainsBurstFrequency"), 1e-9);
    }

    @Test
    void aReportListsTheRepairTimeThatItUsed(@TempDir Path folder) throws IOException {
        add(40, Burst.Type.MAIN, 3, "");
        run(utility, "surveyIntervalMonths=12");
        Path project =
                ProjectFile.create(content, folder.resolve("town.nightline")).path();
        Path page = folder.resolve("report.html");
        Rig.command("report", project, "--utility", "Utility", "-o", page);
        String words = Files.readString(page).replaceAll("(<[^>]*>|\\s)+", " ");
        assertTrue(words.contains("Distribution mains: repair time 3 days from the data"));
        assertTrue(words.contains("Service connections: repair time 6 days default"));
    }
}

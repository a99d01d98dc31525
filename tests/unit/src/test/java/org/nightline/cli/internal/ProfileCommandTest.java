package org.nightline.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.tests.Examples.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class ProfileCommandTest {
    private static final String FIGURE = "\"baseRealLosses\":{\"value\":";

    @TempDir
    Path folder;

    private Path profile;
    private Path project;

    private static String run(int status, Object... arguments) {
        Rig.Ran ran = Rig.command(arguments);
        assertEquals(status, ran.status(), ran.toString());
        return (ran.out() + ran.err()).replaceAll("\\s+", " ");
    }

    @BeforeEach
    void make() {
        profile = folder.resolve("firm.nlprofile");
        project = folder.resolve("town.nightline");
        ProjectContent content = ProjectContent.empty("Town");
        // With no bursts, 100 km leak 100 × 20 L/h = 48 m³/day, times the condition factor.
        Outline.set(
                Outline.addUtility(content.project(), "Town"),
                Rig.settings(
                        "mainsKm=100 connections=0 averagePressure=50 mainsBurstFrequency=0 waterCost=0.9 timeZone=Europe/Rome"));
        ProjectFile.create(content, project);
        run(
                0,
                "profile",
                profile,
                "--firm",
                "Aqua",
                "--set",
                "currency=EUR",
                "--set",
                "backgroundFactor=3",
                "--set",
                "waterCost=0.4");
    }

    private String economics(int factor) {
        String json = run(0, "run", "economics", project, "--format", "json");
        assertEquals(
                48 * factor,
                Double.parseDouble(
                        json.substring(json.indexOf(FIGURE) + FIGURE.length()).split(",")[0]),
                1e-9);
        return json;
    }

    @Test
    void aProjectKeepsItsResultsUntilItTakesTheChanges() {
        assertSays("Own value in “Town”", run(0, "profile", project, "--use", profile));
        assertSays("come from the firm's profile: “Infrastructure condition factor” (3).", economics(3));
        run(0, "profile", profile, "--set", "backgroundFactor=5");
        assertSays("has changed", economics(3));
        assertSays(
                "backgroundFactor,Infrastructure condition factor,3,5", run(0, "profile", project, "--format", "csv"));
        run(0, "profile", project, "--keep");
        assertFalse(economics(3).contains("has changed"));
        run(0, "profile", project, "--update");
        assertFalse(economics(5).contains("has changed"));
        run(0, "profile", project, "--remove");
        assertFalse(economics(2).contains("profile"));
    }

    @Test
    void aDamagedOrMissingProfileChangesNothing() throws IOException {
        run(0, "profile", project, "--use", profile);
        byte[] before = Files.readAllBytes(project);
        Files.writeString(profile, "rubbish");
        assertSays("is damaged", economics(3));
        assertSays("is damaged", run(1, "profile", project, "--update"));
        assertSays("is damaged", run(1, "profile", profile, "--set", "n1=1"));
        Files.delete(profile);
        assertSays("Cannot read the profile", economics(3));
        assertArrayEquals(before, Files.readAllBytes(project));
    }

    @Test
    void aReportNamesTheFirmAndTheSourceOfItsValues() throws IOException {
        run(0, "profile", project, "--use", profile);
        run(0, "profile", profile, "--firm", "Renamed");
        Path report = folder.resolve("report.html");
        assertSays("has changed", run(0, "report", project, "-o", report, "--set", "reportSections=+inputs"));
        String html = Files.readString(report);
        assertSays("Aqua", html);
        assertTrue(Pattern.compile("firm.{1,6}s profile").matcher(html).find());
    }

    @Test
    void aProfileIsMadeFromAProjectsPricesAndAssumptionsAlone() {
        Path made = folder.resolve("made.nlprofile");
        assertSays("prices but no currency", run(0, "profile", made, "--from", project));
        assertEquals(
                Map.of("mainsBurstFrequency", "0", "waterCost", "0.9"),
                ProfileFile.read(made, Rig.CATALOG).values());
    }

    @Test
    void wrongEditsAreRefused() {
        assertSays("cannot be in a profile", run(1, "profile", profile, "--set", "mainsKm=3"));
        assertSays("--unset: waterCost", run(1, "profile", profile, "--set", "currency=ZAR"));
        run(2, "profile", project, "--set", "n1=1");
        run(2, "profile", project, "--update", "--keep");
        run(0, "profile", profile, "--set", "currency=ZAR", "--unset", "waterCost", "--unset", "firm");
        assertEquals(
                FirmProfile.EMPTY.with(Map.of("currency", "ZAR", "backgroundFactor", "3")),
                ProfileFile.read(profile, Rig.CATALOG));
    }
}

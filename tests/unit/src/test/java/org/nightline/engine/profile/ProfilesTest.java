package org.nightline.engine.profile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Common;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.engine.run.Inputs;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.store.ProjectFile;
import org.nightline.tests.Rig;

class ProfilesTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    private final ProjectContent content = ProjectContent.empty("Project");
    private final Utility utility = Outline.addUtility(content.project(), "Town");
    private final Zone zone = Outline.addZone(utility, "Hill");
    private final FirmProfile profile = new FirmProfile(
                    "Água & Söhne",
                    Optional.of(new Document("logo.png", new byte[] {1, 2})),
                    Optional.of(new Document("Bericht.dotx", new byte[] {3})),
                    Rig.settings("currency=EUR waterCost=0.4 n1=1.2"))
            .with(Map.of("absentPlugIn", "a=b"));

    private Path file() {
        return folder.resolve("firm.nlprofile");
    }

    private ProfileCheck check(Optional<Path> project) {
        return ProfileCheck.start(content, project, Rig.CATALOG, PATIENCE).join();
    }

    private String refusal() {
        return assertThrows(Refusal.class, () -> ProfileFile.read(file(), Rig.CATALOG))
                .getMessage();
    }

    private void zip(String name, byte[] bytes) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file()))) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(bytes);
        }
    }

    @Test
    void aProfileSurvivesItsFileAndTheProjectsFile() {
        ProfileFile.write(file(), profile);
        Profiles.take(content, file(), ProfileFile.read(file(), Rig.CATALOG));
        ProjectFile.create(content, folder.resolve("p.nightline"));
        FirmProfile copy = Profiles.copyIn(
                        ProjectFile.open(folder.resolve("p.nightline")).content())
                .orElseThrow();
        assertEquals("Água & Söhne", copy.firm());
        assertEquals(Map.of("currency", "EUR", "waterCost", "0.4", "n1", "1.2", "absentPlugIn", "a=b"), copy.values());
        assertArrayEquals(new byte[] {1, 2}, copy.logo().orElseThrow().bytes());
        assertEquals("Bericht.dotx", copy.template().orElseThrow().name());
    }

    @Test
    void itsValuesLieBetweenTheProjectsAndTheDefaults() {
        Profiles.take(content, file(), profile);
        assertEquals(
                Optional.of(new Layers.Found("1.2", Origin.PROFILE)),
                Layers.of(zone).find(Common.N1));
        Outline.set(content.project(), Rig.settings("n1=0.8"));
        assertEquals(
                Optional.of(new Layers.Found("0.8", Origin.PROJECT)),
                Layers.of(zone).find(Common.N1));
        Profiles.remove(content.project());
        assertEquals(Optional.empty(), Layers.of(zone).find(Common.WATER_COST));
    }

    @Test
    void itsPricesDoNotApplyInAnotherCurrency() {
        Profiles.take(content, file(), profile);
        Outline.set(utility, Rig.settings("currency=ZAR mainsKm=10 connections=500 averagePressure=50"));
        Inputs inputs = Inputs.of(utility, Rig.context(content));
        assertEquals(Optional.empty(), inputs.find(Common.WATER_COST));
        assertEquals(1.2, inputs.get(Common.N1));
        assertTrue(Rig.warns(
                Rig.run("economics", inputs), "are in EUR, so they are not used here, where the currency is ZAR"));
        Outline.set(utility, Rig.settings("currency=eur"));
        assertEquals(0.4, Inputs.of(zone, Rig.context(content)).get(Common.WATER_COST));
    }

    @Test
    void aUtilitysOwnSourcesComeBeforeTheProfilesCostOfWater() {
        Profiles.take(content, file(), profile);
        Outline.set(utility, Rig.settings("waterSources=Well:0.5:0.25:0:0"));
        assertEquals(Optional.of(0.75), Common.waterCost(Inputs.of(zone, Rig.context(content))));
    }

    @Test
    void aChangedFileIsListedAndChangesNothing() {
        ProfileFile.write(file(), profile);
        Profiles.take(content, file(), profile);
        assertInstanceOf(ProfileCheck.Same.class, check(Optional.empty()));
        ProfileFile.write(
                file(),
                profile.with(Map.of("waterCost", "0.5", "n1", ""))
                        .withLogo(Optional.of(new Document("logo.png", new byte[] {9}))));
        var changed = assertInstanceOf(ProfileCheck.Changed.class, check(Optional.empty()));
        assertEquals(
                Set.of(
                        "Logo: logo.png, logo.png (changed)",
                        "Cost of water: 0.4 EUR/m³, 0.5 EUR/m³",
                        "Leakage exponent N1: 1.2, 1 (default)"),
                ProfileItem.differences(profile, changed.profile(), Rig.CATALOG, UnitSystem.METRIC).stream()
                        .map(each -> each.before().label() + ": "
                                + each.before().value() + ", " + each.after().valueOrDefault(UnitSystem.METRIC))
                        .collect(Collectors.toSet()));
        assertEquals(0.4, Inputs.of(zone, Rig.context(content)).get(Common.WATER_COST));
        assertTrue(changed.isNews(content.project().getProfile()));
        content.project().getProfile().setDeclined(changed.state());
        assertFalse(check(Optional.empty()).isNews(content.project().getProfile()));
        ProfileFile.write(file(), profile.withFirm("Renamed"));
        assertTrue(check(Optional.empty()).isNews(content.project().getProfile()));
    }

    @Test
    void aProfileThatIsNotInItsPlaceIsLookedForBesideTheProject() {
        Profiles.take(content, file(), profile);
        content.project().getProfile().setSource("Q:\\Gone\\firm.nlprofile");
        Optional<Path> project = Optional.of(folder.resolve("p.nightline"));
        assertInstanceOf(ProfileCheck.Unreadable.class, check(project));
        ProfileFile.write(file(), profile);
        assertInstanceOf(ProfileCheck.Same.class, check(project));
    }

    @Test
    void aDriveThatDoesNotAnswerIsGivenUp() {
        var answer = new CompletableFuture<ProfileCheck>();
        ProfileCheck check = ProfileCheck.within(Duration.ofMillis(1), "firm.nlprofile", answer::join)
                .join();
        answer.cancel(true);
        assertTrue(assertInstanceOf(ProfileCheck.Unreadable.class, check)
                .reason()
                .text()
                .contains("does not answer"));
    }

    @Test
    void anUnknownServerIsNotReadUnasked() {
        assertFalse(KnownProfiles.mayBeReadUnasked("\\\\server\\share\\firm.nlprofile"));
        assertTrue(KnownProfiles.mayBeReadUnasked("Q:\\firm.nlprofile"));
    }

    @Test
    void aFileThatIsCutShortOrAlteredNeverGivesOtherValues() throws IOException {
        ProfileFile.write(file(), profile);
        byte[] whole = Files.readAllBytes(file());
        for (int at = 0; at < whole.length; at++) {
            Files.write(file(), Arrays.copyOf(whole, at));
            assertTrue(refusal().contains("damaged"));
            byte[] altered = whole.clone();
            altered[at] ^= 0x10;
            Files.write(file(), altered);
            try {
                assertEquals(
                        profile.version(), ProfileFile.read(file(), Rig.CATALOG).version(), "byte " + at);
            } catch (Refusal refusal) {
                assertTrue(refusal.getMessage().contains("firm.nlprofile"));
            }
        }
    }

    @Test
    void aWrongFileIsRefusedWithItsCause() throws IOException {
        assertTrue(refusal().startsWith("Cannot read the profile"));
        zip("profile.properties", new byte[2 << 20]);
        assertTrue(refusal().contains("too large"));
        zip("profile.properties", "format=2".getBytes(StandardCharsets.UTF_8));
        assertTrue(refusal().contains("newer version"));
        zip("profile.properties", "format=1\nsetting.n1=77".getBytes(StandardCharsets.UTF_8));
        assertTrue(refusal().contains("Leakage exponent N1"));
    }

    @Test
    void aColleaguesChangeIsNotOverwritten() {
        ProfileFile.write(file(), profile.withFirm("Theirs"));
        assertThrows(Refusal.class, () -> ProfileFile.replace(file(), profile, profile.withFirm("Mine"), Rig.CATALOG));
        assertEquals("Theirs", ProfileFile.read(file(), Rig.CATALOG).firm());
    }
}

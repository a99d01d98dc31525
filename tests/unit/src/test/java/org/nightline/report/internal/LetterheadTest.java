package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class LetterheadTest {
    @TempDir
    Path folder;

    private static void assertRefused(String words, Document template) {
        String message = assertThrows(Refusal.class, () -> Letterhead.checkedTemplate(template))
                .getMessage();
        Examples.assertSays(words, message);
        Examples.assertSays(template.name(), message);
    }

    private static Document changed(String part, UnaryOperator<String> change) throws IOException {
        Map<String, String> parts = Templates.spanish();
        parts.put(part, change.apply(parts.get(part)));
        parts.values().removeIf(String::isEmpty);
        return Templates.zipped(parts);
    }

    @Test
    void aFileThatIsNoUsableTemplateIsRefusedWithTheReason() throws IOException {
        assertRefused(
                "is not a Word document", new Document("notes.docx", "Dear Sir".getBytes(StandardCharsets.UTF_8)));
        assertRefused(
                "old format, or has a password",
                new Document("old.docx", HexFormat.of().parseHex("d0cf11e0a1b11ae1")));
        assertRefused("larger than 20 MB", new Document("big.docx", new byte[(20 << 20) + 1]));
        assertRefused(
                "too large when it is unpacked", changed("word/media/picture1.png", logo -> "0".repeat(51 << 20)));
        assertRefused(
                "word/styles.xml is missing or cannot be read",
                changed("word/styles.xml", xml -> xml.substring(0, 200)));
        assertRefused("word/header1.xml is missing", changed("word/header1.xml", xml -> "<!DOCTYPE hdr>" + xml));
        assertRefused("word/media/picture1.png is missing", changed("word/media/picture1.png", logo -> ""));
        assertRefused("is not a Word document", changed("word/document.xml", xml -> "<workbook/>"));
        assertRefused("too small for a report", changed("word/document.xml", xml -> xml.replace("12240", "5000")));
    }

    @Test
    void aTemplateThatIsCutShortAnywhereIsRefusedOrStillWhole() throws IOException {
        byte[] whole = Templates.zipped(Templates.spanish()).bytes();
        int refused = 0;
        for (int length = 0; length < whole.length; length += 37) {
            try {
                Letterhead.checkedTemplate(new Document("cut.docx", Arrays.copyOf(whole, length)));
            } catch (Refusal expected) {
                refused++;
            }
        }
        // Only the zip's index and the comments, which come last, are not needed.
        assertTrue(refused > whole.length / 37 / 2);
    }

    @Test
    void theCommandUsesATemplateAndNeverOverwritesIt() throws IOException {
        Path template = Files.write(
                folder.resolve("firm.docx"),
                Templates.zipped(Templates.spanish()).bytes());
        Path day = Files.writeString(folder.resolve("day.csv"), Rig.example("zone-day.csv"));
        Function<Path, Rig.Ran> report = output -> Rig.command(
                "report", day, "--template", template, "--set", "reportSections=recommendation", "-o", output);
        assertEquals(0, report.apply(folder.resolve("r.docx")).status());
        try (var word = new ZipFile(folder.resolve("r.docx").toFile())) {
            assertNotNull(word.getEntry("word/header1.xml"));
        }
        assertEquals(2, report.apply(template).status());
        Examples.assertSays(
                "The template is not used",
                report.apply(folder.resolve("r.html")).err());
        Files.writeString(template, "damaged");
        assertEquals(1, report.apply(folder.resolve("none.docx")).status());
        assertFalse(Files.exists(folder.resolve("none.docx")));
    }

    @Test
    void aProfileGivesItsFirmAndTemplateAndABadLogoOnlyAWarning() throws IOException {
        Optional<Document> template = Optional.of(Templates.zipped(Templates.spanish()));
        Letterhead letterhead = Letterhead.of(Optional.of(FirmProfile.EMPTY
                .withFirm("Aguas")
                .withTemplate(template)
                .withLogo(Optional.of(new Document("logo.png", new byte[9])))));
        assertEquals(List.of("Aguas", template), List.of(letterhead.firm(), letterhead.template()));
        List<Message> warnings = new ReportFormats(Rig.CATALOG)
                .write(new Report("Town", Message.EMPTY, DisplayUnits.METRIC), folder.resolve("r.pdf"), letterhead);
        assertEquals(
                "logo.png is not a PNG or JPEG picture. The report was written without a logo.",
                warnings.getFirst().text());
    }

    @Test
    void anUnknownLanguageIsWrongUsage() {
        Rig.Ran ran = Rig.command("report", "--language", "xx", "-o", folder.resolve("r.pdf"));
        assertEquals(2, ran.status());
        Examples.assertSays("The installed languages are: en", ran.err());
    }
}

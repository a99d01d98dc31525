package org.nightline.report.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.Font;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    private static final String ARABIC = "حي النور";

    private static Typesetter withNoFonts() throws IOException {
        return new Typesetter(new SystemFonts(List::of));
    }

    @Test
    void latinIsAsWideAsArialAndNeedsNoSystemFont() throws IOException {
        var type = new Typesetter(new SystemFonts(() -> fail("The system's fonts were read")));
        // Arial's published widths, in thousandths: H 722, i 222, l 222.
        assertEquals(1.388, type.width("Hill"), 0.002);
        assertEquals(List.of("Łódź Αθήνα Київ m³"), texts(type.set("Łódź Αθήνα Київ m³", false)));
        assertEquals(List.of("Café 1"), texts(type.set("Cafe\u0301\t1", false)));
    }

    @Test
    void whatNoFontHasIsMarkedAndNamed() throws IOException {
        Typesetter type = withNoFonts();
        assertEquals("Zone ?? and ?", String.join("", texts(type.set("Zone 东区 and น้ำ", false))));
        assertEquals(List.of("东区", "น้ำ"), List.copyOf(type.missing()));
    }

    @Test
    void aFigureStaysAfterANameFromTheRight() {
        assertEquals(
                List.of("Begin in ", ARABIC, "\u200E, 12,000 in all"),
                Direction.fromTheLeft("Begin in " + ARABIC + ", 12,000 in all").stream()
                        .map(Direction.Run::text)
                        .toList());
        // Its own number belongs to the name, and so stands to its left.
        assertEquals(
                List.of("Begin in ", "5", ARABIC + " ", "\u200E: 3 bursts"),
                Direction.fromTheLeft("Begin in " + ARABIC + " 5: 3 bursts").stream()
                        .map(Direction.Run::text)
                        .toList());
        assertEquals("Begin in חי (צפון)\u200E: 3 bursts", Direction.marked("Begin in חי (צפון): 3 bursts"));
        assertFalse(Direction.isRightToLeft(ARABIC + " has a burst"));
        assertTrue(Direction.isRightToLeft("DMA " + ARABIC));
    }

    @Test
    void arabicLettersJoin() throws IOException {
        SystemFonts fonts = SystemFonts.installed();
        Optional<Font> font = fonts.of("ببب");
        org.junit.jupiter.api.Assumptions.assumeTrue(font.isPresent(), "This system has no Arabic font");
        var type = new Typesetter(fonts);
        // The first and middle forms of this letter are less than half as wide as it is alone.
        assertTrue(type.width("ببب") < 2.3 * type.width("ب"));
        assertTrue(type.set("ببب", false).getFirst().outline().isPresent());
        assertEquals(Set.of(), type.missing());
    }

    @Test
    void aLineNeverBreaksWithinALetter() throws IOException {
        try (var document = new PDDocument()) {
            var paper = new PdfPaper(document, withNoFonts());
            for (String letter : List.of("น้ำ", "कि", "𠮷")) {
                List<String> lines = paper.wrap(letter.repeat(40), 33);
                assertEquals(letter.repeat(40), String.join("", lines));
                assertTrue(lines.size() > 1);
                lines.forEach(line -> assertEquals("", line.replace(letter, "")));
            }
            // Six question marks fit, but a full stop may not begin a line.
            assertEquals(List.of("一二三四五", "六。七"), paper.wrap("一二三四五六。七", 38));
        }
    }

    private static List<String> texts(List<Typesetter.Piece> pieces) {
        return pieces.stream().map(Typesetter.Piece::text).toList();
    }
}

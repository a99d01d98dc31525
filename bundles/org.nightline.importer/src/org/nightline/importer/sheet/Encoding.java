package org.nightline.importer.sheet;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Vocabulary;

/** Tells a text file's encoding from its first bytes. */
final class Encoding {
    static final int HEAD = 1 << 18;

    private Encoding() {}

    /** Returns the encoding, or empty where the bytes are not text. */
    static Optional<Charset> of(byte[] head) {
        Charset charset = guess(head);
        String text = new String(head, charset);
        long controls = text.chars()
                .filter(c -> c < ' ' && "\t\n\r\f\u001a".indexOf(c) < 0)
                .count();
        return controls > text.length() / 100 ? Optional.empty() : Optional.of(charset);
    }

    /**
     * Returns the encoding of a page that may declare one. Pages are often saved again without a change to what they
     * declare, so bytes that are plainly Unicode outrank it, and bytes that are not refute a claim of Unicode.
     */
    static Charset of(byte[] head, Optional<Charset> declared) {
        Charset guessed = guess(head);
        boolean ascii = IntStream.range(0, head.length).allMatch(i -> head[i] > 0);
        return declared.filter(charset -> !charset.name().startsWith("UTF")
                        && (ascii || !guessed.name().startsWith("UTF")))
                .orElse(guessed);
    }

    /** Finds an encoding by name. Browsers take the names of Latin-1 and ASCII for Windows-1252. */
    static Optional<Charset> named(String name) {
        try {
            Charset charset = Charset.forName(name);
            return Optional.of(
                    charset.equals(StandardCharsets.ISO_8859_1) || charset.equals(StandardCharsets.US_ASCII)
                            ? Charset.forName("windows-1252")
                            : charset);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static Charset guess(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        int mark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | head[1] & 0xFF;
        if (mark == 0xFFFE || zeros[1] > head.length / 4) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark == 0xFEFF || zeros[0] > head.length / 4) {
            return StandardCharsets.UTF_16BE;
        }
        // The head may end in the middle of a character, which is no error.
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < HEAD)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : eastAsian(head).orElseGet(() -> Charset.forName(codePage(head)));
    }

    /** Finds an East Asian code page. They all use the same bytes, but only the right one gives the words of a header. */
    private static Optional<Charset> eastAsian(byte[] head) {
        return Stream.of("x-windows-949", "windows-31j", "GBK", "Big5")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> Vocabulary.words(new String(head, 0, Math.min(head.length, 4096), charset)).stream()
                        .filter(word -> word.length() > 1 && word.codePoints().allMatch(c -> c > 0x2e80))
                        .anyMatch(word -> DateWords.halfOfDay(word) > 0
                                || Stream.of(
                                                Vocabulary.DATE,
                                                Vocabulary.TIME,
                                                Vocabulary.FLOW,
                                                Vocabulary.VOLUME,
                                                Vocabulary.PRESSURE,
                                                Vocabulary.ZONE)
                                        .anyMatch(words -> words.holds(word))))
                .findFirst();
    }

    /** Chooses between the Western and the Cyrillic code page. Western words have an accented letter here and there; Cyrillic ones have nothing else. */
    private static String codePage(byte[] head) {
        int run = 0;
        int longest = 0;
        for (byte next : head) {
            run = (next & 0xFF) >= 0xC0 ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest >= 4 ? "windows-1251" : "windows-1252";
    }
}

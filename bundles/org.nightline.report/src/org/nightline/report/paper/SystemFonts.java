package org.nightline.report.paper;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds an installed font for text that our own font lacks. */
public final class SystemFonts {
    /** Plain faces that sit well beside ours, on Linux, Windows and macOS, by how their names begin. */
    private static final List<String> PREFERRED = List.of(
            "Noto Sans",
            "Segoe UI",
            "Microsoft YaHei",
            "Nirmala UI",
            "Leelawadee UI",
            "Malgun Gothic",
            "Yu Gothic",
            "PingFang",
            "Arial",
            "DejaVu Sans",
            "Droid Sans");

    private final Supplier<List<Font>> source;
    private final List<Font> used = new ArrayList<>();
    private Optional<List<Font>> all = Optional.empty();

    /** @param source asked only when a font is first needed, since that takes a while */
    public SystemFonts(Supplier<List<Font>> source) {
        this.source = source;
    }

    public static SystemFonts installed() {
        return new SystemFonts(() -> {
            // With a display of its own, AWT would fight SWT for the first thread of macOS.
            System.getProperties().putIfAbsent("java.awt.headless", "true");
            try {
                return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                .getAllFonts())
                        // Java's logical fonts only stand for others, and some claim characters that they lack.
                        .filter(font -> !font.getFamily(Locale.ROOT)
                                .matches("Dialog|DialogInput|Serif|SansSerif|Monospaced|\\.?LastResort"))
                        .sorted(Comparator.comparing((Font font) -> font.getFontName(Locale.ROOT)
                                        .matches("(?i).*(bold|italic|oblique|light|thin|black|mono|serif).*"))
                                .thenComparingInt(SystemFonts::rank))
                        .toList();
            } catch (RuntimeException | LinkageError | InternalError noFonts) {
                // A server may have no font library at all. The report then says what it could not print.
                return List.of();
            }
        });
    }

    private static int rank(Font font) {
        return IntStream.range(0, PREFERRED.size())
                .filter(index -> font.getFontName(Locale.ROOT).startsWith(PREFERRED.get(index)))
                .findFirst()
                .orElse(PREFERRED.size());
    }

    /**
     * Finds a font that can print all of a text. Fonts already in use are tried first, so that a script keeps one
     * face.
     */
    Optional<Font> of(String text) {
        if (all.isEmpty()) {
            all = Optional.of(source.get());
        }
        Optional<Font> found = Stream.concat(used.stream(), all.get().stream())
                .filter(font -> font.canDisplayUpTo(text) < 0)
                .findFirst();
        found.filter(font -> !used.contains(font)).ifPresent(used::add);
        return found;
    }
}

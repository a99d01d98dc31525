package org.nightline.hydraulics.inp;

import static org.nightline.core.text.Message.msg;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;

/** The lines of an .inp file, sorted into their sections. */
public final class InpText {
    private static final int LONGEST_LINE = 100_000;
    private static final int LONGEST_COMMENT = 80;
    private static final int MOST_WORDS = 4_000_000;
    private static final List<String> SECTIONS = List.of(
            ("TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES CONTROLS RULES DEMANDS SOURCES EMITTERS LEAKAGE PATTERNS CURVES QUALITY STATUS ROUGHNESS ENERGY REACTIONS MIXING REPORT TIMES OPTIONS COORDINATES VERTICES LABELS BACKDROP TAGS END")
                    .split(" "));
    public final Charset charset;
    public final String text;
    /** What stands after the semicolon on a pipe's line, by its id. */
    final Map<String, String> comments = new HashMap<>();

    private final Map<String, List<InpLine>> sections = new LinkedHashMap<>();
    /** The number of the line [END], or of the one after the last. */
    public final int end;

    public InpText(byte[] bytes) {
        charset = charset(bytes);
        String whole = new String(bytes, charset).replace("\ufeff", "");
        text = whole.indexOf(0) < 0 ? whole : whole.substring(0, whole.indexOf(0));
        String section = "TITLE";
        int number = 1;
        int count = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); number++) {
            String line = lines.next();
            if (line.length() > LONGEST_LINE || count > MOST_WORDS) {
                throw new Refusal(msg(
                        "Line {line}: A model can have at most 100,000 characters in a line, and 4 million values in total.",
                        number));
            }
            List<String> words = words(line);
            count += words.isEmpty() ? 0 : words.size() + 2;
            if (!words.isEmpty() && words.getFirst().startsWith("[")) {
                String name = words.getFirst().toUpperCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
                section = SECTIONS.stream()
                        .filter(known -> name.length() >= 3 && known.startsWith(name))
                        .findFirst()
                        .orElse(section.equals("TITLE") && words.size() > 1 ? section : name);
                if (section.equals("END")) {
                    break;
                }
            } else if (!words.isEmpty()) {
                sections.computeIfAbsent(section, key -> new ArrayList<>()).add(new InpLine(number, section, words));
                String comment = section.equals("PIPES")
                        ? line.substring((line + ';').indexOf(';'))
                                .replace(';', ' ')
                                .strip()
                        : "";
                if (!comment.isEmpty()) {
                    comments.put(words.getFirst(), comment.substring(0, Math.min(LONGEST_COMMENT, comment.length())));
                }
            }
        }
        end = number;
        // Some programs pad a file with zeros. Anywhere but at its end, they mean that it is no text.
        if (!section.equals("END")
                && (text.isEmpty() && !whole.isEmpty()
                        || whole.chars().skip(text.length()).anyMatch(c -> c > ' '))) {
            throw new Refusal(
                    msg("This is a binary file. To get an .inp file, use File > Export > Network in EPANET."));
        }
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length > 1 && (bytes[1] == 0 || bytes[0] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.length > 1 && (bytes[0] == 0 || bytes[0] == (byte) 0xFE)) {
            return StandardCharsets.UTF_16BE;
        }
        // In any other code page, Latin-1 keeps every id distinct and writes every byte back as it was.
        return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                        .isError()
                ? StandardCharsets.ISO_8859_1
                : StandardCharsets.UTF_8;
    }

    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int stop = line.indexOf(';') < 0 ? line.length() : line.indexOf(';');
        for (int at = 0; at < stop; at++) {
            if (!isSpace(line.charAt(at))) {
                boolean quoted = line.charAt(at) == '"';
                int start = quoted ? ++at : at;
                while (at < stop && (quoted ? line.charAt(at) != '"' : !isSpace(line.charAt(at)))) {
                    at++;
                }
                words.add(line.substring(start, at));
            }
        }
        return List.copyOf(words);
    }

    private static boolean isSpace(char c) {
        return c <= ' ';
    }

    public List<InpLine> of(String section) {
        return sections.getOrDefault(section, List.of());
    }

    List<Finding> notes() {
        List<Finding> notes = new ArrayList<>();
        if (Stream.of("QUALITY", "SOURCES", "REACTIONS", "MIXING", "ENERGY").anyMatch(sections::containsKey)) {
            notes.add(Finding.info(msg(
                    "The model's sections on water quality and energy are kept in the file, but are not simulated.")));
        }
        sections.forEach((name, inpLines) -> {
            if (!SECTIONS.contains(name) || name.equals("ROUGHNESS")) {
                notes.add(Finding.warning(msg(
                                "The section [{section}], which starts at line {line}, is not used by EPANET.",
                                name,
                                inpLines.getFirst().number())
                        .followedBy(msg("The section is kept in the file, but is not simulated."))));
            }
        });
        return notes;
    }
}

package org.nightline.importer.detect;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nightline.core.Refusal;
import org.nightline.importer.parse.DateWords;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.parse.WrittenUnit;
import org.nightline.importer.sheet.Line;

/** Follows the titles of a sheet that has a block of rows for each site, each under a line such as "Site: North". */
public final class BlockTitles {
    private static final Pattern KEYED = Pattern.compile("#? ?([^:=]{1,40}?) ?(?:[:=] ?(.*))?");
    private static final Pattern PAGE = Pattern.compile("(?iu).*\\b(?:page|p[aá]gina|seite|continued|cont)\\b.*");
    private static final Pattern TIME = Pattern.compile("\\d\\d?:\\d\\d(?::\\d\\d)?");
    /** Begins the key of a title that has none of its own. */
    private static final String UNKEYED = "#";

    /** Begins a key that is not known to give a name. */
    private static final String UNKNOWN = "?";

    /**
     * What tells a block from the others. Any part may be empty.
     *
     * @param detail counts only between blocks of the same period
     */
    public record Name(String zone, String sensor, String detail) {}

    private final Map<String, String> titles = new LinkedHashMap<>();
    private final List<Map<String, String>> blocks = new ArrayList<>();
    private final Map<Map<String, String>, Integer> numbers = new HashMap<>();
    /** Lone titles since the last reading. They may be remarks, so they count only once a header follows. */
    private final List<String> lone = new ArrayList<>();

    private final int loneAtTop;
    private final Optional<WrittenUnit> unit;

    /** @param above the lines above the first reading */
    public BlockTitles(List<Line> above) {
        unit = above.stream().flatMap(line -> unitIn(line).stream()).findFirst();
        above.forEach(this::take);
        loneAtTop = lone.size();
        header();
        block();
    }

    /** Sees a line among the readings that is neither dated nor a header, and tells whether it names a block. */
    public boolean see(Line line) {
        if (unit.isPresent()
                && unitIn(line).filter(other -> !other.equals(unit.get())).isPresent()) {
            throw new Refusal(msg(
                    "row {row} gives a different unit from the one at the top of the file. Split the file above that row.",
                    line.number()));
        }
        return take(line);
    }

    private boolean take(Line line) {
        Map<String, String> named = keyed(line, BlockTitles::isNameKey);
        titles.putAll(named);
        if (named.isEmpty() && line.filled() == 1 && lone.size() < LayoutDetector.SAMPLE) {
            String text = String.join("", line.cells());
            Matcher other = KEYED.matcher(text);
            if (other.matches()
                    && other.group(2) != null
                    && other.group(2).matches("\\p{L}[^:]*")
                    && !Vocabulary.PRINTED.isIn(text)) {
                titles.put(UNKNOWN + other.group(1), other.group(2));
            }
            String name = DateWords.withoutPeriod(TIME.matcher(text).replaceAll(""))
                    .replaceFirst("^[# ]+", "")
                    .strip();
            if (name.chars().anyMatch(Character::isLetterOrDigit)
                    && !name.contains(":")
                    && !PAGE.matcher(text).matches()
                    && !Vocabulary.PRINTED.isIn(text)
                    && !Vocabulary.namesSummary(text)) {
                lone.add(name);
            }
        }
        return !named.isEmpty();
    }

    /** Sees the header again. A footer of the block before may stand above the new block's titles. */
    public void header() {
        for (int i = 0; i < loneAtTop && lone.size() >= loneAtTop; i++) {
            titles.put(UNKEYED + i, lone.get(lone.size() - loneAtTop + i));
        }
        lone.clear();
    }

    /** Returns the number of the block whose readings start here. Blocks with the same titles have the same number. */
    public int block() {
        lone.clear();
        return numbers.computeIfAbsent(new LinkedHashMap<>(titles), added -> {
            blocks.add(added);
            return blocks.size() - 1;
        });
    }

    /** Tells whether the titles so far differ from those at the top. */
    public boolean haveChanged() {
        return blocks.size() > 1 || !titles.equals(blocks.getFirst());
    }

    /** Tells whether a lone title waits for a header. */
    public boolean areOpen() {
        return loneAtTop > 0 && !lone.isEmpty();
    }

    /** Names each block by the titles in which the blocks differ. */
    public List<Name> names() {
        List<String> differing = titles.keySet().stream()
                .filter(key -> blocks.stream()
                                .map(block -> block.getOrDefault(key, "").toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        > 1)
                // A title that the first block lacks is a remark.
                .filter(blocks.getFirst()::containsKey)
                .sorted(Comparator.comparing(BlockTitles::isNumberKey))
                .toList();
        List<String> known =
                differing.stream().filter(key -> !key.startsWith(UNKNOWN)).toList();
        List<String> keyed =
                known.stream().filter(key -> !key.startsWith(UNKEYED)).toList();
        List<String> naming = keyed.isEmpty() ? known : keyed;
        List<String> zone = naming.stream()
                .filter(key -> keyed.isEmpty() || isPlaceKey(key))
                .limit(1)
                .toList();
        List<String> sensor = naming.stream()
                .filter(key -> zone.isEmpty() && (!isNumberKey(key) || key.equals(naming.getFirst())))
                .toList();
        List<String> detail = (naming.isEmpty() ? differing : naming)
                .stream()
                        .filter(key ->
                                !zone.contains(key) && !sensor.contains(key) && (naming.isEmpty() || !isPlaceKey(key)))
                        .toList();
        return blocks.stream()
                .map(block -> new Name(values(block, zone), values(block, sensor), values(block, detail)))
                .toList();
    }

    private static String values(Map<String, String> block, List<String> keys) {
        return keys.stream().map(block::get).collect(Collectors.joining(" "));
    }

    private static boolean isNumberKey(String key) {
        return Vocabulary.NUMBER.isIn(key) || key.contains("serial");
    }

    private static boolean isNameKey(String key) {
        List<String> words = Vocabulary.words(key);
        Predicate<String> names =
                word -> Vocabulary.ZONE.holds(word) || Vocabulary.SENSOR.holds(word) || isPlaceKey(word);
        return key.chars().noneMatch(Character::isDigit)
                && words.stream().anyMatch(names)
                && words.stream()
                        .allMatch(names.or(Vocabulary.NUMBER::holds)
                                .or(word -> word.matches("de|del|do|da|du|di|la|of")));
    }

    private static boolean isPlaceKey(String key) {
        var heading = new Heading(key, Optional.empty());
        return heading.has(Vocabulary.ZONE)
                || heading.has("site|station|location|area|sitio|estacion|estacao|standort|sito|locatie");
    }

    private static Optional<WrittenUnit> unitIn(Line line) {
        return keyed(line, Vocabulary.UNIT::is).values().stream()
                .flatMap(text -> WrittenUnit.parse(text).stream())
                .findFirst();
    }

    /** Returns the values of the wanted keys, each of which is in its key's cell or in the next. */
    private static Map<String, String> keyed(Line line, Predicate<String> wanted) {
        Map<String, String> found = new LinkedHashMap<>();
        for (int column = 0; column < Math.min(line.width(), 8); column++) {
            Matcher cell = KEYED.matcher(line.cell(column));
            if (cell.matches() && wanted.test(cell.group(1))) {
                boolean own = cell.group(2) != null && !cell.group(2).isEmpty();
                String value = own ? cell.group(2) : line.cell(column + 1);
                if (!value.isEmpty()) {
                    found.put(Vocabulary.fold(cell.group(1)), value);
                }
            }
        }
        return found;
    }
}

package org.nightline.importer.detect;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.nightline.core.Cancellation;
import org.nightline.importer.parse.Heading;
import org.nightline.importer.parse.NumberParser;
import org.nightline.importer.parse.Vocabulary;
import org.nightline.importer.sheet.Row;
import org.nightline.importer.sheet.Sheet;

/** Tells valid readings from flagged ones. */
public final class ValidityFlags {
    /** OPC's codes for good. */
    private static final Pattern GOOD_CODE = Pattern.compile("(19[2-9]|2[01]\\d)(\\.0)?");

    private static final Pattern BAD_LETTER = Pattern.compile("(?i)[imebxs]");
    private static final Set<String> YES =
            Set.of("1", "true", "yes", "y", "ja", "si", "sim", "oui", "wahr", "verdadero", "vrai", "vero", "да");
    private static final Set<String> NO =
            Set.of("0", "false", "no", "n", "nein", "nao", "non", "nee", "falsch", "falso", "faux", "нет", "none");
    private static final int MOST_CODES = 1000;

    private final Predicate<String> valid;
    private final Optional<String> guess;
    /** Whether "Low" means a low reading, as it does not under "Quality". */
    private final boolean hasLimits;

    private final Set<String> limits = new TreeSet<>();
    private final Map<String, Boolean> verdicts = new HashMap<>();
    private char[] last = {};
    private boolean lastValid = true;

    private ValidityFlags(Predicate<String> valid, Optional<String> guess) {
        this(valid, guess, false);
    }

    private ValidityFlags(Predicate<String> valid, Optional<String> guess, boolean hasLimits) {
        this.hasLimits = hasLimits;
        this.valid = valid;
        this.guess = guess;
    }

    /** Works out which of a column's flags mean valid. Codes such as 0 and 1 mean what the column's name says; failing that, the commonest means valid. A blank always does. */
    public static ValidityFlags of(Sheet sheet, Layout layout, int column, Cancellation cancellation) {
        Field field = layout.fields().get(column);
        if (field.validCode().isPresent()) {
            return new ValidityFlags(code(field.validCode().get())::equals, Optional.empty());
        }
        if (Vocabulary.NOTE.isIn(field.name())) {
            return new ValidityFlags(code -> code.length() < 2 || !saysInvalid(code), Optional.empty());
        }
        Map<String, Long> counts = codes(sheet, layout, column, true, cancellation);
        boolean hasLimits = !Heading.of(field.name())
                .has("q|qc|qa|[qk]u?w?alit.*|qualidade|calidad|valid.*|confidence|reliability|accuracy");
        counts.keySet().removeIf(code -> hasLimits && namesLimit(code));
        if (counts.keySet().stream().anyMatch(ValidityFlags::saysValid)) {
            return new ValidityFlags(ValidityFlags::saysValid, Optional.empty(), hasLimits);
        }
        boolean fault = Vocabulary.FAULT.isIn(field.name());
        if (fault
                || Vocabulary.VALID.isIn(field.name())
                || Heading.of(field.name()).has("valid.*|gultig.*")) {
            if (counts.keySet().stream().anyMatch(code -> YES.contains(code) || NO.contains(code))) {
                return new ValidityFlags((fault ? NO : YES)::contains, Optional.empty(), hasLimits);
            }
        }
        String usual = counts.keySet().stream()
                .filter(code -> !saysInvalid(code))
                .max(Comparator.comparing(counts::get))
                .orElse("");
        boolean plain = counts.keySet().stream().allMatch(code -> code.isEmpty() || saysInvalid(code));
        return new ValidityFlags(usual::equals, Optional.of(usual).filter(code -> !plain), hasLimits);
    }

    /** Returns the different flags of a column, to choose the valid one from. */
    public static Set<String> codes(Sheet sheet, Layout layout, int column, Cancellation cancellation) {
        return codes(sheet, layout, column, false, cancellation).keySet();
    }

    private static Map<String, Long> codes(
            Sheet sheet, Layout layout, int column, boolean untilValid, Cancellation cancellation) {
        Map<String, Long> counts = new TreeMap<>();
        int[] readings = layout.readings();
        sheet.scan(
                row -> {
                    if (row.number() < layout.firstRow()
                            || readings.length > 0 && row.isBlank(column) && row.isBlank(readings[0])) {
                        return true;
                    }
                    String code = code(row.text(column));
                    return (counts.merge(code, 1L, Long::sum) > 1 || !untilValid || !saysValid(code))
                            && counts.size() < MOST_CODES;
                },
                cancellation);
        return counts;
    }

    private static String code(String cell) {
        String code = Vocabulary.fold(cell);
        return code.matches("-+") ? "" : code.endsWith(".0") ? code.substring(0, code.length() - 2) : code;
    }

    /** Returns a copy for use on another thread. */
    public ValidityFlags copy() {
        return new ValidityFlags(valid, guess, hasLimits);
    }

    /** Returns the code that is valid only because it is the commonest. It is empty text for a blank. */
    public Optional<String> guess() {
        return guess;
    }

    /** Tells whether a cell is a flag by itself, under any header. */
    static boolean isKnown(String cell) {
        return saysValid(cell) && !NumberParser.isNumber(cell) || saysInvalid(cell);
    }

    /** Tells whether a flag means valid, as "Good", "Good_LocalOverride" and "No error" do, and "Not valid" does not. */
    static boolean saysValid(String cell) {
        if (Vocabulary.NOT.isIn(cell)) {
            return Vocabulary.FAULT.isIn(cell) && !Vocabulary.VALID.isIn(cell);
        }
        List<String> words = Vocabulary.words(cell);
        return GOOD_CODE.matcher(cell).matches()
                || !Vocabulary.INVALID.isIn(cell)
                        && words.stream()
                                .anyMatch(word ->
                                        Vocabulary.VALID.holds(word) && (word.length() > 1 || cell.length() == 1));
    }

    static boolean saysInvalid(String cell) {
        return BAD_LETTER.matcher(cell).matches()
                || !saysValid(cell)
                        && (Vocabulary.INVALID.isIn(cell)
                                || Vocabulary.NOT.isIn(cell)
                                        && (Vocabulary.VALID.isIn(cell)
                                                || Heading.of(cell).has("data|signal|comms?|reading")));
    }

    public boolean isValid(Row row, int column) {
        if (!row.is(column, last)) {
            last = row.raw(column);
            if (verdicts.size() > MOST_CODES) {
                verdicts.clear();
            }
            lastValid = verdicts.computeIfAbsent(row.text(column), this::accepts);
        }
        return lastValid;
    }

    private boolean accepts(String flag) {
        if (hasLimits && namesLimit(flag)) {
            limits.add(flag);
            return true;
        }
        return code(flag).isEmpty() || valid.test(code(flag));
    }

    /** Returns the flags so far that only said that a reading was low or high. */
    public Set<String> limits() {
        return limits;
    }

    /** Tells whether a text is an alarm about a reading's size, as "Low" and "High flow alarm" are, and "Low battery" is not. */
    private static boolean namesLimit(String text) {
        List<String> words = Vocabulary.words(text);
        return words.stream().anyMatch(Vocabulary.LIMIT::holds)
                && words.stream()
                        .allMatch(
                                word -> Vocabulary.LIMIT.holds(word)
                                        || Vocabulary.FLOW.holds(word)
                                        || Vocabulary.PRESSURE.holds(word)
                                        || word.matches(
                                                "al+arm[ase]?|alm|alert[ae]?|warning|limit(e|ed)?|threshold|exceeded|level|very|too|muy|muito|tres|zu|de"));
    }

    /** Tells whether a column only says whether an alarm such as "Low flow alarm" was raised. */
    static boolean headsLimitAlarm(Heading heading) {
        return heading.has("al+arm[ase]?|alert[ae]?") && namesLimit(heading.name());
    }
}

package org.nightline.importer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells valid readings from flagged ones. */
final class Flags {
    private static final Set<String> VALID =
            Set.of("v", "valid", "validated", "ok", "good", "g", "pass", "passed", "normal");
    private static final Set<String> INVALID = Set.of(
            "i",
            "m",
            "e",
            "b",
            "x",
            "s",
            "invalid",
            "missing",
            "error",
            "err",
            "bad",
            "suspect",
            "estimated",
            "fail",
            "failed",
            "fault");

    private final String usual;
    private char[] last = {};
    private boolean lastValid = true;

    /** Codes such as 0, 1 or 192 mean what the column's name says; failing that, the commonest means valid. */
    Flags(Field field, List<String> sample) {
        boolean namedValid = new Heading(field.name(), Optional.empty()).has("valid|validity|ok|good");
        List<String> codes =
                sample.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        Optional<String> yes = Stream.of("1", "true", "yes", "y")
                .filter(code -> namedValid && (codes.contains(code) || codes.contains(opposite(code))))
                .findFirst();
        usual = yes.or(() -> codes.stream()
                        .filter(code -> !INVALID.contains(code))
                        .max(Comparator.comparingInt(code -> Collections.frequency(codes, code))))
                .orElse("");
    }

    private static String opposite(String yes) {
        return Map.of("1", "0", "true", "false", "yes", "no", "y", "n").getOrDefault(yes, "");
    }

    static boolean isKnown(String cell) {
        return VALID.contains(cell.toLowerCase(Locale.ROOT)) || INVALID.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean saysValid(String cell) {
        return VALID.contains(cell.toLowerCase(Locale.ROOT));
    }

    boolean isValid(Row row, int column) {
        if (!row.is(column, last)) {
            String flag = row.text(column);
            last = flag.toCharArray();
            lastValid = flag.isEmpty() || saysValid(flag) || flag.equalsIgnoreCase(usual);
        }
        return lastValid;
    }
}

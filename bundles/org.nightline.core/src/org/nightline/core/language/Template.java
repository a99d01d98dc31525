package org.nightline.core.language;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A parsed message, in the part of ICU's syntax that Nightline uses: {@code {name}}, {@code {name, number}},
 * {@code {name, plural, …}} and {@code {name, select, …}}.
 *
 * @param names of its arguments, in the order in which they first appear
 */
public record Template(List<Part> parts, List<String> names) {
    /** Literal text, or the place of an argument. */
    public sealed interface Part {}

    private record Literal(String text) implements Part {}

    private record Argument(String name, boolean grouped) implements Part {}

    private record Cases(String name, boolean plural, Map<String, List<Part>> byKey) implements Part {}

    /** @throws IllegalArgumentException where the pattern is malformed */
    public static Template parse(String pattern) {
        var parser = new Parser(pattern);
        List<Part> parts = parser.parts("", false);
        return new Template(parts, List.copyOf(parser.names));
    }

    /** Returns what a translation must keep: the name of each argument, and the cases of each select. */
    public Set<String> signature() {
        Set<String> signature = new HashSet<>(names);
        addCases(parts, signature);
        return signature;
    }

    private static void addCases(List<Part> parts, Set<String> signature) {
        for (Part part : parts) {
            if (part instanceof Cases cases) {
                cases.byKey.forEach((key, inner) -> {
                    if (!cases.plural) {
                        signature.add(cases.name + "=" + key);
                    }
                    addCases(inner, signature);
                });
            }
        }
    }

    /** @param order the names of the arguments, which a translation may use in another order or not at all */
    String format(List<String> order, List<Object> arguments, Language language) {
        if (parts.size() == 1 && parts.getFirst() instanceof Literal(String text)) {
            return text;
        }
        var text = new StringBuilder();
        append(parts, order, arguments, language, text);
        return text.toString();
    }

    private static void append(
            List<Part> parts, List<String> order, List<Object> arguments, Language language, StringBuilder text) {
        for (Part part : parts) {
            // A switch over the types would take longer to link than most commands spend on all their messages.
            if (part instanceof Literal literal) {
                text.append(literal.text);
            } else if (part instanceof Argument argument) {
                text.append(show(arguments.get(order.indexOf(argument.name)), argument.grouped));
            } else if (part instanceof Cases cases) {
                append(
                        chosen(cases, arguments.get(order.indexOf(cases.name)), language),
                        order,
                        arguments,
                        language,
                        text);
            }
        }
    }

    private static List<Part> chosen(Cases cases, Object value, Language language) {
        String key;
        if (cases.plural && value instanceof Number count) {
            String exact = "=" + show(count, false);
            key = cases.byKey.containsKey(exact) ? exact : language.pluralCategory(count.doubleValue());
        } else {
            key = value instanceof Enum<?> member ? member.name().toLowerCase(Locale.ROOT) : value.toString();
        }
        return cases.byKey.getOrDefault(key, cases.byKey.get("other"));
    }

    /** Writes one argument. A message writes itself, in the current language. */
    public static String show(Object value, boolean grouped) {
        if (grouped && value instanceof Number number && Math.abs(number.doubleValue()) >= 1000) {
            return Language.current().number(String.format(Locale.ROOT, "%,d", Math.round(number.doubleValue())));
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return Language.current()
                    .number(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
        }
        if (value instanceof LocalDate || value instanceof YearMonth) {
            return Language.current().date((Temporal) value);
        }
        return value instanceof LocalDateTime time
                ? Language.current().date(time.toLocalDate()) + " " + time.toLocalTime()
                : value.toString();
    }

    private static final class Parser {
        private final String pattern;
        private final List<String> names = new ArrayList<>();
        private int at;

        Parser(String pattern) {
            this.pattern = pattern;
        }

        /** @param counted the argument that "#" stands for, or empty outside a plural */
        List<Part> parts(String counted, boolean nested) {
            List<Part> parts = new ArrayList<>();
            var literal = new StringBuilder();
            while (at < pattern.length() && pattern.charAt(at) != '}') {
                char next = pattern.charAt(at++);
                if (next == '\'') {
                    quoted(literal, !counted.isEmpty());
                } else if (next == '{' || next == '#' && !counted.isEmpty()) {
                    parts.add(new Literal(literal.toString()));
                    literal.setLength(0);
                    parts.add(next == '#' ? new Argument(counted, true) : argument());
                } else {
                    literal.append(next);
                }
            }
            if (nested != at < pattern.length()) {
                throw malformed("Its braces do not match");
            }
            parts.add(new Literal(literal.toString()));
            return List.copyOf(parts);
        }

        /** As in ICU, an apostrophe is ordinary text unless it is doubled or stands before a character of the syntax. */
        private void quoted(StringBuilder literal, boolean inPlural) {
            char next = at < pattern.length() ? pattern.charAt(at) : ' ';
            if (next == '{' || next == '}' || next == '#' && inPlural) {
                int end = pattern.indexOf('\'', at);
                if (end < 0) {
                    throw malformed("A quotation is not closed");
                }
                literal.append(pattern, at, end);
                at = end + 1;
            } else {
                literal.append('\'');
                at += next == '\'' ? 1 : 0;
            }
        }

        private Part argument() {
            String name = word();
            if (!names.contains(name)) {
                names.add(name);
            }
            if (take('}')) {
                return new Argument(name, false);
            }
            String type = take(',') ? word() : "";
            if (type.equals("number") && take('}')) {
                return new Argument(name, true);
            }
            boolean plural = type.equals("plural");
            if (!(plural || type.equals("select")) || !take(',')) {
                throw malformed("The argument " + name + " is of no known type");
            }
            Map<String, List<Part>> byKey = new HashMap<>();
            while (!take('}')) {
                String key = word();
                if (!take('{')) {
                    throw malformed("The case " + key + " has no text");
                }
                byKey.put(key, parts(plural ? name : "", true));
                at++;
            }
            if (!byKey.containsKey("other")) {
                throw malformed("The argument " + name + " lacks the case other");
            }
            return new Cases(name, plural, Map.copyOf(byKey));
        }

        private String word() {
            skipSpaces();
            int start = at;
            while (at < pattern.length() && "{}, \n".indexOf(pattern.charAt(at)) < 0) {
                at++;
            }
            if (at == start) {
                throw malformed("A name is missing");
            }
            return pattern.substring(start, at);
        }

        private boolean take(char wanted) {
            skipSpaces();
            boolean found = at < pattern.length() && pattern.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }

        private void skipSpaces() {
            while (at < pattern.length() && Character.isWhitespace(pattern.charAt(at))) {
                at++;
            }
        }

        private IllegalArgumentException malformed(String reason) {
            return new IllegalArgumentException(reason + " in the message: " + pattern);
        }
    }
}

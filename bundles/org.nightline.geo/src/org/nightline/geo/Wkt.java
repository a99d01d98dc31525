package org.nightline.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A node of the well-known text of a coordinate system, such as {@code UNIT["Meter",1.0]}. */
record Wkt(String word, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([-+.\\w]++)|[\\])]");
    private static final int LONGEST = 10_000;

    static Optional<Wkt> parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(text.length() > LONGEST ? "" : text);
        while (token.find()) {
            if (token.group(1) != null) {
                var node = new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
                Optional.ofNullable(open.peek()).ifPresent(parent -> parent.children.add(node));
                open.push(node);
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(2) != null || token.group(3) != null) {
                open.element().values.add(Objects.requireNonNullElse(token.group(2), token.group(3)));
            } else if (open.size() == 1) {
                Wkt root = open.pop();
                return root.word.equals("COMPD_CS") ? root.children.stream().findFirst() : Optional.of(root);
            } else {
                open.pop();
            }
        }
        return Optional.empty();
    }

    Optional<Wkt> child(String name) {
        return children.stream().filter(child -> child.word.equals(name)).findFirst();
    }

    /** Returns its name in lower case, without punctuation. */
    String name() {
        return folded(values.getFirst());
    }

    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("^d_", "").replaceAll("[^a-z0-9]", "");
    }

    double number(int index) {
        return Double.parseDouble(values.get(index));
    }

    Optional<String> code() {
        return child("AUTHORITY").or(() -> child("ID")).map(id -> String.join(":", id.values));
    }
}

package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.settings.Words;

/** A setting of a utility whose entries each name a zone, alone or before a colon. Such settings follow a zone that is renamed. */
public final class ZoneList {
    public static final Words KIND = new Words(msg("such as Hill: Find and repair; Harbour"), UnaryOperator.identity());

    private ZoneList() {}

    public static List<String> entries(String text) {
        return Stream.of(text.split("(?<!\\\\);"))
                .map(entry -> entry.replace("\\;", ";").strip())
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    public static String joined(Stream<String> entries) {
        return entries.map(entry -> entry.replace(";", "\\;")).collect(Collectors.joining("; "));
    }

    /** What follows the zone's name: nothing, or a colon and more. Empty where the entry is of another zone. */
    public static Optional<String> after(String zone, String entry) {
        return Optional.of(entry)
                .filter(text -> text.regionMatches(true, 0, zone, 0, zone.length()))
                .map(text -> text.substring(zone.length()).strip())
                .filter(rest -> rest.isEmpty() || rest.startsWith(":"));
    }

    public static String renamed(String text, String from, String to) {
        return joined(entries(text).stream()
                .map(entry -> after(from, entry).map(rest -> to + rest).orElse(entry)));
    }
}

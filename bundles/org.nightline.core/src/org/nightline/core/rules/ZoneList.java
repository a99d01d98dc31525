package org.nightline.core.rules;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;

/**
 * Reads and writes a setting that lists zones, each alone or with remedies. Users type and see names, as in {@code Hill:
 * Find and repair; Harbour}. A project stores ids, as in {@code {id:5f…}: repair; {id:c2…}}. Text that names no known
 * zone or remedy is kept as it was typed.
 */
public final class ZoneList {
    public static final Words KIND =
            new Words(msg("such as Hill: Leak detection and repair; Harbour"), UnaryOperator.identity());

    private static final Pattern REFERENCE = Pattern.compile("\\{id:([^{}]+)}");
    private static final Pattern STORED = Pattern.compile(REFERENCE + "\\s*(?::(.*))?", Pattern.DOTALL);
    private static final Pattern BETWEEN_REMEDIES = Pattern.compile("\\+|,? and ", Pattern.CASE_INSENSITIVE);

    /** One item of the list. */
    public sealed interface Item {}

    /** @param remedies their ids with + between, or empty for the whole zone */
    public record OfZone(String zoneId, String remedies) implements Item {}

    /** Text that names none of the zones. */
    public record Unknown(String text) implements Item {}

    private final Map<String, String> labelsById = new HashMap<>();
    private final Map<String, List<String>> idsByName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Message> titles;

    /**
     * @param zones the name of each zone by its id, in the utility's order
     * @param titles the title of each remedy by its id
     */
    public ZoneList(Map<String, String> zones, Map<String, Message> titles) {
        this.titles = titles;
        zones.forEach((id, name) ->
                idsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(id));
        // Zones that share a name are numbered, so that each can be typed alone.
        zones.forEach((id, name) -> {
            List<String> namesakes = idsByName.get(name);
            labelsById.put(id, namesakes.size() == 1 ? name : name + " #" + (namesakes.indexOf(id) + 1));
        });
        labelsById.forEach((id, label) -> idsByName.putIfAbsent(label, List.of(id)));
    }

    /** Reads typed or stored text. A name that several zones share gives an item for each of them. */
    public List<Item> read(String text) {
        return Stream.of(text.split("(?<!\\\\);"))
                .map(item -> item.replace("\\;", ";").strip())
                .filter(item -> !item.isEmpty())
                .flatMap(this::readItem)
                .distinct()
                .toList();
    }

    private Stream<Item> readItem(String text) {
        Matcher stored = STORED.matcher(text);
        if (stored.matches()) {
            return Stream.of(new OfZone(stored.group(1), stored.group(2) == null ? "" : remedyIds(stored.group(2))));
        }
        // A name may hold colons, so the longest one counts.
        for (int end = text.length(); end > 0; end = text.lastIndexOf(':', end - 1)) {
            List<String> ids = idsByName.get(text.substring(0, end).strip());
            if (ids != null) {
                String remedies = end == text.length() ? "" : remedyIds(text.substring(end + 1));
                return ids.stream().map(id -> new OfZone(id, remedies));
            }
        }
        return Stream.of(new Unknown(text));
    }

    private String remedyIds(String text) {
        return packageIds(text).orElse(text.strip());
    }

    private Optional<String> packageIds(String text) {
        Optional<String> ids = remedyId(text);
        for (Matcher between = BETWEEN_REMEDIES.matcher(text); ids.isEmpty() && between.find(); ) {
            ids = remedyId(text.substring(0, between.start()))
                    .flatMap(first -> packageIds(text.substring(between.end())).map(rest -> first + "+" + rest));
        }
        return ids;
    }

    private Optional<String> remedyId(String text) {
        String typed = text.strip();
        if (titles.containsKey(typed)) {
            return Optional.of(typed);
        }
        List<String> ids = titles.keySet().stream()
                .filter(id -> Stream.of(
                                id,
                                titles.get(id).code(),
                                titles.get(id).english(),
                                titles.get(id).text())
                        .anyMatch(typed::equalsIgnoreCase))
                .toList();
        return ids.size() == 1 ? Optional.of(ids.getFirst()) : Optional.empty();
    }

    /** Returns the text that a project stores. */
    public static String store(List<Item> items) {
        return joined(items.stream().map(item -> switch (item) {
            case OfZone(String id, String remedies) -> reference(id) + (remedies.isEmpty() ? "" : ": " + remedies);
            case Unknown(String text) -> text;
        }));
    }

    /** Returns the text that a field shows, which {@link #read} takes back. */
    public String show(String stored) {
        return joined(read(stored).stream().map(item -> label(item).text()));
    }

    /** Names an item for the user. */
    public Message label(Item item) {
        return switch (item) {
            case Unknown(String text) -> verbatim(text);
            case OfZone(String id, String remedies) ->
                Message.joined(
                        ": ",
                        List.of(
                                hasZone(id) ? verbatim(labelsById.get(id)) : msg("(deleted or moved zone)"),
                                titleOf(remedies).orElse(verbatim(remedies))));
        };
    }

    public boolean hasZone(String id) {
        return labelsById.containsKey(id);
    }

    /** Returns the titles of an item's remedies, where all of them are known. */
    public Optional<Message> titleOf(String remedies) {
        List<String> ids = titles.containsKey(remedies) ? List.of(remedies) : List.of(remedies.split("\\+", -1));
        return titles.keySet().containsAll(ids)
                ? Optional.of(
                        Message.joined(" + ", ids.stream().map(titles::get).toList()))
                : Optional.empty();
    }

    /** Points the stored text of any setting at other zones, such as the copies of its own. */
    public static String withIdsReplaced(String stored, Map<String, String> newIds) {
        return REFERENCE
                .matcher(stored)
                .replaceAll(found ->
                        Matcher.quoteReplacement(reference(newIds.getOrDefault(found.group(1), found.group(1)))));
    }

    private static String reference(String id) {
        return "{id:" + id + "}";
    }

    private static String joined(Stream<String> items) {
        // A backslash at the end of a name must not escape the semicolon after it.
        return items.map(item -> item.replace(";", "\\;") + (item.endsWith("\\") ? " " : ""))
                .collect(Collectors.joining("; "));
    }
}

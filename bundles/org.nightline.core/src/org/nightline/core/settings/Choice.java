package org.nightline.core.settings;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/** One of a few named values. */
public record Choice(List<Item> items) implements Kind<String> {
    /**
     * @param id the name in project files and on the command line
     * @param aliases other names by which a table may give it, such as a released label
     */
    public record Item(String id, Message labelMessage, List<String> aliases) {
        public Item {
            aliases = List.copyOf(aliases);
        }

        public Item(String id, String label) {
            this(id, verbatim(label), List.of());
        }

        public String label() {
            return labelMessage.text();
        }

        boolean isCalled(String name) {
            return id.equalsIgnoreCase(name)
                    || label().equalsIgnoreCase(name)
                    || labelMessage.english().equalsIgnoreCase(name)
                    || aliases.stream().anyMatch(name::equalsIgnoreCase);
        }
    }

    public Choice {
        items = List.copyOf(items);
    }

    public static Item item(String id, Message label, String... aliases) {
        return new Item(id, label, List.of(aliases));
    }

    public static Choice among(Item... items) {
        return new Choice(List.of(items));
    }

    /** From ids and labels in turn. A last id with no label is its own. */
    public static Choice of(String... idsAndLabels) {
        int last = idsAndLabels.length - 1;
        return new Choice(IntStream.iterate(0, i -> i <= last, i -> i + 2)
                .mapToObj(i -> new Item(idsAndLabels[i], idsAndLabels[Math.min(i + 1, last)]))
                .toList());
    }

    @Override
    public String parse(String text, DisplayUnits units) {
        String typed = text.strip();
        return items.stream()
                .filter(item -> item.isCalled(typed))
                .map(Item::id)
                .findFirst()
                .orElseThrow(() -> new Refusal(msg("''{text}'' is not one of {choices}.", text, describe(units))));
    }

    @Override
    public String store(String value) {
        return value;
    }

    @Override
    public String show(String value, DisplayUnits units) {
        return items.stream()
                .filter(item -> item.id().equals(value))
                .map(Item::label)
                .findFirst()
                .orElse(value);
    }

    @Override
    public String describe(DisplayUnits units) {
        return items.stream().map(Item::id).collect(Collectors.joining(", "));
    }
}

package org.nightline.network.internal;

import static org.nightline.core.text.Message.msg;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.settings.Rows;
import org.nightline.core.settings.Words;

/** A setting's list of a model's ids, such as {@code P1, P7}. A backslash takes the next character of an id as it is. */
public final class IdList {
    static final Words KIND =
            new Words(msg("ids, separated by commas"), text -> text.isBlank() ? "" : store(read(text)));

    private IdList() {}

    public static List<String> read(String text) {
        return Stream.of(text.split("(?<=(?<!\\\\)(?:\\\\\\\\){0,16})[,;]"))
                .map(String::strip)
                .filter(id -> !id.equals(Rows.NONE))
                .map(id -> id.replaceAll("\\\\(.)", "$1"))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    public static String store(Collection<String> ids) {
        return ids.isEmpty()
                ? Rows.NONE
                : ids.stream()
                        .map(id -> id.replaceAll("[\\\\,;]|^-$", "\\\\$0"))
                        .collect(Collectors.joining(", "));
    }
}

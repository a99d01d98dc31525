package org.nightline.locate.loggers;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;

/**
 * The junction of each pressure channel, as the user gave them: {@code Hydrant 3=n105, Inlet=n1}. A channel with no
 * junction after it is left out. A backslash takes the next character as it is.
 */
public record LoggerLinks(Map<String, String> junctions) {
    public static final Setting<String> SETTING = Setting.of(
                    "loggerNodes",
                    msg("Logger junctions"),
                    new Words(msg("Channel=Junction,…"), text -> parse(text).toString()),
                    msg(
                            "Click a junction on the map to link a pressure logger to it, or type links such as Hydrant 3=n105, Inlet=n1. A channel can also be linked to a tank, reservoir, pump or pressure-reducing valve (PRV), which then follows its readings. A channel with the same name as one of these is linked automatically, unless it is left out with an empty link such as “n105=”."))
            .own()
            .alsoCalled("Loggers' junctions");

    public static LoggerLinks parse(String text) {
        Map<String, String> junctions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String pair : split(text, ",;\n")) {
            List<String> sides = split(pair, "=");
            if (!pair.isBlank() && (sides.size() != 2 || sides.getFirst().isBlank())) {
                throw new Refusal(msg("''{text}'' is not of the form Channel=Junction.", pair.strip()));
            }
            if (!pair.isBlank() && junctions.put(plain(sides.getFirst()), plain(sides.getLast())) != null) {
                throw new Refusal(msg("The channel ''{channel}'' is linked twice.", plain(sides.getFirst())));
            }
        }
        return new LoggerLinks(junctions);
    }

    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            if (separators.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static String plain(String escaped) {
        return escaped.strip().replaceAll("\\\\(.)", "$1");
    }

    private static String escaped(String plain) {
        return plain.replaceAll("[\\\\,;=]", "\\\\$0");
    }

    public LoggerLinks with(String channel, String junction) {
        Map<String, String> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        changed.putAll(junctions);
        changed.put(channel, junction);
        return new LoggerLinks(changed);
    }

    @Override
    public String toString() {
        return junctions.entrySet().stream()
                .sorted(Comparator.comparing(link -> link.getValue().isEmpty()))
                .map(link -> escaped(link.getKey()) + "=" + escaped(link.getValue()))
                .collect(Collectors.joining(", "));
    }
}

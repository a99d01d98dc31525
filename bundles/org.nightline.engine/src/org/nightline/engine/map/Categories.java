package org.nightline.engine.map;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.map.MapStyle;
import org.nightline.core.results.Ink;
import org.nightline.core.text.Message;

/** Gives the commonest of some names a colour each. The rest share one, and so do those that are empty. */
final class Categories {
    private static final int MOST = 7;

    private final List<Message> commonest;

    Categories(Stream<Message> names) {
        commonest = names
                .filter(name -> !name.isEmpty())
                .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<Message, Long>comparingByValue().reversed())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** @param style makes one from a label and a colour */
    List<MapStyle> styles(BiFunction<Message, Integer, MapStyle> style) {
        List<MapStyle> styles = new ArrayList<>();
        styles.add(style.apply(msg("No value"), MapStyle.GREY));
        styles.add(style.apply(msg("Other"), MapStyle.INK));
        for (int i = commonest.size() - 1; i >= 0; i--) {
            styles.add(style.apply(commonest.get(i), Ink.inTurn(i).rgb()));
        }
        return styles;
    }

    int styleOf(Message name) {
        int rank = commonest.indexOf(name);
        return name.isEmpty() ? 0 : rank < 0 ? 1 : 1 + commonest.size() - rank;
    }
}

package org.nightline.network.inp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Document;

/** Writes a model back with its changes. Every other line stays as it was. */
public final class InpWriter {
    private InpWriter() {}

    public static Document write(Document original, Network network, Changes changes) {
        var text = new InpText(original.bytes());
        Options options = network.options();
        Map<Integer, String> replaced = new HashMap<>();
        Map<String, Double> reservoirs = network.nodes().stream()
                .skip(network.junctions())
                .filter(node -> node.tank.isEmpty())
                .collect(Collectors.toMap(node -> node.id, Node::meanFactor));
        Stream.concat(text.of("RESERVOIRS").stream(), text.of("TANKS").stream())
                .filter(entry -> changes.sourceShift() != 0 && reservoirs.containsKey(entry.word(0)))
                .forEach(entry -> {
                    List<String> words = new ArrayList<>(entry.words());
                    words.set(
                            1,
                            number(entry.number(1)
                                    + changes.sourceShift() / reservoirs.get(entry.word(0)) * options.length));
                    replaced.put(entry.number(), line(words));
                });
        text.of("LEAKAGE").forEach(entry -> replaced.put(entry.number(), ""));
        List<String> lines =
                new ArrayList<>(text.text.lines().limit(text.end - 1L).toList());
        replaced.forEach((number, line) -> lines.set(number - 1, line));
        if (!changes.settings().isEmpty()) {
            lines.add("[STATUS]");
            new TreeMap<>(changes.settings())
                    .forEach((index, setting) -> lines.add(line(List.of(
                            network.links().get(index).id,
                            number(setting
                                    * options.settingScale(network.links().get(index)))))));
        }
        if (changes.hasLeaks()) {
            lines.addAll(
                    List.of(
                            "[LEAKAGE]",
                            ";Pipe, and for each 100 units of its length: area in mm2, expansion in mm2 for each metre of head"));
        }
        for (int k = 0; k < network.links().size(); k++) {
            double hundreds = network.links().get(k).length * options.length / 100;
            if (changes.leakArea()[k] + changes.leakExpansion()[k] > 0) {
                lines.add(line(List.of(
                        network.links().get(k).id,
                        number(changes.leakArea()[k] / hundreds),
                        number(changes.leakExpansion()[k] / hundreds))));
            }
        }
        lines.addAll(List.of("[END]", ""));
        return new Document(
                original.name(),
                String.join("\r\n", lines)
                        .getBytes(
                                text.charset.equals(StandardCharsets.ISO_8859_1)
                                        ? text.charset
                                        : StandardCharsets.UTF_8));
    }

    private static String line(List<String> words) {
        return words.stream()
                .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                .collect(Collectors.joining("\t", " ", ""));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }
}

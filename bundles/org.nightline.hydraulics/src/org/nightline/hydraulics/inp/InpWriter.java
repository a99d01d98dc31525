package org.nightline.hydraulics.inp;

import static org.nightline.core.text.Message.msg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.core.Refusal;

/** Writes a model back with its changes. Every other line stays as it was. */
public final class InpWriter {
    private InpWriter() {}

    /** @param emitters in place of the leaks, for EPANET 2.2 and WNTR */
    public static Document write(Document original, Network network, Changes changes, Optional<Emitters> emitters) {
        var text = new InpText(original.bytes());
        Options options = network.options();
        Map<Integer, String> replaced = new HashMap<>();
        Map<String, Double> reservoirs = network.nodes().stream()
                .skip(network.junctions())
                .filter(node -> node.tank.isEmpty())
                .collect(Collectors.toMap(node -> node.id, Node::meanFactor));
        Stream.concat(text.of("RESERVOIRS").stream(), text.of("TANKS").stream())
                .filter(inpLine -> changes.sourceShift() != 0 && reservoirs.containsKey(inpLine.word(0)))
                .forEach(inpLine -> {
                    List<String> words = new ArrayList<>(inpLine.words());
                    words.set(
                            1,
                            number(inpLine.number(1)
                                    + changes.sourceShift() / reservoirs.get(inpLine.word(0)) * options.length));
                    replaced.put(inpLine.number(), line(words));
                });
        text.of("LEAKAGE").forEach(inpLine -> replaced.put(inpLine.number(), ""));
        List<String> lines =
                new ArrayList<>(text.text.lines().limit(text.end - 1L).toList());
        replaced.forEach((number, line) -> lines.set(number - 1, line));
        emitters.ifPresent(any -> dropWhatOnlyNewReadersKnow(text, lines));
        if (!changes.settings().isEmpty()) {
            lines.add("[STATUS]");
            new TreeMap<>(changes.settings())
                    .forEach((index, setting) -> lines.add(line(List.of(
                            network.links().get(index).id,
                            number(setting
                                    * options.settingScale(network.links().get(index)))))));
        }
        lines.addAll(emitters.map(each -> emitters(network, each)).orElseGet(() -> leakage(network, changes)));
        lines.addAll(List.of("[END]", ""));
        return new Document(
                original.name(),
                String.join("\r\n", lines)
                        .getBytes(
                                text.charset.equals(StandardCharsets.ISO_8859_1)
                                        ? text.charset
                                        : StandardCharsets.UTF_8));
    }

    private static List<String> leakage(Network network, Changes changes) {
        List<String> lines = new ArrayList<>();
        if (changes.hasLeaks()) {
            lines.add("[LEAKAGE]");
            lines.add(
                    ";Pipe, and for each 100 units of its length: area in mm2, expansion in mm2 for each metre of head");
        }
        for (int k = 0; k < network.links().size(); k++) {
            double hundreds = network.links().get(k).length * network.options().length / 100;
            if (changes.leakArea()[k] + changes.leakExpansion()[k] > 0) {
                lines.add(line(List.of(
                        network.links().get(k).id,
                        number(changes.leakArea()[k] / hundreds),
                        number(changes.leakExpansion()[k] / hundreds))));
            }
        }
        return lines;
    }

    private static List<String> emitters(Network network, Emitters emitters) {
        Options options = network.options();
        List<String> lines = new ArrayList<>(List.of(
                "[OPTIONS]",
                " EMITTER EXPONENT " + number(emitters.exponent()),
                "[EMITTERS]",
                ";These stand in for FAVAD leaks, and include the model's own emitters."));
        emitters.remarks().forEach(remark -> lines.add(";" + remark.replace('−', '-')));
        for (int i = 0; i < network.junctions(); i++) {
            Node node = network.nodes().get(i);
            double coefficient = node.emitter + emitters.coefficients()[i];
            if (coefficient > 0) {
                lines.add(line(List.of(
                        node.id,
                        number(coefficient * options.flow / Math.pow(options.emitterPressure, emitters.exponent())))));
            }
        }
        return lines;
    }

    /** Removes what EPANET 2.2 cannot read, and the model's own emitters, which are written again. Refuses a line that cannot be removed. */
    private static void dropWhatOnlyNewReadersKnow(InpText text, List<String> lines) {
        Stream.of(
                        text.of("VALVES").stream().filter(inpLine -> inpLine.is(4, "PCV")),
                        text.of("CONTROLS").stream().filter(inpLine -> inpLine.is(inpLine.size() - 1, "DISABLED")),
                        text.of("RULES").stream().filter(inpLine -> inpLine.is(0, "DISABLED")),
                        text.of("OPTIONS").stream()
                                .filter(inpLine -> inpLine.is(0, "UNIT") && inpLine.is(1, "CMS")
                                        || inpLine.is(0, "PRES") && (inpLine.is(1, "BAR") || inpLine.is(1, "FEE"))))
                .flatMap(inpLines -> inpLines)
                .findFirst()
                .ifPresent(inpLine -> {
                    throw new Refusal(msg(
                                    "Only EPANET 2.3 can read line {line} of the model: ''{text}''.",
                                    inpLine.number(),
                                    String.join(" ", inpLine.words()))
                            .followedBy(msg("Change that line, or export the model for EPANET 2.3.")));
                });
        Stream.concat(
                        text.of("EMITTERS").stream(),
                        text.of("OPTIONS").stream().filter(inpLine -> inpLine.is(0, "EMIT") || inpLine.is(0, "BACK")))
                .forEach(inpLine -> lines.set(inpLine.number() - 1, ""));
        lines.removeIf(line -> line.strip().toUpperCase(Locale.ROOT).startsWith("[LEAKAGE"));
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

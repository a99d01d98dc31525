package org.nightline.hydraulics.edit;

import static org.nightline.hydraulics.edit.InpDraft.line;
import static org.nightline.hydraulics.edit.InpDraft.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.hydraulics.inp.Changes;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Options;

/** Writes a model back with its changes. Every other line stays as it was. */
public final class InpWriter {
    private InpWriter() {}

    /** @param emitters in place of the leaks, for EPANET 2.2 and WNTR */
    public static Document write(Document original, Network network, Changes changes, Optional<Emitters> emitters) {
        var draft = new InpDraft(original);
        Options options = network.options();
        if (changes.sourceShift() != 0) {
            shiftReservoirs(draft, network, changes.sourceShift());
        }
        draft.text.of("LEAKAGE").forEach(draft::blank);
        emitters.ifPresentOrElse(
                each -> new Epanet22(draft, network).write(each),
                () -> draft.append("LEAKAGE", leakage(network, changes)));
        List<String> settings = new ArrayList<>();
        new TreeMap<>(changes.settings()).forEach((index, setting) -> {
            Link valve = network.links().get(index);
            double scale = emitters.isPresent() && valve.kind.holdsPressure()
                    ? options.plainPressure
                    : options.settingScale(valve);
            settings.add(line(valve.id, number(setting * scale)));
        });
        draft.append("STATUS", settings);
        return draft.document();
    }

    private static void shiftReservoirs(InpDraft draft, Network network, double shift) {
        Map<String, Double> factors = network.nodes().stream()
                .skip(network.junctions())
                .filter(node -> node.tank.isEmpty())
                .collect(Collectors.toMap(node -> node.id, Node::meanFactor));
        Stream.concat(draft.text.of("RESERVOIRS").stream(), draft.text.of("TANKS").stream())
                .filter(line -> factors.containsKey(line.word(0)))
                .forEach(line -> draft.set(
                        line,
                        1,
                        number(line.number(1) + shift / factors.get(line.word(0)) * network.options().length)));
    }

    private static List<String> leakage(Network network, Changes changes) {
        List<String> lines = new ArrayList<>();
        if (changes.hasLeaks()) {
            lines.add(
                    ";Pipe, and for each 100 units of its length: area in mm2, expansion in mm2 for each metre of head");
        }
        for (int k = 0; k < network.links().size(); k++) {
            double hundreds = network.links().get(k).length * network.options().length / 100;
            if (changes.leakArea()[k] + changes.leakExpansion()[k] > 0) {
                lines.add(line(
                        network.links().get(k).id,
                        number(changes.leakArea()[k] / hundreds),
                        number(changes.leakExpansion()[k] / hundreds)));
            }
        }
        return lines;
    }
}

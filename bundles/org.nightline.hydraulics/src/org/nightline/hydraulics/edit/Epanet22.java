package org.nightline.hydraulics.edit;

import static org.nightline.core.text.Message.msg;
import static org.nightline.hydraulics.edit.InpDraft.line;
import static org.nightline.hydraulics.edit.InpDraft.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nightline.core.Refusal;
import org.nightline.hydraulics.inp.InpLine;
import org.nightline.hydraulics.inp.InpText;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.inp.Status;

/**
 * Rewrites a model for EPANET 2.2 and WNTR. Version 2.2 overrides a pressure unit that does not go with the flow unit, and
 * reads emitters in the file's pressure unit, which 2.3 does not. So every pressure is converted to the one unit on which
 * they all agree: metres with metric flows, and psi with US flows.
 */
final class Epanet22 {
    private final InpDraft draft;
    private final InpText text;
    private final Network network;
    private final Options options;
    private final Set<String> pressureValves;
    private final Set<String> tanks;

    Epanet22(InpDraft draft, Network network) {
        this.draft = draft;
        this.network = network;
        text = draft.text;
        options = network.options();
        pressureValves = network.links().stream()
                .filter(link -> link.kind.holdsPressure())
                .map(link -> link.id)
                .collect(Collectors.toSet());
        tanks = network.nodes().stream()
                .filter(node -> node.tank.isPresent())
                .map(node -> node.id)
                .collect(Collectors.toSet());
    }

    void write(Emitters emitters) {
        refuseWhatOnlyNewReadersKnow();
        text.of("EMITTERS").forEach(draft::blank);
        text.of("OPTIONS").stream()
                .filter(line -> line.is(0, "EMIT") || line.is(0, "BACK") || line.is(0, "PRES") && !line.is(1, "EXP"))
                .forEach(draft::blank);
        draft.blankIf(line -> line.strip().toUpperCase(Locale.ROOT).startsWith("[LEAKAGE"));
        if (options.pressure != options.plainPressure) {
            convertPressures();
        }
        draft.append("OPTIONS", List.of(" EMITTER EXPONENT " + number(emitters.exponent())));
        List<String> lines = new ArrayList<>();
        lines.add(";These stand in for FAVAD leaks, and include the model's own emitters.");
        emitters.remarks().forEach(remark -> lines.add(";" + remark.replace('−', '-')));
        for (int i = 0; i < network.junctions(); i++) {
            Node node = network.nodes().get(i);
            double coefficient = node.emitter + emitters.coefficients()[i];
            if (coefficient > 0) {
                lines.add(line(
                        node.id,
                        number(coefficient * options.flow / Math.pow(options.plainPressure, emitters.exponent()))));
            }
        }
        draft.append("EMITTERS", lines);
    }

    private void refuseWhatOnlyNewReadersKnow() {
        Stream.of(
                        text.of("VALVES").stream().filter(line -> line.is(4, "PCV")),
                        text.of("CONTROLS").stream().filter(line -> line.is(line.size() - 1, "DISABLED")),
                        text.of("RULES").stream().filter(line -> line.is(0, "DISABLED")),
                        text.of("OPTIONS").stream().filter(line -> line.is(0, "UNIT") && line.is(1, "CMS")))
                .flatMap(lines -> lines)
                .findFirst()
                .ifPresent(line -> {
                    throw new Refusal(msg(
                                    "Only EPANET 2.3 can read line {line} of the model: ''{text}''.",
                                    line.number(),
                                    String.join(" ", line.words()))
                            .followedBy(msg("Change that line, or export the model for EPANET 2.3.")));
                });
    }

    private void convertPressures() {
        text.of("VALVES").forEach(line -> convertSetting(line, 0, 5));
        text.of("STATUS").stream().filter(line -> line.size() == 2).forEach(line -> convertSetting(line, 0, 1));
        if (text.of("STATUS").stream().anyMatch(line -> line.isNumber(2))) {
            // A range of links may hold other kinds too, so its pressure valves are set again one by one.
            draft.append(
                    "STATUS",
                    network.links().stream()
                            .filter(link -> link.kind.holdsPressure() && link.start.status() == Status.ACTIVE)
                            .map(link -> line(link.id, number(link.start.setting() * options.plainPressure)))
                            .toList());
        }
        for (InpLine line : text.of("CONTROLS")) {
            convertSetting(line, 1, 2);
            if (!line.is(4, "TIME") && !line.is(4, "CLOCK") && !tanks.contains(line.word(5))) {
                convert(line, 7);
            }
        }
        text.of("RULES").stream()
                .filter(line -> line.size() > 5 && !line.is(0, "RULE"))
                .forEach(this::convertClause);
        text.of("OPTIONS").stream()
                .filter(line -> line.is(0, "MINI") || line.is(0, "REQU"))
                .forEach(line -> convert(line, line.size() - 1));
        text.of("REPORT").stream()
                .filter(line -> line.is(0, "PRES") && (line.is(1, "BELOW") || line.is(1, "ABOVE")))
                .forEach(line -> convert(line, 2));
    }

    private void convertClause(InpLine line) {
        if (Stream.of("LINK", "PIPE", "PUMP", "VALV").noneMatch(object -> line.is(1, object))) {
            if (line.is(3, "PRES")) {
                convert(line, 5);
            }
        } else if (!line.is(3, "FLOW")) {
            convertSetting(line, 2, 5);
        }
    }

    private void convertSetting(InpLine line, int linkAt, int valueAt) {
        if (pressureValves.contains(line.word(linkAt))) {
            convert(line, valueAt);
        }
    }

    private void convert(InpLine line, int at) {
        if (line.isNumber(at)) {
            draft.set(line, at, number(line.number(at) * options.plainPressure / options.pressure));
        }
    }
}

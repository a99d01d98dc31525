package org.nightline.hydraulics.edit;

import static org.nightline.hydraulics.edit.InpDraft.line;
import static org.nightline.hydraulics.edit.InpDraft.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.core.series.LocalClock;
import org.nightline.hydraulics.inp.InpLine;
import org.nightline.hydraulics.inp.Link;
import org.nightline.hydraulics.inp.Network;
import org.nightline.hydraulics.inp.Node;
import org.nightline.hydraulics.inp.Options;
import org.nightline.hydraulics.inp.Status;

/**
 * Makes an option's edits in a copy of a model's text. That copy is both simulated and exported, so the two cannot
 * disagree. The junctions of the original keep their indexes.
 */
public final class InpEditor {
    /** EPANET's ids have at most 31 bytes, which must leave room for a prefix and a suffix. */
    private static final String SHORT_ID = "[!-~]{1,18}";

    private final Network network;
    private final Options options;
    private final InpDraft draft;
    private final Set<String> ids = new HashSet<>();
    /** EPANET lets no PRV feed a junction that another PRV feeds, or from which another regulating valve leaves. */
    private final Set<Integer> barred = new HashSet<>();

    private final List<String> junctions = new ArrayList<>();
    private final List<String> pipes = new ArrayList<>();
    private final List<String> valves = new ArrayList<>();
    private final List<String> coordinates = new ArrayList<>();
    private final List<String> statuses = new ArrayList<>();

    private InpEditor(Document original, Network network) {
        this.network = network;
        options = network.options();
        draft = new InpDraft(original);
        network.nodes().forEach(node -> ids.add(node.id));
        for (Link link : network.links()) {
            ids.add(link.id);
            if (link.kind.regulates()) {
                barred.add(link.from);
            }
            if (link.kind == Link.Kind.PRV) {
                barred.add(link.to);
            }
        }
    }

    /** The added valves are the last links of the new model, in the order of the edits. */
    public static Document apply(Document original, Network network, Edits edits) {
        return new InpEditor(original, network).apply(edits);
    }

    private Document apply(Edits edits) {
        edits.valves().forEach(this::add);
        new TreeSet<>(edits.closed()).forEach(link -> setStatus(link, Status.CLOSED));
        new TreeSet<>(edits.opened()).forEach(link -> setStatus(link, Status.OPEN));
        if (!junctions.isEmpty()) {
            // EPANET must know a node before it reads a link to it.
            draft.insertAfter(draft.text.of("JUNCTIONS").getLast(), junctions);
        }
        draft.append("PIPES", pipes);
        draft.append("VALVES", valves);
        draft.append("STATUS", statuses);
        draft.append("COORDINATES", coordinates);
        edits.duration().ifPresent(seconds -> {
            draft.text.of("TIMES").stream().filter(line -> line.is(0, "DURA")).forEach(draft::blank);
            draft.append("TIMES", List.of(line("DURATION", number((double) seconds / LocalClock.HOUR))));
        });
        return draft.document();
    }

    private void setStatus(int index, Status status) {
        Link link = network.links().get(index);
        if (link.kind != Link.Kind.CHECK_VALVE) {
            statuses.add(line(link.id, status.name()));
        } else if (status == Status.CLOSED) {
            // A check valve takes no status, so it becomes a closed pipe.
            InpLine line = lineOf(index);
            draft.set(line, line.isNumber(6) ? 7 : 6, status.name());
        }
    }

    /** Pipes come first among the links, in the order of their lines. */
    private InpLine lineOf(int pipe) {
        return draft.text.of("PIPES").get(pipe);
    }

    private void add(Edits.Valve valve) {
        Link pipe = network.links().get(valve.pipe());
        String id = freeId(pipe.id.matches(SHORT_ID) ? "PRV-" + pipe.id : "PRV");
        String inlet = addJunction(id + "-in", valve, 0.3);
        String outlet = network.nodes().get(valve.outlet()).id;
        String diameter = number(pipe.diameter * options.diameter);
        InpLine line = lineOf(valve.pipe());
        draft.set(line, valve.outlet() == pipe.to ? 2 : 1, inlet);
        if (!barred.add(valve.outlet())) {
            String between = addJunction(id + "-out", valve, 0.1);
            String roughness = line.size() > 5 ? line.word(5) : "";
            pipes.add(line(freeId(id + "-pipe"), between, outlet, "1", diameter, roughness));
            outlet = between;
        }
        valves.add(line(id, inlet, outlet, diameter, "PRV", number(valve.setting() * options.pressure), "0"));
    }

    /** Adds a junction at the height of the valve's outlet. It is drawn a share of the pipe's last stretch away, so that the valve shows. */
    private String addJunction(String name, Edits.Valve valve, double share) {
        String id = freeId(name);
        Link pipe = network.links().get(valve.pipe());
        Node outlet = network.nodes().get(valve.outlet());
        junctions.add(line(id, number(outlet.elevation * options.length), "0"));
        boolean forward = valve.outlet() == pipe.to;
        outlet.place.ifPresent(end -> {
            double[] last = Stream.concat(
                            (forward ? pipe.vertices.reversed() : pipe.vertices).stream(),
                            network.nodes().get(forward ? pipe.from : pipe.to).place.stream())
                    .findFirst()
                    .orElse(end);
            coordinates.add(
                    line(id, number(end[0] + share * (last[0] - end[0])), number(end[1] + share * (last[1] - end[1]))));
        });
        return id;
    }

    private String freeId(String wanted) {
        String id = wanted;
        for (int count = 2; !ids.add(id); count++) {
            id = wanted + "-" + count;
        }
        return id;
    }
}

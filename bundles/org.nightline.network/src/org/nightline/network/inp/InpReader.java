package org.nightline.network.inp;

import static org.nightline.core.text.Message.msg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;

/** Reads an EPANET .inp file. Its sections may come in any order. */
public final class InpReader {
    private static final int MOST_PARTS = 100_000;
    private static final double[] CONSTANT = {1};
    private final InpText text;
    private final List<Finding> notes;
    private final Options options;
    private final Map<String, double[]> patterns = new HashMap<>();
    private final Map<String, Curve> curves = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> nodeIds = new HashMap<>();
    private final Map<String, Integer> linkIds = new HashMap<>();

    private InpReader(InpText text) {
        this.text = text;
        notes = text.notes();
        options = new Options(text, notes);
    }
    /** @throws Refusal that names the file and the line */
    public static Network read(Document file) {
        try {
            return new InpReader(new InpText(file.bytes())).read();
        } catch (Refusal refusal) {
            throw new Refusal(msg("{file}: {reason}", file.name(), refusal.wording()));
        }
    }

    private Network read() {
        byId("PATTERNS").forEach((id, entries) -> {
            double[] factors = entries.stream()
                    .flatMapToDouble(entry -> IntStream.range(1, entry.size()).mapToDouble(entry::number))
                    .toArray();
            patterns.put(id, factors.length == 0 ? CONSTANT : factors);
        });
        byId("CURVES")
                .forEach((id, entries) -> curves.put(
                        id,
                        new Curve(
                                entries.stream()
                                        .mapToDouble(entry -> entry.number(1))
                                        .toArray(),
                                entries.stream()
                                        .mapToDouble(entry -> entry.number(2))
                                        .toArray())));
        text.of("JUNCTIONS")
                .forEach(entry -> node(entry, entry.number(1, 0)).demands.add(demand(entry, 2)));
        int junctions = nodes.size();
        Stream.concat(text.of("RESERVOIRS").stream(), text.of("TANKS").stream()).forEach(this::store);
        if (nodes.size() < 2 || nodes.size() == junctions) {
            throw new Refusal(
                    junctions == 0
                            ? msg("it has no [JUNCTIONS], so it is not an EPANET model that can be run.")
                            : msg("it has no reservoir or tank, so it is not an EPANET model that can be run."));
        }
        text.of("PIPES").forEach(this::pipe);
        text.of("PUMPS").forEach(this::pump);
        text.of("VALVES").forEach(entry -> valve(entry, junctions));
        byId("DEMANDS").forEach((id, entries) -> {
            if (entries.getFirst().is(0, "MULT") && !nodeIds.containsKey(id)) {
                options.demandMultiplier = entries.getLast().positive(1, msg("The multiplier must be above zero."));
                return;
            }
            Node node = nodes.get(entries.getFirst().find(nodeIds, 0, Entry.Target.NODE));
            node.demands.clear();
            entries.forEach(entry -> node.demands.add(demand(entry, 1)));
        });
        text.of("EMITTERS")
                .forEach(entry -> nodes.get(entry.find(nodeIds, 0, Entry.Target.NODE)).emitter = entry.unsigned(
                                1, msg("An emitter cannot be negative."))
                        / options.flow
                        * Math.pow(options.emitterPressure, options.emitterExponent));
        text.of("LEAKAGE").forEach(entry -> {
            Link pipe = links.get(entry.find(linkIds, 0, Entry.Target.PIPE));
            pipe.leakArea =
                    entry.unsigned(1, msg("A leak's area cannot be negative.")) * pipe.length * options.length / 100;
            pipe.leakExpansion = entry.unsigned(2, msg("A leak's expansion cannot be negative."))
                    * pipe.length
                    * options.length
                    / 100;
        });
        var logic = new InpLogic(options, nodes, nodeIds, links, linkIds, new ArrayList<>());
        text.of("STATUS").forEach(logic::status);
        draw();
        List<Control> controls =
                text.of("CONTROLS").stream().map(logic::control).toList();
        List<Rule> rules = logic.rules(text.of("RULES"));
        noteQuirks(junctions, logic.idle());
        return new Network(
                options,
                List.copyOf(nodes),
                junctions,
                List.copyOf(links),
                controls,
                rules,
                labels(),
                List.copyOf(notes));
    }

    /** A drawing does not change the hydraulics, so what is unknown or unreadable in it is left out. */
    private void draw() {
        text.of("TAGS").stream()
                .filter(entry -> entry.size() > 2 && entry.is(0, "LINK") && linkIds.containsKey(entry.word(1)))
                .forEach(entry -> links.get(linkIds.get(entry.word(1))).description =
                        String.join(" ", entry.words().subList(2, entry.size())));
        text.comments.forEach((id, comment) -> links.get(linkIds.get(id)).description = comment);
        List<Entry> unreadable = new ArrayList<>();
        for (String section : List.of("COORDINATES", "VERTICES")) {
            for (Entry entry : text.of(section)) {
                if (!entry.isNumber(1) || !entry.isNumber(2)) {
                    unreadable.add(entry);
                } else if (section.equals("COORDINATES") && nodeIds.containsKey(entry.word(0))) {
                    nodes.get(nodeIds.get(entry.word(0))).place =
                            Optional.of(new double[] {entry.number(1), entry.number(2)});
                } else if (section.equals("VERTICES") && linkIds.containsKey(entry.word(0))) {
                    links.get(linkIds.get(entry.word(0))).vertices.add(new double[] {entry.number(1), entry.number(2)});
                }
            }
        }
        if (!unreadable.isEmpty()) {
            notes.add(Finding.info(
                    msg("{lines}: the coordinates cannot be read, and the map does without them.", lines(unreadable))));
        }
    }

    private List<Network.Label> labels() {
        return text.of("LABELS").stream()
                .filter(entry -> entry.size() > 2 && entry.isNumber(0) && entry.isNumber(1))
                .map(entry -> new Network.Label(entry.number(0), entry.number(1), entry.word(2)))
                .toList();
    }

    private static Message lines(List<Entry> entries) {
        return msg(
                "{more, plural, =0 {Line {line}} other {Line {line} and # more}}",
                entries.size() - 1,
                entries.getFirst().number());
    }

    private void noteQuirks(int junctions, List<Entry> idle) {
        List<Entry> brief =
                text.of("PIPES").stream().filter(entry -> entry.size() < 6).toList();
        if (!brief.isEmpty()) {
            Message sizes = options.isMetric() ? msg("100 m, 254 mm") : msg("330 ft, 10 in");
            notes.add(Finding.warning(msg(
                    "{lines}: the pipe ''{pipe}'' lacks a length, diameter or roughness, and takes EPANET's: {sizes} and a smooth wall.",
                    lines(brief),
                    brief.getFirst().word(0),
                    sizes)));
        }
        idle.stream()
                .limit(1)
                .forEach(entry -> notes.add(Finding.warning(msg(
                        "Line {line} makes a valve active, which does nothing in EPANET or here. Give it a setting instead.",
                        entry.number()))));
        text.of("CONTROLS").stream()
                .filter(entry -> entry.is(4, "NODE")
                        && entry.size() > 5
                        && nodeIds.getOrDefault(entry.word(5), -1) >= junctions
                        && nodes.get(nodeIds.get(entry.word(5))).tank.isEmpty())
                .limit(1)
                .forEach(entry -> notes.add(Finding.warning(msg(
                        "Line {line} tests a reservoir's level, which always holds in EPANET and here. Use a rule instead.",
                        entry.number()))));
        links.stream()
                .filter(link -> options.isMetric()
                        && link.pump.filter(Pump::hasConstantPower).isPresent())
                .limit(1)
                .forEach(link -> notes.add(Finding.info(msg(
                        "The pump ''{pump}'' delivers the kW that the file gives it, here as in EPANET 2.2. EPANET 2.3.5 converts kW to horsepower twice (in input1.c and validate.c), which makes the pump a third too strong there.",
                        link.id))));
    }

    private Map<String, List<Entry>> byId(String section) {
        return text.of(section).stream()
                .collect(Collectors.groupingBy(entry -> entry.word(0), LinkedHashMap::new, Collectors.toList()));
    }

    private static void register(Map<String, Integer> ids, Entry entry) {
        if (ids.putIfAbsent(entry.word(0), ids.size()) != null) {
            throw entry.fault(msg("the id ''{id}'' is used twice.", entry.word(0)));
        }
        if (ids.size() > MOST_PARTS) {
            throw entry.fault(msg("a model has at most 100,000 nodes and as many links."));
        }
    }

    private Node node(Entry entry, double elevation) {
        register(nodeIds, entry);
        nodes.add(new Node(entry.word(0), elevation / options.length));
        return nodes.getLast();
    }

    private Node.Demand demand(Entry entry, int at) {
        return new Node.Demand(
                entry.number(at, 0) / options.flow,
                entry.size() > at + 1
                        ? entry.find(patterns, at + 1, Entry.Target.PATTERN)
                        : patterns.getOrDefault(options.defaultPattern, CONSTANT));
    }
    /** Old files list reservoirs among the tanks, with a head alone. */
    private void store(Entry entry) {
        Node node = node(entry, entry.number(1));
        if (entry.size() <= 3) {
            node.pattern = entry.size() == 3 ? entry.find(patterns, 2, Entry.Target.PATTERN) : CONSTANT;
            return;
        }
        double[] heads = IntStream.of(2, 3, 4)
                .mapToDouble(i -> node.elevation + entry.number(i) / options.length)
                .toArray();
        if (heads[0] < heads[1] || heads[0] > heads[2]) {
            throw entry.fault(msg("the tank's initial level lies outside its lowest and highest."));
        }
        double area = Math.PI / 4 * Math.pow(entry.number(5) / options.length, 2);
        Curve volumes = new Curve(new double[] {0, 1}, new double[] {0, area});
        if (entry.size() > 7 && !entry.word(7).equals("*")) {
            volumes = curve(entry, 7, 2).scaled(options.length, Math.pow(options.length, 3));
            double[] held = volumes.y();
            if (IntStream.range(1, held.length).anyMatch(i -> held[i] <= held[i - 1])) {
                throw entry.fault(msg("the tank's volume must rise with its level."));
            }
        } else if (area == 0) {
            node.elevation = heads[0];
            return;
        }
        node.tank = Optional.of(new Tank(
                heads[0],
                heads[1],
                heads[2],
                new Curve(
                        DoubleStream.of(volumes.x())
                                .map(level -> node.elevation + level)
                                .toArray(),
                        volumes.y()),
                entry.is(8, "YES")));
    }

    private Curve curve(Entry entry, int at, int leastPoints) {
        Curve curve = entry.find(curves, at, Entry.Target.CURVE);
        if (curve.x().length < leastPoints
                || IntStream.range(1, curve.x().length).anyMatch(i -> curve.x()[i] <= curve.x()[i - 1])) {
            throw entry.fault(msg(
                    "the curve ''{curve}'' needs {count} or more points, with rising x.", entry.word(at), leastPoints));
        }
        return curve;
    }

    private Link link(Entry entry) {
        register(linkIds, entry);
        var link = new Link(
                entry.word(0), entry.find(nodeIds, 1, Entry.Target.NODE), entry.find(nodeIds, 2, Entry.Target.NODE));
        if (link.from == link.to) {
            throw entry.fault(msg("the link starts and ends at one node."));
        }
        links.add(link);
        return link;
    }

    private void pipe(Entry entry) {
        Link pipe = link(entry);
        // The defaults are EPANET 2.3's, in the file's own units.
        double length = options.isMetric() ? 100 : 330;
        double diameter = options.isMetric() ? 254 : 10;
        double roughness = switch (options.friction) {
            case HAZEN_WILLIAMS -> 130;
            case DARCY_WEISBACH -> 0.0005;
            case CHEZY_MANNING -> 0.01;
        };
        pipe.length =
                (entry.size() > 3 ? entry.positive(3, msg("The length must be above zero.")) : length) / options.length;
        pipe.diameter = (entry.size() > 4 ? entry.positive(4, msg("The diameter must be above zero.")) : diameter)
                / options.diameter;
        pipe.roughness = (entry.size() > 5 ? entry.positive(5, msg("The roughness must be above zero.")) : roughness)
                / (options.friction == Options.Friction.DARCY_WEISBACH ? 1000 * options.length : 1);
        int status = entry.isNumber(6) ? 7 : 6;
        pipe.minorLoss = status == 7 ? pipe.loss(entry.unsigned(6, msg("The minor loss cannot be negative."))) : 0;
        if (entry.is(status, "CV")) {
            pipe.kind = Link.Kind.CHECK_VALVE;
        } else if (entry.is(status, "CLOS")) {
            pipe.start = new Action(Status.CLOSED, Double.NaN);
        } else if (status < entry.size() && !entry.is(status, "OPEN")) {
            throw entry.fault(msg("''{text}'' is not a minor loss, OPEN, CLOSED or CV.", entry.word(status)));
        }
    }

    private void pump(Entry entry) {
        Link link = link(entry);
        link.kind = Link.Kind.PUMP;
        Optional<Curve> curve = Optional.empty();
        Optional<double[]> speeds = Optional.empty();
        double power = 0;
        double speed = 1;
        if (entry.isNumber(3)) {
            // The first EPANET gave a power, one point, or a shutoff head and two points on the line itself.
            power = entry.size() == 4 ? entry.positive(3, msg("The power must be above zero.")) : 0;
            curve = entry.size() == 4
                    ? Optional.empty()
                    : Optional.of(
                            entry.size() == 5
                                    ? new Curve(new double[] {entry.number(4)}, new double[] {entry.number(3)})
                                    : new Curve(
                                            new double[] {0, entry.number(5), entry.number(7)},
                                            new double[] {entry.number(3), entry.number(4), entry.number(6)}));
        }
        for (int at = 3; at < entry.size() && !entry.isNumber(3); at += 2) {
            if (entry.is(at, "HEAD")) {
                curve = Optional.of(curve(entry, at + 1, 1));
            } else if (entry.is(at, "POWE")) {
                power = entry.positive(at + 1, msg("The power must be above zero."));
            } else if (entry.is(at, "SPEE")) {
                speed = entry.unsigned(at + 1, msg("The speed cannot be negative."));
            } else if (entry.is(at, "PATT")) {
                speeds = Optional.of(entry.find(patterns, at + 1, Entry.Target.PATTERN));
            } else {
                throw entry.fault(msg("''{text}'' is not HEAD, POWER, SPEED or PATTERN.", entry.word(at)));
            }
        }
        try {
            link.pump = Optional.of(
                    power > 0
                            ? Pump.ofPower(power / (options.isMetric() ? 0.7457 : 1), speeds)
                            : Pump.of(
                                    curve.orElseThrow(() -> new Refusal(msg("the pump has no curve and no power.")))
                                            .scaled(options.flow, options.length),
                                    speeds));
        } catch (Refusal refusal) {
            throw entry.fault(refusal.wording());
        }
        link.start = new Action(speed == 0 ? Status.CLOSED : Status.OPEN, speed);
    }

    private void valve(Entry entry, int junctions) {
        Link valve = link(entry);
        valve.kind = Stream.of(Link.Kind.values())
                .filter(kind -> kind.name().length() == 3 && entry.is(4, kind.name()))
                .findFirst()
                .orElseThrow(() -> entry.fault(msg("''{text}'' is not a type of valve.", entry.word(4))));
        valve.diameter = entry.positive(3, msg("The diameter must be above zero.")) / options.diameter;
        valve.minorLoss = valve.loss(entry.unsigned(6, msg("The minor loss cannot be negative.")));
        if (valve.kind.regulates() && Math.max(valve.from, valve.to) >= junctions) {
            throw entry.fault(
                    msg("a PRV, PSV or FCV cannot join a tank or reservoir directly. Put a short pipe between them."));
        }
        if (valve.kind == Link.Kind.GPV) {
            valve.curve = Optional.of(curve(entry, 5, 2).scaled(options.flow, options.length));
            return;
        }
        valve.start = new Action(Status.ACTIVE, entry.number(5, 0) / options.settingScale(valve));
        if (valve.kind == Link.Kind.PCV && entry.size() > 7) {
            valve.curve = Optional.of(curve(entry, 7, 1));
        }
    }
}

package org.nightline.hydraulics.inp;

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
        byId("PATTERNS").forEach((id, lines) -> {
            double[] factors = lines.stream()
                    .flatMapToDouble(line -> IntStream.range(1, line.size()).mapToDouble(line::number))
                    .toArray();
            patterns.put(id, factors.length == 0 ? CONSTANT : factors);
        });
        byId("CURVES")
                .forEach((id, lines) -> curves.put(
                        id,
                        new Curve(
                                lines.stream()
                                        .mapToDouble(line -> line.number(1))
                                        .toArray(),
                                lines.stream()
                                        .mapToDouble(line -> line.number(2))
                                        .toArray())));
        text.of("JUNCTIONS")
                .forEach(line -> node(line, line.number(1, 0)).demands.add(demand(line, 2)));
        int junctions = nodes.size();
        Stream.concat(text.of("RESERVOIRS").stream(), text.of("TANKS").stream()).forEach(this::tankOrReservoir);
        if (nodes.size() < 2 || nodes.size() == junctions) {
            throw new Refusal(
                    junctions == 0
                            ? msg("The file has no [JUNCTIONS] section, so it is not an EPANET model that can be run.")
                            : msg("The file has no reservoir or tank, so it is not an EPANET model that can be run."));
        }
        text.of("PIPES").forEach(this::pipe);
        text.of("PUMPS").forEach(this::pump);
        text.of("VALVES").forEach(line -> valve(line, junctions));
        byId("DEMANDS").forEach((id, lines) -> {
            if (lines.getFirst().is(0, "MULT") && !nodeIds.containsKey(id)) {
                options.demandMultiplier =
                        lines.getLast().positive(1, msg("The demand multiplier must be above zero."));
                return;
            }
            Node node = nodes.get(lines.getFirst().find(nodeIds, 0, InpLine.Target.NODE));
            node.demands.clear();
            lines.forEach(line -> node.demands.add(demand(line, 1)));
        });
        text.of("EMITTERS")
                .forEach(line -> nodes.get(line.find(nodeIds, 0, InpLine.Target.NODE)).emitter = line.unsigned(
                                1, msg("An emitter coefficient cannot be negative."))
                        / options.flow
                        * Math.pow(options.emitterPressure, options.emitterExponent));
        text.of("LEAKAGE").forEach(line -> {
            Link pipe = links.get(line.find(linkIds, 0, InpLine.Target.PIPE));
            pipe.leakArea =
                    line.unsigned(1, msg("The leak area cannot be negative.")) * pipe.length * options.length / 100;
            pipe.leakExpansion = line.unsigned(2, msg("The leak expansion rate cannot be negative."))
                    * pipe.length
                    * options.length
                    / 100;
        });
        var controlsReader = new ControlsReader(options, nodes, nodeIds, links, linkIds, new ArrayList<>());
        text.of("STATUS").forEach(controlsReader::status);
        draw();
        List<Control> controls =
                text.of("CONTROLS").stream().map(controlsReader::control).toList();
        List<Rule> rules = controlsReader.rules(text.of("RULES"));
        noteEpanetBehaviour(junctions, controlsReader.ignoredActions());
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

    /** Reads the coordinates and descriptions. They do not change the hydraulics, so unreadable ones are left out. */
    private void draw() {
        text.of("TAGS").stream()
                .filter(line -> line.size() > 2 && line.is(0, "LINK") && linkIds.containsKey(line.word(1)))
                .forEach(line -> links.get(linkIds.get(line.word(1))).description =
                        String.join(" ", line.words().subList(2, line.size())));
        text.comments.forEach((id, comment) -> links.get(linkIds.get(id)).description = comment);
        List<InpLine> unreadable = new ArrayList<>();
        for (String section : List.of("COORDINATES", "VERTICES")) {
            for (InpLine line : text.of(section)) {
                if (!line.isNumber(1) || !line.isNumber(2)) {
                    unreadable.add(line);
                } else if (section.equals("COORDINATES") && nodeIds.containsKey(line.word(0))) {
                    nodes.get(nodeIds.get(line.word(0))).place =
                            Optional.of(new double[] {line.number(1), line.number(2)});
                } else if (section.equals("VERTICES") && linkIds.containsKey(line.word(0))) {
                    links.get(linkIds.get(line.word(0))).vertices.add(new double[] {line.number(1), line.number(2)});
                }
            }
        }
        if (!unreadable.isEmpty()) {
            notes.add(Finding.info(msg(
                    "{lines}: The coordinates cannot be read, so the map is drawn without them.",
                    lineNumbers(unreadable))));
        }
    }

    private List<Network.Label> labels() {
        return text.of("LABELS").stream()
                .filter(line -> line.size() > 2 && line.isNumber(0) && line.isNumber(1))
                .map(line -> new Network.Label(line.number(0), line.number(1), line.word(2)))
                .toList();
    }

    private static Message lineNumbers(List<InpLine> lines) {
        return msg(
                "{more, plural, =0 {Line {line}} other {Line {line} and # more}}",
                lines.size() - 1,
                lines.getFirst().number());
    }

    private void noteEpanetBehaviour(int junctions, List<InpLine> ignoredActions) {
        List<InpLine> incomplete =
                text.of("PIPES").stream().filter(line -> line.size() < 6).toList();
        if (!incomplete.isEmpty()) {
            Message defaults = options.isMetric()
                    ? msg(
                            "EPANET's defaults are used for the missing values: a length of 100 m, a diameter of 254 mm and a smooth wall.")
                    : msg(
                            "EPANET's defaults are used for the missing values: a length of 330 ft, a diameter of 10 in and a smooth wall.");
            notes.add(Finding.warning(msg(
                            "{lines}: The pipe ''{pipe}'' lacks a length, diameter or roughness.",
                            lineNumbers(incomplete),
                            incomplete.getFirst().word(0))
                    .followedBy(defaults)));
        }
        ignoredActions.stream()
                .limit(1)
                .forEach(line -> notes.add(Finding.warning(msg(
                                "The rule on line {line} sets a valve's status to ACTIVE, which has no effect in EPANET or in Nightline.",
                                line.number())
                        .followedBy(msg("The rule should give the valve a setting instead.")))));
        text.of("CONTROLS").stream()
                .filter(line -> line.is(4, "NODE")
                        && line.size() > 5
                        && nodeIds.getOrDefault(line.word(5), -1) >= junctions
                        && nodes.get(nodeIds.get(line.word(5))).tank.isEmpty())
                .limit(1)
                .forEach(line -> notes.add(Finding.warning(msg(
                                "The control on line {line} tests a reservoir's level, and such a test is always true in EPANET and in Nightline.",
                                line.number())
                        .followedBy(msg("Use a rule instead of this control.")))));
        links.stream()
                .filter(link -> options.isMetric()
                        && link.pump.filter(Pump::hasConstantPower).isPresent())
                .limit(1)
                .forEach(link -> notes.add(Finding.info(msg(
                        "The pump ''{pump}'' delivers the power in kW that the file gives, as it does in EPANET 2.2. EPANET 2.3.5 converts kW to horsepower twice (in input1.c and validate.c), so the pump is one third too powerful in that version.",
                        link.id))));
    }

    private Map<String, List<InpLine>> byId(String section) {
        return text.of(section).stream()
                .collect(Collectors.groupingBy(line -> line.word(0), LinkedHashMap::new, Collectors.toList()));
    }

    private static void register(Map<String, Integer> ids, InpLine line) {
        if (ids.putIfAbsent(line.word(0), ids.size()) != null) {
            throw line.fault(msg("The id ''{id}'' is used twice.", line.word(0)));
        }
        if (ids.size() > MOST_PARTS) {
            throw line.fault(msg("A model can have at most 100,000 nodes and 100,000 links."));
        }
    }

    private Node node(InpLine line, double elevation) {
        register(nodeIds, line);
        nodes.add(new Node(line.word(0), elevation / options.length));
        return nodes.getLast();
    }

    private Node.Demand demand(InpLine line, int at) {
        return new Node.Demand(
                line.number(at, 0) / options.flow,
                line.size() > at + 1
                        ? line.find(patterns, at + 1, InpLine.Target.PATTERN)
                        : patterns.getOrDefault(options.defaultPattern, CONSTANT));
    }
    /** Reads a tank or a reservoir. Old files list reservoirs among the tanks, with only a head. */
    private void tankOrReservoir(InpLine line) {
        Node node = node(line, line.number(1));
        if (line.size() <= 3) {
            node.pattern = line.size() == 3 ? line.find(patterns, 2, InpLine.Target.PATTERN) : CONSTANT;
            return;
        }
        double[] heads = IntStream.of(2, 3, 4)
                .mapToDouble(i -> node.elevation + line.number(i) / options.length)
                .toArray();
        if (heads[0] < heads[1] || heads[0] > heads[2]) {
            throw line.fault(msg("The tank's initial level is not between its minimum and maximum levels."));
        }
        double area = Math.PI / 4 * Math.pow(line.number(5) / options.length, 2);
        Curve volumes = new Curve(new double[] {0, 1}, new double[] {0, area});
        if (line.size() > 7 && !line.word(7).equals("*")) {
            volumes = curve(line, 7, 2).scaled(options.length, Math.pow(options.length, 3));
            double[] held = volumes.y();
            if (IntStream.range(1, held.length).anyMatch(i -> held[i] <= held[i - 1])) {
                throw line.fault(msg("The tank's volume must rise with its level."));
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
                line.is(8, "YES")));
    }

    private Curve curve(InpLine line, int at, int leastPoints) {
        Curve curve = line.find(curves, at, InpLine.Target.CURVE);
        if (curve.x().length < leastPoints
                || IntStream.range(1, curve.x().length).anyMatch(i -> curve.x()[i] <= curve.x()[i - 1])) {
            throw line.fault(msg(
                    "The curve ''{curve}'' needs at least {count, plural, one {# point} other {# points}}, in order of increasing X value.",
                    line.word(at),
                    leastPoints));
        }
        return curve;
    }

    private Link link(InpLine line) {
        register(linkIds, line);
        var link = new Link(
                line.word(0), line.find(nodeIds, 1, InpLine.Target.NODE), line.find(nodeIds, 2, InpLine.Target.NODE));
        if (link.from == link.to) {
            throw line.fault(msg("The link starts and ends at the same node."));
        }
        links.add(link);
        return link;
    }

    private void pipe(InpLine line) {
        Link pipe = link(line);
        // The defaults are EPANET 2.3's, in the file's own units.
        double length = options.isMetric() ? 100 : 330;
        double diameter = options.isMetric() ? 254 : 10;
        double roughness = switch (options.friction) {
            case HAZEN_WILLIAMS -> 130;
            case DARCY_WEISBACH -> 0.0005;
            case CHEZY_MANNING -> 0.01;
        };
        pipe.length =
                (line.size() > 3 ? line.positive(3, msg("The length must be above zero.")) : length) / options.length;
        pipe.diameter = (line.size() > 4 ? line.positive(4, msg("The diameter must be above zero.")) : diameter)
                / options.diameter;
        pipe.roughness = (line.size() > 5 ? line.positive(5, msg("The roughness must be above zero.")) : roughness)
                / (options.friction == Options.Friction.DARCY_WEISBACH ? 1000 * options.length : 1);
        int status = line.isNumber(6) ? 7 : 6;
        pipe.minorLoss =
                status == 7 ? pipe.loss(line.unsigned(6, msg("The minor loss coefficient cannot be negative."))) : 0;
        if (line.is(status, "CV")) {
            pipe.kind = Link.Kind.CHECK_VALVE;
        } else if (line.is(status, "CLOS")) {
            pipe.start = new Action(Status.CLOSED, Double.NaN);
        } else if (status < line.size() && !line.is(status, "OPEN")) {
            throw line.fault(msg("''{text}'' is not a minor loss coefficient, OPEN, CLOSED or CV.", line.word(status)));
        }
    }

    private void pump(InpLine line) {
        Link link = link(line);
        link.kind = Link.Kind.PUMP;
        Optional<Curve> curve = Optional.empty();
        Optional<double[]> speeds = Optional.empty();
        double power = 0;
        double speed = 1;
        if (line.isNumber(3)) {
            // The first EPANET gave a power, one point, or a shutoff head and two points on the line itself.
            power = line.size() == 4 ? line.positive(3, msg("The power must be above zero.")) : 0;
            curve = line.size() == 4
                    ? Optional.empty()
                    : Optional.of(
                            line.size() == 5
                                    ? new Curve(new double[] {line.number(4)}, new double[] {line.number(3)})
                                    : new Curve(
                                            new double[] {0, line.number(5), line.number(7)},
                                            new double[] {line.number(3), line.number(4), line.number(6)}));
        }
        for (int at = 3; at < line.size() && !line.isNumber(3); at += 2) {
            if (line.is(at, "HEAD")) {
                curve = Optional.of(curve(line, at + 1, 1));
            } else if (line.is(at, "POWE")) {
                power = line.positive(at + 1, msg("The power must be above zero."));
            } else if (line.is(at, "SPEE")) {
                speed = line.unsigned(at + 1, msg("The pump speed cannot be negative."));
            } else if (line.is(at, "PATT")) {
                speeds = Optional.of(line.find(patterns, at + 1, InpLine.Target.PATTERN));
            } else {
                throw line.fault(msg("''{text}'' is not HEAD, POWER, SPEED or PATTERN.", line.word(at)));
            }
        }
        try {
            link.pump = Optional.of(
                    power > 0
                            ? Pump.ofPower(power / (options.isMetric() ? 0.7457 : 1), speeds)
                            : Pump.of(
                                    curve.orElseThrow(() ->
                                                    new Refusal(msg("The pump has neither a head curve nor a power.")))
                                            .scaled(options.flow, options.length),
                                    speeds));
        } catch (Refusal refusal) {
            throw line.fault(refusal.wording());
        }
        link.start = new Action(speed == 0 ? Status.CLOSED : Status.OPEN, speed);
    }

    private void valve(InpLine line, int junctions) {
        Link valve = link(line);
        valve.kind = Stream.of(Link.Kind.values())
                .filter(kind -> kind.name().length() == 3 && line.is(4, kind.name()))
                .findFirst()
                .orElseThrow(() -> line.fault(msg("''{text}'' is not a type of valve.", line.word(4))));
        valve.diameter = line.positive(3, msg("The diameter must be above zero.")) / options.diameter;
        valve.minorLoss = valve.loss(line.unsigned(6, msg("The minor loss coefficient cannot be negative.")));
        if (valve.kind.regulates() && Math.max(valve.from, valve.to) >= junctions) {
            throw line.fault(
                    msg(
                            "A PRV, PSV or FCV cannot be connected directly to a tank or reservoir. Put a short pipe between them."));
        }
        if (valve.kind == Link.Kind.GPV) {
            valve.curve = Optional.of(curve(line, 5, 2).scaled(options.flow, options.length));
            return;
        }
        valve.start = new Action(Status.ACTIVE, line.number(5, 0) / options.settingScale(valve));
        if (valve.kind == Link.Kind.PCV && line.size() > 7) {
            valve.curve = Optional.of(curve(line, 7, 1));
        }
    }
}
